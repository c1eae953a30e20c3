"""A fit for each domain, where some domains are too small for one of their own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from ..runtime.job import Job
from ..runtime.messages import warning
from ..samples.points import Samples
from .fitting import FEWEST_TO_FIT, Fit


def fit_or_borrow(
    domains: Mapping[str, Samples],
    fit_own: Callable[[Samples, Job], Fit],
    fit_pooled: Callable[[Job], Fit],
    job: Job,
    settled: Mapping[str, Fit] | None = None,
) -> dict[str, Fit]:
    """The domains in `settled` keep that fit."""
    fits, pooled = {}, None
    for done, (name, own) in enumerate(domains.items()):
        step = job.step(done, len(domains))
        if settled and name in settled:
            fits[name] = settled[name]
            continue
        if len(domains) == 1 or (len(own) >= FEWEST_TO_FIT and own.values.max() > own.values.min()):
            fits[name] = fit_own(own, step)
            continue
        pooled = pooled or fit_pooled(step)
        borrowed = warning(
            "With {count} samples, no variogram can be fitted, so that of all domains together is "
            "used: {model}",
            count=len(own),
            model=str(pooled.model),
        )
        fits[name] = replace(pooled, notes=(borrowed,))
    return fits
