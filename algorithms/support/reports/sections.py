"""A plan and two sections through a block model, with the samples on them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from ....engine.runtime.arrays import Array
from ....engine.samples.points import Samples
from ....engine.solids.mesh import Mesh
from ....engine.space.blocks import Blocks
from ....engine.space.grid import Grid
from ..outputs.colours import stretch
from ..translation import tr, tr_term
from .drawings.sections import (
    Colours,
    category_colours,
    draw_category_key,
    draw_slice,
    draw_solid_outlines,
    grade_colours,
    most_drilled_slices,
    richest_slices,
)
from .page import Report


def add_sections(
    report: Report, grid: Grid, values: Array, samples: Samples | None, label: str
) -> None:
    if np.isnan(values).all():
        return
    colours = grade_colours(*stretch(values))
    places = richest_slices(values)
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
    report: Report,
    grid: Grid,
    classes: Array,
    samples: Samples,
    names: Sequence[str],
    solids: Sequence[Mesh] = (),
) -> None:
    """The blocks and the samples hold places in `names`."""
    colours = category_colours(len(names))
    places = most_drilled_slices(grid, samples)
    caption = tr("Blocks, and as dots the samples, in the same colours.")
    if grid.dimensions == 3:
        caption += " " + tr(
            "Each slice is the most drilled along its axis, and shows the samples within a block "
            "of it."
        )
    if solids:
        caption += " " + tr("White lines are the solids.")
    with _slices(report, caption, grid, classes, samples, places, colours, solids) as (_, views):
        draw_category_key(views[0], names, 1 + len(names) // 26)


def places_in(blocks: Blocks, names: Sequence[str]) -> Array:
    """Each block's category, as its place among `names`."""
    values = blocks.member()
    places = np.full(values.shape, np.nan, np.float32)
    for code, name in blocks.variable.categories.items():
        places[values == code] = names.index(name)
    return places


def add_domain_sections(
    report: Report, domains: Blocks, samples: Samples, solids: Sequence[Mesh] = ()
) -> None:
    """The samples have `domains`, which the blocks' names need not all include."""
    logged = np.asarray(samples.domains).astype(str)
    names = list(dict.fromkeys([*domains.variable.categories.values(), *np.unique(logged)]))
    coded = replace(samples, values=np.array([names.index(name) for name in logged]))
    add_category_sections(report, domains.grid, places_in(domains, names), coded, names, solids)


def add_class_map(report: Report, classes: Blocks, samples: Samples) -> None:
    grid, names = classes.grid, list(classes.variable.categories.values())
    slices, colours = most_drilled_slices(grid, samples), category_colours(len(names))
    caption = tr("Each slice is the most drilled along its axis.")
    with _slices(report, caption, grid, places_in(classes, names), None, slices, colours) as drawn:
        draw_category_key(drawn[1][0], list(map(tr_term, names)))


@contextmanager
def _slices(
    report: Report,
    caption: str,
    grid: Grid,
    values: Array,
    samples: Samples | None,
    places: Sequence[int],
    colours: Colours,
    solids: Sequence[Mesh] = (),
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
            draw_slice(axes, grid, values, samples, normal, places[normal], colours)
            draw_solid_outlines(axes, grid, solids, normal, places[normal])
        yield figure, list(views.values())
