"""The dock's layout, and where it speaks."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QSplitter,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ....algorithms.support.translation import tr
from ....engine.runtime.messages import Note
from .controls import Controls, button
from .layerchoices import LayerChoices
from .picture import Picture
from .readout import fault_html


class Panel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.choices, self.controls, self.picture = LayerChoices(), Controls(), Picture()
        self.readout, self.details, self._busy = QLabel(" \n "), QTextBrowser(), QLabel()
        self.readout.setTextFormat(Qt.TextFormat.PlainText)
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.details.setOpenLinks(False)
        self.follow = QCheckBox(tr("Map follows"))
        self.follow.setToolTip(tr("The map shows this bench of the grid, and only its samples."))
        self.follow.setChecked(True)
        self.fit = button(
            "/mActionZoomFullExtent.svg",
            tr("Fit"),
            tr("Zoom to this section. Press again for the whole model."),
        )
        self.fit.clicked.connect(self.picture.fit)
        self.made_by = button(
            "/mActionPropertiesWidget.svg", tr("Made by"), tr("The settings that made this grid.")
        )
        self.pdf = button("/mActionSaveAsPDF.svg", "PDF…", tr("Print these sections."))
        self.in_3d = button("/3d.svg", tr("3-D"), tr("Open these layers in 3-D, in the browser."))
        self._resting = self._said = ""
        self._lay_out()

    def _lay_out(self) -> None:
        buttons, viewer = QHBoxLayout(), QWidget()
        buttons.addWidget(self.follow)
        buttons.addWidget(self._busy, 1)
        for own in (self.fit, self.made_by, self.pdf, self.in_3d):
            buttons.addWidget(own)
        inner = QVBoxLayout(viewer)
        inner.setContentsMargins(0, 0, 0, 0)
        inner.addWidget(self.picture, 1)
        inner.addWidget(self.readout)
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.addWidget(viewer)
        splitter.addWidget(self.details)
        splitter.setChildrenCollapsible(False)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([600, 80])
        self.details.setMinimumHeight(40)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 4)
        layout.addWidget(self.choices)
        layout.addWidget(self.controls)
        layout.addWidget(splitter, 1)
        layout.addLayout(buttons)

    def enable(self, has_scene: bool, has_model: bool) -> None:
        for widget in (self.controls, self.fit, self.pdf, self.in_3d):
            widget.setEnabled(has_scene)
        self.made_by.setEnabled(has_model)

    def show_busy(self, is_busy: bool) -> None:
        self._busy.setText(tr("Reading…") if is_busy else "")

    def read_out(self, block: str, sample: str) -> None:
        self.readout.setText(f"{block}\n{sample or ' '}")

    def say(self, html: str) -> None:
        if html != self._said:
            self._said = html
            self.details.setHtml(f"<body>{html}</body>")

    def say_fault(self, text: str) -> None:
        self.say(fault_html(text))

    def rest_on(self, notes: Sequence[Note], is_kriged: bool) -> None:
        """What to show when there is nothing else: the warnings, and how to use the picture."""
        hint = tr("In the picture, the arrow keys step, the wheel zooms and a drag pans.")
        hint += " " + tr("Click a block for its samples and their weights.") * is_kriged
        warnings = [fault_html(own.text(tr)) for own in notes if own.is_warning]
        self._resting = "".join(warnings) + f"<div>{escape(hint)}</div>"

    def rest(self) -> None:
        self.say(self._resting)
