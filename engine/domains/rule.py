"""A truncation rule, and its text form: `(gravel | (andesite | porphyry | breccia))`."""

from __future__ import annotations

from dataclasses import dataclass

from ..runtime.arguments import conform_fields
from ..runtime.messages import InputError, note
from ..text.scanner import QUOTED, Scanner, fold, quoted, unquoted

MAX_DEPTH = 50
_NAME = rf'{QUOTED}|[^()|"\s](?:[^()|"\r\n]*[^()|"\s])?'
_FIELD = rf"(?:{_NAME})\s*:(?=\s*\()"


@dataclass(frozen=True)
class Rule:
    """One Gaussian field, cut at thresholds into `parts`: categories, or rules of their own.

    Rules on different branches that name the same `field` cut that one field, each in its way.
    """

    parts: tuple[str | Rule, ...]
    field: str = ""

    def __post_init__(self) -> None:
        conform_fields(self)
        if self.field and fold(self.field) in self._inner_fields():
            raise InputError(
                "The field '{name}' is cut again inside its own bracket. Only separate branches "
                "can share a field: rename one, or write the parts side by side in one bracket.",
                name=self.field,
            )

    def _inner_fields(self) -> set[str]:
        inner = [part for part in self.parts if not isinstance(part, str)]
        return {name for own in inner for name in (fold(own.field), *own._inner_fields())}

    @property
    def categories(self) -> list[str]:
        return [
            name
            for part in self.parts
            for name in ([part] if isinstance(part, str) else part.categories)
        ]

    def __str__(self) -> str:
        parts = (quoted(part) if isinstance(part, str) else str(part) for part in self.parts)
        return (f"{quoted(self.field)}: " if self.field else "") + f"({' | '.join(parts)})"


def _field(scanner: Scanner) -> str:
    """The name before a bracket, if one is there."""
    return unquoted((scanner.take(_FIELD) or ":")[:-1].rstrip())


def _bracket(scanner: Scanner, field: str, seen: set[str], depth: int) -> Rule:
    start = scanner.here()
    if depth > MAX_DEPTH:
        scanner.fail(note("Brackets can be at most {limit} deep.", limit=MAX_DEPTH))
    if not scanner.take(r"\("):
        scanner.fail(note("Expected a name or an opening bracket."))
    parts: list[str | Rule] = []
    while not parts or scanner.take(r"\|"):
        place, inner = scanner.here(), _field(scanner)
        name = "" if inner else unquoted(scanner.take(_NAME) or "")
        if name in seen:
            scanner.fail(note("'{name}' is given twice.", name=name), place)
        seen.update([name] if name else [])
        parts.append(name or _bracket(scanner, inner, seen, depth + 1))
    if not scanner.take(r"\)"):
        scanner.fail(note("Expected | or a closing bracket."))
    if len(parts) < 2:
        scanner.fail(note("A bracket needs two parts or more, with | between them."), start)
    return Rule(tuple(parts), field)


def parse_rule(text: str) -> Rule:
    """Read a truncation rule, such as `(cover | (oxide | fresh))`.

    Args:
        text: names in brackets; each bracket is one Gaussian field. Brackets that have the same
            name before them share theirs, as in `(iron: (a | b) | iron: (c | d))`.

    Returns:
        A `Rule`.

    Source: Troncoso (2016).
    """
    scanner = Scanner(text)
    rule = _bracket(scanner, _field(scanner), set(), 1)
    if not scanner.at_end():
        scanner.fail(note("Expected the end of the text."))
    return rule
