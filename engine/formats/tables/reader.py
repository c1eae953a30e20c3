"""The one reader of tables: CSV and its kin, GSLIB, SGeMS and workbooks."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from ...runtime.messages import FileError, LimitError, Notes
from ...runtime.tasks import patiently
from ...tables.table import Table
from ..decoding import read_text
from ..gdal import using_gdal
from ..omf.points import read_omf_points
from ..omf.reading import is_omf
from ..staging import FilePath
from .delimited import read_delimited
from .gslib import read_gslib, read_heading
from .spreadsheets import WORKBOOK_SUFFIXES, read_workbook

MAX_ROWS = 20_000_000
TEXT_SUFFIXES = (
    ".csv",
    ".tsv",
    ".tab",
    ".txt",
    ".psv",
    ".dat",
    ".out",
    ".gslib",
    ".sgems",
    ".xyz",
    ".prn",
)
TABLE_SUFFIXES = (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, ".omf")
_SGEMS_MARK = b"\xb2\x11\x17\x5d"
_BINARY_FORMATS = {".dm": "Datamine", ".dmx": "Datamine", ".bmf": "Vulcan", ".mdl": "Surpac"}


def is_own_table(path: Path) -> bool:
    """Whether this reader is the one to try: for its own extensions, and where GDAL has none."""
    if path.suffix.lower() in TABLE_SUFFIXES:
        return True
    with suppress(FileError), using_gdal(lambda _: FileError("")) as gdal:
        return gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR) is None
    return False  # GDAL knows the format, and will name the fault


def read_table_text(path: Path) -> tuple[str, Notes]:
    """Another program's binary file is refused with the way to export it."""
    head = b""
    with suppress(OSError), path.open("rb") as file:  # reading it will say why
        head = file.read(4096)
    if head.startswith(_SGEMS_MARK) or (path.is_dir() and path.suffix.lower() == ".prj"):
        raise FileError(
            "{table} is in SGeMS's binary project format, and only its text form is read. In "
            "SGeMS, save the object as GSLIB.",
            table=path.name,
        )
    if b"\0\0\0" in head and path.suffix.lower() in _BINARY_FORMATS:
        raise FileError(
            "{table} is in {program}'s binary format, which is not read. Export it as CSV.",
            table=path.name,
            program=_BINARY_FORMATS[path.suffix.lower()],
        )
    return read_text(path)


def cells_in(path: Path) -> float:
    """About how many cells a file holds, judged by its start. Each row counts for one more."""
    try:
        with path.open("rb") as file:
            head, size = file.read(2**16), path.stat().st_size
    except OSError:  # reading it will say why
        return 0
    if path.suffix.lower() in WORKBOOK_SUFFIXES or is_omf(path):
        return size / 4
    marks = len(re.findall(rb"[,;|\t\n]| +", head)) + head.count(b"\n")
    return marks * size / max(len(head), 1)


def parse_table(text: str, name: str, notes: Notes = ()) -> Table:
    if not text.strip():
        raise FileError("{table} is empty. Check that it is the right file.", table=name)
    if text.count("\n") > MAX_ROWS:
        raise LimitError(
            "{table} has {count:,} lines, and the limit is {limit:,}. Split it.",
            table=name,
            count=text.count("\n"),
            limit=MAX_ROWS,
        )
    heading = read_heading(text)
    return read_gslib(heading, name, notes) if heading else read_delimited(text, name, notes)


def read_table(path: FilePath, sheet: str = "") -> Table:
    """Read a CSV, GSLIB or other text file, a workbook, or points in OMF 1.

    Text files are told apart by their content, and the others by their extension.

    Args:
        path: the file.
        sheet: the name of a workbook's sheet, or of an OMF file's element.

    Returns:
        A `Table`.
    """
    path = Path(path)
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return patiently(read_workbook, path, sheet)
    if is_omf(path):
        return patiently(read_omf_points, path, sheet)
    text, notes = read_table_text(path)
    return parse_table(text, path.name, notes)
