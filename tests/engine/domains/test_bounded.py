import runpy
import tracemalloc

import numpy as np
import pytest
from scipy import stats

from orestat import engine
from orestat.engine.domains.samplers import prior
from orestat.engine.domains.samplers.chains import (
    ANNEALING,
    DUAL,
    HAMILTONIAN,
    METHODS,
    MOVING,
    UNIQUE,
)
from orestat.engine.domains.samplers.patches import compact_order, covariances
from orestat.engine.domains.samplers.truncatednormal import fill_truncated
from support import ROOT, gaussian_values, said, spherical

THESIS = runpy.run_path(str(ROOT / "scripts/compare_samplers.py"))
INF = np.inf
POINTS = np.array([[0, 0], [10, 0], [20, 5], [5, 15], [30, 30], [12, 8.0]])
LOWER, UPPER = np.array([0.3, -INF, -0.5, -INF, 1, 0.4]), np.array([INF, 0.2, 0.7, INF, INF, 0.4])
MODEL = engine.parse_model("0.2 nugget + 1.8 spherical(50)")
ONE = engine.Job(1)


def truncated_field(side, spacing=10.0):
    points = spacing * np.indices((side, side)).reshape(2, -1).T
    above = gaussian_values(spherical([200] * 3), points, 1) > 0
    return points, np.where(above, 0, -INF), np.where(above, INF, 0)


@pytest.mark.parametrize(
    ("name", "thresholds"), [("spherical", [0]), ("nugget", [0]), ("cubic", [-0.5, 0.8])]
)
def test_the_default_sampler_passes_the_thesiss_test(name, thresholds):
    model = engine.parse_model(THESIS["MODELS"][name])
    lower, upper = THESIS["bounds_of"](THESIS["true_fields"](model), thresholds)
    result = engine.sample_bounded(THESIS["NODES"], lower, upper, model, 100)
    values = result.values
    assert ((lower <= values) & (values <= upper)).all() and not result.notes
    ratios = [np.mean(values**2), *THESIS["variogram_ratios"](values, model)]
    assert ratios == pytest.approx([1] * 4, abs=0.05)
    assert THESIS["rejections"](values) <= 250


@pytest.mark.parametrize(
    ("name", "sweeps", "his"),
    [
        ("spherical", 1, 932),
        ("nugget", 1, 1687),
        pytest.param("spherical", 10, 969, marks=pytest.mark.slow),
        pytest.param("nugget", 10, 1106, marks=pytest.mark.slow),
    ],
)
def test_the_dual_sampler_follows_the_thesiss_table_x(name, sweeps, his):
    """Nodes are rejected in patches, so a count varies by about 110 between sets of fields."""
    model = engine.parse_model(THESIS["MODELS"][name])
    lower, upper = THESIS["bounds_of"](THESIS["true_fields"](model), [0])
    result = engine.sample_bounded(
        THESIS["NODES"], lower, upper, model, 100, method=DUAL, sweeps=sweeps
    )
    assert THESIS["rejections"](result.values) == pytest.approx(his, abs=200)


def by_rejection():
    """The first five values, given that the sixth is exact."""
    covariance = 1.8 * (1 - spherical([50] * 3)(POINTS[:, None] - POINTS)) + 0.2 * np.eye(6)
    slopes = covariance[:5, 5] / 2
    rest = covariance[:5, :5] - np.outer(slopes, covariance[5, :5])
    drawn = np.random.default_rng(1).multivariate_normal(0.4 * slopes, rest, 600_000)
    return drawn[((drawn >= LOWER[:5]) & (drawn <= UPPER[:5])).all(axis=1)]


@pytest.mark.parametrize(
    ("method", "sweeps", "is_stored"),
    [(HAMILTONIAN, 6, True), (HAMILTONIAN, 3, False), (UNIQUE, 6, True), (DUAL, 12, True)],
)
def test_an_exact_method_matches_rejection_sampling(method, sweeps, is_stored, monkeypatch):
    count = 600 if is_stored else 300
    if not is_stored:
        monkeypatch.setattr(prior, "_MAX_FACTORED", 0)
        monkeypatch.setattr(prior, "MAX_STORED", 0)
    options = {"method": method, "sweeps": sweeps, "job": ONE}
    values = engine.sample_bounded(POINTS, LOWER, UPPER, MODEL, count, **options).values
    assert (values[:, 5] == 0.4).all()
    truth = by_rejection()
    for direction in (*np.eye(5), [1, -1, 0, 0, 0], [1, 0, 0, -1, 0], [1, 1, 1, 1, 1]):
        assert stats.ks_2samp(values[:, :5] @ direction, truth @ direction).pvalue > 0.001


def test_a_moving_neighbourhood_that_holds_every_sample_is_the_unique_one():
    every = engine.Neighbourhood(engine.parse_search("all"))
    unique, moving = (
        engine.sample_bounded(
            POINTS[:5], LOWER[:5], UPPER[:5], MODEL, 3, method=method, sweeps=9, neighbourhood=every
        ).values
        for method in (UNIQUE, MOVING)
    )
    assert moving == pytest.approx(unique, abs=1e-9)


