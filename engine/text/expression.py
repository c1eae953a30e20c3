"""Reading a calculator's expression into steps, in the order in which a stack would do them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from ..runtime.messages import listed, note
from .numbers import NUMBER
from .scanner import QUOTED, Scanner

MAX_STEPS, MAX_NESTING = 2000, 30
# The fewest and the most arguments.
FUNCTIONS = {
    "if": (3, MAX_STEPS),
    **dict.fromkeys(("otherwise", "min", "max"), (2, MAX_STEPS)),
    **dict.fromkeys(("missing", "abs", "sqrt", "exp", "ln", "log10"), (1, 1)),
    **dict.fromkeys(("round", "floor", "ceil"), (1, 1)),
}
_NAME = r"[^\W\d]\w*"
_SPELLINGS = {"=": "==", "<>": "!=", "\u2260": "!=", "\u2264": "<=", "\u2265": ">=", "\u00d7": "*"}


class Step(NamedTuple):
    """It takes `takes` results off the stack, and leaves one. `place` is in the text.

    `action` is an operator, a function, or one of: number, nodata, category, name, [name].
    """

    action: str
    place: int
    takes: int = 0
    word: str = ""


def written_name(name: str) -> str:
    """A variable's name as it is typed in an expression."""
    is_plain = re.fullmatch(_NAME, name) and name.lower() not in ("and", "or", "not", "nodata")
    return name if is_plain else "[" + name.replace("]", "]]") + "]"


class _Parser(Scanner):
    def __init__(self, text: str) -> None:
        super().__init__(re.sub("[\u201c\u201d\u00ab\u00bb]", '"', text))
        self.steps: list[Step] = []
        self._nesting = 0

    def _add(self, *steps: Step) -> None:
        self.steps += steps
        if len(self.steps) > MAX_STEPS:
            self.fail(
                note(
                    "The expression has over {limit:,} parts. Calculate it in several runs.",
                    limit=MAX_STEPS,
                )
            )

    def _nested(self, read: Callable[[], None]) -> None:
        self._nesting += 1
        if self._nesting > MAX_NESTING:
            self.fail(
                note(
                    "The expression is nested over {limit} deep. Calculate it in several runs.",
                    limit=MAX_NESTING,
                )
            )
        read()
        self._nesting -= 1

    def _run_of(self, operators: str, read: Callable[[], None]) -> None:
        read()
        while word := self.take(operators):
            place = self.place - len(word)
            read()
            self._add(Step(_SPELLINGS.get(word, word.lower()), place, 2))

    def either(self) -> None:
        self._run_of(r"(?i)or\b", lambda: self._run_of(r"(?i)and\b", self._negation))

    def _negation(self) -> None:
        place = self.here()
        if self.take(r"(?i)not\b"):
            self._nested(self._negation)
            self._add(Step("not", place, 1))
        else:
            self._comparison()

    def _comparison(self) -> None:
        """As in mathematics, 0.3 <= cu < 0.5 is two comparisons."""
        self._sum()
        place = self.here()
        if word := self.take(r"(?i)(not\s+)?in\b"):
            self._add(Step("in", place, 1 + self._arguments(1)))
            self._add(*[Step("not", place, 1)] * (len(word) > 2))
            return
        shared: list[Step] = []
        while word := self.take("<=|>=|==|!=|<>|[<>=\u2260\u2264\u2265]"):
            place = self.place - len(word)
            self._add(*shared)
            start = len(self.steps)
            self._sum()
            is_chained, shared = bool(shared), self.steps[start:]
            self._add(Step(_SPELLINGS.get(word, word), place, 2))
            self._add(*[Step("and", place, 2)] * is_chained)

    def _sum(self) -> None:
        self._run_of("[-+]", lambda: self._run_of("[*/\u00d7]", self._signed))

    def _signed(self) -> None:
        """A power binds more tightly than a sign: -2^2 is -4."""
        place = self.here()
        if sign := self.take("[-+]"):
            self._nested(self._signed)
            self._add(*[Step("negative", place, 1)] * (sign == "-"))
            return
        self._operand()
        place = self.here()
        if self.take(r"\^|\*\*"):
            self._nested(self._signed)
            self._add(Step("^", place, 2))

    def _operand(self) -> None:
        place = self.here()
        if word := self.take(NUMBER):
            if not math.isfinite(float(word)):
                self.fail(note("Expected a number."), place)
            self._add(Step("number", place, word=word))
        elif word := self.take(QUOTED + "|'(?:[^']|'')*'"):
            self._add(Step("category", place, word=word[1:-1].replace(word[0] * 2, word[0])))
        elif word := self.take(r"\[(?:[^\]]|\]\])*\]"):
            self._add(Step("[name]", place, word=word[1:-1].replace("]]", "]")))
        elif self.take(r"\("):
            self._nested(self.either)
            if not self.take(r"\)"):
                self.stop()
        elif word := self.take(_NAME + r"(?=\s*\()"):
            self._call(word.lower(), place)
        elif word := self.take(_NAME):
            self._add(Step("nodata" if word.lower() == "nodata" else "name", place, word=word))
        elif self.take("[\"'[]"):
            self.fail(note("This quote or bracket is never closed."), place)
        else:
            self.fail(note("Expected a number, a name or an opening bracket."))

    def _call(self, name: str, place: int) -> None:
        if name not in FUNCTIONS:
            self.fail(
                note(
                    "The functions are: {names}. A variable with an odd name goes in square "
                    "brackets, as in [Cu (%)].",
                    names=listed(FUNCTIONS, 20),
                ),
                place,
            )
        fewest, most = FUNCTIONS[name]
        count = self._arguments(fewest)
        if name == "if" and (count < fewest or count % 2 == 0):
            cause = note(
                "'if' takes a condition and its result, any more such pairs, and the result for "
                "the rest, as in if(cu > 0.3, 1, 0)."
            )
            self.fail(cause, place)
        if count < fewest:
            self.fail(note("'{name}' takes two values or more.", name=name), place)
        if count > most:
            self.fail(note("'{name}' takes one value.", name=name), place)
        self._add(Step(name, place, count))

    def _arguments(self, fewest: int) -> int:
        if not self.take(r"\("):
            self.fail(note("Expected an opening bracket."))
        count, doubtful, is_spaced = 0, 0, False
        while not count or self.take("[,;]"):
            if count and re.fullmatch("[0-9],[0-9]", self.text[self.place - 2 : self.place + 1]):
                is_whole = re.search(r"(?<![\w.])[0-9]+,$", self.text[: self.place])
                if is_whole and not re.match(r"[0-9]+\.", self.text[self.place :]):
                    doubtful = doubtful or self.place - 1
            elif count:
                is_spaced = True
            self._nested(self.either)
            count += 1
        if doubtful and is_spaced and count > fewest:  # as in max(cu, 0,5)
            cause = note(
                "This comma could be decimal or a separator. Use a decimal point, or put a space "
                "after the comma."
            )
            self.fail(cause, doubtful)
        if not self.take(r"\)"):
            self.stop()
        return count

    def stop(self) -> None:
        if self.at_end():
            self.fail(note("Expected a closing bracket."))
        if re.match(",[0-9]", self.text[self.place :]):
            self.fail(note("Numbers in an expression have a decimal point, as in 0.5."))
        self.fail(note("Expected an operator, such as + or 'and'."))


def parse_expression(text: str) -> tuple[list[Step], Scanner]:
    """The steps, and a scanner that can point at their places."""
    parser = _Parser(text)
    parser.either()
    if not parser.at_end():
        parser.stop()
    return parser.steps, parser
