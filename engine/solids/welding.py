"""Joining triangles at the vertices that they share, and meshes to each other."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import pulse
from .mesh import Mesh

_SAME_PLACE = 1e-4  # or a millionth of the mesh's size, if that is less
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def distinct_rows(columns: Sequence[Array]) -> tuple[Array, Array]:
    """Where each distinct row of integers first stands, in order, and which of those each row is.

    Sorting one hash of each row is ten times as fast as sorting the rows.
    """
    hashes = np.zeros(len(columns[0]), np.uint64)
    for column in columns:
        hashes += column.astype(np.uint64)
        hashes *= _MIXER
        hashes ^= hashes >> np.uint64(29)
    order = np.argsort(hashes)
    del hashes
    pulse()
    is_new = np.zeros(len(order), bool)
    is_new[0] = True
    for column in columns:
        ordered = column[order]
        is_new[1:] |= ordered[1:] != ordered[:-1]
    firsts = np.minimum.reduceat(order, np.flatnonzero(is_new))
    is_first = np.zeros(len(order), bool)
    is_first[firsts] = True
    numbers = np.empty(len(order), np.int64)
    numbers[order] = (np.cumsum(is_first) - 1)[firsts][np.cumsum(is_new) - 1]
    return np.flatnonzero(is_first), numbers


def welded(mesh: Mesh) -> Mesh:
    """The same triangles, with one vertex for each place, and none that is not used."""
    vertices, triangles = mesh.vertices, mesh.triangles
    is_used = np.zeros(len(vertices), bool)
    is_used[triangles] = True
    if not is_used.all():
        vertices, triangles = vertices[is_used], (np.cumsum(is_used) - 1)[triangles]
    size = max(float(np.ptp(axis)) for axis in vertices.T)
    step = max(min(_SAME_PLACE, size * 1e-6), size * 1e-15, 1e-300)
    firsts, numbers = distinct_rows(
        [np.rint((axis - axis[0]) / step).astype(np.int64) for axis in vertices.T]
    )
    return Mesh(vertices[firsts], numbers[triangles], mesh.name)


def mesh_of_corners(corners: Array, name: str = "") -> Mesh:
    """From the x, y and z of each triangle's three corners."""
    vertices = np.asarray(corners, float).reshape(-1, 3)
    return welded(Mesh(vertices, np.arange(len(vertices)).reshape(-1, 3), name))


def joined(meshes: Sequence[Mesh], name: str) -> Mesh:
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes)])
    triangles = np.vstack([mesh.triangles + start for mesh, start in zip(meshes, starts)])
    return welded(Mesh(np.vstack([mesh.vertices for mesh in meshes]), triangles, name))
