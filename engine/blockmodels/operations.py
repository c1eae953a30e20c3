"""What the block calculator's operators and functions do to arrays.

NaN is no value. A condition is 1, 0, or NaN where it is not known.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..space.blocks import forgiving

Operation = Callable[..., Any]


def _lowered(values: Any, is_stored: bool) -> Any:
    """The least that reaches these values: by the cut-offs' rule if they come from a grid.

    Coordinates and typed numbers are not rounded to Float32, which is a metre of a northing.
    """
    return forgiving(values) if is_stored else values - 1e-13 * np.abs(values)


def _reaches(left: Array, right: Array, is_stored: bool) -> Any:
    are_whole = (left == np.floor(left)) & (right == np.floor(right))  # codes are exact
    return left >= np.where(are_whole, right, _lowered(right, is_stored))


def comparison(sign: str, is_stored: bool) -> Operation:
    def compare(left: Array, right: Array) -> Array:
        over, under = _reaches(left, right, is_stored), _reaches(right, left, is_stored)
        holds = {">=": over, "<": ~over, "<=": under, ">": ~under, "==": over & under}
        found = ~holds["=="] if sign == "!=" else holds[sign]
        return np.where(np.isnan(left) | np.isnan(right), np.nan, found)

    return compare


def rounding(name: str, is_stored: bool) -> Operation:
    """floor(10 * 0.7) is 7, however 0.7 was stored. A half rounds away from zero."""

    def floor(values: Array) -> Any:
        above = np.ceil(values)
        return np.where(_reaches(values, above, is_stored), above, above - 1)

    return {
        "floor": floor,
        "ceil": lambda values: -floor(-values),
        "round": lambda values: np.sign(values) * floor(np.abs(values) + 0.5),
    }[name]


def negation(values: Array) -> Array:
    return np.where(np.isnan(values), np.nan, values == 0)


def both(left: Array, right: Array) -> Array:
    """What is false on one side is false, whatever the other side lacks."""
    unknown = np.where(np.isnan(left) | np.isnan(right), np.nan, 1.0)
    return np.where((left == 0) | (right == 0), 0.0, unknown)


def either(left: Array, right: Array) -> Array:
    return negation(both(negation(left), negation(right)))


def first_that_holds(*parts: Array) -> Array:
    """Of conditions and their results in turn, with a last result for the rest."""
    found = parts[-1]
    for condition, result in zip(parts[-3::-2], parts[-2::-2]):
        found = np.where(np.isnan(condition), np.nan, np.where(condition != 0, result, found))
    return found


def first_known(*parts: Array) -> Array:
    return reduce(lambda found, other: np.where(np.isnan(found), other, found), parts)


def _power(base: Array, exponent: Array) -> Array:
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))


ON_NUMBERS: dict[str, Operation] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": _power,
    "negative": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "min": lambda *parts: reduce(np.minimum, parts),
    "max": lambda *parts: reduce(np.maximum, parts),
    "not": negation,
    "and": both,
    "or": either,
}
