"""Preparing a sequential indicator simulation, of categories or of grades by thresholds."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Union, cast

import numpy as np

from ..estimation.domains import in_domain
from ..gaussian.field import Field
from ..gaussian.methods import said_of_walk
from ..gaussian.preparation import Choices, prepare_field
from ..gaussian.scores import Scores, Tails, scores_of
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, LimitError, Notes, listed, note, warning
from ..samples.normalscores import ScoreTable
from ..samples.points import Samples, for_grid
from ..samples.statistics import weighted_quantiles
from ..space.blocks import REALIZATIONS, Band, Variable, at_least
from ..space.grid import Grid
from ..space.neighbourhood import Neighbourhood
from ..space.simulated import Simulated
from ..space.support import POINT, discretization_of
from ..tables.table import Table
from ..tables.values import ValueRules, read_values
from ..text.numbers import format_number, format_numbers, significant
from ..variogram.fitting import Fit, fit_to_samples
from ..variogram.model import Model, model_of, unused_models
from .fieldfit import can_fit, cannot_fit
from .logs import MAX_CATEGORIES, Logs, classes_of, logs_of, thinned_to_fit
from .proportions import Proportions, Wanted, proportions_of
from .sequentialindicator import Histogram, IndicatorWalk, Walking

_USUAL_SHARES = (0.1, 0.3, 0.5, 0.7, 0.85, 0.95)
# One for all, one for each indicator in order, or by the category's or the threshold's name.
IndicatorModels = Union[Model, Sequence[Model], Mapping[str, Model]]


@dataclass(frozen=True, eq=False)
class IndicatorSimulation(Simulated):
    """`models` and `fits` are by category or by threshold. Grades have no `logs`."""

    simulator: IndicatorWalk
    samples: Samples
    proportions: Proportions
    models: Mapping[str, Model]
    fits: Mapping[str, Fit]
    logs: Logs | None = None

    def _bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        return self.simulator.bands(first, count, job)


def holds_grades(table: Table, field: str, rules: ValueRules) -> bool:
    """Whether most of a column is numbers, and those can't be the codes of categories."""
    values = read_values(table, field, rules)[0]
    numbers = values[~np.isnan(values)]
    if 2 * len(numbers) <= (table.texts(field) != "").sum():
        return False
    return bool((numbers % 1).any()) or len(np.unique(numbers)) > MAX_CATEGORIES


def _typed(models: IndicatorModels, names: Sequence[str]) -> tuple[dict[str, Model], Notes]:
    """Several with no names are in the order of `names`."""
    if isinstance(models, Mapping):
        return {name: model_of(models, name) for name in names}, unused_models(models, names)
    each = [models] if isinstance(models, Model) else list(models)
    if len(each) not in (1, len(names)):
        raise InputError(
            "There are {count} models for {wanted} indicators. Give one for all, or a line for "
            "each of: {names}.",
            count=len(each),
            wanted=len(names),
            names=listed(names, MAX_CATEGORIES),
        )
    said = note(
        "The models have no names, so they are taken in this order: {names}.",
        names=listed(names, MAX_CATEGORIES),
    )
    return dict(zip(names, each * len(names))), (said,) * (len(each) > 1)


def _by_threshold(models: IndicatorModels) -> IndicatorModels:
    """The names 0.50 and 0,5 are both of the threshold 0.5."""
    if not isinstance(models, Mapping):
        return models
    named: dict[str, Model] = {}
    for name, model in models.items():
        with suppress(ValueError):
            name = format_number(float(name.replace(",", ".")))
        if name in named:
            raise InputError("'{name}' is given twice.", name=name)
        named[name] = model
    return named


