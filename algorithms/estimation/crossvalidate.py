from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.estimation.cokriging import Cokriging
from ...engine.estimation.crossvalidation import LEAVE_OUT, cross_validate
from ...engine.estimation.estimator import Estimator
from ...engine.estimation.inversedistance import InverseDistance, NearestNeighbour
from ...engine.runtime.messages import InputError, note
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.covariables import read_covariables
from ..support.inputs.estimation import (
    domain_setting_parameters,
    read_orientation,
    read_searching,
    searches_by_domain,
)
from ..support.inputs.models import high_grade_parameters
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.page import Report
from ..support.reports.validation import add_cross_validation
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .cokriginginput import check_cokriging, cokriging_parameters, read_any_kriging
from .inversedistance import power_parameter
from .kriginginput import drift_key, kriging_parameters

_FIGURES = {
    "MEAN_ERROR": "Mean error",
    "RMSE": "Root mean square error",
    "CORRELATION": "Correlation",
    "SLOPE": "Slope of the samples on the estimates",
}


class CrossValidate(Algorithm):
    key = "crossvalidate"
    title = "Cross-validate"
    toolbox = GROUP
    keywords = (
        "leave one out, jackknife, k-fold, errors, validation, cross-validation, crossvalidation"
    )
    summary = (
        "Estimates each sample from the others, and compares. Use it to choose between models, "
        "searches or estimators (see Deutsch, Szymanski and Deutsch, 2014).\n"
        "In drillholes, leave out the whole hole: a composite's own neighbours make any model "
        "look good."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.choice(
                "ESTIMATOR",
                "Estimator",
                "Only kriging has a variance, and so standardized errors.",
                ("kriging", "inverse distance", "nearest neighbour"),
            ),
            p.choice(
                "LEAVE_OUT",
                "Leave out",
                "Coincident samples are always left out together.",
                ("a sample", "a hole", "a fold"),
            ),
            domain_parameter("A sample is estimated only from its own domain."),
            *kriging_parameters(),
            *cokriging_parameters(),
            *searches_by_domain(),
            *high_grade_parameters(),
            *domain_setting_parameters(),
            *p.advanced(
                p.added(
                    p.flag(
                        "KEEP_COVARIABLES",
                        "Keep the covariables of what is left out",
                        "Unticked, every grade of the sample, hole or fold is hidden, as at a "
                        "block. Tick it to test the filling of missing assays.",
                    )
                ),
                power_parameter(),
                p.integer(
                    "FOLDS",
                    "Folds",
                    "Holes, or samples if there are none, are dealt among them at random.",
                    10,
                    2,
                ),
                p.seed(),
                weight_parameter("Declustering weights, for the statistics."),
            ),
            *hole_parameter(),
            *column_parameters(),
            *p.workers(),
            p.sink(
                "OUTPUT",
                "Cross-validated samples",
                "The input with estimate, variance, error and standardized_error.",
                p.POINTS,
            ),
            p.sink(
                "SUMMARY", "Statistics", "A row for each domain, and one for all.", optional=True
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber(key, tr(title)) for key, title in _FIGURES.items()]

    def compute(self, run: Run) -> None:
        check_cokriging(run)
        output, summary, report, (neighbourhood, by_domain) = (
            TableOutput(run),
            TableOutput(run, "SUMMARY"),
            Report(run),
            read_searching(run),
        )
        given = read_samples(run, drift=drift_key(run))
        orientation = read_orientation(run, given.source.crs)
        simple: tuple[Estimator | Cokriging | None, ...] = (
            None,
            InverseDistance(run.number("POWER") or 0.0),
            NearestNeighbour(),
        )
        samples, estimator, kriging = given.samples, run.choice("ESTIMATOR", simple), None
        if estimator is None:
            covariables = read_covariables(run, given)
            kriging = read_any_kriging(run, samples, covariables, run.job.part(0, 0.3), by_domain)
            samples, estimator = kriging.samples, kriging.kriging
        elif run.fields("COVARIABLES"):
            raise InputError("Only kriging uses covariables. Choose it, or leave them empty.")
        leave_out = run.choice("LEAVE_OUT", LEAVE_OUT)
        validation = cross_validate(
            samples,
            estimator,
            neighbourhood,
            leave_out,
            run.integer("FOLDS") or 2,
            run.integer("SEED") or 0,
            run.job.part(0.3, 0.9),
            by_domain,
            orientation,
            run.flag("KEEP_COVARIABLES"),
        )
        if kriging is not None:
            validation = replace(validation, result=kriging.finish(validation.result))
        figures = validation.statistics()
        run.results.update({key: figures[key.lower()] for key in _FIGURES})
        run.log(
            [
                *validation.result.notes,
                note(
                    "Mean error {mean_error:.4g}, RMSE {rmse:.4g}, correlation {correlation:.3f}, "
                    "slope {slope:.3f}.",
                    **figures,
                ),
            ]
        )
        added = {
            "estimate": validation.result.estimate,
            "variance": validation.result.variance,
            "error": validation.errors,
            "standardized_error": validation.standardized_errors,
        }
        given.write(
            run,
            output,
            {name: values for name, values in added.items() if values is not None},
            colour_by="error",
        )
        summary.write(validation.table())
        if report:
            if kriging is not None and not kriging.fits:
                report.code(kriging.model_text)
            add_cross_validation(report, validation)
            add_fits(report, kriging.fits if kriging else {})
            report.write(tr("Cross-validation of {name}").format(name=samples.name))
