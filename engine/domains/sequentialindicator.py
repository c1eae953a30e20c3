"""Sequential indicator simulation: each node's class is drawn from its kriged probabilities."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..gaussian.draws import Draw
from ..gaussian.field import Field, cells_of
from ..gaussian.sequential import Sequential, Stretch, weigh
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_THREADS
from ..runtime.job import Job
from ..runtime.kernels import exact_kernel
from ..runtime.tasks import pulse
from ..samples.normalscores import ScoreTable
from ..space.blocks import Band
from ..variogram.model import Model
from .proportions import Proportions

USUAL_NODES = 16


class Walking(NamedTuple):
    """How the nodes are visited. With no `multigrids`, there are enough to span the grid."""

    shared_path: bool = False
    multigrids: int | None = None
    nodes: int = USUAL_NODES


class Weighed(NamedTuple):
    """For each node of a stretch, its neighbours' rows, and their weights under each model."""

    sources: Array
    counts: Array
    weights: Array  # (model, node, neighbour)


class Coding(NamedTuple):
    """Indicator k is of class k, or if `is_ordered` of the classes up to k."""

    means: Array  # (row, indicator)
    model_of: Array  # each indicator's
    is_ordered: bool


@exact_kernel
def correct_order(is_ordered: bool, estimates: Array, cumulative: Array) -> float:
    """Turn kriged indicators into a distribution function, and return the largest change.

    Thresholds take the mean of an upward and a downward pass. Categories are scaled to sum to 1,
    after negative ones are set to 0; if none is above 0 the result is all 0.
    """
    count, change, total = len(estimates), 0.0, 0.0
    if is_ordered:
        for k in range(count):
            total = min(max(total, estimates[k]), 1.0)
            cumulative[k] = total
        total = 1.0
        for k in range(count - 1, -1, -1):
            total = max(min(total, estimates[k]), 0.0)
            cumulative[k] = (cumulative[k] + total) / 2
            change = max(change, abs(cumulative[k] - estimates[k]))
        return change
    for k in range(count):
        total += max(estimates[k], 0.0)
        cumulative[k] = total
    for k in range(count):
        cumulative[k] /= max(total, 1e-300)
        change = max(change, abs(max(estimates[k], 0.0) / max(total, 1e-300) - estimates[k]))
    return change


@exact_kernel
def _draw_classes(
    steps: Weighed,
    coding: Coding,
    rows: Array,
    draws: Array,
    start: int,
    room: Array,
    classes: Array,
) -> None:
    """Fill the rows of `classes` from `start`, with a column for each realization.

    `rows` are the samples' and the nodes' in `coding.means`. The last row of `room` gathers how
    many distributions were corrected, and by how much.
    """
    means, count = coding.means, coding.means.shape[1]
    base, estimates, cumulative, corrected = room[0], room[1][:count], room[2], room[3]
    for node in range(len(steps.counts)):
        sources, own = steps.sources[node], means[rows[start + node]]
        for k in range(count):
            weights, total = steps.weights[coding.model_of[k], node], np.float64(own[k])
            for i in range(steps.counts[node]):
                total -= weights[i] * means[rows[sources[i]], k]
            base[k] = total
        for lane in range(len(draws)):
            for k in range(count):
                estimates[k] = base[k]
            for i in range(steps.counts[node]):
                found = np.int64(classes[sources[i], lane])
                for k in range(found, count if coding.is_ordered else found + 1):
                    estimates[k] += steps.weights[coding.model_of[k], node, i]
            if not coding.is_ordered:
                for k in range(count):
                    if own[k] == 0:
                        estimates[k] = 0.0
            change = correct_order(coding.is_ordered, estimates, cumulative)
            if not coding.is_ordered and cumulative[count - 1] == 0:
                for k in range(count):
                    estimates[k] = own[k]
                correct_order(False, estimates, cumulative)
            if change > 1e-6:
                corrected[0] += 1
                corrected[1] += change
            drawn = 0
            for k in range(count if coding.is_ordered else count - 1):
                drawn += draws[lane, node] >= cumulative[k]
            classes[start + node, lane] = drawn


def _weigh_all(shared: tuple[list[Sequential], Array, Array], stretch: Stretch) -> Weighed:
    walkers, path, turns = shared
    weights = []
    for walker in walkers:
        pulse()
        steps = weigh((walker, path, turns), stretch)
        weights.append(steps.weights)
    return Weighed(steps.sources, steps.counts, np.array(weights))


