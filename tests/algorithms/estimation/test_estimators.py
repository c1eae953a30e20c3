from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid, read_grid

ROW = Grid((0, 0), (10, 10), (2, 1))
SAMPLES = "hole,x,y,cu,rock,d|A,4,5,1,Ox,0|A,6,5,3,Ox,1|B,14,5,8,Fresh,3.5|C,19,5,12,Fresh,5.5"


def samples(**more):
    return {"INPUT": csv(SAMPLES), "FIELD": "cu", **more}


def test_domains_come_from_the_grid_with_a_model_each():
    domains = grid("d.tif", ROW, [1, 2], categories={1: "Fresh", 2: "Ox"})
    options = samples(
        GRID=domains, DOMAIN_FIELD="rock", MODEL="Ox: 2 nugget\nFresh: 4 nugget", OUTPUT="k.tif"
    )
    run("krige", **options, VARIANCE="v.tif", DIAGNOSTICS="n.tif", REPORT="r.html")
    assert (bands("k.tif").ravel().tolist(), bands("v.tif").ravel().tolist()) == ([10, 2], [2, 1])
    diagnostics = read_grid("n.tif")
    assert diagnostics.filled(diagnostics.variable.members.index("holes")).tolist() == [2, 1]
    grid("d.tif", ROW, [1, 3], categories={1: "Fresh", 3: "Dyke"})
    refused("no samples: Dyke", "krige", **options)


def test_an_impossible_set_up_is_named_before_the_work():
    common = samples(GRID=grid("g.tif", ROW), OUTPUT="k.tif")
    refused("no sill, which simple kriging needs", "krige", **common, MODEL="1 linear(1)", METHOD=1)
    refused(
        "minimum of 9 samples is above the maximum of 4",
        "krige",
        **common,
        MIN_SAMPLES=9,
        MAX_SAMPLES=4,
    )
    refused(r"\(DRIFT_GRID\) is needed", "krige", **common, METHOD=3)


def test_an_external_drift_that_explains_the_grades_is_followed_exactly():
    run(
        "krige",
        **samples(
            GRID=grid("g.tif", ROW),
            METHOD=3,
            DRIFT_FIELD="d",
            DRIFT_GRID=grid("d.tif", ROW, [2, 4]),
            MODEL="1 spherical(30)",
            OUTPUT="k.tif",
        ),
    )
    assert bands("k.tif").ravel() == pytest.approx([5, 9])


def test_indicator_kriging_gives_the_share_at_or_above_the_threshold():
    run(
        "krige", **samples(GRID=grid("g.tif", ROW), THRESHOLD=3, MODEL="0.2 nugget", OUTPUT="k.tif")
    )
    assert bands("k.tif").ravel().tolist() == [0.75, 0.75]
    refused("not grades", "gradetonnage", INPUT="k.tif", OUTPUT="t.csv")


def test_passes_and_limits_per_hole_reach_the_search():
    run(
        "krige",
        **samples(
            GRID=grid("g.tif", ROW),
            MODEL="1 nugget",
            SEARCH="sphere(5)",
            MIN_SAMPLES=2,
            MAX_PER_HOLE=1,
            PASSES="1, 2",
            OUTPUT="k.tif",
        ),
    )
    assert bands("k.tif").ravel().tolist() == [4.5, 10]


def test_nearest_neighbour_takes_one_sample():
    run(
        "nearestneighbour",
        **samples(
            GRID=grid("g.tif", Grid((1, 0), (10, 10), (2, 1))), OUTPUT="n.tif", DIAGNOSTICS="d.tif"
        ),
    )
    assert bands("n.tif").ravel().tolist() == [3, 8]


