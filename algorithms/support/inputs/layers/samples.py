"""From a layer or a file to samples."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext

from .....engine.runtime.messages import Note, note
from .....engine.runtime.tasks import patiently
from .....engine.samples.extraction import USUAL_COLUMNS, SampleColumns, samples_from_table
from .....engine.samples.points import Samples
from .....engine.tables.table import Table
from .....engine.tables.units import choose_grade_unit
from .....engine.tables.values import USUAL_RULES, ValueRules
from .crs import Crs, reprojected
from .tables import in_project, located, source_of


def grades_in(
    table: Table, field: str, columns: SampleColumns, rules: ValueRules, unit: str
) -> Samples:
    """A `unit` overrules the one that the table states."""
    samples = patiently(samples_from_table, table, field, columns, rules)
    if not unit:
        return samples
    unit, notes = choose_grade_unit(samples.name, samples.unit, unit, samples.values)
    return replace(samples, unit=unit, notes=samples.notes + notes)


def count_of(samples: Samples) -> Note:
    return note(
        "Samples of {name}: {count:,}, in {dimensions}-D.",
        name=samples.name,
        count=len(samples),
        dimensions=samples.dimensions,
    )


def samples_of(
    given: Any,
    field: str,
    columns: SampleColumns = USUAL_COLUMNS,
    rules: ValueRules = USUAL_RULES,
    unit: str = "",
    crs: Crs | None = None,
    context: QgsProcessingContext | None = None,
) -> tuple[Samples, Crs]:
    """The samples of whatever `source_of` takes, moved to any `crs`, and the system they are in."""
    context, wanted = in_project(context), Crs() if crs is None else crs
    source = located(source_of(given, context), columns.x)
    table = source.table
    samples = grades_in(replace(table, notes=()), field, columns, rules, unit)
    moved, moving = reprojected(
        samples.coordinates, source.crs, wanted, table.name, context.transformContext()
    )
    notes = (*table.notes, *samples.notes, count_of(samples), *moving)
    return replace(
        samples, coordinates=moved, notes=notes
    ), wanted if wanted.isValid() else source.crs
