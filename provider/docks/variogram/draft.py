"""A model while it is edited, and what each drag, typed number and button makes of it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ....engine.space.anisotropy import Axes, rotation, whole_angles
from ....engine.text.numbers import significant
from ....engine.variogram.model import NUGGET, Model, Term

Angles = tuple[float, float, float]
UNTURNED: Angles = (0.0, 0.0, 0.0)


class Structure(NamedTuple):
    """A term that is not the nugget."""

    sill: float
    shape: str
    axes: Axes
    exponent: float | None = None


def _angles(axes: Axes) -> Angles:
    return axes.azimuth, axes.dip, axes.roll


def _is_round(axes: Axes) -> bool:
    return len(set(axes.lengths)) == 1


def _tidy(sill: float) -> float:
    """Without the dust of a subtraction."""
    return significant(sill, 10) if sill > 0 else 0.0


@dataclass(frozen=True)
class Draft:
    """`angles` give the axes along which the variograms are shown, even of an isotropic model.

    Structures share them, unless one was typed with its own. A level is the top of a term: level 0
    is the nugget, level 1 adds the first structure's sill, and the last is the total sill.
    """

    nugget: float
    structures: tuple[Structure, ...]
    angles: Angles
    dimensions: int

    def __post_init__(self) -> None:
        self.model.require_dimensions(self.dimensions)

    @classmethod
    def of(cls, model: Model, dimensions: int, angles: Angles = UNTURNED) -> Draft:
        """An isotropic model is shown along `angles`."""
        structures = tuple(
            Structure(term.sill, term.shape, term.axes, term.exponent)
            for term in model.terms
            if term.axes is not None
        )
        turned = [own.axes for own in structures if not _is_round(own.axes)]
        angles = _angles(turned[0]) if turned else angles
        angles = angles if dimensions == 3 else (angles[0], 0.0, 0.0)
        return cls(_tidy(model.nugget), structures, angles, dimensions)

    @property
    def model(self) -> Model:
        nugget = [Term(self.nugget, NUGGET)] if self.nugget else []
        return Model((*nugget, *(Term(*own) for own in self.structures)))

    @property
    def levels(self) -> list[float]:
        return list(accumulate((own.sill for own in self.structures), initial=self.nugget))

    def shares_angles(self, place: int) -> bool:
        axes = self.structures[place].axes
        return _is_round(axes) or _angles(axes) == self.angles

    def range_along(self, place: int, axis: int) -> float:
        """A structure's range along one of the draft's axes."""
        axes = self.structures[place].axes
        if self.shares_angles(place):
            return float(axes.three_lengths[axis])
        shortness = float(np.linalg.norm(axes.matrix() @ rotation(*self.angles)[axis]))
        return 1 / shortness if shortness > 1e-12 / min(axes.lengths) else math.inf

    def _with(self, place: int, structure: Structure) -> Draft:
        before, after = self.structures[:place], self.structures[place + 1 :]
        return replace(self, structures=(*before, structure, *after))

    def with_sill(self, term: int, sill: float) -> Draft:
        """Term 0 is the nugget. The others keep their sills, so the total changes."""
        if term == 0:
            return replace(self, nugget=sill)
        return self._with(term - 1, self.structures[term - 1]._replace(sill=sill))

    def with_level(self, term: int, level: float) -> Draft:
        """As dragged: rounded, held between its neighbours, and with the other levels unmoved."""
        levels = self.levels
        digits = 2 - math.floor(math.log10(levels[-1]))
        lowest = levels[term - 1] if term else 0.0
        if term == len(self.structures):
            levels[term] = max(round(level, digits), lowest, 10.0**-digits)
        else:
            levels[term] = min(max(round(level, digits), lowest), levels[term + 1])
        nugget, *sills = map(_tidy, np.diff(levels, prepend=0).tolist())
        moved = (own._replace(sill=sill) for own, sill in zip(self.structures, sills))
        return replace(self, nugget=nugget, structures=tuple(moved))

    def with_length(self, place: int, axis: int, length: float) -> Draft:
        """One of a structure's own ranges."""
        own = self.structures[place]
        lengths = own.axes.three_lengths.tolist()[: max(self.dimensions, len(own.axes.lengths))]
        lengths[axis] = length
        angles = self.angles if self.shares_angles(place) else _angles(own.axes)
        axes = Axes((length,)) if len(set(lengths)) == 1 else Axes(tuple(lengths), *angles)
        return self._with(place, own._replace(axes=axes))

    def with_range(self, place: int, axis: int, length: float) -> Draft:
        """As dragged along one of the draft's axes. A structure with its own angles is scaled."""
        if self.shares_angles(place):
            return self.with_length(place, axis, significant(length))
        if (was := self.range_along(place, axis)) == math.inf:
            return self
        return self._with(place, _stretched(self.structures[place], length / was))

    def with_shape(self, place: int, shape: str) -> Draft:
        own = self.structures[place]
        exponent = (own.exponent or 1.5) if shape == "power" else None
        return self._with(place, own._replace(shape=shape, exponent=exponent))

    def with_angle(self, which: int, degrees: float) -> Draft:
        """0 is the azimuth, 1 the dip and 2 the roll. All the structures turn together."""
        azimuth, dip, roll = (degrees if own == which else self.angles[own] for own in range(3))
        Axes((1,), azimuth, dip, roll)  # refuses what is no angle
        turn = rotation(*self.angles).T @ rotation(azimuth, dip, roll)
        structures = []
        for place, own in enumerate(self.structures):
            if _is_round(own.axes):
                axes = own.axes
            elif self.shares_angles(place):
                axes = Axes(own.axes.lengths, azimuth, dip, roll)
            else:
                axes = Axes(own.axes.lengths, *whole_angles(*(own.axes.directions @ turn)[:2]))
            structures.append(own._replace(axes=axes))
        return replace(self, structures=tuple(structures), angles=(azimuth, dip, roll))

    def with_pointer(self, which: int, degrees: float) -> Draft:
        """As dragged on a map, whose angles run clockwise from north, or downward in a section.

        An axis has two ends, so the azimuth takes the one nearer to where it was, which keeps the
        side that it dips to.
        """
        was = self.angles[0] if which == 0 else 0.0
        nearest = round(was + (degrees - was + 90) % 180 - 90)
        return self.with_angle(which, (nearest % 360, -nearest, nearest)[which])

    def pointer(self, which: int) -> float:
        """Where on its map an angle points."""
        return -self.angles[1] if which == 1 else self.angles[which]

    def with_structure(self, usual_range: float) -> Draft:
        """One more, twice as long as the last, with half of its sill. The total stays."""
        sill = self.structures[-1].sill if self.structures else self.nugget
        half = significant(sill / 2, 4)
        if self.structures:
            added = _stretched(self.structures[-1], 2)._replace(sill=half)
        else:
            added = Structure(half, "spherical", Axes((significant(usual_range),)))
        shared = self.with_sill(len(self.structures), _tidy(sill - half))
        return replace(shared, structures=(*shared.structures, added))

    def without_structure(self, place: int) -> Draft:
        """Its sill goes to the structure before it, or the one after, or the nugget."""
        sill = self.structures[place].sill
        rest = [*self.structures[:place], *self.structures[place + 1 :]]
        if not rest:
            return replace(self, nugget=_tidy(self.nugget + sill), structures=())
        heir = max(place - 1, 0)
        rest[heir] = rest[heir]._replace(sill=_tidy(rest[heir].sill + sill))
        return replace(self, structures=tuple(rest))


def _stretched(structure: Structure, factor: float) -> Structure:
    lengths = tuple(significant(length * factor) for length in structure.axes.lengths)
    return structure._replace(axes=replace(structure.axes, lengths=lengths))
