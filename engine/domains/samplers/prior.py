"""The Gaussian law of the samples before their bounds: its mean, its covariance and its draws.

It has a sill of 1, and is conditioned on the samples that are known exactly.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...gaussian.planewaves import USUAL_LINES, draw_waves, field_at_points
from ...runtime.arrays import Array
from ...runtime.blas import multiply_rows, single_threaded_blas
from ...runtime.job import Job, chunks
from ...runtime.kernels import kernel
from ...runtime.messages import LimitError, note
from ...runtime.tasks import pulse
from ...text.numbers import significant
from ...variogram.model import NUGGET, Model, Term
from .patches import Patches, Spare, covariances, fill_row, patches_of, spare_for

MAX_STORED = 8000  # with more samples, a column of the covariance is computed when it is needed
MAX_INVERTED = 5000
_MAX_FACTORED = 5000  # with more, draws come from turning bands
_MOST_EXACT_UNSTORED = 100
_CACHED_VALUES = 2**23
FEWER_SAMPLES = note("Use fewer samples or threads, or fewer realizations a run.")
PATCH = 128


def standardized(model: Model, least_nugget: float = 0.0, digits: int = 10) -> Model:
    """The model with a sill of 1, of which the nugget is at least that share."""
    nugget = max(model.nugget / model.sill, least_nugget)
    scale = (1 - nugget) / ((model.sill - model.nugget) or 1)
    terms = [
        replace(term, sill=significant(term.sill * scale, digits)) for term, _ in model.structured
    ]
    return Model((*[Term(significant(nugget, digits), NUGGET)] * (nugget > 0), *terms))


class Columns(NamedTuple):
    """Column i of the covariance is row i % slots of `matrix`, while `held` there is i."""

    matrix: Array
    held: Array
    points: Array
    patches: Patches
    explained: Array  # (exact, samples): the covariance loses this, transposed, times itself
    spare: Spare


@kernel
def column_slot(columns: Columns, i: int) -> int:
    """The row of the matrix that now holds column i."""
    slot = i % len(columns.held)
    if columns.held[slot] != i:
        row = columns.matrix[slot]
        fill_row(columns.patches, columns.points[i], columns.spare, row)
        row[i] = columns.patches.model.sill
        for k in range(len(columns.explained)):
            explained = columns.explained[k]
            share = explained[i]
            for j in range(len(row)):
                row[j] -= share * explained[j]
        columns.held[slot] = i
    return slot


def cholesky_factor(matrix: Array) -> Array:
    """Cholesky's lower factor, in the place of a symmetric matrix.

    It goes by panels, since scipy holds every thread still while it works.
    """
    from scipy.linalg import blas, cholesky

    lower = matrix.T
    with single_threaded_blas():  # or the rounding would follow the number of cores
        for part in chunks(len(lower), 256):
            pulse()
            start, end = part.start, part.stop
            if start:
                lower[start:, part] -= blas.dgemm(1, lower[start:, :start], lower[part, :start].T)
            lower[:start, part] = 0
            lower[part, part] = cholesky(lower[part, part], lower=True, check_finite=False)
            if end < len(lower):
                lower[end:, part] = blas.dtrsm(
                    1, lower[part, part], lower[end:, part], side=1, lower=1, trans_a=1
                )
    return lower


class Prior:
    """`points` are the samples to draw, and `exact` those whose `values` are known."""

    def __init__(self, points: Array, model: Model, exact: Array, values: Array, job: Job) -> None:
        from scipy.linalg import solve_triangular

        most = MAX_INVERTED if len(points) <= MAX_STORED else _MOST_EXACT_UNSTORED
        if len(exact) > most:
            raise LimitError(
                "{count:,} samples have equal bounds, and beside {others:,} others the limit is "
                "{limit:,}. Work on a part of the deposit at a time.",
                count=len(exact),
                others=len(points),
                limit=most,
            )
        job.need_memory(8 * len(exact) * (len(exact) + len(points)), FEWER_SAMPLES, user="exact")
        self.points, self.model, self._exact = points, model, exact
        self._patches = patches_of(model.structures(), points, PATCH)
        self.mean, self._explained = np.zeros(len(points)), np.empty((0, len(points)))
        self._exact_factor = np.empty((0, 0))
        self._matrix, self._factor = np.empty((2, 0, 0), np.float32)
        if len(exact):
            within = covariances(model.structures(), exact, exact)
            np.fill_diagonal(within, model.sill)
            self._exact_factor = cholesky_factor(within)
            self._explained = covariances(model.structures(), exact, points)
            for part in chunks(len(points), 1000):
                job.check()
                with single_threaded_blas():
                    self._explained[:, part] = solve_triangular(
                        self._exact_factor, self._explained[:, part], lower=True
                    )
            self.mean = self._kriged(values)
        self.variances = model.sill - np.einsum("ki,ki->i", self._explained, self._explained)

    def _kriged(self, values: Array) -> Array:
        from scipy.linalg import solve_triangular

        with single_threaded_blas():
            scores = solve_triangular(self._exact_factor, values, lower=True, check_finite=False)
        return np.asarray(np.einsum("k,ki->i", scores, self._explained))

    def _covariance(self, kind: type, job: Job) -> Array:
        from scipy.linalg.blas import dgemm

        matrix: Array = np.empty((len(self.points),) * 2, kind)
        for part in chunks(len(matrix), 256):
            job.check()
            rows = covariances(self._patches.model, self.points[part], self.points)
            if len(self._exact):
                with single_threaded_blas():
                    rows -= dgemm(1.0, self._explained.T, self._explained[:, part]).T
            matrix[part] = rows
        np.fill_diagonal(matrix, self.variances)
        return matrix

    def store(self, to_draw: bool, job: Job) -> None:
        """Keep the covariance matrix, and its factor for drawing, if they are small enough."""
        count = len(self.points)
        if to_draw and count <= _MAX_FACTORED:
            job.need_memory(16 * count**2, FEWER_SAMPLES)
            matrix = self._covariance(float, job)
            self._matrix = matrix.astype(np.float32)
            self._factor = np.ascontiguousarray(cholesky_factor(matrix), np.float32)
        elif count <= MAX_STORED:
            job.need_memory(4 * count**2, FEWER_SAMPLES)
            self._matrix = self._covariance(np.float32, job)
        else:
            job.need_memory(0, FEWER_SAMPLES, 4 * _CACHED_VALUES + 100 * count)

    @property
    def is_stored(self) -> bool:
        return bool(len(self._matrix))

    def precision(self, job: Job) -> Array:
        """The inverse of the covariance matrix."""
        from scipy.linalg import cho_solve

        if len(self.points) > MAX_INVERTED:
            raise LimitError(
                "A unique neighbourhood takes at most {limit:,} samples, and there are {count:,}. "
                "Use the Hamiltonian sampler.",
                limit=MAX_INVERTED,
                count=len(self.points),
            )
        job.need_memory(16 * len(self.points) ** 2, FEWER_SAMPLES)
        factor = cholesky_factor(self._covariance(float, job))
        inverse = np.eye(len(factor))
        for part in chunks(len(factor), 256):
            job.check()
            with single_threaded_blas():
                inverse[part] = cho_solve((factor, True), inverse[part].T, check_finite=False).T
        return inverse

    def columns(self) -> Columns:
        """For one task. Those that it computes are its own."""
        count, matrix = len(self.points), self._matrix
        held = np.arange(count)
        if not self.is_stored:
            held = np.full(min(max(_CACHED_VALUES // count, 1), count), -1, np.int64)
            matrix = np.zeros((len(held), count), np.float32)
        spare = spare_for(self._patches)
        return Columns(matrix, held, self.points, self._patches, self._explained, spare)

    def draws(self, stream: np.random.Generator) -> Array:
        """One vector of mean 0 or more, in rows: as many as cost little more than one."""
        if len(self._factor):
            noise = stream.standard_normal((12, len(self.points)), np.float32)
            vectors = np.empty_like(noise)
            multiply_rows(noise, self._factor, vectors)
            return vectors
        points = np.vstack([self._exact, self.points])
        field = np.empty(len(points))
        field_at_points(draw_waves(self.model, np.eye(3), USUAL_LINES, stream), points, field)
        field += math.sqrt(self.model.nugget) * stream.standard_normal(len(points))
        known, drawn = np.split(field, [len(self._exact)])
        return (drawn - self._kriged(known) if len(known) else drawn).astype(np.float32)[None]
