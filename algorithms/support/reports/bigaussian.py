"""A report's figures of the three bi-Gaussian checks."""

from __future__ import annotations

from ....engine.gaussian.bigaussian import QUARTILES, BiGaussian
from ..translation import tr
from .drawings.axes import panels
from .drawings.bigaussian import draw_indicator_check, draw_madogram_ratio, draw_score_pairs
from .page import Report


def add_clouds(report: Report, result: BiGaussian) -> None:
    caption = tr(
        "Scores of pairs of samples. The clouds should be elliptical, with half of the pairs' "
        "weight inside the solid ellipse and 95% inside the dotted one."
    )
    with report.figure(caption) as figure:
        for axes, cloud in zip(panels(figure, len(result.clouds)), result.clouds):
            draw_score_pairs(axes, cloud)


def add_indicators(report: Report, result: BiGaussian) -> None:
    with report.figure(
        tr(
            "Dots are the samples' indicator variograms. Lines are what the scores' variogram "
            "implies if pairs are bi-Gaussian."
        ),
        3.2,
    ) as figure:
        for axes, share in zip(figure.subplots(1, 3, sharey=True), QUARTILES):
            draw_indicator_check(axes, result, share)
        axes.set_ylim(bottom=0)


def add_ratio(report: Report, result: BiGaussian) -> None:
    with report.figure(
        tr(
            "The ratio should be \u221a\u03c0 at every lag. The band is the tolerance, and filled "
            "dots are the lags that are judged."
        ),
        3,
    ) as figure:
        draw_madogram_ratio(figure.subplots(), result)