def _fitted(
    samples: Samples, indicators: Mapping[str, tuple[Array, Array]], job: Job
) -> tuple[dict[str, Model], dict[str, Fit], Notes]:
    """`indicators` has each one's values and means. A rare one borrows the most even one's fit."""
    fits: dict[str, Fit] = {}
    for done, (name, (values, means)) in enumerate(indicators.items()):
        if can_fit(values.astype(np.int64)):
            own = replace(samples, values=values - means)
            with suppress(InputError):  # no two that differ lie within a lag
                fits[name] = fit_to_samples(own, job=job.step(done, len(indicators)))
    if not fits:
        raise cannot_fit()
    lender = fits[max(fits, key=lambda name: indicators[name][0].var())].model
    borrowed = warning(
        "Its samples are too few or too far apart to fit a variogram, so another indicator's "
        "is used: {model}",
        model=str(lender),
    )
    models = {name: fits[name].model if name in fits else lender for name in indicators}
    notes: Notes = ()
    for name, model in models.items():
        fitted = note("Fitted model: {model}", model=str(model))
        notes += in_domain(name, (fitted if name in fits else borrowed,))
    return models, fits, notes


def _field(
    samples: Samples,
    classes: Array,
    grid: Grid,
    models: Sequence[Model],
    means: Array,
    choices: Choices,
) -> tuple[Field, Notes]:
    """Its own model, which shapes the search, is that of the most even indicator."""
    for model in models:
        model.require_sill(note("simulation"))
        model.require_dimensions(grid.dimensions)
    zeros = np.zeros(len(samples))
    field, notes = prepare_field(
        Scores(replace(samples, values=zeros), zeros, None, ()),
        grid,
        models[int(np.abs(means - 0.5).argmin())],
        choices,
        ("indicators", samples.name),
    )
    conditions = field.conditions and replace(field.conditions, samples=samples, scores=classes)
    return replace(field, conditions=conditions), notes


def indicator_categories(
    samples: Samples,
    grid: Grid,
    models: IndicatorModels | None = None,
    proportions: Wanted | None = None,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    walking: Walking = Walking(),
    seed: int = 1,
    job: Job = UNWATCHED,
) -> IndicatorSimulation:
    """Prepare a simulation of the samples' `domains`, by simple kriging about the proportions.

    Args:
        samples: with `domains`.
        grid: its active blocks are filled.
        models: of the indicators: one for all, a list, or a dict by category. None fits them.
        proportions: from 0 to 1, in a list or by name, or a grid for each; None takes the samples'.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        walking: the path, the multiple grids and the number of earlier nodes.
        seed: the same seed and inputs give the same result.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        An `IndicatorSimulation`, which gives `realizations(count)`.
    """
    logs = logs_of(samples, grid)
    shares = proportions_of(proportions, logs, grid, logs.names, job)
    fits: dict[str, Fit] = {}
    if models is None:
        thinned = thinned_to_fit(logs.samples, grid)
        means = shares.at(grid, thinned.coordinates)
        indicators = {
            name: (1.0 * (thinned.values == k), means[:, k]) for k, name in enumerate(logs.names)
        }
        chosen, fits, said = _fitted(thinned, indicators, job.part(0.05, 0.8))
    else:
        chosen, said = _typed(models, logs.names)
    each, classes = list(chosen.values()), classes_of(logs.centred)
    field, searched = _field(
        replace(logs.centred, values=logs.codes[classes]),
        classes,
        grid,
        each,
        logs.shares,
        Choices(POINT, None, neighbourhood, True, False, seed, 1.0),
    )
    walk = IndicatorWalk(field, each, shares, logs.codes, walking, job.part(0.8, 1))
    notes = logs.notes + shares.notes + shares.allowing(grid, logs)[1] + said + searched
    return IndicatorSimulation(
        grid,
        logs.variable,
        notes + said_of_walk(walk.multigrids, walking.nodes, walking.shared_path),
        walk,
        logs.samples,
        shares,
        chosen,
        fits,
        logs,
    )


def _classes(values: Array, thresholds: Sequence[float]) -> Array:
    return np.sum([at_least(values, threshold) for threshold in thresholds], axis=0)


