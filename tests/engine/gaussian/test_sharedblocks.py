"""The discrete Gaussian model where samples share blocks, and where holes cross them."""

import numpy as np
import pytest
from scipy import stats

from orestat.engine import Blocks, Grid, Neighbourhood, Samples, parse_model, simulate_grades
from orestat.engine.gaussian.sharedblocks import extension_variances
from orestat.engine.runtime.job import UNWATCHED
from support import EVERY_SAMPLE, gaussian_values, said, spherical, walker_samples, walker_truth

MODEL = parse_model("0.1 nugget + 0.9 spherical(60)")
GAMMA, GRID = spherical([60] * 3), Grid((0, 0), (20, 20), (8, 8))
WAYS = {
    "bands": {"lines": 100},
    "sequential": {"method": "sequential", "shared_path": True},
    "LU": {"method": "LU"},
}


def campaign(seed, infill=12):
    """A hole in each block, and six more around the richest, mostly in their block."""
    first = GRID.centres(np.arange(64))[:, :2] + np.random.default_rng(seed).uniform(-4, 4, (64, 2))
    around = first[:, None] + [[4, 0], [-4, 0], [0, 4], [0, -4], [8, 0], [-8, 0]]
    places = np.vstack([first, around.reshape(-1, 2)])
    scores = gaussian_values(GAMMA, places, seed, 0.1)
    richest = np.argsort(-scores[:64])[:infill]
    rows = np.append(np.arange(64), 64 + 6 * richest[:, None] + np.arange(6))
    return Samples(places[rows], scores[rows])


def kriged_points(samples, ordinary=False):
    """By a dense solve: the mean and the variance at 3 by 3 points, as (block, point)."""
    inner = (np.indices((3, 3)).reshape(2, -1).T - 1) * 20 / 3
    points = (GRID.centres(np.arange(64))[:, None, :2] + inner).reshape(-1, 2)
    places, count = samples.coordinates, len(samples)
    among = 0.9 * (1 - GAMMA(places[:, None] - places)) + 0.1 * np.eye(count)
    between = 0.9 * (1 - GAMMA(places[:, None] - points))
    weights = np.linalg.solve(among + 1e6 * ordinary, between + 1e6 * ordinary)
    variances = 1 - (weights * between).sum(axis=0)
    return (samples.values @ weights).reshape(64, 9), variances.reshape(64, 9)


def discrete(samples, search=EVERY_SAMPLE, **options):
    options = {"discretization": [3], "discrete_gaussian": True, "transform": False, **options}
    return simulate_grades(samples, GRID, MODEL, search, **options)


@pytest.mark.parametrize("ordinary", [False, True])
@pytest.mark.parametrize("way", WAYS)
def test_blocks_average_the_kriging_of_the_samples_where_they_are(way, ordinary):
    samples = campaign(1)
    fields = discrete(samples, ordinary=ordinary, **WAYS[way]).realizations(256).reshape(256, 64)
    gaps = fields.mean(axis=0) - kriged_points(samples, ordinary)[0].mean(axis=1)
    assert (np.abs(gaps) <= 4.5 * fields.std(axis=0) / 16).all()


@pytest.mark.parametrize(("count", "tolerance"), [(1, 1e-9), (6, 1e-9), (60, 0.05)])
def test_a_holes_samples_err_by_their_extension_variance(count, tolerance):
    grid = Grid((0, 0, 0), (20, 10, 15), (2, 1, 1), azimuth=30)
    hole = np.column_stack([[3] * count, [2] * count, (np.arange(count) + 0.5) * 15 / count])
    samples = Samples(grid.from_local(np.vstack([[30, 5, 7], hole])), np.zeros(count + 1))
    inner = (np.indices((3, 3, 3)).reshape(3, -1).T + 0.5) / 3 * grid.size
    points, weights = np.vstack([hole, inner]), np.repeat([1 / count, -1 / 27], [count, 27])
    expected = 0.1 / count - 0.9 * weights @ GAMMA(points[:, None] - points) @ weights
    found = extension_variances(samples, grid, (3, 3, 3), MODEL, UNWATCHED)
    assert found[0] == pytest.approx(expected, tolerance)


def test_infill_around_rich_holes_raises_the_metal_only_if_samples_lie_at_random():
    """Lognormal grades, whose expectation given the samples has a closed form."""
    spread = 0.8
    ratios = {True: [], False: []}
    for seed in range(4):
        samples = campaign(seed)
        mean, variance = kriged_points(samples)
        expected = np.exp(spread * mean + spread**2 * variance / 2).mean()
        for true_places, found in ratios.items():
            simulation = discrete(samples, method="LU", true_places=true_places)
            within = 1 - simulation.simulators[""].field.support.coefficient ** 2
            grades = np.exp(spread * simulation.realizations(200) + spread**2 * within / 2)
            found.append(grades.mean() / expected)
    assert np.mean(ratios[True]) == pytest.approx(1, abs=0.015)
    assert np.mean(ratios[False]) > 1.04


