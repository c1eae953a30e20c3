"""Swaths and the checks on realizations, a domain at a time."""

from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, csv, grid, refused, run

from orestat.engine import Grid

BLOCKS = Grid((0, 0), (10, 10), (4, 2))
SAMPLES = "x,y,cu,rock,w|3,4,1,dacite,3|7,17,2,dacite,1|28,3,8,Vein,1|26,12,10,Vein,1|5,5,9,Vein,1"


def rocks(codes=((1, 1, 2, 2),) * 2):
    return grid("rock.tif", BLOCKS, codes, categories={1: "Dacite", 2: "Vein", 3: "Dyke"})


def given():
    return {"INPUT": csv(SAMPLES), "FIELD": "cu", "WEIGHT_FIELD": "w"}


def rows(path, *names):
    return list(zip(*(column(path, name) for name in names)))


def swath_means(**more):
    model = grid("cu.tif", BLOCKS, [[1, 2, 7, 8], [3, 4, 9, 12]])
    log = run("swath", **given(), GRID=model, WIDTH=40, OUTPUT="out.csv", **more)
    found = rows("out.csv", "domain", "axis", "source", "mean")
    return {(own[0], own[2]): float(own[3]) for own in found if own[1] == "x"}, log


def test_each_domains_swaths_hold_its_own_blocks_and_samples():
    means, log = swath_means(DOMAIN_FIELD="rock", DOMAIN_GRID=rocks(), REPORT="r.html")
    expected = {"all": (32 / 7, 5.75), "Dacite": (1.25, 2.5), "Vein": (9, 9)}
    assert means == pytest.approx(
        {
            (name, source): value
            for name, own in expected.items()
            for source, value in zip(("samples", "cu"), own)
        }
    )
    assert "Vein: Samples outside those blocks or of no weight, left out: 1." in log.warnings
    assert "Domain: Vein" in Path("r.html").read_text(encoding="utf-8")


def test_samples_with_no_domain_take_their_blocks_and_one_domain_can_be_chosen():
    means, _ = swath_means(DOMAIN_GRID=rocks(), DOMAIN="dacite")
    assert means == pytest.approx({("Dacite", "samples"): 14 / 5, ("Dacite", "cu"): 2.5})


def test_blocks_and_samples_that_no_domain_takes_are_counted():
    means, log = swath_means(DOMAIN_FIELD="rock", DOMAIN_GRID=rocks([[1, 1, 3, np.nan]] * 2))
    assert means["Dyke", "cu"] == 8 and ("Dyke", "samples") not in means
    for text in ("no domain: 2.", "no samples: Dyke", "of no weight: 3."):
        assert text in log.warnings


@pytest.mark.parametrize("algorithm", ["swath", "checkrealizations"])
def test_domains_that_cannot_be_paired_are_refused(algorithm):
    names = ("realization 1", "realization 2")
    model = grid("cu.tif", BLOCKS, np.arange(16.0), members=names, kind="realizations")
    common = {**given(), "GRID": model, "OUTPUT": "out.csv"}
    refused("give the grid of domains", algorithm, **common, DOMAIN_FIELD="rock")
    refused("Dacite, Vein", algorithm, **common, DOMAIN_GRID=rocks(), DOMAIN="Skarn")
    refused("names agree", algorithm, **common, DOMAIN_GRID=rocks(), DOMAIN_FIELD="w")
    small = grid("small.tif", Grid((0, 0), (10, 10), (2, 2)))
    refused("on another grid", algorithm, **common, DOMAIN_GRID=small)


def simulate(**more):
    models = "Dacite: 1 spherical(30)\nVein: 0.5 nugget + 0.5 exponential(20)"
    options = {"MODEL": models, "SUPPORT": 1, "METHOD": 2, "REALIZATIONS": 3, **more}
    run("simulategrades", **given(), DOMAIN_FIELD="rock", GRID=rocks(), OUTPUT="s.tif", **options)
    return bands("s.tif")


