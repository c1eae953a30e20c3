"""A table's columns from those in memory: a DataFrame, a dict of columns or a structured array."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, listed
from ..text.numbers import format_number
from .cells import read_cell

_BLANK = np.array(None)


def _is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, (Real, Decimal)) and np.isnan(float(cell)))


def _text(cell: Any) -> str:
    if _is_blank(cell):
        return ""
    if not isinstance(cell, (float, np.floating, Decimal)):
        return str(cell).strip()
    text = format_number(float(cell))
    # Beside a text such as <0,01, the number 1.234 would be read as 1234.
    return f"{text}e0" if read_cell(text).is_ambiguous else text


def _require_aligned(columns: Iterable[Any]) -> None:
    indexes = [column.index for column in columns if hasattr(column, "iloc")]
    if not all(indexes[0].equals(index) for index in indexes):
        raise InputError(
            "The columns are Series with different indexes, so their rows may not match. Join "
            "them in a DataFrame first."
        )


def column_of(name: str, given: Any) -> Array:
    """Numbers with NaN for a blank, or trimmed texts, as a file's columns are read."""
    if hasattr(given, "isna") and np.asarray(given).dtype.kind not in "fiub":
        given = np.where(given.isna(), _BLANK, given.astype(object))  # pandas has several blanks
    elif np.ma.isMaskedArray(given):
        given = np.where(np.ma.getmaskarray(given), _BLANK, given.data.astype(object))
    # As objects, so that a NaN among texts doesn't become the text 'nan'.
    cells = np.asarray(given, None if hasattr(given, "dtype") else object)
    if cells.ndim != 1 or (cells.dtype == object and any(map(np.ndim, cells[:1]))):
        raise InputError("The column {name} must be a list of one value for each row.", name=name)
    if cells.dtype.kind in "fiub":
        return cells.astype(float if cells.dtype.kind == "f" else np.int64)
    if cells.dtype != object:
        cells = cells.astype(str).astype(object)
    if all(cell is None or isinstance(cell, Real) for cell in cells):
        return np.array([np.nan if cell is None else cell for cell in cells], float)
    return np.array([_text(cell) for cell in cells], object)


def columns_of(given: Any) -> dict[str, Array] | None:
    """None if `given` is no set of named columns. A DataFrame's named index is a column too."""
    if isinstance(given, np.ndarray) and given.dtype.names:
        pairs = [(key, given[key]) for key in given.dtype.names]
    elif isinstance(given, Mapping):
        pairs = list(given.items())
        _require_aligned(given.values())
    elif hasattr(given, "columns") and hasattr(given, "items"):
        levels = [key for key in given.index.names if key is not None and key not in given.columns]
        pairs = [*((key, given.index.get_level_values(key)) for key in levels), *given.items()]
    else:
        return None
    columns = {str(key): column_of(str(key), column) for key, column in pairs}
    if len(columns) < len(pairs) or len({len(column) for column in columns.values()}) != 1:
        raise InputError(
            "A table needs columns of different names and of one length, and these are: {columns}.",
            columns=listed(f"{key} ({len(columns[str(key)])})" for key, _ in pairs),
        )
    return columns
