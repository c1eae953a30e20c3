"""Reading the provider's settings, which Processing keeps in QGIS's own."""

from __future__ import annotations

from qgis.core import QgsSettings

COMPILE, THREADS = "ORESTAT_COMPILE", "ORESTAT_THREADS"


def _stored(name: str) -> str:
    return str(QgsSettings().value(f"Processing/Configuration/{name}", "")).lower()


def wants_compilation() -> bool:
    return _stored(COMPILE) not in ("false", "0")


def thread_count() -> int:
    return int(_stored(THREADS)) if _stored(THREADS).isdecimal() else 0
