from __future__ import annotations

from ...engine.blockmodels.calculating import USUAL_NAME, calculate_blocks
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_together
from ..support.inputs.pairing import simulated_apart
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class CalculateBlocks(Algorithm):
    key = "calculateblocks"
    title = "Block calculator"
    toolbox = GROUP
    keywords = "expression, formula, script, equivalent grade, density by rock type, override, if"
    summary = (
        "Works out an expression in every block, on every level and realization. Use it for an "
        "equivalent grade, a density by rock type, or to overrule classes.\n"
        "A grid goes by its variable's name, or by A, B, C in the order given; an odd name goes "
        'in square brackets, as in [Cu (%)]. A category goes in quotes, as in rock == "oxide". '
        "x, y and z are the block's centre.\n"
        "Operators: + - * / ^, comparisons, and, or, not, in. Functions: if(condition, result, "
        "else), min, max, abs, sqrt, exp, ln, log10, round, floor, ceil. missing(A) tests for "
        "NoData, otherwise(A, B) fills it, and nodata gives it."
    )
    block_bytes, cell_bytes = 14, 60

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grids(
                "GRIDS",
                "Grids",
                "On one grid. Realization k of each goes with realization k of the others.",
                optional=False,
            ),
            p.text(
                "EXPRESSION",
                "Expression",
                'Such as if(rock == "oxide", 0.6, 0.9) * CU_pct + 0.55 * AU_gpt.',
                required=True,
                lines=True,
            ),
            p.text("NAME", "Name of the result", "Such as CuEq or density.", USUAL_NAME),
            p.text("UNIT", "Unit of the result", "For a grade: %, g/t, ppm, ppb or oz/t."),
            p.grid_output("OUTPUT", "Calculated blocks", "Numbers, or categories with names."),
        ]

    def compute(self, run: Run) -> None:
        output, grids = GridOutput(run, required=True), read_together(run, "GRIDS")
        run.require("EXPRESSION")
        result = calculate_blocks(grids, run.text("EXPRESSION"), run.text("NAME"), run.text("UNIT"))
        run.log(result.notes + simulated_apart(run, "GRIDS", grids, result.formula.sources))
        # The blocks that the inputs fill decide whether the file is compressed.
        filled = max(grids, key=lambda own: own.grid.dimensions).filled_grid()
        output.write_bands(filled, result.variable, result.bands(run.job))
        run.log(result.doubts)
