"""Times point cokriging of the medium deposit, in CPU seconds: cokriging.py PROGRAM.

`orestat` runs in QGIS's Python, and `krigekit` and `boitata` in the peers'. Each has one thread.
It saves the estimates and their variances, and prints its figures as JSON.
"""

from __future__ import annotations

import json
import os
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from timing import timed

CORNER, BLOCK, COUNT = (350_000, 6_300_000, 2_500), (15.0, 15.0, 15.0), (48, 68, 31)
NUGGETS, SILLS = [[0.15, 0.05], [0.05, 0.15]], [[0.85, 0.7], [0.7, 0.85]]
NEAREST = 32  # of each grade


def orestat(xyz: Any, values: Any) -> Callable[[], Any]:
    from orestat import engine

    def cokrige() -> Any:
        first, second = (engine.Samples(xyz, own, name) for own, name in zip(values, "ab"))
        terms = engine.parse_model("1 nugget + 1 exponential(70, 70, 140)").terms
        found = engine.estimate_grid(
            first,
            engine.Grid((0, 0, 0), BLOCK, COUNT),
            engine.Cokriging(engine.Coregionalization(terms, np.array([NUGGETS, SILLS])), [second]),
            engine.Neighbourhood(engine.parse_search("all"), max_samples=NEAREST),
            discretization=[1],
            job=engine.Job(1),
        )
        return found.estimate, found.variance

    cokrige()  # loads the compiled kernels
    return cokrige


def _centres() -> Any:
    return (np.indices(COUNT[::-1]).reshape(3, -1).T[:, ::-1] + 0.5) * BLOCK


def krigekit(xyz: Any, values: Any) -> Callable[[], Any]:
    import krigekit

    models = {
        (i + 1, j + 1): {"vtype": "exp", "nugget": NUGGETS[i][j], "sill": SILLS[i][j]}
        | {"a_major": 70.0, "a_minor2": 140.0}
        for i, j in ((0, 0), (0, 1), (1, 1))
    }
    centres = _centres()

    def cokrige() -> Any:
        found = krigekit.cokriging(
            [xyz, xyz], list(values), centres, models, NEAREST, nthread=1, std_ck=True
        )
        return [np.reshape(own, (len(centres), -1))[:, 0] for own in found]

    return cokrige


def boitata(xyz: Any, values: Any) -> Callable[[], Any]:
    import boitata

    model = boitata.Coregionalization(
        NUGGETS, structures=[("exponential", 70, SILLS)], ratios=(1, 2)
    )
    # With equal ratios, its search would follow the model. Its limit is on both grades together.
    search = boitata.Search(1000.0, max_samples=2 * NEAREST, ratios=(1, 0.99999999))
    stacked = np.vstack([xyz, xyz]), values.ravel(), np.repeat([0, 1], len(xyz)).tolist()
    blocks = boitata.BlockModel((0, 0, 0), BLOCK, COUNT)
    return lambda: (
        boitata.Cokriging(model, search).fit(*stacked).predict(blocks, return_variance=True)
    )


def main(program: str) -> None:
    os.environ["RAYON_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
    table = np.loadtxt("medium.csv", delimiter=",", skiprows=1, usecols=range(1, 6))
    values = table[:, 3:].T / table[:, 3:].std(axis=0)[:, None]
    work = globals()[program](table[:, :3] - CORNER, np.ascontiguousarray(values[::-1]))
    answer, times = timed(work, time.process_time, 5)
    np.save(f"cokriging-{program}.npy", np.reshape(answer, (2, -1)))
    print(json.dumps({"seconds": min(times)}))


if __name__ == "__main__":
    main(sys.argv[1])
