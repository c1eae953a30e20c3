from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.blockmodels.drilled import drilled_blocks
from ...engine.runtime.messages import InputError
from ...engine.space.blocks import mask_blocks
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.drillingarea import area_parameters, read_area
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.holes import (
    grade_parameter,
    read_holes,
    reading_parameters,
    table_parameters,
    unassayed_parameter,
)
from ..support.inputs.layers.crs import crs_of, differ, name_of
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class DrilledBlocks(Algorithm):
    key = "drilledblocks"
    title = "Keep blocks that assayed core supports"
    toolbox = GROUP
    keywords = "mask, envelope, unassayed, air, extrapolation, drillholes, taladros, ensayes"
    summary = (
        "Keeps a grid's blocks that are near assayed core. It leaves out those above a surface "
        "through the collars (holes from underground keep theirs), those below the drilling, and "
        "those nearer to a long unassayed stretch than to an assayed one.\n"
        "Core usually goes unassayed because it looked barren, so estimating across it invents "
        "ore. Use it after creating a grid, and before estimating."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *table_parameters(),
            grade_parameter(),
            p.grid("GRID", "Grid", "A 3-D grid in the collars' coordinates."),
            p.number(
                "MAX_DISTANCE",
                "Greatest distance from assayed core",
                "About the drill spacing.",
                50,
                0,
            ),
            unassayed_parameter(),
            p.flag(
                "CUT_AT_COLLARS",
                "Leave out air above the collars",
                "Untick it if a topography will cut the blocks.",
                True,
            ),
            *p.advanced(
                p.grid(
                    "PROPORTION",
                    "Proportion below the topography",
                    "From 0 to 1, on the same grid. It enters the supported proportion.",
                    optional=True,
                ),
                p.added(
                    p.grade_unit("That of every grade field. It tells which assays are impossible.")
                ),
            ),
            *area_parameters(),
            *reading_parameters(),
            p.grid_output("OUTPUT", "Supported blocks", "1 in each block that is kept."),
            p.grid_output(
                "OUTPUT_PROPORTION",
                "Supported proportion",
                "The part of each block that counts. With it, a block that is large for the "
                "distance may be kept for a small supported part, so count the tonnes with it.",
                optional=True,
            ),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber(
                "UNASSAYED_BLOCKS", tr("Blocks left out as nearer to unassayed core")
            )
        ]

    def compute(self, run: Run) -> None:
        output, proportion = GridOutput(run), GridOutput(run, "OUTPUT_PROPORTION")
        grid, drilling = read_blocks(run, "GRID").filled_grid(), read_holes(run)
        if differ(drilling.crs, crs_of(grid.crs)):
            raise InputError(
                "The collars are in {own}, and the grid in {wanted}. Reproject the collars.",
                own=name_of(drilling.crs),
                wanted=name_of(crs_of(grid.crs)),
            )
        assays = drilling.assays([run.text("FIELD")])
        area = read_area(run, drilling.holes, assays, drilling.crs)
        result = drilled_blocks(
            area.of_holes(drilling.holes),
            area.of_log(assays),
            grid,
            run.number("MAX_DISTANCE") or 0.0,
            run.choice("UNASSAYED", (False, True)),
            run.flag("CUT_AT_COLLARS"),
            run.job,
            partial=run.wants("OUTPUT_PROPORTION"),
            below_ground=optional_blocks(run, "PROPORTION", grid),
        )
        run.results["UNASSAYED_BLOCKS"] = result.unassayed
        output.write(replace(mask_blocks(result.grid), notes=result.notes))
        proportion.write(result.proportion)
