"""The model's text, and the ways in and out: the clipboard, a file, and Krige."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from ....algorithms.support.translation import tr
from ....engine.runtime.messages import OrestatError, listed
from ....engine.variogram.model import Model
from ....engine.variogram.modeltext import format_models, parse_models
from ...dialogs import show_dialog
from ..background import error_text
from .session import Session
from .source import Source
from .work import open_models, save_model


class ModelBox(QPlainTextEdit):
    """Its text is entered by Enter, or by leaving it."""

    entered = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 14)
        self.setTabChangesFocus(True)
        self.setAccessibleName(tr("Variogram model"))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.entered.emit()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: Any) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.entered.emit()


class ModelBar(QWidget):
    said = pyqtSignal(str)

    def __init__(self, session: Session, source: Source) -> None:
        super().__init__()
        self._session, self._source = session, source
        self._shown, self._path = "", ""
        self.text = ModelBox()
        self.text.entered.connect(self._enter)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.text, 1)

        def button(label: str, tip: str, action: Callable[[], None]) -> QPushButton:
            made = QPushButton(label)
            made.setToolTip(tip)
            made.clicked.connect(lambda *_: action())
            row.addWidget(made)
            return made

        self.copy = button(tr("Copy"), tr("Copy the model's text."), self._copy)
        self.open = button(
            tr("Open\u2026"), tr("Start from the models in a file."), self._ask_to_open
        )
        self.save = button(
            tr("Save\u2026"),
            tr("Save this domain's model into a file or a study's plan. Its other lines stay."),
            self._ask_to_save,
        )
        self.krige = button(
            tr("Krige\u2026"), tr("Open Krige with these samples and models."), self._krige
        )
        session.changed.connect(self._follow)

    def _follow(self) -> None:
        session, draft = self._session, self._session.draft
        text = format_models({session.domain: draft.model}) if draft else ""
        if text != self._shown:
            self._shown = text
            self.text.setPlainText(text)
        self.text.setReadOnly(session.samples is None)
        self.open.setEnabled(session.samples is not None)
        self.krige.setEnabled(session.samples is not None and draft is not None)
        for button in (self.copy, self.save):
            button.setEnabled(draft is not None)

    def _enter(self) -> bool:
        """Whether the box holds the model. A faulty text stays there, to be mended."""
        typed = self.text.toPlainText()
        if typed != self._shown and typed.strip() and not self._take(lambda: parse_models(typed)):
            return False
        if typed != self._shown:
            self.text.setPlainText(self._shown)
        return True

    def _take(self, models: Callable[[], dict[str, Model]]) -> list[str]:
        try:
            return self._session.take_models(models())
        except OrestatError as error:
            self._session.failed.emit(error_text(error))
            return []

    def _field(self) -> str:
        return "" if self._session.samples is None else self._session.samples.name

    def _copy(self) -> None:
        if self._enter():
            QApplication.clipboard().setText(self._shown)
            self.said.emit(tr("Copied."))

    def _file_dialog(self, title: str, chosen: Callable[[str], None]) -> QFileDialog:
        kinds = ";;".join((tr("Models and plans (*.txt *.ini)"), tr("All files (*)")))
        dialog = QFileDialog(self, title, self._path or QgsProject.instance().homePath(), kinds)
        dialog.finished.connect(dialog.deleteLater)
        dialog.fileSelected.connect(chosen)
        return dialog

    def _ask_to_open(self) -> None:
        dialog = self._file_dialog(tr("Open a model file"), self._open)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        dialog.open()

    def _open(self, path: str) -> None:
        if names := self._take(lambda: open_models(Path(path), self._field())):
            self._path = path
            for name in names:
                sheet = self._session.sheets[name]
                sheet.saved = sheet.history.kept.model
            if any(names):
                self.said.emit(tr("Read the models of: {names}.").format(names=listed(names)))

    def _ask_to_save(self) -> None:
        if self._enter():
            dialog = self._file_dialog(tr("Save into a model file"), self._save)
            dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            dialog.setDefaultSuffix("txt")
            dialog.open()

    def _save(self, path: str) -> None:
        session, sheet = self._session, self._session.sheet
        if sheet is None:
            return
        try:
            save_model(Path(path), session.domain, sheet.history.kept.model, self._field())
        except OrestatError as error:
            session.failed.emit(error_text(error))
            return
        self._path, sheet.saved = path, sheet.history.kept.model
        said = tr("Saved in {path}.").format(path=Path(path).name)
        if unsaved := [
            name
            for name, own in session.sheets.items()
            if own.is_edited and own.saved != own.history.kept.model
        ]:
            said += " " + tr("Edited and not yet saved: {names}.").format(names=listed(unsaved))
        self.said.emit(said)

    def _krige(self) -> None:
        if self._enter():
            self._session.with_all_models(self._open_krige)

    def _open_krige(self, models: dict[str, Model], unseen: list[str]) -> None:
        given = {
            "INPUT": self._source.layer.currentLayer(),
            "FIELD": self._source.field.currentText(),
            "DOMAIN_FIELD": self._source.domain_field.currentText() or None,
            "MODEL": format_models(models),
        }
        if unseen:
            said = tr("Domains that you haven't opened take the automatic fit: {names}.")
            self.said.emit(said.format(names=listed(unseen)))
        show_dialog("krige", given)
