"""Correlations of several grades, each pair over the samples that have both."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import pulse
from .statistics import correlation


def weighted_ranks(values: Array, weights: Array | None = None) -> Array:
    """The weight below each value, plus half that of its equals."""
    places = np.unique(values, return_inverse=True)[1]
    mass = np.bincount(places, weights)
    return np.asarray((np.cumsum(mass) - mass / 2)[places])


def pair_correlations(
    one: Array, other: Array, weights: Array | None = None
) -> tuple[int, float, float]:
    """The count of rows with no NaN, and their linear (Pearson) and rank (Spearman) correlation.

    There is none of under three pairs, or of a constant.
    """
    both = ~(np.isnan(one) | np.isnan(other))
    one, other = one[both], other[both]
    weights = weights[both] if weights is not None and weights[both].any() else None
    if len(one) < 3 or np.ptp(one) == 0 or np.ptp(other) == 0:
        return len(one), math.nan, math.nan
    ranks = weighted_ranks(one, weights), weighted_ranks(other, weights)
    return len(one), correlation(one, other, weights), correlation(*ranks, weights)


def correlation_matrix(grades: Array, of_ranks: bool = False) -> Array:
    """Of the columns of `grades`, pair by pair. It is 0 where a pair has none."""
    matrix = np.eye(grades.shape[1])
    for one, other in combinations(range(len(matrix)), 2):
        _, linear, rank = pair_correlations(grades[:, one], grades[:, other])
        matrix[one, other] = matrix[other, one] = rank if of_ranks else linear
    return np.nan_to_num(matrix)


def correlation_rows(
    names: Sequence[str], grades: Array, weights: Array | None = None
) -> list[dict[str, object]]:
    """A row for each pair of the columns of `grades`, which has NaN where one is missing."""
    rows: list[dict[str, object]] = []
    for first, second in combinations(range(len(names)), 2):
        pulse()
        count, linear, rank = pair_correlations(grades[:, first], grades[:, second], weights)
        rows.append(
            {
                "field": names[first],
                "other_field": names[second],
                "pairs": count,
                "correlation": linear,
                "rank_correlation": rank,
            }
        )
    return rows
