"""The plugin's life cycle."""

from __future__ import annotations

from qgis.core import QgsApplication

from .provider import OrestatProvider


class OrestatPlugin:
    def __init__(self) -> None:
        self._provider: OrestatProvider | None = None

    def initProcessing(self) -> None:
        """qgis_process calls only this."""
        if self._provider is None:
            self._provider = OrestatProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
