"""A job: where work runs, who hears of its progress, and how it is stopped."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from .blas import single_threaded_blas
from .messages import CancelledError

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Job:
    """`threads` of 0 means every core. `on_progress` hears fractions from 0 to 1."""

    threads: int = 0
    on_progress: Callable[[float], Any] | None = None
    is_cancelled: Callable[[], bool] | None = None
    executor: Executor | None = None
    span: tuple[float, float] = (0.0, 1.0)

    def check(self) -> None:
        if self.is_cancelled is not None and self.is_cancelled():
            raise CancelledError("Cancelled. Nothing was written.")

    def advance(self, fraction: float) -> None:
        """Report progress, and stop here if the user has cancelled."""
        self.check()
        if self.on_progress is not None:
            self.on_progress(self._overall(fraction))

    def part(self, start: float, end: float) -> Job:
        """The job of a step that takes this one from `start` to `end`."""
        return replace(self, span=(self._overall(start), self._overall(end)))

    def step(self, index: int, count: int) -> Job:
        return self.part(index / count, (index + 1) / count)

    def map(
        self, work: Callable[[Shared, Task], Result], shared: Shared, tasks: Sequence[Task]
    ) -> Iterator[Result]:
        """Yield `work(shared, task)` for each task, in order, with few results in flight."""
        threads = self.threads or core_count()
        flying: deque[Future[Result]] = deque()
        with ExitStack() as stack:
            stack.enter_context(single_threaded_blas())
            executor = self.executor or stack.enter_context(ThreadPoolExecutor(threads, "orestat"))
            try:
                for done in range(len(tasks)):
                    self.check()
                    while len(flying) < 2 * threads and done + len(flying) < len(tasks):
                        flying.append(executor.submit(work, shared, tasks[done + len(flying)]))
                    while not wait([flying[0]], timeout=0.1).done:
                        self.check()
                    yield flying.popleft().result()
                    self.advance((done + 1) / len(tasks))
            finally:
                for future in flying:
                    future.cancel()

    def _overall(self, fraction: float) -> float:
        return self.span[0] + fraction * (self.span[1] - self.span[0])


UNWATCHED = Job()


def chunks(count: int, size: int) -> list[slice]:
    """Cut `count` items into runs of at most `size`."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]
