"""A pit's part of a report."""

from __future__ import annotations

import math

from ....engine.resources.pits.result import Pit
from ....engine.space.blocks import Blocks
from ....engine.tables.table import Table
from ..translation import mark_thousands, tr
from .drawings.pits import draw_nested_pits, draw_pit_plan, draw_pit_section, draw_pit_values
from .drawings.sections import draw_slice, grade_colours, richest_slices
from .page import Figure, Report


def _figure(amount: float, decimals: int = 0) -> Figure:
    return Figure("\u2013" if math.isnan(amount) else mark_thousands(f"{amount:,.{decimals}f}"))


def _header() -> list[str]:
    return [
        tr("Blocks"),
        tr("Tonnes to the plant"),
        tr("Tonnes of waste"),
        tr("Strip ratio"),
        tr("Value"),
    ]


def _row(count: float, plant: float, waste: float, ratio: float, value: float) -> list[Figure]:
    return [*map(_figure, (count, plant, waste)), _figure(ratio, 2), _figure(value)]


def _add_views(report: Report, pit: Pit) -> None:
    caption = tr(
        "The elevation of the pit and of the ground around it. The red line is the crest, and any "
        "dashed line is the edge of the values' grid."
    )
    with report.figure(caption, 5.5) as figure:
        axes = figure.subplots()
        figure.colorbar(draw_pit_plan(axes, pit), ax=axes, label=tr("elevation"), shrink=0.8)
    with report.figure(tr("Sections where the pit is largest."), 6) as figure:
        for axes, normal in zip(figure.subplots(2), (1, 0)):
            draw_pit_section(axes, pit, normal)


def _add_nested(report: Report, table: Table) -> None:
    report.heading(tr("Nested pits"))
    caption = tr(
        "The best pit at each multiple of the revenue. Its tonnes to the plant, and its value in "
        "the table, are at the full price."
    )
    with report.figure(caption) as figure:
        draw_nested_pits(figure.subplots(1, 2), table)
    names = ("factor", "blocks", "plant_tonnes", "waste_tonnes", "strip_ratio", "value")
    rows = zip(*(table[name] for name in names))
    report.table(
        [tr("Revenue factor"), *_header()],
        ([Figure(f"{factor:g}"), *_row(*amounts)] for factor, *amounts in rows),
    )


def _add_risk(report: Report, spread: dict[str, float], table: Table, probability: Blocks) -> None:
    report.heading(tr("The pit in each realization"))
    report.table(
        [
            tr("Value, 5% quantile"),
            tr("Median"),
            tr("Value, 95% quantile"),
            tr("Mean value of each realization's own pit"),
        ],
        [[_figure(spread[key]) for key in ("p05", "p50", "p95", "bound")]],
    )
    caption = tr(
        "The value of this one pit in each realization. A pit for each would need the grades to "
        "be known beforehand."
    )
    with report.figure(caption) as figure:
        draw_pit_values(figure.subplots(), table)
    caption = tr("The share of the realizations whose own pit holds each block.")
    shares = probability.member()
    with report.figure(caption, 6) as figure:
        views, places = (
            figure.subplot_mosaic([["P", "Y"], ["P", "X"]]),
            richest_slices(shares),
        )
        for normal, (name, place) in enumerate(zip("XYP", places)):
            draw_slice(
                views[name], probability.grid, shares, None, normal, place, grade_colours(0, 1)
            )
        figure.colorbar(views["P"].images[0], ax=list(views.values()), shrink=0.6)


def add_pit(report: Report, pit: Pit) -> None:
    amounts = (pit.count, pit.plant_tonnes, pit.waste_tonnes, pit.strip_ratio, pit.value)
    report.table(_header(), [_row(*amounts)])
    if pit.count:
        _add_views(report, pit)
    if pit.nested is not None:
        _add_nested(report, pit.nested)
    if pit.realizations is not None and pit.probability is not None:
        _add_risk(report, pit.spread(), pit.realizations, pit.probability)
