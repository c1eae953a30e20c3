from __future__ import annotations

from pathlib import Path

import numpy as np

from ...engine.formats.omf.reading import is_omf
from ...engine.formats.tables.reader import cells_in, read_table
from ...engine.runtime.messages import InputError, note, warning
from ...engine.samples.extraction import read_coordinates
from ...engine.tables.degrees import check_not_degrees
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.crs import chosen_crs
from ..support.inputs.layers.tables import Source
from ..support.inputs.sampleparameters import missing_parameter, named_coordinate_parameters
from ..support.inputs.samples import as_points, chosen_columns
from ..support.inputs.sources import read_located
from ..support.memoryanddisk import reading_table
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


def _read(run: Run) -> Source:
    path = Path(run.text("INPUT"))
    if not (is_omf(path) and run.text("ELEMENT")):
        return read_located(run, "INPUT")
    with reading_table(run, "INPUT", cells_in(path)):
        table = read_table(path, run.text("ELEMENT"))
    run.log(table.notes)
    return Source(table)


class ImportPoints(Algorithm):
    key = "importpoints"
    title = "Import points"
    toolbox = GROUP
    keywords = "csv, excel, gslib, sgems, omf, read, text, samples, blast holes, xlsx"
    summary = (
        "Makes a point layer from a CSV, TSV, GSLIB, SGeMS, Excel, ODS or OMF 1 file, with any "
        "usual "
        "separator, encoding and decimal mark, and with titles or a row of units. Use it for "
        "blast holes, or for composites from another program.\n"
        "In number columns, NS and the missing codes become NULL, <0.01 half that, and >10 the "
        "limit. The log counts each."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", "File", "A table with x and y columns, and z if it is 3-D."),
            p.crs(),
            *named_coordinate_parameters(),
            *missing_parameter(),
            *p.omf_element(),
            p.sink(
                "OUTPUT",
                "Points",
                "Every row and column. A row with no coordinates has no geometry.",
                p.POINTS,
            ),
        ]

    def compute(self, run: Run) -> None:
        output, crs = TableOutput(run), chosen_crs(run)
        source, chosen = _read(run), chosen_columns(run)
        points, notes = read_coordinates(source.table, chosen)
        lost = int(np.isnan(points).any(axis=1).sum())
        if lost == len(points):
            raise InputError(
                "{table} has no row with coordinates. Check its columns.", table=source.table.name
            )
        run.log(
            [
                *notes,
                *check_not_degrees(points, source.table.name),
                note(
                    "Points: {count:,}, in {dimensions}-D.",
                    count=len(points) - lost,
                    dimensions=points.shape[1],
                ),
            ]
        )
        if lost:
            run.log(
                [warning("Rows with no coordinates, kept with no geometry: {count:,}.", count=lost)]
            )
        output.write(
            as_points(run, source, chosen), crs if crs.isValid() else source.crs, like=source.fields
        )
