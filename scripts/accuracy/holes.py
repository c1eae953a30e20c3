"""How well the default kriging predicts hidden holes, against inverse distance."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from orestat import engine

_USUAL = ("collar", "survey", "assay")
# Each deposit's folder, tables, grade and composite length.
DEPOSITS = {
    "Wolfpass CU_pct": ("wolfpass", _USUAL, "CU_pct", 10),
    "Wolfpass AU_gpt": ("wolfpass", _USUAL, "AU_gpt", 10),
    "Babbitt CU": ("babbitt", _USUAL, "CU", 50),
    "Junipero CU": ("junipero", _USUAL, "CU", 5),
    "MapComp Fe": ("mapcomp", ("Collar", "Survey", "Assays"), "Fe", 4.5),
}
FOLDS, NEAREST, PER_HOLE = 4, 32, 6
_kept: list[Any] = []


def run(key: str, **parameters: object) -> None:
    """Through QGIS, so that the defaults are those that a user gets."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    from orestat.provider.provider import OrestatProvider

    if not _kept:
        _kept.extend([QgsApplication([], False), OrestatProvider()])
        _kept[0].initQgis()
        QgsApplication.processingRegistry().addProvider(_kept[1])
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"orestat:{key}")
    given = {name: str(own) if isinstance(own, Path) else own for name, own in parameters.items()}
    algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)


def inverse_distance(known: engine.Samples, targets: np.ndarray) -> np.ndarray:
    """Squared, from the 32 nearest with at most 6 a hole."""
    near = engine.Neighbourhood(engine.parse_search("all"), 1, NEAREST, max_per_hole=PER_HOLE)
    places = engine.Targets(targets)
    return engine.estimate_targets(known, places, engine.InverseDistance(2), near).estimate


def _written(samples: engine.Samples, field: str, path: Path) -> Path:
    columns = {"hole": samples.holes, **dict(zip("xyz", samples.xyz.T)), field: samples.values}
    engine.write_table(path, engine.Table("composites", columns))
    return path


def error_ratio(name: str, shared: Path, folder: Path) -> float:
    """Kriging's root mean square error over that of inverse distance."""
    deposit, tables, field, length = DEPOSITS[name]
    paths = [shared / "data" / deposit / f"{table}.csv" for table in tables]
    composites, kriged = folder / "composites.csv", folder / "kriged.csv"
    inputs = dict(zip(("COLLARS", "SURVEYS", "INTERVALS"), paths))
    run("composite", **inputs, FIELDS=[field], LENGTH=length, MIN_COVERAGE=0.5, OUTPUT=composites)
    samples = engine.samples_from_table(engine.read_table(composites), field)
    folds = np.unique(samples.holes.astype(str), return_inverse=True)[1] % FOLDS
    squares = np.zeros(2)
    for fold in range(FOLDS):
        known, hidden = samples.subset(folds != fold), samples.subset(folds == fold)
        run(
            "krigepoints",
            INPUT=_written(known, field, folder / "known.csv"),
            FIELD=field,
            TARGETS=_written(hidden, field, folder / "hidden.csv"),
            HOLE_FIELD="hole",
            OUTPUT=kriged,
        )
        estimates = np.genfromtxt(kriged, delimiter=",", names=True)["estimate"]
        both = np.array([estimates, inverse_distance(known, hidden.xyz)])
        squares += ((np.nan_to_num(both, nan=known.values.mean()) - hidden.values) ** 2).sum(axis=1)
    return float(squares[0] / squares[1]) ** 0.5
