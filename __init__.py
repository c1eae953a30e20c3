"""Orestat: mineral resource geostatistics. QGIS loads this folder; Python imports `.engine`."""

from __future__ import annotations

import sys
from typing import Any

# QGIS unloads only the modules that it saw named in an import. Those that it left would be the old
# version's after an update, and children of a package that is gone.
for _left in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_left]


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is here so that the engine loads without QGIS."""
    from .provider.plugin import OrestatPlugin

    return OrestatPlugin(iface)
