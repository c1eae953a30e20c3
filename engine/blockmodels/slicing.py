"""One level or one vertical section of a block model, as a 2-D grid."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array, require_points
from ..runtime.messages import InputError, Note, note
from ..runtime.terms import term
from ..space.blocks import STATISTICS, Blocks
from ..space.grid import Grid, describe_bounds


def _slice(blocks: Blocks, member: int, grid: Grid, values: Array, message: Note) -> Blocks:
    variable = replace(
        blocks.variable, members=(f"{blocks.variable.members[member]} (slice)",), kind=STATISTICS
    )
    return replace(Blocks.of(grid, values, variable), notes=(message,))


def plan_grid(grid: Grid) -> Grid:
    return Grid(grid.origin[:2], grid.size[:2], grid.count[:2], grid.azimuth, grid.crs)


def level_at(grid: Grid, elevation: float) -> int:
    """The level that holds an elevation. A bench's floor belongs to it."""
    low, high = grid.corner[2], grid.corner[2] + grid.steps[2] * grid.shape[0]
    if grid.dimensions == 2 or not low <= elevation <= high:
        raise InputError(
            "The grid's elevations run from {low:.10g} to {high:.10g}. Choose one between.",
            low=low,
            high=high,
        )
    return min(math.floor(round((elevation - low) / grid.steps[2], 9)), grid.shape[0] - 1)


def plan_slice(blocks: Blocks, level: int, member: int = 0) -> Blocks:
    """Take one level of a block model.

    Args:
        blocks: the block model.
        level: from 0 at the bottom.
        member: which realization or statistic, from 0.

    Returns:
        `Blocks` on a 2-D grid.
    """
    grid = blocks.grid
    blocks.require_member(member)
    if not 0 <= level < grid.shape[0]:
        raise InputError(
            "The grid's levels run from 1 to {count:,}. Choose one of them.", count=grid.shape[0]
        )
    message = note(
        "Level {level}, centred on z {z:.10g}, of {member}.",
        level=level + 1,
        z=grid.level_heights()[level],
        member=term(blocks.variable.members[member]),
    )
    return _slice(blocks, member, plan_grid(grid), blocks.read(member, level), message)


def section_slice(blocks: Blocks, line: Array, member: int = 0) -> Blocks:
    """Cut a vertical section through a block model.

    Under a line of (vertices, 2). The result's x is the distance along it, and its y the elevation.

    Args:
        blocks: on a 3-D grid.
        line: the x and y of its vertices, in the grid's coordinates.
        member: which realization or statistic, from 0.

    Returns:
        `Blocks` on a 2-D grid.
    """
    grid = blocks.grid
    blocks.require_member(member)
    require_points(line)
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    if grid.dimensions == 2 or along[-1] == 0:
        raise InputError("A section needs a 3-D grid and a line of some length.")
    count = min(math.ceil(round(4 * along[-1] / min(grid.size[:2]), 6)), 100_000)
    distances = (np.arange(count) + 0.5) * along[-1] / count
    points = np.column_stack([np.interp(distances, along, line[:, axis]) for axis in range(2)])
    columns = plan_grid(grid).locate(points)
    if (columns < 0).all():
        raise InputError(
            "The line doesn't cross the grid ({extent}). Draw it over the blocks.",
            extent=describe_bounds(grid.bounds()),
        )
    values = np.array(
        [
            np.where(columns >= 0, blocks.read(member, level).ravel()[columns], np.nan)
            for level in range(grid.shape[0])
        ]
    )
    section = Grid((0, grid.origin[2]), (along[-1] / count, grid.size[2]), (count, grid.shape[0]))
    message = note(
        "A section {length:.6g} long. Its x is the distance along the line and its y the "
        "elevation, so it has no coordinate system.",
        length=along[-1],
    )
    return _slice(blocks, member, section, values, message)
