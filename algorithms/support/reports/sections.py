"""A plan and two sections through a block model, with the samples on them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ....engine.runtime.arrays import Array
from ....engine.samples.points import Samples
from ....engine.space.grid import Grid
from ..outputs.colours import RAMP, category_colour, stretch
from ..translation import tr
from .drawings.axes import tidy
from .page import Report


def _richest_slices(grid: Grid, values: Array) -> list[int]:
    """The column, row and level that hold the most above the mean."""
    excess = np.nan_to_num(np.maximum(values - np.nanmean(values), 0)) + 1e-12 * ~np.isnan(values)
    return [int(excess.sum(axis=others).argmax()) for others in ((0, 1), (0, 2), (1, 2))]


def _draw_slice(
    axes: Any,
    grid: Grid,
    values: Array,
    samples: Samples | None,
    normal: int,
    place: int,
    colours: dict[str, Any],
) -> None:
    across, up = (axis for axis in range(3) if axis != normal)
    # A rotated grid is drawn in its own axes, from its corner.
    corner = grid.corner * ((0, 0, 1) if grid.azimuth else 1)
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


def add_sections(
    report: Report, grid: Grid, values: Array, samples: Samples | None, label: str
) -> None:
    from matplotlib.colors import LinearSegmentedColormap

    if np.isnan(values).all():
        return
    low, high = stretch(values)
    colours = {"cmap": LinearSegmentedColormap.from_list("grades", RAMP), "vmin": low, "vmax": high}
    places = _richest_slices(grid, values)
    caption = (
        tr("Blocks, and as dots the samples, in the same colours.")
        if samples is not None
        else label
    )
    if grid.dimensions == 3:
        caption += " " + tr(
            "Each slice is the richest along its axis, and shows the samples within a block of it."
        )
    with _slices(report, caption, grid, values, samples, places, colours) as (figure, views):
        figure.colorbar(views[0].images[0], ax=views, label=label, shrink=0.6, extend="both")


def add_category_sections(
    report: Report, grid: Grid, classes: Array, samples: Samples, names: Sequence[str]
) -> None:
    """The blocks and the samples hold places in `names`."""
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    palette = [category_colour(place) for place in range(len(names))]
    colours = {"cmap": ListedColormap(palette), "vmin": -0.5, "vmax": len(names) - 0.5}
    blocks = grid.locate(samples.coordinates)
    cells = np.unravel_index(blocks[blocks >= 0], grid.shape)[::-1]
    places = [int(np.bincount(own, minlength=1).argmax()) for own in cells]
    caption = tr("Blocks, and as dots the samples, in the same colours.")
    if grid.dimensions == 3:
        caption += " " + tr(
            "Each slice is the most drilled along its axis, and shows the samples within a block "
            "of it."
        )
    with _slices(report, caption, grid, classes, samples, places, colours) as (_, views):
        views[0].legend(
            handles=[Patch(color=colour, label=name) for colour, name in zip(palette, names)],
            fontsize=8,
            loc="upper left",
            bbox_to_anchor=(1, 1),
            ncol=1 + len(names) // 26,
        )


@contextmanager
def _slices(
    report: Report,
    caption: str,
    grid: Grid,
    values: Array,
    samples: Samples | None,
    places: Sequence[int],
    colours: dict[str, Any],
) -> Iterator[tuple[Any, list[Any]]]:
    """The figure and its drawn views, to which a key can be added."""
    width, depth, height = grid.steps * grid.shape[::-1]
    is_flat = grid.dimensions == 3 and height < 0.4 * max(width, depth)
    if grid.dimensions == 2:
        layout, heights = "P", [7.5 * min(depth / width, 0.8)]
    elif is_flat:
        layout, heights = (
            "P;Y;X",
            [
                7.5 * min(depth / width, 0.7),
                *(max(7.5 * min(height / side, 0.4), 0.8) for side in (width, depth)),
            ],
        )
    else:
        layout, heights = "PY;PX", [3.0, 3.0]
    with report.figure(caption, sum(heights) + 0.8 * len(heights)) as figure:
        rows = [list(row) for row in layout.split(";")]  # matplotlib 3.3 takes no semicolons
        views = figure.subplot_mosaic(rows, gridspec_kw={"height_ratios": heights})
        for name, axes in views.items():
            normal = "XYP".index(name)
            _draw_slice(axes, grid, values, samples, normal, places[normal], colours)
        yield figure, list(views.values())
