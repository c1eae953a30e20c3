"""Several grades of one set of samples, and whether their relations can be measured."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, note
from .points import Samples, coincident_groups
from .statistics import correlation, group_means

FEWEST_TOGETHER = 5  # samples; fewer show no relation, and may lie on a line by chance
_COPY = 1 - 1e-6  # a correlation that only rounding parts from 1


def shared_places(grades: Sequence[Samples]) -> list[Array]:
    """For each grade, a number for each of its samples, which those at one point share."""
    places = coincident_groups(np.vstack([own.coordinates for own in grades]))
    return list(np.split(places, np.cumsum([len(own) for own in grades])[:-1]))


def side_by_side(grades: Sequence[Samples]) -> Array:
    """A row for each of `shared_places` and a column for each grade, with NaN if not assayed."""
    places = shared_places(grades)
    count = 1 + max(int(own.max()) for own in places)
    return np.column_stack(
        [group_means(where, own.values, None, count) for where, own in zip(places, grades)]
    )


def is_constant(values: Array) -> bool:
    """But for NaN, and for the rounding that averaging coincident samples leaves."""
    known = values[~np.isnan(values)]
    return bool(len(known) and np.ptp(known) <= 1e-12 * np.abs(known).max())


def constant_or_copy(names: Sequence[str], values: Array) -> Note | None:
    """Why a grade adds nothing to those before it. `values` has a column for each, with NaN."""
    for name, column in zip(names, values.T):
        if is_constant(column):
            return note(
                "{name} is {value:g} at every sample, so it says nothing of the other grades.",
                name=name,
                value=np.nanmin(column),
            )
    for pair in combinations(range(len(names)), 2):
        both = values[:, pair][~np.isnan(values[:, pair]).any(axis=1)]
        if len(both) >= FEWEST_TOGETHER and abs(correlation(*both.T)) >= _COPY:
            return note(
                "{name} is a copy of {other}, but for its unit or origin.",
                name=names[pair[1]],
                other=names[pair[0]],
            )
    return None


def assayed_apart(names: Sequence[str], values: Array) -> Note | None:
    """Which two grades share too few samples to show their relation."""
    known = ~np.isnan(values)
    for first, second in combinations(range(len(names)), 2):
        if (count := int((known[:, first] & known[:, second]).sum())) < FEWEST_TOGETHER:
            return note(
                "{name} and {other} are assayed together at {count} samples, and it takes "
                "{least} or more to measure their relation.",
                name=names[first],
                other=names[second],
                count=count,
                least=FEWEST_TOGETHER,
            )
    return None


def require_relations(names: Sequence[str], values: Array, together: bool = True) -> None:
    """Refuse a grade that is constant, a copy, or, if they must be `together`, assayed apart."""
    cause = constant_or_copy(names, values)
    if cause is not None or (together and (cause := assayed_apart(names, values)) is not None):
        raise InputError("{cause} Choose other fields, or work on each grade alone.", cause=cause)
