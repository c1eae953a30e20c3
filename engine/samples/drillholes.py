"""Holes in space, from their collar and survey tables."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..space.anisotropy import direction_vectors
from . import columns
from .desurvey import Trace, turn_angles
from .extraction import SampleColumns, read_coordinates
from .holenames import match_holes, rows_by_hole
from .problems import Problem
from .table import Table
from .units import length_unit_in_name
from .values import PLAIN_NUMBERS, USUAL_RULES, read_values


@dataclass(frozen=True)
class HoleColumns:
    """Columns whose names are not the usual ones."""

    hole: str | None = None
    x: str | None = None
    y: str | None = None
    z: str | None = None
    station: str | None = None
    azimuth: str | None = None
    dip: str | None = None
    start: str | None = None
    end: str | None = None

    def hole_in(self, table: Table) -> str:
        """The chosen name may be that of only some of the tables."""
        if self.hole and self.hole.casefold() not in map(str.casefold, table.columns):
            return table.find(columns.ANY_HOLE) or table.column(self.hole)
        return table.require(columns.ANY_HOLE, self.hole)


USUAL_HOLE_COLUMNS = HoleColumns()


@dataclass(frozen=True, eq=False)
class Drillholes:
    """`lengths` are those stated with the collars, or NaN.

    `metres` is the headers' unit, if any.
    """

    names: tuple[str, ...]
    traces: tuple[Trace, ...]
    lengths: Array
    table_name: str
    collar_rows: Array
    problems: tuple[Problem, ...] = ()
    notes: Notes = ()
    metres: float | None = None

    @property
    def collars(self) -> Array:
        return np.array([trace.collar for trace in self.traces])


@dataclass
class Findings:
    """What reading a table turns up."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    metres: float | None = None

    def lengths(self, table: Table, column: str) -> Array:
        self.require_one_unit(table, column)
        return self.numbers(table, column)

    def require_one_unit(self, table: Table, column: str | None) -> None:
        own = column and (
            length_unit_in_name(table.units.get(column, "")) or length_unit_in_name(column)
        )
        if own and self.metres and own != self.metres:
            raise InputError(
                "{table}: the column {column} is in another unit of length than those read before "
                "it. Convert coordinates and depths to one unit.",
                table=table.name,
                column=column,
            )
        self.metres = own or self.metres

    def add(self, table: Table, names: Array, rows: Array, what: Note) -> None:
        """`rows` is a mask or a list of places in the table."""
        for name, line in zip(names[rows], table.row_numbers[rows]):
            self.problems.append(Problem(table.name, name, int(line), what))

    def numbers(self, table: Table, column: str | None, coded: bool = False) -> Array:
        if column is None:
            return np.full(len(table), np.nan)
        values, notes = read_values(table, column, USUAL_RULES if coded else PLAIN_NUMBERS)
        self.notes += notes
        return values

    def holes(
        self, collars: tuple[str, ...], table: Table, chosen: HoleColumns
    ) -> tuple[Array, Array]:
        """Each row's name, and the place of its hole. Rows with no collar are listed."""
        column = chosen.hole_in(table)
        places, notes = match_holes(collars, table, column)
        self.notes += notes
        names = table.texts(column)
        self.add(
            table, names, places < 0, note("The hole has no usable collar, so the row is left out.")
        )
        return names, places


class _Stations(NamedTuple):
    depths: Array
    azimuths: Array
    dips: Array


def _read_angles(
    table: Table, azimuth: str | None, dip: str | None, found: Findings
) -> tuple[Array, Array]:
    """Azimuths and dips, both NaN where they give no direction."""
    azimuths, dips = found.numbers(table, azimuth, True), found.numbers(table, dip, True)
    azimuths[np.isnan(azimuths) & (np.abs(dips) == 90)] = 0
    usable = (np.abs(dips) <= 90) & (np.abs(azimuths) <= 360)
    return np.where(usable, azimuths, np.nan), np.where(usable, dips, np.nan)


def _read_surveys(
    surveys: Table, names: tuple[str, ...], chosen: HoleColumns, found: Findings
) -> dict[int, _Stations]:
    labels, holes = found.holes(names, surveys, chosen)
    depths = found.lengths(surveys, surveys.require(columns.STATION, chosen.station))
    angles = (
        surveys.require(columns.AZIMUTH, chosen.azimuth),
        surveys.require(columns.DIP, chosen.dip),
    )
    azimuths, dips = _read_angles(surveys, *angles, found)
    usable = (depths >= 0) & ~np.isnan(dips)
    bad = note("The depth, azimuth or dip is blank or impossible, so this station is left out.")
    found.add(surveys, labels, (holes >= 0) & ~usable, bad)
    stations = {}
    for hole, rows in rows_by_hole(holes, depths, usable & (holes >= 0)).items():
        repeated = np.append(False, np.diff(depths[rows]) == 0)
        found.add(
            surveys,
            labels,
            rows[repeated],
            note("This depth is surveyed twice; the first is used."),
        )
        rows = rows[~repeated]
        if len(rows) == 1:
            found.add(surveys, labels, rows, note("The hole has one station, so it runs straight."))
        sharp = turn_angles(direction_vectors(azimuths[rows], dips[rows])) > np.radians(30)
        turn = note(
            "The hole turns over 30\u00b0 from the last station. Check the azimuth and the dip's "
            "sign."
        )
        found.add(surveys, labels, rows[1:][sharp], turn)
        stations[hole] = _Stations(depths[rows], azimuths[rows], dips[rows])
    return stations


