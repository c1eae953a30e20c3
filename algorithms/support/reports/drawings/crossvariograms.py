"""The variograms of several grades, as a matrix of plots."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from .....engine.runtime.tasks import pulse
from .....engine.variogram.coregionalization import Coregionalization
from .....engine.variogram.crossvariograms import curves_by_pair
from .....engine.variogram.curves import Curve
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy
from .variograms import title_of

DIRECTION_STYLES = ((BLUE, "o"), (RED, "s"), ("#2e8b57", "^"))


def _is_steady(curve: Curve) -> Array:
    """The noise of lags with very few pairs must not set the scale."""
    return np.asarray(curve.pairs >= 0.05 * curve.pairs.max())


def _draw_pair(
    axes: Any,
    curves: Sequence[Curve],
    directions: Sequence[str],
    pair: tuple[int, int],
    model: Coregionalization | None,
    simulated: Sequence[Curve],
) -> None:
    shown = [np.array([0, curves[0].variance])]
    for curve in simulated:
        steady = _is_steady(curve)
        axes.plot(curve.distance[steady], curve.gamma[steady], color=RED, linewidth=0.8, zorder=4)
        shown.append(curve.gamma[steady])
    for curve in curves:
        colour, marker = DIRECTION_STYLES[directions.index(curve.direction) % len(DIRECTION_STYLES)]
        sizes = 5 + 22 * np.sqrt(curve.pairs / curve.pairs.max())
        axes.scatter(
            curve.distance,
            curve.gamma,
            sizes,
            colour,
            marker=marker,
            label=title_of(curve),
            zorder=3,
        )
        distance, gamma = curve.distance, curve.gamma
        shown.append(gamma[_is_steady(curve)])
        if model is not None:
            distance = np.linspace(1e-4, 1, 80) * distance.max()
            gamma = model.variogram(curve.lag_vectors(distance), *pair).mean(axis=1)
            shown.append(gamma)
        axes.plot(distance, gamma, color=colour, linewidth=0.7 if model is None else 1.4)
    axes.axhline(curves[0].variance, color=GREY, linewidth=0.8)
    axes.axhline(0, color="black", linewidth=0.5)
    levels = 1.15 * np.concatenate(shown)
    axes.set_ylim(levels.min(), levels.max() if np.ptp(levels) else 1)


def draw_variogram_matrix(
    views: Any,
    curves: Sequence[Curve],
    fields: Sequence[str],
    model: Coregionalization | None = None,
    simulated: Sequence[Curve] = (),
) -> None:
    """On a square array of axes: each grade's own on the diagonal, and the cross ones under it.

    The `simulated` curves of realizations are red lines. They are of normal scores, so all the
    plots then take one scale, on which a weak relation looks weak.
    """
    theirs = curves_by_pair(simulated, fields)
    directions, keys = list(dict.fromkeys(curve.direction for curve in curves)), {}
    pairs, reach = curves_by_pair(curves, fields), max(curve.distance.max() for curve in curves)
    for (row, column), axes in np.ndenumerate(views):
        pulse()
        if column > row:
            axes.set_axis_off()
            continue
        if (row, column) in pairs:
            pair = row, column
            _draw_pair(axes, pairs[pair], directions, pair, model, theirs.get(pair, ()))
            keys.update({label: dots for dots, label in zip(*axes.get_legend_handles_labels())})
        title = " \u00d7 ".join(dict.fromkeys((fields[column], fields[row])))
        axes.set_xlim(0, 1.04 * reach)
        tidy(axes, tr("distance") if row == len(fields) - 1 else "", title=title)
    if not simulated:
        views[0, -1].legend(list(keys.values()), list(keys), loc="upper right", frameon=False)
        return
    ends = [views[pair].get_ylim() for pair in pairs]
    for (_, column), axes in np.ndenumerate(views):
        axes.set_ylim(np.min(ends), np.max(ends))
        axes.tick_params(labelleft=column == 0)
