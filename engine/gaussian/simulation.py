"""Simulation of grades: decluster, transform, choose the model, then draw on request."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, LimitError, Notes, note, warning
from ..samples.declustering import decluster_by_cells
from ..samples.normalscores import ScoreTable, normal_scores
from ..samples.points import Samples, for_grid, merge_coincident
from ..space.blocks import REALIZATIONS, Band, Variable, realization_names
from ..space.finder import Finder
from ..space.grid import Grid, require_nearby
from ..space.neighbourhood import Neighbourhood
from ..space.support import POINT, discretization_of
from ..variogram.fitting import Fit, fit_to_samples
from ..variogram.model import Model
from .bands import USUAL_LINES
from .conditioning import lookup_of
from .turningbands import Conditions, TurningBands

MAX_LINES = 20_000
MAX_CONDITIONING_SAMPLES = 1000


@dataclass(frozen=True, eq=False)
class Simulation:
    """Realization k depends on the inputs, the seed and k alone. The first is 1."""

    simulator: TurningBands
    samples: Samples | None
    variable: Variable
    fit: Fit | None
    notes: Notes

    @property
    def model(self) -> Model:
        return self.simulator.model

    def described(self, count: int, first: int = 1) -> Variable:
        return replace(self.variable, members=realization_names(first, count))

    def bands(self, count: int, first: int = 1, job: Job = UNWATCHED) -> Iterator[Band]:
        """The levels of the realizations as they are made, to be written and let go."""
        if count < 1 or first < 1:
            raise InputError("The number of realizations, and the first one's number, are from 1.")
        return self.simulator.bands(first, count, job)

    def realizations(self, count: int, first: int = 1, job: Job = UNWATCHED) -> Array:
        """All at once, as (realization, level, row, column)."""
        bands = self.bands(count, first, job)
        values = np.empty((count, *self.simulator.grid.shape), np.float32)
        for band in bands:
            values[band.member, band.level] = band.values
        return values

    def realization(self, number: int) -> Array:
        return self.realizations(1, number)[0]


def _transform(
    samples: Samples, tails: tuple[float | None, float | None]
) -> tuple[Samples, Array, ScoreTable, Notes]:
    notes: Notes = ()
    if samples.weights is None:
        declustering = decluster_by_cells(samples)
        samples = replace(samples, weights=declustering.weights)
        notes = (
            note("No weights were given, so the samples are declustered by cells."),
            *declustering.notes,
        )
    scores, table = normal_scores(samples)
    table = table.with_tails(*tails)
    bounds = note(
        "Simulated points lie from {low:.6g} to {high:.6g}.",
        low=table.values[0],
        high=table.values[-1],
    )
    return samples, scores, table, (*notes, bounds)


def _conditions(
    samples: Samples, scores: Array, grid: Grid, neighbourhood: Neighbourhood, is_ordinary: bool
) -> tuple[Conditions, Notes]:
    finder = Finder(samples.coordinates, neighbourhood, samples.values, samples.hole_codes)
    blocks = np.flatnonzero(grid.active)
    counts = finder.find(grid.centres(blocks[:: 1 + len(blocks) // 1000])).counts
    require_nearby(samples.coordinates, grid, not counts.any())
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
            method=note("ordinary") if is_ordinary else note("simple"),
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
    return Conditions(samples, scores, finder, is_ordinary), tuple(notes)


def simulate_grades(
    samples: Samples | None,
    grid: Grid,
    model: Model | None = None,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    discretization: Sequence[float] | None = None,
    transform: bool = True,
    conditional: bool = True,
    ordinary: bool = False,
    tails: tuple[float | None, float | None] = (None, None),
    lines: int = USUAL_LINES,
    seed: int = 1,
    name: str = "",
    job: Job = UNWATCHED,
) -> Simulation:
    """Prepare a simulation by turning bands. A block is the mean of its points' grades.

    With `transform`, the values go to normal scores and back, and `model` is that of the scores.
    Without it they are Gaussian with a mean of 0. With no model, one is fitted.
    """
    if not 10 <= lines <= MAX_LINES:
        raise LimitError("The number of lines must be from 10 to {limit:,}.", limit=MAX_LINES)
    if not grid.active.any():
        raise InputError(
            "Every block of the grid is NoData, so there is nothing to fill. Choose another grid."
        )
    points = discretization_of(discretization, grid.dimensions)
    notes: Notes = ()
    table = fit = conditions = None
    if samples is not None:
        samples, notes = for_grid(samples, grid) if conditional else (samples, ())
        samples, merging = merge_coincident(samples)
        scores, notes = samples.values, notes + merging
        if transform:
            samples, scores, table, said = _transform(samples, tails)
            notes += said
        if model is None:
            fit = fit_to_samples(
                replace(samples, values=scores), 1.0 if transform else None, job=job
            )
            model, notes = fit.model, notes + fit.notes
    if model is None:
        raise InputError("With no samples there is nothing to fit a model to. Type a model.")
    model.require_sill(note("simulation"))
    model.require_dimensions(grid.dimensions)
    notes += _cautions(samples, model, transform)
    if samples is not None and conditional:
        neighbourhood = neighbourhood.or_search(model.search(grid.dimensions))
        conditions, said = _conditions(samples, scores, grid, neighbourhood, ordinary)
        notes += said
    name = name or (samples.name if samples else "gaussian")
    variable = Variable(
        name,
        (),
        REALIZATIONS,
        samples.unit if samples else "",
        "point" if points == POINT else "block",
    )
    simulator = TurningBands(
        grid, model, points, conditions, lookup_of(table), lines, seed, (name,)
    )
    return Simulation(simulator, samples, variable, fit, notes)


def _cautions(samples: Samples | None, model: Model, transform: bool) -> Notes:
    if samples is None:
        return (note("With no samples, the result is an unconditional Gaussian field of mean 0."),)
    if transform and not 0.8 <= model.sill <= 1.25:
        message = warning(
            "The model's sill is {sill:.4g}, but normal scores have a variance of 1, so the "
            "realizations won't have the samples' histogram. It may be the grades' model: give "
            "that of the scores, or leave the model empty.",
            sill=model.sill,
        )
        return (message,)
    if (
        not transform
        and len(samples) >= 10
        and abs(samples.mean) > max(model.sill, samples.variance) ** 0.5
    ):
        message = warning(
            "Without the transform, values are taken as Gaussian with a mean of 0, but theirs is "
            "{mean:.4g}. If they are grades, tick the transform.",
            mean=samples.mean,
        )
        return (message,)
    return ()
