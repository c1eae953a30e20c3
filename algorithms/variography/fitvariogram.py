from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.estimation.domains import in_domain
from ...engine.runtime.messages import InputError, note
from ...engine.variogram.curves import curves_by_domain, curves_from_table
from ...engine.variogram.fitting import compare_model, fit_model, parse_shapes
from ...engine.variogram.model import model_of
from ...engine.variogram.modeltext import format_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.models import model_parameter, read_models
from ..support.inputs.sources import read_source
from ..support.outputs.naming import titled
from ..support.reports.page import Report
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class FitVariogram(Algorithm):
    key = "fitvariogram"
    title = "Fit variogram model"
    toolbox = GROUP
    keywords = "semivariogram, model, nugget, sill, range, anisotropy"
    summary = (
        "Fits a nugget and nested structures to all the directions of an experimental variogram "
        "at once, angles included, by weighted least squares. The shapes are those of Alfaro "
        "(2007), and kriging and simulation take the result. It keeps the simplest model that the "
        "data support, and takes the nugget from the downhole direction if there is one.\n"
        "Given a model, it draws that over the data instead, so that you can adjust it by eye."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source(
                "INPUT", "Experimental variogram", "The table that the variogram algorithm wrote."
            ),
            p.text(
                "SHAPES",
                "Shapes",
                "The nested structures, such as spherical + exponential. Empty tries one or two "
                "of either.",
            ),
            p.number("NUGGET", "Fixed nugget", "Empty fits it.", least=0),
            p.number(
                "SILL", "Fixed total sill", "Such as 1 for normal scores. Empty fits it.", least=0
            ),
            *p.advanced(
                p.flag(
                    "ZONAL",
                    "Allow zonal anisotropy",
                    "Ranges may then be inf. Unticked, none is over twice the longest lag.",
                    True,
                ),
                p.flag(
                    "TURNED",
                    "Allow anisotropy in plan, and a dip",
                    "Unticked, only the vertical range may differ.",
                    True,
                ),
            ),
            model_parameter(
                "Given one, nothing is fitted: it is drawn over the data, with its misfit."
            ),
            p.file_output(
                "OUTPUT",
                "Model file",
                "The model as text, which any MODEL parameter takes.",
                "Text files (*.txt)",
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputString("MODEL", tr("Model")),
            QgsProcessingOutputNumber("MISFIT", tr("Misfit")),
        ]

    def compute(self, run: Run) -> None:
        path, report, given = run.file_output("OUTPUT"), Report(run), read_models(run)
        shapes = parse_shapes(run.text("SHAPES"))
        domains = curves_by_domain(curves_from_table(read_source(run, "INPUT").table))
        fits = {}
        for done, (domain, curves) in enumerate(domains.items()):
            try:
                if given is None:
                    fit = fit_model(
                        curves,
                        shapes,
                        run.number("NUGGET"),
                        run.number("SILL"),
                        run.job.step(done, len(domains)),
                        run.flag("ZONAL"),
                        run.flag("TURNED"),
                    )
                else:
                    fit = compare_model(curves, model_of(given, domain))
            except InputError as error:
                raise InputError("{cause}", cause=in_domain(domain, (error.note,))[0]) from error
            fits[domain] = fit
            run.log(in_domain(domain, (note("Model: {model}", model=str(fit.model)), *fit.notes)))
        run.results["MODEL"] = format_models({domain: fit.model for domain, fit in fits.items()})
        run.results["MISFIT"] = max(fit.misfit for fit in fits.values())
        if path is not None:
            path.write_text(run.results["MODEL"] + "\n", encoding="utf-8")
        if report:
            add_fits(report, fits)
            report.write(titled(run, tr("Variogram model")))
