"""Larger blocks from smaller ones, member by member."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, note, warning
from ..space import gridroles as roles
from ..space.blocks import VARIANCE_NAME, Blocks, Variable
from ..space.grid import Grid
from ..space.majority import majority
from ..text.numbers import format_numbers
from .tonnes import check_beside, paired


@dataclass(frozen=True, eq=False)
class Reblocked:
    """`proportion` is the part of each new block that had values, in the first member."""

    blocks: Blocks
    proportion: Blocks


def factors_of(grid: Grid, size: Sequence[float]) -> tuple[int, ...]:
    """How many of the grid's blocks make one of `size`, along each axis."""
    sides = (
        np.array(size) * np.ones(grid.dimensions)
        if len(size) in (1, grid.dimensions)
        else np.zeros(grid.dimensions)
    )
    factors = sides / grid.size
    if not np.allclose(factors, np.maximum(np.round(factors), 1), rtol=1e-6):
        raise InputError(
            "New blocks must be whole multiples of the grid's, {size}, along each axis.",
            size=format_numbers(grid.size),
        )
    return tuple(int(factor) for factor in np.round(factors))


def _commonest(values: Array, weights: Array) -> Array:
    """The value with the most weight along the last axis."""
    codes = np.unique(values[weights > 0])
    if len(codes) > 1000:
        raise InputError(
            "A majority needs categories, but the grid has over 1,000 values. Use the mean."
        )
    return majority(codes, lambda code: (weights * (values == code)).sum(-1), values.shape[:-1])


def _left_out(blocks: Blocks, proportion: Blocks | None) -> Notes:
    """In volumes, as neither the density nor the unit of length need be known here."""
    if proportion is None:
        return ()
    has_value, shares = ~np.isnan(blocks.member()), proportion.member()
    each = math.prod(blocks.grid.size)
    unshared, empty = has_value & np.isnan(shares), ~has_value & (shares > 0)
    notes = []
    if unshared.any():
        notes.append(
            warning(
                "Blocks with a value but no proportion, left out: {count:,}. Whole, their volume "
                "is {volume:,.0f}.",
                count=int(unshared.sum()),
                volume=float(unshared.sum() * each),
            )
        )
    if empty.any():
        lost = float(shares[empty].sum(dtype=float))
        notes.append(
            warning(
                "Blocks inside the proportion but with no value, left out: {count:,}. Their "
                "volume is {volume:,.0f}, or {share:.1%} of all that is inside.",
                count=int(empty.sum()),
                volume=lost * each,
                share=lost / float(np.nansum(shares, dtype=float)),
            )
        )
    return tuple(notes)


def reblock(
    blocks: Blocks,
    size: Sequence[float],
    by_majority: bool = False,
    density: Blocks | None = None,
    proportion: Blocks | None = None,
) -> Reblocked:
    """Average blocks into larger ones.

    The new grid keeps the origin, and grows to hold the last blocks.

    Categories go by majority.

    Args:
        blocks: the grades or categories.
        size: of the new blocks, in the grid's unit: whole multiples of the old.
        by_majority: whether to take the commonest value, and not the mean.
        density: in t/m³, to weigh each block by.
        proportion: the part of each block that counts, from 0 to 1.

    Returns:
        `Reblocked`: the new blocks, and the proportion of each that had values.

    Source: Alfaro (2007).
    """
    old, factors = blocks.grid, factors_of(blocks.grid, size)
    if blocks.variable.name == VARIANCE_NAME:
        raise InputError("Kriging variances don't average. Krige the larger blocks instead.")
    by_majority = by_majority or bool(blocks.variable.categories)
    doubts = (
        *(() if by_majority else roles.check_role(blocks, roles.AVERAGED)),
        *check_beside(density, blocks, note("The density"), roles.DENSITY),
        *check_beside(proportion, blocks, note("The proportion"), roles.PROPORTION),
        *_left_out(blocks, proportion),
    )
    count = tuple(math.ceil(count / factor) for count, factor in zip(old.count, factors))
    new = Grid(old.origin, tuple(np.multiply(old.size, factors)), count, old.azimuth, old.crs)
    (x, y, z), (_, rows, columns) = (*factors, 1)[:3], new.shape

    def gathered(source: Blocks | None, member: int, level: int) -> Array:
        """A level of new blocks, each with its small ones in the last axis."""
        if source is None:
            return np.ones(1)
        slab = np.full((z, rows * y, columns * x), np.nan)
        for own in range(level * z, min(level * z + z, old.shape[0])):
            slab[own % z, : old.shape[1], : old.shape[2]] = (
                blocks.read(member, own) if source is blocks else paired(source, member, own)
            )
        return (
            slab.reshape(z, rows, y, columns, x).transpose(1, 3, 0, 2, 4).reshape(rows, columns, -1)
        )

    def volumes(values: Array, member: int, level: int) -> Array:
        shares = np.nan_to_num(gathered(proportion, member, level))
        roles.require_within(note("The proportion"), shares, 1)
        return shares * ~np.isnan(values)

    def read(member: int, level: int) -> Array:
        values = gathered(blocks, member, level)
        weights, densities = volumes(values, member, level), gathered(density, member, level)
        if ((weights > 0) & ~(densities >= 0)).any():
            raise InputError(
                "A block has a value but no density. Fill the density grid, or use the plain mean."
            )
        weights = weights * np.nan_to_num(densities)
        if by_majority:
            return _commonest(values, weights)
        total = weights.sum(axis=-1)
        return np.divide(
            (np.nan_to_num(values) * weights).sum(axis=-1),
            total,
            out=np.full(total.shape, np.nan),
            where=total > 0,
        )

    shares = np.array(
        [
            volumes(gathered(blocks, 0, level), 0, level).mean(axis=-1)
            for level in range(new.shape[0])
        ]
    )
    notes: Notes = (
        note(
            "New grid: {grid}, by {method}.",
            grid=str(new),
            method=note("majority") if by_majority else note("mean"),
        ),
        *doubts,
    )
    partly = int(((shares > 0) & (shares < 1 - 1e-6)).sum())
    if partly:
        notes += (
            warning(
                "New blocks that are only partly filled: {count:,}. Counted whole, they raise the "
                "tonnes by {excess:.1%}: give grade-tonnage the proportion output.",
                count=partly,
                excess=(shares > 0).sum() / shares.sum() - 1,
            ),
        )
    new = new.masked(shares > 0)
    filled = Blocks.of(
        new, np.where(shares > 0, shares, np.nan), Variable("proportion", ("proportion",))
    )
    return Reblocked(Blocks(new, replace(blocks.variable, support="block"), read, notes), filled)
