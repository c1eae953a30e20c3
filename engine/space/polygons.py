"""Polygons in plan, with a top and a bottom, and which points of a lattice they hold."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array, require_points
from ..runtime.messages import InputError
from .grid import Grid
from .spans import Spans, runs


@dataclass(frozen=True, eq=False)
class Prism:
    """`rings` are outlines and holes alike, each of (vertices, 2): inside is an
    odd count of them.
    """

    rings: tuple[Array, ...]
    name: str = ""
    bottom: float = -math.inf
    top: float = math.inf

    def __post_init__(self) -> None:
        conform_fields(self)
        for ring in self.rings:
            require_points(ring)
        if not self.bottom < self.top:
            raise InputError(
                "A polygon's top, {top:g}, is not above its bottom, {bottom:g}. Check the two "
                "fields.",
                top=self.top,
                bottom=self.bottom,
            )

    def spans(self, places: Array) -> Spans:
        """Where the vertical lines through some x and y are inside."""
        start = np.vstack([ring[:, :2] for ring in self.rings])
        end = np.vstack([np.roll(ring[:, :2], -1, axis=0) for ring in self.rings])
        near = np.flatnonzero(((places >= start.min(axis=0)) & (places < start.max(axis=0))).all(1))
        near = near[np.argsort(places[near, 1])]
        first, last = np.searchsorted(places[near, 1], np.sort([start[:, 1], end[:, 1]], axis=0))
        edge, passed = runs(first, last - first)
        (x, y), (run, rise) = (places[near[passed]] - start[edge]).T, (end - start)[edge].T
        lines = near[np.bincount(passed[x >= y * run / rise], minlength=len(near)) % 2 == 1]
        return Spans(lines, np.full(len(lines), self.bottom), np.full(len(lines), self.top))

    def cover(self, plan: Grid) -> tuple[tuple[slice, slice], Array]:
        """A window of rows and columns around the polygon, and which of its centres are inside."""
        rings = [plan.to_local(ring)[:, :2] / plan.size[:2] - 0.5 for ring in self.rings]
        start = np.vstack(rings)
        end = np.vstack([np.roll(ring, -1, axis=0) for ring in rings])
        low, high = (
            np.clip(np.ceil(edge), 0, plan.count[:2]).astype(int)
            for edge in (start.min(axis=0), start.max(axis=0))
        )
        # Each edge flips inside and outside, from where it crosses a row of centres eastward.
        first, last = np.clip(
            np.ceil(np.sort([start[:, 1], end[:, 1]], axis=0)), low[1], high[1]
        ).astype(int)
        edge, row = runs(first, last - first)
        (x, y), (run, rise) = start[edge].T, (end - start)[edge].T
        column = np.clip(np.ceil(x + (row - y) * run / rise), low[0], high[0]).astype(int)
        flips = np.zeros((high[1] - low[1], high[0] - low[0] + 1), np.uint8)
        np.add.at(flips, (row - low[1], column - low[0]), 1)
        inside = np.cumsum(flips, axis=1, dtype=np.uint8)[:, :-1] % 2 == 1
        return (slice(low[1], high[1]), slice(low[0], high[0])), inside
