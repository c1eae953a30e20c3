"""An octree over points, laid out so that a node's contents are tested a pack at a time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel
from ..runtime.simd import WIDTH

LEAF_POINTS = 48


class Octree(NamedTuple):
    """Its entries are the points, in depth-first order, and then the nodes, from the root on.

    A node holds a run of entries: its points, or its children from the last to the first.
    """

    source: Array  # each point's row in the input
    rank: Array  # breaks ties of distance
    boxes: Array  # (6, entries and a pack): the lowest x, y, z, then the highest
    spans: Array  # (nodes, 2): the first entry that each holds, and their end


def build_octree(points: Array, order: Array) -> Octree:
    """`order` lists the rows by rank. The tree depends on it, and not on the rows' own order."""
    count = len(points)
    ranked = np.ascontiguousarray(points[order])
    rank = np.arange(count)
    # Every branch has two children or more, so there are under 2n nodes.
    boxes = np.empty((2 * count, 6))
    spans = np.empty((2 * count, 3), np.int64)  # the first point, their end, and the parent
    spare = np.empty((2, count), np.int64)
    pending = np.empty((count + 8, 3), np.int64)
    nodes = _split(ranked, rank, boxes, spans, spare, pending, np.empty(9, np.int64))
    made = np.lexsort((-np.arange(nodes), spans[:nodes, 2]))
    children = np.searchsorted(spans[made, 2], np.column_stack([made, made + 1]))
    held = np.where(children[:, :1] < children[:, 1:], count + children, spans[made, :2])
    entries = np.zeros((6, count + nodes + WIDTH))
    entries[:3, :count] = entries[3:, :count] = ranked[rank].T
    entries[:, count:-WIDTH] = boxes[made].T
    return Octree(order[rank], rank, entries, held)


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
    pending[0, 0], pending[0, 1], pending[0, 2] = 0, len(rows), -1
    waiting, nodes = 1, 0
    while waiting:
        waiting -= 1
        start, end = pending[waiting, 0], pending[waiting, 1]
        box = boxes[nodes]
        spans[nodes, 0], spans[nodes, 1], spans[nodes, 2] = start, end, pending[waiting, 2]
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
                pending[waiting, 2] = nodes - 1
                waiting += 1
        for i in range(start, end):
            rows[start + ends[spare[1, i]]] = spare[0, i]
            ends[spare[1, i]] += 1
    return nodes