def _down_sign(
    stations: dict[int, _Stations], lengths: Array, down: int | None, found: Findings
) -> int:
    """The sign of dip that means down: the user's, or the one that most of the length has."""
    if not stations:
        return -1
    # Some databases end each survey at a dummy depth, which must not outvote the rest.
    deepest = [part.depths[-1] for part in stations.values() if part.depths[-1] > 0]
    usual = float(np.median(deepest)) if deepest else 1.0
    signed = flat = total = 0.0
    for hole, (depths, _, dips) in stations.items():
        end = lengths[hole] if lengths[hole] > 0 else min(depths[-1] or usual, 3 * usual)
        spans = np.diff(np.minimum(np.concatenate([[0], depths[1:], [end]]), end))
        signed, total = signed + spans @ np.sign(dips), total + end
        flat += spans @ (np.abs(dips) < 20)
    if down is None:
        down = 1 if signed > 0 else -1
        found.notes.append(
            note(
                "Dips of sign '{sign}' are taken as down, as most of the drilled length has that "
                "sign.",
                sign="+" if down > 0 else "-",
            )
        )
    if flat > total / 2:
        found.notes.append(
            warning(
                "Most holes are within 20\u00b0 of horizontal. If the survey measures from the "
                "vertical, subtract its angles from 90 first."
            )
        )
    return down


def read_drillholes(
    collars: Table,
    surveys: Table | None = None,
    chosen: HoleColumns = USUAL_HOLE_COLUMNS,
    down: int | None = None,
) -> Drillholes:
    """`down` is the sign of a dip that points down, 1 or -1; None finds it from the data."""
    found = Findings()
    labels = collars.texts(chosen.hole_in(collars))
    positions, notes = read_coordinates(collars, SampleColumns(chosen.x, chosen.y, chosen.z))
    found.notes += notes
    if positions.shape[1] == 2:
        collars.require(columns.Z)
    for role, name in ((columns.X, chosen.x), (columns.Y, chosen.y), (columns.Z, chosen.z)):
        found.require_one_unit(collars, collars.find(role, name))
    placed = (
        ~np.isnan(positions).any(axis=1) & (labels != "") & ~np.isin(positions[:, 2], (-999, -9999))
    )
    found.add(
        collars,
        labels,
        ~placed,
        note("The collar lacks a name or a coordinate, so it is left out."),
    )
    first: dict[str, int] = {}
    repeats = [row for row in np.flatnonzero(placed) if first.setdefault(labels[row], row) != row]
    found.add(
        collars, labels, np.array(repeats, int), note("The collar is repeated; the first is used.")
    )
    if not first:
        raise InputError(
            "{table} has no collar with a name, x, y and z. Check its columns.", table=collars.name
        )
    names, rows = tuple(first), np.array(list(first.values()))
    lengths = found.numbers(collars, collars.find(columns.END), True)[rows]
    lengths[lengths <= 0] = np.nan

    stations = {} if surveys is None else _read_surveys(surveys, names, chosen, found)
    own = (chosen.azimuth, chosen.dip) if surveys is None else (None, None)
    angles = collars.find(columns.AZIMUTH, own[0]), collars.find(columns.DIP, own[1])
    azimuths, dips = _read_angles(collars, *angles, found)
    for hole, row in enumerate(rows):
        if hole not in stations and np.isnan(dips[row]):
            found.add(
                collars,
                labels,
                rows[[hole]],
                note("The hole has no survey, so it is taken as vertical."),
            )
        elif hole not in stations:
            stations[hole] = _Stations(np.zeros(1), azimuths[[row]], dips[[row]])
            found.add(
                collars,
                labels,
                rows[[hole]],
                note("The hole has no survey, so it keeps the collar's direction."),
            )
    down = _down_sign(stations, lengths, down, found)

    vertical = _Stations(np.zeros(1), np.zeros(1), np.array([90.0 * down]))
    traces = []
    for hole, row in enumerate(rows):
        part = stations.get(hole, vertical)
        traces.append(
            Trace(positions[row], part.depths, direction_vectors(part.azimuths, -down * part.dips))
        )
    rising = [name for name, trace in zip(names, traces) if trace.directions[0, 2] > 0]
    if rising:
        found.notes.append(
            warning(
                "Holes that point upward: {count:,} ({holes}). Unless they were drilled from "
                "underground, check the sign of their dips.",
                count=len(rising),
                holes=listed(rising, 5),
            )
        )
    return Drillholes(
        names,
        tuple(traces),
        lengths,
        collars.name,
        collars.row_numbers[rows],
        tuple(found.problems),
        tuple(found.notes),
        found.metres,
    )
