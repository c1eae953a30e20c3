import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat.engine import Prism, Samples, estimation_variances, parse_model, spacing_study
from orestat.engine.estimation.estimationvariance import block_points, prism_points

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
