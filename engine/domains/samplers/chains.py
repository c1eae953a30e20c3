"""A Markov chain of bounded Gaussian values, and the five ways to advance it.

A chain advances in short spells, so that a job can stop it. Where they end changes nothing.
"""

from __future__ import annotations

import copy
from dataclasses import dataclass, field, replace

import numpy as np

from ...estimation.system import new_system, new_workspace
from ...runtime.arrays import Array
from ...runtime.job import Job, chunks
from ...runtime.messages import LimitError
from ...space.finder import Finder
from ...space.neighbourhood import Neighbourhood
from .convergence import Gauge, Record, checkpoints
from .gibbs import (
    Visits,
    Weights,
    visit_annealing,
    visit_dual,
    visit_moving,
    visit_unique,
    weigh_neighbours,
)
from .hamiltonian import LANDING, Flight, fly, take_off
from .prior import Columns, Prior
from .truncatednormal import fill_truncated

HAMILTONIAN, UNIQUE, DUAL, ANNEALING, MOVING = METHODS = (
    "Hamiltonian",
    "unique neighbourhood",
    "dual",
    "dual with annealing",
    "moving neighbourhood",
)
MAX_NEIGHBOURS = 200
_SPELL = 500_000_000  # values read from memory, which takes a few tenths of a second
_HOT, _COLD = 1.0, 1e-3
# No Gaussian value lies this many standard deviations from the nearest that its bounds allow.
_WILD = 12.0


@dataclass(eq=False)
class Chain:
    """`lower`, `upper` and `values` are measured from the prior's mean."""

    lower: Array
    upper: Array
    values: Array
    stream: np.random.Generator
    order: Array
    record: Record = field(default_factory=Record)
    sweeps: int = 0
    visits: int = 0
    flight: Flight | None = None
    velocities: list[Array] = field(default_factory=list)
    bounces: int = 0  # in this flight
    is_capped: bool = False
    has_diverged: bool = False


