"""A regular grid of blocks, turned about the vertical."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array, require_points, unmasked
from ..runtime.messages import InputError, LimitError
from ..text.numbers import format_number
from .anisotropy import sine_cosine

MAX_BLOCKS = 500_000_000


def in_space(coordinates: Array) -> Array:
    """Coordinates with three columns. 2-D ones lie in the plane z = 0."""
    points = np.zeros((len(coordinates), 3))
    points[:, : coordinates.shape[1]] = coordinates
    return points


def _axes(azimuth: float) -> Array:
    sine, cosine = sine_cosine(azimuth)
    return np.array([[cosine, -sine, 0.0], [sine, cosine, 0.0], [0.0, 0.0, 1.0]])


def _require_size(size: Sequence[float]) -> None:
    if not all(0 < length < math.inf for length in size):
        raise InputError("Block sizes must be above zero.")


def _in_order(values: Any) -> Any:
    """An xarray names its axes, so its order is known even where its shape can't show it."""
    named = [
        axis for axis in ("z", "y", "x", "row", "column") if axis in getattr(values, "dims", ())
    ]
    if len(named) < 2:
        return values
    return values.transpose(..., *named).sortby([axis for axis in named if axis in values.coords])


@dataclass(frozen=True, eq=False)
class Grid:
    """`origin` is the lower corner, and `azimuth` that of the y axis. All are x, y or x, y, z.

    Arrays on a grid have the shape (level, row, column), from the origin: south and bottom first.
    `mask` marks the blocks to fill; None means all.
    """

    origin: tuple[float, ...]
    size: tuple[float, ...]
    count: tuple[int, ...]
    azimuth: float = 0.0
    crs: str = ""
    mask: Array | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        conform_fields(self)
        if not len(self.origin) == len(self.size) == len(self.count) in (2, 3):
            raise InputError("The origin, block size and count must all be x, y or all be x, y, z.")
        _require_size(self.size)
        if not all(map(math.isfinite, (*self.origin, self.azimuth))):
            raise InputError("The grid's origin and azimuth must be finite numbers.")
        if not all(count >= 1 and count % 1 == 0 for count in self.count):
            raise InputError("Block counts must be whole numbers from 1.")
        for name, kind in (("origin", float), ("size", float), ("count", int)):
            object.__setattr__(self, name, tuple(map(kind, getattr(self, name))))
        if self.blocks > MAX_BLOCKS:
            raise LimitError(
                "The grid would have {count:,} blocks, and the limit is {limit:,}. Check the unit "
                "of the block size, or use larger blocks.",
                count=self.blocks,
                limit=MAX_BLOCKS,
            )
        if self.mask is not None:
            object.__setattr__(self, "mask", self.arranged(np.asarray(self.mask, bool))[0])

    @classmethod
    def typed(
        cls, origin: Sequence[float], size: Sequence[float], count: Any, azimuth: float = 0.0
    ) -> Grid:
        """From numbers as a user gives them, where one size may serve every axis."""
        sides = tuple(size) * (len(origin) if len(size) == 1 else 1)
        return cls(tuple(origin), sides, tuple(count), azimuth)

    @classmethod
    def covering(
        cls, coordinates: Array, size: Sequence[float], margin: float = 0.0, azimuth: float = 0.0
    ) -> Grid:
        """The smallest grid around some points whose block faces lie on multiples of the size."""
        _require_size(size)
        coordinates = np.asarray(coordinates, float)
        require_points(coordinates)
        if len(size) != coordinates.shape[1]:
            raise InputError("The origin, block size and count must all be x, y or all be x, y, z.")
        axes = _axes(azimuth)[: len(size), : len(size)]
        along = coordinates @ axes.T
        # Rounding first keeps 0.3 / 0.1 at 3 blocks.
        low = np.floor(np.round((along.min(axis=0) - margin) / size, 6))
        high = np.ceil(np.round((along.max(axis=0) + margin) / size, 6))
        count = np.maximum(high - low, 1)
        return cls(tuple((low * size) @ axes), tuple(size), tuple(count), azimuth)

    @property
    def dimensions(self) -> int:
        return len(self.count)

    @property
    def shape(self) -> tuple[int, int, int]:
        return (self.count[2] if self.dimensions == 3 else 1, self.count[1], self.count[0])

    @property
    def blocks(self) -> int:
        return math.prod(self.count)

    @property
    def axes(self) -> Array:
        """Rows: the grid's x, y and z axes."""
        return _axes(self.azimuth)

    @property
    def corner(self) -> Array:
        return np.array((*self.origin, 0.0)[:3])

    @property
    def steps(self) -> Array:
        """The block's three sides. A 2-D block has no height."""
        return np.array((*self.size, 0.0)[:3])

    @property
    def active(self) -> Array:
        return np.ones(self.shape, bool) if self.mask is None else self.mask

    def arranged(self, values: Array, members: int | None = 1) -> Array:
        """As (member, level, row, column). None takes as many members as there are.

        Neighbouring axes may be run together, as in a flat array or in a raster's bands. Any other
        shape would scramble the blocks, and is refused.
        """
        values, (_, rows, columns) = unmasked(_in_order(values)), self.shape
        count, rest = divmod(values.size, self.blocks)
        strides = np.cumprod([1, *values.shape[::-1]]).tolist()
        within = [stride for stride in strides if stride % self.blocks]
        is_run_together = set(within) <= {1, columns, rows * columns} and (
            self.blocks in strides or within[-1:] in ([1], [rows * columns])
        )
        is_reversed = values.shape[-3:] == self.shape[::-1] != self.shape and (
            max(self.shape) < self.blocks
        )
        if rest or count != (members or count or 1) or is_reversed or not is_run_together:
            raise InputError(
                "The array has the shape {given}, and this grid needs {wanted}: level, row, "
                "column, which is z, y, x. Transpose it if it is in x, y, z order, or give it "
                "flat, with x changing fastest.",
                given=str(values.shape),
                wanted=str(self.shape),
            )
        return values.reshape(count, *self.shape)

    def arranged_level(self, values: Array) -> Array:
        """One level as (row, column), by the same rule."""
        if np.shape(values) == self.shape[1:]:
            return values
        return Grid(self.origin[:2], self.size[:2], self.count[:2]).arranged(values)[0, 0]

    def masked(self, mask: Array | None) -> Grid:
        return replace(self, mask=mask)

    def require_active(self) -> None:
        if self.mask is not None and not self.mask.any():
            raise InputError(
                "Every block of the grid is NoData, so there is nothing to fill. Choose another "
                "grid."
            )

    def centres(self, blocks: Array | None = None) -> Array:
        """The x, y and z of blocks given by their flat index, or of all."""
        blocks = np.arange(self.blocks) if blocks is None else blocks
        cells = np.column_stack(np.unravel_index(blocks, self.shape)[::-1])
        return self.from_local((cells + 0.5) * self.steps)

    def from_local(self, local: Array) -> Array:
        (cosine, _, _), (sine, _, _), _ = self.axes
        x, y, z = local.T
        return self.corner + np.column_stack([x * cosine + y * sine, y * cosine - x * sine, z])

    def to_local(self, coordinates: Array) -> Array:
        """Distances from the origin along the grid's axes."""
        return (in_space(coordinates) - self.corner) @ self.axes.T

    def locate(self, coordinates: Array) -> Array:
        """The flat index of the block that holds each point, or -1. The outer faces are inside."""
        position = self.to_local(coordinates)[:, : self.dimensions] / self.size
        position = np.round(position, 9)
        inside = ((position >= 0) & (position <= self.count)).all(axis=1)
        cells = np.clip(np.floor(position), 0, np.subtract(self.count, 1)).astype(np.int64)
        return np.where(inside, np.ravel_multi_index(tuple(cells.T[::-1]), self.count[::-1]), -1)

    def level_heights(self) -> Array:
        return self.corner[2] + (np.arange(self.shape[0]) + 0.5) * self.steps[2]

    def bounds(self) -> Array:
        """The lowest and the highest coordinates, in two rows."""
        corners = np.indices((2, 2, 2)).reshape(3, -1).T * self.steps * self.shape[::-1]
        points = self.from_local(corners)[:, : self.dimensions]
        return np.array([points.min(axis=0), points.max(axis=0)])

    def matches(self, other: Grid) -> bool:
        """Whether the two have the same blocks, to a thousandth of one."""
        if self.count != other.count:
            return False
        ends = np.array([0, self.count[0] - 1, self.blocks - 1])
        apart = np.abs(self.centres(ends) - other.centres(ends)).max()
        apart = max(apart, np.abs(self.corner - other.corner).max())
        return bool(apart <= 1e-3 * min(self.size))

    def __str__(self) -> str:
        count, size = (
            " \u00d7 ".join(map(format_number, part)) for part in (self.count, self.size)
        )
        turn = f", {format_number(self.azimuth)}\u00b0" if self.azimuth else ""
        return f"{count} ({size}) @ ({', '.join(f'{part:.10g}' for part in self.origin)}{turn})"


