"""A sheet that QGIS has open. Its layer says which rows are meant, and the file what they hold.

QGIS sees only stored numbers, so 0.50% would come from the layer as 0.005.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsProviderRegistry

from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import InputError
from .....engine.tables.table import Table, unused_name


def sheet_in(address: str, path: Path) -> str:
    """The sheet that a layer's address gives, by name or by number; or ''."""
    if named := re.search(r"\|layername=([^|]*)", address):
        return named[1]
    numbered = re.search(r"\|layerid=([0-9]+)", address)
    if numbered is None:
        return ""
    parts = QgsProviderRegistry.instance().querySublayers(str(path))
    return next((own.name() for own in parts if own.layerNumber() == int(numbered[1])), numbered[1])


def layers_rows(sheet: Table, ids: Sequence[int], added: Mapping[str, Array]) -> Table:
    """The rows of some features, whose ids are their rows' numbers in the sheet.

    `added` are the features' joined and virtual fields.
    """
    _, rows, features = np.intersect1d(sheet.row_numbers, ids, return_indices=True)
    if not len(rows):
        raise InputError(
            "{table} has no rows. Check its filter and its selection.", table=sheet.name
        )
    columns = {name: column[rows] for name, column in sheet.columns.items()}
    for name, column in added.items():
        columns[unused_name(name, columns)] = column[features]
    return replace(sheet, columns=columns, lines=sheet.row_numbers[rows])


def require_no_percentages(sheet: Table) -> None:
    """For a layer with edits that only QGIS has."""
    if "%" in sheet.units.values():
        raise InputError(
            "{table} has unsaved edits, and QGIS doesn't see its percentages as the spreadsheet "
            "shows them. Discard the edits, and make them in the spreadsheet.",
            table=sheet.name,
        )
