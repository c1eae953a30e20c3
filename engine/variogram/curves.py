"""An experimental variogram in one direction, and the table that holds several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..space.anisotropy import direction_vectors, rotation
from ..tables.table import Table
from ..tables.values import PLAIN_NUMBERS, read_values


@dataclass(frozen=True, eq=False)
class Curve:
    """Lags with no pairs are left out. `azimuth` is None for all directions together.

    `spread` is how far the pairs stray from the direction, or from the plane of the direction
    named 'horizontal': the angle, in degrees, whose sine is the root mean square of theirs.
    `plateau` is the measure's value between unrelated samples. Among the variograms of several
    grades, `field` and `second_field` name this one's two, which are alike in a direct variogram.
    """

    direction: str
    azimuth: float | None
    dip: float
    pairs: Array
    distance: Array
    gamma: Array
    spread: Array
    variance: float
    plateau: float
    dimensions: int
    measure: str = "variogram"
    domain: str = ""
    field: str = ""
    second_field: str = ""

    @property
    def is_horizontal(self) -> bool:
        """Whether it takes all azimuths, and no steep pairs."""
        return self.azimuth is None and self.direction == "horizontal"

    @property
    def fields(self) -> str:
        """What it is of, if it is among the variograms of several grades."""
        return " \u00d7 ".join(dict.fromkeys((self.field, self.second_field)))

    def lag_vectors(self, distance: Array | None = None) -> Array:
        """For each distance, 12 lags that stray as the pairs did, to average a model over.

        A model's value on the axis alone would make a tolerance look like less anisotropy.
        """
        distance = self.distance if distance is None else distance
        steps = np.arange(12) + 0.5
        spread = np.sin(np.radians(np.interp(distance, self.distance, self.spread)))
        if self.is_horizontal:  # dips in an order that doesn't follow the azimuths'
            sines = spread[:, None] * (steps[np.arange(12) * 5 % 12] - 6) / np.std(steps)
            dips = np.degrees(np.arcsin(np.clip(sines, -1, 1)))
            return distance[:, None, None] * direction_vectors(steps * 15 + 0 * dips, dips)
        if self.azimuth is None:
            dips = np.degrees(np.arcsin(steps / 12)) * (self.dimensions == 3)
            azimuths = steps * (137.508 if self.dimensions == 3 else 15)
            return distance[:, None, None] * direction_vectors(azimuths, dips)
        if self.dimensions == 3:
            sines, turns = np.sqrt(steps / 6), np.radians(steps * 137.508)
        else:
            sines, turns = (steps - 6) / np.std(steps), np.zeros(12)
        sines = np.clip(spread[:, None] * sines, -1, 1)
        local = np.stack([np.sqrt(1 - sines**2), sines * np.cos(turns), sines * np.sin(turns)], -1)
        return distance[:, None, None] * (local @ rotation(self.azimuth, self.dip))

    def as_variogram(self) -> Array:
        """`gamma`, turned over or rescaled so that it levels off at the data's variance."""
        if self.measure == "pairwise relative" and self.plateau > 0:
            return self.gamma * self.variance / self.plateau
        if self.measure == "covariance":
            return self.variance - self.gamma
        if self.measure == "correlogram":
            return self.variance * (1 - self.gamma)
        return self.gamma


def curves_by_domain(curves: Sequence[Curve]) -> dict[str, list[Curve]]:
    groups: dict[str, list[Curve]] = {}
    for curve in curves:
        groups.setdefault(curve.domain, []).append(curve)
    return groups


_TEXTS = ("domain", "measure", "direction")
_FIELDS = ("field", "second_field")  # only in a table of several grades
_NUMBERS = (
    "azimuth",
    "dip",
    "pairs",
    "distance",
    "gamma",
    "variance",
    "plateau",
    "spread",
    "dimensions",
)


def curves_to_table(curves: Sequence[Curve]) -> Table:
    def column(name: str, kind: type) -> Array:
        parts: list[Array] = [
            np.full(len(curve.gamma), getattr(curve, name), kind) for curve in curves
        ]
        return np.concatenate(parts)

    texts = _TEXTS + _FIELDS * any(curve.field for curve in curves)
    columns = {name: column(name, object) for name in texts}
    for name in _NUMBERS:
        columns[name] = column(name, np.int64 if name in ("pairs", "dimensions") else float)
    columns["dip"][np.isnan(columns["azimuth"])] = np.nan
    return Table("variogram", columns)


def curves_from_table(table: Table) -> list[Curve]:
    """Read what `curves_to_table` wrote. Only `distance` and `gamma` must be there."""
    present = {name.casefold() for name in table.columns}
    if not {"distance", "gamma"} <= present:
        raise InputError(
            "{table} has no 'distance' and 'gamma' columns. Give the table that the variogram "
            "algorithm wrote.",
            table=table.name,
        )
    blank = np.full(len(table), np.nan)
    numbers = {
        name: read_values(table, name, PLAIN_NUMBERS)[0] if name in present else blank
        for name in _NUMBERS
    }
    texts = [
        table.texts(name) if name in present else [""] * len(table) for name in _TEXTS + _FIELDS
    ]
    pairs = np.nan_to_num(numbers["pairs"], nan=100)
    azimuths, dips = np.nan_to_num(numbers["azimuth"], nan=np.inf), np.nan_to_num(numbers["dip"])
    is_3d = (numbers["dimensions"] == 3).any() or dips.any()
    groups: dict[tuple[tuple[str, ...], float, float], list[int]] = {}
    for row in np.argsort(numbers["distance"], kind="stable"):
        if pairs[row] > 0 and numbers["distance"][row] > 0 and np.isfinite(numbers["gamma"][row]):
            key = (tuple(own[row] for own in texts), azimuths[row], dips[row])
            groups.setdefault(key, []).append(row)
    curves = []
    for ((domain, measure, direction, *fields), azimuth, dip), rows in sorted(
        groups.items(), key=lambda g: min(g[1])
    ):
        gamma, variance = numbers["gamma"][rows], numbers["variance"][rows[0]]
        curves.append(
            Curve(
                direction or ("all" if azimuth == np.inf else f"{azimuth:g}/{dip:g}"),
                None if azimuth == np.inf else float(azimuth),
                float(dip),
                pairs[rows],
                numbers["distance"][rows],
                gamma,
                np.nan_to_num(numbers["spread"][rows]),
                float(gamma.max() if np.isnan(variance) else variance),
                float(numbers["plateau"][rows[0]]),
                3 if is_3d else 2,
                measure or "variogram",
                domain,
                *fields,
            )
        )
    if not curves:
        raise InputError(
            "{table} has no lag with pairs. Use longer lags or a wider tolerance.", table=table.name
        )
    return curves
