"""What the readers of collars, surveys and logs share."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, note, warning
from ..tables import columns
from ..tables.columnsets import find_interval_ends
from ..tables.table import Table
from ..tables.values import PLAIN_NUMBERS, USUAL_RULES, read_values
from .holenames import Aliases, join_to_collars
from .problems import Problem


@dataclass(frozen=True)
class HoleColumns:
    """Columns whose names are not the usual ones. A table that lacks one has its own looked for."""

    hole: str | None = None
    x: str | None = None
    y: str | None = None
    z: str | None = None
    station: str | None = None
    azimuth: str | None = None
    dip: str | None = None
    start: str | None = None
    end: str | None = None

    def __post_init__(self) -> None:
        conform_fields(self)


USUAL_HOLE_COLUMNS = HoleColumns()


@dataclass
class Findings:
    """What reading a table turns up."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    metres: float | None = None

    def lengths(self, table: Table, column: str) -> Array:
        self.require_one_unit(table, column)
        return self.numbers(table, column)

    def require_one_unit(self, table: Table, column: str | None) -> None:
        own = table.metres_in(column) if column else None
        if own and self.metres and own != self.metres:
            raise InputError(
                "{table}: the column {column} is in another unit of length than those read before "
                "it. Convert coordinates and depths to one unit.",
                table=table.name,
                column=column,
            )
        self.metres = own or self.metres

    def add(self, table: Table, names: Array, rows: Array, what: Note) -> None:
        """`rows` is a mask or a list of places in the table."""
        for name, line in zip(names[rows], table.row_numbers[rows]):
            self.problems.append(Problem(table.name, name, int(line), what))

    def numbers(self, table: Table, column: str | None, coded: bool = False) -> Array:
        if column is None:
            return np.full(len(table), np.nan)
        values, notes = read_values(table, column, USUAL_RULES if coded else PLAIN_NUMBERS)
        self.notes += notes
        return values

    def holes(
        self, collars: tuple[str, ...], aliases: Aliases, table: Table, chosen: HoleColumns
    ) -> tuple[Array, Array]:
        """Each row's name, and the place of its hole. Rows with no collar are listed."""
        names, places, notes = join_to_collars(collars, aliases, table, chosen.hole)
        self.notes += notes
        self.add(
            table, names, places < 0, note("The hole has no usable collar, so the row is left out.")
        )
        return names, places

    def interval_ends(self, table: Table, chosen: HoleColumns) -> tuple[Array, Array]:
        """The depths from and to."""
        wanted = chosen.start, chosen.end
        start, end = (table.column(name) if name and table.has(name) else None for name in wanted)
        pair = find_interval_ends(table, start, end, self.metres)
        if pair is None and not chosen.end and (span := table.find(columns.SPAN)):
            start = table.require(columns.FROM, start or chosen.start)
            self.notes.append(
                note(
                    "{table}: intervals start at {start}, and their length is {span}.",
                    table=table.name,
                    start=start,
                    span=span,
                )
            )
            tops = self.lengths(table, start)
            return tops, np.round(tops + self.lengths(table, span), 6)
        if pair is None:
            start, end = (
                table.require(columns.FROM, wanted[0]),
                table.require(columns.TO, wanted[1]),
            )
        else:
            start, end = pair[:2]
            self.notes += pair.notes
        if (start.casefold(), end.casefold()) != ("from", "to"):  # those leave no choice to tell
            self.notes.append(
                note(
                    "{table}: intervals start at {start} and end at {end}.",
                    table=table.name,
                    start=start,
                    end=end,
                )
            )
        self.notes += [
            warning(
                "{table} has no column '{name}', so {column} is used.",
                table=table.name,
                name=name,
                column=used,
            )
            for name, used in zip(wanted, (start, end))
            if name and not table.has(name)
        ]
        return self.lengths(table, start), self.lengths(table, end)
