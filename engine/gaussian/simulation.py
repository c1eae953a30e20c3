"""Simulation of grades: decluster, transform, choose the model, then draw on request."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import zip_longest

import numpy as np

from ..estimation.domains import in_domain, matching_name, pair_domains
from ..estimation.targets import Targets
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..samples.points import Samples, for_grid
from ..space.blocks import REALIZATIONS, Band, Blocks, Variable
from ..space.grid import Grid
from ..space.gridroles import ZONES, check_role
from ..space.neighbourhood import Neighbourhood
from ..space.simulated import Simulated
from ..space.support import POINT, Discretization, discretization_of
from ..variogram.fitting import Fit
from ..variogram.givenmodels import GivenModels, as_models
from ..variogram.model import Model, model_of
from .blocksupport import COEFFICIENT_WAYS, FROM_CORRELATION
from .field import Simulator
from .methods import LU, GaussianMethod, method_of
from .planewaves import USUAL_LINES
from .preparation import Choices, prepare_field
from .scores import Tails, fit_scores, require_no_tails, scores_of
from .sequential import USUAL_NODES
from .trend import Trend, check_local_mean


@dataclass(frozen=True, eq=False)
class Simulation(Simulated):
    """The mappings are by domain. With no domains there is one, named ''."""

    discretization: Discretization
    simulators: Mapping[str, Simulator]
    domain_samples: Mapping[str, Samples]
    fits: Mapping[str, Fit]

    @property
    def models(self) -> dict[str, Model]:
        return {name: simulator.field.model for name, simulator in self.simulators.items()}

    @property
    def model(self) -> Model:
        return model_of(self.models, "")

    @property
    def is_uncertain(self) -> bool:
        """Whether each realization draws its own model around `model`."""
        return any(own.field.doubt is not None for own in self.simulators.values())

    @property
    def fit(self) -> Fit | None:
        return self.fits.get("")

    @property
    def samples(self) -> Samples | None:
        """As they were used: merged where they coincide, and with their weights."""
        return self.domain_samples.get("")

    def _bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        each = self.simulators.values()
        return overlaid(
            [own.bands for own in each], [own.field.grid for own in each], first, count, job
        )


Drawer = Callable[[int, int, Job], Iterator[Band]]


def side_by_side(
    drawers: Sequence[Drawer], grids: Sequence[Grid], first: int, count: int, job: Job
) -> Iterator[tuple[Band, ...]]:
    """The same band of each, in turn. The last tells the progress.

    They all hold memory at once, so they share it by the active blocks of their `grids`.
    """
    sizes = [int(grid.active.sum()) for grid in grids]
    jobs = [replace(job, share=job.share * size / max(sum(sizes), 1)) for size in sizes]
    jobs[:-1] = [replace(own, on_progress=None) for own in jobs[:-1]]
    return zip_longest(*(draw(first, count, own) for draw, own in zip(drawers, jobs)))


def overlaid(
    drawers: Sequence[Drawer], grids: Sequence[Grid], first: int, count: int, job: Job
) -> Iterator[Band]:
    """The bands of all domains together. Each is NaN outside its own blocks."""
    return (
        parts[0]._replace(values=reduce(np.fmax, (part.values for part in parts)))
        for parts in side_by_side(drawers, grids, first, count, job)
    )


def each_domain(
    samples: Samples | None, grid: Grid, domains: Blocks | None
) -> tuple[dict[str, Grid], dict[str, Samples], Notes]:
    """Each domain's blocks, and its samples."""
    grid.require_active()
    if samples is None:
        return {"": grid}, {}, ()
    if domains is not None:
        domains.require_grid(grid, note("The grid of domains"))
    doubts = check_role(domains, ZONES)
    targets = Targets.on_grid(grid, POINT, domains)
    paired, notes = pair_domains(samples, targets)
    notes += doubts
    if domains is not None and domains.realization_count > 1:
        notes += (
            warning(
                "The grid holds {count:,} realizations of the domains, and only the first is used. "
                "To use them all, simulate each domain everywhere, and merge by domain.",
                count=domains.members,
            ),
        )
    masks: dict[str, Array] = {}
    for domain in paired:
        masks.setdefault(domain.name, np.zeros(grid.blocks, bool))[
            targets.places[domain.targets]
        ] = True
    grids = {name: grid.masked(mask) for name, mask in masks.items()}
    return grids, {domain.name: samples.subset(domain.samples) for domain in paired}, notes


