"""Which lags of a direction a pair falls in.

With a lag tolerance other than half the lag, a pair may fall in no lag or in several. So the
distances are cut at every lag's edges into pieces, each pair is added to its one piece, and each
lag then adds up its own pieces.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..space.anisotropy import direction_vectors
from .directions import Direction
from .pairs import EDGE, MEASURES, Bins


def _cuts(direction: Direction) -> tuple[float, int, int]:
    """Where a lag's upper edge cuts a step between lower edges, or 0; the pieces in a step; and
    those in a lag.
    """
    steps, cut = divmod(round(2 * direction.half_width, 9), 1)
    return (cut, 2, 2 * int(steps) + 1) if cut else (0.0, 1, int(steps))


def bins_of(directions: Sequence[Direction], measure: str) -> Bins:
    vectors, limits = np.zeros((len(directions), 3)), np.zeros((len(directions), 7))
    for row, direction in enumerate(directions):
        sine2, width2 = 2.0, math.inf
        if direction.azimuth is not None:
            vectors[row] = direction_vectors(direction.azimuth, direction.dip)
        elif direction.horizontal:
            vectors[row] = 0, 0, 1
        if vectors[row].any():
            sine2 = math.sin(math.radians(direction.tolerance)) ** 2 + EDGE
            width2 = direction.bandwidth**2 * (1 + EDGE)
        cut, in_step, in_lag = _cuts(direction)
        pieces = (direction.lags or 0) * in_step + in_lag
        per_lag, shift = 1 / (direction.lag or 1), direction.half_width - EDGE
        limits[row] = per_lag, pieces, sine2, width2, shift, cut, direction.horizontal
    return Bins(MEASURES.index(measure), vectors, limits)


def empty_sums(bins: Bins) -> Array:
    return np.zeros((len(bins.vectors), int(bins.limits[:, 1].max()), 9))


def sums_by_lag(sums: Array, direction: Direction) -> Array:
    """One direction's sums, from a row for each piece to a row for each lag."""
    _, in_step, in_lag = _cuts(direction)
    firsts = np.arange((direction.lags or 0) + 1) * in_step
    lagged: Array = sums[firsts[:, None] + np.arange(in_lag)].sum(axis=1)
    return lagged


def pieces_of(direction: Direction, lags: Array) -> tuple[Array, Array]:
    """For lag vectors, each one's piece, or -1 if no lag holds it, and its squared sine."""
    bins = bins_of([direction], "variogram")
    per_lag, pieces, sine2, width2, shift, cut, is_plane = bins.limits[0]
    distances, along2 = np.linalg.norm(lags, axis=1), (lags @ bins.vectors[0]) ** 2
    aside2 = along2 if is_plane else distances**2 - along2
    places = distances * per_lag + shift
    found = (np.floor(places) + (np.floor(places - cut) + 1) * (cut > 0)).astype(np.int64)
    _, in_step, in_lag = _cuts(direction)
    inside = (aside2 <= sine2 * distances**2) & (aside2 <= width2) & (distances > 1e-6)
    inside &= (found < pieces) & (found % in_step < in_lag)
    sines2 = aside2 / np.maximum(distances, 1e-6) ** 2 * bins.vectors.any()
    return np.where(inside, found, -1), sines2
