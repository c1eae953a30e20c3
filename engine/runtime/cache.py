"""Where and how compiled kernels are kept between runs."""

from __future__ import annotations

import hashlib
import os
import pickle  # nosec B403: the user's own cache, which numba pickles too
import re
import shutil
import sys
import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from .fingerprint import field_names

# Several installations may share the cache, so age and not version tells what nobody uses.
UNUSED_DAYS = 30


def _cache_root() -> Path:
    for variable in ("ORESTAT_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        if os.environ.get(variable):
            return Path(os.environ[variable]) / "orestat"
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "orestat"


@cache
def _prune(root: Path) -> None:
    """Remove the kernels that nothing has loaded for long, and those of version 0.1.0 likewise."""
    oldest = time.time() - UNUSED_DAYS * 86_400
    with suppress(OSError):
        for folder in list(root.iterdir()):
            with suppress(OSError):
                if re.fullmatch("[0-9a-f]{16}", folder.name) and folder.stat().st_mtime < oldest:
                    shutil.rmtree(folder, ignore_errors=True)


def cache_folder(fingerprint: str) -> Path | None:
    """A writable folder for the kernel with this fingerprint, or None if there is none."""
    try:
        folder = _cache_root() / hashlib.sha256(fingerprint.encode()).hexdigest()[:16]
        folder.mkdir(parents=True, exist_ok=True)
        os.utime(folder)
    except (OSError, RuntimeError):
        return None
    _prune(folder.parent)
    return folder if os.access(folder, os.W_OK) else None


class CheckedFiles:
    """Stands in for numba's files of one kernel: a file for each signature, led by its checksum.

    numba runs whatever bytes it finds, so a damaged file would crash QGIS or give wrong figures.
    It also numbers its files in an index, for which a cluster's workers would race.
    """

    def __init__(self, folder: Path, on_miss: Callable[[], Any]) -> None:
        self._folder, self._on_miss = folder, on_miss

    def _file(self, key: Any) -> Path:
        import numba

        name = f"{key!r} {field_names(key)} {numba.__version__} {sys.version}"
        return self._folder / f"{hashlib.sha256(name.encode()).hexdigest()[:20]}.nbc"

    def load(self, key: Any) -> Any:
        with suppress(OSError):
            stored = self._file(key).read_bytes()
            if hashlib.sha256(stored[32:]).digest() == stored[:32]:
                own_key, code = pickle.loads(stored[32:])  # nosec B301
                if own_key == key:
                    return code
        self._on_miss()
        return None

    def save(self, key: Any, code: Any) -> None:
        from numba.core import serialize

        dumps = getattr(serialize, "dumps", pickle.dumps)  # numba 0.50 has none of its own

        body, unfinished = dumps((key, code)), self._folder / uuid.uuid4().hex
        with suppress(OSError):  # on a full disk, the next run compiles again
            try:
                unfinished.write_bytes(hashlib.sha256(body).digest() + body)
                os.replace(unfinished, self._file(key))
            finally:
                unfinished.unlink(missing_ok=True)

    def flush(self) -> None:
        for file in self._folder.glob("*.nbc"):
            file.unlink(missing_ok=True)
