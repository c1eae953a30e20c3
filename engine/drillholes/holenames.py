"""Matching the names of holes between tables."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..tables import columns
from ..tables.cells import TEXT, read_cell
from ..tables.naming import Match
from ..tables.table import Table

# For each column of the collars that could name the holes, the hole that each cell stands for.
# The first is the column that does name them.
Aliases = Mapping[str, Mapping[str, str]]


def _without_case(name: str) -> str:
    return "".join(unicodedata.normalize("NFC", name).casefold().split())


def _without_zeros(name: str) -> str:
    return re.sub(
        r"(?<![0-9])0+(?=[0-9])", "", re.sub(r"^([0-9]+)[.,]0+$", r"\1", _without_case(name))
    )


def _counts_rows(table: Table, match: Match) -> bool:
    """Whether a column with a name such as `ID` only numbers the rows."""
    numbers = table.some_numbers(match.column)
    return match.is_weak and not np.isnan(numbers).any() and len(set(numbers)) == len(numbers)


def _worded_columns(table: Table) -> list[str]:
    """Those with more words than numbers, which can't match another table's by chance."""
    step = 1 + len(table) // 50
    return [
        name
        for name, column in table.columns.items()
        if column.dtype == object
        and 2 * sum(read_cell(cell).kind == TEXT for cell in column[::step]) > len(column[::step])
    ]


def naming_columns(collars: Table, chosen: str | None, places: int) -> list[str]:
    """The columns that could name the holes, best first. `places` counts the distinct collars."""
    if chosen and collars.has(chosen):
        return [collars.column(chosen)]

    def are_few(column: str) -> bool:  # as the names of prospects are
        return 2 * len(set(collars.texts(column))) <= places

    named = sorted(
        collars.matches(columns.ANY_HOLE),
        key=lambda match: (match.is_weak and are_few(match.column), _counts_rows(collars, match)),
    )
    if named:
        collars.require_unrivalled(columns.ANY_HOLE, named[0], named)
    others = [name for name in _worded_columns(collars) if not are_few(name)]
    found = list(dict.fromkeys([*(match.column for match in named), *others]))
    return found if named or (found and not chosen) else [collars.require(columns.ANY_HOLE, chosen)]


def _best_join(aliases: Aliases, table: Table, chosen: str | None) -> tuple[str, str]:
    """The table's column and the collars' that share their values; names decide a near tie."""
    first = next(iter(aliases))
    if chosen and table.has(chosen):
        return table.column(chosen), first
    matches = table.matches(columns.ANY_HOLE)
    counters = {match.column for match in matches if _counts_rows(table, match)}
    named = sorted((match.column for match in matches), key=counters.__contains__)
    step = 1 + len(table) // 500
    known: dict[str, set[str]] = {}

    def share(column: str, alias: str) -> float:
        if alias not in known:
            known[alias] = set(map(_without_zeros, aliases[alias]))
        cells = table.texts(column)[::step]
        found = sum(_without_zeros(cell) in known[alias] for cell in cells) / max(len(cells), 1)
        return found / 10 if column in counters else found

    usual = share(named[0], first) if named else 0.0
    if usual < 0.5:
        worded = _worded_columns(table)
        shares = {
            (column, alias): share(column, alias)
            for alias in aliases
            for column in dict.fromkeys([*named, *worded])
            # Numbers may agree by chance, so their columns' names must too.
            if column in worded
            or alias == first
            or columns.plain_name(column).removeprefix("collar") == columns.plain_name(alias)
        }
        if shares and max(shares.values()) > 2 * usual:
            return max(shares, key=shares.__getitem__)
    if named and named[0] == matches[0].column:
        table.require_unrivalled(columns.ANY_HOLE, matches[0], matches)
    return named[0] if named else table.require(columns.ANY_HOLE, chosen), first


def join_to_collars(
    collars: Sequence[str], aliases: Aliases, table: Table, chosen: str | None
) -> tuple[Array, Array, Notes]:
    """For each row, its hole's name, and its place among `collars` or -1."""
    aliases = aliases or {"hole": dict(zip(collars, collars))}
    column, alias = _best_join(aliases, table, chosen)
    names, stands_for = table.texts(column), aliases[alias]
    own, notes = _match_holes(list(stands_for), table, column)
    places = {name: place for place, name in enumerate(collars)}
    holes = np.array([*(places.get(name, -1) for name in stands_for.values()), -1], np.int64)[own]
    values = {"table": table.name, "column": column, "alias": alias}
    matches = [match for match in table.matches(columns.ANY_HOLE) if match.column == column]
    if not chosen and len(table) > 1 and matches and _counts_rows(table, matches[0]):
        joined = warning(
            "{table}: holes from {column}, joined to the collars' {alias}. It differs on every "
            "row, so if it only numbers the rows, choose the hole field.",
            **values,
        )
    else:
        joined = note("{table}: holes from {column}, joined to the collars' {alias}.", **values)
    return names, holes, (joined, *notes)


def _match_holes(collars: Sequence[str], table: Table, column: str) -> tuple[Array, Notes]:
    """For each row, the place of its hole among `collars`, or -1.

    A name with no exact match may differ in case, spaces or leading zeros, if only one hole fits.
    """
    texts = table.texts(column).tolist()
    places = {name: place for place, name in enumerate(collars)}
    names = dict.fromkeys(texts)
    strangers = [name for name in names if name not in places]
    matched = []
    for simplify in (_without_case, _without_zeros) if strangers else ():
        alike: dict[str, list[int]] = {}
        for place, name in enumerate(collars):
            alike.setdefault(simplify(name), []).append(place)
        for name in strangers:
            fitting = alike.get(simplify(name), [])
            # `DH01` beside `DH1` in one table may be a twin hole that has no collar.
            is_twin = simplify is _without_zeros and any(collars[i] in names for i in fitting)
            if name not in places and len(fitting) == 1 and not is_twin:
                places[name] = fitting[0]
                matched.append(f"'{name}' = '{collars[fitting[0]]}'")
    holes = np.array([places.get(name, -1) for name in texts], np.int64)
    if len(holes) and holes.max() < 0:
        raise InputError(
            "No hole of {table} ({theirs}) is among the collars ({ours}). Check that the tables "
            "belong together, and the column that names the holes.",
            table=table.name,
            theirs=listed(names, 3),
            ours=listed(collars, 3),
        )
    if not matched:
        return holes, ()
    message = note(
        "{table}: holes matched to a collar despite case, spaces or zeros: {count:,} ({names}).",
        table=table.name,
        count=len(matched),
        names=listed(matched, 5),
    )
    return holes, (message,)


def rows_by_hole(holes: Array, depths: Array, usable: Array) -> dict[int, Array]:
    """The usable rows of each hole, from the top down, and in the table's order where tied."""
    rows = np.flatnonzero(usable)
    rows = rows[np.lexsort((depths[rows], holes[rows]))]
    found, starts = np.unique(holes[rows], return_index=True)
    return dict(zip(found.tolist(), np.split(rows, starts[1:])))
