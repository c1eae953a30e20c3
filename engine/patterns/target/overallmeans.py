"""The overall means that the samples allow a grid.

A pull to the image's own mean would make up for rich samples with poor blocks between them.
"""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...space.grid import Grid
from ..images.image import Image
from ..images.template import correlated_cells

_PROBES, _NEIGHBOURS = 4000, 12


def _lengths(image: Image) -> Array:
    return np.array([max(correlated_cells(image, axis), 0.1) for axis in range(3)])


def bodies_in(image: Image, grid: Grid) -> float:
    """How many patches, each the image's range across, the active blocks amount to."""
    return float(grid.active.sum() / np.clip(3.6 * _lengths(image), 1, grid.shape).prod())


def kriged_mean(image: Image, grid: Grid, cells: Array) -> tuple[Array, float]:
    """Each sample's weight in the grid's mean, and the share of the variance left unexplained.

    Simple kriging is averaged over some of the active blocks. Its covariance is exponential, and
    halves where the image's does on each axis.
    """
    from scipy.spatial import cKDTree

    lengths, active = _lengths(image), np.flatnonzero(grid.active)
    picked = active[(np.arange(_PROBES) * 0.6180339887498949 % 1 * len(active)).astype(np.int64)]
    known, probes = (
        np.column_stack(np.unravel_index(own, grid.shape)) / lengths for own in (cells, picked)
    )
    apart, rows = cKDTree(known).query(probes, np.arange(min(_NEIGHBOURS, len(cells))) + 1)
    between = np.linalg.norm(known[rows][:, None] - known[rows][:, :, None], axis=3)
    weights = np.linalg.solve(0.5**between, 0.5 ** apart[..., None])
    shares = np.bincount(rows.ravel(), weights.ravel(), len(cells)) / _PROBES
    return shares, max(1 - (weights[..., 0] * 0.5**apart).sum(axis=1).mean(), 0)


def allowed_means(image: Image, grid: Grid, cells: Array, data: Array, means: Array) -> Array:
    """`means`, or the grid's mean by simple kriging if that is over three standard errors away.

    From half that distance on they move gradually.
    """
    shares, unexplained = kriged_mean(image, grid, cells)
    # The error is that of a mean of patches: one around each sample, or each a range across.
    patches = max(len(cells), bodies_in(image, grid))
    if image.categories:
        shifts = np.bincount(data.astype(int), shares, len(means)) - means * shares.sum()
        variances = means * (1 - means)
    else:
        shifts, variances = np.array([shares @ (data - means[0])]), np.array([image.variance])
    slack = 1.5 * np.sqrt(variances * unexplained / patches)
    allowed = means + shifts * np.clip(abs(shifts) / np.maximum(slack, 1e-30) - 1, 0, 1).max()
    if not image.categories:
        return np.clip(allowed, image.filled.min(), image.filled.max())
    allowed = np.maximum(allowed, 0.05 * means)
    return allowed / allowed.sum()
