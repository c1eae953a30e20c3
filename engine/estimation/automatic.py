"""The model that kriging uses when none is given."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, UnstableError, note, warning
from ..samples.declustering import decluster_by_cells
from ..samples.points import Samples, merge_coincident
from ..samples.spacing import drill_spacing
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..variogram.fitting import Fit, fit_to_samples
from .crossvalidation import cross_validate
from .kriging import Kriging

_FEWEST_TO_FIT = 30
_MOST_TO_VALIDATE = 100_000


def _validation_error(samples: Samples, fit: Fit, job: Job) -> float:
    leave_out = "hole" if samples.holes is not None and len(set(samples.holes)) >= 10 else "sample"
    try:
        return cross_validate(
            samples, Kriging(fit.model), Neighbourhood(EVERYWHERE), leave_out, job=job
        ).statistics()["rmse"]
    except (UnstableError, InputError):
        return math.inf


def fit_for_kriging(samples: Samples, job: Job = UNWATCHED) -> Fit:
    """Fit the variogram, and for grades the pairwise relative one too; cross-validation decides.

    Where rich zones are drilled closer, their variance swells the variogram's short lags, and can
    hide all its structure. The relative variogram is free of that, but noisy in barren ground.
    """
    samples = replace(samples, domains=None, secondary=None, weights=None)
    plain = fit_to_samples(samples, job=job.part(0, 0.4))
    if samples.values.min() < 0 or len(np.unique(samples.values)) < _FEWEST_TO_FIT:
        return plain
    relative = fit_to_samples(samples, measure="pairwise relative", job=job.part(0.4, 0.8))
    tested = merge_coincident(samples)[0]
    tested = tested.subset(np.arange(min(len(tested), _MOST_TO_VALIDATE)))
    tested = replace(
        tested, weights=decluster_by_cells(tested, [4 * drill_spacing(tested) or 1.0]).weights
    )
    errors = [
        _validation_error(tested, fit, job.part(0.8, 1).step(done, 2))
        for done, fit in enumerate((plain, relative))
    ]
    chosen = relative if errors[1] < errors[0] else plain
    why = note(
        "In cross-validation, the model of the variogram errs by {plain:.4g} and that of the "
        "pairwise relative variogram by {relative:.4g}. The better is used.",
        plain=errors[0],
        relative=errors[1],
    )
    return replace(chosen, notes=(*chosen.notes, why))


def fit_to_domains(samples: Samples, job: Job = UNWATCHED) -> dict[str, Fit]:
    """A fit for each domain. One with too few samples borrows that of all domains together."""
    domains = samples.by_domain()
    fits, pooled = {}, None
    for done, (name, rows) in enumerate(domains.items()):
        own, step = samples.subset(rows), job.step(done, len(domains))
        if len(domains) == 1 or (len(own) >= _FEWEST_TO_FIT and own.variance > 0):
            fits[name] = fit_for_kriging(own, step)
            continue
        if pooled is None:
            residuals = samples.values.copy()
            for others in domains.values():
                residuals[others] -= samples.values[others].mean()
            pooled = fit_to_samples(replace(samples, values=residuals), job=step)
        borrowed = warning(
            "With {count} samples, no variogram can be fitted, so that of all domains together is "
            "used: {model}",
            count=len(own),
            model=str(pooled.model),
        )
        fits[name] = replace(pooled, notes=(borrowed,))
    return fits
