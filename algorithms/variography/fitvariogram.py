from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.estimation.automatic import fit_for_kriging, fit_to_domains
from ...engine.estimation.domains import in_domain
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError, note
from ...engine.samples.points import Samples
from ...engine.variogram.curves import Curve, curves_by_domain, curves_from_table
from ...engine.variogram.fitting import Fit, compare_model, fit_model, parse_shapes
from ...engine.variogram.fromsamples import fit_by_likelihood, shown_over, usual_curves
from ...engine.variogram.model import Model, has_model, model_of, unused_models
from ...engine.variogram.modeltext import format_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.models import model_parameter, read_models
from ..support.inputs.sampleparameters import (
    coordinate_parameters,
    hole_parameter,
    missing_parameter,
)
from ..support.inputs.samples import read_samples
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
        "Given samples instead, it fits by likelihood, which needs no lags or directions and "
        "which no extreme assay can rule. With nothing fixed, that is the model which kriging "
        "would choose for itself.\n"
        "Given a model, it draws that over the data instead, so that you can adjust it by eye. "
        "Domains for which you give none are fitted."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source(
                "INPUT",
                "Experimental variogram",
                "The table that the variogram algorithm wrote. With samples, it is only drawn "
                "under the model.",
                optional=True,
            ),
            p.source(
                "SAMPLES",
                "Or samples",
                "To fit by likelihood: a point layer, or any table with coordinate columns.",
                optional=True,
            ),
            p.field("FIELD", "Grade field", "The samples' column to fit.", "SAMPLES"),
            p.field("DOMAIN_FIELD", "Domain field", "Each domain gets its own model.", "SAMPLES"),
            p.text(
                "SHAPES",
                "Shapes",
                "The nested structures, such as spherical + exponential. Empty tries one or two "
                "of either.",
            ),
            p.number("NUGGET", "Fixed nugget", "Empty fits it.", least=0),
            p.number(
                "SILL",
                "Fixed total sill",
                "Such as 1 for normal scores. Empty fits it, or with samples takes their variance.",
                least=0,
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
                "A model that you give is kept, and drawn over the data with its misfit. Start "
                "a line with a domain's name and a colon to keep that one and fit the rest."
            ),
            *hole_parameter("SAMPLES"),
            *coordinate_parameters("SAMPLES"),
            *missing_parameter(),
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
        domains: dict[str, list[Curve]] = {}
        if run.value("INPUT") is not None:
            domains = curves_by_domain(curves_from_table(read_source(run, "INPUT").table))
        if run.value("SAMPLES") is not None:
            fits = _from_samples(run, read_samples(run, key="SAMPLES").samples, domains, given)
        elif domains:
            fits = _from_curves(run, domains, given)
        else:
            raise InputError("Give an experimental variogram, or samples and their grade field.")
        run.log(unused_models(given or {}, fits))
        run.results["MODEL"] = format_models({domain: fit.model for domain, fit in fits.items()})
        run.results["MISFIT"] = max((fit.misfit for fit in fits.values() if fit.curves), default=0)
        if path is not None:
            path.write_text(run.results["MODEL"] + "\n", encoding="utf-8")
        if report:
            add_fits(report, fits)
            report.write(titled(run, tr("Variogram model")))


def _typed(given: dict[str, Model] | None, domain: str) -> Model | None:
    """None leaves the domain to be fitted. Named models need data that have domains."""
    if given is None or (domain and not has_model(given, domain)):
        return None
    return model_of(given, domain)


def _from_curves(
    run: Run, domains: dict[str, list[Curve]], given: dict[str, Model] | None
) -> dict[str, Fit]:
    shapes = parse_shapes(run.text("SHAPES"))
    fits = {}
    for done, (domain, curves) in enumerate(domains.items()):
        try:
            if (model := _typed(given, domain)) is None:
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
                fit = compare_model(curves, model)
        except InputError as error:
            raise InputError("{cause}", cause=in_domain(domain, (error.note,))[0]) from error
        fits[domain] = fit
        run.log(in_domain(domain, (note("Model: {model}", model=str(fit.model)), *fit.notes)))
    return fits


def _from_samples(
    run: Run, samples: Samples, drawn: dict[str, list[Curve]], given: dict[str, Model] | None
) -> dict[str, Fit]:
    shapes, turned = parse_shapes(run.text("SHAPES")), run.flag("TURNED")
    nugget, sill = run.number("NUGGET"), run.number("SILL")

    def fit_one(own: Samples, job: Job) -> Fit:
        names = list(own.by_domain())
        curves = drawn.get(names[0]) if len(names) == 1 else None
        if shapes or nugget is not None or sill is not None or not turned:
            return fit_by_likelihood(own, shapes, nugget, sill, turned, curves, job)
        return fit_for_kriging(own, job, curves=curves)

    kept = {}
    for name, rows in samples.by_domain().items():
        if (model := _typed(given, name)) is not None:
            curves = drawn.get(name) or usual_curves(samples.subset(rows), run.job.part(0, 0))
            kept[name] = shown_over(curves, model)
    fits = fit_to_domains(samples, run.job, fit_one, kept)
    for name, fit in fits.items():
        run.log(in_domain(name, fit.notes))
    return fits
