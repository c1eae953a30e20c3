"""One domain's realizations: its factors at every point, turned into grades and then averaged.

The values of each band are those of all the grades, as (grade, row, column).
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.budget import FEWER_BLOCKS, FEWER_THREADS
from ...runtime.job import Job, chunks
from ...runtime.seeds import random_stream
from ...runtime.tasks import pulse
from ...samples.points import COINCIDENT
from ...space.blocks import Band
from ...space.grid import Grid
from ...space.support import POINT, Discretization
from ..conditioning import LANES
from ..field import Field
from ..methods import GaussianMethod, TurningBands
from ..simulation import side_by_side
from ..tiles import MOST_POINTS, Rectangle, cut_into_rectangles
from ..turningbands import Batch, PreparedBands, batches, free_fields, simulate_rectangle
from .factors import Factors
from .missing import Missing


class OnSamples(NamedTuple):
    """The points that lie on a sample: their columns, rows and levels among all points."""

    cells: Array
    grades: Array  # (realization, sample, grade)


def _with_scores(field: Field, scores: Array) -> Field:
    if field.conditions is None:
        return field
    doubt = field.doubt and replace(field.doubt, scores=scores)
    return replace(field, conditions=replace(field.conditions, scores=scores), doubt=doubt)


def _grid_of_points(grid: Grid, points: Discretization) -> Grid:
    counts, (x, y, z) = np.array(points[: grid.dimensions]), points
    fine = replace(
        grid, size=tuple(grid.size / counts), count=tuple(grid.count * counts), mask=None
    )
    return fine.masked(grid.active.repeat(z, 0).repeat(y, 1).repeat(x, 2))


@dataclass(frozen=True, eq=False)
class Averager:
    """What turns the factors at points into the grades of blocks."""

    factors: Factors
    grid: Grid
    points: Discretization
    on_samples: OnSamples

    def blocks(self, fields: Array, rectangle: Rectangle, member: int) -> Array:
        """From the rectangle's points as (factor, z, y, x)."""
        (level, rows, columns), (x, y, z) = rectangle, self.points
        active = self.grid.active[level, rows, columns]
        by_block = fields.reshape(-1, z, len(active), y, active.shape[1], x)
        points = by_block.transpose(0, 2, 4, 1, 3, 5)[:, active]
        grades = self.factors.back(points.reshape(len(fields), -1)).reshape(-1, *points.shape[1:])
        blocks, within = np.divmod(self.on_samples.cells, self.points)
        blocks -= (columns.start, rows.start, level)
        inside = np.flatnonzero(((blocks >= 0) & (blocks < (*active.shape[::-1], 1))).all(axis=1))
        inside = inside[active[blocks[inside, 1], blocks[inside, 0]]]
        places = (np.cumsum(active) - 1).reshape(active.shape)[blocks[inside, 1], blocks[inside, 0]]
        grades[(slice(None), places, *within[inside].T[::-1])] = self.on_samples.grades[
            member, inside
        ].T
        values = np.full((len(grades), *active.shape), np.nan, np.float32)
        values[:, active] = self.factors.ratios.stored(grades.mean(axis=(2, 3, 4)))
        return values


def _rectangle(shared: tuple[list[Batch], Averager], rectangle: Rectangle) -> Array:
    """As (realization, grade, row, column)."""
    (each, averager), fields = shared, []
    for batch in each:
        pulse()
        fields.append(free_fields(batch, rectangle))
        simulate_rectangle(batch, rectangle, fields=fields[-1])
    found = []
    for member, own in enumerate(zip(*fields)):
        pulse()
        found.append(averager.blocks(np.array(own), rectangle, member))
    return np.array(found)


def _average(averager: Averager, task: tuple[Array, Rectangle]) -> Array:
    return averager.blocks(*task, 0)


