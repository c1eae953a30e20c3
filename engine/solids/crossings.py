"""Where vertical lines cross a mesh.

A line through an edge or a vertex counts as just east and north of it. Both faces of an edge work
out its position from the same numbers in the same order, so exactly one of them takes the line.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.kernels import exact_kernel
from ..runtime.tasks import pulse
from .mesh import Mesh

_AT_ONCE = 50_000
_INDEX_WORK = 60  # filing a face takes as long as testing so many
_MARGIN = 1e-6  # of a bin, by which a face is taken to be wider, against rounding


@exact_kernel
def _along(corners: Array, face: int, start: int, end: int, y: float, axis: int) -> float:
    """The x or the z of an edge at `y`."""
    part = (y - corners[face, start, 1]) / (corners[face, end, 1] - corners[face, start, 1])
    first: float = corners[face, start, axis]
    return first + float(part * (corners[face, end, axis] - first))


@exact_kernel
def _height(corners: Array, face: int, x: float, y: float) -> float:
    """NaN if the face is not over the place. Its corners run from south to north."""
    if y < corners[face, 0, 1] or y >= corners[face, 2, 1]:
        return np.nan
    short = 0 if y < corners[face, 1, 1] else 1
    one, other = _along(corners, face, 0, 2, y, 0), _along(corners, face, short, short + 1, y, 0)
    if (x < one) == (x < other):
        return np.nan
    start, end = _along(corners, face, 0, 2, y, 2), _along(corners, face, short, short + 1, y, 2)
    return float(start + (x - one) / (other - one) * (end - start))


@exact_kernel
def _file_faces(corners: Array, first: int, frame: Array, ends: Array, faces: Array) -> None:
    """Count each face in the bins that it touches; or, given `faces`, list it there."""
    west, south, side, columns, rows = frame[0], frame[1], frame[2], int(frame[3]), int(frame[4])
    for face in range(len(corners)):
        y0, y1, y2 = corners[face, 0, 1], corners[face, 1, 1], corners[face, 2, 1]
        for row in range(int((y0 - south) / side), min(int((y2 - south) / side) + 1, rows)):
            low, high = south + (row - _MARGIN) * side, south + (row + 1 + _MARGIN) * side
            left, right = np.inf, -np.inf
            for corner in range(3):
                if low <= corners[face, corner, 1] <= high:
                    x = corners[face, corner, 0]
                    left, right = min(left, x), max(right, x)
            for y in (low, high):
                if y0 < y < y2:
                    short = 0 if y < y1 else 1
                    one = _along(corners, face, 0, 2, y, 0)
                    other = _along(corners, face, short, short + 1, y, 0)
                    left, right = min(left, one, other), max(right, one, other)
            if left <= right:
                last = min(int((right - west) / side + _MARGIN), columns - 1)
                for column in range(max(int((left - west) / side - _MARGIN), 0), last + 1):
                    if len(faces):
                        faces[ends[row * columns + column]] = first + face
                    ends[row * columns + column] += 1


@exact_kernel
def _cross(
    corners: Array, starts: Array, faces: Array, places: Array, bins: Array, counts: Array, z: Array
) -> None:
    """Count each line's crossings, and list them upward as far as `z` has room."""
    found = 0
    for line in range(len(places)):
        first = found
        for entry in range(starts[bins[line]], starts[bins[line] + 1]):
            height = _height(corners, faces[entry], places[line, 0], places[line, 1])
            if not math.isnan(height):
                if found < len(z):
                    slot = found
                    while slot > first and z[slot - 1] > height:
                        z[slot] = z[slot - 1]
                        slot -= 1
                    z[slot] = height
                found += 1
        counts[line] = found - first


@exact_kernel
def _face_up(
    corners: Array,
    starts: Array,
    faces: Array,
    asked: Array,
    places: Array,
    bins: Array,
    signs: Array,
) -> None:
    """Flip each asked face's sign for every face above it. Of two that coincide, the later is."""
    for line in range(len(asked)):
        x, y, own = places[line, 0], places[line, 1], asked[line]
        z = _height(corners, own, x, y)
        rounding = 1e-11 * (abs(x) + abs(y) + abs(z))
        for entry in range(starts[bins[line]], starts[bins[line] + 1]):
            above = _height(corners, faces[entry], x, y) - z
            if above > (-rounding if faces[entry] > own else rounding):
                signs[own] = -signs[own]


def _south_to_north(mesh: Mesh, part: slice) -> Array:
    triangles = mesh.triangles[part]
    order = np.argsort(mesh.vertices[:, 1][triangles], axis=1)
    return np.take(mesh.vertices, np.take_along_axis(triangles, order, axis=1), axis=0)


def normals_of(corners: Array) -> Array:
    """As rows of x, y and z, each as long as twice its face's area. It is quicker than np.cross."""
    (a, b, c), (d, e, f) = (
        [corners[:, end, axis] - corners[:, 0, axis] for axis in range(3)] for end in (1, 2)
    )
    return np.array([b * f - c * e, c * d - a * f, a * e - b * d])


def extents(corners: Array) -> tuple[Array, Array]:
    """Each face's least and greatest x, y and z."""
    a, b, c = np.ascontiguousarray(corners.transpose(1, 2, 0))  # numpy is slow along short axes
    return np.minimum(np.minimum(a, b), c).T, np.maximum(np.maximum(a, b), c).T


