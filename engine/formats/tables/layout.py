"""Finding the table in rows of cells: below titles, with or without a row of units."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, repeat

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, LimitError, Note, listed, note, warning
from ...tables import columns as roles
from ...tables.cells import BLANK, TEXT, read_cell
from ...tables.table import Table, unused_name
from ...text.scanner import fold
from .mrt import follows_template, template_parts
from .plainlines import PlainLines, Row

MAX_COLUMNS = 2000
HEAD_ROWS = 200
_RUN_CELLS = 4000
_KNOWN_NAMES = {
    name
    for role in (
        roles.X,
        roles.Y,
        roles.Z,
        roles.ANY_HOLE,
        roles.FROM,
        roles.TO,
        roles.STATION,
        roles.AZIMUTH,
        roles.DIP,
    )
    for name in role.names
} - {"a", "e", "n", "de", "to", "at", "from", "name", "nombre"}
_UNIT = re.compile(
    r"[(\[].*[)\]]|%.*|.*%|m|ft|feet|pies|met(re|er|ro)s?|msnm|masl|pct|percent|pp[mb]|gpt|opt|units?"
    r"|unidad(es)?|\w+/\w+|\u00b0|o|deg(rees?)?|grados|te?xto?|-"
)
_WRAPPED = re.compile(r"""="(.*)"|'(.*)'|'([-+=@0-9].*)""", re.DOTALL)
_TOTALS = ("total", "totals", "totales", "grand total", "suma")


def _numbers_in(cells: Sequence[str]) -> int:
    """A header may number its columns (1), (2) and so on, so those don't count."""
    texts = (cell.strip() for cell in cells)
    return sum(read_cell(text).kind not in (BLANK, TEXT) and text[0] != "(" for text in texts)


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _is_units(cells: Sequence[str]) -> bool:
    words = [fold(cell).strip() for cell in cells if cell.strip()]
    units = sum(bool(_UNIT.fullmatch(word)) and word != "n/a" for word in words)
    return 2 * units >= len(words) > 0 and not _numbers_in(cells)


def _is_remark(cells: Sequence[str]) -> bool:
    if cells[0].startswith(("#", "```")):
        return _filled(cells) == 1
    return cells[0].strip(" :").lower() in _TOTALS


def _are_all_data(first_cells: Array, header: Sequence[str]) -> bool:
    """Whether the first column shows that no row is blank, a remark or the header again."""
    text = "\n".join(["", *first_cells, ""]).lower()
    signs = ("\n\n", "\n#", "\n`", f"\n{_column(header[:1])[0].lower()}\n", *_TOTALS)
    return not any(sign in text for sign in signs)


def usual_names(cells: Sequence[str]) -> int:
    return sum(roles.plain_name(cell) in _KNOWN_NAMES for cell in cells[:MAX_COLUMNS])


