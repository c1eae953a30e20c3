"""Truncated Gaussian and plurigaussian simulation: the rule, the thresholds and the models."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..estimation.domains import in_domain
from ..gaussian.planewaves import USUAL_LINES
from ..gaussian.preparation import Choices, prepare_field
from ..gaussian.scores import Scores
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples
from ..space.blocks import Band
from ..space.grid import Grid
from ..space.neighbourhood import Neighbourhood
from ..space.simulated import Simulated
from ..space.support import POINT
from ..variogram.directions import Direction
from ..variogram.model import Model
from .contacts import contacts_of, propose_rule
from .fieldfit import Indicators, can_fit, cannot_fit, measure_indicators, pooled, usual_directions
from .logs import Logs, classes_of, logs_of, places_of, thinned_to_fit
from .plurigaussian import Plurigaussian, Truncated
from .proportions import Proportions, Wanted, proportions_of
from .rule import Rule
from .samplers.bounded import LEAST_NUGGET
from .samplers.chains import HAMILTONIAN
from .samplers.prior import standardized
from .samplers.uniqueneighbourhood import MAX_SAMPLES
from .truncation import Bracket, brackets_of, by_field, field_bounds, field_title, unshared_names

_POOR_FIT = 0.7  # fields with no trend, drilled as a deposit is, gave misfits of 0.14 to 0.35


@dataclass(frozen=True, eq=False)
class DomainSimulation(Simulated):
    """The realizations hold the codes of `variable.categories`.

    `models` and `fitted_to` are by field, in the order that the fields first come in the rule.
    """

    simulator: Plurigaussian
    logs: Logs
    proportions: Proportions
    brackets: list[Bracket]
    models: list[Model]
    fitted_to: list[Indicators | None]  # empty if the models were given

    @property
    def rule(self) -> Rule:
        return self.brackets[0].rule

    @property
    def doubts(self) -> Notes:
        """The sampler's warnings on the realizations drawn so far."""
        return tuple(self.simulator.doubts.values())

    def _bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        return self.simulator.bands(first, count, job)


def _indicators(
    samples: Samples, grid: Grid, proportions: Proportions, cuts: Sequence[Bracket], job: Job
) -> Indicators | None:
    parts = [bracket.part_of[classes_of(samples)] for bracket in cuts]
    usable = [(own, bracket) for own, bracket in zip(parts, cuts) if can_fit(own[own >= 0])]
    if not usable:
        return None
    measured: list[Indicators] = []
    directions: Sequence[Direction] = ()
    for done, (own, bracket) in enumerate(usable):
        within = replace(samples, values=own).subset(own >= 0)
        below = bracket.below(proportions.at(grid, within.coordinates))
        with suppress(InputError):  # no two of them lie within a lag
            directions = directions or usual_directions(
                samples.subset(np.max([own for own, _ in usable], axis=0) >= 0)
            )
            measured.append(
                measure_indicators(
                    within,
                    None if proportions.is_uniform else below,
                    job.step(done, len(usable)),
                    directions,
                )
            )
    measured = [own for own in measured if any(curve.gamma.any() for curve in own.curves)]
    return pooled(measured, directions) if measured else None


def field_indicators(
    logs: Logs, grid: Grid, proportions: Proportions, brackets: Sequence[Bracket], job: Job
) -> list[Indicators | None]:
    """Each field's indicator variograms, or None if its samples are too few or never meet."""
    samples, fields = thinned_to_fit(logs.samples, grid), by_field(brackets)
    return [
        _indicators(samples, grid, proportions, cuts, job.step(done, len(fields)))
        for done, cuts in enumerate(fields)
    ]


def _fitted(
    titles: Sequence[str], indicators: Sequence[Indicators | None], job: Job
) -> tuple[list[Model], Notes]:
    """A field with too few samples borrows the model of the first that has enough."""
    fits = [
        None if own is None else own.fitted(job.step(done, len(titles)))
        for done, own in enumerate(indicators)
    ]
    lender = next(filter(None, fits), None)
    if lender is None:
        raise cannot_fit()
    notes: Notes = ()
    for title, own, model in zip(titles, indicators, fits):
        if own is None or model is None:
            said = [
                warning(
                    "Its samples are too few or too far apart to fit a variogram, so another "
                    "field's is used: {model}",
                    model=str(lender),
                )
            ]
        else:
            said = [note("Fitted model: {model}", model=str(model))]
            if model.nugget > 0.5:
                said.append(
                    warning(
                        "The model is mostly nugget, so these categories will be scattered among "
                        "each other. Group them, or type a model."
                    )
                )
            if (misfit := own.misfit(model)) > _POOR_FIT:
                said.append(
                    warning(
                        "The model misses the indicator variograms by {misfit:.0%}, as it does "
                        "when a category keeps to one part of the deposit. Look at the fit in the "
                        "report, and give grids of proportions or type a model.",
                        misfit=misfit,
                    )
                )
        notes += in_domain(title, tuple(said))
    return [model or lender for model in fits], notes


