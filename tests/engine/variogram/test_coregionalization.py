"""Cross variograms, the model of several grades, its text and its fit."""

from dataclasses import replace

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Curve, Direction, InputError, Samples, TextError
from orestat.engine.variogram.coregionalization import rounded
from orestat.engine.variogram.crossvariograms import fields_of
from orestat.engine.variogram.curves import curves_from_table
from support import ROOT, spherical

TEXT = "[2 | -0.5 1] nugget + [14 | -5 3] spherical(70, 42, 21, azimuth=40, dip=-20)"
LAGS = np.arange(4.0, 100, 4)


def parsed(text):
    return engine.parse_coregionalizations(text)[""]


def curves_of(gamma, fields):
    """Curves of all directions, from a function of the distances, a row and a column."""
    return [
        Curve(
            "all",
            None,
            0,
            500 + 0 * LAGS,
            LAGS,
            gamma(LAGS, i, j),
            0 * LAGS,
            1,
            1,
            2,
            measure,
            "",
            fields[j],
            fields[i],
        )
        for i, j in zip(*np.tril_indices(len(fields)))
        for measure in ["variogram" if i == j else "cross variogram"]
    ]


def shape(distances, reach):
    return spherical([reach] * 3)(np.outer(distances, [1, 0, 0]))


def test_the_text_is_the_lower_triangle_row_by_row_and_reads_back():
    model = parsed(TEXT)
    assert str(model) == TEXT and model.sills[1].tolist() == [[14, -5], [-5, 3]]
    lag = np.array([[9.0, 12, -4]])
    expected = -0.5 - 5 * spherical((70, 42, 21), 40, -20)(lag)
    assert model.variogram(lag, 1, 0) == pytest.approx(expected)
    named = engine.parse_coregionalizations(f"#2: [1,5 | 0,5 1] pepita # a: b\n{TEXT}; x: {TEXT}")
    assert list(named) == ["#2", "", "x"] and str(named["#2"]) == "[1.5 | 0.5 1] nugget"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "[1 | 0 1] nugget + [1 | 1.001 1] sph(9)",
            r"term 2, \[1 \| 1.001 1\] spherical\(9\), are",
        ),
        ("[1 | 0.9 1 | 0.9 -0.9 1] nugget", "term 1, .* not positive semi-definite"),
        ("[1e12 | 1.1 1e-12] nugget", "not positive semi-definite"),
        ("[0 | 0.1 1] nugget + [1 | 0 1] sph(9)", "not positive semi-definite"),
        ("[-1 | 0 1] nugget + [2 | 0 1] sph(9)", "not positive semi-definite"),
        ("[1 | 0 0] nugget", "Grade 2 of the model has no variance"),
        ("[1 0 | 0 1] nugget", "rows have one number, then two"),
        ("[1 | 1] nugget", "rows have one number, then two"),
        ("1 nugget", "Expected a matrix of sills"),
        ("[1 | 0 1] nugget + [1] sph(9)", "all of one size"),
    ],
)
def test_a_model_that_cannot_be_is_refused(text, message):
    with pytest.raises(TextError, match=message):
        parsed(text)


def test_a_model_of_one_grade_takes_no_matrix():
    with pytest.raises(TextError, match="matrix of sills is for several grades"):
        engine.parse_models(TEXT)


def test_singular_matrices_stay_semi_definite_when_rounded():
    random, nugget = np.random.default_rng(0), engine.parse_model("1 nugget").terms
    for size in [2, 3, 5, 12] * 25:
        factors = random.normal(size=(size, random.integers(1, size)))
        units = 10 ** random.uniform(-5, 5, size)
        scales, sills = np.outer(units, units), factors @ factors.T
        written = parsed(str(engine.Coregionalization(nugget, [rounded(sills * scales)]))).sills[0]
        assert np.linalg.eigvalsh(written / scales)[0] > -1e-10
        np.testing.assert_allclose(written / scales, sills, rtol=0.011, atol=1e-3)


