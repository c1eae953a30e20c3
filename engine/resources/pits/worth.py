"""Each block's value and tonnes on the given grid, with air and waste where it has no value."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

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
        if _count(own) < _count(values):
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


def _count(blocks: Blocks) -> int:
    return blocks.members if blocks.are_realizations else 1


class Worth(Sequence[Array]):
    """The values of each realization, read as they are asked for.

    `below` is the part of each block under the topography, if there is one.
    """

    def __init__(self, values: Blocks, rock: Rock, below: Array | None, cost: float) -> None:
        self._values, self._rock, self._below, self._cost = values, rock, below, cost
        self._usual = rock.usual_factors()
        self._varies = any(_count(own) > 1 for own in rock.grids().values())
        self._kept: Weights | None = None

    @property
    def block_tonnes(self) -> float:
        """Of a whole block of which nothing is known."""
        factors = {key: np.array(own) for key, own in {**self._usual, "proportion": 1}.items()}
        return float(self._rock.tonnes_of(self._values.grid, factors)[0, 0])

    def _weights(self, member: int) -> Weights:
        if self._kept is not None and not self._varies:
            return self._kept
        grid, rock = self._values.grid, self._rock
        self._kept = weights = Weights(np.empty(grid.shape), np.empty(grid.shape))
        for level in range(grid.shape[0]):
            factors = {
                key: np.where(np.isnan(own), self._usual[key], own)
                for key, own in rock.factors(member, level).items()
            }
            share = np.asarray(factors.get("proportion", rock.proportion or 1.0))
            ground = share if rock.is_all_ground else 1.0
            ground = ground if self._below is None else self._below[level]
            whole = rock.tonnes_of(grid, {**factors, "proportion": np.ones(())})
            weights.mined[level] = whole * ground
            weights.graded[level] = whole * np.minimum(share, ground)
        return weights

    def _filled(self, values: Array, mined: Array) -> Array:
        filled = np.where(np.isnan(values), -self._cost * mined, values)
        if self._below is not None:
            filled[self._below == 0] = 0
        return filled

    def __len__(self) -> int:
        return _count(self._values)

    def __getitem__(self, member: int) -> Array:  # type: ignore[override]
        if member >= len(self):
            raise IndexError(member)
        return self._filled(_member(self._values, member), self._weights(member).mined)

    def expected(
        self, revenue: Blocks | None, processing: Blocks | None, factors: Sequence[float], job: Job
    ) -> Expected:
        shape, count = self._values.grid.shape, len(self)
        total, mined, plant = np.zeros((3, *shape))
        pays, lacks, in_air, is_odd = np.zeros((4, *shape), bool)
        gains = np.zeros((len(factors), *shape))
        for member in range(count):
            job.advance(member / count)
            given, weights = _member(self._values, member), self._weights(member)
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
        if count > 1:
            for sums in (total, gains, mined, plant):
                sums /= count
        return Expected(total, gains, mined, plant, pays, lacks, _doubts(in_air, is_odd))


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


def _doubts(in_air: Array, is_odd: Array) -> Notes:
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
    return tuple(own for own in (above, odd) if own.values["count"])
