"""Realizations that draw their own model, and those that follow a local mean."""

import numpy as np
import pytest
from scipy import stats

from orestat import engine
from orestat.engine import Blocks, Grid, Samples, Variable, parse_model, simulate_grades
from orestat.engine.gaussian.uncertainty import Uncertainty
from orestat.engine.runtime.job import Job
from orestat.engine.samples.statistics import realization_quantiles, realizations_needed
from support import gaussian_values, said, spherical

MODEL = parse_model("0.2 nugget + 0.8 spherical(30)")
GRID = Grid((0, 0), (10, 10), (6, 6))
METHODS = {
    "bands": engine.TurningBands(100),
    "path each": engine.SequentialGaussian(),
    "shared path": engine.SequentialGaussian(shared_path=True),
    "LU": engine.LU(),
}
every_method = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
both_supports = pytest.mark.parametrize("discrete", [False, True])


def scattered(count=40):
    points = np.random.default_rng(0).uniform(0, 60, (count, 2))
    return Samples(points, np.exp(0.7 * gaussian_values(spherical([30] * 3), points, 1, 0.2)))


@pytest.mark.parametrize("method", [METHODS["bands"], METHODS["shared path"], METHODS["LU"]])
def test_with_independent_samples_the_fields_mean_has_students_variance(method):
    """Its variance is (1 / n + 1 / nodes) (n - 1) / (n - 3); a known model gives 1 / nodes."""
    points = scattered(16).coordinates
    samples = Samples(points, 0.3 + stats.zscore(points[:, 0], ddof=1))
    options = {"method": method, "discretization": [1], "transform": False, "uncertainty": True}
    simulation = simulate_grades(samples, GRID, parse_model("1 nugget"), **options)
    means = simulation.realizations(400).mean(axis=(1, 2, 3))
    variance = (1 / 16 + 1 / 36) * 15 / 13
    assert means.mean() == pytest.approx(0.3, abs=4 * (variance / 400) ** 0.5)
    assert means.var() == pytest.approx(variance, rel=4 * (2.5 / 400) ** 0.5)


def test_the_doubt_in_the_model_is_that_of_fishers_information():
    """Of 17 samples each has all earlier ones, so it is tr(C^-1 dC C^-1 dC) / 2, sill free."""
    samples = scattered(17)
    lags, gamma = samples.xyz[:, None] - samples.xyz, spherical([30] * 3)
    covariance = 0.8 * (1 - gamma(lags)) + 0.2 * np.eye(17)
    change = np.linalg.solve(covariance, 0.8 * (gamma(lags) - gamma(lags / 1.0001)) / 1e-4)
    expected = (np.trace(change @ change) - np.trace(change) ** 2 / 17) / 2
    spread = Uncertainty.of(samples, MODEL, None).spread
    of_range = np.linalg.inv(spread @ spread.T)[3, 3] - 1 / 0.8**2
    assert of_range == pytest.approx(expected, rel=0.02)


def test_realizations_differ_in_nugget_and_range_and_less_so_with_more_samples():
    def spread_of_roughness(count, uncertainty):
        grid, options = Grid((100, 0), (1, 1), (60, 60)), {"transform": False, "lines": 200}
        samples = Samples(scattered(count).coordinates, np.zeros(count))
        fields = simulate_grades(
            samples, grid, MODEL, discretization=[1], uncertainty=uncertainty, **options
        ).realizations(32)
        near, far = (((fields[..., s:] - fields[..., :-s]) ** 2).mean((1, 2, 3)) for s in (1, 4))
        return np.log(near / far).std()

    known, many, few = (spread_of_roughness(*own) for own in ((12, None), (400, True), (12, True)))
    assert few > 2 * many and few > 3 * known


@every_method
@both_supports
def test_a_drawn_realization_depends_only_on_its_number(method, discrete):
    options = {"method": method, "discretization": [2], "discrete_gaussian": discrete}
    simulation = simulate_grades(scattered(), GRID, MODEL, uncertainty=True, **options)
    whole = simulation.realizations(19, job=Job(threads=2))
    np.testing.assert_array_equal(simulation.realizations(6, 6, Job(threads=1)), whole[5:11])


@pytest.mark.parametrize("method", [METHODS["bands"], METHODS["shared path"], METHODS["LU"]])
def test_with_a_drawn_model_discrete_blocks_still_have_the_mean_of_averaged_points(method):
    samples, options = scattered(60), {"method": method, "uncertainty": True, "discretization": [3]}
    averaged, discrete = (
        simulate_grades(samples, GRID, MODEL, discrete_gaussian=own, **options).realizations(64)
        for own in (False, True)
    )
    means = np.array([averaged, discrete]).mean(axis=(2, 3, 4))
    assert abs(np.subtract(*means.mean(axis=1))) < 4 * (means.var(axis=1).sum() / 64) ** 0.5


