"""The kriging system, which every estimate and every conditioning shares.

The samples' covariance matrix is factored as M' M, with M lower triangular: Cholesky's method from
the last sample to the first, which works along whole rows. Constraints on the weights (their sum, a
trend) are then met through their Schur complement, so all kinds of kriging use the one factor.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..runtime.kernels import kernel
from ..runtime.messages import LimitError, UnstableError
from ..runtime.simd import (
    WIDTH,
    aligned_zeros,
    first_of,
    lane_of,
    padded,
    put,
    spread,
    summed,
    take,
)
from ..samples.points import COINCIDENT
from ..variogram.shapes import Structures, add_shape, gamma_between

MAX_SYSTEM_SAMPLES = 10_000
# A pivot is the variance that a sample adds to those before it. Under this share of the sill,
# the solution has lost most of its digits.
LEAST_PIVOT = 1e-11
ROWS_AT_ONCE = 8
_RUN = 640  # lags whose variogram is found at once


class System(NamedTuple):
    """One neighbourhood's samples and their factor. It is kept while targets share the samples."""

    size: Array  # one entry: how many samples are loaded
    rows: Array
    points: Array  # (3, capacity)
    factor: Array  # the covariances in its lower triangle, and then M without its diagonal
    scales: Array  # the reciprocals of M's diagonal
    level: Array  # one entry: the covariance at lag 0
    lift: Array


class Workspace(NamedTuple):
    gamma: Array
    spare: Array


def new_system(capacity: int, excess: int = 0) -> System:
    """`excess` lengthens the rows, for packs that are put anywhere along them."""
    if capacity > MAX_SYSTEM_SAMPLES:
        raise LimitError(
            "A kriging system would hold {count:,} samples, and the limit is {limit:,}. Set the "
            "most samples to use; a few dozen are enough.",
            count=capacity,
            limit=MAX_SYSTEM_SAMPLES,
        )
    room, stride = padded(capacity), padded(capacity + excess)
    return System(
        size=np.zeros(1, np.int64),
        rows=np.zeros(capacity, np.int64),
        points=np.zeros((3, room)),
        factor=aligned_zeros(room, stride + WIDTH * (stride % 64 == 0)),  # those share cache sets
        scales=np.zeros(room),
        level=np.zeros(1),
        lift=np.zeros(room),
    )


def new_workspace(capacity: int) -> Workspace:
    length = max(ROWS_AT_ONCE * padded(capacity), 1024) + WIDTH
    return Workspace(aligned_zeros(1, length)[0], aligned_zeros(4, length + WIDTH))


def target_cost(samples: int, points: int, terms: int, is_factored: bool) -> float:
    """Roughly the nanoseconds that a target takes."""
    solving = samples**2 if is_factored else samples**3 / 20 + 3 * samples**2
    return solving + 2 * samples * points * terms


def unstable(where: Array) -> UnstableError:
    return UnstableError(
        "Kriging is unstable near ({where}): the model is too smooth for samples so close that "
        "differ so much. Add a nugget to the model, of 1% of its sill or more.",
        where=", ".join(f"{part:.10g}" for part in where),
    )


def factored_system(model: Structures, xyz: Array, rows: Array, origin: Array, job: Job) -> System:
    """The system of the samples `rows`, factored in steps that a cancel can stop."""
    system = new_system(len(rows))
    load(system, model, xyz, rows, len(rows), new_workspace(len(rows)))
    factor_in_steps(system, origin, job)
    return system


def factor_in_steps(system: System, origin: Array, job: Job) -> None:
    count = int(system.size[0])
    for columns in chunks(count, 32):
        job.check()
        if not factorize(system, columns.start, columns.stop):
            raise unstable(system.points[:, count - 1 - columns.start] + origin)


@kernel
def holds(system: System, rows: Array, count: int) -> bool:
    if system.size[0] != count:
        return False
    differing = 0
    for i in range(count):
        differing += system.rows[i] != rows[i]
    return differing == 0


@kernel
def load(
    system: System, model: Structures, xyz: Array, rows: Array, count: int, work: Workspace
) -> None:
    """Take in the samples `rows` of `xyz`, and fill the lower triangle with their covariances.

    A model with no sill has no covariance. There, level + lift(i) + lift(j) - gamma(i, j) stands
    in, with the lift the variogram from the first sample. It is positive definite, and gives the
    same weights when they sum to 1.
    """
    size, own_rows, points, matrix, _, own_level, lift = system
    gamma, spare = work
    size[0] = count
    for i in range(count):
        own_rows[i] = row = rows[i]
        points[0, i], points[1, i], points[2, i] = xyz[row, 0], xyz[row, 1], xyz[row, 2]
    start = 1
    while start < count:  # a run of rows at a time, laid end to end
        end = total = 0
        while end == 0 or (end < count and total < _RUN):
            end = max(end, start) + 1
            total += end - 1
        total = (total + 31) // 32 * 32  # so that no lag is left to a scalar loop
        for j in range(0, total, WIDTH):
            put(gamma, j, spread(0.0))
        for term in range(len(model.shapes)):
            for axis in range(3):
                for j in range(0, end, WIDTH):
                    pack = spread(0.0)
                    for part in range(3):
                        pack += model.matrices[term, axis, part] * take(points, (part, j))
                    put(spare, (axis, j), pack)
            place = 0
            for i in range(start, end):
                u, v, w = spare[0, i], spare[1, i], spare[2, i]
                for j in range(0, i, WIDTH):  # the next row overwrites any excess
                    du, dv = take(spare, (0, j)) - u, take(spare, (1, j)) - v
                    dw = take(spare, (2, j)) - w
                    put(spare, (3, place + j), du * du + dv * dv + dw * dw)
                place += i
            squares = spare[3][:total]
            add_shape(model.shapes[term], model.sills[term], model.exponents[term], squares, gamma)
        place = 0
        for i in range(start, end):
            for j in range(0, i, WIDTH):
                put(matrix, (i, j), model.sill - model.nugget - take(gamma, place + j))
            place += i
        start = end
    level = model.sill
    for i in range(count):
        matrix[i, i] = level
    if level == 0:
        for i in range(count):
            lift[i] = -matrix[i, 0]
            level = max(level, lift[i])
        level = level if level > 0 else 1.0
        for i in range(count):
            for j in range(0, i + 1, WIDTH):
                put(matrix, (i, j), take(matrix, (i, j)) + take(lift, j) + (level + lift[i]))
    own_level[0] = level


