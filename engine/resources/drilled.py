"""The blocks that assayed core supports."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, listed, note
from ..samples.cuts import contacts, cut_by_length, with_cuts
from ..samples.drillholes import Drillholes
from ..samples.logs import Log, Stretches, hole_ends
from ..space.finder import Finder
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Neighbourhood


class Core(NamedTuple):
    """Points at even steps down the holes, without those in short unassayed gaps."""

    xyz: Array
    holes: Array
    is_assayed: Array


@dataclass(frozen=True, eq=False)
class DrilledBlocks:
    """`grid` is masked to the supported blocks. The counts are of those left out, by cause."""

    grid: Grid
    in_air: int
    below_drilling: int
    unassayed: int
    notes: Notes


def _core(
    holes: Drillholes, assays: Log, step: float, long_gap: float, gaps_are_zero: bool
) -> Core:
    parts = []
    for hole, end in enumerate(hole_ends(holes, assays)):
        if end == 0:
            continue
        log = assays.holes.get(hole, Stretches(np.array([0, end]), np.full((1, 1), np.nan)))
        assayed = Stretches(log.edges, log.values[:, :1] * 0)
        runs = with_cuts(0, end, contacts(assayed))
        edges = cut_by_length(runs, step, merge_remainder=True)
        middles = (edges[1:] + edges[:-1]) / 2
        is_assayed = ~np.isnan(assayed.at(middles)[:, 0]) | (gaps_are_zero and hole in assays.holes)
        kept = is_assayed | (np.diff(runs)[np.searchsorted(runs, middles) - 1] > long_gap)
        parts.append(
            (holes.traces[hole].at(middles[kept]), np.full(kept.sum(), hole), is_assayed[kept])
        )
    return Core(*map(np.concatenate, zip(*parts)))


def find_underground(holes: Drillholes, core: Core, margin: float) -> Array:
    """The holes that start under other drilling, more steeply than a hillside could explain.

    So do those that rise or lie flat, and the rest of their fan.
    """
    from scipy.spatial import cKDTree

    collars = holes.collars
    rises = np.array([trace.directions[0, 2] > -0.05 for trace in holes.traces])
    tops = np.vstack([collars, core.xyz[rises[core.holes]]])
    underground = rises.copy()
    for part in chunks(len(collars), max(1, 2_000_000 // len(tops))):
        apart = np.hypot(*(tops[:, :2] - collars[part, None, :2]).transpose(2, 0, 1))
        underground[part] |= (tops[:, 2] - collars[part, 2, None] > 1.2 * apart + margin).any(
            axis=1
        )
    if underground.any():
        underground |= cKDTree(collars[underground]).query(collars)[0] < margin
    return underground


def surface_through(collars: Array, plan: Array) -> Array:
    """Elevations by triangles between the collars, and by inverse distance beyond them."""
    from scipy.interpolate import LinearNDInterpolator
    from scipy.spatial import QhullError, cKDTree

    origin = collars[0, :2]
    known, wanted = collars[:, :2] - origin, plan - origin
    distances, nearest = cKDTree(known).query(wanted, k=list(range(1, min(len(known), 4) + 1)))
    heights = np.average(collars[nearest, 2], axis=1, weights=(distances + 1e-6) ** -3.0)
    try:
        between = LinearNDInterpolator(known, collars[:, 2])(wanted)
    except (QhullError, ValueError):  # under three collars, or all in a line
        return heights
    return np.where(np.isnan(between), heights, between)


def _deepest_within(points: Array, plan: Array, reach: float) -> Array:
    """For each place in plan, the lowest of the points within `reach` of it."""
    from scipy.spatial import cKDTree

    floor, tree = np.full(len(plan), np.inf), cKDTree(plan)
    for part in chunks(len(points), 2000):
        for z, near in zip(points[part, 2], tree.query_ball_point(points[part, :2], reach)):
            floor[near] = np.minimum(floor[near], z)
    return floor


def _nearest(shared: tuple[Finder, Grid, Array], part: slice) -> Array:
    finder, grid, blocks = shared
    return finder.find(grid.centres(blocks[part])).rows[:, 0]


def nearest_to_blocks(points: Array, grid: Grid, blocks: Array, job: Job) -> tuple[Array, Array]:
    """The row of the point nearest to each block's centre, and its distance."""
    finder = Finder(points, Neighbourhood(EVERYWHERE, max_samples=1))
    parts = chunks(len(blocks), 50_000)
    rows, distances = np.empty(len(blocks), np.int64), np.empty(len(blocks))
    for part, found in zip(parts, job.map(_nearest, (finder, grid, blocks), parts)):
        rows[part] = found
        distances[part] = np.linalg.norm(
            points[found] - grid.centres(blocks[part])[:, : points.shape[1]], axis=1
        )
    return rows, distances


