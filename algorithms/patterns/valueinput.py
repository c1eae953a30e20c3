"""Samples whose field holds grades or categories."""

from __future__ import annotations

from dataclasses import replace

from ...engine.runtime.messages import note
from ...engine.samples.extraction import places_from_table
from ...engine.samples.points import Samples
from ...engine.space.grid import Grid
from ..support import parameters as p
from ..support.run import Run
from ..support.sampleinput import chosen_columns, read_samples, value_rules
from ..support.sources import read_located
from ..support.systems import Crs, crs_of, reproject


def value_parameters(optional: bool = False) -> list[p.Parameter]:
    return [
        p.source(
            "INPUT",
            "Samples",
            "A point layer, which is 3-D if it has Z, or any table with coordinate columns.",
            optional=optional,
        ),
        p.field(
            "FIELD",
            "Value field",
            "The column with the grades, or with the categories' names or codes. Rows with no "
            "value are skipped and counted.",
            optional=optional,
        ),
    ]


def categorical_parameter() -> p.Parameter:
    return p.flag("CATEGORICAL", "The values are categories", "Such as rock types, and not grades.")


def read_values(run: Run, grid: Grid | None, categorical: bool) -> tuple[Samples, Crs]:
    """The samples, and the system that they came in. Categories become their `domains`."""
    run.require("INPUT", "FIELD")
    if not categorical:
        given = read_samples(run, grid)
        return given.samples, given.source.crs
    source, field = read_located(run, "INPUT"), run.text("FIELD")
    columns = replace(chosen_columns(run), domain=field)
    samples = replace(places_from_table(source.table, columns, value_rules(run)), name=field)
    counted = note(
        "Samples of {name}: {count:,}, in {dimensions}-D.",
        name=field,
        count=len(samples),
        dimensions=samples.dimensions,
    )
    run.log([*samples.notes, counted])
    if grid is not None:
        moved = reproject(run, samples.coordinates, source.crs, crs_of(grid.crs), source.table.name)
        samples = replace(samples, coordinates=moved)
    return samples, source.crs
