import contextlib
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat.engine import Axes, InputError, Model, Term, TextError, parse_model, parse_models
from orestat.engine.variogram.modeltext import format_models, with_model
from support import spherical

R = np.array([1e-3, 0.1, 0.37, 0.99, 1, 1.7, 8, 40])
C = np.minimum(R, 1)
FORMULAS = {
    "spherical(7)": 1.5 * C - 0.5 * C**3,
    "cubic(7)": 7 * C**2 - 8.75 * C**3 + 3.5 * C**5 - 0.75 * C**7,
    "quadratic(7)": 2 * C - C**2,
    "exponential(7)": 1 - np.exp(-3 * R),
    "gaussian(7)": 1 - np.exp(-3 * R**2),
    "sine(7)": 1 - np.sin(R) / R,
    "linear(7)": R,
    "power(7, exponent=1.4)": R**1.4,
    "nugget": R * 0 + 1,
}


@pytest.mark.parametrize("shape", FORMULAS)
def test_each_shape_follows_its_formula(shape):
    model = parse_model(f"2 {shape}")
    np.testing.assert_allclose(
        model.variogram(7 * R[:, None] * (0.6, 0, 0.8)), 2 * FORMULAS[shape], atol=1e-12
    )
    assert model.variogram([0, 0, 0]) == pytest.approx(0, abs=1e-15)


@pytest.mark.parametrize(
    ("text", "lag", "gamma"),
    [
        ("1 spherical(100, 10, 10, azimuth=30)", (25, 43.30127, 0), 0.6875),
        (
            "1 spherical(100, 50, 20, azimuth=40, dip=-30, roll=20)",
            (10, 20, -5),
            0.48642163,
        ),  # gstat's
        ("1 exponential(30)", (30, 0, 0), 0.950213),
        ("1 spherical(inf, 100, 100)", (50, 1e6, 0), 0.6875),
    ],
)
def test_anisotropy_follows_gslibs_angles(text, lag, gamma):
    assert parse_model(text).variogram(lag) == pytest.approx(gamma, abs=1e-7)


@given(st.tuples(*[st.integers(-180, 180)] * 3))
def test_any_angles_turn_the_axes_as_euler_angles_do(angles):
    lags = np.random.default_rng(0).normal(0, 20, (20, 3))
    model = Model((Term(1, "spherical", Axes((100, 50, 20), *angles)),))
    np.testing.assert_allclose(
        model.variogram(lags), spherical((100, 50, 20), *angles)(lags), atol=1e-12
    )


@pytest.mark.parametrize(
    "text",
    [
        "0,1 nugget + 0,9 sph(100)",
        "0.1 PEPITA+.9*Esférico( 1e2 )",
        "0.1 efecto pepita\n + 0.9 spherical(100)",
    ],
)
def test_other_spellings_give_the_same_model(text):
    assert str(parse_model(text)) == "0.1 nugget + 0.9 spherical(100)"


def test_commas_in_a_bracket_separate_unless_semicolons_do():
    assert parse_model("1 sph(100,50)").terms[0].axes.lengths == (100, 50)
    assert parse_model("1 sph(100,5; 50)").terms[0].axes.lengths == (100.5, 50)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0.1 nugget + 0.9 sperical(100)", r"Expected one of: nugget, spherical.*character 18"),
        ("0.1 nugget 0.9 spherical(100)", r"Expected \+.*character 12"),
        ("1 spherical", "opening bracket"),
        ("1 spherical(-5)", "above zero"),
        ("-1 spherical(5)", "sill must be"),
        ("0 nugget", "no variance"),
        ("1 power(1, exponent=2)", "below 2"),
        ("1 spherical(9, 5, dip=10)", "three lengths"),
        ("1 spherical(inf)", "finite"),
        ("0,9 sph(100,5)", "decimal or a separator"),
        ("1 sph(9, az=1, azimuth=2)", "twice"),
    ],
)
def test_a_mistake_is_named_and_pointed_at(text, message):
    with pytest.raises(TextError, match=message):
        parse_model(text)


def test_two_ranges_are_refused_for_3d_data():
    with pytest.raises(InputError, match="Add the third"):
        parse_model("1 spherical(30, 25)").require_dimensions(3)


