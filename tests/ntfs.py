"""A stand-in for Windows' rules on files: an open one stays put, and paths have a limit."""

import errno
import io
import os
from contextlib import suppress
from pathlib import Path

import pytest

needs_proc = pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs Linux's /proc")


def _open_files():
    """By inode, so under any hard link, and whoever in this process opened them: GDAL too."""
    found = set()
    for name in Path("/proc/self/fd").glob("*"):
        with suppress(OSError):
            status = name.stat()
            found.add((status.st_dev, status.st_ino))
    return found


def lock_open_files(monkeypatch):
    def guarded(action):
        def act(*paths, **options):
            for path in paths:
                with suppress(FileNotFoundError):
                    status = os.stat(path, dir_fd=options.get("dir_fd"))
                    if (status.st_dev, status.st_ino) in _open_files():
                        raise PermissionError(errno.EACCES, "Used by another process", str(path))
            return action(*paths, **options)

        return act

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    monkeypatch.setattr("orestat.engine.formats.staging._PAUSES", (0,))


def end_paths_at_260(monkeypatch):
    def guarded(action):
        def act(path, *more, **options):
            if not isinstance(path, int) and len(os.path.abspath(path)) >= 260:
                raise FileNotFoundError(errno.ENOENT, "The path is not found", str(path))
            return action(path, *more, **options)

        return act

    for owner, name in ((Path, "touch"), (Path, "mkdir"), (io, "open")):
        monkeypatch.setattr(owner, name, guarded(getattr(owner, name)))
