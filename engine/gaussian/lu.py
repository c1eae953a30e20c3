"""Simulation by factoring the covariance of all samples and nodes at once. It is exact."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..estimation.system import load, new_system
from ..runtime.arrays import Array
from ..runtime.blas import single_threaded_blas
from ..runtime.job import Job
from ..runtime.messages import LimitError, UnstableError
from ..space.blocks import Band
from .blockcovariance import load_blocks, new_spare, workspace_for
from .draws import SHARING, draws_of, groups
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


class _Solved(NamedTuple):
    """The nodes' kriging about a mean of 0, the mean's weight in it, and the errors' factors."""

    kriged: Array
    left: Array
    factor: Array
    of_mean: Array


def _solve(field: Field, nodes: Array) -> _Solved:
    from scipy.linalg import solve_triangular

    data, conditions = len(field.places), field.conditions
    noise = np.zeros(data + len(nodes))
    if conditions is not None:
        noise[:data] = conditions.noise
    kriged, left, of_mean = np.zeros((3, len(nodes)))
    with single_threaded_blas():
        factor = _factor(field, np.vstack([field.places, nodes]), noise)
        if conditions is not None:
            scores, ones = (
                solve_triangular(factor[:data, :data], side, lower=True)
                for side in (conditions.scores, np.ones(data))
            )
            kriged, left = factor[data:, :data] @ scores, 1 - factor[data:, :data] @ ones
            if conditions.is_ordinary:
                kriged += left * (ones @ scores) / (ones @ ones)
                left, of_mean = np.zeros(len(nodes)), left / math.sqrt(ones @ ones)
    return _Solved(kriged, left, np.ascontiguousarray(factor[data:, data:]), of_mean)


def _scores(shared: tuple[Field, _Solved], task: tuple[int, float, float]) -> Array:
    """Less the realization's mean."""
    (field, solved), (number, scale, mean) = shared, task
    noise = scale * field.random("LU", number).standard_normal(len(solved.kriged) + 1)
    # Not BLAS, whose rounding may depend on its threads.
    scores = np.einsum("ij,j->i", solved.factor, noise[1:])
    return scores + solved.kriged + noise[0] * solved.of_mean + mean * (solved.left - 1)


class PreparedLU:
    """With the samples first in C = L L', the nodes are L21 inverse(L11) scores + L22 noise.

    For ordinary kriging the mean is drawn too, about its kriged value.
    """

    def __init__(self, field: Field) -> None:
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
        self._places = self._nodes.places(self._free)
        self._solved = _solve(field, self._places) if field.doubt is None else None

    def bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        for numbers in groups(first, count, first + count if self._solved else SHARING):
            draws = draws_of(self.field, numbers, SHARING)
            solved = self._solved or _solve(draws[0].field, self._places)
            tasks = [(number, draw.scale, draw.mean) for number, draw in zip(numbers, draws)]
            step = job.part((numbers.start - first) / count, (numbers.stop - first) / count)
            drawn = step.map(_scores, (self.field, solved), tasks)
            for scores, number, draw in zip(drawn, numbers, draws):
                yield from self._nodes.bands(number - first, self._free, scores, draw)
