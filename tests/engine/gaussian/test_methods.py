"""The three methods and the three supports, against kriging and the model."""

import numpy as np
import pytest
from scipy import stats

from orestat.engine import (
    Blocks,
    Grid,
    InputError,
    Job,
    LimitError,
    Samples,
    UnstableError,
    Variable,
    krige,
    parse_model,
    simulate_grades,
)
from support import EVERY_SAMPLE, said, spherical

MODEL = parse_model("0.2 nugget + 0.8 spherical(40, 25, 20, azimuth=30)")
WAYS = {
    "bands": {"lines": 100},
    "path each": {"method": "sequential"},
    "shared path": {"method": "sequential", "shared_path": True},
    "LU": {"method": "LU"},
}
every_way = pytest.mark.parametrize("way", WAYS)


def scattered(count=40, dimensions=3):
    random = np.random.default_rng(0)
    return Samples(random.uniform(0, 60, (count, dimensions)), random.lognormal(0, 0.7, count))


def assert_mean_is(each, expected):
    """Rows are independent realizations' figures. 4.5 standard errors allow for many figures."""
    error = each.std(axis=0, ddof=1) / np.sqrt(len(each))
    assert (np.abs(each.mean(axis=0) - expected) <= 4.5 * error + 1e-6).all()
    return error


@pytest.mark.parametrize(
    ("way", "ordinary"), [("path each", False), ("shared path", False), ("LU", False), ("LU", True)]
)
def test_nodes_have_krigings_mean_and_variance(way, ordinary):
    assert_like_kriging(Grid((5, 5, 5), (14, 14, 14), (4, 3, 2), azimuth=20), way, ordinary, 1200)


def test_sequential_ordinary_kriging_follows_the_local_mean():
    assert_like_kriging(Grid((50, 50, 50), (14, 14, 14), (3, 2, 2)), "shared path", True, 4000)


def assert_like_kriging(grid, way, ordinary, count):
    samples, kind = scattered(), {} if ordinary else {"method": "simple", "mean": 0}
    kriged = krige(samples, grid, MODEL, EVERY_SAMPLE, discretization=[1], **kind)
    options = {"discretization": [1], "transform": False, "ordinary": ordinary, **WAYS[way]}
    fields = simulate_grades(samples, grid, MODEL, EVERY_SAMPLE, **options).realizations(count)
    assert_mean_is(fields, kriged.estimate)
    assert_mean_is((fields - kriged.estimate) ** 2, kriged.variance)


def test_sequential_with_its_usual_neighbourhood_agrees_with_kriging_on_a_large_grid():
    random = np.random.default_rng(1)
    model, grid = parse_model("0.1 nugget + 0.9 spherical(30)"), Grid((0, 0), (2, 2), (40, 40))
    points = random.uniform(0, 80, (60, 2))
    covariance = 0.9 * (1 - spherical([30, 30, 30])(points[:, None] - points)) + 0.1 * np.eye(60)
    samples = Samples(points, np.linalg.cholesky(covariance) @ random.standard_normal(60))
    kriged = krige(samples, grid, model, EVERY_SAMPLE, discretization=[1], method="simple", mean=0)
    fields = simulate_grades(
        samples, grid, model, discretization=[1], transform=False, method="sequential"
    ).realizations(100)
    errors = (fields - kriged.estimate) / np.sqrt(kriged.variance)
    assert_mean_is((errors**2).mean(axis=(1, 2, 3)), 1)
    assert_mean_is((errors * kriged.estimate).mean(axis=(1, 2, 3)), 0)


@pytest.mark.parametrize("way", ["path each", "shared path", "LU"])
def test_realizations_have_the_models_variogram(way):
    """Sequential simulation nears it as nodes are added: 32 leave it some 4% low at mid-range."""
    grid, steps = Grid((1e6, 7e6, 0), (5, 4, 3), (14, 14, 10), azimuth=15), (1, 2, 4, 8)
    simulation = simulate_grades(None, grid, MODEL, discretization=[1], nodes=64, **WAYS[way])
    fields = simulation.realizations(100).astype(float)
    for axis in range(3):
        along = np.moveaxis(fields, 3 - axis, 1)
        gammas = np.array(
            [((along[:, s:] - along[:, :-s]) ** 2).mean(axis=(1, 2, 3)) / 2 for s in steps]
        ).T
        expected = MODEL.variogram(np.outer(steps, grid.axes[axis] * grid.size[axis]))
        assert (assert_mean_is(gammas, expected) < 0.04 * expected).all()


