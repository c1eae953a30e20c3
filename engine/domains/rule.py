"""A truncation rule, and its text form: `(gravel | (andesite | porphyry | breccia))`."""

from __future__ import annotations

from dataclasses import dataclass

from ..runtime.arguments import conform_fields
from ..runtime.messages import note
from ..text.scanner import QUOTED, Scanner, quoted, unquoted

MAX_DEPTH = 50
_NAME = rf'{QUOTED}|[^()|"\s](?:[^()|"\r\n]*[^()|"\s])?'


@dataclass(frozen=True)
class Rule:
    """One Gaussian field, cut at thresholds into `parts`: categories, or rules of their own."""

    parts: tuple[str | Rule, ...]

    def __post_init__(self) -> None:
        conform_fields(self)

    @property
    def categories(self) -> list[str]:
        return [
            name
            for part in self.parts
            for name in ([part] if isinstance(part, str) else part.categories)
        ]

    def __str__(self) -> str:
        return (
            "("
            + " | ".join(
                quoted(part) if isinstance(part, str) else str(part) for part in self.parts
            )
            + ")"
        )


def _bracket(scanner: Scanner, seen: set[str], depth: int) -> Rule:
    start = scanner.here()
    if depth > MAX_DEPTH:
        scanner.fail(note("Brackets can be at most {limit} deep.", limit=MAX_DEPTH))
    if not scanner.take(r"\("):
        scanner.fail(note("Expected a name or an opening bracket."))
    parts: list[str | Rule] = []
    while not parts or scanner.take(r"\|"):
        place, name = scanner.here(), unquoted(scanner.take(_NAME) or "")
        if name in seen:
            scanner.fail(note("'{name}' is given twice.", name=name), place)
        seen.update([name] if name else [])
        parts.append(name or _bracket(scanner, seen, depth + 1))
    if not scanner.take(r"\)"):
        scanner.fail(note("Expected | or a closing bracket."))
    if len(parts) < 2:
        scanner.fail(note("A bracket needs two parts or more, with | between them."), start)
    return Rule(tuple(parts))


def parse_rule(text: str) -> Rule:
    """Read a truncation rule, such as `(cover | (oxide | fresh))`.

    Args:
        text: names in brackets; each bracket is one Gaussian field.

    Returns:
        A `Rule`.

    Source: Troncoso (2016).
    """
    scanner = Scanner(text)
    rule = _bracket(scanner, set(), 1)
    if not scanner.at_end():
        scanner.fail(note("Expected the end of the text."))
    return rule
