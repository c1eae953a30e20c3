"""Draws from the standard normal law within bounds, by inversion, and accurate in far tails."""

from __future__ import annotations

import math

from ...runtime.arrays import Array
from ...runtime.kernels import exact_kernel

# Past this the tail's area underflows, and the tail is Rayleigh's to one part in a thousand.
_FAR = 35.0


@exact_kernel
def _tail(x: float) -> float:
    return 0.5 * math.erfc(x / math.sqrt(2.0))


@exact_kernel
def _with_tail(area: float) -> float:
    """The x from 0 that has this area beyond it: Hastings's rational guess, then Halley's step."""
    area = max(area, 1e-300)
    t = math.sqrt(-2 * math.log(area))
    x = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (
        1 + t * (1.432788 + t * (0.189269 + t * 0.001308))
    )
    step = (_tail(x) - area) * math.sqrt(2 * math.pi) * math.exp(x * x / 2)
    return x + step / (1 - x * step / 2)


@exact_kernel
def truncated_normal(low: float, high: float, share: float) -> float:
    """The quantile `share` of the standard normal law between two bounds."""
    if not low < high:
        return low
    sign = 1.0
    if high < -low:  # areas keep their digits only in the upper tail
        low, high, share, sign = -high, -low, 1 - share, -1.0
    if low > _FAR:
        held = -math.expm1((low - high) * (low + high) / 2)
        x = math.sqrt(low * low - 2 * math.log1p(-min(share * held, 1 - 1e-16)))
    else:
        area = (1 - share) * _tail(low) + share * _tail(high)
        x = _with_tail(area) if area <= 0.5 else -_with_tail(max(1 - area, 1e-16))
    return sign * min(max(x, low), high)


@exact_kernel
def fill_truncated(lower: Array, upper: Array, shares: Array) -> None:
    """Replace each of `shares` by that quantile within its bounds."""
    for i in range(len(shares)):
        shares[i] = truncated_normal(lower[i], upper[i], shares[i])
