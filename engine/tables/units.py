"""Units of grade and of length."""

from __future__ import annotations

import re

import numpy as np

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
    "ppb": r"ppb|(?<![a-z])([u\u03bc]g[/_ ]?kg|mg[/_]t)(?![a-z])",
    PPM: r"ppm|mg[/_ ]?kg|(?<![a-z])[u\u03bc]g[/_]g(?![a-z])",
    GRAMS_PER_TONNE: r"gpt|(?<![a-z])(gr?|gm|grams?|gramos?)" + _PER_TONNE + "|^(au|ag|pt|pd)gt$",
    "oz/t": r"(?<![a-z])(opt(?![a-z])|(oz|ounces?|onzas?)" + _PER_TONNE + ")|^(au|ag)(opt|ozt)$",
    PERCENT: r"%|pct|p(e|ou)r[_ ]?cent|porc|por[_ ]ciento|(?<![a-z])(pc|perc)(?![a-z])|[_ ]per$",
}
_PRECIOUS = (
    r"(?<![a-z])(au|ag|pt|pd|rh|pge|pgm|[2-6]e|gold|silver|oro|plata|ouro|prata|argent)"
    r"(eq|fa|cut|cap|avg|final|best|tot|cn)?(?![a-z])|^(teneur[_ ])?or$"
)
# An upper quartile above these is richer than any deposit, so it is in ppm.
_HIGHEST_PERCENT = {
    element: percent
    for percent, elements in (
        (1.0, "sc y ga ge in re te se tl cd hg bi ta be cs rb th"),
        (5.0, "mo co li nb wo3"),
        (20.0, "cu copper cobre cuivre ni nickel niquel sn as sb u3o8 li2o v2o5"),
        (45.0, "zn zinc pb lead plomo"),
        (100.0, "fe mn al s p k mg ca cr ti sio2 al2o3 fe2o3 p2o5 tio2 k2o mgo cao cr2o3"),
    )
    for element in elements.split()
}


def unit_in_name(name: str) -> str:
    """The unit that a name such as `AU_gpt` or `Cu (%)` states, or ''."""
    name = fold(name)
    return next((unit for unit, pattern in _UNIT_PATTERNS.items() if re.search(pattern, name)), "")


def length_unit_in_name(name: str) -> float | None:
    """The metres in the unit that a name such as `From (ft)` or `depth_m` ends with."""
    match = re.search(r"(?:^|[ _(\[])(?:(m|metres|meters|metros)|ft|feet|pies)[)\]]?$", fold(name))
    return None if match is None else 1.0 if match[1] else METRES_PER_FOOT


def length_symbol(metres: float) -> str:
    """That of the unit which is so many metres long."""
    if metres == 1:
        return "m"
    return "ft" if abs(metres / METRES_PER_FOOT - 1) < 1e-4 else f"\u00d7 {metres:g} m"


def highest_percent(name: str) -> float | None:
    """The most that a deposit holds of the element or oxide that a name starts with, if known."""
    first = re.match(r"[a-z][a-z0-9]*", fold(name))
    word = first[0] if first else ""
    # Total and soluble grades are written CuT, TCu or CuS.
    forms = word, re.sub(r"^t?(cu|ni|co|mo|zn)(t|tot|s|eq)?$", r"\1", word)
    return next((_HIGHEST_PERCENT[form] for form in forms if form in _HIGHEST_PERCENT), None)


def traded_in(name: str, unit: str) -> tuple[str, float]:
    """Troy ounces for a precious metal and pounds for the rest, with their number in a tonne."""
    is_precious = re.search(_PRECIOUS, fold(name)) or (
        unit in (GRAMS_PER_TONNE, "oz/t") and highest_percent(name) is None
    )
    return ("oz", TROY_OUNCES_PER_TONNE) if is_precious else ("lb", POUNDS_PER_TONNE)


def are_beyond_percent(grades: Array) -> bool:
    """Whether the values over 100 are too many for typing errors, or end an unbroken tail."""
    over = int((grades > 100).sum())
    if over < min(2, len(grades)):
        return False
    below, above = (
        ((grades > low) & (grades <= high)).sum() for low, high in ((70, 100), (103, 200))
    )
    return bool(over > len(grades) / 10 or (above >= max(2, over / 4) and below >= over / 4))


def guess_grade_unit(name: str, grades: Array) -> str:
    """From the element and the bulk of the values, so that no one row decides."""
    if re.search(_PRECIOUS, fold(name)):
        return GRAMS_PER_TONNE
    high = np.sort(grades)[int(0.75 * (len(grades) - 1))]
    return PPM if are_beyond_percent(grades) or high > (highest_percent(name) or 100) else PERCENT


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
    notes: Notes = ()
    if not unit:
        unit = guess_grade_unit(name, grades)
        notes += (
            warning(
                "ASSUMED: {name} is in {unit}, as its name doesn't say. If it isn't, the metal is "
                "wrong by a factor of 10,000: set the grade unit.",
                name=name,
                unit=unit,
            ),
        )
    if unit == PERCENT and grades.max() > 100:
        notes += (
            warning(
                "{name} reaches {highest:g}, which can't be a percentage. Check the grade unit.",
                name=name,
                highest=grades.max(),
            ),
        )
    return unit, notes


def grade_fraction(unit: str) -> float:
    if unit not in GRADE_FRACTIONS:
        raise InputError(
            "'{unit}' is not a unit of grade. Use one of: {units}.",
            unit=unit,
            units=", ".join(GRADE_FRACTIONS),
        )
    return GRADE_FRACTIONS[unit]
