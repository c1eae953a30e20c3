"""The unit that a table gives a grade, and the values that the unit rules out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, listed
from ..text.scanner import fold
from .table import Table
from .units import (
    GRADE_FRACTIONS,
    PERCENT,
    are_beyond_percent,
    grade_fraction,
    guess_grade_unit,
    highest_percent,
    unit_in_name,
)

# Percentages that are no share of the rock, and may pass 100.
_NO_GRADE = re.compile(r"rec(?![a-z])|recov|recup|rqd|ratio|error|diff|change|moist|humed")


def _unit_column(table: Table, name: str) -> str | None:
    pattern = re.compile(re.escape(fold(name)) + r"[ _.-]?(units?|uom|unidad|unidade|unite)")
    return next((column for column in table.columns if pattern.fullmatch(fold(column))), None)


def stated_unit(table: Table, name: str) -> str:
    """From the row of units, the name, or a column such as `Au_unit`; else ''."""
    unit = unit_in_name(table.units.get(name, "")) or unit_in_name(name)
    column = None if unit else _unit_column(table, name)
    if column is None:
        return unit
    cells = set(table.texts(column)[table.texts(name) != ""])
    units = sorted({unit_in_name(cell) for cell in cells} - {""})
    if len(set(map(grade_fraction, units))) > 1:
        raise InputError(
            "{table}: the column {column} mixes the units {units}. Convert it to one.",
            table=table.name,
            column=name,
            units=listed(units),
        )
    return units[0] if units else ""


def with_unit_columns(table: Table) -> Table:
    """A layer has no row of units, so each grade whose name lacks one gets `<name>_unit`."""
    added = {
        f"{name}_unit": np.full(len(table), unit, object)
        for name, text in table.units.items()
        if (unit := unit_in_name(text))
        and name in table.columns
        and not (unit_in_name(name) or _unit_column(table, name))
    }
    return replace(table, columns={**table.columns, **added})


def impossible_grades(name: str, unit: str, values: Array) -> tuple[Array, bool]:
    """The rows with more than 100%, and whether they are surely wrong.

    There are none if so many are over that the unit is the fault. Where the unit is a guess, only
    an element's values that stand ten times above all its others are surely wrong.
    """
    known = values[~np.isnan(values)]
    if not (known > 100).any() or _NO_GRADE.search(fold(name)):
        return np.zeros(0, int), False
    used = unit or guess_grade_unit(name, known)
    percents = values * (GRADE_FRACTIONS.get(used, 0) / GRADE_FRACTIONS[PERCENT])
    rows, known = np.flatnonzero(percents > 100), percents[~np.isnan(values)]
    if not len(rows) or are_beyond_percent(known):
        return rows[:0], False
    stand_apart = percents[rows].min() > 10 * known[known <= 100].max()
    return rows, bool(unit or (stand_apart and highest_percent(name)))


def require_one_unit(units: Iterable[str]) -> None:
    """Of grades that are compared. A unit that is not known passes."""
    known = set(units) - {""}
    if len({GRADE_FRACTIONS[unit] for unit in known if unit in GRADE_FRACTIONS}) > 1:
        raise InputError(
            "The grades are in different units: {units}. Convert them to one.",
            units=listed(sorted(known)),
        )
