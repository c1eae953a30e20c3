"""What the editor is doing, and what it has to say."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QWidget

from ....algorithms.support.outputs.colours import RED
from ....algorithms.support.translation import tr
from .session import Session
from .terms import tool_button


def _activities() -> dict[str, str]:
    """The first that is under way is shown."""
    return {
        "read": tr("Reading"),
        "fit": tr("Fitting"),
        "rest": tr("Fitting"),
        "panels": tr("Measuring"),
        "maps": tr("Mapping"),
        "check": tr("Cross-validating"),
    }


class Status(QWidget):
    """A message stays until the user changes something."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._task = session, ""
        self._about: object = ()
        self.message, self.progress = QLabel(), QProgressBar()
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.message.setWordWrap(True)
        self.progress.setFixedWidth(190)
        self.stop = tool_button("/mTaskCancel.svg", tr("Stop"), session.stop)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.message, 1)
        for widget in (self.progress, self.stop):
            policy = widget.sizePolicy()
            policy.setRetainSizeWhenHidden(True)  # or the plots would be resized at each task
            widget.setSizePolicy(policy)
            row.addWidget(widget)
        for task in session.tasks.values():
            task.busy.connect(self._show_task)
            task.progressed.connect(self._progressed)
        session.failed.connect(self.fail)
        session.changed.connect(self._follow)
        self._show_task()

    def _subject(self) -> object:
        session = self._session
        sheet = session.sheet
        lags = tuple(sheet.lags or ()) if sheet and sheet.are_lags_typed else ()
        return session.samples, session.domain, session.draft, session.measure, lags

    def say(self, text: str, colour: str = "") -> None:
        self._about = self._subject()
        self.message.setText(text)
        style = f"color: {colour}" if colour else ""
        if style != self.message.styleSheet():
            self.message.setStyleSheet(style)

    def fail(self, text: str) -> None:
        self.say(text, RED)

    def _follow(self) -> None:
        if self._about != self._subject():
            if self._session.samples is None:
                self.say(tr("Choose the samples and their grade field."))
            elif self._session.draft is None:
                self.say("")
            else:
                self.say(tr("Drag the squares on the curves, and the axes on the maps."))

    def _show_task(self, *_: Any) -> None:
        names = _activities()
        task = next((name for name in names if self._session.tasks[name].is_busy), "")
        if task != self._task:
            self._task = task
            self.progress.setValue(0)
            self.progress.setFormat(names.get(task, ""))
        self.progress.setVisible(bool(task))
        self.stop.setVisible(bool(task))

    def _progressed(self, fraction: float) -> None:
        if self.sender() is self._session.tasks.get(self._task):
            self.progress.setValue(round(100 * fraction))
