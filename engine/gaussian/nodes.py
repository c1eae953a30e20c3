"""The nodes that sequential and LU simulation visit, and their averaging into blocks."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..estimation.system import unstable
from ..runtime.arrays import Array
from ..runtime.messages import UnstableError
from ..samples.points import COINCIDENT
from ..space.blocks import Band
from .conditioning import fill_grades
from .draws import Draw
from .field import Field


class Nodes:
    """The points of the active blocks, a block after another, on one lattice of (z, y, x).

    A node lies at `first + cell * step`, in the units of `Field.places`. One on a sample is
    `fixed`: it takes that sample's grade and is not drawn.
    """

    def __init__(self, field: Field) -> None:
        self._field = field
        grid, counts = field.grid, np.array(field.points)
        self.shape = tuple((counts[::-1] * grid.shape).tolist())
        self.blocks = np.flatnonzero(grid.active)
        self.per_block = math.prod(field.points)
        self.step = np.ones(3) if field.is_discrete else grid.steps / counts
        self.first = np.zeros(3) if field.is_discrete else self.step / 2
        starts = np.array(np.unravel_index(self.blocks, grid.shape)) * counts[::-1, None]
        within = np.indices(tuple(counts[::-1])).reshape(3, -1)
        corners, offsets = (
            np.ravel_multi_index(tuple(part), self.shape) for part in (starts, within)
        )
        self.cells = (corners[:, None] + offsets).ravel()
        self.fixed, self._grades = self._on_samples()

    def __len__(self) -> int:
        return len(self.cells)

    def _on_samples(self) -> tuple[Array, Array]:
        field = self._field
        if field.conditions is None or field.is_discrete:
            return np.empty(0, np.int64), np.empty(0)
        cells = np.round((field.places - self.first) / np.where(self.step > 0, self.step, 1))
        apart = np.linalg.norm(self.first + cells * self.step - field.places, axis=1)
        inside = ((cells >= 0) & (cells < self.shape[::-1])).all(axis=1)
        rows = np.flatnonzero(inside & (apart <= COINCIDENT))
        flat = np.ravel_multi_index(tuple(cells[rows].astype(np.int64).T[::-1]), self.shape)
        fixed = np.flatnonzero(np.isin(self.cells, flat))
        order = np.argsort(flat)
        rows = rows[order][np.searchsorted(flat[order], self.cells[fixed])]
        return fixed, field.conditions.samples.values[rows]

    def free(self) -> Array:
        is_free = np.ones(len(self), bool)
        is_free[self.fixed] = False
        return np.flatnonzero(is_free)

    def places(self, nodes: Array) -> Array:
        cells = np.column_stack(np.unravel_index(self.cells[nodes], self.shape)[::-1])
        return self.first + cells * self.step

    def unstable_at(self, node: int) -> UnstableError:
        grid = self._field.grid
        return unstable(grid.centres(self.blocks[[node // self.per_block]])[0, : grid.dimensions])

    def bands(self, member: int, nodes: Array, scores: Array, draw: Draw) -> Iterator[Band]:
        """A realization's levels, from the scores of the free `nodes` less the drawn mean."""
        field, (lowest, highest) = self._field, self._field.bounds
        grades = np.zeros(len(self))
        grades[nodes] = scores
        wild = ~((grades >= lowest) & (grades <= highest))
        if wild.any():
            raise self.unstable_at(int(wild.argmax()))
        grades += draw.mean
        if field.trend is not None:
            grades.reshape(-1, self.per_block)[:] += field.trend.ravel()[self.blocks, None]
        fill_grades(draw.lookup, grades)
        return self.averaged(member, grades)

    def averaged(self, member: int, grades: Array) -> Iterator[Band]:
        """A realization's levels, from a value for every node. The fixed ones get their own."""
        grid = self._field.grid
        grades[self.fixed] = self._grades
        values = np.full(grid.blocks, np.nan, np.float32)
        values[self.blocks] = grades.reshape(-1, self.per_block).mean(axis=1)
        return (Band(member, *level) for level in enumerate(values.reshape(grid.shape)))
