"""Random paths over multiple grids, and the order in which a node looks for earlier ones."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.simd import WIDTH
from .nodes import Nodes

MAX_MULTIGRIDS = 12
_LONGEST_SPIRAL = 4096


class Stage(NamedTuple):
    """The nodes that one of the multiple grids adds, and its offsets from the nearest on."""

    nodes: Array
    offsets: Array  # (3, offsets and a pack), in cells along x, y and z
    shifts: Array  # the same, in the flat lattice
    distances: Array  # squared
    most_nodes: int


def usual_multigrids(shape: tuple[int, ...]) -> int:
    """Enough for the coarsest to have at most 8 nodes a side."""
    return min(max(math.ceil(math.log2(max(shape) / 8)), 0) + 1, MAX_MULTIGRIDS)


def _spiral(shape: tuple[int, ...], stride: int, metric: Array) -> tuple[Array, Array, Array]:
    """`metric` turns an offset in cells into one whose length is its distance."""
    most = (np.array(shape[::-1]) - 1) // stride
    lengths = np.where(most > 0, np.linalg.norm(metric, axis=0), np.inf)
    radius, halves = lengths.min(), np.zeros(3, np.int64)
    while (halves < most).any() and np.prod(2 * halves + 1) < 8 * _LONGEST_SPIRAL:
        halves = np.minimum(np.ceil(radius / lengths), most).astype(np.int64)
        radius *= 1.2
    offsets = stride * (np.indices(tuple(2 * halves + 1)).reshape(3, -1).T - halves)
    distances = np.einsum("ij,kj->ik", offsets, metric) ** 2
    distances = distances.sum(axis=1)
    nearest = np.argsort(distances, kind="stable")[1 : _LONGEST_SPIRAL + 1]
    offsets = np.vstack([offsets[nearest], np.tile(shape[::-1], (WIDTH, 1))])  # those lead outside
    shifts = offsets @ (1, shape[2], shape[2] * shape[1])
    return np.ascontiguousarray(offsets.T, float), shifts.astype(np.int64), distances[nearest]


def stages_of(nodes: Nodes, multigrids: int, metric: Array, most_nodes: int) -> list[Stage]:
    """From the coarsest grid to the finest, each twice as dense as the one before.

    The coarse grids have few nodes and set the long lags, so they take twice the neighbours.
    """
    left, stages = nodes.free().astype(np.int32), []
    for grade in reversed(range(multigrids)):
        stride = 2**grade
        is_on = np.zeros(nodes.shape, bool)
        is_on[::stride, ::stride, ::stride] = True
        chosen = is_on.ravel()[nodes.cells[left]]
        spiral = _spiral(nodes.shape, stride, metric * nodes.step)
        stages.append(Stage(left[chosen], *spiral, most_nodes * (2 if grade else 1)))
        left = left[~chosen]
    return stages
