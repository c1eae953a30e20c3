"""The kriging system, which every estimate and every conditioning shares.

The samples' covariance matrix is factored as L L'. Constraints on the weights (their sum, a trend)
are then met through their Schur complement, so all kinds of kriging use the one factor.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from ..runtime.messages import LimitError, UnstableError
from ..samples.points import COINCIDENT
from ..variogram.shapes import Structures, gamma_between

MAX_SYSTEM_SAMPLES = 10_000
# A pivot is the variance that a sample adds to those before it. Under this share of the sill,
# the solution has lost most of its digits.
_LEAST_PIVOT = 1e-11
_ROWS_AT_ONCE = 8


class System(NamedTuple):
    """One neighbourhood's samples and their factor. It is kept while targets share the samples."""

    size: Array  # one entry: how many samples are loaded
    rows: Array
    points: Array  # (3, capacity)
    factor: Array  # the lower triangle; the diagonal holds its reciprocals
    level: Array  # one entry: the covariance at lag 0
    lift: Array


class Workspace(NamedTuple):
    gamma: Array
    spare: Array


def new_system(capacity: int) -> System:
    if capacity > MAX_SYSTEM_SAMPLES:
        raise LimitError(
            "A kriging system would hold {count:,} samples, and the limit is {limit:,}. Set the "
            "most samples to use; a few dozen are enough.",
            count=capacity,
            limit=MAX_SYSTEM_SAMPLES,
        )
    return System(
        size=np.zeros(1, np.int64),
        rows=np.zeros(capacity, np.int64),
        points=np.zeros((3, capacity)),
        factor=np.zeros((capacity + 3, capacity + 1)),  # spare rows, as four are worked at once
        level=np.zeros(1),
        lift=np.zeros(capacity),
    )


def new_workspace(capacity: int) -> Workspace:
    length = max(_ROWS_AT_ONCE * capacity, 1024) + 8
    return Workspace(np.zeros(length), np.zeros((4, length)))


def unstable(where: Array) -> UnstableError:
    return UnstableError(
        "Kriging is unstable near ({where}): the model is too smooth for samples so close that "
        "differ so much. Add a nugget to the model, of 1% of its sill or more.",
        where=", ".join(f"{part:.10g}" for part in where),
    )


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
    for start in range(0, count, _ROWS_AT_ONCE):
        end = min(start + _ROWS_AT_ONCE, count)
        gamma_between(model, system.points, start, end, system.points, end, work.spare, gamma)
        for i in range(start, end):
            row, source = system.factor[i], gamma[(i - start) * end :]
            base = level + lift[i] - model.nugget
            for j in range(end):
                row[j] = base + lift[j] - source[j]
            row[i] = level + 2 * lift[i]


@kernel
def factorize(system: System, start: int, end: int) -> bool:
    """Cholesky's factor, for the columns from `start` to `end`. False if the matrix is singular."""
    matrix, count = system.factor, system.size[0]
    for j in range(start, end):
        top, scale = matrix[j], 0.0
        for i in range(j, count, 4):
            a, b, c, d = matrix[i], matrix[i + 1], matrix[i + 2], matrix[i + 3]
            sum_a, sum_b, sum_c, sum_d = a[j], b[j], c[j], d[j]
            for k in range(j):
                sum_a -= a[k] * top[k]
                sum_b -= b[k] * top[k]
                sum_c -= c[k] * top[k]
                sum_d -= d[k] * top[k]
            if i == j:
                if not sum_a > _LEAST_PIVOT * system.level[0]:
                    return False
                scale = 1 / math.sqrt(sum_a)
            a[j], b[j], c[j], d[j] = sum_a * scale, sum_b * scale, sum_c * scale, sum_d * scale
        top[j] = scale
        for i in range(count, count + 3):
            matrix[i, j] = 0.0
    return True


@kernel
def dot(one: Array, other: Array, count: int) -> float:
    total = 0.0
    for i in range(count):
        total += one[i] * other[i]
    return total


@kernel
def forward(system: System, vector: Array) -> None:
    """Replace `vector` by L^-1 times it."""
    for i in range(system.size[0]):
        row = system.factor[i]
        vector[i] = (vector[i] - dot(row, vector, i)) * row[i]


@kernel
def backward(system: System, vector: Array) -> None:
    """Replace `vector` by L'^-1 times it."""
    for i in range(system.size[0] - 1, -1, -1):
        row = system.factor[i]
        value = vector[i] * row[i]
        vector[i] = value
        for k in range(i):
            vector[k] -= value * row[k]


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
    """Add to `total` the mean variogram, less its nugget, from a block to each of `points`."""
    inside = block.shape[1]
    step = len(work.gamma) // count
    for start in range(0, inside, step):
        end = min(start + step, inside)
        gamma_between(model, block, start, end, points, count, work.spare, work.gamma)
        for point in range(end - start):
            source = work.gamma[point * count :]
            for i in range(count):
                total[i] += source[i] * (1 / inside)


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
