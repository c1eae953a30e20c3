from dataclasses import replace

import numpy as np
import pytest

from orestat.engine import (
    Blocks,
    Direction,
    Grid,
    InputError,
    Job,
    Samples,
    experimental_variogram,
    parse_directions,
)
from orestat.engine.samples.points import samples_of_blocks
from orestat.engine.variogram.cloud import MAX_CLOUD_PAIRS, variogram_cloud
from orestat.engine.variogram.lattice import grid_variogram
from orestat.engine.variogram.pairs import MEASURES
from support import columns_of, said, shared, walker_samples


def scattered(count=300):
    random = np.random.default_rng(1)
    points = random.uniform(0, 100, (count, 3))
    values = random.lognormal(size=count) + points[:, 0] / 30
    return Samples(
        points,
        values,
        weights=random.uniform(0.5, 2, count),
        secondary=values + random.normal(size=count),
    )


def by_definition(samples, direction, measure, lag_bin):
    """One bin, from the matrix of all ordered pairs."""
    lags = samples.xyz - samples.xyz[:, None]
    distances = np.linalg.norm(lags, axis=2)
    half = direction.lag_tolerance or direction.lag / 2
    inside = (distances > max(lag_bin * direction.lag - half, 0)) & (
        distances <= lag_bin * direction.lag + half
    )
    if direction.horizontal:
        heights = abs(lags[..., 2])
        inside &= heights <= distances * np.sin(np.radians(direction.tolerance))
        inside &= heights <= direction.bandwidth
    if direction.azimuth is not None:
        a, d = np.radians([direction.azimuth, direction.dip])
        along = lags @ [np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)]
        inside &= (along >= distances * np.cos(np.radians(direction.tolerance))) & (
            distances**2 - along**2 <= direction.bandwidth**2
        )
    tail, head = np.nonzero(inside)
    values = (samples.values >= 2) * 1.0 if measure == "indicator" else samples.values
    a, b = values[tail], values[head]

    def mean(terms):
        return np.average(terms, weights=samples.weights[tail] * samples.weights[head])

    covariance = mean(a * b) - mean(a) * mean(b)
    return {
        "madogram": mean(abs(a - b)) / 2,
        "covariance": covariance,
        "correlogram": covariance / np.sqrt(mean((a - mean(a)) ** 2) * mean((b - mean(b)) ** 2)),
        "pairwise relative": mean(((a - b) / ((a + b) / 2 + 1e-300)) ** 2) / 2,
        "cross variogram": mean((a - b) * (samples.secondary[tail] - samples.secondary[head])) / 2,
    }.get(measure, mean((a - b) ** 2) / 2)


def test_walker_lake_matches_gstat():
    reference = columns_of(shared("reference/walker_variogram.csv"))
    curves = experimental_variogram(
        walker_samples(), [Direction(azimuth, lag=10, lags=10) for azimuth in (75, 165)]
    ).curves
    for name in ("pairs", "distance", "gamma"):
        np.testing.assert_allclose(
            np.concatenate([getattr(curve, name) for curve in curves]), reference[name], rtol=1e-6
        )


@pytest.mark.parametrize("measure", MEASURES)
@pytest.mark.parametrize(
    "direction",
    [
        Direction(lag=15, lags=3),
        Direction(250, -35, lag=20, lags=3, tolerance=40, bandwidth=18),
        Direction(lag=20, lags=3, tolerance=30, bandwidth=18, horizontal=True),
        Direction(lag=20, lags=3, lag_tolerance=7),
        Direction(45, lag=15, lags=3, lag_tolerance=15),
        Direction(lag=10, lags=3, lag_tolerance=13, horizontal=True),
    ],
)
def test_each_measure_follows_its_definition(measure, direction):
    samples = scattered()
    curve = experimental_variogram(samples, [direction], measure, threshold=2).curves[0]
    np.testing.assert_allclose(
        curve.gamma, [by_definition(samples, direction, measure, k) for k in range(4)], rtol=1e-9
    )


def test_bins_are_centred_include_their_upper_edge_and_are_left_out_when_empty():
    samples = Samples(
        [[0, 0], [5, 0], [1000, 0], [1015, 0], [2000, 0], [2040, 0]], [0, 2, 0, 4, 0, 6]
    )
    curve = experimental_variogram(samples, [Direction(lag=10, lags=4)]).curves[0]
    assert (curve.distance.tolist(), curve.gamma.tolist()) == ([5, 15, 40], [2, 8, 18])


@pytest.mark.parametrize(
    ("tolerance", "pairs"), [(1, [1, 1]), (3, [1, 2]), (10, [1, 2, 2]), (14, [1, 3, 3])]
)
def test_a_lag_tolerance_leaves_pairs_out_or_shares_them(tolerance, pairs):
    """The pairs are 10, 20, 23 and 44 apart, and a lag holds its upper edge but not its lower."""
    line = [0, 10, 1000, 1020, 2000, 2023, 3000, 3044]
    samples = Samples([[x, 0] for x in line], np.arange(8))
    directions = [Direction(lag=10, lags=2, lag_tolerance=tolerance)]
    assert experimental_variogram(samples, directions).curves[0].pairs.tolist() == pairs
    assert len(variogram_cloud(samples, directions)) == (2 if tolerance == 1 else 3)


