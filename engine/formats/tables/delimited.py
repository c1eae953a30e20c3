"""Text tables with separators: finding which one, and writing our own."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import chunks
from ...runtime.messages import FileError, Notes
from ...runtime.tasks import pulse
from ...tables.table import Table
from ...text.numbers import NUMBER
from ..staging import FilePath, Staging
from .layout import HEAD_ROWS, find_header, table_from_rows, usual_names
from .mrt import template_separator, without_remarks
from .plainlines import Row, plain_lines

# On a tie the earlier wins: commas and spaces also occur inside cells.
_SEPARATORS = ("\t", ";", "|", ",", " ")
_SPECIAL = re.compile('[,"\r\n\0]')


def _rows(text: str, separator: str, name: str) -> Iterator[Row]:
    lines: Iterable[str] = io.StringIO(text)
    if separator == " ":
        lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # A quote that is never closed swallows the rows after it, separators and all.
            if reader.line_num > line and any(
                part.count(separator) >= max(len(cells) - 1, 2)
                for cell in cells
                for part in cell.split("\n")[1:]
                if separator != " " and re.search(f"[0-9]{re.escape(separator)}[-0-9]", part)
            ):
                raise csv.Error
            if "".join(cells).strip():
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise FileError(
            "{table}, line {line}: a quote is opened and not closed, or a cell is far too long. "
            "Mend that line.",
            table=name,
            line=line,
        ) from None


def _fitness(head: str, separator: str) -> float:
    """How table-like the text is when cut at `separator`: even rows, under usual names."""
    if separator not in head and not (separator == " " and "\t" in head):
        return 0
    rows: list[Row] = []
    with suppress(FileError):  # judge by the rows so far; the full reading names the fault
        rows.extend(islice(_rows(head, separator, ""), HEAD_ROWS))
    place = find_header(rows)
    if place is None or len(rows[place][1]) < 2:
        return 0
    widths = np.array([len(cells) for _, cells in rows[place + 1 :]] or [1])
    evenness = (widths > 1).mean() + 0.5 * (widths == len(rows[place][1])).mean()
    return float(evenness + 0.5 * min(usual_names(rows[place][1]), 3))


def read_delimited(text: str, name: str, notes: Notes = ()) -> Table:
    declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.IGNORECASE)
    if declared and declared[1] != '"':
        separator, text = declared[1], text[declared.end() - 1 :]
    elif separator := template_separator(text[:200_000]):
        text = without_remarks(text)
    else:
        head = text[: text.find("\n", 200_000) + 1 or None]
        fitness = {mark: _fitness(head, mark) for mark in _SEPARATORS}
        fitness[" "] *= 0.6
        fitness[","] *= 0.9
        separator = max(_SEPARATORS, key=fitness.__getitem__)
        if fitness[separator] == 0:  # one column, or no header: let the commonest mark show which
            separator = "\t" if "," not in head.partition("\n")[0] else ","
    if separator != " " and '"' not in text:
        first: list[Row] = []
        more = plain_lines(text, separator)
        while len(first) < HEAD_ROWS + 2 and (lines := next(more, None)):
            first += lines.rows()
        return table_from_rows(name, first, notes, more)
    rows = _pulsing(_rows(text, separator, name), text.count("\n") + 1)
    return table_from_rows(name, _full_rows(rows, name) if separator == " " else rows, notes)


def _pulsing(rows: Iterator[Row], lines: int) -> Iterator[Row]:
    while run := list(islice(rows, 500)):
        pulse(run[0][0] / lines)
        yield from run


def _full_rows(rows: Iterator[Row], name: str) -> Iterator[Row]:
    head = list(islice(rows, HEAD_ROWS))
    place = find_header(head) or 0
    header = head[place][1]
    if header[0] == "#":
        del header[0]
    yield from head[: place + 1]
    for line, cells in chain(head[place + 1 :], rows):
        if (
            len(cells) < len(header)
            and not cells[0].startswith("#")
            and any(re.fullmatch(NUMBER, c) for c in cells)
        ):
            raise FileError(
                "{table}, line {line}: a cell is lacking, and with spaces as separators it can't "
                "be told which. Put a code such as -999 in the gap, or save the table as CSV.",
                table=name,
                line=line,
            )
        yield line, cells


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula. An apostrophe marks it as text."""
    is_formula = cell.lstrip()[:1] in tuple("=+-@") and not re.fullmatch(NUMBER, cell)
    return "'" + cell if is_formula else cell


def _quoted(cell: str) -> str:
    if not _SPECIAL.search(cell):
        return cell
    line = io.StringIO()
    csv.writer(line, lineterminator="\n").writerow([cell])
    return line.getvalue()[:-1]


def _cells(column: Array) -> list[str]:
    """Each distinct value is put into words once: most columns of blocks have few."""
    if column.dtype.kind not in "fiub":
        cells = list(map(str, column.tolist()))
        marked = as_text if column.dtype == object else str
        words = {cell: _quoted(marked(cell)) for cell in set(cells)}
        return list(map(words.__getitem__, cells))
    bits, places = np.unique(column.view(f"u{column.itemsize}"), return_inverse=True)  # -0 is not 0
    values = bits.view(column.dtype)
    texts = (
        values.astype(str).tolist() if column.dtype == np.float32 else map(repr, values.tolist())
    )
    distinct = ["" if text == "nan" else text.removesuffix(".0") for text in texts]
    return list(np.array(distinct, object)[places].tolist())


def write_rows(path: FilePath, names: Iterable[str], parts: Iterable[Iterable[Array]]) -> None:
    """Write a CSV file from parts, each a run of rows given as columns."""
    with Staging() as staging, staging.path(path).open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow([as_text(name) for name in names])
        for columns in parts:
            lines = map(",".join, zip(*map(_cells, columns)))
            file.write("".join([(line or '""') + "\n" for line in lines]))


def write_table(path: FilePath, table: Table) -> None:
    """Write a CSV file. Coordinates from a geometry become columns.

    Args:
        path: the file.
        table: a `Table`, a DataFrame, a dict of columns or a result that has a table.

    Returns:
        Nothing.
    """
    columns = table.with_coordinate_columns()

    def parts() -> Iterator[list[Array]]:
        for part in chunks(len(table), 20_000):
            pulse(part.start / len(table))
            yield [column[part] for column in columns.values()]

    write_rows(path, columns, parts())
