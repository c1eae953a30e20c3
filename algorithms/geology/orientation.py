from __future__ import annotations

from ...engine.solids.orientation import local_orientation
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.meshes import mesh_source, read_meshes
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class Orientation(Algorithm):
    key = "orientation"
    title = "Local orientation"
    toolbox = GROUP
    keywords = "dynamic anisotropy, locally varying anisotropy, lva, fold, vein, dip, wireframe"
    summary = (
        "Gives each block the attitude of the nearest surface, such as a vein's walls or a "
        "folded contact. Give the result to an estimator as its local orientation, and the "
        "search and the variogram model will follow the surfaces block by block.\n"
        "The third, minor axis lies across the surface. The major axis lies in it, and points "
        "down its dip unless you give it an azimuth."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("GRID", "Grid", "The blocks to orient; NoData blocks are skipped."),
            mesh_source(
                "SURFACES",
                "Surfaces",
                "A layer of meshes, or a mesh file. A solid's ends count as much as its walls.",
            ),
            p.number(
                "AZIMUTH",
                "Azimuth of the major axis",
                "Such as a fold's axis or an ore shoot: the major axis is the line in the surface "
                "nearest to it. Empty points it down the dip.",
                least=-360,
                most=360,
            ),
            p.number("PLUNGE", "Plunge of the major axis", "Negative is down.", 0, -90, 90),
            *p.advanced(
                p.number(
                    "SMOOTHING",
                    "Smoothing distance",
                    "A surface's attitude is averaged over it. Empty takes a block's side.",
                    least=0,
                ),
                p.number(
                    "REACH",
                    "Reach of the surfaces",
                    "Farther blocks are NoData, and keep the model's own angles. Empty is no "
                    "limit.",
                    least=0,
                ),
            ),
            *p.threads(),
            p.grid_output(
                "OUTPUT", "Orientation", "The azimuth, dip and roll of each block, in degrees."
            ),
        ]

    def compute(self, run: Run) -> None:
        output, grid = GridOutput(run), read_blocks(run, "GRID").filled_grid()
        output.expect(grid, 3)
        output.write(
            local_orientation(
                grid,
                read_meshes(run, "SURFACES", crs_of(grid.crs)).meshes,
                run.number("AZIMUTH"),
                run.number("PLUNGE") or 0.0,
                run.number("SMOOTHING"),
                run.number("REACH"),
                run.job.part(0, 0.9),
            )
        )