def test_at_its_defaults_sequential_simulation_is_no_more_than_the_stated_4_percent_low():
    grid, steps = Grid((0, 0, 0), (5, 4, 3), (14, 14, 10)), (1, 2, 4, 8)
    simulation = simulate_grades(None, grid, MODEL, discretization=[1], method="sequential")
    fields = simulation.realizations(720).astype(float)
    gammas = [((fields[..., s:] - fields[..., :-s]) ** 2).mean(axis=(1, 2, 3)) / 2 for s in steps]
    shares = np.transpose(gammas) / MODEL.variogram(np.outer(steps, [5, 0, 0]))
    error = shares.std(axis=0, ddof=1) / np.sqrt(len(shares))
    assert (error < 0.015).all(), "the test could miss a fault"
    assert (0.96 - 3 * error < shares.mean(axis=0)).all()
    assert (shares.mean(axis=0) < 1 + 3 * error).all()


@pytest.mark.parametrize("way", ["shared path", "LU"])
def test_averaged_blocks_have_block_krigings_mean_and_variance(way):
    samples, grid = scattered(), Grid((5, 5, 5), (14, 10, 8), (2, 2, 1), azimuth=20)
    kriged = krige(
        samples, grid, MODEL, EVERY_SAMPLE, method="simple", mean=0, discretization=(3, 2, 2)
    )
    fields = simulate_grades(
        samples,
        grid,
        MODEL,
        EVERY_SAMPLE,
        discretization=(3, 2, 2),
        transform=False,
        **WAYS[way],
    ).realizations(1500)
    assert_mean_is(fields, kriged.estimate)
    assert_mean_is((fields - kriged.estimate) ** 2, kriged.variance + 0.2 / 12)


@every_way
def test_discrete_gaussian_blocks_follow_the_cokriging_of_every_sample(way):
    """By a dense solve with no merging of samples: r rho to a block, and r^2 rho between two."""
    grid = Grid((5, 5, 5), (14, 10, 8), (3, 2, 2), azimuth=20)
    random = np.random.default_rng(3)
    local = random.uniform(-10, 45, (70, 3)) * (1, 0.6, 0.5)
    samples = Samples(grid.from_local(local), random.standard_normal(70))
    cells = np.vstack(
        [np.floor(local / grid.size), np.indices((2, 2, 3)).reshape(3, -1).T[:, ::-1]]
    )
    inner = (np.indices((2, 2, 1)).reshape(3, -1).T + 0.5) / (2, 2, 1)
    points = grid.from_local(((cells[:, None] + inner) * grid.size).reshape(-1, 3))
    lags = points[:, None] - points
    covariance = 0.8 * (1 - spherical([40, 25, 20], 30)(lags))
    between = covariance.reshape(82, 4, 82, 4).mean(axis=(1, 3))  # r^2 rho
    among = between[:70, :70] + (1 - between[0, 0]) * np.eye(70)
    weights = np.linalg.solve(among, between[:70, 70:])
    mean = samples.values @ weights
    variance = between[0, 0] - (weights * between[:70, 70:]).sum(axis=0)
    fields = (
        simulate_grades(
            samples,
            grid,
            MODEL,
            EVERY_SAMPLE,
            discretization=(2, 2, 1),
            discrete_gaussian=True,
            transform=False,
            true_places=False,
            **WAYS[way],
        )
        .realizations(1200)
        .reshape(1200, -1)
    )
    assert_mean_is(fields, mean)
    assert_mean_is((fields - mean) ** 2, variance)


@every_way
@pytest.mark.parametrize("discrete", [False, True])
def test_realizations_11_to_20_alone_equal_those_of_a_run_of_20(way, discrete):
    def prepared():
        grid = Grid((0, 0, 0), (5, 9, 20), (12, 6, 2))
        return simulate_grades(
            scattered(), grid, MODEL, discretization=[2], discrete_gaussian=discrete, **WAYS[way]
        )

    whole = prepared().realizations(20, job=Job(threads=2))
    np.testing.assert_array_equal(prepared().realizations(10, 11, Job(threads=1)), whole[10:])
    assert len({field.tobytes() for field in whole}) == 20


@every_way
def test_a_point_on_a_sample_takes_its_value(way):
    grid = Grid((350000.1, 6300000.1, 0), (0.7, 0.7, 0.7), (9, 9, 3), azimuth=33)
    samples = Samples(grid.centres(np.array([200, 5, 100])), [9.1, 0.3, 1.7])
    fields = simulate_grades(samples, grid, MODEL, discretization=[1], **WAYS[way]).realizations(5)
    assert (fields.reshape(5, -1)[:, [5, 100, 200]] == np.float32([0.3, 1.7, 9.1])).all()


