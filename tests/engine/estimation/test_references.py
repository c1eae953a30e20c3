"""Against gstat 2.1 and GSLIB."""

import numpy as np
import pytest

from orestat import engine
from support import (
    EVERY_SAMPLE,
    MEDIUM_GRID,
    MEDIUM_MODEL,
    WALKER_GRID,
    WALKER_MODEL,
    columns_of,
    medium_deposit,
    said,
    shared,
    untied_kt3d_nodes,
    walker_samples,
    walker_truth,
)


@pytest.mark.parametrize(
    ("column", "options"),
    [
        ("ordinary", {}),
        ("simple", {"method": "simple", "mean": 278}),
        ("trend", {"method": "linear trend"}),
        ("block", {"discretization": (4, 4)}),
    ],
)
def test_walker_lake_kriging_matches_gstat(column, options):
    reference = columns_of(shared("reference/walker_kriging.csv"))
    result = engine.krige(
        walker_samples(),
        WALKER_GRID,
        engine.parse_model(WALKER_MODEL),
        EVERY_SAMPLE,
        **{"discretization": [1], **options},
    )
    np.testing.assert_allclose(result.estimate.ravel(), reference[column], rtol=1e-6)
    np.testing.assert_allclose(result.variance.ravel(), reference[f"{column}_variance"], rtol=1e-6)
    assert f"Negative estimates, kept: {(reference[column] < 0).sum()}," in said(result.notes)


def test_walker_lake_inverse_distance_matches_gstat():
    result = engine.estimate_grid(
        walker_samples(), WALKER_GRID, engine.InverseDistance(2), EVERY_SAMPLE, discretization=[1]
    )
    np.testing.assert_allclose(
        result.estimate.ravel(),
        columns_of(shared("reference/walker_kriging.csv"))["inverse_distance"],
        rtol=1e-6,
    )


def test_walker_lake_cross_validation_matches_gstat():
    reference = columns_of(shared("reference/walker_crossvalidation.csv"))
    result = engine.cross_validate(
        walker_samples(), engine.Kriging(engine.parse_model(WALKER_MODEL)), EVERY_SAMPLE
    ).result
    np.testing.assert_allclose(
        [result.estimate, result.variance],
        [reference["estimate"], reference["variance"]],
        rtol=1e-6,
    )


def test_3d_block_kriging_matches_gstat(tmp_path):
    reference = columns_of(shared("reference/medium_kriging.csv"))
    samples = engine.samples_from_table(engine.read_table(medium_deposit(tmp_path)), "cu")
    result = engine.krige(
        samples,
        MEDIUM_GRID,
        engine.parse_model(MEDIUM_MODEL),
        engine.Neighbourhood(engine.parse_search("all")),
    )
    blocks = MEDIUM_GRID.locate(np.column_stack([reference[axis] for axis in "xyz"]))
    np.testing.assert_allclose(result.estimate.ravel()[blocks], reference["block"], rtol=1e-6)
    np.testing.assert_allclose(
        result.variance.ravel()[blocks], reference["block_variance"], rtol=1e-6
    )


def test_simple_kriging_matches_kt3d():
    expected, untied = untied_kt3d_nodes()
    samples = engine.samples_from_table(
        engine.read_table(shared("data/gslib/cluster.dat")), "Primary"
    )
    near = engine.Neighbourhood(engine.parse_search("sphere(20)"), max_samples=8)
    model = engine.parse_model("0.2 nugget + 0.8 spherical(10)")
    result = engine.krige(
        samples,
        engine.Grid((0, 0), (1, 1), (50, 50)),
        model,
        near,
        method="simple",
        mean=2.302,
        discretization=[1],
    )
    assert untied.sum() == 2050
    np.testing.assert_allclose(
        np.array([result.estimate, result.variance]).reshape(2, -1)[:, untied],
        expected[:, untied],
        rtol=1e-5,
        atol=1e-5,
    )


def test_with_every_default_walker_lake_blocks_are_nearly_as_good_as_the_textbooks():
    samples = walker_samples()
    estimate = engine.krige(samples, WALKER_GRID, engine.fit_for_kriging(samples).model).estimate[0]
    assert (
        np.sqrt(np.mean((estimate - walker_truth().reshape(30, 10, 26, 10).mean(axis=(1, 3))) ** 2))
        <= 95
    )
