"""Times one workload in the engine: ours.py JOB SIZE THREADS REALIZATIONS.

It runs in the folder of the deposits, saves the answer there, and prints its figures as JSON.
"""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Callable

import numpy as np
import numpy.typing as npt
from timing import timed

from orestat import engine
from orestat.engine.runtime.job import chunks, core_count
from orestat.engine.space.finder import Finder

Answer = npt.NDArray[np.float64]
MODEL = "0.15 nugget + 0.85 exponential(70, 70, 140)"
CORNER, BLOCK = (350_000, 6_300_000, 2_500), (15, 15, 15)
MEDIUM, LARGE = engine.Grid(CORNER, BLOCK, (48, 68, 31)), engine.Grid(CORNER, BLOCK, (85, 350, 35))
NEAREST = engine.Neighbourhood(engine.parse_search("all"), max_samples=32)
BRUTE_FORCE_SHARE = 200  # brute force takes one target in this many, and its time is scaled up


def workload(name: str, size: str, job: engine.Job, count: int) -> Callable[[], Answer]:
    """What is timed: arrays in, arrays out."""
    table, grid = engine.read_table(f"{size}.csv"), LARGE if size == "large" else MEDIUM
    samples = engine.samples_from_table(table, "cu" if name in ("block", "point") else "gauss")
    model = engine.parse_model(MODEL)
    points = samples.coordinates - CORNER
    targets = grid.centres() - CORNER if name in ("search", "kdtree", "brute") else points

    def krige(discretization: list[int]) -> Answer:
        result = engine.krige(samples, grid, model, NEAREST, discretization=discretization, job=job)
        return np.array([result.estimate, result.variance]).reshape(2, -1)

    def simulate(discretization: list[int], transform: bool, **more: object) -> Answer:
        options = {"discretization": discretization, "transform": transform, **more}
        simulation = engine.simulate_grades(samples, grid, model, NEAREST, **options)  # type: ignore[arg-type]
        return simulation.realizations(count, job=job).reshape(count, -1)

    def variogram() -> Answer:
        curve = engine.experimental_variogram(
            samples, [engine.Direction(lag=15, lags=20)], job=job
        ).curves[0]
        return np.array([curve.pairs, curve.distance, curve.gamma])

    def search() -> Answer:
        finder, parts = Finder(points, NEAREST), chunks(len(targets), 8192)
        return np.vstack(
            list(job.map(lambda _, part: finder.find(targets[part]).rows, None, parts))
        )

    def kdtree() -> Answer:
        from scipy.spatial import cKDTree

        return cKDTree(points).query(targets, 32, workers=job.threads or core_count())[1]

    def brute() -> Answer:
        x, y, z = np.ascontiguousarray(points.T)

        def nearest(_: None, at: Answer) -> Answer:
            return np.array(
                [
                    np.argpartition((x - a) ** 2 + (y - b) ** 2 + (z - c) ** 2, 32)[:32]
                    for a, b, c in at
                ]
            )

        return np.vstack(
            list(job.map(nearest, None, np.array_split(targets[::BRUTE_FORCE_SHARE], 50)))
        )

    return {
        "block": lambda: krige([4, 4, 4]),
        "point": lambda: krige([1]),
        "bands": lambda: simulate([1], False),
        "averaged": lambda: simulate([5, 5, 1], True),
        "discrete": lambda: simulate([5, 5, 1], True, discrete_gaussian=True),
        "paths": lambda: simulate([1], False, method="sequential"),
        "shared": lambda: simulate([1], False, method="sequential", shared_path=True),
        "variogram": variogram,
        "search": search,
        "kdtree": kdtree,
        "brute": brute,
    }[name]


def main(name: str, size: str, threads: int, count: int) -> None:
    job = engine.Job(threads)
    workload(name, "medium", job, 1)()  # loads the compiled kernels
    answer, seconds = timed(workload(name, size, job, count), time.perf_counter, 15)
    np.save(f"{name}-{size}.npy", np.asarray(answer))
    figures = {"seconds": min(seconds) * (BRUTE_FORCE_SHARE if name == "brute" else 1)}
    figures["mean"] = sum(seconds) / len(seconds)
    if name == "variogram":
        figures["pairs"] = float(np.asarray(answer)[0].sum())
    print(json.dumps(figures))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
