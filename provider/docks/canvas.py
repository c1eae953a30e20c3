"""matplotlib's canvas, as a dock needs it."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

# Qt comes first, so that matplotlib takes the binding that QGIS has loaded.
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import QSizePolicy

# isort: split
from matplotlib.figure import Figure

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:  # before matplotlib 3.5
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

from ...algorithms.support.reports.drawings.axes import DRAWING, escape_dollars

_RETRY_MILLISECONDS = 50


class Canvas(FigureCanvasQTAgg):
    """Keywords are the figure's. It takes the keys once clicked, and may be deleted at any time."""

    def __init__(self, **figure: Any) -> None:
        super().__init__(Figure(**{"dpi": 96, **figure}))
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.draw)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(240, 160)

    @property
    def is_drawn(self) -> bool:
        return not self._timer.isActive()

    @contextmanager
    def afresh(self) -> Iterator[Any]:
        """The figure, emptied. It is shown when the context ends."""
        self.figure.clear()
        yield self.figure
        escape_dollars(self.figure)
        self.draw_idle()

    def draw_idle(self) -> None:
        """matplotlib's own timer would outlive the widget."""
        if hasattr(self, "_timer") and self.is_drawn:
            self._timer.start(0)

    def draw(self) -> None:
        """If a report is being drawn on another thread, later: the window must not wait."""
        if not DRAWING.acquire(blocking=False):
            self._timer.start(_RETRY_MILLISECONDS)
            return
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Glyph|.*constrained_layout")
                self._timer.stop()
                self.render_figure()
        finally:
            DRAWING.release()

    def render_figure(self) -> None:
        """A subclass may paint only what has changed."""
        super().draw()

    def point_of(self, axes: Any, x: float, y: float) -> QPoint:
        """Where in the widget a point of some axes is."""
        across, up = axes.transData.transform((x, y))
        scale = self.width() / self.figure.bbox.width
        return QPoint(round(across * scale), round(self.height() - up * scale))
