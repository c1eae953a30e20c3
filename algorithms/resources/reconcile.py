from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ...engine.checks.agreement import Agreement
from ...engine.checks.reconciliation import reconcile
from ...engine.tables.table import Table
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.sampleparameters import coordinate_parameters, missing_parameter
from ..support.inputs.samples import read_samples
from ..support.inputs.tonnage import cutoff_parameter, read_rock, rock_parameters
from ..support.outputs.sinks import TableOutput
from ..support.reports.page import Report
from ..support.reports.reconciliation import add_reconciliation
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class Reconcile(Algorithm):
    key = "reconcile"
    title = "Reconcile"
    toolbox = GROUP
    keywords = (
        "blast holes, grade control, dilution, ore loss, misclassification, truth, reconciliation"
    )
    summary = (
        "Compares a model with what was found later, a grid or blast holes, in tonnes, grade and "
        "metal above each cut-off, over the blocks that have both. Use it to find conditional "
        "bias (Alfaro, 2007).\n"
        "It also gives what the model's ore truly held, the ore that it sent to waste, and the "
        "waste that it sent to the plant.\n"
        "Realizations are compared one by one, in error, swaths and variograms too, and give a "
        "hit rate (\u00c1valos, 2014)."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Block model", "An estimate, or realizations."),
            p.grid("TRUTH", "True grid", "On the same blocks, or on smaller ones.", optional=True),
            p.source(
                "SAMPLES",
                "Or blast holes",
                "A block's truth is the mean of those in it.",
                optional=True,
            ),
            p.field("FIELD", "Grade field", "Of the blast holes.", "SAMPLES"),
            cutoff_parameter(),
            *rock_parameters(),
            *coordinate_parameters("SAMPLES"),
            *missing_parameter(),
            p.sink(
                "OUTPUT",
                "Reconciliation",
                "A row for each cut-off. Metal is in tonnes, and ratios are the truth over the "
                "model.",
            ),
            p.sink(
                "OUTPUT_ERRORS",
                "Errors",
                "A row for each realization: the bias of its mean and variance, and the mean "
                "squared errors of its blocks and swaths.",
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[QgsProcessingOutputNumber]:
        return [
            QgsProcessingOutputNumber("MSE", tr("Mean squared error of the blocks")),
            QgsProcessingOutputNumber("HIT_RATE", tr("Hit rate at the first cut-off above 0")),
            QgsProcessingOutputNumber("SWATH_MSE_X", tr("Mean squared error of swaths along x")),
            QgsProcessingOutputNumber("SWATH_MSE_Y", tr("Mean squared error of swaths along y")),
            QgsProcessingOutputNumber("SWATH_MSE_Z", tr("Mean squared error of swaths along z")),
        ]

    def compute(self, run: Run) -> None:
        output, report, model = TableOutput(run), Report(run), read_blocks(run, "INPUT")
        errors = TableOutput(run, "OUTPUT_ERRORS")
        run.require_either("TRUTH", "SAMPLES")
        truth = (
            optional_blocks(run, "TRUTH", model.grid)
            or read_samples(run, model.grid, key="SAMPLES").samples
        )
        result = reconcile(
            model,
            truth,
            run.numbers("CUTOFFS"),
            read_rock(run, model.grid),
            run.choice("GRADE_UNIT", p.GRADE_UNITS),
            run.job.part(0, 0.9),
        )
        run.log(result.table.notes)
        output.write(result.table)
        if result.agreement is not None:
            errors.write(result.agreement.table())
            run.results.update(_figures(result.table, result.agreement))
        if report:
            add_reconciliation(report, result)
            report.write(tr("Reconciliation of {name}").format(name=model.variable.name))


def _figures(table: Table, agreement: Agreement) -> dict[str, float | None]:
    rates, swaths = table["hit_rate"][table["cutoff"] > 0], agreement.swath_errors()
    return {
        "MSE": float(agreement.squared_errors.mean()),
        "HIT_RATE": float(rates[0]) if len(rates) else None,
        **{
            f"SWATH_MSE_{axis.upper()}": float(swaths[axis].mean()) if axis in swaths else None
            for axis in "xyz"
        },
    }