def _weights(prior: Prior, neighbourhood: Neighbourhood, dimensions: int, job: Job) -> Weights:
    points, own = prior.points, np.arange(len(prior.points))
    search = neighbourhood.or_search(prior.model.search(dimensions, reach=1))
    finder = Finder(points[:, :dimensions], search, groups=own)
    if finder.most > MAX_NEIGHBOURS:
        raise LimitError(
            "A moving neighbourhood takes at most {limit} samples. Set the most samples to use.",
            limit=MAX_NEIGHBOURS,
        )
    width = 8 * (finder.most // 8 + 1)
    near = Weights(
        np.zeros((len(own), width), np.int64),
        np.zeros(len(own), np.int64),
        np.zeros((len(own), width)),
        np.zeros(len(own)),
    )
    system, work = new_system(width), new_workspace(width)
    for part in chunks(len(own), 1000):
        job.check()
        found = finder.find(points[part], own[part])
        near.rows[part, 0], near.counts[part] = own[part], found.counts
        near.rows[part, 1 : 1 + found.rows.shape[1]] = found.rows
        weigh_neighbours(
            prior.model.structures(), points, system, work, near, part.start, part.stop
        )
    return near


class Stepper:
    """One method, made ready for one prior."""

    def __init__(
        self,
        prior: Prior,
        gauge: Gauge,
        method: str,
        sweeps: int,
        neighbourhood: Neighbourhood,
        job: Job,
    ) -> None:
        self.prior, self.gauge, self.method, self.sweeps = prior, gauge, method, sweeps
        self.checkpoints, count = checkpoints(sweeps), len(prior.points)
        if method == UNIQUE:
            self._precision, cost = prior.precision(job), 2 * count
        elif method == MOVING:
            self._near = _weights(prior, neighbourhood, gauge.dimensions, job)
            cost = 4 * self._near.rows.shape[1]
        else:
            if not prior.is_stored:
                prior.store(method == HAMILTONIAN, job)
            cost = count * (1 if prior.is_stored else 4 + len(prior.model.terms))
        self._moves = max(_SPELL // (cost + 500), 1)
        # Logs that suit the model take about half a bounce a sample, for each threshold.
        self.most_bounces = 30 * count + 5000

    def start(
        self, lower: Array, upper: Array, stream: np.random.Generator, values: Array | None = None
    ) -> Chain:
        """From `values`, or else from independent ones within the bounds.

        A dual move is smooth, and never wears the roughness of independent values away. So the
        dual samplers start from the median within each sample's bounds.
        """
        if values is None:
            deviations, values = np.sqrt(self.prior.variances), stream.random(len(lower))
            if self.method in (DUAL, ANNEALING):
                values[:] = 0.5
            fill_truncated(lower / deviations, upper / deviations, values)
            values *= deviations
        kind = float if self.method in (UNIQUE, MOVING) else np.float32
        arrays: list[Array] = [part.astype(kind) for part in (lower, upper, values)]
        return Chain(arrays[0], arrays[1], arrays[2], stream, stream.permutation(len(lower)))

    def is_done(self, chain: Chain) -> bool:
        return chain.sweeps >= self.sweeps or chain.is_capped or chain.has_diverged

    def _fly(self, chain: Chain, columns: Columns, most: int) -> int:
        if chain.flight is None:
            chain.velocities = chain.velocities or list(self.prior.draws(chain.stream))
            chain.flight = take_off(chain.values, chain.velocities.pop(), chain.lower, chain.upper)
            chain.bounces = 0
        # A copy of a chain has lost the memory that these two share.
        flight = chain.flight._replace(flags=chain.flight.words.view(np.uint8))
        bounces = fly(columns, flight, min(most, self.most_bounces - chain.bounces))
        chain.bounces += bounces
        time = flight.clock[0]
        if time >= LANDING or chain.bounces >= self.most_bounces:
            position = flight.a * np.float32(np.cos(time)) + flight.b * np.float32(np.sin(time))
            chain.values, chain.flight = np.clip(position, chain.lower, chain.upper), None
            chain.sweeps, chain.is_capped = chain.sweeps + 1, bool(time < LANDING)
        return int(bounces) + 1000

    def _visit(self, chain: Chain, columns: Columns) -> int:
        count, values = len(chain.values), chain.values
        goal = next(sweep for sweep in self.checkpoints if sweep > chain.sweeps) * count
        turns = np.arange(chain.visits, min(goal, chain.visits + min(self._moves, 50_000)))
        shares = chain.stream.random(len(turns))
        visits = Visits(chain.order[turns % count], shares, chain.lower, chain.upper)
        if self.method == UNIQUE:
            visit_unique(self._precision, visits, values)
        elif self.method == MOVING:
            visit_moving(self._near, visits, values)
            tame = _WILD + np.abs(np.clip(0, chain.lower, chain.upper)).max()
            chain.has_diverged = not np.abs(values).max() < tame
        elif self.method == DUAL:
            rates = np.empty((2, count), np.float32)
            visit_dual(columns, visits, rates, rates.view(np.int32), values)
        else:
            heat = _HOT * (_COLD / _HOT) ** (turns / (self.sweeps * count))
            visit_annealing(
                columns, visits, heat * chain.stream.exponential(size=len(turns)), values
            )
        chain.visits += len(turns)
        chain.sweeps = chain.visits // count
        return len(turns)

    def advanced(self, chain: Chain) -> Chain:
        """The chain after one more spell."""
        chain, columns, left = copy.deepcopy(chain), self.prior.columns(), self._moves
        while left > 0 and not self.is_done(chain):
            before = chain.sweeps
            if self.method == HAMILTONIAN:
                left -= self._fly(chain, columns, left)
            else:
                left -= self._visit(chain, columns)
            if chain.sweeps > before and chain.sweeps in self.checkpoints:
                is_late = 2 * chain.sweeps > self.sweeps
                chain.record.add(self.gauge, self.prior.mean + chain.values, is_late)
        return chain

    def finished(self, chains: list[Chain], job: Job) -> list[Chain]:
        chains = list(chains)
        quiet = replace(job, on_progress=None)
        with job.holding(self):
            while going := [k for k, chain in enumerate(chains) if not self.is_done(chain)]:
                spells = quiet.map(Stepper.advanced, self, [chains[k] for k in going])
                for chain, k in zip(spells, going):
                    chains[k] = chain
                    job.advance(sum(own.sweeps for own in chains) / (len(chains) * self.sweeps))
                    if chain.has_diverged:
                        return chains
        return chains
