"""Separate areas of drilling, stray collars, and the holes that one study takes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..samples.spacing import without_outsize
from ..samples.statistics import weighted_quantiles
from ..space.connected import connected
from ..space.grid import bounds_of, describe_bounds
from ..text.numbers import significant
from .holes import Drillholes
from .logs import Log, hole_ends

# Holes this many spacings apart are in different areas, but fences of holes may be farther.
_AREA_GAP, _FENCE_GAP = 6, 25
# No drill pattern is this many times as wide as its holes are long.
_WIDEST_PATTERN = 200
_STRAY_HOLES = 2
_LISTED = 8


@dataclass(frozen=True, eq=False)
class Areas:
    """`of_hole` is each hole's area, from 0 for the one with most assayed core.

    `core` is each hole's assayed length, and `points` lie along the holes named by `owners`.
    """

    of_hole: Array
    core: Array
    points: Array
    owners: Array
    spacing: float


@dataclass(frozen=True, eq=False)
class ChosenHoles:
    """`kept` marks the holes of a study among all the collars. `notes` name the others."""

    kept: Array
    notes: Notes

    def of_holes(self, holes: Drillholes) -> Drillholes:
        places = np.flatnonzero(self.kept)
        return replace(
            holes,
            names=tuple(holes.names[place] for place in places),
            traces=tuple(holes.traces[place] for place in places),
            lengths=holes.lengths[places],
            collar_rows=holes.collar_rows[places],
        )

    def of_log(self, log: Log) -> Log:
        places = np.cumsum(self.kept) - 1
        own = {int(places[hole]): part for hole, part in log.holes.items() if self.kept[hole]}
        return replace(log, holes=own)


def assayed_lengths(holes: Drillholes, log: Log) -> Array:
    """Each hole's length with a value of the log's first field."""
    lengths = np.zeros(len(holes.names))
    for hole, part in log.holes.items():
        lengths[hole] = np.diff(part.edges) @ ~np.isnan(part.values[:, 0])
    return lengths


def usual_intercept(holes: Drillholes, log: Log) -> float:
    """The median assayed length of the holes that have any."""
    lengths = assayed_lengths(holes, log)
    return float(np.median(lengths[lengths > 0])) if lengths.any() else 0.0


def _pattern_spacing(middles: Array, core: Array, longest: float) -> float:
    """The spacing of the holes' middles, which neither twins nor many scout holes decide."""
    from scipy.spatial import cKDTree

    if len(middles) < 2:
        return longest
    rank = 2 if len(middles) > 3 else 1
    distances = cKDTree(middles).query(middles, [rank + 1])[0][:, 0]
    close, usual = weighted_quantiles(distances, core, [0.2, 0.5])
    return float(min(usual, 5 * (close or usual), _WIDEST_PATTERN * longest))


def groups_within(gap: float, points: Array, owners: Array, count: int) -> Array:
    """Holes that a chain of steps of about `gap` joins. Cells keep dense drilling quick."""
    from scipy.spatial import cKDTree

    cells, held = np.unique(np.round(points * (4 / gap)), axis=0, return_inverse=True)
    near = cKDTree(cells).query_pairs(4, output_type="ndarray") + count
    pairs = np.vstack([near.reshape(-1, 2), np.column_stack([owners, held.ravel() + count])])
    return connected(count + len(cells), *pairs.T)[:count]


def _join_neighbours(groups: Array, points: Array, owners: Array, spacing: float) -> Array:
    """Join groups that are nearer than either is long, and the fences of one pattern."""
    from scipy.spatial import cKDTree

    shapes = []
    for group in np.flatnonzero(np.bincount(groups[np.unique(owners)]) > _STRAY_HOLES):
        own = points[groups[owners] == group]
        plan = own[:, :2] - own[:, :2].mean(axis=0)
        width, length = np.ptp(plan @ np.linalg.eigh(plan.T @ plan)[1], axis=0)
        shapes.append((group, own, cKDTree(own), length, width < min(spacing, length / 2)))
    boxes = np.array([bounds_of(shape[1]) for shape in shapes]).reshape(-1, 2, 3)
    pairs = []
    for first, (group, own, _, length, is_fence) in enumerate(shapes):
        apart = np.maximum(boxes[:first, 0] - boxes[first, 1], boxes[first, 0] - boxes[:first, 1])
        for second in np.flatnonzero(apart.max(axis=1) <= max(length, _FENCE_GAP * spacing)):
            other, _, tree, their_length, is_other_fence = shapes[second]
            most = max(
                min(length, their_length), _FENCE_GAP * spacing * (is_fence and is_other_fence)
            )
            if tree.query(own)[0].min() <= most:
                pairs.append((group, other))
    return connected(groups.max() + 1, *np.array(pairs, int).reshape(-1, 2).T)[groups]


