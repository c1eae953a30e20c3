"""Where modelled domains stop: at the topography, the grid's NoData, and far from the drilling."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...blockmodels.limits import Limits, filled_from_nearest
from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.messages import InputError, Notes, warning
from ...solids.lattice import Lattice
from ...space.grid import Grid
from .interpolant import cell_keys


def _linear(values: Array, places: Array) -> Array:
    """An array between its entries, at rows of fractional x, y and perhaps z."""
    from scipy.ndimage import map_coordinates

    return map_coordinates(values, places.T[::-1], float, order=1, mode="nearest")


class Ground(NamedTuple):
    """The topography on a plan whose cells are centred on the lattice's nodes."""

    plan: Grid
    heights: Array

    def at(self, points: Array) -> Array:
        return _linear(self.heights, self.plan.to_local(points)[:, :2] / self.plan.size - 0.5)


def ground_of(top: Limits, lattice: Lattice, job: Job) -> tuple[Ground, Notes]:
    grid = lattice.grid
    if grid.dimensions == 2:
        raise InputError("A 2-D grid has no elevations to compare with a surface. Use a 3-D grid.")
    size = lattice.spacing[:2]
    corner = np.array([[*(lattice.ticks(axis)[1] - 1.5 * size[axis] for axis in (0, 1)), 0]])
    plan = Grid(
        tuple(grid.from_local(corner)[0, :2]), tuple(size), tuple(lattice.counts[:2]), grid.azimuth
    )
    heights = top.over(plan, job)[1]
    notes = tuple(own for surface in top.surfaces for own in surface.notes)
    is_blank = np.isnan(heights)
    if is_blank[1:-1, 1:-1].any():
        notes += (
            warning(
                "The topography lacks {share:.2g}% of the grid's area. Its nearest elevation is "
                "used there.",
                share=100 * is_blank[1:-1, 1:-1].mean(),
            ),
        )
    return Ground(plan, filled_from_nearest(heights, plan)), notes


class Extent:
    def __init__(self, grid: Grid, xyz: Array, reach: float, ground: Ground | None) -> None:
        from scipy.spatial import cKDTree

        self.grid, self.reach, self.ground = grid, reach, ground
        # Samples a fiftieth of the reach apart bound the same space, and are faster to search.
        side = max(reach / 50, 1e-6 * float(np.ptp(xyz, axis=0).max()))
        self._drilling = cKDTree(xyz[np.unique(cell_keys(xyz // side), return_index=True)[1]])
        self._active = None if grid.active.all() else grid.active.view(np.uint8)

    def margins(self, points: Array) -> Array:
        """About how far each point is within the limits; below zero beyond them."""
        margins, grid = np.full(len(points), self.reach), self.grid
        if self.ground is not None:
            margins = np.minimum(margins, self.ground.at(points) - points[:, 2])
        if self._active is not None:
            places = grid.to_local(points) / np.where(grid.steps > 0, grid.steps, 1) - 0.5
            # Steep, so that it levels off above what the other limits are within a cell of them.
            to_blank = (_linear(self._active, places) - 0.499) * 4 * max(grid.size)
            margins = np.minimum(margins, to_blank)
        return np.minimum(margins, self.reach - self._drilling.query(points)[0])
