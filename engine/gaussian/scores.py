"""What comes before any Gaussian method: declustering, normal scores, and their model."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Optional

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Notes, warning
from ..samples.influence import declustered_grades
from ..samples.normalscores import ScoreTable, normal_scores
from ..samples.points import Samples, merge_coincident
from ..tables.units import GRADE_FRACTIONS
from ..text.numbers import significant
from ..variogram.borrowing import fit_or_borrow
from ..variogram.fitting import Fit
from ..variogram.fromsamples import fit_by_likelihood
from ..variogram.likeliest import USUAL_SHAPES
from ..variogram.model import Model

Tails = tuple[Optional[float], Optional[float]]


@dataclass(frozen=True, eq=False)
class Scores:
    """With no `table`, the samples' values are Gaussian as they are.

    Residuals are what a local mean leaves of the scores.
    """

    samples: Samples
    values: Array
    table: ScoreTable | None
    notes: Notes
    is_residual: bool = False

    @property
    def variance(self) -> float:
        return self.as_samples().variance

    def with_open_tail(self) -> Scores:
        """Grades may pass the richest sample, but not pure metal."""
        if self.table is None:
            return self
        unit = self.samples.unit
        pure = 1 / GRADE_FRACTIONS[unit] if unit in GRADE_FRACTIONS else math.inf
        return replace(self, table=self.table.with_open_tail(pure))

    def as_samples(self) -> Samples:
        return replace(self.samples, values=self.values, unit="")


def require_no_tails(tails: Tails) -> None:
    if tails != (None, None):
        raise InputError(
            "Tails belong to the transform of samples, and there is none here. Leave the lowest "
            "and highest values empty."
        )


def scores_of(samples: Samples, transform: bool = True, tails: Tails = (None, None)) -> Scores:
    """The samples are taken as one domain. With no weights, they are declustered."""
    samples, notes = merge_coincident(replace(samples, domains=None))
    if not transform:
        require_no_tails(tails)
        return Scores(samples, samples.values, None, notes)
    samples, weighed = declustered_grades(samples)
    notes += weighed
    scores, table = normal_scores(samples)
    widened = table.with_tails(*tails)
    if tails != (None, None):
        steps = np.linspace(-8, 8, 16_001)
        before, after = (
            np.average(own.back(steps), weights=np.exp(-(steps**2) / 2)) for own in (table, widened)
        )
        if abs(after - before) > 0.05 * abs(before):
            notes += (
                warning(
                    "The tails move the mean grade from {before:.4g} to {after:.4g}. Set them "
                    "nearer to the data.",
                    before=before,
                    after=after,
                ),
            )
    return Scores(samples, scores, widened, notes)


def fit_scores(domains: Mapping[str, Scores], job: Job) -> dict[str, Fit]:
    """By likelihood, with a sill of 1 for normal scores.

    There are always two structures, so that a long one can carry a trend. A domain with few samples
    borrows the fit of all together.
    """
    each = {name: scores.as_samples() for name, scores in domains.items()}
    are_normal = all(own.table is not None and not own.is_residual for own in domains.values())

    def fit_own(samples: Samples, step: Job) -> Fit:
        sill = 1.0 if are_normal else significant(samples.variance)
        return fit_by_likelihood(samples, USUAL_SHAPES, sill=sill, job=step)

    def fit_pooled(step: Job) -> Fit:
        columns = {
            key: np.concatenate([getattr(part, key) for part in each.values()])
            for key in ("coordinates", "values", "holes", "depths")
            if all(getattr(part, key) is not None for part in each.values())
        }
        return fit_own(Samples(**columns), step)

    return fit_or_borrow(each, fit_own, fit_pooled, job)


def doubts_of_model(scores: Scores, model: Model) -> Notes:
    samples = scores.samples
    if scores.is_residual:
        message = warning(
            "The model's sill is {sill:.4g}, but about the local mean the scores have a variance "
            "of {variance:.3g}. Give the model of those residuals, or leave the model empty.",
            sill=model.sill,
            variance=scores.variance,
        )
        return (message,) * (not 0.8 * model.sill <= scores.variance <= 1.25 * model.sill)
    if scores.table is not None and not 0.8 <= model.sill <= 1.25:
        message = warning(
            "The model's sill is {sill:.4g}, but normal scores have a variance of 1, so the "
            "realizations won't have the samples' histogram. It may be the grades' model: give "
            "that of the scores, or leave the model empty.",
            sill=model.sill,
        )
        return (message,)
    if scores.table is not None and abs(model.sill - 1) > 0.03:
        message = warning(
            "The model's sill is {sill:.4g}, and not the scores' 1. On skewed grades that shifts "
            "the mean and the metal: scale its sills to add up to 1.",
            sill=model.sill,
        )
        return (message,)
    if scores.table is None and np.abs(samples.values).max() > 50 * model.sill**0.5:
        raise InputError(
            "Without the transform, values are Gaussian with a mean of 0 and the model's sill, "
            "{sill:.4g}, but one is {value:.4g}. If they are grades, tick the transform.",
            sill=model.sill,
            value=np.abs(samples.values).max(),
        )
    if (
        scores.table is None
        and len(samples) >= 10
        and abs(samples.mean) > max(model.sill, samples.variance) ** 0.5
    ):
        message = warning(
            "Without the transform, values are taken as Gaussian with a mean of 0, but theirs is "
            "{mean:.4g}. If they are grades, tick the transform.",
            mean=samples.mean,
        )
        return (message,)
    return ()