def test_lag_tolerances_and_the_horizontal_on_a_grid_are_those_of_its_centres():
    blocks = Blocks.of(
        Grid((0, 0, 0), (4, 5, 2), (6, 5, 4)), np.random.default_rng(0).normal(size=(4, 5, 6))
    )
    samples = samples_of_blocks(blocks)
    samples = replace(samples, weights=np.ones(len(samples)), secondary=samples.values)
    for tolerance in (1.3, 7.7):
        direction = Direction(lag=5.1, lags=3, lag_tolerance=tolerance, horizontal=True)
        gamma = grid_variogram(blocks, [direction], tolerance=22.5).curves[0].gamma
        lags = range(4 - len(gamma), 4)
        assert len(gamma) == (3 if tolerance < 4 else 4)
        assert gamma == pytest.approx([by_definition(samples, direction, "", k) for k in lags])
    level = grid_variogram(blocks, parse_directions("horizontal", 3)).curves[0]
    assert level.pairs[0] == 4 * (5 * 5 + 4 * 6) and not level.spread.any()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"lag_tolerance": 5}, "needs its lag"),
        ({"lag": 1, "lag_tolerance": 11}, "at most 10 lags"),
        ({"lag": 1, "lag_tolerance": 0}, "above zero"),
        ({"azimuth": 30, "horizontal": True}, "every azimuth"),
    ],
)
def test_a_direction_that_makes_no_sense_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        Direction(**options)


def test_downhole_pairs_stay_in_their_hole_and_are_measured_along_it():
    points = [[0, 0, 0], [0, 0, -1], [0, 1, -1], [1, 0, 0], [1, 0, -1]]
    samples = Samples(points, [1, 2, 5, 100, 102], holes=list("aaabb"), depths=[0, 1, 2, 0, 1])
    curve = experimental_variogram(samples, [Direction(downhole=True, lag=1, lags=2)]).curves[0]
    assert curve.pairs.tolist() == [3, 1]
    assert curve.gamma == pytest.approx([(1 + 9 + 4) / 6, 8])


def test_pairs_stay_in_their_domain():
    samples = Samples([[0, 0], [1, 0], [2, 0], [3, 0]], [1, 3, 50, 54], domains=list("aabb"))
    curves = experimental_variogram(samples, [Direction(lag=1, lags=3)]).curves
    assert [(curve.domain, curve.gamma.tolist(), curve.variance) for curve in curves] == [
        ("a", [2], 1),
        ("b", [8], 4),
    ]


def test_threads_change_nothing():
    one, two = (
        experimental_variogram(scattered(3000), job=Job(threads)).curves[0].gamma
        for threads in (1, 2)
    )
    assert (one == two).all()


def test_gslibs_grid_has_its_published_variogram():
    values = np.loadtxt(shared("data/gslib/true.dat"), skiprows=4)[:, 0]
    curve = grid_variogram(
        Blocks.of(Grid((0, 0), (1, 1), (50, 50)), values), [Direction(90)]
    ).curves[0]
    assert curve.gamma[[0, 1, 9]] / curve.variance == pytest.approx(
        [0.49119, 0.62754, 0.99615], abs=6e-6
    )


@pytest.mark.parametrize("measure", MEASURES)
def test_a_masked_rotated_grid_gives_the_variogram_of_its_centres(measure):
    from dataclasses import replace

    random, grid = np.random.default_rng(2), Grid((10, 20, 0), (4, 3, 2), (9, 8, 5), azimuth=25)
    values = np.where(random.random(grid.shape) < 0.2, np.nan, random.lognormal(size=grid.shape))
    blocks, second = Blocks.of(grid, values), Blocks.of(grid, values**2)
    directions = [Direction(lag=5.1, lags=3), Direction(200, -20, lag=5.1, lags=3)]
    samples = replace(samples_of_blocks(blocks), secondary=second.filled())
    on_grid = grid_variogram(
        blocks, directions, measure, 1, tolerance=22.5, secondary=second
    ).curves
    assert len(on_grid) == 2
    for ours, scattered_curve in zip(
        on_grid, experimental_variogram(samples, directions, measure, 1).curves
    ):
        np.testing.assert_array_equal(ours.pairs, scattered_curve.pairs)
        np.testing.assert_allclose(
            [ours.gamma, ours.spread], [scattered_curve.gamma, scattered_curve.spread], atol=1e-9
        )


def test_the_cloud_holds_each_pair_once_and_a_sample_of_them_when_they_are_many():
    cloud = variogram_cloud(
        Samples([[0, 0], [3, 4], [0, 9], [99, 0]], [1, 3, 7, 0]), [Direction(lag=2, lags=4)]
    )
    assert [cloud[name].tolist() for name in ("first", "second", "gamma")] == [
        [0, 0, 1],
        [1, 2, 2],
        [2, 18, 8],
    ]
    many = variogram_cloud(scattered(1000), [Direction(lag=20, lags=10)])
    assert len(many) == MAX_CLOUD_PAIRS
    assert "random sample" in said(many.notes)


def test_directions_are_read_from_text():
    assert list(map(str, parse_directions("75; 22,5 / -45; Downhole; all", 3))) == [
        "75",
        "22.5/-45",
        "downhole",
        "all",
    ]
    with pytest.raises(InputError, match="'north' is not a direction"):
        parse_directions("north", 2)


def test_what_cannot_be_measured_is_named():
    flat = Samples([[0, 0], [1, 0]], [1, -2])
    for arguments, message in (
        (([Direction(0, -45)],), "can't dip"),
        (([Direction(downhole=True)],), "hole field"),
        (([Direction(0, lag=1, lags=2)],), "No pair"),
        (([Direction()], "indicator"), "needs a threshold"),
        (([Direction()], "pairwise relative"), "from 0 up"),
    ):
        with pytest.raises(InputError, match=message):
            experimental_variogram(flat, *arguments)
