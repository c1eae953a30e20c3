"""How outputs look when they load."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterShader,
    QgsReadWriteContext,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...engine.runtime.arrays import Array
from .colours import RAMP, category_colour, stretch
from .run import Run

_OURS = "Written by Orestat"


def _document() -> tuple[QDomDocument, Any]:
    document = QDomDocument("qgis")
    root = document.appendChild(document.createElement("qgis")).toElement()
    root.setAttribute("version", "3.22.0")
    root.setAttribute("styleCategories", "Symbology")
    root.appendChild(document.createComment(_OURS))
    return document, root


def grid_style(band: int, values: Array, categories: Mapping[int, str]) -> str:
    """QML for one band: named classes, or a ramp stretched on `values`."""
    if categories:
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(category_colour(place)), name)
            for place, (code, name) in enumerate(sorted(categories.items()))
        ]
        renderer = QgsPalettedRasterRenderer(None, band, classes)
    else:
        low, high = stretch(values)
        ramp = QgsColorRampShader(low, high)
        stops = np.linspace(low, high, len(RAMP)).tolist()
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(stop, QColor(colour), f"{stop:.4g}")
                for stop, colour in zip(stops, RAMP)
            ]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(None, band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
    document, root = _document()
    pipe = root.appendChild(document.createElement("pipe")).toElement()
    renderer.writeXml(document, pipe)
    # With no layer to ask, the renderer writes its band as it pleases.
    pipe.firstChildElement("rasterrenderer").setAttribute("band", band)
    return str(document.toString())


def _marker(colour: str) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": colour, "size": "1.8", "outline_color": "#303030", "outline_width": "0.1"}
    )


def point_style(field: str, values: Array) -> str:
    """QML for points: a colour for each category, or classes of about equal counts."""
    if values.dtype == object:
        names = sorted(set(values) - {""})[:200]
        categories = [
            QgsRendererCategory(name, _marker(category_colour(place)), name)
            for place, name in enumerate(names)
        ]
        renderer = QgsCategorizedSymbolRenderer(field, categories)
    else:
        values = values[~np.isnan(values)] if not np.isnan(values).all() else np.zeros(1)
        inner = {
            float(f"{edge:.2g}")
            for edge in np.quantile(values, np.linspace(0, 1, len(RAMP) + 1)[1:-1])
        }
        low, high = float(values.min()), float(values.max())
        edges = [low, *sorted(edge for edge in inner if low < edge < high), high]
        colours = [RAMP[round(place)] for place in np.linspace(0, len(RAMP) - 1, len(edges) - 1)]
        edges[0], edges[-1] = low - 1e-9 * abs(low), high + 1e-9 * abs(high)
        ranges = [
            QgsRendererRange(a, b, _marker(colour), f"{a:.3g} \u2013 {b:.3g}")
            for a, b, colour in zip(edges, edges[1:], colours)
        ]
        renderer = QgsGraduatedSymbolRenderer(field, ranges)
    document, root = _document()
    root.appendChild(renderer.save(document, QgsReadWriteContext()))
    return str(document.toString())


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half of a post-processor, so the Python half must be kept here.
    alive: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: str) -> None:
        super().__init__()
        self._style = style
        self.alive.append(self)

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        document = QDomDocument()
        document.setContent(self._style)
        layer.importNamedStyle(document)
        layer.triggerRepaint()


def style_on_load(run: Run, address: str, style: str) -> None:
    if run.context.willLoadLayerOnCompletion(address):
        run.context.layerToLoadOnCompletionDetails(address).setPostProcessor(_Styler(style))


def keep_style(run: Run, final: Path, style: str) -> None:
    """Store the style beside a file, for when it is opened later. A user's own style stays."""
    beside = final.with_suffix(".qml")
    if not beside.is_file() or _OURS.encode() in beside.read_bytes():
        run.staging.path(beside).write_text(style, encoding="utf-8")


def stored_style(path: Path) -> str:
    return path.with_suffix(".qml").read_text(encoding="utf-8")
