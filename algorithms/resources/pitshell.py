from __future__ import annotations

import math

from qgis.core import QgsProcessingOutputNumber

from ...engine.resources.pits.ultimate import USUAL_BENCHES, ultimate_pit
from ...engine.resources.pits.walls import MAX_BENCHES
from ...engine.runtime.messages import InputError
from ...engine.space.blocks import Blocks
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, provenance_given, read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.meshes import mesh_source
from ..support.inputs.solids import read_surface
from ..support.inputs.tonnage import read_rock, rock_parameters
from ..support.outputs.grids import GridOutput
from ..support.outputs.sinks import TableOutput
from ..support.reports.page import Report
from ..support.reports.pits import add_pit
from ..support.run import Run
from ..support.translation import tr
from . import GROUP

_GRIDS = {
    "OUTPUT": "blocks",
    "SURFACE": "surface",
    "SHELLS": "shells",
    "PROBABILITY": "probability",
}
_TABLES = {"NESTED": "nested", "SPREAD": "realizations"}
_OF_ROCK = ("DENSITY", "LENGTH_UNIT", "PROPORTION", "DENSITY_GRID")


class PitShell(Algorithm):
    key = "pitshell"
    title = "Pit shell"
    toolbox = GROUP
    keywords = (
        "ultimate pit, optimization, Lerchs-Grossmann, pseudoflow, nested pits, revenue factor, "
        "strip ratio, open pit, optimisation, pit optimiser, pit optimizer"
    )
    summary = (
        "Finds the open pit of greatest value that keeps to the slopes, exactly. Use it to limit "
        "a resource to what could be mined. It has no ramps, least width or schedule.\n"
        "Revenue factors give nested pits, which show how the pit grows with the price.\n"
        "With realizations, the pit is that of greatest mean value. It comes with the spread of "
        "its value, and each block's probability of being in a realization's own pit."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid(
                "INPUT",
                "Value of each block",
                "Each block's value less its costs, or realizations.",
            ),
            p.text(
                "SLOPE",
                "Overall slopes",
                "In degrees, such as 45. With a sector and a domain: 45, 38 from 30 to 120; "
                "Oxide: 35. A sector runs clockwise between true azimuths, and the north wall is "
                "at 0.",
                "45",
            ),
            *p.advanced(
                p.grid("DOMAINS", "Domains", "Needed if a slope names a domain.", optional=True)
            ),
            p.number(
                "MINING_COST",
                "Mining cost per tonne",
                "For a metric tonne of rock with no value. Empty mines it for nothing, with a "
                "warning.",
                least=0,
            ),
            p.grid(
                "TOPOGRAPHY",
                "Topography",
                "A raster of elevations. Above it is air. Empty takes the grid's top.",
                optional=True,
            ),
            p.flag(
                "WIDEN",
                "Widen the grid for the walls",
                "Adds waste around the grid and up to the ground, as far as the walls can reach. "
                "It needs the mining cost.",
            ),
            *(own for own in rock_parameters() if own.name() in _OF_ROCK),
            *p.advanced(
                p.grid(
                    "REVENUE",
                    "Revenue",
                    "What each block would earn at the plant. With the processing cost, it tells "
                    "ore from waste and gives nested pits.",
                    optional=True,
                ),
                p.grid(
                    "PROCESSING",
                    "Processing cost",
                    "What each block would cost at the plant.",
                    optional=True,
                ),
                p.text(
                    "FACTORS",
                    "Revenue factors",
                    "Such as 0.6, 0.8, 1, 1.2. Each multiplies the revenue, and gives a nested "
                    "pit.",
                ),
                p.integer(
                    "BENCHES",
                    "Benches in a block's cone",
                    "More follow the slope more closely, and take longer.",
                    USUAL_BENCHES,
                    1,
                    MAX_BENCHES,
                ),
                mesh_source(
                    "TOPOGRAPHY_MESH",
                    "Topography, triangulated",
                    "A layer or a mesh file, in place of the raster.",
                    optional=True,
                ),
            ),
            *p.workers(),
            p.grid_output("OUTPUT", "Pit", "1 in the pit and 0 outside, on the values' grid."),
            p.grid_output(
                "SURFACE",
                "Pit's surface",
                "A raster of the whole pit's elevations, and of the ground's outside it.",
                usual=True,
            ),
            p.grid_output(
                "SHELLS",
                "Nested pits",
                "The least revenue factor whose pit holds each block.",
                optional=True,
            ),
            p.sink(
                "NESTED", "Table of nested pits", "A row for each revenue factor.", optional=True
            ),
            p.grid_output(
                "PROBABILITY",
                "Probability of being in the pit",
                "The share of the realizations whose own pit holds each block.",
                optional=True,
            ),
            p.sink(
                "SPREAD",
                "Pit's value in each realization",
                "Beside the value of that realization's own pit.",
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[QgsProcessingOutputNumber]:
        labels = {
            "VALUE": tr("Pit's value"),
            "BLOCKS": tr("Blocks"),
            "PLANT_TONNES": tr("Tonnes to the plant"),
            "WASTE_TONNES": tr("Tonnes of waste"),
            "STRIP_RATIO": tr("Strip ratio"),
            "VALUE_P05": tr("Value, 5% quantile"),
            "VALUE_P95": tr("Value, 95% quantile"),
            "UPPER_BOUND": tr("Mean value of each realization's own pit"),
        }
        return [QgsProcessingOutputNumber(*own) for own in labels.items()]

    def compute(self, run: Run) -> None:
        grids = {key: GridOutput(run, key) for key in _GRIDS if run.wants(key)}
        tables = {key: TableOutput(run, key) for key in _TABLES if run.wants(key)}
        report, values = Report(run), read_blocks(run, "INPUT")
        grid = values.grid
        _require_inputs(run, values)
        pit = ultimate_pit(
            values,
            run.text("SLOPE"),
            run.integer("BENCHES") or USUAL_BENCHES,
            read_rock(run, grid),
            domains=optional_blocks(run, "DOMAINS", grid),
            mining_cost=run.number("MINING_COST") or 0,
            topography=optional_blocks(run, "TOPOGRAPHY", grid),
            topography_mesh=read_surface(run, "TOPOGRAPHY_MESH", crs_of(grid.crs)),
            widen=run.flag("WIDEN"),
            revenue=optional_blocks(run, "REVENUE", grid),
            processing=optional_blocks(run, "PROCESSING", grid),
            factors=run.numbers("FACTORS"),
            job=run.job.part(0, 0.9),
        )
        run.log(pit.notes)
        spread = pit.spread()
        run.results.update(
            VALUE=pit.value,
            BLOCKS=pit.count,
            PLANT_TONNES=pit.plant_tonnes,
            WASTE_TONNES=pit.waste_tonnes,
            STRIP_RATIO=None if math.isnan(pit.strip_ratio) else pit.strip_ratio,
            VALUE_P05=spread.get("p05"),
            VALUE_P95=spread.get("p95"),
            UPPER_BOUND=spread.get("bound"),
        )
        # A statement gives the prices behind its pit.
        terms = {key: own for key, own in provenance_given(run, "INPUT").items() if key == "prices"}
        for key, output in grids.items():
            output.write(getattr(pit, _GRIDS[key]), **terms)
        for key, table in tables.items():
            table.write(getattr(pit, _TABLES[key]))
        if report:
            add_pit(report, pit)
            report.write(tr("Pit shell"))


def _require_inputs(run: Run, values: Blocks) -> None:
    if run.wants("SHELLS") or run.wants("NESTED"):
        run.require("FACTORS")
    for key in filter(run.wants, ("PROBABILITY", "SPREAD")):
        if values.realization_count == 1:
            raise InputError(
                "{what} needs realizations of the values. Give them, or leave it empty.",
                what=run.label(key),
            )
    if run.wants("TOPOGRAPHY") and run.wants("TOPOGRAPHY_MESH"):
        raise InputError(
            "Give {one} or {other}, not both.",
            one=run.label("TOPOGRAPHY"),
            other=run.label("TOPOGRAPHY_MESH"),
        )
