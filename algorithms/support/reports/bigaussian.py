"""Plots of the three bi-Gaussian checks."""

from __future__ import annotations

import math

import numpy as np

from ....engine.gaussian.bigaussian import ELLIPSE, QUARTILES, BiGaussian
from ..outputs.colours import BLUE, RED
from ..translation import tr
from .drawings.axes import panels, tidy
from .page import Report


def add_clouds(report: Report, result: BiGaussian) -> None:
    caption = tr(
        "Scores of pairs of samples. The clouds should be elliptical, with half of the pairs' "
        "weight inside the solid ellipse and 95% inside the dotted one."
    )
    turn = np.linspace(0, 2 * np.pi, 200)
    with report.figure(caption) as figure:
        for axes, cloud in zip(panels(figure, len(result.clouds)), result.clouds):
            shown = slice(None, None, 1 + len(cloud.tails) // 4000)
            axes.plot(
                cloud.tails[shown], cloud.heads[shown], ".", color=BLUE, markersize=2, alpha=0.5
            )
            for square, style in ((ELLIPSE, "-"), (-2 * math.log(0.05), ":")):
                axes.plot(
                    square**0.5 * np.cos(turn),
                    square**0.5 * np.cos(turn - math.acos(cloud.correlation)),
                    style,
                    color=RED,
                )
            axes.set(xlim=(-4, 4), ylim=(-4, 4), aspect="equal")
            tidy(
                axes,
                tr("score"),
                title=tr("lag {lag:.3g}: {share:.0%} inside").format(
                    lag=cloud.distance, share=cloud.inside
                ),
            )


def add_indicators(report: Report, result: BiGaussian) -> None:
    table = result.table
    with report.figure(
        tr(
            "Dots are the samples' indicator variograms. Lines are what the scores' variogram "
            "implies if pairs are bi-Gaussian."
        ),
        3.2,
    ) as figure:
        for axes, share in zip(figure.subplots(1, 3, sharey=True), QUARTILES):
            axes.plot(
                table["distance"],
                table[f"indicator_p{100 * share:.0f}"],
                "o",
                color=BLUE,
                markersize=4,
            )
            axes.plot(table["distance"], table[f"implied_p{100 * share:.0f}"], color=RED)
            axes.set_xlim(left=0)
            tidy(axes, tr("distance"), title=tr("{share:.0%} quantile").format(share=share))
        axes.set_ylim(bottom=0)


def add_ratio(report: Report, result: BiGaussian) -> None:
    table, level = result.table, math.sqrt(math.pi)
    judged, tolerance = table["judged"] > 0, result.checks[2].tolerance
    with report.figure(
        tr(
            "The ratio should be \u221a\u03c0 at every lag. The band is the tolerance, and filled "
            "dots are the lags that are judged."
        ),
        3,
    ) as figure:
        axes = figure.subplots()
        axes.axhspan(
            level * (1 - tolerance), level * (1 + tolerance), color=RED, alpha=0.12, linewidth=0
        )
        axes.axhline(level, color=RED)
        axes.plot(table["distance"], table["ratio"], "o", color=BLUE, markerfacecolor="white")
        axes.plot(table["distance"][judged], table["ratio"][judged], "o", color=BLUE)
        axes.set_xlim(left=0)
        tidy(axes, tr("distance"), tr("\u221avariogram / madogram"))
