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
from ..variogram.shapes import Structures, gamma_between

MAX_SYSTEM_SAMPLES = 10_000
# A pivot is the variance that a sample adds to those before it. Under this share of the sill,
# the solution has lost most of its digits.
_LEAST_PIVOT = 1e-11
ROWS_AT_ONCE = 8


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
    system.size[0] = count
    lift, gamma = system.lift, work.gamma
    for i in range(count):
        system.rows[i] = rows[i]
        for axis in range(3):
            system.points[axis, i] = xyz[rows[i], axis]
    level = model.sill
    if level == 0:
        gamma_between(model, system.points, 0, 1, system.points, count, work.spare, gamma)
        for i in range(count):
            lift[i] = gamma[i] + model.nugget if i else 0.0
            level = max(level, lift[i])
        level = level if level > 0 else 1.0
    system.level[0] = level
    for start in range(0, count, ROWS_AT_ONCE):
        end = min(start + ROWS_AT_ONCE, count)
        gamma_between(model, system.points, start, end, system.points, end, work.spare, gamma)
        for i in range(start, end):
            row, source = system.factor[i], gamma[(i - start) * end :]
            base = level + lift[i] - model.nugget
            for j in range(0, end, WIDTH):
                put(row, j, base + take(lift, j) - take(source, j))
            row[i] = level + 2 * lift[i]


@kernel
def factorize(system: System, start: int, end: int) -> bool:
    """Eliminate the samples from `start` to `end`, counted from the last. False if singular.

    Both are multiples of four, or else `end` is the number of samples. Rows go four at a time.
    """
    matrix, scales, count = system.factor, system.scales, system.size[0]
    groups, least = (count + 3) // 4, _LEAST_PIVOT * system.level[0]
    if start == 0:  # rows of zeros fill the last pack, and take no part
        for k in range(count, (count + WIDTH - 1) // WIDTH * WIDTH):
            scales[k] = 0.0
            for i in range(0, count, WIDTH):
                put(matrix[k], i, spread(0.0))
    for group in range(groups - 1 - start // 4, groups - 1 - (end + 3) // 4, -1):
        j = 4 * group
        first, second, third, fourth = matrix[j], matrix[j + 1], matrix[j + 2], matrix[j + 3]
        top = j // WIDTH * WIDTH
        for i in range(top, -1, -WIDTH):
            a, b, c, d = take(first, i), take(second, i), take(third, i), take(fourth, i)
            for k in range(count - 1, j + 3, -1):
                row = matrix[k]
                pack = take(row, i)
                a, b = a - row[j] * pack, b - row[j + 1] * pack
                c, d = c - row[j + 2] * pack, d - row[j + 3] * pack
            if i == top:  # the four pivots are in this pack
                put(first, i, a)
                put(second, i, b)
                put(third, i, c)
                put(fourth, i, d)
                for own in range(min(j + 3, count - 1), j - 1, -1):
                    row = matrix[own]
                    if not row[own] > least:
                        return False
                    scales[own] = 1 / math.sqrt(row[own])
                    pack = first_of(scales[own] * take(row, i), own - i)
                    for k in range(j, own):
                        put(matrix[k], i, take(matrix[k], i) - (scales[own] * row[k]) * pack)
                    put(row, i, pack)
            else:
                d = scales[j + 3] * d
                c = scales[j + 2] * (c - fourth[j + 2] * d)
                b = scales[j + 1] * (b - fourth[j + 1] * d - third[j + 1] * c)
                a = scales[j] * (a - fourth[j] * d - third[j] * c - second[j] * b)
                put(first, i, a)
                put(second, i, b)
                put(third, i, c)
                put(fourth, i, d)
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
            rest = rest - vector[k] * take(matrix[k], i)
        for k in range(min(i + WIDTH, count) - 1, i, -1):
            rest = rest - lane_of(rest, k - i) * (scales[k] * take(matrix[k], i))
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
