"""Projection pursuit: from scores that are normal one by one to scores that are normal together.

Each step finds the direction along which the samples are least normal, and makes them normal along
it (Friedman, 1987; Barnett, Manchuk and Deutsch, 2014). Undoing the steps on independent normal
values gives them the samples' curved relations and uneven scatter.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ...runtime.seeds import random_stream
from ...runtime.tasks import pulse

_FARTHEST, _PER_SCORE = 5, 8
KNOTS = np.linspace(-_FARTHEST, _FARTHEST, 2 * _FARTHEST * _PER_SCORE + 1)
MOST_STEPS = 120
_MOST_SEARCHED, _STARTS, _CLIMBERS, _ORDER = 4000, 24, 3, 8
# Steps that followed every sample would tear neighbours apart, and add to the nugget.
_SMOOTHING = np.array([1, 4, 6, 4, 1]) / 16


class Steps(NamedTuple):
    """Along each of the `directions`, the normal scores `KNOTS` came from `KNOTS + shifts`."""

    directions: Array
    shifts: Array


def _departures(points: Array, weights: Array, directions: Array) -> tuple[Array, Array]:
    """Friedman's index of each direction, and its derivative by each point's projection.

    Normal values, through their own distribution function, are uniform: every Legendre polynomial
    of those has a mean of 0.
    """
    from scipy.special import ndtr

    along = np.einsum("dp,pn->dn", directions, points)
    uniform = 2 * ndtr(along) - 1
    before, now = np.ones_like(uniform), uniform
    slope, pull, index = np.ones_like(uniform), np.zeros_like(uniform), np.zeros(len(directions))
    for order in range(1, _ORDER + 1):
        mean = np.einsum("dn,n->d", now, weights)
        index += (order + 0.5) * mean**2
        pull += (order + 0.5) * mean[:, None] * slope
        slope = uniform * slope + (order + 1) * now
        before, now = now, ((2 * order + 1) * uniform * now - order * before) / (order + 1)
    return index, pull * weights * np.exp(-(along**2) / 2)


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=1)[:, None], 1e-300))


def _least_normal(
    points: Array, weights: Array, stream: np.random.Generator
) -> tuple[Array, float]:
    """Climb from the best of some random directions. `points` is (score, sample)."""
    starts = _unit(stream.standard_normal((min(_STARTS, 4 * len(points)), len(points))))
    index, pull = _departures(points, weights, starts)
    best = np.argsort(-index, kind="stable")[:_CLIMBERS]
    directions, index, pull, strides = (
        starts[best],
        index[best],
        pull[best],
        np.full(len(best), 0.3),
    )
    for _ in range(min(4 + len(points), 12)):
        uphill = np.einsum("dn,pn->dp", pull, points)
        uphill -= directions * (uphill * directions).sum(axis=1)[:, None]
        tried = _unit(directions + strides[:, None] * _unit(uphill))
        found, pulled = _departures(points, weights, tried)
        gains = found > index
        directions[gains], index[gains], pull[gains] = tried[gains], found[gains], pulled[gains]
        strides[~gains] /= 2.5
    return directions[index.argmax()], float(index.max())


def _shifts(along: Array, weights: Array) -> Array:
    from scipy.special import ndtri

    order = np.argsort(along, kind="stable")
    scores = ndtri(np.cumsum(weights[order]) - weights[order] / 2)
    shifts = np.interp(KNOTS, scores, along[order] - scores)
    # Short of the whole shift, so that the step still rises where many samples are equal.
    return 0.98 * np.convolve(np.pad(shifts, 2, "edge"), _SMOOTHING, "valid")


def _take(direction: Array, shifts: Array, points: Array) -> None:
    along = np.einsum("p,pn->n", direction, points)
    points -= direction[:, None] * np.interp(along, KNOTS + shifts, shifts)


def pursue(points: Array, weights: Array) -> Steps:
    """The steps that leave uncorrelated `points`, of (score, sample), as normal as chance would."""
    stream, points = random_stream(0, "projection pursuit"), points.copy()
    searched = stream.permutation(len(weights))[:_MOST_SEARCHED]
    shares = weights[searched] / weights[searched].sum()
    by_chance = []
    for _ in range(5):
        pulse()
        normal = stream.standard_normal((len(points), len(shares)))
        normal -= np.einsum("pn,n->p", normal, shares)[:, None]
        by_chance.append(_least_normal(normal, shares, stream)[1])
    directions: list[Array] = []
    shifts, misses = [], 0
    while len(directions) < MOST_STEPS and misses < 3:
        pulse()
        direction, index = _least_normal(points[:, searched], shares, stream)
        misses = misses + 1 if index < min(by_chance) else 0
        if not misses:
            directions.append(direction)
            shifts.append(_shifts(np.einsum("p,pn->n", direction, points), weights))
            _take(direction, shifts[-1], points)
    return Steps(np.reshape(directions, (-1, len(points))), np.reshape(shifts, (-1, len(KNOTS))))


def forward(steps: Steps, points: Array) -> Array:
    points = points.copy()
    for direction, shifts in zip(*steps):
        _take(direction, shifts, points)
    return points


@kernel
def _add(share: float, row: Array, total: Array) -> None:
    for i in range(len(total)):
        total[i] += share * row[i]


@kernel
def _look_up(shifts: Array, along: Array) -> None:
    for i in range(len(along)):
        place = min(max(along[i] + _FARTHEST, 0.0), 2 * _FARTHEST - 1e-4) * _PER_SCORE
        knot = np.uint32(place)
        along[i] = shifts[knot] + (place - knot) * (shifts[knot + np.uint32(1)] - shifts[knot])


@kernel
def _undo(directions: Array, shifts: Array, points: Array, spare: Array) -> None:
    """In runs of points that stay in the cache through all the steps."""
    for start in range(0, points.shape[1], len(spare)):
        end = min(start + len(spare), points.shape[1])
        along = spare[: end - start]
        for step in range(len(directions) - 1, -1, -1):
            for i in range(len(along)):
                along[i] = 0.0
            for axis in range(len(points)):
                _add(directions[step, axis], points[axis][start:end], along)
            _look_up(shifts[step], along)
            for axis in range(len(points)):
                _add(directions[step, axis], along, points[axis][start:end])


def back(steps: Steps, points: Array) -> None:
    """Undo the steps in place, on contiguous Float32 `points` of (score, point)."""
    directions, shifts = (own.astype(np.float32) for own in steps)
    _undo(directions, shifts, points, np.empty(512, np.float32))
