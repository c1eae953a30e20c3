from __future__ import annotations

from ...engine.checks.reconciliation import Reconciliation, reconcile
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.sampleparameters import coordinate_parameters, missing_parameter
from ..support.inputs.samples import read_samples
from ..support.inputs.tonnage import cutoff_parameter, read_rock, rock_parameters
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.distributions import draw_scatter
from ..support.reports.drawings.tonnages import draw_misplaced_tonnes, draw_reconciliation
from ..support.reports.page import Report
from ..support.reports.summaries import add_table
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class Reconcile(Algorithm):
    key = "reconcile"
    title = "Reconcile"
    toolbox = GROUP
    keywords = "blast holes, grade control, dilution, ore loss, misclassification, truth"
    summary = (
        "Compares a model with what was found later, a grid or blast holes, in tonnes, grade and "
        "metal above each cut-off, over the blocks that have both. Use it to find conditional "
        "bias (Alfaro, 2007).\n"
        "It also gives what the model's ore truly held, the ore that it sent to waste, and the "
        "waste that it sent to the plant."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Block model", "An estimate."),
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
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, model = TableOutput(run), Report(run), read_blocks(run, "INPUT")
        if (run.value("TRUTH") is None) == (run.value("SAMPLES") is None):
            raise InputError(
                "Give one of the two: '{one}', '{other}'.",
                one=run.label("TRUTH"),
                other=run.label("SAMPLES"),
            )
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
        )
        run.log(result.table.notes)
        output.write(result.table)
        if report:
            _draw(report, result)
            report.write(tr("Reconciliation of {name}").format(name=model.variable.name))


def _draw(report: Report, result: Reconciliation) -> None:
    with report.figure(tr("What is at or above each cut-off.")) as figure:
        draw_reconciliation(figure.subplots(1, 3), result)
    with report.figure(
        tr("Each block's true grade against the model's, and the tonnes sent the wrong way.")
    ) as figure:
        left, right = figure.subplots(1, 2)
        draw_scatter(left, result.model, result.truth, tr("model"), tr("truth"), diagonal=True)
        draw_misplaced_tonnes(right, result)
    titles = {
        "cutoff": tr("Cut-off"),
        "model_tonnes": tr("Model (t)"),
        "model_grade": tr("Model grade"),
        "true_tonnes": tr("Truth (t)"),
        "true_grade": tr("True grade"),
        "metal_ratio": tr("Metal, truth over model"),
        "delivered_grade": tr("Delivered grade"),
        "ore_to_waste_tonnes": tr("Ore to waste (t)"),
        "waste_to_plant_tonnes": tr("Waste to plant (t)"),
    }
    add_table(report, result.table, titles)