def figures(path, check, figure):
    found = rows(path, "domain", "check", "figure", "value", "reference")
    return {own[0]: own[3:] for own in found if own[1:3] == (check, figure)}


def test_each_domains_realizations_answer_to_its_own_samples_model_and_truth():
    values = simulate()
    log = run(
        "checkrealizations",
        **given(),
        GRID="s.tif",
        DOMAIN_FIELD="rock",
        DOMAIN_GRID="rock.tif",
        SECOND="s.tif",
        TRUTH=grid("true.tif", BLOCKS, [[1, 1, np.nan, np.nan]] * 2),
        OUTPUT="out.csv",
    )
    means = figures("out.csv", "histogram", "mean")
    expected = [
        [values.mean(), 32 / 7],
        [values[..., :2].mean(), 1.25],
        [values[..., 2:].mean(), 9],
    ]
    np.testing.assert_allclose(np.array(list(means.values()), float), expected, 1e-6)
    assert list(means) == ["all", "Dacite", "Vein"]
    assert "Dacite: The realizations are checked against the model 1 spherical(30)" in log.log
    assert "Vein: The realizations are checked against the model 0.5 nugget" in log.log
    assert "Vein: The grid of true values has no block in this domain." in log.warnings
    bias = figures("out.csv", "accuracy", "mean error")["Dacite"][0]
    assert float(bias) == pytest.approx(values[..., :2].mean() - 1, 1e-5)
    assert len(figures("out.csv", "comparison", "paired relative error")) == 3


def test_one_domain_simulated_everywhere_is_checked_against_its_own_samples():
    values = simulate(DOMAIN="Vein")
    more = {"GRID": "s.tif", "SECOND": "s.tif", "OUTPUT": "out.csv", "REPORT": "r.html"}
    run("checkrealizations", **given(), DOMAIN_FIELD="rock", **more)
    (name, found), *rest = figures("out.csv", "histogram", "mean").items()
    assert (name, rest) == ("Vein", [])
    np.testing.assert_allclose(np.array(found, float), [values.mean(), 9], 1e-6)
    page = Path("r.html").read_text(encoding="utf-8")
    assert "<h3>The two sets" in page and "Q-Q plot" in page and "Mean relative error" in page


@pytest.mark.parametrize("algorithm", ["swath", "checkrealizations"])
def test_a_domain_whose_samples_all_lie_far_away_is_checked_without_them(algorithm):
    names = ("realization 1", "realization 2")
    model = grid("cu.tif", BLOCKS, np.arange(16.0), members=names, kind="realizations")
    common = {"FIELD": "cu", "GRID": model, "DOMAIN_FIELD": "rock", "OUTPUT": "out.csv"}
    common.update(INPUT=csv(SAMPLES + "|9000,5,4,Dyke,1"), DOMAIN_GRID=rocks([[1, 1, 2, 3]] * 2))
    refused("nowhere near", algorithm, **common, DOMAIN="Dyke")
    assert "Dyke is checked without its samples" in run(algorithm, **common).warnings
    assert set(column("out.csv", "domain")) == {"all", "Dacite", "Vein", "Dyke"}


@pytest.mark.parametrize("algorithm", ["describe", "estimationvariance"])
def test_dollars_in_a_domains_name_stay_text_on_a_plots_axis(algorithm):
    more = {}
    if algorithm == "estimationvariance":
        zones = grid("rock.tif", BLOCKS, [[1, 1, 2, 2]] * 2, categories={1: "Dacite", 2: "$a^$"})
        more = {"GRID": zones, "MODEL": "1 spherical(30)"}
    samples = csv(SAMPLES.replace("Vein", "$a^$"))
    outputs = {"OUTPUT": "out.csv", "REPORT": "r.html"}
    run(algorithm, INPUT=samples, FIELD="cu", DOMAIN_FIELD="rock", **outputs, **more)
    assert "$a^$" in Path("r.html").read_text(encoding="utf-8")
