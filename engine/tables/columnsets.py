"""Columns that are chosen together: x with y and z, and from with to."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from itertools import product
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes, listed, note, warning
from . import columns
from .columns import Role
from .degrees import likeness_to_degrees
from .naming import LOOSE, USUAL, Match, match_name
from .table import Table

_MOST_RIVALS = 12


class Pair(NamedTuple):
    first: str
    second: str
    notes: Notes


def passed_over(table: Table, used: Iterable[str | None], rivals: Iterable[Match]) -> Notes:
    """Names the columns that could have served too."""
    taken = [name for name in used if name]
    left = {match.column for match in rivals} - set(taken)
    others = [name for name in table.columns if name in left]
    said = note(
        "{table}: {used} taken, and not {others}. If that is wrong, choose the fields in the "
        "advanced parameters.",
        table=table.name,
        used=listed(taken),
        others=listed(others, 8),
    )
    return (said,) * bool(others)


def _options(table: Table, role: Role, chosen: str | None, barred: str | None) -> list[Match]:
    if not chosen:
        found = table.matches(role, loose=True)
        return [match for match in found if match.column != barred][:_MOST_RIVALS]
    own = match_name(chosen, role) or Match(chosen, "", frozenset(), USUAL, False, 0)
    return [own._replace(closeness=USUAL)]


def _best_pair(
    table: Table,
    roles: tuple[Role, Role],
    options: tuple[list[Match], list[Match]],
    faults: Callable[[Match, Match, Array], tuple[int, ...]],
) -> Pair | None:
    """`faults` ranks a pair by some of its rows, before the names do."""
    # Among unknown words, a column counts only if its partner has the same ones.
    pairs = [
        (one, other)
        for one, other in product(*options)
        if one.column != other.column
        and (LOOSE not in (one.closeness, other.closeness) or one.rest == other.rest)
    ]
    if not pairs:
        return None
    rivals = [match for pair in pairs for match in pair]
    if len(pairs) > 1:
        numbers = {match.column: table.some_numbers(match.column) for match in set(rivals)}
        rows = {}
        for pair in pairs:
            both = np.column_stack([numbers[match.column] for match in pair])
            rows[pair] = both[~np.isnan(both).any(axis=1) & both.any(axis=1)]
        most = max(map(len, rows.values()))
        scores = {
            pair: (
                pair[0].rest != pair[1].rest and max(pair[0].closeness, pair[1].closeness) > USUAL,
                2 * len(rows[pair]) < most,
                *faults(pair[0], pair[1], rows[pair]),
                pair[0].rest != pair[1].rest,
                pair[0].rank,
                pair[1].rank,
            )
            for pair in pairs
        }
        pairs.sort(key=scores.__getitem__)
        for side, role in enumerate(roles):
            tied = (pair[side] for pair in pairs if scores[pair] == scores[pairs[0]])
            table.require_unrivalled(role, pairs[0][side], tied)
    first, second = (match.column for match in pairs[0])
    return Pair(first, second, passed_over(table, (first, second), rivals))


def _faults_in_plan(x: Match, y: Match, rows: Array) -> tuple[int, ...]:
    return (
        likeness_to_degrees(rows),
        x.is_planned or y.is_planned,
        LOOSE in (x.closeness, y.closeness),
        columns.PARTNERS.get(x.word, y.word) != y.word,
    )


def find_plan_axes(
    table: Table, x: str | None = None, y: str | None = None, field: str | None = None
) -> Pair | None:
    """The columns of x and y, in one grid. `x` and `y` are the user's, and `field` is neither."""
    roles = columns.X, columns.Y
    options = _options(table, roles[0], x, field), _options(table, roles[1], y, field)
    pair = _best_pair(table, roles, options, _faults_in_plan)
    if pair and not x and grid_words(pair.first) & columns.PLANNED:
        planned = warning(
            "{table}: {column} is a planned position, not a surveyed one.",
            table=table.name,
            column=pair.first,
        )
        return pair._replace(notes=(*pair.notes, planned))
    return pair


def grid_words(x: str | None) -> frozenset[str]:
    """What the name of the x column says of its grid, such as utm or local."""
    match = match_name(x, columns.X) if x else None
    return match.rest if match else frozenset()


def in_grid_first(table: Table, role: Role, matches: list[Match], grid: frozenset[str]) -> Match:
    """The first well-filled column that names the grid, or else the first."""
    if len(matches) == 1:
        return matches[0]
    usual = table.filled(matches[0].column, role)
    filled = [match for match in matches if 2 * table.filled(match.column, role) >= usual]
    return max(filled, key=lambda match: 0 if match.is_planned else len(match.rest & grid))


def _varies(numbers: Array) -> bool:
    return len(np.unique(numbers[~np.isnan(numbers)])) > 1


def find_elevation(
    table: Table, x: str | None, barred: Collection[str | None], is_needed: bool = False
) -> tuple[str | None, Notes]:
    """The z that goes with `x`. A name such as `Seam_RL` serves only if one `is_needed`."""
    grid = grid_words(x)
    named = [match for match in table.matches(columns.Z, loose=True) if match.column not in barred]
    usable = [
        match
        for match in named
        if match.closeness < LOOSE
        or (match.rest == grid and (grid or not match.is_weak))
        or (is_needed and (match.rest <= columns.Z.beside or not match.is_weak))
    ]
    if not usable:
        doubtful = [match.column for match in named if len(match.word) > 1 and not match.is_weak]
        unused = note(
            "{table}: {columns} not taken as z. If the points are 3-D, choose the z field.",
            table=table.name,
            columns=listed(doubtful, 4),
        )
        return None, (unused,) * bool(doubtful)
    # A Z that is the same on every row is a placeholder or the map's zone, if an elevation varies.
    varied = [own for own in usable if _varies(table.some_numbers(own.column))]
    is_named = any(
        len(own.word) > 1 and not own.is_weak and own.closeness < LOOSE for own in varied
    )
    rivals = varied if is_named else usable
    best = in_grid_first(table, columns.Z, rivals, grid)
    table.require_unrivalled(columns.Z, best, rivals)
    return best.column, passed_over(table, [best.column], usable)


def find_interval_ends(
    table: Table, start: str | None = None, end: str | None = None, metres: float | None = None
) -> Pair | None:
    """The columns of from and to. Of several units, that of `metres` is taken."""

    def faults(top: Match, bottom: Match, rows: Array) -> tuple[int, ...]:
        units = table.metres_in(top.column), table.metres_in(bottom.column)
        return (
            2 * (rows[:, 1] > rows[:, 0]).sum() <= len(rows),
            units[0] != units[1],
            bool(metres and units[0] and units[0] != metres),
        )

    roles = columns.FROM, columns.TO
    options = _options(table, roles[0], start, None), _options(table, roles[1], end, None)
    return _best_pair(table, roles, options, faults)
