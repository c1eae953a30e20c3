"""The three bi-Gaussian checks."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .....engine.gaussian.bigaussian import ELLIPSE, BiGaussian, Cloud
from ...outputs.colours import BLUE, RED
from ...translation import tr
from .axes import tidy


def draw_score_pairs(axes: Any, cloud: Cloud) -> None:
    """With the ellipses that should hold 50% and 95% of them."""
    turn = np.linspace(0, 2 * np.pi, 200)
    shown = slice(None, None, 1 + len(cloud.tails) // 4000)
    axes.plot(cloud.tails[shown], cloud.heads[shown], ".", color=BLUE, markersize=2, alpha=0.5)
    for square, style in ((ELLIPSE, "-"), (-2 * math.log(0.05), ":")):
        axes.plot(
            square**0.5 * np.cos(turn),
            square**0.5 * np.cos(turn - math.acos(cloud.correlation)),
            style,
            color=RED,
        )
    axes.set(xlim=(-4, 4), ylim=(-4, 4), aspect="equal")
    tidy(
        axes,
        tr("score"),
        title=tr("lag {lag:.3g}: {share:.0%} inside").format(
            lag=cloud.distance, share=cloud.inside
        ),
    )


def draw_indicator_check(axes: Any, result: BiGaussian, share: float) -> None:
    """The indicator variogram at a quartile, and the one that the scores' variogram implies."""
    table = result.table
    axes.plot(
        table["distance"],
        table[f"indicator_p{100 * share:.0f}"],
        "o",
        color=BLUE,
        markersize=4,
    )
    axes.plot(table["distance"], table[f"implied_p{100 * share:.0f}"], color=RED)
    axes.set_xlim(left=0)
    tidy(axes, tr("distance"), title=tr("{share:.0%} quantile").format(share=share))


def draw_madogram_ratio(axes: Any, result: BiGaussian) -> None:
    table, level = result.table, math.sqrt(math.pi)
    judged, tolerance = table["judged"] > 0, result.checks[2].tolerance
    axes.axhspan(
        level * (1 - tolerance), level * (1 + tolerance), color=RED, alpha=0.12, linewidth=0
    )
    axes.axhline(level, color=RED)
    axes.plot(table["distance"], table["ratio"], "o", color=BLUE, markerfacecolor="white")
    axes.plot(table["distance"][judged], table["ratio"][judged], "o", color=BLUE)
    axes.set_xlim(left=0)
    tidy(axes, tr("distance"), tr("\u221avariogram / madogram"))
