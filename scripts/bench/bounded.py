"""Our side of "Bounded Gaussians": 100 chains on the 2,500 nodes of Troncoso's test.

bounded.py [THREADS] prints the result as JSON.
"""

from __future__ import annotations

import json
import runpy
import sys
import time
from pathlib import Path

import numpy as np

from orestat import engine
from orestat.engine.runtime.arrays import Array

MOST_REJECTIONS, TOLERANCE = 250, 0.05
TEST = runpy.run_path(str(Path(__file__).resolve().parents[1] / "compare_samplers.py"))


def thesis_test() -> tuple[Array, Array, Array, engine.Model]:
    """The nodes, each chain's lower and upper bounds, and the model."""
    model = engine.parse_model(TEST["MODELS"]["spherical"])
    lower, upper = TEST["bounds_of"](TEST["true_fields"](model), [0.0])
    return TEST["NODES"], lower, upper, model


def run(threads: int = 0, repeats: int = 3) -> dict[str, float]:
    """The least of some timings, since the first also loads the kernels, and the statistics."""
    nodes, lower, upper, model = thesis_test()
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        values = engine.sample_bounded(
            nodes, lower, upper, model, len(lower), job=engine.Job(threads)
        ).values
        seconds.append(time.perf_counter() - start)
    ratios = zip(TEST["LAGS"], TEST["variogram_ratios"](values, model))
    return {
        "seconds": min(seconds),
        "outside": int(((values < lower) | (values > upper)).sum()),
        "rejections": TEST["rejections"](values),
        "variance": float(np.mean(values**2)),
        **{f"lag {lag}": ratio for lag, ratio in ratios},
    }


def passes(result: dict[str, float]) -> bool:
    ratios = [value for name, value in result.items() if name.startswith(("variance", "lag"))]
    return (
        result["outside"] == 0
        and result["rejections"] <= MOST_REJECTIONS
        and all(abs(ratio - 1) <= TOLERANCE for ratio in ratios)
    )


if __name__ == "__main__":
    found = run(int(sys.argv[1]) if len(sys.argv) > 1 else 0)
    print(json.dumps({**found, "passes": passes(found)}))
