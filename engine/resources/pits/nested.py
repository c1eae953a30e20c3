"""Nested pits. A higher price lowers no block's value, so each pit holds those of lower prices."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.messages import InputError, LimitError
from ...tables.table import Table
from .precedence import Precedence
from .pseudoflow import best_closure
from .site import Site

MAX_FACTORS = 100


def checked_factors(factors: Sequence[float]) -> list[float]:
    if not all(0 < factor <= 10 for factor in factors):
        raise InputError(
            "A revenue factor multiplies the price, so it must be above 0 and at most 10. Type "
            "such as 0.6, 0.8, 1, 1.2."
        )
    if len(set(factors)) > MAX_FACTORS:
        raise LimitError("There are over {limit} revenue factors. Give fewer.", limit=MAX_FACTORS)
    return sorted(set(map(float, factors)))


def first_pits(site: Site, gains: Array, precedence: Precedence, job: Job) -> Array:
    """The place of the first factor whose pit holds each block, or else the count of factors.

    The middle factor's pit parts the blocks, and the other pits are sought only on their side.
    """
    first = np.zeros(site.grid.shape, np.uint8)
    spans, done = [(0, len(gains))], 0
    while spans:
        low, high = spans.pop()
        middle, is_open = (low + high) // 2, first == low
        if low == high:
            continue
        job.advance(done / len(gains))
        values = site.values.copy()
        values[site.window] += gains[middle]
        values[~is_open] = 0
        first[is_open & ~best_closure(values, precedence)] = middle + 1
        spans, done = [*spans, (low, middle), (middle + 1, high)], done + 1
    return first


def nested_table(site: Site, factors: Sequence[float], gains: Array, first: Array) -> Table:
    """`value` and the tonnes to the plant are at the full price, whatever the pit's factor."""

    def summed(amounts: Array) -> Array:
        return np.bincount(first.ravel(), amounts.ravel(), len(factors)).cumsum()[: len(factors)]

    value, plant = summed(site.values), summed(site.plant)
    waste = np.maximum(summed(site.mined) - plant, 0)
    added = [gain[first[site.window] <= place].sum() for place, gain in enumerate(gains)]
    columns = {
        "factor": np.array(factors),
        "blocks": summed(~site.is_air).astype(np.int64),
        "plant_tonnes": plant,
        "waste_tonnes": waste,
        "strip_ratio": np.divide(waste, plant, out=np.full(len(plant), np.nan), where=plant > 0),
        "value": value,
        "value_at_factor": value + added,
    }
    return Table("nested pits", columns)
