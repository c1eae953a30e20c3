"""Min/max autocorrelation factors (Switzer and Green, 1984), for several lags at once.

Scores that are uncorrelated at a point may still be so between points. They are turned until their
cross variograms are as near to 0 as they can be, from neighbours to distant samples.
"""

from __future__ import annotations

import math
from itertools import combinations

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tasks import pulse

# A lag is the way to the n-th nearest sample, so that it suits any spacing.
_RANKS = ((1, 2), (4, 6, 8), (16, 24, 32), (64, 96, 128))
_MOST_TAILS = 5000


def _variograms(points: Array, coordinates: Array, weights: Array) -> Array:
    """As (lag, score, score). Lags that span a quarter of the samples show only noise."""
    from scipy.spatial import cKDTree

    tails = np.arange(0, len(weights), 1 + len(weights) // _MOST_TAILS)
    # Rounded, so that the origin doesn't decide between equally near samples.
    places = np.round(coordinates - coordinates.min(axis=0), 5)
    tree, found = cKDTree(places, balanced_tree=False), []
    for ranks in _RANKS:
        pulse()
        if 4 * ranks[-1] < len(weights):
            heads = tree.query(places[tails], [rank + 1 for rank in ranks])[1]
            changes = points[:, heads] - points[:, tails, None]
            shares = weights[tails] / (2 * len(ranks) * weights[tails].sum())
            found.append(np.einsum("anr,bnr->ab", changes * shares[:, None], changes))
    return np.reshape(found, (-1, len(points), len(points)))


def autocorrelation_axes(points: Array, coordinates: Array, weights: Array) -> Array:
    """Rows that turn `points`, of (score, sample), into factors, the most continuous first.

    By Jacobi's rotations on all the lags together (Cardoso and Souloumiac, 1996).
    """
    matrices, axes = _variograms(points, coordinates, weights), np.eye(len(points))
    for _ in range(30):
        pulse()
        largest = 0.0
        for one, other in combinations(range(len(points)), 2):
            gaps = matrices[:, one, one] - matrices[:, other, other]
            crosses = 2 * matrices[:, one, other]
            angle = math.atan2(2 * (gaps * crosses).sum(), (gaps**2 - crosses**2).sum()) / 4
            cosine, sine = math.cos(angle), math.sin(angle)
            for rows in (axes, matrices.transpose(1, 0, 2), matrices.transpose(2, 0, 1)):
                rows[one], rows[other] = (
                    cosine * rows[one] + sine * rows[other],
                    cosine * rows[other] - sine * rows[one],
                )
            largest = max(largest, abs(angle))
        if largest < 1e-6:
            break
    return np.asarray(axes[np.argsort(np.einsum("lii->i", matrices), kind="stable")])
