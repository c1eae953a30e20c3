from __future__ import annotations

import numpy as np

from ...engine.checks.swaths import swaths
from ...engine.estimation.domains import in_domain
from ...engine.runtime.messages import warning
from ...engine.space.blocks import Blocks
from ...engine.tables.table import unused_name
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.domainsplit import domain_parameters, name_of_all, read_split, with_domains
from ..support.inputs.grids import read_blocks, several_blocks
from ..support.inputs.sampleparameters import column_parameters, sample_parameters, weight_parameter
from ..support.inputs.samples import optional_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.summaries import add_domain_heading
from ..support.reports.validation import add_swaths
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class Swath(Algorithm):
    key = "swath"
    title = "Swath plots"
    toolbox = GROUP
    keywords = "drift, validation, local bias, trend, slices, swath plots"
    summary = (
        "Compares the mean grade of samples and of several models in slabs along each axis of the "
        "grid. Use it after estimating, to find local bias. A sound estimate follows its "
        "declustered samples, more smoothly.\n"
        "Only blocks that every model fills are used, and the samples in them. Realizations show "
        "as a band. With domains, each also gets swaths of its own."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(optional=True),
            weight_parameter(),
            p.grid("GRID", "Block model", "An estimate, or realizations."),
            p.grids(
                "GRIDS", "More models", "On the same grid, such as a nearest neighbour estimate."
            ),
            *domain_parameters(),
            p.number(
                "WIDTH",
                "Width of a swath",
                "Rounded to whole blocks. Empty gives about 25 along each axis.",
                least=0,
            ),
            *column_parameters(),
            p.sink("OUTPUT", "Swaths", "A row for each axis, swath and source."),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, first = TableOutput(run), Report(run), read_blocks(run, "GRID")
        models: dict[str, Blocks] = {}
        for blocks in (first, *several_blocks(run, "GRIDS", first.grid)):
            models[unused_name(blocks.title, ["samples", *models])] = blocks
        given = optional_samples(run, first.grid)
        samples, width = given.samples if given else None, run.number("WIDTH")
        split = read_split(run, first, samples)
        whole = name_of_all(run, first, split)
        parts = {} if whole is None else {whole: (models, samples)}
        if split is not None:
            for name in split.names:
                own = {title: split.within(name, blocks) for title, blocks in models.items()}
                if whole is None or _share_a_block(own):
                    parts[name] = own, split.samples.get(name)
                else:
                    message = warning("No block has a value in every model. Check the grids.")
                    run.log(in_domain(name, (message,)))
        tables = {}
        for done, (name, part) in enumerate(parts.items()):
            tables[name] = swaths(*part, width, run.job.step(done, len(parts)))
            run.log(in_domain("" if name == whole else name, tables[name].notes))
        output.write(with_domains(tables))
        if report:
            label = labelled(first.variable.name, first.variable.unit)
            for name, table in tables.items():
                add_domain_heading(report, name, name == whole)
                add_swaths(report, table, label, bool(first.grid.azimuth))
            report.write(tr("Swaths of {name}").format(name=first.variable.name))


def _share_a_block(models: dict[str, Blocks]) -> bool:
    return bool(np.all([own.filled_grid().active for own in models.values()], axis=0).any())
