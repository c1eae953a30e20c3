"""Which blocks must be mined before each block. No arc is stored: a block has a list of offsets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tasks import pulse
from .cones import fewest_offsets


class Precedence(NamedTuple):
    """Blocks are numbered on a grid with a margin, in which offsets that leave the grid end.

    Block b needs b + offsets[starts[p] : starts[p + 1]], in rising order, where p is patterns[b].
    """

    shape: tuple[int, ...]
    padded: tuple[int, ...]
    patterns: Array
    starts: Array
    offsets: Array

    def inner(self, numbered: Array) -> Array:
        """A view of the grid's own blocks."""
        return numbered.reshape(self.padded)[:, : self.shape[1], : self.shape[2]]


def _is_under(marked: Array, cone: Array) -> Array:
    """Whether a marked block is in the box around each block's cone."""
    from scipy.ndimage import maximum_filter

    beside = maximum_filter(marked, (1, *cone.shape[1:]), mode="constant")
    under = np.zeros_like(marked)
    for bench in range(1, len(cone)):
        under[:-bench] |= beside[bench:]
    return under


def precedence_of(shape: tuple[int, ...], cones: Sequence[Array], kinds: Array) -> Precedence:
    """`kinds` is the place of each block's cone among `cones`."""
    lists = [fewest_offsets(cone) for cone in cones]
    patterns = kinds.astype(np.uint8)
    if len(cones) > 1:
        # Under steeper rock, the blocks between no longer imply the rest of a block's cone.
        common = fewest_offsets(np.logical_and.reduce(cones))
        for kind, cone in enumerate(cones):
            pulse()
            is_steeper = np.array([(cone & ~other).any() for other in cones])
            if is_steeper.any():
                patterns[(kinds == kind) & _is_under(is_steeper[kinds], cone)] = len(lists)
                lists.append(fewest_offsets(cone, common))
    lists = [own[(np.abs(own) < shape).all(axis=1)] for own in lists]
    _, rows, columns = np.abs(np.vstack(lists)).max(axis=0, initial=0)
    padded = (shape[0], shape[1] + int(rows), shape[2] + int(columns))
    flat = [np.sort((own * (padded[1] * padded[2], padded[2], 1)).sum(axis=1)) for own in lists]
    starts = np.cumsum([0, *map(len, flat)]).astype(np.int64)
    numbered = np.zeros(padded, np.uint8).ravel()
    found = Precedence(shape, padded, numbered, starts, np.concatenate(flat).astype(np.int64))
    found.inner(numbered)[:] = patterns
    return found
