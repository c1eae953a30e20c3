from __future__ import annotations

from ...engine.samples.contacts import contact_analysis
from ...engine.tables.table import Table
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import (
    hole_parameter,
    missing_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_unplaced
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import label_panels, labelled, panels, panels_height
from ..support.reports.drawings.distributions import draw_contact
from ..support.reports.page import Report
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class ContactAnalysis(Algorithm):
    key = "contactanalysis"
    title = "Contact analysis"
    toolbox = GROUP
    keywords = "boundary, hard, soft, domains, contact plot"
    summary = (
        "Plots the mean grade against the distance down the holes from the contacts between two "
        "domains. A jump calls for a hard boundary; a gradual change, for estimating across it.\n"
        "Give it short composites broken at contacts, or assays, with a hole, from, to and domain."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.field(
                "DOMAIN_FIELD",
                "Domain field",
                "The rock type or domain of each sample.",
                optional=False,
            ),
            p.text(
                "DOMAINS",
                "Domains",
                "One, or two as in Oxide; Sulphide. Empty takes every kind of contact.",
            ),
            p.number("LAG", "Width of a bin", "Empty takes the samples' usual length.", least=0),
            p.integer(
                "LAGS", "Bins on each side", "How far from the contact to look.", 10, 1, 1000
            ),
            *p.advanced(weight_parameter("Samples weigh their length, times this.")),
            *hole_parameter(),
            *missing_parameter(),
            p.sink(
                "OUTPUT",
                "Contact table",
                "A row for each kind of contact and bin. Distances are negative in the first "
                "domain.",
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, samples = (
            TableOutput(run),
            Report(run),
            read_unplaced(run, keep_blank_domains=False).samples,
        )
        table = contact_analysis(
            samples, run.number("LAG"), run.integer("LAGS") or 1, run.fields("DOMAINS")
        )
        run.log(table.notes)
        output.write(table)
        if report:
            _draw(report, table, labelled(samples.name, samples.unit))
            report.write(tr("Contacts of {name}").format(name=samples.name))


def _draw(report: Report, table: Table, label: str) -> None:
    pairs = list(dict.fromkeys(zip(table["first"], table["second"])))[:18]
    with report.figure(
        tr("The commonest contacts first. Larger dots have more samples."),
        panels_height(len(pairs), 3),
    ) as figure:
        for axes, (first, second) in zip(panels(figure, len(pairs), 3), pairs):
            draw_contact(axes, table, first, second)
        label_panels(figure, tr("distance from the contact"), label)
