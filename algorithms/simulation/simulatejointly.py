from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputMultipleLayers, QgsProcessingOutputString

from ...engine.formats.grids.gridfile import read_grid
from ...engine.gaussian.joint.assays import require_grades
from ...engine.gaussian.joint.equivalent import compare_equivalent, fewest_for_band
from ...engine.gaussian.joint.simulation import JointSimulation, simulate_jointly
from ...engine.runtime.messages import InputError, note, warning
from ...engine.samples.points import Samples
from ...engine.space.blocks import Blocks
from ...engine.space.grid import Grid
from ...engine.variogram.modeltext import format_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.crs import reproject
from ..support.inputs.grids import read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.layers.samples import count_of, grades_in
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
    source_parameter,
    weight_parameter,
)
from ..support.inputs.samples import chosen_columns, value_rules
from ..support.inputs.simulation import read_realizations, realization_parameters
from ..support.inputs.sources import read_located
from ..support.outputs.gridfolder import GridFolder
from ..support.reports.joint import add_equivalent, add_joint_checks
from ..support.reports.page import Report
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .gaussianinput import (
    conditioning_parameters,
    domain_parameters,
    method_options,
    method_parameter,
    read_method,
    uncertainty_parameter,
)

_MOST_FITS_DRAWN = 12


class SimulateJointly(Algorithm):
    key = "simulatejointly"
    title = "Simulate several grades jointly"
    toolbox = GROUP
    keywords = (
        "joint simulation, cosimulation, multivariate, projection pursuit, PPMT, MAF, "
        "compositional, log-ratios, imputation, equivalent grade"
    )
    summary = (
        "Draws equally likely block models of several grades that keep their relations, their "
        "bounds and their sum. Use it for an equivalent grade, a block's value or a contaminant: "
        "grades simulated apart don't rise and fall together, so their sum's band is wrong.\n"
        "The grades become independent factors, which are simulated and transformed back at each "
        "point. Where a sample lacks a grade, each realization draws it."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            source_parameter(),
            p.field(
                "FIELDS",
                "Grade fields",
                "Two or more. A sample needs only one of them.",
                optional=False,
                several=True,
            ),
            p.number(
                "TOTAL",
                "Total",
                "What the grades can't add up to more than, in the first one's unit: 100 for "
                "oxides in percent, or 1 for fractions. Empty sets no limit.",
                least=0,
            ),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.grid_to_fill(),
            *domain_parameters(),
            model_parameter(
                "It is the model of the factors, with a sill of 1: one for all, or a line for "
                "each, as in 'factor 2: ...'. Empty fits them, and reports them."
            ),
            uncertainty_parameter(),
            *p.advanced(
                method_parameter(),
                p.choice(
                    "SUPPORT",
                    "Support",
                    "Points are the blocks' centres.",
                    ("blocks by averaging points", "points"),
                ),
            ),
            discretization_parameter(),
            *realization_parameters(),
            *p.advanced(
                p.text(
                    "EQUIVALENTS",
                    "Equivalence factors",
                    "One for each grade, such as 1; 0.6. The report then gives the band of the "
                    "equivalent grade's metal, from 19 realizations or more. Empty gives the "
                    "grades equal shares in it.",
                ),
                *conditioning_parameters(),
                *method_options(),
                *search_parameters(),
                p.text(
                    "MINIMUM",
                    "Lowest possible values",
                    "One for all the grades, or one for each. Empty stops at the lowest sample.",
                ),
                p.text(
                    "MAXIMUM",
                    "Highest possible values",
                    "One for all the grades, or one for each. Empty stops at the highest sample, "
                    "unless each realization draws its own model.",
                ),
                p.grade_unit("It serves every grade, and is kept in the outputs."),
            ),
            *hole_parameter(),
            *column_parameters(),
            *p.workers(),
            p.folder_output("It gets a GeoTIFF of realizations for each grade, named after it."),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputString("MODEL", tr("Model")),
            QgsProcessingOutputMultipleLayers("GRIDS", tr("Every variable")),
        ]

    def compute(self, run: Run) -> None:
        report, models = Report(run), read_models(run)
        count, first, seed = read_realizations(run)
        require_grades(run.fields("FIELDS"))
        factors = run.numbers("EQUIVALENTS", lone_comma_parts=True)
        if factors and len(factors) != len(run.fields("FIELDS")):
            raise InputError("Give two grades or more, and one equivalence factor for each.")
        blocks = read_blocks(run, "GRID")
        grid, is_points = blocks.filled_grid(), run.choice("SUPPORT", (False, True))
        grades = _read_grades(run, grid)
        folder = GridFolder(run, [own.name for own in grades], grid, count)
        simulation = simulate_jointly(
            grades,
            grid,
            models,
            read_neighbourhood(run),
            total=run.number("TOTAL"),
            method=read_method(run),
            discretization=[1] if is_points else read_discretization(run),
            domains=blocks if run.text("DOMAIN_FIELD") else None,
            everywhere=run.text("DOMAIN"),
            conditional=run.flag("CONDITIONAL"),
            ordinary=run.choice("CONDITIONING", (False, True)),
            minima=run.numbers("MINIMUM"),
            maxima=run.numbers("MAXIMUM"),
            uncertainty=run.flag("UNCERTAINTY") or None,
            seed=seed,
            job=run.job.part(0, 0.15),
        )
        points = " \u00d7 ".join(map(str, simulation.discretization[: grid.dimensions]))
        run.log([*simulation.notes, note("Points in each block: {points}.", points=points)])
        run.results["MODEL"] = format_models(simulation.models).strip()
        folder.write(
            simulation.grid,
            simulation.described(count, first),
            simulation.bands(count, first, run.job.part(0.15, 0.85 if report else 0.98)),
            model=run.results["MODEL"],
            seed=seed,
            uncertainty=simulation.is_uncertain,
            discretization=simulation.discretization,
            # The model is the factors', so no check may hold one grade to it.
            jointly=[own.name for own in grades],
        )
        if report:
            _describe(run, report, simulation, list(map(read_grid, folder.staged)), factors, first)
        if factors and not (report and count >= fewest_for_band(len(grades))):
            unused = warning(
                "The equivalence factors are not used: the equivalent grade's band needs a report, "
                "and {count} realizations or more.",
                count=fewest_for_band(len(grades)),
            )
            run.log([unused])


