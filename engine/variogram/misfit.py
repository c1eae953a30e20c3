"""The weighted least squares that a fit minimizes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, listed
from .curves import Curve
from .model import Model


def lag_weights(curves: Sequence[Curve]) -> Array:
    """A point's weight grows with its pairs, levelling off in the hundreds, where more pairs no
    longer make it surer. It falls with the lag, because short lags decide a kriging's weights.
    """
    return np.concatenate(
        [c.pairs / (c.pairs + 150) / (c.distance / c.distance.max() + 0.15) ** 1.5 for c in curves]
    )


class Misfit:
    """The points of all directions together, in units of their usual level."""

    def __init__(
        self, curves: Sequence[Curve], ceiling: float = np.inf, reach: float = 100
    ) -> None:
        """Points above `ceiling` count as at it, so that a trend can't drag a fixed-sill fit.

        A range may be `reach` times the longest lag.
        """
        if len({curve.field for curve in curves}) > 1:
            raise InputError(
                "The variogram is of several grades. Fit a model of coregionalization to it, or "
                "measure it with no covariables."
            )
        measures = {curve.measure for curve in curves}
        if len(measures) > 1 or measures & {"madogram", "cross variogram"}:
            raise InputError(
                "A model can't be fitted to: {measures}. Use one of variogram, covariance, "
                "correlogram, pairwise relative or indicator.",
                measures=listed(sorted(measures)),
            )
        self.lags = np.concatenate([curve.lag_vectors() for curve in curves])
        self.parts = np.ascontiguousarray(np.moveaxis(self.lags, -1, 0))
        self.distances = np.concatenate([curve.distance for curve in curves])
        gamma = np.minimum(np.concatenate([curve.as_variogram() for curve in curves]), ceiling)
        weights = lag_weights(curves)
        self.longest_range = reach * float(self.distances.max())
        self.roots = np.sqrt(weights / weights.sum())
        self.level = float(np.average(np.abs(gamma), weights=weights))
        if self.level == 0:
            raise InputError(
                "All the values are equal, so there is no variogram to fit. Check the field."
            )
        self.gamma = gamma / self.level

    def of(self, model: Model) -> float:
        """The weighted root mean square of the differences, as a share of the variogram's level."""
        fitted: Array = model.variogram(self.lags).mean(axis=1) / self.level
        return float(np.linalg.norm(self.roots * (fitted - self.gamma)))
