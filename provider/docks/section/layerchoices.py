"""The dock's choice of layers, and news of their changes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QWidget

from ....algorithms.support.translation import tr

_KINDS = QgsMapLayerProxyModel.Filter
_CHANGES = ("dataChanged", "dataSourceChanged", "crsChanged", "layerModified", "updatedFields")


def narrow(box: Any) -> Any:
    """So that a long name doesn't widen the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(5)
    return box


class _Watch(QObject):
    """Hears of a layer's changes until it is deleted."""

    def __init__(self, choices: LayerChoices, key: str, layer: Any) -> None:
        super().__init__(choices)
        self._key = key
        for name in (own for own in (*_CHANGES, "subsetStringChanged") if hasattr(layer, own)):
            getattr(layer, name).connect(self._tell)

    def _tell(self, *_: Any) -> None:
        self.parent().changed.emit(self._key)


class LayerChoices(QWidget):
    """`changed` names the part to read again."""

    changed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        # Before the boxes hear of it, as they would move on to another layer.
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._let_go)
        self.boxes: dict[str, Any] = {}
        self._watches: dict[str, _Watch] = {}
        self._chosen: dict[str, Any] = {}
        self.field = narrow(QgsFieldComboBox())
        self.field.setAllowEmptyFieldName(True)
        self.field.fieldChanged.connect(self._change_field)
        rows = [
            (tr("Block model"), self._box("model", _KINDS.RasterLayer)),
            (tr("Samples"), self._box("source", _KINDS.PointLayer | _KINDS.NoGeometry)),
            (tr("Field"), self.field),
            (tr("Topography"), self._box("ground", _KINDS.RasterLayer)),
            (tr("Hole traces"), self._box("traces", _KINDS.LineLayer)),
            (tr("Solids"), self._box("solids", _KINDS.PolygonLayer)),
        ]
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for place, (label, box) in enumerate(rows):
            row, column = divmod(place, 3)
            layout.addWidget(QLabel(label), row, 2 * column)
            layout.addWidget(box, row, 2 * column + 1)
            layout.setColumnStretch(2 * column + 1, 2 if column == 2 else 3)

    def _box(self, key: str, kinds: Any) -> Any:
        box = self.boxes[key] = narrow(QgsMapLayerComboBox())
        box.setFilters(kinds)
        box.setAllowEmptyLayer(True)
        box.setLayer(None)
        box.layerChanged.connect(self._change_layer)
        self._chosen[key] = None
        return box

    def __getitem__(self, key: str) -> Any:
        return self._chosen[key]

    @property
    def layers(self) -> dict[str, Any]:
        return dict(self._chosen)

    def _change_layer(self) -> None:
        for key, box in self.boxes.items():
            if (layer := box.currentLayer()) is not self._chosen[key]:
                self._chosen[key] = layer
                if key in self._watches:
                    sip.delete(self._watches.pop(key))
                if layer is not None:
                    self._watches[key] = _Watch(self, key, layer)
                if key == "source":
                    before = self.field.currentField()
                    self.field.setLayer(layer)
                    self.field.setField(before)
                self.changed.emit(key)

    def _change_field(self) -> None:
        self.changed.emit("samples")

    def _let_go(self, ids: Sequence[str]) -> None:
        for key, layer in self.layers.items():
            if layer is not None and layer.id() in ids:
                self.boxes[key].setLayer(None)

    def guess_model(self, active: Any) -> None:
        """The active raster, or else the first that has several bands or is a view."""
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        layers = [node.layer() for node in sorted(nodes, key=lambda node: not node.isVisible())]
        models = [
            own
            for own in (active, *layers)
            if isinstance(own, QgsRasterLayer)
            and own.providerType() == "gdal"
            and (own.bandCount() > 1 or own.source().endswith(".view.vrt") or own is active)
        ]
        if models:
            self.boxes["model"].setLayer(models[0])

    def guess_samples(self, recorded: str, fields: Sequence[str]) -> None:
        """With none chosen, the layer that made the grid, or else points that have its variable."""
        if self["source"] is None:
            box = self.boxes["source"]
            found = [
                (recorded not in (own.name(), own.publicSource()), place, own)
                for place, own in enumerate(map(box.layer, range(box.count())))
                if isinstance(own, QgsVectorLayer) and set(fields) & set(own.fields().names())
            ]
            found = [own for own in found if own[2].isSpatial() or not own[0]]
            if found:
                box.setLayer(min(found)[2])
        self.guess_field(fields)

    def guess_field(self, fields: Sequence[str]) -> None:
        names = [] if self["source"] is None else self["source"].fields().names()
        if known := [name for name in fields if name in names]:
            self.field.setField(known[0])
