"""The ground below a top, above a bottom and within polygons."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job, chunks
from ..runtime.messages import InputError, Notes, listed, warning
from ..solids.crossings import PlanIndex
from ..solids.mesh import Mesh
from ..space.blocks import Blocks
from ..space.grid import Grid, describe_bounds
from ..space.gridroles import ELEVATION, check_role
from ..space.polygons import Prism
from ..space.spans import Spans, joined

_MOST_COLUMNS = 4_000_000


def filled_from_nearest(heights: Array, plan: Grid) -> Array:
    """A surface by row and column, whose gaps take the elevation that is nearest on the ground."""
    is_blank = np.isnan(heights)
    if not is_blank.any():
        return heights
    from scipy.ndimage import distance_transform_edt

    return heights[tuple(distance_transform_edt(is_blank, plan.size[1::-1], False, True))]


def finer_plan(grid: Grid, split: int) -> Grid:
    size, count = np.divide(grid.size[:2], split), np.multiply(grid.count[:2], split)
    return Grid(grid.origin[:2], tuple(size), tuple(count), grid.azimuth)


class RasterSurface:
    def __init__(self, surface: Blocks, is_top: bool) -> None:
        self.name, self.is_top, self.grid = surface.variable.name, is_top, surface.grid
        self.notes = check_role(surface, ELEVATION)
        if surface.grid.dimensions != 2 or surface.members != 1:
            raise InputError(
                "A surface is a raster of one band, but {name} has more. Choose another.",
                name=self.name,
            )
        self.cells, self.bounds = surface.read(0, 0), surface.grid.bounds()

    def at(self, places: Array) -> Array:
        """Linear between the cells' centres; NaN where there is no cell."""
        cells, own = self.cells, self.grid
        holding = own.locate(places)
        x, y = (own.to_local(places)[:, :2] / own.size - 0.5).T
        total, weight = np.zeros((2, len(places)))
        for row, column in ((np.floor(y) + i, np.floor(x) + j) for i, j in np.ndindex(2, 2)):
            near = cells[
                np.clip(row, 0, own.count[1] - 1).astype(int),
                np.clip(column, 0, own.count[0] - 1).astype(int),
            ]
            share = (1 - np.abs(y - row)) * (1 - np.abs(x - column)) * ~np.isnan(near)
            total, weight = total + share * np.nan_to_num(near), weight + share
        known = (holding >= 0) & ~np.isnan(cells[np.divmod(holding, own.count[0])])
        return np.divide(total, weight, out=np.full(len(places), np.nan), where=known)


class _Triangulated:
    def __init__(self, meshes: Sequence[Mesh], is_top: bool) -> None:
        self.name, self.is_top = listed(mesh.name for mesh in meshes), is_top
        self.index, self.notes = PlanIndex(meshes), Notes()
        self.bounds = self.index.bounds[:, :2]

    def at(self, places: Array) -> Array:
        """The highest face of a top, or the lowest of a bottom; NaN where there is none."""
        counts, heights = self.index.crossings(places)
        covered, ends = counts > 0, np.cumsum(counts)
        lowest, highest = heights[(ends - counts)[covered]], heights[ends[covered] - 1]
        if (highest - lowest > 1e-3).any():
            self.notes = (
                warning(
                    "The surface {name} has faces one above another. A top takes the highest, and "
                    "a bottom the lowest. If it is a solid, give it as one.",
                    name=self.name,
                ),
            )
        found = np.full(len(places), np.nan)
        found[covered] = highest if self.is_top else lowest
        return found


