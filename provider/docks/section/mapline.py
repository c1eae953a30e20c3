"""A section on the map: where it is, and drawing a line for a new one."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvasItem, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainterPath, QPen, QPolygonF

from ....algorithms.support.outputs.colours import RED
from ....engine.blockmodels.sections import Section
from ....engine.runtime.arrays import Array

_DRAG_PIXELS = 6


def moved(points: Array, own: QgsCoordinateReferenceSystem, wanted: Any) -> list[QgsPointXY]:
    """As they are if either system is unknown, and none if they can't be reprojected."""
    transform = QgsCoordinateTransform(own, wanted, QgsProject.instance())
    try:
        return [transform.transform(QgsPointXY(x, y)) for x, y in points.tolist()]
    except QgsCsException:
        return []


def remove_item(item: Any) -> None:
    if item.scene() is not None:
        item.scene().removeItem(item)
    sip.delete(item)


class SectionMark(QgsMapCanvasItem):
    """The line from A to A′, within its slab."""

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._canvas, self._crs = canvas, QgsCoordinateReferenceSystem()
        self.points = np.zeros((0, 2))  # the two ends, then the slab's corners

    def show_section(self, section: Section | None, crs: QgsCoordinateReferenceSystem) -> None:
        self.points, self._crs = np.zeros((0, 2)), crs
        if section is not None and not section.plane.is_bench:
            line, aside = section.plane.line, section.plane.axes[2, :2] * section.slab / 2
            self.points = np.vstack([line, line + aside, line[::-1] - aside])
        self.updatePosition()

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def paint(self, painter: Any, *_: Any) -> None:
        points = moved(self.points, self._crs, self._canvas.mapSettings().destinationCrs())
        if not points:
            return
        start, end, *slab = map(self.toCanvasCoordinates, points)
        painter.setRenderHint(painter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(40, 40, 40, 170), 1, Qt.PenStyle.DashLine))
        painter.setBrush(QColor(255, 255, 255, 50))
        painter.drawPolygon(QPolygonF(slab))
        path, font, lag = QPainterPath(start), self._canvas.font(), end - start
        path.lineTo(end)
        painter.strokePath(path, QPen(QColor("white"), 4))
        painter.strokePath(path, QPen(QColor("#1c1c1c"), 2))
        font.setBold(True)
        outward, names = lag * (13 / max(np.hypot(lag.x(), lag.y()), 1)), QPainterPath()
        for place, name in ((start - outward, "A"), (end + outward, "A′")):
            names.addText(place + QPointF(-5, 5), font, name)
        painter.strokePath(names, QPen(QColor("white"), 3))
        painter.fillPath(names, QColor(RED))


class LineTool(QgsMapTool):
    """A drag, or two clicks. Escape or the right button gives up."""

    ended = pyqtSignal(object)  # the two ends, in the map's system; or None

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._start: Any = None
        self._band: Any = None

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._start is None:
            self._start = event.snapPoint()
            self._band = QgsRubberBand(self.canvas(), QgsWkbTypes.GeometryType.LineGeometry)
            self._band.setColor(QColor(RED))
            self._band.setWidth(2)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._start is not None:
            line = QgsGeometry.fromPolylineXY([self._start, event.snapPoint()])
            self._band.setToGeometry(line, None)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.ended.emit(None)
        elif self._start is not None:
            pixels = (self.toCanvasCoordinates(self._start) - event.pixelPoint()).manhattanLength()
            if pixels > _DRAG_PIXELS:
                ends = self._start, event.snapPoint()
                self.ended.emit(np.array([(end.x(), end.y()) for end in ends]))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.ended.emit(None)

    def deactivate(self) -> None:
        if self._band is not None:
            remove_item(self._band)
        self._start = self._band = None
        super().deactivate()
