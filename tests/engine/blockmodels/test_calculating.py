import re
import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orestat import engine
from orestat.engine import Blocks, Grid, Variable, calculate_blocks
from support import ROOT, said

GRID = Grid((1000, 7_000_000, 2380), (10, 1, 10), (1, 2, 2))
NAN = np.nan


def blocks(name, values, **more):
    return Blocks.of(GRID, np.array(values, np.float32), Variable(name, **more))


CU, AU = blocks("CU_pct", [0.2, 0.7, 1.5, NAN]), blocks("AU_gpt", [1, NAN, 0, NAN])
ROCK = blocks("rock", [3, 1, 2, 3], categories={1: "dacite", 2: "dyke", 3: "oxide"})
CLASS = blocks("class", [1, 2, 1, 3], categories={1: "measured", 2: "indicated", 3: "inferred"})
ALL = [CU, AU, ROCK, CLASS]


def values(text, grids=ALL):
    return calculate_blocks(grids, text).blocks().member().ravel()


def names(text, grids=ALL):
    result = calculate_blocks(grids, text).blocks()
    return [None if np.isnan(own) else result.category_name(own) for own in result.member().ravel()]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('if(rock == "oxide", 0.6, 0.9) * CU_pct + 0.55 * AU_gpt', [0.67, NAN, 1.35, NAN]),
        ("A + otherwise(B, 0)", [1.2, 0.7, 1.5, NAN]),
        ("-2^2 + 2**-1 + 2^3^2 - 8/4/2 - (1 - 2)", [508.5] * 4),
        ("missing(B) or B > 0.5", [1, 1, 0, 1]),
        ("not missing(B) and B > 0.5", [1, 0, 0, 0]),
        ("0.2 < cu_pct <= 0.7", [0, 1, 0, NAN]),
        ("if(B > 0.5,1,0)", [1, NAN, 0, NAN]),
        ("rock not in ('Oxide', 'dyke')", [0, 1, 0, 0]),
        ("rock = 3", [1, 0, 0, 1]),
        ("max(A, B, 0.5) + min(A, 1)", [1.2, NAN, 2.5, NAN]),
        ("B ^ 0", [1, NAN, 1, NAN]),
        ("floor(10 * A) + ceil(10 * A) + round(-2.5)", [1, 11, 27, NAN]),
        ("ln(exp(2)) + log10(1000) + sqrt(abs(-16))", [9] * 4),
        ("z + x", [3390, 3390, 3400, 3400]),
        ("y >= 7000001", [0, 1, 0, 1]),
        ("if(A > 1, nodata, A)", [0.2, 0.7, NAN, NAN]),
    ],
)
def test_an_expression_gives_what_arithmetic_does(text, expected):
    np.testing.assert_allclose(values(text), expected, 1e-6)


@pytest.mark.parametrize("threshold", [0.3, 0.4, 0.5, 0.6, 0.7, 0.8])
def test_a_stored_grade_compares_as_the_typed_one(threshold):
    typed = np.array([0.3, 0.4, 0.5, 0.6, 0.7, 0.8])
    stored = Blocks.of(Grid((0, 0), (1, 1), (6, 1)), typed.astype(np.float32))
    for sign, holds in {">=": np.greater_equal, ">": np.greater, "==": np.equal}.items():
        assert (
            values(f"A {sign} {threshold}", [stored]).tolist() == holds(typed, threshold).tolist()
        )


def test_long_codes_are_told_apart():
    codes = blocks("code", [9_000_000, 9_000_001, 9_000_002, 1])
    assert values("code == 9000001", [codes]).tolist() == [0, 1, 0, 0]


def test_classes_are_overruled_and_keep_their_codes():
    text = 'if(class == "measured" and z < 2390, "Indicated", class)'
    assert values(text).tolist() == [2, 2, 1, 3]
    assert names(text) == ["indicated", "indicated", "measured", "inferred"]
    assert names("if(z > 2390, 3, class)") == ["measured", "indicated", "inferred", "inferred"]
    assert names('if(A < 0.3, "waste", A < 1, "low", "high")') == ["waste", "low", "high", None]
    assert names('if(A > 1, "mined", otherwise(rock, "dyke"))')[1:3] == ["dacite", "mined"]


def test_two_grids_of_categories_are_compared_by_name():
    other = blocks("old", [1, 2, 2, 7], categories={1: "oxide", 2: "dacite", 7: "gravel"})
    assert values("rock == old", [ROCK, other]).tolist() == [1, 1, 0, 0]


def test_odd_names_go_in_brackets_and_a_plan_serves_every_level():
    topography = Blocks.of(Grid((1000, 7e6), (10, 1), (1, 2)), [2390, 2400], Variable("top [m]"))
    grids = [topography, blocks("Cu (%)", [1, 2, 3, 4])]
    assert values("[Cu (%)] * (z < [top [m]]])", grids).tolist() == [1, 2, 0, 4]