def one_domain(
    samples: Samples | None, grid: Grid, wanted: str
) -> tuple[dict[str, Grid], dict[str, Samples], Notes]:
    """Every block, and one domain's samples."""
    if samples is None or samples.domains is None:
        raise InputError(
            "To simulate the domain '{name}' everywhere, give samples and their domain field.",
            name=wanted,
        )
    sampled = samples.by_domain()
    name = matching_name(wanted, sampled)
    if name is None:
        raise InputError(
            "No sample has the domain '{name}'. Choose one of: {names}.",
            name=wanted,
            names=listed(sampled),
        )
    said = note(
        "The {count:,} samples of {name} fill every block, for merging by domain.",
        count=len(sampled[name]),
        name=name,
    )
    blocks = each_domain(None, grid, None)[0][""]
    return {name: blocks}, {name: samples.subset(sampled[name])}, (said,)


def choose_uncertainty(asked: bool | None, is_fitted: bool, has_data: bool) -> tuple[bool, Notes]:
    if not has_data:
        unused = warning(
            "The realizations honour no samples, so all have the one model: none draws its own."
        )
        return False, (unused,) * bool(asked)
    if asked or (asked is None and is_fitted):
        said = note(
            "Each realization draws its own mean, sill, nugget and ranges around the model, as far "
            "as the samples leave them in doubt."
        )
        return True, (said,)
    return False, (
        note(
            "The model and the histogram are taken as known, so with few samples the realizations "
            "differ too little. Ask for the model's uncertainty to count it."
        ),
    )


