"""Keeps numpy's matrix products to one thread while our own threads fill the cores."""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

_SPELLINGS = ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}", "scipy_openblas_{}64_")
_lock = threading.Lock()
_holders = 0
_threads_before = 1


@cache
def _controls() -> tuple[Any, Any] | None:
    """OpenBLAS's getter and setter of its thread count. Other libraries are left as they are."""
    cores = ("numpy._core._multiarray_umath", "numpy.core._multiarray_umath")
    paths = [getattr(sys.modules.get(name), "__file__", None) for name in cores]
    # Windows doesn't look for a symbol in a library's dependencies, so name the wheel's own.
    paths += [str(path) for path in Path(np.__file__).parent.parent.glob("numpy.libs/*blas*.dll")]
    for path in filter(None, paths):
        try:
            library = ctypes.CDLL(path)
        except OSError:
            continue
        for spelling in _SPELLINGS:
            names = spelling.format("get_num_threads"), spelling.format("set_num_threads")
            if all(hasattr(library, name) for name in names):
                return getattr(library, names[0]), getattr(library, names[1])
    return None


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """The count is the whole process's, so the last of several jobs to finish restores it."""
    global _holders, _threads_before
    controls = _controls()
    if controls is None:
        yield
        return
    get_threads, set_threads = controls
    with _lock:
        if _holders == 0:
            _threads_before = get_threads()
            set_threads(1)
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if _holders == 0:
                set_threads(_threads_before)
