"""The discrete Gaussian model where samples share blocks.

The model puts each sample at random in its block. Holes drilled around a rich one are not at
random: their mean then stands for a whole block, of which they saw the richest part, and spreads
to its neighbours. So the blocks' expected scores are kriged from the samples where they are, and
the model gives only the departures from those.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..estimation.estimate import estimate_targets
from ..estimation.kriging import SIMPLE, Kriging
from ..estimation.targets import Targets
from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..samples.points import Samples
from ..space.grid import Grid
from ..space.neighbourhood import Neighbourhood
from ..space.support import Discretization, block_fractions
from ..variogram.model import Model
from .blocksupport import BlockLags
from .field import cells_of
from .scores import Scores

_MOST_WIDENING, _MOST_PARTNERS = 3.0, 16


def search_of_samples(
    of_blocks: Neighbourhood, scores: Scores, blocks: int, most: int
) -> Neighbourhood:
    """With room for the samples in the blocks that `of_blocks` finds, of the `blocks` sampled."""
    count = len(scores.values)
    factor = min(count / blocks, _MOST_WIDENING)
    high = of_blocks.high_grade
    if high is not None:  # as a score that as many samples pass
        lower = np.count_nonzero(scores.samples.values <= high)
        high = float(np.sort(scores.values)[lower - 1] if lower else scores.values.min() - 1)
    return replace(
        of_blocks,
        max_samples=min(math.ceil(factor * of_blocks.max_samples) or most, most),
        max_per_octant=math.ceil(factor * of_blocks.max_per_octant),
        max_per_hole=math.ceil(factor * of_blocks.max_per_hole),
        high_grade=high,
    )


def extension_variances(
    samples: Samples, grid: Grid, points: Discretization, model: Model, job: Job
) -> Array:
    """Of each sampled block's score from the mean of its samples, in the order of `in_blocks`.

    It is 2 gamma(samples, block) - gamma(samples, samples) - gamma(block, block). The samples of
    one hole err together, so their mean errs by more than that of as many at random.
    """
    cells = cells_of(grid, samples.coordinates)
    _, place, counts = np.unique(cells, axis=0, return_inverse=True, return_counts=True)
    order = np.argsort(place.ravel(), kind="stable")
    place, local = place.ravel()[order], grid.to_local(samples.coordinates)[order]
    local = local - (cells[order] + 0.5) * grid.steps
    inner = block_fractions(points).T * grid.steps
    to_block, among = np.zeros((2, len(place)))
    for part in chunks(len(place), 1 + 2**16 // len(inner)):
        job.check()
        lags = (local[part, None] - inner).reshape(-1, 3) @ grid.axes
        gamma = np.maximum(model.variogram(lags), model.nugget)
        to_block[part] = gamma.reshape(-1, len(inner)).mean(axis=1)
    count, start = counts[place], (np.cumsum(counts) - counts)[place]
    partners = np.minimum(count - 1, _MOST_PARTNERS)  # evenly spread among the block's others
    for turn in range(1, int(partners.max()) + 1):
        job.check()
        own = np.flatnonzero(partners >= turn)
        shift = turn * (count[own] - 1) // partners[own]
        other = start[own] + (own - start[own] + shift) % count[own]
        gamma = model.variogram((local[own] - local[other]) @ grid.axes)
        among[own] += gamma * (1 - 1 / count[own]) / partners[own]
    within = model.sill * (1 - BlockLags.of(grid, points).mean_correlation(model))
    variances = np.bincount(place, 2 * to_block - among) / counts - within
    return np.asarray(np.maximum(variances, 1e-8 * model.sill))


def kriged_departures(
    scores: Scores,
    mean: float,
    grid: Grid,
    points: Discretization,
    model: Model,
    search: Neighbourhood,
    is_ordinary: bool,
    job: Job,
) -> Array:
    """Each block's kriged score less `mean`, which is 0 where the search finds nothing."""
    departures = replace(scores.as_samples(), values=scores.values - mean)
    kriging = Kriging(model) if is_ordinary else Kriging(model, SIMPLE, 0.0)
    targets = Targets.on_grid(grid, points)
    found = estimate_targets(departures, targets, kriging, search, job=job)
    values = np.zeros(grid.shape)
    values.ravel()[targets.places] = np.nan_to_num(found.estimate)
    return values
