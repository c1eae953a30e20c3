from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...engine.estimation.drift import drift_at_samples
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.estimation import (
    domain_setting_parameters,
    searches_by_domain,
)
from ..support.inputs.grids import read_blocks
from ..support.inputs.models import (
    discretization_parameter,
    high_grade_parameters,
)
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .cokriginginput import check_cokriging, cokriging_parameters, read_any_kriging
from .gridestimate import GridEstimate, closing_parameters, input_parameters
from .kriginginput import drift_grid_parameter, drift_key, kriging_parameters


class Krige(Algorithm):
    key = "krige"
    title = "Krige blocks"
    toolbox = GROUP
    keywords = (
        "kriging, ordinary, simple, universal, drift, indicator, interpolate, block model, kt3d, "
        "cokriging, OK, estimate grades, search ellipsoid"
    )
    summary = (
        "Estimates the mean grade of each block, or the grade at its centre, with the weights "
        "that give the least error under a variogram model (Matheron; see Alfaro, 2007). Use it "
        "for the best single model of a deposit. With covariables it cokriges: other grades then "
        "help where the main one was not assayed.\n"
        "Samples are found with an octree (Reyes and Pazos, 2012). Coincident samples are "
        "averaged. Blocks with too few samples in the search are NoData. Estimates are smoother "
        "than the truth: for the spread of block grades, simulate."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *input_parameters(),
            *kriging_parameters(),
            *cokriging_parameters(),
            *p.advanced(drift_grid_parameter()),
            *searches_by_domain(),
            *high_grade_parameters(),
            *domain_setting_parameters(),
            discretization_parameter(),
            *closing_parameters(
                p.grid_output(
                    "VARIANCE",
                    "Kriging variance",
                    "The variance of each estimate's error.",
                    optional=True,
                )
            ),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputString("MODEL", tr("Model"))]

    def compute(self, run: Run) -> None:
        check_cokriging(run)
        blocks = GridEstimate(run, drift_key(run))
        samples, drift = (
            blocks.samples,
            read_blocks(run, "DRIFT_GRID", blocks.grid) if drift_key(run) else None,
        )
        if drift is not None and samples.drift is None:
            samples, notes = drift_at_samples(samples, drift)
            run.log(notes)
        given = read_any_kriging(
            run, samples, blocks.covariables, run.job.part(0, 0.2), blocks.by_domain
        )
        result = blocks.estimate(
            given.samples, given.kriging, run.job.part(0.2 * bool(given.fits), 0.95), drift
        )
        run.results["MODEL"] = given.model_text
        blocks.write(
            given.samples,
            given.finish(result),
            tr("Cokriging of {name}") if blocks.covariables else tr("Kriging of {name}"),
            given.fits,
            model=given.model_text,
        )