def find_header(rows: Sequence[Row]) -> int | None:
    """The row above the first row of data that has the most usual names, and then
    the most cells.
    """
    head = [cells for _, cells in rows[:HEAD_ROWS]]
    usual = np.median([_filled(cells) for cells in head[len(head) // 2 :]]) if head else 0
    best, best_score = None, (0, 0)
    for place, cells in enumerate(head):
        known = usual_names(cells)
        numbers, filled = _numbers_in(cells), _filled(cells)
        if numbers and known < 2:
            if filled >= usual and (best is not None or numbers > 1 or filled == 1):
                break
        elif (
            (known, filled) > best_score
            and (best is None or not _is_units(cells))
            and 2 * filled >= usual
        ):
            best, best_score = place, (known, filled)
    return best


def _column(cells: Sequence[str]) -> Array:
    column = np.empty(len(cells), object)
    column[:] = stripped = list(map(str.strip, cells))
    joined = "".join(stripped)
    if "'" in joined or '="' in joined:  # as spreadsheets and databases mark text
        for row, cell in enumerate(column):
            match = _WRAPPED.fullmatch(cell)
            if match:
                column[row] = match[match.lastindex or 0].strip()
    return column


def _squared(name: str, rows: Sequence[Row], width: int, short: list[int]) -> list[list[str]]:
    """The rows' cells, all as wide as the header. `short` gains the lines that were narrower."""
    square = []
    for line, cells in rows:
        if len(cells) > width and _filled(cells[width:]):
            raise FileError(
                "{table}, line {line}: there are {count} cells under a header of {width}, so "
                "values would land in the wrong columns. Put quotes around cells that hold the "
                "separator, such as decimal commas, or save the table with semicolons.",
                table=name,
                line=line,
                count=len(cells),
                width=width,
            )
        if len(cells) < width:
            short.append(line)
        square.append(cells if len(cells) == width else (cells + [""] * width)[:width])
    return square


def _read_body(
    name: str, header: list[str], body: Iterator[Row], more: Iterable[PlainLines], notes: list[Note]
) -> tuple[list[Array], Array]:
    """The columns, and the rows' lines.

    Rows are let go a run at a time, which halves the memory.
    """
    runs, lines, short = [], [], list[int]()

    def take(given: Iterator[Row]) -> int:
        """Returns how many were skipped."""
        left_out = 0
        while rows := list(islice(given, _RUN_CELLS // len(header) + 1)):
            data = [row for row in rows if row[1] != header and not _is_remark(row[1])]
            left_out += len(rows) - len(data)
            if data:
                square = _squared(name, data, len(header), short)
                runs.append([_column(cells) for cells in zip(*square)])
                lines.append(np.array([line for line, _ in data]))
        return left_out

    skipped = take(body)
    for plain in more:
        run = [_column(cells) for cells in plain.columns(len(header)) or ()]
        if run and _are_all_data(run[0], header):
            runs.append(run)
            lines.append(plain.first + np.arange(len(plain.texts)))
        else:
            skipped += take(plain.rows())
    if skipped:
        notes.append(
            note(
                "{table}: comments, totals and repeats of the header, skipped: {count:,}.",
                table=name,
                count=skipped,
            )
        )
    if not runs:
        raise FileError(
            "{table} has column names but no rows. Check that it is the right file.", table=name
        )
    if short:
        notes.append(
            warning(
                "{table}: lines with fewer cells than the header, the last taken as blank: "
                "{count:,} (lines {lines}).",
                table=name,
                count=len(short),
                lines=listed(short[:6], 5),
            )
        )
    return [np.concatenate(parts) for parts in zip(*runs)], np.concatenate(lines)


def _heading(
    name: str, rows: list[Row], notes: list[Note]
) -> tuple[list[str], list[str], list[Row]]:
    """The column names, their units, and the rows below them."""
    place = find_header(rows)
    if place is None:
        raise FileError("{table} has no row of column names above its data. Add one.", table=name)
    body = rows[place + 1 :]
    if place:
        notes.append(
            note(
                "{table}: the column names are on line {line}; what is above is skipped.",
                table=name,
                line=rows[place][0],
            )
        )
    units: list[str] = []
    if len(body) > 1 and _is_units(body[0][1]) and _numbers_in(body[1][1]):
        notes.append(
            note("{table}: line {line} is taken as a row of units.", table=name, line=body[0][0])
        )
        units, body = body[0][1], body[1:]
    return rows[place][1], units, body


def table_from_rows(
    name: str,
    all_rows: Iterable[Row],
    earlier: Sequence[Note] = (),
    more: Iterable[PlainLines] = (),
) -> Table:
    """`all_rows` holds no blank row. `more` follows it, past the rows that show the header."""
    rest = iter(all_rows)
    rows = list(islice(rest, HEAD_ROWS + 2))
    notes = list(earlier)
    if follows_template(rows):
        (_, header), units, body = template_parts(
            name, chain(rows, rest, chain.from_iterable(plain.rows() for plain in more))
        )
        notes.append(
            note(
                "{table} follows the MRT template: names from H1000, units from H1001.", table=name
            )
        )
        more = ()
    else:
        header, units, below = _heading(name, rows, notes)
        body = chain(below, rest)
    if len(header) > MAX_COLUMNS:
        raise LimitError(
            "{table} has {count:,} columns, and the limit is {limit:,}. Leave some out.",
            table=name,
            count=len(header),
            limit=MAX_COLUMNS,
        )
    filled, lines = _read_body(name, header, body, more, notes)
    columns: dict[str, Array] = {}
    column_units = {}
    titles = _column([header[0].lstrip("# "), *header[1:]])
    for number, (title, unit, column) in enumerate(
        zip(titles, chain(units, repeat("")), filled), 1
    ):
        if not title and (column == "").all():
            continue
        own = unused_name(" ".join(title.split()) or f"column_{number}", columns)
        if title and own != " ".join(title.split()):
            notes.append(
                warning(
                    "{table} has two columns named {title}; the later one is now {own}.",
                    table=name,
                    title=title,
                    own=own,
                )
            )
        columns[own] = column
        if unit.strip():
            column_units[own] = unit.strip(" ()[]")
    return Table(name, columns, lines, units=column_units, notes=tuple(notes))
