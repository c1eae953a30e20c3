"""How several grades go together, on a square of axes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from .....engine.runtime.tasks import pulse
from ...outputs.colours import BLUE, RED

_MOST_DOTS = 3000


def _name_sides(views: Any, names: Sequence[str]) -> None:
    for place, name in enumerate(names):
        views[-1, place].set_xlabel(name, fontsize=9)
        views[place, 0].set_ylabel(name, fontsize=9)
    for axes in views.ravel():
        axes.tick_params(labelsize=7)
        axes.locator_params(nbins=3)


def _ends(values: Array) -> tuple[float, float]:
    """Without the top 0.5%, which would squeeze the rest into a corner."""
    values = values[~np.isnan(values)] if not np.isnan(values).all() else np.zeros(1)
    low, high = float(values.min()), float(np.quantile(values, 0.995))
    margin = 0.04 * (high - low) or 0.5
    return low - margin, high + margin


def _dots(axes: Any, pairs: Array, colour: str) -> None:
    pairs = pairs[~np.isnan(pairs).any(axis=1)]
    shown = pairs[:: 1 + len(pairs) // _MOST_DOTS]
    axes.plot(*shown.T, ".", markersize=2, alpha=0.4, color=colour)


def draw_scatter_matrix(
    views: Any,
    names: Sequence[str],
    grades: Array,
    weights: Array | None = None,
    simulated: Array | None = None,
) -> None:
    """A column for each grade, with NaN where it is missing. Histograms are on the diagonal.

    Above it are the `simulated` grades, if any.
    """
    ends = [_ends(values) for values in grades.T]
    for (row, column), axes in np.ndenumerate(views):
        pulse()
        axes.set_xlim(ends[column])
        axes.tick_params(labelbottom=row == len(names) - 1, labelleft=column == 0)
        if row != column:
            is_simulated = simulated is not None and row < column
            shown = simulated if simulated is not None and is_simulated else grades
            _dots(axes, shown[:, [column, row]], RED if is_simulated else BLUE)
            axes.set_ylim(ends[row])
            continue
        known, bins = ~np.isnan(grades[:, row]), np.linspace(*ends[row], 25)
        own = np.ones(known.sum()) if weights is None else weights[known]
        axes.hist(grades[known, row], bins, weights=own / (own.sum() or 1), color=BLUE, alpha=0.6)
        if simulated is not None:
            shares = np.full(len(simulated), 1 / len(simulated))
            axes.hist(simulated[:, row], bins, weights=shares, histtype="step", color=RED)
        axes.tick_params(left=False, labelleft=False)
    _name_sides(views, names)
