"""The exact parts that the blocks of two grids share, whatever their sizes and azimuths."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError
from ..space.blocks import Blocks
from ..space.grid import Grid

_SLIVER = 1e-6  # of a block's side: what rounding leaves between faces that coincide


class Overlaps(NamedTuple):
    """Pairs of cells in plan, or of levels, and the share of each that the other takes."""

    ours: Array
    theirs: Array
    of_ours: Array
    of_theirs: Array

    def swapped(self) -> Overlaps:
        return Overlaps(self.theirs, self.ours, self.of_theirs, self.of_ours)


def _snapped(places: Array) -> Array:
    return np.where(np.abs(places - np.round(places)) < _SLIVER, np.round(places), places)


def _mean_above_zero(start: Array, end: Array) -> Array:
    """Of max(v, 0), as v runs evenly from start to end."""
    low, high = np.minimum(start, end), np.maximum(start, end)
    crossing = np.maximum(high, 0) ** 2 / (2 * np.maximum(high - low, 1e-300))
    return np.where(low >= 0, (low + high) / 2, crossing)


def _area_in_square(u: Array, v: Array) -> Array:
    """Of each polygon within the unit square, by Green's theorem. Corners run along axis 0."""
    run, rise = np.roll(u, -1, axis=0) - u, np.roll(v, -1, axis=0) - v
    slope = np.divide(rise, run, out=np.zeros_like(run), where=np.abs(run) > 1e-9)
    first, last = np.clip(u, 0, 1), np.clip(np.roll(u, -1, axis=0), 0, 1)
    start, end = v + slope * (first - u), v + slope * (last - u)
    with np.errstate(over="ignore"):
        height = _mean_above_zero(start, end) - _mean_above_zero(start - 1, end - 1)
    return np.asarray(np.abs(((last - first) * height).sum(axis=0)))


def plan_overlaps(ours: Grid, theirs: Grid, job: Job) -> Overlaps:
    """Cells are counted within a level."""
    ratio = math.prod(ours.size[:2]) / math.prod(theirs.size[:2])
    if ratio > 1:
        return plan_overlaps(theirs, ours, job).swapped()
    cells = np.arange(math.prod(ours.count[:2]))
    row, column = np.divmod(cells, ours.count[0])
    corners = [
        theirs.to_local(
            ours.from_local(np.column_stack([column + i, row + j, 0 * row]) * ours.steps)
        )
        for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))
    ]
    u, v = (_snapped(np.array(corners)[..., axis] / theirs.size[axis]) for axis in (0, 1))
    west, south = np.floor(u.min(axis=0)), np.floor(v.min(axis=0))
    found = []
    for i, j in np.ndindex(math.ceil((u - west).max()), math.ceil((v - south).max())):
        job.check()
        x, y = west + i, south + j
        area = _area_in_square(u - x, v - y)
        kept = (area > 1e-9 * ratio) & (x >= 0) & (x < theirs.count[0])
        kept &= (y >= 0) & (y < theirs.count[1])
        found.append((cells[kept], (y * theirs.count[0] + x)[kept].astype(int), area[kept]))
    first, second, area = map(np.concatenate, zip(*found))
    return Overlaps(first, second, area / ratio, area)


def level_overlaps(ours: Grid, theirs: Grid) -> Overlaps:
    if ours.dimensions != theirs.dimensions:
        raise InputError("One grid is 2-D and the other 3-D. Give two of a kind.")
    if ours.dimensions == 2:
        return Overlaps(np.zeros(1, int), np.zeros(1, int), np.ones(1), np.ones(1))
    ratio = theirs.size[2] / ours.size[2]
    faces = _snapped(
        (theirs.origin[2] - ours.origin[2]) / ours.size[2] + ratio * np.arange(theirs.count[2] + 1)
    )
    cuts = np.union1d(faces, np.arange(ours.count[2] + 1))
    cuts = cuts[(cuts >= max(faces[0], 0)) & (cuts <= min(faces[-1], ours.count[2]))]
    heights, middles = np.diff(cuts), (cuts[1:] + cuts[:-1]) / 2
    return Overlaps(
        middles.astype(int), np.searchsorted(faces, middles) - 1, heights, heights / ratio
    )


def grown_over(grid: Grid, other: Grid) -> tuple[Grid, Array]:
    """The grid, grown by whole blocks to hold the other; and the blocks added before each axis."""
    ends = np.indices((2, 2, 2)).reshape(3, -1).T * other.steps * other.shape[::-1]
    places = _snapped(grid.to_local(other.from_local(ends))[:, : grid.dimensions] / grid.size)
    before = np.maximum(-np.floor(places.min(axis=0)), 0).astype(int)
    count = before + np.maximum(np.ceil(places.max(axis=0)), grid.count)
    before = np.array([*before, 0][:3])
    origin = grid.from_local(-before[None] * grid.steps)[0, : grid.dimensions]
    return replace(grid, origin=tuple(origin), count=tuple(count), mask=None), before


def shares_on(grid: Grid, shares: Blocks, job: Job) -> Blocks:
    """Parts of blocks, such as those in a pit, carried to another grid. NoData counts as 0."""
    levels, plan = level_overlaps(grid, shares.grid), plan_overlaps(grid, shares.grid, job)

    def read(member: int, level: int) -> Array:
        found = np.zeros(grid.shape[1] * grid.shape[2])
        here = levels.ours == level
        for theirs, height in zip(levels.theirs[here], levels.of_ours[here]):
            values = np.nan_to_num(shares.read(member, int(theirs))).ravel()[plan.theirs]
            found += height * np.bincount(plan.ours, values * plan.of_ours, len(found))
        return _snapped(found).reshape(grid.shape[1:])

    return replace(shares, grid=grid.masked(None), read=read)
