"""The categories' proportions: the same everywhere, by level, or by block."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..estimation.domains import matching_name
from ..gaussian.field import cells_of
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import Job
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.gridroles import SHARES, check_role
from ..text.numbers import parse_numbers
from ..text.scanner import QUOTED, Scanner, quoted, unquoted
from .logs import MAX_CATEGORIES, Logs, classes_of, places_of

BY_LEVEL = "by level"
# BY_LEVEL, or shares by name, or shares or grids in the categories' order.
Wanted = Union[str, Mapping[str, float], Sequence[float], Sequence[Blocks]]
_SLACK = 0.0101  # of a sum, for shares rounded to whole percentages
_LEAST_AT_SAMPLE = 0.002


@dataclass(frozen=True, eq=False)
class Proportions:
    """`table` is (level, row, column, class), with a length of 1 where they don't vary."""

    table: Array
    notes: Notes = ()

    @property
    def is_uniform(self) -> bool:
        return self.table.shape[:3] == (1, 1, 1)

    def rows(self, cells: Array) -> Array:
        """For each column, row and level, its place in `flat`. Past an edge it is the edge's."""
        index = tuple(cells.astype(np.int64).T[::-1])
        return np.asarray(np.ravel_multi_index(index, self.table.shape[:3], mode="clip"))

    @property
    def flat(self) -> Array:
        return self.table.reshape(-1, self.table.shape[3])

    def at(self, grid: Grid, coordinates: Array) -> Array:
        return self.flat[self.rows(cells_of(grid, coordinates))].astype(float)

    def within(self, grid: Grid, level: int, rows: slice, columns: slice) -> Array:
        """A view as (row, column, class), or one row and column that stand for all."""
        plane = self.table[min(level, len(self.table) - 1)]
        return plane[rows, columns] if plane.shape[:2] == grid.shape[1:] else plane

    def by_level(self, grid: Grid) -> Array:
        """The blocks that each class is expected to take, as (level, class)."""
        whole = np.broadcast_to(self.table, (*grid.shape, self.table.shape[3]))
        return np.array([own[on].sum(axis=0, dtype=float) for own, on in zip(whole, grid.active)])

    def allowing(self, grid: Grid, logs: Logs) -> tuple[Array, Notes]:
        """Those of the blocks with samples, where what was logged must be possible."""
        shares, classes = self.at(grid, logs.centred.coordinates), classes_of(logs.centred)
        own = np.arange(len(shares)), classes
        denied = shares[own] < 1e-6
        doubt = warning(
            "In {count:,} blocks a sample has a category whose proportion there is 0 ({names}). "
            "The samples are honoured: check the proportions.",
            count=int(denied.sum()),
            names=listed(logs.names[place] for place in np.unique(classes[denied])),
        )
        if denied.any() or not self.is_uniform:  # a sliver between two bounds would stall a sampler
            shares[own] = np.maximum(shares[own], _LEAST_AT_SAMPLE)
        return shares / shares.sum(axis=1, keepdims=True), (doubt,) * bool(denied.any())


def parse_named_numbers(text: str) -> dict[str, float]:
    """Read `Dacite: 0.2; "Dyke (late)": 5%`, parted by semicolons, commas or lines."""
    scanner, numbers = Scanner(text), {}
    while not scanner.at_end():
        start, name = scanner.here(), scanner.take(rf'{QUOTED}|[^:=;"\r\n]*[^:=;"\s]')
        if name is None or not scanner.take("[:=]"):
            scanner.fail(note("Expected a name, a colon and a number, as in Dacite: 0.2."), start)
        if unquoted(name) in numbers:
            scanner.fail(note("'{name}' is given twice.", name=unquoted(name)), start)
        # In '1:0,2:1' the comma parts two pairs.
        place = scanner.here()
        parts_pairs = re.match(r"[0-9]+,[0-9]+\s*[:=]", scanner.text[place:])
        number = scanner.number(decimal_comma=not parts_pairs)
        if not np.isfinite(number):
            scanner.fail(note("Expected a number."), place)
        numbers[unquoted(name)] = number / 100 if scanner.take("%") else number
        scanner.take("[;,]")
    return numbers


def parse_proportions(text: str) -> dict[str, float] | list[float]:
    """Shares by name, or a plain list of them."""
    if re.search("[:=]", text):
        return parse_named_numbers(text)
    numbers = parse_numbers(text.replace("%", ""), note("Proportions"), lone_comma_parts=True)[0]
    return [number / 100 for number in numbers] if "%" in text else numbers


def _require_one_each(count: int, names: Sequence[str]) -> None:
    if count != len(names):
        raise InputError(
            "Proportions are given for {count} categories, and there are {wanted}. Give one for "
            "each, by name or in this order: {names}.",
            count=count,
            wanted=len(names),
            names=listed(names, MAX_CATEGORIES),
        )


def _typed(shares: Mapping[str, float], logs: Logs) -> Array:
    table = np.zeros(len(logs.names))
    table[places_of(list(shares), logs.names, note("Proportions"))] = list(shares.values())
    if not table.min() > 0:
        raise InputError(
            "The proportion of {name} must be above 0, as it has samples.",
            name=logs.names[int(table.argmin())],
        )
    if not abs(table.sum() - 1) <= _SLACK:
        raise InputError(
            "The proportions sum to {total:.4g}, and must sum to 1. Type shares such as 0.25, or "
            "percentages such as 25%.",
            total=table.sum(),
        )
    return table / table.sum()


