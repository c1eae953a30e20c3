"""Grade-tonnage curves and their table."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....engine.tables.table import Table
from ....engine.tables.units import PERCENT, POUNDS_PER_TONNE, TROY_OUNCES_PER_TONNE
from ..translation import mark_thousands, tr, tr_term
from .drawings.tonnages import draw_grade_tonnage, scale_of
from .page import Figure, Report


def add_curves(report: Report, tables: dict[str, Table], unit: str) -> None:
    """`tables` holds one or two grade-tonnage tables by their names."""
    with report.figure(tr("What is at or above each cut-off."), 3.6) as figure:
        draw_grade_tonnage(figure.subplots(1, 3), tables, unit)


def _column(table: Table, name: str, factor: float, band: bool = False) -> list[Figure]:
    """Four figures in the largest amount, and as many decimals in the others."""
    largest = np.fmax.reduce(np.abs(table[name]), initial=0) * factor
    decimals = max(3 - math.floor(math.log10(largest)), 0) if largest else 0
    decimals = min(decimals, 3) if largest >= 0.1 else decimals

    def text(value: float) -> str:
        return "\u2013" if math.isnan(value) else mark_thousands(f"{value * factor:,.{decimals}f}")

    if band:
        return [
            Figure(f"{text(low)} \u2013 {text(high)}")
            for low, high in zip(table[f"{name}_p05"], table[f"{name}_p95"])
        ]
    return [Figure(text(value)) for value in table[name]]


def add_statement(report: Report, table: Table, unit: str) -> None:
    """The table as a report states it, with metal also in pounds or troy ounces."""
    per_tonne, trade = (
        (POUNDS_PER_TONNE, "lb") if unit == PERCENT else (TROY_OUNCES_PER_TONNE, "oz")
    )
    tonnes, metal = scale_of(table["tonnes"].max(), "t"), scale_of(table["metal"].max(), "t")
    traded = scale_of(table["metal"].max() * per_tonne, trade)
    columns: list[tuple[str, list[Any]]] = [(tr("Zone"), list(map(tr_term, table["zone"])))] * (
        len(set(table["zone"])) > 1
    )
    columns.append(
        (f"{tr('Cut-off')} ({unit})", [Figure(f"{cutoff:g}") for cutoff in table["cutoff"]])
    )
    for name, title, (factor, own_unit) in (
        ("tonnes", tr("Ore"), tonnes),
        ("grade", tr("Grade"), (1.0, unit)),
        ("metal", tr("Metal"), metal),
    ):
        columns.append((f"{title} ({own_unit})", _column(table, name, factor)))
        if f"{name}_p05" in table.columns:
            columns.append((tr("5\u201395%"), _column(table, name, factor, band=True)))
    columns.append((f"{tr('Metal')} ({traded[1]})", _column(table, "metal", per_tonne * traded[0])))
    standard = ("zone", "cutoff", "tonnes", "grade", "metal", "benefit")
    columns += [
        (name, _column(table, name, 1.0))
        for name in table.columns
        if name not in standard and name[-4:] not in ("_p05", "_p50", "_p95")
    ]
    report.table([title for title, _ in columns], zip(*(cells for _, cells in columns)))
