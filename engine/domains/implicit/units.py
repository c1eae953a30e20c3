"""Several units in one space: younger ones cut older ones, and the rest share what is left."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import IN_TASK, Job
from ...space.anisotropy import Axes
from .anisotropy import fit_shape
from .distances import UnitFunction, fit_function
from .logged import Logged


@dataclass(frozen=True, eq=False)
class Units:
    """`cutting` are youngest first. A point in none is in the deepest of the `sharing`."""

    count: int
    cutting: tuple[int, ...]
    sharing: tuple[int, ...]
    functions: Mapping[int, UnitFunction]
    shapes: Mapping[int, Axes]

    @property
    def narrow(self) -> list[int]:
        return sorted(unit for unit, function in self.functions.items() if function.is_narrow)

    def depths(self, points: Array) -> Array:
        """A column for each unit, which is above zero only inside it."""
        depths, room = np.full((self.count, len(points)), -np.inf), np.full(len(points), np.inf)
        for unit in self.cutting:
            own = self.functions[unit].at(points)
            depths[unit], room = np.minimum(own, room), np.minimum(room, -own)
        values = [
            self.functions[unit].at(points) for unit in self.sharing if unit in self.functions
        ]
        if len(values) < len(self.sharing):  # the last is whatever the other, if any, is not
            values.append(-values[0] if values else room)
        if len(values) > 1:
            second, first = np.sort(values, axis=0)[-2:]
            values = [(own - np.where(own == first, second, first)) / 2 for own in values]
        depths[list(self.sharing)] = np.minimum(values, room)
        return depths.T


def _fit_unit(
    shared: tuple[Logged, float], task: tuple[int, tuple[int, ...], Axes | None]
) -> tuple[Axes, UnitFunction]:
    (logged, spacing), (unit, younger, axes) = shared, task
    # A younger unit hides what was there before it, so its samples say nothing of older ones.
    logged = logged.subset(~np.isin(logged.units, younger))
    axes = axes or fit_shape(logged, unit, spacing)
    return axes, fit_function(logged, unit, axes, spacing, IN_TASK)


def fit_units(
    logged: Logged,
    count: int,
    order: Sequence[int],
    given: Mapping[int, Axes],
    spacing: float,
    job: Job,
) -> Units:
    """`order` may name only the youngest. An anisotropy that is not `given` is fitted."""
    present = np.unique(logged.units).tolist()
    cutting = tuple(unit for unit in order if unit in present)[: len(present) - 1]
    sharing = tuple(unit for unit in present if unit not in cutting)
    modelled = sharing if len(sharing) > 1 else ()
    if len(sharing) == 2 and len({given[unit] for unit in sharing if unit in given}) < 2:
        sharing = tuple(sorted(sharing, key=lambda u: (u not in given, (logged.units == u).sum())))
        modelled = sharing[:1]
    tasks = [(unit, cutting[:place], given.get(unit)) for place, unit in enumerate(cutting)]
    tasks += [(unit, cutting, given.get(unit)) for unit in modelled]
    fits = dict(zip((*cutting, *modelled), job.map(_fit_unit, (logged, spacing), tasks)))
    functions = {unit: function for unit, (_, function) in fits.items()}
    return Units(count, cutting, sharing, functions, {u: axes for u, (axes, _) in fits.items()})
