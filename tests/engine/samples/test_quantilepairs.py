import numpy as np
import pytest
from scipy import stats

from orestat.engine import InputError, Samples, compare_samples


def placed(values, **more):
    return Samples(np.random.default_rng(0).random((len(values), 2)), values, **more)


def test_small_sets_of_one_size_pair_their_sorted_values():
    pairs = compare_samples(placed([3, 1, 2]), placed([10, 40, 20]))
    np.testing.assert_allclose([pairs.first, pairs.second], [[1, 2, 3], [10, 20, 40]])
    assert pairs.distance == 1


def test_weights_undo_an_oversampling_of_rich_grades():
    """Lognormal quantiles, with the upper half taken three times as densely."""
    even = (np.arange(2000) + 0.5) / 2000
    shares = np.concatenate([even[:1000], 0.5 + (np.arange(3000) + 0.5) / 6000])
    rich, fair = (np.exp(stats.norm.ppf(own)) for own in (shares, even))
    pairs = compare_samples(placed(rich, weights=np.repeat([3.0, 1], [1000, 3000])), placed(fair))
    for own in (pairs.first, pairs.second):
        np.testing.assert_allclose(own, np.exp(stats.norm.ppf(np.arange(1, 100) / 100)), 1e-3)
    assert pairs.distance <= 1 / 2000
    assert compare_samples(placed(rich), placed(fair)).distance == pytest.approx(0.25, abs=1e-3)


def test_the_distance_is_scipys_with_ties():
    random = np.random.default_rng(1)
    one, other = random.lognormal(size=70).round(1), random.lognormal(0.3, size=130).round(1)
    found = compare_samples(placed(one), placed(other)).distance
    assert found == pytest.approx(stats.ks_2samp(one, other).statistic)


def test_sets_in_different_units_are_refused():
    with pytest.raises(InputError, match="different units"):
        compare_samples(placed([1, 2], unit="%"), placed([1, 2], unit="ppm"))
