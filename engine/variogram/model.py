"""Variogram models: sums of terms, each with its own anisotropy."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar, Union

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, listed, warning
from ..space.anisotropy import Axes, direction_vectors
from ..space.neighbourhood import EVERYWHERE, Search
from ..text.numbers import format_number, significant
from .shapes import SHAPES, UNBOUNDED, Structures, add_shape

NUGGET = "nugget"
AnyModel = TypeVar("AnyModel")  # of one grade or of several


@dataclass(frozen=True)
class Term:
    """`axes` holds the practical ranges. Only a power term has an `exponent`."""

    sill: float
    shape: str
    axes: Axes | None = None
    exponent: float | None = None

    def __post_init__(self) -> None:
        conform_fields(self)
        if self.shape not in (NUGGET, *SHAPES):
            raise InputError("Expected one of: {names}.", names=listed((NUGGET, *SHAPES)))
        if not 0 <= self.sill < 1e100:
            raise InputError("A sill must be a number from 0.")
        if (self.shape == NUGGET) != (self.axes is None):
            raise InputError("A nugget has no range, and every other shape needs one.")
        if (self.shape == "power") != (self.exponent is not None):
            raise InputError(
                "Only the power shape takes an exponent, as in power(1, exponent=1.5)."
            )
        if self.exponent is not None and not 0 < self.exponent < 2:
            raise InputError("The exponent must be above 0 and below 2.")
        if self.axes is not None and min(self.axes.lengths) == math.inf:
            raise InputError("At least one range must be finite.")

    def __str__(self) -> str:
        exponent = f", exponent={format_number(self.exponent)}" if self.exponent else ""
        bracket = f"({self.axes}{exponent})" if self.axes else ""
        return f"{format_number(self.sill)} {self.shape}{bracket}"

    def __add__(self, other: Model | Term) -> Model:
        return Model((self,)) + other

    def __radd__(self, other: int) -> Model:
        return other + Model((self,))


@dataclass(frozen=True)
class Model:
    """A sum of terms. Models and terms add, as their variograms do."""

    terms: tuple[Term, ...]

    def __post_init__(self) -> None:
        conform_fields(self)
        if not sum(term.sill for term in self.terms) > 1e-100:
            raise InputError("The model has no variance. Give a term a sill above zero.")

    def __str__(self) -> str:
        return " + ".join(map(str, self.terms))

    def __add__(self, other: Model | Term) -> Model:
        if not isinstance(other, (Model, Term)):
            raise InputError(
                "Only a model or a term adds to a model, and not {given}. Read a text with "
                "parse_model, and take a fit's model.",
                given=type(other).__name__,
            )
        return Model((*self.terms, *(other.terms if isinstance(other, Model) else (other,))))

    def __radd__(self, other: Any) -> Model:
        """`sum` starts from 0."""
        return self if isinstance(other, int) and other == 0 else self + other

    @property
    def nugget(self) -> float:
        return float(sum(term.sill for term in self.terms if term.shape == NUGGET))

    @property
    def sill(self) -> float:
        """The total sill; infinite with a linear or power term."""
        if any(term.shape in UNBOUNDED for term, _ in self.structured):
            return math.inf
        return float(sum(term.sill for term in self.terms))

    @property
    def structured(self) -> list[tuple[Term, Axes]]:
        """The terms that vary with the lag."""
        return [(term, term.axes) for term in self.terms if term.axes and term.sill > 0]

    def scaled(self, factor: float) -> Model:
        """With every sill multiplied, and rounded as a person would write it."""
        sills = (significant(term.sill * factor, 4) for term in self.terms)
        return Model(tuple(replace(term, sill=sill) for term, sill in zip(self.terms, sills)))

    def require_dimensions(self, dimensions: int) -> None:
        for _, axes in self.structured:
            axes.require_dimensions(dimensions)

    def require_sill(self, purpose: Note) -> None:
        if self.sill == math.inf:
            raise InputError(
                "A linear or power model has no sill, which {purpose} needs. Use another shape.",
                purpose=purpose,
            )

    def structures(self) -> Structures:
        terms = self.structured
        return Structures(
            shapes=np.array([SHAPES.index(term.shape) for term, _ in terms], np.int64),
            sills=np.array([term.sill for term, _ in terms], float),
            exponents=np.array([term.exponent or 0 for term, _ in terms], float),
            matrices=np.array([axes.matrix() for _, axes in terms], float).reshape(-1, 3, 3),
            nugget=self.nugget,
            sill=self.sill if self.sill < math.inf else 0.0,
        )

    def variogram(self, lags: Array) -> Array:
        """The variogram at lag vectors of two or three parts, in the last axis.

        So [10, 20, 30] is one lag, of 10 east, 20 north and 30 up, and gives one value. For
        distances, use `variogram_along`.
        """
        lags = np.asarray(lags, float)
        if lags.ndim == 0 or lags.shape[-1] > 3:
            raise InputError(
                "A lag is a vector of x, y or x, y, z, and these have the shape {shape}. For "
                "distances along a direction, use variogram_along.",
                shape=str(lags.shape),
            )
        gamma = self.nugget * lags.any(axis=-1).astype(float)
        for term, axes in self.structured:
            gamma = gamma + term.sill * unit_variogram(
                term.shape, axes.matrix(), lags, term.exponent
            )
        return gamma

    def variogram_along(self, distances: Array, azimuth: float = 0.0, dip: float = 0.0) -> Array:
        """The variogram at each distance along one direction.

        The azimuth is in degrees clockwise from north, and the dip is negative down.
        """
        return self.variogram(
            np.asarray(distances, float)[..., None] * direction_vectors(azimuth, dip)
        )

    def search(self, dimensions: int, reach: float = 2.0) -> Search:
        """An ellipsoid on the axes of the longest term, out to `reach` times the ranges.

        Samples just past the range still fix the local mean: cutting them off raises the errors.
        """
        if not self.structured:
            return EVERYWHERE
        longest = max(
            self.structured,
            key=lambda part: (max(part[1].lengths) < math.inf, np.prod(_finite_ranges(*part))),
        )[1]
        ranges = np.zeros(3)
        for term, axes in self.structured:
            own = replace(axes, lengths=tuple(_finite_ranges(term, axes)))
            ranges = np.maximum(
                ranges, 1 / np.linalg.norm(longest.directions @ own.matrix().T, axis=1)
            )
        if self.sill == math.inf:  # such a model's range is a mere scale, so set no limit
            ranges *= 1e9 / ranges.max()
        lengths = tuple(significant(reach * length, 6) for length in ranges)
        if dimensions == 2 and not (longest.dip or longest.roll):
            lengths = lengths[:2]
        if len(set(lengths)) == 1:
            return EVERYWHERE if self.sill == math.inf else Search(Axes(lengths[:1]))
        return Search(replace(longest, lengths=lengths))


def _finite_ranges(term: Term, axes: Axes) -> Array:
    """How far a term's correlation is worth a search. Zonal axes get twice the longest range."""
    lengths = axes.three_lengths * (3 * math.pi if term.shape == "sine" else 1)
    return np.where(np.isfinite(lengths), lengths, 2 * lengths[np.isfinite(lengths)].max())


