"""The exact part of each block that a solid fills.

A solid is the ground under its roofs, less that under its floors. So each face is cut at the
blocks' sides, and each piece adds or takes away the volume beneath it. No wall is too steep and
no vein too thin for that. Where roofs and floors don't cancel, at a gap or where the solid
crosses itself, that column of blocks is measured along vertical lines instead.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.kernels import exact_kernel
from ..runtime.tasks import pulse
from ..space.grid import Grid
from .crossings import extents
from .interior import Interior
from .probing import probed_columns

ROUNDING = 1e-6  # of a block
_MOST_PIECES = 2_000_000  # between two looks at whether the job is cancelled


class Shares(NamedTuple):
    """The blocks that a solid enters, by flat index and in order, and the part of each."""

    blocks: Array
    parts: Array


@exact_kernel
def _slice(shapes: Array, source: int, count: int, axis: int, low: float, high: float) -> int:
    """Keep the part of a convex shape between two planes, as the next shape. Counts its corners."""
    kept = 0
    for start in range(count):
        end = start + 1 if start + 1 < count else 0
        a, b = shapes[source, start, axis], shapes[source, end, axis]
        if low <= a <= high:
            for own in range(3):
                shapes[source + 1, kept, own] = shapes[source, start, own]
            kept += 1
        for plane in (low, high) if a < b else (high, low):
            if a < plane < b or b < plane < a:
                part = (plane - a) / (b - a)
                for own in range(3):
                    first = shapes[source, start, own]
                    shapes[source + 1, kept, own] = first + part * (
                        shapes[source, end, own] - first
                    )
                shapes[source + 1, kept, axis] = plane
                kept += 1
    return kept


@exact_kernel
def _reach(
    shapes: Array, shape: int, count: int, axis: int, least: int, most: int
) -> tuple[int, int]:
    """The range of blocks that a shape enters along an axis. `least` and `most` have no far end."""
    if count < 3:
        return 0, 0
    low, high = np.inf, -np.inf
    for corner in range(count):
        low, high = min(low, shapes[shape, corner, axis]), max(high, shapes[shape, corner, axis])
    first = math.floor(min(max(low, least), most))
    return first, max(math.ceil(min(max(high, least), most + 1)), first + 1)


@exact_kernel
def _add_faces(corners: Array, signs: Array, shapes: Array, changes: Array) -> None:
    """`corners` are in blocks. `changes` are from the level above, and begin below the grid."""
    levels, rows, columns = changes.shape[0] - 1, changes.shape[1], changes.shape[2]
    for face in range(len(corners)):
        for corner in range(3):
            for axis in range(3):
                shapes[0, corner, axis] = corners[face, corner, axis]
        south, north = _reach(shapes, 0, 3, 1, 0, rows - 1)
        for row in range(south, north):
            in_row = _slice(shapes, 0, 3, 1, float(row), row + 1.0)
            west, east = _reach(shapes, 1, in_row, 0, 0, columns - 1)
            for column in range(west, east):
                in_column = _slice(shapes, 1, in_row, 0, float(column), column + 1.0)
                bottom, top = _reach(shapes, 2, in_column, 2, -1, levels)
                for level in range(bottom, top):
                    piece, count = 2, in_column
                    if top - bottom > 1:
                        low = float(level) if level >= 0 else -np.inf
                        high = level + 1.0 if level < levels else np.inf
                        piece, count = 3, _slice(shapes, 2, in_column, 2, low, high)
                    x, y, z = shapes[piece, 0, 0], shapes[piece, 0, 1], shapes[piece, 0, 2]
                    area, volume = 0.0, 0.0
                    for b in range(1, count - 1):
                        own = (shapes[piece, b, 0] - x) * (shapes[piece, b + 1, 1] - y)
                        own = abs(own - (shapes[piece, b, 1] - y) * (shapes[piece, b + 1, 0] - x))
                        middle = (z + shapes[piece, b, 2] + shapes[piece, b + 1, 2]) / 3
                        area += own / 2
                        volume += own / 2 * (middle - level)
                    if 0 <= level < levels:
                        changes[level + 1, row, column] += signs[face] * volume
                        area -= volume
                    changes[max(level, 0), row, column] += signs[face] * area


def _in_blocks(grid: Grid, points: Array) -> Array:
    """With no matrix product, which is slow inside QGIS and may round one vertex two ways."""
    x, y, z = (points[..., axis] - grid.corner[axis] for axis in range(3))
    (cosine, _, _), (sine, _, _), _ = grid.axes
    along = x * cosine - y * sine, x * sine + y * cosine, z
    return np.stack([own / step for own, step in zip(along, grid.steps)], axis=-1)


def reach_of(interior: Interior, grid: Grid) -> tuple[Array, Array]:
    """The corners of a box around a solid, in blocks from the grid's origin."""
    axes = _in_blocks(grid, interior.mesh.vertices).T
    return np.array([axis.min() for axis in axes]), np.array([axis.max() for axis in axes])


