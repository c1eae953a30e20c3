"""Points along the core, and the ground's surface as the collars show it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.messages import Notes, listed, note
from .cuts import contacts, cut_by_length, with_cuts
from .holes import Drillholes
from .logs import Log, Stretches, hole_ends


class Core(NamedTuple):
    """Points at even steps down the holes, without those in short unassayed gaps."""

    xyz: Array
    holes: Array
    is_assayed: Array


def core_points(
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
    from scipy.spatial import cKDTree

    origin = collars[0, :2]
    known, wanted = collars[:, :2] - origin, plan - origin
    distances, nearest = cKDTree(known).query(wanted, k=list(range(1, min(len(known), 4) + 1)))
    heights = np.average(collars[nearest, 2], axis=1, weights=(distances + 1e-6) ** -3.0)
    try:
        between = LinearNDInterpolator(known, collars[:, 2])(wanted)
    except (RuntimeError, ValueError):  # Qhull's, for under three collars or all in a line
        return heights
    return np.where(np.isnan(between), heights, between)


class Ground(NamedTuple):
    """The surface through the collars, and the core that shows the ground to be above it."""

    heights: Array
    covered: Array
    notes: Notes


def ground_surface(holes: Drillholes, core: Core, plan: Array, margin: float) -> Ground:
    underground = find_underground(holes, core, margin)
    named = note(
        "Holes taken as drilled from underground: {count:,} ({names}).",
        count=int(underground.sum()),
        names=listed(np.array(holes.names)[underground], 5),
    )
    notes = (named,) if underground.any() else ()
    if underground.all():
        return Ground(np.full(len(plan), np.inf), underground[core.holes], notes)
    collars = holes.collars[~underground]
    covered = underground[core.holes] & (core.xyz[:, 2] > surface_through(collars, core.xyz[:, :2]))
    return Ground(surface_through(collars, plan), covered, notes)
