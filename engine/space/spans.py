"""What is inside a solid or a prism, as stretches of vertical lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array


class Spans(NamedTuple):
    """The line numbered `lines[i]` is inside from `low[i]` up to, but not at, `high[i]`."""

    lines: Array
    low: Array
    high: Array

    def hold(self, heights: Array) -> Array:
        """Whether each line is inside at its own height."""
        own = heights[self.lines]
        inside = np.zeros(len(heights), bool)
        inside[self.lines[(self.low <= own) & (own < self.high)]] = True
        return inside


def joined(parts: Sequence[Spans]) -> Spans:
    """Inside any of them. Its stretches may overlap."""
    nothing = Spans(np.empty(0, np.int64), np.empty(0), np.empty(0))
    return Spans(*map(np.concatenate, zip(nothing, *parts)))


def runs(starts: Array, counts: Array) -> tuple[Array, Array]:
    """`counts[i]` whole numbers from each `starts[i]`, after the i that each belongs to."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts - starts)[owners]
