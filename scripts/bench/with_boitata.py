"""Times boitata on the medium deposit, in its own environment: with_boitata.py JOB REALIZATIONS.

It runs in the folder of the deposits, on every core, and saves its answer there.
"""

from __future__ import annotations

import json
import os
import sys
import time
from collections.abc import Callable
from typing import Any

import boitata
import numpy as np
from timing import timed


def workload(name: str, count: int) -> Callable[[], Any]:
    table = np.genfromtxt("medium.csv", delimiter=",", names=True)
    xyz = np.column_stack([table[axis] for axis in "xyz"])
    values = np.ascontiguousarray(table["cu" if name == "point" else "gauss"])
    model = boitata.Variogram([("exponential", 0.85, 70)], nugget=0.15, ratios=(1, 2))
    # With equal ratios, its search would follow the model.
    search = boitata.Search(1000.0, max_samples=32, ratios=(1, 0.99999999))
    blocks = boitata.BlockModel((350_000, 6_300_000, 2_500), (15.0,) * 3, (48, 68, 31))

    def krige() -> Any:
        fitted = boitata.OrdinaryKriging(model, search).fit(xyz, values)
        return fitted.predict(blocks, return_variance=True)

    def simulate(method: Any, **options: str) -> Any:
        return method.fit(xyz, values).simulate(blocks, n=count, keep=True, **options).realizations

    return {
        "point": krige,
        "shared": lambda: simulate(boitata.SGS(model, search), path="shared"),
        "paths": lambda: simulate(boitata.SGS(model, search), path="random"),
        "bands": lambda: simulate(boitata.TurningBands(model, search=search)),
    }[name]


def main(name: str, count: int) -> None:
    os.environ["RAYON_NUM_THREADS"] = str(len(os.sched_getaffinity(0)))
    answer, seconds = timed(workload(name, count), time.perf_counter, 15)
    np.asarray(answer, float).tofile(f"{name}.boitata")
    print(json.dumps({"seconds": min(seconds)}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
