"""The parts of the simulators, against plain computations."""

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view
from pattern_support import lenses, smooth_field

from orestat.engine.patterns.directsampling.distances import RUN, add_differences, add_mismatches
from orestat.engine.patterns.filtersim import classifiers
from orestat.engine.patterns.filtersim.filters import Patterns, standard_filters
from orestat.engine.patterns.images.image import Image
from orestat.engine.patterns.images.template import nearest_first
from orestat.engine.patterns.randompath import uniform
from orestat.engine.patterns.snesim.patternlist import Sieve, count_matches, list_patterns
from orestat.engine.patterns.target.histogram import pull_on_grades
from orestat.engine.runtime.kernels import kernel

SQUARE, UNIT = np.array([1, 5, 5]), np.ones(3, int)


def image_of(values, categories=0):
    return Image(values[None].astype(np.float32), {code: str(code) for code in range(categories)})


@pytest.mark.parametrize("least", [1, 20])
def test_the_list_counts_what_a_scan_of_the_image_counts(least):
    values = lenses((40, 50)) + lenses((40, 50), seed=1)
    values[5:9, 7:20] = np.nan
    offsets, random = nearest_first(SQUARE, UNIT) * 2, np.random.default_rng(0)
    patterns, padded = (
        list_patterns(image_of(values, 3), offsets),
        np.pad(values, 4, constant_values=9),
    )
    sieve, found = Sieve.of(patterns.bits.shape[2]), np.empty(3)
    for known in range(24):
        nodes = np.sort(random.choice(24, known, replace=False))
        event = np.column_stack([nodes, random.choice(3, known, p=(0.7, 0.25, 0.05))])
        matches, used = ~np.isnan(values), 0
        for node, category in event:
            _, y, x = offsets[node] + 4
            fewer = matches & (padded[y : y + 40, x : x + 50] == category)
            if fewer.sum() < least:
                break
            matches, used = fewer, used + 1
        assert count_matches(patterns, event, known, least, sieve, found) == used
        assert found.tolist() == [(values[matches] == code).sum() for code in range(3)]


@kernel
def _both_distances(sums, image, lags):
    return add_mismatches(sums[0], image, 40, lags, 0, 3), add_differences(
        sums[1], image, 40, lags, 0, 3
    )


def test_a_run_holds_the_weighted_distance_of_each_cell():
    image = np.random.default_rng(0).choice([0, 16_000, 32_767], 120).astype(np.uint16)
    lags = np.array([[-7, 0, 32_768], [1, 32_767, 16_384], [30, 16_000, 8192]])
    sums = np.zeros((2, RUN), np.uint16)
    assert list(_both_distances(sums, image, lags)) == sums.min(axis=1).tolist()
    gaps = abs(image[40 + np.arange(RUN)[:, None] + lags[:, 0]] - lags[:, 1])
    assert sums[0] / 32_768 == pytest.approx((gaps > 0) @ [0.5, 0.25, 0.125])
    assert sums[1] == pytest.approx(gaps @ [0.5, 0.25, 0.125], abs=3)


def test_the_dice_are_uniform_and_forget_their_last_throw():
    from scipy.stats import chisquare

    dice = np.array([123_456_789_012_345])
    throws = (np.array([uniform(dice) for _ in range(20_000)]) * 10).astype(int)
    assert chisquare(np.bincount(10 * throws[::2] + throws[1::2])).pvalue > 0.001


def test_the_filters_are_the_mean_the_gradient_and_the_curvature_along_each_axis():
    filters = standard_filters(np.array([1, 3, 5]), uniform=1).reshape(7, 3, 5)
    assert filters[1::2, 0].tolist() == [
        [0, 0.5, 1, 0.5, 0],
        [-1, -0.5, 0, 0.5, 1],
        [1, 0, -1, 0, 1],
    ]
    assert filters[::2, :, 0].tolist() == [[0, 1, 0], [-1, 0, 1], [1, -1, 1], [1, 1, 1]]
    assert len(standard_filters(np.array([3, 3, 3]))) == 9


def test_categories_are_scored_as_indicators_and_no_pattern_touches_nodata():
    values = lenses((20, 20)) + lenses((20, 20), seed=1)
    values[10, 3] = np.nan
    windows = sliding_window_view(values, (9, 9)).reshape(-1, 9, 9)
    windows = windows[~np.isnan(windows).any(axis=(1, 2)), ::2, ::2].reshape(-1, 25)
    filters = standard_filters(SQUARE)
    expected = np.hstack([(windows == code) @ filters.T for code in range(3)])
    assert Patterns.of(image_of(values, 3), SQUARE, np.array([1, 2, 2])).scores(
        filters
    ) == pytest.approx(expected)


def test_k_means_finds_separate_clouds_and_no_more_classes_than_there_are_patterns():
    random = np.random.default_rng(0)
    truth = random.integers(0, 5, 900)
    points = (np.eye(5)[truth] * 10).astype(np.float32)
    for noise, asked in ((0.1, 5), (0, 50)):
        labels = classifiers.k_means(
            points + np.float32(noise) * random.random((900, 5), np.float32), asked, random
        )
        assert len(set(zip(truth, labels))) == len(set(labels)) == 5


@pytest.mark.parametrize("name", ["k-means", "cross", "kernel"])
def test_prototypes_are_their_classes_means_and_explain_most_of_the_variance(name):
    patterns = Patterns.of(image_of(smooth_field((70, 70), 3)), SQUARE, UNIT)
    scores, random = patterns.scores(standard_filters(SQUARE)), np.random.default_rng(0)
    labels = {
        "k-means": lambda: classifiers.k_means(scores, 50, random),
        "cross": lambda: classifiers.cross_partition(patterns, scores, 3, 50),
        "kernel": lambda: classifiers.kernel_k_means(patterns, 50, random),
    }[name]()
    prototypes, every = classifiers.prototypes_of(patterns, labels), patterns.take(slice(None))
    assert prototypes[3] == pytest.approx(every[labels == 3].mean(axis=0), abs=1e-5)
    assert (every - prototypes[labels]).var() < 0.15 * every.var()


def test_the_cross_partition_has_equal_bins_and_splits_only_large_blunt_classes():
    patterns = Patterns.of(image_of(smooth_field((64, 64), 3)), SQUARE, UNIT)
    mean = patterns.scores(standard_filters(SQUARE)[:1])
    whole = classifiers.cross_partition(patterns, mean, 4, 1)
    assert np.bincount(whole) == pytest.approx([900] * 4, abs=2)
    assert len(set(classifiers.cross_partition(patterns, mean, 4, 200))) == 8
    ramp = Patterns.of(image_of(np.indices((64, 64))[0] * 1.0), SQUARE, UNIT)
    mean = ramp.scores(standard_filters(SQUARE)[:1])
    assert len(set(classifiers.cross_partition(ramp, mean, 10, 200))) == 10, "sharpness 0.99"


def test_the_target_histogram_has_the_wanted_mean_and_variance():
    values = np.random.default_rng(0).gamma(3, size=(200, 200))
    pull = pull_on_grades(image_of(values), 3.8, 3.0, 1)
    weights = (pull.target / np.maximum(np.bincount(pull.bins), 1))[pull.bins]
    assert weights @ values.ravel() == pytest.approx(3.8, rel=0.005)
    assert weights @ (values.ravel() - 3.8) ** 2 == pytest.approx(3, rel=0.03)
