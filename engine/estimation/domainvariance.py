"""The estimation variance of a whole domain's mean grade, from any number of samples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.budget import FEWER_THREADS
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import LimitError, note
from ..runtime.seeds import random_stream
from ..runtime.simd import WIDTH, aligned_zeros, padded
from ..samples.points import Samples, for_grid
from ..samples.statistics import table_of_rows
from ..space.blocks import Blocks
from ..space.finder import Finder
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..tables.table import Table
from ..variogram.model import Model, Models, model_of
from ..variogram.shapes import Structures, gamma_between
from .blockmodel import targets_of_grid
from .domains import in_domain
from .domainsamples import samples_by_domain
from .estimationvariance import GIVEN, error_row, require_weights, shares_of
from .kriging import Kriging
from .system import backward, factored_system, forward

MAX_SAMPLES, MOST_KRIGED = 200_000, 6000
# The points add the error of their own mean, so they must far outnumber the samples.
_POINTS_PER_SAMPLE, _FEWEST_POINTS, _MOST_POINTS = 20, 5000, 50_000
_PAIRS_AT_ONCE = 500_000
# Powers of the root of x^4 = x + 1, whose multiples spread evenly through a cube, however many.
_STEPS = 1.2207440846057596 ** -np.arange(1.0, 4)


def _filling(grid: Grid, blocks: Array, samples: int) -> Array:
    """Points spread evenly through the blocks, but in no pattern that drilling could share."""
    count = int(np.clip(_POINTS_PER_SAMPLE * samples, _FEWEST_POINTS, _MOST_POINTS))
    if len(blocks) <= count:
        blocks = np.repeat(blocks, count // len(blocks))
    else:
        runs = np.arange(count) + random_stream(0, "domain points").random(count)
        blocks = blocks[(runs * (len(blocks) / count)).astype(np.int64)]
    fractions = (np.arange(len(blocks))[:, None] * _STEPS + 0.5) % 1 - 0.5
    return grid.centres(blocks) + (fractions * grid.steps) @ grid.axes


def _sums_part(shared: tuple[Structures, Array, Array, Array], part: slice) -> Array:
    model, one, other, weights = shared
    count = other.shape[1]
    pairs = (part.stop - part.start) * count
    gamma, spare = np.zeros(pairs), aligned_zeros(4, padded(pairs) + 2 * WIDTH)
    gamma_between(model, one, part.start, part.stop, other, count, spare, gamma)
    return np.einsum("ij,kj->ki", gamma.reshape(-1, count), weights)


def _weighted_gammas(model: Model, one: Array, other: Array, weights: Array, job: Job) -> Array:
    """For each row of `weights`, its sum of the variogram from each of `one` to all of `other`.

    The nugget is left out.
    """
    columns = (np.ascontiguousarray(points.T) for points in (one, other))
    shared = (model.structures(), next(columns), next(columns), weights)
    parts = chunks(len(one), max(_PAIRS_AT_ONCE // len(other), 1))
    return np.hstack(list(job.map(_sums_part, shared, parts)))


def _kriging_weights(model: Model, xyz: Array, origin: Array, to_domain: Array, job: Job) -> Array:
    count = len(xyz)
    system = factored_system(model.structures(), xyz, np.arange(count), origin, job)
    solved = np.zeros((2, padded(count)))
    solved[0, :count] = system.level[0] + system.lift[:count] - model.nugget - to_domain
    solved[1, :count] = 1
    for vector in solved:
        forward(system, vector)
        backward(system, vector)
    simple, of_mean = solved[:, :count]
    return simple + of_mean * (1 - simple.sum()) / of_mean.sum()


def _errors(
    name: str, samples: Samples, points: Array, weights: dict[str, Array], model: Model, job: Job
) -> Sequence[dict[str, object]]:
    """2 sum(w g(x, V)) - g(V, V) - sum(w w g(x, x)), where the nugget leaves sum(w w) of itself."""
    origin = points.mean(axis=0)
    xyz, points = samples.xyz - origin, points - origin
    even = np.full((1, len(points)), 1 / len(points))
    within = _weighted_gammas(model, points, points, even, job.part(0, 0.6)).mean()
    to_domain = _weighted_gammas(model, xyz, points, even, job.part(0.6, 0.8))[0]
    if len(samples) <= MOST_KRIGED:
        weights = {**weights, "kriging": _kriging_weights(model, xyz, origin, to_domain, job)}
    between = _weighted_gammas(model, xyz, xyz, np.array([*weights.values()]), job.part(0.8, 1))
    return [
        error_row(
            name,
            method,
            len(samples),
            float(own @ samples.values),
            float(own @ (2 * to_domain - sums + model.nugget * own) - within),
        )
        for (method, own), sums in zip(weights.items(), between)
    ]


def domain_estimation_variances(
    samples: Samples,
    grid: Grid,
    model: Models,
    domains: Blocks | None = None,
    weights: Array | None = None,
    job: Job = UNWATCHED,
) -> Table:
    """Give the error of the mean grade of a whole deposit, or of each of its domains.

    The weights are equal, by polygons of influence, given, and by kriging the domain as one block
    (up to 6,000 samples). A domain uses its samples in its blocks, and those outside that are
    nearest to some part of it. The domain's shape is taken as known.

    Args:
        samples: the values and their places.
        grid: its active blocks are the deposit.
        model: a model, a fit or a model's text; or one for each domain, by name.
        domains: a grid of domains, each estimated from its own samples.
        weights: one for each sample, scaled to add up to 1 in each domain. Every sample is then
            used.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Table` with a row for each domain and weighting, as `estimation_variances` gives.

    Source: Alfaro (2007), chapter IV.
    """
    require_weights(samples, weights)
    samples, notes = for_grid(replace(samples, domains=None) if domains is None else samples, grid)
    targets, _ = targets_of_grid(grid, [1], domains, None)
    each, said = samples_by_domain(samples, targets)
    notes += said
    for own in each:
        model_of(model, own.name).require_dimensions(samples.dimensions)
        if len(own.distinct) > MAX_SAMPLES:
            raise LimitError(
                "{count:,} samples would weigh on one domain, and the limit is {limit:,}. Use "
                "longer composites.",
                count=len(own.distinct),
                limit=MAX_SAMPLES,
            )
    largest = min(max(len(own.distinct) for own in each), MOST_KRIGED)
    job.need_memory(8 * largest**2, FEWER_THREADS, 48 * _PAIRS_AT_ONCE)
    rows: list[dict[str, object]] = []
    for done, own in enumerate(each):
        known, blocks = own.distinct, targets.places[own.targets]
        notes += in_domain(own.name, Kriging.sill_notes(model_of(model, own.name), known))
        points = _filling(grid, blocks, len(known))
        finder = Finder(known.coordinates, Neighbourhood(EVERYWHERE, max_samples=1))
        areas = np.bincount(finder.find(points).rows[:, 0], minlength=len(known)) / len(points)
        used, given = (areas > 0) | np.isin(grid.locate(known.coordinates), blocks), {}
        if weights is not None:
            given[GIVEN], scaling = shares_of(own.given, weights[own.rows])
            used[:], notes = True, notes + in_domain(own.name, scaling)
        if used.sum() > MOST_KRIGED:
            crowded = note(
                "There is no row for kriging, which takes up to {limit:,} samples in one system.",
                limit=MOST_KRIGED,
            )
            notes += in_domain(own.name, (crowded,))
        rows += _errors(
            own.name or "all",
            known.subset(used),
            points,
            {"equal": np.full(used.sum(), 1 / used.sum()), "polygons": areas[used], **given},
            model_of(model, own.name),
            job.step(done, len(each)),
        )
    caution = note(
        "These errors are of the mean grade within the blocks as they are. They leave out any "
        "doubt in the domain's shape, and they depend on the model's sill."
    )
    return replace(table_of_rows("estimation variance", rows), notes=(*notes, caution))
