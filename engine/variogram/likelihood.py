"""How likely the samples are under a model, with its mean and its sill left free.

This is the restricted likelihood by Vecchia's approximation: in a random order, each sample
is kriged from a few that came before it. Early samples see far and late ones near, so every scale
has its say, with no lags or directions to choose.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.seeds import random_stream
from ..runtime.tasks import pulse
from ..samples.points import Samples
from .model import Model

MOST_SAMPLES, NEIGHBOURS, MOST_PER_HOLE = 2000, 16, 3
_CANDIDATES = 160


@dataclass(frozen=True, eq=False)
class Likelihood:
    """`log` is at `sill` and the likeliest `mean`, whose variance is `sill * mean_variance`.

    `slopes` are the derivatives of `log` by each pair's correlation, if they were asked for.
    """

    log: float
    mean: float
    sill: float
    mean_variance: float
    count: int
    slopes: Array | None = None


def _earlier_neighbours(points: Array, holes: Array, width: int, per_hole: int) -> Array:
    """For each point the rows of the nearest before it, few from each hole. -1 fills a row."""
    found = np.full((len(points), width), -1)
    holes = np.unique(holes, return_inverse=True)[1].astype(np.int16)  # which numpy sorts by radix
    for part in chunks(len(points), 250):
        pulse()
        rows = np.arange(len(points))[part]
        squares = sum((axis[part, None] - axis[: part.stop]) ** 2 for axis in points.T)
        squares = np.where(np.arange(part.stop) < rows[:, None], squares, np.inf)
        near = np.argpartition(squares, min(_CANDIDATES, part.stop) - 1)[:, :_CANDIDATES]
        near = np.take_along_axis(near, np.argsort(np.take_along_axis(squares, near, 1)), 1)
        by_hole = np.argsort(holes[near], kind="stable")
        ordered, places = np.take_along_axis(holes[near], by_hole, 1), np.arange(near.shape[1])
        starts = np.maximum.accumulate(places * (np.diff(ordered, prepend=-1) != 0), axis=1)
        is_taken = np.empty(near.shape, bool)
        np.put_along_axis(is_taken, by_hole, places - starts < per_hole, 1)
        is_taken &= near < rows[:, None]
        first = np.argsort(~is_taken, kind="stable")[:, :width]
        found[part, : first.shape[1]] = np.take_along_axis(np.where(is_taken, near, -1), first, 1)
    return found


def solve_each(matrices: Array, sides: Array) -> Array:
    """Cholesky on all the systems at once, which lie along the last axis.

    LAPACK takes them one by one, and on a busy machine its threads make that far slower.
    """
    size = len(matrices)
    rows = np.vstack([matrices, sides])
    for k in range(size):
        rows[k:, k] -= np.einsum("ijn,jn->in", rows[k:, :k], rows[k, :k])
        rows[k:, k] /= np.sqrt(np.maximum(rows[k, k], 1e-12))
    for k in reversed(range(size)):
        rows[size:, k] -= np.einsum("ijn,jn->in", rows[size:, k + 1 :], rows[k + 1 : size, k])
        rows[size:, k] /= rows[k, k]
    return rows[size:]


@dataclass(frozen=True, eq=False)
class Conditionals:
    """A column for each sample: its neighbours, then itself.

    `lags` join each distinct pair once, and `pairs` holds each one's matrix as places among them.
    Two more places stand for a correlation of 0 and of 1.
    """

    values: Array
    is_present: Array
    lags: Array
    pairs: Array

    @classmethod
    def of(cls, samples: Samples, matrix: Array | None = None) -> Conditionals:
        """The samples must not coincide. "Nearest" is measured after `matrix` turns the lags."""
        order = np.lexsort(samples.xyz.T)
        order = order[random_stream(0, "likelihood").permutation(len(order))[:MOST_SAMPLES]]
        points, codes = samples.xyz[order] - samples.xyz[order[0]], samples.hole_codes
        holes = np.arange(len(order)) if codes is None else codes[order]
        per_hole = max(MOST_PER_HOLE, -(-NEIGHBOURS // len(np.unique(holes))))
        turned = points if matrix is None else np.einsum("ij,kj->ik", points, matrix)
        rows = _earlier_neighbours(turned, holes, min(NEIGHBOURS, len(order) - 1), per_hole)
        rows = np.column_stack([rows, np.arange(len(order))])
        is_present, (first, second) = rows >= 0, np.triu_indices(rows.shape[1], 1)
        low, high = (end(rows[:, first], rows[:, second]) for end in (np.minimum, np.maximum))
        keys, places = np.unique((low * len(order) + high)[low >= 0], return_inverse=True)
        upper = np.full(low.shape, len(keys))
        upper[low >= 0] = places
        pairs = np.full((*rows.shape, rows.shape[1]), len(keys) + 1)
        pairs[:, first, second] = pairs[:, second, first] = upper
        values = samples.values[order][rows] * is_present
        lags = points[keys // len(order)] - points[keys % len(order)]
        return cls(values.T.copy(), is_present.T.copy(), lags, np.moveaxis(pairs, 0, 2).copy())

    def likelihood(
        self, correlations: Array, sill: float | None = None, with_slopes: bool = False
    ) -> Likelihood:
        """Given the correlation at each of the `lags`. With no `sill`, it takes the likeliest."""
        matrices = np.append(correlations, (0, 1 + 1e-9)).take(self.pairs, mode="clip")
        data = np.stack([self.values, self.is_present])
        solved = solve_each(matrices[:-1, :-1], np.vstack([matrices[-1:, :-1], data[:, :-1]]))
        count = self.values.shape[1]
        contrast = np.vstack([-solved[0], np.ones(count)])
        variances = np.maximum((contrast * matrices[-1]).sum(axis=0), 1e-12)
        errors, ones = (contrast * data).sum(axis=1)
        precision, free = float((ones**2 / variances).sum()), count - 1
        mean = float((errors * ones / variances).sum()) / precision
        errors = errors - mean * ones
        squares = float((errors**2 / variances).sum())
        sill = sill or max(squares / free, 1e-300)
        log = -(np.log(variances * sill).sum() + math.log(precision / sill) + squares / sill) / 2
        slopes = None
        if with_slopes:
            # A change dC moves a variance by u'dC u, and an error by -(K^-1 y)'dC u.
            of_errors, of_ones = errors / (sill * variances), ones / (precision * variances)
            of_variances = (1 - of_errors * errors - of_ones * ones) / (2 * variances)
            left = -of_variances * contrast
            left[:-1] += of_errors * (solved[1] - mean * solved[2]) + of_ones * solved[2]
            slopes = np.zeros(len(self.lags) + 2)
            for row in range(1, len(left)):
                each = left[row] * contrast[:row] + contrast[row] * left[:row]
                slopes += np.bincount(self.pairs[row, :row].ravel(), each.ravel(), len(slopes))
            slopes = slopes[:-2]
        return Likelihood(float(log), mean, sill, 1 / precision, count, slopes)

    def of_model(self, model: Model) -> Likelihood:
        """Only the model's shape counts, and not its total sill."""
        return self.likelihood(1 - model.variogram(self.lags) / model.sill)
