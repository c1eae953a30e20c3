"""From one domain's scores and model to the field that a method draws."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..estimation.usualsearch import usual_neighbourhood
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import LimitError, Notes, note, warning
from ..samples.normalscores import ScoreTable
from ..samples.points import Samples
from ..space.finder import Finder
from ..space.grid import Grid, require_nearby
from ..space.neighbourhood import EVERYWHERE, Neighbourhood, Usual
from ..space.support import Discretization
from ..variogram.model import Model
from .anamorphosis import Anamorphosis, block_table, identity_table
from .blocksupport import (
    FROM_VARIANCE,
    BlockLags,
    DiscreteSupport,
    doubts_of_local_model,
    support_coefficient,
)
from .conditioning import lookup_of
from .field import Conditions, Doubt, Field, in_blocks, totals_by_block
from .scores import Scores, doubts_of_model
from .sharedblocks import extension_variances, kriged_departures, search_of_samples
from .trend import Trend
from .uncertainty import Uncertainty

MAX_CONDITIONING_SAMPLES = 1000


@dataclass(frozen=True)
class Choices:
    """`discrete` is the way to the coefficient of the discrete Gaussian model, if that is used.

    With no `neighbourhood`, every sample conditions every block. If `uncertain`, each realization
    draws its own model. With `true_places`, samples that share blocks of the discrete model are
    kriged from where they are.
    """

    discretization: Discretization
    discrete: str | None
    neighbourhood: Neighbourhood | None
    conditional: bool
    ordinary: bool
    seed: int
    metres: float
    uncertain: bool = False
    true_places: bool = True


def _search(samples: Samples, model: Model, choices: Choices, dimensions: int) -> Neighbourhood:
    """Kriging's own search goes with a drawn model, but no larger: every point pays for it."""
    given = choices.neighbourhood or Neighbourhood()
    if not choices.uncertain:
        return given.or_search(model.search(dimensions))
    if isinstance(given.max_samples, Usual):
        given = replace(given, max_samples=int(given.max_samples))
    return usual_neighbourhood(given, model, samples)


