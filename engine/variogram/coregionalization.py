"""The linear model of coregionalization: shared structures, each with a matrix of sills."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError, LimitError
from ..text.numbers import format_number, significant
from .model import NUGGET, Model, Term, unit_variogram

MAX_GRADES = 12
_ROUNDING = 1e-12  # how far below zero an eigenvalue of a matrix of correlations may fall


def require_few(grades: int) -> None:
    if grades > MAX_GRADES:
        raise LimitError(
            "At most {limit} grades can be modelled together. Keep the covariables that are "
            "best correlated.",
            limit=MAX_GRADES,
        )


def correlations_of(sills: Array) -> Array:
    """One matrix of sills over its deviations. A grade with no sill there has zeros."""
    deviations = np.sqrt(np.maximum(np.diag(sills), 0))
    deviations = np.where(deviations > 0, deviations, np.inf)
    return sills / deviations / deviations[:, None]


def is_semidefinite(sills: Array) -> bool:
    """Judged on correlations, so that a grade in small units is held to the same rule."""
    if sills[np.diag(sills) <= 0].any():
        return False
    return bool(np.linalg.eigvalsh(correlations_of(sills))[0] >= -_ROUNDING)


def rounded(sills: Array) -> Array:
    """As a person would write a semi-definite matrix, with cross sills eased to keep it so."""
    own = np.diag([significant(max(sill, 0), 4) for sill in np.diag(sills)])
    cross = np.tril(sills * (np.abs(correlations_of(sills)) > 1e-4), -1)
    for share in (1, 0.999, 0.99, 0.9):
        written = np.vectorize(significant)(share * (cross + cross.T), 4) + own
        if is_semidefinite(written):
            return np.asarray(written)
    return own


@dataclass(frozen=True, eq=False)
class Coregionalization:
    """A model of several grades: the main one, and then its covariables.

    `sills` is (terms, grades, grades), and multiplies `terms`, whose own sills are 1.
    """

    terms: tuple[Term, ...]
    sills: Array

    def __post_init__(self) -> None:
        conform_fields(self)
        sills = np.array(self.sills, float)
        is_square = sills.ndim == 3 and sills.shape[:2] == (len(self.terms), sills.shape[2])
        if not (
            is_square
            and sills.size
            and (np.abs(sills) < 1e100).all()
            and np.allclose(sills, sills.swapaxes(1, 2), 1e-9, 0)
        ):
            raise InputError("Each term needs a symmetric matrix of sills, all of one size.")
        require_few(sills.shape[1])
        sills *= np.array([term.sill for term in self.terms])[:, None, None]
        object.__setattr__(self, "sills", sills)
        object.__setattr__(self, "terms", tuple(replace(term, sill=1.0) for term in self.terms))
        for number, (term, own) in enumerate(zip(self.terms, sills), 1):
            if not is_semidefinite(own):
                raise InputError(
                    "The sills of term {number}, {term}, are not positive semi-definite, so a "
                    "variance could come out negative. Bring its cross sills nearer to zero: none "
                    "may pass the square root of the product of its two grades' sills.",
                    number=number,
                    term=_text(term, own),
                )
        for grade in np.flatnonzero(np.diag(sills.sum(axis=0)) <= 1e-100):
            raise InputError(
                "Grade {number} of the model has no variance. Give it a sill above zero.",
                number=int(grade) + 1,
            )

    def __str__(self) -> str:
        return " + ".join(map(_text, self.terms, self.sills))

    @property
    def grades(self) -> int:
        return int(self.sills.shape[1])

    @property
    def total(self) -> Array:
        """The matrix of the total sills."""
        return np.asarray(self.sills.sum(axis=0))

    def direct(self, grade: int = 0) -> Model:
        """The model of one grade alone, counted from 0."""
        sills = self.sills[:, grade, grade].tolist()
        return Model(tuple(replace(own, sill=sill) for own, sill in zip(self.terms, sills) if sill))

    def of_grades(self, grades: Sequence[int]) -> Coregionalization:
        """The model of some of its grades, in that order."""
        return Coregionalization(self.terms, self.sills[:, grades][:, :, grades])

    def variogram(self, lags: Array, first: int = 0, second: int = 0) -> Array:
        """The cross variogram of two grades, at lag vectors in the last axis."""
        gamma = unit_variograms(self.terms, np.asarray(lags, float))
        return np.asarray((gamma * self.sills[:, first, second]).sum(axis=-1))


def unit_variograms(terms: Sequence[Term], lags: Array) -> Array:
    """Each term with a sill of 1, along a last axis that takes the place of the lags' parts."""
    return np.stack(
        [
            lags.any(axis=-1).astype(float)
            if term.axes is None
            else unit_variogram(term.shape, term.axes.matrix(), lags, term.exponent)
            for term in terms
        ],
        axis=-1,
    )


def with_nugget(model: Model) -> tuple[Term, ...]:
    """A model's structures for several grades to share. Another grade may need the nugget."""
    return (Term(1.0, NUGGET), *(replace(term, sill=1.0) for term, _ in model.structured))


def _text(term: Term, sills: Array) -> str:
    rows = (" ".join(map(format_number, row[: place + 1])) for place, row in enumerate(sills))
    return f"[{' | '.join(rows)}] {str(term).partition(' ')[2]}"


# One model, or one for each domain's name, where the name '' serves the rest.
Coregionalizations = Union[Coregionalization, Mapping[str, Coregionalization]]
