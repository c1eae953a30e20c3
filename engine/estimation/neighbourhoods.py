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
from .domainsamples import DomainSamples, samples_by_domain
from .domainsettings import ALL_ALIKE, DomainSettings, Stages
from .kriging import Kriging
from .localorientation import oriented
from .onedomain import completed, describe_stages, estimate_part, set_up
from .targets import Targets

USUAL_COUNTS = (4, 8, 12, 16, 24, 32, 48, 64)
USUAL_SEARCHES = (0.125, 0.25, 0.5, 0.75, 1.0, 1.5)
USUAL_BLOCKS = (0.5, 1.0, 1.5, 2.0, 3.0, 4.0)


def _trials(
    targets: Targets,
    base: Stages,
    counts: Sequence[float],
    searches: Sequence[float],
    blocks: Sequence[float],
) -> Iterator[tuple[str, float, Targets, Stages]]:
    """What is varied, its value, and the blocks and the neighbourhood that it gives."""
    for count in map(int, counts):
        fewer = (
            replace(own, max_samples=count, min_samples=min(own.min_samples, count)) for own in base
        )
        yield "samples", count, targets, tuple(fewer)
    search = base[0].search or EVERYWHERE
    for factor in () if search.is_unlimited else searches:
        scaled = (replace(own, search=search.scaled(factor)) for own in base)
        yield "search", factor, targets, tuple(scaled)
    sides = targets.sides()[:, : targets.dimensions]
    for factor in blocks:
        yield "block", factor, replace(targets, sizes=sides * factor), base


def _means(
    own: DomainSamples, targets: Targets, kriging: Kriging, stages: Stages, job: Job
) -> dict[str, float]:
    shared, parts, _ = set_up(own, None, targets, kriging, stages, True, job)
    found = [results for results, _ in job.map(estimate_part, shared, parts)]
    names = ("slope", "efficiency", "negative_weights", "samples", "variance")
    measures = {name: np.concatenate([part[name] for part in found]) for name in names}
    known = ~np.isnan(measures["variance"])
    means = {
        name: float(values[known].mean()) if known.any() else np.nan
        for name, values in measures.items()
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
    by_domain: DomainSettings = ALL_ALIKE,
    orientation: Blocks | None = None,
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
        by_domain: each domain's search, limits, cap and soft boundaries.
        orientation: a grid of local angles, to which the search and the model are turned.

    Returns:
        A `Table` of the slope, the efficiency, the negative weights and the variance.

    Source: Deutsch, Szymanski and Deutsch (2014).
    """
    if min((*counts, *searches, *blocks)) <= 0 or any(count % 1 for count in counts):
        raise InputError("Sample counts are whole numbers from 1, and factors are above zero.")
    if tested < 1:
        raise InputError(
            "There are no targets to estimate. Check the input, its filter and its selection."
        )
    samples, notes = for_grid(replace(samples, domains=None) if domains is None else samples, grid)
    every, _ = targets_of_grid(grid, discretization, domains, None)
    by_domain, kriging = by_domain.matched(samples), Kriging(model)
    every, turning = oriented(every, orientation)
    each, said = samples_by_domain(samples, every, by_domain)
    notes += turning + said
    for own in each:
        model_of(model, own.name).require_sill(note("the slope and the efficiency"))
        kriging.check(own.distinct, every, own.name)
    rows = []
    for done, own in enumerate(each):
        targets = every.subset(own.targets)
        order = random_stream(0, "neighbourhood analysis").permutation(len(targets))
        targets = targets.subset(np.sort(order[:tested]))
        base = completed(by_domain.stages(neighbourhood, own.name), kriging, own)
        trials = list(_trials(targets, base, counts, searches, blocks))
        for number, (varied, value, tried, stages) in enumerate(trials):
            step = job.step(done, len(each)).step(number, len(trials))
            means = _means(own, tried, kriging, stages, step)
            named = {"domain": own.name} if own.name else {}
            rows.append({**named, "varied": varied, "value": float(value), **means})
        message = note("Blocks tested: {count:,}. This plan is varied:", count=len(targets))
        notes += in_domain(own.name, (message, *describe_stages(base, len(own.distinct))))
    return replace(table_of_rows("neighbourhood analysis", rows), notes=notes)
