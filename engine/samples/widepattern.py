"""The wide drill pattern, found from where samples lie, with no names of holes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import pulse

_POSTS = 24
_FEWEST_IN_PATTERN = 4  # fewer lone holes than this are strays


class WidePattern(NamedTuple):
    """`sides` are (post, side, axis): from each post to its neighbours along and across its line.

    In drillholes the first runs down the hole, the second along the section and the third to the
    next section. `spacing` is the widest side that several posts have.
    """

    sides: Array
    spacing: float

    @property
    def step(self) -> float:
        """Between the samples of one line."""
        return float(np.median(np.linalg.norm(self.sides[:, 0], axis=1)))

    @property
    def is_steep(self) -> bool:
        """Whether the lines are holes that dip by over 30 degrees."""
        along = self.sides[:, 0]
        return along.shape[1] == 3 and bool(
            np.median(np.abs(along[:, 2]) / np.linalg.norm(along, axis=1)) > 0.5
        )

    def margin(self, directions: Array) -> Array:
        """How far half a mesh of the pattern reaches past its outermost sample."""
        return np.median(np.abs(self.sides @ directions.T).sum(axis=1), axis=0) / 2


def _sides(lags: Array, squares: Array) -> Array:
    """Each is the shortest lag that leaves the line or the plane of those before by 45 degrees."""
    sides: list[Array] = []
    off, unexplored = squares, np.eye(lags.shape[1])
    for number in range(lags.shape[1]):
        allowed = np.where((off > 0.5 * squares) & (squares > 0), squares, np.inf)
        side = lags[allowed.argmin()]
        # Samples on one line or one vein have no such neighbour, or only a far one by chance.
        if number and not allowed.min() < (np.inf if number == 1 else 36 * sides[1] @ sides[1]):
            free = unexplored[np.linalg.norm(unexplored, axis=1).argmax()]
            side = free * np.linalg.norm(sides[-1]) / np.linalg.norm(free)
        sides.append(side)
        unit = unexplored @ side / np.linalg.norm(unexplored @ side)
        unexplored = unexplored - np.outer(unit, unit)
        off = off - np.einsum("ij,j->i", lags, unit) ** 2
    return np.array(sides)


def wide_pattern(points: Array) -> WidePattern:
    """Of two distinct points or more.

    Each post is the sample farthest from the posts before it, so they stand for ground and not for
    numbers of samples, and the wide pattern comes first.
    """
    posts: list[Array] = []
    sides, apart = [], np.full(len(points), np.inf)
    while len(posts) < _POSTS and apart.max() > 0:
        pulse()
        posts.append(points[apart.argmax()])
        lags = points - posts[-1]
        squares = np.einsum("ij,ij->i", lags, lags)
        sides.append(_sides(lags, squares))
        apart = np.minimum(apart, squares)
    widths = np.linalg.norm(sides, axis=2).max(axis=1)
    counted: list[int] = []
    for post in np.argsort(-widths, kind="stable"):
        # The posts of one lone hole count once.
        if all(np.linalg.norm(posts[post] - posts[own]) > widths[post] / 2 for own in counted):
            counted.append(post)
    return WidePattern(np.array(sides), float(widths[counted[:_FEWEST_IN_PATTERN][-1]]))
