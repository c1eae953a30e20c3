import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat.engine import Axes, InputError, Search, TextError, parse_search

PIECES = [
    "sphere",
    "ellipsoid",
    "box",
    "all",
    "(",
    ")",
    ",",
    ";",
    " ",
    "=",
    "azimuth",
    "dip",
    "roll",
    "1",
    "0",
    "2,5",
    "-3",
    "1e999",
    "inf",
    ".",
    "ñ",
    "\n",
]


@pytest.mark.parametrize(
    "text",
    [
        "all",
        "sphere(300)",
        "ellipsoid(200, 100, 50, azimuth=30, dip=-20, roll=5)",
        "box(60, 60, 20)",
    ],
)
def test_a_search_prints_as_it_was_typed(text):
    assert str(parse_search(text)) == text


def test_spanish_names_and_decimal_commas_are_read():
    assert parse_search("Elipsoide(200,5; 100; 50; Azimut=30)") == Search(
        Axes((200.5, 100, 50), 30)
    )


@pytest.mark.parametrize(
    ("text", "place"),
    [("cube(3)", 1), ("sphere(1, 2)", 7), ("box(1, 2", 9), ("sphere(0)", 7), ("all 3", 5)],
)
def test_a_mistake_is_pointed_at(text, place):
    with pytest.raises(TextError, match=f"character {place}:"):
        parse_search(text)


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text())
def test_any_text_gives_a_search_that_reads_back_or_our_error(text):
    for whole in (text, f"box({text})"):
        search = None
        with contextlib.suppress(InputError):
            search = parse_search(whole)
        assert search is None or parse_search(str(search)) == search
