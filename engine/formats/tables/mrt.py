"""The Australian template for reporting exploration data (MRT, or GGIC).

Each line starts with its kind: H0001 and so on for facts about the data, H1000 for the column
names, H1001 for their units, D for a row of data, and EOF.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ...runtime.messages import FileError
from .plainlines import Row

_NAMES = re.compile(r'^"?H1000"?([\t,;|])', re.MULTILINE)
_RECORD = re.compile(r"H[0-9]{4}")


def template_separator(head: str) -> str:
    """The separator of a text that follows the template, or ''."""
    names = _NAMES.search(head)
    return names[1] if names and re.match(r'\s*"?H(0[0-9]{3}|1000)\b', head) else ""


def without_remarks(text: str) -> str:
    """The records above the table are free text, where a quote need not be closed."""
    names = _NAMES.search(text)
    start = names.start() if names else 0
    return "\n" * text.count("\n", 0, start) + text[start:]


def follows_template(head: Sequence[Row]) -> bool:
    """A hole may be named H1000, but not on a file's first line."""
    kinds = [cells[0].strip() for _, cells in head]
    return "H1000" in kinds and all(map(_RECORD.fullmatch, kinds[: kinds.index("H1000")]))


def template_parts(name: str, rows: Iterable[Row]) -> tuple[Row, list[str], Iterator[Row]]:
    """The column names, their units and the rows of data, all without the kind."""
    rest = iter(rows)
    records: dict[str, Row] = {}
    first: list[Row] = []
    for line, cells in rest:
        if not _RECORD.fullmatch(cells[0].strip()):
            first.append((line, cells))
            break
        records[cells[0].strip()] = line, cells[1:]
    header = records["H1000"][1]

    def data() -> Iterator[Row]:
        for part in (first, rest):
            for line, cells in part:
                kind = cells[0].strip().upper()
                if kind == "H1000" and cells[1:] != header:
                    raise FileError(
                        "{table}, line {line}: a second table starts here. Save each in a file of "
                        "its own.",
                        table=name,
                        line=line,
                    )
                if kind != "EOF" and not _RECORD.fullmatch(kind) and "".join(cells[1:]).strip():
                    yield line, cells[1:] + [""] * (len(header) + 1 - len(cells))

    return records["H1000"], records.get("H1001", (0, []))[1], data()
