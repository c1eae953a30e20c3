"""Assays and categories down the holes, as stretches that don't overlap."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, LimitError, Note, Notes, listed, note, warning
from ..samples.points import codes_of
from ..tables import columns
from ..tables.columnsets import passed_over
from ..tables.gradeunits import impossible_grades, stated_unit
from ..tables.table import Table
from ..tables.values import USUAL_RULES, ValueRules, alike_spellings, read_values
from .holenames import rows_by_hole
from .holes import Drillholes
from .holetables import USUAL_HOLE_COLUMNS, Findings, HoleColumns
from .problems import Problem

NEGATIVES = ("missing", "detection limit", "zero", "keep")
OVERLAPS = ("mean", "first", "refuse")
_MAX_OVERLAPPING_PIECES = 20_000_000


class Stretches(NamedTuple):
    """`values[i]`, with a column for each field, holds from `edges[i]` to `edges[i + 1]`."""

    edges: Array
    values: Array

    def at(self, depths: Array) -> Array:
        """The values just above each depth; NaN outside the log."""
        blank = np.full((1, self.values.shape[1]), np.nan)
        return np.vstack([blank, self.values, blank])[np.searchsorted(self.edges, depths)]


@dataclass(frozen=True, eq=False)
class Log:
    """`holes` is keyed by the place of each logged hole. A category's value is its place."""

    fields: tuple[str, ...]
    holes: Mapping[int, Stretches]
    usual_length: float
    categories: tuple[str, ...] = ()
    units: Mapping[str, str] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    notes: Notes = ()
    metres: float | None = None

    def weighted(self, column: int = 0) -> tuple[Array, Array]:
        """A field's known values, and the length of each."""
        lengths = np.concatenate([np.diff(part.edges) for part in self.holes.values()])
        values = np.concatenate([part.values[:, column] for part in self.holes.values()])
        return values[~np.isnan(values)], lengths[~np.isnan(values)]


def _flatten(starts: Array, ends: Array, values: Array, rows: Array, average: bool) -> Stretches:
    """Cut intervals at every edge, so that a stretch which several cover counts once."""
    edges = np.unique(np.concatenate([starts, ends]))
    first = np.searchsorted(edges, starts)
    counts = np.searchsorted(edges, ends) - first
    if counts.sum() > _MAX_OVERLAPPING_PIECES:
        raise LimitError(
            "Thousands of intervals overlap in one hole. Check the hole, from and to columns."
        )
    interval = np.repeat(np.arange(len(starts)), counts)
    stretch = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts - first, counts)
    flat = np.full((len(edges) - 1, values.shape[1]), np.nan)
    for column, source in zip(flat.T, values[interval].T):
        known = np.flatnonzero(~np.isnan(source))
        if average:
            covering = np.bincount(stretch[known], minlength=len(column))
            total = np.bincount(stretch[known], source[known], len(column))
            np.divide(total, covering, out=column, where=covering > 0)
        else:
            known = known[np.argsort(rows[interval[known]], kind="stable")]
            covered, earliest = np.unique(stretch[known], return_index=True)
            column[covered] = source[known[earliest]]
    return Stretches(edges, flat)


