"""How well hidden holes are predicted and covered, beside estimators that need no model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..estimation.hiddenholes import HiddenHoles
from ..estimation.inversedistance import InverseDistance, NearestNeighbour
from ..estimation.kriging import SIMPLE, Kriging
from ..gaussian.scores import scores_of
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, warning
from ..samples.influence import declustered
from ..samples.points import Samples
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..variogram.givenmodels import GivenModels, as_models
from ..variogram.model import model_of

_HALF_OF_90 = 1.6449  # standard deviations either side of the mean that hold 90%
_FEWEST = 10


@dataclass(frozen=True)
class Prediction:
    """Declustered figures of `count` hidden samples, in the values' unit.

    `errors` are root mean squares and `biases` mean errors: of kriging, of inverse distance
    squared, and of the nearest sample, in that order. `spread` is the error of taking each domain's
    mean. `coverage` is the share inside the 90% interval of the scores' model, if it was given.
    """

    count: int
    errors: tuple[float, ...]
    biases: tuple[float, ...]
    spread: float
    coverage: float
    notes: Notes


def _is_covered(hidden: HiddenHoles, kriging: Kriging, job: Job) -> float:
    scores = scores_of(hidden.samples).values
    found = hidden.estimate(kriging, values=scores, job=job)
    deviations = np.sqrt(np.maximum(np.nan_to_num(np.asarray(found.variance), nan=1), 0))
    return hidden.mean(np.abs(found.estimate - scores[hidden.rows]) <= _HALF_OF_90 * deviations)


def check_prediction(
    samples: Samples,
    model: GivenModels,
    score_model: GivenModels | None = None,
    job: Job = UNWATCHED,
) -> Prediction:
    """Predict each hole from the other holes of its domain, by kriging and by simpler estimators.

    With fewer than five holes in a domain, each sample is hidden alone. At most 3,000 samples of a
    domain are predicted.

    Args:
        samples: with their holes, and any domains. They are declustered unless they have weights.
        model: the grades' model, or one for each domain. Kriging takes its usual search.
        score_model: that of the normal scores, whose intervals are then checked.
        job: hears the progress, and can cancel.

    Returns:
        The `Prediction`, which warns if kriging loses or the intervals are too narrow.

    Source: cross-validation, as in Deutsch, Szymanski and Deutsch (2014).
    """
    samples = declustered(samples)[0]
    domains, rows, shares, count = samples.by_domain(), [], [], 0
    for done, (name, own) in enumerate(domains.items()):
        part, step = scores_of(samples.subset(own), False).samples, job.step(done, len(domains))
        if len(part) < _FEWEST:
            continue
        hidden = HiddenHoles.of(part)
        plain = Neighbourhood(EVERYWHERE, max_per_hole=6 * hidden.is_by_hole)
        found = (
            hidden.estimate(Kriging(model_of(as_models(model), name)), job=step.step(0, 4)),
            hidden.estimate(InverseDistance(), plain, job=step.step(1, 4)),
            hidden.estimate(NearestNeighbour(), plain, job=step.step(2, 4)),
        )
        truth, covered = part.values[hidden.rows], np.nan
        errors = [*(each.estimate - truth for each in found), part.mean - truth]
        if score_model is not None:
            kriging = Kriging(model_of(as_models(score_model), name), SIMPLE, 0.0)
            covered = _is_covered(hidden, kriging, step.step(3, 4))
        rows.append([*(hidden.mean(e**2) for e in errors), *map(hidden.mean, errors[:3]), covered])
        shares.append(np.asarray(part.weights).sum() + 1e-9)
        count += len(truth)
    if not rows:
        raise InputError("Hiding holes needs a domain of {count} samples or more.", count=_FEWEST)
    means = np.average(rows, axis=0, weights=shares)
    (*roots, spread), coverage = np.sqrt(means[:4]).tolist(), float(means[-1])
    notes = []
    if roots[0] > 1.02 * roots[1]:
        notes.append(
            warning(
                "Kriging predicts hidden holes {loss:.0%} worse than inverse distance. Check the "
                "model, the domains and the highest grades.",
                loss=roots[0] / roots[1] - 1,
            )
        )
    if coverage < 0.8:
        notes.append(
            warning(
                "The simulation's 90% intervals hold only {coverage:.0%} of the samples of hidden "
                "holes, so its bands are too narrow.",
                coverage=coverage,
            )
        )
    return Prediction(
        count, tuple(roots), tuple(means[4:7].tolist()), spread, coverage, tuple(notes)
    )
