"""The variogram of blocks, against Zúñiga's fits and against plain averages over two blocks."""

import numpy as np
import pytest
from scipy import stats

from orestat.engine import Samples, change_of_support, parse_model
from orestat.engine.gaussian.blocksupport import FROM_CORRELATION
from orestat.engine.space.anisotropy import direction_vectors
from support import spherical

SPREAD = 0.6
INNER = 6 * np.indices((5, 5)).reshape(2, -1).T


def lags_of(table):
    return table["distance"][:, None] * direction_vectors(table["azimuth"], table["dip"])


def lognormal(count=20_000):
    values = np.exp(SPREAD * stats.norm.ppf((np.arange(count) + 0.5) / count))
    return Samples(np.random.default_rng(0).random((count, 2)), values, weights=np.ones(count))


def correlations(lags):
    """Of all pairs of points of two blocks, with a row for each lag."""
    apart = lags[:, None, :2] + (INNER[:, None] - INNER).reshape(-1, 2)
    return 0.9 * (1 - spherical([100, 60, 60], 30)(apart))


def test_don_luis_blocks_follow_the_model_that_zuniga_fitted_to_them():
    """His annex C. A fit by eye can be read to some 0.05 of the sill."""
    points = (
        "0.15 nugget + 0.75 exponential(70, 70, 140, azimuth=170) + 0.1 exponential(inf, 70, 140, "
        "azimuth=170)"
    )
    blocks = parse_model(
        "0.35 gaussian(50, 45, 110, azimuth=170) + 0.52 exponential(100, 100, 200, azimuth=170) + "
        "0.13 exponential(inf, 80, 100, azimuth=170)"
    )
    table = change_of_support(
        None, [15], points, way=FROM_CORRELATION, discretization=(5, 5, 1)
    ).variogram
    assert set(zip(table["azimuth"], table["dip"])) == {(170, 0), (80, 0), (0, -90)}
    his = blocks.variogram(lags_of(table))
    np.testing.assert_allclose(table["gamma"], his, atol=0.05)


@pytest.mark.parametrize("from_grades", [False, True])
def test_lognormal_blocks_match_the_average_over_their_points(from_grades):
    way = {} if from_grades else {"way": FROM_CORRELATION}
    model = "0.1 nugget + 0.9 spherical(100, 60, azimuth=30)"
    table = change_of_support(
        lognormal(), [30, 30], model, discretization=(5, 5), azimuth=0, **way
    ).variogram
    rho = correlations(np.vstack([np.zeros(3), lags_of(table)]))
    if from_grades:
        logs = np.log(np.exp(SPREAD**2 * rho).mean(axis=1))
    else:
        logs = SPREAD**2 * rho.mean(axis=1)
    np.testing.assert_allclose(table["gamma"], 1 - logs[1:] / logs[0], atol=2e-4)
    grades = np.exp(SPREAD**2) * (np.exp(logs[0]) - np.exp(logs[1:]))
    np.testing.assert_allclose(table["grade_gamma"], grades, 4e-3)  # the tails end at 4 deviations
    of_points = 0.1 + 0.9 * spherical([100, 60, 60], 30)(lags_of(table))
    np.testing.assert_allclose(table["point_gamma"], of_points)


def test_a_model_of_the_grades_is_averaged_as_it_is():
    model, samples = "0.2 nugget + 1.8 spherical(100, 60, azimuth=30)", lognormal()
    table = change_of_support(
        samples, [30, 30], model, discretization=(5, 5), is_grade_model=True
    ).variogram
    rho = correlations(np.vstack([np.zeros(3), lags_of(table)])).mean(axis=1)
    np.testing.assert_allclose(table["grade_gamma"], samples.variance * (rho[0] - rho[1:]), 2e-3)


def test_a_turned_block_under_a_turned_model_has_the_same_variogram():
    one, other = (
        change_of_support(
            None, [30, 10], f"1 spherical(100, 60, azimuth={turn + 20})", azimuth=turn
        ).variogram
        for turn in (0, 35)
    )
    np.testing.assert_allclose(one["gamma"], other["gamma"])
