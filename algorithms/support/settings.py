"""Reading the provider's settings, which Processing keeps in QGIS's own."""

from __future__ import annotations

from qgis.core import QgsSettings

SETTINGS = COMPILE, THREADS, MEMORY, SCHEDULER = (
    "ORESTAT_COMPILE",
    "ORESTAT_THREADS",
    "ORESTAT_MEMORY",
    "ORESTAT_SCHEDULER",
)


def _stored(name: str) -> str:
    return str(QgsSettings().value(f"Processing/Configuration/{name}", "") or "").strip()


def _count(name: str) -> int:
    return int(_stored(name)) if _stored(name).isdecimal() else 0


def wants_compilation() -> bool:
    return str(QgsSettings().value(f"Processing/Configuration/{COMPILE}")).lower() not in (
        "false",
        "0",
    )


def thread_count() -> int:
    return _count(THREADS)


def memory_limit() -> int:
    """In bytes. 0 means what is free."""
    return 10**6 * _count(MEMORY)


def scheduler_address() -> str:
    return _stored(SCHEDULER)
