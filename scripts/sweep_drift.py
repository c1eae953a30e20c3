"""Avalos's sweep over the weight of the drift, on Walker Lake, beside Gaussian methods.

The north half is the training image, and the south half the truth. It prints a Markdown table.
With --cuts it prints the spread that Filtersim keeps, for other cuts and on the stone wall.
With --far it prints the same for local means far from the image's.
"""

from __future__ import annotations

import argparse
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from bench.patterns import walker_halves
from scipy import ndimage

from orestat import engine

WEIGHTS, COUNTS, CUTOFF = (0, 0.2, 0.5, 0.8, 1), (15, 200), 300
DRIFTS = OF_TRUTH, OF_SAMPLES = "Filtersim, the truth's drift", "Filtersim, the samples' drift"
GRID = engine.Grid((0, 0), (1, 1), (260, 150))


class Case(NamedTuple):
    samples: int
    method: str
    weight: float | None = None


def lag_one(values: Any) -> float:
    return float(np.mean([np.mean(np.diff(values, axis=axis) ** 2) for axis in (-1, -2)]) / 2)


def figures(values: Any, image: Any, truth: Any) -> list[float]:
    """His hit rate, and the root of his error of the columns' means (section 5.1.5).

    Roughness is the variogram at one cell, over the image's.
    """
    model, true = (engine.Blocks.of(GRID, own.reshape(-1, *GRID.shape)) for own in (values, truth))
    table = engine.reconcile(model, true, [0, CUTOFF], unit="ppm").table
    return [
        100 * table["hit_rate"][1],
        table["swath_mse_x"][0] ** 0.5,
        values.mean(),
        values.std(axis=(1, 2)).mean(),
        lag_one(values) / lag_one(image),
    ]


def image_models(image: Any) -> tuple[engine.Model, engine.Model]:
    """Fifteen samples give no variogram, so the Gaussian methods learn it from the image."""
    cells = np.random.default_rng(0).choice(image.size, 3000, replace=False)
    dense = engine.Samples(GRID.centres(cells)[:, :2], image.ravel()[cells], weights=np.ones(3000))
    return engine.fit_for_kriging(dense).model, engine.simulate_grades(dense, GRID).model


def runs(
    image: Any, truth: Any, models: tuple[engine.Model, ...], count: int, seed: int, number: int
) -> Iterator[tuple[Case, Any]]:
    """`number` realizations by each method, from one random set of `count` samples."""
    cells = np.random.default_rng(seed).choice(truth.size, count, replace=False)
    samples = engine.Samples(
        GRID.centres(cells)[:, :2], truth.ravel()[cells], weights=np.ones(count)
    )
    drifts = (
        engine.Blocks.of(GRID, ndimage.uniform_filter(truth, 31)),
        engine.local_mean(samples, GRID),
    )

    def filtersim(weight: float, drift: engine.Blocks | None) -> Any:
        method = engine.Filtersim((9, 9), multigrids=2, classes=200, drift_weight=weight)
        simulation = engine.simulate_patterns(
            engine.Blocks.of(GRID, image), GRID, method, samples, local_mean=drift, seed=seed
        )
        return simulation.realizations(number)[:, 0]

    free = filtersim(0, None)
    for name, drift in zip(DRIFTS, drifts):
        for weight in WEIGHTS:
            yield Case(count, name, weight), filtersim(weight, drift) if weight else free
    search = engine.Neighbourhood(engine.parse_search("all"))
    for name, way in (("Sequential Gaussian", "sequential"), ("Turning bands", "turning bands")):
        gaussian = engine.simulate_grades(
            samples, GRID, models[1], search, method=way, discretization=[1], seed=seed
        )
        yield Case(count, name), gaussian.realizations(number)[:, 0]
    for name, way, mean in (
        ("Simple kriging", "simple", samples.mean),
        ("Ordinary kriging", "ordinary", None),
    ):
        kriged = engine.krige(
            samples, GRID, models[0], search, method=way, mean=mean, discretization=[1]
        )
        yield Case(count, name), kriged.estimate


def print_table(results: dict[Case, Any], image: Any, truth: Any) -> None:
    print(
        "| Samples | Method | Weight | Hit rate (%) | Swath error | Mean | Std. dev. | Roughness |"
    )
    print("|---:|---|" + "---:|" * 6)
    rows = {**results, Case(0, "The truth"): figures(truth[None], image, truth)}
    for (count, method, weight), (right, swath, mean, deviation, rough) in rows.items():
        print(
            f"| {count or ''} | {method} | {'' if weight is None else weight} | {right:.1f} | "
            f"{swath:.0f} | {mean:.0f} | {deviation:.0f} | {rough:.2f} |"
        )


