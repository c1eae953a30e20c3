"""A box for a number, which is typed as in a model's text."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLineEdit, QSizePolicy

from ....engine.runtime.messages import OrestatError
from ....engine.text.numbers import format_number, read_number
from ..background import error_text
from .session import Session


class NumberBox(QLineEdit):
    """It takes a decimal comma, and inf. What is no number is refused, and the last comes back."""

    typed = pyqtSignal(float)

    def __init__(self, session: Session, name: str) -> None:
        super().__init__()
        self._session, self._name, self._shown = session, name, ""
        self.setToolTip(name)
        self.setAccessibleName(name)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("00000") + 6)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.editingFinished.connect(self._finish)

    def show_number(self, value: float | None) -> None:
        """What the user is typing stays, unless the number under it has changed."""
        text = "" if value is None else format_number(value)
        if text != self._shown:
            self._shown = text
            self.setText(text)
            self.setCursorPosition(0)

    def _finish(self) -> None:
        text = self.text().strip()
        if text == self._shown:
            return
        self.setText(self._shown)
        try:
            is_endless = text.lower() in ("inf", "\u221e")
            self.typed.emit(math.inf if is_endless else read_number(text, self._name))
        except OrestatError as error:
            self._session.failed.emit(error_text(error))
