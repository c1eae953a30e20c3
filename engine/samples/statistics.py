"""Weighted statistics of samples."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes, warning
from ..tables.table import Table, unused_name
from .points import Samples

FEWEST_FOR_BAND = 19  # realizations, of which the first then stands at 5% and the last at 95%

_QUANTILES = {"p05": 0.05, "p25": 0.25, "median": 0.5, "p75": 0.75, "p95": 0.95}


def weighted_quantiles(values: Array, weights: Array | None, shares: Sequence[float]) -> Array:
    """Each value stands at the middle of its weight, as in GSLIB; between them it is linear."""
    weights = np.ones(len(values)) if weights is None else weights
    order = np.lexsort((weights, values))
    order = order[weights[order] > 0]
    return np.interp(
        shares, (np.cumsum(weights[order]) - weights[order] / 2) / weights.sum(), values[order]
    )


def group_means(groups: Array, values: Array, weights: Array | None, count: int = 0) -> Array:
    """The weighted mean of the values in each group, or NaN. Groups are numbered from 0."""
    mass = np.bincount(groups, weights, count)
    sums = np.bincount(groups, values if weights is None else weights * values, count)
    return np.divide(sums, mass, out=np.full(len(mass), np.nan), where=mass > 0)


def statistics_of(values: Array, weights: Array | None = None) -> dict[str, float]:
    """The variance divides by the sum of the weights, as in geostatistics."""
    if weights is not None and weights.sum() == 0:
        weights = None
    mean = float(np.average(values, weights=weights))
    variance = float(np.average((values - mean) ** 2, weights=weights))
    return {
        "count": len(values),
        "mean": mean,
        "variance": variance,
        "std": math.sqrt(variance),
        "cv": math.sqrt(variance) / mean if mean > 0 else math.nan,
        "minimum": float(values.min()),
        **dict(
            zip(_QUANTILES, weighted_quantiles(values, weights, list(_QUANTILES.values())).tolist())
        ),
        "maximum": float(values.max()),
    }


def table_of_rows(name: str, rows: Sequence[Mapping[str, object]]) -> Table:
    columns = {key: [row[key] for row in rows] for key in rows[0]}
    return Table(
        name,
        {
            key: np.array(cells, object if isinstance(cells[0], str) else None)
            for key, cells in columns.items()
        },
    )


def domains_and_all(samples: Samples) -> dict[str, Array]:
    domains = {name: rows for name, rows in samples.by_domain().items() if name}
    return {**domains, unused_name("all", domains): np.arange(len(samples))}


def describe_samples(samples: Samples) -> Table:
    """Give the samples' statistics, weighted if they have weights.

    A row for each domain, and a last one named 'all'.

    With a second variable, its correlation.

    Args:
        samples: the values and their places.

    Returns:
        A `Table`, in the samples' unit.
    """
    found = []
    for name, rows in domains_and_all(samples).items():
        weights = None if samples.weights is None else samples.weights[rows]
        row: dict[str, object] = {
            "domain": name,
            "field": samples.name,
            **statistics_of(samples.values[rows], weights),
        }
        if samples.secondary is not None:
            row["correlation"] = correlation(samples.values[rows], samples.secondary[rows], weights)
        found.append(row)
    return table_of_rows("statistics", found)


def correlation(one: Array, other: Array, weights: Array | None = None) -> float:
    if weights is not None and weights.sum() == 0:
        weights = None
    a, b = (part - np.average(part, weights=weights) for part in (one, other))
    product, first, second = np.average([a * b, a * a, b * b], axis=1, weights=weights)
    return float(product / (math.sqrt(first * second) or math.nan))


def narrow_band(count: int) -> Notes:
    """The warning that `count` realizations call for, if any."""
    few = warning(
        "With only {count} realizations, the 5\u201395% band is too narrow. Use 50 or more.",
        count=count,
    )
    return (few,) if count < FEWEST_FOR_BAND else ()


def realization_quantiles(realizations: Array, shares: Sequence[float] | Array) -> Array:
    """Along the first axis, leaving out NaN. The k-th of n sorted values stands at k / (n + 1).

    One more value of the same law falls under it that often, so a 90% band holds 90%. With the
    usual (k - 1) / (n - 1), that of 50 perfect realizations would hold 86.5%.
    """
    ordered = np.sort(realizations, axis=0)
    counts = (~np.isnan(ordered)).sum(axis=0)
    last = np.maximum(counts - 1, 0)
    places = np.clip(np.multiply.outer(shares, counts + 1) - 1, 0, last)
    below = places.astype(int)
    low, high = (
        np.take_along_axis(ordered, rows, axis=0) for rows in (below, np.minimum(below + 1, last))
    )
    return np.asarray(low + (places - below) * (high - low))


def realizations_needed(share: float, count: int) -> int:
    """How many of `count` must lie within a bound for the quantile `share` to, by the same rule."""
    return min(math.ceil(share * (count + 1) - 1e-9), count)
