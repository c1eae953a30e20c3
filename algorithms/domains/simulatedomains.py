from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...engine.domains.reproduction import tally_categories
from ...engine.domains.rule import parse_rule
from ...engine.domains.simulation import DomainSimulation, field_indicators, simulate_domains
from ...engine.domains.truncation import by_field, field_title
from ...engine.formats.grids.gridfile import read_grid
from ...engine.gaussian.planewaves import USUAL_LINES
from ...engine.runtime.job import Job
from ...engine.space.neighbourhood import Neighbourhood
from ...engine.variogram.modeltext import parse_model_list
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.models import (
    model_parameter,
    model_text,
    read_neighbourhood,
    search_parameters,
)
from ..support.inputs.sampleparameters import column_parameters, hole_parameter, weight_parameter
from ..support.inputs.samples import read_categories
from ..support.inputs.simulation import (
    closing_parameters,
    lines_parameter,
    read_realizations,
    realization_parameters,
)
from ..support.outputs.grids import GridOutput
from ..support.reports.categories import add_categories
from ..support.reports.page import Report
from ..support.reports.rules import add_field_fit, add_rule
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .proportioninput import proportion_parameters, read_proportions
from .samplerinput import read_sampler, sampler_parameters


class SimulateDomains(Algorithm):
    key = "simulatedomains"
    title = "Simulate domains"
    toolbox = GROUP
    keywords = (
        "plurigaussian, truncated gaussian, rock types, lithology, facies, categories, "
        "realizations, truncation rule, vertical proportion curves, PGS"
    )
    summary = (
        "Draws equally likely models of rock types that honour the logs, their proportions and "
        "their contacts. Use it when the boundaries between domains are themselves uncertain, and "
        "then merge the grades by domain.\n"
        "A rule cuts Gaussian fields into the categories: one field is truncated Gaussian "
        "simulation, and several are hierarchical plurigaussian simulation (Troncoso, 2016). The "
        "rule, the proportions and the variograms come from the samples unless you give them."
    )
    block_bytes, cell_bytes = 12, 60

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source(
                "INPUT",
                "Logged samples",
                "A point layer, which is 3-D if it has Z, or any table with coordinate columns.",
            ),
            p.field(
                "FIELD",
                "Lithology or domain field",
                "Text or whole numbers. Rows with no value are skipped and counted.",
                optional=False,
            ),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.grid_to_fill(),
            p.text(
                "RULE",
                "Rule",
                "Such as (gravel | (andesite | porphyry | breccia)). Each bracket is a Gaussian "
                "field, and only parts that are next to each other touch. Brackets with the same "
                "name before them share a field: (iron: (a | b) | iron: (c | d)). Empty proposes "
                "a rule from the contacts, and reports it.",
            ),
            *proportion_parameters(),
            model_parameter(
                "A line for each field, in the order that their brackets first open, or one for "
                "all. Empty fits them to the indicator variograms, and reports them."
            ),
            *realization_parameters(),
            *p.advanced(
                *sampler_parameters(),
                lines_parameter(),
                *search_parameters(
                    "With no search and no limits, a field of up to 5,000 samples is conditioned "
                    "on them all."
                ),
            ),
            *hole_parameter(),
            *column_parameters(),
            *closing_parameters(
                "Simulated domains",
                "A GeoTIFF of category codes and their names, with a band for each level of each "
                "realization.",
            ),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputString("RULE", tr("Rule")),
            QgsProcessingOutputString("MODEL", tr("Model")),
        ]

    def compute(self, run: Run) -> None:
        output, report, text = GridOutput(run, required=True), Report(run), model_text(run)
        rule = parse_rule(run.text("RULE")) if run.text("RULE") else None
        models = None if text is None else parse_model_list(text)
        count, first, seed = read_realizations(run)
        method, sweeps = read_sampler(run, count)
        grid = read_blocks(run, "GRID").filled_grid()
        output.expect(grid, count, is_categorical=True)
        samples = read_categories(run, grid).samples
        prepared = 0.02 if models else 0.2
        simulation = simulate_domains(
            samples,
            grid,
            rule,
            models,
            read_proportions(run, grid),
            _neighbourhood(run),
            method=method,
            sweeps=sweeps,
            lines=run.integer("LINES") or USUAL_LINES,
            seed=seed,
            job=run.job.part(0, prepared),
        )
        run.log(simulation.notes)
        run.results["RULE"] = str(simulation.rule)
        run.results["MODEL"] = "\n".join(map(str, simulation.models))
        output.write_bands(
            grid,
            simulation.described(count, first),
            simulation.bands(count, first, run.job.part(prepared, 0.92)),
            rule=run.results["RULE"],
            model=run.results["MODEL"],
            seed=seed,
        )
        logs, blocks = simulation.logs, read_grid(str(output.staged))
        tally = tally_categories(blocks, logs.codes, run.job.part(0.92, 0.97))
        intended = simulation.proportions.by_level(grid)
        run.log([*simulation.doubts, *tally.against(intended.sum(axis=0), logs.names)])
        if report:
            add_categories(report, logs, intended, tally, blocks)
            _describe_fields(report, simulation, run.job.part(0.97, 1))
            report.write(tr("Simulation of {name}").format(name=samples.name))


def _neighbourhood(run: Run) -> Neighbourhood | None:
    """None leaves it to the engine, which takes every sample while it can."""
    given = read_neighbourhood(run)
    is_usual = given == Neighbourhood() and run.value("MAX_SAMPLES") is None
    is_unlimited = given.search is None or given.search.is_unlimited
    takes_all = is_unlimited and not (
        given.max_samples or given.max_per_octant or given.max_per_hole
    )
    return None if is_usual or takes_all else given


def _describe_fields(report: Report, simulation: DomainSimulation, job: Job) -> None:
    logs, brackets, proportions = simulation.logs, simulation.brackets, simulation.proportions
    add_rule(report, brackets, logs.names, proportions, simulation.grid)
    report.heading(tr("Variograms of the fields"))
    measured = simulation.fitted_to or field_indicators(
        logs, simulation.grid, proportions, brackets, job
    )
    for number, (cuts, model, indicators) in enumerate(
        zip(by_field(brackets), simulation.models, measured), 1
    ):
        report.paragraph(tr("Field {number}: {rule}").format(number=number, rule=field_title(cuts)))
        report.code(str(model))
        if indicators is not None:
            add_field_fit(report, indicators, model)
