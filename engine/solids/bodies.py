"""Telling apart the bodies of one mesh that pass through each other.

A DXF layer often holds several lenses or veins. Counted by crossings, the ground that two of them
share would be in neither.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Note, warning
from ..runtime.tasks import patiently, pulse
from ..space.connected import connected
from .crossings import PlanIndex
from .health import has_pieces, mesh_health, without_duplicates
from .mesh import Mesh
from .outward import edge_keys
from .welding import welded

_POINTS_IN_ALL, _FEWEST_POINTS, _MOST_POINTS = 200_000, 16, 5000
_CAVITY = 0.99  # of a shell's area within another: rounding may push a little of it through
_ASIDE = 1e-6  # of the mesh's size: a face that only touches a shell has a side outside it


def _shells(mesh: Mesh) -> list[Array]:
    """The triangles of each set that edges link."""
    keys = edge_keys(mesh.triangles, len(mesh.vertices))
    order = np.argsort(keys)
    pairs = np.flatnonzero(np.diff(keys[order]) == 0)
    labels = connected(len(mesh.triangles), order[pairs] // 3, order[pairs + 1] // 3)
    ends = np.cumsum(np.bincount(labels))[:-1]
    return np.split(mesh.triangles[np.argsort(labels, kind="stable")], ends)


def _either_side(vertices: Array, triangles: Array, count: int, aside: float) -> Array:
    """Points spread evenly over a shell, each just before and just behind it: (2, count, 3)."""
    a, b, c = (vertices[column] for column in triangles.T)
    normals = np.cross(b - a, c - a)
    sizes = np.linalg.norm(normals, axis=1)
    numbers = np.arange(count) + 0.5
    faces = np.searchsorted(np.cumsum(sizes), numbers / count * sizes.sum())
    u, v = (numbers[:, None] * np.sqrt(own) % 1 for own in (2, 3))
    points = a[faces] + np.sqrt(u) * (b[faces] - a[faces] + v * (c[faces] - b[faces]))
    step = aside * normals[faces] / np.maximum(sizes[faces, None], 1e-300)
    return np.array([points + step, points - step])


def _sides(index: PlanIndex, points: Array) -> Array:
    """1 inside a shell, -1 outside it, and 0 where a gap leaves that in doubt."""
    counts, heights = index.crossings(points)
    lines = np.repeat(np.arange(len(points)), counts)
    above = np.bincount(lines[heights > points[lines, 2]], minlength=len(points))
    return np.where(counts % 2, 0, 2 * (above % 2) - 1)


def _relations(vertices: Array, shells: list[Array]) -> tuple[list[tuple[int, int]], Array]:
    """The pairs of shells that share ground, and the smallest shell around each or else itself."""
    low, high = (
        np.array([end(vertices[own.ravel()], axis=0) for own in shells]) for end in (np.min, np.max)
    )
    count = int(np.clip(_POINTS_IN_ALL // len(shells), _FEWEST_POINTS, _MOST_POINTS))
    aside, boxes = _ASIDE * float(np.ptp(vertices, axis=0).max()), (high - low).prod(axis=1)
    points: dict[int, Array] = {}
    pairs, around = [], np.arange(len(shells))
    for shell in np.argsort(-boxes, kind="stable").tolist():
        pulse()
        near = np.flatnonzero(((low < high[shell]) & (high > low[shell])).all(axis=1))
        others = [own for own in near.tolist() if own != shell]
        if not others:
            continue
        for own in set(others) - points.keys():
            points[own] = _either_side(vertices, shells[own], count, aside)
        asked = np.array([points[own] for own in others]).reshape(-1, 3)
        sides = _sides(PlanIndex([_mesh_of(vertices, shells[shell])]), asked)
        sides = sides.reshape(len(others), 2, count).sum(axis=1)
        for own, inside, outside in zip(others, (sides == 2).sum(1), (sides == -2).sum(1)):
            if inside:
                pairs.append((shell, own))
            if inside > _CAVITY * (inside + outside) and boxes[own] < boxes[shell]:
                around[own] = shell
    return pairs, around


def _mesh_of(vertices: Array, triangles: Array, name: str = "") -> Mesh:
    used, numbers = np.unique(triangles.ravel(), return_inverse=True)
    return Mesh(vertices[used], numbers.reshape(-1, 3), name)


def _separated(given: Mesh) -> list[Mesh]:
    mesh = welded(without_duplicates(given))
    shells = _shells(mesh)
    pairs, bodies = _relations(mesh.vertices, shells)
    while (bodies[bodies] != bodies).any():  # a cavity goes with the outermost shell around it
        bodies = bodies[bodies]
    crossing: dict[int, set[int]] = defaultdict(set)
    for pair in pairs:
        one, other = sorted(bodies[list(pair)].tolist())
        if one != other and all(
            mesh_health(_mesh_of(mesh.vertices, shells[own])).is_closed for own in (one, other)
        ):
            crossing[other].add(one)
    if not crossing:
        return [given]
    groups = np.zeros(len(shells), np.int64)
    for body, earlier in sorted(crossing.items()):
        groups[body] = min(set(range(len(earlier) + 1)) - {groups[own] for own in earlier})
    parts = [
        _mesh_of(
            mesh.vertices,
            np.vstack([shells[own] for own in np.flatnonzero(groups[bodies] == group)]),
            mesh.name,
        )
        for group in range(groups.max() + 1)
    ]
    return parts if all(mesh_health(part).is_closed for part in parts) else [given]


def separate_bodies(mesh: Mesh) -> list[Mesh]:
    """The mesh itself; or a few of its name, in none of which two bodies overlap."""
    is_suspect = mesh_health(mesh).is_closed and has_pieces(mesh)
    return patiently(_separated, mesh) if is_suspect else [mesh]


def overlap_warning(name: str) -> Note:
    return warning(
        "{name} holds bodies that pass through each other. They are taken as separate solids of "
        "that name, so the ground that they share is inside. If one is a cavity, give it another "
        "name and put it first.",
        name=name,
    )
