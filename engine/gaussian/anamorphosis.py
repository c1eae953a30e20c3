"""The anamorphosis, which turns scores into grades, in Hermite polynomials and for blocks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..samples.normalscores import ScoreTable

USUAL_POLYNOMIALS = 100
_STEP = 0.002
SCORES = _STEP * np.arange(-5000, 5001)
MASSES = np.exp(-(SCORES**2) / 2) * _STEP / math.sqrt(2 * math.pi)


def hermite_polynomials(scores: Array, degree: int) -> Iterator[Array]:
    """H0 to H`degree`, of unit variance under the normal law, with H1(y) = y."""
    before, current = np.zeros(len(scores)), np.ones(len(scores))
    for p in range(degree + 1):
        yield current
        before, current = current, (scores * current - math.sqrt(p) * before) / math.sqrt(p + 1)


def identity_table(deviation: float = 1.0) -> ScoreTable:
    """For values that are Gaussian already."""
    ends = np.array([-100.0, 100.0])
    return ScoreTable(ends, deviation * ends)


@dataclass(frozen=True, eq=False)
class Anamorphosis:
    """The grade is the sum of `coefficients[p]` Hp(score). `variance` is the table's own."""

    table: ScoreTable
    coefficients: Array
    variance: float

    @classmethod
    def of(cls, table: ScoreTable, degree: int = USUAL_POLYNOMIALS) -> Anamorphosis:
        grades = table.back(SCORES)
        mean = float((grades * MASSES).sum())
        weighted = (grades - mean) * MASSES
        coefficients = np.array([(weighted * h).sum() for h in hermite_polynomials(SCORES, degree)])
        coefficients[0] = mean
        return cls(table, coefficients, float((weighted * (grades - mean)).sum()))

    @property
    def mean(self) -> float:
        return float(self.coefficients[0])

    @property
    def explained(self) -> float:
        """The variance that the polynomials hold."""
        return float((self.coefficients[1:] ** 2).sum())

    def series(self, scores: Array) -> Array:
        polynomials = hermite_polynomials(scores, len(self.coefficients) - 1)
        return sum((c * h for c, h in zip(self.coefficients, polynomials)), np.zeros(len(scores)))

    def covariance(self, correlation: Array | float) -> Array:
        """Of two grades whose scores have that correlation: the sum of coefficient^2 rho^p.

        What the series leaves of the variance goes to the next degree, so a correlation of 1
        gives it all.
        """
        rest = max(self.variance - self.explained, 0.0)
        powers = np.concatenate([[0], self.coefficients[1:] ** 2, [rest]])
        return np.asarray(np.polynomial.polynomial.polyval(correlation, powers))

    def coefficient_for(self, block_variance: float) -> float:
        """The r for which blocks have that variance."""
        low, high = 0.0, 1.0
        for _ in range(50):
            middle = (low + high) / 2
            is_short = self.covariance(middle**2) < block_variance
            low, high = (middle, high) if is_short else (low, middle)
        return (low + high) / 2


def block_table(table: ScoreTable, coefficient: float) -> ScoreTable:
    """The blocks' anamorphosis, the sum of coefficient[p] r^p Hp(y), with every term.

    By Mehler's formula that is the mean of the points' at r y + sqrt(1 - r^2) U, for a standard
    normal U. As an average it rises and stays within the grades' bounds; a cut series swings.
    """
    smooth = smoothed_table(table, math.sqrt(1 - coefficient**2), 1)
    return ScoreTable(smooth.scores / coefficient, smooth.values)


def smoothed_table(table: ScoreTable, spread: float, stride: int = 5) -> ScoreTable:
    """The mean grade of normal scores with the deviation `spread`, against their mean."""
    spread, step, scores = max(spread, 1e-9), stride * _STEP, SCORES[::stride]
    reach = math.ceil(7 * spread / step)
    bell = np.exp(-((step * np.arange(-reach, reach + 1) / spread) ** 2) / 2)
    last = len(scores) // 2 + reach
    grades = table.back(step * np.arange(-last, last + 1))
    smooth = np.convolve(grades, bell / bell.sum(), "valid")
    return ScoreTable(
        scores, np.clip(np.maximum.accumulate(smooth), table.values[0], table.values[-1])
    )
