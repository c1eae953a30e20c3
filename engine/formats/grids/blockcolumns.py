"""The columns and rows of a block model's table that describe its blocks, and are no variable."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Note, Notes, listed, note
from ...tables import columns
from ...tables.naming import match_name
from ...tables.table import Table
from ...tables.values import PLAIN_NUMBERS, read_values

TONNAGE_NAMES = (
    *(
        "tonnes",
        "tons",
        "tonnage",
        "toneladas",
        "mass",
        "tonelaje",
        "tonelagem",
        "ton",
        "tonn",
        "tonne",
    ),
    *("blocktonnes", "blocktonnage", "totaltonnes", "totaltonnage", "totalmass", "rocktonnes"),
)
VOLUME_NAMES = ("volume", "volumen")
ADDING_UP = (*TONNAGE_NAMES, *VOLUME_NAMES)
INDEX_NAMES = (("ix", "iy", "iz"), ("i", "j", "k"), ("ii", "ij", "ik"))
_IDENTIFIER = re.compile("f?id|ijk|index|blockid")
_CONSTANT = re.compile("n[xyz]|[xyz](morig|0)|(angle|rotaxis)[123]")
_CENTRE = re.compile("[xyz](cent(re|er)|world)")


def named(table: Table, names: Sequence[str]) -> list[str]:
    """The table's columns that have these plain names, in the names' order."""
    plain = {columns.plain_name(name): name for name in reversed(list(table.columns))}
    return [plain[name] for name in names if name in plain]


def numbers_of(table: Table, name: str) -> Array:
    return read_values(table, name, PLAIN_NUMBERS)[0]


def rows_of(table: Table, kept: Array) -> Table:
    return replace(
        table,
        columns={name: column[kept] for name, column in table.columns.items()},
        lines=table.row_numbers[kept],
        coordinates=None if table.coordinates is None else table.coordinates[kept],
    )


def without_descriptions(table: Table) -> tuple[Table, Notes]:
    """Vulcan puts rows of descriptions, types and defaults below the header."""
    first = next(iter(table.columns.values()), ())
    count = sum(bool(re.fullmatch(r"(?i)variable \w+:?", str(cell))) for cell in first[:5])
    if not 0 < count < len(table):
        return table, ()
    said = note(
        "{table}: rows that describe the variables, skipped: {count:,}.",
        table=table.name,
        count=count,
    )
    return rows_of(table, np.arange(count, len(table))), (said,)


def require_level(text: str, name: str) -> None:
    """Leapfrog states a model's tilt in comments above the header."""
    for angle in re.findall(r"(?im)^#\s*(?:dip|plunge):\s*(-?[0-9]+\.?[0-9]*)", text[:5000]):
        if float(angle) % 180:
            raise InputError(
                "{table} is a model tilted by {angle:g}\u00b0, and a grid turns only about the "
                "vertical. Export it on level blocks.",
                table=name,
                angle=float(angle),
            )


def _are_whole(values: Array) -> bool:
    return not (values[~np.isnan(values)] % 1).any()


def index_columns(table: Table) -> list[str]:
    """Two or three that number the blocks along each axis, or none."""
    for names in INDEX_NAMES:
        found = named(table, names)
        if len(named(table, names[:2])) == 2 and all(
            _are_whole(numbers_of(table, name)) for name in found
        ):
            return found
    return []


def _counts_along_an_axis(values: Array, cells: Sequence[Array]) -> bool:
    """An index steps by one from block to block. On an axis of one block, it is 0 or 1."""
    return any(
        np.ptp(values + sign * own) == 0 and (own.any() or values[0] in (0, 1))
        for own in cells
        for sign in (-1, 1)
    )


def _is_coordinate(table: Table, name: str, rows: Array, cells: Sequence[Array]) -> bool:
    """One of a second system: named so, and rising evenly across the blocks."""
    if not any(match_name(name, role) for role in (columns.X, columns.Y, columns.Z)):
        return False
    some = slice(None, None, 1 + len(rows) // 5000)
    values = numbers_of(table, name)[rows[some]]
    if len(values) < 8 or np.isnan(values).any() or np.ptp(values) == 0:
        return False
    terms = np.column_stack([np.ones(len(values)), *(own[some] for own in cells)])
    slopes = np.linalg.lstsq(terms, values - values.mean(), rcond=None)[0]
    return bool(np.ptp(values - terms @ slopes) <= np.abs(slopes[1:]).sum())


def reason_to_leave(table: Table, name: str, rows: Array, cells: Sequence[Array]) -> Note | None:
    """Why a column is no variable, if its values bear out its name: K may be potassium, and ID
    an estimate by inverse distance. `rows` lie in the blocks at the `cells` along each axis.
    """
    plain = columns.plain_name(name)
    if (
        plain in VOLUME_NAMES
        or plain in TONNAGE_NAMES[:5]
        or [name] == named(table, TONNAGE_NAMES)[:1]
    ):
        return note("it adds up over blocks, and can't be averaged")
    if _CENTRE.fullmatch(plain) or _is_coordinate(table, name, rows, cells):
        return note("it repeats a coordinate")
    is_index = any(plain in names for names in INDEX_NAMES)
    if not (is_index or _IDENTIFIER.fullmatch(plain) or _CONSTANT.fullmatch(plain)):
        return None
    values = numbers_of(table, name)[rows]
    if _CONSTANT.fullmatch(plain):
        return note("it describes the whole grid") if len(set(table[name][rows])) == 1 else None
    if not _are_whole(values):
        return None
    if len(plain) == 1 and not _counts_along_an_axis(values, cells):
        # Those of sub-blocks follow their parents, so they are known only as a set.
        others = index_columns(table)
        if name not in others or (np.ptp(values) == 0 and values[0] > 1):
            return None
    return note("it numbers the blocks")


def column_notes(used: Sequence[str], sides: Sequence[str], left: dict[str, Note]) -> list[Note]:
    notes = [note("Block sizes from {columns}.", columns=listed(sides))] * bool(sides)
    notes.append(note("Columns imported: {columns}.", columns=listed(used, 100)))
    for reason in {own.template: own for own in left.values()}.values():
        names = [name for name, own in left.items() if own == reason]
        notes.append(
            note(
                "Left out: {columns} ({reason}). To import one, name it in FIELDS.",
                columns=listed(names, 100),
                reason=reason,
            )
        )
    return notes
