"""GSLIB and SGeMS text files: a title, the number of columns, their names, and the rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, Notes
from ...runtime.tasks import pulse
from ...tables.table import Table, unused_name
from ...text.numbers import NUMBER
from .layout import MAX_COLUMNS

_VALUE = re.compile(rf"{NUMBER.replace('eE', 'eEdD')}|(?i:[-+]?nan)")


class Heading(NamedTuple):
    title: str
    geometry: list[str]  # what follows the number of columns, where some programs put the grid
    names: list[str]
    body: str


def read_heading(text: str) -> Heading | None:
    """None if the text is not of this kind."""
    title, counts, rest = (*text.split("\n", 2), "", "")[:3]
    count, *geometry = counts.split() or [""]
    if not re.fullmatch("[0-9]{1,4}", count) or not 0 < int(count) <= MAX_COLUMNS:
        return None
    lines = rest.split("\n", int(count))
    names, body = [line.strip() for line in lines[:-1]], lines[-1]
    first = body[:100_000].replace(",", " ").split(None, 1)[:1]
    is_named = all(name and not _VALUE.fullmatch(re.split(r"[\s,;]", name)[0]) for name in names)
    if len(names) < int(count) or not is_named or not first or not _VALUE.fullmatch(first[0]):
        return None
    return Heading(title.strip(), geometry, names, body)


def _bad_line(heading: Heading, name: str) -> FileError:
    lines = heading.body.split("\n")
    width = len(heading.names)
    wrong = (
        i
        for i, line in enumerate(lines)
        if line.strip()
        and (len(line.split()) != width or not all(map(_VALUE.fullmatch, line.split())))
    )
    return FileError(
        "{table}, line {line}: a GSLIB file of {count} columns needs that many numbers on each "
        "line, with decimal points and spaces between. Mend the line; the file may be cut short.",
        table=name,
        line=next(wrong, len(lines) - 1) + width + 3,
        count=width,
    )


def _runs(body: str) -> Iterator[tuple[Array, Array]]:
    """For a run of lines at a time, how many numbers each has, and all those numbers."""
    start = 0
    while start <= len(body):
        pulse(start / len(body))
        end = body.find("\n", start + 2**20) % (len(body) + 1)
        run, start = body[start:end].replace("D", "E").replace("d", "e"), end + 1
        yield (
            np.array([len(line.split()) for line in run.split("\n")]),
            np.array(run.split(), float),
        )


def read_gslib(heading: Heading, name: str, notes: Notes = ()) -> Table:
    width = len(heading.names)
    try:
        counts, numbers = map(np.concatenate, zip(*_runs(heading.body)))
    except ValueError:
        raise _bad_line(heading, name) from None
    # One long record may be wrapped over several lines, but no line may hold parts of two.
    ends = np.cumsum(counts)
    starts = (ends - counts)[counts > 0]
    is_aligned = width == 1 or (starts // width == (ends[counts > 0] - 1) // width).all()
    if ends[-1] % width or not is_aligned or "_" in heading.body:
        raise _bad_line(heading, name)
    values = numbers.reshape(-1, width)
    columns: dict[str, Array] = {}
    for title, column in zip(heading.names, values.T):
        columns[unused_name(title, columns)] = column
    lines = np.searchsorted(ends, np.arange(len(values)) * width, "right") + width + 3
    return Table(name, columns, lines, notes=notes)
