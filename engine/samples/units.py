"""Units of grade and of length."""

from __future__ import annotations

import re

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, warning
from ..text.scanner import fold

PERCENT, GRAMS_PER_TONNE, PPM = "%", "g/t", "ppm"
# The share of a tonne that one unit of grade is.
GRADE_FRACTIONS = {
    PERCENT: 1e-2,
    GRAMS_PER_TONNE: 1e-6,
    PPM: 1e-6,
    "ppb": 1e-9,
    "oz/t": 34.2857142857e-6,
}
METRES_PER_FOOT = 0.3048
POUNDS_PER_TONNE = 1000 / 0.45359237
TROY_OUNCES_PER_TONNE = 1e6 / 31.1034768

_PER_TONNE = r"[/_ ]*(p[eo]r)?[_ ]?(s?t|tm|ton|tonne|tonelada)(?![a-z])"
_UNIT_PATTERNS = {
    "ppb": r"ppb",
    PPM: r"ppm|mg[/_ ]?kg",
    GRAMS_PER_TONNE: r"gpt|(?<![a-z])(gr?|grams?|gramos?)" + _PER_TONNE + "|^(au|ag|pt|pd)gt$",
    "oz/t": r"(?<![a-z])(opt(?![a-z])|(oz|ounces?|onzas?)" + _PER_TONNE + ")",
    PERCENT: r"%|pct|per[_ ]?cent|porc|por[_ ]ciento|(?<![a-z])(pc|perc)(?![a-z])|[_ ]per$",
}
_PRECIOUS = r"(?<![a-z])(au|ag|pt|pd|rh|gold|silver|oro|plata)(eq)?(?![a-z])"


def unit_in_name(name: str) -> str:
    """The unit that a name such as `AU_gpt` or `Cu (%)` states, or ''."""
    name = fold(name)
    return next((unit for unit, pattern in _UNIT_PATTERNS.items() if re.search(pattern, name)), "")


def length_unit_in_name(name: str) -> float | None:
    """The metres in the unit that a name such as `From (ft)` or `depth_m` ends with."""
    match = re.search(r"(?:^|[ _(\[])(?:(m|metres|meters|metros)|ft|feet|pies)[)\]]?$", fold(name))
    return None if match is None else 1.0 if match[1] else METRES_PER_FOOT


def choose_grade_unit(name: str, stated: str, chosen: str, grades: Array) -> tuple[str, Notes]:
    """The user's unit, or else the one that the data state, or else a guess with a warning."""
    if chosen and stated and grade_fraction(chosen) != grade_fraction(stated):
        return chosen, (
            warning(
                "{name} says that it is in {stated}, but {unit} is used, as chosen.",
                name=name,
                stated=stated,
                unit=chosen,
            ),
        )
    unit = stated or chosen
    if unit == PERCENT and grades.max() > 100:
        return unit, (
            warning(
                "{name} reaches {highest:g}, which can't be a percentage. Check the grade unit.",
                name=name,
                highest=grades.max(),
            ),
        )
    if unit:
        return unit, ()
    unit = (
        GRAMS_PER_TONNE
        if re.search(_PRECIOUS, fold(name))
        else PPM
        if grades.max() > 100
        else PERCENT
    )
    assumption = warning(
        "ASSUMED: {name} is in {unit}, as its name doesn't say. If it isn't, the metal is wrong "
        "by a factor of 10,000: set the grade unit.",
        name=name,
        unit=unit,
    )
    return unit, (assumption,)


def grade_fraction(unit: str) -> float:
    if unit not in GRADE_FRACTIONS:
        raise InputError(
            "'{unit}' is not a unit of grade. Use one of: {units}.",
            unit=unit,
            units=", ".join(GRADE_FRACTIONS),
        )
    return GRADE_FRACTIONS[unit]
