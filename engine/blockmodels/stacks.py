"""Reading all realizations of a few blocks at a time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..runtime.messages import InputError
from ..space.blocks import Blocks

_MOST_VALUES = 2**23


def require_realizations(blocks: Blocks) -> None:
    if blocks.realization_count == 1:
        raise InputError(
            "The grid of {name} doesn't hold two realizations or more. Choose the output of a "
            "simulation.",
            name=blocks.variable.name,
        )


def stacks_of(blocks: Blocks, level: int, job: Job) -> Iterator[tuple[slice, Array]]:
    """Runs of a level's blocks, by their flat index, each with its values as (member, block)."""
    cells = blocks.grid.shape[1] * blocks.grid.shape[2]
    runs = chunks(cells, max(_MOST_VALUES // blocks.members, 1))
    for done, run in enumerate(runs):
        stack = np.empty((blocks.members, run.stop - run.start), np.float32)
        for member in range(blocks.members):
            job.advance((done + member / blocks.members) / len(runs))
            stack[member] = blocks.read(member, level).ravel()[run]
        for part in chunks(stack.shape[1], max(2**19 // blocks.members, 1)):
            yield slice(run.start + part.start, run.start + part.stop), stack[:, part].astype(float)
