"""Summaries of realizations, and the checks on them."""

import math

import numpy as np
import pytest
from scipy import stats

from orestat.engine import (
    Blocks,
    Grid,
    InputError,
    Rock,
    Samples,
    Variable,
    check_accuracy,
    check_reproduction,
    compare_realizations,
    parse_model,
    simulate_grades,
    summarise_categories,
    summarise_grades,
)
from orestat.engine.blockmodels import stacks
from support import WALKER_GRID, said, walker_samples, walker_truth

PAIR = Grid((0, 0, 0), (10, 10, 5), (2, 1, 1))


def test_a_blocks_statistics_are_those_worked_by_hand():
    blocks = Blocks.of(PAIR, np.float32([[0.1, 1], [0.7, 1], [0.4, np.nan], [1.0, 1], [0.3, 1]]))
    summary = summarise_grades(blocks, [0.5, 0.25], 0.5, [0.7], Rock(2.0), "%")
    found = summary.arrays()
    assert {name: values[0, 0, 0] for name, values in found.items()} == pytest.approx(
        {
            "mean": 0.5,
            "variance": 0.125,
            "quantile 0.25": 0.2,  # the k-th of 5 stands at k / 6
            "quantile 0.5": 0.4,
            "width of the 50% interval": 0.85 - 0.2,
            "probability above 0.7": 0.4,
            "tonnes above 0.7": 400,
            "metal above 0.7": 1000 * 0.017 / 5,
        }
    )
    assert all(np.isnan(values[0, 0, 1]) for values in found.values())
    assert "only some realizations" in said(summary.notes)


def test_a_level_too_large_to_hold_is_summarised_in_runs(monkeypatch):
    monkeypatch.setattr(stacks, "_MOST_VALUES", 50)
    grid, random = Grid((0, 0, 0), (1, 1, 1), (7, 5, 2)), np.random.default_rng(0)
    values, density = random.random((2, 6, *grid.shape))
    found = summarise_grades(
        Blocks.of(grid, values), cutoffs=[0.5], rock=Rock(Blocks.of(grid, density)), unit="%"
    ).arrays()
    np.testing.assert_allclose(found["quantile 0.5"], np.median(values, axis=0), 1e-6)
    np.testing.assert_allclose(
        found["tonnes above 0.5"], (density * (values >= 0.5)).mean(axis=0), 1e-6
    )


def test_categories_get_probabilities_the_likeliest_and_the_entropy():
    found = summarise_categories(Blocks.of(PAIR, [[7, 2.0], [7, 2], [2, 2], [5, 2]])).arrays()
    assert found["most probable"].ravel().tolist() == [7, 2]
    assert found["probability of 5"].ravel().tolist() == [0.25, 0]
    np.testing.assert_allclose(found["entropy"].ravel(), [1.5 * math.log(2), 0], 1e-6)


def test_what_is_not_realizations_or_shares_is_refused():
    with pytest.raises(InputError, match="two realizations or more"):
        summarise_grades(Blocks.of(PAIR, [1.0, 2]))
    with pytest.raises(InputError, match="shares from 0 to 1"):
        summarise_grades(Blocks.of(PAIR, np.ones(4)), [5, 95])
    with pytest.raises(InputError, match="not whole numbers"):
        summarise_categories(Blocks.of(PAIR, np.full(4, 0.5)))


def test_two_sets_are_compared_as_numpy_and_scipy_would():
    grid, random = Grid((0, 0), (1, 1), (40, 30)), np.random.default_rng(0)
    one, other = random.lognormal(0, 0.5, (8, 1200)), random.lognormal(0.1, 0.3, (5, 1200))
    result = compare_realizations(Blocks.of(grid, one), Blocks.of(grid, other), [0, 1])
    assert result.distance == pytest.approx(stats.ks_2samp(one.ravel(), other.ravel())[0], abs=1e-3)
    np.testing.assert_allclose(result.variances, [one.var(0, ddof=1), other.var(0, ddof=1)])
    errors = result.relative_errors()
    assert errors["tonnage"][1] == pytest.approx((other >= 1).mean() / (one >= 1).mean() - 1)
    assert errors["grade"][1] == pytest.approx(other[other >= 1].mean() / one[one >= 1].mean() - 1)
    assert errors["metal"][0] == pytest.approx(other.mean() / one.mean() - 1)


def test_paired_values_have_zunigas_relative_errors():
    one, other = np.array([[1, 2], [4, 0.0]]), np.array([[1.5, 1], [5, 1], [9, 9]])
    paired = compare_realizations(Blocks.of(PAIR, one), Blocks.of(PAIR, other)).paired
    assert (paired.realizations, paired.zeros) == (2, 1)
    assert paired.relative_error == pytest.approx((0.5 + 0.5 + 0.25) / 3)
    assert paired.rms_relative_error == pytest.approx(math.sqrt((0.25 + 0.25 + 0.0625) / 3))
    assert paired.scaled_error == pytest.approx(3.5 / 7)
    assert paired.correlation == pytest.approx(np.corrcoef(one.ravel(), other[:2].ravel())[0, 1])


