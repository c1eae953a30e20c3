"""What a job expects to need, so that what can't fit is refused before the work."""

from __future__ import annotations

from pathlib import Path

from .capacity import disk_of, free_memory
from .messages import LimitError, Note, note


def size_text(size: float) -> str:
    for unit, scale in (("TB", 1e12), ("GB", 1e9), ("MB", 1e6)):
        if size >= scale:
            return f"{size / scale:,.{int(size < 100 * scale)}f} {unit}"
    return f"{max(size, 0) / 1e3:.0f} kB"


class Budget:
    """Adds up the needs of a job's steps. `memory` is the most it may take; 0 is what is free."""

    def __init__(self, memory: float = 0) -> None:
        self._limit, self._is_chosen = memory or free_memory(), bool(memory)
        self._memory: dict[tuple[str, str], tuple[float, Note]] = {}
        self._files: dict[Path, tuple[int, float]] = {}
        self._disks: dict[int, float] = {}

    @property
    def memory(self) -> float:
        return sum(size for size, _ in self._memory.values())

    def need_memory(self, size: float, way_out: Note, user: str = "") -> None:
        """Needs with the same way out and `user` take turns, so only their largest counts."""
        key = way_out.template, user
        self._memory[key] = max(size, self._memory.get(key, (0,))[0]), way_out
        if self.memory > self._limit:
            way_out = max(self._memory.values(), key=lambda need: need[0])[1]
            if self._is_chosen:
                way_out = note(
                    "{way_out} Or raise 'Most memory for a run' under Options, Processing, "
                    "Providers, Orestat.",
                    way_out=way_out,
                )
            raise LimitError(
                "This needs about {needed} of memory, and {free} is available. {way_out}",
                needed=size_text(self.memory),
                free=size_text(self._limit),
                way_out=way_out,
            )

    def need_disk(self, path: Path, size: float, way_out: Note) -> None:
        """An earlier file at `path` frees nothing, since it stays until the new one is whole."""
        device, free = disk_of(path)
        free = self._disks.setdefault(device, free)
        self._files[path] = device, size
        needed = sum(own for place, own in self._files.values() if place == device)
        if needed > free:
            raise LimitError(
                "The outputs need about {needed} on the disk of {path}, and {free} is free. Free "
                "some room, or write to another disk. {way_out}",
                needed=size_text(needed),
                path=str(path),
                free=size_text(free),
                way_out=way_out,
            )


FEWER_BLOCKS = note("Use larger blocks, or a smaller area.")
FEWER_ROWS = note("Leave out the rows or the columns that are not needed.")
FEWER_THREADS = note("Use fewer threads, or fewer samples in each search.")
