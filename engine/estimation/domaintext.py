"""Texts with a line for each domain: searches, limits on samples and soft boundaries."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import TypeVar

from ..runtime.messages import note
from ..space.neighbourhood import Search, read_search
from ..text.scanner import QUOTED, Scanner, unquoted

Setting = TypeVar("Setting")
LIMIT_WORDS = {
    word: limit
    for limit, words in {
        "min": "min_samples minimum minimo",
        "max": "max_samples maximum maximo",
        "per_hole": "max_per_hole por_sondaje",
        "per_octant": "max_per_octant por_octante",
        "passes": "pasadas",
    }.items()
    for word in (limit, *words.split())
}


def _by_domain(text: str, read: Callable[[Scanner], Setting]) -> dict[str, Setting]:
    """Each line may start with a name and a colon. A semicolon also ends a line."""
    scanner = Scanner(text)
    settings: dict[str, Setting] = {}
    while not scanner.at_end():
        start = scanner.here()
        name = unquoted((scanner.take(rf'({QUOTED}[ \t]*|[^:;"\r\n]+):') or ":")[:-1].strip())
        if name in settings:
            scanner.fail(note("This domain already has a line. Keep one of the two."), start)
        settings[name] = read(scanner)
        is_line_end = re.search(r"[\r\n]\s*$", scanner.text[start : scanner.here()])
        if not (scanner.take(";") or is_line_end or scanner.at_end()):
            scanner.fail(note("Expected the end of the line."))
    return settings


def _limits(scanner: Scanner) -> dict[str, list[float]]:
    limits: dict[str, list[float]] = {}
    while not limits or scanner.take(","):
        start, name = scanner.here(), scanner.word(LIMIT_WORDS)
        if name in limits:
            scanner.fail(note("'{name}' is given twice.", name=name), start)
        if not scanner.take("="):
            scanner.fail(note("Expected = and a number, as in min=4."))
        limits[name] = [scanner.number()]
        while scanner.take("/"):
            limits[name].append(scanner.number())
    return limits


def _neighbours(scanner: Scanner) -> dict[str, float]:
    distances: dict[str, float] = {}
    while not distances or scanner.take(","):
        start = scanner.here()
        name = unquoted((scanner.take(rf'{QUOTED}|[^:;,("\r\n]+') or "").strip())
        if name in distances:
            scanner.fail(note("'{name}' is given twice.", name=name), start)
        if not name or not scanner.take(r"\("):
            scanner.fail(note("Expected a neighbour and its distance, as in Fresh(20)."), start)
        distances[name] = scanner.number()
        if not scanner.take(r"\)"):
            scanner.fail(note("Expected a neighbour and its distance, as in Fresh(20)."), start)
    return distances


def parse_searches(text: str) -> dict[str, Search]:
    """Read lines such as `Dacite: ellipsoid(120, 80, 30)`."""
    return _by_domain(text, read_search)


def parse_limits(text: str) -> dict[str, dict[str, list[float]]]:
    """Read lines such as `Dacite: min=8/4/1, max=24`, where slashes part the passes."""
    return _by_domain(text, _limits)


def parse_soft_boundaries(text: str) -> dict[str, dict[str, float]]:
    """Read lines such as `Oxide: Mixed(20), Fresh(5)`."""
    return _by_domain(text, _neighbours)
