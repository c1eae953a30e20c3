"""A pit in plan and in section, nested pits, and the spread of a pit's value."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.resources.pits.result import Pit
from .....engine.tables.table import Table
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy
from .sections import draw_slice
from .tonnages import scale_of

_ROCK, _WASTE = "#e9e4da", "#a9b4c2"


def _money(largest: float) -> tuple[float, str]:
    if largest >= 1e6:
        return 1e-6, tr("Value, in millions")
    return 1.0, tr("Value")


def draw_pit_plan(axes: Any, pit: Pit) -> Any:
    """The surface's elevations, the pit's crest and the edge of the given grid."""
    grid, heights = pit.surface.grid, pit.surface.member()[0]
    corner = grid.corner[:2] * (not grid.azimuth)
    draw_slice(axes, grid, heights[None], None, 2, 0, {"cmap": "cividis"})
    columns = np.pad((pit.whole.member() > 0).any(axis=0), 1)
    if columns.any():
        x, y = (
            start + (np.arange(count + 2) - 0.5) * side
            for start, count, side in zip(corner, grid.count, grid.size)
        )
        axes.contour(x, y, columns * 1.0, [0.5], colors=[RED], linewidths=1.2)
    given = pit.blocks.grid
    if given.count[:2] != grid.count:
        low = grid.to_local(given.corner[None])[0, :2] + corner
        box = (
            low
            + np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * given.count[:2] * given.size[:2]
        )
        axes.plot(*box.T, "--", color="white", linewidth=1)
    return axes.images[0]


def draw_pit_section(axes: Any, pit: Pit, normal: int) -> None:
    """Through the column or the row that has most of the pit, as `normal` is 0 or 1."""
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    parts = pit.whole.member()
    place = int((parts > 0).sum(axis=(0, 1 + normal)).argmax())
    colours = {"cmap": ListedColormap([_ROCK, _WASTE, RED]), "vmin": -0.5, "vmax": 2.5}
    draw_slice(axes, pit.whole.grid, parts, None, normal, place, colours)
    keys = [Patch(color=RED, label=tr("To the plant")), Patch(color=_WASTE, label=tr("Waste"))]
    axes.legend(handles=keys, fontsize=8, loc="lower right")


def draw_nested_pits(views: Sequence[Any], table: Table) -> None:
    """On two axes: each pit's tonnes, and its value."""
    factors, plant, waste = table["factor"], table["plant_tonnes"], table["waste_tonnes"]
    scale, unit = scale_of((plant + waste).max(), "t")
    width = 0.8 * np.diff(factors).min(initial=0.2)
    views[0].bar(factors, plant * scale, width, color=RED, label=tr("To the plant"))
    views[0].bar(factors, waste * scale, width, plant * scale, color=_WASTE, label=tr("Waste"))
    tidy(views[0], tr("Revenue factor"), unit)
    scale, label = _money(table["value_at_factor"].max())
    views[1].plot(factors, table["value"] * scale, "o-", color=BLUE, label=tr("at the full price"))
    own = table["value_at_factor"] * scale
    views[1].plot(factors, own, ".--", color=GREY, label=tr("at its own factor"))
    tidy(views[1], tr("Revenue factor"), label)
    for axes in views[:2]:
        axes.legend(fontsize=8)


def draw_pit_values(axes: Any, table: Table) -> None:
    """How the value is distributed over the realizations."""
    scale, label = _money(table["own_pit"].max())
    shares = np.arange(1, len(table) + 1) / (len(table) + 1)
    for name, colour, title in (
        ("fixed_pit", BLUE, tr("this pit")),
        ("own_pit", GREY, tr("a pit for each: an upper bound")),
    ):
        axes.plot(np.sort(table[name]) * scale, shares, ".-", color=colour, label=title)
    axes.set_ylim(0, 1)
    axes.legend(fontsize=8)
    tidy(axes, label, tr("Probability of less"))
