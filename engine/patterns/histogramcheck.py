"""How near to their target histogram the realizations came. The pull is not a guarantee."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..runtime.messages import Notes, note, warning
from ..space.blocks import Band
from .preparation import Setting

_SHARE, _MEAN, _DEVIATION = 0.03, 0.1, 0.15  # the last two in the target's standard deviations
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

    def watched(self, bands: Iterable[Band]) -> Iterator[Band]:
        codes = self._setting.image.categories
        for band in bands:
            values = band.values[~np.isnan(band.values)]
            self._count += len(values)
            if codes:
                self._sums += [np.count_nonzero(values == code) for code in codes]
            else:
                gaps = values.astype(float) - self._setting.target[0]
                self._sums += gaps.sum(), (gaps**2).sum()
            yield band

    @property
    def notes(self) -> Notes:
        setting, means = self._setting, self._sums / max(self._count, 1)
        if setting.image.categories:
            shares = setting.image.shares_text(means)
            said = note("The realizations' proportions are {shares}.", shares=shares)
            is_far = abs(means - setting.target).max() > _SHARE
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
        return (said, _MISSED) if is_far else (said,)
