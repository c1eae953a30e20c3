"""The planes of benches and vertical sections, and series of them across a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array, require_points
from ..runtime.messages import InputError, LimitError
from ..space.anisotropy import sine_cosine
from ..space.grid import Grid, describe_bounds, in_space

MOST_PLANES = 100_000


@dataclass(frozen=True)
class Plane:
    """A vertical section that runs for `length` from `point`, towards `azimuth`.

    With no azimuth it is a bench, at the point's z. A picture of it has x and y: the map's on a
    bench, and on a section the distance along it and the elevation. On a section that runs east or
    north, that distance is the easting or the northing.
    """

    point: tuple[float, ...]
    azimuth: float | None = None
    length: float = 0.0

    def __post_init__(self) -> None:
        conform_fields(self)
        numbers = (*self.point, self.azimuth or 0, self.length)
        if len(self.point) != 3 or not all(map(math.isfinite, numbers)):
            raise InputError("A plane needs a point of x, y and z, and finite numbers.")
        if self.azimuth is not None and self.length <= 0:
            raise InputError("A section's line needs two different points.")

    @classmethod
    def under(cls, line: Array) -> Plane:
        """From a line's first point to its last."""
        line = np.asarray(line, float)
        require_points(line)
        east, north = (line[-1] - line[0])[:2] if len(line) else (0, 0)
        azimuth = round(math.degrees(math.atan2(east, north)), 9) % 360
        return cls((*line[:1, :2].ravel().tolist(), 0.0), azimuth, math.hypot(east, north))

    @property
    def is_bench(self) -> bool:
        return self.azimuth is None

    @property
    def axes(self) -> Array:
        """Rows: the picture's x and y, and the way in which a series of planes advances."""
        if self.azimuth is None:
            return np.eye(3)
        sine, cosine = sine_cosine(self.azimuth)
        onward = (1, 0, 0) if self.azimuth == 0 else (-cosine, sine, 0)
        return np.array([(sine, cosine, 0), (0, 0, 1), onward], float)

    @property
    def start(self) -> Array:
        """Where `point` is in the picture."""
        x, y, z = self.point
        if self.azimuth is None:
            return np.array([x, y, 0])
        return np.array([{0.0: y, 90.0: x}.get(self.azimuth, 0), z, 0])

    @property
    def line(self) -> Array:
        """A section's two ends on the map."""
        return np.array(self.point[:2]) + np.outer([0, self.length], self.axes[0, :2])

    def project(self, points: Array) -> Array:
        """Each point's x and y in the picture, and how far it is from the plane, with a sign."""
        lags = (in_space(points) - self.point).T
        return np.column_stack([(axis[:, None] * lags).sum(0) for axis in self.axes]) + self.start

    def point_at(self, x: float, y: float) -> Array:
        """The x, y and z of a place in the picture."""
        return np.asarray(self.point + ((x, y, 0) - self.start) @ self.axes)


def outline_of(grid: Grid) -> Array:
    """The x and y of a grid's four corners, in order around it."""
    corners = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)])
    return grid.from_local(corners * grid.steps * grid.shape[::-1])[:, :2]


def block_width(grid: Grid, azimuth: float | None) -> float:
    """A block's side across a plane. Where the plane is oblique, that of the nearer axis."""
    if azimuth is None:
        return float(grid.steps[2])
    return grid.size[round((azimuth - grid.azimuth) / 90) % 2]


def _multiples(first: float, spacing: float, low: float, high: float) -> Array:
    """first + k spacing, from `low` and short of `high`."""
    least, most = (math.ceil(round((end - first) / spacing, 6)) for end in (low, high))
    if most - least > MOST_PLANES:
        raise LimitError(
            "There would be {count:,} sections, and the limit is {limit:,}. Widen the spacing.",
            count=most - least,
            limit=MOST_PLANES,
        )
    return first + spacing * np.arange(least, most)


def _benches(grid: Grid, spacing: float | None) -> tuple[Plane, ...]:
    every = max(round(spacing / grid.steps[2]), 1) if spacing and grid.dimensions == 3 else 1
    heights = grid.level_heights()
    return tuple(
        Plane((0, 0, z)) for z in heights[(len(heights) - 1) % every // 2 :: every].tolist()
    )


def section_planes(
    grid: Grid,
    azimuth: float | None = None,
    spacing: float | None = None,
    line: Array | None = None,
) -> tuple[Plane, ...]:
    """Lay parallel benches or vertical sections across a grid.

    Args:
        grid: a 2-D one has a single plan.
        azimuth: along which the sections run. With neither it nor a line, the planes are benches.
        spacing: None takes a block, and passes through the blocks' centres. Otherwise sections lie
            at its multiples, such as round northings, and benches whole levels apart.
        line: the x and y of two ends, in place of the azimuth. One section lies under it, and the
            others are as long.

    Returns:
        A `Plane` for each, in order.

    Example:
        >>> grid = Grid((0, 20, 0), (10, 10, 10), (4, 12, 2))
        >>> [float(plane.point[1]) for plane in section_planes(grid, 90, 50)]
        [50.0, 100.0]
    """
    if not (spacing is None or 0 < spacing < math.inf):
        raise InputError("The spacing must be above zero.")
    if grid.dimensions == 2 and (azimuth is not None or line is not None):
        raise InputError("A section needs a 3-D grid and a line of some length.")
    if line is not None:
        base = Plane.under(line)
    elif azimuth is not None:
        base = Plane((0, 0, 0), azimuth % 360, 1)
    else:
        return _benches(grid, spacing)
    along, _, across = (base.project(outline_of(grid)) - base.start).T
    width, first, start, length = block_width(grid, base.azimuth), 0.0, 0.0, base.length
    if line is None:
        start, length = along.min(), float(np.ptp(along))
        first = 0.0 if spacing else across.min() + width / 2
    offsets = _multiples(first, spacing or width, across.min(), across.max())
    if line is not None and not (len(offsets) and along.max() > 0 and along.min() < length):
        raise InputError(
            "The line doesn't cross the grid ({extent}). Draw it over the blocks.",
            extent=describe_bounds(grid.bounds()),
        )
    points = [
        base.point + start * base.axes[0] + offset * base.axes[2]
        for offset in (offsets if len(offsets) else [across.mean()])
    ]
    return tuple(Plane(tuple(point.tolist()), base.azimuth, length) for point in points)
