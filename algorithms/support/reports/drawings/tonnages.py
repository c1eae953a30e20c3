"""Grade-tonnage curves, and a model's against the truth's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from .....engine.checks.reconciliation import Reconciliation
from .....engine.tables.table import Table
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy


def scale_of(largest: float, unit: str) -> tuple[float, str]:
    """The factor to thousands or millions that suits some amounts, and its name."""
    factor, prefix = (1e-6, "M") if largest >= 1e6 else (1e-3, "k") if largest >= 1e3 else (1.0, "")
    return factor, prefix + unit


def _draw_curve(axes: Any, table: Table, name: str, factor: float, label: str, colour: str) -> None:
    whole = table["zone"] == table["zone"][-1]
    cutoffs = table["cutoff"][whole]
    axes.plot(
        cutoffs,
        table[name][whole] * factor,
        "o-" if len(cutoffs) < 6 else "-",
        color=colour,
        label=label,
    )
    if f"{name}_p05" in table.columns:
        low, high = (table[f"{name}_{end}"][whole] * factor for end in ("p05", "p95"))
        axes.fill_between(
            cutoffs, low, high, color=colour, alpha=0.25, linewidth=0, label=tr("5\u201395%")
        )


def draw_grade_tonnage(views: Sequence[Any], tables: Mapping[str, Table], unit: str) -> None:
    """On three axes: the ore, grade and metal of one or two tables, given by their names."""
    first = next(iter(tables.values()))
    tonnes, metal = scale_of(first["tonnes"].max(), "t"), scale_of(first["metal"].max(), "t")
    measures = (
        ("tonnes", tonnes[0], tr("Ore"), tonnes[1]),
        ("grade", 1.0, tr("Mean grade"), unit),
        ("metal", metal[0], tr("Metal"), metal[1]),
    )
    for axes, (name, factor, title, own_unit) in zip(views, measures):
        for (label, table), colour in zip(tables.items(), (BLUE, RED)):
            _draw_curve(axes, table, name, factor, label, colour)
        axes.set_ylim(bottom=0)
        tidy(axes, tr("cut-off ({unit})").format(unit=unit), own_unit, title)
    views[0].legend(fontsize=9)


def draw_reconciliation(views: Sequence[Any], result: Reconciliation) -> None:
    """On three axes: the tonnes, grade and metal of the model, the truth and what is delivered."""
    table, cutoff = result.table, tr("cut-off ({unit})").format(unit=result.unit)
    sources = {
        "model": (tr("model"), RED),
        "true": (tr("truth"), BLUE),
        "delivered": (tr("the model's ore, truly"), GREY),
    }
    for axes, (measure, label) in zip(
        views,
        (("tonnes", tr("tonnes")), ("grade", result.unit), ("metal", tr("metal (t)"))),
    ):
        for source, (name, colour) in sources.items():
            axes.plot(
                table["cutoff"],
                table[f"{source}_{measure}"],
                ".--" if source == "delivered" else ".-",
                color=colour,
                label=name,
            )
        if f"model_{measure}_p05" in table.columns:
            low, high = (table[f"model_{measure}_{end}"] for end in ("p05", "p95"))
            axes.fill_between(
                table["cutoff"], low, high, color=RED, alpha=0.2, lw=0, label=tr("5\u201395%")
            )
        tidy(axes, cutoff, label)
    views[0].legend(fontsize=8)


def draw_misplaced_tonnes(axes: Any, result: Reconciliation) -> None:
    table, cutoff = result.table, tr("cut-off ({unit})").format(unit=result.unit)
    axes.plot(
        table["cutoff"],
        table["ore_to_waste_tonnes"],
        ".-",
        color=BLUE,
        label=tr("ore sent to waste"),
    )
    axes.plot(
        table["cutoff"],
        table["waste_to_plant_tonnes"],
        ".-",
        color=RED,
        label=tr("waste sent to the plant"),
    )
    axes.legend(fontsize=9)
    tidy(axes, cutoff, tr("tonnes"))
