"""Conditional simulation by turning bands, a batch of realizations and a rectangle at a time.

Where each realization draws its own model, its free field has that model, and all are conditioned
with the given model's weights. A realization then differs from the kriging by the error that this
kriging would make if the drawn model were true, and a batch still solves each system once.
"""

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
from .blocksupport import BlockLags
from .conditioning import (
    LANES,
    Evidence,
    Lookup,
    Room,
    Tile,
    condition_blocks,
    condition_tile,
    fill_grades,
    lookup_of,
)
from .draws import Draw, draws_of, groups
from .field import Field
from .planewaves import Lattice, Waves, averaged_waves, draw_waves, field_at_points
from .tiles import MOST_POINTS, Rectangle, cut_into_rectangles

MAX_LINES = 20_000


def check_lines(lines: int) -> None:
    if not 10 <= lines <= MAX_LINES:
        raise LimitError("The number of lines must be from 10 to {limit:,}.", limit=MAX_LINES)


def batches(first: int, count: int, job: Job) -> Iterator[tuple[range, Job]]:
    """The realizations that are drawn together, and their part of the job."""
    for numbers in groups(first, count, LANES):
        yield numbers, job.part((numbers.start - first) / count, (numbers.stop - first) / count)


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

    def _waves(self, number: int, draw: Draw) -> Waves:
        field, stream = draw.field, self.random(number, "waves")
        waves = draw_waves(field.model, field.grid.axes, self.lines, stream, self.field.model)
        if not field.is_discrete:
            return waves._replace(amplitudes=draw.scale * waves.amplitudes)
        correlation = BlockLags.of(field.grid, field.discretization).mean_correlation(field.model)
        scale = draw.scale * math.sqrt(1 / correlation)
        return averaged_waves(waves, field.grid.steps, field.discretization, scale)

    def batch(self, numbers: range, job: Job) -> Batch:
        field, conditions = self.field, self.field.conditions
        draws = [draws_of(field, range(k, k + 1), 1, with_mean=False)[0] for k in numbers]
        waves = [self._waves(*own) for own in zip(numbers, draws)]
        nuggets = [draw.scale**2 * draw.field.model.nugget for draw in draws]
        lookups = [draw.lookup for draw in draws if draw.lookup is not field.lookup]
        means = np.zeros(len(numbers))
        count = len(field.places)
        errors = np.zeros((count, LANES))
        if conditions is None:
            none = Evidence(field.places, np.empty(0), np.empty(0), errors, False, -np.inf, np.inf)
            return Batch(self, numbers, waves, none, nuggets, means, lookups)
        samples = conditions.samples
        lanes = slice((numbers[0] - 1) % LANES, (numbers[-1] - 1) % LANES + 1)
        scores = np.broadcast_to(conditions.scores.reshape(count, -1), errors.shape)
        parts = chunks(count, 512)
        for part, fields in zip(
            parts, job.map(_fields_at, (waves, field.grid.to_local(samples.coordinates)), parts)
        ):
            errors[part, lanes] = scores[part, lanes] - fields.T
        for lane, (k, draw) in enumerate(zip(numbers, draws), lanes.start):
            own = draw.field.conditions or conditions
            spread = draw.scale * np.sqrt(
                own.noise if field.is_discrete else draw.field.model.nugget
            )
            errors[:, lane] -= spread * self.random(k, "samples").standard_normal(count)
            if field.doubt is not None:
                # The errors' kriged mean is the data's, plus a draw of that kriging's own error.
                means[lane - lanes.start] = mean = (field.doubt.weights * errors[:, lane]).sum()
                errors[:, lane] -= mean
        places = field.places if field.is_discrete else samples.xyz - field.grid.corner
        evidence = Evidence(
            places, samples.values, conditions.noise, errors, conditions.is_ordinary, *field.bounds
        )
        return Batch(self, numbers, waves, evidence, nuggets, means, lookups)


@dataclass(frozen=True, eq=False)
class Batch:
    """There are `lookups` only if each realization has its own."""

    simulator: PreparedBands
    numbers: range
    waves: list[Waves]
    evidence: Evidence
    nuggets: list[float]
    means: Array
    lookups: list[Lookup]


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
    for k, waves, nugget, values in zip(batch.numbers, batch.waves, batch.nuggets, fields):
        if len(waves.phases):
            lattice.fill(waves, values)
        if nugget and not field.is_discrete:
            noise = simulator.random(k, level, rows.start, columns.start).standard_normal(
                shape, np.float32
            )
            values += np.float32(math.sqrt(nugget)) * noise
    if field.doubt is not None:
        fields += batch.means.astype(np.float32)[:, None, None, None]
    if field.trend is not None:
        fields += field.trend[level, rows, columns].repeat(y, 0).repeat(x, 1).astype(np.float32)
    return fields


def simulate_rectangle(
    batch: Batch, rectangle: Rectangle, wanted: Array | None = None, fields: Array | None = None
) -> Array:
    """As (realization, row, column), at the blocks `wanted`, or else at the active ones.

    Give the `free_fields` to have their points conditioned in place.
    """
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
    fields = free_fields(batch, rectangle) if fields is None else fields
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
        ones=np.zeros(capacity),
        block=np.zeros((3, x * y * z)),
    )
    grades = np.empty((len(fields), len(row)), np.float32)
    work = workspace_for(field.blocks, capacity)
    lookup = lookup_of(None) if batch.lookups else field.lookup
    rest = batch.evidence, lookup, tile, neighbours, new_system(capacity), room, work, grades
    if field.is_discrete:
        failed = condition_blocks(field.structures, field.blocks, new_spare(capacity), *rest)
    else:
        failed = condition_tile(field.model.structures(), *rest)
    if failed >= 0:
        raise unstable(centres[failed, : grid.dimensions])
    for own, scores in zip(batch.lookups, grades):
        fill_grades(own, scores)
    values = np.full((len(fields), *active.shape), np.nan, np.float32)
    values[:, row, column] = grades
    return values
