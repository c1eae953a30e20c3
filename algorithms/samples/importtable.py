from __future__ import annotations

from dataclasses import replace

from ...engine.runtime.messages import note
from ...engine.tables.units import unit_in_name
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sources import read_source
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


class ImportTable(Algorithm):
    key = "importtable"
    title = "Import table"
    toolbox = GROUP
    keywords = (
        "csv, excel, clean, header, encoding, assays, surveys, xlsx, collar, lithology, "
        "drillholes, taladros, ensayes"
    )
    summary = (
        "Makes a tidy table from a file whose columns QGIS lists wrongly or can't open: one with "
        "titles above the header, a row of units, or another encoding. Use it on such assays and "
        "surveys before choosing their fields in a dialog.\n"
        "Cells stay as text, so that later steps apply and count their own rules."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", "File", "CSV, TSV, GSLIB, Excel or ODS."),
            p.sink("OUTPUT", "Table", "A row of units becomes part of the columns' names."),
        ]

    def compute(self, run: Run) -> None:
        output, table = TableOutput(run), read_source(run, "INPUT").table
        columns = {
            f"{name} ({table.units[name]})"
            if name in table.units and not unit_in_name(name)
            else name: column
            for name, column in table.columns.items()
        }
        run.log(
            [note("Rows: {rows:,}. Columns: {columns:,}.", rows=len(table), columns=len(columns))]
        )
        output.write(replace(table, columns=columns))
