"""Reconciliation: a model against what was later found in the same blocks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..blockmodels.omissions import Omissions
from ..blockmodels.tonnes import Rock
from ..resources.gradetonnage import grade_unit, require_grades, usual_cutoffs
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples, for_grid, samples_of_blocks
from ..samples.statistics import narrow_band, realization_quantiles, table_of_rows
from ..space.blocks import Blocks, at_least
from ..space.grid import Grid
from ..tables.table import Table
from ..tables.units import GRADE_FRACTIONS, grade_fraction
from .agreement import Agreement, agreement_of, hit_rate

_PARTS = ("model", "true", "delivered", "ore_to_waste", "waste_to_plant")
_BLOCK_BYTES = 150
_FEWER_CUTOFFS = note("Give fewer cut-offs.")


@dataclass(frozen=True, eq=False)
class Reconciliation:
    """`model` and `truth` are the grades of the blocks that were compared.

    Of realizations, `model` is their mean. `agreement` has their errors, swaths and variograms.
    """

    table: Table
    model: Array
    truth: Array
    unit: str
    agreement: Agreement | None = None


def _true_blocks(truth: Blocks | Samples, grid: Grid) -> tuple[Array, float, Notes]:
    """Each block's mean of the blast holes or of a finer grid, and their usual number in it."""
    whole = 0.0
    if isinstance(truth, Blocks):
        if truth.grid.matches(grid):
            return truth.member().ravel().astype(float), 1, ()
        if (
            truth.grid.dimensions != grid.dimensions
            or (np.divide(truth.grid.size, grid.size) > 1.001).any()
            or math.prod(truth.grid.size) > 0.51 * math.prod(grid.size)
        ):
            raise InputError(
                "The true grid must have the model's dimensions, and its blocks or smaller ones. "
                "Reblock the model to it."
            )
        whole = math.prod(grid.size) / math.prod(truth.grid.size)
        truth = samples_of_blocks(truth)
    samples, notes = for_grid(truth, grid)
    holding = grid.locate(samples.coordinates)
    inside = holding >= 0
    counts = np.bincount(holding[inside], minlength=grid.blocks)
    means = np.bincount(holding[inside], samples.values[inside], grid.blocks) / np.where(
        counts > 0, counts, np.nan
    )
    usual = float(np.median(counts[counts > 0])) if inside.any() else 0.0
    notes += (
        note(
            "The truth of a block is the mean of the points in it, usually {count:g}.", count=usual
        ),
    )
    partial = (counts > 0) & (counts < whole / 2)
    if partial.any():
        means[partial] = np.nan
        notes += (
            warning(
                "Blocks under half covered by the true grid, left out: {count:,}.",
                count=int(partial.sum()),
            ),
        )
    if 0 < usual < 3 and not whole:
        notes += (
            warning("With so few points a block, their own noise is counted as the model's error."),
        )
    if not inside.all():
        notes += (
            warning(
                "Points of the truth outside the grid, left out: {count:,}.",
                count=int((~inside).sum()),
            ),
        )
    return means, usual, notes


def _is_ore(grades: Array, cutoff: float) -> Array:
    """A cut-off of 0 takes every block, negative ones too."""
    return at_least(grades, cutoff) | (cutoff == 0)


def _amounts(planned: Array, ore: Array, tonnes: Array, model: Array, truth: Array) -> Array:
    """For each of the parts, its tonnes and their product with its grade.

    `model` and `truth` are each block's such product.
    """
    cases = planned + 2 * ore.astype(np.intp)
    sums = np.column_stack([np.bincount(cases, own, 4) for own in (tonnes, model, truth)])
    _, waste_sent, ore_lost, ore_sent = sums
    sent, true = waste_sent + ore_sent, ore_lost + ore_sent
    return np.array([sent[:2], *(own[::2] for own in (true, sent, ore_lost, waste_sent))])


