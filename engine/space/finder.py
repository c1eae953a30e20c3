"""The search for each target's neighbours, over an octree that is built once."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from .grid import in_space
from .nearest import Rules, Scratch, find_neighbours
from .neighbourhood import EVERYWHERE, Neighbourhood
from .octree import build_octree

# A sample on the search's boundary is inside, however the rotation rounds.
_SLACK = 1 + 1e-9
_NONE = np.empty(0, np.int64)


class Neighbours(NamedTuple):
    rows: Array  # (targets, width): sample rows, of which each target uses its count
    counts: Array  # 0 where too few were found
    passes: Array  # counted from 1

    def used(self) -> Array:
        """Which entries of `rows` are neighbours."""
        return np.arange(self.rows.shape[1]) < self.counts[:, None]


class Finder:
    """Of equally distant samples, the one with the lowest x, then y, then z, is the nearer.

    `holes` and `groups` are integer codes. A target never uses samples of its own group, which is
    how cross-validation leaves them out.
    """

    def __init__(
        self,
        coordinates: Array,
        neighbourhood: Neighbourhood,
        values: Array | None = None,
        holes: Array | None = None,
        groups: Array | None = None,
    ) -> None:
        search = neighbourhood.search or EVERYWHERE
        dimensions = coordinates.shape[1]
        search.axes.require_dimensions(dimensions)
        _require_possible(neighbourhood, dimensions, holes)
        points = in_space(coordinates)
        self._origin = points.min(axis=0)
        radius = max((size for size in search.axes.lengths if size < math.inf), default=math.inf)
        self._matrix = np.eye(3) if search.is_unlimited else search.axes.matrix(radius)
        if len(search.axes.lengths) == 1 and not search.axes.azimuth and not search.axes.dip:
            self._matrix = np.eye(3)
        self._tree = build_octree(self.in_search_space(points), np.lexsort(points.T[::-1]))
        source = self._tree.source
        reaches = np.empty(0)
        if neighbourhood.high_grade_reach is not None and values is not None:
            is_high = values[source] > neighbourhood.high_grade
            reaches = np.where(is_high, neighbourhood.high_grade_reach**2 * _SLACK, np.inf)
        quota = 2**dimensions * neighbourhood.max_per_octant
        self.most = min(limit for limit in (neighbourhood.max_samples, quota, len(points)) if limit)
        self._rules = Rules(
            limits=(radius * np.array(neighbourhood.passes, float)) ** 2 * _SLACK,
            is_box=bool(search.is_box),
            least=int(max(neighbourhood.min_samples, 1)),
            most=int(self.most),
            per_octant=int(neighbourhood.max_per_octant),
            per_hole=int(neighbourhood.max_per_hole),
            holes=_NONE if holes is None else holes[source].astype(np.int64),
            reaches=reaches,
            groups=_NONE if groups is None else groups[source].astype(np.int64),
        )

    def in_search_space(self, points: Array) -> Array:
        """Coordinates in which the search is a sphere or a cube."""
        x, y, z = (points - self._origin).T
        # Not a matrix product, whose rounding would depend on how many points there are.
        return np.column_stack([x * a + y * b + z * c for a, b, c in self._matrix])

    def find(self, targets: Array, groups: Array | None = None) -> Neighbours:
        targets = self.in_search_space(in_space(targets))
        groups = _NONE if groups is None else np.ascontiguousarray(groups, np.int64)
        size = len(self._tree.source) + 1
        counts, passes = np.empty((2, len(targets)), np.int64)
        width = min(self.most, 128)
        while True:
            scratch = Scratch(
                found=np.empty(size, np.int64),
                distances=np.empty(size),
                spare=np.empty(size),
                chosen=np.empty(size, np.int64),
                octants=np.zeros(8, np.int64),
                holes=np.zeros(size if self._rules.per_hole else 0, np.int64),
            )
            rows = np.zeros((len(targets), width), np.int64)
            needed = find_neighbours(
                self._tree, self._rules, scratch, targets, groups, rows, counts, passes
            )
            if not needed:
                return Neighbours(rows, counts, passes)
            width = min(self.most, 2 * needed)


def _require_possible(neighbourhood: Neighbourhood, dimensions: int, holes: Array | None) -> None:
    if neighbourhood.max_per_hole and holes is None:
        raise InputError("A limit per hole needs each sample's hole. Choose the hole field.")
    quota = 2**dimensions * neighbourhood.max_per_octant
    if 0 < quota < neighbourhood.min_samples:
        raise InputError(
            "The limit per octant allows {most} samples in all, under the minimum of {least}. "
            "Change one.",
            most=quota,
            least=neighbourhood.min_samples,
        )
