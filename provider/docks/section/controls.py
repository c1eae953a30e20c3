"""The dock's widgets that choose the plane, the realization and the cut-offs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsApplication
from qgis.gui import QgsDoubleSpinBox, QgsFilterLineEdit
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QSlider, QToolButton, QWidget

from ....algorithms.support.translation import tr, tr_term
from ....engine.blockmodels.planes import Plane, section_planes
from ....engine.runtime.arrays import Array
from ....engine.space.grid import Grid
from .layerchoices import narrow

BENCHES, ALONG_X, ALONG_Y, AT_AZIMUTH, UNDER_LINE = range(5)


def _spin(hint: str, most: float, empty: str = "") -> Any:
    box = QgsDoubleSpinBox()
    box.setRange(0, most)
    box.setDecimals(1)
    box.setKeyboardTracking(False)
    box.setToolTip(hint)
    box.setShowClearButton(bool(empty))
    if empty:
        box.setClearValue(0, empty)
    return box


def _slider(hint: str) -> QSlider:
    slider = QSlider(Qt.Orientation.Horizontal)
    slider.setRange(0, 0)
    slider.setPageStep(5)
    slider.setToolTip(hint)
    return slider


def button(icon: str, text: str, hint: str, is_checkable: bool = False) -> QToolButton:
    made = QToolButton()
    made.setIcon(QgsApplication.getThemeIcon(icon))
    made.setText(text)
    made.setToolTip(hint)
    made.setCheckable(is_checkable)
    made.setAutoRaise(True)
    made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return made


class Controls(QWidget):
    """`turned` says that the series of planes is another."""

    turned = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.line: Array | None = None
        self.view = narrow(QComboBox())
        self.view.addItems(
            [tr("Benches"), tr("Along the grid's x"), tr("Along the grid's y"), tr("At an azimuth")]
        )
        self.azimuth = _spin(
            tr("Along which the sections run, in degrees clockwise from north."), 360
        )
        self.azimuth.setSuffix("°")
        self.azimuth.setWrapping(True)
        self.draw_line = button(
            "/mActionCaptureLine.svg",
            tr("Draw a line"),
            tr("Drag a section's line on the map, or click its two ends."),
            True,
        )
        self.spacing = _spin(tr("From one section to the next."), 1e6, tr("a block"))
        self.slab = _spin(
            tr("Samples and holes within half of it are drawn."), 1e6, tr("automatic")
        )
        self.cutoffs = QgsFilterLineEdit()
        self.cutoffs.setToolTip(
            tr(
                "Blocks below the lowest are hidden. With several, the colours are classes between "
                "them."
            )
        )
        self.place = _slider(tr("In the picture, the up and down keys step too."))
        self.member = _slider(tr("In the picture, the left and right keys step too."))
        self._place_name, self._member_name, self._member_label = QLabel(), QLabel(), QLabel()
        self._member_name.setTextFormat(Qt.TextFormat.PlainText)
        self._members: Sequence[str] = ()
        self._lay_out()
        self.view.currentIndexChanged.connect(self._turn)
        self.spacing.valueChanged.connect(self._turn)
        self.azimuth.valueChanged.connect(self._take_azimuth)
        self.place.valueChanged.connect(self._name_values)
        self.member.valueChanged.connect(self._name_values)

    def _lay_out(self) -> None:
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        rows = [
            [QLabel(tr("View")), self.view, QLabel(tr("Azimuth")), self.azimuth],
            [QLabel(tr("Spacing")), self.spacing, QLabel(tr("Slab width")), self.slab],
        ]
        rows[1] += [QLabel(tr("Cut-offs")), self.cutoffs]
        for row, widgets in enumerate(rows):
            for column, widget in enumerate(widgets):
                layout.addWidget(widget, row, column)
        layout.addWidget(self.draw_line, 0, 4, 1, 2)
        sliders = [
            (QLabel(tr("Position")), self.place, self._place_name),
            (self._member_label, self.member, self._member_name),
        ]
        for row, (label, slider, name) in enumerate(sliders, 2):
            name.setMinimumWidth(1)
            layout.addWidget(label, row, 0)
            layout.addWidget(slider, row, 1, 1, 3)
            layout.addWidget(name, row, 4, 1, 2)
        for column in (1, 3, 5):
            layout.setColumnStretch(column, 1)
        self.offer_members((), False, 0)

    def _turn(self) -> None:
        self.turned.emit()

    def _take_azimuth(self) -> None:
        with QSignalBlocker(self.view):
            self.view.setCurrentIndex(AT_AZIMUTH)
        self._turn()

    def take_line(self, line: Array | None) -> None:
        """With none, the line is forgotten. It doesn't say `turned`."""
        self.line, was_shown = line, self.view.currentIndex() == UNDER_LINE
        with QSignalBlocker(self.view):
            self.view.removeItem(UNDER_LINE)
            if line is not None:
                self.view.addItem(tr("Along the drawn line"))
            if line is not None or was_shown:
                self.view.setCurrentIndex(BENCHES if line is None else UNDER_LINE)

    def planes(self, grid: Grid) -> tuple[Plane, ...]:
        view, spacing = self.view.currentIndex(), self.spacing.value() or None
        for widget in (
            self.view,
            self.azimuth,
            self.draw_line,
            self.spacing,
            self.slab,
            self.place,
        ):
            widget.setEnabled(grid.dimensions == 3)
        if view == BENCHES or grid.dimensions == 2:
            return section_planes(grid, None, spacing)
        if view == UNDER_LINE:
            planes = section_planes(grid, None, spacing, self.line)
        else:
            azimuths = {ALONG_X: grid.azimuth + 90, ALONG_Y: grid.azimuth}
            planes = section_planes(grid, azimuths.get(view, self.azimuth.value()), spacing)
        with QSignalBlocker(self.azimuth):
            self.azimuth.setValue(planes[0].azimuth)
        return planes

    def offer_planes(self, planes: Sequence[Plane], through: Array) -> None:
        """Starting at the one nearest to a point."""
        apart = planes[0].project(np.array([through, *(plane.point for plane in planes)]))[:, 2]
        with QSignalBlocker(self.place):
            self.place.setRange(0, len(planes) - 1)
            self.place.setValue(int(np.abs(apart[1:] - apart[0]).argmin()))
        self._name_values()

    def offer_members(self, names: Sequence[str], are_realizations: bool, member: int) -> None:
        self._members = names
        self._member_label.setText(tr("Realization") if are_realizations else tr("Statistic"))
        with QSignalBlocker(self.member):
            self.member.setRange(0, max(len(names) - 1, 0))
            self.member.setValue(member)
        for widget in (self._member_label, self.member, self._member_name):
            widget.setVisible(len(names) > 1)
        self._name_values()

    def _name_values(self) -> None:
        count = {"number": self.place.value() + 1, "count": self.place.maximum() + 1}
        self._place_name.setText(tr("{number:,} of {count:,}").format(**count))
        self._member_name.setText(
            tr_term(self._members[self.member.value()]) if self._members else ""
        )
