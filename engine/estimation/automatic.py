"""The model that kriging uses when none is given."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, UnstableError, note
from ..runtime.terms import term
from ..samples.declustering import decluster_by_cells
from ..samples.points import Samples, merge_coincident
from ..samples.spacing import drill_spacing
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..variogram.borrowing import fit_or_borrow
from ..variogram.fitting import FEWEST_TO_FIT, Fit, fit_to_samples
from ..variogram.model import Model
from .crossvalidation import cross_validate
from .kriging import Kriging

_MOST_TO_VALIDATE = 100_000


def _validation_error(samples: Samples, fit: Fit, job: Job) -> float:
    leave_out = "hole" if samples.holes is not None and len(set(samples.holes)) >= 10 else "sample"
    try:
        return cross_validate(
            samples, Kriging(fit.model), Neighbourhood(EVERYWHERE), leave_out, job=job
        ).statistics()["rmse"]
    except (UnstableError, InputError):
        return math.inf


def is_turned(model: Model) -> bool:
    """Whether a model differs between directions in plan."""
    return any(
        axes.three_lengths[0] != axes.three_lengths[1] or axes.dip or axes.roll
        for _, axes in model.structured
    )


def fit_for_kriging(samples: Samples, job: Job = UNWATCHED) -> Fit:
    """Fit a few models, and let cross-validation choose.

    Where rich zones are drilled closer, their variance swells the variogram's short lags, and can
    hide all its structure. The pairwise relative variogram is free of that, but noisy in barren
    ground, so grades get both. Such drilling also exaggerates anisotropy in plan, so each is fitted
    without it too, and the anisotropy must earn its place.

    Args:
        samples: the values and their places.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Fit`, for `krige`.
    """
    samples = replace(samples, domains=None, secondary=None, weights=None)
    are_grades = samples.values.min() >= 0 and len(np.unique(samples.values)) >= FEWEST_TO_FIT
    fits = []
    for done, measure in enumerate(("variogram", "pairwise relative")[: 1 + are_grades]):
        fits.append(fit_to_samples(samples, measure=measure, job=job.step(done, 3).part(0, 0.7)))
        if is_turned(fits[-1].model):
            fits.append(
                fit_to_samples(
                    samples, measure=measure, job=job.step(done, 3).part(0.7, 1), turned=False
                )
            )
    if len(fits) == 1:
        return fits[0]
    tested = merge_coincident(samples)[0]
    tested = tested.subset(np.arange(min(len(tested), _MOST_TO_VALIDATE)))
    tested = replace(
        tested, weights=decluster_by_cells(tested, [4 * drill_spacing(tested) or 1.0]).weights
    )
    errors = [
        _validation_error(tested, fit, job.step(2, 3).step(done, len(fits)))
        for done, fit in enumerate(fits)
    ]
    # An RMSE from n samples is itself uncertain by about 1 / sqrt(2n). Less is no evidence.
    margin = 1 + (2 * len(tested)) ** -0.5
    best = int(
        np.argmin(
            [error * (margin if is_turned(fit.model) else 1) for error, fit in zip(errors, fits)]
        )
    )
    why = note(
        "Of {count} models, that of the {measure} is used. Its declustered RMSE in "
        "cross-validation is {error:.4g}, of {errors}; anisotropy in plan must gain {margin:.1%}.",
        count=len(fits),
        measure=term(fits[best].curves[0].measure),
        error=errors[best],
        errors=", ".join(f"{error:.4g}" for error in errors),
        margin=margin - 1,
    )
    return replace(fits[best], notes=(*fits[best].notes, why))


def fit_to_domains(samples: Samples, job: Job = UNWATCHED) -> dict[str, Fit]:
    """A fit for each domain. One with too few samples borrows that of all domains together."""
    domains = samples.by_domain()

    def fit_residuals(step: Job) -> Fit:
        residuals = samples.values.copy()
        for rows in domains.values():
            residuals[rows] -= samples.values[rows].mean()
        return fit_to_samples(replace(samples, values=residuals), job=step)

    each = {name: samples.subset(rows) for name, rows in domains.items()}
    return fit_or_borrow(each, fit_for_kriging, fit_residuals, job)
