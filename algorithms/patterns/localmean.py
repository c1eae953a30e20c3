from __future__ import annotations

from ...engine.patterns.target.localmean import local_mean
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.sampleparameters import column_parameters, unit_parameter, weight_parameter
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP
from .valueinput import categorical_parameter, read_values, value_parameters


class LocalMean(Algorithm):
    key = "localmean"
    title = "Local mean"
    toolbox = GROUP
    keywords = "drift, trend, moving window, moving average, bands, local proportions"
    summary = (
        "Averages the samples around each block, in a moving window or in bands along an axis "
        "(\u00c1valos, 2014). Use it as the drift of Filtersim or direct sampling. Of categories "
        "it gives the local proportions, which SNESIM takes too."
    )
    block_bytes = 12

    def parameters(self) -> list[p.Parameter]:
        return [
            *value_parameters(),
            categorical_parameter(),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            p.grid_to_fill(),
            p.choice(
                "METHOD",
                "Method",
                "With bands, the mean varies along that axis of the grid alone.",
                ("moving window", "bands along x", "bands along y", "bands along z"),
            ),
            p.text(
                "WINDOW",
                "Window or band width",
                "In the grid's unit of length: one size, or x, y or x, y, z. Empty takes from an "
                "eighth to a third of the grid, so as to hold about 8 samples.",
            ),
            *p.advanced(
                p.flag(
                    "TAPER",
                    "Fade toward the window's edge",
                    "Unticked, all samples in the window weigh alike, and the mean has steps.",
                    True,
                ),
                p.integer(
                    "MIN_SAMPLES",
                    "Fewest samples",
                    "A window with fewer makes up the number with the mean of one twice as wide.",
                    2,
                    1,
                ),
            ),
            *unit_parameter(),
            *column_parameters(),
            p.grid_output(
                "OUTPUT", "Local mean", "The mean, or a member for each category's proportion."
            ),
        ]

    def compute(self, run: Run) -> None:
        output, grid = GridOutput(run), read_blocks(run, "GRID").filled_grid()
        output.expect(grid)
        blocks = local_mean(
            read_values(run, grid, run.flag("CATEGORICAL"))[0],
            grid,
            run.numbers("WINDOW"),
            axis=run.choice("METHOD", (None, 0, 1, 2)),
            taper=run.flag("TAPER"),
            min_samples=run.integer("MIN_SAMPLES") or 1,
            categorical=run.flag("CATEGORICAL"),
            job=run.job.part(0, 0.9),
        )
        output.write(blocks)
