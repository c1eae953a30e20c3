from __future__ import annotations

from dataclasses import replace

from ...engine.patterns.images.building import cells_around, training_image
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks
from ..support.inputs.layers.crs import wkt_of
from ..support.inputs.sampleparameters import column_parameters, unit_parameter
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP
from .valueinput import categorical_parameter, read_values, value_parameters


class TrainingImage(Algorithm):
    key = "trainingimage"
    title = "Training image from samples"
    toolbox = GROUP
    keywords = "blast holes, grade control, migrate, rasterize, multiple-point, MPS, blastholes"
    summary = (
        "Makes a training image from dense samples. Use it on the blast holes of a mined bench, "
        "to simulate the benches below with its patterns.\n"
        "Each sample moves to its cell, and small gaps are filled by inverse distance "
        "(\u00c1valos, 2014). Larger gaps stay NoData, which simulation leaves out."
    )
    block_bytes = 12

    def parameters(self) -> list[p.Parameter]:
        return [
            *value_parameters(),
            categorical_parameter(),
            p.text(
                "BLOCK_SIZE",
                "Cell size",
                "That of the blocks to simulate: x, y or x, y, z. Empty takes the samples' "
                "spacing.",
            ),
            p.number(
                "MAX_DISTANCE",
                "Greatest distance to fill",
                "Empty cells this near a sampled one are filled. Empty takes 1.5 times a cell's "
                "longest side, and 0 fills none.",
                least=0,
            ),
            *p.advanced(
                p.number(
                    "AZIMUTH",
                    "Azimuth of the y axis",
                    "Degrees clockwise from north; best that of the grid to simulate.",
                    0,
                    -360,
                    360,
                ),
                p.grid(
                    "GRID",
                    "Grid",
                    "The image's cells, in place of a size and an azimuth.",
                    optional=True,
                ),
                p.number(
                    "POWER",
                    "Power of the inverse distance",
                    "Higher gives the nearest samples more weight.",
                    2,
                    0,
                    20,
                ),
            ),
            *unit_parameter(),
            *column_parameters(),
            *p.threads(),
            p.grid_output("OUTPUT", "Training image", "A GeoTIFF with a band for each level."),
        ]

    def compute(self, run: Run) -> None:
        output, blocks = GridOutput(run), optional_blocks(run, "GRID")
        size, azimuth = run.numbers("BLOCK_SIZE"), run.number("AZIMUTH") or 0.0
        if blocks is not None and (size or azimuth):
            raise InputError("Give a grid, or a cell size and an azimuth: one of the two.")
        grid, categorical = blocks.filled_grid() if blocks else None, run.flag("CATEGORICAL")
        samples, crs = read_values(run, grid, categorical)
        grid = grid or replace(cells_around(samples, size, azimuth), crs=wkt_of(crs))
        output.expect(grid, 1, categorical)
        image = training_image(
            samples,
            grid,
            categorical=categorical,
            reach=run.number("MAX_DISTANCE"),
            power=run.number("POWER") or 0.0,
            job=run.job.part(0, 0.95),
        )
        output.write(image)
