"""From cross variograms to cokriged blocks, through the algorithms."""

from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid
from support import WALKER_GRID, columns_of, manual_code, shared

ROW = Grid((0, 0), (10, 10), (2, 1))
# Under a nugget, a point's grade is its mean, plus half of how far its own fe is from fe's mean.
NUGGET = "[4 | 1 2] nugget"
SAMPLES = "x,y,cu,fe,k,rock|1,1,1,2,7,A|3,1,3,6,7,A|5,5,,10,7,A|12,1,10,,7,B|14,1,20,3,7,B"


def samples(**more):
    given = {"INPUT": csv(SAMPLES), "FIELD": "cu", "COVARIABLES": ["fe"], "MODEL": NUGGET}
    return {**given, **more}


def test_walker_lake_goes_from_cross_variograms_to_blocks_and_matches_gstat():
    given = {"INPUT": shared("data/walker_lake/samples.csv"), "FIELD": "U", "COVARIABLES": "V"}
    run("variogram", **given, DIRECTIONS="166; 76", LAG=10, OUTPUT="v.csv", REPORT="v.html")
    fit = run("fitvariogram", INPUT="v.csv", OUTPUT="m.txt", REPORT="f.html")
    assert "Model of U, V: [" in fit.log and "U \u00d7 V" in Path("f.html").read_text("utf-8")
    assert run("fitvariogram", INPUT="v.csv", MODEL="m.txt")["MISFIT"] == fit["MISFIT"]
    ranges = run("fitvariogram", INPUT="v.csv", MODEL="1 spherical(33)")["MODEL"]
    assert ranges.endswith("] spherical(33)")
    refused("one number can't fix", "fitvariogram", INPUT="v.csv", NUGGET=1)
    given.update(GRID=grid("g.tif", WALKER_GRID), OUTPUT="k.tif")
    assert run("krige", **given, MODEL="m.txt")["MODEL"] == fit["MODEL"]
    model = (
        "[440000 | 47000 22000] nugget + [70000 | 50000 40000] spherical(30, 25, azimuth=166)"
        " + [95000 | 40000 45000] spherical(150, 50, azimuth=166)"
    )
    run("krige", **given, MODEL=model, SEARCH="all", DISCRETIZATION="4, 4")
    reference = columns_of(shared("reference/walker_cokriging.csv"))["block"]
    np.testing.assert_allclose(bands("k.tif").ravel(), reference, rtol=1e-5)


def test_each_domain_is_cokriged_with_its_own_model_and_the_rows_that_lack_the_grade():
    domains = grid("d.tif", ROW, [1, 2], categories={1: "A", 2: "B"})
    given = samples(GRID=domains, DOMAIN_FIELD="rock", MODEL=f"A: {NUGGET}\n[1 | 0 1] nugget")
    run("krige", **given, DISCRETIZATION="1", OUTPUT="k.tif")
    assert bands("k.tif").ravel() == pytest.approx([2 + (10 - 4) / 2, 15])


def test_simple_cokriging_of_points_takes_its_means_and_moves_the_covariables_too():
    targets = layer("Point", "id:integer", [("POINT(5 5)", 1)], "EPSG:32719")
    rows = [
        (f"POINT({x} {5 - 10**7})", cu, fe) for x, cu, fe in ((1, 1, 2), (5, None, 10), (9, 3, 6))
    ]
    given = samples(INPUT=layer("Point", "cu:double fe:double", rows, "EPSG:32619"), METHOD=1)
    run("krigepoints", **given, TARGETS=targets, MEAN=3, COVARIABLE_MEANS="6", OUTPUT="p.gpkg")
    assert column("p.gpkg", "estimate") == pytest.approx([3 + (10 - 6) / 2])
    assert column("p.gpkg", "variance") == pytest.approx([4 - 1 / 2])


@pytest.mark.parametrize(("keeps", "first"), [(False, 3), (True, 3 + (2 - 6) / 2)])
def test_cross_validation_says_what_it_hides_of_the_covariables(keeps, first):
    given = samples(METHOD=1, MEAN=3, COVARIABLE_MEANS="6", KEEP_COVARIABLES=keeps)
    found = run("crossvalidate", **given, OUTPUT="c.gpkg")
    assert column("c.gpkg", "estimate")[0] == pytest.approx(first)
    assert ("flatters a block model" if keeps else "covariables are left out too") in found.log


def test_with_no_model_one_is_fitted_and_reported_that_gives_the_same_blocks_when_typed():
    random = np.random.default_rng(2)
    rows = [
        f"{x:.1f},{y:.1f},{f'{fe + random.normal(0, 0.3):.2f}' if row % 2 else ''},{fe:.2f}"
        for row, (x, y) in enumerate(random.uniform(0, 40, (70, 2)))
        for fe in [3 + np.sin(x / 6) + random.normal(0, 0.2)]
    ]
    given = samples(INPUT=csv("|".join(["x,y,cu,fe", *rows]), "s.csv"), GRID=grid("g.tif", ROW))
    model = run("krige", **{**given, "MODEL": None}, OUTPUT="a.tif", REPORT="r.html")["MODEL"]
    assert "cu \u00d7 fe" in Path("r.html").read_text("utf-8")
    run("krige", **{**given, "MODEL": model}, OUTPUT="b.tif")
    assert bands("a.tif").tolist() == bands("b.tif").tolist()


def test_the_manuals_python_estimates_blocks():
    Path("samples.csv").write_bytes(shared("data/walker_lake/samples.csv").read_bytes())
    names = {}
    exec(manual_code("cokriging.md"), names)
    assert np.isfinite(names["estimate"].estimate).mean() > 0.9


@pytest.mark.parametrize(
    ("message", "key", "more"),
    [
        ("takes no trend or drift", "krige", {"METHOD": 3}),
        ("Indicator kriging takes no covariables", "krige", {"THRESHOLD": 2}),
        ("k is 7 at every sample", "krige", {"COVARIABLES": "k"}),
        ("there twice", "krige", {"COVARIABLES": "CU"}),
        ("Expected a matrix of sills", "krige", {"MODEL": "1 nugget"}),
        ("matrix of sills is for several grades", "krige", {"COVARIABLES": None}),
        ("a mean for each covariable", "krige", {"COVARIABLE_MEANS": "1; 2"}),
        ("Only kriging uses covariables", "crossvalidate", {"ESTIMATOR": 1}),
        ("must be the variogram or the cross", "variogram", {"MEASURE": 1}),
        ("no second field", "variogram", {"SECOND_FIELD": "fe"}),
        ("assayed together at 3 samples", "variogram", {}),
    ],
)
def test_what_does_not_go_with_covariables_is_refused(message, key, more):
    where = (
        {"GRID": grid("g.tif", ROW), "OUTPUT": "k.tif"} if key == "krige" else {"OUTPUT": "o.csv"}
    )
    refused(message, key, **samples(**more), **where)
