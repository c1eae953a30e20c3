from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, csv, grid, refused, run

from orestat.engine import Grid

ROW = Grid((0, 0, 0), (10, 10, 10), (4, 1, 1))


def test_classes_feed_the_statement_as_zones():
    run(
        "classify",
        INPUT=grid("v.tif", ROW, [0.1, 0.1, 0.3, 0.9]),
        LIMITS="0.2, 0.5",
        OUTPUT="classes.tif",
    )
    grades, gold = (
        grid("cu.tif", ROW, [1, 2, 3, 4], name="cu_pct"),
        grid("au.tif", ROW, [1, 3, 5, 7], name="au"),
    )
    more = {
        "DENSITY_GRID": grid("d.tif", ROW, [2, 2, 3, 3]),
        "PROPORTION": grid("p.tif", ROW, [1, 1, 1, 0.5]),
        "BYPRODUCTS": [gold],
    }
    table = run(
        "gradetonnage",
        INPUT=grades,
        CUTOFFS="0",
        ZONES="classes.tif",
        **more,
        OUTPUT="memory:",
        REPORT="r.html",
    )["OUTPUT"]
    assert column(table, "zone") == ["measured", "indicated", "inferred", "all"]
    assert (column(table, "tonnes"), column(table, "metal"), column(table, "au")[0]) == (
        [4000, 3000, 1500, 8500],
        [60, 90, 60, 210],
        2,
    )
    assert ">463.0<" in Path("r.html").read_text(), "210 t is 463.0 thousand pounds"


def test_the_other_rules_of_classes_reach_the_engine():
    run(
        "classify",
        INPUT=grid("g.tif", ROW),
        METHOD=1,
        SAMPLES=csv("hole,x,y,z|A,5,5,5|B,15,5,5"),
        LIMITS="10, 20",
        HOLES="2, 2",
        OUTPUT="c.tif",
    )
    assert bands("c.tif").ravel().tolist() == [1, 1, 2, 3]
    drawn = grid("r.tif", ROW, [1, 1, 1, 0, 1, 1, 3, 0])
    run(
        "classify",
        INPUT=drawn,
        METHOD=2,
        MEASURED_VOLUME="10",
        INDICATED_VOLUME="10",
        OUTPUT="c.tif",
    )
    assert bands("c.tif").ravel()[:3].tolist() == [1, 1, 3]
    run("classify", INPUT=drawn, METHOD=3, CUTOFF=2, OUTPUT="c.tif")
    assert bands("c.tif").ravel().tolist() == [3, 3, 2, 3]
    refused("two realizations or more", "classify", INPUT="g.tif", METHOD=2, OUTPUT="x.tif")


def test_swaths_average_samples_and_models_over_the_same_blocks():
    models = {
        "GRID": grid("kriged.tif", ROW, [1, 2, 3, 9]),
        "GRIDS": [grid("drawn.tif", ROW, [0, 2, 4, np.nan, 2, 4, 8, np.nan])],
    }
    samples = {
        "INPUT": csv("x,y,z,cu,w|1,5,5,1,3|19,5,5,5,1|25,5,5,7,1|35,5,5,99,1"),
        "FIELD": "cu",
        "WEIGHT_FIELD": "w",
    }
    results = run("swath", **samples, **models, WIDTH=20, OUTPUT="memory:", REPORT="r.html")
    rows = zip(
        *(column(results["OUTPUT"], name) for name in ("axis", "source", "position", "mean"))
    )
    assert [row[1:] for row in rows if row[0] == "x"] == [
        ("samples", 10, 2),
        ("samples", 30, 7),
        ("kriged", 10, 1.5),
        ("kriged", 30, 3),
        ("drawn", 10, 2),
        ("drawn", 30, 6),
    ]
    assert "left out: 1" in results.warnings


def test_the_break_even_cutoff_is_alfaros():
    results = run(
        "cutoffgrade", MINING_COST=5, PROCESSING_COST=6, PRICE=2.5, SELLING_COST=0.7, RECOVERY=0.87
    )
    assert (results["CUTOFF"], results["MARGINAL_CUTOFF"]) == pytest.approx(
        (0.3187, 0.3187 * 6 / 11), rel=4e-4
    )  # he rounds to 2,204 lb
    assert run(
        "cutoffgrade", MINING_COST=0, PROCESSING_COST=20, PRICE=2000, RECOVERY=1, GRADE_UNIT=1
    )["CUTOFF"] == pytest.approx(0.311035, rel=1e-5)
    refused(
        "above the selling cost",
        "cutoffgrade",
        MINING_COST=5,
        PROCESSING_COST=6,
        PRICE=1,
        SELLING_COST=2,
        RECOVERY=1,
    )


@pytest.mark.parametrize("truth", ["same grid", "finer grid", "blast holes"])
def test_reconciliation_counts_ore_sent_to_waste_and_waste_sent_to_the_plant(truth):
    halves = [3, 5, 0, 1, 2, 2, 0, 0]
    given = {
        "same grid": {"TRUTH": grid("a.tif", ROW, [4, 0.5, 2, 0])},
        "finer grid": {"TRUTH": grid("b.tif", Grid((0, 0, 0), (5, 10, 10), (8, 1, 1)), halves)},
        "blast holes": {
            "SAMPLES": csv(
                "x,y,z,cu|" + "|".join(f"{5 * i + 2},5,5,{grade}" for i, grade in enumerate(halves))
            ),
            "FIELD": "cu",
        },
    }[truth]
    model = grid("m.tif", ROW, [3, 2, 0.5, 0.2], name="cu_pct")
    table = run(
        "reconcile", INPUT=model, **given, CUTOFFS="1", DENSITY=2, OUTPUT="memory:", REPORT="r.html"
    )["OUTPUT"]
    expected = {
        "model_metal": 100,
        "true_metal": 120,
        "metal_ratio": 1.2,
        "delivered_grade": 2.25,
        "ore_to_waste_metal": 40,
        "waste_to_plant_tonnes": 2000,
    }
    assert {name: column(table, name)[0] for name in expected} == pytest.approx(expected)
