"""Against a plain dense solve, and the invariants that any kriging has."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orestat.engine import (
    Blocks,
    Grid,
    InputError,
    Job,
    Kriging,
    Neighbourhood,
    Samples,
    Targets,
    Variable,
    estimate_targets,
    krige,
    parse_model,
    parse_models,
    parse_search,
)
from support import EVERY_SAMPLE, plain_kriging, said, spherical

MODEL = "0.2 nugget + 1 spherical(90, 50, 25, azimuth=40, dip=-30, roll=20)"
GAMMA = spherical((90, 50, 25), 40, -30, 20)
GRID = Grid((10, 30, 20), (12, 9, 6), (3, 2, 2), azimuth=25)
MODELS = [
    MODEL,
    "1 exponential(60)",
    "0.05 nugget + 1 gaussian(40)",
    "0.1 nugget + 1 power(10, exponent=1.5)",
    "1 linear(5, 9, 3)",
]


def scattered(seed=0, count=45):
    random = np.random.default_rng(seed)
    points = random.uniform(0, 80, (count, 3))
    return Samples(
        points,
        random.lognormal(size=count),
        secondary=random.random(count),
        holes=np.arange(count) // 5,
    )


def block_points(centre, size=(12, 9, 6), counts=(3, 2, 2)):
    """The points of a block of the rotated grid."""
    local = ((np.indices(counts).reshape(3, -1).T + 0.5) / counts - 0.5) * size
    sine, cosine = np.sin(np.radians(25)), np.cos(np.radians(25))
    return centre + local @ [[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]]


@pytest.mark.parametrize("method", ["ordinary", "linear trend", "external drift"])
def test_blocks_of_a_rotated_grid_match_a_plain_solve(method):
    samples, external = scattered(), np.random.default_rng(5).random(12)
    result = krige(
        samples,
        GRID,
        parse_model(MODEL),
        EVERY_SAMPLE,
        method=method,
        discretization=(3, 2, 2),
        drift=Blocks.of(GRID, external),
    )
    for block, centre in enumerate(GRID.centres()):
        drift = {
            "linear trend": (samples.xyz, centre),
            "external drift": (samples.secondary, external[block]),
        }.get(method, (None, None))
        expected = plain_kriging(
            GAMMA, samples.xyz, samples.values, block_points(centre), *drift, nugget=0.2
        )
        assert (result.estimate.flat[block], result.variance.flat[block]) == pytest.approx(
            expected[:2], rel=1e-9
        )


@pytest.mark.parametrize("exponent", [0.5, 1, 1.8])
def test_models_with_no_sill_match_a_plain_solve(exponent):
    samples = scattered()
    result = krige(
        samples,
        GRID,
        parse_model(f"0.3 nugget + 1 power(10, exponent={exponent})"),
        EVERY_SAMPLE,
        discretization=(3, 2, 2),
    )
    expected = plain_kriging(
        lambda lags: np.linalg.norm(lags / 10, axis=-1) ** exponent,
        samples.xyz,
        samples.values,
        block_points(GRID.centres()[0]),
        nugget=0.3,
    )
    assert (result.estimate.flat[0], result.variance.flat[0]) == pytest.approx(
        expected[:2], rel=1e-8
    )


def test_an_octant_limit_kriges_the_nearest_of_each_octant():
    samples, centre = scattered(count=200), np.array([[41.0, 38, 44]])
    lags = samples.xyz - centre
    order = np.argsort(np.linalg.norm(lags, axis=1))
    rows = np.concatenate(
        [order[((lags[order] >= 0) @ [1, 2, 4]) == octant][:2] for octant in range(8)]
    )
    result = estimate_targets(
        samples,
        Targets(centre),
        Kriging(parse_model(MODEL)),
        Neighbourhood(parse_search("sphere(99)"), max_per_octant=2),
    )
    expected = plain_kriging(GAMMA, samples.xyz[rows], samples.values[rows], centre, nugget=0.2)
    assert (result.estimate[0], result.variance[0]) == pytest.approx(expected[:2])


def test_sub_celled_blocks_each_have_their_own_size():
    samples, centres, sizes = (
        scattered(),
        np.array([[30.0, 30, 30]] * 3),
        np.array([[12.0, 9, 6], [3, 3, 3], [12, 9, 6]]),
    )
    targets = Targets(centres, discretization=(3, 2, 2), sizes=sizes, azimuth=25)
    result = estimate_targets(samples, targets, Kriging(parse_model(MODEL)), EVERY_SAMPLE)
    expected = [
        plain_kriging(
            GAMMA, samples.xyz, samples.values, block_points(centres[0], size), nugget=0.2
        )[:2]
        for size in sizes
    ]
    np.testing.assert_allclose(np.column_stack([result.estimate, result.variance]), expected)


def test_diagnostics_follow_their_definitions():
    samples, centre = scattered(), GRID.centres()[0]
    near = Neighbourhood(
        parse_search("sphere(10)"), min_samples=20, max_samples=20, passes=(1, 20, 40)
    )
    found = krige(
        samples, GRID, parse_model(MODEL), near, discretization=(3, 2, 2), diagnostics=True
    ).diagnostics
    distances = np.linalg.norm(samples.xyz - centre, axis=1)
    rows, block = np.argsort(distances)[:20], block_points(centre)
    points = samples.xyz[rows]
    _, variance, weights = plain_kriging(GAMMA, points, samples.values[rows], block, nugget=0.2)
    own = 1 - GAMMA(block[:, None] - block).mean()
    matrix = 1 - GAMMA(points[:, None] - points) + 0.2 * np.eye(20)
    expected = {
        "samples": 20,
        "holes": len(set(samples.holes[rows])),
        "pass": 2,
        "mean_distance": distances[rows].mean(),
        "slope": weights
        @ (1 - GAMMA(points[:, None] - block)).mean(axis=1)
        / (weights @ matrix @ weights),
        "efficiency": (own - variance) / own,
        "negative_weights": weights[weights < 0].sum(),
    }
    assert {name: values.flat[0] for name, values in found.items()} == pytest.approx(
        expected, rel=1e-5
    )


def test_domains_keep_to_their_own_samples_and_models():
    samples = Samples(
        [[4, 5], [16, 5], [19, 5]], [1, 8, 8], domains=["Oxide", "Sulphide", "Sulphide"]
    )
    grid = Grid((0, 0), (10, 10), (3, 1))
    domains = Blocks.of(
        grid, np.array([2, 1, np.nan]), Variable(categories={1: "Oxide", 2: "Sulphide"})
    )
    result = krige(samples, grid, parse_models("Oxide: 3 nugget\n5 nugget"), domains=domains)
    assert result.estimate.ravel() == pytest.approx([8, 1, np.nan], nan_ok=True)
    assert result.variance.ravel()[:2] == pytest.approx([2.5, 3])
    with pytest.raises(InputError, match="no model for the domain 'Sulphide'"):
        krige(samples, grid, parse_models("Oxide: 3 nugget"), domains=domains)
    with pytest.raises(InputError, match="no samples: Oxide"):
        krige(samples.subset(np.array([1, 2])), grid, parse_model("3 nugget"), domains=domains)
    with pytest.raises(InputError, match="No block of the grid has a domain"):
        krige(samples, grid, parse_model("3 nugget"), domains=Blocks.of(grid, np.full(3, np.nan)))


def test_a_high_grade_counts_only_within_its_reach():
    samples, near = (
        Samples([[0, 0], [20, 0]], [50, 2]),
        Neighbourhood(high_grade=10, high_grade_reach=5),
    )
    result = estimate_targets(
        samples, Targets(np.array([[5.0, 0], [6, 0]])), Kriging(parse_model("1 nugget")), near
    )
    assert result.estimate == pytest.approx([26, 2])


def test_negative_estimates_can_be_set_to_zero():
    samples, grid = Samples([[0, 0], [10, 0], [20, 0]], [9, 0, 0]), Grid((14, -1), (2, 2), (1, 1))
    kept, raised = (
        krige(samples, grid, parse_model("1 gaussian(40)"), negatives_to_zero=choice)
        for choice in (False, True)
    )
    assert kept.estimate.item() < 0 == raised.estimate.item()
    assert "set to zero: 1" in said(raised.notes)


def test_threads_and_the_order_of_rows_change_nothing():
    samples, grid = scattered(count=400), Grid((0, 0, 0), (4, 4, 4), (20, 20, 20))
    shuffled = samples.subset(np.random.default_rng(1).permutation(400))
    one, two = (
        krige(own, grid, parse_model(MODEL), job=Job(threads)).estimate
        for own, threads in ((samples, 1), (shuffled, 2))
    )
    assert (one == two).all()


@given(
    st.integers(0, 10**6), st.sampled_from(MODELS), st.sampled_from(["ordinary", "linear trend"])
)
def test_kriging_keeps_its_invariants(seed, text, method):
    samples, kriging = scattered(seed), Kriging(parse_model(text), method)
    points = np.vstack([samples.xyz[:3], np.random.default_rng(seed + 1).uniform(10, 70, (5, 3))])

    def result(own, shift=0, count=20):
        return estimate_targets(
            own,
            Targets(points + shift),
            kriging,
            Neighbourhood(parse_search("all"), max_samples=count),
        )

    plain = result(samples)
    assert (plain.estimate[:3] == samples.values[:3]).all(), "exact at the samples"
    assert (plain.variance[:3] == 0).all() and (plain.variance[3:] > 0).all()
    np.testing.assert_allclose(
        result(replace(samples, values=3 * samples.values + 7)).estimate,
        3 * plain.estimate + 7,
        err_msg="weights sum to 1",
    )
    np.testing.assert_allclose(
        result(replace(samples, coordinates=samples.xyz + 5e6), 5e6).estimate,
        plain.estimate,
        atol=1e-6,
        err_msg="a shift",
    )
    assert (result(samples, count=40).variance <= plain.variance + 1e-9).all(), (
        "more samples never hurt"
    )
    if method == "linear trend":
        np.testing.assert_allclose(
            result(replace(samples, values=samples.xyz @ [1, -2, 3])).estimate,
            points @ [1, -2, 3],
            atol=1e-7,
        )
