"""The kernel that kriges a run of targets."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from ..runtime.simd import padded
from ..space.finder import Neighbours
from ..variogram.shapes import Structures
from .system import (
    System,
    Workspace,
    add_mean_gamma,
    backward,
    coincident_sample,
    dot,
    factorize,
    forward,
    holds,
    load,
    place_points,
)

OUTPUTS = ("estimate", "variance", "slope", "efficiency", "negative_weights")
ESTIMATE, VARIANCE, SLOPE, EFFICIENCY, NEGATIVE = range(5)


class Data(NamedTuple):
    xyz: Array
    values: Array  # less the mean, in simple kriging
    drift: Array  # (samples, functions) that the weights must reproduce; the first is 1
    tolerance: float  # how far beyond its samples an estimate may always go


class Supports(NamedTuple):
    centres: Array
    sizes: Array
    drift: Array
    fractions: Array  # (3, points); one point means point support
    axes: Array
    matrices: Array  # (targets, terms, 3, 3) in place of the model's; or empty


class Solution(NamedTuple):
    """What the samples contribute, kept with their system, and room for one target's vectors."""

    basis: Array  # (functions, capacity): M'^-1 times the drift, made orthonormal
    mixing: Array  # (functions, functions): the triangle that did so
    values: Array  # M'^-1 times the values
    covariances: Array
    weights: Array
    gaps: Array
    block: Array  # (3, points)
    within: Array


def new_solution(capacity: int, functions: int, points: int) -> Solution:
    return Solution(
        basis=np.zeros((functions, capacity)),
        mixing=np.zeros((functions, functions)),
        values=np.zeros(capacity),
        covariances=np.zeros(capacity),
        weights=np.zeros(capacity),
        gaps=np.zeros(functions),
        block=np.zeros((3, points)),
        within=np.zeros(padded(points)),
    )


@kernel
def prepare(system: System, data: Data, solution: Solution) -> bool:
    """Bring the values and the drift into the factor's space. False if the drift is degenerate."""
    count, rows = system.size[0], system.rows
    for i in range(count):
        solution.values[i] = data.values[rows[i]]
    forward(system, solution.values)
    for function in range(data.drift.shape[1]):
        vector = solution.basis[function]
        # Measuring from the first sample keeps a far origin from swamping the trend.
        origin = data.drift[rows[0], function] if function else 0.0
        for i in range(count):
            vector[i] = data.drift[rows[i], function] - origin
        forward(system, vector)
        whole = dot(vector, vector, count)
        for earlier in range(function):
            other = solution.basis[earlier]
            share = dot(vector, other, count)
            solution.mixing[function, earlier] = share
            for i in range(count):
                vector[i] -= share * other[i]
        rest = dot(vector, vector, count)
        if not rest > 1e-10 * whole:
            return False
        solution.mixing[function, function] = math.sqrt(rest)
        for i in range(count):
            vector[i] /= math.sqrt(rest)
    return True


@kernel
def gamma_within(model: Structures, solution: Solution, work: Workspace) -> float:
    """The mean variogram within a block. All of the nugget is in it, however few its points."""
    points, total = solution.block.shape[1], 0.0
    for i in range(points):
        solution.within[i] = 0.0
    add_mean_gamma(model, solution.block, solution.block, points, work, solution.within)
    for i in range(points):
        total += solution.within[i]
    return model.nugget + total / points


