"""Kernels: plain Python loops that numba compiles on first use, and that also run without it.

A kernel allocates nothing; its caller passes every array. That lets it compile with no reference
counting, which otherwise costs more than the arithmetic of a small kriging system.

An inner loop that LLVM won't vectorize in its place often does as a small kernel of its own.
"""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, update_wrapper
from pathlib import Path
from types import FunctionType
from typing import Any

from .cache import CheckedFiles, cache_folder
from .fingerprint import fingerprint
from .garbage import collection_paused
from .messages import Note, OrestatError, note, warning
from .quickcompile import inner_options, without_literals
from .tasks import patiently

# Sums may be reordered and fused, so that they vectorize. NaN and infinity keep their meaning.
_REORDERING = frozenset({"reassoc", "contract", "nsz", "arcp"})
OLDEST_NUMBA = (0, 50)
_lock = threading.RLock()
_this_thread = threading.local()
_allowed = os.environ.get("ORESTAT_COMPILE") != "0"
_wanted = True
_listeners: list[Callable[[Note], Any]] = []


@cache
def _numba() -> Any:
    try:
        with warnings.catch_warnings():  # QGIS would show llvmlite's deprecations to the user
            warnings.simplefilter("ignore", DeprecationWarning)
            import numba
    except Exception:  # missing, or built for another numpy, which fails in many ways
        return None
    return None if numba.config.DISABLE_JIT else numba


def use_compilation(wanted: bool) -> None:
    global _wanted
    _wanted = wanted


@cache
def _is_too_old() -> bool:
    return tuple(map(int, re.findall(r"[0-9]+", _numba().__version__)[:2])) < OLDEST_NUMBA


def is_compiled() -> bool:
    return _allowed and _wanted and _numba() is not None and not _is_too_old()


@contextmanager
def watch_compilation(listener: Callable[[Note], Any]) -> Iterator[None]:
    """Tell `listener`, once, if kernels have to be compiled or have to run uncompiled."""
    heard: set[str] = set()

    def once(message: Note) -> None:
        if message.template not in heard:
            heard.add(message.template)
            listener(message)

    _listeners.append(once)
    try:
        yield
    finally:
        _listeners.remove(once)


def _announce(message: Note) -> None:
    for listener in tuple(_listeners):
        listener(message)


_UNCOMPILED = warning(
    "numba is missing or switched off, so this runs about 100 times slower. Install it for "
    "QGIS's Python (python3-numba on Debian and Ubuntu; elsewhere python -m pip install numba), "
    "and tick 'Compile with numba' under Options, Processing, Providers, Orestat."
)
_COMPILING = note("Compiling. This takes some seconds, once after each installation.")


@cache
def _too_old() -> Note:
    return warning(
        "numba {found} is older than {oldest}, so this runs about 100 times slower. Upgrade it "
        "for QGIS's Python with python -m pip install --upgrade numba.",
        found=_numba().__version__,
        oldest=".".join(map(str, OLDEST_NUMBA)),
    )


def _keep_in(folder: Path, dispatcher: Any) -> None:
    # The setting is shared with other plugins, and is read only by this call.
    config = _numba().config
    theirs, config.CACHE_DIR = config.CACHE_DIR, str(folder)
    try:
        dispatcher.enable_caching()
    finally:
        config.CACHE_DIR = theirs
    # numba has no public way to do this. One without this attribute keeps its own files.
    dispatcher._cache._cache_file = CheckedFiles(folder, lambda: _announce(_COMPILING))


class Compilable:
    """What a kernel may call."""

    def compiled(self) -> Any:
        raise NotImplementedError

    def compiled_plainly(self) -> Any:
        """With none of the short cuts of `quickcompile`."""
        return self.compiled()

    def fingerprint(self) -> str:
        return fingerprint((type(self).compiled, *vars(self).values()))


