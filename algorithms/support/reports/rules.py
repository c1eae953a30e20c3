"""A truncation rule, its thresholds, and its fields' indicator variograms."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....engine.domains.fieldfit import Indicators
from ....engine.domains.proportions import Proportions
from ....engine.domains.truncation import Bracket
from ....engine.runtime.arrays import Array
from ....engine.space.grid import Grid
from ....engine.variogram.model import Model
from ..outputs.colours import BLUE, GREY, RED, category_colour
from ..translation import tr
from .drawings.axes import label_panels, panels, panels_height, tidy
from .page import Figure, Report
from .variograms import title_of


def _part_name(leads_to: int, names: Sequence[str]) -> str:
    return names[leads_to] if leads_to >= 0 else tr("field {number}").format(number=-leads_to)


def _draw_field(axes: Any, bracket: Bracket, names: Sequence[str], shares: Array) -> None:
    edges = np.clip([-np.inf, *bracket.thresholds(shares), np.inf], -3.5, 3.5)
    for low, high, leads_to in zip(edges, edges[1:], bracket.leads_to.tolist()):
        values = np.linspace(low, high, 60)
        axes.fill_between(
            values,
            np.exp(-(values**2) / 2),
            facecolor=category_colour(leads_to) if leads_to >= 0 else "#eeeeee",
            edgecolor=GREY,
            linewidth=0.6,
            hatch=None if leads_to >= 0 else ("//", "..", "\\\\")[leads_to % 3],
            label=_part_name(leads_to, names),
        )
    axes.legend(fontsize=8, loc="upper left", framealpha=0.7)
    axes.set(xlim=(-3.5, 3.5), ylim=(0, 1.25), yticks=[])


def add_rule(
    report: Report,
    brackets: Sequence[Bracket],
    names: Sequence[str],
    proportions: Proportions,
    grid: Grid,
) -> None:
    shares = proportions.by_level(grid).sum(axis=0)
    report.heading(tr("Rule and thresholds"))
    report.code(str(brackets[0].rule))
    caption = tr(
        "Each field's normal law, cut at its thresholds. A hatched part is left to another field."
    )
    with report.figure(caption, 0.4 + 2.3 * -(-len(brackets) // 3)) as figure:
        for number, (axes, bracket) in enumerate(
            zip(panels(figure, len(brackets), 3), brackets), 1
        ):
            _draw_field(axes, bracket, names, shares)
            tidy(axes, title=tr("field {number}").format(number=number))
    if not proportions.is_uniform:
        report.paragraph(
            tr("The thresholds vary from block to block. These are for the mean proportions.")
        )
    report.table(
        [tr("Field"), tr("Below"), tr("Above"), tr("Share below"), tr("Threshold")],
        (
            [
                number,
                *(_part_name(int(part), names) for part in bracket.leads_to[step : step + 2]),
                Figure(f"{bracket.below(shares)[step]:.1%}"),
                Figure(f"{round(threshold, 3) + 0.0:.3f}"),
            ]
            for number, bracket in enumerate(brackets, 1)
            for step, threshold in enumerate(bracket.thresholds(shares))
        ),
    )


def add_field_fit(report: Report, indicators: Indicators, model: Model) -> None:
    caption = tr(
        "Dots are the samples' indicator variograms, summed over the field's thresholds; larger "
        "ones have more pairs. The red line is what the model implies. Misfit: {misfit:.0%}."
    ).format(misfit=indicators.misfit(model))
    curves = indicators.curves
    sure = max(own.gamma[own.pairs >= 0.05 * own.pairs.max()].max() for own in curves)
    with report.figure(caption, 0.8 * panels_height(len(curves), 5)) as figure:
        for axes, curve in zip(panels(figure, len(curves), 5, sharey=True), curves):
            sizes = 6 + 30 * np.sqrt(curve.pairs / curve.pairs.max())
            axes.scatter(curve.distance, curve.gamma, sizes, BLUE, zorder=3)
            distance = np.linspace(1e-4, 1, 120) * curve.distance.max()
            implied = indicators.implied(model, curve.lag_vectors(distance)).mean(axis=1)
            axes.plot(distance, implied, color=RED)
            axes.axhline(curve.variance, color=GREY, linewidth=0.8)
            axes.set(xlim=(0, None), ylim=(0, 1.15 * max(sure, curve.variance)))
            tidy(axes, title=title_of(curve))
        label_panels(figure, tr("distance"))
