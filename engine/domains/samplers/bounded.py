"""Gaussian values within bounds at samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array, require_points
from ...runtime.job import UNWATCHED, Job, chunks
from ...runtime.messages import InputError, LimitError, Notes, UnstableError, listed, note, warning
from ...runtime.seeds import random_stream
from ...samples.points import coincident_groups
from ...space.grid import in_space
from ...space.neighbourhood import Neighbourhood
from ...variogram.model import Model
from .chains import ANNEALING, DUAL, HAMILTONIAN, METHODS, MOVING, UNIQUE, Chain, Stepper
from .convergence import Convergence, Gauge
from .patches import compact_order
from .prior import FEWER_SAMPLES, MAX_INVERTED, PATCH, Prior, standardized

USUAL_FLIGHTS, USUAL_SWEEPS, FALLBACK_SWEEPS = 12, 1000, 200
MAX_VALUES = 200_000_000
LEAST_NUGGET = 1e-6  # of the sill: it keeps the covariance matrix of any shape regular
_EQUAL = 1e-5  # standard deviations: bounds any closer are lost in Float32
_FARTHEST = 50.0
_CHAINS_AT_ONCE = 50


@dataclass(frozen=True, eq=False)
class Bounded:
    """`values` is (realization, sample). `convergence` is None if every sample is exact."""

    values: Array
    convergence: Convergence | None
    notes: Notes


def require_ordered(lower: Array, upper: Array, rows: Array) -> None:
    """`rows` are the samples' numbers, as the user knows them."""
    wrong = np.atleast_2d((lower > upper) | (lower == np.inf) | (upper == -np.inf)).any(axis=0)
    if wrong.any():
        raise InputError(
            "The lower bound is above the upper one in {count:,} of the samples (rows {rows}). "
            "Check that the two fields are not swapped.",
            count=int(wrong.sum()),
            rows=listed(rows[wrong][:6], 5),
        )


def _places(coordinates: Array) -> tuple[Array, Array]:
    """The distinct points from their own corner, in patches, and each sample's among them."""
    groups = coincident_groups(coordinates)
    points = in_space(coordinates[np.unique(groups, return_index=True)[1]])
    order = compact_order(points, PATCH)
    return points[order] - points.min(axis=0), np.argsort(order)[groups]


def _at_places(lower: Array, upper: Array, groups: Array, rows: Array) -> tuple[Array, Array]:
    """Coincident samples have one value, within the bounds of all."""
    order = np.argsort(groups, kind="stable")
    starts = np.searchsorted(groups[order], np.arange(groups.max() + 1))
    low = np.maximum.reduceat(lower[:, order], starts, axis=1)
    high = np.minimum.reduceat(upper[:, order], starts, axis=1)
    was_exact = np.logical_or.reduceat((lower == upper)[:, order], starts, axis=1)
    apart = ((low > high) | ((low == high) & ~was_exact)).any(axis=0)
    if apart.any():
        raise InputError(
            "Samples at one point have bounds that exclude each other (rows {rows}). Keep one of "
            "them.",
            rows=listed(rows[apart[groups]][:7], 6),
        )
    return low, high


def _diverged(chain: Chain) -> UnstableError:
    return UnstableError(
        "The sampler diverged: by sweep {sweep:,} a value was {value:.3g} standard deviations "
        "from the mean. A moving neighbourhood's conditional laws belong to no joint law, so its "
        "values can grow without end. Use the Hamiltonian sampler.",
        sweep=chain.sweeps + 1,
        value=float(np.abs(chain.values).max()),
    )


class _Runner:
    """Runs chains to their end, by Gibbs sweeps where flights bounce too often."""

    def __init__(self, stepper: Stepper, share_bounds: bool) -> None:
        self._stepper, self._fallback = stepper, stepper
        self._own = Convergence(stepper.gauge, stepper.sweeps, share_bounds)
        self._fallen = Convergence(stepper.gauge, FALLBACK_SWEEPS, share_bounds)

    def finished(self, chains: list[Chain], job: Job) -> list[Chain]:
        stepper = self._stepper
        chains = stepper.finished(chains, job)
        for chain in chains:
            if chain.has_diverged:
                raise _diverged(chain)
        capped = [k for k, chain in enumerate(chains) if chain.is_capped]
        if capped and self._fallback is stepper:
            method = UNIQUE if len(stepper.prior.points) <= MAX_INVERTED else DUAL
            self._fallback = Stepper(
                stepper.prior, stepper.gauge, method, FALLBACK_SWEEPS, Neighbourhood(), job
            )
        again = [
            self._fallback.start(own.lower, own.upper, own.stream, own.values)
            for own in (chains[k] for k in capped)
        ]
        if again:
            again = self._fallback.finished(again, replace(job, on_progress=None))
        for k, chain in zip(capped, again):
            chains[k] = chain
        for k, chain in enumerate(chains):
            (self._fallen if k in capped else self._own).add(chain.record)
        return chains

    @property
    def convergence(self) -> Convergence:
        return self._own if self._own.chains >= self._fallen.chains else self._fallen

    def doubts(self) -> Notes:
        fallen = warning(
            "Flights bounced over {limit:,} times in {count:,} of the chains, which went on by "
            "{sweeps} Gibbs sweeps. The bounds are very narrow, or the model is too smooth for "
            "them: add a nugget to it.",
            limit=self._stepper.most_bounces,
            count=self._fallen.chains,
            sweeps=FALLBACK_SWEEPS,
        )
        return (fallen,) * bool(self._fallen.chains) + self._own.doubts() + self._fallen.doubts()


