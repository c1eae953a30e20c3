"""How often the 5-95% bands hold the truth, when a known field is drilled again and again."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from orestat import engine
from orestat.engine.samples.statistics import realization_quantiles

GRID = engine.Grid((0.5, 0.5), (10, 10), (26, 30))
REALIZATIONS, CUTOFFS = 100, (300, 600)
# Each design's spacing, and how many of its richest holes get four more around them.
DESIGNS = {"40 m": (40, 0), "20 m": (20, 0), "30 m, infilled": (30, 15)}
FIGURES = ("mean", *(f"{what} > {cutoff}" for cutoff in CUTOFFS for what in ("tonnes", "metal")))
INFILL = np.array([(10, 0), (-10, 0), (0, 10), (0, -10)])


def walker_lake(shared: Path) -> np.ndarray:
    """The true `V` as (row, column), whose first value is at x = 1 and y = 1."""
    table = np.genfromtxt(shared / "data/walker_lake/exhaustive.csv", delimiter=",", names=True)
    truth = np.zeros((300, 260))
    truth[table["Y"].astype(int) - 1, table["X"].astype(int) - 1] = table["V"]
    return truth


def lognormal_field(random: np.random.Generator) -> np.ndarray:
    """Unlike Walker Lake: a long tail, no barren ground, and a smooth structure with a grain.

    It is smoothed noise, which shares nothing with the simulators.
    """
    from scipy.ndimage import gaussian_filter

    scores = 0.3**0.5 * random.standard_normal((300, 260))
    for sill, widths in ((0.45, (16, 7)), (0.25, (40, 40))):
        noise = np.fft.fft2(random.standard_normal((512, 512)))
        bell = np.zeros((512, 512))
        bell[0, 0] = 1
        bell = gaussian_filter(bell, widths, mode="wrap")
        field = np.fft.ifft2(noise * np.fft.fft2(bell)).real[:300, :260]
        scores += (sill / (bell**2).sum()) ** 0.5 * field
    return 200 * np.exp(scores)


def drilled(truth: np.ndarray, design: str, random: np.random.Generator) -> engine.Samples:
    spacing, richest = DESIGNS[design]
    size = np.array(truth.shape[::-1])
    x, y = (np.arange(0.5 + random.uniform(0, spacing), side + 0.5, spacing) for side in size)
    holes = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    holes += random.normal(0, spacing / 10, holes.shape)
    holes = np.clip(np.round(holes), 1, size).astype(int)
    order = np.argsort(-truth[holes[:, 1] - 1, holes[:, 0] - 1], kind="stable")
    holes = np.vstack([holes, (holes[order[:richest], None] + INFILL).reshape(-1, 2)])
    holes = np.unique(holes[((holes >= 1) & (holes <= size)).all(axis=1)], axis=0)
    return engine.Samples(holes.astype(float), truth[holes[:, 1] - 1, holes[:, 0] - 1], "V")


def figures_of(blocks: np.ndarray) -> np.ndarray:
    """The `FIGURES` of the blocks in the last axis."""
    each = [blocks]
    for cutoff in CUTOFFS:
        each += [blocks >= cutoff, blocks * (blocks >= cutoff)]
    return np.stack(each, axis=-1).mean(axis=-2)


def is_held(realizations: np.ndarray, truth: np.ndarray) -> np.ndarray:
    low, high = realization_quantiles(realizations, (0.05, 0.95))
    return (low <= truth) & (truth <= high)


def campaign(truth: np.ndarray | None, design: str, number: int) -> np.ndarray:
    """Its samples, whether each of the `FIGURES` is held, and the share of the blocks that are.

    With no `truth`, each campaign drills a lognormal field of its own.
    """
    random = np.random.default_rng([number, *DESIGNS[design]])
    truth = lognormal_field(random) if truth is None else truth
    samples = drilled(truth, design, random)
    simulation = engine.simulate_grades(samples, GRID, seed=number)
    drawn = simulation.realizations(REALIZATIONS).reshape(REALIZATIONS, -1).astype(float)
    blocks = truth.reshape(30, 10, 26, 10).mean(axis=(1, 3)).ravel()
    whole = is_held(figures_of(drawn), figures_of(blocks))
    return np.array([len(samples), *whole, is_held(drawn, blocks).mean()])
