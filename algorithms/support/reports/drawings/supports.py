"""The anamorphosis and the change of support."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.resources.changeofsupport import SupportChange
from .....engine.tables.table import Table
from ...outputs.colours import BLUE, GREY, RED, category_colour
from ...translation import tr
from .axes import tidy


def draw_anamorphosis(axes: Any, change: SupportChange, label: str) -> None:
    """The samples', its Hermite series, and the blocks'."""
    anamorphosis, scores = change.anamorphosis, np.linspace(-3.5, 3.5, 400)
    grades = anamorphosis.table.back(scores)
    axes.plot(scores, grades, color=GREY, linewidth=4, alpha=0.5, label=tr("points"))
    axes.plot(
        scores, anamorphosis.series(scores), color=BLUE, linewidth=1, label=tr("Hermite series")
    )
    axes.plot(scores, change.blocks.back(scores), color=RED, label=tr("blocks"))
    margin = 0.08 * np.ptp(grades) or 1
    axes.set_ylim(grades[0] - margin, grades[-1] + margin)
    axes.legend(fontsize=9)
    tidy(axes, tr("normal score"), label)


def draw_hermite_variance(axes: Any, change: SupportChange) -> None:
    anamorphosis = change.anamorphosis
    held = 100 * np.cumsum(anamorphosis.coefficients[1:] ** 2) / anamorphosis.variance
    axes.plot(np.arange(1, len(held) + 1), held, color=BLUE)
    tidy(axes, tr("polynomials"), tr("variance held (%)"))


def draw_support_curves(views: Sequence[Any], change: SupportChange, label: str) -> None:
    """On three axes: the tonnage, grade and metal of points and of blocks."""
    table = change.curves
    measures = (
        ("tonnage", 100, tr("Tonnage (% of the whole)")),
        ("grade", 1, tr("Mean grade")),
        ("metal", 1, tr("Metal (tonnage share \u00d7 grade)")),
    )
    for axes, (name, factor, title) in zip(views, measures):
        for support, shown, colour in (
            ("point", tr("points"), BLUE),
            ("block", tr("blocks"), RED),
        ):
            axes.plot(
                table["cutoff"],
                factor * table[f"{support}_{name}"],
                ".-",
                color=colour,
                label=shown,
            )
        tidy(axes, tr("cut-off, {name}").format(name=label), title=title)
    views[0].legend(fontsize=9)


def draw_block_variogram(views: Sequence[Any], table: Table, label: str) -> None:
    """On two axes: the variograms of blocks and of points, in Gaussian values and in grades."""
    directions = dict.fromkeys(zip(table["azimuth"], table["dip"]))
    for axes, column, title in zip(views, ("gamma", "grade_gamma"), (tr("Gaussian values"), label)):
        for place, (azimuth, dip) in enumerate(directions):
            own = (table["azimuth"] == azimuth) & (table["dip"] == dip)
            distances, colour = table["distance"][own], category_colour(place)
            name = f"{azimuth:.0f}\u00b0, {dip:.0f}\u00b0"
            axes.plot(distances, table[column][own], ".-", color=colour, label=name)
            axes.plot(distances, table[f"point_{column}"][own], "--", color=colour, linewidth=1)
        axes.set_xlim(left=0)
        axes.set_ylim(bottom=0)
        tidy(axes, tr("distance"), tr("variogram"), title)
    views[0].legend(fontsize=9)
