"""The text of a model of several grades: `[2 | -0.5 1] nugget + [14 | -5 3] spherical(70)`."""

from __future__ import annotations

import re

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, TextError, note
from ..text.scanner import Scanner
from .coregionalization import Coregionalization
from .model import Term
from .modeltext import read_by_domain, read_shape, read_terms


def _term(scanner: Scanner) -> tuple[Term, Array]:
    start = scanner.here()
    form = note(
        "Expected a matrix of sills such as [2 | -0.5 1], whose rows have one number, then two, "
        "and so on, with spaces between them."
    )
    if not scanner.take(r"\["):
        scanner.fail(form)
    rows: list[list[float]] = [[]]
    while True:
        rows[-1].append(scanner.number())
        if len(rows[-1]) < len(rows):
            if scanner.take(r"[|\]]"):
                scanner.fail(form, scanner.place - 1)
            scanner.take("[,;]")
        elif scanner.take(r"\]"):
            break
        elif scanner.take(r"\|"):
            rows.append([])
        else:
            scanner.fail(form)
    lower = np.array([row + [0.0] * (len(rows) - len(row)) for row in rows])
    return read_shape(scanner, 1.0, start), lower + np.tril(lower, -1).T


def _model(scanner: Scanner, _: int) -> Coregionalization:
    start = scanner.here()
    terms, sills = zip(*read_terms(scanner, _term)[0])
    if len({len(own) for own in sills}) > 1:
        scanner.fail(note("Each term needs a symmetric matrix of sills, all of one size."), start)
    try:
        return Coregionalization(terms, np.array(sills))
    except InputError as error:
        scanner.fail(error.note, start)


def parse_coregionalizations(text: str) -> dict[str, Coregionalization]:
    """Read a model of several grades for each domain, or under the name '' for the rest.

    Args:
        text: lines as for `parse_models`, in which each sill is the lower triangle of a matrix,
            row by row: the main grade, and then its covariables.

    Returns:
        A dict of `Coregionalization` by domain.

    Example:
        >>> model = parse_coregionalizations("[2 | -0.5 1] nugget + [14 | -5 3] spherical(70)")[""]
        >>> model.total.tolist(), str(model.direct(1))
        ([[16.0, -5.5], [-5.5, 4.0]], '1 nugget + 3 spherical(70)')
    """
    models = read_by_domain(text, _model)
    if not models:
        raise TextError("The model is empty. Type one, such as 0.1 nugget + 0.9 spherical(100).")
    return models


def has_matrices(text: str) -> bool:
    """Whether a text of models is of several grades."""
    return re.search(r"\[[-+\u22120-9.,eE\s]+\|", text) is not None