def _typed(
    models: Sequence[Model], rule: Rule, fields: int, dimensions: int
) -> tuple[list[Model], Notes]:
    if len(models) not in (1, fields):
        raise InputError(
            "There are {count} models, and the rule {rule} has {wanted} fields. Give a line for "
            "each, in the order that their brackets first open, or one line for all. Brackets "
            "with the same name before them are one field.",
            count=len(models),
            rule=str(rule),
            wanted=fields,
        )
    for model in models:
        model.require_sill(note("simulation"))
        model.require_dimensions(dimensions)
    notes = tuple(
        warning(
            "A field has a variance of 1, so the model {model} is scaled to that sill. If it is "
            "an indicator's model, it is too rough for the field: leave the model empty.",
            model=str(model),
        )
        for model in models
        if abs(model.sill - 1) > 0.03
    )
    return [standardized(model) for model in models] * (fields // len(models)), notes


def _truncated(
    cuts: Sequence[Bracket], model: Model, data: tuple[Samples, Array], grid: Grid, choices: Choices
) -> tuple[Truncated, Notes]:
    samples, shares = data
    (inside, lower, upper), scores = field_bounds(cuts, classes_of(samples), shares), None
    if inside.any():
        zeros = np.zeros(int(inside.sum()))
        scores = Scores(replace(samples.subset(inside), values=zeros), zeros, None, ())
    if choices.neighbourhood is None and inside.sum() > MAX_SAMPLES:
        choices = replace(choices, neighbourhood=Neighbourhood())
    purpose = "domains", samples.name, str(cuts[0].field)
    field, notes = prepare_field(scores, grid, standardized(model, LEAST_NUGGET), choices, purpose)
    is_searched = choices.neighbourhood is not None
    return Truncated(field_title(cuts), field, lower, upper, is_searched), notes


def _said_once(titles: Sequence[str], notes: Sequence[Notes]) -> Notes:
    """What holds for every field is said once."""
    common = tuple(said for said in notes[0] if all(said in own for own in notes))
    return common + tuple(
        said
        for title, own in zip(titles, notes)
        for said in in_domain(title, tuple(one for one in own if one not in common))
    )


def simulate_domains(
    samples: Samples,
    grid: Grid,
    rule: Rule | None = None,
    models: Model | Sequence[Model] | None = None,
    proportions: Wanted | None = None,
    neighbourhood: Neighbourhood | None = None,
    *,
    method: str = HAMILTONIAN,
    sweeps: int | None = None,
    lines: int = USUAL_LINES,
    seed: int = 1,
    job: Job = UNWATCHED,
) -> DomainSimulation:
    """Prepare a simulation of the samples' `domains`. What is not given comes from the samples.

    `models` has one for each field of the rule, or one for all. Proportions with no names are in
    the order of the rule, or with no rule in that of the categories' codes. With no
    `neighbourhood`, a field of up to 5,000 samples is conditioned on them all.

    Args:
        samples: with `domains`.
        grid: its active blocks are filled.
        rule: a rule or its text; None proposes one from the contacts.
        models: of the Gaussian fields; None fits them.
        proportions: from 0 to 1, in a list or by name, or a grid for each; None takes the samples'.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        method: the name of the sampler.
        sweeps: of each chain; None takes the sampler's usual number.
        lines: of the turning bands.
        seed: the same seed and inputs give the same result.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `DomainSimulation`, which gives `realizations(count)`.

    Source: Troncoso (2016).
    """
    if rule is None and isinstance(models, Sequence) and len(models) > 1:
        raise InputError("Several models need the rule whose brackets they are for. Type it.")
    logs = logs_of(samples, grid)
    notes, names = logs.notes, logs.names
    job.advance(0.05)
    is_proposed = rule is None
    if rule is None:
        # Contacts are counted as drilled, so the shares that go with them are not declustered.
        drilled = np.bincount(classes_of(logs.samples), logs.samples.lengths)
        rule = propose_rule(names, contacts_of(logs.samples, len(names)), drilled / drilled.sum())
        notes += (note("Rule proposed from the contacts: {rule}", rule=str(rule)),)
    brackets = brackets_of(rule, names)
    notes += unshared_names(brackets)
    titles = [field_title(cuts) for cuts in by_field(brackets)]
    order = names if is_proposed else _in_order(brackets, names)
    shares = proportions_of(proportions, logs, grid, order, job)
    at_samples, denied = shares.allowing(grid, logs)
    indicators: list[Indicators | None] = []
    if models is None:
        indicators = field_indicators(logs, grid, shares, brackets, job.part(0.1, 0.3))
        chosen, said = _fitted(titles, indicators, job.part(0.3, 0.95))
    else:
        typed = [models] if isinstance(models, Model) else models
        chosen, said = _typed(typed, rule, len(titles), grid.dimensions)
    notes += shares.notes + denied + said
    choices, fields, searches = Choices(POINT, None, neighbourhood, True, False, seed, 1.0), [], []
    for cuts, model in zip(by_field(brackets), chosen):
        job.check()
        field, said = _truncated(cuts, model, (logs.centred, at_samples), grid, choices)
        fields.append(field)
        searches.append(said)
    notes += _said_once(titles, searches)
    simulator = Plurigaussian(
        grid,
        logs,
        shares,
        brackets,
        fields,
        method,
        sweeps,
        neighbourhood or Neighbourhood(),
        lines,
    )
    return DomainSimulation(
        grid, logs.variable, notes, simulator, logs, shares, brackets, chosen, indicators
    )


def _in_order(brackets: Sequence[Bracket], names: Sequence[str]) -> list[str]:
    """The samples' names, as the rule lists them."""
    written = brackets[0].rule.categories
    return [names[place] for place in places_of(written, names, note("Rule"))]