def _thresholds(samples: Samples, given: Sequence[float]) -> list[float]:
    low, high = samples.values.min(), samples.values.max()
    if low == high:
        raise InputError(
            "All the values are equal, so there is nothing to simulate. Check the field."
        )
    if not given:
        weights = np.ones(len(samples)) if samples.weights is None else samples.weights
        usual = sorted(map(significant, weighted_quantiles(samples.values, weights, _USUAL_SHARES)))
        # Every class must hold a sample.
        under = {int((~at_least(samples.values, own)).sum()): own for own in usual}
        return [own for count, own in under.items() if 0 < count < len(samples)] or [float(high)]
    thresholds = sorted(set(given))
    if len(thresholds) >= MAX_CATEGORIES:
        raise LimitError("There can be at most {limit} thresholds.", limit=MAX_CATEGORIES - 1)
    counts = np.bincount(_classes(samples.values, thresholds), samples.weights, len(thresholds) + 1)
    if not counts.all():
        raise InputError(
            "The threshold {threshold:g} leaves a class with no samples, which run from {low:g} to "
            "{high:g}. Move it or leave it out.",
            threshold=thresholds[min(int(counts.argmin()), len(thresholds) - 1)],
            low=low,
            high=high,
        )
    return thresholds


def indicator_grades(
    samples: Samples,
    grid: Grid,
    thresholds: Sequence[float] = (),
    models: IndicatorModels | None = None,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    discretization: Sequence[float] = (1,),
    tails: Tails = (None, None),
    walking: Walking = Walking(),
    seed: int = 1,
    job: Job = UNWATCHED,
) -> IndicatorSimulation:
    """Prepare a sequential indicator simulation of grades.

    Args:
        samples: the values and their places.
        grid: its active blocks are filled.
        thresholds: in the grades' unit; none takes six of the declustered quantiles.
        models: of the indicators: one for all, a list, or a dict by threshold. None fits them.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        discretization: the points along each side of a block; 1 takes the centre alone.
        tails: the lowest and the highest grade of a point, in the samples' unit.
        walking: the path, the multiple grids and the number of earlier nodes.
        seed: the same seed and inputs give the same result.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        An `IndicatorSimulation`, which gives `realizations(count)`.
    """
    grid.require_active()
    samples, notes = for_grid(samples, grid)
    scores = scores_of(samples, True, tails)
    samples, table = scores.samples, cast(ScoreTable, scores.table)
    steps = _thresholds(samples, thresholds)
    names, classes = [format_number(step) for step in steps], _classes(samples.values, steps)
    totals = np.bincount(classes, samples.weights)
    shares = totals / totals.sum()
    edges = np.append(0, np.cumsum(shares))
    fits: dict[str, Fit] = {}
    if models is None:
        thinned = thinned_to_fit(replace(samples, values=classes), grid)
        indicators = {
            name: (1.0 * (thinned.values <= k), edges[k + 1]) for k, name in enumerate(names)
        }
        chosen, fits, said = _fitted(thinned, indicators, job.part(0.05, 0.8))
    else:
        as_given = [format_number(step) for step in dict.fromkeys(thresholds or steps)]
        typed, said = _typed(_by_threshold(models), as_given)
        chosen = {name: typed[name] for name in names}
    each, points = list(chosen.values()), discretization_of(discretization, grid.dimensions)
    choices = Choices(points, None, neighbourhood, True, False, seed, 1.0)
    field, searched = _field(samples, classes, grid, each, edges[1:-1], choices)
    proportions = Proportions(shares.reshape(1, 1, 1, -1))
    histogram = Histogram(table, edges, np.array(steps))
    walk = IndicatorWalk(field, each, proportions, histogram, walking, job.part(0.8, 1))
    cut = note(
        "Thresholds: {thresholds}. The declustered shares under them are {shares}.",
        thresholds=format_numbers(steps),
        shares=", ".join(f"{share:.1%}" for share in edges[1:-1]),
    )
    notes += (
        *scores.notes,
        cut,
        *said,
        *searched,
        *said_of_walk(walk.multigrids, walking.nodes, walking.shared_path),
    )
    support = "point" if points == POINT else "block"
    variable = Variable(samples.name, (), REALIZATIONS, samples.unit, support)
    return IndicatorSimulation(grid, variable, notes, walk, samples, proportions, chosen, fits)
