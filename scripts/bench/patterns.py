"""The training-image workloads, in the engine: patterns.py JOB SHARED THREADS prints one as JSON.

Each function gives the seconds that a realization takes, preparation included, and statistics to
compare with the peer's. The peers' scripts import the images and the statistics from here.
"""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
from scipy import ndimage

Values = npt.NDArray[Any]
Figures = dict[str, float]


def channels(shared: Path) -> Values:
    """Strebelle's image as (row, column). Its channels run along x."""
    words = (shared / "data/training_images/strebelle.sgems").read_text().split()
    return np.array(words[5:], float).reshape(250, 250)


def walker_halves(shared: Path) -> tuple[Values, Values]:
    """The north, which is the image, and the south, which is the truth."""
    x, y, v = np.loadtxt(shared / "data/walker_lake/exhaustive.csv", delimiter=",", skiprows=1).T
    whole = np.zeros((300, 260))
    whole[y.astype(int) - 1, x.astype(int) - 1] = v
    return whole[150:], whole[:150]


def statistics(realizations: Values) -> Figures:
    """Of (realization, row, column). `roughness` is the variogram at one cell."""
    values = realizations.astype(float)
    figures = {
        "mean": values.mean(),
        "deviation": values.std(axis=(1, 2)).mean(),
        "roughness": np.mean([np.mean(np.diff(values, axis=axis) ** 2) / 2 for axis in (1, 2)]),
    }
    return {name: float(figure) for name, figure in figures.items()}


def _timed(image: Values, method: Any, count: int, threads: int, **more: Any) -> Figures:
    from orestat import engine

    job, grid = engine.Job(threads), engine.Grid((0, 0), (1, 1), image.shape[::-1])
    seconds = []
    for number in (1, count, count):  # the first loads the compiled kernels
        start = time.perf_counter()
        simulation = engine.simulate_patterns(
            engine.Blocks.of(grid, image), grid, method, job=job, **more
        )
        values = simulation.realizations(number, job=job)
        seconds.append((time.perf_counter() - start) / number)
    return {"seconds": min(seconds[1:]), **statistics(values[:, 0])}


def snesim(shared: Path, threads: int = 1) -> Figures:
    """One realization, which takes one core whatever the threads. Beside with_mpslib.py."""
    from orestat.engine import Snesim

    return _timed(channels(shared), Snesim((9, 9), 4, max_nodes=40), 1, threads)


def sampling(shared: Path, threads: int) -> Figures:
    """Four realizations, with nodes that weigh alike. Beside with_deesse.py channels."""
    from orestat.engine import DirectSampling

    method = DirectSampling(24, threshold=0.05, fraction=0.25, power=0)
    return _timed(channels(shared), method, 4, threads, categorical=True)


def walker_test(shared: Path) -> tuple[Values, Any, Any]:
    """The image, 15 samples of the truth, and its moving mean."""
    from orestat import engine

    image, truth = walker_halves(shared)
    grid = engine.Grid((0, 0), (1, 1), truth.shape[::-1])
    cells = np.random.default_rng(0).choice(truth.size, 15, replace=False)
    samples = engine.Samples(grid.centres(cells)[:, :2], truth.ravel()[cells])
    return image, samples, engine.Blocks.of(grid, ndimage.uniform_filter(truth, 31))


def filtersim(shared: Path, threads: int) -> Figures:
    """100 realizations, with samples and a drift. Beside with_deesse.py grades."""
    from orestat.engine import Filtersim

    image, samples, drift = walker_test(shared)
    method = Filtersim((9, 9), multigrids=2, classes=200)
    return _timed(image, method, 100, threads, samples=samples, local_mean=drift)


JOBS = {"snesim": snesim, "sampling": sampling, "filtersim": filtersim}

if __name__ == "__main__":
    print(json.dumps(JOBS[sys.argv[1]](Path(sys.argv[2]), int(sys.argv[3]))))
