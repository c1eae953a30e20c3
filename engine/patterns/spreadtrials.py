"""Finding by trials the least change that gives grades back the spread that a drift takes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial
from itertools import compress
from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from ..runtime.messages import Notes, note, warning
from .preparation import Setting
from .simulation import Simulator
from .target.overallmeans import bodies_in, kriged_mean
from .trials import Trials, least_step

# In the target's standard deviations. The log warns under 0.85, and trials differ by about 0.01.
_LEAST_SPREAD, _WANTED_SPREAD, _MOST_BIAS, _LEAST_GAIN = 0.88, 0.93, 0.07, 0.02
_SCATTERS, _CUTS, _FIRM_WEIGHT = (0.15, 0.3, 0.6, 1.2, 2.4), (0.4, 0.7, 0.9), 0.7
_LEAST_SLOPE = 0.8  # of the grades on the local mean
_LEAST_UNEXPLAINED, _FEWEST_BODIES = 0.5, 2
Own = TypeVar("Own", bound="Drifting")


class Drifting(Simulator, Protocol):
    @property
    def setting(self) -> Setting: ...

    def without_drift(self) -> Simulator: ...

    def mended(self: Own, scatter: float, weight: float) -> Own:
        """With this much scatter, and this weight of the drift."""

    def noting(self: Own, notes: Notes) -> Own: ...


class _Remedy(NamedTuple):
    lacking: float
    scatter: float
    weight: float


def _measured(simulator: Simulator, setting: Setting, trials: Trials) -> tuple[float, float]:
    """The standard deviation and the error of the means, over the target's standard deviation.

    The error is the overall mean's, plus the drift's contrast that is missing below `_LEAST_SLOPE`.
    """
    mean = float(setting.target[0])
    drift = setting.means[0, setting.grid.active.ravel()] - mean if setting.has_drift else 0.0
    moments = [
        (own.std(dtype=float), own.mean(dtype=float), np.mean((own - mean) * drift, dtype=float))
        for own in trials.of(simulator)
    ]
    (deviation, found, covariance), contrast = np.mean(moments, axis=0), float(np.std(drift))
    is_flat = contrast < _MOST_BIAS * setting.deviation
    missing = 0 if is_flat else max(_LEAST_SLOPE * contrast - covariance / contrast, 0)
    return deviation / setting.deviation, (abs(found - mean) + missing) / setting.deviation


def _is_confined(setting: Setting) -> bool:
    """Dense samples, or a grid that holds few bodies, may rightly vary less than the image."""
    image, grid, cells = setting.image, setting.grid, setting.cells
    is_dense = len(cells) > 0 and kriged_mean(image, grid, cells)[1] < _LEAST_UNEXPLAINED
    return is_dense or bodies_in(image, grid) < _FEWEST_BODIES


def _share_to_seek(setting: Setting) -> float:
    """All of the target's spread, unless no grades in the image's range could come near it.

    Their variance is at most (high - mean) (mean - low). To strive beyond that would put ore in
    waste to no end, so the spread then shrinks as the mean nears the end of the range.
    """
    filled, mean = setting.image.filled, float(setting.target[0])
    low, own, high = float(filled.min()), float(filled.mean(dtype=float)), float(filled.max())
    if (high - mean) * (mean - low) >= (_LEAST_SPREAD * setting.deviation) ** 2:
        return 1.0
    return min((mean - low) / (own - low), (high - mean) / (high - own))


def with_enough_spread(simulator: Own, weight: float, trials: Trials) -> Own:
    setting = simulator.setting
    found, bias = _measured(simulator, setting, trials)
    if found > 2 - _LEAST_SPREAD:
        return _with_less_spread(simulator, weight, trials, found, bias)
    if found >= _LEAST_SPREAD:
        return simulator
    wanted = _WANTED_SPREAD * _share_to_seek(setting)
    if _is_confined(setting):
        wanted = min(wanted, _measured(simulator.without_drift(), setting.without_drift, trials)[0])
    slack = wanted * (1 - _LEAST_SPREAD / _WANTED_SPREAD)
    if found >= wanted - slack:
        return simulator.noting(_short(found))

    @cache
    def outcome(scatter: float, own: float) -> tuple[float, float]:
        return _measured(simulator.mended(scatter, own), setting, trials)

    def lack(scatter: float, own: float) -> float:
        """The local mean comes first: spread that is bought with it doesn't count."""
        spread, error = outcome(scatter, own)
        excess = error - max(bias, _MOST_BIAS)
        return wanted - spread if excess <= 0 else max(wanted - spread, 0) + 5 * excess

    def remedies() -> Iterator[_Remedy]:
        scatter, lacking = least_step(_SCATTERS, partial(lack, own=weight), wanted - found)
        yield _Remedy(lacking, scatter, weight)
        if weight < _FIRM_WEIGHT:
            # A light drift can't start a rich zone amid barren ground, however much it scatters.
            firm, left = least_step(_SCATTERS, partial(lack, own=_FIRM_WEIGHT), wanted - found)
            yield _Remedy(left, firm, _FIRM_WEIGHT if firm else weight)
        # Variance that lies within patterns, as in thin veins, needs more freedom to choose them.
        cut, left = least_step(_CUTS, lambda step: lack(scatter, weight * (1 - step)), lacking)
        yield _Remedy(left, scatter, weight * (1 - cut))

    best = _Remedy(np.inf, 0.0, weight)
    for remedy in remedies():
        if remedy.lacking < best.lacking - _LEAST_GAIN:
            best = remedy
        if best.lacking <= slack:
            break
    if not best.scatter and best.weight == weight:
        return simulator.noting(_short(found))
    notes = _described(best, weight, found) + _short(outcome(best.scatter, best.weight)[0])
    return simulator.mended(best.scatter, best.weight).noting(notes)


