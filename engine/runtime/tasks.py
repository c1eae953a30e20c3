"""How code that is given no job, such as a task or a reader, tells its progress and is stopped."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from typing import Any, TypeVar

from .messages import CancelledError

Listener = Callable[["float | None"], None]
Result = TypeVar("Result")
_running = threading.local()


def cancelled() -> CancelledError:
    return CancelledError("Cancelled. Nothing was written.")


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Give `listener` this thread's pulses."""
    before, _running.listener = getattr(_running, "listener", None), listener
    try:
        yield
    finally:
        _running.listener = before


def pulse(fraction: float | None = None) -> None:
    """Stop here if the job has stopped, and say how much of this task is done, if that is known.

    It does nothing where no job listens, as on a cluster's worker.
    """
    listener = getattr(_running, "listener", None)
    if listener is not None:
        listener(fraction)


def in_background(work: Callable[..., Result], *arguments: Any) -> Future[Result]:
    future: Future[Result] = Future()

    def run() -> None:
        try:
            future.set_result(work(*arguments))
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, name="orestat-background", daemon=True).start()
    return future


def patiently(work: Callable[..., Result], *arguments: Any) -> Result:
    """Call what seldom pulses, and writes nothing. A stopped job doesn't wait for it to end."""
    if getattr(_running, "listener", None) is None:
        return work(*arguments)
    watch = Watch()
    future = in_background(watch.run, work, *arguments)
    try:
        while not wait([future], timeout=0.1).done:
            pulse(watch.fraction or None)
    finally:
        watch.is_stopped = True
    return future.result()


class Watch:
    """What a task on a thread shares with the job that waits for it."""

    def __init__(self) -> None:
        self.fraction = 0.0
        self.is_stopped = False

    def run(self, work: Callable[..., Any], *arguments: Any) -> Any:
        with listening(self._hear):
            return work(*arguments)

    def _hear(self, fraction: float | None) -> None:
        if self.is_stopped:
            raise cancelled()
        if fraction is not None:
            self.fraction = fraction
