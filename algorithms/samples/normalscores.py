from __future__ import annotations

from ...engine.runtime.tasks import patiently
from ...engine.samples.gridscores import grid_normal_scores
from ...engine.samples.normalscores import normal_scores
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.sampleparameters import column_parameters, sample_parameters, weight_parameter
from ..support.inputs.samples import read_samples, reads_grid
from ..support.outputs.grids import GridOutput
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


class NormalScores(Algorithm):
    key = "normalscores"
    title = "Normal scores"
    toolbox = GROUP
    keywords = "gaussian, transform, anamorphosis, nscore, despike"
    summary = (
        "Replaces each grade of some samples, or of a grid, by the standard normal value of the "
        "same rank, which is the Gaussian anamorphosis (Zúñiga, 2009). The scores' variogram is "
        "the one that a simulation needs.\n"
        "Of equal grades, the one with richer neighbours gets the higher score. Keep the table to "
        "transform back."
    )
    block_bytes = 380

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            weight_parameter(),
            p.grid("GRID", "Or a grid", "In place of samples.", optional=True),
            *p.advanced(
                p.grid(
                    "WEIGHT_GRID",
                    "Weights of the grid",
                    "Empty weighs all blocks alike.",
                    optional=True,
                )
            ),
            *column_parameters(),
            p.sink(
                "OUTPUT",
                "Samples with scores",
                "The input with a score column.",
                p.POINTS,
                usual=True,
            ),
            p.grid_output(
                "OUTPUT_GRID", "Grid of scores", "Written when the input is a grid.", optional=True
            ),
            p.sink(
                "TABLE", "Transform table", "Values against scores, for the way back.", usual=True
            ),
        ]

    def compute(self, run: Run) -> None:
        table_output = TableOutput(run, "TABLE")
        if reads_grid(run):
            grid_output = GridOutput(run, "OUTPUT_GRID", required=True)
            blocks = read_blocks(run, "GRID")
            grid_scores, table = patiently(
                grid_normal_scores, blocks, optional_blocks(run, "WEIGHT_GRID", blocks.grid)
            )
            grid_output.write(grid_scores)
            name = blocks.variable.name
        else:
            output, given = TableOutput(run), read_samples(run)
            scores, table = patiently(normal_scores, given.samples)
            given.write(run, output, {"score": scores})
            name = given.samples.name
        table_output.write(table.table(name))