def _with_less_spread(
    simulator: Own, weight: float, trials: Trials, found: float, bias: float
) -> Own:
    """A heavy drift that asks for the image's richest places gets their extremes too often."""

    def excess(cut: float) -> float:
        tried = simulator.mended(0, weight * (1 - cut))
        spread, error = _measured(tried, simulator.setting, trials)
        return spread - most if error <= max(bias, _MOST_BIAS) else found - most

    most = 2 - _WANTED_SPREAD
    cut, left = least_step(_CUTS, excess, found - most)
    remedy = _Remedy(left, 0.0, weight * (1 - cut))
    if not cut:
        return simulator
    return simulator.mended(0, remedy.weight).noting(_described(remedy, weight, found))


def _described(remedy: _Remedy, weight: float, found: float) -> Notes:
    scatters = note(
        "In trials the drift left {share:.0%} of the target's standard deviation. To restore it, "
        "the patterns' means scatter about the local mean, as they do in the image.",
        share=found,
    )
    lowered = warning(
        "In trials the drift left {share:.0%} of the target's standard deviation. To restore it, "
        "the drift's weight is lowered by {cut:.0%}, so the local mean is followed less closely.",
        share=found,
        cut=1 - remedy.weight / weight,
    )
    raised = warning(
        "The drift's weight is raised from {given:g} to {weight:g}, as the lower one did not keep "
        "the target's spread.",
        given=weight,
        weight=remedy.weight,
    )
    applies = remedy.scatter > 0, remedy.weight < weight, remedy.weight > weight
    return tuple(compress((scatters, lowered, raised), applies))


def _short(share: float) -> Notes:
    said = warning(
        "Trial realizations keep only {share:.0%} of the target's standard deviation, so tonnes "
        "above a cut-off will differ from the target's. If the ground is unlike the image, aim for "
        "the samples' histogram. If Filtersim's template spans several bodies, make it smaller.",
        share=share,
    )
    return (said,) if share < _LEAST_SPREAD else ()