def _row(cutoff: float, amounts: Array, fraction: float) -> dict[str, float]:
    """`amounts` are each realization's. A grade is the mean metal over the mean tonnes."""
    row = {"cutoff": float(cutoff)}
    for name, (mass, content) in zip(_PARTS, amounts.mean(axis=0)):
        row[f"{name}_tonnes"] = mass
        row[f"{name}_grade"] = content / (mass or np.nan)
        row[f"{name}_metal"] = content * fraction
    for measure in ("tonnes", "grade", "metal"):
        row[f"{measure}_ratio"] = row[f"true_{measure}"] / (row[f"model_{measure}"] or np.nan)
    if len(amounts) > 1:
        mass, content = amounts[:, 0].T
        grade = content / np.where(mass > 0, mass, np.nan)
        for measure, each in (("tonnes", mass), ("grade", grade), ("metal", content * fraction)):
            low, high = realization_quantiles(each, (0.05, 0.95))
            row.update({f"model_{measure}_p05": low, f"model_{measure}_p95": high})
    return row


def _compared(
    model: Blocks, members: int, true: Array, rock: Rock, job: Job
) -> tuple[Array, Notes]:
    """Which blocks have a truth, and a grade and tonnes in every member. The rest is counted."""
    omissions, has_truth = Omissions(model, rock, members), ~np.isnan(true)
    graded, weighed = np.zeros(true.shape, np.int32), np.zeros(true.shape, np.int32)
    guesses, unknown = np.zeros(true.shape), 0.0
    for member, level in np.ndindex(members, len(true)):
        job.advance((member + level / len(true)) / members)
        grade = model.grid.arranged_level(model.read(member, level))
        tonnes, guessed = omissions.weigh(grade, member, level)
        graded[level] += ~np.isnan(grade)
        weighed[level] += ~np.isnan(grade + tonnes)
        guesses[level] += guessed / members
        unknown += float(np.nansum(tonnes[~has_truth[level] & ~np.isnan(grade)])) / members
    both = has_truth & (weighed == members)
    if not both.any():
        raise InputError(
            "No block has both a model's grade and a true one. Check that they cover the same "
            "ground."
        )
    notes = [
        note(
            "Blocks compared: {count:,} of the model's {total:,}. Those with no truth, left out, "
            "hold {tonnes:,.0f} t.",
            count=int(both.sum()),
            total=int(np.count_nonzero(graded)),
            tonnes=unknown,
        ),
        *omissions.notes(),
    ]
    if (lacking := has_truth & (graded == 0)).any():
        notes.append(
            warning(
                "Blocks with a truth but no grade in the model, left out: {count:,}. They hold "
                "{tonnes:,.0f} t.",
                count=int(lacking.sum()),
                tonnes=float(guesses[lacking].sum()),
            )
        )
    if (patchy := has_truth & (weighed > 0) & ~both).any():
        notes.append(
            warning(
                "Blocks with a truth that only some realizations fill, left out: {count:,}. They "
                "hold {tonnes:,.0f} t.",
                count=int(patchy.sum()),
                tonnes=float(guesses[patchy].sum()),
            )
        )
    return both, tuple(notes)


def _doubts(model: Blocks, members: int, points: float) -> Notes:
    """`points` is the usual number that make a block's truth."""
    notes = []
    if model.variable.support == "point" and points > 1:
        notes.append(
            warning(
                "The model holds point grades, which vary more than a truth that is the mean of "
                "several points. Simulate blocks, or a finer grid and reblock it."
            )
        )
    if members > 1:
        notes += narrow_band(members)
    return tuple(notes)


