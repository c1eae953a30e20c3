"""How outputs look when they load."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsObjectCustomProperties,
    QgsReadWriteContext,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtXml import QDomDocument

from ....engine.runtime.arrays import Array
from ..run import Run
from .bandwatch import PROPERTY, scales_text
from .colours import RAMP, category_colour, stretch
from .scales import Scale

_OURS = "Written by Orestat"


def _document() -> tuple[QDomDocument, Any]:
    document = QDomDocument("qgis")
    root = document.appendChild(document.createElement("qgis")).toElement()
    root.setAttribute("version", "3.22.0")
    root.setAttribute("styleCategories", "Symbology")
    root.appendChild(document.createComment(_OURS))
    return document, root


def grid_style(band: int, scales: Sequence[Scale]) -> str:
    """QML for a band of the first member, which also holds the other members' scales."""
    renderer = QgsSingleBandPseudoColorRenderer(None, band, None)
    scales[0].apply(renderer)
    document, root = _document()
    if len(scales) > 1 or scales[0].names:
        root.setAttribute("styleCategories", "Symbology|CustomProperties")
        properties = QgsObjectCustomProperties()
        properties.setValue(PROPERTY, scales_text(scales))
        properties.writeXml(root, document)
    pipe = root.appendChild(document.createElement("pipe")).toElement()
    renderer.writeXml(document, pipe)
    # With no layer to ask, the renderer writes its band as it pleases.
    pipe.firstChildElement("rasterrenderer").setAttribute("band", band)
    return str(document.toString())


def _marker(colour: str) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": colour, "size": "1.8", "outline_color": "#303030", "outline_width": "0.1"}
    )


def point_style(field: str, values: Array, like: Array | None = None) -> str:
    """QML for points: a colour for each category, or classes of about equal counts.

    With `like`, a grid's values, the classes have the colours of that grid's ramp instead.
    """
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
        if like is not None:
            stops = np.linspace(*stretch(like), len(RAMP))
            inner = {float(f"{edge:.2g}") for edge in (stops[1:] + stops[:-1]) / 2}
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


def mesh_style(names: Sequence[str]) -> str:
    """QML with a colour for each name. Outlines of so many triangles would hide them all."""
    categories = []
    for place, name in enumerate(sorted(set(names))):
        fill = QgsFillSymbol.createSimple({"color": category_colour(place), "outline_style": "no"})
        fill.setOpacity(0.6)
        categories.append(QgsRendererCategory(name, fill, name))
    document, root = _document()
    renderer = QgsCategorizedSymbolRenderer("name", categories)
    root.appendChild(renderer.save(document, QgsReadWriteContext()))
    return str(document.toString())


def is_our_style(path: Path) -> bool:
    return _OURS.encode() in path.read_bytes()


def keep_style(run: Run, final: Path, style: str) -> None:
    """Store the style beside a file, for when it is opened later.

    A user's own style stays, and so does that of a grid with the same stem as some points.
    """
    beside = final.with_suffix(".qml")
    earlier = beside.read_bytes() if beside.is_file() else _OURS.encode()
    if _OURS.encode() in earlier and (b"<pipe" not in earlier or "<pipe" in style):
        run.staging.path(beside).write_text(style, encoding="utf-8")
