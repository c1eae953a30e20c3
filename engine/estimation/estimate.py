"""Running any estimator over any targets: domains, the search, the workers and the account."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, Protocol

import numpy as np

from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS, FEWER_THREADS
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.kernels import is_compiled
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..runtime.tasks import patiently
from ..samples.points import Samples, in_dimensions
from ..space.finder import Finder, Neighbours
from ..space.grid import bounds_of, require_near
from ..space.neighbourhood import Neighbourhood
from ..space.support import POINT
from .domains import in_domain
from .domainsamples import DomainSamples, samples_by_domain
from .result import Estimate
from .system import MAX_SYSTEM_SAMPLES
from .targets import Targets

_TASK_NANOSECONDS = 5e7


class Prepared(Protocol):
    @property
    def notes(self) -> Notes: ...

    def cost(self, samples: int, points: int) -> float: ...

    def estimate(
        self, targets: Targets, neighbours: Neighbours, diagnostics: bool
    ) -> dict[str, Array]: ...


class Estimator(Protocol):
    def check(self, samples: Samples, targets: Targets, domain: str) -> None: ...

    def neighbourhood(
        self, given: Neighbourhood, samples: Samples, domain: str
    ) -> Neighbourhood: ...

    def prepare(
        self, samples: Samples, domain: str, finder: Finder, shared: Array | None, job: Job
    ) -> Prepared: ...


class _Shared(NamedTuple):
    prepared: Prepared
    targets: Targets
    finder: Finder
    xyz: Array
    holes: Array | None
    diagnostics: bool
    neighbourhood: Neighbourhood


def _search_diagnostics(
    shared: _Shared, centres: Array, neighbours: Neighbours
) -> dict[str, Array]:
    used, counts = neighbours.used(), neighbours.counts
    distances = np.linalg.norm(shared.xyz[neighbours.rows] - centres[:, None], axis=2)
    holes = counts
    if shared.holes is not None:
        ordered = np.sort(np.where(used, shared.holes[neighbours.rows], -1), axis=1)
        holes = (np.diff(ordered, axis=1, prepend=-1) != 0).sum(axis=1)
    mean_distance = (distances * used).sum(axis=1) / np.maximum(counts, 1)
    found = {
        "samples": counts,
        "holes": holes,
        "pass": neighbours.passes,
        "mean_distance": mean_distance,
    }
    return {name: np.where(counts > 0, values, np.nan) for name, values in found.items()}


def _estimate_part(shared: _Shared, part: slice) -> tuple[dict[str, Array], int]:
    """The results, and how many targets found too few samples."""
    targets = shared.targets.subset(part)
    centres = targets.centres()
    neighbours = shared.finder.find(centres, targets.groups)
    results = _search_diagnostics(shared, centres, neighbours) if shared.diagnostics else {}
    results.update(shared.prepared.estimate(targets, neighbours, shared.diagnostics))
    return results, int((neighbours.counts == 0).sum())


def _describe(neighbourhood: Neighbourhood, count: int) -> Note:
    said = note(
        "Search: {search}, using {least} to {most:,} of {count:,} samples.",
        search=str(neighbourhood.search),
        least=max(neighbourhood.min_samples, 1),
        most=min(neighbourhood.max_samples or count, count),
        count=count,
    )
    if not neighbourhood.max_per_hole:
        return said
    return note("{search} At most {most} a hole.", search=said, most=neighbourhood.max_per_hole)


def _one_hole_caution(holes: Array | None, probes: Neighbours) -> Notes:
    if holes is None or holes.max() < 2:
        return ()
    used = np.where(probes.used(), holes[probes.rows], holes[probes.rows[:, :1]])
    share = float(((np.ptp(used, axis=1) == 0) & (probes.counts >= 8)).mean())
    message = warning(
        "About {share:.0%} of the estimates use one hole only, which copies its grades sideways. "
        "Limit the samples per hole, or use longer composites.",
        share=share,
    )
    return (message,) * (share > 0.25)


def set_up(
    own: DomainSamples,
    groups: Array | None,
    targets: Targets,
    estimator: Estimator,
    given: Neighbourhood,
    diagnostics: bool,
    job: Job,
) -> tuple[_Shared, list[slice], Notes]:
    """One domain's search and estimator, and its targets in tasks."""
    samples, domain = own.distinct, own.name
    groups = None if groups is None else own.of_distinct(groups)
    neighbourhood = estimator.neighbourhood(given, samples, domain)
    holes = samples.hole_codes
    finder = patiently(Finder, samples.coordinates, neighbourhood, samples.values, holes, groups)
    probes = targets.subset(slice(None, None, 1 + len(targets) // 32))
    found = finder.find(probes.centres(), probes.groups)
    is_unique = (found.counts == len(samples)).all() and (found.rows == found.rows[0]).all()
    prepared = estimator.prepare(
        samples, domain, finder, found.rows[0].copy() if is_unique else None, job
    )
    usual = finder.most if neighbourhood.max_samples else max(int(found.counts.max()), 1)
    cost = (2000 + prepared.cost(usual, targets.fractions.shape[1])) * (1 if is_compiled() else 300)
    parts = chunks(len(targets), int(np.clip(_TASK_NANOSECONDS / cost, 1, 4096)))
    # Each task has a system, its targets' neighbours, and the finder's lists.
    each = 8 * min(usual, MAX_SYSTEM_SAMPLES) ** 2 + 60 * usual * parts[0].stop + 32 * len(samples)
    job.need_memory(0, FEWER_THREADS, each)
    shared = _Shared(prepared, targets, finder, samples.xyz, holes, diagnostics, neighbourhood)
    said = (_describe(neighbourhood, len(samples)), *prepared.notes)
    return shared, parts, said + _one_hole_caution(holes, found)


def estimate_targets(
    samples: Samples,
    targets: Targets,
    estimator: Estimator,
    neighbourhood: Neighbourhood = Neighbourhood(),
    diagnostics: bool = False,
    job: Job = UNWATCHED,
    groups: Array | None = None,
) -> Estimate:
    """Estimate points or blocks anywhere.

    A target skips the samples whose entry in `groups` is its own.

    Args:
        samples: the values and their places.
        targets: `Targets`, or coordinates, samples or a table.
        estimator: `Kriging`, `InverseDistance` or `NearestNeighbour`. A model means ordinary
            kriging.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        diagnostics: whether to add each estimate's samples, holes, distance and kriging measures.
        job: hears the progress, sets the threads, and can cancel.
        groups: a number for each sample.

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
    if neighbourhood.min_samples > len(samples):
        raise InputError(
            "The minimum of {least:,} samples is above the {count:,} that there are. Lower it.",
            least=neighbourhood.min_samples,
            count=len(samples),
        )
    job.need_memory(len(targets) * (80 if diagnostics else 48), FEWER_BLOCKS)
    known = np.ones(len(targets), bool) if targets.drift is None else ~np.isnan(targets.drift)
    domains, said = samples_by_domain(samples, targets)
    notes += said
    for domain in domains:
        estimator.check(domain.distinct, targets, domain.name)
    if targets.grid is None:
        require_near(samples.coordinates, bounds_of(targets.places))
    results: dict[str, Array] = {}
    done = unreached = 0
    for domain in domains:
        places = np.arange(len(targets))[domain.targets]
        places = places[known[places]]
        if len(places) == 0:
            continue
        own_targets = targets if len(places) == len(targets) else targets.subset(places)
        step = job.part(done / len(targets), (done + len(places)) / len(targets))
        shared, parts, said = set_up(
            domain, groups, own_targets, estimator, neighbourhood, diagnostics, step
        )
        notes += in_domain(domain.name, said)
        for part, (found, lacking) in zip(parts, step.map(_estimate_part, shared, parts)):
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
    low, high = samples.values.min(), samples.values.max()
    wild = int(
        (np.maximum(low - estimate, estimate - high) > (high - low) / 4 + 1e-9 * abs(high)).sum()
    )
    if wild:
        notes += (
            warning(
                "Estimates far outside the samples' range, from {low:.4g} to {high:.4g}: "
                "{count:,}. A trend that is fixed by few samples runs away: use more samples, or "
                "ordinary kriging.",
                low=low,
                high=high,
                count=wild,
            ),
        )
    notes += _account(estimate, unreached, int((~known).sum()))
    support = "point" if targets.discretization == POINT and targets.outline is None else "block"
    variance = results.pop("variance", None)
    return Estimate(estimate, variance, results, notes, None, samples.name, samples.unit, support)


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