class Kernel(Compilable):
    """Calls its function compiled if it can be, and as it is otherwise."""

    def __init__(self, function: Any, reorder: bool) -> None:
        update_wrapper(self, function)
        self._function = function
        self._reorder = reorder
        self._dispatcher: Any = None
        self._inner: Any = None
        self._whole: Any = None
        self._loaded = False
        self._failure: Note | None = None
        self._fingerprint = ""

    def __call__(self, *arguments: Any) -> Any:
        if getattr(_this_thread, "is_uncompiled", False):
            return self._function(*arguments)
        if not is_compiled():
            _announce(_too_old() if _allowed and _wanted and _numba() else _UNCOMPILED)
            return self._uncompiled(arguments)
        if self._failure is None:
            try:
                if not self._loaded:
                    patiently(self._load, arguments)
                return self._dispatcher(*arguments)
            except Exception as error:
                # Once it has loaded, it may still have to compile for other types of arguments.
                is_numbas = isinstance(error, _numba().core.errors.NumbaError)
                if isinstance(error, OrestatError) or (self._loaded and not is_numbas):
                    raise
                self._fail(error)
        _announce(self._failure or _UNCOMPILED)
        return self._uncompiled(arguments)

    def _fail(self, error: Exception) -> None:
        self._failure = warning(
            "numba {version} could not compile {kernel} ({cause}), so that step runs about 100 "
            "times slower, with the same result. Another version of numba may cure it.",
            version=_numba().__version__,
            kernel=self._function.__name__,
            cause=type(error).__name__,
        )
        warnings.warn(f"{self._failure}\n{error}", RuntimeWarning, stacklevel=3)

    def _uncompiled(self, arguments: tuple[Any, ...]) -> Any:
        """With all that it calls, since a pack can't pass between the two forms."""
        _this_thread.is_uncompiled = True
        try:
            return self._function(*arguments)
        finally:
            _this_thread.is_uncompiled = False

    def fingerprint(self) -> str:
        if not self._fingerprint:
            options = (Kernel._new_dispatcher.__code__, _REORDERING if self._reorder else None)
            text = fingerprint((options, self._function))
            self._fingerprint = hashlib.sha256(text.encode()).hexdigest()
        return self._fingerprint

    def compiled(self) -> Any:
        """What other kernels call."""
        if self._inner is None:
            self._inner = without_literals(self._new_dispatcher(True, **inner_options()))
        return self._inner

    def compiled_plainly(self) -> Any:
        if self._whole is None:
            self._whole = self._new_dispatcher(False)
        return self._whole

    def _new_dispatcher(self, is_quick: bool, **options: Any) -> Any:
        """Of a copy of the function that calls other kernels' dispatchers."""
        source = self._function
        names = dict(source.__globals__)
        for name in source.__code__.co_names:
            if isinstance(own := names.get(name), Compilable):
                names[name] = own.compiled() if is_quick else own.compiled_plainly()
        return _numba().njit(
            nogil=True,
            error_model="numpy",
            fastmath=set(_REORDERING) if self._reorder else False,
            _nrt=False,
            no_cfunc_wrapper=True,
            **options,
        )(FunctionType(source.__code__, names, source.__name__))

    def _load(self, arguments: tuple[Any, ...]) -> None:
        numba = _numba()
        with _lock, collection_paused():
            if self._loaded:
                return
            signature = tuple(numba.typeof(argument) for argument in arguments)
            folder = cache_folder(self.fingerprint())
            try:
                dispatcher = self._new_dispatcher(True)
                if folder is None:
                    _announce(_COMPILING)
                else:
                    _keep_in(folder, dispatcher)
                dispatcher.compile(signature)
            except Exception:
                # An unusable cache fails in many ways. A true fault fails again below.
                if folder is not None:
                    shutil.rmtree(folder, ignore_errors=True)
                dispatcher = self.compiled_plainly()
                dispatcher.compile(signature)
            self._dispatcher, self._loaded = dispatcher, True


def kernel(function: Callable[..., Any]) -> Kernel:
    """A kernel whose sums may be reordered for speed."""
    return Kernel(function, reorder=True)


def exact_kernel(function: Callable[..., Any]) -> Kernel:
    """A kernel that rounds exactly as written, for work where ties matter."""
    return Kernel(function, reorder=False)
