"""What changed between two block models, and where."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....engine.resources.changes import STEPS, ModelChanges
from .....engine.tables.units import grade_fraction, traded_in
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr, tr_term
from .axes import name_rows, tidy
from .sections import draw_slice
from .tonnages import scale_of


def _scaled(changes: ModelChanges, tonnes: Any) -> tuple[Any, str]:
    """Tonnes of the first metal, in a unit that suits them."""
    trade, per_tonne = traded_in(*next(iter(changes.units.items())))
    unit, metal = ("oz", tonnes * per_tonne) if trade == "oz" else ("t", tonnes)
    factor, unit = scale_of(np.abs(metal).max(), unit)
    return metal * factor, unit


def draw_change_steps(axes: Any, changes: ModelChanges, place: int) -> None:
    """The first metal of one class, from the earlier model to this one."""
    name, unit = next(iter(changes.units.items()))
    metal, unit = _scaled(changes, changes.amounts[place, :, 1] * grade_fraction(unit))
    starts = [0, *np.cumsum(metal)[:-2], 0]
    colours = [GREY, *(BLUE if own > 0 else RED for own in metal[1:-1]), GREY]
    axes.barh(range(len(STEPS)), metal, left=starts, color=colours)
    axes.use_sticky_edges = False
    name_rows(axes, [tr_term(step) for step in STEPS])
    axes.invert_yaxis()
    title = tr("Metal, {name}").format(name=name)
    tidy(axes, f"{title} ({unit})", "", tr_term(changes.classes[place]))


def draw_change_map(axes: Any, changes: ModelChanges, normal: int) -> None:
    """The first metal's change, summed down if `normal` is 2, or along the grid's y if it is 1."""
    metal, unit = _scaled(changes, (changes.plan if normal == 2 else changes.section)[0])
    reach = float(np.abs(metal).max()) or 1.0
    colours = {"cmap": "RdBu", "vmin": -reach, "vmax": reach}
    draw_slice(axes, changes.grid, np.expand_dims(metal, 2 - normal), None, normal, 0, colours)
    axes.set_title(tr("Plan") if normal == 2 else tr("Section"), fontsize=10)
    axes.figure.colorbar(axes.images[0], ax=axes, label=unit, shrink=0.8)
