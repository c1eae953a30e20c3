"""Joint simulation of grades: transform to factors, choose their models, then draw on request."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ...estimation.domains import errors_in_domain, in_domain
from ...runtime.arrays import Array
from ...runtime.blas import single_threaded_blas
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, Notes, note, warning
from ...runtime.seeds import random_stream
from ...samples.correlations import correlation_matrix
from ...samples.points import Samples, for_grid
from ...samples.relations import is_constant
from ...space.blocks import REALIZATIONS, Band, Blocks, Variable, realization_names
from ...space.grid import Grid
from ...space.neighbourhood import Neighbourhood
from ...space.simulated import USUAL_REALIZATIONS
from ...space.support import POINT, Discretization, discretization_of
from ...variogram.fitting import FEWEST_TO_FIT, Fit
from ...variogram.givenmodels import GivenModels, as_models
from ...variogram.model import Model
from ..anamorphosis import identity_table
from ..field import Field
from ..methods import LU, GaussianMethod, method_of
from ..planewaves import USUAL_LINES
from ..preparation import Choices, prepare_field
from ..scores import Scores, Tails, doubts_of_model
from ..sequential import USUAL_NODES
from ..simulation import choose_uncertainty, each_domain, one_domain, overlaid
from .assays import Assays, stacked
from .drawing import JointDomain
from .factors import Factors, power_of
from .missing import Missing
from .models import factor_model, factor_name, fit_factors, unused_lines
from .ratios import Ratios

_STREAM = note("Make fewer realizations, or take them from 'bands' as they are made.")


@dataclass(frozen=True, eq=False)
class JointSimulation:
    """Realization k depends on the inputs, the seed and k alone. The first is 1.

    With no domains there is one, named ''. `fits` and `models` are by factor.
    """

    grid: Grid
    variables: tuple[Variable, ...]
    notes: Notes
    discretization: Discretization
    domains: Mapping[str, JointDomain]
    fits: Mapping[str, Fit]

    @property
    def models(self) -> dict[str, Model]:
        return {
            factor_name(name, factor): field.model
            for name, domain in self.domains.items()
            for factor, field in enumerate(domain.fields)
        }

    @property
    def is_uncertain(self) -> bool:
        """Whether each realization draws its own models around `models`."""
        return any(own.fields[0].doubt is not None for own in self.domains.values())

    def described(self, count: int, first: int = 1) -> list[Variable]:
        return [replace(own, members=realization_names(first, count)) for own in self.variables]

    def bands(self, count: int, first: int = 1, job: Job = UNWATCHED) -> Iterator[list[Band]]:
        """One level of one realization at a time, with a band for each grade."""
        if count < 1 or first < 1:
            raise InputError("The number of realizations, and the first one's number, are from 1.")
        each = self.domains.values()
        drawers, grids = [own.bands for own in each], [own.grid for own in each]
        return (
            [band._replace(values=values) for values in band.values]
            for band in overlaid(drawers, grids, first, count, job)
        )

    def realizations(self, count: int, first: int = 1, job: Job = UNWATCHED) -> dict[str, Array]:
        """Each grade's, all at once, as (realization, level, row, column)."""
        each = self.bands(count, first, job)
        size = 4 * count * self.grid.blocks * len(self.variables)
        job.need_memory(size, _STREAM, user="realizations")
        values = np.empty((len(self.variables), count, *self.grid.shape), np.float32)
        for bands in each:
            values[:, bands[0].member, bands[0].level] = [band.values for band in bands]
        return {variable.name: own for variable, own in zip(self.variables, values)}

    def blocks(
        self, count: int = USUAL_REALIZATIONS, first: int = 1, job: Job = UNWATCHED
    ) -> dict[str, Blocks]:
        """Each grade's realizations in memory, with their grid, name and unit."""
        values = self.realizations(count, first, job)
        return {
            own.name: Blocks.of(self.grid, values[own.name], own)
            for own in self.described(count, first)
        }


