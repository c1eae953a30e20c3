"""The one rule of declustering for samples that come with no weights, of grades or of categories.

Each weighs as the drilled ground that is nearest to it. Unlike cells, that needs no size to be
chosen well, and it doesn't spread a cluster over the ground around it. The values play no part.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.messages import Notes, note
from ..runtime.tasks import pulse
from ..space.anisotropy import direction_vectors
from .declustering import cell_keys, declustered_mean
from .points import Samples
from .widepattern import WidePattern, wide_pattern

_PROBES_EACH, _FEWEST_PROBES, _MOST_PROBES = 50, 40_000, 1_000_000
_FEWEST_IN_CELL, _PROBES_IN_GROUP = 32, 16
_EVEN = 0.05  # weights that differ by less show only the error of their measure
# Keeps the faces of cells off a regular pattern's samples, where rounding would decide.
_OFFSET = 0.2371
_RADIUS = 0.87  # of a sphere around a unit cell


def _distinct(cells: Array) -> Array:
    return cells[np.unique(cell_keys(cells - cells.min(axis=0)), return_index=True)[1]]


def _cells_around(points: Array) -> Array:
    """The unit cells that hold a sample or touch one that does."""
    cells = _distinct(np.floor(points + _OFFSET))
    for step in np.eye(points.shape[1]):
        pulse()
        cells = _distinct(np.vstack([cells - step, cells, cells + step]))
    return cells - _OFFSET


def _directions(dimensions: int) -> Array:
    if dimensions == 2:
        return direction_vectors(np.arange(0, 360, 5), np.zeros(72))[:, :2]
    azimuths, dips = np.meshgrid(np.arange(0, 360, 15), np.arange(-75, 90, 25))
    return direction_vectors(np.append(azimuths, [0, 0]), np.append(dips, [-90, 90]))


def _rim(points: Array, directions: Array) -> Array:
    """The samples in cells that could hold the outermost one in some direction."""
    _, first, place = np.unique(cell_keys(np.floor(points)), return_index=True, return_inverse=True)
    out = np.floor(points[first]) @ directions.T
    return points[(out > out.max(axis=0) - 2 * _RADIUS).any(axis=1)[place]]


def _probes(points: Array, cells: Array, each: int, mesh: WidePattern) -> Iterator[Array]:
    """Places spread evenly over the cells, out to half a mesh past the samples' convex outline."""
    directions = _directions(points.shape[1])
    rim = _rim(points, directions)
    outline = mesh.margin(directions) + np.max(
        [(rim[part] @ directions.T).max(axis=0) for part in chunks(len(rim), 20_000)], axis=0
    )
    past = ((cells + 0.5) @ directions.T - outline).max(axis=1)
    cells, is_cut = cells[past < _RADIUS], past[past < _RADIUS] > -_RADIUS
    # Hammersley's points, which don't beat against a regular pattern as a lattice would.
    count = np.arange(each) + 0.5
    within = np.column_stack([count / each, count[:, None] * [(5**0.5 - 1) / 2, 2**0.5] % 1])
    for part in chunks(len(cells), 1 + 2000 // each):
        pulse()
        probes = (cells[part, None] + within[:, : points.shape[1]]).reshape(-1, points.shape[1])
        is_kept = ~np.repeat(is_cut[part], each)
        is_kept[~is_kept] = (probes[~is_kept] @ directions.T < outline).all(axis=1)
        yield probes[is_kept]


def influence_weights(coordinates: Array, lengths: Array | None = None) -> tuple[Array, float]:
    """Weights that average 1, and the reach beyond which ground counts for no sample."""
    from scipy.spatial import cKDTree

    order = np.lexsort(coordinates.T)
    # Rounded, so that neither the origin nor the order of the rows decides a tie.
    points = np.round(coordinates[order] - coordinates.min(axis=0), 5)
    lengths = np.ones(len(order)) if lengths is None or lengths.min() <= 0 else lengths[order]
    weights = np.empty(len(order))
    if not points.any():
        weights[order] = lengths / lengths.mean()
        return weights, 0.0
    pattern = wide_pattern(points)
    reach = np.full(points.shape[1], pattern.spacing)
    is_uneven = len(reach) == 3 and lengths.std() > 0.1 * lengths.mean()
    long = float(np.quantile(lengths, 0.9)) if is_uneven else 0.0
    if pattern.is_steep:
        # Levels are weighed almost apart, or a hole's last sample would take all the rock below.
        reach[2] = min(2 * max(pattern.step, long, pattern.spacing / 40), pattern.spacing)
    budget = int(np.clip(_PROBES_EACH * len(points), _FEWEST_PROBES, _MOST_PROBES))
    while len(cells := _cells_around(points / reach)) * _FEWEST_IN_CELL > budget:
        reach *= 1.5
    each, points = budget // len(cells), points / reach
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    nearest = [
        tree.query(probes, distance_upper_bound=1.0)[1]
        for probes in _probes(points, cells, each, pattern._replace(sides=pattern.sides / reach))
    ]
    ground = np.bincount(np.concatenate(nearest), minlength=len(points))[: len(points)]
    # Samples too close for the probes to tell apart share their ground by length. So do the
    # intervals of a log, where a thin one would take half of each thick neighbour.
    group = np.full(len(reach), (_PROBES_IN_GROUP / each) ** (1 / len(reach)))
    along = slice(2 if pattern.is_steep else 0, None)
    group[along] = np.maximum(group, 4 * long / reach)[along]
    place = np.unique(cell_keys(np.floor(points / group + _OFFSET)), return_inverse=True)[1]
    per_length = (np.maximum(np.bincount(place, ground), 0.5) / np.bincount(place, lengths))[place]
    weights[order] = lengths * (per_length if per_length.std() > _EVEN * per_length.mean() else 1)
    return weights / weights.mean(), float(reach[0])


def declustered(samples: Samples) -> tuple[Samples, Notes]:
    """Samples that have weights keep them."""
    if samples.weights is not None:
        return samples, ()
    weights, reach = influence_weights(samples.coordinates, samples.lengths)
    said = note(
        "No weights were given, so the samples are declustered: each weighs as the drilled ground "
        "nearest to it, up to {reach:.4g} away.",
        reach=reach,
    )
    return replace(samples, weights=weights), (said,)


def declustered_grades(samples: Samples) -> tuple[Samples, Notes]:
    """The same, with a note of what the weights do to the mean."""
    samples, notes = declustered(samples)
    return samples, notes and notes + declustered_mean(samples, samples.weights)[1]
