from __future__ import annotations

from qgis.core import QgsProcessingOutputString

from ...engine.domains.implicit.model import model_domains
from ...engine.runtime.messages import warning
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.meshes import mesh_source
from ..support.inputs.sampleparameters import column_parameters, hole_parameter, source_parameter
from ..support.inputs.samples import read_categories, read_samples
from ..support.inputs.solids import read_surface
from ..support.outputs.grids import GridOutput
from ..support.outputs.meshes import MeshOutput, mesh_sink
from ..support.outputs.naming import titled
from ..support.reports.modelleddomains import add_modelled_domains
from ..support.reports.page import Report
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class ModelDomains(Algorithm):
    key = "modeldomains"
    title = "Model domains"
    toolbox = GROUP
    keywords = (
        "implicit, geological model, wireframe, solid, grade shell, lithology, dyke, RBF, "
        "modelling, modeling, domaining"
    )
    summary = (
        "Builds smooth domains from logged rock types, or a grade shell from a cut-off, as a grid "
        "and as closed solids. Kriging takes the grid, for hard boundaries.\n"
        "Each unit is stretched along its own anisotropy, which is fitted unless you give it. Look "
        "at the report's sections, then steer the model with the order and the anisotropies."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            source_parameter(),
            p.field(
                "FIELD",
                "Rock type or grade field",
                "The logged units; or with a cut-off, the grade.",
                optional=False,
            ),
            p.grid("GRID", "Grid", "The blocks to fill. The solids stop at its sides and NoData."),
            p.number(
                "CUTOFF",
                "Cut-off, for a grade shell",
                "Blocks at or above it are 'inside', with code 1, and the rest 'outside', with 0.",
            ),
            p.text(
                "ORDER",
                "Units from youngest to oldest",
                "Such as cover, dyke, stock. Each cuts those after it, and those not named. Among "
                "the rest, a block takes the unit that it is deepest inside.",
            ),
            p.text(
                "ANISOTROPY",
                "Anisotropy",
                "A line for each unit, such as dyke: ellipsoid(8, 8, 1, azimuth=90, dip=-70), or "
                "sphere(1) for none. Only the ratios matter. A line with no name serves the rest, "
                "and a unit with no line has it fitted.",
                lines=True,
            ),
            p.grid(
                "TOPOGRAPHY",
                "Topography",
                "A raster of elevations, at which the domains stop.",
                optional=True,
            ),
            *p.advanced(
                mesh_source(
                    "TOP_MESH",
                    "Top surface, triangulated",
                    "A layer or a mesh file, such as the topography.",
                    optional=True,
                ),
                p.number(
                    "DISTANCE",
                    "Farthest distance from the drilling",
                    "The domains stop there. Empty takes three drill spacings, or two for a shell.",
                    least=0,
                ),
                p.number(
                    "RESOLUTION",
                    "Resolution of the solids",
                    "About the longest side of a triangle, and never more than a block's. A finer "
                    "one traces thinner bodies. Empty takes about a tenth of the drill spacing.",
                    least=0,
                ),
                p.number(
                    "MIN_LENGTH",
                    "Shortest interval to honour",
                    "Shorter intervals of one unit, down the hole, are ignored and counted.",
                    0,
                    least=0,
                ),
                p.flag(
                    "KEEP_CUT_BLOCKS",
                    "Keep the blocks that the topography cuts",
                    "They get a domain even with their centre in the air. Tick it if the tonnes "
                    "will be weighted by each block's proportion below the topography.",
                ),
            ),
            *hole_parameter(),
            *column_parameters(),
            *p.threads(),
            p.grid_output("OUTPUT", "Domains", "The domain at each block's centre."),
            mesh_sink(
                "OUTPUT_SOLIDS", "Solids", "A closed solid for each unit, or the shell.", usual=True
            ),
            p.report(),
        ]

    def outputs(self) -> list[QgsProcessingOutputString]:
        return [QgsProcessingOutputString("ANISOTROPY_USED", tr("Anisotropy"))]

    def compute(self, run: Run) -> None:
        output, solids, report = GridOutput(run), MeshOutput(run, "OUTPUT_SOLIDS"), Report(run)
        grid, cutoff = read_blocks(run, "GRID").filled_grid(), run.number("CUTOFF")
        output.expect(grid, is_categorical=True)
        model = model_domains(
            (read_categories if cutoff is None else read_samples)(run, grid).samples,
            grid,
            cutoff,
            run.text("ORDER"),
            run.text("ANISOTROPY"),
            optional_blocks(run, "TOPOGRAPHY", grid),
            read_surface(run, "TOP_MESH", crs_of(grid.crs)) or (),
            run.number("DISTANCE"),
            run.number("RESOLUTION"),
            run.number("MIN_LENGTH") or 0.0,
            run.flag("KEEP_CUT_BLOCKS"),
            solids.is_wanted or bool(report),
            run.job.part(0, 0.9),
        )
        if solids.is_wanted and grid.dimensions == 2:
            run.log([warning("A 2-D grid has no solids, so their layer is empty.")])
        run.results["ANISOTROPY_USED"] = text = model.anisotropy_text
        output.write(model.blocks, anisotropy=text, distance=model.distance)
        solids.write(model.solids, crs_of(grid.crs))
        if report:
            add_modelled_domains(report, model)
            report.write(titled(run, tr("Model domains")))