def _each_tails(
    minima: Sequence[float | None], maxima: Sequence[float | None], count: int
) -> list[Tails]:
    if {len(minima), len(maxima)} - {0, 1, count}:
        raise InputError(
            "Give one lowest or highest value for all the grades, or one for each of the {count}.",
            count=count,
        )
    lows, highs = (
        list(own) * (count // len(own)) if own else [None] * count for own in (minima, maxima)
    )
    return list(zip(lows, highs))


def _usual_correlations(assays: Assays, ratios: Ratios) -> Array:
    """Of the scores, from the rank correlations of the complete samples of all domains."""
    shares = ratios.forward(assays.grades[assays.is_known.all(axis=1)])
    return power_of(2 * np.sin(np.pi * correlation_matrix(shares, of_ranks=True) / 6), 1)


def _cautions(assays: Assays) -> Notes:
    few = warning(
        "With {count} samples, the grades' relations are little more than a guess, and lean on "
        "those of all domains together.",
        count=len(assays.places),
    )
    return (few,) * (len(assays.places) < FEWEST_TO_FIT) + tuple(
        warning(
            "{name} is {value:g} in every sample here, so it is simulated with no doubt.",
            name=name,
            value=np.nanmin(values),
        )
        for name, values in zip(assays.names, assays.grades.T)
        if is_constant(values)
    )


def _as_doubtful(field: Field, missing: Missing, family: tuple[str, ...]) -> Field:
    """The factors draw one sill, as doubtful as any grade's. Apart, their draws would cancel."""
    if field.doubt is None:
        return field
    uncertainty = field.doubt.uncertainty
    for table, count in zip(missing.tables, missing.assays.is_known.sum(axis=0)):
        if np.ptp(table.values) > 0:
            uncertainty = uncertainty.for_histogram(table, int(count))
    return replace(field, doubt=replace(field.doubt, uncertainty=uncertainty, family=family))


def simulate_jointly(
    grades: Sequence[Samples],
    grid: Grid,
    model: GivenModels | None = None,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    total: float | None = None,
    method: GaussianMethod | str = "turning bands",
    discretization: Sequence[float] | None = None,
    domains: Blocks | None = None,
    everywhere: str = "",
    conditional: bool = True,
    ordinary: bool = False,
    minima: Sequence[float | None] = (),
    maxima: Sequence[float | None] = (),
    uncertainty: bool | None = None,
    seed: int = 1,
    job: Job = UNWATCHED,
) -> JointSimulation:
    """Prepare a simulation of several grades that keeps their relations, bounds and sum.

    The grades become independent normal factors. Those are simulated, and turned back at each
    point. Where a sample lacks a grade, each realization draws it.

    Args:
        grades: the samples of each, under its own name. Those at one place are one sample.
        grid: its active blocks are filled.
        model: of the factors, with a sill of 1: one for all, or lines named 'factor 1', 'oxide' or
            'oxide, factor 1'. None fits them.
        neighbourhood: which samples condition a block.
        total: what the grades can't add up to more than, in the first one's unit.
        method: `TurningBands()`, `SequentialGaussian()` or `LU()`, or its name.
        discretization: the points along each side of a block, whose grades are averaged; [1]
            simulates the centres.
        domains: a grid of domains. Samples that have domains fill only their own blocks.
        everywhere: the name of one domain, whose samples then fill every block.
        conditional: False takes only the histograms and the relations from the samples.
        ordinary: whether to condition by ordinary kriging, and not simple.
        minima: the lowest grade of a point: one for all, or one for each grade.
        maxima: the highest, likewise.
        uncertainty: whether each realization draws its own means, sill, nuggets and ranges, and
            may pass the richest sample. None does so if the models are fitted here.
        seed: with the inputs and k, it decides realization k.
        job: hears the progress, and can cancel.

    Returns:
        A `JointSimulation`, which gives each grade's `blocks(count)`, or streams `bands(count)`.

    Source: Barnett, Manchuk and Deutsch (2014); Desbarats and Dimitrakopoulos (2000).
    """
    drawing = method_of(method, USUAL_LINES, USUAL_NODES, None, False)
    points = discretization_of(discretization, grid.dimensions)
    models = None if model is None else as_models(model)
    if neighbourhood.high_grade is not None:
        raise InputError("Factors have no high grades to restrict. Top-cut the grades instead.")
    samples = stacked(grades)
    tails = _each_tails(minima, maxima, len(grades))
    samples, notes = for_grid(samples, grid) if conditional else (samples, ())
    grids, sampled, said = (
        one_domain(samples, grid, everywhere) if everywhere else each_domain(samples, grid, domains)
    )
    uncertain, told = choose_uncertainty(uncertainty, models is None, conditional)
    notes += said + told
    prepared: dict[str, tuple[Missing, Factors]] = {}
    scores: dict[str, list[Scores]] = {}
    with job.listening(to_progress=False), single_threaded_blas():
        unweighted = replace(samples, weights=np.ones(len(samples)))
        everything = Assays.of(unweighted, grades)[0]
        everything.require_distinct()
        everything.require_together()
        ratios, said = Ratios.of(everything, total)
        usual, notes = _usual_correlations(everything, ratios), notes + said
        for done, (domain, own) in enumerate(sampled.items()):
            step = job.part(0, 0.3).step(done, len(sampled))
            with errors_in_domain(domain):
                assays, weighed = Assays.of(own, grades)
                assays.require_together()
                assays, scaled = ratios.within_total(assays)
                missing, lacking = Missing.of(assays, ratios, tails, uncertain, step.part(0, 0.5))
                whole = missing.drawn(random_stream(0, "grades to learn from"))
                factors, moved = Factors.of(assays, whole, ratios, tails, uncertain, usual)
            prepared[domain] = missing, factors
            scores[domain] = [
                Scores(
                    assays.places.with_values(own, factor_name("", k)), own, identity_table(1), ()
                )
                for k, own in enumerate(factors.forward(whole))
            ]
            notes += in_domain(domain, weighed + _cautions(assays) + scaled + lacking + moved)
            step.advance(1)
    fits = fit_factors(scores, job.part(0.3, 0.85)) if models is None else {}
    given = models or {name: fit.model for name, fit in fits.items()}
    notes += unused_lines(
        given, ((name, k) for name, own in scores.items() for k in range(len(own)))
    )
    search = None if isinstance(drawing, LU) else neighbourhood
    choices = Choices(points, None, search, conditional, ordinary, seed, 1.0, uncertain)
    joint: dict[str, JointDomain] = {}
    for done, (domain, (missing, factors)) in enumerate(prepared.items()):
        purpose, fields = ("jointly", *missing.assays.names, domain), []
        for factor, normal in enumerate(scores[domain]):
            job.part(0.85, 1).step(done, len(prepared)).advance(factor / len(factors))
            name, chosen = factor_name(domain, factor), factor_model(given, domain, factor)
            field, said = prepare_field(
                replace(normal, table=None), grids[domain], chosen, choices, (*purpose, name)
            )
            fields.append(_as_doubtful(field, missing, purpose))
            before = fits[name].notes if fits else doubts_of_model(normal, chosen)
            notes += in_domain(name, before + said)
        joint[domain] = JointDomain(missing, factors, fields, drawing, purpose)
    support, only = "point" if points == POINT else "block", next(iter(grids)) if everywhere else ""
    return JointSimulation(
        grid.masked(reduce(np.logical_or, (own.active for own in grids.values()))),
        tuple(
            Variable(own.name, (), REALIZATIONS, own.unit, support, domain=only) for own in grades
        ),
        notes,
        points,
        joint,
        fits,
    )
