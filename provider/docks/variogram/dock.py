"""The variogram editor's window."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QFrame,
    QGridLayout,
    QPlainTextEdit,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ....algorithms.support.translation import tr
from ....engine.runtime.messages import Notes
from ..base import Dock
from .checkplot import CheckFigures, CheckPlot
from .curveplot import CurvePlot
from .lagboxes import LagBoxes
from .mapplot import MapPlot
from .modelbar import ModelBar
from .session import Session
from .source import Source
from .status import Status
from .terms import Terms


class _Body(QWidget):
    """It takes the keys that undo and redo, which QGIS would give to the layer being edited."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session

    def event(self, event: Any) -> bool:
        if event.type() in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            keys, session = QKeySequence.StandardKey, self._session
            for key, action in ((keys.Undo, session.undo), (keys.Redo, session.redo)):
                if event.matches(key):
                    if event.type() == QEvent.Type.KeyPress:
                        action()
                    event.accept()
                    return True
        return bool(super().event(event))


class VariogramDock(Dock):
    area = Qt.DockWidgetArea.BottomDockWidgetArea

    def __init__(self, iface: Any) -> None:
        super().__init__(iface)
        self.session = session = Session(self)
        self.source, self.terms, self.status = Source(session), Terms(session), Status(session)
        self.bar = ModelBar(session, self.source)
        self.bar.said.connect(self.status.say)
        self.curves = [CurvePlot(session, panel) for panel in range(4)]
        self.lags = [LagBoxes(session, panel) for panel in range(4)]
        self.maps = [MapPlot(session, which) for which in range(3)]
        self.check, self.figures = CheckPlot(session), CheckFigures(session)
        self.notes = QPlainTextEdit()
        self._notes: Notes = ()
        body = _Body(session)
        grid = QGridLayout(body)
        grid.setContentsMargins(6, 4, 6, 2)
        grid.setVerticalSpacing(3)
        grid.addWidget(self._controls(), 0, 0)
        grid.addLayout(self._plots(), 0, 1)
        grid.addWidget(self.bar, 1, 0, 1, 2)
        grid.addWidget(self.status, 2, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(0, 1)
        self.setWidget(body)
        session.changed.connect(self._follow)
        session.changed.emit()
        self.source.offer(iface.activeLayer())
        self._opened = QTimer(self)
        self._opened.setSingleShot(True)
        self._opened.timeout.connect(self._take_room)
        self._opened.start(0)

    def _take_room(self) -> None:
        """Most of the window, as the map is of little use meanwhile."""
        window = self.iface.mainWindow()
        window.resizeDocks([self], [min(700, window.height() * 3 // 4)], Qt.Orientation.Vertical)

    def shut(self) -> None:
        """A box that lost the focus later would enter its text, and start more work."""
        if self.focusWidget() is not None:
            self.focusWidget().clearFocus()
        super().shut()

    def is_busy(self) -> bool:
        return super().is_busy() or self.source.is_waiting

    def _controls(self) -> QWidget:
        self.notes.setReadOnly(True)
        self.notes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.notes.setMinimumHeight(48)
        inside, area = QWidget(), QgsScrollArea()
        column = QVBoxLayout(inside)
        column.setContentsMargins(0, 0, 4, 0)
        column.addWidget(self.source)
        column.addWidget(self.terms)
        column.addWidget(self.notes, 1)
        area.setWidget(inside)
        area.setWidgetResizable(True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 49))
        return area

    def _plots(self) -> QGridLayout:
        self._grid = grid = QGridLayout()
        grid.setSpacing(2)
        rows: tuple[list[Any], ...] = self.curves, self.lags, [self.check, *self.maps]
        for row, widgets in enumerate(rows):
            grid.setRowStretch(row, (6, 0, 5)[row])
            for column, widget in enumerate(widgets):
                widget.setSizePolicy(
                    QSizePolicy.Policy.Ignored, widget.sizePolicy().verticalPolicy()
                )
                grid.addWidget(widget, row, column)
                grid.setColumnStretch(column, 1)
        grid.addWidget(self.figures, 3, 0, 1, 4)
        return grid

    def _follow(self) -> None:
        samples, notes = self.session.samples, self.session.notes
        if samples is not None:
            solid: list[QWidget] = [self.curves[3], self.lags[3], *self.maps[1:]]
            for widget in solid:
                widget.setVisible(samples.dimensions == 3)
            self._grid.setColumnStretch(3, int(samples.dimensions == 3))
        if notes != self._notes:
            self._notes = notes
            first = sorted(notes, key=lambda own: not own.is_warning)
            self.notes.setPlainText("\n".join(own.text(tr) for own in first))
