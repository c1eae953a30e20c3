"""The plugin's life cycle."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from .language import load_translator
from .menu import OrestatMenu
from .provider import OrestatProvider


class OrestatPlugin:
    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self.menu: OrestatMenu | None = None
        self._provider: OrestatProvider | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        """qgis_process calls only this."""
        if self._provider is None:
            self._translator = load_translator()
            if self._translator is not None:
                QgsApplication.installTranslator(self._translator)
            self._provider = OrestatProvider(stands_in=self._iface is not None)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None and self.menu is None:
            self.menu = OrestatMenu(self._iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        if self._translator is not None:
            QgsApplication.removeTranslator(self._translator)
            self._translator = None
