"""Prices, recoveries and costs as they are typed: `CU_pct: 4.2/lb; CU_pct: Oxide: 3.9/lb`."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from typing import NamedTuple, NoReturn

from ..estimation.domains import matching_name
from ..runtime.messages import Note, TextError, listed, note
from ..text.numbers import PERHAPS_THOUSANDS
from ..text.scanner import QUOTED, Scanner, unquoted

SHARE = "%"
_SOLD_BY_WORDS = {
    word: sold_by
    for sold_by, words in {
        "pound": "lb lbs pound libra",
        "troy ounce": "oz ozt toz ounce onza",
        "tonne": "t tonne tonelada",
        "gram": "g gram gramo",
        "kilogram": "kg kilogram kilo",
    }.items()
    for word in words.split()
}


class Amount(NamedTuple):
    """`per` is a key of SOLD_BY, or SHARE, or '' if nothing follows the number."""

    number: float
    per: str = ""
    place: int = 0


class Amounts:
    """Amounts by grade and by domain. A line that names neither serves the rest."""

    def __init__(
        self, text: str, what: Note, grades: Sequence[str], domains: Collection[str]
    ) -> None:
        self._scanner, self._what = Scanner(text), what
        self._grades, self._domains = grades, domains
        self._amounts: dict[tuple[str, str], Amount] = {}
        try:
            while not self._scanner.at_end():
                self._line()
        except TextError as error:
            raise self._named(error) from None

    def __bool__(self) -> bool:
        return bool(self._amounts)

    def of(self, grade: str, domain: str) -> Amount | None:
        keys = ((grade, domain), (grade, ""), ("", domain), ("", ""))
        return next((self._amounts[key] for key in keys if key in self._amounts), None)

    def refuse(self, cause: Note, amount: Amount) -> NoReturn:
        try:
            self._scanner.fail(cause, amount.place)
        except TextError as error:
            raise self._named(error) from None

    def _named(self, error: TextError) -> TextError:
        return TextError("{what}: {cause}", what=self._what, cause=error.note)

    def _line(self) -> None:
        scanner, start = self._scanner, self._scanner.here()
        grade, domain = self._names()
        if not grade and len(self._grades) > 1:
            scanner.fail(
                note("Start with the name of a grade: {names}.", names=listed(self._grades)), start
            )
        key = grade or "".join(self._grades), domain
        if key in self._amounts:
            scanner.fail(note("'{name}' is given twice.", name=listed(filter(None, key))), start)
        self._amounts[key] = self._amount()
        is_line_end = re.search(r"[\r\n]\s*$", scanner.text[start : scanner.here()])
        if not (scanner.take("[;,]") or is_line_end or scanner.at_end()):
            scanner.fail(note("Expected the end of the line."))

    def _names(self) -> tuple[str, str]:
        """A grade and a domain, in either order. Each may be left out."""
        scanner, grade, domain = self._scanner, "", ""
        while word := scanner.take(rf'({QUOTED}[ \t]*|[^:=;,"\r\n]+)[:=]'):
            name = unquoted(word[:-1].strip())
            if not grade and (match := matching_name(name, self._grades)):
                grade = match
            elif not domain and (match := matching_name(name, self._domains)):
                domain = match
            else:
                cause = note(
                    "'{name}' is not expected here. The grades and domains are: {names}.",
                    name=name,
                    names=listed([*self._grades, *self._domains], 40) or note("(none)"),
                )
                scanner.fail(cause, scanner.place - len(word))
        return grade, domain

    def _amount(self) -> Amount:
        scanner = self._scanner
        scanner.take(r"(US)?\$")
        place = scanner.here()
        if re.match(PERHAPS_THOUSANDS, scanner.text[place:]):
            scanner.fail(
                note("This comma could be decimal or mark thousands. Use a point, or no mark.")
            )
        number = scanner.number()
        if not 0 <= number < math.inf:
            scanner.fail(note("Expected a number that is not negative."), place)
        if scanner.take("%"):
            return Amount(number / 100, SHARE, place)
        if not scanner.take(r"((US)?\$|USD)?\s*/"):
            return Amount(number, "", place)
        start, word = scanner.here(), (scanner.take(r"[^\W\d]+") or "").lower()
        if word not in _SOLD_BY_WORDS:
            scanner.fail(note("Expected one of: {names}.", names="lb, oz, t, kg, g"), start)
        return Amount(number, _SOLD_BY_WORDS[word], place)