def within_reach(points: Array, grid: Grid, reach: float, job: Job = UNWATCHED) -> Grid:
    """The grid, masked to blocks that hold a point or whose centre is within `reach` of one."""
    blocks = np.flatnonzero(grid.active)
    mask = np.zeros(grid.blocks, bool)
    mask[blocks] = nearest_to_blocks(points, grid, blocks, job)[1] <= reach
    holding = grid.locate(points)
    mask[holding[holding >= 0]] = True
    return grid.masked(mask & grid.active.ravel())


def drilled_blocks(
    holes: Drillholes,
    assays: Log,
    grid: Grid,
    reach: float,
    unassayed_is_zero: bool = False,
    cut_at_collars: bool = True,
    job: Job = UNWATCHED,
) -> DrilledBlocks:
    """Keep the blocks within `reach` of core assayed for the log's first field, but not those

    - above a surface through the collars, unless an underground hole is their nearest;
    - over a block's height below the deepest assayed core within reach in plan;
    - nearer to an unassayed stretch longer than a block's height than to an assayed one. Core
      usually goes unassayed because it looked barren, and estimating across it invents ore.
    """
    if grid.dimensions != 3 or not reach > 0:
        raise InputError("Drilled blocks need a 3-D grid and a distance above zero.")
    height = grid.size[2]
    core = _core(holes, assays, height / 2, height, unassayed_is_zero)
    assayed = core.xyz[core.is_assayed]
    blocks = np.flatnonzero(within_reach(assayed, grid, reach, job.part(0, 0.6)).active)
    nearest, _ = nearest_to_blocks(core.xyz, grid, blocks, job.part(0.6, 1))
    level, column = np.divmod(blocks, grid.shape[1] * grid.shape[2])
    z, plan = (
        grid.level_heights()[level],
        grid.centres(np.arange(grid.shape[1] * grid.shape[2]))[:, :2],
    )
    in_air = np.zeros(len(blocks), bool)
    notes = []
    if cut_at_collars:
        underground = find_underground(holes, core, max(height, 2 * assays.usual_length))
        if not underground.all():
            collars = holes.collars[~underground]
            ground = surface_through(collars, plan)
            # Underground core above that surface shows that the ground there is higher.
            covered = underground[core.holes] & (
                core.xyz[:, 2] > surface_through(collars, core.xyz[:, :2])
            )
            in_air = (z > ground[column]) & ~covered[nearest]
        if underground.any():
            names = listed(np.array(holes.names)[underground], 5)
            notes.append(
                note(
                    "Holes taken as drilled from underground: {count:,} ({names}).",
                    count=int(underground.sum()),
                    names=names,
                )
            )
    floor = _deepest_within(assayed, plan, max(reach, math.hypot(*grid.size[:2])))
    too_deep = ~in_air & (z < floor[column] - height)
    barren = ~in_air & ~too_deep & ~core.is_assayed[nearest]
    mask = np.zeros(grid.blocks, bool)
    mask[blocks[~(in_air | too_deep | barren)]] = True
    if not mask.any():
        raise InputError(
            "No block of the grid is supported by assayed core. Use smaller blocks or a longer "
            "distance."
        )
    counts = [int(part.sum()) for part in (in_air, too_deep, barren)]
    notes.append(
        note(
            "Blocks within {reach:g} of assayed core: {near:,}. Of these, {air:,} are above the "
            "collars, {deep:,} below the drilling and {barren:,} nearer to unassayed core, which "
            "leaves {kept:,}.",
            reach=reach,
            near=len(blocks),
            air=counts[0],
            deep=counts[1],
            barren=counts[2],
            kept=int(mask.sum()),
        )
    )
    return DrilledBlocks(grid.masked(mask), counts[0], counts[1], counts[2], tuple(notes))
