"""The proportions and the contacts of realizations of categories."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import Notes, note, warning
from ..space.blocks import Blocks
from .contacts import count_pairs
from .proportions import described


@dataclass(frozen=True, eq=False)
class Tally:
    """Counts of blocks, and of the faces between blocks of different classes."""

    by_member: Array  # (member, class)
    by_level: Array  # (level, class), over all members
    contacts: Array  # (class, class), over all members

    def against(self, expected: Array, names: Sequence[str]) -> Notes:
        """The realizations' proportions, and a warning if they are far from those `expected`."""
        shares = self.by_member.sum(axis=0) / self.by_member.sum()
        wanted = expected / expected.sum()
        gaps = np.abs(shares - wanted)
        # Ten points are much for any category, and three for one that they double or halve.
        gaps *= (gaps > 0.1) | (gaps > np.maximum(np.minimum(shares, wanted), 0.03))
        said = note("Proportions of the realizations: {shares}.", shares=described(names, shares))
        doubt = warning(
            "{name} takes {share:.1%} of the blocks, against the {wanted:.1%} intended. The logs "
            "outweigh the proportions within their ranges: check that the grid stops at the ground "
            "and near the drilling, or vary the proportions by level.",
            name=names[int(gaps.argmax())],
            share=shares[gaps.argmax()],
            wanted=wanted[gaps.argmax()],
        )
        return (said, doubt) if gaps.any() else (said,)


def tally_categories(blocks: Blocks, codes: Array, job: Job = UNWATCHED) -> Tally:
    """`codes` rise, and give each class's value in the grid."""
    count, levels = len(codes), blocks.grid.shape[0]
    members, by_level = np.zeros((blocks.members, count)), np.zeros((levels, count))
    contacts, under = np.zeros((count + 1,) * 2, np.int64), np.empty(0, np.int64)
    for member, level, values in blocks.bands():
        job.advance((member + level / levels) / blocks.members)
        classes = np.searchsorted(codes, values)  # NoData comes after the last
        found = np.bincount(classes.ravel(), minlength=count + 1)[:count]
        members[member] += found
        by_level[level] += found
        faces = [(classes[1:], classes[:-1]), (classes[:, 1:], classes[:, :-1])]
        for one, other in faces + [(classes, under)] * (level > 0):
            contacts += count_pairs(one, other, count + 1)
        under = classes
    return Tally(members, by_level, contacts[:count, :count])
