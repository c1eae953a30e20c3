"""The model as a table of numbers to type, with its angles and its buttons."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....algorithms.support.translation import figure_text, tr
from ....engine.variogram.modeltext import MAX_TERMS
from ....engine.variogram.shapes import SHAPES
from .curveplot import axis_names
from .draft import Draft
from .numberbox import NumberBox
from .plot import term_colour
from .session import Session


def tool_button(icon: str, tip: str, action: Any) -> QToolButton:
    """With one of QGIS's own icons."""
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setAutoRaise(True)
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.clicked.connect(lambda *_: action())
    return button


def _swatch(term: int) -> QLabel:
    swatch = QLabel()
    swatch.setFixedSize(10, 10)
    swatch.setStyleSheet(f"background: {term_colour(term)}")
    return swatch


class StructureRow:
    """Shapes go by their names in a model's text, which are the same in every language."""

    def __init__(self, session: Session, place: int) -> None:
        self._session, self._place = session, place
        self.shape, self.sill = QComboBox(), NumberBox(session, tr("Sill"))
        self.shape.addItems(SHAPES)
        self.ranges = [NumberBox(session, name) for name in axis_names()]
        self.remove = tool_button("/symbologyRemove.svg", tr("Remove this structure"), self._remove)
        self.widgets = [_swatch(place + 1), self.shape, self.sill, *self.ranges, self.remove]
        self.shape.activated.connect(self._shape_chosen)
        self.sill.typed.connect(self._sill_typed)
        for axis, box in enumerate(self.ranges):
            box.typed.connect(partial(self._range_typed, axis))

    def _shape_chosen(self, index: int) -> None:
        self._session.edit(lambda draft: draft.with_shape(self._place, SHAPES[index]))

    def _sill_typed(self, sill: float) -> None:
        self._session.edit(lambda draft: draft.with_sill(self._place + 1, sill))

    def _range_typed(self, axis: int, length: float) -> None:
        self._session.edit(lambda draft: draft.with_length(self._place, axis, length))

    def _remove(self) -> None:
        self._session.edit(lambda draft: draft.without_structure(self._place))

    def show(self, draft: Draft | None) -> None:
        own = draft.structures[self._place : self._place + 1] if draft else ()
        if own:
            self.shape.setCurrentIndex(SHAPES.index(own[0].shape))
            self.sill.show_number(own[0].sill)
        for axis, box in enumerate(self.ranges):
            box.show_number(own[0].axes.three_lengths[axis] if own else None)
        is_flat = draft is not None and draft.dimensions == 2
        for widget in self.widgets:
            widget.setVisible(bool(own) and not (is_flat and widget is self.ranges[2]))


class Terms(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.rows: list[StructureRow] = []
        self.nugget = NumberBox(session, tr("Nugget"))
        self.nugget.typed.connect(self._nugget_typed)
        self._grid = QGridLayout()
        self._grid.setSpacing(3)
        self._heads = [QLabel(name) for name in (tr("Sill"), *axis_names())]
        for column, head in enumerate(self._heads, 2):
            head.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            self._grid.addWidget(head, 0, column)
            self._grid.setColumnStretch(column, 4 if column == 2 else 3)
        for column, widget in enumerate((_swatch(0), QLabel(tr("Nugget")), self.nugget)):
            self._grid.addWidget(widget, 1, column)
        self.add = tool_button("/symbologyAdd.svg", tr("Add a structure"), self._add)
        self._grid.addWidget(self.add, 1, 6)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for part in (self._grid, self._angle_row(), self._button_row()):
            column.addLayout(part)
        session.changed.connect(self._follow)

    def _angle_row(self) -> QHBoxLayout:
        row, names = QHBoxLayout(), (tr("Azimuth"), tr("Dip"), tr("Roll"))
        self.angles = [NumberBox(self._session, name) for name in names]
        for which, (name, box) in enumerate(zip(names, self.angles)):
            row.addWidget(QLabel(name))
            row.addWidget(box, 1)
            box.typed.connect(partial(self._angle_typed, which))
        return row

    def _button_row(self) -> QHBoxLayout:
        row, self.fit = QHBoxLayout(), QPushButton(tr("Automatic fit"))
        self.fit.setToolTip(tr("Start again from the model that kriging would choose."))
        self.fit.clicked.connect(self._start_from_fit)
        self.undo = tool_button("/mActionUndo.svg", tr("Undo"), self._session.undo)
        self.redo = tool_button("/mActionRedo.svg", tr("Redo"), self._session.redo)
        self.total = QLabel()
        for widget in (self.fit, self.undo, self.redo):
            row.addWidget(widget)
        row.addStretch(1)
        row.addWidget(self.total)
        return row

    def _start_from_fit(self, *_: Any) -> None:
        self._session.start_from_fit()

    def _nugget_typed(self, nugget: float) -> None:
        self._session.edit(lambda draft: draft.with_sill(0, nugget))

    def _angle_typed(self, which: int, degrees: float) -> None:
        self._session.edit(lambda draft: draft.with_angle(which, degrees))

    def _add(self) -> None:
        panels = self._session.panels
        usual_range = panels[1].direction.reach / 2 if panels else 100.0
        self._session.edit(lambda draft: draft.with_structure(usual_range))

    def _follow(self) -> None:
        sheet, draft = self._session.sheet, self._session.draft
        count, is_flat = (len(draft.structures), draft.dimensions == 2) if draft else (0, False)
        self.setEnabled(self._session.samples is not None)
        while len(self.rows) < count:
            self.rows.append(StructureRow(self._session, len(self.rows)))
            for column, widget in enumerate(self.rows[-1].widgets):
                self._grid.addWidget(widget, len(self.rows) + 1, column)
        for row in self.rows:
            row.show(draft)
        self._heads[3].setVisible(not is_flat)
        self._grid.setColumnStretch(5, 0 if is_flat else 3)
        self.nugget.setEnabled(draft is not None)
        self.nugget.show_number(draft.nugget if draft else None)
        for which, box in enumerate(self.angles):
            box.setEnabled(draft is not None and not (which and is_flat))
            box.show_number(draft.angles[which] if draft else None)
        total = figure_text(draft.levels[-1]) if draft and draft.model.sill < math.inf else "\u2013"
        self.total.setText(tr("Total sill {sill}").format(sill=total))
        self.add.setEnabled(draft is not None and count < MAX_TERMS - 1)
        self.undo.setEnabled(sheet is not None and sheet.history.can_undo)
        self.redo.setEnabled(sheet is not None and sheet.history.can_redo)
