"""A continuous function through scattered values: a constant plus a weighted sum of distances.

That is the biharmonic spline, or ordinary kriging with a linear variogram. A few thousand points
take one system. More are cut into overlapping boxes whose splines are blended by a partition of
unity. Each box also takes points from all the rest, more thinly the farther they are, so that its
spline is nearly the global one and the seams don't show.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job, chunks
from ...runtime.kernels import kernel
from ...runtime.messages import UnstableError
from ...runtime.tasks import pulse
from ...samples.points import coincident_groups

POINT_BYTES = 1500
MOST_IN_ONE_SYSTEM = 2000
_MOST_INSIDE, _PATCH_POINTS, _KEPT_OUTSIDE = 176, 352, 800
_OVERLAP = 0.12  # of a box's side, beyond each face
_DEEPEST = 90


class Interpolant(NamedTuple):
    """A tree of boxes, measured from `centre`. A leaf's `first_child` is -1."""

    centre: Array
    bounds: Array
    boxes: Array  # (box, low or high, axis), with the overlap
    first_child: Array
    spans: Array  # (box, start or end), in `terms`
    constants: Array
    terms: Array  # rows: x, y, z and weight

    def at(self, points: Array) -> Array:
        values = np.empty(len(points))
        moved = np.ascontiguousarray(points - self.centre)
        for part in chunks(len(points), 2000):
            pulse()
            _blend(self, moved[part], np.zeros(_DEEPEST + 2, np.int64), values[part])
        return values


@kernel
def _weighted_distances(xs: Array, ys: Array, zs: Array, weights: Array, point: Array) -> float:
    x, y, z, total = point[0], point[1], point[2], 0.0
    for i in range(len(xs)):
        dx, dy, dz = xs[i] - x, ys[i] - y, zs[i] - z
        total += weights[i] * math.sqrt(dx * dx + dy * dy + dz * dz)
    return total


@kernel
def _blend(spline: Interpolant, points: Array, stack: Array, values: Array) -> None:
    xs, ys, zs, weights = spline.terms[0], spline.terms[1], spline.terms[2], spline.terms[3]
    for i in range(len(points)):
        total, shares, waiting = 0.0, 0.0, 1
        stack[0] = 0
        while waiting:
            waiting -= 1
            box, share = stack[waiting], 1.0
            for axis in range(3):
                low, high = spline.boxes[box, 0, axis], spline.boxes[box, 1, axis]
                place = min(max(points[i, axis], spline.bounds[0, axis]), spline.bounds[1, axis])
                fade = (high - low) * (2 * _OVERLAP / (1 + 2 * _OVERLAP))
                t = min(max(min(place - low, high - place) / fade, 0.0), 1.0)
                share *= t * t * (3 - 2 * t)
            if share > 0 and spline.first_child[box] >= 0:
                stack[waiting] = spline.first_child[box]
                stack[waiting + 1] = spline.first_child[box] + 1
                waiting += 2
            elif share > 0:
                a, b = spline.spans[box, 0], spline.spans[box, 1]
                own = _weighted_distances(xs[a:b], ys[a:b], zs[a:b], weights[a:b], points[i])
                total += share * (spline.constants[box] + own)
                shares += share
        values[i] = total / shares


def cell_keys(cells: Array) -> Array:
    """One number for each row of three whole numbers, which span less than two million."""
    cells = (cells - cells.min(axis=0)).astype(np.int64)
    return (cells[:, 0] << 42) + (cells[:, 1] << 21) + cells[:, 2]


def _scales(points: Array) -> Array:
    """The side of the largest cube, of a nested set, that each point is chosen to stand for."""
    order = np.random.default_rng(0).permutation(len(points))
    shuffled, scales = (points - points.min(axis=0))[order], np.zeros(len(points))
    side = float(shuffled.max())
    for _ in range(18):
        pulse()
        side /= 2
        chosen = order[np.unique(cell_keys(np.floor(shuffled / side)), return_index=True)[1]]
        scales[chosen] = np.maximum(scales[chosen], side)
        if len(chosen) > 0.9 * len(points):
            break
    return np.maximum(scales, side / 2)


