"""Times one chain of gstlearn's Gibbs sampler on Troncoso's test, in its own environment.

with_gstlearn.py [THREADS [SWEEPS]] prints the result as JSON, on its last line.
"""

from __future__ import annotations

import json
import os
import sys
import time

import gstlearn as gl
import numpy as np

SIDE, SPACING, RANGE = 50, 10.0, 200.0


def main(threads: int = 0, sweeps: int = 1000) -> None:
    gl.defineDefaultSpace(gl.ESpaceType.RN, 2)
    gl.OptCustom.define("ompthreads", threads or len(os.sched_getaffinity(0)))
    model = gl.Model.createFromParam(gl.ECov.SPHERICAL, sill=1.0, range=RANGE)
    grid = gl.DbGrid.create([SIDE, SIDE], [SPACING, SPACING])
    gl.simtub(None, grid, model, nbtuba=1000)
    is_above, samples = np.ravel(grid["Simu"]) > 0, gl.Db()
    samples["x"], samples["y"] = np.ravel(grid["x1"]), np.ravel(grid["x2"])
    samples["lower"], samples["upper"] = 10.0 * (is_above - 1), 10.0 * is_above
    samples.setLocators(["x", "y"], gl.ELoc.X)
    samples.setLocator("lower", gl.ELoc.L)
    samples.setLocator("upper", gl.ELoc.U)
    # One chain, its seed, its burn-in and its sweeps; then a unique neighbourhood and no extras.
    settings = (1, 7, 10, sweeps, False, False, False, False, False, 0, 5.0, False, False)
    start = time.perf_counter()
    if gl.gibbs_sampler(samples, model, *settings):
        raise SystemExit("gstlearn's Gibbs sampler failed.")
    seconds = time.perf_counter() - start
    values = np.ravel(samples[samples.getLastName()])
    steps = np.diff(values.reshape(SIDE, SIDE))
    lag = SPACING / RANGE
    result = {
        "seconds": seconds,
        "outside": int((np.where(is_above, values, -values) < 0).sum()),
        "variance": float(np.mean(values**2)),
        "lag 1": float(np.mean(steps**2) / 2 / (1.5 * lag - 0.5 * lag**3)),
    }
    print(json.dumps(result))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
