"""What every prepared simulation offers: its realizations, on request."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note
from .blocks import Band, Blocks, Variable, realization_names
from .grid import Grid

USUAL_REALIZATIONS = 50
_STREAM = note("Make fewer realizations, or write them to a file with write_bands.")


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

    def blocks(
        self, count: int = USUAL_REALIZATIONS, first: int = 1, job: Job = UNWATCHED
    ) -> Blocks:
        """The realizations in memory, with their grid, name and unit."""
        job.need_memory(4 * count * self.grid.blocks, _STREAM, user="realizations")
        return Blocks.of(
            self.grid, self.realizations(count, first, job), self.described(count, first)
        )

    def to_xarray(
        self, count: int = USUAL_REALIZATIONS, first: int = 1, job: Job = UNWATCHED
    ) -> Any:
        """The realizations as a DataArray, which needs xarray."""
        return self.blocks(count, first, job).to_xarray()
