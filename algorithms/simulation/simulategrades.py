from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...engine.formats.gridfile import read_grid
from ...engine.formats.gridlayout import require_bands
from ...engine.gaussian.bands import USUAL_LINES
from ...engine.gaussian.simulation import MAX_LINES, Simulation, simulate_grades
from ...engine.runtime.messages import note
from ...engine.space.blocks import Blocks
from ...engine.variogram.model import model_of
from ..support import parameters as p
from ..support.base import Algorithm
from ..support.grids import GridOutput, read_blocks
from ..support.modelinput import (
    discretization_parameter,
    model_parameter,
    read_discretization,
    read_models,
    read_neighbourhood,
    search_parameters,
)
from ..support.plots.axes import labelled
from ..support.plots.sections import add_sections
from ..support.plots.summaries import add_statistics
from ..support.plots.variograms import add_fits
from ..support.report import Report
from ..support.run import Run
from ..support.sampleinput import (
    column_parameters,
    hole_parameter,
    read_samples,
    sample_parameters,
    unit_parameter,
    weight_parameter,
)
from ..support.translation import tr
from . import GROUP


class SimulateGrades(Algorithm):
    key = "simulategrades"
    title = "Simulate grades"
    toolbox = GROUP
    keywords = "conditional simulation, turning bands, realizations, gaussian, uncertainty, risk"
    summary = (
        "Draws equally likely block models that honour the samples, their histogram and their "
        "variogram. The spread between them is the uncertainty: give them to grade-tonnage.\n"
        "Grades go to normal scores, are simulated by spectral turning bands, conditioned by "
        "kriging and transformed back; a block is the mean of its points (Z\u00fa\u00f1iga, 2009)."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            weight_parameter("Declustering weights. Empty declusters by cells."),
            p.grid(
                "GRID",
                "Grid",
                "The blocks to fill; NoData blocks are skipped. Any raster serves as a 2-D grid.",
            ),
            model_parameter(
                "It is the model of the normal scores, with a sill of 1. Empty fits one, and "
                "reports it."
            ),
            p.choice("METHOD", "Method", "How the Gaussian field is drawn.", ("turning bands",)),
            p.choice(
                "SUPPORT",
                "Support",
                "Points are the blocks' centres.",
                ("blocks by averaging points", "points"),
            ),
            discretization_parameter(),
            p.integer(
                "REALIZATIONS", "Realizations", "50 or more give a steady 5\u201395% band.", 50, 1
            ),
            p.seed(),
            *p.advanced(
                p.integer(
                    "FIRST_REALIZATION",
                    "First realization",
                    "To continue an earlier run, or to split one. The first is 1.",
                    1,
                    1,
                ),
                p.flag(
                    "TRANSFORM",
                    "Transform to normal scores and back",
                    "Untick it only if the values are Gaussian with a mean of 0.",
                    True,
                ),
                p.flag(
                    "CONDITIONAL",
                    "Honour the samples",
                    "Unticked, the samples give only the histogram.",
                    True,
                ),
                p.choice(
                    "CONDITIONING",
                    "Condition by",
                    "Ordinary kriging follows local means, at the cost of more variance.",
                    ("simple kriging", "ordinary kriging"),
                ),
                p.integer(
                    "LINES",
                    "Turning lines",
                    "More make each realization's variogram steadier.",
                    USUAL_LINES,
                    10,
                    MAX_LINES,
                ),
                *search_parameters(),
            ),
            *p.tails(),
            *unit_parameter(),
            *hole_parameter(),
            *column_parameters(),
            *p.threads(),
            p.grid_output(
                "OUTPUT",
                "Realizations",
                "A GeoTIFF with a band for each level of each realization.",
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputString("MODEL", tr("Model"))]

    def compute(self, run: Run) -> None:
        output, report, models = GridOutput(run), Report(run), read_models(run)
        count, first, seed = (
            run.integer("REALIZATIONS") or 1,
            run.integer("FIRST_REALIZATION") or 1,
            run.integer("SEED") or 0,
        )
        run.choice("METHOD", ("turning bands",))
        grid = read_blocks(run, "GRID").filled_grid()
        require_bands(grid, count)
        simulation = simulate_grades(
            None if run.value("INPUT") is None else read_samples(run, grid).samples,
            grid,
            None if models is None else model_of(models, ""),
            read_neighbourhood(run),
            discretization=[1]
            if run.choice("SUPPORT", (False, True))
            else read_discretization(run),
            transform=run.flag("TRANSFORM"),
            conditional=run.flag("CONDITIONAL"),
            ordinary=run.choice("CONDITIONING", (False, True)),
            tails=(run.number("MINIMUM"), run.number("MAXIMUM")),
            lines=run.integer("LINES") or USUAL_LINES,
            seed=seed,
            job=run.job.part(0, 0.05),
        )
        points = " \u00d7 ".join(map(str, simulation.simulator.discretization[: grid.dimensions]))
        run.log(
            [
                *simulation.notes,
                note(
                    "Realizations {first} to {last}, with the seed {seed} and {points} points a "
                    "block.",
                    first=first,
                    last=first + count - 1,
                    seed=seed,
                    points=points,
                ),
            ]
        )
        run.results["MODEL"] = str(simulation.model)
        bands = simulation.bands(count, first, run.job.part(0.05, 0.98))
        output.write_bands(
            grid, simulation.described(count, first), bands, model=str(simulation.model), seed=seed
        )
        if report and output.staged is not None:
            _describe(report, simulation, read_grid(output.staged))


def _describe(report: Report, simulation: Simulation, realizations: Blocks) -> None:
    samples, variable, active = (
        simulation.samples,
        realizations.variable,
        simulation.simulator.grid.active,
    )
    groups = {} if samples is None else {tr("Samples"): (samples.values, samples.weights)}
    groups.update(
        {
            name: (realizations.member(member)[active], None)
            for member, name in enumerate(variable.members[:5])
        }
    )
    add_statistics(report, groups)
    report.heading(tr("The first realization"))
    shown = (
        samples
        if samples is not None and samples.dimensions == realizations.grid.dimensions
        else None
    )
    add_sections(
        report,
        realizations.grid,
        realizations.member(),
        shown,
        labelled(variable.name, variable.unit),
    )
    if simulation.fit is not None:
        report.heading(tr("Fitted variogram"))
        add_fits(report, {"": simulation.fit})
    report.write(tr("Simulation of {name}").format(name=variable.name))
