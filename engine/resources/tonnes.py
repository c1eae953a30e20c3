"""The tonnes in each block: volume, density and proportion."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..space.blocks import Blocks

USUAL_DENSITY = 2.7
_DENSEST = 25.0


def assumed_density() -> Note:
    return warning(
        "ASSUMED: a density of {density} t/m\u00b3. Tonnes and metal are in proportion to it: "
        "give the measured density.",
        density=USUAL_DENSITY,
    )


def paired(other: Blocks, member: int, level: int) -> Array:
    """A level of a grid that has one member for all, or one for each realization."""
    return other.read(member if other.are_realizations and other.members > 1 else 0, level)


def require_pairing(other: Blocks, grades: Blocks, what: Note) -> None:
    other.require_grid(grades.grid, what)
    ours = grades.members if grades.are_realizations else 1
    if other.are_realizations and other.members not in (1, ours):
        raise InputError(
            "{what} has {theirs:,} realizations and the grades have {ours:,}. Give it one, or as "
            "many.",
            what=what,
            theirs=other.members,
            ours=ours,
        )


@dataclass(frozen=True, eq=False)
class Rock:
    """`density` is in tonnes per cubic metre, whatever the grid's unit of `metres` each.

    `thickness` is that of a 2-D grid, in the grid's unit. `proportion` is from 0 to 1.
    """

    density: float | Blocks | None = None
    thickness: float | Blocks | None = None
    proportion: Blocks | None = None
    metres: float = 1.0

    def _factors(self) -> Iterator[tuple[Note, float | Blocks | None, float]]:
        yield note("The density"), USUAL_DENSITY if self.density is None else self.density, _DENSEST
        yield note("The thickness"), self.thickness, math.inf
        yield note("The proportion"), self.proportion, 1 + 1e-6

    def __post_init__(self) -> None:
        for what, factor, most in self._factors():
            if factor is not None and not isinstance(factor, Blocks) and not 0 < factor <= most:
                raise _out_of_range(what, factor)

    def check(self, grades: Blocks) -> Notes:
        """Refuse what doesn't suit the grades' grid, and say what is assumed."""
        for what, factor, _ in self._factors():
            if isinstance(factor, Blocks):
                require_pairing(factor, grades, what)
        notes = [assumed_density()] if self.density is None else []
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

    def tonnes(self, grades: Blocks, member: int, level: int) -> Array:
        """Metric tonnes in each block of a level; NaN where a factor is unknown."""
        tonnes = np.full(grades.grid.shape[1:], math.prod(grades.grid.size) * self.metres**3)
        for what, factor, most in self._factors():
            if isinstance(factor, Blocks):
                values = paired(factor, member, level)
                wrong = (values < 0) | (values > most)
                if wrong.any():
                    raise _out_of_range(what, float(values[wrong][0]))
                tonnes *= values
            elif factor is not None:
                tonnes *= factor
        return tonnes


def _out_of_range(what: Note, value: float) -> InputError:
    return InputError(
        "{what} can't be {value:g}. Density is in t/m\u00b3, such as 2.7; thickness is above zero; "
        "and a proportion is from 0 to 1.",
        what=what,
        value=value,
    )
