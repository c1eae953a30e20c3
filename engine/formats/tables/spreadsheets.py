"""Excel and OpenDocument workbooks.

They are read here because GDAL gives no cell's format, takes some number formats for times, and
refuses a sheet that is formatted far beyond its table.
"""

from __future__ import annotations

import struct
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from xml.parsers import expat

import numpy as np

from ...runtime.messages import FileError, Note, Notes, listed, note, warning
from ...tables.cells import NUMBER, read_cell
from ...tables.table import Table
from ...tables.units import unit_in_name
from ..decoding import cannot_read, read_text, require_readable
from .delimited import read_delimited
from .layout import table_from_rows
from .numberformats import UNIT_GAP
from .ods import read_ods
from .sheets import Book, Sheet, damaged, locked
from .xls import STARTS, read_xls
from .xlsx import read_xlsx
from .zippedxml import Package

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP_START = b"PK\x03\x04"
# The readers trust the file, and these are the ways in which a damaged one stops them.
_DAMAGE = (
    ArithmeticError,
    EOFError,
    LookupError,
    NotImplementedError,
    OSError,
    ValueError,
    expat.ExpatError,
    struct.error,
    zipfile.BadZipFile,
    zlib.error,
)


def _read_book(path: Path, wanted: str, is_zipped: bool) -> Book:
    book = Book(path.name, wanted)
    try:
        if not is_zipped:
            read_xls(path.read_bytes(), book)
            return book
        with zipfile.ZipFile(path) as archive:
            package = Package(archive, path.name)
            if package.is_encrypted:
                raise locked(path.name)
            is_open_document = "mimetype" in package or "content.xml" in package
            (read_ods if is_open_document else read_xlsx)(package, book)
    except _DAMAGE as error:
        raise damaged(path.name) from error
    return book


def _choose_sheet(path: Path, wanted: str, is_zipped: bool) -> tuple[Sheet, Notes]:
    book = _read_book(path, wanted, is_zipped)
    filled = [sheet for sheet in book.sheets if sheet.has_data]
    if not filled:
        raise FileError("{table} is empty. Check that it is the right file.", table=path.name)
    chosen = book.chosen
    if chosen is None and not wanted:  # all that hold anything are hidden
        chosen = _read_book(path, filled[0].name, is_zipped).chosen
    if chosen is None:
        raise FileError(
            "{table} has no sheet '{sheet}' with data. Those with data are: {sheets}.",
            table=path.name,
            sheet=wanted,
            sheets=listed(sheet.name for sheet in filled),
        )
    notes: list[Note] = []
    shown = [sheet.name for sheet in filled if not sheet.is_hidden or sheet.name == chosen.name]
    if not wanted and len(shown) > 1:
        notes.append(
            warning(
                "{table} has the sheets {sheets}, and the first is read. To read another, "
                "add |layername= and its name to the path.",
                table=path.name,
                sheets=listed(shown),
            )
        )
    if not wanted and len(shown) < len(filled):
        notes.append(
            note(
                "{table}: hidden sheets, which are read only by name: {sheets}.",
                table=path.name,
                sheets=listed(sheet.name for sheet in filled if sheet.name not in shown),
            )
        )
    if chosen.uncalculated:
        notes.append(
            warning(
                "{table}: formulas that were saved with no result, taken as blank: {count:,}. "
                "Open the workbook in a spreadsheet, and save it again.",
                table=path.name,
                count=chosen.uncalculated,
            )
        )
    return chosen, tuple(notes)


def _doubts_of_unit(table: Table, name: str, unit: str, stated: str) -> Notes:
    notes = [
        note(
            "{table}: {column} is formatted in {unit}, and is read as it is shown.",
            table=table.name,
            column=name,
            unit=unit,
        )
    ]
    if stated and stated != unit:
        notes.append(
            warning(
                "{table}: the heading of {column} says {stated}, but its cells are formatted in "
                "{unit}. The heading's unit is used. Correct the one that is wrong.",
                table=table.name,
                column=name,
                stated=stated,
                unit=unit,
            )
        )
    column = table.columns[name]
    cells = {text: read_cell(text) for text in set(column) if UNIT_GAP not in text}
    bare = {
        text
        for text, cell in cells.items()
        if cell.kind == NUMBER and not cell.unit and cell.value(".") > 0
    }
    if bare:
        rows = table.row_numbers[[text in bare for text in column]]
        notes.append(
            warning(
                "{table}: numbers in {column} that are not formatted in {unit} like the others, "
                "and are read as they are shown: {count:,} (rows {rows}). Check their scale.",
                table=table.name,
                column=name,
                unit=unit,
                count=len(rows),
                rows=listed(rows[:6], 5),
            )
        )
    return tuple(notes)


def _with_shown_units(table: Table) -> Table:
    """A unit that a column's formats show becomes the column's. Mixed units stay in the cells."""
    columns, units, notes = dict(table.columns), dict(table.units), table.notes
    for name, column in table.columns.items():
        marked = {text: read_cell(text).unit for text in set(column) if UNIT_GAP in text}
        shown = set(marked.values()) - {""}
        if len(shown) != 1 or not unit_in_name(unit := shown.pop()):
            continue
        stated = unit_in_name(units.get(name, "")) or unit_in_name(name)
        notes += _doubts_of_unit(table, name, unit, stated)
        bare = {text: text.removesuffix(UNIT_GAP + unit) for text in marked}
        columns[name] = np.array([bare.get(text, text) for text in column], object)
        if not stated or (stated == unit and name not in units):
            units[name] = unit
    return replace(table, columns=columns, units=units, notes=notes)


def _read_misnamed(path: Path) -> Table:
    """Laboratories give the name .xls to plain text, so that Excel opens it."""
    try:
        text, notes = read_text(path)
    except FileError as error:
        raise damaged(path.name) from error
    if not text.strip() or text.lstrip().startswith("<"):
        raise damaged(path.name)
    return read_delimited(text, path.name, notes)


def read_workbook(path: Path, sheet: str = "") -> Table:
    """The named sheet, or else the first that is shown and holds anything."""
    require_readable(path)
    try:
        with path.open("rb") as file:
            start = file.read(8)
    except OSError as error:
        raise cannot_read(path, error) from error
    if not start.startswith((_ZIP_START, *STARTS)):
        return _read_misnamed(path)
    chosen, notes = _choose_sheet(path, sheet, start.startswith(_ZIP_START))
    name = f"{path.name} ({sheet})" if sheet else path.name
    try:
        table = table_from_rows(name, chosen.rows(), notes)
    except FileError as error:
        if not notes:
            raise
        # The first sheet may be a cover, and a run that fails logs no notes.
        raise FileError("{cause} {hint}", cause=error.note, hint=notes[0]) from error
    return _with_shown_units(table)
