"""More fields of the samples, for cross variograms and cokriging."""

from __future__ import annotations

from dataclasses import replace

from ....engine.samples.extraction import coordinate_columns
from ....engine.samples.points import Samples
from ....engine.variogram.coregionalization import require_few
from ..run import Run
from . import parameters as p
from .crs import reproject
from .layers.crs import Crs
from .layers.samples import grades_in
from .samples import SampleInput, value_rules


def covariables_parameter(hint: str) -> p.Parameter:
    return p.field("COVARIABLES", "Covariables", hint, several=True)


def read_covariables(
    run: Run, main: SampleInput, crs: Crs | None = None, weighted: bool = False
) -> list[Samples]:
    """Each from the rows that have it, with the main grade or without, and moved to any `crs`."""
    fields, table = run.fields("COVARIABLES"), main.source.table
    if not fields:
        return []
    require_few(1 + len(fields))
    # The main grade's columns, even for a covariable whose name looks like a coordinate's.
    x, y, z = coordinate_columns(table, main.columns, main.samples.name)[0]
    weight = main.columns.weight if weighted else None
    columns = replace(main.columns, x=x, y=y, z=z, weight=weight, secondary=None, drift=None)
    covariables = []
    for field in fields:
        own = grades_in(table, field, columns, value_rules(run), "")
        run.log(own.notes)
        points = own.coordinates[:, : main.samples.dimensions]
        if crs is not None:
            points = reproject(run, points, main.source.crs, crs, table.name)
        covariables.append(replace(own, coordinates=points))
    return covariables
