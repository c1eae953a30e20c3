"""What every method simulates: a Gaussian field on a grid, its data, and the way back to grades."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Protocol

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.seeds import random_stream
from ..samples.points import Samples
from ..space.blocks import Band
from ..space.finder import Finder
from ..space.grid import Grid
from ..space.support import POINT, Discretization
from ..variogram.model import Model
from ..variogram.shapes import Structures
from .blockcovariance import NO_BLOCKS, BlockCovariance, empty_table
from .blocksupport import BlockLags, DiscreteSupport
from .conditioning import Lookup
from .uncertainty import MOST_SILL_FACTOR, Uncertainty


@dataclass(frozen=True, eq=False)
class Conditions:
    """Each of `scores` is the field at a sample, plus an error whose variance is `noise`.

    For turning bands the scores may differ by realization, with a column for each lane.
    """

    samples: Samples
    scores: Array
    noise: Array
    finder: Finder
    is_ordinary: bool = False


@dataclass(frozen=True, eq=False)
class Doubt:
    """What realizations draw their models from, and the samples' `scores`.

    `weights` krige the field's mean from the data of the `Conditions`. Fields with one `family`
    draw their sills together.
    """

    uncertainty: Uncertainty
    scores: Array
    weights: Array
    family: tuple[str, ...] = ()


def cells_of(grid: Grid, coordinates: Array) -> Array:
    """The column, row and level that hold each point, on the grid carried on past its edges."""
    sides = np.where(grid.steps > 0, grid.steps, 1)
    position = np.round(grid.to_local(coordinates) / sides, 9)
    return np.floor(position) - (position == grid.shape[::-1])  # the outer faces are inside


def totals_by_block(samples: Samples, values: Array, grid: Grid) -> Array:
    """In the order of `in_blocks`."""
    place = np.unique(cells_of(grid, samples.coordinates), axis=0, return_inverse=True)[1]
    return np.bincount(place.ravel(), values)


def in_blocks(
    samples: Samples, scores: Array, grid: Grid, coefficient: float, sill: float
) -> tuple[Samples, Array, Array]:
    """The samples as data on their blocks' Gaussian values, and the variance of their errors.

    A sample's score is r times its block's plus an error of its own, of variance 1 - r^2. So the
    mean of a block's n scores, over r, says all that they do, and errs by (1 - r^2) / (n r^2).
    """
    cells, first, place, counts = np.unique(
        cells_of(grid, samples.coordinates),
        axis=0,
        return_index=True,
        return_inverse=True,
        return_counts=True,
    )
    place = place.ravel()
    centres = grid.from_local((cells + 0.5) * grid.steps)[:, : grid.dimensions]
    grades = np.bincount(place, samples.values) / counts
    merged = replace(samples.subset(first), coordinates=centres, values=grades, weights=None)
    noise = sill * max(1 - coefficient**2, 1e-8) / (counts * coefficient**2)
    return merged, np.bincount(place, scores) / (counts * coefficient), noise


@dataclass(frozen=True, eq=False)
class Field:
    """In the discrete Gaussian model it has one value a block, and otherwise one a point.

    `purpose` keys the random streams, so that other variables and domains get others. Each
    block's `trend` is added to the field, and has been taken from its data.
    """

    grid: Grid
    model: Model
    discretization: Discretization
    is_discrete: bool
    conditions: Conditions | None
    lookup: Lookup
    seed: int
    purpose: tuple[str, ...]
    support: DiscreteSupport | None = None
    doubt: Doubt | None = None
    trend: Array | None = None

    def __getstate__(self) -> dict[str, object]:
        """Without what is cached: a pickle would part the two views of the blocks' table."""
        return {own.name: getattr(self, own.name) for own in fields(self)}

    def random(self, method: str, *part: str | int) -> np.random.Generator:
        return random_stream(self.seed, method, *self.purpose, *part)

    @property
    def points(self) -> Discretization:
        """How many values are drawn in a block."""
        return POINT if self.is_discrete else self.discretization

    @cached_property
    def structures(self) -> Structures:
        """The model, for lags along the grid's axes."""
        model = self.model.structures()
        return model._replace(matrices=np.ascontiguousarray(model.matrices @ self.grid.axes.T))

    @cached_property
    def places(self) -> Array:
        """The data along the grid's axes: in blocks if the model is discrete, else in lengths."""
        if self.conditions is None:
            return np.empty((0, 3))
        coordinates = self.conditions.samples.coordinates
        if self.is_discrete:
            return cells_of(self.grid, coordinates)
        return self.grid.to_local(coordinates)

    @cached_property
    def blocks(self) -> BlockCovariance:
        if not self.is_discrete:
            return NO_BLOCKS
        lags = BlockLags.of(self.grid, self.discretization)
        ends = np.vstack([self.places, np.zeros(3), np.subtract(self.grid.shape[::-1], 1)])
        known = empty_table(np.ptp(ends, axis=0))
        return BlockCovariance(
            np.ascontiguousarray(lags.lags.T),
            lags.shares,
            self.grid.steps,
            1 / lags.mean_correlation(self.model),
            known,
            known.ravel(),
        )

    @cached_property
    def _farthest_trend(self) -> float:
        return 0.0 if self.trend is None else float(np.abs(self.trend).max())

    @property
    def bounds(self) -> tuple[float, float]:
        """A simulated score outside these shows an unstable system."""
        scores = np.zeros(1) if self.conditions is None else self.conditions.scores
        margin = 7.5 * math.sqrt(self.model.sill) * (1 if self.doubt is None else MOST_SILL_FACTOR)
        margin += self._farthest_trend
        return float(min(scores.min(), 0) - margin), float(max(scores.max(), 0) + margin)


class Simulator(Protocol):
    @property
    def field(self) -> Field: ...

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        """Every level of realizations `first` onward, whose members count from 0.

        Their order depends on the method, and not on the grid's mask.
        """