def test_targets_are_points_or_blocks_of_their_own_sizes():
    points = layer(
        "Point", "rock:string", [("Point(4 5)", "Ox"), ("Point(5 5)", "Fresh"), ("", "Ox")]
    )
    table = run(
        "krigepoints",
        **samples(TARGETS=points, DOMAIN_FIELD="rock", MODEL="1 nugget", OUTPUT="memory:"),
    )["OUTPUT"]
    assert (column(table, "estimate"), column(table, "variance")) == (
        pytest.approx([1, 10, None]),
        pytest.approx([0, 1.5, None]),
    )
    table = run(
        "krigepoints",
        **samples(
            TARGETS=csv("x,y,dx,dy|5,5,10,10|15,5,10,10", "t.csv"),
            MODEL="1 spherical(30)",
            OUTPUT="memory:",
        ),
    )["OUTPUT"]
    run(
        "krige",
        **samples(
            GRID=grid("g.tif", ROW), MODEL="1 spherical(30)", OUTPUT="k.tif", VARIANCE="v.tif"
        ),
    )
    np.testing.assert_allclose(
        [column(table, "estimate"), column(table, "variance")],
        [bands("k.tif").ravel(), bands("v.tif").ravel()],
        rtol=1e-6,
    )


def test_cross_validation_serves_each_estimator():
    results = run(
        "crossvalidate",
        **samples(
            MODEL="1 nugget", LEAVE_OUT=1, OUTPUT="memory:", SUMMARY="s.csv", REPORT="r.html"
        ),
    )
    assert column(results["OUTPUT"], "error") == pytest.approx([9, 7, -8 / 3, -8])
    assert column(results["OUTPUT"], "standardized_error")[0] == pytest.approx(9 / 1.5**0.5)
    assert run("crossvalidate", **samples(ESTIMATOR=2, OUTPUT="memory:", REPORT="n.html"))[
        "RMSE"
    ] == pytest.approx(10**0.5)
    assert column(
        run("crossvalidate", **samples(ESTIMATOR=1, POWER=0, OUTPUT="memory:"))["OUTPUT"],
        "estimate",
    )[0] == pytest.approx(23 / 3)


def test_estimation_variances_of_polygons_blocks_and_patterns():
    panel = layer("Polygon", "name:string", [("Polygon((0 0, 9 0, 9 10, 0 10, 0 0))", "West")])
    for support in ({"POLYGONS": panel}, {"CENTRE": "4.5, 5", "BLOCK_SIZE": "9, 10"}):
        table = run(
            "estimationvariance",
            **samples(MODEL="1 nugget", **support, OUTPUT="memory:", REPORT="r.html"),
        )["OUTPUT"]
        assert (column(table, "variance")[0], column(table, "estimate")[3]) == pytest.approx(
            (0.5, 2)
        )
    table = run(
        "estimationvariance",
        MODEL="1 nugget",
        BLOCK_SIZE="10, 10",
        SPACINGS="5, 50",
        OUTPUT="memory:",
        REPORT="p.html",
    )["OUTPUT"]
    assert column(table, "variance")[3::4] == pytest.approx([1 / 16, 1 / 4])


def test_neighbourhood_analysis_of_one_sample_has_the_closed_forms():
    one = {
        "INPUT": csv("x,y,cu|55,5,1|500,5,2"),
        "FIELD": "cu",
        "GRID": grid("g.tif", Grid((0, 0), (10, 10), (1, 1))),
        "DISCRETIZATION": "1",
    }
    plans = {"SAMPLE_COUNTS": "1", "SEARCH_FACTORS": "0.1", "BLOCK_FACTORS": "1"}
    table = run(
        "neighbourhoodanalysis",
        **one,
        **plans,
        MODEL="1 spherical(100)",
        OUTPUT="memory:",
        REPORT="r.html",
    )["OUTPUT"]
    assert (column(table, "slope")[0], column(table, "efficiency")[0]) == pytest.approx(
        (0.3125, 1 - 2 * 0.6875)
    )
    assert column(table, "estimated") == [1, 0, 1]


