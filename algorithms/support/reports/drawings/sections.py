"""Plans and sections through a block model, with the samples on them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from .....engine.samples.points import Samples
from .....engine.solids.mesh import Mesh
from .....engine.solids.sections import mesh_plan
from .....engine.space.grid import Grid
from ...outputs.colours import RAMP, category_colour
from ...translation import tr
from .axes import tidy

Colours = dict[str, Any]  # a scale that blocks and samples share, as matplotlib's keywords


def grade_colours(low: float, high: float) -> Colours:
    from matplotlib.colors import LinearSegmentedColormap

    return {"cmap": LinearSegmentedColormap.from_list("grades", RAMP), "vmin": low, "vmax": high}


def category_colours(count: int) -> Colours:
    """For values that are places in a list of names."""
    from matplotlib.colors import ListedColormap

    palette = [category_colour(place) for place in range(count)]
    return {"cmap": ListedColormap(palette), "vmin": -0.5, "vmax": count - 0.5}


def richest_slices(values: Array) -> list[int]:
    """The column, row and level that hold the most above the mean."""
    excess = np.nan_to_num(np.maximum(values - np.nanmean(values), 0)) + 1e-12 * ~np.isnan(values)
    return [int(excess.sum(axis=others).argmax()) for others in ((0, 1), (0, 2), (1, 2))]


def most_drilled_slices(grid: Grid, samples: Samples) -> list[int]:
    """The column, row and level that hold the most samples."""
    blocks = grid.locate(samples.coordinates)
    cells = np.unravel_index(blocks[blocks >= 0], grid.shape)[::-1]
    return [int(np.bincount(own, minlength=1).argmax()) for own in cells]


def _drawn_corner(grid: Grid) -> Array:
    """A rotated grid is drawn in its own axes, from its corner."""
    return grid.corner * ((0, 0, 1) if grid.azimuth else 1)


def draw_slice(
    axes: Any,
    grid: Grid,
    values: Array,
    samples: Samples | None,
    normal: int,
    place: int,
    colours: Colours,
) -> None:
    """The column, row or level `place`, as `normal` is 0, 1 or 2, and the samples near it."""
    across, up = (axis for axis in range(3) if axis != normal)
    corner = _drawn_corner(grid)
    far = corner + grid.steps * grid.shape[::-1]
    extent = (corner[across], far[across], corner[up], far[up])
    axes.imshow(
        values.take(place, axis=2 - normal),
        origin="lower",
        extent=extent,
        interpolation="nearest",
        **colours,
    )
    middle = corner[normal] + (place + 0.5) * grid.steps[normal]
    if samples is not None:
        points = grid.to_local(samples.coordinates) + corner
        near = (
            np.abs(points[:, normal] - middle) <= grid.steps[normal] * (0.5 if normal == 2 else 1)
            if grid.dimensions == 3
            else slice(None)
        )
        axes.scatter(
            points[near, across],
            points[near, up],
            11,
            samples.values[near],
            edgecolors="#222222",
            linewidths=0.3,
            **colours,
        )
    axes.set(xlim=extent[:2], ylim=extent[2:])
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=5)
    names = (
        [tr("along the grid's x"), tr("along the grid's y")]
        if grid.azimuth
        else [tr("east"), tr("north")]
    )
    names.append(tr("elevation"))
    kind = tr("Plan") if normal == 2 else tr("Section")
    tidy(
        axes,
        names[across],
        names[up],
        f"{kind}, {names[normal]} {middle:.10g}" if grid.dimensions == 3 else "",
    )


def draw_solid_outlines(
    axes: Any, grid: Grid, solids: Sequence[Mesh], normal: int, place: int
) -> None:
    """Where solids meet the middle of the slice that `draw_slice` draws."""
    from matplotlib.collections import LineCollection

    corner, order = _drawn_corner(grid), [*(axis for axis in range(3) if axis != normal), normal]
    middle = corner[normal] + (place + 0.5) * grid.steps[normal]
    for solid in solids:
        turned = Mesh((grid.to_local(solid.vertices) + corner)[:, order], solid.triangles)
        lines = mesh_plan(turned, middle)[:, :, :2]
        axes.add_collection(LineCollection(list(lines), colors="white", linewidths=0.9))


def draw_category_key(axes: Any, names: Sequence[str], columns: int = 1) -> None:
    from matplotlib.patches import Patch

    keys = [Patch(color=category_colour(place), label=name) for place, name in enumerate(names)]
    axes.legend(handles=keys, fontsize=8, loc="upper left", bbox_to_anchor=(1, 1), ncol=columns)
