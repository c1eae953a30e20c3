"""Sequential Gaussian simulation. Samples stay where they are, and are not moved to nodes."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..estimation.system import new_system
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_THREADS
from ..runtime.job import IN_TASK, Job, chunks
from ..runtime.messages import LimitError, note
from ..runtime.simd import WIDTH
from ..space.blocks import Band
from ..space.finder import Finder
from .blockcovariance import new_spare, workspace_for
from .draws import SHARING, Draw, draws_of, groups
from .field import Field
from .nodes import Nodes
from .nodesystems import new_systems
from .paths import MAX_MULTIGRIDS, Stage, stages_of, usual_multigrids
from .sequentialkernels import (
    AT_ONCE,
    Known,
    Single,
    Steps,
    Visits,
    Walk,
    find_sources,
    sort_by_distance,
    take_steps,
    weigh_steps,
)

USUAL_NODES, MAX_NODES = 32, 500
MAX_SEQUENTIAL_POINTS = 50_000_000
_MOST_NEIGHBOURS_KEPT = 500_000_000
_MOST_BYTES_AT_ONCE = 500_000_000
_MOST_SCORES = 2**25
_LIGHTER = note("Use turning bands, the discrete Gaussian model, or fewer points a block.")


class Stretch(NamedTuple):
    stage: Stage
    turns: slice


def check_walk(most_nodes: int, multigrids: int | None) -> None:
    if not 1 <= most_nodes <= MAX_NODES or not 0 <= (multigrids or 0) <= MAX_MULTIGRIDS:
        raise LimitError(
            "Use from 1 to {nodes} earlier nodes, and from 1 to {grids} multiple grids.",
            nodes=MAX_NODES,
            grids=MAX_MULTIGRIDS,
        )


def _nearness(field: Field) -> Array:
    """Turns a lag into one whose length follows the model's anisotropy."""
    search = field.model.search(field.grid.dimensions)
    return np.eye(3) if search.is_unlimited else search.axes.matrix()


def _metric(field: Field) -> Array:
    """The same, for lags in the units of `Field.places`."""
    matrix = _nearness(field) @ field.grid.axes.T
    return np.ascontiguousarray(matrix * (field.grid.steps if field.is_discrete else 1))


def _placed(field: Field, nearness: Array, points: Array) -> Array:
    return np.einsum("ij,kj->ik", points - field.grid.corner, nearness, order="C")


def _nearest_samples(
    shared: tuple[Field, Finder, Array, Array], blocks: Array
) -> tuple[Array, Array]:
    field, finder, nearness, samples = shared
    centres = field.grid.centres(blocks)
    found, placed = finder.find(centres), _placed(field, nearness, centres)
    rows = np.zeros((len(blocks), found.counts.max()), np.int32)
    sort_by_distance(
        samples, placed, found.rows, found.counts, np.empty(rows.shape[1] + WIDTH), rows
    )
    return rows, found.counts


def _known(field: Field, blocks: Array, job: Job) -> Known:
    """Each block's samples are found once, for all its points and all realizations."""
    conditions, counts = field.conditions, np.zeros(len(blocks), np.int32)
    if conditions is None:
        return Known(field.places, np.empty(0), np.zeros((len(blocks), 0), np.int32), counts, False)
    if len(blocks) * conditions.finder.most > _MOST_NEIGHBOURS_KEPT:
        raise LimitError(
            "Sequential simulation can't keep {most:,} samples for each of {count:,} blocks. "
            "Lower the most samples to use, or use turning bands.",
            most=conditions.finder.most,
            count=len(blocks),
        )
    finder, nearness = conditions.finder, _nearness(field)
    shared = field, finder, nearness, _placed(field, nearness, conditions.samples.xyz)
    rows = np.zeros((len(blocks), finder.most), np.int32)
    parts = chunks(len(blocks), 8192 if finder.most <= 64 else 2048)
    results = job.map(_nearest_samples, shared, [blocks[part] for part in parts])
    for (found, counted), part in zip(results, parts):
        rows[part, : found.shape[1]], counts[part] = found, counted
    return Known(field.places, conditions.noise, rows, counts, conditions.is_ordinary)


