"""How far the categories drawn so far are from their target proportions.

With local proportions, each range of them has a tally of its own. One tally for the whole grid
would let an excess in the rich part hide a lack in the poor part.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from .preparation import Setting

_RANGES = 10
_CALM = 50.0  # blocks imagined on target, so that the first few drawn don't pull hard


class Ledger(NamedTuple):
    """`excess` over the target, and the blocks `drawn`, are by category and range."""

    local: Array
    target: Array
    excess: Array
    drawn: Array

    @classmethod
    def of(cls, setting: Setting) -> Ledger:
        shape = len(setting.target), _RANGES
        return cls(setting.means, setting.target, np.zeros(shape), np.zeros(shape))


@kernel
def wanted_share(ledger: Ledger, category: int, cell: int) -> float:
    return float(ledger.local[category, cell]) if ledger.local.shape[1] else ledger.target[category]


@kernel
def relative_excess(ledger: Ledger, category: int, cell: int) -> float:
    share = wanted_share(ledger, category, cell)
    own = min(int(share * _RANGES), _RANGES - 1)
    return ledger.excess[category, own] / (ledger.drawn[category, own] + _CALM) / max(share, 0.05)


@kernel
def enter(ledger: Ledger, drawn: int, cell: int, times: float) -> None:
    for category in range(len(ledger.target)):
        share = wanted_share(ledger, category, cell)
        own = min(int(share * _RANGES), _RANGES - 1)
        ledger.excess[category, own] += times * ((1.0 if category == drawn else 0.0) - share)
        ledger.drawn[category, own] += times
