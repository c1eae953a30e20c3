from __future__ import annotations

from ...engine.blockmodels.tonnes import Rock
from ...engine.resources.blockvalues import block_values
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_together
from ..support.inputs.pairing import simulated_apart
from ..support.inputs.tonnage import read_rock, rock_parameters
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP

_FOR_A_BLOCK = {
    "OUTPUT": "value",
    "OUTPUT_REVENUE": "revenue",
    "OUTPUT_PROCESSING": "processing",
    "OUTPUT_MINING": "mining",
}
_FOR_A_TONNE = {"OUTPUT_NSR": "nsr", "OUTPUT_EQUIVALENT": "equivalent"}


class BlockValue(Algorithm):
    key = "blockvalue"
    title = "Block values"
    toolbox = GROUP
    keywords = "net smelter return, NSR, equivalent grade, economics, price, recovery, cost, profit"
    summary = (
        "Values each block from its grades' prices, recoveries and selling costs. Gives the net "
        "smelter return (NSR) of a tonne and the equivalent grade, for a statement's cut-off; and "
        "the block's value, for a pit.\n"
        "The value is the better of plant and dump: the revenue less the processing cost if that "
        "is positive, less the mining cost. With realizations, each is valued apart. Use one "
        "currency throughout."
    )
    block_bytes, cell_bytes = 24, 240

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grids(
                "GRADES",
                "Grades",
                "Estimates, or realizations. The equivalent grade and the grade unit are the "
                "first one's.",
                optional=False,
            ),
            p.text(
                "PRICES",
                "Prices",
                "Such as CU_pct: 4.2/lb; AU_gpt: 2000/oz. Also /t, /kg or /g.",
                required=True,
            ),
            p.text(
                "RECOVERIES",
                "Recoveries",
                "Such as CU_pct: 0.88; CU_pct: Oxide: 60%; AU_gpt: 0.7. Empty assumes all the "
                "metal, with a warning.",
            ),
            p.text(
                "SELLING_COSTS",
                "Selling costs",
                "Smelting, refining, freight and royalties, such as CU_pct: 0.4/lb; AU_gpt: 3%.",
            ),
            p.text(
                "MINING_COST",
                "Mining cost per tonne",
                "For a metric tonne of rock, such as 2.5, or by domain: 2.5; Gravel: 1.5.",
            ),
            p.text(
                "PROCESSING_COST",
                "Processing cost per tonne",
                "For a metric tonne at the plant, with overheads, such as 11, or 11; Oxide: 7.",
            ),
            *p.advanced(
                p.grid(
                    "DOMAINS",
                    "Domains",
                    "Needed if a price, a recovery or a cost names a domain.",
                    optional=True,
                )
            ),
            p.grid(
                "TOPOGRAPHY",
                "Topography",
                "A raster of elevations. Rock below it with no grade, or outside the proportion, "
                "is waste and costs its mining.",
                optional=True,
            ),
            *rock_parameters(),
            p.grid_output("OUTPUT", "Block value", "The better of plant and dump.", usual=True),
            p.grid_output(
                "OUTPUT_NSR", "Net smelter return", "For a tonne, before its costs.", usual=True
            ),
            p.grid_output(
                "OUTPUT_EQUIVALENT",
                "Equivalent grade",
                "The first grade that would give the same return alone.",
                optional=True,
            ),
            p.grid_output(
                "OUTPUT_REVENUE",
                "Revenue",
                "What each block would earn at the plant, for nested pits.",
                optional=True,
            ),
            p.grid_output(
                "OUTPUT_PROCESSING",
                "Processing cost",
                "What each block would cost at the plant, for nested pits.",
                optional=True,
            ),
            p.grid_output(
                "OUTPUT_MINING", "Mining cost", "Of all the rock in each block.", optional=True
            ),
        ]

    def compute(self, run: Run) -> None:
        names = {**_FOR_A_BLOCK, **_FOR_A_TONNE}
        outputs = {key: GridOutput(run, key) for key in names if run.wants(key)}
        if not outputs:
            raise InputError("Choose at least one output.")
        has_costs = bool(outputs.keys() & _FOR_A_BLOCK.keys())
        run.require("PRICES", *("MINING_COST", "PROCESSING_COST") * has_costs)
        grades = read_together(run, "GRADES")
        grid, steps = grades[0].filled_grid(), len(outputs) + 1
        for output in outputs.values():
            output.expect(grid, max(own.realization_count for own in grades))
        values = block_values(
            grades,
            run.text("PRICES"),
            run.text("RECOVERIES"),
            run.text("SELLING_COSTS"),
            run.text("MINING_COST") * has_costs,
            run.text("PROCESSING_COST") * has_costs,
            read_rock(run, grid) if has_costs else Rock(),
            domains=optional_blocks(run, "DOMAINS", grid),
            topography=optional_blocks(run, "TOPOGRAPHY", grid),
            unit=run.choice("GRADE_UNIT", p.GRADE_UNITS),
            job=run.job.step(0, steps),
        )
        run.log(values.notes + simulated_apart(run, "GRADES", grades))
        for done, (key, output) in enumerate(outputs.items(), 1):
            blocks = getattr(values, names[key])
            bands = blocks.bands_for(run.job.step(done, steps))
            output.write_bands(grid, blocks.variable, bands, prices=values.prices)
