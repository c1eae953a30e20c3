"""A table as it was read: columns of numbers or of text, which a caller then interprets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, listed
from ..runtime.optional import optional_package
from ..text.numbers import format_number
from ..text.scanner import fold
from .cells import NUMBER, decimal_marks, read_cell
from .columns import Role, plain_name
from .frames import columns_of
from .naming import LOOSE, USUAL, Match, match_name
from .units import length_unit_in_name, unit_in_name


@dataclass(frozen=True, eq=False)
class Table:
    """Number columns hold NaN where blank; text columns are object arrays of trimmed strings.

    `lines` are the rows' numbers in their file. `coordinates` come from a layer's geometry.
    """

    name: str
    columns: Mapping[str, Array]
    lines: Array | None = None
    coordinates: Array | None = None
    units: Mapping[str, str] = field(default_factory=dict)
    notes: Notes = ()

    def __post_init__(self) -> None:
        is_as_read = isinstance(self.columns, Mapping) and all(
            isinstance(own, np.ndarray) and own.dtype.kind != "U" and not np.ma.is_masked(own)
            for own in self.columns.values()
        )
        if not is_as_read:
            if (columns := columns_of(self.columns)) is None:
                raise InputError("A table's columns are a DataFrame, or a dict of them by name.")
            object.__setattr__(self, "columns", columns)

    def __len__(self) -> int:
        if self.coordinates is not None:
            return len(self.coordinates)
        return len(next(iter(self.columns.values()), ()))

    def __getitem__(self, name: str) -> Array:
        return self.columns[self.column(name)]

    @cached_property
    def row_numbers(self) -> Array:
        return np.arange(1, len(self) + 1) if self.lines is None else self.lines

    def subset(self, rows: Array) -> Table:
        """Some rows, which keep their numbers."""
        return replace(
            self,
            columns={name: column[rows] for name, column in self.columns.items()},
            coordinates=None if self.coordinates is None else self.coordinates[rows],
            lines=self.row_numbers[rows],
        )

    def column(self, name: str) -> str:
        """The column that the user means by `name`, in whatever case."""
        if name in self.columns:
            return name
        # QGIS lists a Windows-1252 file's columns with a mark for each letter that it can't read.
        for simplify in (
            lambda text: fold(text).strip(),
            plain_name,
            lambda text: re.sub("[^ -~]+", "?", text),
        ):
            alike = [column for column in self.columns if simplify(column) == simplify(name)]
            if len(alike) == 1 and simplify(name):
                return alike[0]
        raise InputError(
            "{table} has no column '{name}'. Choose one of: {columns}.",
            table=self.name,
            name=name,
            columns=listed(self.columns, 40),
        )

    def some_numbers(self, name: str) -> Array:
        """Up to 1,000 cells from all along a column, with NaN where one is no number."""
        cells = self.columns[name][:: 1 + len(self) // 1000]
        if cells.dtype != object:
            return cells.astype(float)
        read = [read_cell(cell) for cell in cells]
        mark = "," if decimal_marks(read) == {","} else "."
        return np.array([cell.value(mark) if cell.kind == NUMBER else np.nan for cell in read])

    def metres_in(self, name: str) -> float | None:
        """The metres in a column's unit of length, if its name or the row of units states one."""
        return length_unit_in_name(self.units.get(name, "")) or length_unit_in_name(name)

    def filled(self, name: str, role: Role) -> int:
        """How many of some cells suit the role; none if most of the numbers don't."""
        if role.bounds is None:
            cells = self.columns[name][:: 1 + len(self) // 1000]
            return int((cells != "" if cells.dtype == object else ~np.isnan(cells)).sum())
        numbers = self.some_numbers(name)
        within = int(((numbers >= role.bounds[0]) & (numbers <= role.bounds[1])).sum())
        known = np.isfinite(numbers) & ~np.isin(numbers, (0, -99, -999, -9999))
        return within if 2 * within >= known.sum() else 0

    def matches(self, role: Role, loose: bool = False) -> list[Match]:
        """The columns that may have the role, best first, judged by their names and values.

        With `loose`, any of the role's words counts even among unknown ones.
        """
        named = [
            match
            for column in self.columns
            if (match := match_name(column, role))
            and not (role.bounds and unit_in_name(self.units.get(column, "")))
            and (
                match.closeness < LOOSE
                or loose
                or (role.is_open and len(match.word) > 2 and not match.is_weak)
            )
        ]
        if len(named) == 1 and named[0].closeness == USUAL:
            return named
        filled = {match: self.filled(match.column, role) for match in named}
        most = max(filled.values(), default=0)
        # A usual name is kept whatever it holds, so that reading it says what is wrong.
        kept = [match for match in named if filled[match] or match.closeness == USUAL]
        return sorted(kept, key=lambda match: (2 * filled[match] < most, match.rank))

    def require_unrivalled(self, role: Role, best: Match, others: Iterable[Match]) -> None:
        """Refuse columns that differ in their values, but in their names only by case or unit."""
        alike = [
            match.column
            for match in others
            if match[1:] == best[1:]
            and match != best
            and self.filled(match.column, role)
            and not np.array_equal(self.texts(best.column), self.texts(match.column))
        ]
        if alike:
            raise InputError(
                "{table}: the {role} could be any of {columns}. Choose it in the advanced "
                "parameters, or rename the others.",
                table=self.name,
                role=role.label,
                columns=listed([best.column, *alike]),
            )

    def find(self, role: Role, chosen: str | None = None) -> str | None:
        """The `chosen` column, or else the one that fits `role` best."""
        if chosen:
            return self.column(chosen)
        matches = self.matches(role)
        if not matches:
            return None
        self.require_unrivalled(role, matches[0], matches)
        return matches[0].column

    def has(self, name: str | None) -> bool:
        """Whether `column` knows the name."""
        try:
            return bool(name and self.column(name))
        except InputError:
            return False

    def require(self, role: Role, chosen: str | None = None) -> str:
        column = self.find(role, chosen)
        if column is None:
            raise InputError(
                "{table} has no column for the {role} among: {columns}. Choose it in the advanced "
                "parameters, or name it '{usual}'.",
                table=self.name,
                role=role.label,
                columns=listed(self.columns, 40),
                usual=role.names[0].removesuffix("coord"),
            )
        return column

    def texts(self, name: str) -> Array:
        """A column as strings. The number 7.0 is '7', and a blank is ''."""
        column = self[name]
        if column.dtype == object:
            return column
        values, places = np.unique(column, return_inverse=True)
        words = ["" if np.isnan(value) else format_number(value) for value in values]
        return np.array(words, object)[places]

    def with_coordinate_columns(self) -> dict[str, Array]:
        """The columns, led by the geometry's x, y and z.

        If one of those names is taken, as by yttrium, they are x_coord and so on, which readers
        prefer.
        """
        if self.coordinates is None:
            return dict(self.columns)
        axes = dict(zip("xyz", self.coordinates.T))
        others = {
            name: column
            for name, column in self.columns.items()
            if column.dtype == object
            or not np.array_equal(axes.get(name.casefold(), ()), column, equal_nan=True)
        }
        if any(plain_name(name).removesuffix("coord") in axes for name in others):
            axes = {f"{axis}_coord": column for axis, column in axes.items()}
            others = {unused_name(name, axes): column for name, column in others.items()}
        return {**axes, **others}

    def to_pandas(self) -> Any:
        """A DataFrame, which needs pandas. Its `attrs["units"]` holds the columns' units."""
        frame = optional_package("pandas").DataFrame(self.with_coordinate_columns())
        frame.attrs["units"] = dict(self.units)
        return frame

    @cached_property
    def decimal_mark(self) -> str:
        """The one decimal mark that the table's cells prove, or ''."""
        marks: set[str] = set()
        for column in self.columns.values():
            if column.dtype == object:
                marks |= decimal_marks(map(read_cell, set(column[:: 1 + len(column) // 2000])))
        return marks.pop() if len(marks) == 1 else ""


def file_word(name: str) -> str:
    """A variable's name, as it may stand in a file's."""
    return re.sub(r"\W+", "_", name).strip("_") or "variable"


def unused_name(name: str, taken: Iterable[str]) -> str:
    """`name`, or `name_2` and so on. Case is ignored, as GeoPackages ignore it."""
    used = {other.casefold() for other in taken}
    candidate, number = name, 1
    while candidate.casefold() in used:
        number += 1
        candidate = f"{name}_{number}"
    return candidate