def test_realizations_are_paired_by_their_numbers():
    values, names = np.arange(1.0, 7).reshape(3, 2), [f"realization {k}" for k in (2, 3)]
    later = Blocks.of(PAIR, values[1:], Variable(members=names, kind="realizations"))
    assert compare_realizations(Blocks.of(PAIR, values), later).paired.relative_error == 0


def test_widths_and_quantiles_of_two_sets_are_those_of_their_sorted_values():
    grid, random = Grid((0, 0, 0), (1, 1, 1), (10, 5, 3)), np.random.default_rng(0)
    sets = random.lognormal(0, 0.5, (2, 39, 150)).astype(np.float32)
    sets[:, :, 45:100] = np.nan  # a whole level, and some more
    result = compare_realizations(*(Blocks.of(grid, own) for own in sets))
    kept = sets[:, :, ~np.isnan(sets[0, 0])]
    ordered = np.sort(kept, axis=1)  # of 39, the k-th stands at k / 40
    np.testing.assert_allclose(result.widths[:, 0], ordered[:, 37] - ordered[:, 1], 1e-5)
    np.testing.assert_allclose(result.widths[:, 1], ordered[:, 38] - ordered[:, 0], 1e-5)
    np.testing.assert_allclose(result.means, kept.mean(axis=1), 1e-5)
    for own, quantiles in zip(kept, result.quantiles):
        below = (own.ravel() <= quantiles[:, None]).mean(axis=1)
        np.testing.assert_allclose(below, np.arange(1, 100) / 100, atol=1.5e-3)


def test_the_accuracy_plot_shows_intervals_that_are_too_narrow():
    grid, random = Grid((0, 0), (1, 1), (100, 50)), np.random.default_rng(0)
    blocks = Blocks.of(grid, random.standard_normal((400, 5000)))
    held = check_accuracy(blocks, Blocks.of(grid, 2 * random.standard_normal(5000))).held[[4, 8]]
    expected = 2 * stats.norm.cdf(stats.norm.ppf([0.75, 0.95]) / 2) - 1
    np.testing.assert_allclose(held, expected, atol=4 * 0.5 / math.sqrt(5000))


def test_few_realizations_of_the_true_law_lie_on_the_accuracy_plots_diagonal():
    grid, values = Grid((0, 0), (1, 1), (200, 100)), np.random.default_rng(0).random((20, 20_000))
    held = check_accuracy(Blocks.of(grid, values[1:]), Blocks.of(grid, values[0])).held[:9]
    np.testing.assert_allclose(held, np.arange(1, 10) / 10, atol=4 * 0.5 / math.sqrt(20_000))


def test_variograms_swaths_and_honouring_are_those_of_a_ramp():
    grid = Grid((100, 0), (2, 5), (6, 4))
    ramp = np.arange(6.0) * np.ones((4, 1))
    variable = Variable(members=("1", "2"), kind="realizations", support="point")
    samples = Samples([[101, 2.5], [101.5, 12], [107, 7.5]], [0, 4, 3], weights=[3, 1, 1])
    result = check_reproduction(Blocks.of(grid, [ramp, 2 * ramp], variable), samples)
    np.testing.assert_allclose(result.variograms[0].simulated, [[0.5, 2, 4.5], [2, 8, 18]])
    assert not result.variograms[1].simulated.any()
    np.testing.assert_allclose(result.swaths[0].simulated[1], 2 * np.arange(6))
    np.testing.assert_allclose(result.swaths[0].sampled, [1, np.nan, np.nan, 3, np.nan, np.nan])
    assert (result.honouring.exact, result.honouring.worst) == (2, 3)
    assert "not conditioned on these samples" in said(result.notes)


def test_the_expected_variogram_of_lognormal_points_is_the_closed_form():
    values = np.exp(0.5 * stats.norm.ppf((np.arange(5000) + 0.5) / 5000))
    samples = Samples(
        np.random.default_rng(0).uniform(0, 60, (5000, 2)), values, weights=np.ones(5000)
    )
    variable = Variable(members=("1", "2"), kind="realizations", support="point")
    blocks = Blocks.of(Grid((0, 0), (10, 10), (6, 6)), np.ones(72), variable)
    profile = check_reproduction(blocks, samples, parse_model("1 exponential(60)")).variograms[0]
    expected = math.exp(0.25) * (math.exp(0.25) - np.exp(0.25 * np.exp(-profile.places / 20)))
    np.testing.assert_allclose(profile.expected, expected, 0.01)


def test_on_walker_lake_the_90_percent_intervals_hold_82_to_96_percent_of_the_true_blocks():
    truth = walker_truth().reshape(30, 10, 26, 10).mean(axis=(1, 3))
    blocks = Blocks.of(WALKER_GRID, simulate_grades(walker_samples(), WALKER_GRID).realizations(50))
    assert 0.82 <= check_accuracy(blocks, Blocks.of(WALKER_GRID, truth)).held[8] <= 0.96
