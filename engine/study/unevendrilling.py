"""Drilling that one spacing doesn't describe, where the tonnes depend on which is taken."""

from __future__ import annotations

import numpy as np

from ..drillholes.areas import extent_text, groups_within
from ..runtime.arrays import Array
from ..runtime.messages import Notes, warning
from ..samples.points import Samples
from ..text.numbers import significant

# A pattern this many times closer than the rest is another campaign's, if it has enough holes.
_CLOSER, _FEWEST_HOLES = 5, 9


def _holes(samples: Samples) -> Array:
    codes = np.arange(len(samples)) if samples.hole_codes is None else samples.hole_codes
    return np.unique(codes, return_inverse=True)[1]


def close_pattern(samples: Samples, reach: float) -> Notes:
    """Warn of a deposit's own pattern among scout holes, which are many enough to set the reach."""
    from scipy.spatial import cKDTree

    holes = _holes(samples)
    counts = np.bincount(holes)
    plan = np.column_stack([np.bincount(holes, own) / counts for own in samples.coordinates.T[:2]])
    groups = groups_within(reach / _CLOSER, plan, np.arange(len(plan)), len(plan))
    is_close = groups == np.bincount(groups).argmax()
    if is_close.sum() < max(_FEWEST_HOLES, len(plan) / 20) or is_close.all():
        return ()
    spacing = float(np.median(cKDTree(plan[is_close]).query(plan[is_close], 3)[0][:, 2]))
    doubt = warning(
        "{count:,} holes are about {close:g} apart, but the others set the spacing, and blocks "
        "reach {reach:g} from every hole. If those are scout holes, the tonnes are far too high: "
        "set EXTENT to {extent}.",
        count=int(is_close.sum()),
        close=significant(spacing, 2),
        reach=reach,
        extent=extent_text(samples.coordinates[is_close[holes]], spacing),
    )
    return (doubt,)


def unjoined_groups(samples: Samples, reach: float) -> Notes:
    """Warn where blocks don't bridge most of the drilling, as between fences far apart."""
    holes = _holes(samples)
    groups = groups_within(2.5 * reach, samples.coordinates, holes, holes.max() + 1)
    counts = np.bincount(groups[holes])
    if counts.max() >= 0.5 * len(holes):
        return ()
    doubt = warning(
        "Blocks reach {reach:g} from the core, which doesn't join the holes: they fall into "
        "{count:,} groups, such as fences, and the rock between these is not counted. To count "
        "it, raise max_distance in the plan, and run the study again.",
        reach=reach,
        count=np.count_nonzero(counts),
    )
    return (doubt,)
