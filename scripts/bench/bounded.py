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

MOST_REJECTIONS, TOLERANCE = 250, 0.05


def run(threads: int = 0, repeats: int = 3) -> dict[str, float]:
    """The least of some timings, since the first also loads the kernels, and the statistics."""
    test = runpy.run_path(str(Path(__file__).resolve().parents[1] / "compare_samplers.py"))
    model = engine.parse_model(test["MODELS"]["spherical"])
    lower, upper = test["bounds_of"](test["true_fields"](model), [0.0])
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        values = engine.sample_bounded(
            test["NODES"], lower, upper, model, len(lower), job=engine.Job(threads)
        ).values
        seconds.append(time.perf_counter() - start)
    ratios = zip(test["LAGS"], test["variogram_ratios"](values, model))
    return {
        "seconds": min(seconds),
        "outside": int(((values < lower) | (values > upper)).sum()),
        "rejections": test["rejections"](values),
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
