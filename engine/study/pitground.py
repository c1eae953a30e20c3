"""The ground for the pit of a study that has no topography."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..drillholes.core import core_points, ground_surface
from ..drillholes.holes import Drillholes
from ..drillholes.logs import Log
from ..runtime.messages import InputError, warning
from ..space.blocks import Blocks, Variable
from ..space.grid import Grid

_MOST_CELLS = 600  # along a side


def ground_for_pit(holes: Drillholes, assays: Log, grid: Grid, slope: float) -> Blocks:
    """A surface through the collars, as far out as walls of `slope` degrees can reach."""
    (low, high), height = grid.bounds(), grid.size[2]
    depth = max(high[2], holes.collars[:, 2].max()) - low[2]
    margin = (depth + 2 * height) / math.tan(math.radians(slope)) + 3 * max(grid.size[:2])
    sides = (high - low)[:2] + 2 * margin
    size = max(min(grid.size[:2]), sides.max() / _MOST_CELLS)
    plan = Grid(tuple(low[:2] - margin), (size, size), tuple(np.ceil(sides / size)), 0, grid.crs)
    core = core_points(holes, assays, height / 2, height, False)
    places, tolerance = plan.centres()[:, :2], max(height, 2 * assays.usual_length)
    heights = ground_surface(holes, core, places, tolerance).heights
    if not np.isfinite(heights).all():
        raise InputError("Every hole starts underground, so a pit needs the topography. Give it.")
    assumed = warning(
        "ASSUMED: the pit is cut in a surface through the collars. Its waste depends on that: give "
        "the topography."
    )
    return replace(Blocks.of(plan, heights, Variable("ground", ("ground",))), notes=(assumed,))
