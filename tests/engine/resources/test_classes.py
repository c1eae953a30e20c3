import numpy as np
import pytest

from orestat.engine import (
    Blocks,
    Grid,
    InputError,
    Samples,
    Variable,
    call_ore_and_waste,
    classify_by_distance,
    classify_by_simulation,
    classify_by_variance,
    smooth_classes,
)


def row(count):
    return Grid((0, 0), (10, 10), (count, 1))


def test_a_class_includes_its_limit_of_variance():
    variance = Blocks.of(row(5), np.array([0.1, 0.2, 0.3, 0.9, np.nan], np.float32))
    assert classify_by_variance(variance, [0.1, 0.3]).filled().tolist() == [1, 2, 2, 3]
    assert classify_by_variance(variance, [0.1, 0.2, 0.3]).filled().tolist() == [1, 2, 3, 4]
    with pytest.raises(InputError, match="rising order"):
        classify_by_variance(variance, [0.3, 0.1])


def test_distance_counts_holes_and_not_samples():
    samples = Samples([[5, 5], [5, 6], [5, 7], [15, 5]], np.zeros(4), holes=list("aaab"))
    assert classify_by_distance(row(6), samples, [10, 20, 30], [2, 2, 1]).filled().tolist() == [
        1,
        1,
        2,
        3,
        3,
        4,
    ]
    assert classify_by_distance(row(1), samples, [5, 10], [2, 3]).filled().tolist() == [3]


def test_a_volume_earns_its_class_by_its_simulated_error():
    # Independent blocks: over n of them the 90% error is 1.645 * deviation / sqrt(n).
    grid, deviations = Grid((0, 0), (1, 1), (30, 6)), np.repeat([0.05, 0.2, 0.6], 10)
    values = 1 + deviations * np.random.default_rng(0).standard_normal((400, *grid.shape))
    classes = classify_by_simulation(Blocks.of(grid, values), (1, 1), (3, 3)).member()[0, 1:5]
    assert [np.unique(classes[:, start + 1 : start + 9]).tolist() for start in (0, 10, 20)] == [
        [1],
        [2],
        [3],
    ]


def test_ore_and_waste_need_85_percent_to_agree():
    values = (np.arange(20)[:, None] < [17, 16, 4, 3]) * 0.7
    calls = call_ore_and_waste(Blocks.of(row(4), values.astype(np.float32)), 0.7)
    assert [calls.category_name(code) for code in calls.filled()] == [
        "ore",
        "uncertain",
        "uncertain",
        "waste",
    ]


def test_only_small_patches_that_touch_a_large_one_are_smoothed_away():
    codes = np.array([3, 3, 3, 1, 3, 3, 3, 2, 2, 2, np.nan, 1])
    smooth = smooth_classes(
        Blocks.of(row(12), codes, Variable(categories={1: "a", 2: "b", 3: "c"})), 3
    )
    assert smooth.filled().tolist() == [3] * 7 + [2, 2, 2, 1]
