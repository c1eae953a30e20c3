"""Numbers in the cells of a table, as laboratories and spreadsheets write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

NUMBER, BLANK, TEXT, BELOW, ABOVE = range(5)
_GAPS = " '\u00a0\u202f\u2009\u2019"
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_PARTS = re.compile(
    r"(?P<bound>[<>]=?|[\u2264\u2265])?\s*(?P<sign>[-+\u2212\u2013])?\s*"
    rf"(?P<digits>[.,]?[0-9](?:[0-9.,{_GAPS}]*[0-9])?[.,]?)(?:[eEdD](?P<power>[-+]?[0-9]{{1,3}}))?"
    r"\s*(?P<unit>%|\u00b0|\u00ba|m|ft|g/t|ppm|ppb)?"
)
# Spreadsheets' accounting formats write -60 as (60) or 60-.
ACCOUNTED_NEGATIVE = re.compile(r"\(([0-9][0-9.,]*)\)|([0-9][0-9.,]*)-")
_FORMS = {
    mark: re.compile(
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{other}{_GAPS}][0-9]{{3}})+"
        rf"|[1-9][0-9]?(?:,[0-9]{{2}})+,[0-9]{{3}})(?:[{mark}][0-9]*)?"
    )
    for mark, other in (".,", ",.")
}


class Cell(NamedTuple):
    """A cell read both ways; NaN where a way is impossible. `1,234` is 1234 or 1.234."""

    kind: int
    with_point: float = math.nan
    with_comma: float = math.nan
    unit: str = ""

    @property
    def is_ambiguous(self) -> bool:
        return abs(self.with_point - self.with_comma) > 0

    def value(self, mark: str) -> float:
        first, second = self.with_point, self.with_comma
        if mark == ",":
            first, second = second, first
        return second if math.isnan(first) else first


def _read(digits: str, power: str, mark: str) -> float:
    if not _FORMS[mark].fullmatch(digits) or digits.count(mark) > 1:
        return math.nan
    whole, _, fraction = digits.partition(mark)
    if power and not whole.isdigit() and whole:  # nobody groups the digits of 1.234E+05
        return math.nan
    return float(f"0{re.sub('[^0-9]', '', whole)}.{fraction}e{power or 0}")


def read_cell(text: str) -> Cell:
    if not text:
        return Cell(BLANK)
    text = text if text.isascii() else text.translate(_FULL_WIDTH)
    if text[-1] in ")-" and (negative := ACCOUNTED_NEGATIVE.fullmatch(text)):
        text = "-" + (negative[1] or negative[2])
    parts = _PARTS.fullmatch(text) if len(text) < 64 else None
    if parts is None:
        return Cell(TEXT)
    sign = -1 if parts["sign"] not in (None, "+") else 1
    with_point, with_comma = (sign * _read(parts["digits"], parts["power"], mark) for mark in ".,")
    if math.isnan(with_point) and math.isnan(with_comma):
        return Cell(TEXT)
    kind = NUMBER if not parts["bound"] else BELOW if parts["bound"][0] in "<\u2264" else ABOVE
    return Cell(kind, with_point, with_comma, parts["unit"] or "")


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that some cell proves, by being readable in one way only."""
    marks = set()
    for cell in cells:
        if math.isnan(cell.with_point) != math.isnan(cell.with_comma):
            marks.add("," if math.isnan(cell.with_point) else ".")
    return marks
