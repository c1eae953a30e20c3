"""The radial spectra of the variogram shapes in three dimensions, for a range of 1.

A covariance C(r) is the mean of cos(w . h) over frequencies w. The share of them whose length is
under k is F(k) = 2/pi * integral of C(r) (sin(kr) / r - k cos(kr)) dr.
"""

from __future__ import annotations

from functools import cache

import numpy as np

from ..runtime.arrays import Array
from ..variogram.model import unit_variogram


def _compact_survival(shape: str, lengths: Array) -> Array:
    """1 - F for a covariance that ends at r = 1, by Gauss-Legendre panels."""
    nodes, weights = np.polynomial.legendre.leggauss(16)
    panels = 24
    r = ((np.arange(panels)[:, None] + (nodes + 1) / 2) / panels).ravel()
    covariance = 1 - unit_variogram(shape, np.eye(3), r[:, None])
    phase = lengths[:, None] * r
    integrand = (np.sin(phase) - phase * np.cos(phase)) * (covariance / r)
    return 1 - (integrand * np.tile(weights, panels)).sum(axis=1) / (np.pi * panels)


@cache
def _table(shape: str) -> tuple[Array, Array]:
    """Frequencies, against minus the logarithm of the share that is higher."""
    from scipy.special import gammaincc

    lengths: Array
    if shape == "gaussian":
        lengths = np.linspace(0, 20, 2000)
        survival = gammaincc(1.5, lengths**2 / 12)
    elif shape == "exponential":
        lengths = np.append(0, np.geomspace(1e-2, 1e13, 6000))
        third = lengths / 3
        survival = 2 / np.pi * (np.arctan2(1, third) + third / (1 + third**2))
    else:
        lengths = 300 * np.linspace(0, 1, 1000) ** 2
        survival = np.minimum.accumulate(_compact_survival(shape, lengths))
        # Farther out the share falls as 1/k for a shape that is linear at 0, and 1/k^3 for the
        # cubic.
        far = np.geomspace(1.01, 1e11, 3000)
        lengths = np.append(lengths, 300 * far)
        survival = np.append(survival, survival[-1] / far ** (3 if shape == "cubic" else 1))
    return lengths, -np.log(survival)


def frequency_lengths(shape: str, higher: Array) -> Array:
    """The frequencies, in radians per range, that the shares `higher` of the spectrum exceed."""
    if shape == "sine":
        return np.ones(len(higher))
    lengths, rarity = _table(shape)
    return np.interp(-np.log(np.maximum(higher, 1e-12)), rarity, lengths)
