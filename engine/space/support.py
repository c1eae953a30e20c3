"""The points that stand for a block."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, LimitError

MAX_POINTS = 4096
Discretization = tuple[int, int, int]
POINT: Discretization = (1, 1, 1)


def discretization_of(counts: Sequence[float] | None, dimensions: int) -> Discretization:
    """Points along x, y and z. One count serves every axis; None is 6 x 6, or 4 x 4 x 4."""
    if counts is None or len(counts) == 0:
        counts = (6,) if dimensions == 2 else (4,)
    if len(counts) > 3 or not all(count >= 1 and count % 1 == 0 for count in counts):
        raise InputError("The discretization is one, two or three whole numbers, such as 4, 4, 4.")
    whole = [int(count) for count in counts] * (dimensions if len(counts) == 1 else 1)
    x, y, z = (*whole[:dimensions], 1)[:3]
    if x * y * z > MAX_POINTS:
        raise LimitError(
            "{count:,} points a block is past the limit of {limit:,}. Use fewer.",
            count=x * y * z,
            limit=MAX_POINTS,
        )
    return x, y, z


def block_fractions(discretization: Discretization) -> Array:
    """The points of a unit block about its centre, as (3, points), with x running fastest."""
    cells = np.indices(discretization[::-1]).reshape(3, math.prod(discretization))[::-1]
    return np.ascontiguousarray((cells + 0.5) / np.array(discretization)[:, None] - 0.5)
