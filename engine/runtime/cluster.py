"""An executor whose tasks run on a Dask cluster. Dask is imported only when one is asked for."""

from __future__ import annotations

import socket
import sys
import time
import uuid
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

import numpy as np

from .job import UNWATCHED, Job, RemoteExecutor
from .messages import ClusterError, Note, note
from .serialization import pack, unpack
from .tasks import in_background
from .version import engine_version

# A computer accepts a connection at once however busy it is, and its scheduler answers when it can.
ANSWER_SECONDS, BUSY_SECONDS = 4.0, 60.0
_IMPORT_SECONDS = 300.0  # for Dask here, and for the engine on each worker
# Long enough for Dask to start a worker again after it has died.
WORKERLESS_SECONDS = 30.0


def _entrance() -> Callable[..., Any]:
    """The one function that Dask runs. Being local, it is sent whole, so it runs with no engine."""

    def enter(wanted: str, what: str, *given: Any) -> Any:
        try:
            from importlib import import_module

            found = import_module("orestat.engine.runtime.version").engine_version()
        except (ImportError, AttributeError):
            found = ""
        if found != wanted or what == "version":
            return found
        if any(isinstance(part, str) for part in given):  # another version was sent this parcel
            return next(part for part in given if isinstance(part, str))
        return getattr(import_module("orestat.engine.runtime.serialization"), what)(*given)

    return enter


def _other_engine(found: str) -> ClusterError:
    if not found:
        return ClusterError(
            "A worker of the cluster has no Orestat engine. Install version {ours} on each.",
            ours=engine_version(),
        )
    return ClusterError(
        "A worker of the cluster has version {theirs} of the engine, and this is {ours}. Install "
        "this one on each, and start them again.",
        theirs=found,
        ours=engine_version(),
    )


def _require_alike(packages: dict[str, str | None]) -> None:
    """Pickles don't pass between Pythons, or between numpy 1 and 2."""
    python = ".".join(map(str, sys.version_info[:2]))
    for name, ours in (("python", python), ("numpy", np.__version__.split(".")[0])):
        theirs = packages.get(name)
        if theirs and not theirs.startswith(f"{ours}."):
            raise ClusterError(
                "The cluster runs {name} {theirs}, and this program {name} {ours}. Give the "
                "cluster the same version.",
                name=name,
                theirs=theirs,
                ours=ours,
            )


def _require_listener(address: str) -> None:
    """Tells a wrong address from a busy scheduler. One that is just starting gets a moment."""
    from distributed.comm.addressing import get_address_host_port, parse_address

    if parse_address(address)[0] not in ("tcp", "tls"):
        return
    deadline = time.monotonic() + ANSWER_SECONDS
    while True:
        try:
            socket.create_connection(get_address_host_port(address), ANSWER_SECONDS).close()
            return
        except ConnectionRefusedError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.2)


def _connect(address: str, allow: Callable[[float], None]) -> tuple[Any, dict[str, int]]:
    """A client, and the threads of each worker. `allow` hears how long the next step may take."""
    try:
        from distributed import Client
    except ImportError as error:
        raise ClusterError(
            "A scheduler is given, but Dask is missing. Install it for this Python (python -m pip "
            "install distributed), or leave the scheduler's address empty."
        ) from error
    _require_listener(address)
    allow(BUSY_SECONDS + 1)
    client: Any = Client(address, timeout=BUSY_SECONDS, set_as_default=False, name="orestat")
    allow(_IMPORT_SECONDS)
    try:
        threads = dict(client.nthreads())
        if not threads:
            raise ClusterError(
                "The scheduler at {address} has no workers. Start some with 'dask worker "
                "{address}'.",
                address=address,
            )
        versions = client.get_versions()
        for machine in (versions["scheduler"], *versions["workers"].values()):
            _require_alike(machine["packages"])
        for found in client.run(_entrance(), engine_version(), "version").values():
            if found != engine_version():
                raise _other_engine(found)
    except BaseException:
        client.close()
        raise
    return client, threads


class _Held(NamedTuple):
    key: str
    needs: dict[str, Any]  # Dask's futures, by key, of this and of all that it refers to


