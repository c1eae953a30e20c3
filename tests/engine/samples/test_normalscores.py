import numpy as np
import pytest
from scipy.stats import norm

from orestat.engine import InputError, Samples, normal_scores


def line(values, **parts):
    return Samples(
        np.column_stack([np.arange(len(values)), np.zeros(len(values))]), values, **parts
    )


def test_a_score_is_the_normal_quantile_at_the_middle_of_its_weight():
    scores, table = normal_scores(line([5, 1, 3], weights=[1, 2, 1]))
    assert scores == pytest.approx(norm.ppf([0.875, 0.25, 0.625]))
    assert table.back(scores).tolist() == [5, 1, 3]


def test_ties_rank_by_their_neighbours_and_not_by_their_rows():
    values = np.concatenate([np.linspace(5, 9, 30), np.linspace(1.1, 2, 30)])
    values[[15, 45]] = 3
    scores = normal_scores(line(values))[0]
    assert scores[15] > scores[45]
    order = np.random.default_rng(0).permutation(60)
    np.testing.assert_array_equal(normal_scores(line(values).subset(order))[0], scores[order])


def test_a_barren_zone_gets_distinct_scores_with_no_trend():
    scores = normal_scores(line(np.zeros(400)))[0]
    assert np.sort(scores) == pytest.approx(norm.ppf((np.arange(400) + 0.5) / 400))
    assert abs(np.corrcoef(scores, np.arange(400))[0, 1]) < 3 / 20


def test_tails_are_level_by_default_and_linear_in_probability_when_set():
    table = normal_scores(line([2, 3, 4, 6]))[1]
    assert table.back(np.array([-9, 9, np.nan])) == pytest.approx([2, 6, np.nan], nan_ok=True)
    assert table.with_tails(0, 10).back(norm.ppf([1 / 16, 31 / 32, 1 - 1e-15])) == pytest.approx(
        [1, 9, 10], abs=5e-3
    )
    with pytest.raises(InputError, match="must take in the data"):
        table.with_tails(maximum=5)
