"""Normal scores, and the table that turns them back into grades."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.messages import InputError
from ..runtime.tasks import pulse
from ..space.finder import Finder
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..tables.table import Table
from ..tables.values import PLAIN_NUMBERS, read_values
from .points import Samples

_TAIL_KNOTS = 64
_FARTHEST_SCORE = 8.0


@dataclass(frozen=True, eq=False)
class ScoreTable:
    """Grades against their scores. It is linear between its rows and level beyond them."""

    scores: Array
    values: Array

    def __post_init__(self) -> None:
        rising = (np.diff(self.scores) > 0).all() and (np.diff(self.values) >= 0).all()
        if not (len(self.scores) and rising and np.isfinite([self.scores, self.values]).all()):
            raise InputError(
                "The table's values must rise with its scores, with no blanks. Use the table "
                "that the normal scores algorithm wrote."
            )

    @classmethod
    def from_table(cls, table: Table) -> ScoreTable:
        scores, values = (read_values(table, name, PLAIN_NUMBERS)[0] for name in ("score", "value"))
        order = np.argsort(scores)
        return cls(scores[order], values[order])

    def table(self, variable: str) -> Table:
        names = np.full(len(self.scores), variable, object)
        return Table("scores", {"value": self.values, "score": self.scores, "variable": names})

    def back(self, scores: Array) -> Array:
        return np.where(np.isnan(scores), np.nan, np.interp(scores, self.scores, self.values))

    def with_tails(self, minimum: float | None = None, maximum: float | None = None) -> ScoreTable:
        """Let grades run on to a bound, linearly in probability."""
        from scipy.special import ndtr

        low, high = self.values[0], self.values[-1]
        if (minimum is not None and minimum > low) or (maximum is not None and maximum < high):
            raise InputError(
                "The tails must take in the data, which run from {low:g} to {high:g}. To lower "
                "high grades, top-cut them first.",
                low=low,
                high=high,
            )
        scores, values = self.scores, self.values
        steps = np.linspace(0, 1, _TAIL_KNOTS + 1)[1:] ** 2
        if maximum is not None:
            tail = scores[-1] + steps * max(_FARTHEST_SCORE - scores[-1], 1)
            grades = maximum - (maximum - high) * ndtr(-tail) / ndtr(-scores[-1])
            scores, values = np.append(scores, tail), np.append(values, grades)
        if minimum is not None:
            tail = scores[0] - steps[::-1] * max(_FARTHEST_SCORE + scores[0], 1)
            grades = minimum + (low - minimum) * ndtr(tail) / ndtr(scores[0])
            scores, values = np.append(tail, scores), np.append(grades, values)
        return ScoreTable(scores, values)

    def with_open_tail(self, most: float) -> ScoreTable:
        """Let grades run on past the highest, linearly in the score, until they reach `most`.

        The slope is that of the last unit of score, leaving out the two richest samples if there
        are many and the richest if few, so that no extreme assay sets it.
        """
        spared = min(2, len(self.scores) // 5)
        end, high = self.scores[-1 - spared], self.values[-1]
        start = max(end - 1, self.scores[0])
        rise = self.values[-1 - spared] - np.interp(start, self.scores, self.values)
        if not (rise > 0 and high < most):
            return self
        slope = rise / (end - start)
        span = min(max(_FARTHEST_SCORE - self.scores[-1], 1), max((most - high) / slope, 1e-6))
        return ScoreTable(
            np.append(self.scores, self.scores[-1] + span),
            np.append(self.values, min(high + slope * span, most)),
        )


def _tie_breakers(samples: Samples) -> list[Array]:
    """Sorting keys, weakest first: a scramble of the place, a wide average and a near one."""
    _, place, counts = np.unique(samples.values, return_inverse=True, return_counts=True)
    tied = np.flatnonzero(counts[place] > 1)
    if len(tied) == 0:
        return []
    points = samples.xyz - samples.xyz.min(axis=0)
    # Sorting by the coordinates themselves would put a trend into a barren zone's scores.
    scramble = np.modf(
        1e4 * np.abs(np.sin((np.round(points, 3) * [12.9, 78.2, 37.7]).sum(axis=1)))
    )[0]
    keys = [scramble]
    for count in (48, 9):
        finder = Finder(samples.coordinates, Neighbourhood(EVERYWHERE, max_samples=count))
        average = np.zeros(len(samples))
        for part in chunks(len(tied), 50_000):
            pulse()
            neighbours = samples.values[finder.find(samples.coordinates[tied[part]]).rows]
            average[tied[part]] = np.sort(neighbours, axis=1).mean(axis=1)
        keys.append(average)
    return keys


def normal_scores(samples: Samples) -> tuple[Array, ScoreTable]:
    """Turn grades into standard normal values of the same rank.

    Each sample's score, at the middle of its weight in the cumulative distribution.

    Of equal grades, the one with the richer neighbours gets the higher score.

    Args:
        samples: the values and their places.

    Returns:
        The scores, for `samples.with_values`, and the `ScoreTable` that turns them back.

    Source: Zúñiga (2009).
    """
    from scipy.special import ndtri

    # Compositing leaves 0.86 and 0.8600000000000001, which are a tie.
    fraction, power = np.frexp(samples.values)
    level = replace(samples, values=np.ldexp(np.round(fraction, 12), power))
    order = np.lexsort((*_tie_breakers(level), level.values))
    weights = np.ones(len(samples)) if samples.weights is None else samples.weights[order]
    # A sample of no weight still needs a score of its own, and not an infinite one.
    weights = np.maximum(weights, 1e-3 * weights.mean())
    ordered = ndtri((np.cumsum(weights) - weights / 2) / weights.sum())
    scores = np.empty(len(samples))
    scores[order] = ordered
    return scores, ScoreTable(ordered, np.sort(samples.values))