def _read_stretches(
    holes: Drillholes,
    table: Table,
    joined: tuple[Array, Array],
    values: Array,
    chosen: HoleColumns,
    overlaps: str,
    found: Findings,
) -> tuple[dict[int, Stretches], Array]:
    """Each hole's stretches, and the lengths of the intervals that have a value."""
    names, places = joined
    starts, ends = found.interval_ends(table, chosen)
    usable = (places >= 0) & (starts >= 0) & (starts < ends)
    backward = note(
        "From and to are blank, negative or not increasing, so the interval is left out."
    )
    found.add(table, names, (places >= 0) & ~usable, backward)
    beyond = usable & (ends > holes.lengths[places] + 0.01)
    found.add(
        table, names, beyond, note("The interval goes past the hole's stated end; it is kept.")
    )
    has_value = usable & ~np.isnan(values).all(axis=1)
    if not has_value.any():
        raise InputError(
            "{table} has no interval with a collar, depths and a value. Check the chosen fields.",
            table=table.name,
        )
    shared = note("The interval overlaps another; the shared stretch counts once, at their mean.")
    if overlaps != "mean":
        shared = note("The interval overlaps another; the shared stretch takes the earlier row.")
    stretches = {}
    for hole, rows in rows_by_hole(places, starts, usable).items():
        overlapping = rows[1:][starts[rows[1:]] < np.maximum.accumulate(ends[rows])[:-1] - 1e-6]
        if len(overlapping) and overlaps == "refuse":
            raise InputError(
                "{table}, row {row}: an interval of hole {hole} overlaps another. Mend it, or let "
                "overlaps be averaged.",
                table=table.name,
                row=int(table.row_numbers[overlapping[0]]),
                hole=holes.names[hole],
            )
        found.add(table, names, overlapping, shared)
        stretches[hole] = _flatten(starts[rows], ends[rows], values[rows], rows, overlaps == "mean")
    unlogged = note("The hole has no interval in {table}.", table=table.name)
    for hole in sorted(set(range(len(holes.names))) - set(stretches)):
        found.problems.append(
            Problem(holes.table_name, holes.names[hole], int(holes.collar_rows[hole]), unlogged)
        )
    return stretches, np.maximum(np.round((ends - starts)[has_value], 3), 1e-3)


def _mend_negatives(values: Array, name: str, rule: str, rules: ValueRules) -> Notes:
    negative = values < 0
    if not negative.any():
        return ()
    factors = {
        "missing": np.nan,
        "detection limit": -rules.below_detection,
        "zero": -0.0,
        "keep": 1,
    }
    outcomes: dict[str, Note] = {
        "missing": note("taken as missing"),
        "detection limit": note("taken as below a detection limit"),
        "zero": note("taken as zero"),
        "keep": note("kept"),
    }
    seen = listed((f"{value:g}" for value in np.unique(values[negative])[:6]), 5)
    values[negative] *= factors[rule]
    message = warning(
        "{column}: negative assays ({seen}), {outcome}: {count:,}.",
        column=name,
        seen=seen,
        outcome=outcomes[rule],
        count=int(negative.sum()),
    )
    return (message,)


def _impossible(name: str, value: float, is_left_out: bool) -> Note:
    if is_left_out:
        return note(
            "{column} is {value:g}, which is impossible: it is over 100%. It is left out. Mend it, "
            "or set the grade unit.",
            column=name,
            value=value,
        )
    return note(
        "{column} is {value:g}, which is impossible in the unit that it seems to have. It is "
        "kept, and raises the metal. Mend it, or set the grade unit.",
        column=name,
        value=value,
    )


def _outsize_ends(holes: Drillholes, logs: dict[int, Stretches], usual: float, name: str) -> Notes:
    """A slipped decimal point in a hole's last depth overlaps nothing, so only its size shows."""
    named = [
        f"{holes.names[hole]} ({log.edges[-2]:g}\u2013{log.edges[-1]:g})"
        for hole, log in logs.items()
        if np.isnan(holes.lengths[hole])
        and (log.values[-1] > 0).any()
        and log.edges[-1] > max(8 * log.edges[-2], 20 * usual)
        and log.edges[-2] > 0
    ]
    doubt = warning(
        "{table}: holes whose last assay is many times longer than the rest of the hole: {names}. "
        "It is kept, and adds tonnes: check its depths.",
        table=name,
        names=listed(named, 5),
    )
    return (doubt,) * bool(named)


