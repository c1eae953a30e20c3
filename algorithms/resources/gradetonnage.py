from __future__ import annotations

from ...engine.resources.gradetonnage import grade_tonnage
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks, several_blocks
from ..support.inputs.tonnage import cutoff_parameter, read_rock, rock_parameters
from ..support.outputs.sinks import TableOutput
from ..support.reports.page import Report
from ..support.reports.tonnages import add_curves, add_statement
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class GradeTonnage(Algorithm):
    key = "gradetonnage"
    title = "Grade-tonnage curves"
    toolbox = GROUP
    keywords = "resource statement, cut-off, tonnes, metal, inventory, bench, class, cutoff, tons"
    summary = (
        "Adds up the tonnes, the mean grade and the metal at or above each cut-off, for the whole "
        "model and by zone or bench. Tonnes are metric, and metal is in tonnes; the benefit is "
        "the metal less the cut-off times the tonnes (Alfaro, 2007). Use it for the resource "
        "statement.\n"
        "With realizations, each gets its own curve, and the table gives the expected values with "
        "their 5%, 50% and 95% quantiles."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Grades", "An estimate, or realizations."),
            cutoff_parameter(),
            *rock_parameters(),
            p.grid(
                "ZONES",
                "Zones or classes",
                "A grid of codes. The zone 'all' is the whole model.",
                optional=True,
            ),
            p.flag("BY_BENCH", "By bench", "A row for each level, named by its floor."),
            *p.advanced(
                p.grids(
                    "BYPRODUCTS",
                    "By-products",
                    "More grids, each averaged over the blocks above the cut-off.",
                )
            ),
            p.sink("OUTPUT", "Grade-tonnage table", "A row for each zone and cut-off."),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, grades = TableOutput(run), Report(run), read_blocks(run, "INPUT")
        result = grade_tonnage(
            grades,
            run.numbers("CUTOFFS"),
            read_rock(run, grades.grid),
            unit=run.choice("GRADE_UNIT", p.GRADE_UNITS),
            zones=optional_blocks(run, "ZONES", grades.grid),
            by_bench=run.flag("BY_BENCH"),
            byproducts=several_blocks(run, "BYPRODUCTS", grades.grid),
            job=run.job,
        )
        run.log(result.notes)
        table = result.table()
        output.write(table)
        if report:
            add_curves(
                report,
                {tr("expected") if result.are_realizations else tr("estimate"): table},
                result.unit,
            )
            add_statement(report, table, result.unit)
            report.write(tr("Grade and tonnage of {name}").format(name=result.name))
