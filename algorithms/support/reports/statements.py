"""A resource statement's parts of a report. Only the second and later ones have a heading."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ....engine.resources.statement import BASE, Statement
from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import Note
from ....engine.tables.table import Table
from ....engine.tables.units import traded_in
from ....engine.text.numbers import significant
from ..translation import mark_thousands, tr, tr_term
from .drawings.axes import labelled
from .drawings.tonnages import scale_of
from .page import Figure, Report

_DIGITS = 3
_NONE = "\u2013"


class Column(NamedTuple):
    """A table's column as it is printed. With no `decimals`, each figure has three digits."""

    key: str
    title: str
    factor: float = 1.0
    decimals: int | None = None

    def text(self, value: float, sign: str = "") -> Figure:
        if math.isnan(value) or (value == 0 and self.decimals is None):
            return Figure(_NONE)
        shown, decimals = value * self.factor, self.decimals
        if decimals is None:
            shown = significant(shown, _DIGITS)
            decimals = _decimals(shown)
        return Figure(mark_thousands(f"{shown:{sign},.{decimals}f}"))


def _decimals(value: float) -> int:
    return max(_DIGITS - 1 - math.floor(math.log10(abs(value))), 0) if value else 0


def _amount(key: str, title: str, unit: str, amounts: Array) -> Column:
    """In the unit that suits the least amount, unless the greatest would then run to millions."""
    sizes = np.abs(amounts[amounts != 0])
    factor, unit = scale_of(max(sizes.min(), sizes.max() / 1000) if len(sizes) else 0, unit)
    return Column(key, labelled(title, unit), factor)


def tonnes_column(table: Table, rows: Array) -> Column:
    """`rows` choose its unit."""
    return _amount("tonnes", tr("Tonnage"), "t", table["tonnes"][rows])


def metal_column(table: Table, rows: Array, name: str, unit: str) -> Column:
    """In ounces if it is precious, and else in tonnes."""
    unit = "oz" if traded_in(name, unit)[0] == "oz" else "t"
    key = f"{name}_metal_{unit}"
    return _amount(key, tr("Metal, {name}").format(name=name), unit, table[key][rows])


def _columns(statement: Statement, table: Table, with_pounds: bool = False) -> list[Column]:
    rows = (table["case"] == BASE) & (table["domain"] == statement.domains[-1])
    rows = rows if table["tonnes"][rows].any() else table["tonnes"] > 0
    columns = [tonnes_column(table, rows)]
    for name, unit in statement.units.items():
        decimals = _decimals(np.fmax.reduce(np.abs(table[name][rows]), initial=0))
        columns.append(Column(name, labelled(tr_term(name), tr_term(unit)), 1, decimals))
    for name in statement.metals:
        columns.append(metal_column(table, rows, name, statement.units[name]))
        if with_pounds and (key := f"{name}_metal_lb") in table.columns:
            title = tr("Metal, {name}").format(name=name)
            columns.append(_amount(key, title, "lb", table[key][rows]))
    return columns


def _cutoff_title(statement: Statement) -> str:
    return labelled(tr("Cut-off"), tr_term(statement.cutoff_on[1]))


def _add_rows(
    report: Report,
    table: Table,
    rows: Iterable[int],
    labels: dict[str, Sequence[str]],
    columns: Sequence[Column],
) -> None:
    report.table(
        [*labels, *(own.title for own in columns)],
        (
            [*(own[row] for own in labels.values())]
            + [own.text(table[own.key][row]) for own in columns]
            for row in rows
        ),
    )


def _classes(table: Table) -> dict[str, Sequence[str]]:
    return {tr("Class"): [tr_term(own) for own in table["class"]]}


def _add_bands(report: Report, statement: Statement, table: Table, rows: Array) -> None:
    report.paragraph(
        tr(
            "From the 5% to the 95% quantile of the realizations. The band holds only the doubt "
            "that was simulated."
        )
    )
    columns = _columns(statement, table)

    def band(column: Column, row: int) -> Figure:
        ends = [table[f"{column.key}_{end}"][row] for end in ("p05", "p95")]
        if not table["tonnes"][row]:
            return Figure(_NONE)
        return Figure(" \u2013 ".join(column.text(end) if end else "0" for end in ends))

    report.table(
        [tr("Class"), *(own.title for own in columns)],
        ([tr_term(table["class"][row]), *(band(own, row) for own in columns)] for row in rows),
    )


def add_resources(report: Report, statement: Statement) -> None:
    """The statement itself: each class at the cut-off, what it comes from, and any band."""
    table, (name, unit) = statement.table(), statement.cutoff_on
    rows = np.flatnonzero((table["case"] == BASE) & (table["domain"] == statement.domains[-1]))
    lead = (
        tr("At a cut-off of {cutoff} of {name}, as the mean of {count:,} realizations.")
        if statement.realizations
        else tr("At a cut-off of {cutoff} of {name}, from the estimate.")
    )
    cutoff = mark_thousands(f"{statement.cutoff:,.10g}") + f" {tr_term(unit)}".rstrip()
    report.paragraph(
        lead.format(cutoff=cutoff, name=tr_term(name), count=len(statement.realizations))
    )
    _add_rows(report, table, rows, _classes(table), _columns(statement, table, with_pounds=True))
    report.paragraph(
        tr(
            "Tonnes are metric and ounces are troy. Metal is that in the ground, before recovery. "
            "Figures are rounded, and may not add up."
        )
    )
    if statement.realizations:
        _add_bands(report, statement, table, rows)


def add_domains(report: Report, statement: Statement) -> None:
    """Nothing if it has no domains. Rows with no tonnes are left out."""
    table = statement.table()
    rows = (table["case"] == BASE) & (table["domain"] != statement.domains[-1])
    rows &= table["tonnes"] > 0
    if rows.any():
        report.heading(tr("By domain"))
        names = [tr_term(own) if own == "no domain" else own for own in table["domain"]]
        labels = {tr("Domain"): names, **_classes(table)}
        _add_rows(report, table, np.flatnonzero(rows), labels, _columns(statement, table))


def add_sensitivity(report: Report, statement: Statement) -> None:
    """Measured and indicated together, and inferred apart, at each cut-off."""
    if len(statement.cutoffs) == 1:
        return
    report.heading(tr("Sensitivity to the cut-off"))
    report.paragraph(
        tr("The star marks the statement's cut-off. The other rows are not statements.")
    )
    table = statement.table()
    whole = table["domain"] == statement.domains[-1]
    rows = [
        row
        for name in statement.classes[-2:]
        for row in np.flatnonzero(whole & (table["class"] == name))
    ]
    cutoffs = [
        Figure("* " * (case == BASE) + mark_thousands(f"{cutoff:,.10g}"))
        for case, cutoff in zip(table["case"], table["cutoff"])
    ]
    labels = {**_classes(table), _cutoff_title(statement): cutoffs}
    _add_rows(report, table, rows, labels, _columns(statement, table))


def add_assumptions(report: Report, statement: Statement, more: Iterable[Note] = ()) -> None:
    """`more` are what the engine can't know, such as the prices behind the cut-off."""
    report.heading(tr("Assumptions, and what is left out"))
    report.items(own.text(tr) for own in (*more, *statement.assumptions))
