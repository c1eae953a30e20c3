"""Cokriging as its tasks take it: standardized grades, their searches, and room for the kernel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.budget import FEWER_THREADS
from ..runtime.job import Job
from ..runtime.messages import Notes
from ..runtime.simd import WIDTH, padded
from ..samples.points import Samples
from ..samples.relations import shared_places
from ..space.anisotropy import Axes
from ..space.finder import Neighbours
from ..variogram.coregionalization import Coregionalization
from ..variogram.model import NUGGET, Model, Term
from .cokrigingsystem import Coupling, Stack, arrange, cokrige_targets, load_stack
from .covariables import CovariableSearch, stacked
from .localorientation import main_axes, turned_matrices
from .system import (
    MAX_SYSTEM_SAMPLES,
    System,
    factor_in_steps,
    new_system,
    new_workspace,
    target_cost,
    unstable,
)
from .targets import Targets
from .weights import OUTPUTS, Data, Supports, new_solution


def _new_stack(grades: int, count: int) -> Stack:
    room = padded(count)
    rows, places = np.zeros((2, room), np.int64)
    return Stack(
        rows, np.zeros(grades + 1, np.int64), np.zeros((grades, 3, room)), places, np.zeros(room)
    )


@dataclass(frozen=True, eq=False)
class PreparedCokriging:
    """`structures` has the shapes, and the main grade's nugget. `firsts` are the grades' first
    rows in `data`, and their end. `usual` is how many samples of covariables a target finds.
    """

    structures: Model
    axes: Axes | None
    coupling: Coupling
    data: Data
    firsts: Array
    origin: Array
    mean: float
    deviation: float
    searches: Sequence[CovariableSearch]
    notes: Notes
    usual: int = 0
    system: System | None = None

    def _find(self, targets: Targets, main: Neighbours) -> tuple[Array, Array]:
        found = [main, *(search.find(targets, main) for search in self.searches)]
        return stacked(found, self.firsts, int(self.data.drift.shape[1] > 0))

    def tried(
        self, probes: Targets, main: Neighbours, is_unique: bool, job: Job
    ) -> PreparedCokriging:
        """With its `usual` count, and with one factor for all targets that use every sample."""
        rows, counts = self._find(probes, main)
        most, sizes = int(counts.sum(axis=0).max()), np.diff(self.firsts)
        job.need_memory(0, FEWER_THREADS, 8 * min(most, MAX_SYSTEM_SAMPLES) ** 2)
        tried = replace(self, usual=int(counts[1:].sum(axis=0).max()))
        if not is_unique or (counts != sizes[:, None]).any():
            return tried
        system, stack = new_system(most, WIDTH), _new_stack(len(sizes), most)
        stack.rows[:most] = np.concatenate([own[0, :size] for own, size in zip(rows, sizes)])
        stack.starts[:] = self.firsts
        arrange(stack, self.coupling, self.data.xyz)
        load_stack(system, self.structures.structures(), self.coupling, stack, new_workspace(most))
        factor_in_steps(system, self.origin, job)
        return replace(tried, system=system)

    def cost(self, samples: int, points: int) -> float:
        terms = len(self.structures.terms)
        return target_cost(samples + self.usual, points, terms, self.system is not None)

    def _system_for(self, rows: Array, counts: Array, capacity: int) -> System:
        """The shared system if it serves every target, for then no thread writes to it."""
        shared, sizes = self.system, np.diff(self.firsts)
        if shared is not None and (counts == sizes[:, None]).all():
            theirs = np.hstack([own[:, :size] for own, size in zip(rows, sizes)])
            if (theirs == shared.rows).all():
                return shared
        return new_system(capacity, WIDTH)

    def estimate(
        self, targets: Targets, neighbours: Neighbours, diagnostics: bool
    ) -> dict[str, Array]:
        rows, counts = self._find(targets, neighbours)
        centres, fractions = targets.centres() - self.origin, targets.fractions
        sums = np.zeros((len(targets), self.data.drift.shape[1]))  # of each grade's weights
        sums[:, :1] = 1
        matrices = turned_matrices(self.structures, targets.angles, self.axes)
        capacity, points = padded(int(counts.sum(axis=0).max(initial=1))), fractions.shape[1]
        results = np.full((len(targets), len(OUTPUTS) if diagnostics else 2), np.nan)
        failed = cokrige_targets(
            self.structures.structures(),
            self.coupling,
            self.data,
            Supports(centres, targets.sides(), sums, fractions, targets.axes, matrices),
            rows,
            counts,
            _new_stack(len(counts), capacity),
            self._system_for(rows, counts, capacity),
            new_solution(capacity, sums.shape[1], points),
            new_workspace(max(capacity, points)),
            results,
        )
        if failed >= 0:
            raise unstable((centres[failed] + self.origin)[: targets.dimensions])
        found = dict(zip(OUTPUTS, results.T))
        found["estimate"] = self.mean + self.deviation * found["estimate"]
        found["variance"] *= self.deviation**2
        return found


def standardized(
    model: Coregionalization,
    grades: Sequence[Samples],
    means: Sequence[float],
    is_ordinary: bool,
    searches: Sequence[CovariableSearch],
    notes: Notes,
) -> PreparedCokriging:
    """Each grade less its mean and over its deviation, as grades differ by orders of magnitude."""
    deviations = np.sqrt(np.diag(model.total))
    sills = model.sills / np.outer(deviations, deviations)
    is_nugget = np.array([term.shape == NUGGET for term in model.terms])
    nuggets, varying = sills[is_nugget].sum(axis=0), np.flatnonzero(~is_nugget)
    structures = Model(
        (Term(float(nuggets[0, 0]), NUGGET), *(model.terms[term] for term in varying))
    )
    coupling = Coupling(
        np.array(np.moveaxis(sills[varying], 0, -1), order="C"),
        nuggets,
        sills.sum(axis=0),
        np.concatenate(shared_places(grades)),
    )
    sizes = [len(own) for own in grades]
    xyz, of_sample = np.vstack([own.xyz for own in grades]), np.repeat(range(len(sizes)), sizes)
    values = np.concatenate([own.values for own in grades])
    values = (values - np.asarray(means)[of_sample]) / deviations[of_sample]
    sums = np.array(of_sample[:, None] == np.arange(len(sizes) * is_ordinary), float)
    origin = xyz.min(axis=0)
    return PreparedCokriging(
        structures,
        main_axes(model.direct()) or main_axes(structures),
        coupling,
        Data(xyz - origin, values, sums, float(max(values.std(), 1e-6))),
        np.cumsum([0, *sizes]),
        origin,
        means[0],
        float(deviations[0]),
        searches,
        notes,
    )
