"""Estimating one domain: its search, what the log says of it, and its tasks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.budget import FEWER_THREADS
from ..runtime.job import Job, chunks
from ..runtime.kernels import is_compiled
from ..runtime.messages import Note, Notes, note, warning
from ..runtime.tasks import patiently
from ..space.finder import Finder, Neighbours
from ..space.neighbourhood import EVERYWHERE, Neighbourhood, Search
from ..text.numbers import format_numbers
from .domainsamples import DomainSamples, without_borrowed
from .domainsettings import Stages
from .estimator import Estimator, Prepared
from .localorientation import turning_cautions
from .system import MAX_SYSTEM_SAMPLES
from .targets import Targets

_TASK_NANOSECONDS = 5e7


class Shared(NamedTuple):
    prepared: Prepared
    targets: Targets
    finder: Finder
    xyz: Array
    holes: Array | None
    diagnostics: bool
    stages: Stages


def _search_diagnostics(shared: Shared, centres: Array, neighbours: Neighbours) -> dict[str, Array]:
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


def estimate_part(shared: Shared, part: slice) -> tuple[dict[str, Array], int]:
    """The results, and how many targets found too few samples."""
    targets = shared.targets.subset(part)
    centres = targets.centres()
    neighbours = shared.finder.find(centres, targets.groups, targets.angles)
    results = _search_diagnostics(shared, centres, neighbours) if shared.diagnostics else {}
    results.update(shared.prepared.estimate(targets, neighbours, shared.diagnostics))
    return results, int((neighbours.counts == 0).sum())


def _describe(neighbourhood: Neighbourhood, count: int) -> Note:
    search, passes = neighbourhood.search or EVERYWHERE, neighbourhood.passes
    said = note(
        "Search: {search}, using {least} to {most:,} of {count:,} samples.",
        search=str(search.scaled(passes[0]) if len(passes) == 1 else search),
        least=max(neighbourhood.min_samples, 1),
        most=min(neighbourhood.max_samples or count, count),
        count=count,
    )
    if most := neighbourhood.max_per_hole:
        said = note("{search} At most {most} a hole.", search=said, most=most)
    if most := neighbourhood.max_per_octant:
        said = note("{search} At most {most} an octant.", search=said, most=most)
    if len(passes) > 1:
        said = note(
            "{search} Its passes are {factors} times that size.",
            search=said,
            factors=format_numbers(passes),
        )
    return said


def describe_stages(stages: Stages, count: int) -> Notes:
    if len(stages) == 1:
        return (_describe(stages[0], count),)
    return tuple(
        note("Pass {number}. {search}", number=number, search=_describe(own, count))
        for number, own in enumerate(stages, 1)
    )


def _turning_notes(search: Search, prepared: Prepared) -> Notes:
    is_round = len(set(search.axes.lengths)) == 1 and not search.is_box
    if is_round and prepared.axes is None:
        message = warning(
            "The local orientation has nothing to turn, as the estimate is the same in every "
            "direction. Give the search or the model a long and a short axis."
        )
        return (message,)
    return turning_cautions(prepared.axes) or turning_cautions(search.axes)


def completed(stages: Stages, estimator: Estimator, own: DomainSamples) -> Stages:
    """With what the user left open chosen by the estimator."""
    samples = without_borrowed(own.distinct, own.name)
    return tuple(estimator.neighbourhood(stage, samples, own.name) for stage in stages)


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
    given: Stages,
    diagnostics: bool,
    job: Job,
) -> tuple[Shared, list[slice], Notes]:
    """One domain's search and estimator, and its targets in tasks."""
    samples, domain = own.distinct, own.name
    groups = None if groups is None else own.of_distinct(groups)
    stages, holes = completed(given, estimator, own), samples.hole_codes
    turns = targets.angles is not None
    finder = patiently(
        Finder, samples.coordinates, stages[0], samples.values, holes, groups, stages[1:], turns
    )
    probes = targets.probes()
    found = finder.find(probes.centres(), probes.groups, probes.angles)
    is_unique = (found.counts == len(samples)).all() and (found.rows == found.rows[0]).all()
    prepared = estimator.prepare(
        samples, domain, finder, found.rows[0].copy() if is_unique and not turns else None, job
    )
    usual = (
        finder.most
        if all(stage.max_samples for stage in stages)
        else max(int(found.counts.max()), 1)
    )
    cost = (2000 + prepared.cost(usual, targets.fractions.shape[1])) * (1 if is_compiled() else 300)
    parts = chunks(len(targets), int(np.clip(_TASK_NANOSECONDS / cost, 1, 4096)))
    # Each task has a system, its targets' neighbours, and the finder's lists.
    each = 8 * min(usual, MAX_SYSTEM_SAMPLES) ** 2 + 60 * usual * parts[0].stop + 32 * len(samples)
    job.need_memory(0, FEWER_THREADS, each)
    shared = Shared(prepared, targets, finder, samples.xyz, holes, diagnostics, stages)
    said = describe_stages(stages, len(samples)) + prepared.notes
    if turns:
        said += _turning_notes(stages[0].search or EVERYWHERE, prepared)
    return shared, parts, said + _one_hole_caution(holes, found)
