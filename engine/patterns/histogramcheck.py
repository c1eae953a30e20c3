"""How near to their target the realizations came. The pull is not a guarantee."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..runtime.messages import Notes, note, warning
from ..space.blocks import Band
from .driftcheck import drift_departures, trend_notes
from .preparation import Setting

_SHARE, _MEAN, _DEVIATION = 0.03, 0.1, 0.15  # the last two in the target's standard deviations
# Near zero those limits would let the metal, or a rare category, vanish unremarked.
_OF_MEAN, _OF_SHARE, _TRACE = 0.1, 0.5, 0.001
_MISSED = warning(
    "The realizations miss the target histogram, so tonnes above a cut-off or by category would "
    "too. Raise the pull to the target. If there is a local mean, lower its weight or make it "
    "with a narrower window."
)


class Outcome:
    """Tallies the bands as they pass to the file."""

    def __init__(self, setting: Setting) -> None:
        self._setting, self._count = setting, 0
        self._sums = np.zeros(len(setting.image.categories) or 2)
        self._products, self._squares = 0.0, 0.0

    def watched(self, bands: Iterable[Band]) -> Iterator[Band]:
        codes = self._setting.image.categories
        for band in bands:
            is_filled = ~np.isnan(band.values)
            values = band.values[is_filled]
            self._count += len(values)
            if codes:
                channels = np.array([values == code for code in codes])
                self._sums += channels.sum(axis=1)
            else:
                channels = values.astype(float)[None] - self._setting.target[0]
                self._sums += channels.sum(), (channels**2).sum()
            if self._setting.has_drift:
                drift = drift_departures(self._setting, band.level, is_filled)
                self._products += (channels * drift).sum()
                self._squares += (drift**2).sum()
            yield band

    @property
    def notes(self) -> Notes:
        count = max(self._count, 1)
        trend = trend_notes(self._setting, self._products / count, self._squares / count)
        return self._of_histogram() + trend

    def _of_histogram(self) -> Notes:
        setting, means = self._setting, self._sums / max(self._count, 1)
        metal: Notes = ()
        if setting.image.categories:
            shares = setting.image.shares_text(means)
            said = note("The realizations' proportions are {shares}.", shares=shares)
            limits = np.clip(_OF_SHARE * setting.target, _TRACE, _SHARE)
            is_far = (abs(means - setting.target) > limits).any()
        else:
            deviation = max(means[1] - means[0] ** 2, 0) ** 0.5
            said = note(
                "The realizations have a mean of {mean:.4g} and a standard deviation of "
                "{deviation:.4g}.",
                mean=setting.target[0] + means[0],
                deviation=deviation,
            )
            is_far = abs(means[0]) > _MEAN * setting.deviation
            is_far |= abs(deviation / setting.deviation - 1) > _DEVIATION
            metal = _missed_metal(setting, means[0])
        return (said, *metal, _MISSED) if is_far else (said, *metal)


def _missed_metal(setting: Setting, gap: float) -> Notes:
    """Values that can be negative are no grades, and a share of their mean says nothing."""
    mean = setting.target[0]
    if mean <= 0 or setting.image.filled.min() < 0 or abs(gap) <= _OF_MEAN * mean:
        return ()
    return (
        warning(
            "The realizations hold {share:.0%} of the target's metal. Use an image whose mean "
            "grade is nearer to the target's, or aim for the samples' histogram.",
            share=1 + gap / mean,
        ),
    )
