"""What decides a kernel's machine code, as text, so that nothing else makes it compile again.

It is read from the code in memory and not from files, which may be updated under a running QGIS.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names(inner)


def _named(code: CodeType, namespace: Mapping[str, Any]) -> dict[str, Any]:
    return {name: namespace[name] for name in sorted(set(_names(code))) if name in namespace}


def _used(function: FunctionType) -> dict[str, Any]:
    """Its globals, and the constants that it reads as `module.NAME`, which numba freezes too."""
    used = _named(function.__code__, function.__globals__)
    for prefix, module in list(used.items()):
        if isinstance(module, ModuleType):
            for name, own in _named(function.__code__, vars(module)).items():
                if isinstance(own, (int, float, tuple, np.ndarray, np.generic)):
                    used[f"{prefix}.{name}"] = own
    return used


def fingerprint(value: Any) -> str:
    """Of a function with all that it calls, or of a constant that numba would freeze into it."""
    if hasattr(value, "fingerprint") and not isinstance(value, (type, ModuleType)):
        return str(value.fingerprint())
    value = getattr(value, "__wrapped__", value)
    if isinstance(value, FunctionType):
        used = _used(value)
        return fingerprint((value.__module__, value.__code__, value.__defaults__, *used.items()))
    if isinstance(value, CodeType):
        parts = (value.co_name, value.co_code, value.co_names, value.co_varnames, value.co_consts)
        return fingerprint(parts)
    if isinstance(value, np.ndarray):
        return f"{value.dtype}{value.shape}{value.tobytes().hex()}"
    if isinstance(value, (tuple, list)):
        return f"{getattr(value, '_fields', '')}({', '.join(map(fingerprint, value))})"
    if isinstance(value, frozenset):
        return fingerprint(sorted(map(fingerprint, value)))
    if isinstance(value, ModuleType):
        return f"{value.__name__} {getattr(value, '__version__', '')}"
    if isinstance(value, type):
        return f"{value.__module__}.{value.__name__}{getattr(value, '_fields', '')}"
    return repr(value)


def field_names(kind: Any) -> list[Any]:
    """Of the named tuples in numba's types, which compare equal though their fields have moved."""
    if isinstance(kind, (tuple, list)):
        return [field_names(part) for part in kind]
    return [getattr(kind, "fields", None), *map(field_names, getattr(kind, "types", ()))]
