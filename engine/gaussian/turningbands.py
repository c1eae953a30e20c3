"""Conditional simulation by turning bands, a batch of realizations and a rectangle at a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..estimation.system import new_system, new_workspace, unstable
from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..runtime.seeds import random_stream
from ..samples.points import Samples
from ..space.blocks import Band
from ..space.finder import Finder, Neighbours
from ..space.grid import Grid
from ..space.support import Discretization, block_fractions
from ..variogram.model import Model
from .bands import Lattice, Waves, draw_waves, field_at_points
from .conditioning import LANES, Evidence, Lookup, Room, Tile, condition_tile
from .tiles import Rectangle, cut_into_rectangles


@dataclass(frozen=True, eq=False)
class Conditions:
    samples: Samples
    scores: Array
    finder: Finder
    is_ordinary: bool = False


@dataclass(frozen=True, eq=False)
class TurningBands:
    """`purpose` keys the random streams, so that other variables and domains get others."""

    grid: Grid
    model: Model
    discretization: Discretization
    conditions: Conditions | None
    lookup: Lookup
    lines: int
    seed: int
    purpose: tuple[str, ...]

    def random(self, realization: int, *part: str | int) -> np.random.Generator:
        return random_stream(self.seed, "turning bands", *self.purpose, realization, *part)

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        """Every level of realizations `first` onward, whose members count from 0."""
        rectangles = cut_into_rectangles(self.grid, math.prod(self.discretization))
        start, end = first, first + count
        while start < end:
            numbers = range(start, min(start + LANES - (start - 1) % LANES, end))
            step = job.part((start - first) / count, (numbers.stop - first) / count)
            batch = self._batch(numbers, step.part(0, 0.05))
            results = step.part(0.05, 1).map(_simulate_rectangle, batch, rectangles)
            for level in range(self.grid.shape[0]):
                values = np.full((len(numbers), *self.grid.shape[1:]), np.nan, np.float32)
                for rectangle in (r for r in rectangles if r.level == level):
                    values[:, rectangle.rows, rectangle.columns] = next(results)
                for number, member in zip(numbers, values):
                    yield Band(number - first, level, member)
            next(results, None)
            start = numbers.stop

    def _batch(self, numbers: range, job: Job) -> _Batch:
        waves = [
            draw_waves(self.model, self.grid.axes, self.lines, self.random(k, "waves"))
            for k in numbers
        ]
        if self.conditions is None:
            none = Evidence(
                np.empty((0, 3)), np.empty(0), np.empty((0, LANES)), False, -np.inf, np.inf
            )
            return _Batch(self, numbers, waves, none)
        samples, scores = self.conditions.samples, self.conditions.scores
        errors = np.zeros((len(samples), LANES))
        lanes = slice((numbers[0] - 1) % LANES, (numbers[-1] - 1) % LANES + 1)
        parts = chunks(len(samples), 512)
        for part, fields in zip(
            parts, job.map(_fields_at, (waves, self.grid.to_local(samples.coordinates)), parts)
        ):
            errors[part, lanes] = scores[part, None] - fields.T
        for lane, k in enumerate(numbers, lanes.start):
            errors[:, lane] -= math.sqrt(self.model.nugget) * self.random(
                k, "samples"
            ).standard_normal(len(samples))
        margin = 7.5 * math.sqrt(self.model.sill)
        evidence = Evidence(
            samples.xyz - self.grid.corner,
            samples.values,
            errors,
            self.conditions.is_ordinary,
            float(min(scores.min(), 0) - margin),
            float(max(scores.max(), 0) + margin),
        )
        return _Batch(self, numbers, waves, evidence)


@dataclass(frozen=True, eq=False)
class _Batch:
    simulator: TurningBands
    numbers: range
    waves: list[Waves]
    evidence: Evidence


def _fields_at(shared: tuple[list[Waves], Array], part: slice) -> Array:
    waves, points = shared
    fields = np.empty((len(waves), part.stop - part.start))
    for own, field in zip(waves, fields):
        field_at_points(own, points[part], field)
    return fields


def _free_fields(batch: _Batch, rectangle: Rectangle) -> Array:
    """The unconditional field of each realization, as (realization, z, y, x), nugget included."""
    simulator = batch.simulator
    level, rows, columns = rectangle
    x, y, z = simulator.discretization
    shape = (z, y * (rows.stop - rows.start), x * (columns.stop - columns.start))
    step = simulator.grid.steps / simulator.discretization
    first = simulator.grid.steps * (columns.start, rows.start, level) + step / 2
    fields = np.zeros((len(batch.numbers), *shape), np.float32)
    lattice = Lattice(first, step, shape, len(batch.waves[0].phases))
    for k, waves, field in zip(batch.numbers, batch.waves, fields):
        if len(waves.phases):
            lattice.fill(waves, field)
        if simulator.model.nugget:
            noise = simulator.random(k, level, rows.start, columns.start).standard_normal(
                shape, np.float32
            )
            field += np.float32(math.sqrt(simulator.model.nugget)) * noise
    return fields


def _simulate_rectangle(batch: _Batch, rectangle: Rectangle) -> Array:
    simulator, grid = batch.simulator, batch.simulator.grid
    level, rows, columns = rectangle
    active = grid.active[level, rows, columns]
    row, column = np.nonzero(active)
    centres = grid.centres(
        np.ravel_multi_index((level, rows.start + row, columns.start + column), grid.shape)
    )
    if simulator.conditions is None:
        neighbours = Neighbours(
            np.zeros((len(row), 1), np.int64), *np.zeros((2, len(row)), np.int64)
        )
    else:
        neighbours = simulator.conditions.finder.find(centres)
    fields = _free_fields(batch, rectangle)
    x, y, z = simulator.discretization
    offsets = np.ravel_multi_index(tuple(np.indices((z, y, x)).reshape(3, -1)), fields.shape[1:])
    tile = Tile(
        centres - grid.corner,
        row * y * fields.shape[3] + column * x,
        grid.steps,
        block_fractions(simulator.discretization),
        grid.axes,
        offsets,
        fields.reshape(len(fields), -1),
        (batch.numbers[0] - 1) % LANES,
    )
    capacity = int(neighbours.counts.max(initial=1))
    system = new_system(capacity)
    room = Room(
        dual=np.zeros((capacity, LANES)),
        mean=np.zeros(LANES),
        correction=np.zeros(LANES),
        totals=np.zeros(LANES),
        vector=np.zeros(capacity),
        block=np.zeros((3, x * y * z)),
    )
    grades = np.empty((len(fields), len(row)), np.float32)
    model = simulator.model.structures()
    failed = condition_tile(
        model,
        batch.evidence,
        simulator.lookup,
        tile,
        neighbours,
        system,
        room,
        new_workspace(capacity),
        grades,
    )
    if failed >= 0:
        raise unstable(centres[failed, : grid.dimensions])
    values = np.full((len(fields), *active.shape), np.nan, np.float32)
    values[:, row, column] = grades
    return values
