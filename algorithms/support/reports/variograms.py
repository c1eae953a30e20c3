"""Variograms with their model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ....engine.variogram.crossfitting import CrossFit
from ....engine.variogram.curves import Curve
from ....engine.variogram.fitting import Fit
from ....engine.variogram.model import Model
from ..translation import tr, tr_term
from .crossvariograms import add_cross_fit
from .drawings.axes import label_panels, panels, panels_height
from .drawings.variograms import draw_variograms
from .page import Report

_MOST_PANELS = 24


def add_variograms(report: Report, curves: Sequence[Curve], model: Model | None = None) -> None:
    caption = tr(
        "Larger dots have more pairs. The grey line is the level between unrelated samples."
    )
    if model is not None:
        caption += " " + tr(
            "The red line is the model averaged over the pairs' directions; the "
            "dotted one is on the axis."
        )
    if model is not None and curves[0].measure not in ("variogram", "indicator"):
        caption += " " + tr(
            "The dots are the measure '{measure}', scaled to the data's variance."
        ).format(measure=tr_term(curves[0].measure))
    curves = curves[:_MOST_PANELS]
    measure = curves[0].measure
    with report.figure(caption, panels_height(len(curves))) as figure:
        draw_variograms(panels(figure, len(curves), sharey=True), curves, model)
        label_panels(figure, tr("distance"), tr_term(measure if model is None else "variogram"))


def add_fits(report: Report, fits: Mapping[str, Fit | CrossFit]) -> None:
    """Each domain's model, as text and over its variograms."""
    for domain, fit in fits.items():
        if domain:
            report.paragraph(tr("Domain: {name}").format(name=domain))
        report.code(str(fit.model))
        if isinstance(fit, CrossFit):
            add_cross_fit(report, fit)
            continue
        if not fit.curves:  # a domain of one sample, or of one value
            continue
        report.paragraph(
            tr(
                "Misfit: {misfit:.1%} of the variogram's level, as a weighted root mean square."
            ).format(misfit=fit.misfit)
        )
        if fit.misfit > 0.25:
            report.paragraph(
                tr(
                    "That is large. A few rich samples or a trend can lift some dots far above the "
                    "variance, and a fit by likelihood doesn't follow those. Judge the model by "
                    "the short lags, and by how it predicts hidden holes."
                )
            )
        add_variograms(report, fit.curves, fit.model)
