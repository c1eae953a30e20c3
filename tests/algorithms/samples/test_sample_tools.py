from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis_support import bands, column, csv, grid, layer, refused, run
from scipy.stats import norm

from orestat.engine import Grid, read_grid

ASSAYS = "cu,au,rock,w|1,2,A,1|3,6,A,3|10,1,B,1|30,,B,1|NS,5,B,1"


def test_composite_writes_points_traces_and_problems():
    tables = {
        "COLLARS": layer("PointZ", "name:string", [("PointZ(1000 2000 500)", "A")], "EPSG:32719"),
        "SURVEYS": csv("Sondaje;Profundidad;Azimut;Manteo|a;0;90;60|a;100;90;60", "survey.csv"),
        "INTERVALS": csv("hole,from,to,cu,au|A,0,60,1,4|A,50,100,3,<2|B,0,1,1,1", "assay.csv"),
        "CATEGORIES": csv("hole,from,to,rock|A,0,70,Oxide|A,70,100,Fresh", "rock.csv"),
    }
    run(
        "composite",
        **tables,
        FIELDS=["cu", "au"],
        LENGTH=100,
        OUTPUT="out.gpkg",
        TRACES="traces.gpkg",
        PROBLEMS="problems.csv",
    )
    points = QgsVectorLayer("out.gpkg")
    assert (points.wkbType(), points.crs().authid()) == (QgsWkbTypes.Type.PointZ, "EPSG:32719")
    assert next(points.getFeatures()).attributes()[1:] == [
        "A",
        0,
        100,
        "Oxide",
        1.9,
        100,
        2.65,
        100,
    ]
    assert (
        next(QgsVectorLayer("traces.gpkg").getFeatures()).geometry().asWkt(3).replace(" Z", "Z")
        == "LineStringZ (1000 2000 500, 1050 2000 413.397)"
    )
    assert list(zip(column("problems.csv", "hole"), column("problems.csv", "row"))) == [
        ("A", "3"),
        ("B", "4"),
    ]


def test_points_import_with_typed_columns_and_every_row():
    path = csv(
        "Sondaje;Este;Norte;Cota;Ley;Código;Roca|007;1,5;2;3;<0,1;01;1|8;;5;6;NS;02;3A",
        "points.txt",
        "cp1252",
    )
    results = run("importpoints", INPUT=path, CRS="EPSG:32719", OUTPUT="out.gpkg")
    assert [column("out.gpkg", name) for name in ("Sondaje", "Ley", "Código", "Roca")] == [
        ["007", "8"],
        [0.05, None],
        ["01", "02"],
        ["1", "3A"],
    ]
    first, second = (row.geometry() for row in QgsVectorLayer("out.gpkg").getFeatures())
    assert (first.asWkt().replace(" Z", "Z"), second.isEmpty()) == ("PointZ (1.5 2 3)", True)
    assert "no geometry: 1" in results.warnings


def test_a_table_imports_with_its_units_in_its_names():
    run(
        "importtable",
        INPUT=csv("Export|hole,from,to,Au|,m,m,ppb|A,0,1,<5|A,1,2,7", encoding="utf-16"),
        OUTPUT="out.gpkg",
    )
    assert column("out.gpkg", "Au (ppb)") == ["<5", "7"]


def test_statistics_are_weighted_within_each_domain():
    results = run(
        "describe",
        INPUT=csv(ASSAYS),
        FIELD="cu",
        WEIGHT_FIELD="w",
        DOMAIN_FIELD="rock",
        SECOND_FIELD="au",
        OUTPUT="memory:",
        REPORT="r.html",
    )
    found = {
        name: column(results["OUTPUT"], name)
        for name in ("domain", "count", "mean", "variance", "maximum", "correlation")
    }
    assert [found[name] for name in ("domain", "count", "maximum")] == [
        ["A", "B", "all"],
        [2, 2, 4],
        [3, 30, 30],
    ]
    assert (*found["mean"], *found["variance"][:2], found["correlation"][0]) == pytest.approx(
        (2.5, 20, 50 / 6, 0.75, 100, 1)
    )
    assert Path("r.html").read_text().count("<img") == 5


