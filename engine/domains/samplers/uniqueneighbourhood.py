"""Conditioning a field by simple kriging on all its samples at once, in the dual form.

The fields of rock types are smooth and reach far. Where a search changes its samples they would
jump, and leave straight contacts.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...gaussian.conditioning import LANES, subtract_rows
from ...gaussian.tiles import Rectangle
from ...gaussian.turningbands import Batch, free_fields
from ...runtime.arrays import Array
from ...runtime.blas import single_threaded_blas
from ...runtime.job import Job, chunks
from ...runtime.kernels import kernel
from ...runtime.simd import aligned_zeros
from ...runtime.tasks import pulse
from .patches import (
    Patches,
    Spare,
    aim,
    compact_order,
    covariances,
    patch_gamma,
    patches_of,
    spare_for,
)
from .prior import FEWER_SAMPLES, cholesky_factor

MAX_SAMPLES = 5000
_PATCH = 64  # so many samples' weights stay in the processor's nearest cache


class Dual(NamedTuple):
    patches: Patches  # of the samples, along the grid's axes
    weights: Array  # (sample, LANES): the inverse covariance matrix times the errors


def dual_of(batch: Batch, job: Job) -> Dual:
    from scipy.linalg import cho_solve

    field = batch.simulator.field
    order = compact_order(field.places, _PATCH)
    points, count = field.places[order], len(order)
    job.need_memory(10 * count**2, FEWER_SAMPLES)
    matrix = np.empty((count, count))
    for part in chunks(count, 256):
        job.check()
        matrix[part] = covariances(field.structures, points[part], points)
    np.fill_diagonal(matrix, field.model.sill)
    factor, errors = cholesky_factor(matrix), batch.evidence.errors[order]
    weights = np.zeros((count + -count % _PATCH, LANES))
    with single_threaded_blas():
        weights[:count] = cho_solve((factor, True), errors, check_finite=False)
    return Dual(patches_of(field.structures, points, _PATCH), weights)


@kernel
def _add_kriging(dual: Dual, targets: Array, spare: Spare, totals: Array) -> None:
    """`totals` is (target, LANES)."""
    gamma = spare.gamma
    for patch in range(len(dual.patches.places)):
        weights = dual.weights[patch * _PATCH : (patch + 1) * _PATCH]
        for target in range(len(targets)):
            aim(dual.patches.model, targets[target], spare)
            level = patch_gamma(dual.patches, patch, spare)
            if level > 0:
                for i in range(_PATCH):
                    gamma[i] -= level  # now minus the covariance
                subtract_rows(gamma, 0, _PATCH, weights, totals[target], 1.0, totals[target])


def conditioned(batch: Batch, dual: Dual, rectangle: Rectangle, wanted: Array) -> Array:
    """As (realization, row, column). It holds at the `wanted` blocks that have no sample."""
    field, (level, rows, columns) = batch.simulator.field, rectangle
    values, spare = free_fields(batch, rectangle)[:, 0], spare_for(dual.patches)
    row, column = np.nonzero(wanted)
    cells = np.column_stack([columns.start + column, rows.start + row, np.full(len(row), level)])
    centres, lanes = (cells + 0.5) * field.grid.steps, (np.array(batch.numbers) - 1) % LANES
    aligned = dual._replace(weights=aligned_zeros(*dual.weights.shape))
    aligned.weights[:] = dual.weights
    for part in chunks(len(row), 512):
        pulse()
        totals = aligned_zeros(part.stop - part.start, LANES)
        _add_kriging(aligned, centres[part], spare, totals)
        values[:, row[part], column[part]] += totals[:, lanes].T
    return values
