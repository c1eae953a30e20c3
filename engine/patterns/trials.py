"""Trial realizations, which measure what a drift does to a simulator before the real ones."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.seeds import random_stream
from .preparation import Setting
from .simulation import Simulator

_TRIAL_BLOCKS, _MOST_TRIALS, _MOST_ROUNDS = 100_000, 16, 16
_NEGLIGIBLE = 0.01


def calls_for_trials(setting: Setting, pull: float, drift_weight: float) -> bool:
    """With no pull nothing is held to a target, and a weight of 1 asks for the local mean alone."""
    return setting.has_drift and pull > 0 and drift_weight < 1


class Trials:
    """Every round has the same seeds, so that rounds differ by their settings alone."""

    def __init__(self, setting: Setting, stream: np.random.Generator, job: Job) -> None:
        self._active, self._seed = setting.grid.active.ravel(), int(stream.integers(2**62))
        self._job, self._done = job, 0
        self._count = min(math.ceil(_TRIAL_BLOCKS / self._active.sum()), _MOST_TRIALS)

    def of(self, simulator: Simulator) -> Iterator[Array]:
        """A round of realizations, each as the values of its active blocks."""
        for number in range(self._count):
            with self._job.step(self._done, _MOST_ROUNDS * self._count).listening():
                values = simulator.draw(random_stream(self._seed, "trial", number))
            self._done += 1
            yield values[self._active]


def least_step(
    steps: Sequence[float], lack: Callable[[float], float], at_zero: float
) -> tuple[float, float]:
    """Where `lack` falls to 0, between the first steps that enclose it, and what is lacking there.

    If it never does, the first step that is about as good as any.
    """
    tried = [(0.0, at_zero)]
    for step in steps:
        (before, lacked), lacks = tried[-1], lack(step)
        if lacks <= 0:
            return before + (step - before) * lacked / (lacked - lacks), 0.0
        tried.append((step, lacks))
    best = min(lacks for _, lacks in tried)
    return next(pair for pair in tried if pair[1] <= best + _NEGLIGIBLE)
