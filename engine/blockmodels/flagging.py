"""Marking blocks by surfaces, polygons and logged samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..estimation.blockmodel import estimate_grid
from ..estimation.distance import NearestNeighbour
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples, coincident_groups
from ..space.blocks import Blocks, Variable, category_codes
from ..space.grid import Grid, describe_bounds
from ..space.gridroles import ELEVATION, check_role
from ..space.neighbourhood import EVERYWHERE, Neighbourhood, Search
from ..space.polygons import Prism

_MOST_COLUMNS = 4_000_000


def elevations(surface: Blocks, plan: Grid) -> Array:
    """A surface at the centres of `plan`, linear between its own; NaN where it has no cell."""
    if surface.grid.dimensions != 2 or surface.members != 1:
        raise InputError(
            "A surface is a raster of one band, but {name} has more. Choose another.",
            name=surface.variable.name,
        )
    cells, own = surface.read(0, 0), surface.grid
    heights = np.full(plan.blocks, np.nan)
    for part in chunks(plan.blocks, 500_000):
        points = plan.centres(np.arange(part.start, part.stop))[:, :2]
        holding = own.locate(points)
        x, y = (own.to_local(points)[:, :2] / own.size - 0.5).T
        total, weight = np.zeros((2, len(points)))
        for row, column in ((np.floor(y) + i, np.floor(x) + j) for i, j in np.ndindex(2, 2)):
            near = cells[
                np.clip(row, 0, own.count[1] - 1).astype(int),
                np.clip(column, 0, own.count[0] - 1).astype(int),
            ]
            share = (1 - np.abs(y - row)) * (1 - np.abs(x - column)) * ~np.isnan(near)
            total, weight = total + share * np.nan_to_num(near), weight + share
        known = (holding >= 0) & ~np.isnan(cells[np.divmod(holding, own.count[0])])
        np.divide(total, weight, out=heights[part], where=known)
    if np.isnan(heights).all():
        raise InputError(
            "The surface {name} ({theirs}) has no value over the grid ({ours}). Choose one that "
            "covers it.",
            name=surface.variable.name,
            theirs=describe_bounds(own.bounds()),
            ours=describe_bounds(plan.bounds()),
        )
    return heights.reshape(plan.shape[1:])


def _finer_plan(grid: Grid, split: int) -> Grid:
    size, count = np.divide(grid.size[:2], split), np.multiply(grid.count[:2], split)
    return Grid(grid.origin[:2], tuple(size), tuple(count), grid.azimuth)


def block_proportions(
    grid: Grid,
    top: Blocks | None = None,
    bottom: Blocks | None = None,
    prisms: Sequence[Prism] | None = None,
    empty_as_nodata: bool = False,
    job: Job = UNWATCHED,
) -> Blocks:
    """The part of each block that is below `top`, above `bottom` and inside any of `prisms`.

    It is exact upward, and measured on up to 20 x 20 columns of each block in plan.

    Args:
        grid: its active blocks are filled.
        top: a 2-D grid of elevations, in the grid's unit.
        bottom: the same, for the floor.
        prisms: polygons, each with a bottom and a top.
        empty_as_nodata: whether a block that is wholly outside is NaN, and not 0.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` of proportions from 0 to 1.
    """
    if top is None and bottom is None and prisms is None:
        raise InputError("Give a surface or polygons to flag the blocks by.")
    if grid.dimensions == 2 and (top is not None or bottom is not None):
        raise InputError("A 2-D grid has no elevations to compare with a surface. Use a 3-D grid.")
    doubts = check_role(top, ELEVATION) + check_role(bottom, ELEVATION)
    split = int(
        np.clip(
            math.isqrt(_MOST_COLUMNS // math.prod(grid.count[:2])), 1, 4 if prisms is None else 20
        )
    )
    plan = _finer_plan(grid, split)
    ceiling = np.full(plan.shape[1:], np.inf) if top is None else elevations(top, plan)
    floor = np.full(plan.shape[1:], -np.inf) if bottom is None else elevations(bottom, plan)
    if (floor > ceiling).sum() > (floor < ceiling).sum() == 0:
        raise InputError("The bottom surface is above the top one everywhere. Swap them.")
    everywhere = Prism(()), (slice(None), slice(None)), np.ones(plan.shape[1:], bool)
    covers = (
        [everywhere]
        if prisms is None
        else [(prism, *prism.cover(plan)) for prism in sorted(prisms, key=lambda p: p.bottom)]
    )
    known = ~np.isnan(ceiling) & ~np.isnan(floor)

    def by_block(columns: Array) -> Array:
        return columns.reshape(grid.count[1], split, grid.count[0], split).sum(axis=(1, 3))

    counts, height = by_block(known), grid.steps[2]
    proportions = np.full(grid.shape, np.nan, np.float32)
    for level, middle in enumerate(grid.level_heights()):
        job.advance(level / grid.shape[0])
        inside, reached = np.zeros(plan.shape[1:]), np.maximum(floor, middle - height / 2)
        for prism, window, held in covers:
            if grid.dimensions == 2:
                inside[window][held] = 1
            elif prism.bottom < middle + height / 2 and prism.top > middle - height / 2:
                # Taken from the lowest bottom up, a stretch that prisms share counts once.
                start, end = (
                    np.maximum(reached[window], prism.bottom),
                    np.minimum(ceiling[window], min(prism.top, middle + height / 2)),
                )
                adds = held & (end > start)
                inside[window] += np.where(adds, end - start, 0) / height
                reached[window] = np.where(adds, end, reached[window])
        np.divide(
            by_block(inside),
            counts,
            out=proportions[level],
            where=(counts > 0) & grid.active[level],
        )
    notes: Notes = (
        note(
            "Blocks wholly inside: {whole:,}; partly: {partly:,}; outside: {outside:,}.",
            whole=int((proportions >= 1).sum()),
            partly=int(((proportions > 0) & (proportions < 1)).sum()),
            outside=int((proportions == 0).sum()),
        ),
        *doubts,
    )
    uncovered = int((np.isnan(proportions) & grid.active).sum())
    if uncovered:
        notes += (
            warning(
                "Left as NoData, as the surfaces don't cover them: {count:,} blocks.",
                count=uncovered,
            ),
        )
    if not (proportions > 0).any():
        notes += (warning("No block is inside. Check the elevations and the coordinate systems."),)
    if empty_as_nodata:
        proportions[proportions == 0] = np.nan
    variable = Variable("proportion", ("proportion",))
    return replace(
        Blocks.of(grid.masked(~np.isnan(proportions)), proportions, variable), notes=notes
    )


def _domains(grid: Grid, values: Array, codes: dict[str, int], name: str, notes: Notes) -> Blocks:
    lacking = int((np.isnan(values) & grid.active).sum())
    if lacking == grid.active.sum():
        raise InputError(
            "No block gets a domain. Check the extents, the elevations and the coordinate systems."
        )
    if lacking:
        notes += (warning("Left as NoData, in no domain: {count:,} blocks.", count=lacking),)
    variable = Variable(name, (name,), categories={code: label for label, code in codes.items()})
    return replace(Blocks.of(grid.masked(~np.isnan(values)), values, variable), notes=notes)


def domains_from_polygons(grid: Grid, prisms: Sequence[Prism], name: str = "domain") -> Blocks:
    """Each block takes the name of the first prism that holds its centre.

    Args:
        grid: its active blocks are filled.
        prisms: polygons, each with its domain's name, a bottom and a top.
        name: of the variable.

    Returns:
        `Blocks` of categories.
    """
    codes, heights = category_codes([prism.name for prism in prisms]), grid.level_heights()
    values, disputed = np.full(grid.shape, np.nan, np.float32), np.zeros(grid.shape, bool)
    for prism in prisms:
        (rows, columns), held = prism.cover(_finer_plan(grid, 1))
        levels = ((heights >= prism.bottom) & (heights < prism.top)) | (grid.dimensions == 2)
        inside = levels[:, None, None] & held & grid.active[:, rows, columns]
        window = values[:, rows, columns]
        window[inside & np.isnan(window)] = codes[prism.name]
        disputed[:, rows, columns] |= inside & (window != codes[prism.name])
    notes: Notes = ()
    if disputed.any():
        notes = (
            warning(
                "Blocks in polygons of two domains, which take the first: {count:,}.",
                count=int(disputed.sum()),
            ),
        )
    return _domains(grid, values, codes, name, notes)


def domains_from_samples(
    grid: Grid, samples: Samples, search: Search = EVERYWHERE, job: Job = UNWATCHED
) -> Blocks:
    """Each block takes the domain of the sample nearest to its centre, within `search`.

    Args:
        grid: its active blocks are filled.
        samples: with `domains`.
        search: a search or its text, in the coordinates' unit.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` of categories.
    """
    if samples.domains is None:
        raise InputError("The samples have no domains. Choose the domain field.")
    codes = category_codes(samples.domains.tolist())
    values = np.array([codes[name] for name in samples.domains], float)
    # Codes can't be averaged, so coincident samples all take the lowest of theirs.
    groups = coincident_groups(samples.coordinates[:, : grid.dimensions])
    lowest = np.full(groups.max() + 1, np.inf)
    np.minimum.at(lowest, groups, values)
    coded = replace(samples, values=lowest[groups], domains=None)
    result = estimate_grid(
        coded, grid, NearestNeighbour(), Neighbourhood(search), discretization=[1], job=job
    )
    notes = result.notes[:1] if samples.dimensions > grid.dimensions else ()
    if (coded.values != values).any():
        count = int((coded.values != values).sum())
        notes += (
            warning(
                "Samples that share a place with one of another domain, and give way to it: "
                "{count:,}.",
                count=count,
            ),
        )
    return _domains(grid, np.round(result.estimate).astype(np.float32), codes, samples.name, notes)