def test_a_fitted_model_given_back_as_text_gives_the_same_realizations():
    fitted = simulate_grades(scattered(), GRID)
    typed = simulate_grades(scattered(), GRID, parse_model(str(fitted.model)), uncertainty=True)
    known = simulate_grades(scattered(), GRID, fitted.model)
    np.testing.assert_array_equal(fitted.realizations(3), typed.realizations(3))
    assert fitted.is_uncertain and not known.is_uncertain


@every_method
def test_drawn_realizations_honour_the_samples(method):
    """A point a hair from a sample, with no nugget, has its grade whatever was drawn."""
    blocks = np.arange(0, 36, 3)
    samples = Samples(GRID.centres(blocks)[:, :2] + 1e-4, scattered(12).values)
    options = {"method": method, "discretization": [1], "uncertainty": True}
    fields = simulate_grades(samples, GRID, parse_model("1 spherical(40)"), **options)
    found = fields.realizations(10).reshape(10, -1)[:, blocks]
    np.testing.assert_allclose(found, np.tile(samples.values, (10, 1)), rtol=0.05)


def test_the_tail_passes_the_richest_sample_at_a_slope_that_no_extreme_assay_sets():
    scores = stats.norm.ppf((np.arange(50) + 0.5) / 50)
    for richest in (10 + 2 * scores[-1], 5000):
        table = engine.ScoreTable(scores, np.append(10 + 2 * scores[:-1], richest))
        assert table.with_open_tail(np.inf).back(scores[-1] + 1.5) == pytest.approx(richest + 3)


def test_the_tail_stops_at_a_given_maximum_and_at_pure_metal():
    samples = Samples(scattered(10).coordinates, np.linspace(50, 95, 10), unit="%")
    for tails, top in (((None, None), 100), ((None, 96), 96)):
        options = {"discretization": [1], "uncertainty": True, "tails": tails}
        assert 95 < simulate_grades(samples, GRID, MODEL, **options).realizations(50).max() <= top


@every_method
@both_supports
def test_away_from_the_samples_skewed_grades_average_the_local_mean(method, discrete):
    grid, random = Grid((0, 0), (10, 10), (2, 12)), np.random.default_rng(0)
    means = np.repeat([1.0, 3.0], 12)
    points = np.column_stack([random.uniform(500, 900, 400), random.uniform(0, 120, 400)])
    values = np.where(points[:, 1] < 60, 1, 3) * random.lognormal(-0.32, 0.8, 400)
    model = parse_model("0.1 nugget + 0.55 spherical(20)")
    local = Blocks.of(grid, means, Variable("cu"))
    near = Samples(np.vstack([points, [-30, 60]]), np.append(values, 1), weights=np.ones(401))
    options = {"method": method, "discretization": [2], "discrete_gaussian": discrete}
    simulation = simulate_grades(near, grid, model, local_mean=local, **options)
    halves = simulation.realizations(64).reshape(64, 2, -1).mean(axis=2)
    assert (np.abs(halves.mean(axis=0) - (1, 3)) < 4 * halves.std(axis=0) / 64**0.5).all()


def test_a_model_fitted_about_a_local_mean_has_the_residuals_sill_and_can_be_given_back():
    samples = scattered(80)
    samples = Samples(samples.coordinates, samples.values * np.exp(samples.xyz[:, 1] / 15))
    local = Blocks.of(GRID, 1.3 * np.exp(GRID.centres(np.arange(36))[:, 1] / 15), Variable("cu"))
    fitted = simulate_grades(samples, GRID, local_mean=local)
    typed = simulate_grades(samples, GRID, fitted.model, local_mean=local, uncertainty=True)
    assert fitted.model.sill < 0.6  # the trend holds 1.33 of the logarithms' variance of 1.82
    assert "residuals" not in said(typed.notes)
    np.testing.assert_array_equal(fitted.realization(2), typed.realization(2))
    assert "residuals" in said(simulate_grades(samples, GRID, MODEL, local_mean=local).notes)


def test_a_local_mean_of_rock_types_or_on_another_grid_is_refused():
    rocks = Blocks.of(GRID, np.ones(36), Variable(categories={1: "oxide"}))
    with pytest.raises(engine.InputError, match="Choose another grid"):
        simulate_grades(scattered(), GRID, MODEL, local_mean=rocks)
    other = Blocks.of(Grid((0, 0), (20, 20), (3, 3)), np.ones(9))
    with pytest.raises(engine.InputError, match="local mean"):
        simulate_grades(scattered(), GRID, MODEL, local_mean=other)


def test_the_90_percent_band_of_50_perfect_realizations_holds_90_percent():
    values = np.random.default_rng(0).random((50, 20_000))
    low, high = realization_quantiles(values, (0.05, 0.95))
    assert (high - low).mean() == pytest.approx(0.9, abs=4 * 0.042 / 20_000**0.5)
    assert [realizations_needed(0.9, count) for count in (5, 49, 50)] == [5, 45, 46]


def test_quantiles_leave_out_realizations_with_no_value():
    rows = np.array([[3, np.nan], [np.nan, np.nan], [1, np.nan], [2, np.nan]])
    np.testing.assert_array_equal(realization_quantiles(rows, [0.375]), [[1.5, np.nan]])