@kernel
def solve_target(
    system: System, data: Data, drift: Array, within: float, solution: Solution, result: Array
) -> float:
    """Krige one target from its covariances. Returns the estimate with no trend, to be checked."""
    count, covariances, weights = system.size[0], solution.covariances, solution.weights
    forward(system, covariances)
    for i in range(count):
        weights[i] = covariances[i]
    own = system.level[0] - within
    variance = own - dot(covariances, covariances, count)
    plain = estimate = dot(weights, solution.values, count)
    for function in range(len(drift)):
        vector = solution.basis[function]
        wanted = drift[function] - (data.drift[system.rows[0], function] if function else 0.0)
        for earlier in range(function):
            wanted -= solution.mixing[function, earlier] * solution.gaps[earlier]
        solution.gaps[function] = wanted / solution.mixing[function, function]
        gap = solution.gaps[function] - dot(vector, covariances, count)
        for i in range(count):
            weights[i] += gap * vector[i]
        variance += gap * gap
        estimate += gap * dot(vector, solution.values, count)
        if function == 0:
            plain = estimate
    result[ESTIMATE], result[VARIANCE] = estimate, max(variance, 0.0)
    if len(result) > SLOPE:
        spread = dot(weights, weights, count)
        result[SLOPE] = dot(weights, covariances, count) / spread if spread > 0 else math.nan
        result[EFFICIENCY] = 1 - result[VARIANCE] / own if own > 0 else math.nan
        backward(system, weights)
        result[NEGATIVE] = 0.0
        for i in range(count):
            result[NEGATIVE] += min(weights[i], 0.0)
    return plain


@kernel
def is_wild(system: System, data: Data, estimate: float) -> bool:
    """Whether an estimate is farther outside its samples than they are apart."""
    low = high = data.values[system.rows[0]] if data.drift.shape[1] else 0.0
    for i in range(system.size[0]):
        low, high = min(low, data.values[system.rows[i]]), max(high, data.values[system.rows[i]])
    return not max(low - estimate, estimate - high) <= max(high - low, data.tolerance)


@kernel
def turn_model(model: Structures, matrices: Array) -> bool:
    """Give the model a target's own matrices. Returns whether they differ from those it had."""
    differing = 0
    for term in range(len(matrices)):
        for i in range(3):
            for j in range(3):
                differing += model.matrices[term, i, j] != matrices[term, i, j]
                model.matrices[term, i, j] = matrices[term, i, j]
    return differing > 0


@kernel
def krige_targets(
    model: Structures,
    data: Data,
    supports: Supports,
    neighbours: Neighbours,
    system: System,
    solution: Solution,
    work: Workspace,
    results: Array,
) -> int:
    """Fill a row of `results` for each target that can be kriged.

    Returns -1, or an unstable one.
    """
    is_block, sizes = supports.fractions.shape[1] > 1, supports.sizes
    is_prepared = has_drift = False
    within, measured = 0.0, -1
    for target in range(len(results)):
        count, rows = neighbours.counts[target], neighbours.rows[target]
        if count == 0:
            continue
        if len(supports.matrices) and turn_model(model, supports.matrices[target]):
            system.size[0], measured = 0, -1
        if not holds(system, rows, count):
            load(system, model, data.xyz, rows, count, work)
            if not factorize(system, 0, count):
                return target
            is_prepared = False
        if not is_prepared:
            is_prepared, has_drift = True, prepare(system, data, solution)
        if not has_drift:
            continue
        centre, size = supports.centres[target], sizes[target]
        place_points(centre, size, supports.fractions, supports.axes, solution.block)
        if is_block and (
            measured < 0
            or size[0] != sizes[measured, 0]
            or size[1] != sizes[measured, 1]
            or size[2] != sizes[measured, 2]
        ):
            within, measured = gamma_within(model, solution, work), target
        covariances = solution.covariances
        for i in range(count):
            covariances[i] = model.nugget
        add_mean_gamma(model, solution.block, system.points, count, work, covariances)
        sample = -1 if is_block else coincident_sample(system, centre[0], centre[1], centre[2])
        if sample >= 0:
            covariances[sample] = 0.0
        for i in range(count):
            covariances[i] = system.level[0] + system.lift[i] - covariances[i]
        if is_wild(
            system,
            data,
            solve_target(system, data, supports.drift[target], within, solution, results[target]),
        ):
            return target
        if sample >= 0 and results[target, VARIANCE] <= 1e-9 * system.level[0]:
            results[target, ESTIMATE], results[target, VARIANCE] = data.values[rows[sample]], 0.0
    return -1
