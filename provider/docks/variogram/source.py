"""The choice of samples, which is kept true to the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QSizePolicy, QWidget

from ....algorithms.support.translation import tr, tr_term
from ....engine.variogram.maps import MAPPED_MEASURES
from .session import Session

_CHANGES = (
    "dataChanged",
    "dataSourceChanged",
    "updatedFields",
    "subsetStringChanged",
    "layerModified",
)
_QUIET_MILLISECONDS = 300


def _refill(box: QComboBox, names: list[str]) -> None:
    """With a blank first, and the same name chosen if it is still there."""
    chosen = box.currentText()
    box.clear()
    box.addItems(["", *names])
    box.setCurrentIndex(max(box.findText(chosen), 0))


class Source(QWidget):
    """A layer that changes is read again, once it is quiet and the editor is in view."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._watched: Any = None
        self._is_stale = False
        self._listed: object = None
        self.layer = QgsMapLayerComboBox()
        kinds = QgsMapLayerProxyModel.Filter
        self.layer.setFilters(kinds.PointLayer | kinds.NoGeometry)
        self.layer.setAllowEmptyLayer(True)
        self.layer.setLayer(None)
        self.field, self.domain_field, self.domain, self.measure = (QComboBox() for _ in range(4))
        self.measure.addItems([tr_term(name) for name in MAPPED_MEASURES])
        self.measure.setToolTip(tr("Each is scaled to the data's variance."))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(1, 1)
        for row, (label, box) in enumerate(
            (
                (tr("Samples"), self.layer),
                (tr("Grade field"), self.field),
                (tr("Domain field"), self.domain_field),
                (tr("Domain"), self.domain),
                (tr("Measure"), self.measure),
            )
        ):
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            grid.addWidget(QLabel(label), row, 0)
            grid.addWidget(box, row, 1)
        self._quiet = QTimer(self)
        self._quiet.setSingleShot(True)
        self._quiet.timeout.connect(self._read_again)
        self.layer.layerChanged.connect(self._layer_chosen)
        self.field.activated.connect(self._read)
        self.domain_field.activated.connect(self._read)
        self.domain.activated.connect(self._domain_chosen)
        self.measure.activated.connect(self._measure_chosen)
        QgsProject.instance().layersWillBeRemoved.connect(self._removing)
        QgsProject.instance().cleared.connect(self._project_cleared)
        session.changed.connect(self._follow)

    @property
    def is_waiting(self) -> bool:
        return bool(self._quiet.isActive())

    def offer(self, layer: Any) -> None:
        """Choose a layer, if it is of a kind that holds samples."""
        if any(self.layer.layer(row) is layer for row in range(self.layer.count())):
            self.layer.setLayer(layer)

    def _layer_chosen(self, layer: Any) -> None:
        if layer is self._watched:
            return
        for name in _CHANGES:
            if self._watched is not None:
                getattr(self._watched, name).disconnect(self._layer_changed)
            if layer is not None:
                getattr(layer, name).connect(self._layer_changed)
        self._watched = layer
        self._read()

    def _removing(self, removed: list[str]) -> None:
        """Or the box would move on to some other layer."""
        if self._watched is not None and self._watched.id() in removed:
            self.layer.setLayer(None)
            self._layer_chosen(None)

    def _project_cleared(self) -> None:
        self.field.clear()
        self.domain_field.clear()
        self._session.forget()

    def _layer_changed(self, *_: Any) -> None:
        self._quiet.start(_QUIET_MILLISECONDS)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if self._is_stale:
            self._read_again()

    def _read(self, *_: Any) -> None:
        self._session.drop_samples()
        self._read_again()

    def _read_again(self) -> None:
        self._quiet.stop()
        layer, self._is_stale = self._watched, not self.isVisible()
        for box in (self.field, self.domain_field):
            box.setEnabled(layer is not None)
            if layer is not None and layer.fields().count():  # it has none while it is renewed
                _refill(box, layer.fields().names())
        if layer is None or not self.field.currentText():
            self._session.drop_samples()
        elif not self._is_stale:
            self._session.read(layer, self.field.currentText(), self.domain_field.currentText())

    def _domain_chosen(self, index: int) -> None:
        self._session.choose(list(self._session.domains)[index])

    def _measure_chosen(self, index: int) -> None:
        self._session.set_measure(MAPPED_MEASURES[index])

    def _follow(self) -> None:
        domains = self._session.domains
        if domains is not self._listed:
            self._listed = domains
            self.domain.clear()
            for name, samples in domains.items():
                text = tr("{name} ({count:,} samples)")
                self.domain.addItem(text.format(name=name or tr_term("all"), count=len(samples)))
            self.domain.setEnabled(len(domains) > 1)
        if self._session.domain in domains:
            self.domain.setCurrentIndex(list(domains).index(self._session.domain))
