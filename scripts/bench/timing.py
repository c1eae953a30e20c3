"""Timing a workload, ours or a peer's, by one rule. It imports nothing that a peer may lack."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any


def timed(
    work: Callable[[], Any], clock: Callable[[], float], enough: float = math.inf
) -> tuple[Any, list[float]]:
    """The answer, and the seconds of five runs, or of as many as it takes to spend `enough`."""
    seconds: list[float] = []
    while len(seconds) < 5 and sum(seconds) < enough:
        answer = None  # or two answers would count in the peak memory
        start = clock()
        answer = work()
        seconds.append(clock() - start)
    return answer, seconds
