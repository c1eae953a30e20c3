"""Orestat: mineral resource geostatistics. QGIS loads this folder; Python imports `.engine`."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is here so that the engine loads without QGIS."""
    from .provider.plugin import OrestatPlugin

    return OrestatPlugin(iface)
