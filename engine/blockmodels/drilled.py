"""The blocks that assayed core supports."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..drillholes.areas import usual_intercept
from ..drillholes.core import Core, Ground, core_points, ground_surface
from ..drillholes.holes import Drillholes
from ..drillholes.logs import Log
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, note, warning
from ..space.blocks import Blocks, Variable
from ..space.finder import Finder
from ..space.grid import Grid
from ..space.gridroles import PROPORTION, check_role
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..text.numbers import format_numbers

_KEPT, _IN_AIR, _TOO_DEEP, _BARREN, _FAR = range(5)
_MOST_PARTS = 200_000
# Blocks count whole or not at all, as in a mine plan, if that moves the total by no more than this.
_ROUNDING = 0.05


@dataclass(frozen=True, eq=False)
class DrilledBlocks:
    """`grid` is masked to the supported blocks, and `proportion` is the part of each that counts.

    The counts are of the rock left out, by cause, in whole blocks.
    """

    grid: Grid
    in_air: int
    below_drilling: int
    unassayed: int
    notes: Notes
    proportion: Blocks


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


def usual_height(side: float, intercept: float, assay_length: float) -> float:
    """A third of a block's side and a fifth of the usual intercept, but one assay at least."""
    return min(side, max(min(side / 3, intercept / 5), assay_length))


def _parts_per_block(holes: Drillholes, assays: Log, grid: Grid, reach: float) -> tuple[int, ...]:
    """How many ways to cut a block along x, y and z, for a part's centre to speak for the part."""
    height = usual_height(reach / 3, usual_intercept(holes, assays), assays.usual_length)
    return tuple(
        1 if side <= 1.5 * fitting else math.ceil(side / fitting)
        for side, fitting in zip(grid.size, (reach / 3, reach / 3, height))
    )


@dataclass(frozen=True, eq=False)
class _Judge:
    """Gives each part of a block its verdict. `plan` is (column of blocks, part in plan, x y)."""

    core: Core
    any_core: Finder
    assayed_core: Finder | None  # None where whole blocks were found within reach already
    reach: float
    plan: Array
    ground: Ground
    floor: Array
    rises: Array  # of the parts' centres above their block's
    columns: Array
    heights: Array
    below_ground: Array

    def verdicts(self, blocks: slice) -> Array:
        """As (block, part in height, part in plan)."""
        columns, z = self.columns[blocks], self.heights[blocks, None, None] + self.rises[:, None]
        x, y = np.moveaxis(self.plan[columns][:, None], -1, 0)
        points = np.stack(np.broadcast_arrays(x, y, z), axis=-1)
        flat, shape = points.reshape(-1, 3), points.shape[:3]
        nearest = self.any_core.find(flat).rows[:, 0].reshape(shape)
        ground = self.ground.heights.reshape(self.plan.shape[:2])[columns, None]
        verdicts = np.where(self.core.is_assayed[nearest], _KEPT, _BARREN)
        verdicts[z < self.floor.reshape(self.plan.shape[:2])[columns, None]] = _TOO_DEEP
        verdicts[(z > ground) & ~self.ground.covered[nearest]] = _IN_AIR
        if self.assayed_core is not None:
            found = self.core.xyz[self.core.is_assayed][self.assayed_core.find(flat).rows[:, 0]]
            verdicts[(np.linalg.norm(found - flat, axis=1) > self.reach).reshape(shape)] = _FAR
        return verdicts


def _shares(judge: _Judge, blocks: slice) -> Array:
    """The part of each block that has each verdict. Its rock lies at its bottom."""
    verdicts, layers = judge.verdicts(blocks), len(judge.rises)
    rock = np.clip(judge.below_ground[blocks, None] * layers - np.arange(layers), 0, 1)
    return np.column_stack(
        [((verdicts == own).mean(axis=2) * rock).mean(axis=1) for own in range(_FAR)]
    )


def _offsets(side: float, parts: int) -> Array:
    return ((np.arange(parts) + 0.5) / parts - 0.5) * side


