"""Conditioning a field by simple kriging on all its samples at once, in the dual form.

The fields of rock types are smooth and reach far. Where a search changes its samples they would
jump, and leave straight contacts.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..estimation.system import Workspace, new_workspace
from ..gaussian.conditioning import LANES, subtract_rows
from ..gaussian.tiles import Rectangle
from ..gaussian.turningbands import Batch, free_fields
from ..runtime.arrays import Array
from ..runtime.blas import single_threaded_blas
from ..runtime.job import Job, chunks
from ..runtime.kernels import kernel
from ..runtime.packs import aligned_zeros
from ..runtime.tasks import pulse
from ..variogram.shapes import Structures, gamma_between
from .prior import FEWER_SAMPLES, cholesky_factor, covariances

MAX_SAMPLES = 5000
_RUN, _TARGETS = 64, 16  # so many samples' weights stay in the nearest cache for so many blocks


class Dual(NamedTuple):
    runs: Array  # (runs, 3, _RUN): the samples along the grid's axes
    weights: Array  # (runs * _RUN, LANES): the inverse covariance matrix times the errors


def dual_of(batch: Batch, job: Job) -> Dual:
    from scipy.linalg import cho_solve

    field = batch.simulator.field
    points, count = batch.evidence.xyz, len(field.places)
    job.need_memory(10 * count**2, FEWER_SAMPLES)
    matrix = np.empty((count, count))
    for part in chunks(count, 256):
        job.check()
        matrix[part] = covariances(field.model, points[part], points)
    np.fill_diagonal(matrix, field.model.sill)
    factor = cholesky_factor(matrix)
    places, weights = (np.zeros((-(-count // _RUN) * _RUN, width)) for width in (3, LANES))
    places[:count] = field.places
    with single_threaded_blas():
        weights[:count] = cho_solve((factor, True), batch.evidence.errors, check_finite=False)
    return Dual(np.ascontiguousarray(places.reshape(-1, _RUN, 3).transpose(0, 2, 1)), weights)


@kernel
def _add_kriging(
    model: Structures, dual: Dual, targets: Array, work: Workspace, totals: Array
) -> None:
    """`targets` are columns, and `totals` is (target, LANES)."""
    level, gamma = model.sill - model.nugget, work.gamma
    for run in range(len(dual.runs)):
        weights = dual.weights[run * _RUN : (run + 1) * _RUN]
        for start in range(0, len(totals), _TARGETS):
            end = min(start + _TARGETS, len(totals))
            gamma_between(model, targets, start, end, dual.runs[run], _RUN, work.spare, gamma)
            for i in range((end - start) * _RUN):
                gamma[i] -= level  # now minus the covariance
            for target in range(start, end):
                shares, total = gamma[(target - start) * _RUN :], totals[target]
                subtract_rows(shares, 0, _RUN, weights, total, 1.0, total)


def conditioned(batch: Batch, dual: Dual, rectangle: Rectangle, wanted: Array) -> Array:
    """As (realization, row, column). It holds at the `wanted` blocks that have no sample."""
    field, (level, rows, columns) = batch.simulator.field, rectangle
    values, work = free_fields(batch, rectangle)[:, 0], new_workspace(_RUN)
    row, column = np.nonzero(wanted)
    cells = np.array([columns.start + column, rows.start + row, np.full(len(row), level)])
    centres, lanes = (
        (cells + 0.5) * field.grid.steps[:, None],
        (np.array(batch.numbers) - 1) % LANES,
    )
    aligned = dual._replace(weights=aligned_zeros(*dual.weights.shape))
    aligned.weights[:] = dual.weights
    for part in chunks(len(row), 512):
        pulse()
        totals = aligned_zeros(part.stop - part.start, LANES)
        _add_kriging(field.structures, aligned, centres[:, part].copy(), work, totals)
        values[:, row[part], column[part]] += totals[:, lanes].T
    return values
