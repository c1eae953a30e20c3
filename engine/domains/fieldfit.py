"""The variogram of a truncated Gaussian field, from those of its indicators.

With a correlation r, the indicator of a threshold t has the variogram
1 / (2 pi) times the integral of exp(-t^2 / (1 + cos a)) da, from a = 0 to arccos r.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError
from ..samples.points import Samples
from ..variogram.curves import Curve
from ..variogram.directions import Direction, choose_lags, fan
from ..variogram.experimental import experimental_variogram
from ..variogram.fitting import FEWEST_TO_FIT, best_trial, supported_geometries
from ..variogram.misfit import Misfit
from ..variogram.model import Model
from .samplers.prior import standardized

# A smooth field gives an indicator variogram that is linear at 0, as a sharp contact does.
_SHAPES = (("cubic",), ("spherical",), ("exponential",), ("cubic", "cubic"))
_LEAST_NUGGET = 0.001  # it lets a log cross a contact that a wholly smooth field could not
_FEWEST_OF_A_PART = 5
_ANGLES = np.linspace(0, np.arccos(-0.2), 401)
_GAUSSIAN = 1 - np.cos(_ANGLES)


def indicator_variograms(thresholds: Array) -> Array:
    """As (threshold, step), at the Gaussian variograms `_GAUSSIAN`."""
    middles = (_ANGLES[1:] + _ANGLES[:-1]) / 2
    steps = np.exp(-(thresholds[:, None] ** 2) / (1 + np.cos(middles))) * _ANGLES[1] / (2 * np.pi)
    return np.pad(np.cumsum(steps, axis=1), ((0, 0), (1, 0)))


@dataclass(frozen=True, eq=False)
class Indicators:
    """A field's indicator variograms, summed over its thresholds, and what a model implies."""

    curves: tuple[Curve, ...]
    table: Array
    extent: float  # the diagonal of the samples' box

    def implied(self, model: Model, lags: Array) -> Array:
        return np.interp(np.sqrt(model.variogram(lags)), np.sqrt(_GAUSSIAN), self.table)

    def gaussian(self, gamma: Array) -> Array:
        return np.interp(gamma, self.table, np.sqrt(_GAUSSIAN)) ** 2

    def misfit(self, model: Model) -> float:
        """The weighted root mean square of the differences, as a share of the variograms' level."""
        misfit = Misfit(self.curves)
        implied = self.implied(model, misfit.lags).mean(axis=1) / misfit.level
        return float(np.linalg.norm(misfit.roots * (implied - misfit.gamma)))

    def fitted(self, job: Job) -> Model:
        """Each point becomes the Gaussian variogram that implies it.

        It is weighted by the slope of that relation, so the errors are those of the indicators.
        """
        curves = [replace(curve, gamma=self.gaussian(curve.gamma)) for curve in self.curves]
        misfit = Misfit(curves, reach=2)
        # A longer range would stand in for a trend, and carry it far from the samples.
        misfit.longest_range = min(
            misfit.longest_range, max(self.extent / 3, misfit.distances.max())
        )
        slopes = np.gradient(self.table, _GAUSSIAN)
        misfit.roots *= np.interp(np.maximum(misfit.gamma * misfit.level, 0.03), _GAUSSIAN, slopes)
        misfit.roots /= np.linalg.norm(misfit.roots)
        trial = best_trial(misfit, _SHAPES, supported_geometries(curves), None, 1.0, job)
        return standardized(trial.model(curves[0].dimensions), _LEAST_NUGGET, digits=4)


def cannot_fit() -> InputError:
    return InputError(
        "No model was given, and none can be fitted: that takes {count} samples, with several "
        "outside the commonest category. Type a model.",
        count=FEWEST_TO_FIT,
    )


def can_fit(parts: Array) -> bool:
    """Whether there are enough samples, and enough outside their commonest class."""
    return (
        len(parts) >= FEWEST_TO_FIT and len(parts) - np.bincount(parts).max() >= _FEWEST_OF_A_PART
    )


def usual_directions(samples: Samples) -> Sequence[Direction]:
    return choose_lags(samples, fan(samples.dimensions, samples.holes is not None))[0]


def measure_indicators(
    samples: Samples, below: Array | None, job: Job, directions: Sequence[Direction] = ()
) -> Indicators:
    """The samples' values are their parts of a bracket.

    Where proportions vary, `below` is each sample's share under each threshold. That trend is
    taken from the indicators, or it would count twice.
    """
    from scipy.special import ndtri

    directions = directions or usual_directions(samples)
    steps = np.unique(samples.values)[:-1].astype(int)
    measured, table = [], np.zeros(len(_GAUSSIAN))
    for done, step in enumerate(steps):
        values = (samples.values <= step).astype(float)
        shares = np.full(1, values.mean()) if below is None else below[:, step]
        values -= shares
        own = replace(samples, values=values)
        measured.append(experimental_variogram(own, directions, job=job.step(done, len(steps))))
        typical = np.clip(np.quantile(shares, (np.arange(50) + 0.5) / 50), 1e-4, 1 - 1e-4)
        implied = indicator_variograms(ndtri(typical)).mean(axis=0)
        table += implied * max(values.var(), 1e-9) / np.mean(typical * (1 - typical))
    curves = []
    for alike in zip(*(own.curves for own in measured)):
        gamma, variance = sum(own.gamma for own in alike), sum(own.variance for own in alike)
        curves.append(
            replace(alike[0], gamma=gamma, variance=variance, plateau=variance, measure="indicator")
        )
    return Indicators(tuple(curves), table, float(np.linalg.norm(np.ptp(samples.xyz, axis=0))))


def _pooled_curve(curves: Sequence[Curve], lag: float, variance: float) -> Curve:
    """At each lag, the pairs' summed squares over what unrelated samples would give."""
    pairs, distance, gamma, spread = (
        np.concatenate([getattr(curve, name) for curve in curves])
        for name in ("pairs", "distance", "gamma", "spread")
    )
    sills = np.concatenate([np.full(len(curve.gamma), curve.variance) for curve in curves])
    lags = np.unique(np.ceil(distance / lag - 0.5), return_inverse=True)[1]
    count, far, squares, strays, unrelated = (
        np.bincount(lags, pairs * own) for own in (1, distance, gamma, spread, sills)
    )
    return replace(
        curves[0],
        pairs=count.astype(np.int64),
        distance=far / count,
        gamma=variance * squares / unrelated,
        spread=strays / count,
        variance=variance,
        plateau=variance,
    )


def pooled(brackets: Sequence[Indicators], directions: Sequence[Direction]) -> Indicators:
    """Of brackets that cut one field, each measured along `directions` among its own samples."""
    if len(brackets) == 1:
        return brackets[0]
    pairs = [sum(curve.pairs.sum() for curve in own.curves) for own in brackets]
    variance = float(np.average([own.curves[0].variance for own in brackets], weights=pairs))
    curves = [
        _pooled_curve(alike, direction.lag or 1.0, variance)
        for direction in directions
        if (alike := [c for own in brackets for c in own.curves if c.direction == str(direction)])
    ]
    table = np.average([own.table for own in brackets], axis=0, weights=pairs)
    return Indicators(tuple(curves), table, max(own.extent for own in brackets))
