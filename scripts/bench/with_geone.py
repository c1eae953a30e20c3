"""Times geone's sequential simulation, in its own environment: with_geone.py FOLDER."""

from __future__ import annotations

import json
import os
import sys
import time
from pathlib import Path

import geone
import numpy as np


def main(folder: Path) -> None:
    table = np.genfromtxt(folder / "medium.csv", delimiter=",", names=True)
    terms = [("nugget", {"w": 0.15}), ("exponential", {"w": 0.85, "r": [70, 70, 140]})]
    start = time.perf_counter()
    result = geone.geosclassicinterface.simulate(
        geone.covModel.CovModel3D(elem=terms),
        (48, 68, 31),
        (15.0, 15.0, 15.0),
        (350_000.0, 6_300_000.0, 2_500.0),
        x=np.column_stack([table[axis] for axis in "xyz"]),
        v=table["gauss"],
        method="simple_kriging",
        mean=0.0,
        nreal=25,
        nneighborMax=32,
        searchRadiusRelative=2.0,
        seed=1,
        nproc=len(os.sched_getaffinity(0)),
        nthreads_per_proc=1,
        verbose=0,
    )
    seconds = time.perf_counter() - start
    np.asarray(result["image"].val, float).tofile(folder / "sequential.geone")
    print(json.dumps({"seconds": seconds}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