def describe_bounds(bounds: Array) -> str:
    return ", ".join(
        f"{axis} {low:.10g} … {high:.10g}" for axis, (low, high) in zip("xyz", bounds.T)
    )


def bounds_of(coordinates: Array) -> Array:
    return np.array([coordinates.min(axis=0), coordinates.max(axis=0)])


def require_nearby(coordinates: Array, grid: Grid, is_unreached: bool = False) -> None:
    require_near(coordinates, grid.bounds(), is_unreached)


def require_near(coordinates: Array, theirs: Array, is_unreached: bool = False) -> None:
    """Refuse samples that are far from the bounds of their targets, for the size of the two.

    Less far is too far if no search from the grid reaches any of them.
    """
    ours = bounds_of(coordinates)
    gap = np.linalg.norm(np.maximum(0, np.maximum(ours[0] - theirs[1], theirs[0] - ours[1])))
    widths = np.linalg.norm(ours[1] - ours[0]) + np.linalg.norm(theirs[1] - theirs[0])
    if gap > (3 * widths if is_unreached else max(10 * widths, 1000)):
        raise InputError(
            "The samples ({samples}) lie nowhere near the grid or the targets ({grid}). Check the "
            "coordinate columns and the coordinate systems.",
            samples=describe_bounds(ours),
            grid=describe_bounds(theirs),
        )
