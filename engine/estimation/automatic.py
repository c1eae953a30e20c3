"""The model that kriging uses when none is given."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Note, UnstableError, note
from ..samples.points import Samples
from ..variogram.borrowing import fit_or_borrow
from ..variogram.curves import Curve
from ..variogram.fitting import FEWEST_TO_FIT, Fit, fit_to_samples
from ..variogram.fromsamples import announced, as_one_domain, fit_by_likelihood, shown_over
from ..variogram.likeliest import likeliest_model
from ..variogram.model import Model
from .hiddenholes import HiddenHoles
from .kriging import Kriging


def without_extremes(values: Array) -> Array:
    """The top and bottom 1%, and at least the two end values, drawn in to the next ones."""
    ordered, count = np.sort(values), 1 + len(values) // 100
    tamed = np.clip(values, ordered[count], ordered[-1 - count])
    return tamed if np.ptp(tamed) else values


def _is_sound(model: Model) -> bool:
    """Whether a geologist would accept it unseen: it has a nugget, and every range ends."""
    lengths = [length for _, axes in model.structured for length in axes.lengths]
    return 0 < model.nugget < model.sill and bool(np.isfinite(lengths).all())


def _rivals(tamed: Samples, sill: float, job: Job) -> Iterator[tuple[Note, Model]]:
    """Normal scores give barren ground as much say as ore, so these go by the values themselves.

    Where rich zones are drilled closer, their variance swells a variogram's short lags. The
    pairwise relative variogram is free of that. Such drilling also exaggerates anisotropy in plan,
    so that rival has none.
    """
    yield note("the likelihood of the values"), likeliest_model(tamed, sill, job=job.step(0, 2))
    is_relative = tamed.values.min() >= 0 and len(np.unique(tamed.values)) >= FEWEST_TO_FIT
    measure, source = (
        ("pairwise relative", note("the pairwise relative variogram"))
        if is_relative
        else ("variogram", note("the experimental variogram"))
    )
    with suppress(InputError):
        variance, shapes = float(tamed.values.var()), ("spherical", "spherical")
        model = fit_to_samples(tamed, variance, measure, job.step(1, 2), False, shapes).model
        if _is_sound(model):
            yield source, model.scaled(sill / model.sill)


def _losses(hidden: HiddenHoles, model: Model, job: Job) -> Array | None:
    try:
        estimate = hidden.estimate(Kriging(model), job=job).estimate
    except UnstableError:
        return None
    return (estimate - hidden.samples.values[hidden.rows]) ** 2


def fit_for_kriging(
    samples: Samples, job: Job = UNWATCHED, *, curves: Sequence[Curve] | None = None
) -> Fit:
    """Fit a few models, and choose the one that predicts hidden holes best.

    The fit by likelihood of the normal scores is the steadiest, so a rival must beat it by more
    than the standard error of its gain. Errors are measured with the highest and lowest 1% of
    the values drawn in, so that no extreme assay decides.

    Args:
        samples: taken as one domain, and declustered unless they have weights.
        job: hears the progress, and can cancel.
        curves: experimental variograms to compare the model with; None measures a fan.

    Returns:
        The `Fit`. Its sill is the samples' variance, and its last note says why it won.
    """
    samples = as_one_domain(samples)
    fit = fit_by_likelihood(samples, curves=curves, job=job.part(0, 0.3))
    if len(samples) < FEWEST_TO_FIT:
        return fit
    tamed = replace(samples, values=without_extremes(samples.values))
    hidden, rivals = HiddenHoles.of(tamed), _rivals(tamed, fit.model.sill, job.part(0.3, 0.8))
    candidates = [(note("the likelihood of the normal scores"), fit.model), *rivals]
    losses = [
        _losses(hidden, model, job.part(0.8, 1).step(done, len(candidates)))
        for done, (_, model) in enumerate(candidates)
    ]
    if (usual := losses[0]) is None:
        return fit
    gains = [(0.0, 0.0) if own is None else hidden.gain(own, usual) for own in losses]
    best = int(np.argmax([gain - error for gain, error in gains]))
    what = note("hidden holes") if hidden.is_by_hole else note("hidden samples")
    source, model = candidates[best]
    if best == 0:
        why = note(
            "The model comes from {source}, because no other fit predicted {what} clearly better.",
            source=source,
            what=what,
        )
    else:
        why = note(
            "The model comes from {source}, because it predicted {what} {gain:.1%} better than "
            "the usual fit.",
            source=source,
            what=what,
            gain=1 - (1 - gains[best][0] / hidden.mean(usual)) ** 0.5,
        )
    fit = announced(shown_over(fit.curves, model), len(samples))
    return replace(fit, notes=(*fit.notes, why))


def fit_to_domains(
    samples: Samples,
    job: Job = UNWATCHED,
    fit_one: Callable[[Samples, Job], Fit] = fit_for_kriging,
    settled: Mapping[str, Fit] | None = None,
) -> dict[str, Fit]:
    """A fit for each domain. One with too few samples borrows that of all domains together."""
    domains = samples.by_domain()

    def fit_residuals(step: Job) -> Fit:
        residuals = samples.values.copy()
        for rows in domains.values():
            residuals[rows] -= samples.values[rows].mean()
        return fit_one(replace(samples, values=residuals), step)

    each = {name: samples.subset(rows) for name, rows in domains.items()}
    return fit_or_borrow(each, fit_one, fit_residuals, job, settled)
