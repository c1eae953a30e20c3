"""The one rule that checks a grid against what it is used for.

What is certainly something else is refused. What only its name or its values put in doubt gets a
warning, since the user may know better.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..runtime.terms import term
from .blocks import Blocks, Variable
from .gridcontents import LABELS, code_warnings, contents_of

USUAL_DENSITY, DENSEST = 2.7, 25.0
USUAL_DENSITIES = (0.9, 7.0)
_MOST_FRACTIONAL_CODES = 50


def out_of_range(what: Note, value: float) -> InputError:
    return InputError(
        "{what} can't be {value:g}. Density is in t/m\u00b3, such as 2.7; thickness is above zero; "
        "and a proportion is from 0 to 1, not a percent. A code for no value must be NoData.",
        what=what,
        value=value,
    )


def require_within(what: Note, values: Array, most: float) -> None:
    wrong = (values < 0) | (values > most * (1 + 1e-6))
    if wrong.any():
        raise out_of_range(what, float(values[wrong][0]))


def _any_values(name: str, values: Array) -> Notes:
    return ()


def _grades(name: str, values: Array) -> Notes:
    # Kriging leaves a few slightly negative blocks, which take next to no metal away.
    codes, negative = code_warnings(name, values), values < 0
    if codes or -values[negative].sum(dtype=float) <= 0.05 * values[~negative].sum(dtype=float):
        return codes
    return (
        warning(
            "{name}: {share:.1%} of the blocks are negative, down to {lowest:.4g}, and take metal "
            "away. Check that they are grades, and not normal scores or codes.",
            name=name,
            share=float(negative.mean()),
            lowest=float(values.min()),
        ),
    )


def _densities(name: str, values: Array) -> Notes:
    require_within(note("The density"), values, DENSEST)
    rock, (low, high) = values[values > 0], USUAL_DENSITIES  # air is 0
    odd = (rock < low) | (rock > high)
    if len(rock) == 0 or odd.mean() < 0.05:
        return ()
    return (
        warning(
            "{name}: {share:.0%} of the densities are outside {low:g} to {high:g} t/m\u00b3, such "
            "as {value:.3g}. Check the grid and its unit: tonnes are in proportion to it.",
            name=name,
            share=float(odd.mean()),
            low=low,
            high=high,
            value=float(rock[odd][0]),
        ),
    )


def _proportions(name: str, values: Array) -> Notes:
    require_within(note("The proportion"), values, 1)
    return ()


def _codes(name: str, values: Array) -> Notes:
    fractional = np.unique(values[values % 1 != 0])
    if len(fractional) > _MOST_FRACTIONAL_CODES:
        raise InputError(
            "{name} has {count:,} values that are not whole numbers, so they are no codes of "
            "zones or domains. Choose a grid of codes or classes.",
            name=name,
            count=len(fractional),
        )
    return tuple(
        warning(
            "{name} has values such as {value:g}, and each is taken as a zone or domain. Check "
            "that it is a grid of codes.",
            name=name,
            value=float(value),
        )
        for value in fractional[:1]
    )


def _signed(name: str, values: Array) -> Notes:
    return code_warnings(name, values, is_signed=True)


def _scores(name: str, values: Array) -> Notes:
    if np.abs(values).max() < 8 and (values.min() < 0 or len(values) < 100):
        return ()
    return (
        warning(
            "{name} runs from {low:.4g} to {high:.4g}, and normal scores from about -3 to 3. "
            "Check that it is the grid of scores.",
            name=name,
            low=float(values.min()),
            high=float(values.max()),
        ),
    )


class GridRole(NamedTuple):
    """`suits` and `doubts` are kinds of contents. The second only warn, even when certain."""

    wanted: Note
    suits: str
    check_values: Callable[[str, Array], Notes] = code_warnings
    doubts: str = ""


_MEASURES = "grade density thickness elevation scores proportion"
_NUMBERS = "variance probability diagnostics mask tonnes money"
GRADE = GridRole(LABELS["grade"], "grade", _grades, "mask proportion")
# Whatever is estimated or simulated as a grade is, where no metal is counted.
MEASURE = GridRole(LABELS["grade"], f"{_MEASURES} tonnes money", doubts="mask")
# What is averaged over blocks or taken block by block: a by-product, a domain's values.
AVERAGED = GridRole(note("values to average"), f"{_MEASURES} probability money", doubts=_NUMBERS)
ANY_NUMBER = GridRole(note("measured values"), f"{_MEASURES} {_NUMBERS} flag", doubts="categories")
DRIFT = GridRole(note("a drift"), f"{_MEASURES} probability flag", doubts=f"{_NUMBERS} categories")
IMAGE = GridRole(
    note("a training image"), f"{_MEASURES} probability flag categories", doubts=_NUMBERS
)
DENSITY = GridRole(LABELS["density"], "density", _densities, "mask")
THICKNESS = GridRole(LABELS["thickness"], "thickness mask")
# The part below the topography is often named after it.
PROPORTION = GridRole(
    LABELS["proportion"], "proportion probability mask elevation", _proportions, "flag"
)
# Those of categories, whose sum is checked with them all at hand.
SHARES = GridRole(LABELS["proportion"], "proportion probability categories flag", _any_values)
ZONES = GridRole(
    note("zones or domains"), "categories flag mask proportion probability", _codes, "diagnostics"
)
PIT = GridRole(note("a pit"), "proportion flag mask elevation", _proportions, "probability")
CUTOFF = GridRole(note("grades or values"), f"{_MEASURES} money", _any_values, "probability tonnes")
VARIANCE = GridRole(LABELS["variance"], "variance")
ELEVATION = GridRole(LABELS["elevation"], "elevation", _signed)
SCORES = GridRole(LABELS["scores"], "scores", _scores, "grade")
WEIGHTS = GridRole(
    note("weights"),
    "proportion probability mask flag density thickness tonnes",
    doubts="grade variance",
)


def _check_contents(variable: Variable, name: str, role: GridRole) -> Notes:
    kinds, is_certain = contents_of(variable)
    if not kinds and role is DENSITY and variable.name != Variable.name:
        # Many grades could be densities by their values, and not every grade's name is known.
        return (
            warning(
                "{name} is used as the density, but is not named like one. Check that it is the "
                "right grid.",
                name=name,
            ),
        )
    if not kinds or set(kinds) & set(role.suits.split()):
        return ()
    if is_certain and kinds[0] not in role.doubts.split():
        raise InputError(
            "{name} holds {held}, not {wanted}. Choose another grid.",
            name=name,
            held=LABELS[kinds[0]],
            wanted=role.wanted,
        )
    return (
        warning(
            "{name} seems to hold {held}, but is used as {wanted}. Check that it is the right "
            "grid.",
            name=name,
            held=LABELS[kinds[0]],
            wanted=role.wanted,
        ),
    )


def name_of(blocks: Blocks) -> str:
    """The variable, and its file if that is named otherwise."""
    name, title = blocks.variable.name, blocks.title
    return name if title in ("", name) else f"{name} ({title})"


def check_role(blocks: Blocks | None, role: GridRole, values: Array | None = None) -> Notes:
    """Refuse a grid that can't serve, and warn of one that may not.

    Its first member's values are judged: `values`, if the caller has them without their NoData.
    """
    if blocks is None:
        return ()
    name = name_of(blocks)
    notes = _check_contents(blocks.variable, name, role)
    values = blocks.filled() if values is None else values
    if len(values) == 0 or blocks.variable.categories:
        return notes
    return notes + role.check_values(name, values)


def first_only(blocks: Blocks | None, takes_realizations: bool = False) -> Notes:
    """Warn where a grid has more members than are used."""
    if blocks is None or blocks.members == 1 or (takes_realizations and blocks.are_realizations):
        return ()
    return (
        warning(
            "{name} holds several statistics or realizations, and the first is used: {member}.",
            name=name_of(blocks),
            member=term(blocks.variable.members[0]),
        ),
    )
