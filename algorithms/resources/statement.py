from __future__ import annotations

from datetime import date

from ...engine.resources.changes import compare_models
from ...engine.resources.statement import Statement, resource_statement
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.resourcemodels import (
    earlier_parameters,
    read_earlier_model,
    read_resource_model,
    recorded_terms,
)
from ..support.inputs.tonnage import rock_parameters
from ..support.outputs.sinks import TableOutput
from ..support.reports.changes import add_changes
from ..support.reports.page import Report
from ..support.reports.statements import (
    add_assumptions,
    add_domains,
    add_resources,
    add_sensitivity,
)
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class ResourceStatement(Algorithm):
    key = "statement"
    title = "Resource statement"
    toolbox = GROUP
    keywords = (
        "measured, indicated, inferred, tonnes, metal, ounces, cut-off, pit, compare models, "
        "report, reporting, JORC, NI 43-101, cutoff"
    )
    summary = (
        "States the tonnes, each grade and each metal at a cut-off, by class and by domain, with "
        "the sensitivity to the cut-off. Use it for the table that a competent person reviews. "
        "The page records the inputs, the assumptions, the date and what was left out.\n"
        "With realizations, each is counted alone, and the figures have a band. With an earlier "
        "model, it shows what changed, why and where."
    )
    block_bytes, cell_bytes = 24, 240
    statement: Statement  # for a study's report, once it has run

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grids(
                "GRADES",
                "Grades",
                "Estimates, or realizations. The cut-off and the grade unit are the first one's.",
                optional=False,
            ),
            p.number("CUTOFF", "Cut-off", "It includes its own value.", required=True),
            *p.advanced(
                p.grid(
                    "CUTOFF_GRID",
                    "Grid for the cut-off",
                    "An equivalent grade, a return or a value, in place of the first grade.",
                    optional=True,
                ),
                p.text(
                    "CUTOFFS",
                    "Other cut-offs",
                    "For the sensitivity, such as 0.2, 0.4. Empty takes a few round ones.",
                ),
            ),
            p.grid(
                "CLASSES",
                "Classes",
                "Measured, indicated and inferred, by name or as 1, 2 and 3. Other blocks are "
                "left out.",
                optional=True,
            ),
            p.grid("DOMAINS", "Domains", "Each is stated apart too.", optional=True),
            p.grid(
                "PIT",
                "Pit",
                "The part of each block that is inside, from 0 to 1: a pit shell, or blocks "
                "flagged by a design or by stopes.",
                optional=True,
            ),
            *rock_parameters(),
            *p.advanced(
                p.text(
                    "REMARKS",
                    "Remarks",
                    "Printed on the page, such as the effective date and the reasons for the "
                    "cut-off.",
                    lines=True,
                ),
                *earlier_parameters(),
            ),
            p.sink(
                "OUTPUT",
                "Statement's table",
                "Unrounded: a row for each cut-off, domain and class.",
            ),
            p.sink(
                "SPREAD",
                "Statement of each realization",
                "At the cut-off, by domain and class.",
                optional=True,
            ),
            p.sink(
                "CHANGES",
                "Table of changes",
                "For each class, the steps from the earlier model to this one.",
                optional=True,
            ),
            p.file_output(
                "REPORT",
                "Report",
                "The statement, as a web page to print.",
                "HTML files (*.html)",
                optional=True,
            ),
        ]

    def compute(self, run: Run) -> None:
        run.require("CUTOFF", "OUTPUT")
        keys = filter(run.wants, ("OUTPUT", "SPREAD", "CHANGES"))
        tables, report = {key: TableOutput(run, key) for key in keys}, Report(run)
        model, cutoff = read_resource_model(run), run.number("CUTOFF") or 0.0
        earlier, terms = read_earlier_model(run, model), recorded_terms(run)
        split = 0.9 if earlier is None else 0.3
        statement = self.statement = resource_statement(
            model, cutoff, run.numbers("CUTOFFS"), run.job.part(0, split)
        )
        run.log([*statement.notes, *(own for own in terms if own.is_warning)])
        tables["OUTPUT"].write(statement.table())
        if "SPREAD" in tables:
            if not statement.realizations:
                raise InputError(
                    "{what} needs realizations of the values. Give them, or leave it empty.",
                    what=run.label("SPREAD"),
                )
            tables["SPREAD"].write(statement.by_realization())
        changes = None
        if earlier is not None:
            changes = compare_models(earlier, model, cutoff, run.job.part(split, 0.9))
            run.log(changes.notes)
            if "CHANGES" in tables:
                tables["CHANGES"].write(changes.table())
        if report:
            report.paragraph(
                tr(
                    "Made on {date}. It is a draft for a competent person, and claims no "
                    "compliance with any reporting code. Resources are not reserves."
                ).format(date=date.today().isoformat())
            )
            add_resources(report, statement)
            for line in filter(str.strip, run.text("REMARKS").splitlines()):
                report.paragraph(line)
            add_assumptions(report, statement, terms)
            add_domains(report, statement)
            add_sensitivity(report, statement)
            if changes is not None:
                add_changes(report, changes)
            _add_inputs(run, report)
            report.write(tr("Resource statement"))
        run.log([*terms, *statement.assumptions])  # last, or the page would have them twice


def _add_inputs(run: Run, report: Report) -> None:
    report.heading(tr("Inputs"))
    given = run.provenance()["parameters"]
    for key in ("GRADE_UNIT", "LENGTH_UNIT"):
        given[key] = run.choice(key, run.algorithm.parameterDefinition(key).options())
    report.items(f"{run.label(key)}: {text}" for key, text in given.items() if key != "REMARKS")
