"""Times one workload in the engine: ours.py JOB FOLDER THREADS. It saves the answer there."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import numpy.typing as npt

from orestat import engine
from orestat.engine.runtime.job import chunks, core_count
from orestat.engine.space.finder import Finder

Answer = npt.NDArray[np.float64]
MODEL = "0.15 nugget + 0.85 exponential(70, 70, 140)"
CORNER, BLOCK = (350_000, 6_300_000, 2_500), (15, 15, 15)
MEDIUM, LARGE = engine.Grid(CORNER, BLOCK, (48, 68, 31)), engine.Grid(CORNER, BLOCK, (85, 350, 35))
NEAREST = engine.Neighbourhood(engine.parse_search("all"), max_samples=32)
BRUTE_FORCE_SHARE = 200  # brute force takes one target in this many, and its time is scaled up


def workload(name: str, folder: Path, job: engine.Job) -> Callable[[], Answer]:
    """What is timed: arrays in, arrays out."""
    is_large = name in ("variogram", "search", "kdtree", "brute")
    table = engine.read_table(folder / ("large.csv" if is_large else "medium.csv"))
    samples = engine.samples_from_table(table, "cu" if name in ("block", "point") else "gauss")
    model = engine.parse_model(MODEL)
    points = samples.coordinates - CORNER
    targets = LARGE.centres() - CORNER if is_large and name != "variogram" else points

    def krige(discretization: list[int]) -> Answer:
        result = engine.krige(
            samples, MEDIUM, model, NEAREST, discretization=discretization, job=job
        )
        return np.array([result.estimate, result.variance]).reshape(2, -1)

    def simulate(discretization: list[int], transform: bool, **more: object) -> Answer:
        options = {"discretization": discretization, "transform": transform, **more}
        simulation = engine.simulate_grades(samples, MEDIUM, model, NEAREST, **options)  # type: ignore[arg-type]
        return simulation.realizations(25, job=job).reshape(25, -1)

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


def main(name: str, folder: Path, threads: int) -> None:
    work = workload(name, folder, engine.Job(threads))
    seconds = []
    for _ in range(2 if name == "paths" else 3):  # the first also loads the compiled kernels
        answer = None
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    np.save(folder / f"{name}.npy", np.asarray(answer))
    print(min(seconds) * (BRUTE_FORCE_SHARE if name == "brute" else 1))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]))
