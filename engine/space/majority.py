"""The category that fills most of each block."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..runtime.arrays import Array


def majority(codes: Array, weight_of: Callable[[float], Array], shape: tuple[int, ...]) -> Array:
    """`codes` are sorted, so a tie goes to the lowest. A block where none has weight gets NaN."""
    best, most = np.full(shape, np.nan), np.zeros(shape)
    for code in codes:
        weight = weight_of(code)
        best[weight > most * (1 + 1e-6)], most = code, np.maximum(most, weight)
    return best
