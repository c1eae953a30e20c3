"""A fit by likelihood, with the experimental variograms that show it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, note, warning
from ..samples.influence import declustered
from ..samples.normalscores import normal_scores
from ..samples.points import Samples, merge_coincident
from ..samples.statistics import group_means
from ..text.numbers import significant
from .curves import Curve
from .directions import fan
from .experimental import experimental_variogram
from .fitting import FEWEST_TO_FIT, Fit, compare_model, nugget_caution
from .likeliest import likeliest_model
from .model import Model

_FEWEST_PLACES = 5


def as_one_domain(samples: Samples) -> Samples:
    """At distinct places, and declustered unless they have weights."""
    return declustered(merge_coincident(replace(samples, domains=None, secondary=None))[0])[0]


def rank_scores(samples: Samples) -> Samples:
    """Normal scores in which equal values stay equal, so that breaking ties adds no structure."""
    places = np.unique(samples.values, return_inverse=True)[1]
    apart = normal_scores(replace(samples, values=np.argsort(np.argsort(places, kind="stable"))))[0]
    return replace(samples, values=group_means(places, apart, None)[places])


def usual_curves(samples: Samples, job: Job = UNWATCHED) -> tuple[Curve, ...]:
    """A fan of directions, with lags chosen from the data; or none if no lag has a pair."""
    try:
        samples = replace(samples, domains=None, secondary=None, weights=None)
        directions = fan(samples.dimensions, samples.holes is not None)
        return tuple(experimental_variogram(samples, directions, job=job).curves)
    except InputError:
        return ()


def shown_over(curves: Sequence[Curve], model: Model) -> Fit:
    """A model beside the curves, of which a small or constant domain may have none."""
    has_level = any(curve.gamma.any() for curve in curves)
    return compare_model(curves, model) if has_level else Fit(model, float("nan"), ())


def announced(fit: Fit, count: int) -> Fit:
    """With what a geologist should be told of a model fitted to `count` samples."""
    few = warning(
        "With {count} samples the model is little more than a guess. Give a model of your own.",
        count=count,
    )
    said = [note("Fitted model: {model}", model=str(fit.model)), *nugget_caution(fit.model)]
    return replace(fit, notes=(*said, *[few] * (count < FEWEST_TO_FIT)))


def fit_by_likelihood(
    samples: Samples,
    shapes: Sequence[str] = (),
    nugget: float | None = None,
    sill: float | None = None,
    turned: bool = True,
    curves: Sequence[Curve] | None = None,
    job: Job = UNWATCHED,
) -> Fit:
    """Fit the model under which the samples' normal scores are likeliest.

    It needs no lags or directions, and as it goes by ranks, no extreme assay can rule it.

    Args:
        samples: taken as one domain, and declustered unless they have weights.
        shapes: the nested structures; with none, one or two exponential ones.
        nugget: in the values' unit squared; None fits it.
        sill: the total, in the values' unit squared; None takes their variance.
        turned: whether ranges may differ in plan, and the axes dip.
        curves: experimental variograms to compare the model with; None measures a fan.
        job: hears the progress, and can cancel.

    Returns:
        The `Fit`, whose structures share one anisotropy.

    Source: restricted likelihood by Vecchia's approximation.
    """
    samples = as_one_domain(samples)
    if len(samples) < _FEWEST_PLACES or np.ptp(samples.values) == 0:
        raise InputError(
            "No model was given, and none can be fitted. {cause} Or type a model.",
            cause=note(
                "All the values are equal, so there is no variogram to fit. Check the field."
            )
            if len(samples) >= _FEWEST_PLACES
            else note("A fit needs samples at {count} places or more.", count=_FEWEST_PLACES),
        )
    sill = significant(samples.values.var()) if sill is None else sill
    model = likeliest_model(rank_scores(samples), sill, shapes, nugget, turned, job.part(0, 0.8))
    curves = usual_curves(samples, job.part(0.8, 1)) if curves is None else curves
    return announced(shown_over(curves, model), len(samples))
