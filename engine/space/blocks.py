"""Values on a grid. They are read a level at a time, so realizations need not fit in memory."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Note, Notes
from .grid import Grid
from .labelledarrays import array_of

STATISTICS, REALIZATIONS = "statistics", "realizations"
VARIANCE_NAME = "kriging variance"


@dataclass(frozen=True)
class Variable:
    """What a grid's values are. Its members are realizations, or named statistics.

    With a `domain`, the values are that domain's grades, given as if every block were of it.
    """

    name: str = "value"
    members: tuple[str, ...] = ("value",)
    kind: str = STATISTICS
    unit: str = ""
    support: str = "block"
    categories: Mapping[int, str] = field(default_factory=dict)
    domain: str = ""


def realization_names(first: int, count: int) -> tuple[str, ...]:
    return tuple(f"realization {number}" for number in range(first, first + count))


class Band(NamedTuple):
    """One level of one member, both counted from 0."""

    member: int
    level: int
    values: Array


@dataclass(frozen=True, eq=False)
class Blocks:
    """`read(member, level)` gives an array of (row, column), with NaN where there is no value.

    `title` is the name of the file that they are in.
    """

    grid: Grid
    variable: Variable
    read: Callable[[int, int], Array]
    notes: Notes = ()
    title: str = ""

    @classmethod
    def of(cls, grid: Grid, values: Array, variable: Variable | None = None) -> Blocks:
        """Blocks held in memory. With no `variable`, several members are realizations.

        `values` is (level, row, column), after an axis of members if there are several; or flat.
        """
        stack = grid.arranged(values, None)
        if variable is None:
            names = realization_names(1, len(stack))
            variable = Variable(members=names, kind=REALIZATIONS) if len(stack) > 1 else Variable()
        if len(variable.members) != len(stack):
            raise InputError("The values don't fill the grid once for each member.")
        return cls(grid, variable, lambda member, level: stack[member, level])

    @property
    def members(self) -> int:
        return len(self.variable.members)

    @property
    def are_realizations(self) -> bool:
        return self.variable.kind == REALIZATIONS

    @property
    def realization_count(self) -> int:
        """An estimate counts as one, whatever statistics it holds beside it."""
        return self.members if self.are_realizations else 1

    def member(self, index: int = 0) -> Array:
        levels = (self.read(index, level) for level in range(self.grid.shape[0]))
        return np.stack([self.grid.arranged_level(values) for values in levels])

    def filled(self, member: int = 0) -> Array:
        """A member's values, without its NoData."""
        values = self.member(member)
        return values[~np.isnan(values)]

    def at(self, coordinates: Array, member: int = 0) -> Array:
        """The value of the block that holds each point; NaN outside the grid."""
        holding = self.grid.locate(coordinates)
        return np.where(holding >= 0, self.member(member).ravel()[holding], np.nan).astype(float)

    def bands(self) -> Iterator[Band]:
        for member in range(self.members):
            for level in range(self.grid.shape[0]):
                yield Band(member, level, self.grid.arranged_level(self.read(member, level)))

    def bands_for(self, job: Job) -> Iterator[Band]:
        """The same, with progress, for blocks that are worked out as they are read."""
        for done, band in enumerate(self.bands(), 1):
            job.advance(done / (self.members * self.grid.shape[0]))
            yield band

    def to_xarray(self) -> Any:
        """A DataArray on the blocks' centres, which needs xarray.

        Realizations lie along `realization`, by their numbers, and statistics along `member`.
        """
        values = np.stack([self.member(member) for member in range(self.members)])
        names = self.variable.members
        if not self.are_realizations:
            return array_of(self.grid, self.variable, values, "member" * (len(names) > 1), names)
        ends = [name.rpartition(" ")[2] for name in names]
        numbers = map(int, ends) if all(map(str.isdecimal, ends)) else range(1, len(names) + 1)
        return array_of(self.grid, self.variable, values, "realization", numbers)

    def filled_grid(self) -> Grid:
        """The grid, masked to the blocks that have a value in the first member."""
        return self.grid.masked(~np.isnan(self.member()))

    def category_name(self, code: float) -> str:
        return (
            self.variable.categories.get(int(code), f"{code:.10g}")
            if code % 1 == 0
            else f"{code:g}"
        )

    def category_names(self) -> list[str]:
        """Those that it names, or else the codes in its first member."""
        codes = self.variable.categories or np.unique(self.filled()).tolist()
        return [self.category_name(float(code)) for code in codes]

    def require_member(self, member: int) -> None:
        if not 0 <= member < self.members:
            raise InputError(
                "The grid's members run from 1 to {count:,}. Choose one of them.",
                count=self.members,
            )

    def require_grid(self, grid: Grid, what: str | Note) -> None:
        if not self.grid.matches(grid):
            raise InputError(
                "{what} is on another grid: {theirs}, not {ours}. Make both on the same grid.",
                what=what,
                theirs=str(self.grid),
                ours=str(grid),
            )


def mask_blocks(grid: Grid) -> Blocks:
    """1 in each active block."""
    active, one, blank = grid.active, np.float32(1), np.float32(np.nan)
    return Blocks(
        grid, Variable("grid", ("grid",)), lambda _, level: np.where(active[level], one, blank)
    )


def forgiving(cutoff: float) -> float:
    """The least value that reaches a cut-off, given Float32's rounding: 0.7 is stored as
    0.699999988.
    """
    return cutoff - 2e-7 * abs(cutoff)


def at_least(values: Array, cutoff: float) -> Array:
    return np.asarray(values, np.float64) >= forgiving(cutoff)


def category_codes(names: Sequence[str]) -> dict[str, int]:
    """Whole numbers keep their own values as codes. Other names are numbered from 1, in order."""
    distinct = sorted(set(names))
    if all(re.fullmatch("0|-?[1-9][0-9]{0,6}", name) for name in distinct):
        return {name: int(name) for name in distinct}
    return {name: code for code, name in enumerate(distinct, 1)}
