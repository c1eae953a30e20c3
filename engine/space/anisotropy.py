"""Ellipsoids in space: three lengths and GSLIB's three angles."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..text.numbers import format_number

ANGLES = ("azimuth", "dip", "roll")
ANGLE_WORDS = {
    "azimuth": "azimuth",
    "azimut": "azimuth",
    "az": "azimuth",
    "dip": "dip",
    "inclinacion": "dip",
    "manteo": "dip",
    "buzamiento": "dip",
    "roll": "roll",
    "giro": "roll",
}
SHORTEST, LONGEST = 1e-9, 1e30


def sine_cosine(degrees: float) -> tuple[float, float]:
    """Exact at right angles, where math.cos leaves 6e-17."""
    if degrees % 90 == 0:
        return ((0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0))[int(degrees // 90) % 4]
    return math.sin(math.radians(degrees)), math.cos(math.radians(degrees))


def direction_vectors(azimuth: Array | float, dip: Array | float) -> Array:
    """Unit vectors, in the last axis. Azimuth is clockwise from north; dip is negative down."""
    across, up = np.radians(azimuth), np.radians(dip)
    vectors = np.stack([np.sin(across) * np.cos(up), np.cos(across) * np.cos(up), np.sin(up)], -1)
    return np.where(np.abs(vectors) < 1e-15, 0.0, vectors)  # so that a vertical hole stays vertical


def direction_angles(vector: Array) -> tuple[float, float]:
    """The azimuth and dip of a vector."""
    x, y, z = (float(part) for part in vector)
    return math.degrees(math.atan2(x, y)) % 360, math.degrees(math.atan2(z, math.hypot(x, y)))


def rotation(azimuth: float, dip: float = 0.0, roll: float = 0.0) -> Array:
    """Rows: the major, semi-major and minor axes."""
    (sin_a, cos_a), (sin_d, cos_d), (sin_r, cos_r) = map(sine_cosine, (azimuth, dip, roll))
    major = np.array([sin_a * cos_d, cos_a * cos_d, sin_d])
    left = np.array([-cos_a, sin_a, 0.0])
    up = np.array([-sin_a * sin_d, -cos_a * sin_d, cos_d])
    return np.array([major, cos_r * left + sin_r * up, cos_r * up - sin_r * left])


def rotations(angles: Array) -> Array:
    """The `rotation` of each row of azimuth, dip and roll."""
    both = np.array([np.sin(np.radians(angles)), np.cos(np.radians(angles))])
    (sin_a, sin_d, sin_r), (cos_a, cos_d, cos_r) = np.where(
        angles % 90, both, both.round()
    ).swapaxes(1, 2)
    major = np.array([sin_a * cos_d, cos_a * cos_d, sin_d])
    left = np.array([-cos_a, sin_a, np.zeros(len(angles))])
    up = np.array([-sin_a * sin_d, -cos_a * sin_d, cos_d])
    return np.moveaxis(
        np.array([major, cos_r * left + sin_r * up, cos_r * up - sin_r * left]), 2, 0
    )


def whole_angles(major: Array, semi_major: Array) -> tuple[int, int, int]:
    """The azimuth, dip and roll of two axes, to the degree, with the major one pointing down."""
    azimuth, dip = direction_angles(-major if major[2] > 0 else major)
    _, left, up = rotation(azimuth, dip)
    roll = (math.degrees(math.atan2(semi_major @ up, semi_major @ left)) + 90) % 180 - 90
    return round(azimuth) % 360, round(dip), round(roll)


@dataclass(frozen=True)
class Axes:
    """One length is isotropic, two suit 2-D data, and three are major, semi-major and minor."""

    lengths: tuple[float, ...]
    azimuth: float = 0.0
    dip: float = 0.0
    roll: float = 0.0

    def __post_init__(self) -> None:
        conform_fields(self)
        object.__setattr__(self, "lengths", tuple(float(length) for length in self.lengths))
        if not 1 <= len(self.lengths) <= 3:
            raise InputError(
                "Give one, two or three lengths, not {count}.", count=len(self.lengths)
            )
        if not all(SHORTEST <= size <= LONGEST or size == math.inf for size in self.lengths):
            raise InputError("Ranges and search sizes must be above zero, or inf.")
        if not all(abs(angle) <= 360 for angle in (self.azimuth, self.dip, self.roll)):
            raise InputError("Angles are in degrees, from -360 to 360.")
        if len(self.lengths) == 2 and (self.dip or self.roll):
            raise InputError("A dip or a roll needs three lengths. Add the minor one.")

    @property
    def three_lengths(self) -> Array:
        return np.array((*self.lengths, self.lengths[-1], self.lengths[-1])[:3])

    @property
    def directions(self) -> Array:
        return rotation(self.azimuth, self.dip, self.roll)

    def matrix(self, radius: float = 1.0) -> Array:
        """Turns a lag into a vector whose length is `radius` on the ellipsoid."""
        return self.directions * (radius / self.three_lengths)[:, None]

    def require_dimensions(self, dimensions: int) -> None:
        if dimensions == 3 and len(self.lengths) == 2:
            raise InputError(
                "({axes}) has two lengths, but the data are 3-D. Add the third, which is "
                "vertical before rotation.",
                axes=str(self),
            )

    def __str__(self) -> str:
        angles = {"azimuth": self.azimuth, "dip": self.dip, "roll": self.roll}
        named = [f"{name}={format_number(angle)}" for name, angle in angles.items() if angle]
        return ", ".join([*map(format_number, self.lengths), *named])
