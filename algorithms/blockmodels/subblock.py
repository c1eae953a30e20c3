from __future__ import annotations

from ...engine.blockmodels.subblocks import subblock
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.meshes import mesh_source
from ..support.inputs.solids import outside_parameter, read_solids, read_surface, solid_parameters
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


class Subblock(Algorithm):
    key = "subblock"
    title = "Sub-block"
    toolbox = GROUP
    keywords = "sub-celled, subcells, subblocks, split, solids, wireframes, parent"
    summary = (
        "Splits the blocks that a solid or the topography cuts, and gives each sub-block the name "
        "of the solid around its centre. The other blocks stay whole.\n"
        "The table has each one's centre, sides, domain, volume and parent block. 'Krige points "
        "or sub-blocks' takes it as its targets, and mine planning programs import it as a CSV "
        "file."
    )
    block_bytes = 40

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("GRID", "Grid", "The parent blocks. NoData blocks are left out."),
            *solid_parameters(
                "Closed wireframes: a layer of them, or a mesh file.", optional=False
            ),
            p.text(
                "SPLIT",
                "Sub-blocks along x, y and z",
                "How many fit in a block, such as 8, 4, 2. One number serves all three.",
                "4",
            ),
            outside_parameter("Such as Waste. Empty leaves that ground out."),
            p.grid(
                "TOP",
                "Top surface",
                "A raster of elevations, such as the topography.",
                optional=True,
            ),
            mesh_source(
                "TOP_MESH",
                "Top surface, triangulated",
                "A layer or a mesh file, such as the topography.",
                optional=True,
            ),
            *p.advanced(
                p.flag(
                    "MERGE",
                    "Merge sub-blocks",
                    "Joins those of one domain within a block, for far fewer rows.",
                    True,
                )
            ),
            p.sink("OUTPUT", "Sub-blocks", "3-D points at their centres.", p.POINTS),
        ]

    def compute(self, run: Run) -> None:
        output, grid = TableOutput(run), read_blocks(run, "GRID").filled_grid()
        run.require("SOLIDS")
        crs, run.writing = crs_of(grid.crs), run.job.part(0.3, 1)
        table = subblock(
            grid,
            read_solids(run, crs) or (),
            run.numbers("SPLIT", lone_comma_parts=True),
            run.text("OUTSIDE"),
            optional_blocks(run, "TOP", grid),
            read_surface(run, "TOP_MESH", crs),
            run.flag("MERGE"),
            run.job.part(0, 0.3),
        )
        run.log(table.notes)
        output.write(table, crs, colour_by="domain")
