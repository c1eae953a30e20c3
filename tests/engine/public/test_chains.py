"""What one call returns, the next takes."""

from dataclasses import replace

import numpy as np
import pytest
from public_support import MODEL, deposit

from orestat import engine
from support import said


def test_a_variogram_is_fitted_and_the_fit_kriges_as_its_model_and_its_text_do():
    samples, grid = deposit().samples, deposit().grid
    fit = engine.fit_model(engine.experimental_variogram(samples), "spherical")
    expected = engine.krige(samples, grid, fit.model).estimate
    for model in (fit, str(fit.model), {"": fit}):
        np.testing.assert_allclose(engine.krige(samples, grid, model).estimate, expected)


def test_domains_are_not_pooled_into_one_fit():
    variogram = engine.experimental_variogram(deposit().logged)
    with pytest.raises(engine.InputError, match="several domains"):
        engine.fit_model(variogram)
    assert list(variogram.by_domain()) == ["fresh", "oxide"]


def test_an_estimate_brings_its_grid_name_and_unit_to_the_tonnes():
    estimate = engine.krige(deposit().samples, deposit().blocks, MODEL, "sphere(50)")
    assert "sphere(50)" in said(estimate.notes)
    curve = engine.grade_tonnage(estimate, np.array([0, 0.4]), 2.5)
    assert (curve.name, curve.unit) == ("cu_pct", "%")
    assert curve.table()["tonnes"].tolist() == [80_000, 2500 * (estimate.estimate >= 0.4).sum()]
    limit = np.median(estimate.variance) * 1.0001
    classes = engine.classify_by_variance(estimate, [limit, 9]).member()
    np.testing.assert_array_equal(classes == 1, estimate.variance <= limit)


def test_a_simulation_gives_its_first_fifty_realizations_and_says_so():
    simulation = engine.simulate_grades(
        deposit().samples, deposit().grid, MODEL, method="LU", discretization=1
    )
    summary = engine.summarise_grades(simulation)
    assert "first 50 realizations" in said(summary.notes)
    mean = simulation.realizations(50).mean(axis=0)
    np.testing.assert_allclose(summary.arrays()["mean"], mean, 1e-5)
    assert engine.grade_tonnage(simulation, 0, 2.5).are_realizations
    np.testing.assert_allclose(engine.plan_slice(summary, 1).member()[0], mean[1], 1e-5)


def test_models_add_as_their_variograms_do():
    nugget, spherical = engine.parse_model("0.1 nugget"), engine.parse_model("0.9 spherical(40)")
    assert nugget + spherical == sum([nugget, *spherical.terms]) == engine.parse_model(MODEL)
    with pytest.raises(engine.InputError, match="adds to a model"):
        nugget + 1


def test_capped_and_declustered_samples_go_on():
    samples = engine.Samples([(1, 1), (2, 1), (51, 1)], [9, 4, 1])
    weighted = engine.decluster_by_cells(engine.top_cut(samples, {"": 4}), 20, 1)
    assert engine.describe_samples(weighted)["mean"][-1] == pytest.approx(2.5)


def test_the_drift_is_apart_from_the_second_variable_which_still_serves_as_one():
    plain = deposit().samples
    drift, noise = 3 * plain.values + 1, np.cos(np.arange(len(plain)))
    kriging = engine.Kriging(MODEL, "external drift")
    # A grade that is linear in its drift is estimated exactly.
    for given in ({"drift": drift, "secondary": noise}, {"secondary": drift}):
        errors = engine.cross_validate(replace(plain, **given), kriging).errors
        assert np.abs(errors).max() < 1e-6
    assert "correlation" not in engine.describe_samples(replace(plain, drift=drift)).columns


def test_a_data_frames_blanks_are_missing_values():
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame(
        {
            "x": [0, 10, 20, 30],
            "y": [5, 6, 7, 8],
            "cu": pandas.array([1, None, 3, 4], "Int64"),
            "rock": pandas.Categorical([" oxide", "oxide", None, "fresh"]),
        }
    )
    samples = engine.samples_from_table(frame, "cu", engine.SampleColumns(domain="rock"))
    assert (samples.values.tolist(), samples.domains.tolist()) == ([1, 4], ["oxide", "fresh"])
    again = engine.samples_from_table(deposit().table.to_pandas(), "cu_pct")
    np.testing.assert_array_equal(again.coordinates, deposit().samples.coordinates)


@pytest.mark.parametrize("azimuth", [0, 30])
def test_xarray_holds_each_value_at_its_blocks_centre(azimuth):
    pytest.importorskip("xarray")
    grid = replace(deposit().grid, count=(4, 3, 2), azimuth=azimuth)
    array = engine.Blocks.of(grid, grid.centres().T).to_xarray()
    for number, axis in enumerate("xyz", 1):
        assert abs(array.sel(realization=number) - array[axis]).max() < 1e-9
    estimate = engine.krige(deposit().samples, grid, MODEL)
    dataset = estimate.to_xarray()
    assert dataset["estimate"].attrs["units"] == "%"
    np.testing.assert_array_equal(dataset["variance"], estimate.variance)
