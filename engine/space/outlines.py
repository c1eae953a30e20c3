"""Telling the faces of a solid or a wall from an outline that merely has elevations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array


def _corners(ring: Array) -> list[tuple[float, ...]]:
    """In order, without repeats or the closing one."""
    points = list(map(tuple, np.round(ring, 4).tolist()))
    return [point for point, before in zip(points, points[-1:] + points) if point != before]


def is_upright(rings: Sequence[Array]) -> bool:
    """Whether most corners lie above or below another. Rings are of (vertices, 3).

    A draped outline may do so at a few, where it steps down a bench.
    """
    corners = {point for ring in rings for point in _corners(ring)}
    heights = Counter(point[:2] for point in corners)
    return 2 * sum(count > 1 for count in heights.values()) > len(heights)
