from __future__ import annotations

from ...engine.checks.swaths import swaths
from ...engine.space.blocks import Blocks
from ...engine.tables.table import unused_name
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks, several_blocks
from ..support.inputs.sampleparameters import column_parameters, sample_parameters, weight_parameter
from ..support.inputs.samples import optional_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.validation import add_swaths
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class Swath(Algorithm):
    key = "swath"
    title = "Swath plots"
    toolbox = GROUP
    keywords = "drift, validation, local bias, trend, slices"
    summary = (
        "Compares the mean grade of samples and of several models in slabs along each axis of the "
        "grid. Use it after estimating, to find local bias. A sound estimate follows its "
        "declustered samples, more smoothly.\n"
        "Only blocks that every model fills are used, and the samples in them. Realizations show "
        "as a band."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            weight_parameter(),
            p.grid("GRID", "Block model", "An estimate, or realizations."),
            p.grids(
                "GRIDS", "More models", "On the same grid, such as a nearest neighbour estimate."
            ),
            p.number(
                "WIDTH",
                "Width of a swath",
                "Rounded to whole blocks. Empty gives about 25 along each axis.",
                least=0,
            ),
            *column_parameters(),
            p.sink("OUTPUT", "Swaths", "A row for each axis, swath and source."),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, first = TableOutput(run), Report(run), read_blocks(run, "GRID")
        models: dict[str, Blocks] = {}
        for blocks in (first, *several_blocks(run, "GRIDS", first.grid)):
            models[unused_name(blocks.title, ["samples", *models])] = blocks
        given = optional_samples(run, first.grid)
        table = swaths(models, given.samples if given else None, run.number("WIDTH"), run.job)
        run.log(table.notes)
        output.write(table)
        if report:
            add_swaths(
                report,
                table,
                labelled(first.variable.name, first.variable.unit),
                bool(first.grid.azimuth),
            )
            report.write(tr("Swaths of {name}").format(name=first.variable.name))
