"""A truncation rule, its thresholds, and its fields' indicator variograms."""

from __future__ import annotations

from collections.abc import Sequence

from ....engine.domains.fieldfit import Indicators
from ....engine.domains.proportions import Proportions
from ....engine.domains.truncation import Bracket
from ....engine.space.grid import Grid
from ....engine.variogram.model import Model
from ..translation import tr
from .drawings.axes import label_panels, panels, panels_height, tidy
from .drawings.rules import draw_field_fit, draw_thresholds, field_name, part_name
from .page import Figure, Report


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
        for axes, bracket in zip(panels(figure, len(brackets), 3), brackets):
            draw_thresholds(axes, bracket, names, shares)
            tidy(axes, title=field_name(bracket.field, bracket.rule.field))
    if not proportions.is_uniform:
        report.paragraph(
            tr("The thresholds vary from block to block. These are for the mean proportions.")
        )
    report.table(
        [tr("Field"), tr("Below"), tr("Above"), tr("Share below"), tr("Threshold")],
        (
            [
                bracket.field + 1,
                *(part_name(bracket, part, names) for part in (step, step + 1)),
                Figure(f"{bracket.below(shares)[step]:.1%}"),
                Figure(f"{round(threshold, 3) + 0.0:.3f}"),
            ]
            for bracket in brackets
            for step, threshold in enumerate(bracket.thresholds(shares))
        ),
    )


def add_field_fit(report: Report, indicators: Indicators, model: Model) -> None:
    caption = tr(
        "Dots are the samples' indicator variograms, summed over the field's thresholds; larger "
        "ones have more pairs. The red line is what the model implies. Misfit: {misfit:.0%}."
    ).format(misfit=indicators.misfit(model))
    curves = indicators.curves
    with report.figure(caption, 0.8 * panels_height(len(curves), 5)) as figure:
        draw_field_fit(panels(figure, len(curves), 5, sharey=True), indicators, model)
        label_panels(figure, tr("distance"))
