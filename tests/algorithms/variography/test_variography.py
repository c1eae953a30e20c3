from pathlib import Path

import numpy as np
import pytest
from qgis_support import column, csv, grid, refused, run

from orestat.engine import Grid, parse_model, parse_models
from support import gaussian_values, spherical


def simulated(points, gamma):
    values = gaussian_values(gamma, points, 0, nugget=0.1)
    rows = (
        ",".join(map(str, (*point, value, "AB"[int(point[0] > 500)])))
        for point, value in zip(points, values)
    )
    return {
        "INPUT": csv("|".join([",".join([*"xyz"[: points.shape[1]], "v", "rock"]), *rows])),
        "FIELD": "v",
    }


def test_a_fit_goes_from_the_table_to_a_file_that_kriging_takes():
    samples = simulated(
        np.random.default_rng(0).uniform(0, 1000, (2500, 2)), spherical((120, 50, 50), 35)
    )
    run(
        "variogram",
        **samples,
        DIRECTIONS="fan",
        OUTPUT="v.gpkg",
        CLOUD="cloud.csv",
        REPORT="v.html",
    )
    results = run(
        "fitvariogram", INPUT="v.gpkg", SHAPES="spherical", OUTPUT="model.txt", REPORT="f.html"
    )
    axes = parse_model(results["MODEL"]).terms[-1].axes
    assert (axes.azimuth, axes.lengths) == (
        pytest.approx(35, abs=15),
        pytest.approx((120, 50), rel=0.3),
    )
    assert (
        run(
            "krige",
            **samples,
            GRID=grid("g.tif", Grid((0, 0), (500, 500), (2, 2))),
            MODEL="model.txt",
            OUTPUT="k.tif",
        )["MODEL"]
        == results["MODEL"]
    )
    given = run("fitvariogram", INPUT="v.gpkg", MODEL="1 spherical(300)", REPORT="g.html")
    assert (given["MODEL"], given["MISFIT"] > 3 * results["MISFIT"]) == ("1 spherical(300)", True)
    run("variogram", **samples, DOMAIN_FIELD="rock", OUTPUT="d.csv")
    assert {
        name: model.sill
        for name, model in parse_models(run("fitvariogram", INPUT="d.csv", SILL=1)["MODEL"]).items()
    } == pytest.approx({"A": 1, "B": 1})


def test_a_grids_variogram_runs_along_its_rows():
    ramp = grid("g.tif", Grid((0, 0), (10, 10), (4, 3)), np.tile(np.arange(4), 3))
    table = run("variogram", GRID=ramp, DIRECTIONS="90", OUTPUT="memory:")["OUTPUT"]
    assert (column(table, "gamma"), column(table, "pairs")) == ([0.5, 2, 4.5], [9, 6, 3])
    refused("one of the two", "variogram", OUTPUT="v.csv")


def test_the_maps_point_along_a_dipping_anisotropy():
    samples = simulated(
        np.random.default_rng(1).uniform(0, 300, (3500, 3)), spherical((160, 50, 50), 60, -30)
    )
    results = run("variogrammap", **samples, LAG=12, LAGS=8, OUTPUT="memory:", REPORT="map.html")
    assert (results["AZIMUTH"], results["DIP"]) == pytest.approx((60, -30), abs=15)
    assert set(column(results["OUTPUT"], "plane")) == {"plan", "along", "across"}
    assert "<img" in Path("map.html").read_text()


def test_a_fit_from_samples_is_the_model_that_kriging_would_choose_and_is_drawn():
    random = np.random.default_rng(0)
    points = random.uniform(0, 100, (120, 2))
    grades = np.exp(np.sin(points[:, 0] / 15) + 0.3 * random.normal(size=120))
    rows = "|".join(f"{x},{y},{cu},{'AB'[int(y > 50)]}" for (x, y), cu in zip(points, grades))
    samples = {"FIELD": "cu", "DOMAIN_FIELD": "rock"}
    path = csv(f"x,y,cu,rock|{rows}")
    fitted = run("fitvariogram", SAMPLES=path, **samples, REPORT="r.html")
    kriged = run("krigepoints", INPUT=path, TARGETS=path, **samples, OUTPUT="k.csv")
    assert fitted["MODEL"] == kriged["MODEL"] and fitted.log.count("The model comes from") == 2
    assert Path("r.html").read_text("utf-8").count("data:image/png") == 2
    fixed = run("fitvariogram", SAMPLES=path, FIELD="cu", SHAPES="cubic", NUGGET=0.25, SILL=1)
    assert fixed["MODEL"].startswith("0.25 nugget + 0.75 cubic(")
    refused("or samples", "fitvariogram")


