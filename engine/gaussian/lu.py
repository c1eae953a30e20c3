"""Simulation by factoring the covariance of all samples and nodes at once. It is exact."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..estimation.system import load, new_system
from ..runtime.arrays import Array
from ..runtime.blas import single_threaded_blas
from ..runtime.job import Job
from ..runtime.messages import LimitError, UnstableError
from ..space.blocks import Band
from .blockcovariance import load_blocks, new_spare, workspace_for
from .field import Field
from .nodes import Nodes

MAX_LU_POINTS = 5000


def _factor(field: Field, places: Array, noise: Array) -> Array:
    from scipy.linalg import LinAlgError, cholesky

    count, rows = len(places), np.arange(len(places))
    system, work = new_system(count), workspace_for(field.blocks, count)
    if field.is_discrete:
        load_blocks(
            system,
            field.structures,
            field.blocks,
            places,
            noise,
            rows,
            count,
            new_spare(count),
            work,
        )
    else:
        load(system, field.structures, places, rows, count, work)
    try:
        factor = cholesky(system.factor[:count, :count], lower=True, check_finite=False)
        if factor.diagonal().min() ** 2 > 1e-11 * field.model.sill:
            return np.asarray(factor)
    except LinAlgError:
        pass
    raise UnstableError(
        "The model is too smooth for LU at this spacing of points. Add a nugget to the model, of "
        "1% of its sill or more, or use turning bands."
    )


class PreparedLU:
    """With the samples first in C = L L', the nodes are L21 inverse(L11) scores + L22 noise.

    For ordinary kriging the mean is drawn too, about its kriged value.
    """

    def __init__(self, field: Field) -> None:
        from scipy.linalg import solve_triangular

        self.field = field
        data, points = len(field.places), int(field.grid.active.sum()) * math.prod(field.points)
        if data + points > MAX_LU_POINTS:
            raise LimitError(
                "LU takes at most {limit:,} points and samples together, and here are {points:,} "
                "points and {data:,} samples. Use turning bands, or fewer points a block.",
                limit=MAX_LU_POINTS,
                points=points,
                data=data,
            )
        self._nodes = Nodes(field)
        self._free = self._nodes.free()
        places, conditions = (
            np.vstack([field.places, self._nodes.places(self._free)]),
            field.conditions,
        )
        noise = np.zeros(len(places))
        if conditions is not None:
            noise[:data] = conditions.noise
        self._mean, self._of_mean = np.zeros((2, len(self._free)))
        with single_threaded_blas():
            factor = _factor(field, places, noise)
            self._factor = np.ascontiguousarray(factor[data:, data:])
            if conditions is not None:
                scores, ones = (
                    solve_triangular(factor[:data, :data], side, lower=True)
                    for side in (conditions.scores, np.ones(data))
                )
                self._mean = factor[data:, :data] @ scores
                if conditions.is_ordinary:
                    left = 1 - factor[data:, :data] @ ones
                    self._mean += left * (ones @ scores) / (ones @ ones)
                    self._of_mean = left / math.sqrt(ones @ ones)

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        drawn = job.map(PreparedLU._scores, self, range(first, first + count))
        for member, scores in enumerate(drawn):
            yield from self._nodes.bands(member, self._free, scores)

    def _scores(self, number: int) -> Array:
        noise = self.field.random("LU", number).standard_normal(len(self._free) + 1)
        # Not BLAS, whose rounding may depend on its threads.
        scores = np.einsum("ij,j->i", self._factor, noise[1:])
        return scores + self._mean + noise[0] * self._of_mean
