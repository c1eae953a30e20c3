from __future__ import annotations

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import note, warning
from ...engine.samples.gridscores import back_transform_grid
from ...engine.samples.normalscores import ScoreTable
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.sampleparameters import column_parameters
from ..support.inputs.samples import read_samples, reads_grid
from ..support.inputs.sources import read_source
from ..support.outputs.grids import GridOutput
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


class BackTransform(Algorithm):
    key = "backtransform"
    title = "Normal scores back to grades"
    toolbox = GROUP
    keywords = "gaussian, transform, anamorphosis, backtr, tails"
    summary = (
        "Turns the normal scores of samples, or of every member of a grid, back into grades, by "
        "the table that the normal scores algorithm wrote. It is linear between the table's rows "
        "(see Zúñiga, 2009).\n"
        "Use it on simulated points. Kriged scores come back as a median, not as a mean grade."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", "Samples", "Points with scores.", optional=True),
            p.field("FIELD", "Score field", "Empty takes the column named score."),
            p.grid("GRID", "Or a grid of scores", "In place of samples.", optional=True),
            p.source("TABLE", "Transform table", "From the normal scores algorithm."),
            *p.tails(),
            *column_parameters(),
            p.sink(
                "OUTPUT",
                "Samples with grades",
                "The input with a value column.",
                p.POINTS,
                usual=True,
            ),
            p.grid_output(
                "OUTPUT_GRID", "Grid of grades", "Written when the input is a grid.", optional=True
            ),
        ]

    def compute(self, run: Run) -> None:
        stored = read_source(run, "TABLE").table
        table = ScoreTable.from_table(stored).with_tails(
            run.number("MINIMUM"), run.number("MAXIMUM")
        )
        if reads_grid(run):
            grid_output, blocks = (
                GridOutput(run, "OUTPUT_GRID", required=True),
                read_blocks(run, "GRID"),
            )
            _count_beyond(run, blocks.member(), table)
            name = str(stored.texts("variable")[0]) if "variable" in stored.columns else "value"
            grid_output.write(back_transform_grid(blocks, table, name))
        else:
            output, given = TableOutput(run), read_samples(run, field=run.text("FIELD") or "score")
            _count_beyond(run, given.samples.values, table)
            given.write(run, output, {"value": table.back(given.samples.values)})


def _count_beyond(run: Run, scores: Array, table: ScoreTable) -> None:
    beyond = int(((scores < table.scores[0] - 1e-6) | (scores > table.scores[-1] + 1e-6)).sum())
    if beyond:
        run.log(
            [
                note(
                    "Scores beyond the table, which take its lowest or highest value: {count:,}.",
                    count=beyond,
                )
            ]
        )
    if (np.abs(scores) > 10).any():
        run.log(
            [
                warning(
                    "Some values are beyond \u00b110, so they are hardly normal scores. Check the "
                    "input."
                )
            ]
        )
