import numpy as np
import pytest

from orestat.engine import InputError, Samples, fit_model, fit_to_samples, parse_model
from orestat.engine.space.anisotropy import direction_angles, direction_vectors, rotation
from orestat.engine.variogram.curves import Curve, curves_from_table, curves_to_table
from orestat.engine.variogram.directions import Direction, fan
from orestat.engine.variogram.fitting import compare_model
from support import gaussian_values, said, spherical


def exact_curves(text, dimensions, distances=np.arange(5.0, 200, 10), directions=()):
    model, count = parse_model(text), len(distances)
    return [
        Curve(
            str(d),
            d.azimuth,
            d.dip,
            np.full(count, 500),
            distances,
            model.variogram(distances[:, None] * direction_vectors(d.azimuth, d.dip)),
            np.zeros(count),
            1.0,
            1.0,
            dimensions,
        )
        for d in directions or fan(dimensions)
    ]


@pytest.mark.parametrize(
    ("text", "dimensions", "shapes"),
    [
        ("0.2 nugget + 0.8 spherical(90)", 2, ()),
        ("0.1 nugget + 2 exponential(150, 50, azimuth=115)", 2, ()),
        (
            "0.1 nugget + 0.4 spherical(30, 20, azimuth=20) + 0.5 spherical(160, 70, azimuth=20)",
            2,
            (),
        ),
        ("1 spherical(150, 90, 40, azimuth=220, dip=-30, roll=20)", 3, ()),
        ("0.6 spherical(60) + 0.4 spherical(inf, inf, 80)", 3, ()),
        ("0.3 nugget + 1 gaussian(80) + 0.5 cubic(170)", 2, ("gaussian", "cubic")),
        ("0.1 nugget + 1 power(100, exponent=1.3)", 2, ("power",)),
    ],
)
def test_a_models_own_curves_give_it_back(text, dimensions, shapes):
    fit = fit_model(exact_curves(text, dimensions), shapes)
    lags = np.random.default_rng(0).uniform(-100, 100, (500, dimensions))
    np.testing.assert_allclose(
        fit.model.variogram(lags), parse_model(text).variogram(lags), atol=0.02
    )
    assert len(fit.model.terms) == len(parse_model(text).terms)
    assert ("inf" in str(fit.model)) == ("inf" in text)


@pytest.mark.parametrize(("seed", "azimuth"), [(0, 35), (1, 120), (2, 175)])
def test_a_simulated_rotated_model_is_recovered(seed, azimuth):
    points = np.random.default_rng(seed).uniform(0, 1000, (2500, 2))
    values = gaussian_values(spherical((120, 50, 50), azimuth), points, seed, nugget=0.1)
    axes = (
        fit_model(fit_to_samples(Samples(points, values)).curves, ["spherical"])
        .model.terms[-1]
        .axes
    )
    assert abs((axes.azimuth - azimuth + 90) % 180 - 90) <= 15
    assert axes.lengths == pytest.approx((120, 50), rel=0.3)


def test_isotropic_data_get_an_isotropic_model():
    points = np.random.default_rng(3).uniform(0, 1000, (2500, 2))
    model = fit_to_samples(
        Samples(points, gaussian_values(spherical(60), points, 3, nugget=0.2))
    ).model
    assert {len(axes.lengths) for _, axes in model.structured} == {1}


def test_a_fixed_nugget_and_sill_are_kept():
    model = fit_model(exact_curves("0.2 nugget + 0.9 spherical(90)", 2), nugget=0.15, sill=1).model
    assert (model.nugget, model.sill) == pytest.approx((0.15, 1), abs=1e-9)


def test_the_nugget_comes_from_the_downhole_curve():
    from dataclasses import replace

    far = exact_curves(
        "0.1 nugget + 0.4 spherical(20) + 0.5 spherical(200)", 3, np.arange(40.0, 200, 20)
    )
    downhole = replace(
        exact_curves("0.1 nugget + 0.4 spherical(20) + 0.5 spherical(200)", 3, np.arange(1.0, 9))[
            -1
        ],
        direction="downhole",
    )
    fit = fit_model([*far, downhole])
    assert fit.model.nugget == pytest.approx(0.1, abs=0.005)
    assert "from the downhole" in said(fit.notes)


def test_the_misfit_of_a_given_model_is_its_relative_error():
    curves = exact_curves("2 nugget", 2)
    assert compare_model(curves, parse_model("2.5 nugget")).misfit == pytest.approx(0.25)


def test_curves_survive_their_table():
    curves = exact_curves("1 spherical(90, 50, 20)", 3)
    read = curves_from_table(curves_to_table(curves))
    assert len(read) == len(curves)
    for before, after in zip(curves, read):
        assert (before.direction, before.azimuth, before.dip, 3) == (
            after.direction,
            after.azimuth,
            after.dip,
            after.dimensions,
        )
        np.testing.assert_array_equal(before.gamma, after.gamma)


@pytest.mark.parametrize(
    ("points", "message"),
    [([[0, 0]], "two places"), ([[0, 0], [1, 0], [0, 1]], "values are equal")],
)
def test_samples_that_allow_no_fit_are_named(points, message):
    with pytest.raises(InputError, match=message):
        fit_to_samples(Samples(points, np.ones(len(points))))


@pytest.mark.parametrize("angles", [(70, -20, 0), (220, -35, 25), (10, 0, 50)])
@pytest.mark.parametrize("more", [[], [Direction(0, -90)]])
def test_curves_along_three_tilted_axes_give_back_the_tilt(angles, more):
    text = "1 spherical(150, 90, 40, azimuth={}, dip={}, roll={})".format(*angles)
    axes = [Direction(*np.round(direction_angles(axis))) for axis in rotation(*angles)[[2, 0, 1]]]
    fit = fit_model(exact_curves(text, 3, directions=axes + more))
    lags = np.random.default_rng(0).uniform(-80, 80, (500, 3))
    expected = spherical([150, 90, 40], *angles)(lags)
    np.testing.assert_allclose(fit.model.variogram(lags), expected, atol=0.03)