def test_the_90_percent_bands_of_crowded_blocks_hold_the_true_scores():
    """Against the exact law of each block's mean score, given the samples."""
    samples, inner = campaign(2), (np.indices((3, 3)).reshape(2, -1).T - 1) * 20 / 3
    places = samples.coordinates
    points = GRID.centres(np.arange(64))[:, None, :2] + inner
    between = 0.9 * (1 - GAMMA(places[:, None, None] - points)).mean(axis=2)
    among = 0.9 * (1 - GAMMA(places[:, None] - places)) + 0.1 * np.eye(len(places))
    weights = np.linalg.solve(among, between)
    variance = 0.9 * (1 - GAMMA(inner[:, None] - inner)).mean() - (weights * between).sum(axis=0)
    fields = discrete(samples, method="LU").realizations(400).reshape(400, 64)
    ends = np.quantile(fields, [0.05, 0.95], axis=0)
    held = np.diff(stats.norm.cdf(ends, samples.values @ weights, variance**0.5), axis=0)
    assert 0.88 < held.mean() < 0.97


@pytest.mark.parametrize("way", WAYS)
def test_nothing_changes_where_no_two_samples_share_a_block(way):
    samples = campaign(1, infill=0)
    one, other = (
        discrete(samples, true_places=choice, uncertainty=True, **WAYS[way]).realizations(3)
        for choice in (True, False)
    )
    np.testing.assert_array_equal(one, other)


@pytest.mark.parametrize("way", WAYS)
def test_with_drawn_models_far_blocks_average_the_kriged_mean(way):
    drilled = campaign(3)
    samples = Samples(drilled.coordinates + np.array([300, 0]), drilled.values + 0.6)
    places = samples.coordinates
    among = 0.9 * (1 - GAMMA(places[:, None] - places)) + 0.1 * np.eye(len(places))
    weights = np.linalg.solve(among, np.ones(len(places)))
    means = discrete(samples, uncertainty=True, **WAYS[way]).realizations(96).mean(axis=(1, 2, 3))
    expected = weights @ samples.values / weights.sum()
    assert means.mean() == pytest.approx(expected, abs=4 * float(means.std()) / 96**0.5)


def test_a_local_mean_and_a_limit_on_high_grades_still_apply():
    samples, level = campaign(1), Blocks.of(GRID, np.full(64, 5.0))
    raised = Samples(samples.coordinates, samples.values + 5)
    search = Neighbourhood(high_grade=0.5, high_grade_reach=1)
    limited = discrete(samples, search).realizations(4)
    about = discrete(raised, Neighbourhood(), local_mean=level).realizations(4)
    plain = discrete(samples, Neighbourhood()).realizations(4)
    np.testing.assert_allclose(about, plain + 5, atol=1e-4)
    assert limited.mean() < plain.mean() - 0.1


@pytest.mark.slow
@pytest.mark.parametrize("side", [10, 20])
def test_walker_lakes_mean_is_that_of_averaged_points(side):
    grid = Grid((0.5, 0.5), (side, side), (260 // side, 300 // side))
    averaged, blocks = (
        simulate_grades(walker_samples(), grid, discrete_gaussian=choice).realizations(50)
        for choice in (False, True)
    )
    means = blocks.mean(axis=(1, 2, 3))
    assert means.mean() == pytest.approx(
        averaged.mean(), abs=3 * float(means.std()) * (2 / 50) ** 0.5
    )
    assert np.quantile(means, 0.05) < walker_truth().mean() < np.quantile(means, 0.95)


@pytest.mark.parametrize(
    ("reason", "within", "crossed", "near", "without"),
    [
        ("main range", {"reach": 76}, {"reach": 75}, {"reach": 50}, {"reach": 50}),
        ("nugget", {"nugget": 0.09}, {"nugget": 0.1}, {"nugget": 0.2}, {"nugget": 0.2}),
        ("log-grades'", {"spread": 0.69}, {"spread": 0.71}, {"spread": 0.81}, {"spread": 0.91}),
        ("block's side", {"side": 14.9}, {"side": 15}, {"side": 20}, {"side": 25}),
    ],
)
def test_the_warnings_follow_zunigas_figure_31(reason, within, crossed, near, without):
    def warned(reach=100, nugget=0.05, spread=0.6, side=5, east=0, conditional=True):
        samples = Samples([[1 + east, 1], [2 + east, 1]], np.exp([-spread, spread]), weights=[1, 1])
        model = parse_model(f"{nugget} nugget + {1 - nugget:.2f} spherical({reach})")
        grid = Grid((0, 0), (side, side), (2, 2))
        found = simulate_grades(
            samples, grid, model, discrete_gaussian=True, conditional=conditional
        )
        return said(own for own in found.notes if own.is_warning)

    assert not warned(**within)
    assert "a hole crosses (1, or 25.0%)" in (text := warned(**crossed)) and reason in text
    assert not warned(**crossed, east=-3)
    assert f"here: the {reason}" in (text := warned(**near)) and "crosses" not in text
    assert reason in warned(**without, conditional=False)
    assert bool(warned(**near, conditional=False)) == (near == without)
