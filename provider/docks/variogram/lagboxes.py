"""The lags and the tolerance of one panel, under its plot."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QSizePolicy, QSpinBox, QWidget

from ....algorithms.support.translation import tr
from .numberbox import NumberBox
from .session import Session
from .work import MOST_LAGS


class LagBoxes(QWidget):
    def __init__(self, session: Session, panel: int) -> None:
        super().__init__()
        self._session, self._panel = session, panel
        self.lag = NumberBox(session, tr("Lag"))
        self.tolerance = NumberBox(session, tr("Angular tolerance"))
        self.count = QSpinBox()
        self.count.setRange(1, MOST_LAGS)
        self.count.setKeyboardTracking(False)
        self.count.setToolTip(tr("Number of lags"))
        self.count.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        grid, small = QGridLayout(self), self.font()
        grid.setContentsMargins(6, 1, 6, 5)
        grid.setHorizontalSpacing(3)
        grid.setVerticalSpacing(0)
        small.setPointSizeF(0.85 * small.pointSizeF())
        boxes = (
            (tr("Lag"), self.lag),
            (tr("Lags"), self.count),
            (tr("Cone \u00b1\u00b0"), self.tolerance),
        )
        for column, (name, box) in enumerate(boxes if panel else boxes[:2]):
            label = QLabel(name)
            label.setFont(small)
            grid.addWidget(label, 0, column)
            grid.addWidget(box, 1, column)
            grid.setColumnStretch(column, 1)
        self.lag.typed.connect(self._lag_typed)
        self.count.valueChanged.connect(self._count_typed)
        self.tolerance.typed.connect(self._tolerance_typed)
        session.changed.connect(self._follow)

    def _lag_typed(self, lag: float) -> None:
        self._session.set_lags(self._panel, "lag", lag)

    def _count_typed(self, count: int) -> None:
        self._session.set_lags(self._panel, "lags", count)

    def _tolerance_typed(self, degrees: float) -> None:
        self._session.set_lags(self._panel, "tolerance", degrees)

    def _follow(self) -> None:
        sheet = self._session.sheet
        lags = (sheet.lags or []) if sheet and self._session.samples else []
        own = lags[self._panel] if self._panel < len(lags) else None
        self.setEnabled(own is not None)
        self.lag.show_number(own.lag if own else None)
        self.tolerance.show_number(own.tolerance if own else None)
        if own is not None and own.lags != self.count.value():
            self.count.blockSignals(True)
            self.count.setValue(own.lags)
            self.count.blockSignals(False)
