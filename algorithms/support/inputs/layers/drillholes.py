"""From layers or files to drillholes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext

from .....engine.drillholes.holes import Drillholes, read_drillholes
from .....engine.drillholes.holetables import USUAL_HOLE_COLUMNS, HoleColumns
from .....engine.drillholes.problems import summarise_problems
from .....engine.runtime.messages import InputError
from ...translation import tr
from .crs import Crs, differ, measurable, name_of
from .tables import located, source_of


def collars_crs(own: Crs, chosen: Crs) -> Crs:
    """Holes are never reprojected, since their azimuths are from their own system's north."""
    if differ(chosen, own):
        raise InputError(
            "The collars are in {own}, but {chosen} was chosen. Reproject them first, or leave "
            "the system empty.",
            own=name_of(own),
            chosen=name_of(chosen),
        )
    return chosen if chosen.isValid() else own


def drillholes_of(
    collars: Any,
    surveys: Any = None,
    intervals: Any = None,
    columns: HoleColumns = USUAL_HOLE_COLUMNS,
    down: int | None = None,
    crs: Crs | None = None,
    context: QgsProcessingContext | None = None,
) -> tuple[Drillholes, Crs]:
    """The holes and their system. Each table is whatever `source_of` takes.

    `crs` is for collars that have none, and the rest is as in the engine's `read_drillholes`.
    """
    source = located(source_of(collars, context, tr("Collars")), columns.x)
    chosen, doubts = measurable(Crs() if crs is None else crs, tr("Collars"))
    system = collars_crs(source.crs, chosen)
    stations = None if surveys is None else source_of(surveys, context, tr("Surveys")).table
    may_have_angles = surveys is None and intervals is not None
    assays = source_of(intervals, context, tr("Assays")).table if may_have_angles else None
    holes = read_drillholes(source.table, stations, columns, down, assays)
    read = [
        own
        for table in (source.table, stations, assays)
        if table is not None
        for own in table.notes
    ]
    notes = (*read, *doubts, *(own for own in holes.notes if own not in read))
    return replace(holes, notes=(*notes, *summarise_problems(holes.problems))), system
