"""A model as a caller may give it: itself, a fit, a term or its text."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Union

from ..runtime.messages import InputError
from .fitting import Fit
from .model import Model, Models, Term, model_of
from .modeltext import parse_models

GivenModel = Union[Model, Fit, Term, str]
GivenModels = Union[GivenModel, Mapping[str, GivenModel]]


def as_models(given: GivenModels) -> Models:
    """One model, or one for each domain if they are given by name."""
    if isinstance(given, Model):
        return given
    if isinstance(given, Fit):
        return given.model
    if isinstance(given, Term):
        return Model((given,))
    if isinstance(given, str):
        models = parse_models(given)
        return models[""] if list(models) == [""] else models
    if isinstance(given, Mapping) and given:
        return {str(domain): as_model(own) for domain, own in given.items()}
    raise InputError(
        "A model can't be made of {given}. Give a model, a fit or a text such as 0.1 nugget + 0.9 "
        "spherical(100).",
        given=type(given).__name__,
    )


def as_model(given: GivenModels) -> Model:
    """The one model, where domains can't have their own."""
    models = as_models(given)
    if not isinstance(models, Model) and len(models) > 1:
        raise InputError("There are several models, and only one can be used here. Choose it.")
    return model_of(models, "")
