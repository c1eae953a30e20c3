"""Where a pit's grid is rock and where it is air, and how far the grid must be widened."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...blockmodels.limits import Limits, filled_from_nearest, finer_plan
from ...runtime.arrays import Array
from ...runtime.budget import FEWER_BLOCKS
from ...runtime.job import Job
from ...runtime.messages import Notes
from ...space.grid import Grid
from .cones import offsets_of

Window = tuple[slice, ...]
BLOCK_BYTES = 120  # the values, the tonnes, and the search for one pit
_MOST_WIDENINGS = 50


class Terrain(NamedTuple):
    """`below` is the part of each block under the `ground`, which is by row and column.

    Where the topography doesn't reach, the ground `is_guessed` from its nearest point.
    """

    below: Array
    ground: Array
    is_guessed: Array
    notes: Notes = ()


def top_of(grid: Grid) -> float:
    return float(grid.origin[2] + grid.count[2] * grid.size[2])


def _ground(grid: Grid, topography: Limits, job: Job) -> tuple[Array, Array]:
    if not topography:
        return np.full(grid.shape[1:], top_of(grid)), np.zeros(grid.shape[1:], bool)
    _, ground = topography.over(finer_plan(grid, 1), job)
    return filled_from_nearest(ground, grid), np.isnan(ground)


def terrain_of(grid: Grid, topography: Limits, job: Job) -> Terrain:
    """With no topography, the ground is the grid's top."""
    ground, is_guessed = _ground(grid, topography, job)
    below, notes = topography.proportions(grid, job)
    if is_guessed.any() or np.isnan(below).any():
        for level, middle in zip(below, grid.level_heights()):
            np.copyto(
                level,
                np.clip((ground - middle) / grid.size[2] + 0.5, 0, 1),
                "same_kind",
                np.isnan(level),
            )
    below[below < 1e-6] = 0  # rounding leaves slivers where the ground is on a block's floor
    return Terrain(below, ground, is_guessed, notes)


def _grown(grid: Grid, pays: Array, runs: Array, levels: int) -> tuple[Grid, Window]:
    """`runs` are the most blocks that a wall steps out in a bench, back and on along y and x."""
    margins = []
    for axis, (back, on) in enumerate(runs, 1):
        level, place = np.nonzero(pays.any(axis=3 - axis))
        rise = levels - 1 - level
        first, last = (place - back * rise).min(), (place + on * rise).max()
        # One block more shows that no wall touches a side. A section stays one block thick.
        ends = (1 - math.ceil(first - 1e-6), math.floor(last + 1e-6) + 2 - grid.shape[axis])
        margins.append([max(end, 0) * (grid.shape[axis] > 1) for end in ends])
    (south, north), (west, east) = margins
    origin = grid.from_local(np.array([[-west, -south, 0]]) * grid.steps)[0]
    count = (grid.count[0] + west + east, grid.count[1] + south + north, levels)
    window = tuple(slice(start, start + size) for start, size in zip((0, south, west), grid.shape))
    return Grid(tuple(origin), grid.size, count, grid.azimuth, grid.crs), window


def widened(
    grid: Grid, pays: Array, cones: Sequence[Array], topography: Limits, job: Job
) -> tuple[Grid, Window]:
    """The grid that holds the walls above every block that `pays`, and the old one's place in it.

    A wider grid may take in higher ground, and its walls then reach further still.
    """
    offsets = offsets_of(np.logical_or.reduce(cones))
    steps = offsets[:, 1:] / offsets[:, :1]
    runs = np.column_stack([-steps.min(axis=0), steps.max(axis=0)])
    levels = grid.count[2]
    for _ in range(_MOST_WIDENINGS):
        wide, window = _grown(grid, pays, runs, levels)
        job.need_memory(wide.blocks * BLOCK_BYTES, FEWER_BLOCKS, user="pit")
        highest = _ground(wide, topography, job)[0].max()
        needed = math.ceil((highest - grid.origin[2]) / grid.size[2] - 1e-6)
        if needed <= levels:
            break
        levels = needed
    return wide, window
