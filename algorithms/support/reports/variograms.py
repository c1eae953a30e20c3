"""Variograms with their model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ....engine.space.anisotropy import direction_vectors
from ....engine.variogram.curves import Curve
from ....engine.variogram.fitting import Fit
from ....engine.variogram.model import Model
from ..outputs.colours import BLUE, GREY, RED
from ..translation import tr, tr_term
from .drawings.axes import label_panels, panels, panels_height, tidy
from .page import Report

_MOST_PANELS = 24


def title_of(curve: Curve) -> str:
    if curve.azimuth is None:
        return tr("all directions")
    if curve.direction == "downhole":
        return tr("downhole")
    if abs(curve.dip) == 90:
        return tr("vertical")
    form = (
        tr("azimuth {azimuth:g}\u00b0, dip {dip:g}\u00b0")
        if curve.dip
        else tr("azimuth {azimuth:g}\u00b0")
    )
    return form.format(azimuth=curve.azimuth, dip=curve.dip)


def add_variograms(report: Report, curves: Sequence[Curve], model: Model | None = None) -> None:
    caption = tr(
        "Larger dots have more pairs. The grey line is the level between unrelated samples."
    )
    if model is not None:
        caption += " " + tr(
            "The red line is the model averaged over the pairs' directions, which is what is "
            "fitted; the dotted one is on the axis."
        )
    if model is not None and curves[0].measure not in ("variogram", "indicator"):
        caption += " " + tr(
            "The dots are the measure '{measure}', scaled to the data's variance."
        ).format(measure=tr_term(curves[0].measure))
    curves = curves[:_MOST_PANELS]
    gammas = [curve.gamma if model is None else curve.as_variogram() for curve in curves]
    measure = curves[0].measure
    level = curves[0].plateau if model is None else curves[0].variance
    sure = np.concatenate(
        [gamma[curve.pairs >= 0.05 * curve.pairs.max()] for curve, gamma in zip(curves, gammas)]
    )
    top = 1.15 * max(sure.max(), np.nan_to_num(level)) or 1.0
    with report.figure(caption, panels_height(len(curves))) as figure:
        for axes, curve, gamma in zip(panels(figure, len(curves), sharey=True), curves, gammas):
            axes.scatter(
                curve.distance,
                gamma,
                6 + 30 * np.sqrt(curve.pairs / curve.pairs.max()),
                BLUE,
                zorder=3,
            )
            axes.axhline(level, color=GREY, linewidth=0.8)
            if model is None:
                axes.plot(curve.distance, gamma, color=BLUE, linewidth=0.8)
            else:
                distance = np.linspace(1e-4, 1, 120) * curve.distance.max()
                axes.plot(
                    distance, model.variogram(curve.lag_vectors(distance)).mean(axis=1), color=RED
                )
                if curve.azimuth is not None:
                    axes.plot(
                        distance,
                        model.variogram(
                            distance[:, None] * direction_vectors(curve.azimuth, curve.dip)
                        ),
                        ":",
                        color=RED,
                        linewidth=1,
                    )
            axes.set_xlim(left=0)
            axes.set_ylim(min(0, 1.15 * sure.min()), top)
            tidy(axes, title=title_of(curve))
        label_panels(figure, tr("distance"), tr_term(measure if model is None else "variogram"))


def add_fits(report: Report, fits: Mapping[str, Fit]) -> None:
    """Each domain's model, as text and over its variograms."""
    for domain, fit in fits.items():
        if domain:
            report.paragraph(tr("Domain: {name}").format(name=domain))
        report.code(str(fit.model))
        report.paragraph(
            tr(
                "Misfit: {misfit:.1%} of the variogram's level, as a weighted root mean square."
            ).format(misfit=fit.misfit)
        )
        add_variograms(report, fit.curves, fit.model)
