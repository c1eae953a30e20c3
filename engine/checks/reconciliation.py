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
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples, for_grid, samples_of_blocks
from ..samples.statistics import table_of_rows
from ..space.blocks import Blocks, at_least
from ..space.grid import Grid
from ..tables.table import Table
from ..tables.units import GRADE_FRACTIONS, grade_fraction


@dataclass(frozen=True, eq=False)
class Reconciliation:
    """`model` and `truth` are the grades of the blocks that were compared."""

    table: Table
    model: Array
    truth: Array
    unit: str


def _true_blocks(truth: Blocks | Samples, grid: Grid) -> tuple[Array, Notes]:
    """The mean of the blast holes, or of a finer grid's centres, in each block."""
    whole = 0.0
    if isinstance(truth, Blocks):
        if truth.grid.matches(grid):
            return truth.member().ravel().astype(float), ()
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
    return means, notes


def _row(
    cutoff: float, model: Array, truth: Array, tonnes: Array, fraction: float
) -> dict[str, float]:
    planned, ore = (at_least(grades, cutoff) | (cutoff == 0) for grades in (model, truth))
    parts = {
        "model": (planned, model),
        "true": (ore, truth),
        "delivered": (planned, truth),
        "ore_to_waste": (ore & ~planned, truth),
        "waste_to_plant": (planned & ~ore, truth),
    }
    row = {"cutoff": float(cutoff)}
    for name, (chosen, grades) in parts.items():
        mass, content = float(tonnes[chosen].sum()), float(tonnes[chosen] @ grades[chosen])
        row.update(
            {
                f"{name}_tonnes": mass,
                f"{name}_grade": content / (mass or np.nan),
                f"{name}_metal": content * fraction,
            }
        )
    for measure in ("tonnes", "grade", "metal"):
        row[f"{measure}_ratio"] = row[f"true_{measure}"] / (row[f"model_{measure}"] or np.nan)
    return row


def reconcile(
    model: Blocks,
    truth: Blocks | Samples,
    cutoffs: Sequence[float] = (),
    rock: Rock = Rock(),
    unit: str = "",
) -> Reconciliation:
    """Compare a model's tonnes, grade and metal with the truth.

    Over the blocks that have both. Ratios are the truth over the model.

    `delivered` is what the blocks that the model calls ore truly hold.

    Args:
        model: the estimated grades.
        truth: a grid, or samples such as blast holes, which are averaged in each block.
        cutoffs: in the grades' unit; none takes usual ones.
        rock: the density in t/m³, or a `Rock` with thickness, proportion and unit of length too.
        unit: of the grades, such as '%' or 'g/t', if they don't state it.

    Returns:
        `Reconciliation`, whose `table` has a row for each cut-off.

    Source: Alfaro (2007).
    """
    for blocks in (model, truth):
        if isinstance(blocks, Blocks) and blocks.are_realizations and blocks.members > 1:
            raise InputError(
                "{name} holds realizations. Reconcile an estimate, or their mean from 'summarise'.",
                name=blocks.variable.name,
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
    true, averaged = _true_blocks(truth, model.grid)
    notes += assumed + rock.check(model) + averaged
    omissions, levels = Omissions(model, rock), model.member()
    weighed = [omissions.weigh(grade, 0, level) for level, grade in enumerate(levels)]
    tonnes, guessed = (np.ravel(part) for part in zip(*weighed))
    estimate = levels.ravel().astype(float)
    both = ~np.isnan(estimate + true + tonnes)
    if not both.any():
        raise InputError(
            "No block has both a model's grade and a true one. Check that they cover the same "
            "ground."
        )
    notes += (
        note(
            "Blocks compared: {count:,} of the model's {total:,}. Those with no truth, left out, "
            "hold {tonnes:,.0f} t.",
            count=int(both.sum()),
            total=len(grades),
            tonnes=float(np.nansum(tonnes[np.isnan(true) & ~np.isnan(estimate)])),
        ),
        *omissions.notes(),
    )
    unmodelled = ~np.isnan(true) & np.isnan(estimate)
    if unmodelled.any():
        notes += (
            warning(
                "Blocks with a truth but no grade in the model, left out: {count:,}. They hold "
                "{tonnes:,.0f} t.",
                count=int(unmodelled.sum()),
                tonnes=float(guessed[unmodelled].sum()),
            ),
        )
    parts = estimate[both], true[both], tonnes[both]
    rows = [
        _row(cutoff, *parts, grade_fraction(unit))
        for cutoff in sorted(set(cutoffs or usual_cutoffs(parts[0])))
    ]
    return Reconciliation(
        replace(table_of_rows("reconciliation", rows), notes=notes), parts[0], parts[1], unit
    )
