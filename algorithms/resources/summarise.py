from __future__ import annotations

from ...engine.blockmodels.tonnes import Rock
from ...engine.formats.grids.gridfile import read_grid
from ...engine.resources.summary import USUAL_QUANTILES, summarise_categories, summarise_grades
from ...engine.runtime.messages import InputError, listed, note
from ...engine.space.blocks import Blocks
from ...engine.text.numbers import format_numbers
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.tonnage import read_rock, rock_parameters
from ..support.outputs.grids import GridOutput
from ..support.reports.page import Report
from ..support.reports.sections import add_sections
from ..support.reports.summaries import add_statistics
from ..support.run import Run
from ..support.translation import tr, tr_term
from . import GROUP


class Summarise(Algorithm):
    key = "summarise"
    title = "Summarise realizations"
    toolbox = GROUP
    keywords = (
        "e-type, mean, variance, quantile, probability, entropy, uncertainty, post-processing, "
        "summarize"
    )
    summary = (
        "Turns realizations into statistics of each block, to map their uncertainty. For grades: "
        "the mean, the variance, quantiles, the width of an interval, and above each cut-off the "
        "probability and the expected tonnes and metal. For categories: the most probable, the "
        "entropy and the probability of each.\n"
        "The mean is smooth, like an estimate. For a resource, give grade-tonnage the "
        "realizations and not their mean."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Realizations", "Of grades, or of categories."),
            p.text(
                "QUANTILES", "Quantiles", "Shares from 0 to 1.", format_numbers(USUAL_QUANTILES)
            ),
            p.number(
                "INTERVAL",
                "Central interval",
                "The share of the realizations that the central interval holds.",
                0.9,
                0,
                1,
            ),
            p.text(
                "CUTOFFS",
                "Cut-offs",
                "Such as 0.3, 0.5. Each includes its own value. Empty gives no probabilities, "
                "tonnes or metal.",
            ),
            *rock_parameters(),
            *p.advanced(
                p.flag(
                    "CATEGORICAL",
                    "The values are categories",
                    "Needed only for a raster that doesn't name its categories.",
                )
            ),
            p.grid_output(
                "OUTPUT", "Summary", "A GeoTIFF with a named band for each level of each statistic."
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, blocks = (
            GridOutput(run, required=True),
            Report(run),
            read_blocks(run, "INPUT"),
        )
        cutoffs, job = run.numbers("CUTOFFS"), run.job
        if blocks.variable.categories or run.flag("CATEGORICAL"):
            if cutoffs:
                raise InputError("Categories have no cut-offs. Leave the cut-offs empty.")
            summary, job = summarise_categories(blocks, job.part(0, 0.3)), job.part(0.3, 1)
        else:
            summary = summarise_grades(
                blocks,
                run.numbers("QUANTILES"),
                run.number("INTERVAL") or 0,
                cutoffs,
                read_rock(run, blocks.grid) if cutoffs else Rock(),
                run.choice("GRADE_UNIT", p.GRADE_UNITS),
            )
        output.write_bands(blocks.filled_grid(), summary.variable, summary.bands(job))
        names = listed(map(tr_term, summary.variable.members), 40)
        run.log(
            [
                *summary.notes,
                note(
                    "From {count:,} realizations, in this order: {names}.",
                    count=blocks.members,
                    names=names,
                ),
            ]
        )
        if report and output.staged is not None:
            _describe(report, read_grid(output.staged))


def _describe(report: Report, summary: Blocks) -> None:
    names = summary.variable.members[:20]
    add_statistics(
        report,
        {
            tr_term(name): (summary.filled(member), None)
            for member, name in enumerate(names)
            if name != "most probable"
        },
    )
    mapped = [
        member
        for member, name in enumerate(names)
        if name.startswith(("mean", "width", "entropy", "probability"))
    ]
    for member in mapped[:5]:
        title = tr_term(names[member])
        report.heading(title[0].upper() + title[1:])
        add_sections(report, summary.grid, summary.member(member), None, title)
    report.write(tr("Summary of {name}").format(name=summary.variable.name))
