"""The upward cone of a block: an array of (bench, row, column), with the block amid bench 0."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import LimitError
from ...runtime.tasks import pulse
from ...space.grid import Grid
from .slopes import Walls

MAX_CONE_BLOCKS = 2_000_000


def cones_of(grid: Grid, walls: Sequence[Walls], benches: int) -> list[Array]:
    """All have one shape. A centre on a cone's boundary is within it."""
    flattest = min(own.flattest for own in walls)
    reach = benches * grid.size[2] / math.tan(math.radians(flattest))
    columns, rows = (int(reach / side + 1e-6) for side in grid.size[:2])
    if (2 * columns + 1) * (2 * rows + 1) * benches > MAX_CONE_BLOCKS:
        raise LimitError(
            "At {slope:g}\u00b0 over {benches} benches, a block would lie under too many others. "
            "Check that the slope is in degrees, or use fewer benches.",
            slope=flattest,
            benches=benches,
        )
    y, x = np.mgrid[-rows : rows + 1, -columns : columns + 1]
    x, y = x * grid.size[0], y * grid.size[1]
    azimuths = np.degrees(np.arctan2(x, y)) + grid.azimuth
    rises = np.arange(benches + 1)[:, None, None] * grid.size[2] * (1 + 1e-9)
    return [
        (np.hypot(x, y) * np.tan(np.radians(own.at(azimuths))) <= rises) & (rises > 0)
        for own in walls
    ]


def offsets_of(cone: Array) -> Array:
    """Rows of benches, rows and columns."""
    offsets: Array = np.argwhere(cone) - (0, cone.shape[1] // 2, cone.shape[2] // 2)
    return offsets


def _drop_implied(kept: Array, cone: Array, step: Array) -> None:
    """Drop what is one step beyond another block of the cone.

    That block must lie between the two ends on each axis, so that it is in the grid if they are.
    """
    ends, starts = [slice(step[0], None)], [slice(None, len(cone) - step[0])]
    for shift, size in zip(step[1:], cone.shape[1:]):
        low = size // 2 + shift if shift > 0 else 0
        high = size // 2 + shift + 1 if shift < 0 else size
        ends.append(slice(low, high))
        starts.append(slice(low - shift, high - shift))
    kept[tuple(ends)] &= ~cone[tuple(starts)]


def fewest_offsets(cone: Array, steps: Array | None = None) -> Array:
    """The offsets that imply the rest of a cone.

    Every block in it is known to need those at `steps`, or else to have the same cone.
    """
    kept = cone.copy()
    for bench in range(1, len(cone) - 1):
        known = offsets_of(kept) if steps is None else steps
        for step in known[known[:, 0] == bench]:
            pulse()
            _drop_implied(kept, cone, step)
    return offsets_of(kept)


def steepening(grid: Grid, walls: Walls, offsets: Array) -> tuple[float, float]:
    """The slope that was asked for and that of a high wall of blocks, where they differ most.

    A high wall follows the convex hull of the offsets' runs for each unit of rise.
    """
    runs = offsets[:, :0:-1] * grid.size[:2] / (offsets[:, :1] * grid.size[2])
    azimuths = np.arange(0, 360, 3.0)
    x, y = np.sin(np.radians(azimuths)), np.cos(np.radians(azimuths))
    supports = (runs[:, :1] * x + runs[:, 1:] * y).max(axis=0)
    cosines = np.outer(x, x) + np.outer(y, y)
    radii = np.where(cosines > 1e-6, supports / np.maximum(cosines, 1e-6), np.inf).min(axis=1)
    asked, made = walls.at(azimuths + grid.azimuth), np.degrees(np.arctan2(1, radii))
    worst = np.argmax(made - asked)
    return float(asked[worst]), float(made[worst])
