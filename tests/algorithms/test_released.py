"""The script and the models that version 0.1 gave its users. Never write them again."""

import processing
import pytest
from qgis.core import QgsProcessingModelAlgorithm
from qgis_support import bands, column

from support import ROOT, columns_of

RELEASED = ROOT / "tests/stored/released"
MODELS = ("estimation", "grade_simulation", "domains_to_grade_tonnage", "filtersim_with_drift")


def released_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASED / f"{name}.model3"))
    return model


def test_the_released_script_runs_unchanged(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec((RELEASED / "engine_script.txt").read_text("utf-8"), names)
    table, grid = columns_of("grade_tonnage.csv"), names["grid"]
    assert table["tonnes"][0] == pytest.approx(grid.active.sum() * 40 * 40 * 20 * 2.65)
    assert table["grade"][0] == pytest.approx(names["result"].estimate[grid.active].mean(), 1e-4)


@pytest.mark.parametrize("name", MODELS)
def test_a_released_model_is_valid(plugin, name):
    assert released_model(name).validate() == (True, [])


def test_the_released_estimation_runs_unchanged(example):
    folder, tables = example
    given = {key: str(path) for key, path in tables.items()}
    given |= {"FIELD": "CU_pct", "TOPOGRAPHY": str(folder / "topography.tif"), "LENGTH": 30}
    given |= {"BLOCK_SIZE": "60, 60, 30", "DENSITY": 3, "krige:Estimate": "cu.tif"}
    given["gradetonnage:Grade-tonnage table"] = "table.csv"
    processing.run(released_model("estimation"), given)
    whole = (bands("cu.tif") >= 0).sum() * 60 * 60 * 30 * 3
    assert 0.85 * whole < float(column("table.csv", "tonnes")[0]) < whole
