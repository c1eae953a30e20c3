"""Local means and training images from samples, and the checks against an image."""

import numpy as np
import pytest
from pattern_support import blocks_of, lenses, smooth_field, unit_grid
from scipy.spatial.distance import jensenshannon

from orestat import engine
from orestat.engine import Grid, InputError, Samples, local_mean, training_image
from orestat.engine.patterns.images.building import cells_around
from support import said


@pytest.mark.parametrize("taper", [False, True])
def test_the_local_mean_is_the_weighted_mean_of_the_samples_in_the_window(taper):
    random, grid = np.random.default_rng(0), Grid((1e6, 5e6, 100), (10, 5, 2), (9, 8, 5), 30)
    cells = random.integers((-2, 0, 0), (11, 8, 5), (900, 3))
    points = grid.from_local((cells + random.uniform(0.1, 0.9, cells.shape)) * grid.size)
    samples = Samples(points, random.random(900), weights=random.uniform(1, 2, 900))
    result = local_mean(samples, grid, (50, 25, 10), taper=taper, min_samples=1)
    apart = abs(np.indices(grid.shape).reshape(3, -1).T[:, None, ::-1] - cells)
    weights = (np.maximum(3 - apart, 0) if taper else apart <= 2).prod(axis=2) * samples.weights
    expected = weights @ samples.values / weights.sum(axis=1)
    assert result.member().ravel() == pytest.approx(expected, rel=1e-5)


def test_bands_vary_along_one_axis_and_an_empty_one_borrows_from_a_wider():
    samples = Samples(
        [[0.5, 0.5], [0.5, 90], [2.5, 1.5], [5.5, 0.5]], [1, 3, 8, 4], weights=[1] * 4
    )
    grid = unit_grid((2, 6)).masked(np.arange(12) != 11)
    means = local_mean(samples, grid, [1], axis=0, taper=False, min_samples=1).member()[0]
    assert means[0].tolist() == [2, 4, 8, 8, 4, 4]
    assert means[1, :5].tolist() == means[0, :5].tolist() and np.isnan(means[1, 5])
    with pytest.raises(InputError, match="bands follow x or y"):
        local_mean(samples, grid, axis=2)


def test_local_proportions_add_up_to_one_and_steer_by_name():
    points = np.column_stack([np.arange(80) + 0.5, np.full(80, 40)])
    rocks = np.where(np.arange(80) % 10 < np.repeat([1, 6], 40), "Andesite", "Tuff")
    grid = unit_grid((80, 80))
    shares = local_mean(
        Samples(points, np.zeros(80), domains=rocks), grid, [20], axis=0, categorical=True
    )
    assert shares.variable.members == ("probability of Andesite", "probability of Tuff")
    assert shares.member(0) + shares.member(1) == pytest.approx(1, abs=1e-6)
    image = blocks_of(lenses(), categories={0: "tuff", 1: "andesite"})
    values = engine.simulate_patterns(image, grid, engine.Snesim(), local_mean=shares).realizations(
        2
    )
    assert (values[..., :30].mean(), values[..., 50:].mean()) == pytest.approx((0.1, 0.6), abs=0.08)


def test_blast_holes_move_to_their_cells_and_small_gaps_are_filled():
    values, kept = smooth_field((12, 14), 2), np.ones((12, 14), bool)
    kept[2, 2] = kept[5:10, 6:11] = False
    points = np.argwhere(kept)[:, ::-1] * 8 + (350_003, 6_300_000)
    shaken = points + np.random.default_rng(0).uniform(-1.5, 1.5, points.shape)
    samples = Samples(shaken, values[kept])
    image = training_image(samples, cells_around(samples, [8]))
    result = image.member()[0]
    assert image.grid.origin == pytest.approx((349_999, 6_299_996), abs=0.3)
    assert result[kept] == pytest.approx(values[kept], rel=1e-6)
    weights = np.array([[1, 2, 1], [2, 0, 2], [1, 2, 1]]) / 12
    assert result[2, 2] == pytest.approx((weights * values[1:4, 1:4]).sum(), abs=1e-6)
    assert np.isnan(result).sum() == 9 and "9 are NoData" in said(image.notes)
    assert training_image(Samples(points, values[kept])).grid.size == (8, 8)


