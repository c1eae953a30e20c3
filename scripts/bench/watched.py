"""Runs one algorithm in QGIS, and prints how it behaved: watched.py [OPTION] ID KEY=VALUE ...

The answer is JSON. In seconds: loading the plugin; importing its algorithms; the run, and the part
of it spent loading compiled code; the longest wait for a chance to cancel, and where it ended; and
the longest stall of the progress bar. In MB: the algorithm's own estimate of memory, and what QGIS
took before.
With --again, the time is the mean of five later runs, which have nothing left to import.
With --sampled, it is shared among starting (imports and compiled code), the files and the rest.
With CLOCK=cpu in the environment, the seconds are the CPU's, for a machine that is busy.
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
from sampling import Sampler

clock = time.process_time if os.environ.get("CLOCK") == "cpu" else time.perf_counter


class Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.start = self.asked = self.moved = clock()
        self.deaf = self.stall = 0.0
        self.where = ""

    def isCanceled(self) -> bool:
        if clock() - self.asked > self.deaf:
            self.deaf = clock() - self.asked
            self.where = " < ".join(frame.name for frame in traceback.extract_stack()[-2:-9:-1])
        self.asked = clock()
        return False

    def setProgress(self, percent: float) -> None:
        now = clock()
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
        start, was_loaded = clock(), kernel._loaded
        load(kernel, arguments)
        waited_from, figures["loaded"] = max(start, figures["loaded"]), clock()
        figures["loading"] += 0 if was_loaded else figures["loaded"] - waited_from

    Budget.need_memory, Kernel._load = noting, timing  # type: ignore[method-assign, assignment]


def main(words: list[str]) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(f"{application.pkgDataPath()}/python/plugins")
    import_module("processing")  # QGIS loads it before any provider
    start = clock()
    import orestat

    plugin = orestat.classFactory(application)  # as the window does, which gives an interface
    plugin.initProcessing()
    figures: dict[str, Any] = dict.fromkeys(("estimate", "loading", "loaded"), 0.0)
    figures["plugin"] = clock() - start
    spy(figures)
    key, *pairs = (word for word in words if not word.startswith("--"))
    algorithm = application.processingRegistry().createAlgorithmById(f"orestat:{key}")
    figures["importing"] = clock() - start - figures["plugin"]
    figures["before"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    times, sampler = [], Sampler(clock)
    if "--sampled" in words:
        sampler.start()
    for _ in range(6 if "--again" in words else 1):
        watch = Stopwatch()
        given = dict(pair.split("=", 1) for pair in pairs)
        algorithm.processAlgorithm(given, QgsProcessingContext(), watch)
        watch.isCanceled()
        times.append(clock() - watch.start)
    figures["seconds"] = sum(times[-5:]) / len(times[-5:])
    figures.update(deaf=watch.deaf, where=watch.where, stall=watch.stall)
    figures.update(sampler.seconds, busiest=sampler.busiest())
    print(json.dumps(figures), flush=True)
    os._exit(0)  # closing QGIS takes time, and is not what is measured


main(sys.argv[1:])