def unit_variogram(shape: str, matrix: Array, lags: Array, exponent: float | None = None) -> Array:
    """One shape with a sill of 1, where `matrix` turns a lag into units of the range."""
    return shape_at(shape, ((lags @ matrix[:, : lags.shape[-1]].T) ** 2).sum(axis=-1), exponent)


def shape_at(shape: str, squares: Array, exponent: float | None = None) -> Array:
    """One shape with a sill of 1, at squared lags in units of the range."""
    gamma = np.zeros(np.size(squares))
    add_shape(
        SHAPES.index(shape), 1.0, float(exponent or 0), np.array(squares, float).ravel(), gamma
    )
    return gamma.reshape(np.shape(squares))


# One model, or one for each domain's name, where the name '' serves the rest.
Models = Union[Model, Mapping[str, Model]]


def model_of(models: Models, domain: str) -> Model:
    return models if isinstance(models, Model) else chosen_model(models, domain)


def chosen_model(models: Mapping[str, AnyModel], domain: str) -> AnyModel:
    alike = [name for name in models if name.casefold() == domain.casefold()]
    for name in (domain, *alike, ""):
        if name in models:
            return models[name]
    if not domain:
        raise InputError(
            "The models are for the domains {names}. Choose the domain field, or give one model "
            "with no name.",
            names=listed(models),
        )
    raise InputError(
        "There is no model for the domain '{domain}'. Add a line that starts '{domain}:', or one "
        "with no name to serve the rest.",
        domain=domain,
    )


def has_model(models: Iterable[str], domain: str) -> bool:
    """Whether a line serves the domain: its own, or the one with no name."""
    return any(name.casefold() in ("", domain.casefold()) for name in models)


def unused_models(models: Iterable[str], domains: Iterable[str]) -> Notes:
    """A misspelt name would otherwise leave its domain to the model with no name, unnoticed."""
    present = {name.casefold() for name in domains}
    unused = [name for name in models if name and name.casefold() not in present]
    message = warning(
        "These models are not used, as no sample has their domain: {names}. Check the names and "
        "the domain field.",
        names=listed(unused),
    )
    return (message,) * bool(unused)
