import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat import engine
from orestat.engine import Prism, Samples, estimation_variances, parse_model, spacing_study
from orestat.engine.estimation.estimationvariance import block_points, prism_points
from support import plain_kriging, said, spherical

# Mean distances in a unit square: from its centre, from a corner, and between two points.
LOG = np.log(1 + 2**0.5)
CENTRE, CORNER, WITHIN = (2**0.5 + LOG) / 6, (2**0.5 + LOG) / 3, (2 + 2**0.5 + 5 * LOG) / 15


def test_a_central_sample_extends_to_its_square_as_the_closed_form_says():
    square = Prism((np.array([[0.0, 0], [8, 0], [8, 8], [0, 8]]),))
    supports = {"block": block_points((4, 4), (8, 8)), "polygon": prism_points(square, 2)}
    table = estimation_variances(
        Samples([[4, 4], [90, 90]], [3, 99]), supports, parse_model("0.5 nugget + 1 linear(1)")
    )
    assert table["variance"] == pytest.approx([0.5 + 8 * (2 * CENTRE - WITHIN)] * 8, rel=2e-3)
    assert table["high"] == pytest.approx(3 + 2 * np.sqrt(table["variance"]))


def test_a_pattern_at_the_blocks_corners_has_the_closed_forms_error():
    table = spacing_study(parse_model("1 linear(1)"), (8, 8), [8], mean=4)
    expected = 8 * (2 * CORNER - WITHIN - (2 + 2**0.5) / 4)
    assert table["variance"] == pytest.approx([expected] * 4, rel=2e-3)
    assert table["relative_error"] == pytest.approx(50 * expected**0.5, rel=2e-3)


def test_under_a_nugget_the_error_falls_with_the_number_of_samples():
    table = spacing_study(parse_model("2 nugget"), (20, 20, 10), [10, 40], composite_length=5)
    kriged = table["method"] == "kriging"
    assert (table["samples"][kriged].tolist(), table["variance"][kriged]) == (
        [32, 8],
        pytest.approx([2 / 32, 2 / 8]),
    )


def test_each_weighting_gives_its_own_estimate():
    table = estimation_variances(
        Samples([[1, 5], [7, 5]], [0, 10]),
        {"": block_points((5, 5), (10, 10))},
        parse_model("1 nugget"),
    )
    assert table["estimate"] == pytest.approx([5, 6, 8, 5])
    assert table["variance"] == pytest.approx([0.5, 0.52, 0.68, 0.5])


@settings(max_examples=25)
@given(
    st.integers(0, 10**6),
    st.sampled_from(["0.2 nugget + 1 spherical(30, 10, azimuth=40)", "1 power(5, exponent=1.5)"]),
)
def test_krigings_variance_is_never_larger(seed, text):
    samples = Samples(np.random.default_rng(seed).uniform(-5, 25, (12, 2)), np.ones(12))
    variances = estimation_variances(
        samples, {"": block_points((10, 10), (20, 20), [8])}, parse_model(text)
    )["variance"]
    assert 0 < variances[3] <= variances.min() + 1e-12


@pytest.mark.parametrize(
    ("weights", "estimate", "error"), [((1, 1), 38, 3.02), ((1, 0), 35, 2.84), ((3, 1), 36.5, 2.38)]
)
def test_given_weights_have_alfaros_errors(weights, estimate, error):
    """Figure IV.11: a 20 m block, sampled at its centre and at a corner."""
    samples, model = Samples([(0, 0), (10, 10)], [35, 41]), "0.417 linear(1)"
    for table in (
        estimation_variances(samples, {"": block_points((0, 0), [20])}, model, weights=weights),
        engine.domain_estimation_variances(
            samples, engine.Grid((-10, -10), (5, 4), (4, 5)), model, weights=weights
        ),
    ):
        given = table["method"] == "given"
        assert table["estimate"][given] == pytest.approx(estimate)
        assert 2 * table["std"][given] == pytest.approx(error, abs=0.015)
        assert 2 * table["std"][-1] == pytest.approx(2.37, abs=0.015)
        assert ("were scaled to 1" in said(table.notes)) == (sum(weights) != 1)


@pytest.mark.parametrize(
    ("weights", "message"), [([1], "each sample"), ([1, np.nan], "each sample"), ([1, -1], "to 0")]
)
def test_weights_that_make_no_estimate_are_refused(weights, message):
    with pytest.raises(engine.InputError, match=message):
        estimation_variances(
            Samples([(0, 0), (1, 1)], [1, 2]),
            {"": block_points((0, 0), [20])},
            "1 nugget",
            weights=weights,
        )


def test_a_whole_domains_errors_are_those_of_a_plain_sum_over_a_fine_lattice():
    grid = engine.Grid((5e5, 7e6, 0), (20, 20, 10), (3, 3, 2), azimuth=25)
    codes = np.where(np.arange(18) % 9 < 4, 1.0, 2.0)
    random = np.random.default_rng(2)
    places = grid.from_local(random.uniform(0, (60, 60, 20), (24, 3)))
    samples = Samples(places, random.random(24), domains=codes[grid.locate(places)].astype(int))
    table = engine.domain_estimation_variances(
        samples,
        grid,
        {"1": "0.1 nugget + 1 spherical(70, 50, 30, azimuth=40)", "2": "3 nugget"},
        engine.Blocks.of(grid, codes),
    )
    fine = engine.Grid(grid.origin, (20 / 6, 20 / 6, 10 / 4), (18, 18, 8), azimuth=25).centres()
    gamma, own = spherical((70, 50, 30), 40), samples.domains == 1
    lattice, points = fine[codes[grid.locate(fine)] == 1], places[own]
    kriged = plain_kriging(gamma, points, samples.values[own], lattice, nugget=0.1)
    equal = (
        2 * gamma(points[:, None] - lattice).mean()
        - gamma(lattice[:, None] - lattice).mean()
        - gamma(points[:, None] - points).mean()
        + 0.1 / own.sum()
    )
    assert table["support"].tolist() == ["1"] * 3 + ["2"] * 3
    assert table["variance"][[0, 2]] == pytest.approx([equal, kriged[1]], rel=0.01)
    assert table["estimate"][2] == pytest.approx(kriged[0], rel=0.01)
    assert table["variance"][[3, 5]] == pytest.approx(3 / (~own).sum())


def test_a_sill_far_under_the_samples_variance_is_warned_of_as_it_narrows_the_errors():
    random, grid = np.random.default_rng(0), engine.Grid((0, 0), (10, 10), (2, 2))
    samples = Samples(random.uniform(0, 20, (40, 2)), random.normal(300, 100, 40))
    for sill in (1, 10_000):
        model = parse_model(f"{sill} spherical(30)")
        for table in (
            estimation_variances(samples, {"block": block_points((5, 5), (10, 10), [4])}, model),
            engine.domain_estimation_variances(samples, grid, model),
        ):
            assert ("model's sill is" in said(table.notes)) == (sill == 1)
