"""Kriging neighbourhood analysis: how a plan's quality follows its samples, search and blocks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, note
from ..runtime.seeds import random_stream
from ..samples.points import Samples, for_grid
from ..samples.statistics import table_of_rows
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..tables.table import Table
from ..variogram.model import Models, model_of
from .blockmodel import targets_of_grid
from .domains import in_domain
from .domainsamples import samples_by_domain
from .estimate import estimate_targets
from .kriging import Kriging
from .result import Estimate
from .targets import Targets
from .usualsearch import usual_neighbourhood

USUAL_COUNTS = (4, 8, 12, 16, 24, 32, 48, 64)
USUAL_SEARCHES = (0.125, 0.25, 0.5, 0.75, 1.0, 1.5)
USUAL_BLOCKS = (0.5, 1.0, 1.5, 2.0, 3.0, 4.0)


def _trials(
    targets: Targets,
    base: Neighbourhood,
    counts: Sequence[float],
    searches: Sequence[float],
    blocks: Sequence[float],
) -> Iterator[tuple[str, float, Targets, Neighbourhood]]:
    """What is varied, its value, and the blocks and the neighbourhood that it gives."""
    for count in map(int, counts):
        least = min(base.min_samples, count)
        yield "samples", count, targets, replace(base, max_samples=count, min_samples=least)
    if base.search is not None and not base.search.is_unlimited:
        for factor in searches:
            yield "search", factor, targets, replace(base, search=base.search.scaled(factor))
    sides = targets.sides()[:, : targets.dimensions]
    for factor in blocks:
        yield "block", factor, replace(targets, sizes=sides * factor), base


def _means(result: Estimate) -> dict[str, float]:
    known = ~np.isnan(result.estimate)
    names = ("slope", "efficiency", "negative_weights", "samples")
    measures = {name: result.diagnostics[name] for name in names}
    measures["variance"] = np.asarray(result.variance)
    means = {
        name: float(own[known].mean(dtype=float)) if known.any() else np.nan
        for name, own in measures.items()
    }
    return {"estimated": known.mean(), **means}


def neighbourhood_analysis(
    samples: Samples,
    grid: Grid,
    model: Models,
    neighbourhood: Neighbourhood = Neighbourhood(),
    counts: Sequence[float] = USUAL_COUNTS,
    searches: Sequence[float] = USUAL_SEARCHES,
    blocks: Sequence[float] = USUAL_BLOCKS,
    tested: int = 1000,
    discretization: Sequence[float] | None = None,
    job: Job = UNWATCHED,
    domains: Blocks | None = None,
) -> Table:
    """Show how kriging's quality follows the samples, the search and the block size.

    Vary one thing at a time, by ordinary kriging of `tested` blocks drawn from the grid.

    `searches` and `blocks` are factors on the search and the block's sides. Each row has the means
    over the blocks that were estimated, and their share.

    Args:
        samples: the values and their places.
        grid: the blocks to draw from.
        model: a model, a fit or a model's text; or one for each domain, by name.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        counts: the greatest numbers of samples to try.
        searches: the factors to try.
        blocks: the factors to try.
        tested: the number of blocks, of each domain.
        discretization: the points along each side of a block; 1 takes the centre alone.
        job: hears the progress, sets the threads, and can cancel.
        domains: a grid of domains. Each is analysed apart, and the table gains a `domain` column.

    Returns:
        A `Table` of the slope, the efficiency, the negative weights and the variance.

    Source: Deutsch, Szymanski and Deutsch (2014).
    """
    if min((*counts, *searches, *blocks)) <= 0 or any(count % 1 for count in counts):
        raise InputError("Sample counts are whole numbers from 1, and factors are above zero.")
    samples, notes = for_grid(replace(samples, domains=None) if domains is None else samples, grid)
    every, _ = targets_of_grid(grid, discretization, domains, None)
    each, said = samples_by_domain(samples, every)
    notes += said
    for own in each:
        model_of(model, own.name).require_sill(note("the slope and the efficiency"))
    rows = []
    for done, own in enumerate(each):
        targets, own_model = every.subset(own.targets), model_of(model, own.name)
        order = random_stream(0, "neighbourhood analysis").permutation(len(targets))
        targets = targets.subset(np.sort(order[:tested]))
        known = replace(own.given, domains=None)
        base = usual_neighbourhood(neighbourhood, own_model, own.distinct)
        trials = list(_trials(targets, base, counts, searches, blocks))
        for number, (varied, value, tried, near) in enumerate(trials):
            step = job.step(done, len(each)).step(number, len(trials))
            result = estimate_targets(known, tried, Kriging(own_model), near, True, step)
            named = {"domain": own.name} if own.name else {}
            rows.append({**named, "varied": varied, "value": float(value), **_means(result)})
        message = note(
            "Blocks tested: {count:,}. The plan that is varied: {search}, with at most {most} "
            "samples.",
            count=len(targets),
            search=str(base.search or EVERYWHERE),
            most=base.max_samples or len(known),
        )
        notes += in_domain(own.name, (message,))
    return replace(table_of_rows("neighbourhood analysis", rows), notes=notes)
