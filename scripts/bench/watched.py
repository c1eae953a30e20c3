"""Runs one algorithm in QGIS, and prints how long it went unheard: watched.py ID KEY=VALUE ...

The answer is JSON, in seconds: the run, the longest wait for a chance to cancel and where it ended,
and the longest stall of the progress bar. The algorithm's own estimate of memory is in MB.
"""

from __future__ import annotations

import json
import os
import sys
import time
import traceback
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

import orestat
from orestat.engine.runtime.budget import Budget


class Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.asked = self.moved = time.perf_counter()
        self.deaf = self.stall = 0.0
        self.where = ""

    def isCanceled(self) -> bool:
        if time.perf_counter() - self.asked > self.deaf:
            self.deaf = time.perf_counter() - self.asked
            self.where = " < ".join(frame.name for frame in traceback.extract_stack()[-2:-12:-1])
        self.asked = time.perf_counter()
        return False

    def setProgress(self, percent: float) -> None:
        now = time.perf_counter()
        self.stall, self.moved = max(self.stall, now - self.moved), now


def main(key: str, words: list[str]) -> None:
    estimates, need_memory = [0.0], Budget.need_memory

    def noting(budget: Budget, *given: Any) -> None:
        need_memory(budget, *given)
        estimates.append(budget.memory)

    Budget.need_memory = noting  # type: ignore[method-assign, assignment]
    application = QgsApplication([], False)
    application.initQgis()
    plugin = orestat.classFactory(None)
    plugin.initProcessing()
    algorithm = application.processingRegistry().createAlgorithmById(f"orestat:{key}")
    watch, start = Stopwatch(), time.perf_counter()
    given = dict(word.split("=", 1) for word in words)
    algorithm.processAlgorithm(given, QgsProcessingContext(), watch)
    watch.isCanceled()
    figures = {"deaf": watch.deaf, "where": watch.where, "stall": watch.stall}
    seconds = time.perf_counter() - start
    print(
        json.dumps({"seconds": seconds, **figures, "estimate": max(estimates) / 2**20}), flush=True
    )
    os._exit(0)  # closing QGIS takes time, and is not what is measured


main(sys.argv[1], sys.argv[2:])
