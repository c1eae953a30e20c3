"""The first choices of a study, from the drilling alone."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..blockmodels.drilled import usual_height
from ..drillholes.areas import assayed_lengths, choose_holes, usual_intercept
from ..drillholes.compositing import Compositing, composite
from ..drillholes.holes import Drillholes
from ..drillholes.logs import Log
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, warning
from ..samples.extraction import samples_from_table
from ..samples.spacing import drill_spacing
from ..space.grid import Grid
from ..text.numbers import round_number, significant
from .unevendrilling import close_pattern, unjoined_groups

# Past this, an automatic block size grows, so that a first look stays a matter of minutes.
_MOST_BLOCKS = 1_500_000


@dataclass(frozen=True)
class StudyDesign:
    """`reach` is how far from assayed core blocks are kept, and `cell` the declustering cell.

    `core` is points along the assayed core, and `levels` the lowest and highest z to cover.
    """

    spacing: float
    grid: Grid
    composite_length: float
    reach: float
    cell: tuple[float, float, float]
    notes: Notes = ()
    core: Array | None = field(default=None, compare=False, repr=False)
    levels: tuple[float, float] = (0.0, 0.0)

    @property
    def block_size(self) -> tuple[float, ...]:
        return self.grid.size


def usual_block_size(points: Array) -> tuple[float, ...]:
    """Cubes of a third of the points' spacing in plan, or larger if there would be too many."""
    extent = np.ptp(points, axis=0)
    places = len(
        np.unique(np.floor(50 * (points - points.min(axis=0))[:, :2] / (extent.max() or 1)), axis=0)
    )
    spacing = math.sqrt(math.prod(extent[:2]) / places) or extent.max() / places or 3.0
    least = (math.prod(extent[extent > 0]) / _MOST_BLOCKS) ** (1 / max((extent > 0).sum(), 1))
    return (round_number(max(spacing / 3, least)),) * points.shape[1]


def empty_stretch(points: Array) -> Notes:
    """Warn if a few far points, or a second group of them, make most of the points' box."""
    ordered = np.sort(points, axis=0)
    for axis, along in zip("xyz", ordered.T if len(points) >= 10 else ()):
        gaps = np.diff(along)
        last = int(gaps.argmax())
        # Regular rows, as of levels or fences, leave wide gaps too, but more than one.
        if gaps[last] > 0.75 * np.ptp(along) > 0 and len(np.unique(along)) > 3:
            apart = warning(
                "No sample has {axis} between {low:.10g} and {high:.10g}, which is most of the "
                "grid: {below:,} lie before that and {above:,} beyond. Check for a stray collar, "
                "and give a greatest distance from the samples.",
                axis=axis,
                low=along[last],
                high=along[last + 1],
                below=last + 1,
                above=len(along) - last - 1,
            )
            return (apart,)
    return ()


def _spacing_notes(spacing: float, intercept: float, holes: int) -> Notes:
    """Tonnes go with the square of the spacing, so say when the drilling hardly shows it."""
    if holes > 4 and spacing < 30 * intercept:
        return ()
    doubt = warning(
        "The drill spacing of {spacing:,.0f} comes from {holes:,} holes with about "
        "{intercept:,.0f} of assayed core each. Blocks reach that far from every hole, so check "
        "the plan: the tonnes may be mostly extrapolated.",
        spacing=spacing,
        holes=holes,
        intercept=intercept,
    )
    return (doubt,)


def _clipped(grid: Grid, extent: Sequence[float]) -> Grid:
    """Only the columns of blocks whose centres are in the extent."""
    ends = (np.reshape(extent, (2, 2)).T - grid.origin[:2]) / grid.size[:2]
    first, last = np.clip(np.floor(ends + 0.5), 0, grid.count[:2])
    if (last <= first).any():
        raise InputError("The extent holds no block's centre. Widen it, or use smaller blocks.")
    origin = (*(grid.origin[:2] + first * grid.size[:2]), grid.origin[2])
    return Grid(origin, grid.size, (*(last - first), grid.count[2]))