class Limits:
    """It is false if it limits nothing."""

    def __init__(
        self,
        top: Blocks | None = None,
        bottom: Blocks | None = None,
        prisms: Sequence[Prism] | None = None,
        top_mesh: Sequence[Mesh] = (),
        bottom_mesh: Sequence[Mesh] = (),
    ) -> None:
        self.prisms = prisms
        self.surfaces: list[RasterSurface | _Triangulated] = []
        for raster, meshes, is_top in ((top, top_mesh, True), (bottom, bottom_mesh, False)):
            if raster is not None:
                self.surfaces.append(RasterSurface(raster, is_top))
            if meshes:
                self.surfaces.append(_Triangulated(meshes, is_top))

    def __bool__(self) -> bool:
        return bool(self.surfaces) or self.prisms is not None

    def _between(self, count: int, heights: Sequence[Array]) -> tuple[Array, Array]:
        floor, ceiling = np.full(count, -np.inf), np.full(count, np.inf)
        for surface, own in zip(self.surfaces, heights):
            if surface.is_top:
                ceiling = np.minimum(ceiling, own)
            else:
                floor = np.maximum(floor, own)
        return floor, ceiling

    def regions(self, places: Array) -> tuple[Spans, Spans]:
        """Where vertical lines are between the surfaces, and where they are in a prism."""
        floor, ceiling = self._between(len(places), [own.at(places) for own in self.surfaces])
        lines, endless = np.flatnonzero(floor < ceiling), np.full(len(places), np.inf)
        between = Spans(lines, floor[lines], ceiling[lines])
        if self.prisms is None:
            return between, Spans(np.arange(len(places)), -endless, endless)
        return between, joined([prism.spans(places) for prism in self.prisms])

    def over(self, plan: Grid, job: Job) -> tuple[Array, Array]:
        """The floor and the ceiling at a plan's centres."""
        heights = np.empty((len(self.surfaces), plan.blocks))
        for part in chunks(plan.blocks * bool(self.surfaces), 500_000):
            job.check()
            places = plan.centres(np.arange(part.start, part.stop))[:, :2]
            heights[:, part] = [surface.at(places) for surface in self.surfaces]
        for surface, own in zip(self.surfaces, heights):
            if np.isnan(own).all():
                raise InputError(
                    "The surface {name} ({theirs}) has no value over the grid ({ours}). Choose one "
                    "that covers it.",
                    name=surface.name,
                    theirs=describe_bounds(surface.bounds),
                    ours=describe_bounds(plan.bounds()),
                )
        floor, ceiling = self._between(plan.blocks, list(heights))
        if (floor > ceiling).sum() > (floor < ceiling).sum() == 0:
            raise InputError("The bottom surface is above the top one everywhere. Swap them.")
        return floor.reshape(plan.shape[1:]), ceiling.reshape(plan.shape[1:])

    def proportions(self, grid: Grid, job: Job) -> tuple[Array, Notes]:
        """The part of each block within the limits. It is NaN where a surface doesn't reach."""
        if not self:
            return np.where(grid.active, np.float32(1), np.float32(np.nan)), ()
        if grid.dimensions == 2 and self.surfaces:
            raise InputError(
                "A 2-D grid has no elevations to compare with a surface. Use a 3-D grid."
            )
        has_walls = any(isinstance(surface, _Triangulated) for surface in self.surfaces)
        most = 20 if self.prisms is not None else 10 if has_walls else 4
        split = int(np.clip(math.isqrt(_MOST_COLUMNS // math.prod(grid.count[:2])), 1, most))
        plan = finer_plan(grid, split)
        floor, ceiling = self.over(plan, job)
        everywhere = Prism(()), (slice(None), slice(None)), np.ones(plan.shape[1:], bool)
        covers = (
            [everywhere]
            if self.prisms is None
            else [(own, *own.cover(plan)) for own in sorted(self.prisms, key=lambda p: p.bottom)]
        )
        known = ~np.isnan(ceiling) & ~np.isnan(floor)

        def by_block(columns: Array) -> Array:
            return columns.reshape(grid.count[1], split, grid.count[0], split).sum(axis=(1, 3))

        counts, height = by_block(known), grid.steps[2]
        proportions = np.full(grid.shape, np.nan, np.float32)
        for level, middle in enumerate(grid.level_heights()):
            job.advance(level / grid.shape[0])
            inside, reached = np.zeros(plan.shape[1:]), np.maximum(floor, middle - height / 2)
            for prism, window, held in covers:
                if grid.dimensions == 2:
                    inside[window][held] = 1
                elif prism.bottom < middle + height / 2 and prism.top > middle - height / 2:
                    # Taken from the lowest bottom up, a stretch that prisms share counts once.
                    start, end = (
                        np.maximum(reached[window], prism.bottom),
                        np.minimum(ceiling[window], min(prism.top, middle + height / 2)),
                    )
                    adds = held & (end > start)
                    inside[window] += np.where(adds, end - start, 0) / height
                    reached[window] = np.where(adds, end, reached[window])
            np.divide(
                by_block(inside),
                counts,
                out=proportions[level],
                where=(counts > 0) & grid.active[level],
            )
        notes = tuple(own for surface in self.surfaces for own in surface.notes)
        if has_walls and (edge := int(((proportions > 0) & (counts < split**2)).sum())):
            notes += (
                warning(
                    "Blocks at the edge of a surface, which take the proportion of the part that "
                    "it covers: {count:,}.",
                    count=edge,
                ),
            )
        return proportions, notes


def uncovered(grid: Grid, proportions: Array) -> Notes:
    count = int((np.isnan(proportions) & grid.active).sum())
    left = warning(
        "Left as NoData, as the surfaces don't cover them: {count:,} blocks.", count=count
    )
    return (left,) if count else ()
