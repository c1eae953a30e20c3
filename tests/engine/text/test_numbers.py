import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from orestat.engine import TextError
from orestat.engine.text.numbers import format_numbers, parse_numbers
from support import said


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("0.3, 0.5", [0.3, 0.5]),
        ("0.3,0.5", [0.3, 0.5]),
        ("0,3; 0,5", [0.3, 0.5]),
        ("0; 0,3;0,5", [0, 0.3, 0.5]),
        ("0,3 0,5", [0.3, 0.5]),
        ("0,3, 0,5", [0.3, 0.5]),
        ("10,10,5", [10, 10, 5]),
        ("10 x 10 x 5", [10, 10, 5]),
        ("[1, 2e2, -3]", [1, 200, -3]),
        ("", []),
    ],
)
def test_lists_are_read_with_points_or_decimal_commas(text, numbers):
    assert parse_numbers(text, "Cut-offs")[0] == numbers


def test_a_comma_that_could_be_decimal_gets_a_warning_with_the_reading():
    numbers, notes = parse_numbers("2,5", "Block size")
    assert numbers == [2, 5]
    assert notes[0].is_warning
    assert "separate numbers 2; 5" in said(notes)


@pytest.mark.parametrize("text", ["1, two", "nan", "1e999", "1_000", "1,,2"])
def test_what_is_not_a_number_is_named(text):
    with pytest.raises(TextError, match="is not a number"):
        parse_numbers(text, "Cut-offs")


@given(st.lists(st.floats(allow_nan=False, allow_infinity=False)))
def test_printed_numbers_read_back_the_same(numbers):
    assert parse_numbers(format_numbers(numbers), "x")[0] == numbers


@given(st.text("0123456789,.; e-x(\t") | st.text())
def test_any_text_gives_finite_numbers_or_our_error(text):
    with contextlib.suppress(TextError):
        assert all(abs(number) < float("inf") for number in parse_numbers(text, "x")[0])
