"""Python's collector of garbage, in work that makes very many small objects."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collection_paused() -> Iterator[None]:
    """For compiling or drawing, in which it would search all of QGIS's objects again and again."""
    was_collecting = gc.isenabled()
    if was_collecting:  # if not, another thread's pause may end just now, and none would resume
        gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()