def simulate_grades(
    samples: Samples | None,
    grid: Grid,
    model: GivenModels | None = None,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    method: GaussianMethod | str = "turning bands",
    discretization: Sequence[float] | None = None,
    discrete_gaussian: bool = False,
    coefficient: str = FROM_CORRELATION,
    domains: Blocks | None = None,
    everywhere: str = "",
    transform: bool = True,
    conditional: bool = True,
    ordinary: bool = False,
    tails: Tails = (None, None),
    lines: int = USUAL_LINES,
    shared_path: bool = False,
    multigrids: int | None = None,
    nodes: int = USUAL_NODES,
    metres: float = 1.0,
    seed: int = 1,
    name: str = "",
    job: Job = UNWATCHED,
    uncertainty: bool | None = None,
    local_mean: Blocks | None = None,
    true_places: bool = True,
) -> Simulation:
    """Prepare a simulation of grades, whose realizations are then drawn on request.

    The samples are declustered and turned into normal scores. Those are simulated, and turned back.

    Args:
        samples: the grades; with None, the result is a Gaussian field of mean 0.
        grid: its active blocks are filled.
        model: of the normal scores, with a sill of 1: a model, a fit or a text, or one for each
            domain. None fits it.
        neighbourhood: which samples condition a block.
        method: `TurningBands()`, `SequentialGaussian()` or `LU()`, with its options. Or its name,
            'turning bands', 'sequential' or 'LU', with `lines`, `nodes`, `multigrids` and
            `shared_path` given here.
        discretization: the points along each side of a block, whose grades are averaged; [1]
            simulates the centres.
        discrete_gaussian: whether to draw one value a block, by the discrete Gaussian model.
        coefficient: how that model finds its change-of-support coefficient: 'from the Gaussian
            correlation' or 'from the grade variance'.
        domains: a grid of domains. Samples that have domains fill only their own blocks.
        everywhere: the name of one domain, whose samples then fill every block.
        transform: False if the values are Gaussian already, with a mean of 0.
        conditional: False takes only the histogram from the samples.
        ordinary: whether to condition by ordinary kriging, and not simple.
        tails: the lowest and the highest grade of a point, in the samples' unit.
        metres: the metres in the grid's unit of length, for warnings.
        seed: with the inputs and k, it decides realization k.
        name: the variable's, if not the samples'. It enters the seed.
        job: hears the progress, and can cancel.
        uncertainty: whether each realization draws its own mean, sill, nugget and ranges around
            the model, and may pass the richest sample. None does so if the model is fitted here.
        local_mean: grades on the same grid that the realizations vary about. The model is then
            that of the scores' residuals.
        true_places: for the discrete Gaussian model, if any samples share a block. False puts
            each at random in its block even then, which raises the mean where they crowd into ore.

    Returns:
        A `Simulation`, which gives `realizations(count)`, or streams them as `bands(count)`.

    Source: Chilès and Delfiner (2012), chapter 7.
    """
    drawing = method_of(method, lines, nodes, multigrids, shared_path)
    if coefficient not in COEFFICIENT_WAYS:
        raise InputError("Expected one of: {names}.", names=listed(COEFFICIENT_WAYS))
    points = discretization_of(discretization, grid.dimensions)
    if discrete_gaussian and points == POINT:
        raise InputError(
            "The discrete Gaussian model needs several points a block, to find the block's "
            "variance. Give a discretization such as 4, 4, 4, or simulate points."
        )
    notes: Notes = ()
    if samples is not None and conditional:
        samples, notes = for_grid(samples, grid)
    if everywhere:
        grids, sampled, said = one_domain(samples, grid, everywhere)
    else:
        grids, sampled, said = each_domain(samples, grid, domains)
    notes += said
    scores = {domain: scores_of(own, transform, tails) for domain, own in sampled.items()}
    if model is None and samples is None:
        raise InputError("With no samples there is nothing to fit a model to. Type a model.")
    uncertain, said = choose_uncertainty(uncertainty, model is None, bool(scores) and conditional)
    notes += said
    if uncertain and tails[1] is None:
        scores = {domain: own.with_open_tail() for domain, own in scores.items()}
    trends: dict[str, Trend] = {}
    if local_mean is not None:
        if samples is None:
            raise InputError("A local mean needs samples, for the histogram of the grades.")
        notes += check_local_mean(local_mean, grid)
        trends = {key: Trend.of(local_mean, grids[key], own) for key, own in scores.items()}
    fits: dict[str, Fit] = {}
    if model is None:
        residuals = {domain: trend.own_residuals() for domain, trend in trends.items()}
        fits = fit_scores(residuals or scores, job.part(0, 0.7))
    models = (
        {domain: fit.model for domain, fit in fits.items()} if model is None else as_models(model)
    )
    if samples is None:
        require_no_tails(tails)
    name = name or (samples.name if samples else "gaussian")
    choices = Choices(
        points,
        coefficient if discrete_gaussian else None,
        None if isinstance(drawing, LU) else neighbourhood,
        conditional,
        ordinary,
        seed,
        metres,
        uncertain,
        true_places,
    )
    simulators: dict[str, Simulator] = {}
    for done, (domain, own) in enumerate(grids.items()):
        purpose = (name, domain) if domain else (name,)
        step, given = job.part(0.7, 1).step(done, len(grids)), model_of(models, domain)
        field, said = prepare_field(
            scores.get(domain), own, given, choices, purpose, trends.get(domain), step.step(0, 2)
        )
        simulators[domain], told = drawing.prepare(field, step.step(1, 2))
        before = [part[domain].notes for part in (scores, trends, fits) if domain in part]
        notes += in_domain(domain, sum([*before, said, told], ()))
    return Simulation(
        grid.masked(reduce(np.logical_or, (own.active for own in grids.values()))),
        Variable(
            name,
            (),
            REALIZATIONS,
            samples.unit if samples else "",
            "point" if points == POINT else "block",
            domain=next(iter(grids)) if everywhere else "",
        ),
        notes,
        points,
        simulators,
        {domain: own.samples for domain, own in scores.items()},
        fits,
    )
