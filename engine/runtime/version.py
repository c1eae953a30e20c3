"""The version of the engine and of the plugin."""

from __future__ import annotations

import hashlib
import time
from functools import cache
from pathlib import Path

VERSION = "0.2.0"
_IMPORTED = time.time()


@cache
def engine_version() -> str:
    """The version, with a digest of the sources: equal wherever the same engine is installed."""
    root, digest = Path(__file__).parent.parent, hashlib.sha256()
    for source in sorted(root.rglob("*.py"), key=lambda path: path.relative_to(root).parts):
        digest.update(source.read_bytes().replace(b"\r\n", b"\n"))
        # Updated under a running program, whose old code must not pass for the new in the cache.
        if _IMPORTED < source.stat().st_mtime <= time.time():
            digest.update(str(_IMPORTED).encode())
    return f"{VERSION}+{digest.hexdigest()[:12]}"
