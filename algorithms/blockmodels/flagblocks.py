from __future__ import annotations

from ...engine.blockmodels.flagging import (
    block_proportions,
    domains_from_polygons,
    domains_from_samples,
)
from ...engine.blockmodels.soliddomains import (
    BY_ANY_PART,
    BY_CENTRE,
    BY_MAJORITY,
    domains_from_solids,
)
from ...engine.runtime.messages import InputError
from ...engine.space.blocks import Blocks
from ...engine.space.grid import Grid
from ...engine.space.neighbourhood import parse_search
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.meshes import mesh_source
from ..support.inputs.outlines import read_prisms
from ..support.inputs.sampleparameters import column_parameters
from ..support.inputs.samples import read_categories
from ..support.inputs.solids import outside_parameter, read_solids, read_surface, solid_parameters
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class FlagBlocks(Algorithm):
    key = "flagblocks"
    title = "Flag blocks"
    toolbox = GROUP
    keywords = (
        "topography, surface, proportion, polygons, domains, pit, lithology, solids, wireframes, "
        "flagging, coding, depletion, DTM, DEM"
    )
    summary = (
        "Gives the proportion of each block that is below a surface, above another, inside "
        "polygons and inside solids: any of these, or all together. Grade-tonnage takes it as its "
        "proportion.\n"
        "Or gives each block a domain, from solids, from the polygon around its centre or from "
        "the nearest logged sample. Kriging takes that as its grid, for hard boundaries.\n"
        "The log compares each solid's volume with that of its blocks."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("GRID", "Grid", "NoData blocks stay NoData."),
            p.choice(
                "METHOD",
                "Flag with",
                "What the output holds. The proportion heeds solids too.",
                (
                    "the proportion inside surfaces and polygons",
                    "domains from polygons",
                    "domains from the nearest sample",
                    "domains from solids",
                ),
            ),
            *solid_parameters("Closed wireframes: a layer of them, or a mesh file."),
            *p.advanced(
                p.added(
                    p.choice(
                        "SOLID_RULE",
                        "A block takes the solid",
                        "For domains from solids. The last keeps every block that has a "
                        "proportion.",
                        ("around its centre", "that fills most of it", "with any part of it"),
                    )
                ),
                outside_parameter("For domains from solids, such as Waste. Empty leaves NoData."),
            ),
            p.grid(
                "TOP",
                "Top surface",
                "A raster of elevations, such as the topography.",
                optional=True,
            ),
            *p.advanced(
                p.grid(
                    "BOTTOM",
                    "Bottom surface",
                    "A raster of elevations, such as a pit's floor.",
                    optional=True,
                )
            ),
            mesh_source(
                "TOP_MESH",
                "Top surface, triangulated",
                "A layer or a mesh file, such as the topography.",
                optional=True,
            ),
            *p.advanced(
                mesh_source(
                    "BOTTOM_MESH",
                    "Bottom surface, triangulated",
                    "A layer or a mesh file, such as a pit's design.",
                    optional=True,
                )
            ),
            p.source(
                "POLYGONS",
                "Polygons",
                "They reach up and down without end, unless fields bound them.",
                p.POLYGONS,
                optional=True,
            ),
            p.field(
                "POLYGON_FIELD",
                "Domain field of the polygons",
                "Empty numbers the polygons.",
                "POLYGONS",
            ),
            *p.advanced(
                p.field(
                    "TOP_FIELD",
                    "Top field of the polygons",
                    "An elevation. Blank is no limit.",
                    "POLYGONS",
                ),
                p.field(
                    "BOTTOM_FIELD",
                    "Bottom field of the polygons",
                    "An elevation. Blank is no limit.",
                    "POLYGONS",
                ),
            ),
            p.source(
                "INPUT",
                "Logged samples",
                "Points with a category, such as composites.",
                optional=True,
            ),
            p.field("FIELD", "Domain field of the samples", "Text or whole numbers."),
            *p.advanced(
                p.text(
                    "SEARCH",
                    "Search for the nearest sample",
                    "Such as ellipsoid(200, 200, 50). Its shape decides what is nearest.",
                    "all",
                ),
            ),
            p.flag(
                "EMPTY_AS_NODATA",
                "Set blocks with a proportion of 0 to NoData",
                "Then the output also serves as the grid to estimate.",
            ),
            *column_parameters(),
            p.grid_output(
                "OUTPUT",
                "Flagged blocks",
                "Proportions from 0 to 1, or domain codes with their names.",
            ),
        ]

    def compute(self, run: Run) -> None:
        output = GridOutput(run)
        flag = run.choice("METHOD", (_proportions, _by_polygons, _by_samples, _by_solids))
        surfaces = ("TOP", "BOTTOM", "TOP_MESH", "BOTTOM_MESH")
        if flag is not _proportions and any(run.value(key) is not None for key in surfaces):
            raise InputError(
                "Surfaces give proportions, not domains. Flag by them first, with empty blocks as "
                "NoData, and use that as the grid."
            )
        unused = "POLYGONS" if flag is _by_solids else "SOLIDS"
        if flag is not _proportions and run.value(unused) is not None:
            raise InputError(
                "{what} would not be used by this method. Choose another method, or flag a "
                "proportion by it first, with empty blocks as NoData, and use that as the grid.",
                what=run.label(unused),
            )
        output.write(flag(run, read_blocks(run, "GRID").filled_grid()))


def _proportions(run: Run, grid: Grid) -> Blocks:
    top, bottom = (optional_blocks(run, key, grid) for key in ("TOP", "BOTTOM"))
    crs = crs_of(grid.crs)
    prisms = None if run.value("POLYGONS") is None else read_prisms(run, "POLYGONS", crs)
    return block_proportions(
        grid,
        top,
        bottom,
        prisms,
        run.flag("EMPTY_AS_NODATA"),
        run.job,
        read_solids(run, crs),
        read_surface(run, "TOP_MESH", crs),
        read_surface(run, "BOTTOM_MESH", crs),
    )


def _by_solids(run: Run, grid: Grid) -> Blocks:
    run.require("SOLIDS")
    rule = run.choice("SOLID_RULE", (BY_CENTRE, BY_MAJORITY, BY_ANY_PART))
    solids = read_solids(run, crs_of(grid.crs)) or ()
    return domains_from_solids(grid, solids, rule, run.text("OUTSIDE"), job=run.job)


def _by_polygons(run: Run, grid: Grid) -> Blocks:
    run.require("POLYGONS")
    prisms = read_prisms(run, "POLYGONS", crs_of(grid.crs), "POLYGON_FIELD")
    return domains_from_polygons(grid, prisms, run.text("POLYGON_FIELD") or "domain")


def _by_samples(run: Run, grid: Grid) -> Blocks:
    samples = read_categories(run, grid).samples
    return domains_from_samples(grid, samples, parse_search(run.text("SEARCH")), run.job)
