"""Lists of numbers as people type them, with decimal points or decimal commas."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from ..runtime.messages import Note, Notes, TextError, note, warning

NUMBER = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
PERHAPS_THOUSANDS = r"[+-]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])"  # 1,200 is 1.2 or 1200


def format_number(value: float) -> str:
    """The shortest text that reads back as the same number."""
    text = repr(float(value) + 0.0)
    return text.removesuffix(".0")


def format_numbers(values: Iterable[float]) -> str:
    return ", ".join(format_number(value) for value in values)


def significant(value: float, digits: int = 3) -> float:
    return float(f"{value:.{digits}g}")


def round_number(value: float, steps: tuple[float, ...] = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)) -> float:
    """The nearest number that a person would pick: one of `steps` times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(value))
    nearest = min((*steps, 10), key=lambda step: abs(math.log(step * decade / value)))
    return significant(nearest * decade, 6)


def read_number(word: str, what: str | Note) -> float:
    plain = word.strip().replace("\u2212", "-").replace(",", ".")
    if not re.fullmatch(NUMBER, plain) or not math.isfinite(float(plain)):
        raise TextError(
            "{what}: '{word}' is not a number. Type numbers such as 0.3, 0.5, or with decimal "
            "commas 0,3; 0,5.",
            what=what,
            word=word.strip(),
        )
    return float(plain)


def parse_numbers(
    text: str, what: str | Note, lone_comma_parts: bool = False
) -> tuple[list[float], Notes]:
    """The numbers in `text`, and a note on how its commas were read where that was in doubt.

    Beside semicolons or spaces, a comma between digits is decimal. With nothing else to go by it
    separates; `lone_comma_parts` says that this is no surprise, as in a list of counts.
    """
    text = re.sub(r"(?<=[0-9])\s*[xX\u00d7]\s*(?=[0-9.])", " ", text.strip().strip("()[]"))
    words = [word for word in re.split(r"\s*;\s*|\s*,\s+|\s+,\s*|\s+", text.rstrip(",")) if word]
    with_comma = [word for word in words if "," in word]
    could_be_decimal = "." not in text and all(word.count(",") == 1 for word in with_comma)
    decimal = ";" in text or (could_be_decimal and len(words) > 1)
    if not decimal:
        words = [part for word in words for part in word.split(",")]
    numbers = [read_number(word, what) for word in words]
    reading = {"what": what, "text": text, "numbers": "; ".join(map(format_number, numbers))}
    if with_comma and decimal:
        return numbers, (note("{what}: '{text}' is read as {numbers}.", **reading),)
    if with_comma and "." not in text and not lone_comma_parts and len(numbers) % 2 == 0:
        doubt = warning(
            "{what}: '{text}' is read as the separate numbers {numbers}. If the comma is "
            "decimal, type a point instead.",
            **reading,
        )
        return numbers, (doubt,)
    return numbers, ()
