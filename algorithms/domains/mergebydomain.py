from __future__ import annotations

from ...engine.domains.merging import merge_by_domain
from ...engine.domains.proportions import parse_named_numbers
from ...engine.runtime.messages import InputError
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks, several_blocks
from ..support.inputs.pairing import draws_given
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class MergeByDomain(Algorithm):
    key = "mergebydomain"
    title = "Merge grades by domain"
    toolbox = GROUP
    keywords = "cookie cutter, rock types, realizations, combine, geological uncertainty, density"
    summary = (
        "Gives each block the grade of the domain that it has, pairing realization k of the "
        "domains with realization k of each domain's grades. Use it so that grade-tonnage carries "
        "the uncertainty of both the boundaries and the grades.\n"
        "Make each domain's grades with 'Simulate grades' and its option 'One domain, everywhere'. "
        "Constants serve barren domains; alone, they make a grid of densities."
    )
    block_bytes, cell_bytes = 14, 60

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Domains", "Realizations of the domains, or one fixed model of them."),
            p.grids(
                "GRADES",
                "Grades of each domain",
                "Realizations, or one estimate, for each domain over the whole grid.",
            ),
            p.text(
                "CONSTANTS",
                "Constant grades",
                "For domains with no grid, such as Gravel: 0; Dyke: 0.05.",
            ),
            *p.advanced(
                p.text(
                    "NAMES",
                    "Domain of each grid",
                    "In the grids' order, with semicolons between. Empty takes the domain that a "
                    "grid was simulated for, or else its file's name.",
                )
            ),
            p.grid_output("OUTPUT", "Merged grades", "A member for each realization."),
        ]

    def compute(self, run: Run) -> None:
        output, domains = GridOutput(run, required=True), read_blocks(run, "INPUT")
        if "%" in run.text("CONSTANTS"):
            raise InputError("Type the constants in the grids' own unit, with no % sign.")
        grades = several_blocks(run, "GRADES", domains.grid)
        merging = merge_by_domain(
            domains,
            grades,
            run.fields("NAMES"),
            parse_named_numbers(run.text("CONSTANTS")),
        )
        run.log(merging.notes)
        draws = [
            draw._replace(domain=draw.domain or name)
            for name, own in zip(merging.sources, draws_given(run, "GRADES", grades))
            for draw in own
        ]
        bands = merging.bands(run.job)
        output.write_bands(domains.filled_grid(), merging.variable, bands, draws=draws)
        run.log(merging.doubts)
