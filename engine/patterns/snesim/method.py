"""SNESIM (Strebelle, 2002): each block's category is drawn from the counts of matching patterns."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import ClassVar, NamedTuple

import numpy as np

from ...runtime.arguments import conform_fields
from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.kernels import kernel
from ...runtime.messages import InputError, Notes, note
from ..images.template import (
    described,
    fewer_grids,
    lattice,
    nearest_first,
    spacings_of,
    stretch_of,
    template_of,
)
from ..isolatedsamples import around_lone_samples
from ..preparation import Setting
from ..proportions import Ledger, enter, relative_excess, wanted_share
from ..randompath import cell_at, dice_of, draw_from, flat_cell, walk
from ..simulation import SMALLER_IMAGE
from ..target.histogram import pulled, strength_of
from .patternlist import UNKNOWN, PatternList, Sieve, count_matches, list_bytes, list_patterns

_GAIN = 10.0


@dataclass(frozen=True)
class Snesim:
    """The farthest of at most `max_nodes` known nodes are dropped until `min_count` patterns match.

    Local proportions multiply the odds by their ratio to the image's, to the power `local_power`.
    """

    template: Sequence[float] | None = None
    multigrids: int | None = None
    max_nodes: int = 40
    min_count: int = 1
    pull: float = 0.5
    local_power: float = 1.0
    needs_categories: ClassVar[bool] = True

    def __post_init__(self) -> None:
        conform_fields(self)

    @property
    def drift_weight(self) -> float:
        return self.local_power

    def prepare(self, setting: Setting, stream: np.random.Generator, job: Job) -> PreparedSnesim:
        image, grid = setting.image, setting.grid
        sizes = template_of(self.template, 9, (7, 7, 5), image, grid)
        nodes = int(sizes.prod()) - 1
        if min(self.max_nodes, self.min_count, nodes) < 1 or not 0 <= self.local_power <= 10:
            raise InputError(
                "SNESIM needs a template and a grid of several cells, at least one known node and "
                "one matching pattern, and a power from 0 to 10."
            )
        spacings = spacings_of(sizes, self.multigrids, 4, image, 1.0)
        kept, passing = list_bytes(image, nodes)
        job.need_memory(len(spacings) * kept + passing, SMALLER_IMAGE, user="lists")
        lists, stretch = [], stretch_of(image, sizes, 2)
        for done, spacing in enumerate(spacings):
            job.advance(done / len(spacings))
            lists.append(list_patterns(image, nearest_first(sizes, spacing / stretch) * spacing))
        summary = note(
            "SNESIM with a template of {template}, {grids} multiple grids and up to {nodes} known "
            "nodes. Distinct patterns: {count:,}.",
            template=described(sizes, grid),
            grids=len(spacings),
            nodes=min(self.max_nodes, nodes),
            count=sum(len(own.counts) for own in lists),
        )
        rules = _Rules(
            np.array(grid.shape, np.int64),
            int(self.max_nodes),
            int(self.min_count),
            _GAIN * strength_of(self.pull),
            float(self.local_power),
        )
        notes = (*fewer_grids(len(spacings), self.multigrids), summary, *pulled(self.pull))
        return PreparedSnesim(setting, rules, spacings, lists, notes)


class _Rules(NamedTuple):
    shape: Array
    max_nodes: int
    min_count: int
    gain: float
    power: float


class _Desk(NamedTuple):
    codes: Array
    event: Array
    odds: Array
    ledger: Ledger
    dice: Array


@kernel
def _choose(rules: _Rules, totals: Array, desk: _Desk, cell: int) -> int:
    """The pull multiplies the counts, so it never draws what the image rules out."""
    odds, ledger, is_local = desk.odds, desk.ledger, desk.ledger.local.shape[1] > 0
    total, cells = 0.0, 0.0
    for own in range(len(odds)):
        cells += totals[own]
    for own in range(len(odds)):
        share = wanted_share(ledger, own, cell)
        if share <= 0:
            odds[own] = 0.0
        elif odds[own] > 0:
            pull = -rules.gain * relative_excess(ledger, own, cell)
            odds[own] *= math.exp(max(min(pull, 30.0), -30.0))
            if is_local:
                odds[own] *= (share * cells / totals[own]) ** rules.power
        total += odds[own]
    if total <= 0:
        for own in range(len(odds)):
            odds[own] = wanted_share(ledger, own, cell)
            total += odds[own]
    return draw_from(odds, total, desk.dice)


@kernel
def _visit(rules: _Rules, patterns: PatternList, desk: _Desk, sieve: Sieve, path: Array) -> None:
    offsets = patterns.offsets
    for cell in path:
        if desk.codes[cell] != UNKNOWN:
            continue
        z, y, x = cell_at(cell, rules.shape)
        known = 0
        for node in range(len(offsets)):
            other = flat_cell(
                z + offsets[node, 0], y + offsets[node, 1], x + offsets[node, 2], rules.shape
            )
            code = desk.codes[np.uint64(other)] if other >= 0 else UNKNOWN
            desk.event[known, 0], desk.event[known, 1] = node, code
            known += 1 if code != UNKNOWN else 0
            if known == rules.max_nodes:
                break
        count_matches(patterns, desk.event, known, rules.min_count, sieve, desk.odds)
        desk.codes[cell] = _choose(rules, patterns.totals, desk, cell)
        enter(desk.ledger, desk.codes[cell], cell, 1.0)


def _corners(cells: Array, spacing: Array, shape: Array) -> Array:
    """The nodes of a coarse grid around each of some blocks."""
    places = np.column_stack(np.unravel_index(cells, tuple(shape)))
    ends = places // spacing * spacing, -(-places // spacing) * spacing
    corners = np.vstack([np.where(way, *ends) for way in np.ndindex(2, 2, 2)])
    inside = corners[(corners < shape).all(axis=1)]
    return np.unique(np.ravel_multi_index(tuple(inside.T), tuple(shape)))


@dataclass(frozen=True, eq=False)
class PreparedSnesim:
    setting: Setting
    rules: _Rules
    spacings: list[Array]
    lists: list[PatternList]
    notes: Notes

    def _stages(self) -> list[tuple[PatternList, Array]]:
        """A coarse grid can't see a sample between its nodes. So the nodes around each sample are
        drawn first, from fine to coarse, each with the template that sees the one before.
        """
        stages, cells = [], self.setting.cells
        for finer, spacing in zip(self.lists, self.spacings[1:]):
            cells = _corners(cells, spacing, self.rules.shape)
            stages.append((finer, cells.copy()))
        active = self.setting.grid.active
        for own, spacing in zip(self.lists[::-1], self.spacings[::-1]):
            stages.append((own, lattice(active, spacing)))
        return stages

    def draw(self, stream: np.random.Generator) -> Array:
        setting, channels = self.setting, self.setting.image.channels
        codes = np.full(setting.grid.blocks, UNKNOWN, np.uint8)
        codes[setting.cells] = setting.data
        desk = _Desk(
            codes,
            np.empty((len(self.lists[0].offsets) + 1, 2), np.int64),
            np.empty(channels),
            Ledger.of(setting),
            dice_of(stream),
        )
        sieve, stages = Sieve.of(max(own.bits.shape[2] for own in self.lists)), self._stages()
        ends = np.cumsum([0, *(len(path) for _, path in stages)])
        for (patterns, path), start, end in zip(stages, ends / ends[-1], ends[1:] / ends[-1]):
            stream.shuffle(path)
            walk(partial(_visit, self.rules, patterns, desk, sieve), path, start, end)
        for path in around_lone_samples(setting, codes):
            codes[path] = UNKNOWN
            walk(partial(_visit, self.rules, self.lists[0], desk, sieve), path, 1, 1)
        return np.where(codes == UNKNOWN, np.float32(np.nan), codes.astype(np.float32))