def grown(grid: Grid, design: StudyDesign, extent: Sequence[float] = ()) -> Grid:
    """A grid that is kept from study to study, with whole blocks added where the design needs."""
    local = grid.to_local(np.asarray(design.core))
    ends = np.array([local.min(axis=0) - design.reach, local.max(axis=0) + design.reach])
    ends[:, 2] = np.subtract(design.levels, grid.origin[2])
    ends = np.round(ends / grid.steps, 6)
    first, last = np.minimum(np.floor(ends[0]), 0), np.maximum(np.ceil(ends[1]), grid.count)
    origin = grid.from_local(first[None] * grid.steps)[0] if first.any() else grid.origin
    whole = Grid(tuple(np.round(origin, 6)), grid.size, tuple(last - first), grid.azimuth)
    return _clipped(whole, extent) if len(extent) else whole


def design_study(
    holes: Drillholes,
    assays: Log,
    block_size: Sequence[float] = (),
    has_topography: bool = False,
    extent: Sequence[float] = (),
    spacing: float | None = None,
) -> StudyDesign:
    """Propose a grid, a composite length and a reach from the drilling.

    Blocks of a third of the drill spacing and a third as high, with composites of that height.

    Blocks and composites stay short enough for the usual hole's assays to span five of them. The
    design is for the holes that `choose_holes` takes, and its grid stays within any `extent`.

    Args:
        holes: from `read_drillholes`.
        assays: from `read_assays`.
        block_size: one length or three, in the collars' unit; none chooses it.
        has_topography: whether the grid may rise above the collars.
        extent: the least x, the greatest x, the least y and the greatest y.
        spacing: how far from assayed core rock counts, in the collars' unit; None takes the drill
            spacing.

    Returns:
        A `StudyDesign`, in the collars' unit of length.
    """
    chosen = choose_holes(holes, assays, extent, spacing=spacing)
    holes, assays = chosen.of_holes(holes), chosen.of_log(assays)
    intercept = usual_intercept(holes, assays)
    probe = Compositing(max(assays.usual_length, intercept / 30), min_coverage=0)
    samples = samples_from_table(composite(holes, assays, probe), assays.fields[0])
    measured = drill_spacing(samples)
    if measured == 0:
        raise InputError(
            "A study needs assays of {field} in two holes or more, at different places. Check the "
            "tables.",
            field=assays.fields[0],
        )
    reach = spacing or significant(measured, 2)
    doubts = (
        ()
        if spacing
        else (
            *_spacing_notes(measured, intercept, np.count_nonzero(assayed_lengths(holes, assays))),
            *close_pattern(samples, reach),
        )
    )
    spacing = spacing or measured
    if len(block_size) not in (0, 1, 3) or min(block_size, default=1) <= 0:
        raise InputError("The block size is one length or three, x, y and z, all above zero.")
    if block_size:
        x, y, z = (*block_size, *block_size, *block_size)[:3]
    else:
        box, side = np.ptp(samples.coordinates, axis=0) + 2 * reach, spacing / 3
        while True:
            x = y = round_number(side)
            z = round_number(usual_height(x, intercept, assays.usual_length))
            if math.prod(box / (x, y, z)) <= _MOST_BLOCKS:
                break
            side *= 1.1
    length = min(z, intercept / 5)
    length = assays.usual_length * max(1, math.floor(length / assays.usual_length + 1e-6))
    cell = round_number(2 * spacing)
    low, high = samples.coordinates.min(axis=0), samples.coordinates.max(axis=0)
    top = high[2] + reach
    if not has_topography:  # above the collars there is only air
        top = min(top, max(high[2] + z, holes.collars[:, 2].max()))
    corners = np.array([low - (reach, reach, z), (high[0] + reach, high[1] + reach, top)])
    grid = Grid.covering(corners, (x, y, z))
    return StudyDesign(
        spacing,
        _clipped(grid, extent) if len(extent) else grid,
        round(length, 6),
        reach,
        (cell, cell, min(cell, round_number(4 * length))),
        (*chosen.notes, *doubts, *unjoined_groups(samples, reach)),
        samples.coordinates,
        (float(low[2] - z), float(top)),
    )
