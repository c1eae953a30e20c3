"""Swaths: mean grades in slabs along each axis, to see whether a model follows its samples."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..resources.gradetonnage import require_grades
from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples, for_grid
from ..samples.statistics import group_means, realization_quantiles, table_of_rows
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.gridroles import MEASURE
from ..tables.gradeunits import require_one_unit
from ..tables.table import Table, unused_name

_USUAL_SWATHS = 25


def _slab_sums(blocks: Blocks, common: Array, job: Job) -> list[Array]:
    """For each axis, the sum of each member's values in each slice of blocks."""
    members = blocks.realization_count
    x, y, z = (np.zeros((members, count)) for count in blocks.grid.shape[::-1])
    for member, level in np.ndindex(members, blocks.grid.shape[0]):
        job.advance(member / members)
        values = np.where(common[level], blocks.read(member, level), 0).astype(float)
        x[member] += values.sum(axis=0)
        y[member] += values.sum(axis=1)
        z[member, level] = values.sum()
    return [x, y, z]


def _rows(
    grid: Grid, axis: int, step: int, source: str, counts: Array, means: Array
) -> list[dict[str, object]]:
    """`means` is of (member, swath). Positions are from the origin if the grid is rotated."""
    start = 0.0 if grid.azimuth and axis < 2 else grid.origin[axis]
    edges = np.minimum(np.arange(len(counts) + 1) * step, grid.count[axis])
    middles = start + (edges[1:] + edges[:-1]) / 2 * grid.size[axis]
    rows = []
    for swath in np.flatnonzero(counts):
        low, high = (
            realization_quantiles(means[:, swath], (0.05, 0.95))
            if len(means) > 1
            else (np.nan, np.nan)
        )
        rows.append(
            {
                "axis": "xyz"[axis],
                "position": middles[swath],
                "source": source,
                "count": int(counts[swath]),
                "mean": means[:, swath].mean(),
                "p05": low,
                "p95": high,
            }
        )
    return rows


def swaths(
    models: Mapping[str, Blocks],
    samples: Samples | None = None,
    width: float | None = None,
    job: Job = UNWATCHED,
) -> Table:
    """Give the mean grades of models and samples in slabs along each axis.

    Models are compared over the blocks that all of them fill, and so are the samples.

    `width` is rounded to whole blocks; by default each axis has about 25 swaths.

    Args:
        models: estimates or realizations on one grid: one, a list, or a dict by name.
        samples: the values and their places.
        width: in the grid's unit.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Table` with a row for each axis, source and swath.
    """
    require_some("models", models)
    grid = next(iter(models.values())).grid
    common = np.ones(grid.shape, bool)
    doubts: Notes = ()
    for name, blocks in models.items():
        blocks.require_grid(grid, name)
        doubts += require_grades(blocks, MEASURE)[1]
        common &= blocks.filled_grid().active
    if not common.any():
        raise InputError("No block has a value in every model. Check the grids.")
    notes = [
        note(
            "Swaths are over the {count:,} blocks that every model fills.", count=int(common.sum())
        ),
        *doubts,
    ]
    units = [blocks.variable.unit for blocks in models.values()]
    require_one_unit([*units, samples.unit if samples else ""])
    if samples is not None and samples.weights is None:
        notes.append(
            warning(
                "The samples have no weights, so where rich zones are drilled closer they lie "
                "above a sound model. Decluster them, or add a nearest neighbour model."
            )
        )
    steps = [
        max(1, round(width / side) if width else math.ceil(count / _USUAL_SWATHS))
        for side, count in zip(grid.size, grid.count)
    ]
    rows = []
    if samples is not None:
        samples, flattened = for_grid(samples, grid)
        holding = grid.locate(samples.coordinates)
        weights = np.ones(len(samples)) if samples.weights is None else samples.weights
        inside = (holding >= 0) & common.ravel()[holding] & (weights > 0)
        notes += flattened
        if not inside.all():
            notes.append(
                warning(
                    "Samples outside those blocks or of no weight, left out: {count:,}.",
                    count=int((~inside).sum()),
                )
            )
        for axis, step in enumerate(steps):
            swath = np.unravel_index(holding[inside], grid.shape)[2 - axis] // step
            means = group_means(swath, samples.values[inside], weights[inside])
            rows += _rows(
                grid, axis, step, unused_name("samples", models), np.bincount(swath), means[None]
            )
    for done, (name, blocks) in enumerate(models.items()):
        for axis, (step, sums) in enumerate(
            zip(steps, _slab_sums(blocks, common, job.step(done, len(models))))
        ):
            starts = np.arange(0, grid.count[axis], step)
            counts = np.add.reduceat(common.sum(axis=tuple({0, 1, 2} - {2 - axis})), starts)
            rows += _rows(
                grid,
                axis,
                step,
                name,
                counts,
                np.add.reduceat(sums, starts, axis=1) / np.maximum(counts, 1),
            )
    return replace(
        table_of_rows("swaths", sorted(rows, key=lambda row: str(row["axis"]))), notes=tuple(notes)
    )
