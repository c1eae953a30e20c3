"""Shares a run's time among starting, the files and the rest, by looking at its stacks."""

from __future__ import annotations

import sys
import threading
import time
import traceback
from collections import Counter
from collections.abc import Callable
from types import FrameType

_FILES = ("/engine/formats/", "/support/inputs/", "/support/outputs/")
# These serve both the files and the mathematics, so it is their caller that tells.
_HELPERS = ("/engine/runtime/", "/engine/tables/", "/engine/text/", "/engine/space/")


def _frames(frame: FrameType) -> list[tuple[str, str]]:
    """The file and the function of each call, from the innermost."""
    codes = (own.f_code for own, _ in traceback.walk_stack(frame))
    return [(code.co_filename.replace("\\", "/"), code.co_name) for code in codes]


def _is_starting(frames: list[tuple[str, str]]) -> bool:
    """Importing, or compiling or loading a kernel."""
    return any("<frozen importlib" in path or "/numba/" in path for path, _ in frames)


def _part(frames: list[tuple[str, str]]) -> str:
    for path, function in frames:
        if any(folder in path for folder in _FILES):
            return "files"
        if function == "map" or ("/engine/" in path and not any(own in path for own in _HELPERS)):
            break
    return "rest"


class Sampler(threading.Thread):
    """Realizations stream through their writer, so no stopwatch could part the two."""

    def __init__(self, clock: Callable[[], float]) -> None:
        super().__init__(daemon=True)
        self.seconds = dict.fromkeys(("starting", "files", "rest"), 0.0)
        self._places: Counter[str] = Counter()
        self._clock, self._main = clock, threading.get_ident()

    def run(self) -> None:
        last = self._clock()
        while True:
            time.sleep(0.01)
            stacks = {key: _frames(frame) for key, frame in sys._current_frames().items()}
            part = "starting" if any(map(_is_starting, stacks.values())) else ""
            part, now = part or _part(stacks[self._main]), self._clock()
            self.seconds[part] += now - last
            if part != "starting":
                ours = [name for path, name in stacks[self._main] if "/orestat/" in path]
                self._places[" < ".join(ours[:4])] += round(1000 * (now - last))
            last = now

    def busiest(self) -> dict[str, int]:
        """Where the main thread spent the most, in milliseconds."""
        return dict(self._places.copy().most_common(6))
