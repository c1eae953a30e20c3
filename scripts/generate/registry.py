"""The algorithms as QGIS sees them."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsApplication

_kept: list[Any] = []


def algorithms() -> list[Any]:
    """In the catalogue's order. Starts QGIS, in English, if it isn't running."""
    if QgsApplication.instance() is None:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        from orestat.provider.provider import OrestatProvider

        _kept.extend([QgsApplication([], False), OrestatProvider()])
        QgsApplication.processingRegistry().addProvider(_kept[1])
    from orestat.provider.catalogue import ALGORITHMS

    registry = QgsApplication.processingRegistry()
    return [registry.algorithmById(f"orestat:{algorithm.key}") for algorithm in ALGORITHMS]
