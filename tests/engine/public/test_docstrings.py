"""What `help` tells of each public function is whole, and its examples run."""

import doctest
import inspect
import re

import pytest
from public_support import FUNCTIONS

from orestat import engine

WITH_EXAMPLES = [name for name in FUNCTIONS if ">>>" in (getattr(engine, name).__doc__ or "")]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_docstring_gives_the_purpose_every_argument_and_the_result(name):
    function = getattr(engine, name)
    purpose, described = inspect.getdoc(function).split("\n\nArgs:\n")
    arguments, result = described.split("\n\nReturns:\n")
    parameters = list(inspect.signature(function).parameters)
    listed = re.findall(r"(?m)^    (\w+): \S", arguments)
    # Options that have moved to a method object are named under `method`.
    assert set(parameters) - set(re.findall(r"`(\w+)`", arguments)) <= set(listed)
    assert set(listed) <= set(parameters)
    assert purpose.strip() and result.strip()


def test_the_main_functions_have_an_example():
    main = {"samples_from_table", "experimental_variogram", "krige", "grade_tonnage"}
    assert main <= set(WITH_EXAMPLES)


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_an_example_gives_what_it_shows(name):
    text = getattr(engine, name).__doc__
    example = doctest.DocTestParser().get_doctest(text, dict(vars(engine)), name, None, 0)
    assert doctest.DocTestRunner().run(example) == (0, text.count(">>>"))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_types_that_a_function_returns_are_public(name):
    function = inspect.unwrap(getattr(engine, name))
    for word in re.findall(r"\w+", function.__annotations__["return"]):
        kind = function.__globals__.get(word)
        if inspect.isclass(kind) and kind.__module__.startswith("orestat"):
            assert word in engine.__all__ and getattr(engine, word) is kind
