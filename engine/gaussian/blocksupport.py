"""The change-of-support coefficient r of the discrete Gaussian model, and where it is trusted."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, note, warning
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


def doubts_of_discrete_model(
    model: Model, grid: Grid, samples: Samples | None, metres: float = 1.0
) -> Notes:
    """Zúñiga (2009) found it like averaged points only within these bounds."""
    reach, spread = 0.0, 0.0
    if model.structured:
        lengths = np.array(max(model.structured, key=lambda part: part[0].sill)[1].lengths)
        reach = metres * float(np.exp(np.log(lengths[np.isfinite(lengths)]).mean()))
    if samples is not None and (samples.values > 0).any():
        positive = samples.values > 0
        logs = np.log(samples.values[positive])
        weights = None if samples.weights is None else samples.weights[positive] + 1e-12
        centred = logs - np.average(logs, weights=weights)
        spread = math.sqrt(np.average(centred**2, weights=weights))
    side, nugget = metres * max(grid.size), model.nugget / model.sill
    doubts = (
        (reach <= 50, note("the main range, {value:.3g} m, is not over 50 m", value=reach)),
        (
            nugget >= 0.2,
            note("the nugget, {value:.2f} of the sill, is not under 0.2", value=nugget),
        ),
        (
            spread >= 0.8,
            note("the log-grades' standard deviation, {value:.2f}, is not under 0.8", value=spread),
        ),
        (side >= 20, note("the block's side, {value:.3g} m, is not under 20 m", value=side)),
    )
    return tuple(
        warning(
            "The discrete Gaussian model may differ from averaged points here: {reason}. Simulate "
            "both and compare them.",
            reason=reason,
        )
        for applies, reason in doubts
        if applies
    )
