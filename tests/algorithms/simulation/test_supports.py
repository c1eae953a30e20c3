"""The other methods and supports, and what reads their realizations, through Processing."""

from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, csv, grid, refused, run

from orestat.engine import Grid, parse_models, read_grid
from support import WALKER_GRID, shared, walker_truth

BLOCKS = Grid((0, 0), (10, 10), (4, 2))


@pytest.mark.parametrize("method", [0, 1, 2])
@pytest.mark.parametrize("support", [0, 1, 2])
def test_every_method_and_support_keeps_domains_apart(method, support):
    results = run(
        "simulategrades",
        INPUT=csv("x,y,cu_pct,rock|3,4,1,Dacite|12,17,2,Dacite|28,3,8,Vein|36,12,9,Vein"),
        FIELD="cu_pct",
        DOMAIN_FIELD="rock",
        GRID=grid("rock.tif", BLOCKS, [[1, 1, 2, 2]] * 2, categories={1: "Dacite", 2: "Vein"}),
        MODEL="Dacite: 1 spherical(30)\nVein: 0.5 nugget + 0.5 exponential(20)",
        METHOD=method,
        SUPPORT=support,
        REALIZATIONS=3,
        OUTPUT="out.tif",
        REPORT="report.html" if method == support == 0 else None,
    )
    values = bands("out.tif")
    assert (abs(values[..., :2] - 1.5) <= 0.5).all() and (abs(values[..., 2:] - 8.5) <= 0.5).all()
    assert parse_models(results["MODEL"])["Vein"].nugget == 0.5
    assert read_grid("out.tif").variable.support == ("point" if support == 1 else "block")
    assert ("Sequential" in results.log, "no search" in results.log) == (method == 1, method == 2)
    assert ("coefficient" in results.log) == (support == 2)


def test_lu_past_its_size_is_refused():
    refused(
        "at most 5,000 points",
        "simulategrades",
        GRID=grid("grid.tif", WALKER_GRID),
        MODEL="1 spherical(30)",
        METHOD=2,
        OUTPUT="out.tif",
    )


def test_the_published_coefficient_needs_only_the_model():
    model = (
        "0.15 nugget + 0.75 exponential(70, 70, 140, azimuth=170) + 0.1 exponential(inf, 70, 140, "
        "azimuth=170)"
    )
    results = run(
        "changeofsupport", MODEL=model, BLOCK_SIZE="15,15,15", DISCRETIZATION="5,5,1", METHOD=1
    )
    assert results["COEFFICIENT"] == pytest.approx(0.793, abs=5e-4)


def test_both_algorithms_number_the_ways_to_the_coefficient_alike():
    rows = "|".join(f"{4 * i},{7 * i % 20},{1.6**i:.3f}" for i in range(10))
    given = {"INPUT": csv(f"x,y,cu|{rows}"), "FIELD": "cu", "MODEL": "1 spherical(15)"}
    found = [
        f"{run('changeofsupport', **given, BLOCK_SIZE=10, METHOD=way)['COEFFICIENT']:.4f}"
        for way in (0, 1)
    ]
    assert found[0] != found[1]
    given |= {"GRID": grid("grid.tif", BLOCKS), "SUPPORT": 2, "REALIZATIONS": 1, "OUTPUT": "o.tif"}
    for way, wanted in ((0, found[0]), (1, found[1]), (None, found[1])):
        log = run("simulategrades", **given, COEFFICIENT_METHOD=way).log
        assert f"coefficient is {wanted}" in log


def test_summarise_gives_tonnes_and_metal_and_refuses_an_estimate():
    realizations = grid("cu.tif", BLOCKS, np.repeat([1, 3], 8))
    run(
        "summarise",
        INPUT=realizations,
        CUTOFFS="2",
        DENSITY=2,
        THICKNESS=5,
        GRADE_UNIT=1,
        OUTPUT="out.tif",
    )
    found = dict(zip(read_grid("out.tif").variable.members, bands("out.tif")[:, 0, 0].tolist()))
    assert (found["mean"], found["tonnes above 2"], found["metal above 2"]) == (2, 500, 15)
    run("summarise", INPUT=realizations, CATEGORICAL=True, OUTPUT="rock.tif", REPORT="rock.html")
    assert bands("rock.tif")[:, 0, 0].tolist() == pytest.approx([1, np.log(2), 0.5, 0.5])
    refused("two realizations or more", "summarise", INPUT=grid("one.tif", BLOCKS), OUTPUT="no.tif")


def test_on_walker_lake_the_global_curve_and_the_checks_agree_with_the_truth():
    given = {"INPUT": shared("data/walker_lake/samples.csv"), "FIELD": "V"}
    truth = walker_truth().reshape(30, 10, 26, 10).mean(axis=(1, 3))
    model = run(
        "changeofsupport",
        **given,
        BLOCK_SIZE="10",
        CUTOFFS="100, 300, 500",
        OUTPUT="global.csv",
        REPORT="support.html",
    )["MODEL"]
    of_points, of_blocks = (
        np.array(column("global.csv", f"{support}_tonnage"), float)
        for support in ("point", "block")
    )
    true_points, true_blocks = (
        (own[..., None] >= [100, 300, 500]).mean(axis=(0, 1)) for own in (walker_truth(), truth)
    )
    np.testing.assert_allclose(of_blocks, true_blocks, atol=0.1)
    # The points' curve is as near as that, so blocks must also gain and lose where the truth does.
    assert ((of_blocks - of_points)[::2] / (true_blocks - true_points)[::2] > 0.5).all()
    blocks = grid("truth.tif", WALKER_GRID, truth)
    for support in (0, 2):
        run(
            "simulategrades",
            **given,
            GRID=blocks,
            MODEL=model,
            SUPPORT=support,
            REALIZATIONS=19,
            OUTPUT=f"{support}.tif",
        )
    results = run(
        "checkrealizations",
        **given,
        GRID="0.tif",
        SECOND="2.tif",
        TRUTH=blocks,
        OUTPUT="checks.csv",
        REPORT="checks.html",
    )
    low, high = bands("0.tif").min(axis=0), bands("0.tif").max(axis=0)  # 1/20 and 19/20
    assert f"hold {((low <= truth) & (truth <= high)).mean():.1%} of 780" in results.log
    assert f"checked against the model {model}" in results.log
    assert set(column("checks.csv", "check")) == {
        "histogram",
        "variogram",
        "swath",
        "honouring",
        "comparison",
        "accuracy",
    }
    pairs = run("checkbigaussian", **given, REPORT="pairs.html")
    assert "sampled closer" in pairs.warnings
    assert pairs["VERDICT"][:30] in Path("pairs.html").read_text(encoding="utf-8")
    refused(
        "on another grid",
        "checkrealizations",
        GRID="0.tif",
        TRUTH=grid("small.tif", BLOCKS),
        REPORT="no.html",
    )


def test_the_variogram_of_blocks_can_be_fitted():
    model = "0.3 nugget + 0.7 spherical(100)"
    run("changeofsupport", BLOCK_SIZE="5, 5", MODEL=model, OUTPUT_VARIOGRAM="blocks.csv")
    (fitted,) = parse_models(run("fitvariogram", INPUT="blocks.csv")["MODEL"]).values()
    assert fitted.nugget < 0.02 and fitted.sill == pytest.approx(1, abs=0.05)
