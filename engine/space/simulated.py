"""What every prepared simulation offers: its realizations, on request."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes
from .blocks import Band, Variable, realization_names
from .grid import Grid


@dataclass(frozen=True, eq=False)
class Simulated(ABC):
    """Realization k depends on the inputs, the seed and k alone. The first is 1."""

    grid: Grid
    variable: Variable
    notes: Notes

    @abstractmethod
    def _bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        """Every level of realizations `first` onward, whose members count from 0."""

    def described(self, count: int, first: int = 1) -> Variable:
        return replace(self.variable, members=realization_names(first, count))

    def bands(self, count: int, first: int = 1, job: Job = UNWATCHED) -> Iterator[Band]:
        """The levels of the realizations as they are made, to be written and let go."""
        if count < 1 or first < 1:
            raise InputError("The number of realizations, and the first one's number, are from 1.")
        return self._bands(first, count, job)

    def realizations(self, count: int, first: int = 1, job: Job = UNWATCHED) -> Array:
        """All at once, as (realization, level, row, column)."""
        bands = self.bands(count, first, job)
        values = np.empty((count, *self.grid.shape), np.float32)
        for band in bands:
            values[band.member, band.level] = band.values
        return values

    def realization(self, number: int) -> Array:
        return self.realizations(1, number)[0]