def test_each_variogram_takes_the_samples_that_have_its_grades():
    points = np.outer(range(8), [10.0, 0])
    cu = Samples(points[:6], [1, 3, 2, 6, 4, 5], "cu")
    fe = Samples(points[:0:-1], [9, 2, 4, 4, 1, 7, 5], "fe")  # from the last back to the second
    found = engine.experimental_variogram(cu, Direction(lag=10, lags=1), covariables=[fe])
    by_hand = {
        "cu": (5, (4 + 1 + 16 + 4 + 1) / 10),
        "cu \u00d7 fe": (4, (-1 * 2 + 4 * -6 + -2 * 3 + 1 * 0) / 8),
        "fe": (6, (4 + 36 + 9 + 0 + 4 + 49) / 12),
    }
    for curves in (found.curves, curves_from_table(found.table())):
        assert {c.fields: (c.pairs[0], pytest.approx(c.gamma[0])) for c in curves} == by_hand
        assert fields_of(curves) == ["cu", "fe"]
    assert "field" not in engine.experimental_variogram(cu).table().columns
    with pytest.raises(InputError, match="of several grades"):
        engine.fit_model(found)


def test_a_domain_that_lacks_a_grade_keeps_the_order_and_is_refused_by_the_fit():
    values, points = np.random.default_rng(1).random((3, 20)), np.outer(range(20), [10.0, 0])
    cu, fe, au = (
        Samples(points, own, name, domains=np.repeat(["A", "B"], 10))
        for own, name in zip(values, ("cu", "fe", "au"))
    )
    found = engine.experimental_variogram(cu, covariables=[fe.subset(np.arange(10, 20)), au])
    assert fields_of(curves_from_table(found.table())) == ["cu", "fe", "au"]
    with pytest.raises(InputError, match="fe has no pairs"):
        engine.fit_coregionalization(found.by_domain()["A"], fields=["cu", "fe", "au"])


def test_the_fit_recovers_a_model_whose_grades_have_their_own_ranges_and_units():
    units = np.outer([1e-3, 1e3], [1e-3, 1e3])
    sills = np.array([[[2, -0.5], [-0.5, 1]], [[9, 1], [1, 0.5]], [[1, -2], [-2, 8]]]) * units

    def gamma(h, i, j):
        return sills[0, i, j] + sills[1, i, j] * shape(h, 20) + sills[2, i, j] * shape(h, 80)

    fit = engine.fit_coregionalization(curves_of(gamma, "ab"))
    assert [term.axes.lengths for term in fit.model.terms[1:]] == [(20,), (80,)]
    np.testing.assert_allclose(fit.model.sills, sills, rtol=1e-3)
    assert fit.misfit < 1e-3 and fit.fields == ("a", "b")


def test_cross_variograms_past_the_bound_give_the_nearest_model_that_can_be():
    """The nearest semi-definite matrix to [1 | 1.4 1] drops its eigenvalue of -0.4."""
    curves = curves_of(lambda h, i, j: (1 if i == j else 1.4) * shape(h, 50), "ab")
    fit = engine.fit_coregionalization(curves, structures="1 spherical(50)")
    np.testing.assert_allclose(parsed(str(fit.model)).total, np.full((2, 2), 1.2), rtol=2e-3)


def test_pairs_with_different_lags_are_fitted_each_on_its_own():
    sills = np.array([[[1, 0.3], [0.3, 2]], [[3, -1], [-1, 2]]])
    curves = curves_of(lambda h, i, j: sills[0, i, j] + sills[1, i, j] * shape(h, 50), "ab")
    parts = ("pairs", "distance", "gamma", "spread")
    curves[1] = replace(curves[1], **{name: getattr(curves[1], name)[:7] for name in parts})
    fit = engine.fit_coregionalization(curves, structures="1 spherical(50)")
    np.testing.assert_allclose(fit.model.sills, sills, rtol=1e-3)


def test_the_stored_table_and_model_of_several_grades_open():
    curves = curves_from_table(engine.read_table(ROOT / "tests/stored/crossvariogram.csv"))
    assert [(curve.fields, curve.gamma[0]) for curve in curves] == [
        ("cu", 2.6),
        ("cu \u00d7 fe", -4),
        ("fe", 8.5),
    ]
    model = parsed((ROOT / "tests/stored/coregionalization.txt").read_text("utf-8"))
    assert model.total.tolist() == [[16, -5.5], [-5.5, 4]]
