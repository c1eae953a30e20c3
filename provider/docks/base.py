"""The base of every dock."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt

from .background import Background


class Dock(QgsDockWidget):
    """The menu makes it, names it and adds it to `area`. It is deleted when the plugin unloads.

    Connect QGIS's signals to its own methods, or to those of its children, and not to lambdas:
    only those connections end with it.
    """

    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.iface = iface

    def is_busy(self) -> bool:
        return any(own.is_busy for own in self.findChildren(Background))

    def shut(self) -> None:
        """Before it is deleted. A subclass also undoes what it changed in QGIS."""
        for own in self.findChildren(Background):
            own.cancel()
