"""What a bench or a vertical section shows: the blocks that it cuts, and what lies near it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..samples.points import Samples, in_dimensions
from ..solids.mesh import Mesh
from ..solids.sections import mesh_plan, mesh_section
from ..space.anisotropy import sine_cosine
from ..space.blocks import Blocks
from ..space.grid import Grid, bounds_of
from .planes import Plane, block_width
from .slicing import level_at


@dataclass(frozen=True, eq=False)
class Section:
    """Places are in the picture of `plane`, and lines are arrays of (segment, end, x y).

    `values` has a row for each level, between the x of `edges`; or on a bench it is the level.
    `rows` are the samples within the slab, from the farthest. Their `places` end with their
    distance from the plane. `holes` gives where to name each trace.
    """

    grid: Grid
    plane: Plane
    slab: float
    values: Array
    edges: Array
    columns: Array
    rows: Array
    places: Array
    traces: Array
    holes: dict[str, Array]
    outlines: list[Array]
    ground: Array

    @property
    def bounds(self) -> Array | None:
        """The lowest and highest x and y of its blocks and holes, in two rows, with a block to
        spare. None if it has no sample and no block with a value.
        """
        grid, (rows, columns) = self.grid, np.nonzero(~np.isnan(self.values))
        if not len(rows) and not len(self.rows):
            return None
        if self.plane.is_bench:
            centres = grid.centres(rows * grid.count[0] + columns)[:, :2]
        else:
            centres = np.column_stack([self.edges[columns], grid.level_heights()[rows]])
        points = np.concatenate([centres, self.places[:, :2], self.traces.reshape(-1, 2)])
        across = 1.5 * max(grid.size[:2])
        spare = np.array([across, across if self.plane.is_bench else 1.5 * grid.size[2]])
        return bounds_of(points) + np.array([-spare, spare])

    def block_at(self, x: float, y: float) -> tuple[int, float]:
        """The flat index and the value of the block drawn at a place; -1 and NaN if none is."""
        grid, plan = self.grid, self.grid.count[0] * self.grid.count[1]
        if self.plane.is_bench:
            block = int(grid.locate(self.plane.point_at(x, y)[None])[0])
            return block, float(self.values.flat[block % plan]) if block >= 0 else math.nan
        place = int(np.searchsorted(self.edges, x, "right")) - 1
        level = math.floor((y - grid.origin[2]) / grid.size[2])
        if not (0 <= place < len(self.columns) and 0 <= level < grid.count[2]):
            return -1, math.nan
        return level * plan + int(self.columns[place]), float(self.values[level, place])


def usual_slab(grid: Grid, plane: Plane) -> float:
    """The bench itself; or the blocks that a section cuts, and one more on each side."""
    return block_width(grid, plane.azimuth) * (1 if plane.is_bench else 3)


def _crossed(grid: Grid, plane: Plane) -> tuple[Array, Array]:
    """Where a section passes from block to block, and each block's place within a level."""
    start = np.round(grid.to_local(plane.line[:1])[0, :2] / grid.size[:2], 7)
    pace = np.divide(sine_cosine((plane.azimuth or 0) - grid.azimuth), grid.size[:2])
    faces = [(np.arange(n + 1) - at) / by for n, at, by in zip(grid.count, start, pace) if by]
    edges = np.unique(np.clip(np.concatenate(faces), 0, plane.length))
    # Through a block's corner, two faces are met at once.
    edges = edges[np.append(True, np.diff(edges) > 1e-6 * min(grid.size))]
    cells = np.floor(start + np.outer((edges[1:] + edges[:-1]) / 2, pace)).astype(np.int64)
    inside = np.flatnonzero(((cells >= 0) & (cells < grid.count[:2])).all(axis=1))
    if not len(inside):
        return edges[:0], inside
    columns = cells[inside, 1] * grid.count[0] + cells[inside, 0]
    return edges[inside[0] : inside[-1] + 2] + plane.start[0], columns


def _clipped(ends: Array, axis: int, low: float, high: float) -> tuple[Array, Array]:
    """The parts of segments between two limits along an axis, and which segments have one."""
    inside = (ends[..., axis].min(axis=1) <= high) & (ends[..., axis].max(axis=1) >= low)
    ends = ends[inside]
    lag, own = ends[:, 1:] - ends[:, :1], ends[..., axis, None]
    beyond = np.clip(own, low, high) - own
    part = np.divide(beyond, lag[..., axis, None], out=np.zeros_like(own), where=beyond != 0)
    return ends + lag * part, inside