def _read_grades(run: Run, grid: Grid) -> list[Samples]:
    """A row that lacks only some of the grades is used, so it is not told as skipped."""
    source, grades = read_located(run, "INPUT"), []
    unit = run.choice("GRADE_UNIT", p.GRADE_UNITS)
    for name in run.fields("FIELDS"):
        own = grades_in(source.table, name, chosen_columns(run), value_rules(run), unit)
        run.log(
            [*(said for said in own.notes if said.values.get("what") != own.name), count_of(own)]
        )
        moved = reproject(run, own.coordinates, source.crs, crs_of(grid.crs), source.table.name)
        grades.append(replace(own, coordinates=moved))
    used = len({row for own in grades if own.rows is not None for row in own.rows.tolist()})
    said = note(
        "{table}: {used:,} of {count:,} rows have at least one of the grades, and are used.",
        table=source.table.name,
        used=used,
        count=len(source.table),
    )
    run.log([replace(said, is_warning=used < len(source.table))])
    return grades


def _describe(
    run: Run,
    report: Report,
    simulation: JointSimulation,
    written: list[Blocks],
    factors: list[float],
    first: int,
) -> None:
    add_joint_checks(report, simulation, first, run.job.part(0.85, 0.95))
    if written[0].members >= fewest_for_band(len(written)):
        means = [float(own.filled().mean()) for own in written]
        factors = factors or [1 / (len(means) * abs(mean or 1)) for mean in means]
        usual = float(f"{sum(factor * mean for factor, mean in zip(factors, means)):.2g}")
        table = compare_equivalent(written, factors, (0, usual, 1.5 * usual), run.job.part(0.95, 1))
        add_equivalent(report, table, [own.variable.name for own in written], factors)
    if simulation.fits:
        report.heading(tr("The factors' fitted variograms"))
        for name, fit in simulation.fits.items():
            report.paragraph(name)
            is_drawn = len(simulation.fits) <= _MOST_FITS_DRAWN
            add_fits(report, {"": fit if is_drawn else replace(fit, curves=())})
    names = ", ".join(own.name for own in simulation.variables)
    report.write(tr("Simulation of {name}").format(name=names))
