"""Holes in space, from their collar and survey tables."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, note
from ..samples.extraction import SampleColumns, coordinate_columns, read_coordinates
from ..space.anisotropy import direction_vectors
from ..tables import columns
from ..tables.columnsets import grid_words
from ..tables.degrees import check_not_degrees
from ..tables.table import Table
from .desurvey import Trace
from .holenames import Aliases, naming_columns
from .holetables import USUAL_HOLE_COLUMNS, Findings, HoleColumns
from .problems import Problem
from .surveys import Collars, Stations, SurveyReader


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
    aliases: Aliases = field(default_factory=dict)

    @property
    def collars(self) -> Array:
        return np.array([trace.collar for trace in self.traces])


def _aliases(table: Table, naming: list[str], rows: Array) -> Aliases:
    names, aliases = table.texts(naming[0])[rows], {}
    for column in naming:
        cells = table.texts(column)[rows]
        if len(set(cells) - {""}) == (cells != "").sum():
            aliases[column] = {cell: name for cell, name in zip(cells, names) if cell}
    return aliases


def _stated_lengths(table: Table, found: Findings) -> Array:
    matches = table.matches(columns.END)
    alike = [own for own in matches if table.metres_in(own.column) in (None, found.metres)]
    usable = alike if found.metres else matches
    if not usable:
        return np.full(len(table), np.nan)
    table.require_unrivalled(columns.END, usable[0], usable)
    column = usable[0].column
    found.notes.append(
        note("{table}: lengths of the holes from {column}.", table=table.name, column=column)
    )
    lengths = found.numbers(table, column, True)
    return np.where(lengths > 0, lengths, np.nan)


def _read_collars(table: Table, chosen: HoleColumns, found: Findings) -> tuple[Collars, Array]:
    """The collars that have a name and a place, and their places."""
    wanted = SampleColumns(chosen.x, chosen.y, chosen.z)
    positions, notes = read_coordinates(table, wanted, needs_z=True)
    if positions.shape[1] == 2:
        table.require(columns.Z)
    found.notes += notes + check_not_degrees(positions, table.name)
    axes = coordinate_columns(table, wanted, needs_z=True)[0]
    for column in axes:
        found.require_one_unit(table, column)
    naming = naming_columns(table, chosen.hole, len(np.unique(positions[:, :2], axis=0)))
    labels = table.texts(naming[0])
    placed = (
        ~np.isnan(positions).any(axis=1) & (labels != "") & ~np.isin(positions[:, 2], (-999, -9999))
    )
    lacking = note("The collar lacks a name or a coordinate, so it is left out.")
    found.add(table, labels, ~placed, lacking)
    first: dict[str, int] = {}
    repeats = [row for row in np.flatnonzero(placed) if first.setdefault(labels[row], row) != row]
    found.add(
        table, labels, np.array(repeats, int), note("The collar is repeated; the first is used.")
    )
    if not first:
        raise InputError(
            "{table} has no collar with a name, x, y and z. Check its columns.", table=table.name
        )
    rows = np.array(list(first.values()))
    collars = Collars(
        table,
        labels,
        rows,
        _aliases(table, naming, rows),
        positions[rows, 2],
        _stated_lengths(table, found)[rows],
        grid_words(axes[0]),
    )
    return collars, positions[rows]


def read_drillholes(
    collars: Table,
    surveys: Table | None = None,
    chosen: HoleColumns = USUAL_HOLE_COLUMNS,
    down: int | None = None,
    intervals: Table | None = None,
) -> Drillholes:
    """Place drillholes in space from their collars and surveys.

    `down` is the sign of a dip that points down, 1 or -1, or 0 for angles from the vertical.

    None finds it from the data. With no surveys, `intervals` may hold the azimuths and dips.

    Args:
        collars: a table, a DataFrame or a dict of columns, with each hole's name, x, y and z.
        surveys: the same, with depths, and azimuths and dips in degrees. With none, holes are
            vertical.
        chosen: the columns that aren't found by their usual names.
        down: 1, -1, 0 or None.
        intervals: a table of assays or logs.

    Returns:
        `Drillholes`, with the `problems` that were found.
    """
    found = Findings()
    placed, positions = _read_collars(collars, chosen, found)
    reader, stations = SurveyReader(placed, chosen, down, found), {}
    if surveys is not None:
        stations = reader.from_surveys(surveys)
    elif intervals is not None:
        stations = reader.from_intervals(intervals)
    stations = {**stations, **reader.from_collars(stations, down)}
    sign = reader.down_sign(stations)
    vertical = Stations(np.zeros(1), np.zeros(1), np.array([90.0 * sign]))
    traces = []
    for hole, position in enumerate(positions):
        part = stations.get(hole, vertical)
        traces.append(
            Trace(position, part.depths, direction_vectors(part.azimuths, -sign * part.dips))
        )
    return Drillholes(
        placed.names,
        tuple(traces),
        placed.lengths,
        collars.name,
        collars.row_numbers[placed.rows],
        tuple(found.problems),
        tuple(found.notes),
        found.metres,
        placed.aliases,
    )
