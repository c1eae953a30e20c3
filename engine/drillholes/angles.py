"""A table's azimuths and dips: which columns they are, and what the dips are measured from."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, note, warning
from ..tables import columns
from ..tables.columnsets import in_grid_first, passed_over
from ..tables.naming import LOOSE, match_name, words_in
from ..tables.table import Table
from .holetables import Findings, HoleColumns

# In place of the sign of a dip that points down: 0 is down, 90 level and 180 up.
FROM_VERTICAL = 0
# Rounding, and a tool's error in a vertical hole, give angles a little past their range.
_SLACK = 1.0
_QUADRANT = re.compile(r"([NS]) ?([0-9]{1,2}(?:[.,][0-9]+)?)[ \u00b0\u00ba]*([EWO])", re.IGNORECASE)
_MINUTES = re.compile(
    r"([-+]?)([0-9]{1,3}) ?[\u00b0\u00ba] ?([0-5]?[0-9])['\u2032]"
    r"(?: ?([0-5]?[0-9])(?:\"|''|\u2033))?"
)


class AngleColumns(NamedTuple):
    azimuth: str | None
    dip: str | None


def find_angles(
    table: Table, chosen: HoleColumns, grid: frozenset[str], found: Findings, strict: bool = False
) -> AngleColumns:
    """`grid` holds the words of the collars' grid, whose north the azimuth should have.

    `strict` leaves out names that may be those of a bed or a vein.
    """
    names: list[str | None] = []
    for role, name in ((columns.AZIMUTH, chosen.azimuth), (columns.DIP, chosen.dip)):
        if name and table.has(name):
            names.append(table.column(name))
            continue
        matches = [
            match
            for match in table.matches(role)
            if not (strict and (match.is_weak or match.closeness == LOOSE))
        ]
        if not matches:
            names.append(None)
            continue
        best = in_grid_first(table, role, matches, grid)
        table.require_unrivalled(role, best, matches)
        names.append(best.column)
        found.notes += passed_over(table, [best.column], matches)
    return AngleColumns(*names)


def _written_angle(cell: str) -> float | None:
    """Older logs give a quadrant's bearing, as `S30W` for 210, or degrees and minutes."""
    if parts := _QUADRANT.fullmatch(cell):
        east = float(parts[2].replace(",", ".")) * (1 if parts[3] in "Ee" else -1)
        return (east if parts[1] in "Nn" else 180 - east) % 360
    if parts := _MINUTES.fullmatch(cell):
        size = int(parts[2]) + int(parts[3]) / 60 + int(parts[4] or 0) / 3600
        return -size if parts[1] == "-" else size
    return None


def _with_angles_as_numbers(table: Table, name: str | None) -> Table:
    if name is None or table.columns[name].dtype != object:
        return table
    read = {cell: _written_angle(cell) for cell in set(table.columns[name])}
    angles = {cell: f"{angle:.4f}" for cell, angle in read.items() if angle is not None}
    if not angles:
        return table
    column = np.array([angles.get(cell, cell) for cell in table.columns[name]], object)
    return replace(table, columns={**table.columns, name: column})


def _check_north(table: Table, azimuth: str, grid: frozenset[str], found: Findings) -> None:
    words = set(words_in(azimuth))
    is_foreign = (words & columns.LOCAL and grid & columns.MAP_GRIDS) or (
        words & columns.MAP_GRIDS and grid & columns.LOCAL
    )
    if words & columns.MAGNETIC or is_foreign:
        found.notes.append(
            warning(
                "{table}: {column} seems to be measured from another north than that of the "
                "collars' grid. It is used as it is; if the two differ, correct it first.",
                table=table.name,
                column=azimuth,
            )
        )


def _fits_vertical_depths(table: Table, dips: Array) -> bool:
    """Whether a column TVD gains on the depth by the angles' cosine, and not by their sine."""
    vertical = [name for name in table.columns if columns.plain_name(name) == "tvd"]
    along = table.matches(columns.STATION)
    if not (vertical and along):
        return False
    drop, step = (np.diff(Findings().numbers(table, own)) for own in (vertical[0], along[0].column))
    angles = np.radians(dips[1:] + dips[:-1]) / 2
    known = (step > 0) & ~np.isnan(drop + angles)
    cosine, sine = (np.abs(drop - step * own(angles))[known].sum() for own in (np.cos, np.sin))
    return bool(cosine < sine / 4)


def _is_from_vertical(table: Table, dip: str, azimuths: Array, dips: Array, holes: Array) -> bool:
    """Only on clear evidence, since level holes and trenches have small dips too."""
    match, known = match_name(dip, columns.DIP), ~np.isnan(dips)
    if match is None or not known.any() or (dips < 0).mean() > 0.01:
        return False
    if "vertical" in match.rest or match.word == "zenith":
        return True
    if _fits_vertical_depths(table, dips):
        return True
    if not match.word.startswith("inc") or (dips[known] < 20).mean() <= 0.5:
        return False
    # The oil field's names come with its convention.
    if {"md", "tvd", "measureddepth"} & set(map(columns.plain_name, table.columns)):
        return True
    if not (dips[known].any() or np.nan_to_num(azimuths).any()):
        return True
    # No level hole can swing about as the azimuth of a vertical one does.
    steps = (holes[1:] == holes[:-1]) & (np.maximum(dips[1:], dips[:-1]) < 5) & (np.diff(dips) != 0)
    swings = np.abs((np.diff(azimuths)[steps] + 180) % 360 - 180) > 45
    return bool(len(swings) and swings.mean() > 0.25)


def read_angles(
    table: Table,
    names: AngleColumns,
    holes: Array,
    down: int | None,
    grid: frozenset[str],
    found: Findings,
) -> tuple[Array, Array, bool]:
    """Azimuths, dips from the horizontal, and whether these were turned from the vertical.

    Turned dips are negative down. An angle that is blank or impossible is NaN.
    """
    for name in names:
        table = _with_angles_as_numbers(table, name)
    azimuths, dips = (found.numbers(table, name, True) for name in names)
    if names.azimuth and names.dip:
        found.notes.append(
            note(
                "{table}: azimuth from {azimuth}, dip from {dip}.",
                table=table.name,
                **names._asdict(),
            )
        )
        _check_north(table, names.azimuth, grid, found)
    azimuths[np.abs(azimuths) > 360 + _SLACK] = np.nan
    is_turned = down == FROM_VERTICAL
    if down is None and names.dip and _is_from_vertical(table, names.dip, azimuths, dips, holes):
        is_turned = True
        found.notes.append(
            warning(
                "ASSUMED: {column} in {table} is measured from the vertical, so that 0 is straight "
                "down. If it is a dip, choose its sign in the advanced parameters.",
                column=names.dip,
                table=table.name,
            )
        )
    most = (~np.isnan(dips)).sum() / 2
    if is_turned:
        dips = np.abs(dips) - 90
    elif ((dips >= 270) & (dips <= 360)).sum() > most:  # 300 for -60, as some instruments write it
        dips = np.where(dips >= 270, dips - 360, dips)
    elif ((dips > 90 + _SLACK) & (dips <= 180)).sum() > max(most, 1):
        raise InputError(
            "{table}: most of {column} is over 90\u00b0, so it is no dip. If 0 is straight down, "
            "choose dips measured from the vertical. If 180 is, subtract 90 from the column.",
            table=table.name,
            column=names.dip,
        )
    dips = np.where(np.abs(dips) <= 90 + _SLACK, np.clip(dips, -90, 90), np.nan)
    azimuths[np.isnan(azimuths) & (np.abs(dips) >= 90 - _SLACK)] = 0
    return azimuths, dips, is_turned
