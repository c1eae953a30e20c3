"""What is drawn around a block model: the holes' traces, the ground, and the limits of a view."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..samples.points import Samples, codes_of
from ..solids.mesh import Mesh, Meshes
from ..space.blocks import Blocks
from ..space.grid import Grid, describe_bounds
from .limits import RasterSurface
from .planes import Plane
from .slicing import plan_grid

_GROUND_CELLS = 60, 300  # the least and the most along a side, which is as fine as a picture shows


def traces_through(samples: Samples) -> dict[str, Array]:
    """Each hole as a line through its samples: by depth, or else along its longest axis."""
    if samples.holes is None or samples.dimensions == 2:
        return {}
    names, codes = codes_of(samples.holes)
    order, traces = np.argsort(codes, kind="stable"), {}
    for name, rows in zip(names, np.split(order, np.cumsum(np.bincount(codes))[:-1])):
        if len(rows) > 1:
            points = samples.coordinates[rows]
            longest = points[:, np.ptp(points, axis=0).argmax()]
            along = longest if samples.depths is None else samples.depths[rows]
            traces[name] = points[np.argsort(along, kind="stable")]
    return traces


def ground_over(surface: Blocks, grid: Grid) -> Meshes:
    """A raster of elevations as one mesh, over a grid and a little beyond."""
    low, high = grid.bounds()[:, :2]
    low, sides = low - 0.1 * (high - low), 1.2 * (high - low)
    count = np.clip(np.ceil(2 * sides / min(surface.grid.size)), *_GROUND_CELLS)
    plan = Grid(tuple(low), tuple(sides / count), tuple(count))
    vertices, raster = plan.centres(), RasterSurface(surface, True)
    vertices[:, 2] = raster.at(vertices[:, :2])
    first, row = np.arange(plan.blocks).reshape(plan.shape[1:])[:-1, :-1].ravel(), plan.count[0]
    triangles = (first[:, None] + [0, 1, row + 1, 0, row + 1, row]).reshape(-1, 3)
    triangles = triangles[~np.isnan(vertices[triangles, 2]).any(axis=1)]
    if not len(triangles):
        raise InputError(
            "The surface {name} ({theirs}) has no value over the grid ({ours}). Choose one that "
            "covers it.",
            name=raster.name,
            theirs=describe_bounds(raster.bounds),
            ours=describe_bounds(grid.bounds()[:, :2]),
        )
    return Meshes((Mesh(np.nan_to_num(vertices), triangles),), raster.notes)


def height_range(grid: Grid, samples: Samples | None, ground: Mesh | None) -> tuple[float, float]:
    """The grid's, widened to the samples and the ground over it by at most its own height."""
    low, high = grid.corner[2], grid.corner[2] + grid.steps[2] * grid.shape[0]
    points = [np.zeros((0, 3)) if samples is None else samples.xyz]
    points += [] if ground is None else [ground.vertices[ground.triangles[:, 0]]]
    every = np.concatenate(points)
    heights = np.append(every[plan_grid(grid).locate(every[:, :2]) >= 0, 2], (low, high))
    heights = np.clip(heights, 2 * low - high, 2 * high - low)
    return float(heights.min()), float(heights.max())


def view_limits(grid: Grid, plane: Plane, heights: tuple[float, float]) -> Array:
    """The lowest and highest x and y of a picture, in two rows. A series of planes shares them."""
    if plane.is_bench:
        return grid.bounds()[:, :2]
    return np.column_stack([plane.start[0] + np.array([0, plane.length]), heights])
