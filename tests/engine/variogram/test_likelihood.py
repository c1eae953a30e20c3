from dataclasses import astuple, replace

import numpy as np
import pytest

from orestat.engine import InputError, Samples, fit_by_likelihood, parse_model
from orestat.engine.variogram.likelihood import Conditionals
from support import gaussian_values, spherical


def test_with_every_earlier_sample_as_a_neighbour_it_is_the_exact_restricted_likelihood():
    random = np.random.default_rng(0)
    points, values = random.uniform(0, 50, (15, 3)), random.normal(3, 2, 15)
    found = Conditionals.of(Samples(points, values)).of_model(
        parse_model("0.5 nugget + 1.5 spherical(60, 40, 20, azimuth=30, dip=-10)")
    )
    matrix = (
        0.75 * (1 - spherical((60, 40, 20), 30, -10)(points[:, None] - points)) + np.eye(15) / 4
    )
    inverse = np.linalg.inv(matrix)
    mean = (inverse @ values).sum() / inverse.sum()
    sill = (values - mean) @ inverse @ (values - mean) / 14
    log = -(np.linalg.slogdet(matrix)[1] + np.log(inverse.sum()) + 14 * np.log(sill) + 14) / 2
    assert astuple(found)[:4] == pytest.approx((log, mean, sill, 1 / inverse.sum()), rel=1e-6)


@pytest.mark.parametrize("sill", [None, 2.0])
def test_the_slopes_are_the_likelihoods_derivatives(sill):
    random = np.random.default_rng(1)
    given = Conditionals.of(Samples(random.uniform(0, 50, (60, 2)), random.normal(size=60)))
    at = 0.7 * np.exp(-np.linalg.norm(given.lags, axis=1) / 15)
    step = 1e-6 * random.normal(size=len(at))
    change = given.likelihood(at + step, sill).log - given.likelihood(at - step, sill).log
    assert 2 * given.likelihood(at, sill, True).slopes @ step == pytest.approx(change, rel=1e-5)


@pytest.fixture(scope="module")
def dipping():
    """Lognormal grades in 81 holes, whose logarithms are most continuous down a plunging lens."""
    plan = np.indices((9, 9)).reshape(2, -1).T * 25 + np.random.default_rng(2).uniform(
        0, 9, (81, 2)
    )
    points = np.column_stack([plan.repeat(14, axis=0), np.tile(np.arange(14) * -10.0, 81)])
    scores = gaussian_values(spherical((180, 80, 35), 60, -30, 0), points, 3, nugget=0.2)
    return Samples(points, np.exp(scores), holes=np.arange(81).repeat(14).astype(str))


def test_a_dipping_anisotropy_and_the_nugget_are_found_from_skewed_grades(dipping):
    model = fit_by_likelihood(dipping, ["spherical"], curves=()).model
    axes = model.terms[1].axes
    truth = parse_model("1 spherical(180, 80, 35, azimuth=60, dip=-30)").terms[0].axes
    assert np.abs((axes.directions * truth.directions).sum(axis=1)).min() > np.cos(np.radians(15))
    assert axes.lengths == pytest.approx((180, 80, 35), rel=0.3)
    assert model.nugget / model.sill == pytest.approx(0.2, abs=0.08)
    assert model.sill == pytest.approx(dipping.values.var(), rel=0.01)


def test_a_fixed_nugget_sill_and_plan_are_kept(dipping):
    some = dipping.subset(np.arange(420))
    model = fit_by_likelihood(some, nugget=0.37, sill=1, turned=False, curves=()).model
    assert (model.nugget, model.sill) == pytest.approx((0.37, 1), abs=1e-9)
    assert model.variogram([30, 0, 0]) == model.variogram([0, 30, 0])


def test_neither_the_rows_order_nor_the_origin_nor_the_grades_unit_changes_the_ranges(dipping):
    some = dipping.subset(np.arange(300))
    moved = replace(some, coordinates=some.coordinates + 2**20, values=some.values * 1e4)
    one, other = (
        fit_by_likelihood(own, curves=()).model
        for own in (some, moved.subset(np.arange(300)[::-1]))
    )
    assert one.variogram([20, 5, 5]) * 1e8 == pytest.approx(other.variogram([20, 5, 5]), rel=0.01)


def test_pure_noise_gives_no_continuity_at_the_spacing():
    random = np.random.default_rng(4)
    samples = Samples(random.uniform(0, 200, (400, 2)), random.normal(size=400))
    model = fit_by_likelihood(samples).model
    assert model.variogram([10, 0]) > 0.85 * model.sill


@pytest.mark.parametrize(
    ("count", "values", "options", "message"),
    [
        (3, None, {}, "5 places"),
        (20, 1.0, {}, "values are equal"),
        (20, None, {"shapes": ["power"]}, "a range and a sill"),
        (20, None, {"nugget": 2, "sill": 1}, "up to the sill"),
    ],
)
def test_what_cannot_be_fitted_is_refused(count, values, options, message):
    points = np.random.default_rng(0).uniform(0, 50, (count, 2))
    with pytest.raises(InputError, match=message):
        fit_by_likelihood(Samples(points, points[:, 0] * (values is None) + 1), **options)
