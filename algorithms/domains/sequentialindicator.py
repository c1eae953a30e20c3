from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...engine.domains.indicators import (
    IndicatorModels,
    IndicatorSimulation,
    holds_grades,
    indicator_categories,
    indicator_grades,
)
from ...engine.domains.reproduction import tally_categories
from ...engine.domains.sequentialindicator import USUAL_NODES, Walking
from ...engine.formats.grids.gridfile import read_grid
from ...engine.gaussian.paths import MAX_MULTIGRIDS
from ...engine.gaussian.sequential import MAX_NODES
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError, note
from ...engine.space.blocks import Blocks
from ...engine.space.grid import Grid
from ...engine.variogram.modeltext import format_models, parse_model_list, parse_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.models import (
    model_parameter,
    model_text,
    read_neighbourhood,
    search_parameters,
)
from ..support.inputs.sampleparameters import (
    column_parameters,
    hole_parameter,
    source_parameter,
    unit_parameter,
    weight_parameter,
)
from ..support.inputs.samples import read_categories, read_samples, value_rules
from ..support.inputs.simulation import (
    closing_parameters,
    is_path_shared,
    path_parameter,
    read_realizations,
    realization_parameters,
)
from ..support.inputs.sources import read_located
from ..support.outputs.grids import GridOutput
from ..support.reports.categories import add_categories
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.sections import add_sections
from ..support.reports.summaries import add_statistics
from ..support.reports.variograms import add_variograms
from ..support.run import Run
from ..support.translation import tr, tr_term
from . import GROUP
from .proportioninput import PROPORTION_KEYS, proportion_parameters, read_proportions

_GRADE_KEYS = ("THRESHOLDS", "DISCRETIZATION", "MINIMUM", "MAXIMUM")
_AS_GRADES = note("The field is taken as grades.")
_AS_CATEGORIES = note("The field is taken as categories.")


