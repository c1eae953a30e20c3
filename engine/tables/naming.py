"""How well a column's name fits a role, by the words in it."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from .columns import (
    FOREIGN,
    LOCAL,
    MAGNETIC,
    MAP_GRIDS,
    PLANNED,
    SURVEYED,
    UNITS,
    Role,
    X,
    Y,
    Z,
    plain_name,
)
from .units import unit_in_name

# A usual name; a usual word among words that go with it; a usual word among unknown ones.
USUAL, QUALIFIED, LOOSE = range(3)


class Match(NamedTuple):
    """`rest` holds the name's other words, which tell one grid or survey from another."""

    column: str
    word: str
    rest: frozenset[str]
    closeness: int
    is_weak: bool
    place: int

    @property
    def is_planned(self) -> bool:
        return bool(self.rest & PLANNED)

    @property
    def rank(self) -> tuple[int, ...]:
        """The least is the best."""
        return (
            self.is_weak or self.closeness == LOOSE,
            self.is_planned,
            bool(self.rest & {*MAGNETIC, "wet", "humeda"}),
            self.closeness,
            not self.rest & SURVEYED,
            bool(self.rest & {*LOCAL, "orig", "original", "old"}),
            self.place,
        )


def words_in(name: str) -> list[str]:
    """`MGA94_UTMEasting (m)` has mga, 94, utm, easting and m."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", bare)
    return re.findall(r"[^\W\d_]+|\d+", parted.casefold())


@cache
def _run_together(role: Role) -> re.Pattern[str]:
    """Finds the role's word in a name with no gaps, such as `LOCATIONX` or `AZIMUTHMAG`."""
    beside, words = (
        "|".join(sorted(own, key=lambda word: (-len(word), word)))
        for own in ([word for word in role.beside if len(word) > 2] + ["id", "dh"], role.words)
    )
    return re.compile(f"({beside})??({beside})??({words})({beside})?({beside})?")


def _find_word(words: list[str], role: Role) -> tuple[str, list[str]] | None:
    """The role's word among `words`, and the others."""
    found = [
        (-len(word), start, word, words[:start] + words[stop:])
        for start in range(len(words))
        for stop in range(start + 1, min(start + 3, len(words)) + 1)
        if (word := "".join(words[start:stop])) in role.words
    ]
    if found:
        return min(found)[2:]
    for place, word in enumerate(words):
        if role.words and (parts := _run_together(role).fullmatch(word)):
            glued = [part for part in parts.group(1, 2, 4, 5) if part]
            return parts[3], words[:place] + glued + words[place + 1 :]
    return None


@lru_cache(maxsize=20_000)
def match_name(column: str, role: Role) -> Match | None:
    plain = plain_name(column)
    # `Y (ppm)` is yttrium, but the gpt in `EastingPt` is no unit.
    if role.bounds and unit_in_name(column) and not (plain in role.names and unit_in_name(plain)):
        return None
    # The zone in `Easting_Z50` or `Norte_19S` is no axis.
    zoneless = re.sub(r"(?i)(?<=[ _])z(?=\d\d)|(?<=\d)[ns](?![a-z])", "", column)
    found = _find_word(words_in(zoneless), role) or _find_word(words_in(column), role)
    word, others = found or (plain, [])
    rest = frozenset(others) - UNITS - set(role.words)
    if role in (X, Y):  # surveyors in many countries call the northing x, as in `X_North`
        if len(word) > 1:
            rest -= {"x", "y"}
        elif any(len(other) > 3 for other in rest.intersection((Y if role is X else X).words)):
            return None
    if plain in role.names:
        return Match(column, word, rest, USUAL, plain in role.weak, role.names.index(plain))
    unknown = {other for other in rest if other not in role.beside and not other.isdigit()}
    if found is None or unknown & FOREIGN:
        return None
    place = len(role.names) + role.words.index(word)
    # `Z1` is a variable as often as a coordinate, and `Block_Height` a size.
    is_doubtful = role in (X, Y, Z) and (
        (len(word) == 1 and all(other.isdigit() for other in rest))
        or (len(word) > 1 and word in role.weak)
        or (word == "z" and not rest & {*MAP_GRIDS, *LOCAL, "collar", "coord", "location", "mid"})
    )
    closeness = LOOSE if unknown or is_doubtful else QUALIFIED
    return Match(column, word, rest, closeness, word in role.weak, place)