def _filled(interior: Interior, grid: Grid, first: Array, count: Array) -> Array:
    """A window of the grid, after a level that holds what failed to cancel in each column."""
    corners, signs = interior.index.corners, interior.facing
    changes, shapes = np.zeros((count[2] + 1, count[1], count[0])), np.zeros((4, 24, 3))
    for part in chunks(len(corners), 50_000):
        pulse(part.start / len(corners))
        own = _in_blocks(grid, corners[part]) - first
        low, high = extents(own)
        x, y, z = (np.minimum(high - low, count) + 1).T
        ends = np.flatnonzero(np.diff(np.cumsum(x * y + (x + y) * z) // _MOST_PIECES)) + 1
        for faces, facing in zip(np.split(own, ends), np.split(signs[part], ends)):
            pulse()
            _add_faces(faces, facing, shapes, changes)
    for level in range(count[2], 0, -1):
        changes[level - 1] += changes[level]
    return changes


def shares_of(interior: Interior, grid: Grid, reach: tuple[Array, Array]) -> Shares:
    first = np.clip(np.floor(reach[0]), 0, grid.count).astype(int)
    count = np.clip(np.ceil(reach[1]), 0, grid.count).astype(int) - first
    if not count.all():
        return Shares(np.empty(0, np.int64), np.empty(0))
    levels, rows, columns = (first[axis] + np.arange(count[axis]) for axis in (2, 1, 0))
    cells = (rows[:, None] * grid.count[0] + columns).ravel()
    filled = _filled(interior, grid, first, count).reshape(-1, len(cells))
    worst = np.maximum(np.abs(filled[0]), np.maximum(-filled.min(axis=0), filled.max(axis=0) - 1))
    unsound = np.flatnonzero(worst > ROUNDING)
    filled[1:, unsound] = probed_columns(interior, grid, cells[unsound])[levels]
    entered = filled[1:] > ROUNDING
    blocks = [cells[own] + level * math.prod(grid.count[:2]) for level, own in zip(levels, entered)]
    parts = filled[1:][entered]
    return Shares(np.concatenate(blocks), np.where(parts > 1 - ROUNDING, 1, parts))


def volume_within(interior: Interior, grid: Grid, shares: Shares) -> float:
    """The volume of a solid within a grid's outer faces.

    It is measured apart from the `shares`, as a check on them, unless a gap prevents it.
    """
    size = grid.steps * grid.count
    whole = Grid(grid.origin, tuple(size), (1, 1, 1), grid.azimuth)
    unmatched, part = _filled(interior, whole, np.zeros(3), np.ones(3, int)).ravel() * size.prod()
    is_sound = abs(unmatched) < ROUNDING * interior.volume
    return float(part if is_sound else shares.parts.sum() * grid.steps.prod())