def find_areas(holes: Drillholes, log: Log, spacing: float | None = None) -> Areas:
    """Group the holes into areas, parted by over six spacings and over a usual hole's length.

    Holes with no assays join nothing together: each goes with the assayed hole near it, if any.
    """
    from scipy.spatial import cKDTree

    core, ends, count = assayed_lengths(holes, log), hole_ends(holes, log), len(holes.names)
    assayed = np.flatnonzero(core)
    if len(assayed) == 0:
        raise InputError("No hole has a value of {field}. Check the tables.", field=log.fields[0])
    middles = np.vstack([holes.traces[hole].at(ends[[hole]] / 2) for hole in assayed])
    votes = np.zeros(count)
    votes[assayed] = without_outsize(core[assayed])
    usual = float(weighted_quantiles(ends[assayed], votes[assayed], [0.5])[0])
    spacing = spacing or _pattern_spacing(middles, votes[assayed], usual)
    gap = max(_AREA_GAP * spacing, usual)
    along = [
        trace.at(np.linspace(0, end, 2 + int(min(4 * end / gap, 200))))
        for trace, end in zip(holes.traces, ends)
    ]
    points, owners = np.vstack(along), np.repeat(np.arange(count), list(map(len, along)))
    known = core[owners] > 0
    groups = groups_within(gap, points[known], owners[known], count)
    groups = _join_neighbours(groups, points[known], owners[known], spacing)
    distances, nearest = cKDTree(points[known]).query(points[~known])
    for row in np.argsort(-distances)[int((distances > gap).sum()) :]:
        groups[owners[~known][row]] = groups[owners[known][nearest[row]]]
    ranks = np.argsort(np.argsort(-np.bincount(groups, votes), kind="stable"))
    return Areas(np.unique(ranks[groups], return_inverse=True)[1], core, points, owners, spacing)


def _stray_notes(holes: Drillholes, areas: Areas, among: Array) -> list[Note]:
    """Name the assayed holes, of those marked, that lie alone or in pairs; the farthest first."""
    from scipy.spatial import cKDTree

    sizes = np.bincount(areas.of_hole, areas.core > 0)[areas.of_hole]
    is_stray = (areas.of_hole > 0) & (sizes <= _STRAY_HOLES)
    strays, collars = np.flatnonzero(is_stray & among & (areas.core > 0)), holes.collars
    if len(strays) == 0:
        return []
    tree = cKDTree(collars[~is_stray])
    distances = tree.query(collars[strays])[0]
    swapped = tree.query(collars[strays][:, [1, 0, 2]])[0] < distances / 100
    order = np.argsort(-distances, kind="stable")
    notes = [
        warning(
            "Hole {hole} ({table}, row {row}) lies {distance:,.0f} from the other collars, at "
            "{place}. {advice}",
            hole=holes.names[strays[own]],
            table=holes.table_name,
            row=int(holes.collar_rows[strays[own]]),
            distance=significant(distances[own]),
            place=", ".join(f"{part:.10g}" for part in collars[strays[own]]),
            advice=note("Its x and y look swapped.")
            if swapped[own]
            else note("Check its coordinates, unless it is a scout hole."),
        )
        for own in order[:_LISTED]
    ]
    if len(strays) > _LISTED:
        notes.append(
            warning(
                "More holes that lie far from the rest: {count:,} ({names}).",
                count=len(strays) - _LISTED,
                names=listed((holes.names[strays[own]] for own in order[_LISTED:]), 40),
            )
        )
    return notes


def _elevation_notes(holes: Drillholes, areas: Areas) -> list[Note]:
    """Name the lone collars that stand above or below all their neighbours, as no hillside does."""
    from scipy.spatial import cKDTree

    collars = holes.collars
    if len(collars) < 5:
        return []
    nearest = cKDTree(collars[:, :2]).query(collars[:, :2], 5)[1]
    offsets = collars[:, None] - collars[nearest]
    steepest = np.hypot(offsets[..., 0], offsets[..., 1]) + areas.spacing
    itself = nearest == np.arange(len(collars))[:, None]
    odd = np.zeros(len(collars), bool)
    for sign in (-1, 1):
        odd |= (itself | (sign * offsets[..., 2] > steepest)).all(axis=1)
    odd &= areas.of_hole == 0
    if not odd.any():
        return []
    return [
        warning(
            "Collars far above or below all their neighbours: {names}. Check their elevations, "
            "unless they were drilled from underground.",
            names=listed(
                f"{holes.names[own]} ({collars[own, 2]:g})" for own in np.flatnonzero(odd)
            ),
        )
    ]


