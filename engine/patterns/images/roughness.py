"""How much adjacent cells differ: the variogram at one cell, and cells unlike their neighbours."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...runtime.arrays import Array
from .image import Image
from .windows import window_sums


def _adjacent(values: Array) -> Iterator[tuple[tuple[slice, ...], Array]]:
    """For each of the six directions, the cells that have a neighbour there, and the difference."""
    for axis in range(3):
        gaps = np.diff(values, axis=axis)
        for side in (slice(1, None), slice(None, -1)):
            yield (*[slice(None)] * axis, side), gaps


def local_roughness(image: Image, reach: Array, axes: Array) -> tuple[Array, float]:
    """The mean squared difference of adjacent cells around each cell, and in the whole image.

    Two categories differ by 1. `axes` marks those along which cells are compared.
    """
    sums, pairs = np.zeros((2, *image.values.shape), np.float32)
    for cells, gaps in _adjacent(image.values):
        if axes[len(cells) - 1]:
            pairs[cells] += ~np.isnan(gaps)
            sums[cells] += np.minimum(np.nan_to_num(gaps) ** 2, 1 if image.categories else np.inf)
    overall = float(sums.sum(dtype=float) / max(pairs.sum(dtype=float), 1))
    return window_sums(sums, reach) / np.maximum(window_sums(pairs, reach), 1), overall


def unlike_neighbours(values: Array) -> Array:
    """For each cell, how many of those that share a face with it hold another category."""
    counts = np.zeros(values.shape, np.uint8)
    for cells, gaps in _adjacent(values):
        counts[cells] += abs(gaps) > 0
    return counts
