"""A truncation rule's thresholds, and the fit of its fields."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.domains.fieldfit import Indicators
from .....engine.domains.truncation import Bracket
from .....engine.runtime.arrays import Array
from .....engine.variogram.model import Model
from ...outputs.colours import BLUE, GREY, RED, category_colour
from ...translation import tr
from .axes import tidy
from .variograms import title_of


def field_name(number: int, name: str) -> str:
    return tr("field {number}").format(number=number + 1) + (f" ({name})" if name else "")


def part_name(bracket: Bracket, place: int, names: Sequence[str]) -> str:
    part = bracket.rule.parts[place]
    if isinstance(part, str):
        return names[bracket.leads_to[place]]
    return field_name(bracket.inner_fields[place], part.field)


def draw_thresholds(axes: Any, bracket: Bracket, names: Sequence[str], shares: Array) -> None:
    """A field's normal law, cut at the thresholds that give these proportions."""
    edges = np.clip([-np.inf, *bracket.thresholds(shares), np.inf], -3.5, 3.5)
    for place, leads_to in enumerate(bracket.leads_to.tolist()):
        values = np.linspace(edges[place], edges[place + 1], 60)
        axes.fill_between(
            values,
            np.exp(-(values**2) / 2),
            facecolor=category_colour(leads_to) if leads_to >= 0 else "#eeeeee",
            edgecolor=GREY,
            linewidth=0.6,
            hatch=None if leads_to >= 0 else ("//", "..", "\\\\")[leads_to % 3],
            label=part_name(bracket, place, names),
        )
    axes.legend(fontsize=8, loc="upper left", framealpha=0.7)
    axes.set(xlim=(-3.5, 3.5), ylim=(0, 1.25), yticks=[])


def draw_field_fit(views: Sequence[Any], indicators: Indicators, model: Model) -> None:
    """An indicator variogram on each axes, with what the field's model implies."""
    curves = indicators.curves
    sure = max(own.gamma[own.pairs >= 0.05 * own.pairs.max()].max() for own in curves)
    for axes, curve in zip(views, curves):
        sizes = 6 + 30 * np.sqrt(curve.pairs / curve.pairs.max())
        axes.scatter(curve.distance, curve.gamma, sizes, BLUE, zorder=3)
        distance = np.linspace(1e-4, 1, 120) * curve.distance.max()
        implied = indicators.implied(model, curve.lag_vectors(distance)).mean(axis=1)
        axes.plot(distance, implied, color=RED)
        axes.axhline(curve.variance, color=GREY, linewidth=0.8)
        axes.set(xlim=(0, None), ylim=(0, 1.15 * max(sure, curve.variance)))
        tidy(axes, title=title_of(curve))
