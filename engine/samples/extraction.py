"""From a table's rows to samples, counting each row that is left out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..tables import columns
from ..tables.columnsets import find_elevation, find_interval_ends, find_plan_axes
from ..tables.degrees import check_not_degrees
from ..tables.gradeunits import impossible_grades, stated_unit
from ..tables.table import Table, unused_name
from ..tables.units import highest_percent
from ..tables.values import MISSING_CODES, PLAIN_NUMBERS, USUAL_RULES, ValueRules, read_values
from ..text.numbers import format_number
from .points import Samples


@dataclass(frozen=True)
class SampleColumns:
    """Coordinates and the hole are looked for under their usual names when not given.

    `secondary` is a second variable, and `drift` the external drift of a kriging.
    """

    x: str | None = None
    y: str | None = None
    z: str | None = None
    weight: str | None = None
    hole: str | None = None
    domain: str | None = None
    secondary: str | None = None
    drift: str | None = None

    def __post_init__(self) -> None:
        conform_fields(self)


USUAL_COLUMNS = SampleColumns()


def coordinate_columns(
    table: Table,
    chosen: SampleColumns = USUAL_COLUMNS,
    field: str | None = None,
    needs_z: bool = False,
) -> tuple[list[str | None], Notes]:
    """The column of x, y and z, or None for the geometry's own, and notes on those passed over.

    `field` is no coordinate.
    """
    geometry = table.coordinates
    x, y, z = (name and table.column(name) for name in (chosen.x, chosen.y, chosen.z))
    notes: Notes = ()
    if geometry is None:
        pair = find_plan_axes(table, x, y, field)
        if pair is None:
            raise _lack_of_axes(table, x, y, field)
        x, y, notes = pair
    # Many programs write points with a z of 0 when they have none.
    heights = np.zeros(0) if geometry is None else geometry[:, 2:]
    if not z and (np.abs(heights) > 0).sum() <= (heights == 0).sum():
        z, said = find_elevation(table, x, (x, y, field), needs_z)
        notes += said
    return [x or None, y or None, z or None], notes


def _lack_of_axes(table: Table, x: str | None, y: str | None, field: str | None) -> InputError:
    if table.matches(columns.DEGREES):
        return _in_degrees(table)
    found = table.require(columns.X, x), table.require(columns.Y, y)
    return InputError(
        "{table}: {column} would be both the grade and a coordinate. Choose the x and y fields.",
        table=table.name,
        column=field or found[0],
    )


def _in_degrees(table: Table) -> InputError:
    return InputError(
        "{table} is in degrees of longitude and latitude, so distances would be wrong. Reproject "
        "it to a system in metres or feet.",
        table=table.name,
    )


def read_coordinates(
    table: Table,
    chosen: SampleColumns = USUAL_COLUMNS,
    field: str | None = None,
    needs_z: bool = False,
) -> tuple[Array, Notes]:
    """Two or three columns, with NaN where a row has none.

    Chosen columns come first, then the geometry, then columns with the usual names.
    """
    geometry = table.coordinates
    axes: list[Array] = []
    sources: list[str] = []
    names, notes = coordinate_columns(table, chosen, field, needs_z)
    for axis, name in enumerate(names):
        if name is not None:
            values, read_notes = read_values(table, name, PLAIN_NUMBERS)
            if (
                columns.plain_name(name) in columns.DEGREES.names
                and (np.abs(values) > 360).sum() <= len(values) / 2
            ):
                raise _in_degrees(table)
            axes.append(values)
            sources.append(f"{'xyz'[axis]} = {name}")
            notes += read_notes
        elif geometry is not None and axis < geometry.shape[1]:
            axes.append(geometry[:, axis])
            if axis == 2 and not np.nansum(np.abs(axes[2])):
                notes += (
                    warning(
                        "{table}: every point's z is 0. If the elevations are in a column, choose "
                        "it as the z field.",
                        table=table.name,
                    ),
                )
    points = np.column_stack(axes)
    # -999 can be a coordinate on a local grid, but hardly both x and y.
    points[(points[:, 0] == points[:, 1]) & np.isin(points[:, 0], MISSING_CODES[1:])] = np.nan
    if sources:
        notes += (
            note("{table}: coordinates from {columns}.", table=table.name, columns=listed(sources)),
        )
    return points, notes


def _intervals(table: Table) -> Array | None:
    ends = find_interval_ends(table)
    if ends is None:
        return None
    return np.array([read_values(table, end, PLAIN_NUMBERS)[0] for end in ends[:2]])


def samples_from_table(
    table: Table,
    field: str,
    chosen: SampleColumns = USUAL_COLUMNS,
    rules: ValueRules = USUAL_RULES,
) -> Samples:
    """Take samples from a table's rows.

    The rows that have coordinates, a value, and whatever else was chosen.

    Args:
        table: a `Table`, a DataFrame, a dict of columns or a file's path.
        field: the column of values.
        chosen: the columns of coordinates, weight, hole, domain, second variable and drift.
        rules: the codes for missing values, and what stands for one below detection.

    Returns:
        `Samples`, whose `notes` count the rows left out.

    Example:
        >>> samples = samples_from_table({"x": [0, 9, 5], "y": [0, 0, 7], "cu": [1, None, 3]}, "cu")
        >>> len(samples), samples.mean
        (2, 2.0)
    """
    field = table.column(field)
    coordinates, notes = read_coordinates(table, chosen, field)
    gaps: list[tuple[str | Note, Array]] = [
        (note("coordinates"), np.isnan(coordinates).any(axis=1))
    ]
    parts: dict[str, Array] = {}
    for key, name in (
        ("values", field),
        ("weights", chosen.weight),
        ("secondary", chosen.secondary),
        ("drift", chosen.drift),
    ):
        if name:
            parts[key], read_notes = read_values(table, name, rules)
            notes += read_notes
            gaps.append((table.column(name), np.isnan(parts[key])))
    if chosen.domain:
        parts["domains"] = table.texts(chosen.domain)
        blanks = ["", *map(format_number, rules.missing)]
        gaps.append(
            (table.column(chosen.domain), np.isin(parts["domains"], np.array(blanks, object)))
        )
    usable = np.ones(len(table), bool)
    for what, lacking in gaps:
        lost = table.row_numbers[usable & lacking]
        usable &= ~lacking
        if len(table) and not usable.any():
            raise InputError(
                "{table} has no usable row: none is left with {what}. Check the chosen columns "
                "and the codes for missing values.",
                table=table.name,
                what=what,
            )
        if len(lost):
            notes += (
                warning(
                    "{table}: rows skipped for lack of {what}: {count:,} (rows {rows}).",
                    table=table.name,
                    what=what,
                    count=len(lost),
                    rows=listed(lost[:6], 5),
                ),
            )
    notes += check_not_degrees(coordinates[usable], table.name)
    unit = stated_unit(table, field)
    # Samples may be of anything, so only what is said or known to be a grade is questioned.
    if unit or highest_percent(field):
        rows = impossible_grades(field, unit, np.where(usable, parts["values"], np.nan))[0]
        if len(rows):
            notes += (
                warning(
                    "{table}: values of {column} that are impossible, being over 100%, used as "
                    "they are: {count:,} (rows {rows}). They raise every mean: mend or cap them.",
                    table=table.name,
                    column=field,
                    count=len(rows),
                    rows=listed(table.row_numbers[rows[:6]], 5),
                ),
            )
    hole = table.find(columns.HOLE, chosen.hole)
    if hole is not None:
        parts["holes"] = table.texts(hole).copy()
        unnamed = np.flatnonzero(parts["holes"] == "")
        parts["holes"][unnamed] = [f"\0{row}" for row in unnamed]  # each is a hole of its own
        ends = _intervals(table)
        if ends is not None and (ends[1] > ends[0])[usable].all():
            parts["depths"], parts["lengths"] = ends.mean(axis=0), ends[1] - ends[0]
        elif ends is not None and (ends[1] > ends[0])[usable].mean() > 0.5:
            notes += (
                warning(
                    "{table}: from and to are blank or not increasing in rows {rows}, so the "
                    "samples have no depths down their holes.",
                    table=table.name,
                    rows=listed(table.row_numbers[usable & ~(ends[1] > ends[0])][:6], 5),
                ),
            )
    return Samples(
        coordinates[usable],
        name=field,
        unit=unit,
        rows=np.flatnonzero(usable),
        notes=notes,
        **{key: part[usable] for key, part in parts.items()},
    )


def placed_anywhere(table: Table, domain: str | None = None) -> Table:
    """The table with all its rows at one point, for work that needs no coordinates.

    Rows with a blank `domain` are kept, as one more domain.
    """
    named = dict(table.columns)
    if domain:
        named[table.column(domain)] = np.where(
            table.texts(domain) == "", "(none)", table.texts(domain)
        )
    return replace(table, columns=named, coordinates=np.ones((len(table), 3)))


def read_sides(
    table: Table, dimensions: int, chosen: Sequence[str] = ()
) -> tuple[Array | None, tuple[str, ...]]:
    """Each row's block size and the columns that hold it, or None if there are none."""
    names = [
        table.find(role, name)
        for role, name in zip(columns.SIDES[:dimensions], (*chosen, "", "", ""))
    ]
    if not any(names):
        return None, ()
    found = tuple(table.require(role, name) for role, name in zip(columns.SIDES, names))
    return np.column_stack([read_values(table, name, PLAIN_NUMBERS)[0] for name in found]), found


def places_from_table(
    table: Table, chosen: SampleColumns = USUAL_COLUMNS, rules: ValueRules = USUAL_RULES
) -> Samples:
    """Samples whose values are all 0, for when only their places, holes or domains matter."""
    zeros = unused_name("zero", table.columns)
    padded = replace(table, columns={**table.columns, zeros: np.zeros(len(table))})
    return samples_from_table(padded, zeros, chosen, rules)
