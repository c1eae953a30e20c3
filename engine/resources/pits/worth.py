"""Each block's value and tonnes on the given grid, with air and waste where it has no value."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...blockmodels.minedtonnes import Ground
from ...blockmodels.tonnes import Rock, check_beside
from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.messages import InputError, Notes, note, warning
from ...space import gridroles as roles
from ...space.blocks import Blocks
from ...space.gridcontents import PER_TONNE, code_warnings

_MANY_BLOCKS = 100  # among which some waste is to be expected
_MONEY = roles.GridRole(
    note("each block's value"), "money", lambda name, values: code_warnings(name, values, True)
)


class Weights(NamedTuple):
    """The tonnes of rock in each block, and those that could go to the plant."""

    mined: Array
    graded: Array
    unweighed: Array  # for lack of a density or a proportion


class Expected(NamedTuple):
    """Means over the realizations. `gains` are what each revenue factor adds to `values`."""

    values: Array
    gains: Array
    mined: Array
    plant: Array
    pays: Array  # in some realization, or at some factor
    lacks_value: Array  # in some realization
    notes: Notes


def _member(blocks: Blocks, member: int) -> Array:
    values = blocks.member(member if blocks.are_realizations else 0).astype(float)
    if np.isinf(values).any():
        raise InputError(
            "{name} holds infinite values. To keep a block out of the pit, give it a large "
            "negative value.",
            name=roles.name_of(blocks),
        )
    return values


def check_money(values: Blocks, revenue: Blocks | None, processing: Blocks | None) -> Notes:
    if values.grid.dimensions == 2:
        raise InputError("A pit needs a 3-D grid, and this one has no levels. Choose another.")
    if (revenue is None) != (processing is None):
        raise InputError("Give both each block's revenue and its processing cost.")
    filled = values.filled()
    if len(filled) == 0:
        raise InputError(
            "Every block of {name} is NoData. Choose a grid of block values.",
            name=roles.name_of(values),
        )
    notes = roles.check_role(values, _MONEY, filled) + roles.first_only(values, True)
    for own, what in ((revenue, note("The revenue")), (processing, note("The processing cost"))):
        notes += check_beside(own, values, what, _MONEY)
    for own in filter(None, (values, revenue, processing)):
        if own.variable.unit == PER_TONNE:
            raise InputError(
                "{name} is for a tonne, and a pit needs it for the whole block. Choose the "
                "block's value.",
                name=roles.name_of(own),
            )
        if own.realization_count < values.realization_count:
            raise InputError(
                "{name} must have as many realizations as the values.", name=roles.name_of(own)
            )
    if filled.min() >= 0 and len(filled) >= _MANY_BLOCKS:
        notes += (
            warning(
                "No block of {name} is negative. Check that it holds values less their costs, "
                "and not grades or revenue.",
                name=roles.name_of(values),
            ),
        )
    return notes


class Worth(Sequence[Array]):
    """The values of each realization, read as they are asked for.

    `below` is the part of each block under the topography, if there is one.
    """

    def __init__(self, values: Blocks, rock: Rock, below: Array | None, cost: float) -> None:
        self._values, self._below, self._cost = values, below, cost
        self.ground = Ground(values.grid, rock, below, untold=1.0)
        # Whether a density of 0 is air or a gap depends on the realization's value.
        self._varies = any(
            own.realization_count > 1 or (key == "density" and not own.filled().all())
            for key, own in rock.grids().items()
        )
        self._kept: Weights | None = None

    def _weights(self, given: Array, member: int) -> Weights:
        if self._kept is not None and not self._varies:
            return self._kept
        weights = Weights(np.empty(given.shape), np.empty(given.shape), np.empty(given.shape, bool))
        for level, values in enumerate(given):
            # Air neither earns nor costs, so any other value shows rock, as a grade does.
            weighed = self.ground.weigh(np.nan_to_num(np.abs(values)), member, level)
            weights.mined[level], weights.graded[level] = weighed.mined, weighed.graded
            weights.unweighed[level] = weighed.doubtful["unweighed"]
        self._kept = weights
        return weights

    def _filled(self, values: Array, mined: Array) -> Array:
        filled = np.where(np.isnan(values), -self._cost * mined, values)
        if self._below is not None:
            filled[self._below == 0] = 0
        return filled

    def __len__(self) -> int:
        return self._values.realization_count

    def __getitem__(self, member: int) -> Array:  # type: ignore[override]
        if member >= len(self):
            raise IndexError(member)
        given = _member(self._values, member)
        return self._filled(given, self._weights(given, member).mined)

    def expected(
        self, revenue: Blocks | None, processing: Blocks | None, factors: Sequence[float], job: Job
    ) -> Expected:
        shape, count = self._values.grid.shape, len(self)
        total, mined, plant = np.zeros((3, *shape))
        pays, lacks, in_air, is_odd, unweighed = np.zeros((5, *shape), bool)
        gains = np.zeros((len(factors), *shape))
        for member in range(count):
            job.advance(member / count)
            given = _member(self._values, member)
            weights = self._weights(given, member)
            values, counts = self._filled(given, weights.mined), ~np.isnan(given)
            lacks |= ~counts
            if self._below is not None:
                in_air |= counts & (self._below == 0) & (given != 0)
                counts &= self._below > 0
            to_plant = values > 0
            pays |= to_plant
            if revenue is not None and processing is not None:
                earned, cost = _at_the_plant(revenue, processing, member, counts)
                margin, to_plant = np.maximum(earned - cost, 0), earned > cost
                is_odd |= values > margin + 1e-5 * (np.abs(earned) + cost)
                for gain, factor in zip(gains, factors):
                    job.check()
                    added = np.maximum(factor * earned - cost, 0) - margin
                    pays |= values + added > 0
                    gain += added
            total += values
            mined += weights.mined
            plant += weights.graded * to_plant
            unweighed |= weights.unweighed & to_plant
        if count > 1:
            for sums in (total, gains, mined, plant):
                sums /= count
        doubts = _doubts(in_air, is_odd, unweighed)
        return Expected(total, gains, mined, plant, pays, lacks, doubts)


def _at_the_plant(
    revenue: Blocks, processing: Blocks, member: int, counts: Array
) -> tuple[Array, Array]:
    earned, cost = _member(revenue, member), _member(processing, member)
    if (cost < 0).any():
        raise InputError(
            "{name} has negative values. Give the processing cost as a positive amount.",
            name=roles.name_of(processing),
        )
    if (counts & (np.isnan(cost) & (earned > 0) | np.isnan(earned) & (cost > 0))).any():
        raise InputError(
            "Some blocks have a revenue but no processing cost, or the reverse. Make the two "
            "together."
        )
    earned, cost = (np.where(counts & ~np.isnan(own), own, 0) for own in (earned, cost))
    return earned, cost


def _doubts(in_air: Array, is_odd: Array, unweighed: Array) -> Notes:
    above = warning(
        "Blocks with a value that are wholly above the topography, and are taken as air: "
        "{count:,}.",
        count=int(in_air.sum()),
    )
    odd = warning(
        "Blocks worth more than their revenue less their processing cost: {count:,}. Check that "
        "the three grids were made together, and are not swapped.",
        count=int(is_odd.sum()),
    )
    left = warning(
        "Blocks for the plant with no density or proportion: {count:,}. A statement leaves them "
        "out, so here they count as waste. Fill those gaps.",
        count=int(unweighed.sum()),
    )
    return tuple(own for own in (above, odd, left) if own.values["count"])
