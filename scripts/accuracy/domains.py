"""How well modelled domains predict hidden holes and known bodies, against the nearest sample."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

import numpy as np
from holes import FOLDS, run
from scipy.spatial import cKDTree

from orestat import engine

_WOLFPASS = ("collar", "survey", "assay", "lithology")
# Each deposit's folder, tables and rock type, and a grade that its composites must have.
LOGS = {
    "Wolfpass, assayed for copper": ("wolfpass", _WOLFPASS, "grouped_lith", "CU_pct"),
    "Wolfpass, all logged": ("wolfpass", _WOLFPASS, "grouped_lith", ""),
    "Junipero": ("junipero", ("collar", "survey", "assay", "litho"), "LITH", ""),
    "MapComp": ("mapcomp", ("Collar", "Survey", "Assays", "Assays"), "Litologia", ""),
}
BODIES: dict[str, Callable[..., np.ndarray]] = {
    "Stock, 240 by 180 by 160 m": lambda x, y, z: (
        (x / 120) ** 2 + (y / 90) ** 2 + (z / 80) ** 2 < 1
    ),
    "Plunging pipe, 110 m wide": lambda x, y, z: np.hypot(x + 0.4 * z, y - 0.5 * z) < 55,
    "Dome of a bed, 25 m thick": lambda x, y, z: abs(z - 60 + (x**2 + y**2) / 700) < 12.5,
    "Bent dyke, 12 m thick": lambda x, y, z: abs(x + 0.5 * z + 0.3 * y + y**2 / 1500) < 7,
}
_BOX = engine.Grid((-200, -200, -120), (10, 10, 10), (40, 40, 24))
_SPACING = 50


def _nearest(known: engine.Samples, points: np.ndarray) -> np.ndarray:
    return np.asarray(known.domains)[cKDTree(known.xyz).query(points)[1]]


def shares_right(name: str, shared: Path, folder: Path) -> np.ndarray:
    """Of the nearest composite and of the model. A composite beyond its reach counts as wrong."""
    deposit, tables, field, grade = LOGS[name]
    paths = [shared / "data" / deposit / f"{table}.csv" for table in tables]
    inputs = dict(zip(("COLLARS", "SURVEYS", "INTERVALS", "CATEGORIES"), paths))
    kept = {"FIELDS": [grade]} if grade else {"MIN_COVERAGE": 0}
    run("composite", **inputs, **kept, CATEGORY_FIELD=field, LENGTH=2, OUTPUT=folder / "logs.csv")
    table, columns = engine.read_table(folder / "logs.csv"), engine.SampleColumns(domain=field)
    samples = engine.samples_from_table(table, "depth_to", columns)
    folds = np.unique(samples.holes.astype(str), return_inverse=True)[1] % FOLDS
    grid, right = engine.Grid.covering(samples.xyz, (40, 40, 40)), np.zeros(2)
    for fold in range(FOLDS):
        known, hidden = samples.subset(folds != fold), samples.subset(folds == fold)
        model = engine.model_domains(known, grid, resolution=40, solids=False)
        right += (
            np.array([_nearest(known, hidden.xyz), model.at(hidden.xyz)]) == hidden.domains
        ).sum(1)
    return right / len(samples)


def _drilled(body: Callable[..., np.ndarray], seed: int) -> engine.Samples:
    """Holes about 50 m apart that dip 65 degrees west, in samples of 2 m."""
    random, along = np.random.default_rng(seed), np.arange(1.0, 264, 2)
    collars = _SPACING * (np.indices((9, 9)).reshape(2, -1).T + random.random(2)) - [170, 225]
    collars += random.normal(0, _SPACING / 8, collars.shape)
    down = np.outer(along, [-np.cos(np.radians(65)), 0, -np.sin(np.radians(65))])
    points = np.vstack([np.append(collar, 120) + down for collar in collars])
    return engine.Samples(
        points,
        np.zeros(len(points)),
        holes=np.repeat(np.arange(len(collars)).astype(str), len(along)),
        domains=np.where(body(*points.T), "body", "host"),
    )


def body_figures(name: str, seed: int) -> list[float]:
    """The solid's volume over the truth; then its overlap with it, and the nearest sample's.

    An overlap is the volume that two share, over their mean volume.
    """
    samples, (low, high) = _drilled(BODIES[name], seed), _BOX.bounds()
    solid = engine.model_domains(samples, _BOX).solids[0]
    points = np.random.default_rng(0).uniform(low, high, (400_000, 3))
    truth, some = BODIES[name](*points.T), slice(50_000)
    found = engine.points_in_solids(points[some], [solid]).domains, _nearest(samples, points[some])
    overlaps = [
        2 * ((own == "body") & truth[some]).sum() / ((own == "body").sum() + truth[some].sum())
        for own in found
    ]
    return [engine.mesh_health(solid).volume / (truth.mean() * np.prod(high - low)), *overlaps]
