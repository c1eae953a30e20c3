import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat.engine import InputError, Rule, TextError, parse_rule


def test_each_bracket_is_a_field_in_the_order_written():
    rule = parse_rule('(gravel|( late dyke | "a|""b""" | 7))')
    assert rule == Rule(("gravel", Rule(("late dyke", 'a|"b"', "7"))))
    assert rule.categories == ["gravel", "late dyke", 'a|"b"', "7"]


def test_a_name_with_a_colon_before_a_bracket_is_its_field_and_elsewhere_a_category():
    rule = parse_rule('(Fe 2 : (a | b:) | "x:y":(c: d | e))')
    assert rule == Rule((Rule(("a", "b:"), "Fe 2"), Rule(("c: d", "e"), "x:y")))
    assert parse_rule(str(rule)) == rule


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(a | b", "closing bracket.*character 7"),
        ("(a | (b | a))", "twice.*character 11"),
        ("(a)", "two parts"),
        ("(a | )", "Expected a name"),
        ("(" * 999, "50 deep"),
    ],
)
def test_a_mistake_is_named_and_pointed_at(text, message):
    with pytest.raises(TextError, match=message):
        parse_rule(text)


@settings(max_examples=500)
@given(st.text('()|:" abñ\n', max_size=12) | st.text())
def test_any_text_gives_a_rule_that_reads_back_or_our_error(text):
    for whole in (text, f"(x | {text})"):
        rule = None
        with contextlib.suppress(InputError):
            rule = parse_rule(whole)
        assert rule is None or parse_rule(str(rule)) == rule
