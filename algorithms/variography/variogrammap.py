from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.estimation.domains import in_domain
from ...engine.runtime.messages import InputError, note, warning
from ...engine.samples.points import Samples
from ...engine.variogram.maps import (
    MAPPED_MEASURES,
    VariogramMap,
    greatest_continuity,
    maps_to_table,
    variogram_maps,
)
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_samples
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.variograms import draw_variogram_map
from ..support.reports.page import Report
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class VariogramMaps(Algorithm):
    key = "variogrammap"
    title = "Variogram maps"
    toolbox = GROUP
    keywords = "anisotropy, fan, rose, continuity, direction, azimuth, plunge"
    summary = (
        "Maps the variogram in every direction of the plan, and of the vertical sections along "
        "and across its greatest continuity. Low values that reach far show where grades are most "
        "continuous (see Zúñiga, 2009).\n"
        "Use the directions that it suggests for the experimental variogram."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            p.number("LAG", "Lag", "Empty takes about half the drill spacing.", least=0),
            p.integer(
                "LAGS",
                "Number of lags",
                "Empty takes what spans a third of the samples' extent.",
                least=1,
                most=200,
            ),
            p.number("TOLERANCE", "Angular tolerance", "Wider gives a smoother map.", 15, 1, 45),
            p.choice(
                "MEASURE", "Measure", "Each is scaled to the data's variance.", MAPPED_MEASURES
            ),
            domain_parameter("Each domain gets its own maps."),
            *p.advanced(weight_parameter("A pair weighs the product of its samples' weights.")),
            *hole_parameter(),
            *column_parameters(),
            *p.threads(),
            p.sink("OUTPUT", "Map values", "A row for each plane, direction and lag.", usual=True),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("AZIMUTH", tr("Azimuth of greatest continuity")),
            QgsProcessingOutputNumber("DIP", tr("Its dip")),
        ]

    def compute(self, run: Run) -> None:
        output, report, samples = TableOutput(run), Report(run), read_samples(run).samples
        rows, domains = samples.by_domain(), _maps_by_domain(run, samples)
        largest = max(domains, key=lambda name: len(rows[name]))
        run.results["AZIMUTH"], run.results["DIP"] = greatest_continuity(domains[largest])
        if len(domains) > 1:
            said = note(
                "The azimuth and dip returned are those of {domain}, which has most samples.",
                domain=largest,
            )
            run.log([said])
        output.write(maps_to_table(domains))
        if report:
            for name, maps in domains.items():
                if name:
                    report.heading(name)
                _draw(report, maps)
            report.write(tr("Variogram maps of {name}").format(name=samples.name))


def _maps_by_domain(run: Run, samples: Samples) -> dict[str, list[VariogramMap]]:
    """A domain too small or too even to map is left out, and named."""
    domains, found = samples.by_domain(), {}
    for done, (name, rows) in enumerate(domains.items()):
        try:
            found[name], notes = variogram_maps(
                samples.subset(rows),
                run.number("LAG"),
                run.integer("LAGS"),
                run.number("TOLERANCE") or 15,
                run.choice("MEASURE", MAPPED_MEASURES),
                run.job.step(done, len(domains)),
            )
        except InputError as error:
            if not found and done == len(domains) - 1:
                raise
            notes = (warning("There is no map of this domain. {cause}", cause=error.note),)
        run.log(in_domain(name, notes))
    return found


def _draw(report: Report, maps: Sequence[VariogramMap]) -> None:
    with report.figure(
        tr(
            "The black line is the direction of greatest continuity. Cells with under 5 pairs are "
            "blank."
        ),
        4 if len(maps) > 1 else 6,
    ) as figure:
        views = figure.subplots(
            1,
            len(maps),
            subplot_kw={"projection": "polar"},
            gridspec_kw={"wspace": 0.15},
            squeeze=False,
        )[0]
        for axes, own in zip(views, maps):
            picture = draw_variogram_map(axes, own)
        figure.colorbar(picture, ax=list(views), label=tr("variogram"), shrink=0.7, extend="max")
