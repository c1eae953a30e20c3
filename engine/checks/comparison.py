"""Two sets of realizations against each other, as in Zúñiga (2009), and one against the truth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..blockmodels.stacks import require_realizations, stacks_of
from ..resources.gradetonnage import require_grades, usual_cutoffs
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..runtime.terms import term
from ..samples.quantilepairs import SHARES
from ..samples.statistics import correlation, realization_quantiles
from ..space.blocks import Blocks, forgiving
from ..space.gridroles import MEASURE

INTERVALS = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95])
WIDTH_INTERVALS = (0.9, 0.95)
_EDGES, _MOST_PAIRS_KEPT = 2000, 5000


class Paired(NamedTuple):
    """Each block in each realization of the first set, against the same in the second.

    With e = (second - first) / first, `relative_error` is the mean of |e| (Zúñiga, section 5.5) and
    `rms_relative_error` the root of the mean of e^2 (his annex F). Both leave out the `zeros` of
    the first set. `scaled_error` is the mean of |second - first| over that of |first|, which lean
    blocks don't inflate. `shown` has a row for each set, with some of the pairs.
    """

    realizations: int
    relative_error: float
    rms_relative_error: float
    scaled_error: float
    correlation: float
    zeros: int
    shown: Array


_NO_PAIRS = Paired(0, np.nan, np.nan, np.nan, np.nan, 0, np.empty((2, 0)))


@dataclass(frozen=True, eq=False)
class Comparison:
    """Over the blocks that both sets fill. Arrays have a row for each set.

    `tonnage` is the expected share of blocks at or above each cut-off, and `metal` that share
    times their grade. `distance` is Kolmogorov and Smirnov's, between all values of each set,
    whose percentiles are the `quantiles`. `means` are the blocks' expected grades, and `widths`
    those of their 90% and 95% intervals, as (set, interval, block).
    """

    cutoffs: Array
    tonnage: Array
    metal: Array
    distance: float
    variances: Array  # of each block over the realizations
    notes: Notes
    means: Array = field(default_factory=lambda: np.empty((2, 0)))
    widths: Array = field(default_factory=lambda: np.empty((2, len(WIDTH_INTERVALS), 0)))
    quantiles: Array = field(default_factory=lambda: np.empty((2, 0)))
    paired: Paired = _NO_PAIRS

    def curves(self) -> dict[str, Array]:
        grade = np.divide(
            self.metal, self.tonnage, out=np.full(self.metal.shape, np.nan), where=self.tonnage > 0
        )
        return {"tonnage": self.tonnage, "grade": grade, "metal": self.metal}

    def width_correlations(self) -> list[float]:
        return [correlation(*pair) for pair in self.widths.swapaxes(0, 1)]

    def relative_errors(self) -> dict[str, Array]:
        """Of the second set, against the first."""
        return {
            name: np.divide(
                second - first, first, out=np.full(len(first), np.nan), where=np.abs(first) > 0
            )
            for name, (first, second) in self.curves().items()
        }


def _filled_by_both(sets: Sequence[Blocks]) -> tuple[Array, Notes]:
    one, other = (~np.isnan(blocks.member()) for blocks in sets)
    if not (one & other).any():
        raise InputError("The two sets fill no block in common. Simulate both on one grid.")
    if (one == other).all():
        return one, ()
    return one & other, (
        warning(
            "Blocks that only one set fills, left out: {count:,}.", count=int((one != other).sum())
        ),
    )


def _unlike(one: Blocks, other: Blocks, names: bool = True) -> Notes:
    ours, theirs = one.variable, other.variable
    message = warning(
        "{one} on {our} support is compared with {other} on {their} support. Check that they are "
        "the same thing.",
        one=ours.name,
        our=term(ours.support),
        other=theirs.name,
        their=term(theirs.support),
    )
    return (message,) * (ours.support != theirs.support or (names and ours.name != theirs.name))


def _too_few(count: int) -> Notes:
    message = warning(
        "With only {count} realizations, the widest intervals are too narrow. Use 50 or more.",
        count=count,
    )
    return (message,) * (count < 39)


def _widths(blocks: Blocks, active: Array, job: Job) -> Array:
    """As (interval, block)."""
    ends = np.ravel([((1 - share) / 2, (1 + share) / 2) for share in WIDTH_INTERVALS])
    parts = []
    for level in np.flatnonzero(active.any(axis=(1, 2))).tolist():
        for run, stack in stacks_of(blocks, level, job.step(level, len(active))):
            bounds = realization_quantiles(stack[:, active[level].ravel()[run]], ends)
            parts.append(bounds[1::2] - bounds[::2])
    return np.hstack(parts)


def _paired(first: Blocks, second: Blocks, active: Array, job: Job) -> Paired:
    """Realizations of one number are paired, or if there are none, those in the same order."""
    theirs = {name: place for place, name in enumerate(second.variable.members)}
    members = [
        (place, theirs[name]) for place, name in enumerate(first.variable.members) if name in theirs
    ] or list(zip(range(first.members), range(second.members)))
    count, zeros = len(members) * int(active.sum()), 0
    stride, shown, centre = 1 + count // _MOST_PAIRS_KEPT, [], first.member()[active].mean()
    sums, products = np.zeros(6), np.zeros(3)
    for done, (ours, other) in enumerate(members):
        job.advance(done / len(members))
        pair = np.array([first.member(ours)[active], second.member(other)[active]], float)
        gaps, sizes = np.abs(pair[1] - pair[0]), np.abs(pair[0])
        errors = gaps[sizes > 0] / sizes[sizes > 0]
        zeros += len(sizes) - len(errors)
        a, b = pair - centre
        sums += [own.sum() for own in (errors, errors**2, gaps, sizes, a, b)]
        products += [own.sum() for own in (a * b, a * a, b * b)]
        shown.append(pair[:, done % stride :: stride].copy())
    relative, squared = sums[:2] / ((count - zeros) or np.nan)
    a, b = sums[4:] / count
    both, one, two = products / count - (a * b, a * a, b * b)
    return Paired(
        len(members),
        float(relative),
        float(squared) ** 0.5,
        float(sums[2] / (sums[3] or np.nan)),
        float(both / (max(one * two, 0) ** 0.5 or np.nan)),
        zeros,
        np.hstack(shown),
    )


def compare_realizations(
    first: Blocks, second: Blocks, cutoffs: Sequence[float] = (), job: Job = UNWATCHED
) -> Comparison:
    """Compare two sets of realizations of one grade.

    Args:
        first: the realizations, or a simulation.
        second: the same, on the same grid.
        cutoffs: in the grades' unit; none takes usual ones.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Comparison`: tonnage and metal curves, quantiles and the Kolmogorov–Smirnov distance,
        each block's mean, variance and intervals, and the errors of paired values.

    Source: Zúñiga (2009).
    """
    sets = first, second
    second.require_grid(first.grid, note("The second set"))
    for blocks in sets:
        require_realizations(blocks)
    starts, doubts = zip(*(require_grades(blocks, MEASURE) for blocks in sets))
    units = {blocks.variable.unit for blocks in sets} - {""}
    if len(units) > 1:
        raise InputError("The two sets are in different units. Compare sets of one variable.")
    active, notes = _filled_by_both(sets)
    job.need_memory(160 * int(active.sum()), FEWER_BLOCKS, 0, "comparison")
    notes += _unlike(first, second) + sum(doubts, ())
    steps = np.unique(np.array(cutoffs if len(cutoffs) else usual_cutoffs(starts[0]), float))
    thresholds = np.array([forgiving(cutoff) for cutoff in steps])
    # The distributions are compared at quantiles of every realization, 0.05% or so apart.
    pooled = []
    for place, blocks in enumerate(sets):
        for member in range(blocks.members):
            job.part(0, 0.15).step(place, 2).advance(member / blocks.members)
            values = blocks.member(member)[active]
            pooled.append(values[member % (stride := 1 + len(values) // _EDGES) :: stride].copy())
    ordered = np.sort(np.concatenate(pooled))
    edges = np.unique(ordered[:: 1 + len(ordered) // _EDGES])
    tonnage, metal = np.zeros((2, 2, len(steps)))
    below, (means, variances) = np.zeros((2, len(edges))), np.zeros((2, 2, int(active.sum())))
    for place, blocks in enumerate(sets):
        for member in range(blocks.members):
            job.part(0.15, 0.45).step(place, 2).advance(member / blocks.members)
            values = blocks.member(member)[active].astype(float)
            if np.isnan(values).any():
                raise InputError(
                    "The realizations don't all fill the same blocks. Check a set that does."
                )
            change = values - means[place]  # Welford's running variance
            means[place] += change / (member + 1)
            variances[place] += change * (values - means[place]) / (blocks.members - 1)
            values.sort()
            share, lean = 1 / (len(values) * blocks.members), np.searchsorted(values, thresholds)
            tonnage[place] += share * (len(values) - lean)
            metal[place] += share * np.append(np.cumsum(values[::-1])[::-1], 0)[lean]
            below[place] += share * np.searchsorted(values, edges, "right")
    widths = [_widths(sets[place], active, job.part(0.45, 0.8).step(place, 2)) for place in (0, 1)]
    reached = np.array([np.searchsorted(own, SHARES - 1e-9) for own in below])
    notes += _too_few(min(first.members, second.members))
    return Comparison(
        steps,
        tonnage,
        metal,
        float(np.abs(below[0] - below[1]).max()),
        variances,
        notes,
        means,
        np.array(widths),
        edges[np.minimum(reached, len(edges) - 1)].astype(float),
        _paired(first, second, active, job.part(0.8, 1)),
    )


@dataclass(frozen=True, eq=False)
class Accuracy:
    """`held` is the share of the true values within each of the central `INTERVALS`."""

    held: Array
    count: int
    bias: float
    rmse: float
    notes: Notes


def check_accuracy(blocks: Blocks, truth: Blocks, job: Job = UNWATCHED) -> Accuracy:
    """Count how often the realizations' intervals hold the true values.

    `truth` must have the realizations' grid and support.

    Args:
        blocks: the realizations, or a simulation.
        truth: the true grades, in the same unit.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Accuracy`: the share that each interval holds, the bias and the RMSE.
    """
    require_realizations(blocks)
    truth.require_grid(blocks.grid, note("The grid of true values"))
    notes = require_grades(truth, MEASURE)[1] + _unlike(blocks, truth, names=False)
    if truth.realization_count > 1:
        notes += (
            warning("The grid of true values holds several realizations, and the first is used."),
        )
    shares = np.append(1 - INTERVALS, 1 + INTERVALS) / 2
    notes += _too_few(blocks.members)
    held, count, total, squares = np.zeros(len(INTERVALS)), 0, 0.0, 0.0
    for level in range(blocks.grid.shape[0]):
        plane = truth.read(0, level).ravel().astype(np.float32)  # rounded as the realizations are
        for run, stack in stacks_of(blocks, level, job.step(level, blocks.grid.shape[0])):
            known = ~np.isnan(stack).any(axis=0) & ~np.isnan(plane[run])
            if known.any():
                true, values = plane[run][known], stack[:, known]
                low, high = realization_quantiles(values, shares).reshape(2, len(INTERVALS), -1)
                held += ((low <= true) & (true <= high)).sum(axis=1)
                errors = values.mean(axis=0) - true
                count, total, squares = (
                    count + len(true),
                    total + errors.sum(),
                    squares + (errors**2).sum(),
                )
    if count == 0:
        raise InputError("No block has both a true value and realizations. Check the two grids.")
    notes += (
        note(
            "The 90% intervals hold {share:.1%} of {count:,} true values.",
            share=held[INTERVALS == 0.9][0] / count,
            count=count,
        ),
    )
    return Accuracy(held / count, count, float(total / count), float(squares / count) ** 0.5, notes)
