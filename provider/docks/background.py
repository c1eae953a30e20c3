"""A dock's work, off the main thread."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, NamedTuple, TypeVar

from qgis.core import Qgis, QgsMessageLog, QgsProcessingException
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.support.settings import memory_limit, thread_count, wants_compilation
from ...algorithms.support.translation import tr
from ...engine.runtime.budget import Budget
from ...engine.runtime.job import Job
from ...engine.runtime.kernels import use_compilation
from ...engine.runtime.messages import OrestatError
from ...engine.runtime.passwords import without_passwords
from ...engine.runtime.tasks import in_background
from .tasklayers import keeping_layers

Result = TypeVar("Result")
_POLL_MILLISECONDS = 10


class _Task(NamedTuple):
    future: Future[Any]
    stop: threading.Event
    progress: list[float]
    done: Callable[[Any], None]


def _run(work: Callable[[Job], Result], job: Job) -> Result:
    try:
        with keeping_layers(), job.listening(to_progress=False):
            return work(job)
    except Exception as error:
        # Its frames would hold files open, even if nobody hears of it.
        cause: BaseException | None = error
        while cause is not None:
            traceback.clear_frames(cause.__traceback__)
            cause = cause.__context__
        raise


def error_text(error: BaseException) -> str:
    """For the user. One that we didn't raise on purpose is also traced in QGIS's log."""
    if isinstance(error, OrestatError):
        return error.note.text(tr)
    if isinstance(error, QgsProcessingException):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("There is not enough memory. Use larger blocks, a smaller area or fewer samples.")
    trace = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    QgsMessageLog.logMessage(without_passwords(trace), "Orestat", Qgis.MessageLevel.Critical)
    return without_passwords(f"{type(error).__name__}: {error}")


class Background(QObject):
    """One task at a time: starting another cancels it, and its result is then dropped.

    The task's thread never touches this object, which asks it for news, so either may end first.
    """

    failed = pyqtSignal(str)
    busy = pyqtSignal(bool)
    progressed = pyqtSignal(float)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: _Task | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._look)

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def start(self, work: Callable[[Job], Result], done: Callable[[Result], None]) -> None:
        """`work` must touch no widget and no layer of the project: give it a `LayerCopy`.

        `done` gets its result on the main thread.
        """
        if self._task is not None:
            self._task.stop.set()
        use_compilation(wants_compilation())
        stop = threading.Event()
        progress: list[float] = []
        job = Job(thread_count(), progress.append, stop.is_set, budget=Budget(memory_limit()))
        self._task = _Task(in_background(_run, work, job), stop, progress, done)
        self._timer.start()
        self.busy.emit(True)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.stop.set()
            self._task = None
            self._timer.stop()
            self.busy.emit(False)

    def _look(self) -> None:
        task = self._task
        if task is None:
            return
        if not task.future.done():
            if task.progress:
                self.progressed.emit(task.progress[-1])
                task.progress.clear()
            return
        self.cancel()
        error = task.future.exception()
        if error is None:
            task.done(task.future.result())
        else:
            self.failed.emit(error_text(error))
