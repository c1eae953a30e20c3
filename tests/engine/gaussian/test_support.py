"""The change of support and the bi-Gaussian checks."""

import math

import numpy as np
import pytest
from scipy import stats

from orestat.engine import InputError, Samples, change_of_support, check_bigaussian, parse_model
from orestat.engine.gaussian.bigaussian import implied_indicator_variogram
from orestat.engine.gaussian.blocksupport import FROM_CORRELATION
from support import gaussian_values, said, spherical

MODEL = parse_model("0.1 nugget + 0.9 spherical(100)")


def lognormal(sigma=0.6, count=20_000):
    values = np.exp(-0.15 + sigma * stats.norm.ppf((np.arange(count) + 0.5) / count))
    return Samples(np.random.default_rng(0).random((count, 2)), values, weights=np.ones(count))


@pytest.mark.parametrize(
    ("text", "published"),
    [
        (
            "0.15 nugget + 0.75 exponential(70, 70, 140, azimuth=170) + 0.1 exponential(inf, 70, "
            "140, azimuth=170)",
            0.793,
        ),
        (
            "0.05 nugget + 0.57 exponential(300, 250, 200, azimuth=20) + 0.09 exponential(inf, "
            "250, 200, azimuth=20) + 0.29 exponential(inf, inf, 200, azimuth=20)",
            0.948,
        ),
    ],
)
def test_the_coefficients_are_those_of_zuniga(text, published):
    change = change_of_support(
        None, [15], parse_model(text), way=FROM_CORRELATION, discretization=(5, 5, 1)
    )
    assert change.coefficient == pytest.approx(published, abs=5e-4)


def test_lognormal_grades_match_the_closed_form():
    sigma, cutoffs = 0.6, np.array([0.2, 0.5, 1, 2, 3])
    change = change_of_support(lognormal(), [30, 30], MODEL, discretization=(5, 5), cutoffs=cutoffs)
    mean, points = math.exp(-0.15 + sigma**2 / 2), 6 * np.indices((5, 5)).reshape(2, -1).T
    rho = 0.9 * (1 - spherical([100] * 3)(points[:, None] - points))
    r = math.sqrt(math.log(np.exp(sigma**2 * rho).mean())) / sigma
    assert change.coefficient == pytest.approx(r, abs=1e-4)
    assert change.coefficients[FROM_CORRELATION] == pytest.approx(math.sqrt(rho.mean()))
    hermite = [mean * sigma**p / math.sqrt(math.factorial(p)) for p in range(4)]
    np.testing.assert_allclose(
        change.anamorphosis.coefficients[:4], hermite, atol=2e-3
    )  # tails end at 4 deviations
    for support, spread in (("point", sigma), ("block", r * sigma)):
        scores = np.log(cutoffs / mean) / spread + spread / 2
        np.testing.assert_allclose(
            change.curves[f"{support}_tonnage"], stats.norm.sf(scores), atol=1e-4
        )
        np.testing.assert_allclose(
            change.curves[f"{support}_metal"], mean * stats.norm.sf(scores - spread), atol=3e-4
        )


def test_a_model_of_the_grades_gives_blocks_its_share_of_the_variance():
    change = change_of_support(
        lognormal(),
        [5],
        parse_model("3.5 nugget + 3.5 spherical(0.1)"),
        is_grade_model=True,
        discretization=[2],
    )
    assert change.coefficient == pytest.approx(
        math.sqrt(math.log(1 + math.expm1(0.36) / 8)) / 0.6, abs=1e-3
    )
    with pytest.raises(InputError, match="only the way from the grade variance"):
        change_of_support(lognormal(), [5], MODEL, is_grade_model=True, way=FROM_CORRELATION)


def test_with_ties_and_an_extreme_value_blocks_stay_within_bounds_and_keep_the_metal():
    values = np.repeat([0, 0.5, 900], [700, 299, 1])
    samples = Samples(np.random.default_rng(0).random((1000, 2)), values, weights=np.ones(1000))
    change = change_of_support(samples, [25], MODEL, cutoffs=[0, 0.5, 901])
    assert 0 <= change.blocks.values[0] < change.blocks.values[-1] <= 900
    np.testing.assert_allclose(change.curves["point_tonnage"], [1, 0.3, 0], atol=1e-3)
    assert change.curves["block_metal"][0] == pytest.approx(change.curves["point_metal"][0], 1e-4)
    # The table is linear between the samples' scores, which takes 7% off so lone a value's metal.
    knots, scores = (stats.norm.ppf((np.arange(count) + 0.5) / count) for count in (1000, 10**6))
    metal = np.interp(scores, knots, values).mean()
    assert change.curves["block_metal"][0] == pytest.approx(metal, 0.005)


def test_the_discrete_model_warns_only_outside_the_thesis_bounds():
    assert "may differ" not in said(change_of_support(lognormal(count=500), [5], MODEL).notes)
    text = said(
        change_of_support(
            lognormal(1, 500), [25], parse_model("0.3 nugget + 0.7 spherical(40)")
        ).notes
    )
    assert all(word in text for word in ("main range", "nugget,", "log-grades", "block's side"))


def test_implied_indicator_variograms_are_those_of_the_bivariate_normal_law():
    score = stats.norm.ppf(0.25)
    both = stats.multivariate_normal(cov=[[1, 0.6], [0.6, 1]]).cdf([score, score])
    assert implied_indicator_variogram(np.array(0.6), 0.25) == pytest.approx(0.25 - both, abs=1e-5)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_gaussian_field_passes_the_checks_and_a_mosaic_fails_them(seed):
    random = np.random.default_rng(seed)
    points, seeds = random.uniform(0, 300, (1500, 2)), random.uniform(0, 300, (120, 2))
    field = gaussian_values(spherical([40] * 3), points, seed, 0.1)
    assert check_bigaussian(Samples(points, np.exp(field))).passes
    cells = np.linalg.norm(points[:, None] - seeds, axis=2).argmin(axis=1)
    mosaic = random.standard_normal(120)[cells] + 0.05 * random.standard_normal(1500)
    result = check_bigaussian(Samples(points, np.exp(mosaic)))
    assert not any(check.passes for check in result.checks) and result.verdict.is_warning
