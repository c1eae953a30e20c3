"""Compares the samplers of bounded Gaussian values on the test of Troncoso (2016), chapter 6.

Fields on 50 x 50 nodes are truncated, and one chain is run on each. Its end should again be
standard normal with the model's variogram. Prints a Markdown table.

    PYTHONPATH=build/plugins python scripts/compare_samplers.py --methods 0 2 --sweeps 10 100
"""

from __future__ import annotations

import argparse
import time

import numpy as np
from scipy import linalg, special, stats

from orestat import engine
from orestat.engine.domains.samplers.chains import METHODS
from orestat.engine.runtime.arrays import Array

SIDE, SPACING, CHAINS = 50, 10.0, 100
NODES = SPACING * np.indices((SIDE, SIDE)).reshape(2, -1).T
LAGS = (1, 5, 10)
MODELS = {
    "spherical": "1 spherical(200)",
    "nugget": "0.3 nugget + 0.7 spherical(200)",
    "cubic": "1 cubic(200)",
}
THESIS_SEARCH = engine.Neighbourhood(engine.parse_search("sphere(200)"), 1, 20, 5)


def true_fields(model: engine.Model, seed: int = 1) -> Array:
    """By Cholesky's factor, which shares nothing with the samplers."""
    steps = SPACING * np.indices((SIDE, SIDE)).transpose(1, 2, 0)
    across, up = (np.abs(axis[:, None] - axis) for axis in (NODES / SPACING).astype(np.int16).T)
    covariance = (1 - model.variogram(steps))[across, up] + 1e-9 * np.eye(len(NODES))
    noise = np.random.default_rng(seed).standard_normal((len(NODES), CHAINS))
    return np.asarray(linalg.blas.dgemm(1, linalg.cholesky(covariance, lower=True), noise).T)


def bounds_of(fields: Array, thresholds: list[float]) -> tuple[Array, Array]:
    edges = np.array([-np.inf, *thresholds, np.inf])
    classes = np.searchsorted(thresholds, fields)
    return edges[classes], edges[classes + 1]


def variogram_ratios(values: Array, model: engine.Model) -> list[float]:
    maps = values.reshape(-1, SIDE, SIDE)
    both = np.concatenate([maps, maps.transpose(0, 2, 1)])
    return [
        float(np.mean((both[:, lag:] - both[:, :-lag]) ** 2) / 2)
        / float(model.variogram(np.array([[lag * SPACING, 0]]))[0])
        for lag in LAGS
    ]


def rejections(values: Array) -> int:
    """The nodes at which a Kolmogorov-Smirnov test at 5% rejects the standard normal law."""
    count = len(values)
    gaps = special.ndtr(np.sort(values, axis=0)) - (np.arange(count)[:, None] + 0.5) / count
    return int((np.abs(gaps).max(axis=0) + 0.5 / count > stats.kstwo.isf(0.05, count)).sum())


def figures(values: Array, model: engine.Model) -> list[str]:
    ratios = (np.mean(values**2), *variogram_ratios(values, model))
    return [
        *(f"{ratio:.2f}" for ratio in ratios),
        f"{np.abs(values).max():.1f}",
        str(rejections(values)),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--models", nargs="+", choices=MODELS, default=list(MODELS))
    parser.add_argument("--methods", nargs="+", type=int, choices=range(5), default=range(5))
    parser.add_argument("--sweeps", nargs="+", type=int, default=[None], help="default: as gibbs")
    parser.add_argument("--thresholds", nargs="+", type=float, default=[0.0])
    chosen = parser.parse_args()

    def row(*cells: object) -> None:
        print("| " + " | ".join(map(str, cells)) + " |", flush=True)

    lags = (f"Lag {lag}" for lag in LAGS)
    row("Model", "Sampler", "Sweeps", "Variance", *lags, "Extreme", "Rejections", "CPU s")
    row(*["---"] * 10)
    for name in chosen.models:
        model = engine.parse_model(MODELS[name])
        fields = true_fields(model)
        lower, upper = bounds_of(fields, sorted(chosen.thresholds))
        row(name, "the true fields", "", *figures(fields, model), "")
        for method in (METHODS[index] for index in chosen.methods):
            for sweeps in chosen.sweeps:
                start = time.process_time()
                try:
                    result = engine.sample_bounded(
                        NODES,
                        lower,
                        upper,
                        model,
                        CHAINS,
                        method=method,
                        sweeps=sweeps,
                        neighbourhood=THESIS_SEARCH,
                    )
                except engine.UnstableError as error:
                    row(name, method, error.note.values["sweep"], "diverged", *[""] * 6)
                    break
                spent = f"{time.process_time() - start:.1f}"
                done = result.convergence.sweeps[-1] if result.convergence else 0
                row(name, method, done, *figures(result.values, model), spent)


if __name__ == "__main__":
    main()
