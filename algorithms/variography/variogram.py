from __future__ import annotations

import math
from dataclasses import replace

from ...engine.runtime.messages import InputError, note
from ...engine.samples.points import samples_of_blocks
from ...engine.tables.table import Table
from ...engine.variogram.cloud import variogram_cloud
from ...engine.variogram.crossvariograms import fields_of
from ...engine.variogram.curves import curves_by_domain, curves_to_table
from ...engine.variogram.directions import MAX_LAGS, Direction, parse_directions
from ...engine.variogram.experimental import Variogram, experimental_variogram
from ...engine.variogram.lattice import grid_variogram
from ...engine.variogram.pairs import MEASURES
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.covariables import covariables_parameter, read_covariables
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_samples, reads_grid
from ..support.outputs.sinks import TableOutput
from ..support.reports.crossvariograms import add_variogram_matrices
from ..support.reports.drawings.variograms import draw_cloud
from ..support.reports.page import Report
from ..support.reports.variograms import add_variograms
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class ExperimentalVariogram(Algorithm):
    key = "variogram"
    title = "Experimental variogram"
    toolbox = GROUP
    keywords = (
        "semivariogram, correlogram, covariance, madogram, downhole, cloud, gamv, variography, "
        "continuity"
    )
    summary = (
        "Measures how much values differ with distance, in chosen directions, on samples or on a "
        "grid (Alfaro, 2007). Lags are centred: with a lag of 10, the bins are 0 to 5, 5 to 15, "
        "and so on, unless you give a lag tolerance.\n"
        "Its table is the input of the variogram fit. The measures are those of GSLIB's gamv."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            *p.advanced(
                covariables_parameter(
                    "More fields, for a model of several grades. Each adds its own variogram, and "
                    "its cross variograms from the samples that have both."
                ),
                p.grid("GRID", "Or a grid", "In place of samples.", optional=True),
            ),
            p.text(
                "DIRECTIONS",
                "Directions",
                "Azimuths such as 75; 165, or azimuth/dip with dips negative down, or downhole. "
                "'horizontal' takes all azimuths in plan, and 'fan' is enough to fit any "
                "anisotropy. Empty is all directions together.",
            ),
            p.number(
                "LAG",
                "Lag",
                "Empty takes the composite length along the holes, and half their spacing across.",
                least=0,
            ),
            p.integer(
                "LAGS",
                "Number of lags",
                "Empty takes 15, or what spans a third of the samples' extent.",
                least=1,
                most=MAX_LAGS,
            ),
            p.number(
                "TOLERANCE",
                "Angular tolerance",
                "Half the cone's angle, or the steepest horizontal pair, in degrees. Empty is "
                "22.5, or 0 along a grid's rows and levels.",
                least=0,
                most=90,
            ),
            p.choice(
                "MEASURE",
                "Measure",
                "The pairwise relative variogram is steadier on skewed, clustered grades.",
                MEASURES,
            ),
            domain_parameter("Pairs are formed within each domain."),
            *p.advanced(
                p.number(
                    "LAG_TOLERANCE",
                    "Lag tolerance",
                    "A lag holds the pairs within this distance of it. Empty or 0 is half the "
                    "lag. With less, some pairs are left out; with more, lags share pairs, which "
                    "smooths the curve.",
                    least=0,
                ),
                p.number(
                    "BANDWIDTH",
                    "Bandwidth",
                    "The greatest distance from the direction's line, or from the horizontal "
                    "plane. Empty or 0 is no limit.",
                    least=0,
                ),
                p.number("THRESHOLD", "Threshold", "For the indicator: 1 at or above it, else 0."),
                p.field("SECOND_FIELD", "Second field", "For the cross variogram."),
                weight_parameter("A pair weighs the product of its samples' weights."),
                p.integer(
                    "MEMBER", "Member of the grid", "Which realization or statistic, from 1.", 1, 1
                ),
                p.grid(
                    "SECOND_GRID",
                    "Second grid",
                    "For the cross variogram of a grid.",
                    optional=True,
                ),
                p.grid(
                    "DOMAIN_GRID",
                    "Domains of the grid",
                    "Pairs are formed within each domain.",
                    optional=True,
                ),
                p.grid(
                    "WEIGHT_GRID",
                    "Weights of the grid",
                    "Empty weighs all blocks alike.",
                    optional=True,
                ),
            ),
            *hole_parameter(),
            *column_parameters(),
            *p.threads(),
            p.sink("OUTPUT", "Variogram", "A row for each direction and lag that has pairs."),
            p.sink(
                "CLOUD",
                "Variogram cloud",
                "Single pairs, with the input's rows; at most 100,000, at random.",
                optional=True,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, cloud_output, report = TableOutput(run), TableOutput(run, "CLOUD"), Report(run)
        measure, threshold = run.choice("MEASURE", MEASURES), run.number("THRESHOLD")
        if run.fields("COVARIABLES") and (reads_grid(run) or run.text("SECOND_FIELD")):
            raise InputError(
                "Covariables are fields of samples, and go with no grid and no second field. Leave "
                "one or the other empty."
            )
        if reads_grid(run):
            blocks, member = read_blocks(run, "GRID"), (run.integer("MEMBER") or 1) - 1
            directions = _directions(run, blocks.grid.dimensions, has_holes=False)
            second, domains, weights = (
                optional_blocks(run, f"{key}_GRID", blocks.grid)
                for key in ("SECOND", "DOMAIN", "WEIGHT")
            )
            variogram = grid_variogram(
                blocks,
                directions,
                measure,
                threshold,
                tolerance=run.number("TOLERANCE"),
                member=member,
                secondary=second,
                domains=domains,
                weights=weights,
                job=run.job,
            )
            name, samples = (
                blocks.variable.name,
                samples_of_blocks(blocks, member) if cloud_output.is_wanted else None,
            )
            rows = None if samples is None else samples.rows
        else:
            given = read_samples(
                run, secondary="SECOND_FIELD" if measure == "cross variogram" else ""
            )
            name, samples, rows = (
                given.samples.name,
                given.samples,
                given.source.table.row_numbers[given.samples.rows],
            )
            directions = _directions(run, samples.dimensions, samples.holes is not None)
            covariables = read_covariables(run, given, weighted=True)
            variogram = experimental_variogram(
                samples, directions, measure, threshold, run.job, covariables
            )
        run.log(variogram.notes)
        output.write(curves_to_table(variogram.curves))
        cloud = None
        if cloud_output.is_wanted and samples is not None and rows is not None:
            cloud = variogram_cloud(samples, directions, run.job)
            run.log(cloud.notes)
            if fields_of(variogram.curves):
                run.log([note("The cloud is that of {name} alone.", name=name)])
            cloud_output.write(
                replace(
                    cloud,
                    columns={
                        **cloud.columns,
                        "first": rows[cloud["first"]],
                        "second": rows[cloud["second"]],
                    },
                )
            )
        if report:
            _describe(report, name, variogram, cloud)


def _directions(run: Run, dimensions: int, has_holes: bool) -> list[Direction]:
    tolerance = run.number("TOLERANCE")
    return [
        replace(
            direction,
            lag=run.number("LAG"),
            lags=run.integer("LAGS"),
            tolerance=direction.tolerance if tolerance is None else tolerance,
            bandwidth=run.number("BANDWIDTH") or math.inf,
            lag_tolerance=run.number("LAG_TOLERANCE") or None,
        )
        for direction in parse_directions(run.text("DIRECTIONS"), dimensions, has_holes)
    ]


def _describe(report: Report, name: str, variogram: Variogram, cloud: Table | None) -> None:
    for domain, curves in curves_by_domain(variogram.curves).items():
        if domain:
            report.heading(domain)
        if fields := fields_of(variogram.curves):
            add_variogram_matrices(report, curves, fields)
        else:
            add_variograms(report, curves)
    if cloud is not None:
        with report.figure(tr("The cloud: half the squared difference of each pair.")) as figure:
            draw_cloud(figure.subplots(), cloud)
    report.write(tr("Variogram of {name}").format(name=name))
