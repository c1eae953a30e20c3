"""Marking blocks by surfaces, polygons, solids and logged samples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..estimation.blockmodel import estimate_grid
from ..estimation.inversedistance import NearestNeighbour
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples, coincident_groups
from ..solids.mesh import Mesh
from ..space.blocks import Blocks, Variable, category_codes
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Neighbourhood, Search
from ..space.polygons import Prism
from .limits import Limits, finer_plan, uncovered
from .solidsharing import account, claims_of, filled_by, interiors_on


def block_proportions(
    grid: Grid,
    top: Blocks | None = None,
    bottom: Blocks | None = None,
    prisms: Sequence[Prism] | None = None,
    empty_as_nodata: bool = False,
    job: Job = UNWATCHED,
    solids: Sequence[Mesh] | None = None,
    top_mesh: Sequence[Mesh] | None = None,
    bottom_mesh: Sequence[Mesh] | None = None,
) -> Blocks:
    """The part of each block below the tops, above the bottoms, in any prism and in any solid.

    The part in a solid is exact. Surfaces and prisms are exact upward, and measured on up to
    20 x 20 columns of each block in plan. The notes compare each solid with its blocks.

    Args:
        grid: its active blocks are filled.
        top: a 2-D grid of elevations, in the grid's unit.
        bottom: the same, for the floor.
        prisms: polygons, each with a bottom and a top.
        empty_as_nodata: whether a block that is wholly outside is NaN, and not 0.
        job: hears the progress, sets the threads, and can cancel.
        solids: closed meshes. Ground that several share counts once, for the first.
        top_mesh: triangulated surfaces. Where they lie one above another, the highest counts.
        bottom_mesh: the same, for the floor, where the lowest counts.

    Returns:
        `Blocks` of proportions from 0 to 1.
    """
    limits = Limits(top, bottom, prisms, top_mesh or (), bottom_mesh or ())
    if solids is None and not limits:
        raise InputError("Give a surface, polygons or solids to flag the blocks by.")
    if solids is None:
        proportions, doubts = limits.proportions(grid, job)
    else:
        interiors = interiors_on(grid, solids, job)
        room, doubts = limits.proportions(grid, job.part(0, 0.3 * bool(limits)))
        claims = claims_of(grid, interiors, room, limits, job.part(0.3 * bool(limits), 1))
        proportions = filled_by(claims, room)
        doubts += account(claims)
    notes: Notes = (
        note(
            "Blocks wholly inside: {whole:,}; partly: {partly:,}; outside: {outside:,}.",
            whole=int((proportions >= 1).sum()),
            partly=int(((proportions > 0) & (proportions < 1)).sum()),
            outside=int((proportions == 0).sum()),
        ),
        *doubts,
        *uncovered(grid, proportions),
    )
    if not (proportions > 0).any():
        notes += (warning("No block is inside. Check the elevations and the coordinate systems."),)
    if empty_as_nodata:
        proportions[proportions == 0] = np.nan
    variable = Variable("proportion", ("proportion",))
    return replace(
        Blocks.of(grid.masked(~np.isnan(proportions)), proportions, variable), notes=notes
    )


def domain_blocks(
    grid: Grid, values: Array, codes: dict[str, int], name: str, notes: Notes
) -> Blocks:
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
        (rows, columns), held = prism.cover(finer_plan(grid, 1))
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
    return domain_blocks(grid, values, codes, name, notes)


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
    return domain_blocks(
        grid, np.round(result.estimate).astype(np.float32), codes, samples.name, notes
    )