class Sequential:
    """Each node is drawn from its kriging, by the samples and the nearest nodes drawn before it."""

    def __init__(
        self, field: Field, shared_path: bool, multigrids: int | None, most_nodes: int, job: Job
    ) -> None:
        points = field.grid.blocks * math.prod(field.points)
        if points > MAX_SEQUENTIAL_POINTS:
            raise LimitError(
                "Sequential simulation takes a grid of at most {limit:,} points, and this has "
                "{count:,}. Use turning bands, the discrete Gaussian model, or fewer points a "
                "block.",
                limit=MAX_SEQUENTIAL_POINTS,
                count=points,
            )
        check_walk(most_nodes, multigrids)
        self.field, self.shared_path = field, shared_path
        blocks = int(field.grid.active.sum())
        nodes, kept = (
            blocks * math.prod(field.points),
            field.conditions.finder.most if field.conditions else 0,
        )
        # On a large grid a short stretch's nodes lie far apart, and each misses the cache.
        self._longer = int(np.clip(nodes // 2**17, 1, 8))
        self._walk_bytes = 4 * points + 40 * nodes + 2**22 * self._longer
        job.need_memory(
            self._walk_bytes + (32 if shared_path else 16) * nodes + 4 * kept * blocks,
            _LIGHTER,
            2**23 * self._longer,
            user=repr(field.purpose),
        )
        self.nodes, self.metric = Nodes(field), _metric(field)
        self.multigrids = multigrids or usual_multigrids(self.nodes.shape)
        self.stages = stages_of(self.nodes, self.multigrids, self.metric, most_nodes)
        self.known = _known(field, self.nodes.blocks, job)
        self._most_samples = int(self.known.counts.max())
        systems = 8 * WIDTH * max(map(self.capacity, self.stages)) ** 2
        job.need_memory(0, FEWER_THREADS, systems, user="sequential systems")

    def capacity(self, stage: Stage) -> int:
        return stage.most_nodes + self._most_samples + 1

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        """Whole realizations are tasks while every worker can have one. The rest, and those that
        share a path, are cut into stretches of the path. Both ways give the same values.
        """
        is_small = job.slots * self._walk_bytes <= _MOST_BYTES_AT_ONCE or job.executor is not None
        whole = count - count % job.slots if is_small and not self.shared_path else 0
        with job.holding(self):
            numbers = range(first, first + whole)
            for member, levels in enumerate(job.part(0, whole / count).map(_draw, self, numbers)):
                yield from (band._replace(member=member) for band in levels)
            rest = self._by_stretches(first + whole, count - whole, job.part(whole / count, 1))
            yield from (band._replace(member=whole + band.member) for band in rest)

    def _by_stretches(self, first: int, count: int, job: Job) -> Iterator[Band]:
        # A shared path's weights serve as many realizations at once as fit in some 130 MB.
        fitting = job.share * _MOST_SCORES / len(self.nodes)
        lanes = int(np.clip(fitting, 4, 256)) if self.shared_path else 1
        sharing = SHARING if self.shared_path else 1
        if self.shared_path:
            lanes = lanes if self.field.doubt is None else min(lanes, sharing)
            size = 4 * min(count, lanes) * len(self.nodes)
            job.need_memory(size, _LIGHTER, user=f"scores of {self.field.purpose}")
        alike = groups(first, count, first + count if self.field.doubt is None else sharing)
        for numbers in (group[part] for group in alike for part in chunks(len(group), lanes)):
            draws = draws_of(self.field, numbers, sharing)
            step = job.part((numbers.start - first) / count, (numbers.stop - first) / count)
            path, scores = self._under(draws[0].field).walk(numbers, draws, step)
            for lane, (number, draw) in enumerate(zip(numbers, draws)):
                yield from self.levels(number, number - first, path, scores[:, lane], draw)
            del path, scores

    def _under(self, field: Field) -> Sequential:
        """With the same neighbours, and the weights of a drawn model."""
        if field is self.field or field.conditions is None:
            return self
        walker = copy.copy(self)
        walker.field, walker.known = field, self.known._replace(noise=field.conditions.noise)
        return walker

    def levels(
        self, number: int, member: int, path: Array, drawn: Array, draw: Draw
    ) -> Iterator[Band]:
        """Realization `number`, from what its walk drew."""
        return self.nodes.bands(member, path, drawn, draw)

    def route(self, number: int) -> tuple[Array, Array, list[Stretch]]:
        """A realization's path, each node's turn on it, and its stretches."""
        stream = self.field.random("sequential", "path", "shared" if self.shared_path else number)
        path = np.concatenate([stream.permutation(stage.nodes) for stage in self.stages])
        turns = np.full(self.nodes.shape, len(path), np.int32)
        turns.ravel()[self.nodes.cells[path]] = np.arange(len(path), dtype=np.int32)
        stretches, start = [], 0
        for stage in self.stages:
            length = int(np.clip(2**24 // self.capacity(stage) ** 2, 8, 4096)) * self._longer
            parts = chunks(len(stage.nodes), length)
            stretches += [Stretch(stage, slice(start + p.start, start + p.stop)) for p in parts]
            start += len(stage.nodes)
        return path, turns, stretches

    def walk(self, numbers: range, draws: list[Draw], job: Job) -> tuple[Array, Array]:
        """The path, and the scores along it as (node, realization), less their means."""
        field, data = self.field, len(self.known.places)
        path, turns, stretches = self.route(numbers[0])
        flat = np.zeros((data + len(path)) * len(numbers) + AT_ONCE, np.float32)
        scores = flat[:-AT_ONCE].reshape(-1, len(numbers))
        if field.conditions is not None:
            scores[:data] = field.conditions.scores[:, None] - [draw.mean for draw in draws]
        streams = [field.random("sequential", number) for number in numbers]
        for steps, stretch in zip(job.map(weigh, (self, path, turns), stretches), stretches):
            noise = np.array([stream.standard_normal(len(steps.counts)) for stream in streams])
            noise *= [[draw.scale] for draw in draws]
            take_steps(steps, noise, data + stretch.turns.start, np.empty(AT_ONCE), flat)
        return path, scores[data:]


def _draw(simulator: Sequential, number: int) -> list[Band]:
    return list(simulator._by_stretches(number, 1, IN_TASK))


def weigh(shared: tuple[Sequential, Array, Array], stretch: Stretch) -> Steps:
    simulator, path, turns = shared
    field, nodes, known, stage = simulator.field, simulator.nodes, simulator.known, stretch.stage
    # The weights may be found in any order, and in that of the blocks memory is read in runs.
    slots = np.argsort(path[stretch.turns])
    chosen = path[stretch.turns][slots]
    count, capacity = len(chosen), simulator.capacity(stage)
    steps = Steps(
        np.empty((count, capacity), np.int32),
        np.empty((count, capacity)),
        np.empty(count, np.int64),
        np.empty(count),
    )
    visits = Visits(
        nodes.cells[chosen],
        np.ascontiguousarray(nodes.places(chosen)),
        chosen // nodes.per_block,
        slots,
        np.empty((count, stage.most_nodes), np.int16),
    )
    walk = Walk(turns.ravel(), np.array(nodes.shape[::-1]), simulator.metric, *stage[1:])
    find_sources(known, walk, visits, np.empty(stage.most_nodes + WIDTH, np.int64), steps)
    single = Single(
        np.zeros(capacity),
        np.arange(capacity),
        new_spare(capacity),
        new_system(capacity),
        workspace_for(field.blocks, capacity),
    )
    failed = weigh_steps(
        field.structures,
        field.blocks,
        known,
        stage.offsets * nodes.step[:, None],
        visits,
        np.argsort(steps.counts[slots].astype(np.int16), kind="stable"),
        new_systems(int(steps.counts.max()) + 1),
        single,
        steps,
    )
    if failed >= 0:
        raise nodes.unstable_at(int(chosen[failed]))
    return steps