def test_the_lag_tolerance_of_alfaros_figure_makes_lags_share_their_pairs():
    """Figure III.59 has a lag of 10 and a tolerance of 10. On a ramp, gamma is h squared over 2."""
    ramp = csv("x,y,v|" + "|".join(f"{10 * step},0,{step}" for step in range(5)))
    options = {"LAG": 10, "LAGS": 2, "LAG_TOLERANCE": 10, "OUTPUT": "memory:"}
    table = run("variogram", INPUT=ramp, FIELD="v", **options)["OUTPUT"]
    assert column(table, "pairs") == [4, 4 + 3, 3 + 2]
    assert column(table, "gamma") == pytest.approx([0.5, (2 + 3 * 2) / 7, (3 * 2 + 2 * 4.5) / 5])


def test_a_horizontal_and_a_vertical_variogram_give_both_ranges():
    points = np.random.default_rng(2).uniform(0, 1, (2500, 3)) * (400, 400, 80)
    samples = simulated(points, spherical((80, 80, 20)))
    options = {"DIRECTIONS": "horizontal; 0/-90", "LAG": 6, "LAGS": 18}
    run("variogram", **samples, **options, OUTPUT="v.csv", REPORT="v.html")
    fitted = run("fitvariogram", INPUT="v.csv", SHAPES="spherical", REPORT="f.html")
    lengths = parse_model(fitted["MODEL"]).terms[-1].axes.lengths
    assert lengths[0] == lengths[1] and lengths == pytest.approx((80, 80, 20), rel=0.25)


def test_each_domain_has_its_own_maps_and_a_tiny_one_is_named():
    """A's grades change only eastward, and B's only northward."""
    cells = [(x, y) for x in range(12) for y in range(12)]
    rows = [f"{x},{y},{x},A" for x, y in cells] + [f"{x},{y + 0.5},{y},B" for x, y in cells[:-12]]
    path = csv("|".join(["x,y,v,rock", *rows, "50,50,1,C"]))
    options = {"LAG": 1, "LAGS": 3, "OUTPUT": "memory:", "REPORT": "m.html"}
    results = run("variogrammap", INPUT=path, FIELD="v", DOMAIN_FIELD="rock", **options)
    names = ("domain", "azimuth", "distance", "gamma")
    found = {row[:3]: row[3] for row in zip(*(column(results["OUTPUT"], n) for n in names))}
    assert [found[name, way, 3] for name in "AB" for way in (0, 90)] == [0, 4.5, 4.5, 0]
    assert results["AZIMUTH"] == 0 and "C: There is no map" in results.log
    assert "B: In plan, continuity is greatest at azimuth 90" in results.log
    assert Path("m.html").read_text("utf-8").count("data:image/png") == 2


def test_a_domains_typed_model_is_kept_and_the_rest_are_fitted():
    samples = simulated(np.random.default_rng(3).uniform(0, 1000, (150, 2)), spherical((200,) * 3))
    run("variogram", **samples, DOMAIN_FIELD="rock", OUTPUT="d.csv")
    by_samples = {"SAMPLES": samples["INPUT"], "FIELD": "v", "DOMAIN_FIELD": "rock"}
    for data in ({"INPUT": "d.csv"}, by_samples):
        fixed = {**data, "SHAPES": "cubic", "NUGGET": 0.25, "SILL": 1}
        results = run("fitvariogram", **fixed, MODEL="a: 2 spherical(77)\nZ: 1 nugget")
        kept, fitted = results["MODEL"].splitlines()
        assert kept == "A: 2 spherical(77)" and fitted.startswith("B: 0.25 nugget + 0.75 cubic(")
        assert "no sample has their domain: Z" in results.log
    refused(
        "Choose the domain field",
        "fitvariogram",
        SAMPLES=samples["INPUT"],
        FIELD="v",
        MODEL="A: 1 nugget",
    )