@dataclass(frozen=True, eq=False)
class JointDomain:
    """There is one of the `fields` for each factor."""

    missing: Missing
    factors: Factors
    fields: list[Field]
    method: GaussianMethod
    purpose: tuple[str, ...]

    @property
    def grid(self) -> Grid:
        return self.fields[0].grid

    @property
    def is_drawn_anew(self) -> bool:
        """Whether the realizations differ at the samples."""
        return bool(self.missing.gaps) and self.fields[0].conditions is not None

    def at_centres(self) -> JointDomain:
        return replace(self, fields=[replace(own, discretization=POINT) for own in self.fields])

    def sample_grades(self, number: int) -> Array:
        """The assays as that realization has them, with none missing."""
        field = self.fields[0]
        stream = random_stream(field.seed, "missing grades", *self.purpose, number)
        return self.missing.drawn(stream, field.doubt is not None)

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        grid, grades = self.grid, len(self.factors.tables)
        if isinstance(self.method, TurningBands):
            lanes, points = min(count, LANES), math.prod(self.fields[0].points)
            each = 8 * grid.shape[1] * grid.shape[2] + 40 * self.method.lines
            size = grades * (lanes * each + 24 * LANES * len(self.missing.assays.places))
            job.need_memory(size, FEWER_BLOCKS, user=repr(self.purpose))
            held = min(MOST_POINTS, grid.blocks * points * grades)
            job.need_memory(0, FEWER_THREADS, (5 * lanes + 40) * held + 8000 * self.method.lines)
            return self._by_turning_bands(first, count, self.method.lines, job)
        return self._by_nodes(first, count, job)

    def _rectangles(self) -> list[Rectangle]:
        """As many values as one grade's rectangle holds, whatever the number of factors."""
        points = math.prod(self.fields[0].points) * len(self.fields)
        return cut_into_rectangles(self.grid, min(points, MOST_POINTS))

    def _data(self, numbers: range, job: Job) -> tuple[Array, Averager]:
        """The samples' factors as (factor, sample, realization), and what averages those."""
        field, places = self.fields[0], self.missing.assays.places
        step, local = self.grid.steps / field.points, self.grid.to_local(places.coordinates)
        cells = np.floor(local / np.where(step > 0, step, np.inf))
        is_on = np.linalg.norm((cells + 0.5) * step - local, axis=1) <= COINCIDENT
        is_on &= field.conditions is not None
        scores, grades = [], []
        for number in numbers if self.is_drawn_anew else numbers[:1]:
            with job.listening(to_progress=False):
                job.check()
                own = self.sample_grades(number)
            scores.append(self.factors.forward(own))
            grades.append(own[is_on])
        repeats = len(numbers) // len(scores)
        on_samples = OnSamples(cells[is_on].astype(np.int64), np.array(grades * repeats))
        averager = Averager(self.factors, self.grid, field.points, on_samples)
        return np.stack(scores * repeats, axis=-1), averager

    def _by_turning_bands(self, first: int, count: int, lines: int, job: Job) -> Iterator[Band]:
        grid, rectangles = self.grid, self._rectangles()
        for numbers, step in batches(first, count, job):
            scores, averager = self._data(numbers, step)
            each = []
            for done, (field, own) in enumerate(zip(self.fields, scores)):
                lanes = np.zeros((len(own), LANES))
                lanes[:, (np.array(numbers) - 1) % LANES] = own
                prepared = PreparedBands(_with_scores(field, lanes), lines)
                each.append(prepared.batch(numbers, step.part(0, 0.05).step(done, len(scores))))
            results = step.part(0.05, 1).map(_rectangle, (each, averager), rectangles)
            for level in range(grid.shape[0]):
                shape = len(numbers), len(self.factors.tables), *grid.shape[1:]
                values = np.full(shape, np.nan, np.float32)
                for rectangle in (own for own in rectangles if own.level == level):
                    values[..., rectangle.rows, rectangle.columns] = next(results)
                for number, member in zip(numbers, values):
                    yield Band(number - first, level, member)
            next(results, None)

    def _by_nodes(self, first: int, count: int, job: Job) -> Iterator[Band]:
        """The other methods draw each factor on a grid whose blocks are the points.

        They take one set of data, so missing grades make them start afresh for each realization.
        """
        (x, y, z), rectangles = self.fields[0].points, self._rectangles()
        fine, quiet = _grid_of_points(self.grid, (x, y, z)), replace(job, on_progress=None)
        here = replace(quiet, executor=None)
        for part in chunks(count, 1 if self.is_drawn_anew else count):
            number, drawers = first + part.start, []
            scores, averager = self._data(range(number, number + 1), job)
            for field, own in zip(self.fields, scores[..., 0]):
                on_points = replace(_with_scores(field, own), grid=fine, discretization=POINT)
                drawers.append(self.method.prepare(on_points, quiet)[0].bands)
            step, layers = job.part(part.start / count, part.stop / count), []
            grids = [self.grid] * len(drawers)
            for bands in side_by_side(drawers, grids, number, part.stop - part.start, step):
                layers.append([band.values for band in bands])
                if len(layers) < z:
                    continue
                fields, level, layers = np.stack(layers, axis=1), bands[0].level // z, []
                values = np.full((len(self.factors.tables), *self.grid.shape[1:]), np.nan, "f4")
                own = [rectangle for rectangle in rectangles if rectangle.level == level]
                tasks = [(fields[..., _finer(r.rows, y), _finer(r.columns, x)], r) for r in own]
                for found, rectangle in zip(here.map(_average, averager, tasks), own):
                    values[:, rectangle.rows, rectangle.columns] = found
                yield Band(part.start + bands[0].member, level, values)


def _finer(blocks: slice, points: int) -> slice:
    return slice(blocks.start * points, blocks.stop * points)