def test_doubtful_settings_are_refused_or_warned_of():
    common = samples(GRID=grid("g.tif", ROW), OUTPUT="k.tif")
    assert (
        "not used, as no sample has their domain: Oxx"
        in run("krige", **common, MODEL="Oxx: 2 nugget\n4 nugget", DIAGNOSTICS="n.tif").warnings
    )
    refused("need the grid of kriging variances", "classify", INPUT="n.tif", OUTPUT="c.tif")
    refused("from 0 to 1", "krige", **common, THRESHOLD=3, METHOD=1, MEAN=6)
    refused("above the 4 that there are", "krige", **common, MODEL="1 nugget", MIN_SAMPLES=5)
    refused(
        "nowhere near",
        "krigepoints",
        **samples(TARGETS=csv("x,y|5e5,7e6", "t.csv"), MODEL="1 nugget", OUTPUT="p.csv"),
    )
    far = {"METHOD": 3, "DRIFT_FIELD": "d", "DRIFT_GRID": grid("d.tif", ROW, [2, 40])}
    assert (
        "far outside the samples' range, from 1 to 12: 1."
        in run("krige", **common, **far, MODEL="1 nugget").warnings
    )
    strings = csv(
        "hole,x,y,cu|" + "|".join(f"{x},{x},{y / 10},1" for x in (5, 15, 50) for y in range(100)),
        "s.csv",
    )
    assert (
        "100% of the estimates use one hole"
        in run(
            "krige", **{**common, "INPUT": strings}, MODEL="1 nugget", SEARCH="sphere(99)"
        ).warnings
    )


def rocks():
    return {
        "GRID": grid("d.tif", ROW, [1, 2], categories={1: "Ox", 2: "Fresh"}),
        "DOMAIN_FIELD": "rock",
    }


def test_kriging_weights_come_with_the_samples_used_and_the_multiplier():
    given = samples(MODEL="1 linear(1)", MAX_SAMPLES=2, OUTPUT="w.gpkg", REPORT="r.html")
    point = run("krigingweights", **given, POINT="15, 5")
    assert column("w.gpkg", "hole") == ["B", "C"]
    assert column("w.gpkg", "weight") == pytest.approx([0.8, 0.2])
    assert [point[key] for key in ("ESTIMATE", "VARIANCE", "LAGRANGE")] == pytest.approx(
        [8.8, 1.6, 0]
    )
    given = samples(MODEL="3 nugget", OUTPUT="w.gpkg", POINT="11, 1")
    block = run("krigingweights", **given, **rocks())
    assert [block[key] for key in ("ESTIMATE", "VARIANCE", "LAGRANGE")] == pytest.approx(
        [10, 1.5, 1.5]
    )
    sized = run("krigingweights", **given, BLOCK_SIZE="10, 10", DOMAIN_FIELD="rock", DOMAIN="Ox")
    assert (sized["ESTIMATE"], sized["VARIANCE"]) == pytest.approx((2, 1.5))
    refused(r"\(DOMAIN\) is needed", "krigingweights", **given, DOMAIN_FIELD="rock")


def test_estimation_variances_take_given_weights_and_whole_domains():
    given = samples(MODEL="1 nugget", GIVEN_WEIGHT_FIELD="d", OUTPUT="e.gpkg", REPORT="r.html")
    run("estimationvariance", **given, CENTRE="5, 5", BLOCK_SIZE="10")
    assert column("e.gpkg", "variance")[3] == pytest.approx(0.1**2 + 0.35**2 + 0.55**2)
    run("estimationvariance", **given, **rocks())
    assert column("e.gpkg", "support") == ["Ox"] * 4 + ["Fresh"] * 4
    assert column("e.gpkg", "estimate")[2::4] == pytest.approx([3, (28 + 66) / 9])
    refused(
        "one of the three", "estimationvariance", **given, **rocks(), CENTRE="5,5", BLOCK_SIZE=9
    )


def test_neighbourhood_analysis_gives_each_domain_its_samples_and_model():
    table = run(
        "neighbourhoodanalysis",
        **samples(MODEL="Ox: 2 nugget\nFresh: 6 nugget", **rocks(), SAMPLE_COUNTS="1, 4"),
        BLOCK_FACTORS="1",
        OUTPUT="memory:",
        REPORT="r.html",
    )["OUTPUT"]
    assert column(table, "domain") == ["Ox"] * 3 + ["Fresh"] * 3
    assert column(table, "variance") == pytest.approx([2, 1, 1, 6, 3, 3])


