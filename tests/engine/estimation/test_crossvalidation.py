import numpy as np
import pytest

from orestat.engine import (
    InverseDistance,
    Kriging,
    NearestNeighbour,
    Neighbourhood,
    Samples,
    Targets,
    cross_validate,
    estimate_targets,
    fit_for_kriging,
    parse_model,
    parse_search,
)
from support import EVERY_SAMPLE, gaussian_values, spherical

MEAN = Kriging(parse_model("1 nugget"))


def test_a_hole_is_left_out_whole():
    samples = Samples([[0, 0], [0, 1], [9, 0], [9, 1]], [1, 3, 10, 20], holes=list("aabb"))
    assert cross_validate(samples, MEAN, leave_out="hole").result.estimate == pytest.approx(
        [15, 15, 2, 2]
    )
    assert cross_validate(samples, NearestNeighbour()).errors.tolist() == [2, -2, 10, -10]


def test_a_twin_sample_does_not_give_its_twin_away():
    samples = Samples([[0, 0], [0, 0], [0, 5], [9, 0]], [1, 3, 5, 7], holes=list("abbc"))
    assert cross_validate(samples, MEAN).result.estimate[:2] == pytest.approx([6, 6])
    assert cross_validate(samples, MEAN, leave_out="hole").result.estimate[:3] == pytest.approx(
        [7, 7, 7]
    )


def test_folds_are_even_and_each_is_estimated_from_the_others():
    values = 2.0 ** np.arange(12)
    estimate = cross_validate(
        Samples(np.column_stack([values, values]), values), MEAN, leave_out="fold", folds=3
    ).result.estimate
    for own in np.unique(estimate.round(6)):
        fold = np.isclose(estimate, own)
        assert (fold.sum(), own) == (4, pytest.approx(values[~fold].mean()))


def test_the_true_model_has_a_slope_and_a_squared_standardized_error_of_one():
    points = np.random.default_rng(0).uniform(0, 500, (1500, 2))
    samples = Samples(points, gaussian_values(spherical(60), points, 0, nugget=0.2))
    validation = cross_validate(samples, Kriging(parse_model("0.2 nugget + 0.8 spherical(60)")))
    figures = validation.statistics()
    assert figures["mean_squared_standardized_error"] == pytest.approx(1, abs=4 * (2 / 1500) ** 0.5)
    assert (
        figures["slope"]
        == pytest.approx(np.polyfit(validation.result.estimate, samples.values, 1)[0])
        == pytest.approx(1, abs=0.1)
    )


def test_distance_estimators_measure_in_the_searchs_shape():
    samples, target = Samples([[0, 20], [10, 0]], [1, 11]), Targets(np.array([[0.0, 0], [10, 0]]))
    long_north = Neighbourhood(parse_search("ellipsoid(400, 100)"))
    assert estimate_targets(
        samples, target, InverseDistance(2), EVERY_SAMPLE
    ).estimate == pytest.approx([9, 11])
    assert estimate_targets(
        samples, target, InverseDistance(2), long_north
    ).estimate == pytest.approx([3, 11])
    assert estimate_targets(samples, target, NearestNeighbour(), long_north).estimate.tolist() == [
        1,
        11,
    ]


def test_the_automatic_model_keeps_a_true_anisotropy():
    points = np.random.default_rng(0).uniform(0, 600, (1200, 2))
    values = np.exp(gaussian_values(spherical((150, 40, 40), 60), points, 0, nugget=0.05) / 2)
    axes = fit_for_kriging(Samples(points, values)).model.terms[-1].axes
    assert (axes.azimuth, axes.lengths[0] > 2 * axes.lengths[-1]) == (
        pytest.approx(60, abs=15),
        True,
    )
