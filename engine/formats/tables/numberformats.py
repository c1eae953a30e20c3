"""What a workbook's number format makes of a stored number.

A percentage, a date and a code such as 007 are read as shown. Rounding, colours, grouping and
words around the digits change nothing.
"""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Mapping
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from ...tables.units import GRAMS_PER_TONNE, PERCENT, PPM, unit_in_name
from ...tables.values import MISSING_CODES

# Stands between a number and the unit that its format shows, until the column takes the unit.
UNIT_GAP = "\u202f"
_UNITS = (PERCENT, GRAMS_PER_TONNE, PPM, "ppb")
_LONGEST_CODE = 255  # Excel's own limit
_BUILT_IN = {
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 46, 47), "hh:mm:ss"),
}
_PIECE = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*(-?[0-9]*\.?[0-9]+)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
# 000, 00-000 or "DH"000, where \0 is a digit's place. "N"000 is a bearing, and "RL "000 a number.
_LABEL = re.compile(r"(?:[^\W\d_]{2}[\w-]*|\w+-)?\0+(?:-\0+)*")
_THREE_DECIMALS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


class _Section(NamedTuple):
    """One of a format's parts between semicolons."""

    condition: tuple[str, float] | None
    has_digits: bool
    percent_signs: int
    unit: str
    label: str
    is_moment: bool
    has_day: bool


def format_code(number: int, own: Mapping[int, str]) -> str:
    """The code of a format that Excel knows by its number."""
    return own.get(number) or _BUILT_IN.get(number, "")


def _section(pieces: list[str]) -> _Section:
    condition, signs, shown = None, "", ""
    for piece in pieces:
        if match := _CONDITION.fullmatch(piece):
            condition = match[1], float(match[2])
        elif piece[0] in '"\\':
            shown += piece[1:].removesuffix('"')
        elif piece.lower() == "general":
            signs, shown = signs + "#", shown + "#"
        elif piece[0] not in "[_*" or re.fullmatch(r"\[(h+|m+|s+)\]", piece, re.IGNORECASE):
            signs, shown = signs + piece.lower(), shown + piece.replace("0", "\0")
    has_digits = bool(re.search("[0#?]", re.sub(r"s\]?[.,]0+", "s", signs)))
    unit = unit_in_name(shown.replace("\0", "0"))
    return _Section(
        condition,
        has_digits,
        signs.count("%"),
        unit if unit in _UNITS else "",
        shown if shown != "\0" and _LABEL.fullmatch(shown) else "",
        not has_digits and bool(re.search("[ymdhs]", signs)),
        bool(re.search("[yd]|mmm", signs)),
    )


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for piece in _PIECE.findall(code[:_LONGEST_CODE]):
        if piece == ";":
            parts.append([])
        else:
            parts[-1].append(piece)
    return tuple(map(_section, parts[:3]))


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    """A part that shows only words, such as a dash for zero, takes the scale of the others."""
    if len(sections) == 1:
        return sections[0]
    usual = ((">" if len(sections) == 3 else ">=", 0.0), ("<", 0.0), ("<>", math.inf))
    chosen = sections[-1]
    for section, default in zip(sections, usual):
        sign, bound = section.condition or default
        if _COMPARE[sign](value, bound):
            chosen = section
            break
    return next((own for own in (chosen, *sections) if own.has_digits or own.is_moment), chosen)


def _digits(value: float) -> str:
    """Spreadsheets show 15 digits, which also hides the rounding of 0.07 times 100."""
    if value % 1 == 0 and abs(value) < 2**53:
        return str(int(value))
    text = f"{value:.15g}"
    # A stored number always has a decimal point. A fourth decimal shows the reader so.
    return text + "0" if _THREE_DECIMALS.fullmatch(text) else text


def _labelled(number: int, label: str) -> str:
    before, *between = label.split("\0")
    digits = str(number).zfill(len(between))
    extra = len(digits) - len(between)
    return before + digits[:extra] + "".join(map(operator.add, digits[extra:], between))


def iso_moment(text: str) -> str:
    """One spelling for every kind of workbook, with no time at midnight."""
    return text.replace("T", " ").partition(".")[0].removesuffix("Z").removesuffix(" 00:00:00")


def _moment(days: float, has_day: bool, from_1904: bool) -> str:
    seconds = round(days * 86_400)
    if not has_day:
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    # Excel counts a 29 February 1900, which never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30 if days >= 60 else 31)
    return iso_moment((start + timedelta(seconds=seconds)).isoformat())


def shown_number(value: float, code: str, from_1904: bool = False) -> str:
    """The text of a number cell whose format has this `code`."""
    if not math.isfinite(value):
        return "#NUM!"
    if not code:
        return _digits(value)
    section = _section_for(value, _sections(code))
    if section.is_moment and 0 <= value < 2_900_000:
        return _moment(value, section.has_day, from_1904)
    if section.label and 0 <= value < 1e15 and value % 1 == 0:
        return _labelled(int(value), section.label)
    if section.unit and value not in MISSING_CODES:  # -9900% would pass for a grade
        return _digits(value * 100.0**section.percent_signs) + UNIT_GAP + section.unit
    return _digits(value)