def print_cuts(shared: Path, number: int) -> None:
    """The realizations' standard deviation over the target's, with 15 samples and the defaults."""
    north, south = walker_halves(shared)
    west, east = np.hsplit(np.vstack([south, north]), 2)
    words = (shared / "data/training_images/stonewall.sgems").read_text().split()
    low, high = np.split(np.array(words[5:], float).reshape(int(words[1]), -1), 2)
    cuts = {"north": (north, south), "south": (south, north), "west": (west, east)}
    cuts.update({"east": (east, west), "stone wall": (high, low)})
    print("| Image | Its std. dev. | The truth's | Moving mean | Bands | 15 samples' mean |")
    print("|---|" + "---:|" * 5)
    for name, (image, truth) in cuts.items():
        grid = engine.Grid((0, 0), (1, 1), truth.shape[::-1])
        cells = np.random.default_rng(0).choice(truth.size, 15, replace=False)
        samples = engine.Samples(grid.centres(cells)[:, :2], truth.ravel()[cells])
        row = [name, f"{image.std():.0f}", f"{truth.std():.0f}"]
        for drift in (
            engine.Blocks.of(grid, ndimage.uniform_filter(truth, 31)),
            engine.Blocks.of(grid, truth.mean(axis=0) + np.zeros(truth.shape)),
            engine.local_mean(samples, grid),
        ):
            simulation = engine.simulate_patterns(
                engine.Blocks.of(grid, image), grid, engine.Filtersim(), samples, local_mean=drift
            )
            deviation = simulation.realizations(number).std(axis=(1, 2, 3)).mean()
            row.append(f"{deviation:.0f} ({deviation / simulation.setting.deviation:.2f})")
        print(f"| {' | '.join(row)} |")


def print_far(shared: Path, number: int) -> None:
    """The north-west quarter is the image. 15 samples of the north-east are scaled to each mean."""
    image, truth = np.hsplit(walker_halves(shared)[0], 2)
    grid, weights = engine.Grid((0, 0), (1, 1), truth.shape[::-1]), (0.2, 0.5, 0.9)
    cells = np.random.default_rng(0).choice(truth.size, 15, replace=False)
    places, grades = grid.centres(cells)[:, :2], truth.ravel()[cells]
    mean = engine.local_mean(engine.Samples(places, grades), grid).member().mean()
    print(f"| Local mean, over the image's | {' | '.join(f'Weight {w}' for w in weights)} |")
    print("|" + "---:|" * 4)
    for share in (0.15, 0.3, 0.6, 2):
        samples = engine.Samples(places, grades * share * image.mean() / mean)
        drift, row = engine.local_mean(samples, grid), [f"{share:.0%}"]
        for weight in weights:
            method = engine.Filtersim(drift_weight=weight)
            simulation = engine.simulate_patterns(
                engine.Blocks.of(grid, image), grid, method, samples, local_mean=drift
            )
            deviation = simulation.realizations(number).std(axis=(1, 2, 3)).mean()
            row.append(f"{deviation / simulation.setting.deviation:.2f}")
        print(f"| {' | '.join(row)} |")


def draw(results: dict[Case, Any], maps: dict[str, Any], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure((10, 8.1), dpi=90, constrained_layout=True)
    top, bottom = figure.subfigures(2, height_ratios=(3.7, 4.4))
    for axes, count in zip(top.subplots(1, 2, sharey=True), COUNTS):
        for name in DRIFTS:
            axes.plot(
                WEIGHTS, [results[Case(count, name, w)][0] for w in WEIGHTS], "o-", label=name
            )
        others = [case for case in results if case.samples == count and case.weight is None]
        for case, style in zip(others, ("g--", "r:", "k:", "k-.")):
            axes.plot((0, 1), [results[case][0]] * 2, style, linewidth=1, label=case.method)
        axes.set(title=f"{count} samples", xlabel="weight of the drift")
        axes.grid(alpha=0.25)
    top.axes[0].set_ylabel("hit rate (%)")
    top.axes[1].legend(fontsize=9, loc="lower right")
    for axes, (title, values) in zip(bottom.subplots(2, 3).ravel(), maps.items()):
        picture = axes.imshow(
            values, "Spectral_r", origin="lower", vmin=0, vmax=1000, interpolation="nearest"
        )
        axes.set_title(title, fontsize=10)
        axes.set_axis_off()
    bottom.colorbar(picture, ax=bottom.axes, label="V (ppm)", shrink=0.6, extend="max", pad=0.01)
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path, help="the folder that holds data/walker_lake")
    parser.add_argument("--realizations", type=int, default=10, help="for each set of samples")
    parser.add_argument("--sets", type=int, default=3, help="random sets of samples to average")
    parser.add_argument("--picture", type=Path, help="a PNG file to write")
    parser.add_argument("--cuts", action="store_true", help="print the spread for each cut")
    parser.add_argument("--far", action="store_true", help="print the spread for far means")
    given = parser.parse_args()
    if given.cuts or given.far:
        (print_cuts if given.cuts else print_far)(given.shared, given.realizations)
        return
    image, truth = walker_halves(given.shared)
    models, found = image_models(image), defaultdict(list)
    maps = {"The training image": image, "The truth": truth}
    shown = {
        Case(15, OF_TRUTH, 0): "15 samples, no drift",
        Case(15, OF_TRUTH, 0.5): "15 samples, the truth's drift at 0.5",
        Case(15, OF_SAMPLES, 0.5): "15 samples, their own drift at 0.5",
        Case(200, OF_SAMPLES, 0.5): "200 samples, their own drift at 0.5",
    }
    for count in COUNTS:
        for seed in range(given.sets):
            for case, values in runs(image, truth, models, count, seed, given.realizations):
                found[case].append(figures(values, image, truth))
                if case in shown and seed == 0:
                    maps[shown[case]] = values[0]
    results = {case: np.mean(rows, axis=0) for case, rows in found.items()}
    print_table(results, image, truth)
    if given.picture:
        draw(results, maps, given.picture)


if __name__ == "__main__":
    main()
