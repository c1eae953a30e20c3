from pathlib import Path

import numpy as np
from qgis_support import bands, csv, grid, refused, run

from orestat.engine import Grid, read_grid
from support import shared

BLOCKS = Grid((0, 0, 0), (1, 10, 10), (120, 2, 2))


def simulation(**more):
    samples = csv("x,y,z,cu_pct|0.5,5,5,1|60.5,15,15,3|90,5,12,2")
    return {
        "INPUT": samples,
        "FIELD": "cu_pct",
        "GRID": grid("grid.tif", BLOCKS),
        "MODEL": "0.1 nugget + 0.9 spherical(40)",
        "REALIZATIONS": 4,
        **more,
    }


def test_the_same_seed_gives_the_same_file_on_one_or_two_threads():
    for name, threads, seed in (("one.tif", 1, 5), ("two.tif", 2, 5), ("other.tif", 2, 6)):
        run("simulategrades", **simulation(THREADS=threads, SEED=seed, OUTPUT=name))
    assert Path("one.tif").read_bytes() == Path("two.tif").read_bytes()
    assert (bands("one.tif") != bands("other.tif")).mean() > 0.9


def test_points_honour_the_samples_and_a_later_run_continues_the_first():
    run("simulategrades", **simulation(SUPPORT=1, OUTPUT="all.tif", REPORT="report.html"))
    run(
        "simulategrades",
        **simulation(SUPPORT=1, FIRST_REALIZATION=3, REALIZATIONS=2, OUTPUT="later.tif"),
    )
    assert (bands("all.tif")[0::2, 0, 0] == 1).all() and (bands("all.tif")[1::2, 1, 60] == 3).all()
    np.testing.assert_array_equal(bands("later.tif"), bands("all.tif")[4:])
    variable = read_grid("later.tif").variable
    assert (variable.members, variable.unit, variable.support) == (
        ("realization 3", "realization 4"),
        "%",
        "point",
    )


def test_with_no_model_and_no_weights_it_fits_one_and_declusters():
    blocks = grid("grid.tif", Grid((0.5, 0.5), (10, 10), (26, 30)))
    results = run(
        "simulategrades",
        INPUT=shared("data/walker_lake/samples.csv"),
        FIELD="V",
        GRID=blocks,
        REALIZATIONS=10,
        OUTPUT="out.tif",
    )
    assert "are declustered" in results.log and f"Fitted model: {results['MODEL']}" in results.log
    assert abs(bands("out.tif").mean() / 278 - 1) < 0.1  # the true mean; the samples' is 435
    assert bands("out.tif").min() >= 0


def test_too_many_bands_are_refused_before_the_work():
    refused(
        "at most 32,767 realizations",
        "simulategrades",
        **simulation(REALIZATIONS=40_000, OUTPUT="out.tif"),
    )


def test_settings_that_shift_the_metal_are_warned_of_or_refused():
    assert (
        "shifts the mean and the metal"
        in run("simulategrades", **simulation(MODEL="1.2 spherical(40)", OUTPUT="out.tif")).warnings
    )
    assert (
        "The tails move the mean"
        in run("simulategrades", **simulation(MAXIMUM=100, OUTPUT="out.tif")).warnings
    )
    refused(
        "Tails belong to the transform",
        "simulategrades",
        **simulation(TRANSFORM=False, MINIMUM=0, OUTPUT="out.tif"),
    )
    refused(
        "tick the transform",
        "simulategrades",
        **simulation(TRANSFORM=False, MODEL="0.001 nugget", OUTPUT="out.tif"),
    )
    block = {"BLOCK_SIZE": "10, 10", "MODEL": "1 spherical(40)", "OUTPUT": "out.csv"}
    refused("more than one point", "changeofsupport", **block, DISCRETIZATION="1")
    refused(r"\(INPUT\) is needed", "changeofsupport", **block, FIELD="cu")


def test_a_run_of_one_domain_is_checked_against_that_domains_samples():
    rows = [f"{x},5,{1 + x % 3 / 10 + 4 * (x > 50)},{'AB'[x > 50]}" for x in range(1, 100, 2)]
    samples = {"INPUT": csv("|".join(["x,y,cu,rock", *rows])), "FIELD": "cu"}
    blocks = grid("a.tif", Grid((0, 0), (5, 10), (10, 1)), categories={1: "A"})
    run(
        "simulategrades",
        **samples,
        GRID=blocks,
        DOMAIN_FIELD="rock",
        MODEL="A: 1 spherical(20)",
        OUTPUT="out.tif",
    )
    results = run("checkrealizations", **samples, GRID="out.tif", OUTPUT="memory:")
    assert (
        "over 10% from" not in results.warnings
        and "against the model 1 spherical(20)" in results.log
    )


def test_unrelated_scores_get_no_verdict_on_their_pairs():
    rows = (",".join(map(str, row)) for row in np.random.default_rng(0).random((400, 3)))
    refused(
        "can tell nothing",
        "checkbigaussian",
        INPUT=csv("|".join(["x,y,cu", *rows])),
        FIELD="cu",
        LAG=0.3,
        OUTPUT="out.csv",
    )


def test_a_typed_model_passes_the_richest_sample_only_if_uncertainty_is_asked_for():
    run("simulategrades", **simulation(SUPPORT=1, OUTPUT="known.tif"))
    run("simulategrades", **simulation(SUPPORT=1, UNCERTAINTY=True, OUTPUT="drawn.tif"))
    assert bands("known.tif").max() == 3 < bands("drawn.tif").max()


def test_realizations_are_richer_where_the_local_mean_is():
    run(
        "inversedistance",
        **{key: simulation()[key] for key in ("INPUT", "FIELD", "GRID")},
        SEARCH="all",
        OUTPUT="mean.tif",
    )
    given = simulation(MODEL="0.1 nugget", LOCAL_MEAN="mean.tif", OUTPUT="out.tif")
    run("simulategrades", **given)
    means = bands("out.tif").reshape(4, *BLOCKS.shape).mean(axis=0)
    # A block averages 64 independent points of grades from 1 to 3, so it errs by under 1 / 8.
    np.testing.assert_allclose(means, bands("mean.tif"), atol=4.5 / 8 / 4**0.5)
