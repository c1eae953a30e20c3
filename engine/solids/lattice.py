"""Which region each node of a lattice is in, found by following the regions' boundaries."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..space.grid import Grid

OUTSIDE = -1
NODE_BYTES = 16
_STRIDE = 4  # between the nodes that are tried before any boundary is known
_POINTS_AT_ONCE = 20_000


class Regions(NamedTuple):
    """Space cut into regions, by two continuous functions of rows of x, y and z.

    `depths` has a column for each region, and a point is in that of the largest, which alone is
    above zero. Where `margins` is not above zero, it is in none.
    """

    depths: Callable[[Array], Array]
    margins: Callable[[Array], Array]


def _call(function: Callable[[Array], Array], points: Array) -> Array:
    return function(points)


def evaluated(function: Callable[[Array], Array], points: Array, job: Job) -> Array:
    """A function of points, on the job's threads if they are many. It leaves the progress."""
    job.check()
    if len(points) <= _POINTS_AT_ONCE:
        return function(points)
    parts = [points[part] for part in chunks(len(points), _POINTS_AT_ONCE)]
    return np.concatenate(
        list(Job(job.threads, None, job.is_cancelled).map(_call, function, parts))
    )


@dataclass(frozen=True, eq=False)
class Lattice:
    """Nodes at the centres of a grid's blocks, and between them: `splits` to a block's side.

    One more layer of nodes lies all around, outside the grid. A node goes by its flat number, with
    x changing fastest, and a cell by its lowest node.
    """

    grid: Grid
    splits: tuple[int, ...] = (1, 1, 1)

    @property
    def spacing(self) -> Array:
        return self.grid.steps / self.splits

    @property
    def counts(self) -> Array:
        splits = np.array(self.splits)
        return (np.array(self.grid.shape[::-1]) - 1) * splits + 2 * ((splits - 1) // 2) + 3

    @property
    def nodes(self) -> int:
        return math.prod(self.counts.tolist())

    @property
    def strides(self) -> Array:
        return np.cumprod([1, *self.counts[:2]])

    def ticks(self, axis: int) -> Array:
        """The nodes' distances from the grid's origin. The outer two mirror their neighbours."""
        side, count = self.grid.steps[axis], self.counts[axis]
        steps = np.arange(count) - 1 - (self.splits[axis] - 1) // 2
        ticks = side / 2 + steps * self.spacing[axis]
        ticks[[0, -1]] = -ticks[1], side * self.grid.shape[2 - axis] + ticks[1]
        return ticks

    def places(self, nodes: Array) -> Array:
        return np.column_stack(np.unravel_index(nodes, tuple(self.counts[::-1]))[::-1])

    def local(self, nodes: Array) -> Array:
        places = self.places(nodes)
        return np.column_stack([self.ticks(axis)[places[:, axis]] for axis in range(3)])

    def cells_of(self, local: Array) -> Array:
        """The cell that holds each point, or the nearest."""
        places = [np.searchsorted(self.ticks(axis)[1:-1], local[:, axis]) for axis in range(3)]
        return np.column_stack(places) @ self.strides

    def at_centres(self, values: Array) -> Array:
        """Of a value for each node, those at the blocks' centres, as (level, row, column)."""
        parts = [slice(1 + (split - 1) // 2, -1, split) for split in self.splits[::-1]]
        return values.reshape(self.counts[::-1])[tuple(parts)]


class NodeRegions(NamedTuple):
    """Each node's region or OUTSIDE. Its depth and margin hold only beside another region."""

    labels: Array
    depths: Array
    margins: Array


def label_nodes(lattice: Lattice, regions: Regions, seeds: Array, job: Job) -> NodeRegions:
    """Try a few nodes and those around `seeds`, guess the rest, and try each beside a boundary.

    Only a body that holds none of the first nodes is missed, so a seed is put in each small one.
    """
    shape, strides = tuple(lattice.counts[::-1]), lattice.strides
    found = NodeRegions(
        np.full(lattice.nodes, OUTSIDE, np.int8), *np.zeros((2, lattice.nodes), np.float32)
    )
    is_known, inner = np.ones(shape, bool), (slice(1, -1),) * 3
    is_known[inner] = False
    known, labels = is_known.ravel(), found.labels.reshape(shape)

    def region_of(points: Array) -> Array:
        answer = np.zeros((len(points), 3), np.float32)
        answer[:, 0], margins = OUTSIDE, regions.margins(points)
        depths = regions.depths(points[margins > 0])
        answer[margins > 0, :2] = np.column_stack([depths.argmax(axis=1), depths.max(axis=1)])
        answer[:, 2] = margins
        return answer

    def try_nodes(nodes: Array) -> None:
        for part in chunks(len(nodes), 20 * _POINTS_AT_ONCE):
            points = lattice.grid.from_local(lattice.local(nodes[part]))
            for values, column in zip(found, evaluated(region_of, points, job).T):
                values[nodes[part]] = column
        known[nodes] = True

    nearest = [
        1 + np.minimum(np.round(np.arange(count - 2) / _STRIDE).astype(int) * _STRIDE, count - 3)
        for count in shape
    ]
    try_nodes(np.ravel_multi_index(np.ix_(*map(np.unique, nearest)), shape).ravel())
    labels[inner] = labels[np.ix_(*nearest)]
    job.advance(0.1)
    corners = np.array(list(np.ndindex(2, 2, 2))) @ strides
    is_wanted = np.zeros(lattice.nodes, bool)
    is_wanted[lattice.cells_of(lattice.grid.to_local(seeds))[:, None] + corners] = True
    for stride in strides:
        differs = found.labels[stride:] != found.labels[:-stride]
        is_wanted[stride:] |= differs
        is_wanted[:-stride] |= differs
    nodes, rounds = np.flatnonzero(is_wanted & ~known), 0
    while len(nodes):
        try_nodes(nodes)
        around = nodes[:, None] + np.append(strides, -strides)
        nodes = np.unique(
            around[~known[around] & (found.labels[around] != found.labels[nodes, None])]
        )
        rounds += 1
        job.advance(1 - 0.9 * 0.6**rounds)
    return found
