"""Times geone's DeeSse, in its own environment: with_deesse.py channels|grades SHARED THREADS.

It prints JSON: the seconds that a realization takes, and the statistics of patterns.py.
"""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

import geone
import numpy as np
from patterns import channels, statistics, walker_halves

REALIZATIONS = 4


def main(name: str, shared: Path, threads: int) -> None:
    is_categorical = {"channels": True, "grades": False}[name]
    image = channels(shared) if is_categorical else walker_halves(shared)[0]
    rows, columns = image.shape
    start = time.perf_counter()
    settings = geone.deesseinterface.DeesseInput(
        nx=columns,
        ny=rows,
        nz=1,
        nv=1,
        varname="value",
        TI=geone.img.Img(columns, rows, 1, nv=1, val=image.copy(), varname="value"),
        distanceType="categorical" if is_categorical else "continuous",
        nneighboringNode=24,
        distanceThreshold=0.05,
        maxScanFraction=0.25,
        nrealization=REALIZATIONS,
    )
    result = geone.deesseinterface.deesseRun(settings, nthreads=threads, verbose=0)
    seconds = (time.perf_counter() - start) / REALIZATIONS
    values = np.array([own.val.reshape(image.shape) for own in result["sim"]])
    print(json.dumps({"seconds": seconds, **statistics(values)}))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]))