@kernel
def factorize(system: System, start: int, end: int) -> bool:
    """Eliminate the samples from `start` to `end`, counted from the last. False if singular.

    Both are multiples of four, or else `end` is the number of samples. Rows go four at a time.
    """
    matrix, scales, count = system.factor, system.scales, system.size[0]
    groups, least = (count + 3) // 4, LEAST_PIVOT * system.level[0]
    if start == 0:  # rows of zeros fill the last pack, and take no part
        for k in range(count, (count + WIDTH - 1) // WIDTH * WIDTH):
            scales[k] = 0.0
            for i in range(0, count, WIDTH):
                put(matrix, (k, i), spread(0.0))
    for group in range(groups - 1 - start // 4, groups - 1 - (end + 3) // 4, -1):
        j = 4 * max(group, 0)
        top = j // WIDTH * WIDTH
        for i in range(top, -1, -WIDTH):
            a, b = take(matrix, (j, i)), take(matrix, (j + 1, i))
            c, d = take(matrix, (j + 2, i)), take(matrix, (j + 3, i))
            for k in range(count - 1, j + 3, -1):
                pack = take(matrix, (k, i))
                a, b = a - matrix[k, j] * pack, b - matrix[k, j + 1] * pack
                c, d = c - matrix[k, j + 2] * pack, d - matrix[k, j + 3] * pack
            for step in range(4):  # each of the four in turn is d, and is taken from those before
                row = j + 3 - step
                if i == top and row < count:
                    pivot = lane_of(d, row - i)
                    if not pivot > least:
                        return False
                    scales[row] = 1 / math.sqrt(pivot)
                    d = first_of(d, row - i)
                pack = scales[row] * d
                put(matrix, (row, i), pack)
                if step < 3:
                    d = c - matrix[row, row - 1] * pack
                if step < 2:
                    c = b - matrix[row, row - 2] * pack
                if step < 1:
                    b = a - matrix[row, row - 3] * pack
    return True


@kernel
def dot(one: Array, other: Array, count: int) -> float:
    total = 0.0
    for i in range(count):
        total += one[i] * other[i]
    return total


@kernel
def forward(system: System, vector: Array) -> None:
    """Replace `vector`, which is `padded`, by M'^-1 times it."""
    matrix, scales, count = system.factor, system.scales, system.size[0]
    for i in range((count - 1) // WIDTH * WIDTH, -1, -WIDTH):
        rest = first_of(take(vector, i), count - i)
        for k in range(count - 1, i + WIDTH - 1, -1):
            rest -= vector[k] * take(matrix, (k, i))
        for lane in range(WIDTH - 1, 0, -1):
            rest -= lane_of(rest, lane) * (scales[i + lane] * take(matrix, (i + lane, i)))
        put(vector, i, rest * take(scales, i))


@kernel
def backward(system: System, vector: Array) -> None:
    """Replace `vector`, which is `padded`, by M^-1 times it."""
    matrix, scales, count = system.factor, system.scales, system.size[0]
    for i in range(0, count, WIDTH):
        end = min(i + WIDTH, count)
        for k in range(i, end):
            row, total = matrix[k], spread(0.0)
            for j in range(0, i, WIDTH):
                total = total + take(row, j) * take(vector, j)
            value = vector[k] - summed(total)
            for j in range(i, k):
                value -= row[j] * vector[j]
            vector[k] = value * scales[k]


@kernel
def place_points(centre: Array, size: Array, fractions: Array, axes: Array, points: Array) -> None:
    """The points of a block, from their places in a unit block and the grid's axes."""
    for axis in range(3):
        a, b, c = size[0] * axes[0, axis], size[1] * axes[1, axis], size[2] * axes[2, axis]
        row, middle = points[axis], centre[axis]
        for i in range(len(row)):
            row[i] = middle + (a * fractions[0, i] + b * fractions[1, i] + c * fractions[2, i])


@kernel
def add_mean_gamma(
    model: Structures, block: Array, points: Array, count: int, work: Workspace, total: Array
) -> None:
    """Add to `total`, `padded`, the mean variogram, less its nugget, from a block to each of
    `points`.
    """
    inside = block.shape[1]
    step = (len(work.gamma) - WIDTH) // count
    for start in range(0, inside, step):
        end = min(start + step, inside)
        gamma_between(model, block, start, end, points, count, work.spare, work.gamma)
        for i in range(0, count, WIDTH):
            pack = spread(0.0)
            for point in range(end - start):
                pack = pack + take(work.gamma, point * count + i)
            put(total, i, take(total, i) + first_of(pack, count - i) * (1 / inside))


@kernel
def coincident_sample(system: System, x: float, y: float, z: float) -> int:
    """The place in the system of the sample at a point, or -1."""
    xs, ys, zs = system.points[0], system.points[1], system.points[2]
    found = 0
    for i in range(system.size[0]):
        found = max(
            found,
            (i + 1) * ((xs[i] - x) ** 2 + (ys[i] - y) ** 2 + (zs[i] - z) ** 2 <= COINCIDENT**2),
        )
    return found - 1
