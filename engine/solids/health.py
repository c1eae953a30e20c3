"""A mesh's area, its volume and its faults, and the one rule for whether it is closed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.messages import Notes, note, warning
from ..runtime.tasks import patiently, pulse
from ..space.connected import connected
from .crossings import normals_of
from .mesh import Mesh
from .outward import edge_keys, edges_of, outward_signs, patches_of
from .welding import distinct_rows, welded

MOST_GAPS = 1e-3  # of a closed mesh's area: real wireframes are seldom watertight


@dataclass(frozen=True)
class MeshHealth:
    """`volume` is NaN unless the mesh is closed.

    `open_edges` have one face and `crowded_edges` more than two. `gaps` is the area that would
    close the mesh, `duplicates` the faces that repeat another, and `collapsed` those with two
    corners in one place.
    """

    name: str
    triangles: int
    area: float
    volume: float
    is_closed: bool
    open_edges: int
    crowded_edges: int
    duplicates: int
    collapsed: int
    gaps: float

    @property
    def notes(self) -> Notes:
        said = [
            note(
                "{name} is a solid of {count:,} triangles, with a volume of {volume:,.7g}.",
                name=self.name,
                count=self.triangles,
                volume=self.volume,
            )
            if self.is_closed
            else note(
                "{name} is an open surface of {count:,} triangles, with an area of {area:,.7g}. "
                "Open edges: {edges:,}.",
                name=self.name,
                count=self.triangles,
                area=self.area,
                edges=self.open_edges,
            )
        ]
        if self.is_closed and self.gaps:
            said.append(
                warning(
                    "{name} is not watertight, but its gaps are only {share:.2g}% of its area, so "
                    "it counts as closed. Open edges: {edges:,}.",
                    name=self.name,
                    share=100 * self.gaps / self.area,
                    edges=self.open_edges,
                )
            )
        if self.duplicates or self.crowded_edges or self.collapsed:
            said.append(
                note(
                    "{name}: duplicate faces: {duplicates:,}; faces with two corners in one place: "
                    "{collapsed:,}; edges of more than two faces: {crowded:,}.",
                    name=self.name,
                    duplicates=self.duplicates,
                    collapsed=self.collapsed,
                    crowded=self.crowded_edges,
                )
            )
        return tuple(said)


# Each mesh's health, its faces without duplicates if it has some, and whether it has pieces.
_known: WeakKeyDictionary[Mesh, tuple[MeshHealth, Mesh | None, bool]] = WeakKeyDictionary()


def _boundary(mesh: Mesh) -> tuple[Array, int, int]:
    """The triangles that bound a welded mesh, and how many were duplicates and collapsed.

    A repeated face counts once, unless that opens the mesh: two bodies that touch each have it.
    """
    a, b, c = mesh.triangles.T
    triangles = np.compress((a != b) & (b != c) & (c != a), mesh.triangles, axis=0)
    collapsed = len(mesh.triangles) - len(triangles)
    if not len(triangles):
        return triangles, 0, collapsed
    firsts, numbers = distinct_rows(list(np.sort(triangles, axis=1).T))
    duplicates = len(triangles) - len(firsts)
    if duplicates:
        # Only the edges between the repeated faces' corners can tell the two apart.
        is_near = np.zeros(len(mesh.vertices), bool)
        is_near[np.delete(triangles, firsts, axis=0)] = True
        near = np.sum([is_near[corner] for corner in triangles.T], axis=0) > 1
        odd = [
            (edges_of(own, len(mesh.vertices)).faces % 2).sum()
            for own in (triangles[firsts[near[firsts]]], triangles[near])
        ]
        if odd[0] <= odd[1] or np.bincount(numbers).min() > 1:
            triangles = triangles[firsts]
    return triangles, duplicates, collapsed


def _loop_middles(vertices: Array, one: Array, other: Array) -> Array:
    """For each of some edges, the middle of the loop that it is in."""
    loop = np.unique(connected(len(vertices), one, other)[one], return_inverse=True)[1]
    sums = np.column_stack([np.bincount(loop, own) for own in (vertices[one] + vertices[other]).T])
    return np.asarray((sums / (2 * np.bincount(loop))[:, None])[loop])


def _gaps(vertices: Array, keys: Array) -> float:
    """The area of fans that fill each loop of edges from its middle. A straight crack has none."""
    if not len(keys):
        return 0.0
    one, other = np.divmod(keys, len(vertices))
    a, b, middles = vertices[one], vertices[other], _loop_middles(vertices, one, other)
    return float(np.linalg.norm(np.cross(a - middles, b - middles), axis=1).sum() / 2)


def _under_gaps(vertices: Array, triangles: Array, signs: Array, keys: Array) -> float:
    """The prisms under those fans, which face as the triangles around them do."""
    if not len(keys):
        return 0.0
    is_on_rim = np.zeros(len(vertices), bool)
    is_on_rim[np.concatenate(np.divmod(keys, len(vertices)))] = True
    near = np.flatnonzero(is_on_rim[triangles].any(axis=1))
    rims = np.flatnonzero(np.isin(edge_keys(triangles[near], len(vertices)), keys))
    faces, corners = near[rims // 3], rims % 3
    one, other = triangles[faces, corners], triangles[faces, (corners + 1) % 3]
    a, b, middles = vertices[one], vertices[other], _loop_middles(vertices, one, other)
    prisms = (a + b + middles)[:, 2] * np.cross(b - middles, a - middles)[:, 2] / 6
    return float((prisms * signs[faces]).sum())


def _measures(vertices: Array, triangles: Array) -> tuple[Array, Array, Array]:
    """Each triangle's area, the prism under it, and whether it faces up, down or neither.

    By prisms an upright wall, whose outside is not known, has no say in the volume.
    """
    areas, prisms = np.empty((2, len(triangles)))
    upward = np.empty(len(triangles), np.int8)
    for part in chunks(len(triangles), 20_000):
        pulse()
        corners = np.take(vertices, triangles[part], axis=0)
        x, y, z = normals_of(corners)
        lengths = np.sqrt(x * x + y * y + z * z)
        areas[part], upward[part] = lengths / 2, np.sign(z) * (np.abs(z) > 1e-6 * lengths)
        prisms[part] = (corners[:, 0, 2] + corners[:, 1, 2] + corners[:, 2, 2]) / 3 * z / 2
    return areas, prisms, upward


def _examine(given: Mesh) -> tuple[MeshHealth, Mesh | None, bool]:
    mesh = welded(given)
    vertices = mesh.vertices - mesh.vertices.mean(axis=0)
    triangles, duplicates, collapsed = _boundary(mesh)
    keys, faces, pairs = edges_of(triangles, len(vertices))
    rims = keys[faces % 2 == 1]
    gaps = _gaps(vertices, rims)
    open_edges, crowded = int((faces == 1).sum()), int((faces > 2).sum())
    del keys, faces
    areas, prisms, upward = _measures(vertices, triangles)
    area, volume, pieces = float(areas.sum()), 0.0, 0
    if gaps < MOST_GAPS * area:
        patches = patches_of(triangles, pairs)
        signs = outward_signs(vertices, triangles, upward, patches)
        volume = abs(float((prisms * signs).sum()) + _under_gaps(vertices, triangles, signs, rims))
        pieces = int((np.bincount(patches[0]) > 2).sum())
    is_closed = volume > 1e-9 * area * math.sqrt(area)
    health = MeshHealth(
        mesh.name,
        len(mesh.triangles),
        area,
        volume if is_closed else math.nan,
        is_closed,
        open_edges,
        crowded,
        duplicates,
        collapsed,
        gaps,
    )
    return health, Mesh(mesh.vertices, triangles, mesh.name) if duplicates else None, pieces > 1


def mesh_health(mesh: Mesh) -> MeshHealth:
    """Measure a mesh, count its faults, and say whether it is closed.

    It is closed if it encloses a volume, and its gaps are under 0.1% of its area. The volume is
    by the divergence theorem, however the triangles are wound, and leaves out any cavity.

    Args:
        mesh: a solid or a surface.

    Returns:
        A `MeshHealth`, with `area`, `volume`, `is_closed` and the counts of faults.
    """
    if mesh not in _known:
        is_large = len(mesh.triangles) > 100_000
        _known[mesh] = patiently(_examine, mesh) if is_large else _examine(mesh)
    return _known[mesh][0]


def without_duplicates(mesh: Mesh) -> Mesh:
    """The faces to count crossings by: one that is written twice would cancel itself."""
    mesh_health(mesh)
    return _known[mesh][1] or mesh


def has_pieces(mesh: Mesh) -> bool:
    """Whether a solid may be of several shells. Stray faces don't count."""
    mesh_health(mesh)
    return _known[mesh][2]
