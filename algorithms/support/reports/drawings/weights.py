"""The kriging weights of one block."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....engine.estimation.krigingweights import KrigingWeights
from .....engine.runtime.arrays import Array
from .....engine.space.anisotropy import rotation
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy

_MOST_LABELS = 12


def _shadow(half_axes: Array, is_box: bool) -> Array:
    """The outline of an ellipsoid or a box, from its half-axes' rows as a view shows them."""
    angles = np.linspace(0, 2 * np.pi, 361) + 1e-3
    along = np.column_stack([np.cos(angles), np.sin(angles)]) @ half_axes.T
    # In each direction, the point that reaches farthest.
    farthest = np.sign(along) if is_box else along / np.linalg.norm(along, axis=1, keepdims=True)
    return farthest @ half_axes


def draw_kriging_weights(axes: Any, result: KrigingWeights, normal: int = 2) -> None:
    """Seen along x, y or z, as `normal` is 0, 1 or 2, in distances from the target."""
    seen = [axis for axis in range(3) if axis != normal]
    dimensions, weights = len(result.centre), result.weights
    lags = (result.samples.coordinates - result.centre)[:, seen]
    areas = 6 + 300 * np.abs(weights) / (np.abs(weights).max() or 1)
    colours = np.where(weights < 0, RED, BLUE).tolist()
    axes.scatter(*lags.T, areas, colours, alpha=0.55, linewidths=0)
    north, west, up = rotation(result.azimuth)
    sides = np.array([-west, north, up])[:dimensions] * result.sides[:, None] / 2
    axes.plot(*_shadow(sides[:, seen], True).T, color="black", linewidth=1)
    axes.plot(0, 0, "+", color="black")
    reach = 1.15 * max(np.abs(lags).max(), result.sides.max() / 2) or 1
    labelled: list[Array] = []
    for row in np.argsort(-np.abs(weights))[:_MOST_LABELS]:
        if all(
            (np.abs(lags[row] - other) > reach * np.array([0.2, 0.07])).any() for other in labelled
        ):
            labelled.append(lags[row])
            axes.annotate(
                f"{weights[row]:.3f}", lags[row], (7, 3), textcoords="offset points", fontsize=8
            )
    search = result.search.axes
    if np.isfinite(search.three_lengths).all():
        half_axes = search.directions * search.three_lengths[:, None]
        outline = _shadow(half_axes[:, seen], result.search.is_box)
        axes.plot(*outline.T, "--", color=GREY, linewidth=0.8)
        if np.abs(outline).max() < 2.5 * reach:
            reach = max(reach, 1.05 * np.abs(outline).max())
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal")
    names = [tr("east"), tr("north"), tr("elevation")]
    tidy(axes, names[seen[0]], names[seen[1]], tr("Plan") if normal == 2 else tr("Section"))


def draw_weights_by_distance(axes: Any, result: KrigingWeights) -> None:
    colours = np.where(result.weights < 0, RED, BLUE).tolist()
    axes.scatter(result.distances, result.weights, 16, colours)
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.set_xlim(left=0)
    tidy(axes, tr("distance"), tr("weight"))