def test_a_cell_takes_the_mean_grade_or_the_commonest_category():
    points = [[0.2, 0.5, 0.5], [0.5, 0.5, 0.5], [0.7, 0.5, 0.5], [3.5, 0.5, 0.5], [9, 0.5, 0.5]]
    samples = Samples(points, [1, 2, 6, 5, 0], domains=["b", "b", "a", "c", "a"])
    grid = unit_grid((1, 1, 4))
    grades = training_image(samples, grid, reach=0)
    assert np.array_equal(grades.member().ravel(), [3, np.nan, np.nan, 5], equal_nan=True)
    assert "left out: 1" in said(grades.notes)
    rocks = training_image(samples, grid, categorical=True)
    assert [rocks.category_name(code) for code in rocks.member().ravel()] == ["b", "b", "c", "c"]


def test_the_check_measures_stripes_and_a_chequerboard_by_their_formulas():
    y, x = np.indices((22, 22))
    stripes, chequers = y % 2 * 1.0, (x + y) % 2 * 1.0
    variable = engine.Variable("rock", ("1", "2"), "realizations", categories={0: "0", 1: "1"})
    pair = engine.Blocks.of(unit_grid(x.shape), np.array([stripes, chequers]), variable)
    result = engine.check_likeness(pair, blocks_of(stripes))
    assert result.histograms == pytest.approx(0.5)
    assert result.divergences.tolist() == [0, 1]
    along_x, along_y = result.variograms[2:]
    assert (along_x.image == 0).all() and (along_y.image == along_y.places % 2 / 2).all()
    assert (along_x.simulated[1] == along_x.places % 2 / 2).all()
    along_x, along_y = result.connectivity[2:]
    assert (along_x.image == 1).all() and np.nanmax(along_y.image) == 0
    assert np.nanmax(along_x.simulated[1]) == 0, "corners don't connect"


def test_the_divergence_of_grades_patterns_is_scipys():
    image, other = smooth_field((30, 30), 2), smooth_field((30, 30), 1, 1) + 1
    other[3, 4] = np.nan
    counts = []
    for values in (image, other):
        windows = np.lib.stride_tricks.sliding_window_view(values, (3, 3)).reshape(-1, 9)
        classes = np.digitize(windows, np.quantile(image, (1 / 3, 2 / 3)))
        counts.append(
            np.bincount(classes[~np.isnan(windows).any(axis=1)] @ 3 ** np.arange(9), None, 3**9)
        )
    result = engine.check_likeness(blocks_of(other), blocks_of(image))
    assert result.divergences[0] == pytest.approx(jensenshannon(*counts, 2) ** 2)
    assert result.moments[:, 0] == pytest.approx((0, np.nanmean(other)), abs=1e-6)
    assert "far from the training image's" in said(result.notes)


def test_a_barren_background_is_not_a_connected_body():
    image = np.zeros((20, 40))
    image[:, ::10] = 2.5
    result = engine.check_likeness(blocks_of(image), blocks_of(image))
    assert result.cutoff == 2.5 and np.nanmax(result.connectivity[0].image) == 0


@pytest.mark.parametrize(("count", "side"), [(20, 81), (200, 49), (5000, 31)])
def test_the_usual_window_holds_eight_samples_within_its_bounds(count, side):
    points = np.random.default_rng(0).uniform(0, 243, (count, 2))
    result = local_mean(Samples(points, points[:, 0]), unit_grid((243, 243)))
    assert f"window is {side} × {side}" in said(result.notes)


def test_holes_that_stray_from_their_pattern_give_a_round_origin():
    points = 4 * np.indices((20, 20)).reshape(2, -1).T + (102.0, 203.0)
    points += np.random.default_rng(0).uniform(-0.5, 0.5, points.shape)
    assert cells_around(Samples(points, np.ones(400)), [4]).origin == (100, 201)
