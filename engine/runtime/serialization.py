"""Work and results as bytes, on their way to and from another process.

They are pickled here and not by Dask, for three reasons: data that many tasks share is named and
not repeated; the scheduler needs no engine; and the two sides may know the engine by different
names, since a plugin's folder can have any.
"""

from __future__ import annotations

import io
import pickle  # nosec B403: only between a user's own machines, as everything in Dask is
import threading
from collections.abc import Mapping
from typing import Any

from .blas import single_threaded_blas
from .messages import OrestatError

_ENGINE = __name__.rsplit(".", 2)[0]


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, held: Mapping[int, str]) -> None:
        # Protocol 5 would keep arrays read-only, and kernels would be compiled again for them.
        super().__init__(file, protocol=4)
        self._held = held
        self.used: set[str] = set()

    def persistent_id(self, value: object) -> str | None:
        key = self._held.get(id(value))
        if key is not None:
            self.used.add(key)
        return key


class _Unpacker(pickle.Unpickler):
    def __init__(self, data: bytes, parcels: Mapping[str, Parcel]) -> None:
        file = io.BytesIO(data)
        self._theirs, self._parcels = file.readline().decode().strip(), parcels
        super().__init__(file)

    def find_class(self, module: str, name: str) -> Any:
        if module.startswith(f"{self._theirs}."):
            module = _ENGINE + module[len(self._theirs) :]
        return super().find_class(module, name)

    def persistent_load(self, key: str) -> Any:
        return self._parcels[key].open(self._parcels)


def pack(value: object, held: Mapping[int, str]) -> tuple[bytes, set[str]]:
    """`held` gives the keys of objects already sent, by their ids. Returns the keys it used too."""
    file = io.BytesIO()
    file.write(f"{_ENGINE}\n".encode())
    packer = _Packer(file, held)
    packer.dump(value)
    return file.getvalue(), packer.used


def unpack(data: bytes, parcels: Mapping[str, Parcel]) -> Any:
    return _Unpacker(data, parcels).load()


class Parcel:
    """Shared data on a worker. It is unpacked once there, and moves between workers as bytes."""

    def __init__(self, data: bytes) -> None:
        self._data, self._lock = data, threading.Lock()
        self._contents: list[Any] = []

    def open(self, others: Mapping[str, Parcel]) -> Any:
        with self._lock:
            if not self._contents:
                self._contents.append(unpack(self._data, others))
        return self._contents[0]

    def __reduce__(self) -> tuple[Any, ...]:
        return Parcel, (self._data,)

    def __sizeof__(self) -> int:
        return len(self._data)


def run_packed(call: bytes, keys: list[str], *parcels: Parcel) -> bytes:
    """Run a task. The answer holds its result, or else the error that the user must hear."""
    work, arguments = unpack(call, dict(zip(keys, parcels)))
    try:
        with single_threaded_blas():
            return pack((work(*arguments), None), {})[0]
    except OrestatError as error:
        return pack((None, error), {})[0]
