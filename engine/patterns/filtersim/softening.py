"""Filtersim exaggerates local proportions: the best match to a neighbourhood is of the category
that prevails there, which then prevails more. If trials show that, they are softened beforehand.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...runtime.messages import note
from ..trials import Trials, least_step
from .multigrid import PreparedFiltersim

_MOST_EXAGGERATION = 0.04  # the root mean square of what it adds to a proportion
_SOFTENINGS = (0.15, 0.3, 0.6)


def _softened(simulator: PreparedFiltersim, by: float) -> PreparedFiltersim:
    """Toward the overall proportions, geometrically, so that an absent category stays absent."""
    means = simulator.rules.means ** (1 - by) * simulator.setting.target[:, None] ** by
    means = (means / np.maximum(means.sum(axis=0), 1e-30)).astype(np.float32)
    return replace(simulator, rules=simulator.rules._replace(means=means))


def with_softening(simulator: PreparedFiltersim, trials: Trials) -> PreparedFiltersim:
    setting = simulator.setting
    contrasts = setting.means[:, setting.grid.active.ravel()]
    contrasts -= setting.target[:, None].astype(np.float32)
    variance = float(np.mean(contrasts**2, dtype=float))
    if variance < _MOST_EXAGGERATION**2:
        return simulator
    # Samples may rightly show more contrast than smooth proportions do, so trials have none.
    free = replace(
        simulator,
        setting=replace(setting, cells=setting.cells[:0], data=setting.data[:0]),
        data=simulator.data[:0],
    )

    def excess(by: float) -> float:
        """The slope of the realizations' indicators on the local proportions, less 1."""
        sums = [
            sum(own[values == place].sum(dtype=float) for place, own in enumerate(contrasts))
            for values in trials.of(_softened(free, by))
        ]
        return float(np.mean(sums)) / (contrasts.size * variance) - 1

    found = excess(0)
    if found * variance**0.5 <= _MOST_EXAGGERATION:
        return simulator
    said = note(
        "In trials the local proportions came out with {share:.0%} too much contrast, so they "
        "are softened to make up for it.",
        share=found,
    )
    softened = _softened(simulator, least_step(_SOFTENINGS, excess, found)[0])
    return replace(softened, notes=(*simulator.notes, said))
