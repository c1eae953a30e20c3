"""The text form of models: `0.1 nugget + 0.9 spherical(100, 50, 20, azimuth=30)`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar

from ..runtime.messages import InputError, TextError, note
from ..space.anisotropy import ANGLE_WORDS, Axes
from ..text.scanner import QUOTED, Scanner, domain_lines, unquoted
from .coregionalization import Coregionalization
from .model import NUGGET, Model, Term

Part = TypeVar("Part")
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
# A domain may be named as in `#2: 1 nugget`.
_COMMENT = re.compile(r'#(?![^\s:"#][^:"\r\n]*:\s*[\[0-9.])[^\r\n]*')
# What ends an unnamed model on its line, so that a later colon doesn't make a name of it.
_UNNAMED = re.compile(
    r'[^:"\r\n]*(\)|nugget|pepita)\s*;|[\[0-9.][^:"\r\n]*(\)|nugget|pepita)[ +]*#'
)


class _Scanner(Scanner):
    """To which a comment, from # to the end of the line, is space."""

    def here(self) -> int:
        while comment := _COMMENT.match(self.text, super().here()):
            self.place = comment.end()
        return self.place


class _Line(NamedTuple):
    """A domain's model, and the places where its name starts, and where its terms start and end."""

    model: Model
    named: int
    start: int
    end: int


def _term(scanner: Scanner) -> Term:
    start = scanner.here()
    if scanner.take(r"\["):
        cause = note(
            "A matrix of sills is for several grades. Choose the covariables for cokriging, or "
            "give each term one number."
        )
        scanner.fail(cause, start)
    return read_shape(scanner, scanner.number(), start)


def read_shape(scanner: Scanner, sill: float, start: int) -> Term:
    """The rest of a term that began at `start`."""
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
    return _line(scanner, scanner.here()).model


def read_terms(scanner: Scanner, read: Callable[[Scanner], Part]) -> tuple[list[Part], int]:
    """Those of one model, and the place where they end."""
    terms = [read(scanner)]
    end = scanner.place
    while scanner.take(r"\+"):
        if len(terms) == MAX_TERMS:
            scanner.fail(note("A model can have at most {limit} terms.", limit=MAX_TERMS))
        terms.append(read(scanner))
        end = scanner.place
    ends_line = re.search(r"[\r\n]", scanner.text[end : scanner.here()]) or scanner.take(";")
    if not ends_line and not scanner.at_end():
        scanner.fail(note("Expected + and another term, or the end of the line."))
    return terms, end


def _line(scanner: Scanner, named: int) -> _Line:
    start = scanner.here()
    terms, end = read_terms(scanner, _term)
    try:
        return _Line(Model(tuple(terms)), named, start, end)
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
    scanner = _Scanner(text)
    model = _model(scanner)
    if not scanner.at_end():
        scanner.fail(note("Expected the end of the text."))
    return model


def parse_models(text: str) -> dict[str, Model]:
    """Read a variogram model for each domain.

    A model a line, each after its domain's name and a colon. The name '' serves the rest.
    A # starts a comment.

    Args:
        text: lines such as `oxide: 0.1 nugget + 0.9 spherical(100)`.

    Returns:
        A dict of `Model` by domain.
    """
    lines = read_by_domain(text, _line)
    if not lines:
        raise TextError("The model is empty. Type one, such as 0.1 nugget + 0.9 spherical(100).")
    return {name: line.model for name, line in lines.items()}


def read_by_domain(text: str, read: Callable[[Scanner, int], Part]) -> dict[str, Part]:
    """`read` takes a model, and is told where its domain's name starts."""
    scanner = _Scanner(text)
    lines: dict[str, Part] = {}
    while not scanner.at_end():
        start = scanner.here()
        is_unnamed = _UNNAMED.match(scanner.text, start)
        name = "" if is_unnamed else unquoted((scanner.take(_DOMAIN) or ":")[:-1].strip())
        if name in lines:
            cause = note("This domain already has a model. To add a term, start the line with +.")
            scanner.fail(cause, start)
        lines[name] = read(scanner, start)
    return lines


def with_model(text: str, domain: str, model: Model) -> str:
    """A text of models with one domain's put in. All else stays as it was written."""
    lines = read_by_domain(text, _line)
    alike = [name for name in (domain, *lines) if name.casefold() == domain.casefold()]
    old = next((lines[name] for name in alike if name in lines), None)
    if old is None:
        ending = "\n" if text and not text.endswith("\n") else ""
        return text + ending + format_models({domain: model}) + "\n"
    among_terms = "".join(f"{own}\n" for own in re.findall("#.*", text[old.start : old.end]))
    name = text[old.named : old.start]
    return text[: old.named] + among_terms + name + str(model) + text[old.end :]


def parse_model_list(text: str) -> list[Model]:
    """A model a line, with no names."""
    scanner = _Scanner(text)
    models = [_model(scanner)]
    while not scanner.at_end():
        models.append(_model(scanner))
    return models


def format_models(models: Mapping[str, Model | Coregionalization]) -> str:
    return domain_lines(models)
