"""The Orestat menu and toolbar. A dock's code is imported when it is first opened."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.support.translation import tr
from .dialogs import show_dialog
from .standins import listing


def _docks() -> dict[str, tuple[str, str]]:
    """By its folder in `docks`: the class in that folder's dock.py, and its title.

    The folder's icon.svg is its button.
    """
    return {
        "section": ("SectionDock", tr("Sections")),
        "variogram": ("VariogramDock", tr("Variogram editor")),
    }


def _imported(*names: str) -> Any:
    """Level by level, and not through importlib: QGIS unloads only the modules that it saw
    imported, and an updated plugin would go on with the old docks.
    """
    for depth in range(1, len(names) + 1):
        module = __import__(".".join([__package__, *names[:depth]]), fromlist=["__name__"])
    return module


def _add(menu: QMenu, key: str, icon: QIcon, title: str, open_it: Any) -> Any:
    action = menu.addAction(icon, title)
    action.setObjectName(f"orestat_{key}")
    action.triggered.connect(partial(lambda key, *_: open_it(key), key))
    return action


def _add_dialogs(menu: QMenu, keys: Sequence[str]) -> None:
    for key in keys:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"orestat:{key}")
        _add(menu, key, algorithm.icon(), f"{algorithm.displayName()}…", show_dialog)


class OrestatMenu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.docks: dict[str, Any] = {}
        bar = iface.mainWindow().menuBar()
        self._menu = QMenu("Orestat", bar)
        self._menu.setObjectName("OrestatMenu")
        bar.insertMenu(iface.firstRightStandardMenu().menuAction(), self._menu)
        self._toolbar = iface.addToolBar("Orestat")
        self._toolbar.setObjectName("OrestatToolBar")
        _add_dialogs(self._menu, listing()["first"])
        _add_dialogs(self._menu.addMenu(tr("Step by step")), listing()["steps"])
        self._menu.addSeparator()
        for key, (_, title) in _docks().items():
            icon = QIcon(str(Path(__file__).with_name("docks") / key / "icon.svg"))
            self._toolbar.addAction(_add(self._menu, key, icon, title, self.open))

    def open(self, key: str) -> Any:
        """Show a dock, and return it. None if the library that draws it is missing."""
        if key not in self.docks:
            kind, title = _docks()[key]
            try:
                _imported("docks", "canvas")
            except (ImportError, AttributeError):  # missing, or built for another numpy
                text = tr("This view needs matplotlib. Install it for QGIS's Python.")
                self._iface.messageBar().pushWarning("Orestat", text)
                return None
            module = _imported("docks", key, "dock")
            dock = self.docks[key] = getattr(module, kind)(self._iface)
            dock.setObjectName(f"Orestat{kind}")
            dock.setWindowTitle(title)
            self._iface.addDockWidget(dock.area, dock)
        self.docks[key].setUserVisible(True)
        return self.docks[key]

    def remove(self) -> None:
        """At once: a deferred deletion would run our code after QGIS has dropped its modules."""
        while self.docks:
            _, dock = self.docks.popitem()
            dock.shut()
            self._iface.removeDockWidget(dock)
            sip.delete(dock)
        self._iface.mainWindow().removeToolBar(self._toolbar)
        sip.delete(self._toolbar)
        sip.delete(self._menu)
