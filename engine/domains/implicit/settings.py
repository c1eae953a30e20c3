"""What a geologist tells the modelling: the units' order and their anisotropies, and their text."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from ...runtime.messages import InputError, note
from ...space.anisotropy import Axes
from ...space.neighbourhood import Search, parse_search
from ...text.scanner import QUOTED, Scanner, quoted, unquoted
from ..logs import places_of

MOST_RATIO = 1000


def order_of(order: str | Sequence[str], names: Sequence[str]) -> list[int]:
    """The units of a list, or of a text with commas, semicolons or lines between its names."""
    if isinstance(order, str):
        scanner, order = Scanner(order), []
        while not scanner.at_end():
            name = scanner.take(rf'{QUOTED}|[^,;"\r\n]+')
            if name is None:
                scanner.fail(note("Expected a unit's name."))
            order.append(unquoted(name.strip()))
            scanner.take("[,;]")
    return places_of(order, names, note("The order"), needs_all=False)


def _parsed(text: str) -> list[tuple[str, Axes]]:
    scanner, found = Scanner(text), []
    while not scanner.at_end():
        name = scanner.take(rf'({QUOTED}|[^:"\r\n(]+?(\([^\d:"\r\n()]*\))?)[ \t]*:') or ":"
        shape = scanner.take(r"[^\W\d]+\s*\([^()]*\)")
        if shape is None:
            scanner.fail(note("Expected an anisotropy, such as ellipsoid(5, 5, 1, dip=-60)."))
        found.append((unquoted(name[:-1].strip()), parse_search(shape).axes))
        scanner.take(";")
    return found


def anisotropies_of(
    given: str | Mapping[str, Axes], names: Sequence[str], dimensions: int
) -> dict[int, Axes]:
    """The anisotropy of each unit that is given one. The name '' serves the rest."""
    pairs = _parsed(given) if isinstance(given, str) else list(given.items())
    for _, axes in pairs:
        axes.require_dimensions(dimensions)
        if not max(axes.lengths) <= MOST_RATIO * min(axes.lengths) < math.inf:
            raise InputError(
                "The anisotropy ({axes}) is too long. Its longest axis can be at most {limit:,} "
                "times its shortest.",
                axes=str(axes),
                limit=MOST_RATIO,
            )
    usual = [axes for name, axes in pairs if not name]
    if len(usual) > 1:
        raise InputError("Two anisotropies have no name. Start each with its unit and a colon.")
    named = [(name, axes) for name, axes in pairs if name]
    places = places_of([name for name, _ in named], names, note("The anisotropy"), needs_all=False)
    shapes = {place: axes for place in range(len(names)) for axes in usual}
    return {**shapes, **{place: axes for place, (_, axes) in zip(places, named)}}


def format_anisotropies(shapes: Mapping[str, Axes]) -> str:
    return "\n".join(f"{quoted(name)}: {Search(axes)}" for name, axes in shapes.items())
