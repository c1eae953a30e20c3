"""A job: where work runs, who hears of its progress, and how it is stopped."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import AbstractContextManager, ExitStack, nullcontext
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, TypeVar

from .blas import single_threaded_blas
from .budget import Budget
from .messages import Note
from .tasks import Watch, cancelled, listening, pulse

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")
# A large cluster can finish more realizations at once than this computer's memory holds.
FETCHED_AHEAD = 4


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class RemoteExecutor(Executor):
    """Workers in other processes, which can run `slots` tasks at once."""

    slots: int

    def holding(self, value: object) -> AbstractContextManager[None]:
        """Send `value` once. Until the context ends, tasks that use it only refer to it."""
        raise NotImplementedError

    def start(self, work: Callable[..., Any], /, *arguments: Any) -> Future[Any]:
        """As `submit`, but the result stays with the workers until `fetch` asks for it."""
        raise NotImplementedError

    def fetch(self, future: Future[Any]) -> None:
        raise NotImplementedError

    def check(self) -> None:
        """Raise an error if waiting for the workers is hopeless."""
        raise NotImplementedError


@dataclass(frozen=True)
class Job:
    """`threads` of 0 means every core. `on_progress` hears fractions from 0 to 1."""

    threads: int = 0
    on_progress: Callable[[float], Any] | None = None
    is_cancelled: Callable[[], bool] | None = None
    executor: Executor | None = None
    span: tuple[float, float] = (0.0, 1.0)
    budget: Budget | None = None
    share: float = 1.0  # of the memory that a step may spend on speed, beside others

    @property
    def slots(self) -> int:
        """How many tasks run at once."""
        if isinstance(self.executor, RemoteExecutor):
            return self.executor.slots
        return self.threads or core_count()

    def check(self) -> None:
        if self.is_cancelled is not None and self.is_cancelled():
            raise cancelled()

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

    def listening(self, to_progress: bool = True) -> AbstractContextManager[None]:
        """Within it, each `pulse` on this thread can stop the job, and advance it."""
        return listening(
            lambda done: self.advance(done) if to_progress and done is not None else self.check()
        )

    def need_memory(self, size: float, way_out: Note, each_task: float = 0, user: str = "") -> None:
        """Refuse work that takes `size` bytes, and `each_task` more for each task
        that runs here.
        """
        here = 0 if isinstance(self.executor, RemoteExecutor) else self.slots
        (self.budget or Budget()).need_memory(size + here * each_task, way_out, user)

    def holding(self, value: object) -> AbstractContextManager[None]:
        """Keep `value` on a cluster's workers, for several maps whose shared data include it."""
        if isinstance(self.executor, RemoteExecutor):
            return self.executor.holding(value)
        return nullcontext()

    def map(
        self, work: Callable[[Shared, Task], Result], shared: Shared, tasks: Sequence[Task]
    ) -> Iterator[Result]:
        """Yield `work(shared, task)` for each task, in order, with few results in flight.

        For a cluster, `work` must be a module's own function, and all the rest must pickle.
        """
        flying: deque[tuple[Future[Result], Watch]] = deque()
        with ExitStack() as stack:
            stack.enter_context(single_threaded_blas())
            stack.enter_context(self.holding(shared))
            executor = self.executor
            if executor is None:
                executor = ThreadPoolExecutor(self.slots, "orestat")
                # Tasks change nothing shared, so a stopped job needn't wait for one that compiles.
                stack.callback(executor.shutdown, wait=False)
            try:
                for done in range(len(tasks)):
                    self.check()
                    while len(flying) < 2 * self.slots and done + len(flying) < len(tasks):
                        flying.append(_start(executor, work, shared, tasks[done + len(flying)]))
                    if isinstance(executor, RemoteExecutor):
                        for future, _ in islice(flying, FETCHED_AHEAD):
                            executor.fetch(future)
                    while not wait([flying[0][0]], timeout=0.1).done:
                        self._while_waiting(done, flying, len(tasks))
                    yield flying.popleft()[0].result()
                    self.advance((done + 1 + _under_way(flying)) / len(tasks))
            finally:
                for future, watch in flying:
                    watch.is_stopped = True
                    future.cancel()

    def _while_waiting(self, done: int, flying: deque[tuple[Any, Watch]], count: int) -> None:
        if isinstance(self.executor, RemoteExecutor):
            self.executor.check()
        if _under_way(flying):
            self.advance((done + _under_way(flying)) / count)
        self.check()

    def _overall(self, fraction: float) -> float:
        return self.span[0] + fraction * (self.span[1] - self.span[0])


def _start(executor: Executor, *call: Any) -> tuple[Future[Any], Watch]:
    watch = Watch()
    if isinstance(executor, ThreadPoolExecutor):
        return executor.submit(watch.run, *call), watch
    if isinstance(executor, RemoteExecutor):
        return executor.start(*call), watch
    return executor.submit(*call), watch


def _under_way(flying: deque[tuple[Any, Watch]]) -> float:
    return sum(watch.fraction for _, watch in flying)


class _OnThisThread(Executor):
    def submit(self, work: Callable[..., Result], /, *given: Any, **named: Any) -> Future[Result]:
        future: Future[Result] = Future()
        future.set_result(work(*given, **named))
        return future


UNWATCHED = Job()
# For code that wants a job and is itself a task: it starts no threads, and pulses as it advances.
IN_TASK = Job(1, pulse, executor=_OnThisThread())


def chunks(count: int, size: int) -> list[slice]:
    """Cut `count` items into runs of at most `size`."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]
