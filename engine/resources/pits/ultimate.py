"""The ultimate pit of a grid of block values."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...blockmodels.limits import Limits
from ...blockmodels.tonnes import Rock
from ...runtime.arrays import Array
from ...runtime.budget import FEWER_BLOCKS
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, Notes, note
from ...solids.mesh import Mesh
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from .nested import checked_factors, first_pits, nested_table
from .pseudoflow import best_closure
from .result import Pit, described
from .risk import pits_of_realizations
from .site import Site
from .slopes import parse_slopes
from .terrain import BLOCK_BYTES, Terrain, Window, terrain_of, widened
from .walls import Slopes
from .worth import Expected, Worth, check_money

USUAL_BENCHES = 8
_GIVEN_BYTES, _TASK_BYTES = 110, 90
_PARTS = {0: "outside", 1: "waste", 2: "ore"}


def _named(grid: Grid, values: Array, name: str, unit: str = "") -> Blocks:
    return Blocks.of(grid, values.astype(np.float32), Variable(name, (name,), unit=unit))


def _site(
    grid: Grid, window: Window, terrain: Terrain, given: Expected, tonnes: float, cost: float
) -> Site:
    """Around the given blocks is waste, of which a whole block holds `tonnes`."""
    if grid.shape == given.values.shape:
        values, mined, plant, lacks = given.values, given.mined, given.plant, given.lacks_value
    else:
        mined = np.multiply(terrain.below, tonnes, dtype=float)
        values, plant, lacks = -cost * mined, np.zeros(grid.shape), np.ones(grid.shape, bool)
        values[window], mined[window] = given.values, given.mined
        plant[window], lacks[window] = given.plant, given.lacks_value
    return Site(grid, window, terrain, values, mined, plant, lacks, (mined == 0) & (values == 0))


def _without_topography(site: Site) -> tuple[Site, Array]:
    """Blocks worth exactly 0 with nothing of value above them are air, and weigh nothing."""
    is_open = np.logical_and.accumulate(((site.values == 0) | site.lacks_value)[::-1])[::-1]
    is_empty = is_open & ~site.lacks_value & (site.plant == 0) & ~site.is_air
    site.mined[is_empty] = 0
    depths = np.logical_and.accumulate(site.mined[::-1] == 0).sum(axis=0) * site.grid.size[2]
    terrain = site.terrain._replace(ground=site.terrain.ground - depths)
    return site._replace(terrain=terrain), is_empty


def _pit(site: Site, grid: Grid, inside: Array) -> Pit:
    kept = inside & ~site.is_air
    parts = np.add(kept, kept & (site.plant > 0.5 * site.mined), dtype=np.float32)
    parts[site.mined == 0] = np.nan
    return Pit(
        _named(grid, kept[site.window], "pit"),
        Blocks.of(site.grid, parts, Variable("pit", ("pit",), categories=_PARTS)),
        site.surface(inside),
        float(site.values[inside].sum()),
        int(kept.sum()),
        *site.tonnes(inside),
    )


def _remarks(site: Site, pit: Array, is_empty: Array | None, has_revenue: bool) -> Notes:
    notes = []
    if is_empty is not None and (count := int((is_empty & pit).sum())):
        notes.append(
            note(
                "With no topography, the pit's {count:,} top blocks that are worth exactly 0 are "
                "taken as air, and weigh nothing.",
                count=count,
            )
        )
    if unvalued := float(site.mined[pit & site.lacks_value].sum()):
        notes.append(note("Of the waste, {tonnes:,.0f} t have no value.", tonnes=unvalued))
    if cut := int((pit & (site.plant > 0) & (site.terrain.below < 0.99)).sum()):
        notes.append(
            note(
                "The topography cuts {count:,} of the pit's blocks of ore. Their values are taken "
                "as given, so those must be of the part below the ground.",
                count=cut,
            )
        )
    if not has_revenue:
        notes.append(
            note(
                "The plant takes the blocks of positive value. With their revenue and processing "
                "cost, it also takes those that lose less there than on the dump."
            )
        )
    return tuple(notes)


def ultimate_pit(
    values: Blocks,
    slopes: str | float = 45,
    benches: int = USUAL_BENCHES,
    rock: Rock = Rock(),
    *,
    domains: Blocks | None = None,
    mining_cost: float = 0,
    topography: Blocks | None = None,
    topography_mesh: Sequence[Mesh] | None = None,
    widen: bool = False,
    revenue: Blocks | None = None,
    processing: Blocks | None = None,
    factors: Sequence[float] = (),
    job: Job = UNWATCHED,
) -> Pit:
    """Find the pit of greatest value, and of those the smallest, by Hochbaum's pseudoflow.

    A block needs every block whose centre is within its upward cone. With realizations, the pit
    is that of their mean values, and each also gets its own.

    Args:
        values: each block's value, net of all its costs. NaN is air or waste.
        slopes: degrees, or text such as '45, 38 from 30 to 120; Oxide: 35'. A sector runs
            clockwise between two azimuths, from the pit's floor to its wall.
        benches: how many levels a cone rises. More follow the slope more closely.
        rock: the density in t/m³, or a `Rock`, whose proportion is the part that has the grade.
        domains: a grid of the domains that the slopes name.
        mining_cost: for a tonne of rock with no value.
        topography: a 2-D grid of elevations. Above it is air.
        topography_mesh: the same, as triangulated surfaces.
        widen: whether to add waste around the grid and above it, as far as the walls can reach.
        revenue: what each block would earn at the plant.
        processing: what each block would cost at the plant.
        factors: multiples of the revenue, each of which gets a nested pit.
        job: hears the progress, sets the threads or the cluster, and can cancel.

    Returns:
        `Pit`.

    Example:
        >>> grid = Grid((0, 0, 0), (10, 10, 10), (3, 1, 2))
        >>> pit = ultimate_pit(Blocks.of(grid, [-1, 5, -1, -1, -1, -1]), 45, rock=2.5)
        >>> pit.value, pit.count, pit.strip_ratio
        (2.0, 4, 3.0)
    """
    grid, factors = values.grid.masked(None), checked_factors(factors)
    walls = parse_slopes(str(slopes))
    if not 0 <= mining_cost < math.inf:
        raise InputError("The mining cost must be 0 or more.")
    if widen and not mining_cost:
        raise InputError("The rock that widens the grid needs a mining cost. Give one.")
    if factors and revenue is None:
        raise InputError("Nested pits need each block's revenue and processing cost. Give both.")
    given_bytes = grid.blocks * (_GIVEN_BYTES + 8 * len(factors))
    job.need_memory(given_bytes, FEWER_BLOCKS, user="pit's values")
    notes = check_money(values, revenue, processing) + rock.check(values)
    surface = Limits(topography, top_mesh=topography_mesh or ())
    with job.listening(to_progress=False):
        by_domain = Slopes(grid, walls, benches, domains)
        terrain = terrain_of(grid, surface, job.part(0, 0.03))
        worth = Worth(values, rock, terrain.below if surface else None, mining_cost)
        given = worth.expected(revenue, processing, factors, job.part(0.03, 0.15))
        notes += by_domain.notes + terrain.notes + given.notes
        wide, window = grid, tuple(map(slice, grid.shape))
        if widen and given.pays.any():
            wide, window = widened(grid, given.pays, by_domain.cones, surface, job)
            terrain = terrain_of(wide, surface, job.part(0.15, 0.2))
            notes += (note("The pit is sought in the grid {grid}.", grid=str(wide)),)
        each_task = wide.blocks * _TASK_BYTES * (len(worth) > 1)
        job.need_memory(wide.blocks * BLOCK_BYTES, FEWER_BLOCKS, each_task, "pit")
        site, is_empty = (
            _site(wide, window, terrain, given, worth.ground.block_tonnes, mining_cost),
            None,
        )
        if not surface:
            site, is_empty = _without_topography(site)
        precedence = by_domain.precedence(wide, window)
        reached = inside = best_closure(site.values, precedence)
        pit, others = _pit(site, grid, inside), len(factors) + len(worth) * (len(worth) > 1)
        split = 0.3 + 0.7 * len(factors) / max(others, 1)
        if factors:
            first = first_pits(site, given.gains, precedence, job.part(0.3, split))
            least = np.where(site.is_air, np.nan, np.array([*factors, np.nan])[first])
            reached = reached | (first < len(factors))
            nested = nested_table(site, factors, given.gains, first)
            pit = replace(pit, shells=_named(grid, least[window], "revenue factor"), nested=nested)
        if len(worth) > 1:
            shares, table = pits_of_realizations(
                site, worth, precedence, inside, job.part(split, 1)
            )
            reached, shares = reached | (shares > 0), (shares * ~site.is_air)[window]
            probability = _named(grid, shares, "probability of pit", "probability")
            pit = replace(pit, probability=probability, realizations=table)
    notes += described(pit) + _remarks(site, inside, is_empty, revenue is not None)
    doubts = site.doubts(inside, mining_cost, bool(surface))
    if others:
        said = {doubt.template for doubt in doubts}
        doubts += tuple(
            replace(
                note("In a nested pit, or a realization's: {doubt}", doubt=own), is_warning=True
            )
            for own in site.doubts(reached, mining_cost, bool(surface))
            if own.is_warning and own.template not in said
        )
    job.advance(1)
    return replace(
        pit, notes=notes + doubts + by_domain.unstated(inside & (site.mined > 0), window)
    )
