"""A table as it was read: columns of numbers or of text, which a caller then interprets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, listed
from ..text.numbers import format_number
from ..text.scanner import fold
from .cells import decimal_marks, read_cell
from .columns import Role, plain_name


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

    def __len__(self) -> int:
        if self.coordinates is not None:
            return len(self.coordinates)
        return len(next(iter(self.columns.values()), ()))

    def __getitem__(self, name: str) -> Array:
        return self.columns[self.column(name)]

    @cached_property
    def row_numbers(self) -> Array:
        return np.arange(1, len(self) + 1) if self.lines is None else self.lines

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

    def find(self, role: Role, chosen: str | None = None) -> str | None:
        """The `chosen` column, or else the one with the most usual name for `role`."""
        if chosen:
            return self.column(chosen)
        plain = {column: plain_name(column) for column in self.columns}
        for name in role.names:
            alike = [column for column in plain if plain[column] == name]
            if any(not np.array_equal(self.texts(alike[0]), self.texts(c)) for c in alike[1:]):
                raise InputError(
                    "{table}: the {role} could be any of {columns}. Choose it in the advanced "
                    "parameters, or rename the others.",
                    table=self.name,
                    role=role.label,
                    columns=listed(alike),
                )
            if alike:
                return alike[0]
        return None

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

    @cached_property
    def decimal_mark(self) -> str:
        """The one decimal mark that the table's cells prove, or ''."""
        marks: set[str] = set()
        for column in self.columns.values():
            if column.dtype == object:
                marks |= decimal_marks(map(read_cell, set(column[:: 1 + len(column) // 2000])))
        return marks.pop() if len(marks) == 1 else ""


def unused_name(name: str, taken: Iterable[str]) -> str:
    """`name`, or `name_2` and so on. Case is ignored, as GeoPackages ignore it."""
    used = {other.casefold() for other in taken}
    candidate, number = name, 1
    while candidate.casefold() in used:
        number += 1
        candidate = f"{name}_{number}"
    return candidate
