"""Colour scales of grids: what each member's colours mean, on every one of its bands."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPresetSchemeColorRamp,
    QgsRasterShader,
)
from qgis.PyQt.QtGui import QColor

from ....engine.runtime.arrays import Array
from ....engine.space.blocks import REALIZATIONS, VARIANCE_NAME, Variable
from ..translation import tr_term
from .colours import ERROR_RAMP, GREY, RAMP, category_colour, stretch

_EXACT = QgsColorRampShader.Type.Exact
_MOST_CODES = 1000


def _rgba(colours: list[str]) -> list[int]:
    return [QColor(colour).rgba() for colour in colours]


class Scale(NamedTuple):
    """A colour at each value: evenly spaced stops of a ramp, or classes if they have names."""

    values: list[float]
    colours: list[str]
    names: list[str]

    @classmethod
    def of(cls, renderer: Any) -> Scale:
        """What a pseudocolour renderer shows now."""
        function = renderer.shader().rasterShaderFunction()
        items, is_exact = function.colorRampItemList(), function.colorRampType() == _EXACT
        return cls(
            [item.value for item in items],
            [item.color.name(QColor.NameFormat.HexArgb) for item in items],
            [item.label for item in items if is_exact],
        )

    def _source_ramp(self) -> Any:
        """On another band, Symbology spaces this ramp's colours evenly between the limits."""
        colours = list(map(QColor, self.colours))
        if not self.names:
            places = np.linspace(0, 1, len(colours)).tolist()
            stops = list(map(QgsGradientStop, places, colours))
            return QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])
        offsets = [round(code - self.values[0]) for code in self.values]
        step = math.gcd(*offsets) or 1
        if offsets[-1] <= _MOST_CODES * step:
            known = dict(zip(offsets, colours))
            colours = [known.get(own, QColor(GREY)) for own in range(0, offsets[-1] + 1, step)]
        return QgsPresetSchemeColorRamp(colours)

    def apply(self, renderer: Any) -> None:
        """Classes are in pseudocolour too: QGIS offers to delete a palette on another band."""
        low, high = self.values[0], self.values[-1]
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        function = QgsColorRampShader(low, high)
        if self.names:
            function.setColorRampType(_EXACT)
        function.setSourceColorRamp(self._source_ramp())
        labels = self.names or [f"{value:.4g}" for value in self.values]
        items = map(
            QgsColorRampShader.ColorRampItem, self.values, map(QColor, self.colours), labels
        )
        function.setColorRampItemList(list(items))
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(function)
        renderer.setShader(shader)

    def matches(self, other: Scale) -> bool:
        """But for Symbology's rounding."""
        return (
            self.names == other.names
            and _rgba(self.colours) == _rgba(other.colours)
            and np.allclose(self.values, other.values, 0, 1e-3 * np.ptp(self.values))
        )


def _ramp(colours: tuple[str, ...], low: float, high: float) -> Scale:
    return Scale(np.linspace(low, high, len(colours)).tolist(), list(colours), [])


def scales_of(variable: Variable, values_of: Callable[[int], Array]) -> list[Scale]:
    """A scale for each member, or one for all realizations. Quantiles share the mean's."""
    scales: list[Scale] = []
    members = variable.members[: 1 if variable.kind == REALIZATIONS else None]
    for place, member in enumerate(members):
        kind = member.partition(" ")[0] if len(members) > 1 else ""
        if kind == "probability" or variable.unit == "probability":
            scale = _ramp(RAMP, 0, 1)
        elif kind in ("variance", "width", "entropy") or variable.name == VARIANCE_NAME:
            scale = _ramp(ERROR_RAMP, *stretch(values_of(place)))
        elif variable.categories:
            codes = sorted(variable.categories)
            label = tr_term if variable.name == "class" else str
            scale = Scale(
                [float(code) for code in codes],
                [category_colour(rank) for rank in range(len(codes))],
                [str(label(variable.categories[code])) for code in codes],
            )
        elif kind == "quantile" and scales:
            scale = scales[0]
        else:
            scale = _ramp(RAMP, *stretch(values_of(place)))
        scales.append(scale)
    return scales
