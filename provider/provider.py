"""The Processing provider."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import core
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.outputs.bandwatch import BandWatch
from ..engine.runtime.version import VERSION
from .catalogue import ALGORITHMS, FIRST, STEPS
from .settings import add_settings, remove_settings

_EXTENSIONS = ("tif", "tiff")


class OrestatProvider(QgsProcessingProvider):
    _watch: BandWatch | None = None

    def id(self) -> str:
        return "orestat"

    def name(self) -> str:
        return "Orestat"

    def versionInfo(self) -> str:
        return VERSION

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def icon_of(self, key: str) -> QIcon:
        """Only a study's main steps are in colour, so that they stand out in the toolbox."""
        is_main = any(own.key == key for own in (*FIRST, *STEPS))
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