class Cluster(RemoteExecutor):
    """A connection to a Dask scheduler, to be a job's `executor`. Close it, or use it in `with`.

    Shared data is a task's result, and not scattered, so Dask makes it again for a worker that
    replaces a lost one. `job` lets the wait for an answer be cancelled.
    """

    def __init__(self, address: str, job: Job = UNWATCHED) -> None:
        self.address = address
        self._held: dict[int, _Held] = {}
        self._unfetched: dict[Future[Any], Any] = {}
        self._client, threads = self._await_client(job)
        self.workers, self.slots = len(threads), sum(threads.values())
        self._census = in_background(self._client.nthreads)
        self._asked = self._checked = self._last_seen = time.monotonic()

    def _await_client(self, job: Job) -> tuple[Any, dict[str, int]]:
        """Dask's calls can block for long on a silent peer, and the user may cancel meanwhile."""
        deadlines = [time.monotonic() + _IMPORT_SECONDS]
        connecting = in_background(
            _connect, self.address, lambda seconds: deadlines.append(time.monotonic() + seconds)
        )
        try:
            while not wait([connecting], timeout=0.1).done:
                job.check()
                if time.monotonic() > deadlines[-1]:
                    raise TimeoutError
            return connecting.result()
        except (OSError, ValueError, TypeError, OverflowError) as error:
            raise ClusterError(
                "No Dask scheduler answers at {address}. Check the address, which looks like "
                "tcp://host:8786, and that the scheduler is running; or leave it empty to work "
                "on this computer.",
                address=self.address,
            ) from error
        finally:
            if not connecting.done():
                connecting.add_done_callback(_close_unwanted)

    def described(self) -> Note:
        return note(
            "Running on the cluster at {address}. Workers: {workers}; threads in all: {threads}.",
            address=self.address,
            workers=self.workers,
            threads=self.slots,
        )

    def _send(self, what: str, *given: Any) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                return self._client.submit(
                    _entrance(), engine_version(), what, *given, key=f"orestat-{uuid.uuid4().hex}"
                )
        except Exception as error:  # Dask raises a bare Exception once its scheduler is gone
            raise self._lost() from error

    def _pack(self, value: object) -> tuple[bytes, dict[str, Any]]:
        data, used = pack(value, {own: held.key for own, held in self._held.items()})
        needs = (held.needs for held in self._held.values() if held.key in used)
        return data, {key: parcel for own in needs for key, parcel in own.items()}

    @contextmanager
    def holding(self, value: object) -> Iterator[None]:
        if id(value) in self._held or value is None or isinstance(value, (int, float, str)):
            yield
            return
        data, needs = self._pack(value)
        key = uuid.uuid4().hex
        self._held[id(value)] = _Held(key, {**needs, key: self._send("Parcel", data)})
        del data
        try:
            yield
        finally:
            del self._held[id(value)]

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **named: Any) -> Future[Any]:
        if named:
            raise TypeError("a cluster's tasks take no keyword arguments")
        local = self.start(work, *arguments)
        self.fetch(local)
        return local

    def start(self, work: Callable[..., Any], /, *arguments: Any) -> Future[Any]:
        call, needs = self._pack((work, arguments))
        local: Future[Any] = Future()
        remote = self._unfetched[local] = self._send(
            "run_packed", call, list(needs), *needs.values()
        )
        local.add_done_callback(lambda done: self._unfetched.pop(done, remote).release())
        return local

    def fetch(self, future: Future[Any]) -> None:
        remote = self._unfetched.pop(future, None)
        if remote is None:
            return
        try:
            remote.add_done_callback(lambda done: self._deliver(done, future))
        except Exception as error:  # the client has closed
            raise self._lost() from error

    def _deliver(self, remote: Any, local: Future[Any]) -> None:
        if not local.set_running_or_notify_cancel():
            return
        try:
            answer = remote.result()
            if isinstance(answer, str):
                raise _other_engine(answer)
            result, error = unpack(answer, {})
        except BaseException as failure:  # asyncio's CancelledError is no Exception
            result, error = None, self._explained(failure)
        if error is None:
            local.set_result(result)
        else:
            local.set_exception(error)

    def _explained(self, failure: BaseException) -> BaseException:
        kind = type(failure).__name__
        if kind == "KilledWorker" or isinstance(failure, MemoryError):
            return ClusterError(
                "Workers of the cluster fail each time that they take one task, most likely for "
                "want of memory. Give each more memory, or fewer threads."
            )
        is_lost = kind.endswith("CancelledError") or isinstance(failure, OSError)
        return self._lost() if is_lost else failure

    def _lost(self) -> ClusterError:
        return ClusterError(
            "The cluster at {address} was lost: its scheduler has stopped, or has no workers left. "
            "Nothing was written. Start it again, and run again.",
            address=self.address,
        )

    def check(self) -> None:
        now = time.monotonic()
        if now - self._checked > WORKERLESS_SECONDS / 2:
            self._last_seen = now  # nobody was waiting, so the last census is out of date
        self._checked = now
        if self._census.done() and now - self._asked > 1:
            has_workers = self._census.exception() is None and bool(self._census.result())
            self._last_seen = now if has_workers else self._last_seen
            self._census, self._asked = in_background(self._client.nthreads), now
        if self._client.status == "closed" or now - self._last_seen > WORKERLESS_SECONDS:
            raise self._lost()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Close the connection, which makes the scheduler forget our tasks and our data."""
        with suppress(Exception):  # the scheduler may be gone
            self._client.close(timeout=1)


def _close_unwanted(connecting: Future[Any]) -> None:
    if connecting.exception() is None:
        connecting.result()[0].close()
