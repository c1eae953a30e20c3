"""Running any estimator over any targets: domains, the search, the workers and the account."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..samples.points import Samples, in_dimensions
from ..space.blocks import Blocks
from ..space.grid import bounds_of, require_near
from ..space.neighbourhood import Neighbourhood
from ..space.support import POINT
from .cokriging import Cokriging
from .domains import in_domain
from .domainsamples import samples_by_domain
from .domainsettings import ALL_ALIKE, DomainSettings
from .estimator import Estimator
from .localorientation import oriented
from .onedomain import estimate_part, set_up
from .result import Estimate
from .targets import Targets


def estimate_targets(
    samples: Samples,
    targets: Targets,
    estimator: Estimator | Cokriging,
    neighbourhood: Neighbourhood = Neighbourhood(),
    diagnostics: bool = False,
    job: Job = UNWATCHED,
    groups: Array | None = None,
    by_domain: DomainSettings = ALL_ALIKE,
    orientation: Blocks | None = None,
) -> Estimate:
    """Estimate points or blocks anywhere.

    A target skips the samples whose entry in `groups` is its own.

    Args:
        samples: the values and their places.
        targets: `Targets`, or coordinates, samples or a table.
        estimator: `Kriging`, `Cokriging`, `InverseDistance` or `NearestNeighbour`. A model means
            ordinary kriging.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        diagnostics: whether to add each estimate's samples, holes, distance and kriging measures.
        job: hears the progress, sets the threads, and can cancel.
        groups: a number for each sample.
        by_domain: each domain's search, limits, cap and soft boundaries.
        orientation: a grid of local angles, to which the search and the model are turned.

    Returns:
        An `Estimate` with an entry for each target.

    Source: Alfaro (2007).
    """
    samples, notes = in_dimensions(samples, targets.dimensions)
    if len(targets) == 0:
        raise InputError(
            "There are no targets to estimate. Check the input, its filter and its selection."
        )
    if groups is not None and groups.shape != samples.values.shape:
        raise InputError("Every column of the samples must have one entry for each point.")
    by_domain = by_domain.matched(samples)
    if neighbourhood.min_samples > len(samples) and not by_domain.limits:
        raise InputError(
            "The minimum of {least:,} samples is above the {count:,} that there are. Lower it.",
            least=neighbourhood.min_samples,
            count=len(samples),
        )
    is_placed = orientation is not None or by_domain.soft_boundaries  # all centres at once
    each = (80 if diagnostics else 48) + 160 * bool(is_placed)
    job.need_memory(len(targets) * each, FEWER_BLOCKS)
    targets, turning = oriented(targets, orientation)
    known = np.ones(len(targets), bool) if targets.drift is None else ~np.isnan(targets.drift)
    domains, said = samples_by_domain(samples, targets, by_domain)
    notes += turning + said
    stages = {domain.name: by_domain.stages(neighbourhood, domain.name) for domain in domains}
    if isinstance(estimator, Cokriging):
        estimator, said = estimator.beside(samples, targets, groups)
        estimators: list[Estimator] = [
            estimator.within(own, targets.subset(own.targets), groups, by_domain, stages[own.name])
            for own in domains
        ]
        notes += said
        cure = note("Check the cross sills, and cap the covariables' extreme values.")
    else:
        estimators = [estimator] * len(domains)
        cure = note(
            "A trend that is fixed by few samples runs away: use more samples, or ordinary kriging."
        )
    for domain, own in zip(domains, estimators):
        own.check(domain.distinct, targets, domain.name)
    if targets.grid is None:
        require_near(samples.coordinates, bounds_of(targets.places))
    results: dict[str, Array] = {}
    done = unreached = 0
    for domain, own in zip(domains, estimators):
        places = np.arange(len(targets))[domain.targets]
        places = places[known[places]]
        if len(places) == 0:
            continue
        own_targets = targets if len(places) == len(targets) else targets.subset(places)
        step = job.part(done / len(targets), (done + len(places)) / len(targets))
        shared, parts, said = set_up(
            domain, groups, own_targets, own, stages[domain.name], diagnostics, step
        )
        notes += in_domain(domain.name, said)
        for part, (found, lacking) in zip(parts, step.map(estimate_part, shared, parts)):
            for name, values in found.items():
                if name not in results:
                    results[name] = np.full(
                        len(targets),
                        np.nan,
                        float if name in ("estimate", "variance") else np.float32,
                    )
                results[name][places[part]] = values
            unreached += lacking
        done += len(places)
    if not results:
        raise InputError("The drift has no value at any target. Give one that covers them.")
    estimate = results.pop("estimate")
    notes += _far_outside(estimate, samples, cure)
    notes += _account(estimate, unreached, int((~known).sum()))
    support = "point" if targets.discretization == POINT and targets.outline is None else "block"
    variance = results.pop("variance", None)
    return Estimate(estimate, variance, results, notes, None, samples.name, samples.unit, support)


def _far_outside(estimate: Array, samples: Samples, cure: Note) -> Notes:
    low, high = samples.values.min(), samples.values.max()
    is_wild = np.maximum(low - estimate, estimate - high) > (high - low) / 4 + 1e-9 * abs(high)
    wild = warning(
        "Estimates far outside the samples' range, from {low:.4g} to {high:.4g}: {count:,}. {cure}",
        low=low,
        high=high,
        count=int(is_wild.sum()),
        cure=cure,
    )
    return (wild,) if is_wild.any() else ()


def _account(estimate: Array, unreached: int, without_drift: int) -> Notes:
    blank = int(np.isnan(estimate).sum())
    notes = [
        note("Estimated: {count:,} of {total:,}.", count=len(estimate) - blank, total=len(estimate))
    ]
    if unreached:
        notes.append(
            warning(
                "Left as NoData, with too few samples in the search: {count:,}.", count=unreached
            )
        )
    if without_drift:
        notes.append(
            warning("Left as NoData, with no value of the drift: {count:,}.", count=without_drift)
        )
    if blank > unreached + without_drift:
        notes.append(
            warning(
                "Left as NoData, because their samples lie on one line or plane, or have one value "
                "of the drift, and can't fix the trend: {count:,}. Use more samples.",
                count=blank - unreached - without_drift,
            )
        )
    return tuple(notes)


def mind_negatives(result: Estimate, samples: Samples, set_to_zero: bool) -> Estimate:
    """Count the estimates that negative weights took below zero, and raise them if asked."""
    negative = result.estimate < 0
    if not negative.any() or (samples.values.min() < 0 and not set_to_zero):
        return result
    count, lowest = int(negative.sum()), float(result.estimate[negative].min())
    if set_to_zero:
        message = note("Negative estimates, set to zero: {count:,}.", count=count)
        return replace(
            result,
            estimate=np.where(negative, 0.0, result.estimate),
            notes=(*result.notes, message),
        )
    message = warning(
        "Negative estimates, kept: {count:,}, down to {lowest:.4g}.", count=count, lowest=lowest
    )
    return replace(result, notes=(*result.notes, message))
