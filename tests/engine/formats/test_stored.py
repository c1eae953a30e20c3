"""Files as version 0.1 wrote them, which every later version must read. Never write them again.

The grades count up in quarters, x fastest, and the first block is NoData. The tables are those of
four samples of 1, 2, 4 and 8, 10 apart along y.
"""

import numpy as np
import pytest
from scipy.stats import norm

from orestat import engine
from orestat.engine.formats.record import fingerprint, read_record
from orestat.engine.study.plantext import Section, grade_section
from orestat.engine.variogram.curves import curves_from_table
from support import ROOT

STORED = ROOT / "tests/stored"


def check_realizations(blocks):
    grid, variable = blocks.grid, blocks.variable
    assert (grid.origin, grid.size, grid.count) == ((1000, 2000, 300), (10, 20, 5), (3, 2, 2))
    assert (grid.azimuth, variable.name, variable.unit) == (30, "cu", "%")
    assert blocks.are_realizations and variable.members == ("realization 1", "realization 2")
    expected = np.arange(24.0).reshape(2, 2, 2, 3) / 4
    expected[:, 0, 0, 0] = np.nan
    np.testing.assert_array_equal([blocks.member(0), blocks.member(1)], expected)


@pytest.mark.parametrize("name", ["realizations.tif", "realizations.view.vrt"])
def test_a_rotated_grid_of_realizations_opens(name):
    pytest.importorskip("osgeo.gdal")
    check_realizations(engine.read_grid(STORED / name))
    assert engine.read_provenance(STORED / name)["seed"] == 7


def test_a_grid_of_categories_opens():
    pytest.importorskip("osgeo.gdal")
    blocks = engine.read_grid(STORED / "domains.tif")
    assert blocks.variable.categories == {1: "Óxido", 2: "Sulfuro"}
    assert blocks.member().ravel().tolist() == [1, 2] * 6


@pytest.mark.parametrize("suffix", ["csv", "gslib", "sgems"])
def test_an_export_opens_with_its_companion(suffix):
    check_realizations(*engine.import_grids(STORED / f"export.{suffix}").variables)


def test_a_variogram_table_opens():
    (curve,) = curves_from_table(engine.read_table(STORED / "variogram.csv"))
    assert (curve.pairs.tolist(), curve.distance.tolist()) == ([3, 2, 1], [10, 20, 30])
    assert curve.gamma.tolist() == [(1 + 4 + 16) / 6, (9 + 36) / 4, 49 / 2]
    assert (curve.azimuth, curve.dimensions, curve.variance) == (0, 2, np.var([1, 2, 4, 8]))


def test_a_table_of_scores_opens():
    table = engine.ScoreTable.from_table(engine.read_table(STORED / "scores.csv"))
    assert table.back(norm.ppf([1 / 8, 3 / 8, 5 / 8, 7 / 8])) == pytest.approx([1, 2, 4, 8])


def test_a_file_of_models_opens():
    models = engine.parse_models((STORED / "model.txt").read_text("utf-8"))
    assert {name: model.nugget for name, model in models.items()} == {"Óxido": 0.1, "": 0.2}
    assert models["Óxido"].variogram(np.array([[0, 0, 30.0]])) == pytest.approx(1)


def test_a_record_of_a_runs_files_opens_and_knows_them():
    assert read_record(STORED / "record.json") == {"model.txt": fingerprint(STORED / "model.txt")}


def test_a_studys_plan_opens():
    plan = engine.parse_plan((STORED / "plan.ini").read_text(encoding="utf-8"))
    oxide = grade_section("CU_pct", "Óxido (alto)")
    assert plan.value(Section("blocks"), "origin") == [1000, 2000, 300]
    assert (plan.value(oxide, "cap"), plan.value(oxide.whole, "cap")) == (3.5, np.inf)
    assert (plan.value(oxide, "min_samples"), plan.value(oxide, "price")) == ([8, 4, 1], "4.2/lb")
    assert plan.value(oxide, "model") == engine.parse_model("0.1 nugget + 0.5 spherical(120)")
    assert plan.value(Section("economics"), "slope") == "45, 38 from 30 to 120"
    assert plan.value(Section("economics"), "cutoff") is None
    assert plan.is_assumed(Section("density"), "density")