def drilled_blocks(
    holes: Drillholes,
    assays: Log,
    grid: Grid,
    reach: float,
    unassayed_is_zero: bool = False,
    cut_at_collars: bool = True,
    job: Job = UNWATCHED,
    *,
    partial: bool = False,
    below_ground: Blocks | None = None,
) -> DrilledBlocks:
    """Keep the blocks that assayed core supports.

    Keep the blocks within `reach` of core assayed for the log's first field, but not those

    - above a surface through the collars, unless an underground hole is their nearest;
    - over a block's height below the deepest assayed core within reach in plan;
    - nearer to an unassayed stretch longer than a block's height than to an assayed one. Core
      usually goes unassayed because it looked barren, and estimating across it invents ore.

    With `partial`, a block that is large for the reach is judged part by part, and may count only
    in part: tonnes then need the result's `proportion`. `below_ground` is the part of each block
    under a topography.

    Args:
        holes: from `read_drillholes`.
        assays: from `read_assays`.
        grid: the 3-D grid to choose from.
        reach: the greatest distance from assayed core, in the coordinates' unit.
        unassayed_is_zero: whether unassayed core counts as assayed and barren.
        cut_at_collars: whether to leave out what is above the collars.
        job: hears the progress, sets the threads, and can cancel.
        partial: whether a block may count in part.
        below_ground: proportions from 0 to 1.

    Returns:
        `DrilledBlocks`: the masked grid, each block's proportion, and the counts left out.
    """
    if grid.dimensions != 3 or not reach > 0:
        raise InputError("Drilled blocks need a 3-D grid and a distance above zero.")
    parts = _parts_per_block(holes, assays, grid, reach) if partial else (1, 1, 1)
    size = format_numbers(grid.size)
    if math.prod(parts) > _MOST_PARTS:
        raise InputError(
            "Blocks of {size} are far too large for drilling that reaches {reach:g}. Use smaller "
            "blocks, or a smaller extent.",
            size=size,
            reach=reach,
        )
    sides, is_split = np.divide(grid.size, parts), max(parts) > 1
    height = float(sides[2])
    core = core_points(holes, assays, height / 2, height, unassayed_is_zero)
    assayed, nearest = core.xyz[core.is_assayed], Neighbourhood(EVERYWHERE, max_samples=1)
    margin = float(np.linalg.norm(grid.size - sides)) / 2
    blocks = np.flatnonzero(within_reach(assayed, grid, reach + margin, job.part(0, 0.5)).active)
    unsupported = InputError(
        "No block of the grid is supported by assayed core. Use smaller blocks or a longer "
        "distance."
    )
    if len(blocks) == 0:
        raise unsupported
    levels, columns = np.divmod(blocks, grid.shape[1] * grid.shape[2])
    used, columns = np.unique(columns, return_inverse=True)
    across = np.stack(np.meshgrid(*map(_offsets, grid.size[:2], parts)), axis=-1).reshape(-1, 2)
    plan = grid.centres(used)[:, None, :2] + across @ grid.axes[:2, :2]
    places = plan.reshape(-1, 2)
    ground = Ground(np.full(len(places), np.inf), np.zeros(len(core.xyz), bool), ())
    if cut_at_collars:
        ground = ground_surface(holes, core, places, max(height, 2 * assays.usual_length))
    rock, doubts = np.ones(len(blocks)), check_role(below_ground, PROPORTION)
    if below_ground is not None:
        below_ground.require_grid(grid, note("The proportion"))
        rock = np.nan_to_num(below_ground.member().ravel()[blocks])
    judge = _Judge(
        core,
        Finder(core.xyz, nearest),
        Finder(assayed, nearest) if is_split else None,
        reach,
        plan,
        ground,
        _deepest_within(assayed, places, max(reach, math.hypot(*sides[:2]))) - height,
        _offsets(grid.size[2], parts[2]),
        columns,
        grid.level_heights()[levels],
        rock,
    )
    tasks = chunks(len(blocks), max(1, 50_000 // math.prod(parts)))
    shares = np.vstack(list(job.part(0.5, 1).map(_shares, judge, tasks)))
    supported = shares[:, _KEPT]
    rounded = np.where(2 * supported >= rock, rock, 0)
    is_whole = abs(rounded.sum() - supported.sum()) <= _ROUNDING * supported.sum()
    counted = rounded if is_whole else supported
    proportion = np.full(grid.blocks, np.nan, np.float32)
    proportion[blocks] = np.where(counted > 0, counted, np.nan)
    kept = grid.masked(~np.isnan(proportion))
    if not kept.active.any():
        raise unsupported
    whole, air, deep, barren = map(round, (counted.sum().item(), *shares.sum(axis=0)[1:].tolist()))
    notes = [
        *ground.notes,
        note(
            "Blocks within {reach:g} of assayed core: {near:,}. Of these, {air:,} are above the "
            "collars, {deep:,} below the drilling and {barren:,} nearer to unassayed core, which "
            "leaves {kept:,}.",
            reach=reach,
            near=whole + air + deep + barren,
            air=air,
            deep=deep,
            barren=barren,
            kept=whole,
        ),
    ]
    if not is_whole:
        notes.append(
            note(
                "Blocks of {size} are large for the drilling, so only the supported part of each "
                "counts: {count:,} blocks hold the rock of {whole:,.1f}.",
                size=size,
                count=int(kept.active.sum()),
                whole=float(supported.sum()),
            )
        )
    elif not partial and max(grid.size) > reach:
        notes.append(
            warning(
                "Blocks of {size} are larger than the distance {reach:g}, so whole blocks count "
                "rock that no core supports. Use smaller blocks, or ask for the supported "
                "proportion and count the tonnes with it.",
                size=size,
                reach=reach,
            )
        )
    part = Blocks.of(kept, proportion, Variable("proportion", ("proportion",)))
    return DrilledBlocks(kept, air, deep, barren, (*notes, *doubts), part)
