"""Drawing a hierarchy of truncated Gaussian fields that honours the logs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..estimation.domains import in_domain
from ..gaussian.conditioning import LANES
from ..gaussian.field import Field
from ..gaussian.tiles import Rectangle, cut_into_rectangles
from ..gaussian.turningbands import Batch, PreparedBands, batches, simulate_rectangle
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS, FEWER_THREADS
from ..runtime.job import Job
from ..runtime.messages import Note
from ..space.blocks import Band
from ..space.grid import Grid
from ..space.neighbourhood import Neighbourhood
from .logs import Logs, classes_of
from .proportions import Proportions
from .samplers.bounded import sample_bounded
from .samplers.prior import MAX_STORED
from .samplers.uniqueneighbourhood import Dual, conditioned, dual_of
from .truncation import Bracket

_OUTSIDE = 127


class Truncated(NamedTuple):
    """A field, and the bounds that the logs put on it at its samples."""

    title: str
    field: Field
    lower: Array
    upper: Array
    is_searched: bool


class _Drawn(NamedTuple):
    """With no `dual`, each block is conditioned on the samples that a search finds."""

    batch: Batch
    dual: Dual | None


class _Cutting(NamedTuple):
    grid: Grid
    brackets: list[Bracket]
    proportions: Proportions


def _cut_rectangle(shared: tuple[_Cutting, list[_Drawn]], rectangle: Rectangle) -> Array:
    """The classes, as (realization, row, column). A field is drawn only where it decides one."""
    (grid, brackets, proportions), drawn = shared
    shares, active = proportions.within(grid, *rectangle), grid.active[rectangle]
    classes = np.tile(
        np.where(active, -1, _OUTSIDE).astype(np.int8), (len(drawn[0].batch.numbers), 1, 1)
    )
    for number, bracket in enumerate(brackets):
        undecided, (batch, dual) = classes == -1 - number, drawn[bracket.field]
        if undecided.any():
            if dual is None:
                values = simulate_rectangle(batch, rectangle, undecided.any(axis=0))
            else:
                values = conditioned(batch, dual, rectangle, undecided.any(axis=0))
            parts = np.zeros(values.shape, np.int8)
            for threshold in np.moveaxis(bracket.thresholds(shares), -1, 0):
                parts += values >= threshold.astype(np.float32)
            classes[undecided] = bracket.leads_to[parts[undecided]]
    return classes


@dataclass(frozen=True, eq=False)
class Plurigaussian:
    """`doubts` gathers, for each field, the sampler's first warning of each kind."""

    grid: Grid
    logs: Logs
    proportions: Proportions
    brackets: list[Bracket]
    fields: list[Truncated]
    method: str
    sweeps: int | None
    neighbourhood: Neighbourhood
    lines: int
    doubts: dict[tuple[int, str], Note] = field(default_factory=dict)

    def _batch(self, number: int, numbers: range, job: Job) -> _Drawn:
        title, own, lower, upper, is_searched = self.fields[number]
        if own.conditions is not None:
            bounded = sample_bounded(
                own.conditions.samples.coordinates,
                lower,
                upper,
                own.model,
                len(numbers),
                numbers[0],
                method=self.method,
                sweeps=self.sweeps,
                neighbourhood=self.neighbourhood,
                seed=own.seed,
                purpose=own.purpose,
                job=job.part(0, 0.95),
            )
            for doubt, said in zip(bounded.notes, in_domain(title, bounded.notes)):
                self.doubts.setdefault((number, doubt.template), said)
            scores = np.zeros((len(lower), LANES))
            scores[:, (np.array(numbers) - 1) % LANES] = bounded.values.T
            own = replace(own, conditions=replace(own.conditions, scores=scores))
        batch = PreparedBands(own, self.lines).batch(numbers, job.part(0.95, 1))
        return _Drawn(batch, None if is_searched or not len(lower) else dual_of(batch, job))

    def _ends(self, lanes: int) -> Array:
        """Where in the progress each field's chains end, and then the blocks, by rough timings."""
        counts = np.array([len(own.lower) for own in self.fields], float)
        chains = lanes * (
            3e-9 * counts**2 * np.where(counts > MAX_STORED, 5, 1) + 1e-5 * counts + 1e-3
        )
        kriging = np.where([own.is_searched for own in self.fields], 8e-6, 4e-9 * counts)
        blocks = self.grid.active.sum() * (kriging + 1e-7 * lanes).sum()
        spent = np.cumsum([0, *chains, blocks])
        return spent / spent[-1]

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        grid, lanes = self.grid, min(count, LANES)
        cells, data = grid.shape[1] * grid.shape[2], sum(len(own.lower) for own in self.fields)
        held = (lanes + 12) * cells + 40 * lanes * self.lines * len(self.fields) + 1200 * data
        job.need_memory(held, FEWER_BLOCKS, user="plurigaussian")
        job.need_memory(
            0, FEWER_THREADS, (20 * lanes + 400) * min(cells, 96**2) + 8000 * self.lines
        )
        codes = np.full(_OUTSIDE + 1, np.nan, np.float32)
        codes[: len(self.logs.names)] = self.logs.codes
        blocks, logged = grid.locate(self.logs.centred.coordinates), classes_of(self.logs.centred)
        blocks[~grid.active.ravel()[blocks]] = -1
        rectangles = cut_into_rectangles(grid, 1)
        cutting = _Cutting(grid, self.brackets, self.proportions)
        with job.holding(cutting):
            for numbers, step in batches(first, count, job):
                ends = self._ends(len(numbers))
                drawn = [
                    self._batch(number, numbers, step.part(ends[number], ends[number + 1]))
                    for number in range(len(self.fields))
                ]
                results = step.part(ends[-2], 1).map(_cut_rectangle, (cutting, drawn), rectangles)
                for level in range(grid.shape[0]):
                    classes = np.full((len(numbers), *grid.shape[1:]), _OUTSIDE, np.int8)
                    for rectangle in (own for own in rectangles if own.level == level):
                        classes[:, rectangle.rows, rectangle.columns] = next(results)
                    here = blocks // cells == level
                    classes.reshape(len(numbers), -1)[:, blocks[here] % cells] = logged[here]
                    for number, member in zip(numbers, classes):
                        yield Band(number - first, level, codes[member])
                next(results, None)
                del drawn, results
