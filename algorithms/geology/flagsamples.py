from __future__ import annotations

import numpy as np

from ...engine.samples.extraction import places_from_table
from ...engine.solids.points import points_in_blocks, points_in_solids
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.crs import reproject
from ..support.inputs.grids import read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.sampleparameters import column_parameters
from ..support.inputs.samples import chosen_columns, value_rules, write_with_columns
from ..support.inputs.solids import outside_parameter, read_solids, solid_parameters
from ..support.inputs.sources import read_located
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


class FlagSamples(Algorithm):
    key = "flagsamples"
    title = "Flag samples"
    toolbox = GROUP
    keywords = "domains, solids, wireframes, back-flag, code, select, inside"
    summary = (
        "Gives each sample the name of the solid around it, or the domain of its block in a grid. "
        "Estimators take that column as their domain field.\n"
        "A composite goes by its middle. So that none straddles a contact, give the solids to "
        "'Composite drillholes' instead."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", "Samples", "Points, or a table with coordinate columns."),
            *solid_parameters("Closed wireframes: a layer of them, or a mesh file."),
            p.grid("GRID", "Or a grid of domains", "In place of solids.", optional=True),
            outside_parameter("Such as Waste. Empty leaves those samples' domain blank."),
            *p.advanced(p.text("NAME", "Name of the new column", "Empty is domain.")),
            *column_parameters(),
            p.sink("OUTPUT", "Flagged samples", "The input with a domain column.", p.POINTS),
        ]

    def compute(self, run: Run) -> None:
        output = TableOutput(run)
        run.require_either("SOLIDS", "GRID")
        source, columns = read_located(run, "INPUT"), chosen_columns(run)
        places = places_from_table(source.table, columns, value_rules(run))
        run.log(places.notes)
        if (solids := read_solids(run, source.crs)) is not None:
            found = points_in_solids(places.coordinates, solids, run.text("OUTSIDE"), run.job)
        else:
            blocks = read_blocks(run, "GRID")
            points = reproject(
                run, places.coordinates, source.crs, crs_of(blocks.grid.crs), source.table.name
            )
            found = points_in_blocks(points, blocks, run.text("OUTSIDE"))
        run.log(found.notes)
        added = {run.text("NAME") or "domain": found.domains}
        write_with_columns(run, output, source, columns, np.asarray(places.rows), added)