class SequentialIndicator(Algorithm):
    key = "sequentialindicator"
    title = "Sequential indicator simulation"
    toolbox = GROUP
    keywords = "SIS, sisim, indicator, rock types, categories, thresholds, realizations"
    summary = (
        "Draws equally likely models of categories, or of grades cut into classes by thresholds. "
        "Use it for categories that follow no order of contacts, or for grades whose highs and "
        "lows have different continuity.\n"
        "Along a random path, simple kriging of each indicator gives the probabilities of the "
        "classes. Their order relations are corrected, and one is drawn. Within its class, a grade "
        "follows the declustered samples."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            source_parameter(),
            p.field(
                "FIELD",
                "Category or grade field",
                "Rows with no value are skipped and counted.",
                optional=False,
            ),
            p.choice(
                "KIND",
                "The field holds",
                "The values suggest grades if there are thresholds, fractions or over 50 "
                "different numbers.",
                ("whatever its values suggest", "categories", "grades"),
            ),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.grid_to_fill(),
            p.text(
                "THRESHOLDS",
                "Thresholds",
                "For grades, such as 0.2, 0.5, 1. Empty takes six of the declustered quantiles.",
            ),
            *proportion_parameters(),
            model_parameter(
                "One serves every indicator; or give a line each, which starts with its category "
                "or threshold and a colon. Empty fits them, and reports them."
            ),
            *realization_parameters(),
            *p.advanced(
                p.text(
                    "DISCRETIZATION",
                    "Points per block",
                    "For grades: points along x, y and z, such as 3, 3, 1, which are averaged. "
                    "Empty is the block's centre alone.",
                ),
                path_parameter(),
                p.integer(
                    "MULTIGRIDS",
                    "Multiple grids",
                    "Empty takes enough to span the grid.",
                    None,
                    1,
                    MAX_MULTIGRIDS,
                ),
                p.integer(
                    "MAX_NODES",
                    "Most earlier nodes",
                    "How many simulated points inform the next; twice as many on the coarse grids.",
                    USUAL_NODES,
                    1,
                    MAX_NODES,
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
        output, report, text = GridOutput(run, required=True), Report(run), model_text(run)
        models: IndicatorModels | None = None
        if text is not None:
            models = parse_models(text) if ":" in text else parse_model_list(text)
        count, first, seed = read_realizations(run)
        grid = read_blocks(run, "GRID").filled_grid()
        output.expect(grid, count, is_categorical=True)
        simulation = _prepared(run, grid, models, seed)
        run.log(simulation.notes)
        run.results["MODEL"] = format_models(simulation.models)
        output.write_bands(
            grid,
            simulation.described(count, first),
            simulation.bands(count, first, run.job.part(0.1, 0.92)),
            model=run.results["MODEL"],
            seed=seed,
        )
        logs, blocks = simulation.logs, read_grid(str(output.staged))
        if logs is not None:
            tally = tally_categories(blocks, logs.codes, run.job.part(0.92, 0.95))
            intended = simulation.proportions.by_level(grid)
            run.log(tally.against(intended.sum(axis=0), logs.names))
            if report:
                add_categories(report, logs, intended, tally, blocks)
        elif report:
            _describe_grades(report, simulation, blocks)
        if report:
            _describe_indicators(report, simulation, first, run.job.part(0.95, 1))
            report.write(tr("Simulation of {name}").format(name=simulation.variable.name))


def _refuse_any(run: Run, keys: tuple[str, ...], are_grades: bool) -> None:
    for key in keys:
        if run.flag(key) if key == "BY_LEVEL" else run.text(key):
            if are_grades:
                raise InputError(
                    "{what} is for categories, and the field is taken as grades. Leave it empty, "
                    "or choose categories.",
                    what=run.label(key),
                )
            raise InputError(
                "{what} is for grades, and the field is taken as categories. Leave it empty, or "
                "choose grades.",
                what=run.label(key),
            )


def _prepared(
    run: Run, grid: Grid, models: IndicatorModels | None, seed: int
) -> IndicatorSimulation:
    source, are_grades = read_located(run, "INPUT"), run.choice("KIND", (None, False, True))
    if are_grades is None:
        are_grades = bool(run.text("THRESHOLDS")) or holds_grades(
            source.table, run.text("FIELD"), value_rules(run)
        )
        run.log([_AS_GRADES if are_grades else _AS_CATEGORIES])
    _refuse_any(run, PROPORTION_KEYS if are_grades else _GRADE_KEYS, are_grades)
    walking = Walking(
        is_path_shared(run),
        run.integer("MULTIGRIDS"),
        run.integer("MAX_NODES") or USUAL_NODES,
    )
    neighbourhood, job = read_neighbourhood(run), run.job.part(0, 0.1)
    if not are_grades:
        return indicator_categories(
            read_categories(run, grid, source).samples,
            grid,
            models,
            read_proportions(run, grid),
            neighbourhood,
            walking=walking,
            seed=seed,
            job=job,
        )
    return indicator_grades(
        read_samples(run, grid, source=source).samples,
        grid,
        run.numbers("THRESHOLDS"),
        models,
        neighbourhood,
        discretization=run.numbers("DISCRETIZATION", lone_comma_parts=True) or [1],
        tails=(run.number("MINIMUM"), run.number("MAXIMUM")),
        walking=walking,
        seed=seed,
        job=job,
    )


def _describe_grades(report: Report, simulation: IndicatorSimulation, blocks: Blocks) -> None:
    samples, variable = simulation.samples, blocks.variable
    groups = {tr("Samples"): (samples.values, samples.weights)}
    for member, name in enumerate(variable.members[:5]):
        groups[tr_term(name)] = blocks.filled(member), None
    add_statistics(report, groups)
    report.heading(tr("The first realization"))
    label = labelled(variable.name, variable.unit)
    add_sections(report, blocks.grid, blocks.member(), samples, label)


def _describe_indicators(
    report: Report, simulation: IndicatorSimulation, first: int, job: Job
) -> None:
    share, size = simulation.simulator.corrections(first, job)
    report.heading(tr("Order relations"))
    report.paragraph(
        tr(
            "In the first realization, the kriged probabilities were corrected at {share:.1%} of "
            "the nodes. There, the largest change in a probability averages {size:.3f}. Indicators "
            "with models of their own need a correction nearly everywhere, so judge by its size."
        ).format(share=share, size=size)
    )
    report.heading(tr("Variograms of the indicators"))
    for name, model in simulation.models.items():
        report.code(format_models({name: model}))
        if name in simulation.fits:
            add_variograms(report, simulation.fits[name].curves, model)