def read_assays(
    holes: Drillholes,
    table: Table,
    fields: Sequence[str],
    chosen: HoleColumns = USUAL_HOLE_COLUMNS,
    rules: ValueRules = USUAL_RULES,
    negatives: str = "missing",
    overlaps: str = "mean",
    units: Mapping[str, str] | None = None,
) -> Log:
    """Join a table of assayed intervals to its holes.

    Negative assays are laboratory codes unless `negatives` says otherwise.

    `units` are those of some fields, over what the table states. A grade of more than the whole
    rock is listed as a problem.

    Args:
        holes: from `read_drillholes`.
        table: a `Table`, a DataFrame, a dict of columns or a file's path.
        fields: the columns of grades.
        chosen: the columns that aren't found by their usual names.
        rules: the codes for missing values, and what stands for one below detection.
        negatives: 'missing', 'detection limit', 'zero' or 'keep'.
        overlaps: 'mean', 'first' or 'refuse'.
        units: by field, such as {'cu': '%'}.

    Returns:
        A `Log`, with the `problems` that were found.
    """
    if negatives not in NEGATIVES or overlaps not in OVERLAPS or not fields:
        raise InputError("Name at least one field, and a known rule for negatives and overlaps.")
    names = tuple(dict.fromkeys(table.column(name) for name in fields))
    found = Findings(metres=holes.metres)
    joined = found.holes(holes.names, holes.aliases, table, chosen)
    given = {table.column(name): unit for name, unit in (units or {}).items()}
    assays, stated = [], {}
    for name in names:
        values, notes = read_values(table, name, rules)
        found.notes += notes + _mend_negatives(values, name, negatives, rules)
        if np.isnan(values).all():
            raise InputError(
                "{table}: the column {column} holds no assay. Choose a column of numbers; rock "
                "types go in the lithology field.",
                table=table.name,
                column=name,
            )
        stated[name] = stated_unit(table, name) or given.get(name) or table.units.get(name, "")
        rows, is_sure = impossible_grades(name, given.get(name) or stated[name], values)
        for row in rows:
            what = _impossible(name, values[row], is_sure)
            found.add(table, joined[0], np.array([row]), what)
        if is_sure:
            values[rows] = np.nan
        assays.append(values)
    stretches, lengths = _read_stretches(
        holes, table, joined, np.column_stack(assays), chosen, overlaps, found
    )
    distinct, counts = np.unique(lengths, return_counts=True)
    usual = float(distinct[np.argmax(counts)])
    found.notes += _outsize_ends(holes, stretches, float(np.median(lengths)), table.name)
    known = {name: unit for name, unit in stated.items() if unit}
    return Log(
        names, stretches, usual, (), known, tuple(found.problems), tuple(found.notes), found.metres
    )


def read_categories(
    holes: Drillholes,
    table: Table,
    name: str | None = None,
    chosen: HoleColumns = USUAL_HOLE_COLUMNS,
) -> Log:
    """Join a table of logged intervals, such as rock types, to its holes.

    Where logged intervals overlap, the earlier row wins.

    Args:
        holes: from `read_drillholes`.
        table: a `Table`, a DataFrame, a dict of columns or a file's path.
        name: the column of categories; None finds it.
        chosen: the columns that aren't found by their usual names.

    Returns:
        A `Log`, with the `problems` that were found.
    """
    rivals = [] if name else table.matches(columns.CATEGORY)
    name = table.require(columns.CATEGORY, name)
    found = Findings(notes=list(passed_over(table, [name], rivals)), metres=holes.metres)
    labels = table.texts(name)
    categories, codes = codes_of(labels[labels != ""])
    found.notes += alike_spellings(name, categories)
    values = np.full((len(table), 1), np.nan)
    values[labels != "", 0] = codes
    if not (table.has(chosen.start) or table.has(chosen.end)):  # they name the assays' columns
        chosen = replace(chosen, start=None, end=None)
    joined = found.holes(holes.names, holes.aliases, table, chosen)
    stretches, lengths = _read_stretches(holes, table, joined, values, chosen, "first", found)
    # Logs end at contacts, so their commonest length is often that of the thinnest beds.
    usual = float(np.sort(lengths)[len(lengths) // 2])
    return Log(
        (name,), stretches, usual, tuple(categories), {}, tuple(found.problems), tuple(found.notes)
    )


def hole_ends(holes: Drillholes, *logs: Log | None) -> Array:
    """How deep each hole is known to go: its stated length or its last interval, else 0."""
    ends = np.nan_to_num(holes.lengths)
    for log in filter(None, logs):
        for hole, stretches in log.holes.items():
            ends[hole] = max(ends[hole], stretches.edges[-1])
    return ends