lengths = st.floats(1e-6, 1e9)
axes = st.builds(
    Axes, st.tuples(lengths, lengths | st.just(math.inf), lengths), *[st.floats(-360, 360)] * 3
)
terms = st.builds(
    Term, st.floats(1e-9, 1e12), st.sampled_from(["spherical", "sine", "linear"]), axes
) | st.builds(Term, lengths, st.just("nugget"))
models = st.builds(Model, st.lists(terms, min_size=1, max_size=4).map(tuple))


@given(
    st.dictionaries(
        st.text('ab 1:;"()ñ+-', max_size=6).map(str.strip), models, min_size=1, max_size=3
    )
)
def test_printed_models_read_back_the_same(named):
    assert parse_models(format_models(named)) == named


@pytest.mark.parametrize("name", [");", "nugget;", "a (b); c"])
def test_a_quoted_name_may_look_like_the_end_of_a_model(name):
    assert list(parse_models(f'"{name}": 1 nugget')) == [name]


def test_each_line_is_a_domain_and_an_unnamed_one_serves_the_rest():
    named = parse_models(
        "Dacite: 1 nugget\n + 2 sph(5)\r\n3 nugget\n7: 4 nugget; Late dyke: 5 nugget"
    )
    assert {name: model.sill for name, model in named.items()} == {
        "Dacite": 3,
        "": 3,
        "7": 4,
        "Late dyke": 5,
    }


PIECES = [
    "1 ",
    "0,5 ",
    "nugget",
    "sph",
    "power",
    "(",
    ")",
    ",",
    ";",
    "+",
    "=",
    "exponent",
    "dip",
    "9",
    "0",
    "-3",
    "1e999",
    "inf",
    ".",
    "a:",
    '"',
    "\n",
    " ",
]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text())
def test_any_text_gives_a_usable_model_or_our_error(text):
    for whole in (text, f"1 sph({text})"):
        with contextlib.suppress(InputError):
            assert all(
                np.isfinite(model.variogram([1, 2, 3])) for model in parse_models(whole).values()
            )


def test_three_numbers_are_one_lag_and_distances_have_a_method_of_their_own():
    def by_formula(share):
        return 1.5 * share - 0.5 * share**3

    assert parse_model("1 spherical(100)").variogram([10, 20, 30]) == pytest.approx(
        by_formula(1400**0.5 / 100)
    )
    model, distances = parse_model("1 spherical(100, 50, 40, azimuth=30, dip=-20)"), [10, 20, 30]
    for azimuth, dip, length in ((30, -20, 100), (120, 0, 50), (30, 70, 40)):
        along = model.variogram_along(distances, azimuth, dip)
        assert along == pytest.approx(by_formula(np.divide(distances, length)))
    with pytest.raises(InputError, match="use variogram_along"):
        model.variogram([10, 20, 30, 40])


COMMENTED = """# Signed: 3 May
Óxido:  0.1 pepita   # from the blast holes: 2 m
        + 0,9 esf(100)  # checked
#2: 1 nugget; Dyke (late) #3: 2 nugget
# Old: 5 nugget
3 nugget # the rest: a guess"""


def test_comments_are_skipped_and_a_name_may_still_hold_their_mark():
    sills = {name: model.sill for name, model in parse_models(COMMENTED).items()}
    assert sills == {"Óxido": 1, "#2": 1, "Dyke (late) #3": 2, "": 3}


@pytest.mark.parametrize(
    ("domain", "old", "new"),
    [
        ("#2", "#2: 1 nugget", "#2: 7 cubic(9)"),
        ("", "3 nugget #", "7 cubic(9) #"),
        ("a: b", "a guess", 'a guess\n"a: b": 7 cubic(9)\n'),
        (
            "óxido",
            "Óxido:  0.1 pepita   # from the blast holes: 2 m\n        + 0,9 esf(100)",
            "# from the blast holes: 2 m\nÓxido:  7 cubic(9)",
        ),
    ],
)
def test_one_domains_model_is_put_into_a_text_and_the_rest_stays(domain, old, new):
    assert with_model(COMMENTED, domain, parse_model("7 cubic(9)")) == COMMENTED.replace(old, new)
