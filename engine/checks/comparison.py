"""Two sets of realizations against each other, as in Zúñiga (2009), and one against the truth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..blockmodels.stacks import require_realizations, stacks_of
from ..resources.gradetonnage import require_grades, usual_cutoffs
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..runtime.terms import term
from ..samples.statistics import realization_quantiles
from ..space.blocks import Blocks, forgiving
from ..space.gridroles import MEASURE

INTERVALS = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95])
_EDGES = 2000


@dataclass(frozen=True, eq=False)
class Comparison:
    """Over the blocks that both sets fill. Arrays have a row for each set.

    `tonnage` is the expected share of blocks at or above each cut-off, and `metal` that share
    times their grade. `distance` is Kolmogorov and Smirnov's, between all values of each set.
    """

    cutoffs: Array
    tonnage: Array
    metal: Array
    distance: float
    variances: Array  # of each block over the realizations
    notes: Notes

    def curves(self) -> dict[str, Array]:
        grade = np.divide(
            self.metal, self.tonnage, out=np.full(self.metal.shape, np.nan), where=self.tonnage > 0
        )
        return {"tonnage": self.tonnage, "grade": grade, "metal": self.metal}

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
        `Comparison`: tonnage and metal curves, the Kolmogorov–Smirnov distance and the variances.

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
    notes += _unlike(first, second) + sum(doubts, ())
    steps = np.unique(np.array(cutoffs if len(cutoffs) else usual_cutoffs(starts[0]), float))
    thresholds = np.array([forgiving(cutoff) for cutoff in steps])
    # The distributions are compared at quantiles of every realization, 0.05% or so apart.
    pooled = []
    for place, blocks in enumerate(sets):
        for member in range(blocks.members):
            job.part(0, 0.3).step(place, 2).advance(member / blocks.members)
            values = blocks.member(member)[active]
            pooled.append(values[member % (stride := 1 + len(values) // _EDGES) :: stride].copy())
    ordered = np.sort(np.concatenate(pooled))
    edges = np.unique(ordered[:: 1 + len(ordered) // _EDGES])
    tonnage, metal = np.zeros((2, 2, len(steps)))
    below, variances = np.zeros((2, len(edges))), np.zeros((2, int(active.sum())))
    for place, blocks in enumerate(sets):
        mean = np.zeros(variances.shape[1])
        for member in range(blocks.members):
            job.part(0.3, 1).step(place, 2).advance(member / blocks.members)
            values = blocks.member(member)[active].astype(float)
            if np.isnan(values).any():
                raise InputError(
                    "The realizations don't all fill the same blocks. Check a set that does."
                )
            change = values - mean  # Welford's running variance
            mean += change / (member + 1)
            variances[place] += change * (values - mean) / (blocks.members - 1)
            values.sort()
            share, lean = 1 / (len(values) * blocks.members), np.searchsorted(values, thresholds)
            tonnage[place] += share * (len(values) - lean)
            metal[place] += share * np.append(np.cumsum(values[::-1])[::-1], 0)[lean]
            below[place] += share * np.searchsorted(values, edges, "right")
    return Comparison(
        steps, tonnage, metal, float(np.abs(below[0] - below[1]).max()), variances, notes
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
    if truth.are_realizations and truth.members > 1:
        notes += (
            warning("The grid of true values holds several realizations, and the first is used."),
        )
    shares = np.append(1 - INTERVALS, 1 + INTERVALS) / 2
    if blocks.members < 39:
        notes += (
            warning(
                "With only {count} realizations, the widest intervals are too narrow. Use 50 or "
                "more.",
                count=blocks.members,
            ),
        )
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
