from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.estimation.automatic import fit_for_kriging, fit_to_domains
from ...engine.estimation.domains import errors_in_domain, in_domain
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError, listed, note, warning
from ...engine.samples.points import Samples
from ...engine.variogram.crossfitting import (
    CrossFit,
    compare_coregionalization,
    fit_coregionalization,
)
from ...engine.variogram.crossmodeltext import has_matrices, parse_coregionalizations
from ...engine.variogram.crossvariograms import fields_of
from ...engine.variogram.curves import Curve, curves_by_domain, curves_from_table
from ...engine.variogram.fitting import Fit, compare_model, fit_model, parse_shapes
from ...engine.variogram.fromsamples import fit_by_likelihood, shown_over, usual_curves
from ...engine.variogram.model import AnyModel, Model, chosen_model, has_model, unused_models
from ...engine.variogram.modeltext import format_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.models import model_parameter, model_text, read_models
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
    keywords = (
        "semivariogram, model, nugget, sill, range, anisotropy, variogram modelling, modeling, "
        "spherical, exponential"
    )
    summary = (
        "Fits a nugget and nested structures to all the directions of an experimental variogram "
        "at once, angles included, by weighted least squares. The shapes are those of Alfaro "
        "(2007), and kriging and simulation take the result. It keeps the simplest model that the "
        "data support, and takes the nugget from the downhole direction if there is one.\n"
        "Given samples instead, it fits by likelihood, which needs no lags or directions and "
        "which no extreme assay can rule. With nothing fixed, that is the model which kriging "
        "would choose for itself.\n"
        "Given a variogram with covariables, it fits a linear model of coregionalization for "
        "cokriging, by the iteration of Goulard and Voltz (1992). A model of one grade then gives "
        "the shapes and ranges, and only the sills are fitted.\n"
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
                "of either; from samples, exponential ones.",
            ),
            p.number("NUGGET", "Fixed nugget", "Empty fits it.", least=0),
            *p.advanced(
                p.number(
                    "SILL",
                    "Fixed total sill",
                    "Such as 1 for normal scores. Empty fits it, or with samples takes their "
                    "variance.",
                    least=0,
                ),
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
        path, report = run.file_output("OUTPUT"), Report(run)
        curves = []
        if run.value("INPUT") is not None:
            curves = curves_from_table(read_source(run, "INPUT").table)
        fits: Mapping[str, Fit | CrossFit]
        if fields_of(curves) and run.value("SAMPLES") is None:
            fits = _from_cross_curves(run, curves)
        else:
            fits = _of_one_grade(run, curves)
        run.results["MODEL"] = format_models({domain: fit.model for domain, fit in fits.items()})
        run.results["MISFIT"] = max((fit.misfit for fit in fits.values() if fit.curves), default=0)
        if path is not None:
            path.write_text(run.results["MODEL"] + "\n", encoding="utf-8")
        if report:
            add_fits(report, fits)
            report.write(titled(run, tr("Variogram model")))


def _of_one_grade(run: Run, curves: list[Curve]) -> dict[str, Fit]:
    given = read_models(run)
    if run.value("SAMPLES") is not None:
        samples = read_samples(run, key="SAMPLES").samples
        if fields_of(curves):
            curves = [curve for curve in curves if curve.fields == samples.name]
            alone = warning(
                "With samples, {name} alone is fitted. For a model of all the variogram's grades, "
                "leave the samples empty.",
                name=samples.name,
            )
            run.log([alone])
        fits = _from_samples(run, samples, curves_by_domain(curves), given)
    elif curves:
        fits = _from_curves(run, curves_by_domain(curves), given)
    else:
        raise InputError("Give an experimental variogram, or samples and their grade field.")
    run.log(unused_models(given or {}, fits))
    return fits


def _from_cross_curves(run: Run, every: list[Curve]) -> dict[str, CrossFit]:
    if run.number("NUGGET") is not None or run.number("SILL") is not None:
        raise InputError(
            "With several grades the nugget and the sill are matrices, which one number can't "
            "fix. Leave both empty, or type the whole model."
        )
    text, shapes = model_text(run) or "", parse_shapes(run.text("SHAPES"))
    whole = parse_coregionalizations(text) if has_matrices(text) else None
    single = read_models(run) if whole is None else None
    fields, domains, fits = fields_of(every), curves_by_domain(every), {}
    for done, (domain, curves) in enumerate(domains.items()):
        job, limits = run.job.step(done, len(domains)), (run.flag("ZONAL"), run.flag("TURNED"))
        with errors_in_domain(domain):
            if (model := _typed(whole, domain)) is None:
                structures = _typed(single, domain)
                fit = fit_coregionalization(curves, shapes, structures, *limits, fields, job)
            else:
                fit = compare_coregionalization(curves, model, fields)
        fits[domain] = fit
        said = note("Model of {names}: {model}", names=listed(fields), model=str(fit.model))
        run.log(in_domain(domain, (said, *fit.notes)))
    run.log(unused_models(whole or single or {}, fits))
    return fits


def _typed(given: dict[str, AnyModel] | None, domain: str) -> AnyModel | None:
    """None leaves the domain to be fitted. Named models need data that have domains."""
    if given is None or (domain and not has_model(given, domain)):
        return None
    return chosen_model(given, domain)


def _from_curves(
    run: Run, domains: dict[str, list[Curve]], given: dict[str, Model] | None
) -> dict[str, Fit]:
    shapes = parse_shapes(run.text("SHAPES"))
    fits = {}
    for done, (domain, curves) in enumerate(domains.items()):
        with errors_in_domain(domain):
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