@every_way
@pytest.mark.parametrize("discrete", [False, True])
def test_ties_zeros_and_an_extreme_value_give_grades_within_the_samples_bounds(way, discrete):
    points = scattered(100, 2).coordinates
    for values in (np.repeat([0, 0.01, 0.5, 900], [70, 20, 9, 1]), np.zeros(100)):
        fields = simulate_grades(
            Samples(points, values),
            Grid((0, 0), (6, 6), (10, 10)),
            parse_model("0.1 nugget + 0.9 spherical(20)"),
            discretization=[2],
            discrete_gaussian=discrete,
            **WAYS[way],
        ).realizations(10)
        assert 0 <= fields.min() <= fields.max() <= values.max()
        assert (fields.max() > 0.5) == values.any()


@every_way
@pytest.mark.parametrize("discrete", [False, True])
def test_each_domain_takes_its_own_samples_and_model(way, discrete):
    grid, points = Grid((0, 0), (4, 4), (15, 15)), scattered(80, 2).coordinates
    codes = np.where(np.arange(15) < 7, 1.0, 2.0) * np.ones((15, 1))
    codes[0] = np.nan
    domains = Blocks.of(grid, codes, Variable(categories={1: "lean", 2: "rich"}))
    is_lean = points[:, 0] < 28
    values = np.random.default_rng(5).random(80) + 10 * ~is_lean
    samples = Samples(points, values, domains=np.where(is_lean, "lean", "rich"))
    models = {"lean": parse_model("1 exponential(9)"), "": parse_model("1 spherical(60)")}
    simulation = simulate_grades(
        samples,
        grid,
        models,
        domains=domains,
        discretization=[2],
        discrete_gaussian=discrete,
        **WAYS[way],
    )
    fields = simulation.realizations(6)[:, 0]
    assert np.isnan(fields[:, 0]).all()
    assert (fields[:, 1:, :7] < 1).all() and (fields[:, 1:, 7:] > 10).all()
    assert simulation.models == {"lean": models["lean"], "rich": models[""]}


def test_a_domain_with_too_few_samples_borrows_a_model():
    grid, samples = Grid((0, 0), (6, 6), (10, 10)), scattered(90, 2)
    codes = np.ones(100)
    codes[:5] = 2
    samples = Samples(samples.coordinates, samples.values, domains=["2", *["1"] * 89])
    simulation = simulate_grades(samples, grid, domains=Blocks.of(grid, codes))
    assert "2: With 1 samples, no variogram" in said(simulation.notes)
    np.testing.assert_allclose(simulation.realization(1).ravel()[:5], samples.values[0], 1e-6)
    assert [own.sill for own in simulation.models.values()] == pytest.approx([1, 1], abs=0.01)


def test_on_the_thesis_base_case_both_block_supports_agree_and_have_the_theorys_variance():
    values = np.exp(-0.15 + 0.6 * stats.norm.ppf((np.arange(20_000) + 0.5) / 20_000))
    samples = Samples(np.random.default_rng(0).random((20_000, 2)), values, weights=np.ones(20_000))
    grid, model = Grid((0, 0), (5, 5), (200, 200)), parse_model("0.1 nugget + 0.9 spherical(100)")
    points = np.indices((5, 5)).reshape(2, -1).T
    rho = 0.9 * (1 - spherical([100] * 3)(points[:, None] - points))
    mean = np.exp(-0.15 + 0.18)
    tonnages = []
    for discrete in (False, True):
        blocks = (
            simulate_grades(
                samples,
                grid,
                model,
                discretization=(5, 5),
                conditional=False,
                discrete_gaussian=discrete,
                lines=300,
            )
            .realizations(64)
            .reshape(64, -1)
        )
        theory = mean**2 * (np.exp(0.36 * (rho + 0.1 * np.eye(25) * (not discrete))).mean() - 1)
        assert assert_mean_is(((blocks - mean) ** 2).mean(axis=1), theory) < 0.025 * theory
        tonnages.append([(blocks >= cutoff).mean() for cutoff in np.arange(0, 3, 0.1)])
    # With no change of support, the lognormal's tonnages would differ by 0.029.
    assert np.abs(np.subtract(*tonnages)).max() < 0.01


def test_what_a_method_cannot_do_is_refused():
    big = Grid((0, 0, 0), (1, 1, 1), (100, 100, 100))
    with pytest.raises(LimitError, match="at most 5,000 points"):
        simulate_grades(None, big, MODEL, method="LU")
    with pytest.raises(LimitError, match="at most 50,000,000 points"):
        simulate_grades(None, big, MODEL, method="sequential")
    with pytest.raises(InputError, match="several points a block"):
        simulate_grades(None, big, MODEL, discretization=[1], discrete_gaussian=True)
    for method in ("sequential", "LU"):
        with pytest.raises(UnstableError, match="Add a nugget"):
            simulate_grades(
                None,
                Grid((0, 0), (1, 1), (20, 20)),
                parse_model("1 gaussian(200)"),
                discretization=[1],
                method=method,
            ).realization(1)