def _traces_within(
    traces: Mapping[str, Array], plane: Plane, half: float
) -> tuple[Array, dict[str, Array]]:
    """The parts within `half` of the plane, and the highest point of each hole's."""
    if any(np.ndim(line) != 2 or np.shape(line)[1] != 3 for line in traces.values()):
        raise InputError("A hole's trace needs rows of x, y and z.")
    points = plane.project(np.concatenate([np.zeros((0, 3)), *traces.values()]))
    holes = np.repeat(np.arange(len(traces)), [len(line) for line in traces.values()])
    one, other = points[:-1, 2], points[1:, 2]
    is_near = (np.minimum(one, other) <= half) & (np.maximum(one, other) >= -half)
    kept = np.flatnonzero(is_near & (holes[:-1] == holes[1:]))
    ends, inside = _clipped(np.stack([points[kept], points[kept + 1]], axis=1), 2, -half, half)
    if not plane.is_bench:
        ends, inside = _clipped(ends, 0, plane.start[0], plane.start[0] + plane.length)
    kept = kept[inside]
    flat, owners = ends.reshape(-1, 3), np.repeat(holes[kept], 2)
    order = np.argsort(-flat[:, 2 if plane.is_bench else 1], kind="stable")
    names, (shown, first) = list(traces), np.unique(owners[order], return_index=True)
    return ends[..., :2], {names[hole]: top for hole, top in zip(shown, flat[order[first], :2])}


def _outline(mesh: Mesh | None, plane: Plane) -> Array:
    if mesh is None:
        return np.zeros((0, 2, 2))
    if plane.is_bench:
        return mesh_plan(mesh, plane.point[2])[..., :2]
    return mesh_section(mesh, plane.line) + np.array([plane.start[0], 0])


def cut_section(
    blocks: Blocks,
    plane: Plane,
    samples: Samples | None = None,
    slab: float | None = None,
    traces: Mapping[str, Array] | None = None,
    solids: Sequence[Mesh] = (),
    topography: Mesh | None = None,
    member: int = 0,
) -> Section:
    """Find what to draw on a bench or a vertical section. Blocks are cut exactly, at any azimuth.

    Args:
        blocks: the block model. The plan of a 2-D one shows every sample, and no mesh.
        plane: such as one from `section_planes`.
        samples: those within the slab are projected on the plane. Its near face belongs to it and
            its far face doesn't, so that a sample is on one bench only.
        slab: its whole width. None takes the bench, or three blocks.
        traces: each hole's rows of x, y and z, by its name. A row of NaN is a gap.
        solids: closed or not. They are outlined where the plane itself meets them.
        topography: a surface.
        member: which realization or statistic, from 0.

    Returns:
        A `Section`.
    """
    grid, is_flat = blocks.grid, blocks.grid.dimensions == 2
    blocks.require_member(member)
    if not (slab is None or slab > 0):
        raise InputError("The slab's width must be above zero.")
    if is_flat and not plane.is_bench:
        raise InputError("A section needs a 3-D grid and a line of some length.")
    slab = math.inf if is_flat else slab or usual_slab(grid, plane)
    if plane.is_bench:
        edges = columns = np.zeros(0, np.int64)
        level = 0 if is_flat else level_at(grid, plane.point[2])
        values = grid.arranged_level(blocks.read(member, level))
    else:
        edges, columns = _crossed(grid, plane)
        values = np.array([blocks.read(member, own).take(columns) for own in range(grid.shape[0])])
    rows, places = np.zeros(0, np.int64), np.zeros((0, 3))
    if samples is not None:
        places = plane.project(in_dimensions(samples, grid.dimensions)[0].coordinates)
        apart, along = np.round(places[:, 2], 7), places[:, 0] - plane.start[0]
        is_beside = plane.is_bench | ((along >= 0) & (along <= plane.length))
        rows = np.flatnonzero((-slab / 2 <= apart) & (apart < slab / 2) & is_beside)
        rows = rows[np.argsort(-np.abs(apart[rows]), kind="stable")]
    return Section(
        grid,
        plane,
        slab,
        values,
        edges,
        columns,
        rows,
        places[rows],
        *_traces_within(traces or {}, plane, slab / 2),
        [_outline(None if is_flat else mesh, plane) for mesh in solids],
        _outline(None if is_flat else topography, plane),
    )
