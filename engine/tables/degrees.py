"""Telling longitude and latitude from a small local grid, by the values alone."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, warning

UNLIKE, POSSIBLE, SURE = range(3)


def _has_decimals(values: Array, count: int) -> bool:
    scaled = values * 10 ** (count - 1)
    return bool((np.abs(scaled - np.round(scaled)) > 1e-4).mean() >= 0.3)


def are_on_globe(points: Array) -> bool:
    """Whether the points can be longitudes and latitudes, but for a few mistyped ones."""
    plan = np.abs(points[np.isfinite(points[:, :2]).all(axis=1), :2])
    return bool((plan > (360, 90)).any(axis=1).sum() <= max(len(plan) / 10, len(plan) > 3))


def likeness_to_degrees(points: Array) -> int:
    """Degrees lie within the globe's range, in a patch that is small for its distance from
    (0, 0), and need many decimals. A local grid starts near its origin, or spans many units.
    """
    plan = points[:: 1 + len(points) // 20_000, :2]
    plan = plan[np.isfinite(plan).all(axis=1) & plan.any(axis=1)]
    # Either may be the latitude, as files often give it first.
    on_globe = (np.abs(plan).max(axis=1) <= 360) & (np.abs(plan).min(axis=1) <= 90)
    if on_globe.sum() <= len(plan) / 2:
        return UNLIKE
    plan = np.unique(plan[on_globe], axis=0)
    middle = np.median(plan, axis=0)
    # The middle half's width, doubled, is a span that no stray row changes.
    span = 2 * float(np.ptp(np.quantile(plan, (0.25, 0.75), axis=0), axis=0).max())
    away = float(np.abs(middle).max())
    if span > 10 or away < max(2 * span, 1.5) or not all(_has_decimals(own, 1) for own in plan.T):
        return UNLIKE
    if len(plan) > 1 and _has_decimals(plan, 3):
        from scipy.spatial import cKDTree

        spacing = np.median(cKDTree(plan).query(plan, 2)[0][:, 1])
        if (span < 0.5 and away > 10 * span) or spacing < 0.01:
            return SURE
    return POSSIBLE if _has_decimals(plan, 4) or (0 < span < 0.5) else UNLIKE


def check_not_degrees(points: Array, name: str) -> Notes:
    """Refuses what can only be degrees, and warns of what may be."""
    likeness = likeness_to_degrees(points)
    if likeness == UNLIKE:
        return ()
    x, y = np.nanmedian(points[:, :2], axis=0)
    if likeness == SURE:
        raise InputError(
            "{table}: x and y look like degrees of longitude and latitude (around {x:.4f}, "
            "{y:.4f}), so distances would be wrong. Reproject them to a system in metres or feet. "
            "If they are a local grid, add 1,000 to both.",
            table=name,
            x=x,
            y=y,
        )
    return (
        warning(
            "{table}: x and y may be degrees of longitude and latitude (around {x:.4f}, {y:.4f}). "
            "If so, distances are wrong: reproject them to a system in metres or feet.",
            table=name,
            x=x,
            y=y,
        ),
    )
