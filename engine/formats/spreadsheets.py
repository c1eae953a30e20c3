"""Excel and OpenDocument workbooks, through GDAL."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from ..runtime.messages import FileError, LimitError, Notes, listed, warning
from ..samples.table import Table
from .decoding import MAX_FILE_BYTES, require_readable
from .gdal import present, using_gdal
from .layout import table_from_rows
from .plainlines import Row

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


def _cannot_read(name: str, cause: str) -> FileError:
    return FileError(
        "Can't read the workbook {table}: {cause}. Save it again, or as CSV.",
        table=name,
        cause=cause,
    )


@contextmanager
def _as_raw_text(gdal: Any) -> Iterator[None]:
    """Leave the header and the types to us, so that a workbook follows the rules of a CSV file."""
    settings = {
        f"OGR_{kind}_{key}": value
        for kind in ("XLSX", "XLS", "ODS")
        for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in settings}
    try:
        for key, value in settings.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def _require_size(path: Path) -> None:
    require_readable(path)
    try:
        with zipfile.ZipFile(path) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
    except (zipfile.BadZipFile, OSError):
        return  # an old .xls, or damage that GDAL will name
    if size > MAX_FILE_BYTES:
        raise LimitError(
            "{path} unpacks to {size:,} bytes, and the limit is {limit:,}. Save the sheet as CSV.",
            path=path.name,
            size=size,
            limit=MAX_FILE_BYTES,
        )


def read_workbook(path: Path, sheet: str = "") -> Table:
    """The named sheet, or else the first that holds anything."""
    _require_size(path)
    notes: Notes = ()
    rows: list[Row] = []
    with using_gdal(partial(_cannot_read, path.name)) as gdal, _as_raw_text(gdal):
        book = present(gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "XLS", "ODS"]))
        sheets = {
            layer.GetName(): layer
            for layer in map(book.GetLayer, range(book.GetLayerCount()))
            if layer.GetFeatureCount()
        }
        chosen = [name for name in sheets if not sheet or name.casefold() == sheet.casefold()]
        if not chosen:
            raise FileError(
                "{table} has no sheet '{sheet}' with data. Those with data are: {sheets}.",
                table=path.name,
                sheet=sheet,
                sheets=listed(sheets),
            )
        if len(chosen) > 1:
            notes = (
                warning(
                    "{table} has the sheets {sheets}, and the first is read. To read another, "
                    "add |layername= and its name to the path.",
                    table=path.name,
                    sheets=listed(chosen),
                ),
            )
        for feature in sheets[chosen[0]]:
            cells = [feature.GetFieldAsString(field) for field in range(feature.GetFieldCount())]
            # A stored number always has a decimal point. A fourth decimal shows the reader so.
            cells = [re.sub(r"^(-?[1-9][0-9]{0,2}\.[0-9]{3})$", r"\g<1>0", cell) for cell in cells]
            if "".join(cells).strip():
                rows.append((feature.GetFID(), cells))
    return table_from_rows(f"{path.name} ({sheet})" if sheet else path.name, rows, notes)
