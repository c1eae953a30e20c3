from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputString

from ...engine.gaussian.bigaussian import check_bigaussian
from ...engine.variogram.directions import MAX_LAGS
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import (
    column_parameters,
    hole_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.bigaussian import add_clouds, add_indicators, add_ratio
from ..support.reports.page import Figure, Report
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class CheckBiGaussian(Algorithm):
    key = "checkbigaussian"
    title = "Check that scores are bi-Gaussian"
    toolbox = GROUP
    keywords = "bigaussian, normal scores, madogram, indicator variogram, h-scatter, simulation"
    summary = (
        "Gaussian simulation assumes that pairs of normal scores are bi-Gaussian. This transforms "
        "the grades, tests that in three ways, and gives a verdict (Zúñiga, 2009). Run it on one "
        "domain at a time.\n"
        "Lagged scatter plots should be elliptical; indicator variograms should be those that the "
        "scores' variogram implies; and the root of the variogram over the madogram should be √π."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.number("LAG", "Lag", "Empty takes it from the samples' spacing.", least=0),
            p.integer(
                "LAGS",
                "Number of lags",
                "Empty takes them from the samples' extent.",
                None,
                1,
                MAX_LAGS,
            ),
            *hole_parameter(),
            *column_parameters(),
            *p.threads(),
            p.sink(
                "OUTPUT",
                "Checks by lag",
                "The variogram, the madogram, their ratio, and the indicator variograms beside "
                "the implied ones.",
                usual=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputString("VERDICT", tr("Verdict")),
            QgsProcessingOutputBoolean("PASSED", tr("All three checks pass")),
        ]

    def compute(self, run: Run) -> None:
        output, report, samples = TableOutput(run), Report(run), read_samples(run).samples
        result = check_bigaussian(samples, run.number("LAG"), run.integer("LAGS"), run.job)
        run.log(result.notes)
        verdict = result.verdict.text(tr)
        run.results.update(VERDICT=verdict, PASSED=result.passes)
        output.write(result.table)
        if not report:
            return
        if result.passes:
            report.paragraph(verdict)
        report.table(
            [tr("Check"), tr("Departure"), tr("Tolerance"), tr("Result")],
            (
                [
                    check.name.text(tr),
                    Figure(f"{check.departure:.1%}"),
                    Figure(f"{check.tolerance:.1%}"),
                    tr("passes") if check.passes else tr("fails"),
                ]
                for check in result.checks
            ),
        )
        for check, add in zip(result.checks, (add_clouds, add_indicators, add_ratio)):
            report.heading(check.name.text(tr))
            add(report, result)
        report.write(
            tr("Are the scores of {name} bi-Gaussian?").format(name=samples.name),
            "" if result.passes else verdict,
        )
