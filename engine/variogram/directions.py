"""The directions and lags of an experimental variogram, typed or chosen from the data."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.messages import InputError, LimitError, Notes, TextError, note
from ..samples.points import Samples
from ..samples.spacing import drill_spacing, sample_spacing
from ..text.numbers import format_number, read_number, round_number, significant
from ..text.scanner import fold

MAX_DIRECTIONS, MAX_LAGS = 200, 10_000
USUAL_LAGS = 15
WIDEST = 10  # the greatest lag tolerance, in lags


@dataclass(frozen=True)
class Direction:
    """With no `azimuth`, all directions together. Bins run from 0 to `lags`, and are centred.

    A pair counts if it is within `tolerance` degrees and `bandwidth` of the direction's line.
    `horizontal` takes all azimuths, and measures those two from the horizontal plane. A lag holds
    the pairs within `lag_tolerance` of it, a distance; None is half the lag.
    """

    azimuth: float | None = None
    dip: float = 0.0
    downhole: bool = False
    lag: float | None = None
    lags: int | None = None
    tolerance: float = 22.5
    bandwidth: float = math.inf
    lag_tolerance: float | None = None
    horizontal: bool = False

    def __post_init__(self) -> None:
        conform_fields(self)
        if abs(self.dip) > 90 or abs(self.azimuth or 0) > 360:
            raise InputError(
                "A direction's azimuth is up to 360 degrees, and its dip from -90 to 90."
            )
        if not 0 <= self.tolerance <= 90 or not self.bandwidth > 0:
            raise InputError("The tolerance is from 0 to 90 degrees, and the bandwidth above zero.")
        if self.lag is not None and not 0 < self.lag < math.inf:
            raise InputError("The lag must be above zero.")
        if self.lags is not None and not 1 <= self.lags <= MAX_LAGS:
            raise LimitError("The number of lags must be from 1 to {limit:,}.", limit=MAX_LAGS)
        if self.lag_tolerance is not None and self.lag is None:
            raise InputError("A lag tolerance needs its lag. Give the lag too.")
        if not 1e-6 <= self.half_width <= WIDEST:
            raise LimitError(
                "The lag tolerance must be above zero, and at most {limit} lags.", limit=WIDEST
            )
        if self.horizontal and (self.azimuth is not None or self.dip or self.downhole):
            raise InputError("The horizontal direction takes every azimuth. Give it no other.")

    @property
    def half_width(self) -> float:
        """The lag tolerance, in lags."""
        return 0.5 if self.lag_tolerance is None else self.lag_tolerance / (self.lag or 1)

    @property
    def reach(self) -> float:
        return (self.lag or 0) * ((self.lags or 0) + self.half_width)

    def __str__(self) -> str:
        if self.horizontal:
            return "horizontal"
        if self.azimuth is None:
            return "downhole" if self.downhole else "all"
        return format_number(self.azimuth) + (f"/{format_number(self.dip)}" if self.dip else "")


def fan(dimensions: int, has_holes: bool = False) -> list[Direction]:
    """Enough directions to find an anisotropy that lies any way."""
    if dimensions == 2:
        return [Direction(azimuth) for azimuth in range(0, 180, 30)]
    flat = [Direction(azimuth) for azimuth in range(0, 180, 45)]
    slanted = [Direction(azimuth, -45) for azimuth in range(0, 360, 90)]
    return [*flat, *slanted, Direction(0, -90), *[Direction(downhole=True)] * has_holes]


def parse_directions(text: str, dimensions: int, has_holes: bool = False) -> list[Direction]:
    """Read `75; 165`, `30/-20`, `downhole`, `horizontal`, `all` or `fan`. Empty text is `all`.

    Args:
        text: azimuths clockwise from north and dips negative down, in degrees.
        dimensions: 2 or 3.
        has_holes: whether a fan includes the downhole direction.

    Returns:
        A list of `Direction`.
    """
    text = re.sub(r"\s*/\s*", "/", text.strip())
    words = [word for word in re.split(r"[;\s]+" if ";" in text else r"[,\s]+", text) if word]
    directions = []
    for word in words or ["all"]:
        if fold(word) in ("all", "omni", "todas"):
            directions.append(Direction())
        elif fold(word) in ("downhole", "sondaje", "pozo"):
            directions.append(Direction(downhole=True))
        elif fold(word) in ("horizontal", "omnihorizontal"):
            directions.append(Direction(horizontal=True))
        elif fold(word) in ("fan", "abanico"):
            directions += fan(dimensions, has_holes)
        elif re.fullmatch(r"[-+\u22120-9.,]+(/[-+\u22120-9.,]+)?", word):
            azimuth, *dip = (read_number(part, note("Directions")) for part in word.split("/"))
            directions.append(Direction(azimuth, dip[0] if dip else 0.0))
        else:
            raise TextError(
                "'{word}' is not a direction. Type azimuths such as 75; 165, or azimuth/dip, or "
                "downhole, horizontal, all or fan.",
                word=word,
            )
    if len(directions) > MAX_DIRECTIONS:
        raise LimitError("There can be at most {limit} directions.", limit=MAX_DIRECTIONS)
    return list(dict.fromkeys(directions))


def choose_lags(samples: Samples, directions: Sequence[Direction]) -> tuple[list[Direction], Notes]:
    """Fill in the lags that were not given, from the spacing and the extent of the samples.

    Along the holes the lag is the composite length, and across them half the drill spacing.
    """
    if all(direction.lag and direction.lags for direction in directions):
        return list(directions), ()
    extent = np.ptp(samples.coordinates, axis=0)
    reach = float(np.linalg.norm(extent)) / 3
    if reach == 0:
        raise InputError("A variogram needs samples at two places or more.")
    along = sample_spacing(samples) or reach
    across = drill_spacing(samples) or along
    is_drilled = across > 1.5 * along
    across = max(across / 2, along) if is_drilled else across
    across = round_number(float(np.clip(across, reach / 60, max(reach / 6, along))))
    chosen = []
    for direction in directions:
        is_steep = direction.azimuth is not None and abs(direction.dip) >= 60
        lag = significant(along, 2) if is_drilled and (direction.downhole or is_steep) else across
        lags = USUAL_LAGS if direction.lag else int(np.clip(reach / lag, 6, 20))
        chosen.append(replace(direction, lag=direction.lag or lag, lags=direction.lags or lags))
    groups: dict[tuple[float | None, int | None], list[str]] = {}
    for direction in chosen:
        groups.setdefault((direction.lag, direction.lags), []).append(str(direction))
    return chosen, tuple(
        note(
            "{lags} lags of {lag:g} in the directions {names}.",
            lag=lag,
            lags=lags,
            names="; ".join(names),
        )
        for (lag, lags), names in groups.items()
    )
