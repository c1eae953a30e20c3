"""An octree over points, laid out so that it is walked with no stack."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel

LEAF_POINTS = 48


class Octree(NamedTuple):
    """Nodes are in depth-first order, so a node's first child is the next node."""

    points: Array  # (3, n), in the tree's order
    source: Array  # each point's row in the input
    rank: Array  # breaks ties of distance
    boxes: Array  # (nodes, 6): the lowest x, y, z, then the highest
    spans: Array  # (nodes, 3): first point, end of points, and the node after this branch


def build_octree(points: Array, order: Array) -> Octree:
    """`order` lists the rows by rank. The tree depends on it, and not on the rows' own order."""
    count = len(points)
    ranked = np.ascontiguousarray(points[order])
    rank = np.arange(count)
    # Every branch has two children or more, so there are under 2n nodes.
    boxes = np.empty((2 * count, 6))
    spans = np.empty((2 * count, 3), np.int64)
    spare = np.empty((2, count), np.int64)
    pending = np.empty((count + 8, 2), np.int64)
    nodes = _split(ranked, rank, boxes, spans, spare, pending, np.empty(9, np.int64))
    spans = spans[:nodes].copy()
    spans[:, 2] = np.searchsorted(spans[:, 0], spans[:, 1])
    return Octree(
        np.ascontiguousarray(ranked[rank].T), order[rank], rank, boxes[:nodes].copy(), spans
    )


@exact_kernel
def _split(
    points: Array,
    rows: Array,
    boxes: Array,
    spans: Array,
    spare: Array,
    pending: Array,
    ends: Array,
) -> int:
    pending[0, 0], pending[0, 1] = 0, len(rows)
    waiting, nodes = 1, 0
    while waiting:
        waiting -= 1
        start, end = pending[waiting, 0], pending[waiting, 1]
        box = boxes[nodes]
        spans[nodes, 0], spans[nodes, 1] = start, end
        nodes += 1
        longest = 0.0
        for axis in range(3):
            low = high = points[rows[start], axis]
            for i in range(start, end):
                low, high = min(low, points[rows[i], axis]), max(high, points[rows[i], axis])
            box[axis], box[axis + 3] = low, high
            longest = max(longest, high - low)
        if end - start <= LEAF_POINTS:
            continue
        for octant in range(9):
            ends[octant] = 0
        for i in range(start, end):
            octant = 0
            for axis in range(3):
                # Leaving short sides uncut keeps the nodes of flat or long data near to cubes.
                side = box[axis + 3] - box[axis]
                if 2 * side > longest and points[rows[i], axis] > box[axis] + side / 2:
                    octant += 1 << axis
            spare[0, i], spare[1, i] = rows[i], octant
            ends[octant + 1] += 1
        if ends[1] == end - start:  # the points coincide
            continue
        for octant in range(8):
            ends[octant + 1] += ends[octant]
        for octant in range(7, -1, -1):
            if ends[octant + 1] > ends[octant]:
                pending[waiting, 0] = start + ends[octant]
                pending[waiting, 1] = start + ends[octant + 1]
                waiting += 1
        for i in range(start, end):
            rows[start + ends[spare[1, i]]] = spare[0, i]
            ends[spare[1, i]] += 1
    return nodes
