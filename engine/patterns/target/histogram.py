"""The histogram that realizations aim for, and the pull that keeps them on it.

Values fall in bins: categories, or ranges of grade. A simulator tallies what it has drawn, and
each bin then costs more or less by how far the tally is from the target.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ...runtime.messages import InputError, Notes, note
from ..images.image import Image

# Finer in the upper tail, which holds most of a skewed grade's variance.
_EDGES = (0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.87, 0.92, 0.96, 0.98, 0.99, 0.997)
_MEAN_FIRST, _MEAN_FIRST_WITH_DRIFT = 4.0, 8.0


class Pull(NamedTuple):
    """`bins` has the bin of each cell of the image. A bin's cost is `coupling` times the excess.

    `scores` are the bins' mean grades in standard deviations; categories have none.
    """

    bins: Array
    target: Array
    coupling: Array
    scores: Array


def strength_of(pull: float) -> float:
    """From the user's 0 to 1 to a factor that is 1 at the usual 0.5."""
    if not 0 <= pull <= 0.99:
        raise InputError("The pull to the target histogram must be from 0 to 0.99.")
    return pull / (1 - pull)


def pulled(pull: float) -> Notes:
    said = note(
        "Every realization is pulled to the target histogram. So their spread shows where the "
        "values lie, and understates how uncertain the grid's overall mean or proportions are."
    )
    return (said,) if pull else ()


def _tilted(shares: Array, powers: Array, wanted: Array) -> Array:
    """The shares nearest to these, in relative entropy, that have the wanted moments."""
    from scipy.optimize import minimize
    from scipy.special import logsumexp, softmax

    logs, gaps = np.log(np.maximum(shares, 1e-300)), powers - wanted
    # The penalty keeps the answer finite where no histogram has both moments. The mean comes first.
    penalty = np.array([1e-5, 1e-2])

    def dual(tilt: Array) -> tuple[float, Array]:
        tilted = logs + gaps @ tilt
        return logsumexp(tilted) + penalty @ tilt**2, softmax(tilted) @ gaps + 2 * penalty * tilt

    return softmax(logs + gaps @ minimize(dual, np.zeros(2), jac=True, method="BFGS").x)


def _filled(scores: Array, is_known: Array) -> Array:
    return np.interp(np.arange(len(scores)), np.flatnonzero(is_known), scores[is_known])


def pull_on_grades(
    image: Image, mean: float, variance: float, strength: float, has_drift: bool = False
) -> Pull:
    """Toward the image's histogram, reweighted to this mean and variance."""
    filled = image.filled.astype(float)
    edges = np.unique(np.quantile(filled, _EDGES))
    # A value that many cells share, such as 0, has a bin of its own.
    edges = np.unique([*edges, np.nextafter(edges[0], np.inf)])
    bins = np.searchsorted(edges, np.nan_to_num(image.values).ravel(), "right").astype(np.uint8)
    own, scores = bins[~np.isnan(image.values).ravel()], (filled - mean) / variance**0.5
    counts = np.bincount(own, minlength=len(edges) + 1)
    powers = np.column_stack(
        [np.bincount(own, scores**n, len(counts)) / np.maximum(counts, 1) for n in (1, 2)]
    )
    target = _tilted(counts / counts.sum(), powers, np.array([0.0, 1.0]))
    # The excess is measured in standard errors of the mean and the variance, and of each share.
    centred = powers - target @ powers
    moments = centred @ np.linalg.pinv(centred.T * target @ centred, 1e-6) @ centred.T
    coupling = moments + np.diag(0.1 / np.maximum(target, 0.05))
    # Where variance is hard to reach, as under a smooth drift, the mean must not be traded for it.
    first = _MEAN_FIRST_WITH_DRIFT if has_drift else _MEAN_FIRST
    coupling += first * np.outer(centred[:, 0], centred[:, 0])
    return Pull(bins, target, strength * coupling, _filled(powers[:, 0], counts > 0))


def pull_on_categories(image: Image, target: Array, strength: float) -> Pull:
    bins = np.nan_to_num(image.values).ravel().astype(np.uint8)
    return Pull(bins, target, strength * np.diag(1 / np.maximum(target, 0.05)), np.empty(0))


@kernel
def set_costs(pull: Pull, tally: Array, calm: float, costs: Array) -> None:
    """`calm` cells are imagined on target, so that the first few drawn don't pull hard."""
    total = 0.0
    for own in range(len(tally)):
        total += tally[own]
        costs[own] = 0.0
    for other in range(len(tally)):
        excess = (tally[other] - total * pull.target[other]) / (total + calm)
        for own in range(len(tally)):
            costs[own] += pull.coupling[other, own] * excess


@kernel
def limit_costs(pull: Pull, slope: float, costs: Array) -> None:
    """Keep the costs of two bins within `slope` times their difference, so that no pull pays for
    a pattern that plainly doesn't fit. The first of the grades' bins keeps its cost.
    """
    before = costs[0]
    for own in range(len(pull.target)):
        if len(pull.scores) == 0:
            costs[own] = max(min(costs[own], slope / 2), -slope / 2)
        elif own:
            most = slope * (pull.scores[own] - pull.scores[own - 1])
            rise, before = costs[own] - before, costs[own]
            costs[own] = costs[own - 1] + max(min(rise, most), -most)
