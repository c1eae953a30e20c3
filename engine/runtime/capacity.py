"""How much memory and disk this computer can give."""

from __future__ import annotations

import ctypes
import math
import os
import re
import shutil
import sys
from pathlib import Path

# A container's limit, its use, and the file whose entry says how much of that use is only cache.
_CONTAINERS = (
    ("memory.max", "memory.current", "memory.stat", "inactive_file"),
    (
        "memory/memory.limit_in_bytes",
        "memory/memory.usage_in_bytes",
        "memory/memory.stat",
        "total_inactive_file",
    ),
)


def _entry(path: Path, name: str = "") -> float:
    """The number after `name` in a file of the system, or NaN."""
    try:
        found = re.search(rf"^{name}:?\s*([0-9]+)", path.read_text(), re.MULTILINE)
    except OSError:
        found = None
    return float(found[1]) if found else math.nan


def _linux(root: Path) -> float:
    """The least of what the computer, the container and `ulimit -v` leave."""
    computer, group = root / "proc/meminfo", root / "sys/fs/cgroup"
    left = [1024 * (_entry(computer, "MemAvailable") + _entry(computer, "SwapFree"))]
    for limit, used, details, cache in _CONTAINERS:
        left.append(_entry(group / limit) - _entry(group / used) + _entry(group / details, cache))
    mapped = 1024 * _entry(root / "proc/self/status", "VmSize")
    left.append(_entry(root / "proc/self/limits", "Max address space") - mapped)
    return min((part for part in left if not math.isnan(part)), default=math.inf)


def free_memory(root: Path = Path("/")) -> float:
    """In bytes, swap included. Infinite where it can't be told."""
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # MEMORYSTATUSEX, whose first field is its size
        is_known = ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[4]) if is_known else math.inf
    if sys.platform == "darwin":  # it swaps and compresses at will, so all of it counts
        return float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    return _linux(root)


def disk_of(path: Path) -> tuple[int, float]:
    """The device that would hold `path`, and its free bytes."""
    folder = next(place for place in path.absolute().parents if place.exists())
    usage = shutil.disk_usage(folder)
    # Some network file systems report no size at all.
    return folder.stat().st_dev, usage.free if usage.total else math.inf
