"""Two distributions against each other: the points of a Q-Q plot."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..tables.gradeunits import require_one_unit
from ..tables.table import Table
from .points import Samples
from .statistics import weighted_quantiles

SHARES = np.arange(1, 100) / 100


@dataclass(frozen=True, eq=False)
class QuantilePairs:
    """The value that each of `shares` of the `first` set lies under, and of the `second`.

    `distance` is Kolmogorov and Smirnov's: the widest gap between their cumulative shares.
    """

    shares: Array
    first: Array
    second: Array
    distance: float

    def table(self) -> Table:
        return pairs_table({("first", "second"): self})


def _cumulative(values: Array, weights: Array, edges: Array) -> Array:
    order = np.argsort(values)
    below = np.append(0, np.cumsum(weights[order]))
    return np.asarray(below[np.searchsorted(values[order], edges, "right")] / below[-1])


def pair_quantiles(
    first: Array,
    second: Array,
    first_weights: Array | None = None,
    second_weights: Array | None = None,
) -> QuantilePairs:
    """Weights that are all zero count as none."""
    sets = [
        (values, weights if weights is not None and weights.any() else np.ones(len(values)))
        for values, weights in ((first, first_weights), (second, second_weights))
    ]
    count = min(np.count_nonzero(weights) for _, weights in sets)
    shares = SHARES if count >= len(SHARES) else (np.arange(count) + 0.5) / count
    edges = np.concatenate([first, second])
    gaps = _cumulative(*sets[0], edges) - _cumulative(*sets[1], edges)
    one, other = (weighted_quantiles(*own, shares.tolist()) for own in sets)
    return QuantilePairs(shares, one, other, float(np.abs(gaps).max()))


def compare_samples(first: Samples, second: Samples) -> QuantilePairs:
    """Compare the distributions of two sets of samples, each weighted if it has weights.

    The quantiles are the percentiles, or one for each sample of a set that has fewer than 99.

    Args:
        first: such as one domain's samples, or one drilling campaign's.
        second: another's, in the same unit.

    Returns:
        `QuantilePairs`: the points of a Q-Q plot, and the Kolmogorov–Smirnov distance.

    Source: Deutsch and Journel (1998), qpplt.
    """
    require_one_unit([first.unit, second.unit])
    return pair_quantiles(first.values, second.values, first.weights, second.weights)


def pairs_table(pairs: Mapping[tuple[str, str], QuantilePairs]) -> Table:
    """Several comparisons, each under the names of its two sets."""
    counts = [len(own.shares) for own in pairs.values()]
    first, second = (np.repeat(np.array(names, object), counts) for names in zip(*pairs))
    columns = {
        "first": first,
        "second": second,
        "share": np.concatenate([own.shares for own in pairs.values()]),
        "first_quantile": np.concatenate([own.first for own in pairs.values()]),
        "second_quantile": np.concatenate([own.second for own in pairs.values()]),
        "ks_distance": np.repeat([own.distance for own in pairs.values()], counts),
    }
    return Table("quantiles", columns)
