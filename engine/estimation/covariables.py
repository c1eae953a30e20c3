"""A domain's samples of each covariable, and the search for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import patiently
from ..samples.points import Samples, coincident_groups, merge_coincident
from ..samples.relations import shared_places
from ..space.finder import Finder, Neighbours
from .domainsamples import DomainSamples, without_borrowed
from .domainsettings import DomainSettings, Stages
from .softboundaries import near_domain
from .targets import Targets

_NEVER_HIDDEN = np.iinfo(np.int64).min


class Covariable(NamedTuple):
    number: int  # its row in the model's matrices
    samples: Samples  # at distinct places
    groups: Array | None


def groups_beside(samples: Samples, groups: Array, covariable: Samples, by_hole: bool) -> Array:
    """A covariable's sample is hidden with the main grade's at its place, or else in its hole."""
    own = np.full(len(covariable), _NEVER_HIDDEN)
    if by_hole and samples.holes is not None and covariable.holes is not None:
        of_hole = dict(zip(samples.holes.tolist(), groups.tolist()))
        own[:] = [of_hole.get(hole, _NEVER_HIDDEN) for hole in covariable.holes.tolist()]
    ours, theirs = shared_places([samples, covariable])
    at_place = np.full(len(ours) + len(theirs), _NEVER_HIDDEN)
    at_place[ours] = groups
    return np.where(at_place[theirs] == _NEVER_HIDDEN, own, at_place[theirs])


def in_reach(
    covariable: Covariable, main: DomainSamples, targets: Targets, settings: DomainSettings
) -> Covariable | None:
    """Its samples in a domain, with those that soft boundaries lend it; or None."""
    samples = covariable.samples
    sampled, own = samples.by_domain(), without_borrowed(main.given, main.name)
    parts = [sampled.get(main.name, np.zeros(0, np.int64))]
    for name, reach in settings.soft_boundaries.get(main.name, {}).items():
        if (theirs := sampled.get(name)) is not None:
            blocks = targets if targets.has_blocks else None
            parts.append(
                theirs[patiently(near_domain, samples.xyz[theirs], own.xyz, blocks, reach)]
            )
    rows = np.concatenate(parts)
    if len(rows) == 0:
        return None
    given, groups = samples.subset(rows), covariable.groups
    if groups is not None:
        groups = groups[rows][np.unique(coincident_groups(given.coordinates), return_index=True)[1]]
    return Covariable(covariable.number, patiently(merge_coincident, given)[0], groups)


def _alike(one: Array | None, other: Array | None) -> bool:
    return one is other if one is None or other is None else bool(np.array_equal(one, other))


class CovariableSearch:
    """Each target takes the search and the limits of the pass that found its main grade.

    The fewest samples and the reach of high grades are the main grade's alone. A covariable that
    was assayed just where the main grade was needs no search of its own.
    """

    def __init__(self, own: Covariable, main: Covariable, stages: Stages, turns: bool) -> None:
        samples, self._finders = own.samples, []
        is_twin = (
            stages[0].high_grade is None
            and _alike(samples.coordinates, main.samples.coordinates)
            and _alike(samples.holes, main.samples.holes)
            and _alike(own.groups, main.groups)
        )
        holes = samples.hole_codes
        for stage in () if is_twin else stages:
            plain = replace(stage, min_samples=1, high_grade=None, high_grade_reach=None)
            for size in stage.passes:
                rules = replace(plain, passes=(size,))
                self._finders.append(
                    patiently(
                        Finder, samples.coordinates, rules, None, holes, own.groups, (), turns
                    )
                )

    def find(self, targets: Targets, main: Neighbours) -> Neighbours:
        if not self._finders:
            return main
        rows, counts = np.zeros((len(targets), 1), np.int64), np.zeros(len(targets), np.int64)
        for number, finder in enumerate(self._finders, 1):
            chosen = np.flatnonzero(main.passes == number)
            if len(chosen):
                own = targets.subset(chosen)
                found = finder.find(own.centres(), own.groups, own.angles)
                width = found.rows.shape[1]
                rows = np.pad(rows, ((0, 0), (0, max(width - rows.shape[1], 0))))
                rows[chosen, :width], counts[chosen] = found.rows, found.counts
        return Neighbours(rows, counts, main.passes)


def stacked(found: Sequence[Neighbours], firsts: Array, least: int) -> tuple[Array, Array]:
    """Every grade's rows among all the samples, whose first of each is `firsts`, and the counts.

    Where the weights of a covariable must sum to 0, `least` is 1: a target that found none takes
    any one sample. That has no weight, and keeps the constraint from being empty.
    """
    width = max(own.rows.shape[1] for own in found)
    rows = np.zeros((len(found), len(found[0].rows), width), np.int64)
    for grade, own in enumerate(found):
        rows[grade, :, : own.rows.shape[1]] = own.rows + firsts[grade]
    counts = np.array([own.counts for own in found])
    counts[1:] = np.maximum(counts[1:], least)
    return rows, counts
