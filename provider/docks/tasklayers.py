"""The life of the layers that background work makes.

PyQt learns of a deletion on another thread only later, and by address. It then takes any newer
layer at that address for deleted. So a task's layers last as long as it does, and the main thread
deletes them.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

_task = threading.local()


@contextmanager
def keeping_layers() -> Iterator[None]:
    _task.layers = []
    try:
        yield
    finally:
        for layer in vars(_task).pop("layers"):
            layer.moveToThread(QCoreApplication.instance().thread())


def kept(layer: Any) -> Any:
    """For a layer that this thread made and Python owns."""
    getattr(_task, "layers", []).append(layer)
    return layer
