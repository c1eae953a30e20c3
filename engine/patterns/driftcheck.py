"""How much of the local mean's contrast the realizations have."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes, note, warning
from .preparation import Setting

_LEAST_SLOPE, _MOST_SLOPE = 0.7, 1.5
_FLAT, _EXCESS = 0.05, 0.1  # contrasts too small to matter, in the target's standard deviations
_FLATTENED = warning(
    "The realizations flatten the trend: ground that should be rich is too poor, and poor ground "
    "too rich. Check that the samples agree with the local mean, and give it more weight."
)
_STEEPENED = warning(
    "The realizations exaggerate the trend: ground that should be rich is too rich, and poor "
    "ground too poor. Unless the samples bear that out, give the local mean less weight."
)


def drift_departures(setting: Setting, level: int, is_filled: Array) -> Array:
    """The local means of some blocks of a level, less their overall mean, as (channel, block)."""
    means = setting.means.reshape(len(setting.means), *setting.grid.shape)
    return means[:, level, is_filled] - setting.target[:, None]


def trend_notes(setting: Setting, covariance: float, variance: float) -> Notes:
    """Of the regression of the realizations on the local mean, summed over any categories."""
    shares = setting.target
    unit = np.sqrt(shares @ (1 - shares)) if setting.image.categories else setting.deviation
    if variance**0.5 <= _FLAT * unit:
        return ()
    slope = covariance / variance
    said = note("The realizations have {share:.0%} of the local mean's contrast.", share=slope)
    if slope < _LEAST_SLOPE:
        return said, _FLATTENED
    is_steep = slope > _MOST_SLOPE and (slope - 1) * variance**0.5 > _EXCESS * unit
    return (said, _STEEPENED) if is_steep else (said,)