def extent_text(points: Array, spacing: float) -> str:
    """As EXTENT is typed, with room for the blocks around the holes."""
    low, high = bounds_of(points[:, :2])
    low, high = np.floor(low - 2 * spacing), np.ceil(high + 2 * spacing)
    return ",".join(f"{end:.0f}" for end in (low[0], high[0], low[1], high[1]))


def _other_areas(holes: Drillholes, areas: Areas) -> list[Note]:
    sizes = np.bincount(areas.of_hole, areas.core > 0)
    others = np.flatnonzero(sizes > _STRAY_HOLES)
    return [
        warning(
            "Another area of drilling is left out: {count:,} holes ({names}), with {share:.0%} of "
            "the assayed core. To study it, set EXTENT to {extent}.",
            count=int(sizes[area]),
            names=listed(np.array(holes.names)[(areas.of_hole == area) & (areas.core > 0)], 4),
            share=areas.core[areas.of_hole == area].sum() / areas.core.sum(),
            extent=extent_text(areas.points[areas.of_hole[areas.owners] == area], areas.spacing),
        )
        for area in others[others > 0][: 3 * _LISTED]
    ]


def _near_extent(areas: Areas, extent: Sequence[float]) -> Array:
    """The holes that pass within a spacing of a rectangle, and so inform its edge."""
    low, high = np.reshape(extent, (2, 2)).T
    plan, kept = areas.points[:, :2], np.zeros(len(areas.core), bool)
    outside = np.linalg.norm(np.maximum(0, np.maximum(low - plan, plan - high)), axis=1)
    kept[areas.owners[outside <= areas.spacing]] = True
    if not areas.core[kept].any():
        raise InputError(
            "No assayed hole is in the extent ({extent}). The holes lie in {holes}. Check the "
            "extent and its coordinate system.",
            extent=describe_bounds(np.array([low, high])),
            holes=describe_bounds(bounds_of(plan)),
        )
    return kept


def choose_holes(
    holes: Drillholes,
    log: Log,
    extent: Sequence[float] = (),
    main_area: bool = True,
    spacing: float | None = None,
) -> ChosenHoles:
    """Choose the holes of one area.

    The holes in `extent` (least x, greatest x, least y, greatest y). With none, those of the area
    with most assayed core, or all if not `main_area`. Stray collars are named either way.

    Args:
        holes: from `read_drillholes`.
        log: the assays.
        extent: in the collars' unit.
        main_area: whether to leave out the drilling that lies apart.
        spacing: that of the drill pattern, in the collars' unit; None measures it.

    Returns:
        `ChosenHoles`, whose `of_holes` and `of_log` keep them.
    """
    if len(extent) and not (len(extent) == 4 and extent[0] < extent[1] and extent[2] < extent[3]):
        raise InputError(
            "An extent is the least x, the greatest x, the least y and the greatest y."
        )
    if spacing is not None and not 0 < spacing < np.inf:
        raise InputError("The drill spacing must be above zero. Leave it empty to measure it.")
    areas, every = find_areas(holes, log, spacing), np.ones(len(holes.names), bool)
    if len(extent):
        kept = _near_extent(areas, extent)
        notes = _stray_notes(holes, areas, kept)
    else:
        kept = areas.of_hole == 0 if main_area else every
        notes = _stray_notes(holes, areas, every)
        notes += _other_areas(holes, areas) if main_area else []
    left = ~kept & (areas.core > 0)
    if left.any():
        left_out = warning(
            "Left out, as they lie {where}: {count:,} of {total:,} assayed holes ({names}), with "
            "{share:.1%} of the assayed core.",
            where=note("outside the extent")
            if len(extent)
            else note("apart from the main area of drilling"),
            count=int(left.sum()),
            total=int((areas.core > 0).sum()),
            names=listed(np.array(holes.names)[left]),
            share=areas.core[left].sum() / areas.core.sum(),
        )
        wider = warning(
            "Many holes lie apart at the usual spacing of {spacing:,.3g}. If they are a wider "
            "pattern around closer drilling, such as blast holes, give their spacing as SPACING.",
            spacing=areas.spacing,
        )
        is_alone = np.bincount(areas.of_hole)[areas.of_hole] <= _STRAY_HOLES
        notes[:0] = [
            left_out,
            *[wider] * (not len(extent) and int((left & is_alone).sum()) > _LISTED),
        ]
    return ChosenHoles(kept, (*notes, *_elevation_notes(holes, areas)))
