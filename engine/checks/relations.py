"""Whether joint realizations keep the relations of the samples' grades."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

import numpy as np

from ..gaussian.joint.assays import Assays
from ..gaussian.joint.drawing import JointDomain
from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError
from ..runtime.seeds import random_stream
from ..samples.correlations import pair_correlations, weighted_ranks
from ..samples.points import Samples
from ..variogram.curves import Curve
from ..variogram.directions import Direction, choose_lags
from ..variogram.experimental import experimental_variogram

CHECKED, _MOST_POINTS = 3, 2500
Pair = tuple[int, int]


@dataclass(frozen=True, eq=False)
class Relations:
    """`points` are simulated grades, as (realization, point, grade).

    By pair of grades, `ranks` has the count of samples, their rank correlation and that of the
    points. `sampled` and `simulated` are the direct and cross variograms, which name their grades.
    """

    assays: Assays
    points: Array
    ranks: dict[Pair, tuple[int, float, float]]
    sampled: list[Curve]
    simulated: list[Curve]


def _points(domain: JointDomain, first: int, job: Job) -> tuple[Array, Array]:
    """Some block centres and their grades. Blocks' means would scatter less than samples do."""
    grid = domain.grid
    chosen = random_stream(0, "relations").permutation(np.flatnonzero(grid.active))[:_MOST_POINTS]
    levels, rows, columns = np.unravel_index(chosen, grid.shape)
    points = np.empty((CHECKED, len(chosen), len(domain.missing.assays.names)))
    for member, level, values in domain.at_centres().bands(first, CHECKED, job):
        here = levels == level
        points[member, here] = values[:, rows[here], columns[here]].T
    return grid.centres(chosen)[:, : grid.dimensions], points


def _scores(assays: Assays, grades: Array) -> Array:
    """Through the samples' normal scores, so that no rich assay rules a variogram."""
    from scipy.special import ndtri

    scores = np.empty(grades.shape)
    for grade, known in enumerate(assays.is_known.T):
        values, weights = assays.grades[known, grade], assays.weights[known]
        shares = np.unique(weighted_ranks(values, weights)) / weights.sum()
        scores[..., grade] = np.interp(grades[..., grade], np.unique(values), ndtri(shares))
    return np.where(np.isnan(grades), np.nan, scores)


def _cross_variogram(
    coordinates: Array, scores: Array, weights: Array | None, direction: Direction, job: Job
) -> Curve | None:
    """Of the two columns of `scores`. It is None if no lag has a pair."""
    rows = np.flatnonzero(~np.isnan(scores).any(axis=1))
    rows = random_stream(0, "relations").permutation(rows)[:_MOST_POINTS]
    samples = Samples(
        coordinates[rows],
        scores[rows, 0],
        weights=None if weights is None else weights[rows],
        secondary=scores[rows, 1],
    )
    try:
        return experimental_variogram(samples, [direction], "cross variogram", job=job).curves[0]
    except InputError:
        return None


def check_relations(domain: JointDomain, first: int, most: int, job: Job) -> Relations:
    """On a few realizations from `first`. Only the first `most` grades get variograms."""
    centres, points = _points(domain, first, job.part(0, 0.5))
    assays, pooled = domain.missing.assays, points.reshape(-1, points.shape[2])
    places, grades, names = assays.places, assays.grades, assays.names
    sets: list[tuple[Array, Array, Array | None]] = [
        (places.coordinates, _scores(assays, grades), assays.weights),
        *((centres, own, None) for own in _scores(assays, points)),
    ]
    # In plan, as holes and blocks have their pairs in very different directions.
    direction = Direction(horizontal=places.dimensions == 3)
    has_lags = len(places) > 1 and places.dimensions == domain.grid.dimensions
    direction = choose_lags(places, [direction])[0][0] if has_lags else direction
    pairs = list(combinations_with_replacement(range(len(names)), 2))
    found, quiet = Relations(assays, points, {}, [], []), replace(job, on_progress=None)
    for done, (one, other) in enumerate(pairs):
        job.part(0.5, 1).advance(done / len(pairs))
        if one != other:
            count, _, rank = pair_correlations(grades[:, one], grades[:, other], assays.weights)
            simulated = pair_correlations(pooled[:, one], pooled[:, other])[2]
            found.ranks[one, other] = count, rank, simulated
        if has_lags and other < most:
            for place, (xyz, scores, weights) in enumerate(sets):
                curve = _cross_variogram(xyz, scores[:, [one, other]], weights, direction, quiet)
                if curve is not None:
                    named = replace(curve, field=names[one], second_field=names[other])
                    (found.simulated if place else found.sampled).append(named)
    return found