def test_annealing_comes_near_the_law_and_ends_within_the_bounds():
    values = engine.sample_bounded(
        POINTS, LOWER, UPPER, MODEL, 200, method=ANNEALING, sweeps=60, job=ONE
    ).values
    assert ((values >= LOWER) & (values <= UPPER)).all()
    truth = by_rejection()
    assert (np.abs(values[:, :5].mean(axis=0) - truth.mean(axis=0)) < 0.3 * truth.std(axis=0)).all()


def test_truncated_normals_are_accurate_in_far_tails():
    for low, high in ((-1, 2), (8, 9), (-INF, -20), (30, INF), (40, INF), (-45, -44.9)):
        shares = np.array([0.01, 0.5, 0.99])
        expected = stats.truncnorm.ppf(shares, low, high)
        fill_truncated(np.full(3, float(low)), np.full(3, float(high)), shares)
        assert shares == pytest.approx(expected, abs=2e-4 if abs(expected[1]) > 35 else 1e-7)


def test_a_moving_neighbourhood_that_diverges_is_stopped():
    options = {"method": MOVING, "sweeps": 10_000, "neighbourhood": THESIS["THESIS_SEARCH"]}
    with pytest.raises(engine.UnstableError, match=r"diverged.*Use the Hamiltonian"):
        engine.sample_bounded(*truncated_field(30), engine.parse_model("1 cubic(200)"), **options)


@pytest.mark.parametrize(
    ("method", "converges"), [(DUAL, False), (UNIQUE, False), (HAMILTONIAN, True)]
)
def test_chains_that_have_not_converged_get_a_warning(method, converges):
    model = engine.parse_model("1 spherical(200)")
    result = engine.sample_bounded(*truncated_field(20), model, 8, method=method, sweeps=12)
    assert ("have not converged" in said(result.notes)) != converges
    assert (result.convergence.disagreement < 1.1) == converges


def test_bounds_too_narrow_for_flights_fall_back_to_sweeps_and_advise_a_nugget():
    lower = np.array([0.5, -INF, -1, -INF, 1, 0.4])
    result = engine.sample_bounded(
        POINTS, lower, np.where(lower > -INF, lower + 1e-4, INF), MODEL, 2
    )
    assert "add a nugget" in said(result.notes)
    assert result.values[:, lower > -INF] == pytest.approx(
        np.tile([0.5, -1, 1, 0.4], (2, 1)), abs=1e-4
    )


@pytest.mark.parametrize("method", METHODS)
def test_a_realization_depends_on_its_number_and_not_on_the_others(method):
    def drawn(count, first, threads):
        options = {"method": method, "sweeps": 5, "job": engine.Job(threads)}
        return engine.sample_bounded(POINTS, LOWER, UPPER, MODEL, count, first, **options).values

    every = drawn(4, 1, 2)
    assert (every[2] == drawn(1, 3, 1)[0]).all() and (every[0] != every[1]).any()


def test_35_000_samples_need_no_dense_matrix():
    points = np.random.default_rng(1).uniform(0, 3000, (35_000, 3))
    lower = np.where(np.arange(35_000) % 50 == 0, 0.5, -INF)
    tracemalloc.start()
    values = engine.sample_bounded(points, lower, np.full(35_000, INF), MODEL, sweeps=1).values[0]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 200e6  # the matrix would take 4.9 GB in Float32
    assert (values >= lower).all() and values.var() == pytest.approx(2, rel=0.05)


def test_coincident_samples_share_a_value_within_both_their_bounds():
    twice = np.array([[0, 0], [0, 0], [9, 9.0]])
    values = engine.sample_bounded(
        twice, np.array([0, -1, 0]), np.array([2, 0.5, 1]), MODEL, 9
    ).values
    assert (values[:, 0] == values[:, 1]).all() and 0 <= values[:, 0].min() < values[
        :, 0
    ].max() <= 0.5
    with pytest.raises(engine.InputError, match=r"exclude each other \(rows 1, 2\)"):
        engine.sample_bounded(twice, np.array([1, -1, 0]), np.array([2, 0.5, 1]), MODEL)


def test_bounds_that_are_swapped_or_are_no_scores_are_refused():
    with pytest.raises(engine.InputError, match=r"lower bound is above.*rows 1, 2, 3, 4, 5"):
        engine.sample_bounded(POINTS, UPPER, LOWER, MODEL)
    with pytest.raises(engine.InputError, match="as normal scores"):
        engine.sample_bounded(POINTS, LOWER + 500, UPPER + 500, MODEL)


def test_the_factor_by_panels_is_choleskys():
    points = np.random.default_rng(1).uniform(0, 100, (600, 2))
    matrix = 1.1 * np.eye(600) + 1 - spherical([50] * 3)(points[:, None] - points)
    assert np.abs(prior.cholesky_factor(matrix.copy()) - np.linalg.cholesky(matrix)).max() < 1e-10


@pytest.mark.parametrize(
    "shape", ["spherical", "exponential", "gaussian", "cubic", "quadratic", "sine"]
)
def test_patches_skip_no_covariance(shape):
    points = np.random.default_rng(1).uniform(0, 400, (700, 3))
    points = points[compact_order(points, 128)]
    model = engine.parse_model(f"0.4 cubic(150) + 0.6 {shape}(60, 30, 20, azimuth=30, dip=-20)")
    expected = 1 - model.variogram(points[:40, None] - points)
    assert np.abs(covariances(model.structures(), points[:40], points) - expected).max() < 1e-10
