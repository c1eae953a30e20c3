"""The samples behind a kriged block, over a section."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....engine.blockmodels.planes import Plane
from .....engine.runtime.arrays import Array

_POSITIVE, _NEGATIVE = "#111111", "#d0006f"
_MOST_LABELS = 10


def draw_weights_on_section(
    axes: Any, plane: Plane, centre: Array, samples: Array, weights: Array
) -> list[Any]:
    """A line from the block to each sample, however far from the plane, and a ring whose area is
    its weight. Returns the artists.
    """
    from matplotlib.collections import LineCollection

    block, places = plane.project(centre[None])[0, :2], plane.project(samples)[:, :2]
    colours, sizes = np.where(weights < 0, _NEGATIVE, _POSITIVE).tolist(), np.abs(weights)
    shares = sizes / max(sizes.max(), 1e-12)
    rings = 4 + 700 * np.minimum(sizes, 1)
    rays = [(block, place) for place in places]
    lines = LineCollection(rays, colors=colours, linewidths=0.2 + 0.8 * shares, alpha=0.45)
    drawn = [
        axes.add_collection(lines, autolim=False),
        axes.scatter(*places.T, rings, facecolors="none", edgecolors=colours, linewidths=0.7),
        *axes.plot(*block, "s", markersize=7, markerfacecolor="white", color=_POSITIVE),
    ]
    taken, inch = axes.transData.transform([block]), axes.figure.dpi
    box = {"boxstyle": "round,pad=0.12", "facecolor": "white", "edgecolor": "none", "alpha": 0.85}
    style = {"textcoords": "offset points", "fontsize": 8, "va": "center", "bbox": box}
    for row in np.argsort(-sizes, kind="stable")[:_MOST_LABELS]:
        pixel = axes.transData.transform(places[row])
        if len(taken) == 1 or (np.abs(taken[1:] - pixel) > (0.5 * inch, 0.16 * inch)).any(1).all():
            taken, side = np.vstack([taken, pixel]), 1 if places[row, 0] >= block[0] else -1
            align = "left" if side > 0 else "right"
            text = f"{weights[row]:.1%}"
            drawn.append(axes.annotate(text, places[row], (10 * side, 0), ha=align, **style))
    return drawn