@pytest.mark.parametrize("key", ["krige", "inversedistance", "nearestneighbour"])
def test_each_estimator_takes_searches_caps_and_soft_boundaries_by_domain(key):
    given = samples(**rocks(), MODEL="1 nugget", POWER=0, OUTPUT="k.tif")
    by_domain = {"SEARCH": "fresh: sphere(2)\nsphere(50)", "CAPS": "Fresh: 7"}
    results = run(key, **given, **by_domain, SOFT_BOUNDARIES="Ox: Fresh(4)", LIMITS="Ox: max=9")
    assert bands("k.tif").ravel() == pytest.approx([1 if key[0] == "n" else 11 / 3, 7])
    assert "Fresh: The cap of 7 lowers 2 of 2 samples. It removes 30% of" in results.log
    assert "Fresh: Search: sphere(2)" in results.log and "Ox: Search: sphere(50)" in results.log
    for name, text in {
        "SEARCH": "Oxx: all",
        "LIMITS": "Oxx: min=2",
        "CAPS": "Oxx: 2",
        "SOFT_BOUNDARIES": "Ox: Oxx(2)",
    }.items():
        refused("no sample has the domain 'Oxx'.*Fresh, Ox", key, **given, **{name: text})


def test_points_weights_and_cross_validation_take_the_same_settings():
    given = samples(DOMAIN_FIELD="rock", MODEL="1 nugget", OUTPUT="o.gpkg")
    given.update(CAPS="Fresh: 7", SOFT_BOUNDARIES="Ox: Fresh(8)", LIMITS="Fresh: max=1")
    run("krigepoints", **given, TARGETS=csv("x,y,rock|1,1,Ox|20,1,Fresh", "t.csv"))
    assert column("o.gpkg", "estimate") == pytest.approx([11 / 3, 7])
    assert run("krigingweights", **given, POINT="1, 1", DOMAIN="Ox")["ESTIMATE"] == pytest.approx(
        11 / 3
    )
    assert sorted(column("o.gpkg", "capped")) == [1, 3, 7]
    run("crossvalidate", **given)
    assert column("o.gpkg", "error") == pytest.approx([4, 1, -1, -5])
    refused("take no cap", "crossvalidate", **given, THRESHOLD=3)
    refused(r"\(LIMITS\): Expected one of: min", "crossvalidate", **{**given, "LIMITS": "most=3"})


def test_an_orientation_from_a_mesh_file_turns_every_estimator():
    """The plane dips 45 degrees east. Sample A lies on it, and B is nearer but across it."""
    Path("plane.obj").write_text("v -30 -30 30\nv 30 -30 -30\nv 0 60 0\nf 1 2 3\n")
    blocks = grid("g.tif", Grid((-10, -10, -10), (20, 20, 20), (1, 1, 1)))
    run("orientation", GRID=blocks, SURFACES="plane.obj", OUTPUT="o.tif")
    assert bands("o.tif").ravel() == pytest.approx([90, -45, 0], abs=1e-4)
    given = {
        "INPUT": csv("x,y,z,cu|8,0,-8,1|3,0,3,5|-2,0,2,2"),
        "FIELD": "cu",
        "MODEL": "1 nugget",
        "POWER": 0,
        "SEARCH": "ellipsoid(30, 30, 1)",
        "ORIENTATION": "o.tif",
    }
    for key, expected in {"krige": 1.5, "inversedistance": 1.5, "nearestneighbour": 2}.items():
        run(key, **given, GRID=blocks, OUTPUT="k.tif")
        assert bands("k.tif").item() == pytest.approx(expected)
    run("krigepoints", **given, TARGETS=csv("x,y,z|0,0,0", "t.csv"), OUTPUT="p.gpkg")
    assert column("p.gpkg", "estimate") == pytest.approx([1.5])
    assert run("krigingweights", **given, POINT="0, 0, 0", OUTPUT="p.gpkg")[
        "ESTIMATE"
    ] == pytest.approx(1.5)
    run("crossvalidate", **given, OUTPUT="p.gpkg")
    assert column("p.gpkg", "estimate") == pytest.approx([2, None, 1])
    refused("holds angles, not grades", "gradetonnage", INPUT="o.tif", OUTPUT="g.csv")
    wrong = {**given, "ORIENTATION": blocks}
    refused("no grid of orientations", "krige", **wrong, GRID=blocks, OUTPUT="k.tif")
