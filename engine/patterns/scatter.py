"""The rich and poor zones that a realization adds to the local mean, to keep the grades' spread.

A drift asks every pattern for the local mean, though the image's patterns scatter about theirs. The
smoother the drift, the more variance is lost. Trials set how much scatter gives it back.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from .images.image import Image
from .images.template import correlated_cells
from .images.windows import moving_mean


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


def scattered(
    means: Array, field: Array, active: Array, ends: tuple[float, float], scatter: float
) -> Array:
    """Local means that vary as `field` does, stay between `ends`, and are `means` on average.

    A sum would not do. Near the least grade its poor half can't be reached, and the spread must
    come from a few rich zones, which one realization would have and the next lack. With p the local
    mean's share of the range and Z the field's normal scores, this is Phi(sqrt(1 + s^2) Phi^-1(p)
    + s Z). Its mean over Z is p for any s, and it is skewed away from the nearer end.
    """
    from scipy.special import ndtr, ndtri
    from scipy.stats import rankdata

    (low, high), means = ends, means.copy()
    scores = ndtri(np.clip((means[0, active].astype(float) - low) / (high - low), 1e-6, 1 - 1e-6))
    # A field that ran with the drift or against it, by chance, would steepen or flatten it.
    trend, own = scores - scores.mean(), field[active]
    own = own - trend * (own * trend).sum() / max((trend**2).sum(), 1e-6)
    scores = np.hypot(1, scatter) * scores + scatter * ndtri((rankdata(own) - 0.5) / len(own))
    means[0, active] = low + (high - low) * ndtr(scores)
    return means
