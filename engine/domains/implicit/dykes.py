"""What a geologist assumes of dykes and veins, and an interpolant must be told.

A sheet that wanders by more than its thickness between holes would break into lenses, and one that
a hole stops in would fill all beyond. Points are added to prevent both, where no hole speaks.
"""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...space.anisotropy import Axes
from .logged import Logged

_LONGEST_LINK = 2.5  # drill spacings
_STEEPEST_LINK = 0.3  # its rise off the sheet's plane, over its length
_LINKS_EACH = 4
_CLEAR = 0.25  # drill spacings, between an added point and any sample
_LINK_VALUE = 0.6  # about that of a sample in the middle of an intercept


def _beyond_open_ends(logged: Logged, is_inside: Array) -> tuple[Array, float]:
    ends, before = logged.open_ends(is_inside)
    steps, reach = logged.xyz[ends] - logged.xyz[before], 2 * logged.thickness(is_inside)
    return logged.xyz[ends] + reach * steps / np.linalg.norm(steps, axis=1, keepdims=True), reach


def _intercepts(logged: Logged, is_inside: Array) -> tuple[Array, Array]:
    """Each one's middle, and its hole."""
    runs, xyz = logged.runs(is_inside)[is_inside], logged.xyz[is_inside]
    _, firsts, counts = np.unique(runs, return_index=True, return_counts=True)
    return (xyz[firsts] + xyz[firsts + counts - 1]) / 2, logged.holes[is_inside][firsts]


def _links(middles: Array, holes: Array, normal: Array, spacing: float) -> Array:
    """Pairs of intercepts that are each other's best match in their two holes, the best first."""
    from scipy.spatial import cKDTree

    pairs = cKDTree(middles).query_pairs(_LONGEST_LINK * spacing, output_type="ndarray")
    lags = middles[pairs[:, 1]] - middles[pairs[:, 0]]
    lengths, rises = np.linalg.norm(lags, axis=1), np.abs(lags @ normal)
    is_fit = (rises < _STEEPEST_LINK * lengths) & (holes[pairs[:, 0]] != holes[pairs[:, 1]])
    ends = pairs[is_fit][np.argsort(np.hypot(lengths, 8 * rises)[is_fit], kind="stable")]
    linked: list[set[int]] = [set() for _ in middles]
    links = []
    for a, b in ends.tolist():
        is_free = max(len(linked[a]), len(linked[b])) < _LINKS_EACH
        if is_free and holes[b] not in linked[a] and holes[a] not in linked[b]:
            linked[a].add(holes[b])
            linked[b].add(holes[a])
            links.append((a, b))
    return np.array(links, int).reshape(-1, 2)


def _apart(points: Array, distance: float) -> Array:
    """Marks the points that are not within a distance of an earlier marked one."""
    from scipy.spatial import cKDTree

    pairs = cKDTree(points).query_pairs(distance, output_type="ndarray")
    is_kept = np.ones(len(points), bool)
    for earlier, later in sorted(pairs.tolist()):
        is_kept[later] &= not is_kept[earlier]
    return is_kept


def added_points(
    logged: Logged, is_inside: Array, axes: Axes, spacing: float
) -> tuple[Array, Array]:
    """Points, and their values from -1 outside to 1 inside.

    They close the holes that stop in the unit. If its anisotropy is a sheet, they also run along
    links between the intercepts, unless those are too many to match.
    """
    from scipy.spatial import cKDTree

    drilling = cKDTree(logged.xyz, balanced_tree=False)
    beyond, reach = _beyond_open_ends(logged, is_inside)
    outside, inside = beyond[drilling.query(beyond)[0] > 0.9 * reach], np.zeros((0, 3))
    lengths, (middles, holes) = axes.three_lengths, _intercepts(logged, is_inside)
    if np.median(lengths) >= 2 * lengths.min() and logged.is_narrow(is_inside, spacing):
        ends = middles[_links(middles, holes, axes.directions[lengths.argmin()], spacing)]
        shares = np.array([0.5, 0.25, 0.75])[:, None, None]
        inside = (ends[:, 0] + shares * (ends[:, 1] - ends[:, 0])).reshape(-1, 3)
        inside = inside[drilling.query(inside)[0] > _CLEAR * spacing]
    if len(inside):
        inside = inside[_apart(inside, 1.5 * _CLEAR * spacing)]
    return np.vstack([outside, inside]), np.repeat([-1, _LINK_VALUE], [len(outside), len(inside)])
