"""Measuring blocks along vertical lines, where exact volumes can't be had."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.tasks import pulse
from ..space.grid import Grid
from ..space.spans import Spans
from .interior import Interior

# Of n lines, the i-th is at x = i / n and y = i step / n, modulo 1. These steps spread them evenly.
# With n prime, a wall along the grid or its diagonal is placed to 1 / n, not to its square root.
_LATTICES = ((31, 12), (89, 34), (233, 89), (577, 239), (1597, 610))
_MOST_LINES, _AT_ONCE = 1_000_000, 200_000


def _lattice(count: int) -> tuple[int, int]:
    return max((own for own in _LATTICES if own[0] * count <= _MOST_LINES), default=_LATTICES[0])


def _places(grid: Grid, cells: Array, lines: int, step: int) -> Array:
    """The x and y of the lines through some cells of a grid's plan."""
    number = np.arange(lines)
    # Each cell shifts the lattice, so that errors don't add up along a wall.
    shift = (0.5 + cells[:, None] * np.sqrt([2.0, 3.0])) % 1
    x = (cells % grid.count[0])[:, None] + (number + shift[:, :1]) / lines
    y = (cells // grid.count[0])[:, None] + (number * step % lines + shift[:, 1:]) / lines
    local = np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)]) * grid.steps
    return grid.from_local(local)[:, :2]


def probed_columns(interior: Interior, grid: Grid, cells: Array) -> Array:
    """A solid's part of each block over some cells of the plan, as (level, cell)."""
    (lines, step), levels = _lattice(len(cells)), grid.count[2]
    changes = np.zeros((levels + 2, len(cells)))  # from the level below
    for part in chunks(len(cells), _AT_ONCE // lines):
        spans = interior.spans(_places(grid, cells[part], lines, step))
        cell = part.start + spans.lines // lines
        for heights, weight in ((spans.low, 1 / lines), (spans.high, -1 / lines)):
            level, below = np.divmod(
                ((heights - grid.corner[2]) / grid.steps[2]).clip(0, levels), 1
            )
            np.add.at(changes, (level.astype(int), cell), weight * (1 - below))
            np.add.at(changes, (level.astype(int) + 1, cell), weight * below)
    return np.cumsum(changes[:levels], axis=0)


class Probe:
    """A lattice of vertical lines through some blocks. `places` are their x and y.

    The lines are laid end to end on one axis, where a block's height is 1, so that stretches
    compare as plain numbers.
    """

    def __init__(self, grid: Grid, blocks: Array, lines: int, step: int) -> None:
        self.grid, self.lines, self.count = grid, lines, len(blocks)
        levels, cells = np.divmod(blocks, grid.count[0] * grid.count[1])
        cells, own = np.unique(cells, return_inverse=True)
        self.places, number = _places(grid, cells, lines, step), np.arange(lines)
        floors = ((own[:, None] * lines + number) * (grid.count[2] + 1) + levels[:, None]).ravel()
        order = np.argsort(floors)
        self._floors, self._blocks = floors[order].astype(float), order // lines

    def _laid(self, lines: Array, heights: Array) -> Array:
        levels = (heights - self.grid.corner[2]) / self.grid.steps[2]
        return np.sort(lines * (self.grid.count[2] + 1) + np.clip(levels, 0, self.grid.count[2]))

    def cut(self, regions: Sequence[Spans]) -> Iterator[Array]:
        """Cut the lines wherever a region ends, and tell for each region which pieces it holds."""
        laid = [[self._laid(own.lines, end) for end in (own.low, own.high)] for own in regions]
        cuts = np.concatenate([self._floors, self._floors + 1, *(e for own in laid for e in own)])
        cuts = np.sort(cuts, kind="stable")
        starts, lengths = cuts[:-1], np.diff(cuts)
        floor = np.searchsorted(self._floors, starts, "right") - 1
        kept = (lengths > 0) & (floor >= 0) & (starts < self._floors[floor] + 1)
        starts, self._lengths, self._owners = starts[kept], lengths[kept], self._blocks[floor[kept]]
        return (
            np.searchsorted(low, starts, "right") > np.searchsorted(high, starts, "right")
            for low, high in laid
        )

    def share(self, pieces: Array) -> Array:
        """The part of each block that some pieces of the last cut fill."""
        return np.bincount(self._owners[pieces], self._lengths[pieces], self.count) / self.lines


def probes(grid: Grid, blocks: Array) -> Iterator[tuple[Array, Probe]]:
    """Batches of the blocks, by their place in the list, each with its probe."""
    lines, step = _lattice(len(blocks))
    order = np.argsort(blocks % (grid.count[0] * grid.count[1]), kind="stable")
    for part in chunks(len(blocks), _AT_ONCE // lines):
        pulse(part.start / len(blocks))
        yield order[part], Probe(grid, blocks[order[part]], lines, step)
