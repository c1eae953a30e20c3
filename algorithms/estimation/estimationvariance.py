from __future__ import annotations

from ...engine.estimation.estimationvariance import (
    block_points,
    estimation_variances,
    prism_points,
    spacing_study,
)
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import InputError
from ...engine.tables.table import Table, unused_name
from ...engine.variogram.model import model_of
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.models import (
    model_parameter,
    read_discretization,
    read_models,
    read_neighbourhood,
    search_parameters,
)
from ..support.inputs.outlines import read_prisms
from ..support.inputs.sampleparameters import column_parameters, hole_parameter, sample_parameters
from ..support.inputs.samples import SampleInput, optional_samples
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
    keywords = "extension variance, error, confidence, drill spacing study, polygon, panel"
    summary = (
        "Gives the error of estimating a block or a polygon from its samples with equal, polygon, "
        "inverse-distance and kriging weights, as a variance and as \u00b12\u03c3 (Alfaro, "
        "2007).\n"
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
        given = optional_samples(run)
        if given is None:
            run.require("MODEL")
        models = (
            read_models(run) or {}
            if given is None
            else read_kriging(run, given.samples, run.job.part(0, 0.3)).models
        )
        model = model_of(models, "")
        supports, size = {} if given is None else _supports(run, given), run.numbers("BLOCK_SIZE")
        errors = patterns = None
        if given is not None and supports:
            near = (
                read_neighbourhood(run)
                if run.text("SEARCH") or run.text("MAX_SAMPLES") or run.integer("MIN_SAMPLES") != 1
                else None
            )
            errors = estimation_variances(
                given.samples,
                supports,
                model,
                near,
                run.number("POWER") or 0.0,
                run.job.part(0.3, 0.7),
            )
        if run.text("SPACINGS") or by_spacing.is_wanted or errors is None:
            run.require("BLOCK_SIZE")
            spacings = run.numbers("SPACINGS") or [
                size[0] * factor for factor in (0.25, 0.5, 1, 2, 4, 8)
            ]
            patterns = spacing_study(
                model,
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
            report.code(str(model))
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
    if (run.text("CENTRE") and run.value("POLYGONS") is not None) or not (
        supports or run.text("SPACINGS")
    ):
        raise InputError(
            "With samples, give a block's centre and size, or polygons: one of the two."
        )
    return supports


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
