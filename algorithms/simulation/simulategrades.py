from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...engine.formats.grids.gridfile import read_grid
from ...engine.gaussian.blocksupport import FROM_CORRELATION, FROM_VARIANCE
from ...engine.gaussian.simulation import Simulation, simulate_grades
from ...engine.runtime.messages import note
from ...engine.samples.points import Samples
from ...engine.space.blocks import Blocks
from ...engine.variogram.model import unused_models
from ...engine.variogram.modeltext import format_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.layers.crs import crs_of, metres_per_unit
from ..support.inputs.models import (
    discretization_parameter,
    model_parameter,
    read_discretization,
    read_models,
    read_neighbourhood,
    search_parameters,
)
from ..support.inputs.sampleparameters import (
    column_parameters,
    hole_parameter,
    sample_parameters,
    unit_parameter,
    weight_parameter,
)
from ..support.inputs.samples import optional_samples
from ..support.inputs.simulation import (
    closing_parameters,
    read_realizations,
    realization_parameters,
)
from ..support.outputs.grids import GridOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.sections import add_sections
from ..support.reports.summaries import add_statistics
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import tr, tr_term
from . import GROUP
from .gaussianinput import (
    conditioning_parameters,
    domain_parameters,
    method_options,
    method_parameter,
    read_method,
    uncertainty_parameter,
)


class SimulateGrades(Algorithm):
    key = "simulategrades"
    title = "Simulate grades"
    toolbox = GROUP
    keywords = (
        "conditional simulation, turning bands, sequential, SGS, LU, discrete gaussian model, "
        "realizations, gaussian, uncertainty, risk"
    )
    summary = (
        "Draws equally likely block models that honour the samples, their histogram and their "
        "variogram. The spread between them is the uncertainty: give them to grade-tonnage.\n"
        "Grades go to normal scores, are simulated by turning bands, sequentially or by LU, and "
        "are transformed back. A block is the mean of its points, or is drawn directly by the "
        "discrete Gaussian model (Z\u00fa\u00f1iga, 2009)."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.grid_to_fill(),
            *domain_parameters(),
            model_parameter(
                "It is the model of the normal scores, with a sill of 1. Empty fits one, and "
                "reports it."
            ),
            uncertainty_parameter(),
            *p.advanced(
                method_parameter(),
                p.choice(
                    "SUPPORT",
                    "Support",
                    "Points are the blocks' centres. The discrete Gaussian model draws one value a "
                    "block, so it is faster than averaging, and approximate.",
                    (
                        "blocks by averaging points",
                        "points",
                        "blocks by the discrete Gaussian model",
                    ),
                ),
            ),
            discretization_parameter(),
            *realization_parameters(),
            *p.advanced(
                p.flag(
                    "TRANSFORM",
                    "Transform to normal scores and back",
                    "Untick it only if the values are Gaussian with a mean of 0.",
                    True,
                ),
                *conditioning_parameters(),
                p.grid(
                    "LOCAL_MEAN",
                    "Local mean",
                    "Smooth grades on the same grid, as 'Local mean' makes, for the realizations "
                    "to vary about. The model is then that of the scores' residuals.",
                    optional=True,
                ),
                *method_options(),
                p.choice(
                    "COEFFICIENT_METHOD",
                    "Change-of-support coefficient",
                    "For the discrete Gaussian model.",
                    ("from the grade variance", "from the Gaussian correlation"),
                    default=1,
                ),
                p.added(
                    p.choice(
                        "SAMPLE_PLACES",
                        "Samples that share blocks",
                        "For the discrete Gaussian model. Placing them at random is faster, but "
                        "raises the mean grade where they crowd into rich ground.",
                        ("count where they are", "lie at random in their block"),
                    )
                ),
                *search_parameters(),
            ),
            *p.tails(),
            *unit_parameter(),
            *hole_parameter(),
            *column_parameters(),
            *closing_parameters(),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputString("MODEL", tr("Model"))]

    def compute(self, run: Run) -> None:
        output, report, models = GridOutput(run), Report(run), read_models(run)
        count, first, seed = read_realizations(run)
        blocks = read_blocks(run, "GRID")
        grid, support = (
            blocks.filled_grid(),
            run.choice("SUPPORT", ("averaged", "points", "discrete")),
        )
        output.expect(grid, count)
        given, tails = optional_samples(run, grid), (run.number("MINIMUM"), run.number("MAXIMUM"))
        if given is not None and models is not None:
            run.log(unused_models(models, given.samples.by_domain()))
        local_mean = optional_blocks(run, "LOCAL_MEAN")
        simulation = simulate_grades(
            given.samples if given else None,
            grid,
            models,
            read_neighbourhood(run),
            method=read_method(run),
            discretization=[1] if support == "points" else read_discretization(run),
            discrete_gaussian=support == "discrete",
            coefficient=run.choice("COEFFICIENT_METHOD", (FROM_VARIANCE, FROM_CORRELATION)),
            domains=blocks if run.text("DOMAIN_FIELD") else None,
            everywhere=run.text("DOMAIN"),
            transform=run.flag("TRANSFORM"),
            conditional=run.flag("CONDITIONAL"),
            ordinary=run.choice("CONDITIONING", (False, True)),
            tails=tails,
            metres=metres_per_unit(crs_of(grid.crs)) or 1.0,
            seed=seed,
            job=run.job.part(0, 0.05),
            uncertainty=run.flag("UNCERTAINTY") or None,
            local_mean=local_mean,
            true_places=run.choice("SAMPLE_PLACES", (True, False)),
        )
        points = " \u00d7 ".join(map(str, simulation.discretization[: grid.dimensions]))
        run.log([*simulation.notes, note("Points in each block: {points}.", points=points)])
        run.results["MODEL"] = format_models(simulation.models).strip()
        bands = simulation.bands(count, first, run.job.part(0.05, 0.98))
        output.write_bands(
            simulation.grid,
            simulation.described(count, first),
            bands,
            model=run.results["MODEL"],
            seed=seed,
            tails=tails,
            uncertainty=simulation.is_uncertain,
            local_mean=local_mean is not None,
            discretization=simulation.discretization,
            discrete_gaussian=support == "discrete",
            transform=run.flag("TRANSFORM") and bool(simulation.domain_samples),
        )
        if report and output.staged is not None:
            _describe(report, simulation, read_grid(output.staged))


def _describe(report: Report, simulation: Simulation, realizations: Blocks) -> None:
    variable, sampled = realizations.variable, simulation.domain_samples
    for domain, simulator in simulation.simulators.items():
        if domain:
            report.paragraph(tr("Domain: {name}").format(name=domain))
        own, active = sampled.get(domain), simulator.field.grid.active
        groups = {} if own is None else {tr("Samples"): (own.values, own.weights)}
        for member, name in enumerate(variable.members[: 3 if domain else 5]):
            groups[tr_term(name)] = realizations.member(member)[active], None
        add_statistics(report, groups)
    report.heading(tr("The first realization"))
    parts, shown = (
        [own for own in sampled.values() if own.dimensions == realizations.grid.dimensions],
        None,
    )
    if parts:
        shown = Samples(
            np.vstack([own.coordinates for own in parts]),
            np.concatenate([own.values for own in parts]),
        )
    add_sections(
        report,
        realizations.grid,
        realizations.member(),
        shown,
        labelled(variable.name, variable.unit),
    )
    if simulation.fits:
        report.heading(tr("Fitted variogram"))
        add_fits(report, simulation.fits)
    report.write(tr("Simulation of {name}").format(name=variable.name))
