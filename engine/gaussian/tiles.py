"""Cutting a grid into the rectangles that are simulated as one task."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..space.grid import Grid

MOST_POINTS = 2**17
_LONGEST_SIDE = 96


class Rectangle(NamedTuple):
    level: int
    rows: slice
    columns: slice


def _even_cuts(count: int, most: int) -> list[tuple[int, int]]:
    edges = np.linspace(0, count, math.ceil(count / most) + 1).round().astype(int).tolist()
    return list(zip(edges, edges[1:]))


def cut_into_rectangles(grid: Grid, points: int) -> list[Rectangle]:
    """Level by level, each shrunk to its active blocks. They depend on the grid alone."""
    side = min(_LONGEST_SIDE, math.isqrt(MOST_POINTS // points))
    rectangles = []
    for level, active in enumerate(grid.active):
        for south, north in _even_cuts(grid.shape[1], side):
            for west, east in _even_cuts(grid.shape[2], side):
                rows, columns = np.nonzero(active[south:north, west:east])
                if len(rows):
                    rectangles.append(
                        Rectangle(
                            level,
                            slice(south + int(rows.min()), south + int(rows.max()) + 1),
                            slice(west + int(columns.min()), west + int(columns.max()) + 1),
                        )
                    )
    return rectangles
