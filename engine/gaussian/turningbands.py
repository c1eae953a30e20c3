"""Conditional simulation by turning bands, a batch of realizations and a rectangle at a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..estimation.system import new_system, unstable
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS, FEWER_THREADS
from ..runtime.job import Job, chunks
from ..runtime.messages import LimitError
from ..runtime.simd import aligned_zeros, padded
from ..space.blocks import Band
from ..space.finder import Neighbours
from ..space.support import block_fractions
from .blockcovariance import new_spare, workspace_for
from .conditioning import LANES, Evidence, Room, Tile, condition_blocks, condition_tile
from .field import Field
from .planewaves import Lattice, Waves, averaged_waves, draw_waves, field_at_points
from .tiles import MOST_POINTS, Rectangle, cut_into_rectangles

MAX_LINES = 20_000


def check_lines(lines: int) -> None:
    if not 10 <= lines <= MAX_LINES:
        raise LimitError("The number of lines must be from 10 to {limit:,}.", limit=MAX_LINES)


def batches(first: int, count: int, job: Job) -> Iterator[tuple[range, Job]]:
    """The realizations that are drawn together, and their part of the job."""
    start, end = first, first + count
    while start < end:
        numbers = range(start, min(start + LANES - (start - 1) % LANES, end))
        yield numbers, job.part((start - first) / count, (numbers.stop - first) / count)
        start = numbers.stop


@dataclass(frozen=True, eq=False)
class PreparedBands:
    field: Field
    lines: int

    def __post_init__(self) -> None:
        check_lines(self.lines)

    def random(self, realization: int, *part: str | int) -> np.random.Generator:
        return self.field.random("turning bands", realization, *part)

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        with job.holding(self):
            yield from self._bands(first, count, job)

    def _bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        grid = self.field.grid
        rectangles = cut_into_rectangles(grid, math.prod(self.field.points))
        lanes = min(count, LANES)
        waves, level = 40 * lanes * self.lines, 4 * lanes * grid.shape[1] * grid.shape[2]
        job.need_memory(2 * level + waves, FEWER_BLOCKS, user=repr(self.field.purpose))
        points = min(MOST_POINTS, grid.blocks * math.prod(self.field.points))
        job.need_memory(0, FEWER_THREADS, 5 * lanes * points + 8000 * self.lines)
        for numbers, step in batches(first, count, job):
            batch = self.batch(numbers, step.part(0, 0.05))
            results = step.part(0.05, 1).map(simulate_rectangle, batch, rectangles)
            for level in range(grid.shape[0]):
                values = np.full((len(numbers), *grid.shape[1:]), np.nan, np.float32)
                for rectangle in (r for r in rectangles if r.level == level):
                    values[:, rectangle.rows, rectangle.columns] = next(results)
                for number, member in zip(numbers, values):
                    yield Band(number - first, level, member)
            next(results, None)

    def _waves(self, number: int) -> Waves:
        field = self.field
        waves = draw_waves(field.model, field.grid.axes, self.lines, self.random(number, "waves"))
        if not field.is_discrete:
            return waves
        return averaged_waves(
            waves, field.grid.steps, field.discretization, math.sqrt(field.blocks.scale)
        )

    def batch(self, numbers: range, job: Job) -> Batch:
        field, conditions, waves = (
            self.field,
            self.field.conditions,
            [self._waves(k) for k in numbers],
        )
        count = len(field.places)
        errors = np.zeros((count, LANES))
        if conditions is None:
            none = Evidence(field.places, np.empty(0), np.empty(0), errors, False, -np.inf, np.inf)
            return Batch(self, numbers, waves, none)
        samples = conditions.samples
        lanes = slice((numbers[0] - 1) % LANES, (numbers[-1] - 1) % LANES + 1)
        scores = np.broadcast_to(conditions.scores.reshape(count, -1), errors.shape)
        parts = chunks(count, 512)
        for part, fields in zip(
            parts, job.map(_fields_at, (waves, field.grid.to_local(samples.coordinates)), parts)
        ):
            errors[part, lanes] = scores[part, lanes] - fields.T
        spread = np.sqrt(conditions.noise if field.is_discrete else field.model.nugget)
        for lane, k in enumerate(numbers, lanes.start):
            errors[:, lane] -= spread * self.random(k, "samples").standard_normal(count)
        places = field.places if field.is_discrete else samples.xyz - field.grid.corner
        evidence = Evidence(
            places, samples.values, conditions.noise, errors, conditions.is_ordinary, *field.bounds
        )
        return Batch(self, numbers, waves, evidence)


@dataclass(frozen=True, eq=False)
class Batch:
    simulator: PreparedBands
    numbers: range
    waves: list[Waves]
    evidence: Evidence


def _fields_at(shared: tuple[list[Waves], Array], part: slice) -> Array:
    waves, points = shared
    fields = np.empty((len(waves), part.stop - part.start))
    for own, field in zip(waves, fields):
        field_at_points(own, points[part], field)
    return fields


def free_fields(batch: Batch, rectangle: Rectangle) -> Array:
    """The unconditional field of each realization, as (realization, z, y, x), nugget included."""
    simulator, field = batch.simulator, batch.simulator.field
    level, rows, columns = rectangle
    x, y, z = field.points
    shape = (z, y * (rows.stop - rows.start), x * (columns.stop - columns.start))
    step, corner = field.grid.steps / field.points, (columns.start, rows.start, level)
    fields = np.zeros((len(batch.numbers), *shape), np.float32)
    lattice = Lattice(field.grid.steps * corner + step / 2, step, shape, len(batch.waves[0].phases))
    for k, waves, values in zip(batch.numbers, batch.waves, fields):
        if len(waves.phases):
            lattice.fill(waves, values)
        if field.model.nugget and not field.is_discrete:
            noise = simulator.random(k, level, rows.start, columns.start).standard_normal(
                shape, np.float32
            )
            values += np.float32(math.sqrt(field.model.nugget)) * noise
    return fields


def simulate_rectangle(batch: Batch, rectangle: Rectangle, wanted: Array | None = None) -> Array:
    """As (realization, row, column), at the blocks `wanted`, or else at the active ones."""
    field = batch.simulator.field
    grid, (level, rows, columns) = field.grid, rectangle
    active = grid.active[level, rows, columns] if wanted is None else wanted
    row, column = np.nonzero(active)
    cells = np.column_stack([columns.start + column, rows.start + row, np.full(len(row), level)])
    centres = grid.from_local((cells + 0.5) * grid.steps)
    if field.conditions is None:
        neighbours = Neighbours(
            np.zeros((len(row), 1), np.int64), *np.zeros((2, len(row)), np.int64)
        )
    else:
        neighbours = field.conditions.finder.find(centres)
    fields = free_fields(batch, rectangle)
    x, y, z = field.points
    offsets = np.ravel_multi_index(tuple(np.indices((z, y, x)).reshape(3, -1)), fields.shape[1:])
    tile = Tile(
        cells.astype(float) if field.is_discrete else centres - grid.corner,
        row * y * fields.shape[3] + column * x,
        grid.steps,
        block_fractions(field.points),
        grid.axes,
        offsets,
        fields.reshape(len(fields), -1),
        (batch.numbers[0] - 1) % LANES,
    )
    capacity = padded(int(neighbours.counts.max(initial=1)))
    room = Room(
        dual=aligned_zeros(capacity, LANES),
        mean=np.zeros(LANES),
        correction=np.zeros(LANES),
        totals=np.zeros(LANES),
        vector=np.zeros(capacity),
        block=np.zeros((3, x * y * z)),
    )
    grades = np.empty((len(fields), len(row)), np.float32)
    work = workspace_for(field.blocks, capacity)
    rest = batch.evidence, field.lookup, tile, neighbours, new_system(capacity), room, work, grades
    if field.is_discrete:
        failed = condition_blocks(field.structures, field.blocks, new_spare(capacity), *rest)
    else:
        failed = condition_tile(field.model.structures(), *rest)
    if failed >= 0:
        raise unstable(centres[failed, : grid.dimensions])
    values = np.full((len(fields), *active.shape), np.nan, np.float32)
    values[:, row, column] = grades
    return values
