"""Fast matrix products from our own threads, each on one core."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from .arrays import Array

_SPELLINGS = ("openblas_{}", "scipy_openblas_{}")
_lock = threading.Lock()
_holders = 0
_threads_before = 1


@cache
def _sgemm() -> Any:
    """The Fortran routine that scipy exports for Cython, as a call that releases the GIL.

    numpy's own product calls cblas_sgemm, and inside QGIS on Linux that name resolves to the plain
    loops of GSL, which QGIS loads first. They are 25 times slower.
    """
    from scipy.linalg import cython_blas

    capsule, api = cython_blas.__pyx_capi__["sgemm"], ctypes.pythonapi
    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", api))
    address_of = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
        ("PyCapsule_GetPointer", api)
    )
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 13)(address_of(capsule, name_of(capsule)))


def multiply_rows(left: Array, right: Array, product: Array) -> None:
    """Set `product` to `left @ right.T`. All three are C-contiguous Float32."""
    (rows, depth), columns = left.shape, len(right)
    is_plain = all(
        part.dtype == np.float32 and part.flags.c_contiguous for part in (left, right, product)
    )
    if not is_plain or right.shape[1] != depth or product.shape != (rows, columns):
        raise ValueError("the matrices don't suit sgemm")
    m, n, k = (ctypes.byref(ctypes.c_int(size)) for size in (columns, rows, depth))
    one, zero = (ctypes.byref(ctypes.c_float(scale)) for scale in (1, 0))
    _sgemm()(
        b"T",
        b"N",
        m,
        n,
        k,
        one,
        right.ctypes.data,
        k,
        left.ctypes.data,
        k,
        zero,
        product.ctypes.data,
        m,
    )


@cache
def _controls() -> tuple[Any, Any] | None:
    """OpenBLAS's getter and setter of its thread count. Other libraries are left as they are."""
    from scipy.linalg import cython_blas

    # Windows doesn't look for a symbol in a library's dependencies, so name the wheel's own too.
    module = Path(cython_blas.__file__)
    for path in (module, *module.parents[2].glob("scipy.libs/*blas*.dll")):
        try:
            library = ctypes.CDLL(str(path))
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
