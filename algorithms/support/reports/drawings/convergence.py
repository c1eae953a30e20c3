"""How the chains of a sampler move, sweep by sweep."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.domains.samplers.convergence import (
    FIRST_LAG,
    HIGHEST,
    LOWEST,
    VARIANCE,
    Convergence,
)
from .....engine.runtime.arrays import Array
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy

_MOST_CHAINS_DRAWN = 30


def nearest_ratios(convergence: Convergence) -> Array:
    """The variogram of nearest samples over the model's, as (chain, sweep)."""
    return convergence.readings[:, :, FIRST_LAG] / max(convergence.expected[0], 1e-12)


def draw_chains(views: Sequence[Any], convergence: Convergence) -> None:
    """On three axes: the extremes, the variance, and the variogram of nearest samples."""
    readings, sweeps, ratios = convergence.readings, convergence.sweeps, nearest_ratios(convergence)
    shown = (
        (tr("Lowest and highest value"), [readings[:, :, LOWEST], readings[:, :, HIGHEST]]),
        (tr("Variance about 0"), [readings[:, :, VARIANCE]]),
        (tr("Variogram of nearest samples, over the model's"), [ratios]),
    )
    for axes, (title, series) in zip(views, shown):
        for lines in series:
            axes.plot(sweeps, lines[:_MOST_CHAINS_DRAWN].T, color=BLUE, linewidth=0.6, alpha=0.4)
            axes.plot(sweeps, lines.mean(axis=0), ".-", color=RED)
        if len(series) == 1:
            axes.axhline(1, color=GREY, linewidth=0.8)
            axes.set_ylim(bottom=0)
        tidy(axes, tr("sweep"), title=textwrap.fill(title, 32))


def draw_sweep_variograms(axes: Any, convergence: Convergence) -> None:
    from matplotlib.colors import LinearSegmentedColormap

    means, sweeps = convergence.readings.mean(axis=0), convergence.sweeps
    ramp = LinearSegmentedColormap.from_list("sweeps", ["#c6dbef", "#08306b"])
    for place in np.unique(np.linspace(0, len(sweeps) - 1, 4).round().astype(int)):
        axes.plot(
            convergence.distances,
            means[place, FIRST_LAG:],
            ".-",
            color=ramp(place / max(len(sweeps) - 1, 1)),
            label=tr("sweep {number:,}").format(number=sweeps[place]),
        )
    axes.plot(convergence.distances, convergence.expected, "--", color=RED, label=tr("model"))
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.legend(fontsize=9)
    tidy(axes, tr("distance"), tr("variogram"))