def test_a_top_cut_caps_each_domain_and_gives_the_metal_removed():
    common = {"INPUT": csv(ASSAYS), "FIELD": "cu", "DOMAIN_FIELD": "rock", "OUTPUT": "memory:"}
    results = run("topcut", **common, CAP="B: 19", SUMMARY="memory:", REPORT="r.html")
    assert (column(results["OUTPUT"], "cu_capped"), results["METAL_REMOVED"]) == (
        [1, 3, 10, 19, None],
        25,
    )
    assert column(results["SUMMARY"], "metal_removed") == pytest.approx([0, 27.5])
    assert column(run("topcut", **common, PERCENTILE=50)["OUTPUT"], "cu_capped") == [
        1,
        2,
        10,
        20,
        None,
    ]
    refused("cap for C, but the domains are: A, B", "topcut", **common, CAP="C: 1")


def test_contact_distances_run_from_the_nearer_contact_down_each_hole():
    rows = [
        f"A,{2 * i},{2 * i + 2},{rock},{grade}"
        for i, (rock, grade) in enumerate(zip("HHVVVVH", (1, 2, 10, 20, 30, 40, 4)))
    ]
    path = csv("|".join(["hole,from,to,rock,cu", *rows, "B,14,16,V,99"]))
    table = run(
        "contactanalysis",
        INPUT=path,
        FIELD="cu",
        DOMAIN_FIELD="rock",
        OUTPUT="memory:",
        REPORT="r.html",
    )["OUTPUT"]
    assert [column(table, name) for name in ("distance", "mean", "count")] == [
        [-3, -1, 1, 3],
        [1, 3, 25, 25],
        [1, 2, 2, 2],
    ]


def test_points_go_to_scores_and_back():
    run(
        "normalscores",
        INPUT=csv("x,y,cu,w|0,0,5,1|1,0,1,2|2,0,3,1"),
        FIELD="cu",
        WEIGHT_FIELD="w",
        OUTPUT="scores.gpkg",
        TABLE="way.csv",
    )
    assert column("scores.gpkg", "score") == pytest.approx(norm.ppf([0.875, 0.25, 0.625]))
    assert column(
        run("backtransform", INPUT="scores.gpkg", TABLE="way.csv", OUTPUT="memory:")["OUTPUT"],
        "value",
    ) == [5, 1, 3]


def test_grids_go_to_scores_and_back_with_tails():
    row = Grid((0, 0), (1, 1), (5, 1))
    run(
        "normalscores",
        GRID=grid("cu.tif", row, [4, np.nan, 2, 3, 6], name="cu_pct"),
        OUTPUT_GRID="scores.tif",
        TABLE="way.csv",
    )
    np.testing.assert_allclose(
        bands("scores.tif").ravel(), norm.ppf([0.625, np.nan, 0.125, 0.375, 0.875]), rtol=1e-6
    )
    scores = grid("drawn.tif", row, [*bands("scores.tif").ravel(), *[norm.ppf(15 / 16)] * 5])
    run("backtransform", GRID=scores, TABLE="way.csv", MAXIMUM=10, OUTPUT_GRID="back.tif")
    np.testing.assert_allclose(bands("back.tif")[:, 0], [[4, np.nan, 2, 3, 6], [8] * 5], atol=5e-3)
    assert read_grid("back.tif").variable.unit == "%"


def test_polygons_decluster_within_a_grid():
    results = run(
        "decluster",
        INPUT=csv("x,y,cu|1,5,0|3,5,10"),
        FIELD="cu",
        METHOD=1,
        GRID=grid("g.tif", Grid((0, 0), (10, 10), (1, 1))),
        OUTPUT="memory:",
    )
    assert results["MEAN"] == pytest.approx(8, abs=0.01)


def test_a_sample_with_no_domain_keeps_its_grade_and_negative_codes_are_pointed_out():
    results = run(
        "topcut",
        INPUT=csv("au,d,id|1,A,12E3|-9,A,1D1|90,,2"),
        FIELD="au",
        DOMAIN_FIELD="d",
        CAP="50",
        OUTPUT="memory:",
    )
    assert (column(results["OUTPUT"], "au_capped"), column(results["OUTPUT"], "id")[0]) == (
        [1, -9, 50],
        "12E3",
    )
    assert "Negative values, taken as they are: 1" in results.warnings