def test_coordinates_are_those_of_a_turned_grid():
    turned = Blocks.of(Grid((100, 200), (10, 10), (2, 1), 90), [1, 1])
    assert values("x + 1000 * y", [turned]).tolist() == [195_105, 185_105]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('rock == "oxyde"', 'no category .oxyde.*dacite, dyke, oxide.*rock == ▶"oxyde"'),
        ('rock in ("dyke", "oxid")', "no category 'oxid'"),
        ('if(z < 0, "infered", class)', "no category 'infered'"),
        ("rock == 9", "no category '9'"),
        ("rock == class", "no category"),
        ("rock == oxide", "No grid is named oxide.*A = CU_pct.*in quotes"),
        ('"CU_pct" * 2', "a number is needed"),
        ('A == "oxide"', "a number is needed"),
        ('if(A > 1, "high", 1)', "mix categories and numbers"),
        ("A == nodata", "missing"),
        ("max(A, 0,5)", "comma could be decimal.*0▶,5"),
        ("0,5 * A", "decimal point"),
        ("if(A > 1, 2)", "'if' takes"),
        ("sqrt(A, B)", "one value"),
        ("(A + 1", "closing bracket"),
        ("A B", "operator.*A ▶B"),
        ("A +", "Expected a number"),
        ("[A", "never closed"),
        ("log(A)", "functions are"),
        ("__import__('os')", "functions are"),
        ("(" * 500 + "A" + ")" * 500, "nested over 30"),
        ("-" * 5000 + "A", "nested over 30"),
        ("+".join("A" * 5000), "over 2,000 parts"),
    ],
    ids=lambda own: own[:30],
)
def test_a_mistake_is_pointed_at(text, message):
    with pytest.raises(engine.TextError, match=message):
        calculate_blocks(ALL, text)


def test_a_long_sum_within_the_limit_is_worked_out():
    assert values("+".join("A" * 1000))[0] == pytest.approx(200)


@given(
    st.lists(
        st.sampled_from(
            [
                "A",
                "rock",
                "class",
                '"dyke"',
                "1",
                "nodata",
                "if(",
                "otherwise(",
                "(",
                ")",
                ",",
                ",",
                "==",
                "<",
                "+",
                "in",
            ]
        )
    )
)
def test_any_run_of_words_is_worked_out_or_refused(words):
    try:
        assert values(" ".join(words)).shape == (4,)
    except engine.TextError as error:
        assert "▶" in str(error)


def test_a_name_that_could_be_two_grids_is_refused():
    for grids, text in (([CU, CU], "CU_pct"), ([blocks("B", [1] * 4), CU], "B")):
        with pytest.raises(engine.TextError, match="letter"):
            calculate_blocks(grids, text)


def test_undefined_blocks_are_counted_apart_from_those_that_lack_a_value():
    result = calculate_blocks(ALL, "1 / (A / B)")
    assert np.isnan([band.values for band in result.bands()]).ravel().tolist() == [0, 1, 1, 1]
    assert re.search("with a value: 1.*by zero: 1.*others don't: 1", said(result.doubts))
    guarded = calculate_blocks(ALL, "if(B > 0, A / B, 0)")
    assert list(guarded.bands()) and "undefined" not in said(guarded.doubts)


def test_realizations_are_paired_and_an_estimate_serves_them_all():
    first, second = np.arange(24.0).reshape(2, 3, 4)
    grids = [CU, Blocks.of(GRID, first), Blocks.of(GRID, second)]
    result = calculate_blocks(grids, "B * C + A", "CuEq", "pct").blocks()
    assert result.are_realizations and result.variable.unit == "%"
    np.testing.assert_allclose(result.member(2).ravel(), first[2] * second[2] + CU.member().ravel())
    with pytest.raises(engine.InputError, match="different numbers of realizations"):
        calculate_blocks([grids[1], Blocks.of(GRID, second[:2])], "A + B")
    with pytest.raises(engine.InputError, match="another grid"):
        calculate_blocks([CU, Blocks.of(Grid((0, 0, 0), (1, 1, 1), (1, 2, 2)), [1] * 4)], "A + B")


def test_memory_does_not_grow_with_the_realizations():
    grid, peaks = Grid((0, 0, 0), (1, 1, 1), (100, 100, 2)), []
    for count in (10, 100):
        variable = Variable("cu", tuple(map(str, range(count))), "realizations")
        many = Blocks(grid, variable, lambda *_: np.ones((100, 100), np.float32))
        tracemalloc.start()
        assert sum(1 for _ in calculate_blocks([many], "A * x").bands()) == 2 * count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.3 * peaks[0]


def test_the_manuals_expressions_are_worked_out():
    page = (ROOT / "docs/resources.md").read_text("utf-8")
    texts = re.findall(r"(?m)^\| a?[a-z ,]+ \| `(if\(.*)` \|$", page)
    assert len(texts) == 5 and all(np.isfinite(values(text)[0]) for text in texts)
