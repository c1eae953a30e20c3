"""Whether pairs of normal scores are bi-Gaussian, as Gaussian simulation assumes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..samples.points import Samples
from ..tables.table import Table
from ..variogram.directions import Direction, choose_lags
from ..variogram.experimental import experimental_variogram
from .scores import scores_of

QUARTILES = (0.25, 0.5, 0.75)
ELLIPSE = -2 * math.log(0.5)  # the squared radius that holds half of a bi-Gaussian cloud
_FEWEST_SAMPLES, _FEWEST_PAIRS, _MOST_TAILS = 50, 30, 3000


class Cloud(NamedTuple):
    """The scores of pairs about one lag apart."""

    distance: float
    tails: Array
    heads: Array
    weights: Array

    @property
    def correlation(self) -> float:
        """From the variogram, for scores of variance 1."""
        gamma = np.average((self.tails - self.heads) ** 2, weights=self.weights) / 2
        return float(np.clip(1 - gamma, -0.999, 0.999))

    @property
    def inside(self) -> float:
        """The share within the ellipse that would hold half."""
        a, b, rho = self.tails, self.heads, self.correlation
        return float(
            np.average(
                (a * a - 2 * rho * a * b + b * b) / (1 - rho**2) <= ELLIPSE, weights=self.weights
            )
        )


class Check(NamedTuple):
    name: Note
    departure: float
    tolerance: float

    @property
    def passes(self) -> bool:
        return self.departure <= self.tolerance


@dataclass(frozen=True, eq=False)
class BiGaussian:
    """`table` has a row for each lag. Those `judged` are the short ones, where a fault shows."""

    table: Table
    clouds: tuple[Cloud, ...]
    checks: tuple[Check, ...]
    notes: Notes

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks)

    @property
    def verdict(self) -> Note:
        if self.passes:
            return note(
                "The scores pass all three checks: nothing here speaks against Gaussian simulation."
            )
        return warning(
            "The scores fail {count} of the three checks. Gaussian simulation may misjudge how "
            "high and low grades connect: split the samples into domains, or simulate indicators.",
            count=sum(not check.passes for check in self.checks),
        )


def implied_indicator_variogram(correlation: Array, share: float) -> Array:
    """Of the indicator of the lowest `share`, for bi-Gaussian pairs: twice Owen's T."""
    from scipy.special import ndtri, owens_t

    rho = np.clip(correlation, -0.999999, 1)
    return np.asarray(2 * owens_t(ndtri(share), np.sqrt((1 - rho) / (1 + rho))))


