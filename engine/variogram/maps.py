"""Variogram maps: fans of directions in plan and in two sections, and where
continuity is greatest.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples
from ..samples.statistics import table_of_rows
from ..space.anisotropy import direction_angles, rotation
from ..tables.table import Table
from .curves import Curve
from .directions import Direction, choose_lags
from .experimental import experimental_variogram

ANGLES = np.arange(0, 180, 10)
MAPPED_MEASURES = ("variogram", "correlogram", "pairwise relative")


@dataclass(frozen=True, eq=False)
class VariogramMap:
    """`gamma` and `pairs` are of (angle, bin), with NaN and 0 where there is no pair.

    In plan an angle is an azimuth. In a section it runs downward from that section's `azimuth`.
    `best` is the angle of greatest continuity, and `contrast` how far the best and the worst
    directions' variograms are from their mean, as a share of it. A section with a `tilt` leans so
    as to be square to an axis of that dip.
    """

    plane: str
    azimuth: float | None
    directions: tuple[Direction, ...]
    gamma: Array
    pairs: Array
    variance: float
    best: float
    contrast: float
    tilt: float = 0.0

    @property
    def lag(self) -> float:
        return self.directions[0].lag or 0.0

    def direction(self, angle: float) -> tuple[float, float]:
        """The azimuth and dip of an angle."""
        return _direction(self.azimuth, angle, self.tilt)


def _direction(section: float | None, angle: float, tilt: float) -> tuple[float, float]:
    if section is None:
        return angle, 0.0
    if tilt:
        return direction_angles(-rotation(section - 90, tilt, angle)[1])
    return (section, 0.0 - angle) if angle <= 90 else ((section + 180) % 360, angle - 180)


def _continuity(gamma: Array, pairs: Array, variance: float) -> tuple[float, float]:
    """Fit each ring with a wave of two cycles, and add up the waves. Its trough is the direction.

    Short lags weigh most, and values are cut at the variance, as beyond it they show only trend.
    """
    double = np.radians(2 * ANGLES)
    design = np.column_stack([np.ones(len(ANGLES)), np.cos(double), np.sin(double)])
    total = np.zeros(3)
    for ring in range(gamma.shape[1]):
        roots = np.sqrt(pairs[:, ring] / (pairs[:, ring] + 100))
        if (pairs[:, ring] >= 5).sum() >= 2 * len(ANGLES) / 3:
            values = np.minimum(np.nan_to_num(gamma[:, ring]), variance)
            wave = np.linalg.lstsq(design * roots[:, None], values * roots, rcond=None)[0]
            total += wave * (roots**2).mean() * max(1 - wave[0] / variance, 0.02)
    if total[0] <= 0:
        return math.nan, 0.0
    return round(math.degrees(math.atan2(-total[2], -total[1])) / 2) % 180, math.hypot(
        *total[1:]
    ) / total[0]


def _map(
    plane: str,
    section: float | None,
    like: Direction,
    measure: Callable[[Sequence[Direction]], Sequence[Curve]],
    tilt: float = 0.0,
) -> VariogramMap:
    directions = tuple(
        replace(like, azimuth=azimuth, dip=dip)
        for azimuth, dip in (_direction(section, float(angle), tilt) for angle in ANGLES)
    )
    curves = {curve.direction: curve for curve in measure(directions)}
    pairs = np.zeros((len(ANGLES), (like.lags or 0) + 1))
    gamma = np.full(pairs.shape, np.nan)
    for row, direction in enumerate(directions):
        if (curve := curves.get(str(direction))) is not None:
            bins = np.ceil(curve.distance / (like.lag or 1) - 0.5 - 1e-9).astype(int)
            gamma[row, bins], pairs[row, bins] = curve.as_variogram(), curve.pairs
    variance = next(iter(curves.values())).variance
    if variance == 0:
        raise InputError(
            "All the values are equal, so there is no variogram to map. Check the field."
        )
    best, contrast = _continuity(gamma, pairs, variance)
    return VariogramMap(plane, section, directions, gamma, pairs, variance, best, contrast, tilt)


def map_about(
    samples: Samples,
    plane: str,
    major: tuple[float, float],
    like: Direction,
    measure: str = "variogram",
    job: Job = UNWATCHED,
) -> VariogramMap:
    """A map of one domain in which one of a model's angles shows, with the lags of `like`.

    For a `major` axis of some azimuth and dip, the 'plan' shows the azimuth, the vertical section
    'along' it the dip, and the plane 'across' it the roll.
    """
    azimuth, dip = major
    section = {"plan": None, "along": azimuth % 360, "across": (azimuth + 90) % 360}[plane]

    def curves(directions: Sequence[Direction]) -> Sequence[Curve]:
        return experimental_variogram(samples, directions, measure, job=job).curves

    return _map(plane, section, like, curves, dip if plane == "across" else 0.0)


def variogram_maps(
    samples: Samples,
    lag: float | None = None,
    lags: int | None = None,
    tolerance: float = 15.0,
    measure: str = "variogram",
    job: Job = UNWATCHED,
) -> tuple[list[VariogramMap], Notes]:
    """Map the variogram in every direction, to find the anisotropy.

    The plan and, in 3-D, the vertical sections along and across its greatest continuity.

    Domains are ignored: give one domain at a time.

    Args:
        samples: the values and their places.
        lag: in the coordinates' unit; None chooses it from the data.
        lags: how many; None chooses.
        tolerance: in degrees.
        measure: 'variogram', or another such as 'pairwise relative', 'covariance' or 'madogram'.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `VariogramMap` for each plane, and notes.

    Source: See Zúñiga (2009).
    """
    samples = replace(samples, domains=None)
    like = choose_lags(samples, [Direction(0, lag=lag, lags=lags, tolerance=tolerance)])[0][0]

    def in_step(step: int) -> Callable[[Sequence[Direction]], Sequence[Curve]]:
        part = job.step(step, 3 if samples.dimensions == 3 else 1)
        return lambda directions: (
            experimental_variogram(samples, directions, measure, job=part).curves
        )

    maps = [_map("plan", None, like, in_step(0))]
    major = 0.0 if math.isnan(maps[0].best) else maps[0].best
    if samples.dimensions == 3:
        maps += [
            _map("along", major, like, in_step(1)),
            _map("across", major + 90, like, in_step(2)),
        ]
    notes = [
        note(
            "{lags} lags of {lag:g}, every 10\u00b0 with a tolerance of {tolerance:g}\u00b0.",
            lags=like.lags,
            lag=like.lag,
            tolerance=tolerance,
        )
    ]
    places = (note("In plan"), note("In the section along that"), note("In the section across it"))
    for where, own in zip(places, maps):
        if own.contrast < 0.05:
            notes.append(
                warning(
                    "{where}, no direction stands out: the data are isotropic there, or too few.",
                    where=where,
                )
            )
        else:
            azimuth, dip = own.direction(own.best)
            notes.append(
                note(
                    "{where}, continuity is greatest at azimuth {azimuth:g}\u00b0, dip "
                    "{dip:g}\u00b0.",
                    where=where,
                    azimuth=azimuth,
                    dip=dip,
                )
            )
    return maps, tuple(notes)


def greatest_continuity(maps: Sequence[VariogramMap]) -> tuple[float, float]:
    """The azimuth and dip that one domain's maps show."""
    main = maps[1] if len(maps) > 1 and not math.isnan(maps[1].best) else maps[0]
    return main.direction(main.best)


def maps_to_table(domains: Mapping[str, Sequence[VariogramMap]]) -> Table:
    """With a column of domains, unless the only one has no name."""
    rows = [
        {
            **({} if list(domains) == [""] else {"domain": domain}),
            "plane": own.plane,
            "azimuth": own.directions[row].azimuth,
            "dip": own.directions[row].dip,
            "distance": ring * own.lag,
            "pairs": int(own.pairs[row, ring]),
            "gamma": own.gamma[row, ring],
        }
        for domain, maps in domains.items()
        for own in maps
        for row, ring in np.argwhere(own.pairs > 0)
    ]
    return table_of_rows("variogram map", rows)
