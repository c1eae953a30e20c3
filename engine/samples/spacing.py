"""How far apart the samples and the holes are."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..space.finder import Finder
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from .points import COINCIDENT, Samples

_PROBES = 4000


def without_outsize(lengths: Array) -> Array:
    """Cut to thrice the length that several holes reach, so that no deep one outvotes them."""
    several = min(max(2, len(lengths) // 10), len(lengths) - 1)
    return np.minimum(lengths, 3 * np.sort(lengths)[-1 - several])


def _probes(samples: Samples, holes: Array | None) -> Array:
    rows = np.lexsort(samples.coordinates.T)
    if holes is not None:
        _, places, counts = np.unique(holes[rows], return_inverse=True, return_counts=True)
        strides, kept = -(-counts // without_outsize(counts)), np.ones(len(rows), bool)
        for hole in np.flatnonzero(strides > 1):
            kept[places == hole] = np.arange(counts[hole]) % strides[hole] == 0
        rows = rows[kept]
    return rows[:: 1 + len(rows) // _PROBES]


def _median(distances: Array) -> float:
    return float(np.median(distances)) if len(distances) else 0.0


def _distances(samples: Samples, holes: Array | None, rank: int) -> Array:
    """From some thousands of the samples to the `rank`-th nearest other sample, or other hole."""
    groups = np.arange(len(samples)) if holes is None else holes
    neighbourhood = Neighbourhood(EVERYWHERE, max_samples=rank, max_per_hole=int(holes is not None))
    probes = _probes(samples, holes)
    points = samples.coordinates[probes]
    found = Finder(samples.coordinates, neighbourhood, holes=holes, groups=groups).find(
        points, groups[probes]
    )
    distances = np.linalg.norm(samples.coordinates[found.rows] - points[:, None], axis=2)
    farthest = np.where(found.used(), distances, 0).max(axis=1)
    return farthest[farthest > COINCIDENT]


def hole_distances(samples: Samples) -> Array:
    """Distances to the second nearest other hole, or sample if there are no holes."""
    return _distances(samples, samples.hole_codes, 2)


def sample_spacing(samples: Samples) -> float:
    """The usual distance to the nearest sample, which in drillholes is the composite length."""
    return _median(_distances(samples, None, 1))


def drill_spacing(samples: Samples) -> float:
    """The usual distance to the second nearest other hole, or sample if there are no holes.

    That is the side of a square pattern, and twinned holes don't shrink it. 0 if there is no other.
    """
    return _median(hole_distances(samples))