def _cloud(scores: Samples, lag: float, place: int, job: Job) -> Cloud:
    """From an even choice of the samples, to every sample in the lag's bin."""
    from scipy.spatial import cKDTree

    tree, points = cKDTree(scores.coordinates), scores.coordinates
    weights = np.ones(len(scores)) if scores.weights is None else scores.weights
    pairs = []
    for tail in range(0, len(scores), 1 + len(scores) // _MOST_TAILS):
        job.check()
        near = np.sort(np.array(tree.query_ball_point(points[tail], (place + 0.5) * lag), np.int64))
        heads = near[
            np.linalg.norm(points[near] - points[tail], axis=1) > max(place - 0.5, 0) * lag
        ]
        kept = heads[:: 1 + len(heads) // 50]
        pairs.append(
            [np.full(len(kept), tail), kept, np.full(len(kept), len(heads) / max(len(kept), 1))]
        )
    first, second, stands_for = np.concatenate(pairs, axis=1)
    tails, heads = first.astype(np.int64), second.astype(np.int64)
    distance = np.linalg.norm(points[tails] - points[heads], axis=1).sum() / max(len(tails), 1)
    return Cloud(
        float(distance),
        scores.values[tails],
        scores.values[heads],
        weights[tails] * weights[heads] * stands_for + 1e-12,
    )


def check_bigaussian(
    samples: Samples, lag: float | None = None, lags: int | None = None, job: Job = UNWATCHED
) -> BiGaussian:
    """Check whether the samples' normal scores are bi-Gaussian, as simulation assumes.

    Lagged scatter plots, indicator variograms, and the root of the variogram over the madogram.

    A check's tolerance is what matters in practice, or else what chance does with so few samples.

    Args:
        samples: the values and their places.
        lag: in the coordinates' unit; None chooses it from the data.
        lags: how many; None chooses.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `BiGaussian`: the three checks, and their `verdict`.

    Source: Zúñiga (2009).
    """
    from scipy.special import ndtri

    transformed = scores_of(samples)
    scores = transformed.as_samples()
    if len(scores) < _FEWEST_SAMPLES or np.ptp(samples.values) == 0:
        raise InputError(
            "The checks need {least} samples or more, with grades that differ. Check the field, "
            "or give more samples.",
            least=_FEWEST_SAMPLES,
        )
    directions, notes = choose_lags(scores, [Direction(lag=lag, lags=lags)])
    measures = [
        ("variogram", None),
        ("madogram", None),
        *(("indicator", float(ndtri(q))) for q in QUARTILES),
    ]
    variogram, madogram, *indicators = (
        experimental_variogram(
            scores, directions, *measure, job=job.part(0, 0.9).step(done, 5)
        ).curves[0]
        for done, measure in enumerate(measures)
    )
    usable = np.flatnonzero(variogram.pairs >= _FEWEST_PAIRS)
    if len(usable) == 0:
        raise InputError("No lag has {least} pairs. Use longer lags.", least=_FEWEST_PAIRS)
    if variogram.gamma[usable[0]] > 0.85:  # unrelated scores would pass every check
        raise InputError(
            "The scores are hardly correlated even at the shortest lag, so the checks can tell "
            "nothing. Use a shorter lag."
        )
    judged = usable[: np.clip((variogram.gamma[usable] < 0.7).sum(), 2, 5)]
    ratio = np.sqrt(variogram.gamma) / madogram.gamma
    columns = {
        "distance": variogram.distance,
        "pairs": variogram.pairs,
        "judged": np.isin(np.arange(len(ratio)), judged).astype(np.int64),
        "variogram": variogram.gamma,
        "madogram": madogram.gamma,
        "ratio": ratio,
    }
    weights, gaps = np.sqrt(variogram.pairs[judged]), []
    for share, curve in zip(QUARTILES, indicators):
        implied = implied_indicator_variogram(1 - variogram.gamma, share)
        columns[f"indicator_p{100 * share:.0f}"], columns[f"implied_p{100 * share:.0f}"] = (
            curve.gamma,
            implied,
        )
        gaps.append(abs(np.average(curve.gamma[judged] / implied[judged], weights=weights) - 1))
    step = directions[0].lag or 1.0
    places = np.ceil(variogram.distance[judged[:3]] / step - 0.5 - 1e-9).astype(int).tolist()
    clouds = tuple(
        cloud for place in places if len((cloud := _cloud(scores, step, place, job)).tails)
    )
    inside = np.average(
        [cloud.inside for cloud in clouds],
        weights=[math.sqrt(len(cloud.tails)) for cloud in clouds],
    )
    mass = np.ones(len(scores)) if scores.weights is None else scores.weights
    chance = 1 / math.sqrt(min(mass.sum() ** 2 / (mass**2).sum(), variogram.pairs[judged].sum()))
    checks = (
        Check(note("Lagged scatter plots"), abs(float(inside) - 0.5), max(0.05, 1.5 * chance)),
        Check(note("Indicator variograms"), float(max(gaps)), max(0.15, 4 * chance)),
        Check(
            note("Variogram and madogram"),
            abs(float(np.average(ratio[judged], weights=weights)) / math.sqrt(math.pi) - 1),
            max(0.05, chance),
        ),
    )
    tied = np.unique(samples.values, return_counts=True)[1].max() / len(samples)
    if tied > 0.1:
        notes += (
            warning(
                "{share:.0%} of the samples have one grade. Their scores come from breaking ties, "
                "so the checks say little about them.",
                share=tied,
            ),
        )
    shift = float(np.average(clouds[0].tails, weights=clouds[0].weights))
    if abs(shift) > 0.5:
        notes += (
            warning(
                "The closest pairs have a mean score of {mean:.2f}, not 0: rich or lean zones "
                "were sampled closer. That alone can fail the scatter plots and the indicators; "
                "the madogram's check suffers least.",
                mean=shift,
            ),
        )
    result = BiGaussian(
        Table("bi-Gaussian checks", columns), clouds, checks, transformed.notes + notes
    )
    return replace(result, notes=(*result.notes, result.verdict))