def reconcile(
    model: Blocks,
    truth: Blocks | Samples,
    cutoffs: Sequence[float] = (),
    rock: Rock = Rock(),
    unit: str = "",
    job: Job = UNWATCHED,
) -> Reconciliation:
    """Compare a model's tonnes, grade and metal with the truth.

    Over the blocks that have both. Ratios are the truth over the model.

    `delivered` is what the blocks that the model calls ore truly hold. Each realization is
    reconciled on its own, and the table has their means, with a band for the model's figures.
    `hit_rate` is the share of blocks called right when those likeliest to be ore are called so, up
    to the true share of ore. `swath_mse_x` is over the swaths whose true mean reaches the cut-off.

    Args:
        model: an estimate, realizations, or a simulation.
        truth: a grid, or samples such as blast holes, which are averaged in each block.
        cutoffs: in the grades' unit; none takes usual ones.
        rock: the density in t/m³, or a `Rock` with thickness, proportion and unit of length too.
        unit: of the grades, such as '%' or 'g/t', if they don't state it.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Reconciliation`, whose `table` has a row for each cut-off, and whose
        `agreement.table()` has one for each realization.

    Source: Alfaro (2007); Ávalos (2014), sections 5.1.5 and 5.2.3.
    """
    if isinstance(truth, Blocks) and truth.realization_count > 1:
        raise InputError(
            "The truth, {name}, holds several realizations. Give it one grade for each block.",
            name=truth.variable.name,
        )
    grades, notes = require_grades(model)
    unit, assumed = grade_unit(model, grades, unit)
    notes += require_grades(truth)[1] if isinstance(truth, Blocks) else ()
    stated = truth.variable.unit if isinstance(truth, Blocks) else truth.unit
    if stated in GRADE_FRACTIONS and grade_fraction(stated) != grade_fraction(unit):
        raise InputError(
            "The model is in {unit} and the truth in {stated}. Convert one.",
            unit=unit,
            stated=stated,
        )
    members = model.realization_count
    job.need_memory(_BLOCK_BYTES * model.grid.blocks, FEWER_BLOCKS, user="reconciliation")
    true, points, averaged = _true_blocks(truth, model.grid)
    true = true.reshape(model.grid.shape)
    notes += assumed + rock.check(model) + averaged + _doubts(model, members, points)
    both, counted = _compared(model, members, true, rock, job.part(0, 0.2))
    steps = sorted(set(cutoffs or usual_cutoffs(model.member()[both].astype(float))))
    known = true[both]
    job.need_memory(4 * len(steps) * len(known), _FEWER_CUTOFFS, user="cut-offs")
    amounts = np.zeros((len(steps), members, len(_PARTS), 2))
    votes, mean, errors = np.zeros((len(steps), len(known)), np.int32), np.zeros(len(known)), []
    for member in range(members):
        grades = model.member(member)[both].astype(float)
        tonnes = np.concatenate([rock.tonnes(model, member, n)[own] for n, own in enumerate(both)])
        contents = tonnes * grades, tonnes * known
        mean += grades / members
        errors.append(np.mean((grades - known) ** 2))
        for place, cutoff in enumerate(steps):
            job.part(0.2, 0.6).advance((member + place / len(steps)) / members)
            planned = _is_ore(grades, cutoff)
            votes[place] += planned
            amounts[place, member] = _amounts(planned, _is_ore(known, cutoff), tonnes, *contents)
    true[~both] = np.nan
    agreement = agreement_of(model, true, np.array(errors), job.part(0.6, 0.9))
    rows = []
    for place, cutoff in enumerate(steps):
        job.part(0.9, 1).advance(place / len(steps))
        row = _row(cutoff, amounts[place], grade_fraction(unit))
        # An estimate gives no probabilities, so its grades rank the blocks.
        chances = votes[place] / members if members > 1 else mean
        ore = _is_ore(known, cutoff)
        row["ore_share"] = ore.mean()
        row["hit_rate"], row["hit_threshold"] = hit_rate(chances, ore)
        for axis, each in agreement.swath_errors(cutoff or -np.inf).items():
            row[f"swath_mse_{axis}"] = each.mean()
        rows.append(row)
    said = note("The blocks' mean squared error is {error:.4g}.", error=float(np.mean(errors)))
    table = replace(table_of_rows("reconciliation", rows), notes=(*notes, *counted, said))
    return Reconciliation(table, mean, known, unit, agreement)