@dataclass(frozen=True, eq=False)
class Histogram:
    """Within a class, grades follow the declustered samples. `edges` are cumulative shares."""

    table: ScoreTable
    edges: Array
    thresholds: Array

    def grades(self, classes: Array, draws: Array) -> Array:
        from scipy.special import ndtri

        shares = self.edges[classes] + draws * np.diff(self.edges)[classes]
        limits = np.concatenate([[-np.inf], self.thresholds, [np.inf]])
        # A class holds its lower threshold and not its upper one, even as Float32.
        highest = limits[1:] - 1e-6 * np.abs(np.nan_to_num(limits[1:], posinf=0))
        grades = self.table.back(ndtri(np.clip(shares, 1e-16, 1 - 1e-16)))
        return np.clip(grades, limits[classes], highest[classes])


class IndicatorWalk(Sequential):
    """The conditions' scores are classes. `outcome` is their codes, or the grades' histogram.

    All the models share one search and one path, which follow the field's own model.
    """

    def __init__(
        self,
        field: Field,
        models: Sequence[Model],
        proportions: Proportions,
        outcome: Array | Histogram,
        walking: Walking,
        job: Job,
    ) -> None:
        super().__init__(field, *walking, job)
        self.proportions, self.outcome = proportions, outcome
        self._models = list(dict.fromkeys(models))
        is_ordered = isinstance(outcome, Histogram)
        means = np.cumsum(proportions.flat, axis=1)[:, :-1] if is_ordered else proportions.flat
        places = np.array([self._models.index(model) for model in models])
        self._coding = Coding(np.ascontiguousarray(means, np.float32), places, is_ordered)
        self._longer = max(self._longer // len(self._models), 1)
        # Each task holds its weights twice over, and as many tasks again wait to be used.
        job.need_memory(0, FEWER_THREADS, 8e6 * self._longer * len(self._models), user="indicators")

    def _rows(self, path: Array) -> Array:
        """The samples' and the nodes' places in the table of proportions."""
        grid, conditions = self.field.grid, self.field.conditions
        if self.proportions.is_uniform or conditions is None:
            return np.zeros(len(self.known.places) + len(path), np.int32)
        blocks = self.nodes.blocks[path // self.nodes.per_block]
        cells = np.column_stack(np.unravel_index(blocks, grid.shape)[::-1])
        logged = cells_of(grid, conditions.samples.coordinates)
        return np.concatenate(
            [self.proportions.rows(own) for own in (logged, cells)], dtype=np.int32
        )

    def _walked(self, numbers: range, job: Job) -> tuple[Array, Array, Array]:
        field, data = self.field, len(self.known.places)
        path, turns, stretches = self.route(numbers[0])
        classes = np.zeros((data + len(path), len(numbers)), np.int8)
        if field.conditions is not None:
            classes[:data] = field.conditions.scores[:, None]
        walkers: list[Sequential] = [copy.copy(self) for _ in self._models]
        for walker, model in zip(walkers, self._models):
            walker.field = replace(field, model=model)
        rows, room = self._rows(path), np.zeros((4, len(self._coding.model_of) + 1))
        streams = [field.random("sequential", number) for number in numbers]
        for steps, stretch in zip(
            job.map(_weigh_all, (walkers, path, turns), stretches), stretches
        ):
            draws = np.array([stream.random(len(steps.counts)) for stream in streams])
            start = data + stretch.turns.start
            _draw_classes(steps, self._coding, rows, draws, start, room, classes)
        return path, classes[data:], room[3]

    def walk(self, numbers: range, draws: list[Draw], job: Job) -> tuple[Array, Array]:
        return self._walked(numbers, job)[:2]

    def corrections(self, number: int, job: Job) -> tuple[float, float]:
        """The share of a realization's nodes that broke the order relations, and the mean of
        their largest change in a probability.
        """
        path, _, (count, total, *_) = self._walked(range(number, number + 1), job)
        return float(count / max(len(path), 1)), float(total / max(count, 1))

    def levels(
        self, number: int, member: int, path: Array, drawn: Array, draw: Draw
    ) -> Iterator[Band]:
        values = np.zeros(len(self.nodes))
        if isinstance(self.outcome, Histogram):
            draws = self.field.random("within classes", number).random(len(path))
            values[path] = self.outcome.grades(drawn, draws)
        else:
            values[path] = self.outcome[drawn]
        return self.nodes.averaged(member, values)
