"""Giving grades back the variance that a drift takes from them.

A drift asks every pattern for the local mean, though the image's patterns scatter about theirs. The
smoother the drift, the more is lost. So each realization adds a scatter of its own to the local
mean, as much as trials show to be needed. Where they are sound, nothing is added.
"""

from __future__ import annotations

from typing import Protocol, TypeVar

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes, note, warning
from .images.image import Image
from .images.template import correlated_cells
from .images.windows import moving_mean
from .preparation import Setting
from .simulation import Simulator
from .trials import Trials, least_step

# In the target's standard deviations. The log warns under 0.85, and trials differ by about 0.01.
_LEAST_SPREAD, _WANTED_SPREAD = 0.88, 0.93
_SCATTERS, _CUTS = (0.5, 1, 2, 4), (0.4, 0.7, 0.9)
Own = TypeVar("Own", bound="Drifting")


class Drifting(Simulator, Protocol):
    @property
    def setting(self) -> Setting: ...

    def without_drift(self) -> Simulator: ...

    def mended(self: Own, scatter: float = 0, cut: float = 0, notes: Notes = ()) -> Own:
        """With this much scatter, and the share `cut` taken off the drift's weight."""


def scatter_reach(image: Image, pattern: Array) -> Array:
    """The cells each way that a `pattern` reaches, or a body of the image if that is more."""
    return np.maximum(pattern, [round(correlated_cells(image, axis)) for axis in range(3)])


def scatter_between(one: Array, other: Array, reach: Array) -> Array:
    """What varies over about a `reach`, flat. The mean of wider areas is left to the drift.

    `one` and `other` are sketches: coarse realizations with no drift. Their difference has nothing
    of what the samples fix, which the drift may hold already, and so it fades toward a sample.
    """
    apart = (one - other) / 2**0.5
    return np.nan_to_num(moving_mean(apart, reach // 2) - moving_mean(apart, 2 * reach)).ravel()


def with_enough_spread(simulator: Own, trials: Trials) -> Own:
    def spread(tried: Simulator) -> float:
        deviations = [own.std(dtype=float) for own in trials.of(tried)]
        return float(np.mean(deviations)) / simulator.setting.deviation

    found = spread(simulator)
    if found >= _LEAST_SPREAD:
        return simulator
    # What dense samples or a small grid take from the spread is not the drift's doing.
    wanted = min(spread(simulator.without_drift()), _WANTED_SPREAD)
    if found >= wanted:
        return simulator
    scatter, lacking = least_step(
        _SCATTERS, lambda step: wanted - spread(simulator.mended(scatter=step)), wanted - found
    )
    if lacking <= _WANTED_SPREAD - _LEAST_SPREAD:
        said = note(
            "In trials the drift left {share:.0%} of the target's standard deviation. To restore "
            "it, the patterns' means scatter about the local mean, as they do in the image.",
            share=found,
        )
        return simulator.mended(scatter, notes=(said,)) if scatter else simulator
    # Variance that lies within patterns, as in thin veins, needs more freedom to choose them.
    cut = least_step(
        _CUTS, lambda step: wanted - spread(simulator.mended(cut=step)), wanted - found
    )[0]
    said = warning(
        "In trials the drift left {share:.0%} of the target's standard deviation. To restore it, "
        "the drift's weight is lowered by {cut:.0%}, so the local mean is followed less closely.",
        share=found,
        cut=cut,
    )
    return simulator.mended(cut=cut, notes=(said,)) if cut else simulator
