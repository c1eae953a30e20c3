"""The tonnes in each block: volume, density and proportion."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Union

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..space import gridroles as roles
from ..space.blocks import Blocks
from ..space.grid import Grid

Levels = Union[int, range]
_Stack = tuple[int, range]
USUAL_DENSITY = roles.USUAL_DENSITY
_STACKED_BLOCKS = 2**15
_FACTORS = {
    "density": (note("The density"), roles.DENSITY, roles.DENSEST),
    "thickness": (note("The thickness"), roles.THICKNESS, math.inf),
    "proportion": (note("The proportion"), roles.PROPORTION, 1.0),
}


def assumed_density() -> Note:
    return warning(
        "ASSUMED: a density of {density} t/m\u00b3. Tonnes and metal are in proportion to it: "
        "give the measured density.",
        density=USUAL_DENSITY,
    )


def paired(other: Blocks, member: int, level: Levels) -> Array:
    """A level, or a stack of them, of a grid that has one member for all or one for each."""
    member = member if other.realization_count > 1 else 0
    if isinstance(level, range):
        return np.stack([other.read(member, own) for own in level])
    return other.read(member, level)


def in_stacks(grid: Grid, members: int, job: Job, singly: bool = False) -> Iterator[_Stack]:
    """Each member's levels, several at a time if they are small: numpy's calls cost the most."""
    count, rows, columns = grid.shape
    step = 1 if singly else max(_STACKED_BLOCKS // (rows * columns), 1)
    for member, first in product(range(members), range(0, count, step)):
        job.advance((member + first / count) / members)
        yield member, range(first, min(first + step, count))


def lacking(key: str, factor: Array, grade: Array) -> Array:
    """Air has a density of 0 and no metal. With metal, 0 stands for no value."""
    return np.asarray(np.isnan(factor) | ((factor == 0) & (grade > 0) & (key == "density")))


def check_beside(other: Blocks | None, grades: Blocks, what: Note, role: roles.GridRole) -> Notes:
    """Check a grid that is read block by block with the grades."""
    if other is None:
        return ()
    other.require_grid(grades.grid, what)
    ours = grades.realization_count
    if other.realization_count not in (1, ours):
        raise InputError(
            "{what} has {theirs:,} realizations and the grades have {ours:,}. Give it one, or as "
            "many.",
            what=what,
            theirs=other.members,
            ours=ours,
        )
    return roles.check_role(other, role) + roles.first_only(other, takes_realizations=True)


@dataclass(frozen=True, eq=False)
class Rock:
    """`density` is in tonnes per cubic metre, whatever the grid's unit of `metres` each.

    `thickness` is that of a 2-D grid, in the grid's unit. `proportion` is from 0 to 1.
    `is_all_ground` says that it only cuts off the air, and outlines no body that needs a grade.
    """

    density: float | Blocks | None = None
    thickness: float | Blocks | None = None
    proportion: float | Blocks | None = None
    metres: float = 1.0
    is_all_ground: bool = False

    def __post_init__(self) -> None:
        conform_fields(self)
        for key, (what, _, most) in _FACTORS.items():
            factor = getattr(self, key)
            if factor is not None and not isinstance(factor, Blocks) and not 0 < factor <= most:
                raise roles.out_of_range(what, factor)

    def grids(self) -> dict[str, Blocks]:
        """The factors that vary from block to block."""
        return {key: own for key in _FACTORS if isinstance(own := getattr(self, key), Blocks)}

    def usual_factors(self) -> dict[str, float]:
        """What stands in where a grid has no value: its mean, or a whole block."""
        usual = {"proportion": 1.0}
        for key, factor in self.grids().items():
            if key != "proportion":
                values = factor.filled()
                usual[key] = float(values[values > 0].mean()) if (values > 0).any() else 0.0
        return usual

    def check(self, grades: Blocks) -> Notes:
        """Refuse what doesn't suit the grades' grid, and say what is assumed."""
        notes = [assumed_density()] if self.density is None else []
        for key, factor in self.grids().items():
            what, role, _ = _FACTORS[key]
            notes += check_beside(factor, grades, what, role)
            if factor.variable == grades.variable and np.array_equal(
                factor.member(), grades.member(), equal_nan=True
            ):
                notes.append(
                    warning("{what} is the grid of the grades itself. Check it.", what=what)
                )
        if grades.grid.dimensions == 3 and self.thickness is not None:
            raise InputError(
                "A 3-D grid's blocks have their own height. Leave the thickness empty."
            )
        if grades.grid.dimensions == 2 and self.thickness is None:
            notes.append(
                warning(
                    "ASSUMED: the 2-D grid is 1 unit thick. Tonnes and metal are in proportion to "
                    "that: give the thickness."
                )
            )
        return tuple(notes)

    def factors(self, member: int, level: Levels) -> dict[str, Array]:
        """A level of each of `grids`."""
        found = {key: paired(own, member, level) for key, own in self.grids().items()}
        for key, values in found.items():
            roles.require_within(_FACTORS[key][0], values, _FACTORS[key][2])
        return found

    def tonnes_of(self, grid: Grid, factors: Mapping[str, Array]) -> Array:
        tonnes = np.full(grid.shape[1:], math.prod(grid.size) * self.metres**3)
        for key, unstated in (("density", USUAL_DENSITY), ("thickness", 1), ("proportion", 1)):
            tonnes = tonnes * (factors[key] if key in factors else getattr(self, key) or unstated)
        return tonnes

    def tonnes(self, grades: Blocks, member: int, level: int) -> Array:
        """Metric tonnes in each block of a level; NaN where a factor is unknown."""
        return self.tonnes_of(grades.grid, self.factors(member, level))