def usual_sweeps(method: str) -> int:
    return USUAL_FLIGHTS if method == HAMILTONIAN else USUAL_SWEEPS


def sample_bounded(
    coordinates: Array,
    lower: Array,
    upper: Array,
    model: Model,
    count: int = 1,
    first: int = 1,
    *,
    method: str = HAMILTONIAN,
    sweeps: int | None = None,
    neighbourhood: Neighbourhood = Neighbourhood(),
    seed: int = 1,
    purpose: Sequence[str] = (),
    rows: Array | None = None,
    job: Job = UNWATCHED,
) -> Bounded:
    """Draw Gaussian values within bounds at points.

    Realizations `first` onward of a field of mean 0, each the end of a chain of its own.

    The bounds have an entry for each sample, or a row of them for each realization. NaN is no
    bound, and equal bounds are exact data. `rows` name the samples in messages.

    Args:
        coordinates: two or three columns.
        lower: the least values, as normal scores.
        upper: the greatest.
        model: a model, a fit or a model's text.
        count: the number of realizations.
        first: the first one's number, from 1.
        method: the name of the sampler.
        sweeps: of each chain; None takes the sampler's usual number.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        seed: the same seed and inputs give the same result.
        purpose: words that enter the seed, to keep two uses apart.
        rows: a number for each sample.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Bounded`: values as (realization, sample), and the chains' convergence.

    Source: Troncoso (2016); Pakman and Paninski (2014).
    """
    if method not in METHODS:
        raise InputError("Expected one of: {names}.", names=listed(METHODS))
    require_points(coordinates)
    if rows is not None and rows.shape != (len(coordinates),):
        raise InputError("Every column of the samples must have one entry for each point.")
    if sweeps is None:
        sweeps = usual_sweeps(method)
    if min(count, first, sweeps) < 1:
        raise InputError("The realizations, the first one's number and the sweeps are from 1.")
    if count * len(coordinates) > MAX_VALUES:
        raise LimitError(
            "That is {count:,} values, and the limit is {limit:,}. Make fewer realizations a run.",
            count=count * len(coordinates),
            limit=MAX_VALUES,
        )
    held = 26 * count + 120 * min(count, _CHAINS_AT_ONCE) + 200
    job.need_memory(held * len(coordinates), FEWER_SAMPLES, user="chains")
    model.require_sill(note("simulation"))
    model.require_dimensions(coordinates.shape[1])
    lower = np.atleast_2d(np.where(np.isnan(lower), -np.inf, lower))
    upper = np.atleast_2d(np.where(np.isnan(upper), np.inf, upper))
    if lower.shape != upper.shape or lower.shape not in ((n, len(coordinates)) for n in (1, count)):
        raise InputError("Give both bounds for each sample, once or for each realization.")
    rows = np.arange(1, len(coordinates) + 1) if rows is None else rows
    require_ordered(lower, upper, rows)
    scale, (points, groups) = math.sqrt(model.sill), _places(coordinates)
    if (farthest := np.abs(np.clip(0, lower, upper)).max()) > _FARTHEST * scale:
        raise InputError(
            "The values are Gaussian with a mean of 0 and the model's sill, {sill:.4g}, but a "
            "bound forces one to {value:.4g}. Give the bounds as normal scores.",
            sill=model.sill,
            value=farthest,
        )
    low, high = (part / scale for part in _at_places(lower, upper, groups, rows))
    # A bound so far out is never met, and would only slow the flights.
    low, high = (
        np.where(low < -2 * _FARTHEST, -np.inf, low),
        np.where(high > 2 * _FARTHEST, np.inf, high),
    )
    exact = high.max(axis=0) - low.min(axis=0) <= _EQUAL
    values = np.tile(np.where(exact, low[0], 0), (count, 1))
    if exact.all():
        return Bounded(np.clip(scale * values[:, groups], lower, upper), None, ())
    exact &= method != MOVING  # which takes them as neighbours like any other
    model, free = standardized(model, LEAST_NUGGET), ~exact
    prior = Prior(points[free], model, points[exact], low[0, exact], job)
    gauge = Gauge(prior.points, model, coordinates.shape[1])
    stepper = Stepper(prior, gauge, method, sweeps, neighbourhood, job)
    runner = _Runner(stepper, len(low) == 1)
    low, high = (
        np.broadcast_to(part[:, free] - prior.mean, (count, len(prior.mean)))
        for part in (low, high)
    )
    for part in chunks(count, _CHAINS_AT_ONCE):
        chains = [
            stepper.start(low[k], high[k], random_stream(seed, "gibbs", *purpose, first + k))
            for k in range(part.start, part.stop)
        ]
        chains = runner.finished(chains, job.part(part.start / count, part.stop / count))
        values[part, free] = [prior.mean + chain.values for chain in chains]
    values = scale * values[:, groups]
    within, notes = np.clip(values, lower, upper), runner.doubts()
    if method == ANNEALING and (within != values).any():
        notes += (
            warning(
                "Annealing left {share:.2%} of the values outside their bounds, by at most "
                "{most:.3g}. They were moved onto the bounds.",
                share=(within != values).mean(),
                most=np.abs(within - values).max(),
            ),
        )
    return Bounded(within, runner.convergence, notes)
