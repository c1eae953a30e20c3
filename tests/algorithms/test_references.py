"""gstat's and GSLIB's results, through Processing and a Float32 file."""

import numpy as np
import pytest
from qgis_support import bands, column, grid, run

from support import (
    MEDIUM_GRID,
    MEDIUM_MODEL,
    WALKER_MODEL,
    columns_of,
    medium_deposit,
    shared,
    untied_kt3d_nodes,
)


@pytest.fixture
def walker():
    return {"INPUT": shared("data/walker_lake/samples.csv"), "FIELD": "V"}


@pytest.fixture
def walker_blocks(walker):
    run("creategrid", BLOCK_SIZE="10, 10", ORIGIN="0.5, 0.5", COUNT="26, 30", OUTPUT="grid.tif")
    return {
        **walker,
        "GRID": "grid.tif",
        "SEARCH": "all",
        "DISCRETIZATION": "1",
        "OUTPUT": "out.tif",
    }


def test_the_variogram_is_gstats(walker):
    reference = columns_of(shared("reference/walker_variogram.csv"))
    table = run(
        "variogram",
        **walker,
        LAG=10,
        LAGS=10,
        DIRECTIONS="75; 165",
        TOLERANCE=22.5,
        OUTPUT="memory:",
    )["OUTPUT"]
    for name in reference.dtype.names:
        np.testing.assert_allclose(column(table, name), reference[name], rtol=1e-6)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("ordinary", {}),
        ("simple", {"METHOD": 1, "MEAN": 278}),
        ("trend", {"METHOD": 2}),
        ("block", {"DISCRETIZATION": "4, 4"}),
    ],
)
def test_kriging_is_gstats(walker_blocks, name, options):
    reference = columns_of(shared("reference/walker_kriging.csv"))
    run("krige", **{**walker_blocks, **options}, MODEL=WALKER_MODEL, VARIANCE="variance.tif")
    np.testing.assert_allclose(
        [bands("out.tif").ravel(), bands("variance.tif").ravel()],
        [reference[name], reference[f"{name}_variance"]],
        rtol=1e-5,
    )


def test_inverse_distance_is_gstats(walker_blocks):
    run("inversedistance", **walker_blocks)
    np.testing.assert_allclose(
        bands("out.tif").ravel(),
        columns_of(shared("reference/walker_kriging.csv"))["inverse_distance"],
        rtol=1e-5,
    )


def test_cross_validation_is_gstats(walker):
    table = run("crossvalidate", **walker, MODEL=WALKER_MODEL, SEARCH="all", OUTPUT="memory:")[
        "OUTPUT"
    ]
    for name in ("estimate", "variance"):
        np.testing.assert_allclose(
            column(table, name),
            columns_of(shared("reference/walker_crossvalidation.csv"))[name],
            rtol=1e-6,
        )


def test_3d_block_kriging_is_gstats(tmp_path):
    reference = columns_of(shared("reference/medium_kriging.csv"))
    run(
        "krige",
        INPUT=medium_deposit(tmp_path),
        FIELD="cu",
        GRID=grid("grid.tif", MEDIUM_GRID),
        MODEL=MEDIUM_MODEL,
        SEARCH="sphere(1e5)",
        OUTPUT="out.tif",
        VARIANCE="variance.tif",
    )
    blocks = tuple(
        ((reference[axis] - corner) // 15).astype(int)
        for axis, corner in zip("zyx", (2500, 6_300_000, 350_000))
    )
    np.testing.assert_allclose(
        [bands("out.tif")[blocks], bands("variance.tif")[blocks]],
        [reference["block"], reference["block_variance"]],
        rtol=1e-5,
    )


def test_simple_kriging_is_kt3ds():
    expected, untied = untied_kt3d_nodes()
    run("creategrid", BLOCK_SIZE="1", ORIGIN="0, 0", COUNT="50, 50", OUTPUT="grid.tif")
    search = {"SEARCH": "sphere(20)", "MAX_SAMPLES": 8, "DISCRETIZATION": "1"}
    run(
        "krige",
        INPUT=shared("data/gslib/cluster.dat"),
        FIELD="Primary",
        GRID="grid.tif",
        MODEL="0.2 nugget + 0.8 spherical(10)",
        METHOD=1,
        MEAN=2.302,
        **search,
        OUTPUT="out.tif",
        VARIANCE="variance.tif",
    )
    found = np.array([bands("out.tif").ravel(), bands("variance.tif").ravel()])
    np.testing.assert_allclose(found[:, untied], expected[:, untied], rtol=1e-5, atol=1e-5)


def test_declustering_is_gslibs():
    results = run(
        "decluster",
        INPUT=shared("data/gslib/cluster.dat"),
        FIELD="Primary",
        OUTPUT="memory:",
        REPORT="report.html",
    )
    assert results["MEAN"] == pytest.approx(2.524, abs=5e-4)
