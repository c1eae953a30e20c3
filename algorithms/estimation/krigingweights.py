from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.estimation.drift import drift_at_samples
from ...engine.estimation.krigingweights import KrigingWeights, kriging_weights
from ...engine.estimation.result import Estimate
from ...engine.runtime.messages import InputError
from ...engine.samples.points import for_grid, in_dimensions
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.estimation import (
    domain_setting_parameters,
    read_orientation,
    read_searching,
    searches_by_domain,
)
from ..support.inputs.grids import optional_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.models import (
    discretization_parameter,
    high_grade_parameters,
    read_discretization,
)
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
)
from ..support.inputs.samples import read_samples, write_with_columns
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.weights import draw_kriging_weights, draw_weights_by_distance
from ..support.reports.page import Report
from ..support.reports.summaries import add_table
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .kriginginput import drift_grid_parameter, drift_key, kriging_parameters, read_kriging

_FIGURES = {
    "ESTIMATE": "Estimate",
    "VARIANCE": "Kriging variance",
    "LAGRANGE": "Lagrange multiplier",
}
_MOST_LISTED = 200


class ShowKrigingWeights(Algorithm):
    key = "krigingweights"
    title = "Kriging weights of one block"
    toolbox = GROUP
    keywords = "weights, lagrange, screen effect, negative weights, search, block audit"
    summary = (
        "Shows which samples kriging uses for one block or point, and the weight of each, with "
        "the Lagrange multiplier (Alfaro, 2007). Use it to check a search, or to see why a block "
        "has its grade.\n"
        "With the grid and the settings of 'Krige blocks', the samples and weights are exactly "
        "those that it uses."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.text("POINT", "Point", "x, y or x, y, z.", required=True),
            p.grid(
                "GRID",
                "Grid",
                "Its block that holds the point is kriged. With no grid and no block size, the "
                "point itself is.",
                optional=True,
            ),
            *p.advanced(
                p.text(
                    "BLOCK_SIZE",
                    "Block size",
                    "x, y or x, y, z, of a block centred on the point, in place of the grid's.",
                )
            ),
            domain_parameter("The target uses only the samples of its domain."),
            *kriging_parameters(),
            *p.advanced(
                p.text("DOMAIN", "Domain of the target", "Empty takes its value in the grid."),
                drift_grid_parameter(),
                p.number(
                    "DRIFT_VALUE",
                    "External drift at the target",
                    "In place of a grid of the drift.",
                ),
            ),
            *searches_by_domain(),
            *high_grade_parameters(),
            *domain_setting_parameters(),
            *p.advanced(discretization_parameter()),
            *hole_parameter(),
            *column_parameters(),
            p.sink(
                "OUTPUT", "Kriging weights", "The samples used, with weight and distance.", p.POINTS
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            *(QgsProcessingOutputNumber(key, tr(title)) for key, title in _FIGURES.items()),
            QgsProcessingOutputString("MODEL", tr("Model")),
        ]

    def compute(self, run: Run) -> None:
        output, report = TableOutput(run), Report(run)
        neighbourhood, by_domain = read_searching(run)
        point, blocks = run.numbers("POINT", lone_comma_parts=True), optional_blocks(run, "GRID")
        if len(point) not in (2, 3):
            raise InputError("The point must be x, y or x, y, z.")
        grid = blocks.filled_grid() if blocks else None
        drift = optional_blocks(run, "DRIFT_GRID", grid) if drift_key(run) else None
        given = read_samples(run, grid, drift=drift_key(run))
        samples, notes = (
            for_grid(given.samples, grid) if grid else in_dimensions(given.samples, len(point))
        )
        run.log(notes)
        if drift is not None and samples.drift is None:
            samples, notes = drift_at_samples(samples, drift)
            run.log(notes)
        if run.text("DOMAIN_FIELD") and blocks is None:
            run.require("DOMAIN")
        orientation = read_orientation(run, crs_of(grid.crs) if grid else given.source.crs)
        kriging = read_kriging(run, samples, run.job.part(0, 0.6), by_domain)
        result = kriging_weights(
            kriging.samples,
            point,
            kriging.models,
            neighbourhood,
            grid=grid,
            block_size=run.numbers("BLOCK_SIZE"),
            method=kriging.kriging.method,
            mean=kriging.kriging.mean,
            discretization=read_discretization(run),
            domains=blocks if run.text("DOMAIN_FIELD") and not run.text("DOMAIN") else None,
            domain=run.text("DOMAIN"),
            drift=drift,
            drift_value=run.number("DRIFT_VALUE"),
            job=run.job.part(0.6, 0.8),
            by_domain=by_domain,
            orientation=orientation,
        )
        finished = kriging.finish(Estimate(np.array([result.estimate]), None, {}, result.notes))
        run.log(finished.notes)
        run.results.update(
            ESTIMATE=finished.estimate.item(),
            VARIANCE=result.variance,
            LAGRANGE=result.lagrange,
            MODEL=kriging.model_text,
        )
        used = replace(
            given.source, table=given.source.table.subset(np.asarray(result.samples.rows))
        )
        added = {"weight": result.weights, "distance": result.distances}
        if by_domain.caps:
            added["capped"] = result.samples.values
        every = np.arange(len(result.weights))
        write_with_columns(run, output, used, given.columns, every, added, field=samples.name)
        if report:
            _draw(report, result)
            report.write(tr("Kriging weights of {name}").format(name=result.samples.name))


def _draw(report: Report, result: KrigingWeights) -> None:
    report.code(f"{result.model}\n{result.search}")
    report.table(
        [*map(tr, _FIGURES.values()), tr("Slope"), tr("Efficiency")],
        [[result.estimate, result.variance, result.lagrange, result.slope, result.efficiency]],
    )
    caption = tr(
        "The samples used, around the target. A circle's area is its weight: blue if positive, "
        "red if negative. A dashed line outlines the search, if it is in view."
    )
    with report.figure(caption, 8 if len(result.centre) == 3 else 4.8) as figure:
        normals = (2, 1, 0) if len(result.centre) == 3 else (2,)
        *views, last = figure.subplots((len(normals) + 1) // 2, 2).ravel()
        for axes, normal in zip(views, normals):
            draw_kriging_weights(axes, result, normal)
        draw_weights_by_distance(last, result)
    titles = {
        "hole": tr("Hole"),
        "domain": tr("Domain"),
        "value": result.samples.name,
        "distance": tr("Distance"),
        "weight": tr("Weight"),
    }
    table = result.table()
    if len(table) > _MOST_LISTED:
        report.paragraph(tr("The {count} heaviest samples:").format(count=_MOST_LISTED))
    add_table(report, table.subset(np.arange(min(len(table), _MOST_LISTED))), titles)
