"""Each realization's own model: its nugget and ranges, its sill, and its mean."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..runtime.seeds import random_stream
from ..variogram.model import Model
from .blocksupport import BlockLags
from .conditioning import Lookup, lookup_of
from .field import Field

# Where kriging weights are nearly all the work, so many realizations share a nugget and ranges.
SHARING = 8


class Draw(NamedTuple):
    """The realization is `mean`, plus `scale` times a field of the model in `field`."""

    field: Field
    scale: float
    mean: float
    lookup: Lookup


def groups(first: int, count: int, size: int) -> Iterator[range]:
    """The realizations, cut where a run from the first of all would cut them."""
    start, end = first, first + count
    while start < end:
        numbers = range(start, min(start + size - (start - 1) % size, end))
        yield numbers
        start = numbers.stop


def _in_discrete_model(field: Field, model: Model) -> tuple[Field, float]:
    """The blocks' field under `model`, and the deviation of the scores within a block.

    It keeps the unit of the given model's blocks, so that the samples' data stay as they are.
    """
    support, conditions = field.support, field.conditions
    if support is None or conditions is None:
        return replace(field, model=model), 0.0
    own = support.coefficient_of(model, BlockLags.of(field.grid, field.discretization))
    within = model.sill * max(1 - own**2, 1e-8)
    before = field.model.sill * max(1 - support.coefficient**2, 1e-8)
    conditions = replace(conditions, noise=conditions.noise * within / before)
    blocks = model.scaled((own / support.coefficient) ** 2)
    return replace(field, model=blocks, conditions=conditions), math.sqrt(within)


def draws_of(field: Field, numbers: range, sharing: int, with_mean: bool = True) -> list[Draw]:
    """For realizations of one of the `groups` of `sharing`, which have one `Draw.field`."""
    doubt = field.doubt
    if doubt is None:
        return [Draw(field, 1.0, 0.0, field.lookup)] * len(numbers)
    # Models come in pairs on opposite sides of the given one, so that even a few are balanced.
    pair, side = divmod((numbers[0] - 1) // sharing, 2)
    deviates = field.random("model", pair).standard_normal(len(doubt.uncertainty.spread))
    model = doubt.uncertainty.model_at(-deviates if side else deviates)
    own, within, unit = replace(field, model=model), 0.0, 1.0
    if field.support is not None:
        (own, within), unit = _in_discrete_model(field, model), field.support.coefficient
    mean, variance = 0.0, 0.0
    if with_mean:
        weights, variance = doubt.uncertainty.kriged_mean(model)
        mean = float((weights * doubt.scores).sum())
    draws = []
    for number in numbers:
        stream = field.random("mean and sill", number)
        sills = random_stream(field.seed, "sill", *doubt.family, number) if doubt.family else stream
        scale, lookup = math.sqrt(doubt.uncertainty.sill_factor(sills)), field.lookup
        if field.support is not None and (table := field.support.table_for(scale * within)):
            lookup = lookup_of(table)
        drawn = mean + scale * math.sqrt(variance) * stream.standard_normal()
        draws.append(Draw(own, scale, drawn / unit, lookup))
    return draws
