"""The search for each target's neighbours, over an octree that is built once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..runtime.simd import WIDTH
from .anisotropy import rotations
from .grid import in_space
from .nearest import Rules, Scratch, Targets, find_neighbours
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
    how cross-validation leaves them out. A target that finds too few tries each of `later`, which
    have the same search. If it `turns`, each target has its own angles in place of the search's.
    """

    def __init__(
        self,
        coordinates: Array,
        neighbourhood: Neighbourhood,
        values: Array | None = None,
        holes: Array | None = None,
        groups: Array | None = None,
        later: Sequence[Neighbourhood] = (),
        turns: bool = False,
    ) -> None:
        search = neighbourhood.search or EVERYWHERE
        dimensions = coordinates.shape[1]
        search.axes.require_dimensions(dimensions)
        points = in_space(coordinates)
        self._origin = points.min(axis=0)
        radius = max((size for size in search.axes.lengths if size < math.inf), default=math.inf)
        self._matrix = np.eye(3) if search.is_unlimited else search.axes.matrix(radius)
        if len(search.axes.lengths) == 1 and not search.axes.azimuth and not search.axes.dip:
            self._matrix = np.eye(3)
        self.turns = turns and not search.is_unlimited
        self._scales = radius / search.axes.three_lengths if self.turns else np.ones(3)
        placed = points - self._origin if self.turns else self.in_search_space(points)
        self._tree = build_octree(placed, np.lexsort(points.T[::-1]))
        self._extent = _lengths(placed).max() * self._scales.max()
        source = self._tree.source
        reaches = np.empty(0)
        if neighbourhood.high_grade_reach is not None and values is not None:
            is_high = values[source] > neighbourhood.high_grade
            reaches = np.where(is_high, neighbourhood.high_grade_reach**2 * _SLACK, np.inf)
        self._stages = []
        for own in (neighbourhood, *later):
            _require_possible(own, dimensions, holes)
            quota = 2**dimensions * own.max_per_octant
            rules = Rules(
                limits=(radius * np.array(own.passes, float)) ** 2 * _SLACK,
                is_box=bool(search.is_box),
                least=int(max(own.min_samples, 1)),
                most=int(min(limit for limit in (own.max_samples, quota, len(points)) if limit)),
                per_octant=int(own.max_per_octant),
                per_hole=int(own.max_per_hole),
                holes=_NONE if holes is None else holes[source].astype(np.int64),
                reaches=reaches,
                groups=_NONE if groups is None else groups[source].astype(np.int64),
            )
            self._stages.append(rules)
        self.most = max(rules.most for rules in self._stages)

    def matrices(self, angles: Array | None) -> Array:
        """Each target's own matrix, or none. Angles of NaN leave the search as it is."""
        if angles is None or not self.turns:
            return np.empty((0, 3, 3))
        turned = rotations(np.nan_to_num(angles)) * self._scales[:, None]
        return np.ascontiguousarray(np.where(np.isnan(angles[:, :1, None]), self._matrix, turned))

    def in_search_space(self, points: Array, matrices: Array | None = None) -> Array:
        """Coordinates in which the search is a sphere or a cube.

        With `matrices`, the points of each are along the last axis but one.
        """
        x, y, z = np.moveaxis(points - self._origin, -1, 0)
        is_turned = matrices is not None and len(matrices)
        matrix = np.moveaxis(np.asarray(matrices), 0, -1) if is_turned else self._matrix
        # Not a matrix product, whose rounding would depend on how many points there are.
        return np.stack([x * a + y * b + z * c for a, b, c in matrix], axis=-1)

    def find(
        self, targets: Array, groups: Array | None = None, angles: Array | None = None
    ) -> Neighbours:
        if self.turns and angles is None:
            angles = np.full((len(targets), 3), np.nan)
        turns = self.matrices(angles)
        targets = self.in_search_space(in_space(targets), turns)
        groups = _NONE if groups is None else np.ascontiguousarray(groups, np.int64)
        found = self._find(self._stages[0], targets, turns, groups)
        tried = len(self._stages[0].limits)
        for rules in self._stages[1:]:
            left = np.flatnonzero(found.counts == 0)
            more = self._find(
                rules, *(own[left] if len(own) else own for own in (targets, turns, groups))
            )
            width = more.rows.shape[1]
            rows = np.pad(found.rows, ((0, 0), (0, max(width - found.rows.shape[1], 0))))
            rows[left, :width], found.counts[left] = more.rows, more.counts
            found.passes[left] = np.where(more.counts > 0, tried + more.passes, 0)
            found, tried = found._replace(rows=rows), tried + len(rules.limits)
        return found

    def _find(self, rules: Rules, targets: Array, turns: Array, groups: Array) -> Neighbours:
        size = len(self._tree.source) + 2 * WIDTH
        counts, passes = np.empty((2, len(targets)), np.int64)
        width = min(rules.most, 128)
        sought = Targets(targets, 1.01 * (_lengths(targets) + self._extent) ** 2, turns, groups)
        while True:
            scratch = Scratch(
                found=np.empty(size, np.int64),
                distances=np.empty(size),
                measures=np.empty((2, size)),
                pending=np.empty(size, np.int64),
                chosen=np.empty(size, np.int64),
                ranks=np.empty(size),
                octants=np.zeros(8, np.int64),
                holes=np.zeros(size if rules.per_hole else 0, np.int64),
                corners=np.empty((6, WIDTH)),
            )
            rows = np.zeros((len(targets), width), np.int64)
            needed = find_neighbours(self._tree, rules, scratch, sought, rows, counts, passes)
            if not needed:
                return Neighbours(rows, counts, passes)
            width = min(rules.most, 2 * needed)


def _lengths(points: Array) -> Array:
    return np.sqrt(np.einsum("ij,ij->i", points, points))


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
