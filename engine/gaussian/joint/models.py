"""The factors' variogram models: their names in a text, and their fit."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ...runtime.job import Job
from ...runtime.messages import InputError, Notes, listed, warning
from ...variogram.fitting import Fit
from ...variogram.model import Model, Models
from ..scores import Scores, fit_scores


def factor_name(domain: str, factor: int) -> str:
    """As it is stored, in every language. `factor` counts from 0."""
    return f"{domain}, factor {factor + 1}" if domain else f"factor {factor + 1}"


def _names(domain: str, factor: int) -> list[str]:
    """The lines that may serve, from the one that overrules the others."""
    names = factor_name(domain, factor), domain or factor_name("", factor), factor_name("", factor)
    return [*(name.casefold() for name in names), ""]


def factor_model(models: Models, domain: str, factor: int) -> Model:
    if isinstance(models, Model):
        return models
    folded = {name.casefold(): model for name, model in models.items()}
    for name in _names(domain, factor):
        if name in folded:
            return models.get(factor_name(domain, factor), folded[name])
    raise InputError(
        "There is no model for '{name}'. The models are those of the factors, and not of the "
        "grades: add a line that starts '{name}:', or one with no name to serve the rest.",
        name=factor_name(domain, factor),
    )


def unused_lines(models: Models, factors: Iterable[tuple[str, int]]) -> Notes:
    """A line named for a grade would otherwise be passed over unnoticed."""
    known = {name for own in factors for name in _names(*own)}
    unused = [] if isinstance(models, Model) else [n for n in models if n.casefold() not in known]
    message = warning(
        "These models are not used, as they name no factor or domain: {names}.",
        names=listed(unused),
    )
    return (message,) * bool(unused)


def fit_factors(domains: Mapping[str, Sequence[Scores]], job: Job) -> dict[str, Fit]:
    """By `factor_name`. A small domain borrows the fit of the same factor in all together."""
    fits, most = {}, max(map(len, domains.values()))
    for factor in range(most):
        having = {name: own[factor] for name, own in domains.items() if factor < len(own)}
        for name, fit in fit_scores(having, job.step(factor, most)).items():
            fits[factor_name(name, factor)] = fit
    return fits
