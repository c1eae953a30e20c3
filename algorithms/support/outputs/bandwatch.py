"""What a style can't do when another band is chosen: give each statistic its own scale, and
give classes back the names that Symbology replaces with numbers.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsObjectCustomProperties,
    QgsProject,
    QgsRasterLayer,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QLocale, QMetaObject, QObject, Qt, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument

if TYPE_CHECKING:  # QGIS starts with this file, and without the engine
    from .scales import Scale

PROPERTY = "orestat/scales"
_VERSION = 1


def scales_text(scales: Sequence[Scale]) -> str:
    """The layer's property, which its style file and the project keep."""
    return json.dumps({"format": _VERSION, "scales": scales})


def take_scales(layer: Any, style: Path) -> None:
    """Give a layer the scales of a style file, if any, and leave its other properties."""
    document, properties = QDomDocument(), QgsObjectCustomProperties()
    if style.is_file():
        document.setContent(style.read_bytes())
        properties.readXml(document.documentElement())
    layer.removeCustomProperty(PROPERTY)
    if properties.contains(PROPERTY):
        layer.setCustomProperty(PROPERTY, properties.value(PROPERTY))


def _scales_in(layer: Any) -> list[Scale]:
    from .scales import Scale

    try:
        stored = json.loads(layer.customProperty(PROPERTY, ""))
        return [Scale(*own) for own in stored["scales"]] if stored["format"] == _VERSION else []
    except (KeyError, TypeError, ValueError):
        return []


def _lost_its_names(shown: Scale, scales: Sequence[Scale]) -> bool:
    names = {name for own in scales for name in own.names}
    numbers = [name not in names and QLocale().toDouble(name)[1] for name in shown.names]
    return bool(names and numbers) and all(numbers)


class BandWatch(QObject):
    """Watches the project's rasters until it is deleted. Colours that the user set are kept."""

    def __init__(self) -> None:
        super().__init__()
        QgsProject.instance().layerWasAdded.connect(self._watch)
        for layer in QgsProject.instance().mapLayers().values():
            self._watch(layer)

    @pyqtSlot("QgsMapLayer *")  # type: ignore[untyped-decorator]
    def _watch(self, layer: Any) -> None:
        if isinstance(layer, QgsRasterLayer):
            layer.rendererChanged.connect(self._recolour)

    @pyqtSlot()  # type: ignore[untyped-decorator]
    def _recolour(self) -> None:
        layer = self.sender()
        if not layer.customProperty(PROPERTY, ""):
            return
        from .scales import Scale

        scales, renderer = _scales_in(layer), layer.renderer()
        if not scales or not isinstance(renderer, QgsSingleBandPseudoColorRenderer):
            return
        (band,), bands = renderer.usesBands() or [0], layer.bandCount()
        if not 1 <= band <= bands or bands % len(scales) or renderer.shader() is None:
            return
        member, shown = (band - 1) * len(scales) // bands, Scale.of(renderer)
        if not shown.values or scales[member].matches(shown):
            return
        if _lost_its_names(shown, scales) or any(own.matches(shown) for own in scales):
            scales[member].apply(renderer)
            layer.rendererChanged.emit()
            layer.triggerRepaint()
            # The styling panel is deaf until it has finished applying its own change.
            QMetaObject.invokeMethod(layer, "emitStyleChanged", Qt.ConnectionType.QueuedConnection)
        elif shown.names and scales[member].names:
            scales[member] = shown  # the user's own classes, to come back on the next band
            layer.setCustomProperty(PROPERTY, scales_text(scales))
