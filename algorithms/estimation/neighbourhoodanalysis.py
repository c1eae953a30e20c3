from __future__ import annotations

import numpy as np

from ...engine.estimation.neighbourhoods import (
    USUAL_BLOCKS,
    USUAL_COUNTS,
    USUAL_SEARCHES,
    neighbourhood_analysis,
)
from ...engine.samples.points import for_grid
from ...engine.tables.table import Table
from ...engine.text.numbers import format_numbers
from ...engine.variogram.model import model_of
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.estimation import (
    domain_setting_parameters,
    read_searching,
    searches_by_domain,
)
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.models import (
    discretization_parameter,
    model_parameter,
    read_discretization,
)
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
)
from ..support.inputs.samples import read_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.validation import (
    draw_neighbourhood_analysis,
    neighbourhood_measures,
)
from ..support.reports.page import Report
from ..support.reports.summaries import add_table
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .kriginginput import read_kriging


class NeighbourhoodAnalysis(Algorithm):
    key = "neighbourhoodanalysis"
    title = "Kriging neighbourhood analysis"
    toolbox = GROUP
    keywords = (
        "kna, qkna, slope of regression, kriging efficiency, negative weights, block size, "
        "neighborhood, search ellipsoid"
    )
    summary = (
        "Shows how the slope of regression, the kriging efficiency and the negative weights "
        "follow the number of samples, the size of the search and the size of the blocks, varying "
        "one at a time (see Deutsch, Szymanski and Deutsch, 2014).\n"
        "Use it before kriging. Choose the plan where the slope and the efficiency level off, "
        "before negative weights grow."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.grid("GRID", "Grid", "The test blocks are drawn from its filled ones."),
            domain_parameter("Each domain of the grid is analysed apart, with its own samples."),
            model_parameter(
                "With domains, a line for each may start with its name and a colon. Empty fits "
                "one, and reports it."
            ),
            *searches_by_domain(),
            *(own for own in domain_setting_parameters() if own.name() != "CAPS"),
            *p.advanced(
                p.text(
                    "SAMPLE_COUNTS",
                    "Sample counts to try",
                    "Each in place of the most samples.",
                    format_numbers(USUAL_COUNTS),
                ),
                p.text(
                    "SEARCH_FACTORS",
                    "Searches to try",
                    "As factors on the search.",
                    format_numbers(USUAL_SEARCHES),
                ),
                p.text(
                    "BLOCK_FACTORS",
                    "Block sizes to try",
                    "As factors on the grid's.",
                    format_numbers(USUAL_BLOCKS),
                ),
                p.integer(
                    "BLOCKS", "Blocks to test", "Drawn at random, the same for every plan.", 1000, 1
                ),
                discretization_parameter(),
            ),
            *hole_parameter(),
            *column_parameters(),
            *p.workers(),
            p.sink("OUTPUT", "Analysis", "A row for each plan, with its means over the blocks."),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, domains = TableOutput(run), Report(run), read_blocks(run, "GRID")
        grid, (neighbourhood, by_domain) = domains.filled_grid(), read_searching(run)
        orientation = optional_blocks(run, "ORIENTATION", grid)
        counts, searches, blocks = (
            run.numbers(key, lone_comma_parts=True)
            for key in ("SAMPLE_COUNTS", "SEARCH_FACTORS", "BLOCK_FACTORS")
        )
        samples, notes = for_grid(read_samples(run, grid).samples, grid)
        models = read_kriging(run, samples, run.job.part(0, 0.4), by_domain).models
        table = neighbourhood_analysis(
            samples,
            grid,
            models,
            neighbourhood,
            counts,
            searches,
            blocks,
            run.integer("BLOCKS") or 1,
            read_discretization(run),
            run.job.part(0.4, 1),
            domains if run.text("DOMAIN_FIELD") else None,
            by_domain,
            orientation,
        )
        run.log([*notes, *table.notes])
        output.write(table)
        if report:
            names = table["domain"] if "domain" in table.columns else np.full(len(table), "")
            for name in dict.fromkeys(names.tolist()):
                if name:
                    report.heading(name)
                report.code(str(model_of(models, name)))
                _draw(report, table.subset(np.flatnonzero(names == name)))
            report.write(tr("Kriging neighbourhood analysis of {name}").format(name=samples.name))


def _draw(report: Report, table: Table) -> None:
    varied = list(dict.fromkeys(table["varied"]))
    with report.figure(tr("Means over the test blocks."), 5.5) as figure:
        views = figure.subplots(
            2,
            len(varied),
            sharex="col",
            sharey="row",
            squeeze=False,
            gridspec_kw={"height_ratios": (2, 1)},
        )
        draw_neighbourhood_analysis(views, table)
    add_table(
        report,
        table,
        {
            "varied": tr("Varied"),
            "value": tr("Value"),
            **neighbourhood_measures(),
            "samples": tr("Samples"),
            "variance": tr("Variance"),
        },
    )
