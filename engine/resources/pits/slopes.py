"""A pit's overall slopes, by sector and by domain, and the text that gives them."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import TextError
from ...text.numbers import format_number

_NUMBER = r"([0-9]+(?:[.,][0-9]+)?)\s*\u00b0?"
_ITEM = re.compile(
    rf"\s*{_NUMBER}\s*(?:(?:from|de)\s+{_NUMBER}\s*(?:to|a)\s+{_NUMBER})?\s*(?:,|$)", re.IGNORECASE
)
_HAIR = 1e-7  # degrees


class Sector(NamedTuple):
    """The walls that lie clockwise from the azimuth `start`, seen from the pit's floor."""

    slope: float
    start: float
    width: float


class Walls(NamedTuple):
    """`rest` is the slope outside the sectors, or None if they go all the way round."""

    rest: float | None
    sectors: tuple[Sector, ...] = ()

    @property
    def flattest(self) -> float:
        return min([self.rest or 90.0, *(sector.slope for sector in self.sectors)])

    def _on(self, azimuths: Array) -> Array:
        slopes = np.full(np.shape(azimuths), self.rest or np.nan)
        for slope, start, width in self.sectors:
            slopes[(azimuths - start) % 360 < width] = slope
        return slopes

    def at(self, azimuths: Array) -> Array:
        """Where two sectors meet, the flatter counts."""
        slopes: Array = np.minimum(self._on(azimuths - _HAIR), self._on(azimuths + _HAIR))
        return slopes

    def __str__(self) -> str:
        parts = [] if self.rest is None else [format_number(self.rest)]
        parts += [
            f"{slope:g} from {start:g} to {(start + width) % 360:g}"
            for slope, start, width in self.sectors
        ]
        return ", ".join(parts)


def _items(text: str) -> list[list[float]]:
    items: list[list[float]] = []
    place = 0
    while place < len(text) or not items:
        if (found := _ITEM.match(text, place)) is None:
            raise TextError(
                "'{text}' is not a slope. Type degrees, such as 45, or with a sector, such as "
                "45, 38 from 30 to 120.",
                text=text,
            )
        items.append([float(word.replace(",", ".")) for word in found.groups() if word])
        place = found.end()
    return items


def _walls(text: str) -> Walls:
    items = _items(text)
    if not all(0 < item[0] <= 90 and max(item) <= 360 for item in items):
        raise TextError(
            "In '{text}', a slope must be above 0 and at most 90 degrees, and an azimuth from 0 "
            "to 360.",
            text=text,
        )
    rests = [item[0] for item in items if len(item) == 1]
    sectors = sorted(
        (Sector(own[0], own[1] % 360, (own[2] - own[1]) % 360 or 360) for own in items if own[1:]),
        key=lambda sector: sector.start,
    )
    starts = [sector.start for sector in sectors]
    nexts = [*starts[1:], *(start + 360 for start in starts[:1])]
    gaps = [following - own.start - own.width for own, following in zip(sectors, nexts)]
    if len(rests) > 1 or min(gaps, default=0) < -_HAIR / 10:
        raise TextError(
            "'{text}' gives some wall two slopes. Give one slope for all the walls, and then "
            "sectors that don't overlap.",
            text=text,
        )
    if not rests and max(gaps) > _HAIR / 10:
        raise TextError(
            "The sectors of '{text}' don't go all the way round. Put a slope for the other walls "
            "before them, as in 45, 38 from 30 to 120.",
            text=text,
        )
    return Walls(rests[0] if rests else None, tuple(sectors))


def parse_slopes(text: str) -> dict[str, Walls]:
    """The walls of each domain that is named, and under "" those of all other rock."""
    parts: dict[str, list[str]] = {}
    for line in text.strip().splitlines() or [""]:
        name = ""
        for entry in filter(str.strip, line.split(";")):
            own, colon, slopes = entry.rpartition(":")
            if colon:
                name = own.strip()
            elif not re.search("[a-z]", slopes, re.IGNORECASE):
                name = ""  # only a sector continues the domain before it
            parts.setdefault(name, []).append(slopes.strip())
    return {name: _walls(", ".join(own)) for name, own in (parts or {"": [""]}).items()}
