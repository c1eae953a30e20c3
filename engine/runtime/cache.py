"""Where compiled kernels are kept between runs."""

from __future__ import annotations

import hashlib
import os
import sys
from pathlib import Path

from .version import engine_version


def _engine_key() -> str:
    """numba notices changes only in a kernel's own file, so key the cache on all the sources.

    The cached code also names its module, which follows the name of the plugin's folder.
    """
    return hashlib.sha256(f"{__name__} {engine_version()}".encode()).hexdigest()[:16]


def _cache_root() -> Path:
    for variable in ("ORESTAT_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        if os.environ.get(variable):
            return Path(os.environ[variable]) / "orestat"
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "orestat"


def cache_folder() -> Path | None:
    """A writable folder for this version of the kernels, or None if there is none."""
    try:
        folder = _cache_root() / _engine_key()
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, RuntimeError):
        return None
    return folder if os.access(folder, os.W_OK) else None
