"""The record of the files that a run wrote, by which the next run knows them from a user's."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path, PurePosixPath, PureWindowsPath

from ..runtime.tasks import pulse

_VERSION = 1
_SQLITE_HEADER = 100


def fingerprint(path: Path) -> str:
    """Of the contents, so that a copied folder is still known.

    QGIS rewrites a GeoPackage's header merely to show it, and keeps fresh edits in its -wal.
    """
    is_database = path.suffix.lower() == ".gpkg"
    digest, log = hashlib.sha256(), Path(f"{path}-wal")
    if is_database and log.is_file() and log.stat().st_size:
        digest.update(b"edited")
    with path.open("rb") as file:
        file.seek(_SQLITE_HEADER * is_database)
        while part := file.read(2**22):
            pulse()
            digest.update(part)
    return digest.hexdigest()


def record_text(files: Mapping[str, str]) -> str:
    """`files` gives the fingerprint of each name, which is relative to the record's folder."""
    return json.dumps({"format": _VERSION, "files": dict(sorted(files.items()))}, indent=1) + "\n"


def _is_within(name: str) -> bool:
    readings = PurePosixPath(name), PureWindowsPath(name)
    return all(own.parts and not own.anchor and ".." not in own.parts for own in readings)


def read_record(path: Path) -> dict[str, str] | None:
    """None if it is damaged or from a later release."""
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        files = {str(name): str(own) for name, own in stored["files"].items()}
        return files if stored["format"] <= _VERSION and all(map(_is_within, files)) else None
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None
