"""Sums and means in moving windows."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tasks import pulse


def window_sums(values: Array, reach: Array) -> Array:
    """Over the cells within `reach` along each axis. Windows are cut short at the edges."""
    sums = np.asarray(values, float)
    for axis, cells in enumerate(reach):
        pulse()
        count = sums.shape[axis]
        if cells and count > 1:
            running = np.insert(np.cumsum(sums, axis), 0, 0, axis)
            sums = running.take(np.minimum(np.arange(count) + cells + 1, count), axis)
            sums -= running.take(np.maximum(np.arange(count) - cells, 0), axis)
    return sums


def moving_mean(values: Array, reach: Array) -> Array:
    """NaN is left out, and is the mean of a window that holds nothing else."""
    counts = window_sums(~np.isnan(values), reach)
    sums = window_sums(np.nan_to_num(values), reach)
    return np.divide(sums, counts, out=np.full(sums.shape, np.nan), where=counts > 0)
