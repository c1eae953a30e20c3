"""The holes and the blocks that a study keeps, so that a mistake in either shows at a glance."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.drillholes.holes import Drillholes
from .....engine.runtime.arrays import Array
from .....engine.space.blocks import Blocks
from ...outputs.colours import RED
from ...translation import tr
from .axes import tidy

_NAMED = 8


def _map_axes(axes: Any, across: str, up: str, title: str) -> None:
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale_view()
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=4)
    tidy(axes, across, up, title)


def draw_drilling(axes: Any, proportion: Blocks, traces: Sequence[Array], normal: int) -> Any:
    """Seen along x, y or z, with the thickness of kept rock as shade. The grid is not rotated."""
    from matplotlib.collections import LineCollection
    from matplotlib.colors import LinearSegmentedColormap

    grid, seen = proportion.grid, [axis for axis in range(3) if axis != normal]
    thickness = np.nansum(proportion.member(), axis=2 - normal) * grid.size[normal]
    image = axes.imshow(
        np.where(thickness > 0, thickness, np.nan),
        origin="lower",
        extent=grid.bounds()[:, seen].T.ravel(),
        interpolation="nearest",
        cmap=LinearSegmentedColormap.from_list("rock", ("#fdeec2", "#e39a3b")),
        vmin=0,
    )
    axes.use_sticky_edges = False
    axes.add_collection(LineCollection([line[:, seen] for line in traces], colors="#333", lw=0.5))
    axes.plot(*np.array([line[0, seen] for line in traces]).T, "o", color="black", markersize=2)
    names = (tr("east"), tr("north"), tr("elevation"))
    titles = (tr("Looking west"), tr("Looking north"), tr("Plan"))
    _map_axes(axes, names[seen[0]], names[seen[1]], titles[normal])
    return image


def draw_left_out(axes: Any, kept: Drillholes, others: Drillholes) -> None:
    """Every collar, with the farthest of those left out named."""
    ours, theirs = kept.collars, others.collars
    axes.plot(*ours[:, :2].T, "o", color="black", markersize=2, label=tr("in the study"))
    axes.plot(*theirs[:, :2].T, "x", color=RED, markersize=5, label=tr("left out"))
    width, named = np.ptp(np.vstack([ours, theirs])[:, :2], axis=0).max(), np.empty((0, 2))
    for hole in np.argsort(-np.linalg.norm(theirs - ours.mean(axis=0), axis=1)):
        place = theirs[hole, :2]
        if len(named) < _NAMED and (np.linalg.norm(named - place, axis=1) > width / 6).all():
            named = np.vstack([named, place])
            offset = {"xytext": (0, 5), "textcoords": "offset points", "ha": "center"}
            axes.annotate(others.names[hole][:20], place, color=RED, fontsize=8, **offset)
    axes.margins(0.12)
    axes.legend(fontsize=8)
    _map_axes(axes, tr("east"), tr("north"), tr("All collars"))
