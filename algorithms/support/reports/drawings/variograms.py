"""Variograms with their model, their cloud and their maps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from .....engine.tables.table import Table
from .....engine.variogram.curves import Curve
from .....engine.variogram.maps import ANGLES, VariogramMap
from .....engine.variogram.model import Model
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy
from .sections import grade_colours


def title_of(curve: Curve) -> str:
    if curve.is_horizontal:
        return tr("horizontal")
    if curve.azimuth is None:
        return tr("all directions")
    if curve.direction == "downhole":
        return tr("downhole")
    if abs(curve.dip) == 90:
        return tr("vertical")
    form = (
        tr("azimuth {azimuth:g}\u00b0, dip {dip:g}\u00b0")
        if curve.dip
        else tr("azimuth {azimuth:g}\u00b0")
    )
    return form.format(azimuth=curve.azimuth, dip=curve.dip)


def _gamma(curve: Curve, model: Model | None) -> Array:
    return curve.gamma if model is None else curve.as_variogram()


def _level(curve: Curve, model: Model | None) -> float:
    return curve.plateau if model is None else curve.variance


def model_lines(curve: Curve, model: Model, reach: float) -> list[tuple[Array, Array]]:
    """The model averaged over the pairs' directions, and on the curve's axis if it has one."""
    distance = np.linspace(1e-4, 1, 120) * reach
    lines = [model.variogram(curve.lag_vectors(distance)).mean(axis=1)]
    if curve.azimuth is not None:
        lines.append(model.variogram_along(distance, curve.azimuth, curve.dip))
    return [(distance, gamma) for gamma in lines]


def draw_variogram(
    axes: Any, curve: Curve, model: Model | None = None, level: float | None = None
) -> list[Any]:
    """`level` is where the line of unrelated samples goes, if not at the curve's own.

    Returns what it drew of `model_lines`.
    """
    gamma, lines = _gamma(curve, model), []
    axes.scatter(
        curve.distance,
        gamma,
        6 + 30 * np.sqrt(curve.pairs / curve.pairs.max()),
        BLUE,
        zorder=3,
    )
    axes.axhline(_level(curve, model) if level is None else level, color=GREY, linewidth=0.8)
    if model is None:
        axes.plot(curve.distance, gamma, color=BLUE, linewidth=0.8)
    else:
        for line, style in zip(model_lines(curve, model, curve.distance.max()), ("-", ":")):
            lines += axes.plot(*line, style, color=RED, linewidth=1.5 if style == "-" else 1)
    axes.set_xlim(left=0)
    tidy(axes, title=title_of(curve))
    return lines


def variogram_limits(curves: Sequence[Curve], model: Model | None = None) -> tuple[float, float]:
    """The ends of a scale that lags of few pairs don't stretch."""
    sure = np.concatenate(
        [_gamma(own, model)[own.pairs >= 0.05 * own.pairs.max()] for own in curves]
    )
    top = 1.15 * max(sure.max(), np.nan_to_num(_level(curves[0], model))) or 1.0
    return min(0, 1.15 * sure.min()), top


def draw_variograms(
    views: Sequence[Any], curves: Sequence[Curve], model: Model | None = None
) -> None:
    """A curve on each axes, on one scale."""
    level, limits = _level(curves[0], model), variogram_limits(curves, model)
    for axes, curve in zip(views, curves):
        draw_variogram(axes, curve, model, level)
        axes.set_ylim(*limits)


def draw_pair_counts(axes: Any, curve: Curve, lag: float) -> None:
    """Bars along the foot of a variogram, and the count of the tallest."""
    from matplotlib.collections import PolyCollection

    most = int(curve.pairs.max())
    sides = curve.distance[:, None] + 0.35 * lag * np.array([-1, -1, 1, 1])
    heights = 0.16 * curve.pairs[:, None] / most * np.array([0, 1, 1, 0])
    bars = PolyCollection(np.dstack([sides, heights]), facecolors=GREY, alpha=0.2, linewidths=0)
    bars.set_transform(axes.get_xaxis_transform())
    axes.add_collection(bars, autolim=False)
    text = tr("up to {count:,} pairs").format(count=most)
    axes.text(0.03, 0.97, text, va="top", size=8, color=GREY, transform=axes.transAxes)


def draw_cloud(axes: Any, cloud: Table) -> None:
    axes.plot(cloud["distance"], cloud["gamma"], ".", markersize=2, alpha=0.3, color=BLUE)
    tidy(axes, tr("distance"), tr("variogram"))


def draw_variogram_map(axes: Any, own: VariogramMap) -> Any:
    """On polar axes. Returns the cells, for a colour bar."""
    rings = np.maximum(np.arange(own.gamma.shape[1] + 1) - 0.5, 0) * own.lag
    gamma = np.tile(np.where(own.pairs >= 5, own.gamma, np.nan), (2, 1))
    axes.grid(False)
    picture = axes.pcolormesh(
        np.radians(np.arange(2 * len(ANGLES) + 1) * 10 - 5),
        rings,
        gamma.T,
        **grade_colours(0, 1.5 * own.variance),
    )
    axes.plot(
        np.radians([own.best, own.best, own.best + 180]),
        [rings[-1], 0, rings[-1]],
        color="black",
        linewidth=1,
    )
    axes.set_theta_direction(-1)
    axes.set_theta_zero_location("N" if own.azimuth is None else "E")
    axes.set_xticks(np.radians([0, 90, 180, 270]))
    if own.azimuth is None:
        axes.set_xticklabels([tr("N"), tr("E"), tr("S"), tr("W")])
    else:
        axes.set_xticklabels(
            [
                f"{own.azimuth:g}\u00b0",
                tr("down"),
                f"{(own.azimuth + 180) % 360:g}\u00b0",
                tr("up"),
            ]
        )
    axes.set_rticks([own.lag * ((len(rings) - 2) // 2)])
    axes.set_rlabel_position(own.best + 90 if own.contrast else 45)
    axes.tick_params(labelsize=8)
    axes.set_title(
        {"plan": tr("Plan"), "along": tr("Section along"), "across": tr("Section across")}[
            own.plane
        ],
        fontsize=10,
    )
    return picture
