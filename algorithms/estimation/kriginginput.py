"""What the kriging algorithms share: the kind of kriging and its model."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...engine.estimation.automatic import fit_to_domains
from ...engine.estimation.capproposal import propose_caps
from ...engine.estimation.domains import in_domain
from ...engine.estimation.domainsamples import capped
from ...engine.estimation.domainsettings import ALL_ALIKE, DomainSettings
from ...engine.estimation.estimate import mind_negatives
from ...engine.estimation.indicator import as_probabilities, indicator_samples
from ...engine.estimation.kriging import EXTERNAL_DRIFT, METHODS, Kriging, less_trend
from ...engine.estimation.localorientation import longest_first
from ...engine.estimation.result import Estimate
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError, warning
from ...engine.samples.points import Samples
from ...engine.variogram.fitting import Fit
from ...engine.variogram.model import Model, unused_models
from ...engine.variogram.modeltext import format_models
from ..support.inputs import parameters as p
from ..support.inputs.models import model_parameter, read_models
from ..support.run import Run

FIT_IS_UNTURNED = warning(
    "ASSUMED: the fitted model's shortest range lies across the local surface, and its longest "
    "along the major axis. The fit itself ignores the orientation, and so underrates the "
    "continuity along a fold. Type a model, and cross-validate it."
)


def kriging_parameters() -> list[p.Parameter]:
    return [
        model_parameter(
            "With domains, a line for each may start with its name and a colon. Empty fits one, "
            "and reports it."
        ),
        *p.advanced(
            p.choice(
                "METHOD",
                "Kind of kriging",
                "Ordinary kriging takes the mean from the nearby samples.",
                METHODS,
            ),
            p.number("MEAN", "Mean", "For simple kriging. Empty takes the declustered mean."),
            p.field(
                "DRIFT_FIELD",
                "External drift at the samples",
                "A variable known everywhere, to which the grade's mean is linear.",
            ),
            p.number(
                "THRESHOLD",
                "Threshold for indicator kriging",
                "Gives the probability that a point is at or above it. The model is then the "
                "indicator's.",
            ),
            p.flag(
                "NEGATIVES_TO_ZERO",
                "Set negative estimates to zero",
                "Otherwise they are kept. They are counted either way.",
            ),
        ),
    ]


def drift_grid_parameter() -> p.Parameter:
    return p.grid(
        "DRIFT_GRID",
        "External drift at the blocks",
        "On the same grid. With no drift field, each sample takes its block's value.",
        optional=True,
    )


def drift_key(run: Run) -> str:
    """The key of the samples' drift, if the kriging uses one."""
    return "DRIFT_FIELD" if run.choice("METHOD", METHODS) == EXTERNAL_DRIFT else ""


@dataclass(frozen=True, eq=False)
class KrigingInput:
    """`samples` are those to krige: indicators, if there is a `threshold`."""

    samples: Samples
    kriging: Kriging
    models: dict[str, Model]
    fits: dict[str, Fit]
    threshold: float | None
    negatives_to_zero: bool

    @property
    def model_text(self) -> str:
        return format_models(self.models)

    def finish(self, result: Estimate) -> Estimate:
        if self.threshold is not None:
            return as_probabilities(result)
        return mind_negatives(result, self.samples, self.negatives_to_zero)


def log_proposed_caps(
    run: Run, samples: Samples, fitted: dict[str, Model], job: Job, by_domain: DomainSettings
) -> None:
    """For the domains whose high grades nothing limits."""
    if run.number("HIGH_GRADE") is None:
        for domain, proposal in propose_caps(samples, fitted, job).items():
            run.log(proposal.notes if by_domain.cap_of(domain) == math.inf else ())


def log_unused(run: Run, samples: Samples, models: Mapping[str, object]) -> None:
    """What was given and has no effect, or less than it may seem."""
    method, domains = run.choice("METHOD", METHODS), samples.by_domain()
    run.log(unused_models(models, domains))
    if (run.number("MEAN") is not None or run.value("COVARIABLE_MEANS")) and len(domains) > 1:
        run.log([warning("The one mean serves every domain. Leave it empty to give each its own.")])
    if (
        method != EXTERNAL_DRIFT
        and (run.value("DRIFT_FIELD") or run.value("DRIFT_GRID")) is not None
    ):
        run.log(
            [warning("The drift is used only by kriging with an external drift, so it is ignored.")]
        )


def read_kriging(
    run: Run, samples: Samples, job: Job, by_domain: DomainSettings = ALL_ALIKE
) -> KrigingInput:
    by_domain = by_domain.matched(samples)
    method, threshold, models = (
        run.choice("METHOD", METHODS),
        run.number("THRESHOLD"),
        read_models(run),
    )
    if threshold is not None:
        if run.number("HIGH_GRADE") is not None:
            raise InputError(
                "Indicators are 0 or 1, so they have no high grades to limit. Leave one of the "
                "two thresholds empty."
            )
        if by_domain.caps:
            raise InputError("Indicators are 0 or 1, so they take no cap. Leave the caps empty.")
        if not 0 <= (run.number("MEAN") or 0) <= 1:
            raise InputError(
                "With a threshold, the mean is the share of samples that reach it, from 0 to 1. "
                "Leave it empty."
            )
        samples = indicator_samples(samples, threshold)
    fits = {}
    if models is None:
        cut = capped(samples, by_domain)[0]
        fits = fit_to_domains(less_trend(cut, method), job.part(0, 0.9))
        models = {domain: fit.model for domain, fit in fits.items()}
        for domain, fit in fits.items():
            run.log(in_domain(domain, fit.notes))
        if threshold is None:
            log_proposed_caps(run, samples, models, job.part(0.9, 1), by_domain)
        if run.wants("ORIENTATION"):
            models = {domain: longest_first(model) for domain, model in models.items()}
            run.log([FIT_IS_UNTURNED])
    log_unused(run, samples, models)
    kriging = Kriging(models, method, run.number("MEAN"))
    return KrigingInput(samples, kriging, models, fits, threshold, run.flag("NEGATIVES_TO_ZERO"))
