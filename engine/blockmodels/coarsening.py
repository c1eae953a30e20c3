"""A block model made light enough to turn in a web page."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import warning
from ..runtime.tasks import pulse
from ..space.blocks import Blocks, Variable
from ..space.grid import Grid
from ..text.numbers import format_numbers
from .reblocking import reblock

MOST_BLOCKS, MOST_FACES = 1_000_000, 100_000


def _cropped(blocks: Blocks) -> Blocks:
    """The box around the blocks that have a value, under a name that implies no role."""
    grid, values = blocks.grid, blocks.member()
    is_filled = ~np.isnan(values)
    along = [np.flatnonzero(is_filled.any(axis=others)) for others in ((1, 2), (0, 2), (0, 1))]
    values = values[tuple(slice(own[0], own[-1] + 1) for own in along)]
    corner = grid.from_local(np.array([[own[0] for own in along[::-1]]]) * grid.steps)[0]
    count = values.shape[::-1][: grid.dimensions]
    box = Grid(tuple(corner[: grid.dimensions]), grid.size, count, grid.azimuth, grid.crs)
    return Blocks.of(box, values, Variable(categories=blocks.variable.categories))


def _faces(marks: Array) -> int:
    padded = np.pad(marks, 1)
    return sum(np.count_nonzero(np.diff(padded, axis=axis)) for axis in range(3))


def _most_faces(blocks: Blocks) -> int:
    """In sight at any decile as the cut-off, or with any choice of categories."""
    values = blocks.member()
    if blocks.variable.categories:
        return _faces(np.nan_to_num(values - np.nanmin(values) + 1))
    values = np.where(np.isnan(values), -np.inf, values)
    deciles = np.quantile(values[np.isfinite(values)], np.arange(10) / 10)
    return max(_faces(values >= cutoff) for cutoff in deciles)


def coarsened(blocks: Blocks) -> Blocks:
    """The first member, in the smallest blocks that keep within both limits. It must have a value.

    Blocks are joined along their shortest side first.
    """
    fine = shown = _cropped(blocks)
    size, count = np.array(fine.grid.size), np.array(fine.grid.count)
    factors = np.ones(len(size), int)
    while True:
        pulse()
        if math.prod(np.ceil(count / factors)) <= MOST_BLOCKS:
            if factors.max() > 1:
                larger = reblock(fine, tuple(size * factors)).blocks
                shown = Blocks.of(larger.grid, larger.member(), larger.variable)
            if _most_faces(shown) <= MOST_FACES:
                break
        sides = np.where(factors < count, size * factors, np.inf)
        factors += sides <= 1.2 * sides.min()
    said = warning(
        "The model is too large to draw whole, so its blocks of {size} are joined into blocks of "
        "{larger}, by their mean or their commonest category. The limits are {blocks:,} blocks, "
        "and {faces:,} faces in sight.",
        size=format_numbers(fine.grid.size),
        larger=format_numbers(shown.grid.size),
        blocks=MOST_BLOCKS,
        faces=MOST_FACES,
    )
    variable = replace(blocks.variable, members=blocks.variable.members[:1])
    return replace(shown, variable=variable, notes=(said,) if shown is not fine else ())