def _conditions(
    data: tuple[Samples, Array, Array], grid: Grid, model: Model, choices: Choices
) -> tuple[Conditions, Notes]:
    samples, method = data[0], note("ordinary") if choices.ordinary else note("simple")
    neighbourhood = _search(samples, model, choices, grid.dimensions)
    finder = Finder(samples.coordinates, neighbourhood, samples.values, samples.hole_codes)
    conditions = Conditions(*data, finder, choices.ordinary)
    blocks = np.flatnonzero(grid.active)
    counts = finder.find(grid.centres(blocks[:: 1 + len(blocks) // 1000])).counts
    require_nearby(samples.coordinates, grid, not counts.any())
    if choices.neighbourhood is None:
        return conditions, (
            note("Conditioned by {method} kriging on every sample, with no search.", method=method),
        )
    if counts.max() > MAX_CONDITIONING_SAMPLES:
        raise LimitError(
            "A block would be conditioned on {count:,} samples, and the limit is {limit:,}. Set "
            "the most samples to use; a few dozen are enough.",
            count=int(counts.max()),
            limit=MAX_CONDITIONING_SAMPLES,
        )
    notes = [
        note(
            "Conditioned by {method} kriging. Search: {search}, using at most {most:,} of "
            "{count:,} samples.",
            method=method,
            search=str(neighbourhood.search),
            most=finder.most,
            count=len(samples),
        )
    ]
    if not counts.all():
        notes.append(
            warning(
                "About {share:.1%} of the blocks have too few samples in the search, and are "
                "simulated without conditioning.",
                share=(counts == 0).mean(),
            )
        )
    return conditions, tuple(notes)


def _discrete_support(
    scores: Scores | None, grid: Grid, model: Model, choices: Choices
) -> tuple[DiscreteSupport, ScoreTable, Notes]:
    lags = BlockLags.of(grid, choices.discretization)
    doubts: Notes = ()
    anamorphosis = None
    if scores is None or scores.table is None:
        coefficient, ends = (
            support_coefficient(model, lags),
            identity_table(math.sqrt(model.sill)).values,
        )
        table = ScoreTable(ends, coefficient * ends)
    else:
        anamorphosis = Anamorphosis.of(scores.table) if choices.discrete == FROM_VARIANCE else None
        coefficient = support_coefficient(model, lags, anamorphosis)
        table = block_table(scores.table, coefficient)
        doubts = doubts_of_local_model(
            model, grid, scores.samples, choices.metres, choices.conditional
        )
    said = note("The change-of-support coefficient is {coefficient:.4f}.", coefficient=coefficient)
    support = DiscreteSupport(coefficient, None if scores is None else scores.table, anamorphosis)
    return support, table, (said, *doubts)


def _doubt(scores: Scores, grid: Grid, model: Model, is_discrete: bool) -> Doubt:
    uncertainty = Uncertainty.of(scores.samples, model, scores.table)
    weights = uncertainty.kriged_mean(model)[0]
    if is_discrete:
        weights = totals_by_block(scores.samples, weights, grid)
    return Doubt(uncertainty, scores.values, weights)


def _from_true_places(
    field: Field, scores: Scores, choices: Choices, job: Job
) -> tuple[Field, Notes]:
    """The kriged blocks join the trend, and leave the data only the field's mean."""
    conditions, grid, model = field.conditions, field.grid, field.model
    if conditions is None or field.support is None or len(conditions.scores) == len(scores.values):
        return field, ()
    blocks, count = len(conditions.scores), len(scores.values)
    search = _search(conditions.samples, model, choices, grid.dimensions)
    if not choices.true_places or search.min_samples > blocks:
        crowded = warning(
            "Many samples share a block. Where they crowd into rich ground, this model raises the "
            "mean grade: compare it with averaged points."
        )
        return field, (crowded,) * (blocks < 0.8 * count)
    if choices.neighbourhood is None and count <= MAX_CONDITIONING_SAMPLES:
        search = Neighbourhood(EVERYWHERE, max_samples=0, max_per_hole=0)
    search = search_of_samples(search, scores, blocks, MAX_CONDITIONING_SAMPLES)
    mean = 0.0
    if field.doubt is not None:
        mean = float((field.doubt.uncertainty.kriged_mean(model)[0] * scores.values).sum())
    unit, points = field.support.coefficient, field.discretization
    noise = extension_variances(scores.samples, grid, points, model, job) / unit**2
    trend = kriged_departures(scores, mean, grid, points, model, search, choices.ordinary, job)
    said = note(
        "Samples share blocks, so each block's expected score is kriged from where they are, "
        "using at most {most:,}.",
        most=min(search.max_samples, count),
    )
    return replace(
        field,
        conditions=replace(conditions, scores=np.full(blocks, mean / unit), noise=noise),
        trend=trend / unit + (0 if field.trend is None else field.trend),
    ), (said,)


def prepare_field(
    scores: Scores | None,
    grid: Grid,
    model: Model,
    choices: Choices,
    purpose: tuple[str, ...],
    trend: Trend | None = None,
    job: Job = UNWATCHED,
) -> tuple[Field, Notes]:
    model.require_sill(note("simulation"))
    model.require_dimensions(grid.dimensions)
    support, doubt, coefficient = None, None, 1.0
    if trend is not None:
        scores = trend.residuals(model.sill)
    table, conditions = None if scores is None else scores.table, None
    notes: Notes = (
        note("With no samples, the result is an unconditional Gaussian field of mean 0."),
    )
    if scores is not None:
        notes = doubts_of_model(scores, model)
    if table is not None:
        notes += (
            note(
                "Simulated points lie from {low:.6g} to {high:.6g}.",
                low=table.values[0],
                high=table.values[-1],
            ),
        )
    if choices.discrete:
        support, table, said = _discrete_support(scores, grid, model, choices)
        coefficient = support.coefficient
        notes += said
    if scores is not None and choices.conditional:
        data = scores.samples, scores.values, np.zeros(len(scores.values))
        if choices.discrete:
            data = in_blocks(scores.samples, scores.values, grid, coefficient, model.sill)
            notes += (
                note(
                    "The samples fall in {count:,} blocks, and those of a block count as one in "
                    "the search.",
                    count=len(data[0]),
                ),
            )
        conditions, said = _conditions(data, grid, model, choices)
        notes += said
        if choices.uncertain:
            doubt = _doubt(scores, grid, model, bool(choices.discrete))
    field = Field(
        grid,
        model,
        choices.discretization,
        bool(choices.discrete),
        conditions,
        lookup_of(table),
        choices.seed,
        purpose,
        support,
        doubt,
        None if trend is None else trend.in_scores(trend.blocks, model.sill) / coefficient,
    )
    if scores is not None:
        field, said = _from_true_places(field, scores, choices, job)
        notes += said
    return field, notes
