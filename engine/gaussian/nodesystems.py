"""The kriging systems of eight nodes, solved side by side, one in each lane of the packs.

No two nodes share their neighbours, so sequential simulation does little but solve small systems.
One alone fills its packs badly and waits on every pivot; eight do neither. As in
`estimation/system.py`, the covariances are factored as M' M from the last point to the first.
"""

from __future__ import annotations

from typing import NamedTuple

from ..estimation.system import LEAST_PIVOT
from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from ..runtime.simd import WIDTH, aligned_zeros, if_below, put, root, spread, take
from ..variogram.shapes import Structures, add_shape

_RUN = 1024  # lags whose variogram is found at once


class Systems(NamedTuple):
    """The last axis is the lane. Point 0 is the node, and its neighbours follow."""

    counts: Array  # of neighbours
    points: Array  # (capacity, 3, lanes)
    turned: Array  # the same, in units of a term's ranges
    factor: Array  # the covariances in its upper triangle, and then M'
    scales: Array  # the reciprocals of M's diagonal; 0 past a lane's last neighbour
    weights: Array  # of the neighbours, after the node's deviation
    squares: Array  # these two are flat
    gamma: Array


def new_systems(capacity: int) -> Systems:
    room = capacity + 3  # rows are eliminated in fours
    return Systems(
        counts=aligned_zeros(WIDTH),
        points=aligned_zeros(room, 3, WIDTH),
        turned=aligned_zeros(room, 3, WIDTH),
        factor=aligned_zeros(room, room | 1, WIDTH),  # rows of an even length share cache sets
        scales=aligned_zeros(room, WIDTH),
        weights=aligned_zeros(room, WIDTH),
        squares=aligned_zeros(_RUN + (room + 4) * WIDTH),
        gamma=aligned_zeros(_RUN + (room + 4) * WIDTH),
    )


@kernel
def load_points(systems: Systems, model: Structures, size: int) -> None:
    """Fill the upper triangles with the covariances of the first `size` points."""
    _, points, turned, factor, _, _, squares, gamma = systems
    for i in range(size):
        for j in range(i):
            put(factor, (j, i, 0), spread(model.sill - model.nugget))
        put(factor, (i, i, 0), spread(model.sill))
    for term in range(len(model.shapes)):
        for i in range(size):
            for axis in range(3):
                total = spread(0.0)
                for part in range(3):
                    total += model.matrices[term, axis, part] * take(points, (i, part, 0))
                put(turned, (i, axis, 0), total)
        first = filled = 0
        for i in range(size):
            u, v, w = take(turned, (i, 0, 0)), take(turned, (i, 1, 0)), take(turned, (i, 2, 0))
            for j in range(i):
                du, dv = take(turned, (j, 0, 0)) - u, take(turned, (j, 1, 0)) - v
                dw = take(turned, (j, 2, 0)) - w
                put(squares, filled, du * du + dv * dv + dw * dw)
                put(gamma, filled, spread(0.0))
                filled += WIDTH
            if filled >= _RUN or i == size - 1:
                lags = squares[: (filled + 31) // 32 * 32]  # so that none is left to a scalar loop
                add_shape(model.shapes[term], model.sills[term], model.exponents[term], lags, gamma)
                filled = 0
                for row in range(first, i + 1):
                    for j in range(row):
                        put(factor, (j, row, 0), take(factor, (j, row, 0)) - take(gamma, filled))
                        filled += WIDTH
                first, filled = i + 1, 0


@kernel
def factorize_all(systems: Systems, size: int, sill: float) -> None:
    """A singular system is left with a scale of 0. Rows go four at a time."""
    factor, scales, counts = systems.factor, systems.scales, take(systems.counts, 0)
    least = LEAST_PIVOT * sill
    for j in range((size - 1) // 4 * 4, -1, -4):
        for i in range(j + 3, -1, -1):
            a, b = take(factor, (i, j, 0)), take(factor, (i, j + 1, 0))
            c, d = take(factor, (i, j + 2, 0)), take(factor, (i, j + 3, 0))
            for k in range(j + 4, size):
                pack = take(factor, (i, k, 0))
                a -= take(factor, (j, k, 0)) * pack
                b -= take(factor, (j + 1, k, 0)) * pack
                c -= take(factor, (j + 2, k, 0)) * pack
                d -= take(factor, (j + 3, k, 0)) * pack
            for step in range(4):  # each of the four in turn is d, and is taken from those before
                row = j + 3 - step
                if i == row:
                    scale = if_below(least, d, 1.0 / root(if_below(least, d, d, 1.0)), 0.0)
                    put(scales, (row, 0), if_below(counts, row, 0.0, scale))
                pack = d * take(scales, (row, 0)) if i <= row else spread(0.0)
                put(factor, (i, row, 0), pack)
                if step < 3:
                    d = c - take(factor, (row - 1, row, 0)) * pack
                if step < 2:
                    c = b - take(factor, (row - 2, row, 0)) * pack
                if step < 1:
                    b = a - take(factor, (row - 3, row, 0)) * pack


@kernel
def solve_all(systems: Systems, size: int, fewest: int) -> None:
    """Kriging is ordinary in the lanes that have `fewest` neighbours, and simple in the rest.

    The node is eliminated last, so its pivot is its variance, and M^-1 of (-pivot^1/2, 0, ...) is
    -1 and then its weights.
    """
    factor, scales, weights = systems.factor, systems.scales, systems.weights
    share, left, norm = spread(0.0), spread(0.0), spread(0.0)
    if fewest < size:
        for i in range(size - 1, -1, -1):
            left = spread(1.0)  # at the node, what the weights lack of summing to 1
            for k in range(size - 1, i, -1):
                left -= take(factor, (i, k, 0)) * take(weights, (k, 0))
            pack = left * take(scales, (i, 0))
            put(weights, (i, 0), pack)
            if i:
                norm += pack * pack
        share = if_below(take(systems.counts, 0), fewest, 0.0, left / if_below(0, norm, norm, 1.0))
    for k in range(1, size):
        pack = share * take(weights, (k, 0)) + take(factor, (0, k, 0))
        for j in range(1, k):
            pack -= take(factor, (j, k, 0)) * take(weights, (j, 0))
        put(weights, (k, 0), pack * take(scales, (k, 0)))
    deviation = take(factor, (0, 0, 0))
    put(weights, (0, 0), root(deviation * deviation + left * share))
