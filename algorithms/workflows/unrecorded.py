"""Knowing the files of a study by version 0.1, which kept no record of them."""

from __future__ import annotations

from pathlib import Path

from ..support.outputs.earlier import maker_of

# Every study wrote these, in this order, and its report last.
_ALWAYS = (
    "problems.csv steps/covered.csv steps/samples.csv steps/box.tif steps/grid.tif steps/model.txt "
    "estimate.tif variance.tif cross_validation.csv realizations.tif swaths.csv classes.tif "
    "grade_tonnage.csv grade_tonnage_estimate.csv grade_tonnage_classes.csv"
)
_OTHERS = (
    "report.html composites.gpkg traces.gpkg proportion.tif domains.tif grade_tonnage_domains.csv "
    "steps/variogram.csv steps/scores.csv steps/score_variogram.csv steps/score_model.txt"
)
_SECONDS_TO_COPY = 60


def _is_from_a_study(path: Path) -> bool:
    """A user may well have made files of these names."""
    if path.name == "grade_tonnage_domains.csv":
        with path.open("rb") as file:
            header = file.readline()
        return b"cutoff" in header and _is_from_a_study(path.with_name("domains.tif"))
    if path.name not in ("domains.tif", "proportion.tif"):
        return True
    made = maker_of(path)
    given = made.get("parameters")
    grid = str(given.get("GRID") if isinstance(given, dict) else "").replace("\\", "/")
    return made.get("algorithm") == "orestat:flagblocks" and grid.endswith(
        ("steps/box.tif", "steps/grid.tif")
    )


def study_files(folder: Path) -> dict[Path, bool]:
    """Each of them, and whether it is unchanged: that is, no newer than the report."""
    always = [folder / name for name in _ALWAYS.split() if (folder / name).is_file()]
    report = folder / "report.html"
    if not report.is_file() or b"run orestat:simulategrades" not in report.read_bytes():
        return {}
    end = report.stat().st_mtime
    times = [time for path in always if (time := path.stat().st_mtime) <= end]
    if times != sorted(times) or 2 * len(times) < len(always):  # a copy, in some other order
        end += _SECONDS_TO_COPY
    return {
        # QGIS gives a GeoPackage a new date merely by showing it.
        path: path.suffix == ".gpkg" or path.stat().st_mtime <= end
        for path in (*always, *(folder / name for name in _OTHERS.split()))
        if path.is_file() and _is_from_a_study(path)
    }
