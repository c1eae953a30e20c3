"""One unit's function: its samples' signed distances to its contacts, interpolated."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job
from ...space.anisotropy import Axes
from .dykes import added_points
from .interpolant import Interpolant, cell_keys, interpolate
from .logged import Logged

_LEVELS_OFF = 0.3  # of the drill spacing
_WIDEST_GAP = 0.5  # of the drill spacing, between the samples kept far from any contact
_REFITS = 3
_MOST_WEIGHT = 6


class UnitFunction(NamedTuple):
    """Positive inside the unit, and 0 at its contacts."""

    spline: Interpolant
    stretch: Array
    is_narrow: bool

    def at(self, points: Array) -> Array:
        return self.spline.at(stretched(points, self.stretch))


def stretched(points: Array, stretch: Array) -> Array:
    return np.einsum("nd,ed->ne", points, stretch)


def stretch_of(axes: Axes) -> Array:
    """Turns the ellipsoid into a sphere of its own volume."""
    return axes.matrix(float(np.exp(np.log(axes.three_lengths).mean())))


def signed_distances(points: Array, is_inside: Array, contacts: Array) -> Array:
    """To the nearest contact, or sample on the other side; positive inside."""
    from scipy.spatial import cKDTree

    distances = np.empty(len(points))
    for side, sign in ((is_inside, 1), (~is_inside, -1)):
        others = cKDTree(np.vstack([points[~side], contacts]), balanced_tree=False)
        distances[side] = sign * others.query(points[side])[0]
    return distances


def _thinned(points: Array, distances: Array, widest: float) -> Array:
    """Marks samples about as far apart as they are from a contact: the others add nothing."""
    sides = np.clip(1.5 * np.abs(distances), 1e-6 * np.ptp(points, axis=0).max(), widest)
    levels = np.floor(np.log2(sides / widest))
    is_kept, moved = np.zeros(len(points), bool), points - points.min(axis=0)
    for level in np.unique(levels):
        for is_inside in (True, False):
            rows = np.flatnonzero((levels == level) & ((distances > 0) == is_inside))
            if len(rows):
                cells = moved[rows] / (widest * 2**level)
                order = np.argsort(((cells % 1 - 0.5) ** 2).sum(axis=1), kind="stable")
                firsts = np.unique(cell_keys(np.floor(cells[order])), return_index=True)[1]
                is_kept[rows[order[firsts]]] = True
    return is_kept


def fit_function(logged: Logged, unit: int, axes: Axes, spacing: float, job: Job) -> UnitFunction:
    """It is 0 at each of the unit's contacts, and has the right sign at each sample.

    Distances level off, at the unit's own half thickness if that is less. Otherwise a hole far
    from a dyke would outweigh those that cut it. They are then scaled up in a thin unit, so that
    the middle of a dyke is as deep inside it as the middle of a stock.
    """
    stretch, is_inside = stretch_of(axes), logged.units == unit
    points = stretched(logged.xyz, stretch)
    added = stretched(logged.tops(logged.contact_rows(is_inside)), stretch)
    distances, added_values = signed_distances(points, is_inside, added), np.zeros(len(added))
    depths = (np.quantile(np.abs(distances[side]), 0.75) for side in (is_inside, ~is_inside))
    values = np.tanh(distances / min(_LEVELS_OFF * spacing, *depths))
    if logged.is_thin(is_inside, spacing):
        more, more_values = added_points(logged, is_inside, axes, spacing)
        added = np.vstack([added, stretched(more, stretch)])
        added_values = np.append(added_values, more_values)
    weight = np.clip(spacing / (logged.thickness(is_inside) or spacing), 1, _MOST_WEIGHT)
    is_used = _thinned(points, distances, _WIDEST_GAP * spacing)
    for attempt in range(_REFITS + 1):
        spline = interpolate(
            np.vstack([points[is_used], added]),
            weight * np.append(values[is_used], added_values),
            job.part(1 - 0.3**attempt, 1 - 0.3 ** (attempt + 1)),
        )
        is_wrong = np.zeros(len(points), bool)
        is_wrong[~is_used] = spline.at(points[~is_used]) * values[~is_used] <= 0
        if not is_wrong.any():
            break
        is_used |= is_wrong if attempt < _REFITS - 1 else True
    return UnitFunction(spline, stretch, logged.is_narrow(is_inside, spacing))
