"""A project and its layers may be touched only on their own thread, and a model runs on another."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, pyqtSignal, pyqtSlot

# A script may hold the main thread while it waits for this one.
PATIENCE_SECONDS = 10.0
_making = threading.Lock()


class _Errands(QObject):
    asked = pyqtSignal(object)

    @pyqtSlot(object)  # type: ignore[untyped-decorator]
    def do(self, errand: Callable[[], None]) -> None:
        errand()


@cache
def _errands() -> _Errands:
    errands = _Errands()
    errands.moveToThread(QCoreApplication.instance().thread())
    errands.asked.connect(errands.do)
    return errands


def is_here(owner: Any) -> bool:
    return bool(owner.thread() == QThread.currentThread())


def on_thread_of(owner: Any, action: Callable[[], None], even_late: bool = False) -> bool:
    """Do it now, or have the main thread do it. False if that was too busy to begin."""
    if is_here(owner):
        action()
        return True
    done: Future[None] = Future()

    def errand() -> None:
        if done.set_running_or_notify_cancel():
            try:
                action()
                done.set_result(None)
            except Exception as error:
                done.set_exception(error)

    with _making:
        errands = _errands()
    errands.asked.emit(errand)
    wait([done], PATIENCE_SECONDS)
    if not (done.running() or done.done()) and (even_late or done.cancel()):
        return False
    done.result()
    return True
