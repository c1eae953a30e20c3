"""Small inputs on which tools of this field have failed."""

import numpy as np
import pytest

from orestat.engine import (
    Grid,
    InputError,
    Kriging,
    LimitError,
    Neighbourhood,
    Samples,
    Targets,
    UnstableError,
    estimate_targets,
    krige,
    parse_model,
    parse_search,
)
from support import EVERY_SAMPLE, said


def at(samples, model, *points, method="ordinary"):
    return estimate_targets(
        samples, Targets(np.array(points, float)), Kriging(parse_model(model), method)
    )


def test_coincident_samples_are_averaged_and_counted():
    result = at(Samples([[0, 0], [0, 0], [10, 0]], [1, 3, 6]), "1 spherical(20)", (5, 0))
    assert (result.estimate[0], result.variance[0]) == pytest.approx((4, 0.390625))
    assert "2 samples became 1" in said(result.notes)


def test_close_samples_at_large_northings_stay_distinct():
    points = np.array([[500000.0, 7225653.38], [500000, 7225653.60], [500003, 7225650]])
    results = [
        at(Samples(own, [1, 3, 8]), "1 exponential(20)", *own[:2], own[2] + 1)
        for own in (points, points - (5e5, 7e6))
    ]
    assert results[0].estimate[:2].tolist() == [1, 3]
    np.testing.assert_allclose(results[0].estimate, results[1].estimate, rtol=1e-8)


@pytest.mark.parametrize(("discretization", "variance"), [([1], 1.25), (None, 0.25)])
def test_a_pure_nugget_gives_the_mean(discretization, variance):
    samples = Samples([[0, 0], [10, 0], [0, 10], [7, 9]], [1, 2, 3, 6])
    result = krige(
        samples,
        Grid((0, 0), (10, 10), (1, 1)),
        parse_model("1 nugget"),
        discretization=discretization,
    )
    assert (result.estimate.item(), result.variance.item()) == pytest.approx((3, variance))


def test_the_nugget_jumps_right_beside_a_sample():
    result = at(
        Samples([[0, 0], [10, 0]], [2, 6]), "0.3 nugget + 0.7 spherical(20)", (0.001, 0), (0, 0)
    )
    assert (result.estimate[0], result.variance[0]) == pytest.approx((2.76824, 0.54247), abs=5e-6)
    assert (result.estimate[1], result.variance[1]) == (2, 0)


@pytest.mark.parametrize("gap", [1e-4, 0.01, 0.05, 0.5])
@pytest.mark.parametrize("method", ["ordinary", "simple", "linear trend"])
def test_a_gaussian_model_on_close_samples_advises_a_nugget(gap, method):
    samples = Samples([[0, 0], [gap, 0], [30, 5], [5, 30], [-20, -20]], [1, 3, 2, 2.5, 1.5])
    with pytest.raises(UnstableError, match="Add a nugget"):
        at(samples, "1 gaussian(100)", (10, 0), method=method)
    assert 1 < at(samples, "0.01 nugget + 1 gaussian(100)", (10, 0), method=method).estimate[0] < 3


def test_one_sample_or_equal_values_give_that_value():
    assert at(Samples([[0, 0]], [7]), "1 spherical(20)", (3, 4)).estimate == pytest.approx([7])
    assert at(
        Samples([[0, 0], [1, 5], [9, 2]], [7, 7, 7]), "1 spherical(20)", (3, 4)
    ).estimate == pytest.approx([7])


def test_samples_on_a_line_cannot_fix_a_trend():
    with pytest.raises(InputError, match="one line or plane"):
        at(
            Samples([[0, 0], [1, 1], [2, 2], [5, 5]], [1, 2, 3, 4]),
            "1 spherical(20)",
            (3, 4),
            method="linear trend",
        )


def test_a_block_whose_own_samples_are_in_line_is_nodata_and_counted():
    samples = Samples([[0, 0], [1, 0], [2, 0], [50, 50], [51, 50], [50, 51]], [1, 2, 3, 4, 5, 6])
    kriging, near = (
        Kriging(parse_model("1 spherical(20)"), "linear trend"),
        Neighbourhood(max_samples=3),
    )
    result = estimate_targets(samples, Targets(np.array([[1, 1], [50.5, 50.5]])), kriging, near)
    assert result.estimate == pytest.approx([np.nan, 5.5], nan_ok=True)
    assert "can't fix the trend: 1" in said(result.notes)


def test_a_block_with_no_sample_in_its_search_is_nodata_and_counted():
    result = krige(
        Samples([[5, 5]], [2]),
        Grid((0, 0), (10, 10), (3, 1)),
        parse_model("1 spherical(20)"),
        Neighbourhood(parse_search("sphere(12)")),
    )
    assert result.estimate.ravel() == pytest.approx([2, 2, np.nan], nan_ok=True)
    assert "too few samples in the search: 1." in said(result.notes)


@pytest.mark.parametrize("offset", [400, 5e5])
def test_samples_nowhere_near_the_grid_get_both_extents(offset):
    with pytest.raises(
        InputError, match=rf"x {offset:.0f} … {offset + 9:.0f}.*nowhere near.*x 0 … 30"
    ):
        krige(
            Samples([[offset, 0], [offset + 9, 5]], [1, 2]),
            Grid((0, 0), (10, 10), (3, 1)),
            parse_model("1 spherical(20)"),
        )


def test_z_is_never_silently_zero():
    model = parse_model("1 spherical(20)")
    with pytest.raises(InputError, match="samples are 2-D"):
        krige(Samples([[0, 0]], [1]), Grid((0, 0, 0), (1, 1, 1), (1, 1, 1)), model)
    result = krige(Samples([[0, 0, 500], [0, 0, 900]], [1, 3]), Grid((0, 0), (1, 1), (1, 1)), model)
    assert result.estimate.item() == pytest.approx(2)
    assert "z is ignored" in said(result.notes)


def test_simple_kriging_refuses_a_model_with_no_sill():
    with pytest.raises(InputError, match="no sill, which simple kriging needs"):
        at(Samples([[0, 0]], [1]), "1 linear(1)", (1, 1), method="simple")


def test_one_system_of_too_many_samples_is_refused():
    samples = Samples(np.random.default_rng(0).random((10_001, 2)), np.ones(10_001))
    with pytest.raises(LimitError, match="10,001 samples"):
        krige(samples, Grid((0, 0), (1, 1), (1, 1)), parse_model("1 nugget"), EVERY_SAMPLE)
