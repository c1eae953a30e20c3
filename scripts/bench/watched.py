"""Runs one algorithm in QGIS, and prints how it behaved: watched.py [--again] ID KEY=VALUE ...

The answer is JSON. In seconds: loading the plugin; the run, and the part of it spent loading
compiled code; the longest wait for a chance to cancel, and where it ended; and the longest stall of
the progress bar. In MB: the algorithm's own estimate of memory, and what QGIS took before.
With --again, the time is the mean of five later runs, which have nothing left to import.
"""

from __future__ import annotations

import json
import os
import resource
import sys
import time
import traceback
from importlib import import_module
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


class Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.start = self.asked = self.moved = time.perf_counter()
        self.deaf = self.stall = 0.0
        self.where = ""

    def isCanceled(self) -> bool:
        if time.perf_counter() - self.asked > self.deaf:
            self.deaf = time.perf_counter() - self.asked
            self.where = " < ".join(frame.name for frame in traceback.extract_stack()[-2:-9:-1])
        self.asked = time.perf_counter()
        return False

    def setProgress(self, percent: float) -> None:
        now = time.perf_counter()
        self.stall, self.moved = max(self.stall, now - self.moved), now


def spy(figures: dict[str, Any]) -> None:
    """Have the engine put its estimates and its loading times in `figures`."""
    from orestat.engine.runtime.budget import Budget
    from orestat.engine.runtime.kernels import Kernel

    need_memory, load = Budget.need_memory, Kernel._load

    def noting(budget: Budget, *given: Any) -> None:
        need_memory(budget, *given)
        figures["estimate"] = max(figures["estimate"], budget.memory / 2**20)

    def timing(kernel: Kernel, arguments: Any) -> None:
        start, was_loaded = time.perf_counter(), kernel._loaded
        load(kernel, arguments)
        waited_from, figures["loaded"] = max(start, figures["loaded"]), time.perf_counter()
        figures["loading"] += 0 if was_loaded else figures["loaded"] - waited_from

    Budget.need_memory, Kernel._load = noting, timing  # type: ignore[method-assign, assignment]


def main(words: list[str]) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    import_module("processing")  # QGIS loads it before any provider
    start = time.perf_counter()
    import orestat

    plugin = orestat.classFactory(None)
    plugin.initProcessing()
    figures: dict[str, Any] = dict.fromkeys(("estimate", "loading", "loaded"), 0.0)
    figures["plugin"] = time.perf_counter() - start
    figures["before"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    spy(figures)
    key, *pairs = (word for word in words if word != "--again")
    algorithm = application.processingRegistry().createAlgorithmById(f"orestat:{key}")
    times = []
    for _ in range(6 if "--again" in words else 1):
        watch = Stopwatch()
        given = dict(pair.split("=", 1) for pair in pairs)
        algorithm.processAlgorithm(given, QgsProcessingContext(), watch)
        watch.isCanceled()
        times.append(time.perf_counter() - watch.start)
    figures["seconds"] = sum(times[-5:]) / len(times[-5:])
    figures.update(deaf=watch.deaf, where=watch.where, stall=watch.stall)
    print(json.dumps(figures), flush=True)
    os._exit(0)  # closing QGIS takes time, and is not what is measured


main(sys.argv[1:])
