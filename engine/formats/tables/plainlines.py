"""Lines with no quotes, which are cut into cells by the thousand and not one by one."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from typing import NamedTuple

from ...runtime.tasks import pulse

RUN_CHARACTERS = 30_000

Row = tuple[int, list[str]]  # the line's number, and its cells


class PlainLines(NamedTuple):
    first: int
    texts: list[str]
    separator: str

    def rows(self) -> Iterator[Row]:
        """Those that are not blank, as a CSV reader gives them."""
        for line, text in enumerate(self.texts, self.first):
            cells = [cell.lstrip(" ") for cell in text.split(self.separator)]
            if "".join(cells).strip():
                yield line, cells

    def columns(self, width: int) -> list[list[str]] | None:
        """None unless every line has `width` cells."""
        if set(map(str.count, self.texts, repeat(self.separator))) != {width - 1}:
            return None
        cells = self.separator.join(self.texts).split(self.separator)
        return [cells[place::width] for place in range(width)]


def plain_lines(text: str, separator: str) -> Iterator[PlainLines]:
    start, line = 0, 1
    while start < len(text):
        pulse(start / len(text))
        end = text.find("\n", start + RUN_CHARACTERS) + 1 or len(text)
        texts = text[start:end].removesuffix("\n").split("\n")
        yield PlainLines(line, texts, separator)
        start, line = end, line + len(texts)
