"""What the algorithms that cokrige share: the covariables, and their model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.estimation.automaticcokriging import fit_for_cokriging
from ...engine.estimation.cokriging import Cokriging, require_cokriging_method
from ...engine.estimation.domains import in_domain
from ...engine.estimation.domainsamples import capped
from ...engine.estimation.domainsettings import DomainSettings
from ...engine.estimation.estimate import mind_negatives
from ...engine.estimation.kriging import METHODS
from ...engine.estimation.localorientation import longest_first_of_all
from ...engine.estimation.result import Estimate
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError
from ...engine.samples.points import Samples, in_dimensions
from ...engine.variogram.coregionalization import Coregionalization
from ...engine.variogram.crossfitting import CrossFit
from ...engine.variogram.crossmodeltext import parse_coregionalizations
from ...engine.variogram.modeltext import format_models
from ..support.inputs import parameters as p
from ..support.inputs.covariables import covariables_parameter
from ..support.inputs.models import model_text
from ..support.run import Run
from .kriginginput import FIT_IS_UNTURNED, KrigingInput, log_proposed_caps, log_unused, read_kriging


def cokriging_parameters() -> list[p.Parameter]:
    return p.advanced(
        covariables_parameter(
            "Other fields that tell of the grade, for cokriging. They help most where the grade "
            "itself was not assayed. Each sill of the model is then a matrix, as in [2 | -0.5 1] "
            "nugget, and the search takes the most samples of each field."
        ),
        p.text(
            "COVARIABLE_MEANS",
            "Means of the covariables",
            "For simple cokriging, in their order. Empty takes their declustered means.",
        ),
    )


def check_cokriging(run: Run) -> None:
    """Refuse what doesn't go with covariables, before anything is read."""
    if not run.fields("COVARIABLES"):
        if run.text("COVARIABLE_MEANS"):
            run.require("COVARIABLES")
        return
    require_cokriging_method(run.choice("METHOD", METHODS))
    if run.number("THRESHOLD") is not None:
        raise InputError(
            "Indicator kriging takes no covariables. Leave the threshold empty, or cokrige fields "
            "that hold 0 and 1."
        )


@dataclass(frozen=True, eq=False)
class CokrigingInput:
    samples: Samples
    kriging: Cokriging
    model_text: str
    fits: dict[str, CrossFit]
    negatives_to_zero: bool

    def finish(self, result: Estimate) -> Estimate:
        return mind_negatives(result, self.samples, self.negatives_to_zero)


def _fitted(
    run: Run, samples: Samples, covariables: Sequence[Samples], job: Job, by_domain: DomainSettings
) -> tuple[dict[str, CrossFit], dict[str, Coregionalization]]:
    fits = fit_for_cokriging(capped(samples, by_domain)[0], covariables, job.part(0, 0.9))
    models = {domain: fit.model for domain, fit in fits.items()}
    for domain, fit in fits.items():
        run.log(in_domain(domain, fit.notes))
    direct = {domain: model.direct() for domain, model in models.items()}
    log_proposed_caps(run, samples, direct, job.part(0.9, 1), by_domain)
    if run.wants("ORIENTATION"):
        models = {domain: longest_first_of_all(model) for domain, model in models.items()}
        run.log([FIT_IS_UNTURNED])
    return fits, models


def read_any_kriging(
    run: Run, samples: Samples, covariables: Sequence[Samples], job: Job, by_domain: DomainSettings
) -> KrigingInput | CokrigingInput:
    """Cokriging if there are `covariables`, and else kriging."""
    if not covariables:
        return read_kriging(run, samples, job, by_domain)
    covariables = [in_dimensions(own, samples.dimensions)[0] for own in covariables]
    means = run.numbers("COVARIABLE_MEANS", lone_comma_parts=len(covariables) > 1)
    if (text := model_text(run)) is None:
        fits, models = _fitted(run, samples, covariables, job, by_domain.matched(samples))
    else:
        fits, models = {}, parse_coregionalizations(text)
    method = run.choice("METHOD", METHODS)
    log_unused(run, samples, models)
    cokriging = Cokriging(models, covariables, method, run.number("MEAN"), means)
    return CokrigingInput(
        samples, cokriging, format_models(models), fits, run.flag("NEGATIVES_TO_ZERO")
    )
