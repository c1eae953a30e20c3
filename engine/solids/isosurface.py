"""Closed solids around the regions of a lattice, by surface nets (Gibson, 1998).

Each cell that a boundary passes through has one vertex, and each edge between two regions a face
that joins the vertices of its four cells. Both regions get the same face, so solids have no gaps
between them. Faces are cut into triangles that can't cross each other (Ju and Udeshi, 2006).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..runtime.messages import note
from .lattice import OUTSIDE, Lattice, NodeRegions, Regions, evaluated
from .mesh import Mesh

FINER_THAN_FITS = note("Use a coarser resolution, larger blocks or a smaller area.")
_EDGE_BYTES = 900
_CLEARANCE = 0.004  # of a cell, between a vertex and its walls, so that no two vertices coincide


class Pins(NamedTuple):
    """Points that the boundary between two regions must pass through: `pairs` has the two."""

    points: Array
    pairs: Array


NO_PINS = Pins(np.zeros((0, 3)), np.zeros((0, 2), np.int64))


class _Edges(NamedTuple):
    """Those between two regions. `pairs` has the regions of their low and their high node."""

    low: Array
    axes: Array
    pairs: Array
    crossings: Array
    slopes: Array  # how fast the boundary's function changes along each
    is_on_side: Array  # whether the grid's own side is what ends the region


def _pair_codes(pairs: Array) -> Array:
    return (pairs.min(axis=1).astype(np.int64) + 1) * 256 + pairs.max(axis=1)


def _between(lattice: Lattice, regions: Regions, local: Array, pairs: Array, job: Job) -> Array:
    """A function that is positive on the side of the first of each pair, and 0 between the two."""
    points, values = lattice.grid.from_local(local), np.empty(len(local))
    is_outer = pairs.min(axis=1) == OUTSIDE
    signs = np.where(pairs[is_outer, 0] == OUTSIDE, -1, 1)
    values[is_outer] = signs * evaluated(regions.margins, points[is_outer], job)
    inner = np.flatnonzero(~is_outer)
    for part in chunks(len(inner), 200_000):
        depths = evaluated(regions.depths, points[inner[part]], job)
        own = np.take_along_axis(depths, pairs[inner[part]].astype(np.int64), axis=1)
        values[inner[part]] = (own[:, 0] - own[:, 1]) / 2
    return values


def _root(before: Array, after: Array) -> Array:
    """Where a line from `before` at 0 to `after` at 1 is zero."""
    return np.clip(before / np.maximum(before - after, 1e-30), 0, 1)


def _edges(lattice: Lattice, regions: Regions, nodes: NodeRegions, job: Job) -> _Edges:
    labels, strides = nodes.labels, lattice.strides
    each = [np.flatnonzero(labels[:-stride] != labels[stride:]) for stride in strides]
    low, axes = np.concatenate(each), np.repeat(np.arange(3), [len(own) for own in each])
    job.need_memory(_EDGE_BYTES * len(low), FINER_THAN_FITS, user="faces")
    ends, rows = np.column_stack([low, low + strides[axes]]), np.arange(len(low))
    pairs, start = labels[ends], lattice.local(low)
    step, place = lattice.local(ends[:, 1]) - start, lattice.places(low)[rows, axes]
    is_beyond = np.column_stack([place == 0, place == lattice.counts[axes] - 2])
    margins = nodes.margins[ends].astype(float)
    beyond = lattice.grid.from_local(lattice.local(ends[is_beyond]))
    margins[is_beyond] = evaluated(regions.margins, beyond, job)
    is_outer = pairs.min(axis=1, keepdims=True) == OUTSIDE
    before, after = np.where(is_outer, np.abs(margins), nodes.depths[ends]).T
    share = _root(before, -after)
    middle = _between(lattice, regions, start + share[:, None] * step, pairs, job)
    share = np.where(
        middle > 0, share + (1 - share) * _root(middle, -after), share * _root(before, middle)
    )
    # A side of the grid is halfway to the node beyond it.
    is_on_side = (is_beyond & ((margins > 0) | np.column_stack([share < 0.5, share > 0.5]))).any(1)
    share = np.clip(np.where(is_on_side, 0.5, share), 2 * _CLEARANCE, 1 - 2 * _CLEARANCE)
    slopes = (before + after) / step[rows, axes]
    return _Edges(low, axes, pairs, start + share[:, None] * step, slopes, is_on_side)


def _sums(groups: Array, values: Array, count: int) -> Array:
    return np.array([np.bincount(groups, column, count) for column in values.T], float).T


def _vertices(
    lattice: Lattice, regions: Regions, edges: _Edges, cells: Array, quads: Array, job: Job
) -> Array:
    """The mean of each cell's crossings lies inside a curved boundary, and is moved onto it."""
    count, groups, codes = len(cells), quads.ravel(), np.repeat(_pair_codes(edges.pairs), 4)
    vertices = _sums(groups, np.repeat(edges.crossings, 4, axis=0), count)
    vertices /= np.bincount(groups)[:, None]
    normals = np.cross(*(vertices[quads[:, k + 2]] - vertices[quads[:, k]] for k in (0, 1)))
    normals *= np.where(edges.pairs[:, :1] > edges.pairs[:, 1:], 1, -1)
    # Where three regions meet there is no one boundary, unless one of them is the outside.
    least, most = np.full(count, codes.max()), np.zeros(count, np.int64)
    for extremes, order in ((most, np.argsort(codes)), (least, np.argsort(-codes))):
        extremes[groups[order]] = codes[order]
    is_led = (codes < 256) | ((least == most)[groups])
    is_led &= ~np.repeat(edges.is_on_side, 4)
    led, leading = groups[is_led], np.flatnonzero(is_led) // 4
    normals = _sums(led, normals[leading], count)
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    along = np.bincount(led, np.abs(normals[led, edges.axes[leading]]), count)
    slopes = np.bincount(led, edges.slopes[leading], count)
    moved = np.flatnonzero(slopes > 0)
    pairs = np.column_stack([least[moved] % 256, least[moved] // 256 - 1])
    lengths = _between(lattice, regions, vertices[moved], pairs, job) * along[moved] / slopes[moved]
    limit = lattice.spacing.max() / 3
    vertices[moved] += np.clip(lengths, -limit, limit)[:, None] * normals[moved]
    return vertices


def _pin(
    lattice: Lattice, edges: _Edges, cells: Array, quads: Array, pins: Pins, vertices: Array
) -> None:
    """A pin takes its cell's vertex, if its own boundary passes through that cell."""
    local = lattice.grid.to_local(pins.points)
    holding = lattice.cells_of(local)
    numbers = np.minimum(np.searchsorted(cells, holding), len(cells) - 1)
    is_held = np.isin(quads, numbers)
    present = (quads * 65536 + _pair_codes(edges.pairs)[:, None])[is_held]
    is_met = (cells[numbers] == holding) & np.isin(
        numbers * 65536 + _pair_codes(pins.pairs), present
    )
    is_met &= ~np.isin(numbers, quads[edges.pairs.min(axis=1) == OUTSIDE])
    vertices[numbers[is_met]] = local[is_met]


def _saddles(lattice: Lattice, labels: Array, edges: _Edges, sides: Array) -> tuple[Array, Array]:
    """A region on opposite corners of a cell's wall would have four faces along one edge.

    So those corners are joined, and the other two cut off by a vertex each. This gives the number
    of such a vertex, or -1, for each side of each face; and the vertices. The smaller region is
    the one joined, which keeps a thin dyke whole.
    """
    low, high = edges.low[:, None], (edges.low + lattice.strides[edges.axes])[:, None]
    a, b, c, d = labels[low], labels[high], labels[high + sides], labels[low + sides]
    is_saddle = (b != c) & (c != d) & (d != a) & ((a == c) | (b == d))
    sizes = np.append(np.bincount(edges.pairs.ravel() + 1)[1:], 0)
    sizes[:-1] = [np.count_nonzero(labels == label) for label in range(len(sizes) - 1)]
    sizes[OUTSIDE] = len(labels)
    ranks = np.argsort(np.argsort(sizes, kind="stable"))
    is_high_cut = (a == c) & ((b != d) | (ranks[a] < ranks[b]))
    cut, facing = np.where(is_high_cut, high, low), np.where(is_high_cut, low, high) + sides
    keys, numbers = np.unique((cut * len(labels) + facing)[is_saddle], return_inverse=True)
    extra = np.full(sides.shape, -1)
    extra[is_saddle] = numbers
    return extra, _sums(numbers, edges.crossings[np.nonzero(is_saddle)[0]], len(keys)) / 2


def _can_split(corners: Array, low: Array, high: Array) -> Array:
    """Whether the triangles on the diagonal from the first corner both pass between the nodes."""
    is_fit = np.ones(len(low), bool)
    for k in (1, 2):
        normals = np.cross(corners[:, k] - corners[:, 0], corners[:, k + 1] - corners[:, 0])
        below, above = (np.einsum("nd,nd->n", normals, end - corners[:, 0]) for end in (low, high))
        is_fit &= (below < 0) & (above > 0)
    return is_fit


def _triangles(
    lattice: Lattice, edges: _Edges, quads: Array, extra: Array, vertices: Array
) -> tuple[Array, Array, Array]:
    """The vertices, the triangles, which face their edge's high node, and each one's edge."""
    low, high = lattice.local(edges.low), lattice.local(edges.low + lattice.strides[edges.axes])
    corners = vertices[quads]
    first, second = (np.linalg.norm(corners[:, k] - corners[:, k + 2], axis=1) for k in (0, 1))
    turned, is_left = np.roll(quads, -1, axis=1), (extra < 0).all(axis=1)
    is_fan, triangles, owners = ~is_left, [], []
    for is_turned in (second < first, second >= first):
        rows = np.flatnonzero(is_left)
        own = np.where(is_turned[rows, None], turned[rows], quads[rows])
        is_fit = _can_split(vertices[own], low[rows], high[rows])
        triangles += [own[is_fit][:, [0, 1, 2]], own[is_fit][:, [0, 2, 3]]]
        owners += [rows[is_fit]] * 2
        is_left[rows[is_fit]] = False
    fans = np.flatnonzero(is_fan | is_left)
    hubs, rows = np.repeat(len(vertices) + np.arange(len(fans)), 4), np.repeat(fans, 4)
    start, via, end = quads[fans].ravel(), extra[fans].ravel(), turned[fans].ravel()
    triangles += [
        np.column_stack([hubs, start, np.where(via < 0, end, via)]),
        np.column_stack([hubs, via, end])[via >= 0],
    ]
    owners += [rows, rows[via >= 0]]
    return np.vstack([vertices, edges.crossings[fans]]), np.vstack(triangles), np.hstack(owners)


def enclose(
    lattice: Lattice,
    regions: Regions,
    nodes: NodeRegions,
    names: Sequence[str],
    job: Job,
    pins: Pins = NO_PINS,
) -> list[Mesh]:
    """A solid around each of the first regions, which have `names`, unless it holds no node."""
    edges = _edges(lattice, regions, nodes, job)
    if not len(edges.low):
        return []
    job.advance(0.4)
    u, w = (lattice.strides[(edges.axes + turn) % 3] for turn in (1, 2))
    around = edges.low[:, None] - np.column_stack([u + w, w, 0 * u, u])  # anticlockwise
    cells, quads = np.unique(around.ravel(), return_inverse=True)
    quads = quads.reshape(-1, 4)
    vertices = _vertices(lattice, regions, edges, cells, quads, job)
    job.advance(0.7)
    _pin(lattice, edges, cells, quads, pins, vertices)
    low, high = lattice.local(cells), lattice.local(cells + lattice.strides.sum())
    vertices = np.clip(vertices, low + _CLEARANCE * (high - low), high - _CLEARANCE * (high - low))
    vertices = np.clip(vertices, 0, lattice.grid.steps * lattice.grid.shape[::-1])
    side = np.flatnonzero(edges.is_on_side)
    axes = edges.axes[side, None]
    vertices[quads[side], axes] = edges.crossings[side[:, None], axes]
    extra, more = _saddles(lattice, nodes.labels, edges, np.column_stack([-w, u, w, -u]))
    extra[extra >= 0] += len(vertices)
    job.advance(0.8)
    vertices, triangles, owners = _triangles(
        lattice, edges, quads, extra, np.vstack([vertices, more])
    )
    vertices, pairs, solids = lattice.grid.from_local(vertices), edges.pairs[owners], []
    for label, name in enumerate(names):
        job.check()
        own = np.vstack([triangles[pairs[:, 0] == label], triangles[pairs[:, 1] == label, ::-1]])
        is_used = np.zeros(len(vertices), bool)
        is_used[own] = True
        if len(own):
            solids.append(Mesh(vertices[is_used], (np.cumsum(is_used) - 1)[own], name))
    return solids
