"""Logged samples in their order down the holes, and the contacts between their units."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Notes, note, warning
from ...samples.points import Samples, coincident_groups
from ...solids.isosurface import Pins
from ...variogram.experimental import along_holes

_WIDEST_STEP = 1.5  # between samples that touch, over the mean of their lengths


class Logged(NamedTuple):
    """`follows` marks a sample that touches the one before it in its hole.

    With no holes, each sample is one, of length 0.
    """

    xyz: Array
    units: Array
    holes: Array
    lengths: Array
    follows: Array

    def subset(self, is_kept: Array) -> Logged:
        follows = self.follows & np.roll(is_kept, 1)
        return Logged(*(column[is_kept] for column in self._replace(follows=follows)))

    def runs(self, classes: Array) -> Array:
        """A number for each unbroken stretch of one class."""
        return np.cumsum(~self.follows | (classes != np.roll(classes, 1))) - 1

    def thickness(self, is_inside: Array) -> float:
        """The length of the interval around a usual sample of a unit."""
        runs = self.runs(is_inside)
        return float(np.median(np.bincount(runs, self.lengths)[runs[is_inside]]))

    def open_ends(self, is_inside: Array) -> tuple[Array, Array]:
        """The samples at which a log starts or stops within a unit, and each one's neighbour."""
        leads = np.append(self.follows[1:], False)
        firsts = np.flatnonzero(is_inside & ~self.follows & leads)
        lasts = np.flatnonzero(is_inside & self.follows & ~leads)
        return np.append(firsts, lasts), np.append(firsts + 1, lasts - 1)

    def is_in_slivers(self, is_inside: Array, spacing: float) -> bool:
        """More intervals than one to a drill spacing can't be matched between holes."""
        return bool(len(self.contact_rows(is_inside)) * spacing > 2 * self.lengths.sum())

    def is_thin(self, is_inside: Array, spacing: float) -> bool:
        """Whether a unit is like dykes or veins: scarce, thin, and crossed from wall to wall."""
        return bool(
            is_inside.mean() < 1 / 3
            and 0 < self.thickness(is_inside) < spacing / 2
            and len(self.contact_rows(is_inside)) > 4 * len(self.open_ends(is_inside)[0])
        )

    def is_narrow(self, is_inside: Array, spacing: float) -> bool:
        """Whether it is thin, and its intervals are few enough to be matched between holes."""
        return self.is_thin(is_inside, spacing) and not self.is_in_slivers(is_inside, spacing)

    def contact_rows(self, classes: Array) -> Array:
        """The samples that start just under a change of class."""
        return np.flatnonzero(self.follows & (classes != np.roll(classes, 1)))

    def tops(self, rows: Array) -> Array:
        """Where each of some samples meets the one before it."""
        share = self.lengths[rows] / (self.lengths[rows] + self.lengths[rows - 1])
        return self.xyz[rows] + share[:, None] * (self.xyz[rows - 1] - self.xyz[rows])

    def contacts(self) -> Pins:
        rows = self.contact_rows(self.units)
        return Pins(self.tops(rows), np.column_stack([self.units[rows - 1], self.units[rows]]))


def _in_order(samples: Samples, units: Array) -> Logged:
    xyz, holes, count = samples.xyz, samples.hole_codes, len(samples)
    if holes is None or count < 2 * (holes.max() + 1):
        order = np.lexsort((units, *xyz.T))
        return Logged(
            xyz[order], units[order], np.arange(count), np.zeros(count), np.zeros(count, bool)
        )
    order = np.lexsort((units, along_holes(samples, 0)[0][:, 0]))
    xyz, holes = xyz[order], holes[order]
    steps = np.linalg.norm(xyz - np.roll(xyz, 1, axis=0), axis=1)
    follows = np.append(False, np.diff(holes) == 0) & (steps > 0)
    if samples.lengths is not None and samples.lengths.min() > 0:
        lengths = samples.lengths[order]
    else:
        lengths = np.full(count, np.median(steps[follows]) if follows.any() else 0.0)
    follows &= steps <= _WIDEST_STEP * (lengths + np.roll(lengths, 1)) / 2
    return Logged(xyz, units[order], holes, lengths, follows)


def logged_of(samples: Samples, units: Array, least_length: float) -> tuple[Logged, Notes]:
    """Without the samples that no surface could honour, or that are too short to matter."""
    logged, notes = _in_order(samples, units), []
    groups = coincident_groups(logged.xyz)
    pairs = np.unique(groups * (units.max() + 1) + logged.units) // (units.max() + 1)
    is_disputed = np.bincount(pairs)[groups] > 1
    if is_disputed.any():
        logged = logged.subset(~is_disputed)
        notes.append(
            warning(
                "Samples left out, as they share a place with one of another unit: {count:,}.",
                count=int(is_disputed.sum()),
            )
        )
    if least_length and not logged.follows.any():
        notes.append(
            warning("The samples have no holes, so no interval can be ignored as too short.")
        )
    elif least_length:
        runs = logged.runs(logged.units)
        is_short = np.bincount(runs, logged.lengths) < least_length * (1 - 1e-9)
        logged = logged.subset(~is_short[runs])
        notes.append(
            note(
                "Intervals ignored, as shorter than {length:g}: {count:,}, with {samples:,} "
                "samples.",
                length=least_length,
                count=int(is_short.sum()),
                samples=int(is_short[runs].sum()),
            )
        )
    if len(np.unique(logged.units)) < 2:
        raise InputError(
            "Fewer than two units are left without the intervals that are too short, and the "
            "samples that disagree at one place. Ignore fewer intervals, or check the coordinates."
        )
    return logged, tuple(notes)
