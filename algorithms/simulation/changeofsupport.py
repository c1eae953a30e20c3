from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.gaussian.anamorphosis import USUAL_POLYNOMIALS
from ...engine.gaussian.blocksupport import COEFFICIENT_WAYS
from ...engine.resources.changeofsupport import SupportChange, change_of_support
from ...engine.variogram.model import model_of
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.layers.crs import metres_per_unit
from ..support.inputs.models import (
    discretization_parameter,
    model_parameter,
    read_discretization,
    read_models,
)
from ..support.inputs.sampleparameters import (
    column_parameters,
    hole_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import optional_samples
from ..support.inputs.tonnage import cutoff_parameter
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.supports import add_anamorphosis, add_block_variogram, add_global_curves
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import tr, tr_term
from . import GROUP


class ChangeOfSupport(Algorithm):
    key = "changeofsupport"
    title = "Change of support"
    toolbox = GROUP
    keywords = (
        "discrete gaussian model, hermite, anamorphosis, selectivity, global grade-tonnage, SMU"
    )
    summary = (
        "Says what share of a deposit is above each cut-off when it is mined in blocks of a given "
        "size, from the samples and their variogram alone. Use it to choose a block size, or to "
        "judge the smoothing of an estimate.\n"
        "The grades are expanded in Hermite polynomials, and the discrete Gaussian model shrinks "
        "them by the change-of-support coefficient r (Z\u00fa\u00f1iga, 2009)."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.text(
                "BLOCK_SIZE",
                "Block size",
                "Along x, y and z, such as 15, 15, 10. One size serves every axis.",
                required=True,
            ),
            model_parameter(
                "It is the model of the normal scores, with a sill of 1. Empty fits one, and "
                "reports it."
            ),
            *p.advanced(
                p.choice(
                    "METHOD",
                    "Coefficient",
                    "The first gives blocks their exact variance. The second needs only the model. "
                    "The report has both.",
                    ("from the grade variance", "from the Gaussian correlation"),
                ),
                discretization_parameter(),
            ),
            cutoff_parameter(),
            *p.advanced(
                p.choice(
                    "MODEL_OF",
                    "The model is that of",
                    "A model of the grades serves only the coefficient from the grade variance.",
                    ("the normal scores", "the grades"),
                ),
                p.number(
                    "AZIMUTH",
                    "Azimuth of the block's y axis",
                    "In degrees, clockwise from north.",
                    0,
                    -360,
                    360,
                ),
                p.integer(
                    "POLYNOMIALS",
                    "Hermite polynomials",
                    "The highest degree.",
                    USUAL_POLYNOMIALS,
                    1,
                    1000,
                ),
            ),
            *p.tails(),
            *hole_parameter(),
            *column_parameters(),
            *p.threads(),
            p.sink(
                "OUTPUT",
                "Global grade-tonnage",
                "For points and for blocks: the tonnage as a share of the whole, its mean grade, "
                "and the metal as their product.",
                usual=True,
            ),
            p.sink(
                "OUTPUT_VARIOGRAM",
                "Variogram of blocks",
                "Along the model's axes, in Gaussian values and in grades, beside that of points. "
                "'Fit variogram model' can model the blocks' Gaussian one.",
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("COEFFICIENT", tr("Change-of-support coefficient")),
            QgsProcessingOutputString("MODEL", tr("Model")),
        ]

    def compute(self, run: Run) -> None:
        output, report, models = TableOutput(run), Report(run), read_models(run)
        variogram, given = TableOutput(run, "OUTPUT_VARIOGRAM"), optional_samples(run)
        change = change_of_support(
            None if given is None else given.samples,
            run.numbers("BLOCK_SIZE"),
            None if models is None else model_of(models, ""),
            way=run.choice("METHOD", COEFFICIENT_WAYS),
            is_grade_model=run.choice("MODEL_OF", (False, True)),
            discretization=read_discretization(run),
            azimuth=run.number("AZIMUTH") or 0,
            cutoffs=run.numbers("CUTOFFS"),
            polynomials=run.integer("POLYNOMIALS") or USUAL_POLYNOMIALS,
            tails=(run.number("MINIMUM"), run.number("MAXIMUM")),
            metres=(metres_per_unit(given.source.crs) if given else None) or 1.0,
            job=run.job,
        )
        run.log(change.notes)
        run.results.update(COEFFICIENT=change.coefficient, MODEL=str(change.model))
        output.write(change.curves)
        if change.variogram is not None:
            variogram.write(change.variogram)
        if report:
            _describe(report, change)


def _describe(report: Report, change: SupportChange) -> None:
    samples, anamorphosis = change.scores.samples if change.scores else None, change.anamorphosis
    name = samples.name if samples else tr("Gaussian values")
    label = labelled(name, samples.unit if samples else "")
    report.table(
        [tr("Coefficient"), "r", tr("Block variance")],
        (
            [tr_term(way), r, float(anamorphosis.covariance(r**2))]
            for way, r in change.coefficients.items()
        ),
    )
    report.heading(tr("Anamorphosis"))
    rows: list[list[Any]] = [[tr("Samples"), samples.mean, samples.variance]] if samples else []
    rows += [
        [tr("Anamorphosis of points"), anamorphosis.mean, anamorphosis.variance],
        [tr("Its Hermite series"), anamorphosis.mean, anamorphosis.explained],
        [tr("Blocks"), anamorphosis.mean, change.block_variance],
    ]
    report.table(["", tr("Mean"), tr("Variance")], rows)
    add_anamorphosis(report, change, label)
    report.heading(tr("Global grade-tonnage"))
    add_global_curves(report, change, label)
    if change.variogram is not None:
        report.heading(tr("Variogram of blocks"))
        add_block_variogram(report, change.variogram, label)
    if change.fit is not None:
        report.heading(tr("Fitted variogram"))
        add_fits(report, {"": change.fit})
    report.write(tr("Change of support of {name}").format(name=name))
