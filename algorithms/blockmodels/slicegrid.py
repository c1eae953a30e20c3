from __future__ import annotations

from ...engine.blockmodels.slicing import level_at, plan_slice, section_slice
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.outlines import read_line
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class SliceGrid(Algorithm):
    key = "slicegrid"
    title = "Slice block model"
    toolbox = GROUP
    keywords = "level, bench, plan, section, cross-section, view, slice"
    summary = (
        "Takes one level of a block model, or a vertical section under a line, as a styled raster "
        "of one band. Use it to map or print a model.\n"
        "A section's x is the distance along the line and its y the elevation, so it lies apart "
        "from the map: zoom to the layer to see it."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Grid", "Any block model."),
            p.integer(
                "MEMBER", "Realization or statistic", "Its number in the file, from 1.", 1, 1
            ),
            p.number("ELEVATION", "Elevation", "Takes the level that holds it."),
            p.integer(
                "LEVEL",
                "Or a level",
                "From 1, the lowest. With nothing chosen, the middle one.",
                least=1,
            ),
            p.source(
                "LINE", "Or a section line", "One line, which may bend.", p.LINES, optional=True
            ),
            p.grid_output("OUTPUT", "Slice", "A raster of one band."),
        ]

    def compute(self, run: Run) -> None:
        output, blocks = GridOutput(run), read_blocks(run, "INPUT")
        member, elevation, level = (
            (run.integer("MEMBER") or 1) - 1,
            run.number("ELEVATION"),
            run.integer("LEVEL"),
        )
        if sum(run.value(key) is not None for key in ("ELEVATION", "LEVEL", "LINE")) > 1:
            raise InputError("Give an elevation, a level or a line: only one of them.")
        if run.value("LINE") is not None:
            output.write(
                section_slice(blocks, read_line(run, "LINE", crs_of(blocks.grid.crs)), member)
            )
        elif elevation is not None:
            output.write(plan_slice(blocks, level_at(blocks.grid, elevation), member))
        else:
            output.write(
                plan_slice(
                    blocks, blocks.grid.shape[0] // 2 if level is None else level - 1, member
                )
            )
