from __future__ import annotations

from ...engine.formats.omf.points import export_points, require_omf
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import column_parameters
from ..support.inputs.samples import as_points, chosen_columns
from ..support.inputs.sources import read_located
from ..support.memoryanddisk import need_file
from ..support.run import Run
from . import GROUP


class ExportPoints(Algorithm):
    key = "exportpoints"
    title = "Export points to OMF"
    toolbox = GROUP
    keywords = "omf, open mining format, leapfrog, composites, samples, write"
    summary = (
        "Writes points, with all their columns, in the Open Mining Format (OMF 1). Use it to take "
        "composites or blast holes to a 3-D modelling program. Text becomes categories."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", "Points", "A point layer, or a table with x, y and z columns."),
            *column_parameters(),
            p.file_output("OUTPUT", "File", "End it in .omf.", "OMF 1 (*.omf)"),
        ]

    def compute(self, run: Run) -> None:
        if (path := run.file_output("OUTPUT")) is None:
            return
        require_omf(path)
        table = as_points(run, read_located(run, "INPUT"), chosen_columns(run))
        need_file(run, run.results["OUTPUT"], 8 * len(table) * (len(table.columns) + 3))
        run.log(export_points(path, table, run.job))
