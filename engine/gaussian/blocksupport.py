"""The change-of-support coefficient r of the discrete Gaussian model, and where it is trusted."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..samples.normalscores import ScoreTable
from ..samples.points import Samples
from ..space.grid import Grid
from ..space.support import Discretization
from ..variogram.model import Model
from .anamorphosis import Anamorphosis, smoothed_table

FROM_VARIANCE, FROM_CORRELATION = "from the grade variance", "from the Gaussian correlation"
COEFFICIENT_WAYS = (FROM_VARIANCE, FROM_CORRELATION)


@dataclass(frozen=True, eq=False)
class BlockLags:
    """The lags between a block's points along the grid's axes, and each one's share of pairs.

    The nugget averages out of a whole block, as in kriging. A mean of few points `keeps_nugget`.
    """

    lags: Array
    shares: Array
    axes: Array
    keeps_nugget: bool

    @classmethod
    def of(cls, grid: Grid, points: Discretization, keeps_nugget: bool = False) -> BlockLags:
        counts = np.array(points)
        steps = np.indices(tuple(2 * counts - 1)).reshape(3, -1).T - (counts - 1)
        shares = ((counts - np.abs(steps)) / counts**2).prod(axis=1)
        return cls(steps * grid.steps / counts, shares, grid.axes, keeps_nugget)

    def correlations(self, model: Model, apart: Array | float = 0.0) -> Array:
        """Between the points of two blocks, `apart` along the grid's axes."""
        gamma = model.variogram((self.lags + apart) @ self.axes)
        return 1 - np.maximum(gamma, 0 if self.keeps_nugget else model.nugget) / model.sill

    def mean_correlation(self, model: Model) -> float:
        return float((self.shares * self.correlations(model)).sum())

    def grade_covariance(
        self, model: Model, anamorphosis: Anamorphosis, apart: Array | float = 0.0
    ) -> float:
        """Of two blocks' mean grades, where `model` is that of the scores."""
        return float((self.shares * anamorphosis.covariance(self.correlations(model, apart))).sum())


def support_coefficient(
    model: Model, lags: BlockLags, anamorphosis: Anamorphosis | None = None
) -> float:
    """From the block variance of grades if given their anamorphosis, else from the correlation."""
    if not model.structured:
        raise InputError(
            "The model is all nugget, so in the discrete Gaussian model every block has the mean "
            "grade. Give a model with a range."
        )
    if anamorphosis is None or np.ptp(anamorphosis.table.values) == 0:
        return math.sqrt(min(lags.mean_correlation(model), 1))
    return anamorphosis.coefficient_for(lags.grade_covariance(model, anamorphosis))


@dataclass(frozen=True, eq=False)
class DiscreteSupport:
    """The given model's `coefficient`, and what gives those of other models.

    `points` is the table of point grades, or None if they are Gaussian as they are.
    """

    coefficient: float
    points: ScoreTable | None
    anamorphosis: Anamorphosis | None

    def coefficient_of(self, model: Model, lags: BlockLags) -> float:
        return support_coefficient(model, lags, self.anamorphosis)

    def table_for(self, spread: float) -> ScoreTable | None:
        """That of blocks within which the scores have the deviation `spread`, if that matters."""
        if self.points is None:
            return None
        table = smoothed_table(self.points, spread)
        return ScoreTable(table.scores / self.coefficient, table.values)


class Limits(NamedTuple):
    """The least range, and the most nugget, deviation of log-grades and side. Lengths in metres."""

    reach: float
    nugget: float
    spread: float
    side: float


# Zúñiga (2009), figure 31: within these he found the model like averaged points.
WITHOUT_DATA, NEAR_HOLES = Limits(50, 0.2, 0.9, 25), Limits(50, 0.2, 0.8, 20)
CROSSED_BY_A_HOLE = Limits(75, 0.1, 0.7, 15)


def _breaches(
    model: Model, grid: Grid, samples: Samples, metres: float, limits: Limits
) -> dict[str, Note]:
    reach, spread = 0.0, 0.0
    if model.structured:
        lengths = np.array(max(model.structured, key=lambda part: part[0].sill)[1].lengths)
        reach = metres * float(np.exp(np.log(lengths[np.isfinite(lengths)]).mean()))
    if (positive := samples.values > 0).any():
        logs = np.log(samples.values[positive])
        weights = None if samples.weights is None else samples.weights[positive] + 1e-12
        centred = logs - np.average(logs, weights=weights)
        spread = math.sqrt(np.average(centred**2, weights=weights))
    # Rounded, so that a figure typed as the limit is not taken to lie just within it.
    reach, nugget = round(reach, 9), round(model.nugget / model.sill, 9)
    side, found = metres * max(grid.size), {}
    if reach <= limits.reach:
        found["reach"] = note(
            "the main range, {value:.3g} m, is not over {limit} m", value=reach, limit=limits.reach
        )
    if nugget >= limits.nugget:
        found["nugget"] = note(
            "the nugget, {value:.2f} of the sill, is not under {limit}",
            value=nugget,
            limit=limits.nugget,
        )
    if spread >= limits.spread:
        found["spread"] = note(
            "the log-grades' standard deviation, {value:.2f}, is not under {limit}",
            value=spread,
            limit=limits.spread,
        )
    if side >= limits.side:
        found["side"] = note(
            "the block's side, {value:.3g} m, is not under {limit} m", value=side, limit=limits.side
        )
    return found


def doubts_of_discrete_model(
    model: Model, grid: Grid, samples: Samples, metres: float = 1.0, limits: Limits = NEAR_HOLES
) -> Notes:
    return tuple(
        warning(
            "The discrete Gaussian model may differ from averaged points here: {reason}. Simulate "
            "both and compare them.",
            reason=reason,
        )
        for reason in _breaches(model, grid, samples, metres, limits).values()
    )


def doubts_of_local_model(
    model: Model, grid: Grid, samples: Samples, metres: float, is_conditional: bool
) -> Notes:
    """Those of all the blocks of a simulation, and then those of the blocks that hold a sample."""
    if not is_conditional:
        return doubts_of_discrete_model(model, grid, samples, metres, WITHOUT_DATA)
    holding = np.unique(grid.locate(samples.coordinates))
    crossed = int(grid.active.ravel()[holding[holding >= 0]].sum())
    everywhere = _breaches(model, grid, samples, metres, NEAR_HOLES)
    return doubts_of_discrete_model(model, grid, samples, metres) + tuple(
        warning(
            "In the blocks that a hole crosses ({count:,}, or {share:.1%}), the discrete Gaussian "
            "model may differ from averaged points: {reason}.",
            count=crossed,
            share=crossed / grid.active.sum(),
            reason=reason,
        )
        for key, reason in _breaches(model, grid, samples, metres, CROSSED_BY_A_HOLE).items()
        if crossed and key not in everywhere
    )
