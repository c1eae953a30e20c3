from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...engine.runtime.messages import InputError
from ...engine.samples.declustering import Declustering, decluster_by_cells, decluster_by_polygons
from ...engine.samples.points import Samples
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks
from ..support.inputs.sampleparameters import column_parameters, sample_parameters
from ..support.inputs.samples import read_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.drawings.distributions import draw_cell_sizes, draw_histogram
from ..support.reports.page import Report
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class Decluster(Algorithm):
    key = "decluster"
    title = "Decluster samples"
    toolbox = GROUP
    keywords = "weights, cells, polygons of influence, voronoi, mean, bias, declustering"
    summary = (
        "Gives less weight to samples that are close together, so that infill drilling of rich "
        "zones doesn't raise the mean. The weights average 1.\n"
        "Use it before a histogram or a simulation. Cells follow GSLIB's declus (see Zúñiga, "
        "2009). Polygons weigh each sample by the area or volume that is nearest to it."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.choice(
                "METHOD", "Method", "Polygons need a boundary; cells don't.", ("cells", "polygons")
            ),
            p.text(
                "CELL_SIZE",
                "Cell size",
                "One size, or x, y, z. The wide drill spacing is a good choice. Empty scans sizes "
                "for the most declustered mean.",
            ),
            p.grid(
                "GRID",
                "Boundary of the polygons",
                "Its filled blocks. Empty takes the samples' box.",
                optional=True,
            ),
            *p.advanced(
                p.integer(
                    "ORIGINS",
                    "Origins",
                    "The weights are averaged over this many shifts of the cells.",
                    5,
                    1,
                    1000,
                ),
                p.text(
                    "SCAN",
                    "Sizes to scan",
                    "The smallest, the largest and how many, such as 10, 250, 25. Empty goes up "
                    "to half the extent.",
                ),
            ),
            *column_parameters(),
            p.sink("OUTPUT", "Declustered samples", "The input with a weight column.", p.POINTS),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MEAN", tr("Declustered mean"))]

    def compute(self, run: Run) -> None:
        output, report = TableOutput(run), Report(run)
        by_polygons = run.choice("METHOD", (False, True))
        boundary = optional_blocks(run, "GRID") if by_polygons else None
        grid = None if boundary is None else boundary.filled_grid()
        given = read_samples(run, grid)
        if by_polygons:
            result = decluster_by_polygons(given.samples, grid, run.job)
        else:
            result = decluster_by_cells(
                given.samples,
                run.numbers("CELL_SIZE"),
                run.integer("ORIGINS") or 1,
                _scan(run),
                run.job,
            )
        run.log(result.notes)
        run.results["MEAN"] = result.mean
        given.write(run, output, {"weight": result.weights})
        if report:
            _describe(report, given.samples, result)


def _scan(run: Run) -> list[float]:
    scan = run.numbers("SCAN")
    if not scan:
        return []
    if len(scan) != 3 or not 0 < scan[0] < scan[1] or not 2 <= scan[2] <= 1000:
        raise InputError(
            "{what} takes the smallest size, the largest, and a count from 2 to 1,000.",
            what=run.label("SCAN"),
        )
    return list(np.linspace(scan[0], scan[1], int(scan[2])).tolist())


def _describe(report: Report, samples: Samples, result: Declustering) -> None:
    label = labelled(samples.name, samples.unit)
    with report.figure(tr("The samples with equal weights, and declustered.")) as figure:
        for axes, weights in zip(figure.subplots(1, 2, sharey=True), (None, result.weights)):
            draw_histogram(axes, samples.values, weights, label)
    if result.sizes:
        with report.figure(
            tr(
                "The mean against the cell size. The red dot is the size used, and the grey line "
                "the plain mean."
            )
        ) as figure:
            draw_cell_sizes(figure.subplots(), samples, result)
    report.write(tr("Declustering of {name}").format(name=samples.name))
