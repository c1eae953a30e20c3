"""A cursor over typed text, whose errors point at their place."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import NoReturn

from ..runtime.messages import LimitError, Note, TextError, listed, note
from .numbers import NUMBER

MAX_CHARACTERS = 100_000
QUOTED = r'"(?:[^"]|"")*"'
_WORD = r"[^\W\d]+"
_COMMA_NUMBER = r"[+-]?[0-9]+,[0-9]+(?:[eE][+-]?[0-9]+)?"
_INFINITY = r"(?i:infinity|infinito|inf)\b|\u221e"


def fold(word: str) -> str:
    """A word without its case and accents."""
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def in_quotes(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def quoted(name: str) -> str:
    """A name, in quotes if it has odd characters."""
    return name if re.fullmatch(r"\w([\w .-]*\w)?", name) else in_quotes(name)


def domain_lines(settings: Mapping[str, object]) -> str:
    """A line for each domain. The name '' serves the rest."""
    return "\n".join(
        f"{quoted(name)}: {own}" if name else str(own) for name, own in settings.items()
    )


def unquoted(text: str) -> str:
    return text[1:-1].replace('""', '"') if text.startswith('"') else text


def require_short(text: str, limit: int = MAX_CHARACTERS) -> None:
    if len(text) > limit:
        raise LimitError(
            "The text has {count:,} characters, and the limit is {limit:,}. Check that it "
            "is the right text or file.",
            count=len(text),
            limit=limit,
        )


class Scanner:
    def __init__(self, text: str) -> None:
        require_short(text)
        self.text = text.replace("\u2212", "-")
        self.place = 0
        self.saw_decimal_comma = False

    def fail(self, cause: Note, place: int | None = None) -> NoReturn:
        place = self.here() if place is None else place
        raise TextError(
            "{cause} See character {place}: {before}\u25b6{after}",
            cause=cause,
            place=place + 1,
            before=self.text[max(0, place - 40) : place],
            after=self.text[place : place + 40],
        )

    def here(self) -> int:
        """The place of the next character that is not a space."""
        while self.text[self.place : self.place + 1].isspace():
            self.place += 1
        return self.place

    def at_end(self) -> bool:
        return self.here() == len(self.text)

    def take(self, pattern: str) -> str | None:
        match = re.compile(pattern).match(self.text, self.here())
        if match is None:
            return None
        self.place = match.end()
        return match.group()

    def word(self, known: Mapping[str, str]) -> str:
        """The standard name of the next word, which must be one of `known`."""
        start = self.here()
        word = fold(self.take(_WORD) or "")
        if word not in known:
            names = listed(dict.fromkeys(known.values()))
            self.fail(note("Expected one of: {names}.", names=names), start)
        return known[word]

    def number(self, decimal_comma: bool = True) -> float:
        if self.take(_INFINITY):
            return math.inf
        word = self.take(_COMMA_NUMBER) if decimal_comma else None
        self.saw_decimal_comma |= word is not None
        word = word or self.take(NUMBER)
        if word is None:
            self.fail(note("Expected a number."))
        return float(word.replace(",", "."))

    def arguments(self, keywords: Mapping[str, str]) -> tuple[list[float], dict[str, float]]:
        """The plain and the named numbers of a bracket such as `(200, 100, azimuth=30)`."""
        if not self.take(r"\("):
            self.fail(note("Expected an opening bracket."))
        decimal_comma = self._commas_are_decimal()
        plain: list[float] = []
        named: dict[str, float] = {}
        while True:
            start = self.here()
            if re.compile(_WORD + r"\s*=").match(self.text, start):
                name = self.word(keywords)
                self.take("=")
                if name in named:
                    self.fail(note("'{name}' is given twice.", name=name), start)
                named[name] = self.number()
            elif named:
                self.fail(note("Sizes come first, then named values such as azimuth=30."))
            else:
                plain.append(self.number(decimal_comma))
            if self.take(r"\)"):
                return plain, named
            if not self.take("[,;]"):
                self.fail(note("Expected a comma or a closing bracket."))

    def _commas_are_decimal(self) -> bool:
        """Whether `100,5` is one number in the bracket that starts here."""
        inside = self.text[self.place :].partition(")")[0]
        if ";" in inside:
            return True
        sizes = re.split(r",?\s*" + _WORD + r"\s*=", inside)[0]
        tight = re.search(r"[0-9],[0-9]", sizes)
        if tight and "." not in sizes and (self.saw_decimal_comma or re.search(r",\s", sizes)):
            cause = note(
                "This comma could be decimal or a separator. Use a decimal point, or put "
                "semicolons or spaces after the separators."
            )
            self.fail(cause, self.place + tight.start() + 1)
        return False
