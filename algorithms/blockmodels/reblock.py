from __future__ import annotations

import numpy as np

from ...engine.blockmodels.reblocking import reblock
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class Reblock(Algorithm):
    key = "reblock"
    title = "Reblock"
    toolbox = GROUP
    keywords = "regularize, aggregate, upscale, support, mining unit, dilution"
    summary = (
        "Joins blocks into larger ones, by their mean, their density-weighted mean or their "
        "majority, each realization on its own. Categories always go by majority. Use it to see "
        "how larger mining units dilute the grades, which is the support effect (Alfaro, 2007).\n"
        "New blocks at the edges may be only partly filled: their proportion is the second output."
    )
    block_bytes = 16

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Grid", "Grades, categories or realizations of either."),
            p.text(
                "BLOCK_SIZE",
                "New block size",
                "Whole multiples of the present size: x, y or x, y, z.",
            ),
            p.text(
                "FACTORS",
                "Or factors",
                "How many blocks to join along each axis, such as 2, 2, 1. With neither, 2.",
            ),
            p.choice(
                "METHOD",
                "Method",
                "The density-weighted mean keeps the metal where density varies.",
                ("mean", "density-weighted mean", "majority"),
            ),
            p.grid("DENSITY_GRID", "Density grid", "For the density-weighted mean.", optional=True),
            p.grid(
                "PROPORTION",
                "Proportion of each block",
                "Partial blocks weigh that much.",
                optional=True,
            ),
            p.grid_output("OUTPUT", "Reblocked", "It keeps the origin and the azimuth."),
            p.grid_output(
                "OUTPUT_PROPORTION", "Proportion filled", "For grade-tonnage.", optional=True
            ),
        ]

    def compute(self, run: Run) -> None:
        output, filled, blocks = (
            GridOutput(run),
            GridOutput(run, "OUTPUT_PROPORTION"),
            read_blocks(run, "INPUT"),
        )
        grid, method = blocks.grid, run.choice("METHOD", ("mean", "density", "majority"))
        size, factors = run.numbers("BLOCK_SIZE"), run.numbers("FACTORS", lone_comma_parts=True)
        if (size and factors) or len(factors) not in (0, 1, grid.dimensions):
            raise InputError(
                "Give the new block size, or else one factor or one for each of the {count} axes.",
                count=grid.dimensions,
            )
        if (method == "density") != (run.value("DENSITY_GRID") is not None):
            raise InputError(
                "The density-weighted mean and the density grid go together. Give both, or neither."
            )
        result = reblock(
            blocks,
            size or np.multiply(grid.size, factors or [2]).tolist(),
            method == "majority",
            optional_blocks(run, "DENSITY_GRID", grid),
            optional_blocks(run, "PROPORTION", grid),
        )
        output.write(result.blocks)
        filled.write(result.proportion)
