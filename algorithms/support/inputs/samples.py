"""Reading samples from their parameters, and writing them back with more columns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import note, warning
from ....engine.samples.extraction import (
    SampleColumns,
    placed_anywhere,
    places_from_table,
    read_coordinates,
    samples_from_table,
)
from ....engine.samples.points import Samples
from ....engine.space.grid import Grid
from ....engine.tables.columnsets import find_plan_axes
from ....engine.tables.gradeunits import with_unit_columns
from ....engine.tables.table import Table, unused_name
from ....engine.tables.values import ValueRules, with_typed_columns
from ..outputs.sinks import TableOutput
from ..run import Run
from . import parameters as p
from .crs import reproject
from .layers.crs import crs_of
from .layers.samples import count_of, grades_in
from .layers.tables import Source
from .sources import read_located, read_source


def value_rules(run: Run) -> ValueRules:
    if run.text("MISSING").lower() in ("none", "ninguno"):
        return ValueRules(missing=())
    return ValueRules(missing=tuple(run.numbers("MISSING", lone_comma_parts=True)))


def chosen_columns(run: Run, secondary: str = "", drift: str = "") -> SampleColumns:
    keys = (
        "X_FIELD",
        "Y_FIELD",
        "Z_FIELD",
        "WEIGHT_FIELD",
        "HOLE_FIELD",
        "DOMAIN_FIELD",
        secondary,
        drift,
    )
    return SampleColumns(*(run.text(key) or None for key in keys))


@dataclass(frozen=True, eq=False)
class SampleInput:
    samples: Samples
    source: Source
    columns: SampleColumns

    def write(
        self,
        run: Run,
        output: TableOutput,
        added: Mapping[str, Array],
        colour_by: str | None = None,
    ) -> None:
        """Write every row of the input with some columns more, blank where it was no sample."""
        rows = np.asarray(self.samples.rows)
        write_with_columns(
            run, output, self.source, self.columns, rows, added, colour_by, self.samples.name
        )


def as_points(run: Run, source: Source, columns: SampleColumns, field: str | None = None) -> Table:
    """A source's table with its coordinates.

    A text file's columns become numbers where they can.
    """
    table = source.table
    if table.coordinates is not None or columns.x or find_plan_axes(table, field=field):
        table = replace(table, coordinates=read_coordinates(table, columns, field)[0])
    if source.fields.isEmpty():
        table = with_typed_columns(table, value_rules(run))
        run.log(table.notes)
    return with_unit_columns(table)


def write_with_columns(
    run: Run,
    output: TableOutput,
    source: Source,
    chosen: SampleColumns,
    rows: Array,
    added: Mapping[str, Array],
    colour_by: str | None = None,
    field: str | None = None,
) -> None:
    """`added` has a value for each of `rows`."""
    if not output.is_wanted:
        return
    table, whole = as_points(run, source, chosen, field), {}
    for name, values in added.items():
        is_text = values.dtype == object
        whole[name] = np.full(len(table), "", object) if is_text else np.full(len(table), np.nan)
        whole[name][rows] = values
    columns = {}
    for name, column in table.columns.items():
        if name.casefold() in map(str.casefold, added):
            old, name = name, unused_name(f"{name}_old", table.columns)
            run.log(
                [
                    note(
                        "The input already has a column {old}, which is kept as {new}.",
                        old=old,
                        new=name,
                    )
                ]
            )
        columns[name] = column
    output.write(
        replace(table, columns={**columns, **whole}),
        source.crs,
        like=source.fields,
        colour_by=colour_by or next(iter(added)),
    )


def read_samples(
    run: Run,
    grid: Grid | None = None,
    secondary: str = "",
    field: str = "",
    key: str = "INPUT",
    source: Source | None = None,
    drift: str = "",
) -> SampleInput:
    """The samples, in the coordinate system of `grid`. `secondary` and `drift` are fields' keys."""
    if not field:
        run.require("FIELD")
        field = run.text("FIELD")
    source, columns = source or read_located(run, key), chosen_columns(run, secondary, drift)
    rules, unit = value_rules(run), run.choice("GRADE_UNIT", p.GRADE_UNITS)
    samples = grades_in(source.table, field, columns, rules, unit)
    return SampleInput(_announced(run, samples, source, grid), source, columns)


def read_categories(run: Run, grid: Grid | None, source: Source | None = None) -> SampleInput:
    """Samples whose domains are the categories in FIELD. `source` is INPUT, if already read."""
    run.require("INPUT", "FIELD")
    source = source or read_located(run, "INPUT")
    name = source.table.column(run.text("FIELD"))
    columns = replace(chosen_columns(run), domain=name)
    samples = replace(places_from_table(source.table, columns, value_rules(run)), name=name)
    return SampleInput(_announced(run, samples, source, grid), source, columns)


def read_places(run: Run, grid: Grid, key: str) -> Samples:
    """Samples of which only the places and holes matter. With FIELD, those that have a value."""
    run.require(key)
    source = read_located(run, key)
    samples = places_from_table(source.table, chosen_columns(run, "FIELD"), value_rules(run))
    return _announced(run, replace(samples, name=source.table.name), source, grid)


def _announced(run: Run, samples: Samples, source: Source, grid: Grid | None) -> Samples:
    """Log what was read, and bring it into the grid's coordinate system."""
    run.log([*samples.notes, count_of(samples)])
    if grid is None:
        return samples
    moved = reproject(run, samples.coordinates, source.crs, crs_of(grid.crs), source.table.name)
    return replace(samples, coordinates=moved)


def reads_grid(run: Run) -> bool:
    """Whether an algorithm that takes samples or a grid was given the grid."""
    run.require_either("INPUT", "GRID")
    return run.value("GRID") is not None


def read_unplaced(run: Run, secondary: str = "", keep_blank_domains: bool = True) -> SampleInput:
    """Samples whose coordinates don't matter, so that any table of assays serves."""
    source, columns = read_source(run, "INPUT"), chosen_columns(run, secondary)
    samples = samples_from_table(
        placed_anywhere(source.table, columns.domain if keep_blank_domains else None),
        run.text("FIELD"),
        replace(columns, x=None, y=None, z=None),
        value_rules(run),
    )
    run.log(samples.notes)
    if 0 < (negative := int((samples.values < 0).sum())) <= len(samples) / 2 and not secondary:
        run.log(
            [
                warning(
                    "Negative values, taken as they are: {count:,}. If they are laboratory codes, "
                    "add them to the codes for missing values.",
                    count=negative,
                )
            ]
        )
    return SampleInput(samples, source, columns)


def optional_samples(run: Run, grid: Grid | None = None) -> SampleInput | None:
    """None if no samples are given. A field with no samples is a mistake."""
    if run.value("INPUT") is None and not (run.text("FIELD") or run.text("DOMAIN_FIELD")):
        return None
    run.require("INPUT")
    return read_samples(run, grid)