def _curves(logs: Logs, grid: Grid) -> Array:
    """Smoothed over about a level each way. Levels beyond the samples take the nearest's."""
    if grid.dimensions == 2:
        raise InputError("A 2-D grid has no levels. Use one set of proportions, or grids of them.")
    samples, count = logs.samples, len(logs.names)
    levels, place = np.unique(cells_of(grid, samples.coordinates)[:, 2], return_inverse=True)
    sums = np.bincount(place * count + classes_of(samples), samples.weights, len(levels) * count)
    sums = sums.reshape(-1, count)
    apart = np.clip(np.arange(grid.shape[0]), levels[0], levels[-1])[:, None] - levels
    # A little of the whole keeps every category possible, and bridges levels with no samples.
    curves = np.einsum("ls,sk->lk", np.exp(-(apart**2) / 2), sums)
    curves += 0.02 * sums.sum() / len(levels) * logs.shares
    return curves / curves.sum(axis=1, keepdims=True)


def _sources(
    grids: Sequence[Blocks], names: Sequence[str], order: Sequence[str]
) -> tuple[list[tuple[Blocks, int]], Note]:
    """Each class's grid and member: by their names if those name all, and else in `order`."""
    every = [(own, member) for own in grids for member in range(own.members)]
    named: dict[str | None, tuple[Blocks, int]] = {}
    for own, member in every:
        labels = [own.variable.members[member].removeprefix("probability of ")]
        labels += [own.variable.name, own.title] * (own.members == 1)
        matches = (matching_name(label, names) for label in labels)
        named.setdefault(next(filter(None, matches), None), (own, member))
    if set(names) <= set(named):
        return [named[name] for name in names], note(
            "The grids of proportions are matched to the categories by name."
        )
    _require_one_each(len(every), order)
    said = warning(
        "The grids of proportions don't bear the categories' names, so they are taken in this "
        "order: {names}.",
        names=listed(order, MAX_CATEGORIES),
    )
    return [every[order.index(name)] for name in names], said


def _from_grids(
    grids: Sequence[Blocks], logs: Logs, grid: Grid, order: Sequence[str], job: Job
) -> Proportions:
    for own in grids:
        own.require_grid(grid, note("A grid of proportions"))
    doubts = [doubt for own in grids for doubt in check_role(own, SHARES)]
    sources, said = _sources(grids, logs.names, order)
    job.need_memory(4 * grid.blocks * len(sources), FEWER_BLOCKS, user="proportions")
    table = np.empty((*grid.shape, len(sources)), np.float32)
    for level, (plane, active) in enumerate(zip(table, grid.active)):
        job.check()
        for place, (own, member) in enumerate(sources):
            plane[..., place] = own.read(member, level)
        totals = plane.sum(axis=2)
        sound = (np.abs(totals - 1) <= _SLACK) & (np.nan_to_num(plane).min(axis=2) >= -1e-6)
        if (wrong := active & ~sound).any():
            row, column = np.argwhere(wrong)[0]
            centre = grid.from_local((np.array([[column, row, level]]) + 0.5) * grid.steps)
            raise InputError(
                "The proportions at ({where}) are {shares}. In every block to fill they must be "
                "from 0, have no NoData, and sum to 1.",
                where=", ".join(f"{part:.10g}" for part in centre[0, : grid.dimensions]),
                shares=listed(f"{share:.3g}" for share in plane[row, column]),
            )
        plane[~sound] = logs.shares  # for samples in blocks that are not filled
        np.maximum(plane, 0, out=plane)
        plane /= plane.sum(axis=2, keepdims=True)
    return Proportions(table, (said, *doubts))


def described(names: Sequence[str], shares: Array) -> str:
    """As proportions are typed."""
    return "; ".join(f"{quoted(name)}: {share:.1%}" for name, share in zip(names, shares))


def proportions_of(
    wanted: Wanted | None, logs: Logs, grid: Grid, order: Sequence[str], job: Job
) -> Proportions:
    """With none wanted, the declustered ones. What has no names is in the `order` of these."""
    found = note("Declustered proportions: {shares}.", shares=described(logs.names, logs.shares))
    if wanted is None:
        return Proportions(logs.shares.reshape(1, 1, 1, -1), (found,))
    if isinstance(wanted, str):
        if wanted != BY_LEVEL:
            raise InputError("Expected one of: {names}.", names=listed([BY_LEVEL]))
        said = note("The proportions vary by level, as the samples' do.")
        return Proportions(_curves(logs, grid)[:, None, None], (found, said))
    if not isinstance(wanted, Mapping):
        if grids := [own for own in wanted if isinstance(own, Blocks)]:
            read = _from_grids(grids, logs, grid, order, job)
            return Proportions(read.table, (found, *read.notes))
        _require_one_each(len(wanted), order)
        wanted = dict(zip(order, np.array(wanted, float).tolist()))
    shares = _typed(wanted, logs)
    said = note("Proportions used: {shares}.", shares=described(logs.names, shares))
    return Proportions(shares.reshape(1, 1, 1, -1), (found, said))