def _widened(box: Array) -> Array:
    return box + _OVERLAP * (box - box[::-1])


def _patches(points: Array, bounds: Array, job: Job) -> tuple[Array, Array, dict[int, Array]]:
    """The boxes, each one's first child, and the points of each leaf's spline."""
    if len(points) <= MOST_IN_ONE_SYSTEM:
        return _widened(bounds)[None], np.array([-1]), {0: np.arange(len(points))}
    squared_scales, columns = _scales(points) ** 2, np.ascontiguousarray(points.T)
    boxes, children, patches = [bounds], [-1], {}
    waiting = [(0, 0, np.arange(len(points)))]
    while waiting:
        job.check()
        number, depth, rows = waiting.pop()
        box, own = boxes[number], columns[:, rows]
        low, high = _widened(box)[:, :, None]
        remoteness = ((own - np.clip(own, low, high)) ** 2).sum(axis=0) / squared_scales[rows]
        inside = int(np.count_nonzero(remoteness == 0))
        is_leaf = inside <= _MOST_INSIDE or depth == _DEEPEST
        kept = max(_PATCH_POINTS, inside) if is_leaf else inside + _KEPT_OUTSIDE
        if kept < len(rows):
            rows = np.sort(rows[np.argpartition(remoteness, kept)[:kept]])
        if is_leaf:
            patches[number] = rows
            continue
        axis, children[number] = np.argmax(box[1] - box[0]), len(boxes)
        for end in (1, 0):
            half = box.copy()
            half[end, axis] = box[:, axis].mean()
            waiting.append((len(boxes), depth + 1, rows))
            boxes.append(half)
            children.append(-1)
    return np.array([_widened(box) for box in boxes]), np.array(children), patches


def _spline(points: Array, values: Array) -> tuple[float, Array]:
    """The constant and the weights. Any large number less the distances is positive definite."""
    from scipy.linalg import lapack
    from scipy.spatial.distance import cdist

    matrix = cdist(points, points)
    level = 2 * float(np.linalg.norm(np.ptp(points, axis=0))) or 1.0
    np.subtract(level, matrix, out=matrix)
    matrix.flat[:: len(points) + 1] += 1e-12 * level
    sides = np.column_stack([values, np.ones(len(points))])
    _, solved, failure = lapack.dposv(matrix.T, sides, lower=1, overwrite_a=1)
    if failure:
        raise UnstableError(
            "The domains can't be interpolated, as some samples are very far from the rest. Check "
            "their coordinates."
        )
    constant = solved[:, 0].sum() / solved[:, 1].sum()
    return constant, constant * solved[:, 1] - solved[:, 0]


def _splines(data: tuple[Array, Array], patches: list[Array]) -> list[tuple[float, Array]]:
    return [_spline(data[0][rows], data[1][rows]) for rows in patches]


def interpolate(points: Array, values: Array, job: Job) -> Interpolant:
    """Through `values` at rows of x, y and z. Coincident ones are averaged."""
    groups = coincident_groups(points)
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    points = points[np.unique(groups, return_index=True)[1]] - centre
    values = np.bincount(groups, values) / np.bincount(groups)
    bounds = np.outer([-1, 1], 1.5 * points.max(axis=0) + 1e-6 * (points.max() or 1))
    boxes, children, patches = _patches(points, bounds, job)
    leaves, rows = list(patches), list(patches.values())
    tasks = [rows[part] for part in chunks(len(rows), 32)]
    solved = [own for task in job.map(_splines, (points, values), tasks) for own in task]
    spans, constants = np.zeros((len(boxes), 2), np.int64), np.zeros(len(boxes))
    ends = np.cumsum([0, *map(len, rows)])
    spans[leaves], constants[leaves] = (
        np.column_stack([ends[:-1], ends[1:]]),
        [c for c, _ in solved],
    )
    terms, every = np.empty((4, ends[-1])), np.concatenate(rows)
    for axis in range(3):
        terms[axis] = points[every, axis]
    terms[3] = np.concatenate([weights for _, weights in solved])
    return Interpolant(centre, bounds, boxes, children.astype(np.int64), spans, constants, terms)
