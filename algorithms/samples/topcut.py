from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.samples.points import Samples
from ...engine.samples.topcuts import parse_caps, top_cut
from ...engine.tables.table import Table
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_unplaced
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.drawings.distributions import domain_groups, draw_top_cut
from ..support.reports.page import Report
from ..support.reports.summaries import add_table
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class TopCut(Algorithm):
    key = "topcut"
    title = "Top cut"
    toolbox = GROUP
    keywords = "cap, capping, outliers, high grades, metal removed, topcut, top-cut, grade cutting"
    summary = (
        "Caps high grades at a value or a percentile, in each domain, so that a few samples don't "
        "carry the estimate. It adds the capped grade as a new column, and gives the metal "
        "removed.\n"
        "Choose the cap where the probability plot's tail breaks up, and weigh that against the "
        "metal lost."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.text("CAP", "Cap", "A grade, or one for each domain as in Oxide: 3; Sulphide: 8."),
            p.number(
                "PERCENTILE",
                "Or a percentile",
                "Such as 99, of each domain that has no cap. With neither, 99 is assumed.",
                least=0,
                most=100,
            ),
            domain_parameter(),
            weight_parameter("Declustering weights, or lengths, for the percentile and the metal."),
            *column_parameters(),
            p.sink("OUTPUT", "Capped samples", "The input with a column <field>_capped.", p.POINTS),
            p.sink(
                "SUMMARY",
                "Summary",
                "Each domain's cap, its means and CVs, and the percent of metal removed.",
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("METAL_REMOVED", tr("Metal removed (%)"))]

    def compute(self, run: Run) -> None:
        output, summary, report, given = (
            TableOutput(run),
            TableOutput(run, "SUMMARY"),
            Report(run),
            read_unplaced(run),
        )
        result = top_cut(given.samples, parse_caps(run.text("CAP")), run.number("PERCENTILE"))
        run.log(result.notes)
        run.results["METAL_REMOVED"] = result.metal_removed
        given.write(run, output, {f"{given.samples.name}_capped": result.values})
        summary.write(result.summary)
        if report:
            _draw(report, given.samples, result.summary)


def _draw(report: Report, samples: Samples, summary: Table) -> None:
    titles = (
        tr("Domain"),
        tr("Cap"),
        tr("Samples"),
        tr("Capped"),
        tr("Mean"),
        tr("Capped mean"),
        tr("CV"),
        tr("Capped CV"),
        tr("Metal removed (%)"),
    )
    add_table(report, summary, dict(zip(summary.columns, titles)))
    label = labelled(samples.name, samples.unit)
    for (name, group), cap in list(zip(domain_groups(samples).items(), summary["cap"]))[:24]:
        with report.figure(tr("{name}: the red line is the cap.").format(name=name), 3.2) as figure:
            draw_top_cut(figure.subplots(1, 3), group, cap, label)
    report.write(tr("Top cut of {name}").format(name=samples.name))
