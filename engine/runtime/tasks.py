"""One task as it runs: how a long one tells its progress, and learns that it must stop."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

from .messages import CancelledError

_running = threading.local()


def cancelled() -> CancelledError:
    return CancelledError("Cancelled. Nothing was written.")


class Watch:
    """What a task on a thread shares with the job that waits for it."""

    def __init__(self) -> None:
        self.fraction = 0.0
        self.is_stopped = False

    def run(self, work: Callable[..., Any], *arguments: Any) -> Any:
        _running.watch = self
        try:
            return work(*arguments)
        finally:
            _running.watch = None


def pulse(fraction: float) -> None:
    """Say how much of this task is done, and stop here if its job has stopped.

    It does nothing outside a task, or in another process than the job's.
    """
    watch = getattr(_running, "watch", None)
    if watch is not None:
        if watch.is_stopped:
            raise cancelled()
        watch.fraction = fraction
