"""The kernels of the Gibbs samplers that Troncoso (2016) compares. Each visits some samples."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...estimation.system import System, Workspace, backward, dot, factorize, forward, load
from ...runtime.arrays import Array
from ...runtime.kernels import exact_kernel, kernel
from ...variogram.shapes import Structures
from .prior import Columns, column_slot
from .truncatednormal import truncated_normal

_TINY = 1e-12


class Visits(NamedTuple):
    samples: Array
    shares: Array  # uniform from 0 to 1, one a visit
    lower: Array
    upper: Array


class Weights(NamedTuple):
    """Each sample's simple kriging from its neighbours."""

    rows: Array  # (samples, width): the sample, and after it its neighbours
    counts: Array
    weights: Array
    deviations: Array


@kernel
def _redrawn(visits: Visits, visit: int, mean: float, deviation: float) -> float:
    i = visits.samples[visit]
    low, high = (visits.lower[i] - mean) / deviation, (visits.upper[i] - mean) / deviation
    return float(mean + deviation * truncated_normal(low, high, visits.shares[visit]))


@kernel
def visit_unique(precision: Array, visits: Visits, values: Array) -> None:
    """Each value from its law given all the others."""
    for visit in range(len(visits.samples)):
        i = visits.samples[visit]
        row = precision[i]
        mean = values[i] - dot(row, values, len(values)) / row[i]
        values[i] = _redrawn(visits, visit, mean, 1 / math.sqrt(row[i]))


@kernel
def weigh_neighbours(
    model: Structures,
    xyz: Array,
    system: System,
    work: Workspace,
    near: Weights,
    start: int,
    end: int,
) -> None:
    """With a sample first in its system, the inverse's first row gives its weights and variance."""
    for i in range(start, end):
        count, row = near.counts[i] + 1, near.weights[i]
        load(system, model, xyz, near.rows[i], count, work)
        factorize(system, 0, count)  # the least nugget keeps it regular
        row[0] = 1.0
        forward(system, row)
        backward(system, row)
        near.deviations[i] = 1 / math.sqrt(row[0])
        for j in range(1, count):
            row[j] /= -row[0]


@kernel
def visit_moving(near: Weights, visits: Visits, values: Array) -> None:
    """Each value from its law given its neighbours. No joint law has these as its conditionals."""
    for visit in range(len(visits.samples)):
        i, mean = visits.samples[visit], 0.0
        for j in range(1, near.counts[i] + 1):
            mean += near.weights[i, j] * values[near.rows[i, j]]
        values[i] = _redrawn(visits, visit, mean, near.deviations[i])


@kernel
def _shift(column: Array, amount: float, values: Array) -> None:
    share = np.float32(amount)
    for j in range(len(values)):
        values[j] += share * column[j]


@exact_kernel  # numba before 0.54 would estimate the division, and make NaN of an open bound
def _fill_rates(column: Array, values: Array, bounds: Array, side: float, rates: Array) -> None:
    """How fast a move along the column uses up each value's room to its bound."""
    sign = np.float32(side)
    for j in range(len(values)):
        rates[j] = column[j] / max(sign * (bounds[j] - values[j]), np.float32(_TINY))


@kernel
def _extremes(bits: Array) -> tuple[int, int]:
    """Of Float32 numbers read as integers, the largest and, without its sign, the most negative.

    Integers keep the order of positive numbers, and their maximum vectorizes.
    """
    largest, lowest, sign = np.int32(0), np.int32(0), np.int32(-(2**31))
    for j in range(len(bits)):
        largest, lowest = max(largest, bits[j]), max(lowest, np.int32(bits[j] ^ sign))
    return int(largest), int(lowest)


@kernel
def visit_dual(columns: Columns, visits: Visits, rates: Array, bits: Array, values: Array) -> None:
    """Redraw one value, and carry the others with it by the covariance, as far as bounds allow.

    `bits` is `rates` read as integers.
    """
    for visit in range(len(visits.samples)):
        i = visits.samples[visit]
        column = columns.matrix[column_slot(columns, i)]
        _fill_rates(column, values, visits.upper, 1.0, rates[0])
        _fill_rates(column, values, visits.lower, -1.0, rates[1])
        above, below = _extremes(bits[0]), _extremes(bits[1])
        # A negative covariance moves a value the other way.
        bits[0, 0], bits[1, 0] = max(above[0], below[1]), max(below[0], above[1])
        variance, value = np.float64(column[i]), np.float64(values[i])
        deviation = math.sqrt(variance)
        drawn = deviation * truncated_normal(
            (value - variance / max(rates[1, 0], _TINY)) / deviation,
            (value + variance / max(rates[0, 0], _TINY)) / deviation,
            visits.shares[visit],
        )
        _shift(column, (drawn - value) / variance, values)


@kernel
def _breach_gained(column: Array, amount: float, visits: Visits, values: Array) -> float:
    lower, upper = visits.lower, visits.upper
    share, zero, total = np.float32(amount), np.float32(0), np.float32(0)
    for j in range(len(values)):
        before, after = values[j], values[j] + share * column[j]
        total += max(max(lower[j] - after, after - upper[j]), zero)
        total -= max(max(lower[j] - before, before - upper[j]), zero)
    return float(total)


@kernel
def visit_annealing(columns: Columns, visits: Visits, allowances: Array, values: Array) -> None:
    """The dual move with no bounds, kept if it adds less than its allowance to their breach."""
    for visit in range(len(visits.samples)):
        i = visits.samples[visit]
        column = columns.matrix[column_slot(columns, i)]
        variance = np.float64(column[i])
        drawn = math.sqrt(variance) * truncated_normal(-math.inf, math.inf, visits.shares[visit])
        amount = (drawn - values[i]) / variance
        if _breach_gained(column, amount, visits, values) <= allowances[visit]:
            _shift(column, amount, values)