class PlanIndex:
    """The faces of some meshes, filed in square bins by where they lie in plan."""

    def __init__(self, meshes: Sequence[Mesh]) -> None:
        self.corners = np.empty((sum(len(mesh.triangles) for mesh in meshes), 3, 3))
        self.bounds = np.array([[np.inf] * 3, [-np.inf] * 3])
        count, lengths = 0, 0.0
        for mesh in meshes:
            for part in chunks(len(mesh.triangles), _AT_ONCE):
                pulse()
                own = _south_to_north(mesh, part)
                self.corners[count : count + len(own)] = own
                low, high = extents(own)
                self.bounds[0] = np.minimum(self.bounds[0], [axis.min() for axis in low.T])
                self.bounds[1] = np.maximum(self.bounds[1], [axis.max() for axis in high.T])
                count, lengths = count + len(own), lengths + (high - low)[:, :2].sum()
        width, depth, _ = self.bounds[1] - self.bounds[0]
        # About a bin for each face, but fewer where long faces would each fill too many.
        side = max(math.sqrt(width * depth / count), (width + depth) / count)
        self.side = max(side, lengths / max(4 * count, 1e7)) or 1.0
        self.shape = int(width / self.side) + 1, int(depth / self.side) + 1
        # One more bin, which stays empty, serves the places beyond the mesh.
        counts = np.zeros(math.prod(self.shape) + 1, np.int64)
        self._file(counts, np.empty(0, np.int32))
        self.starts = np.append(0, np.cumsum(counts))
        self.faces = np.empty(self.starts[-1], np.int32)
        self._file(self.starts.copy(), self.faces)

    def _file(self, ends: Array, faces: Array) -> None:
        frame = np.array([*self.bounds[0, :2], self.side, *self.shape])
        for part in chunks(len(self.corners), _AT_ONCE):
            pulse()
            _file_faces(self.corners[part], part.start, frame, ends, faces)

    def bins(self, places: Array) -> Array:
        """The bin of each x and y."""
        column, row = ((places[:, axis] - self.bounds[0, axis]) / self.side for axis in (0, 1))
        within = (column >= 0) & (column < self.shape[0]) & (row >= 0) & (row < self.shape[1])
        own = np.floor(row) * self.shape[0] + np.floor(column)
        return np.where(within, own, math.prod(self.shape)).astype(np.int64)

    def crossings(self, places: Array) -> tuple[Array, Array]:
        """How often each line crosses a face; and the heights, line after line, upward."""
        counts, heights = np.zeros(len(places), np.int64), [np.empty(0)]
        for part in chunks(len(places), _AT_ONCE):
            pulse()
            own = np.array(places[part, :2], float, order="C")
            given = self.corners, self.starts, self.faces, own, self.bins(own), counts[part]
            _cross(*given, found := np.empty(4 * len(own)))
            if counts[part].sum() > len(found):
                _cross(*given, found := np.empty(counts[part].sum()))
            heights.append(found[: counts[part].sum()])
        return counts, np.concatenate(heights)

    def work(self, faces: Array) -> float:
        """About how many faces a line through one of these is tested against."""
        bins = self.bins(self.corners[faces[:: len(faces) // 1000 + 1]].mean(axis=1))
        return float(np.mean(self.starts[bins + 1] - self.starts[bins])) if len(bins) else 0.0

    def flip_roofed(self, faces: Array, signs: Array) -> None:
        """Flip the signs of those faces that have an odd number of others above their middle."""
        for part in chunks(len(faces), int(min(_AT_ONCE, 1 + 1e7 / (1 + self.work(faces))))):
            pulse()
            a, b, c = np.take(self.corners, faces[part], axis=0).transpose(1, 0, 2)[..., :2]
            middles = np.ascontiguousarray(a + (b - a + (c - a)) / 3)
            given = faces[part], middles, self.bins(middles), signs
            _face_up(self.corners, self.starts, self.faces, *given)


def facing(mesh: Mesh, index: PlanIndex) -> Array:
    """1 for a face with the solid below it, and -1 with it above, whatever its own winding.

    The faces of a steep wall crowd into a few bins in plan, so they are looked at from the side.
    """
    signs, sides = np.ones((2, len(mesh.triangles)), np.int8)
    turns = np.empty((2, len(signs)), np.int8)  # whether east, or north, is the same side as up
    for part in chunks(len(signs), _AT_ONCE):
        pulse()
        normals = normals_of(index.corners[part])
        x, y, z = np.abs(normals)
        sides[part] = np.select([z == 0, 3 * z > np.maximum(x, y), y > x], [-1, 2, 1], 0)
        turns[:, part] = np.sign(normals[:2]) * np.sign(normals[2])
    for axis in (0, 1):
        steep = np.flatnonzero(sides == axis)
        if len(steep) * index.work(steep) > _INDEX_WORK * len(signs):
            signs[steep], sides[steep] = turns[axis, steep], -1
            turned = Mesh(mesh.vertices[:, [1 - axis, 2, axis]], mesh.triangles)
            PlanIndex([turned]).flip_roofed(steep, signs)
    index.flip_roofed(np.flatnonzero(sides >= 0), signs)
    return signs
