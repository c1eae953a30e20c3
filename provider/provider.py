"""The Processing provider."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import core
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.outputs.bandwatch import BandWatch
from .settings import add_settings, remove_settings
from .standins import StandIn, listing

_EXTENSIONS = ("tif", "tiff")


class OrestatProvider(QgsProcessingProvider):
    _watch: BandWatch | None = None

    def __init__(self, stands_in: bool = False) -> None:
        """qgis_process reads a listed algorithm's parameters from C++, so it gets no stand-ins."""
        super().__init__()
        self._stands_in = stands_in

    def id(self) -> str:
        return "orestat"

    def name(self) -> str:
        return "Orestat"

    def versionInfo(self) -> str:
        return str(listing()["version"])

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def icon_of(self, key: str) -> QIcon:
        """Only a study's main steps are in colour, so that they stand out in the toolbox."""
        is_main = key in listing()["first"] + listing()["steps"]
        return self.icon() if is_main else QIcon(str(Path(__file__).with_name("outline.svg")))

    def load(self) -> bool:
        add_settings(self.name(), self.icon())
        self._watch = BandWatch()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        remove_settings()
        self._watch = None

    def loadAlgorithms(self) -> None:
        if self._stands_in:
            for key in listing()["algorithms"]:
                self.addAlgorithm(StandIn(key))
            return
        from .catalogue import ALGORITHMS

        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(_EXTENSIONS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """What QGIS 4 asks instead: plain pairs at first, and later a type of its own."""
        pair = getattr(core, "QgsProcessingFormatExtensionPair", lambda *both: both)
        return [pair("GTiff", extension) for extension in _EXTENSIONS]

    def supportsNonFileBasedOutput(self) -> bool:
        return True
