"""Kriging neighbourhood analysis: how a plan's quality follows its samples, search and blocks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, note
from ..runtime.seeds import random_stream
from ..samples.points import Samples, for_grid
from ..samples.statistics import table_of_rows
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..space.support import discretization_of
from ..tables.table import Table
from ..variogram.model import Model
from .estimate import estimate_targets
from .kriging import Kriging
from .targets import Targets
from .usualsearch import usual_neighbourhood

USUAL_COUNTS = (4, 8, 12, 16, 24, 32, 48, 64)
USUAL_SEARCHES = (0.125, 0.25, 0.5, 0.75, 1.0, 1.5)
USUAL_BLOCKS = (0.5, 1.0, 1.5, 2.0, 3.0, 4.0)


def neighbourhood_analysis(
    samples: Samples,
    grid: Grid,
    model: Model,
    neighbourhood: Neighbourhood = Neighbourhood(),
    counts: Sequence[float] = USUAL_COUNTS,
    searches: Sequence[float] = USUAL_SEARCHES,
    blocks: Sequence[float] = USUAL_BLOCKS,
    tested: int = 1000,
    discretization: Sequence[float] | None = None,
    job: Job = UNWATCHED,
) -> Table:
    """Show how kriging's quality follows the samples, the search and the block size.

    Vary one thing at a time, by ordinary kriging of `tested` blocks drawn from the grid.

    `searches` and `blocks` are factors on the search and the block's sides. Each row has the means
    over the blocks that were estimated, and their share.

    Args:
        samples: the values and their places.
        grid: the blocks to draw from.
        model: a model, a fit or a model's text.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        counts: the greatest numbers of samples to try.
        searches: the factors to try.
        blocks: the factors to try.
        tested: the number of blocks.
        discretization: the points along each side of a block; 1 takes the centre alone.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Table` of the slope, the efficiency, the negative weights and the variance.

    Source: Deutsch, Szymanski and Deutsch (2014).
    """
    model.require_sill(note("the slope and the efficiency"))
    if min((*counts, *searches, *blocks)) <= 0 or any(count % 1 for count in counts):
        raise InputError("Sample counts are whole numbers from 1, and factors are above zero.")
    samples, notes = for_grid(replace(samples, domains=None), grid)
    every = Targets.on_grid(grid, discretization_of(discretization, grid.dimensions))
    chosen = every.subset(
        np.sort(random_stream(0, "neighbourhood analysis").permutation(len(every))[:tested])
    )
    base = usual_neighbourhood(neighbourhood, model, samples)
    search = base.search or EVERYWHERE
    sides = np.tile(grid.size, (len(chosen), 1))
    plans = [
        (
            "samples",
            count,
            chosen,
            replace(base, max_samples=int(count), min_samples=min(base.min_samples, int(count))),
        )
        for count in counts
    ]
    plans += [
        ("search", factor, chosen, replace(base, search=search.scaled(factor)))
        for factor in searches
        if not search.is_unlimited
    ]
    plans += [("block", factor, replace(chosen, sizes=sides * factor), base) for factor in blocks]
    rows = []
    for done, (varied, value, targets, plan) in enumerate(plans):
        result = estimate_targets(
            samples, targets, Kriging(model), plan, True, job.step(done, len(plans))
        )
        known = ~np.isnan(result.estimate)
        measures = {
            name: result.diagnostics[name]
            for name in ("slope", "efficiency", "negative_weights", "samples")
        }
        measures["variance"] = np.asarray(result.variance)
        means = {
            name: float(own[known].mean(dtype=float)) if known.any() else np.nan
            for name, own in measures.items()
        }
        rows.append({"varied": varied, "value": float(value), "estimated": known.mean(), **means})
    message = note(
        "Blocks tested: {count:,}. The plan that is varied: {search}, with at most {most} samples.",
        count=len(chosen),
        search=str(search),
        most=base.max_samples or len(samples),
    )
    return replace(table_of_rows("neighbourhood analysis", rows), notes=(*notes, message))
