"""The text form of models: `0.1 nugget + 0.9 spherical(100, 50, 20, azimuth=30)`."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..runtime.messages import InputError, TextError, note
from ..space.anisotropy import ANGLE_WORDS, Axes
from ..text.scanner import QUOTED, Scanner, quoted, unquoted
from .model import NUGGET, Model, Term

MAX_TERMS = 20
SHAPE_WORDS = {
    word: shape
    for shape, words in {
        NUGGET: "nug pepita",
        "spherical": "sph esferico esferica esf",
        "exponential": "exp exponencial",
        "gaussian": "gau gauss gaus gaussiano gaussiana",
        "cubic": "cub cubico cubica",
        "quadratic": "qua quad cuadratico cuadratica",
        "sine": "sin sinc seno",
        "linear": "lin lineal",
        "power": "pow potencia",
    }.items()
    for word in (shape, *words.split())
}
_KEYWORDS = {**ANGLE_WORDS, "exponent": "exponent", "exponente": "exponent"}
_DOMAIN = rf'({QUOTED}|[^:"\r\n]+?)[ \t]*:'


def _term(scanner: Scanner) -> Term:
    start = scanner.here()
    sill = scanner.number()
    scanner.take(r"(?i:\*|efecto(\s+de)?\b)")
    shape = scanner.word(SHAPE_WORDS)
    lengths, named = ([], {}) if shape == NUGGET else scanner.arguments(_KEYWORDS)
    exponent = named.pop("exponent", None)
    try:
        return Term(
            sill, shape, None if shape == NUGGET else Axes(tuple(lengths), **named), exponent
        )
    except InputError as error:
        scanner.fail(error.note, start)


def _model(scanner: Scanner) -> Model:
    start = scanner.here()
    terms = [_term(scanner)]
    end = scanner.place
    while scanner.take(r"\+"):
        if len(terms) == MAX_TERMS:
            scanner.fail(note("A model can have at most {limit} terms.", limit=MAX_TERMS))
        terms.append(_term(scanner))
        end = scanner.place
    ends_line = re.search(r"[\r\n]", scanner.text[end : scanner.here()]) or scanner.take(";")
    if not ends_line and not scanner.at_end():
        scanner.fail(note("Expected + and another term, or the end of the line."))
    try:
        return Model(tuple(terms))
    except InputError as error:
        scanner.fail(error.note, start)


def parse_model(text: str) -> Model:
    """Read a variogram model from its text.

    Args:
        text: sills in the values' unit squared, practical ranges in the coordinates', and angles in
            degrees.

    Returns:
        A `Model`.

    Source: The shapes are those of Alfaro (2007).

    Example:
        >>> model = parse_model("0.25 nugget") + parse_model("0.75 spherical(100, 50, azimuth=30)")
        >>> model.sill, model.variogram_along([100], azimuth=30).round(6).tolist()
        (1.0, [1.0])
    """
    scanner = Scanner(text)
    model = _model(scanner)
    if not scanner.at_end():
        scanner.fail(note("Expected the end of the text."))
    return model


def parse_models(text: str) -> dict[str, Model]:
    """Read a variogram model for each domain.

    A model a line, each after its domain's name and a colon. The name '' serves the rest.

    Args:
        text: lines such as `oxide: 0.1 nugget + 0.9 spherical(100)`.

    Returns:
        A dict of `Model` by domain.
    """
    scanner = Scanner(text)
    if scanner.at_end():
        raise TextError("The model is empty. Type one, such as 0.1 nugget + 0.9 spherical(100).")
    models: dict[str, Model] = {}
    while not models or not scanner.at_end():
        start = scanner.here()
        # A semicolon may stand for the end of a line, and an unnamed model is not a name.
        unnamed = re.match(r'[^:"\r\n]*(\)|nugget|pepita)\s*;', scanner.text[start:])
        name = "" if unnamed else unquoted((scanner.take(_DOMAIN) or ":")[:-1].strip())
        if name in models:
            cause = note("This domain already has a model. To add a term, start the line with +.")
            scanner.fail(cause, start)
        models[name] = _model(scanner)
    return models


def parse_model_list(text: str) -> list[Model]:
    """A model a line, with no names."""
    scanner = Scanner(text)
    models = [_model(scanner)]
    while not scanner.at_end():
        models.append(_model(scanner))
    return models


def format_models(models: Mapping[str, Model]) -> str:
    return "\n".join(
        f"{quoted(name)}: {model}" if name else str(model) for name, model in models.items()
    )
