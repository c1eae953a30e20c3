from __future__ import annotations

from ...engine.estimation.domainvariance import domain_estimation_variances
from ...engine.estimation.estimationvariance import (
    block_points,
    estimation_variances,
    prism_points,
    spacing_study,
)
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import InputError
from ...engine.space.blocks import Blocks
from ...engine.tables.table import Table, unused_name
from ...engine.variogram.model import Models, model_of
from ...engine.variogram.modeltext import format_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks
from ..support.inputs.models import (
    model_parameter,
    read_discretization,
    read_models,
    read_neighbourhood,
    search_parameters,
)
from ..support.inputs.outlines import read_prisms
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
)
from ..support.inputs.samples import SampleInput, optional_samples, read_samples
from ..support.outputs.naming import titled
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.validation import draw_error_bars, draw_spacing_errors
from ..support.reports.page import Report
from ..support.reports.summaries import add_table
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .inversedistance import power_parameter
from .kriginginput import read_kriging


class EstimationVariance(Algorithm):
    key = "estimationvariance"
    title = "Estimation variance and drill spacing"
    toolbox = GROUP
    keywords = (
        "extension variance, error, confidence, drill spacing study, polygon, panel, infill, "
        "drillholes, taladros"
    )
    summary = (
        "Gives the error of estimating a block, a polygon or a whole domain from its samples with "
        "equal, polygon, inverse-distance, kriging or your own weights, as a variance and as "
        "\u00b12\u03c3 (Alfaro, 2007).\n"
        "With spacings, it gives the error of a block under square drill patterns. That needs "
        "only a model, so it can plan drilling."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            model_parameter("Empty fits one to the samples."),
            p.text("BLOCK_SIZE", "Block size", "x, y or x, y, z."),
            p.text("CENTRE", "Centre of the block", "With samples: where the block is."),
            p.source(
                "POLYGONS",
                "Or polygons",
                "With samples: each is estimated apart.",
                p.POLYGONS,
                optional=True,
            ),
            *p.advanced(
                p.grid(
                    "GRID",
                    "Or a grid",
                    "With samples: its filled blocks are estimated as one, for the error of the "
                    "mean grade.",
                    optional=True,
                ),
                domain_parameter(
                    "Each domain of the grid is estimated apart, from its own samples."
                ),
                p.field(
                    "GIVEN_WEIGHT_FIELD",
                    "Your own weights",
                    "For one block or polygon, or for a grid. They are scaled to add up to 1, and "
                    "only the samples that have one are used.",
                ),
            ),
            p.text(
                "SPACINGS",
                "Drill spacings",
                "Such as 25, 50, 100. With no samples, empty takes 1/4 to 8 times the block.",
            ),
            p.number("MEAN", "Mean grade", "To give the spacings' errors as percents.", least=0),
            *p.advanced(
                p.field(
                    "POLYGON_FIELD", "Name field of the polygons", "Empty numbers them.", "POLYGONS"
                ),
                p.field(
                    "TOP_FIELD", "Top field of the polygons", "Needed with 3-D samples.", "POLYGONS"
                ),
                p.field(
                    "BOTTOM_FIELD",
                    "Bottom field of the polygons",
                    "Needed with 3-D samples.",
                    "POLYGONS",
                ),
                p.number(
                    "LENGTH",
                    "Composite length of the patterns",
                    "In 3-D. Empty takes the block's height.",
                    least=0,
                ),
                p.text("DISCRETIZATION", "Points of the block", "Empty is 30, 30 or 10, 10, 10."),
                power_parameter(),
                *search_parameters(
                    "It is centred on the support. Empty takes the samples inside, and those "
                    "nearest to any part of it."
                )[:3],
            ),
            *hole_parameter(),
            *column_parameters(),
            p.sink(
                "OUTPUT",
                "Errors",
                "A row for each support and weighting, or with no support, for each spacing and "
                "weighting.",
            ),
            p.sink(
                "OUTPUT_SPACINGS",
                "Errors by spacing",
                "A row for each spacing and weighting.",
                optional=True,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, by_spacing, report = (
            TableOutput(run),
            TableOutput(run, "OUTPUT_SPACINGS"),
            Report(run),
        )
        blocks = optional_blocks(run, "GRID")
        if run.text("DOMAIN_FIELD"):
            run.require("GRID")
        if blocks is not None or run.text("GIVEN_WEIGHT_FIELD"):
            run.require("INPUT")
            given: SampleInput | None = read_samples(
                run, blocks.grid if blocks else None, "GIVEN_WEIGHT_FIELD"
            )
        elif (given := optional_samples(run)) is None:
            run.require("MODEL")
        errors = patterns = None
        if given is None:
            models = read_models(run) or {}
        else:
            supports = _supports(run, given)
            models = read_kriging(run, given.samples, run.job.part(0, 0.3)).models
            errors = _errors(run, given, supports, blocks, models)
        size = run.numbers("BLOCK_SIZE")
        if run.text("SPACINGS") or by_spacing.is_wanted or errors is None:
            run.require("BLOCK_SIZE")
            spacings = run.numbers("SPACINGS") or [
                size[0] * factor for factor in (0.25, 0.5, 1, 2, 4, 8)
            ]
            if len(models) > 1 and run.text("DOMAIN_FIELD"):
                raise InputError("Drill spacings need one model. Run them for a domain at a time.")
            patterns = spacing_study(
                model_of(models, ""),
                size,
                spacings,
                run.number("LENGTH"),
                run.number("MEAN") or (given.samples.mean if given else None),
                run.job.part(0.7, 1),
                run.number("POWER") or 0.0,
                read_discretization(run),
            )
            by_spacing.write(patterns)
        tables = [table for table in (errors, patterns) if table is not None]
        run.log(message for table in tables for message in table.notes)
        output.write(tables[0])
        if report:
            report.code(format_models(models))
            _draw(report, errors, patterns)
            report.write(titled(run, tr("Estimation variance")))


def _supports(run: Run, given: SampleInput) -> dict[str, Array]:
    supports: dict[str, Array] = {}
    if run.text("CENTRE"):
        run.require("BLOCK_SIZE")
        supports["block"] = block_points(
            run.numbers("CENTRE", lone_comma_parts=True),
            run.numbers("BLOCK_SIZE"),
            read_discretization(run),
        )
    elif run.value("POLYGONS") is not None:
        for prism in read_prisms(run, "POLYGONS", given.source.crs, "POLYGON_FIELD"):
            supports[unused_name(prism.name, supports)] = prism_points(
                prism, given.samples.dimensions
            )
    count = sum(map(run.wants, ("CENTRE", "POLYGONS", "GRID")))
    if count > 1 or not (supports or run.wants("GRID") or run.text("SPACINGS")):
        raise InputError(
            "With samples, give a block's centre and size, or polygons, or a grid: one of the "
            "three."
        )
    return supports


def _errors(
    run: Run, given: SampleInput, supports: dict[str, Array], blocks: Blocks | None, models: Models
) -> Table | None:
    samples, job = given.samples, run.job.part(0.3, 0.7)
    has_search = run.text("SEARCH") or run.text("MAX_SAMPLES") or run.integer("MIN_SAMPLES") != 1
    if blocks is not None:
        if has_search:
            raise InputError("A whole domain uses all its samples. Leave the search empty.")
        domains = blocks if run.text("DOMAIN_FIELD") else None
        return domain_estimation_variances(
            samples, blocks.filled_grid(), models, domains, samples.secondary, job
        )
    if not supports:
        return None
    return estimation_variances(
        samples,
        supports,
        model_of(models, ""),
        read_neighbourhood(run) if has_search else None,
        run.number("POWER") or 0.0,
        job,
        samples.secondary,
    )


def _draw(report: Report, errors: Table | None, patterns: Table | None) -> None:
    shared = {
        "method": tr("Weights"),
        "samples": tr("Samples"),
        "estimate": tr("Estimate"),
        "variance": tr("Variance"),
        "std": "\u03c3",
    }
    if errors is not None:
        add_table(
            report,
            errors,
            {"support": tr("Support"), **shared, "low": "\u22122\u03c3", "high": "+2\u03c3"},
        )
        shown = slice(0, 40)
        with report.figure(
            tr("Each estimate with \u00b12\u03c3, which holds the truth about 95% of the time."),
            1 + 0.25 * len(errors["std"][shown]),
        ) as figure:
            draw_error_bars(figure.subplots(), errors, shown)
    if patterns is not None:
        with report.figure(
            tr("The error of one block, against the spacing of a square pattern.")
        ) as figure:
            draw_spacing_errors(figure.subplots(), patterns)
        add_table(
            report,
            patterns,
            {"spacing": tr("Spacing"), **shared, "relative_error": tr("2\u03c3 (% of the mean)")},
        )
