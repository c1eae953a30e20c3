"""Which side of each triangle of a solid is its outside, whichever way the file wound it."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.tasks import pulse
from ..space.connected import connected
from ..space.spans import runs

_PROBES = 9  # for each patch
# Within a triangle, and on no line that a regular mesh is likely to have an edge along.
_PROBE_WEIGHTS = np.array([0.3183, 0.2718, 0.4099])


def edge_keys(triangles: Array, vertices: int) -> Array:
    """One number for each edge, whichever way it runs. Each triangle has three in a row."""
    ends = np.roll(triangles, -1, axis=1)
    return np.asarray(np.minimum(triangles, ends) * vertices + np.maximum(triangles, ends)).ravel()


def patches_of(triangles: Array, vertices: int) -> tuple[Array, Array]:
    """Each triangle's patch, which ends at edges not of two faces, and its winding there as ±1."""
    keys, count = edge_keys(triangles, vertices), len(triangles)
    order = np.argsort(keys).astype(np.int32)
    is_same = np.concatenate([[False], np.diff(keys[order]) == 0, [False]])
    del keys
    pairs = np.flatnonzero(is_same[1:-1] & ~is_same[:-2] & ~is_same[2:])
    one, other = order[pairs], order[pairs + 1]
    # Neighbours that are wound alike run their edge in opposite ways.
    clash = (triangles.ravel()[one] == triangles.ravel()[other]).astype(np.int32)
    one, other = one // 3, other // 3
    pulse()
    sides = connected(
        2 * count,
        np.concatenate([one, one + count]),
        np.concatenate([other + count * clash, other + count * (1 - clash)]),
    )
    front, back = sides[:count], sides[count:]
    return np.unique(np.minimum(front, back), return_inverse=True)[1], np.where(front > back, -1, 1)


def _faces_above(vertices: Array, triangles: Array, probes: Array) -> Array:
    """How many triangles lie above a point of each probe. Of two in one place, the later does."""
    points = np.einsum("k,nkd->nd", _PROBE_WEIGHTS, vertices[triangles[probes]])
    order, counts = np.argsort(points[:, 0]), np.zeros(len(probes), np.int64)
    eastings, near = points[order, 0], 1e-9 * np.abs(vertices).max()
    for part in chunks(len(triangles), max(4_000_000 // len(probes), 2000)):
        pulse()
        corners = vertices[triangles[part]]
        low, high = corners.min(axis=1), corners.max(axis=1)
        first = np.searchsorted(eastings, low[:, 0])
        face, place = runs(first, np.searchsorted(eastings, high[:, 0]) - first)
        probe = order[place]
        is_near = (low[face, 1] <= points[probe, 1]) & (points[probe, 1] < high[face, 1])
        face, probe = face[is_near], probe[is_near]
        x, y, z = (corners[face] - points[probe, None]).T
        weights = x[[1, 2, 0]] * y[[2, 0, 1]] - y[[1, 2, 0]] * x[[2, 0, 1]]
        is_hit = (weights > 0).all(axis=0) | (weights < 0).all(axis=0)
        face, probe, weights = face[is_hit] + part.start, probe[is_hit], weights[:, is_hit]
        height = (weights * z[:, is_hit]).sum(axis=0) / weights.sum(axis=0)
        is_above = np.where(np.abs(height) <= near, face > probes[probe], height > 0)
        counts += np.bincount(probe[is_above & (face != probes[probe])], minlength=len(probes))
    return counts


def outward_signs(
    vertices: Array, triangles: Array, normals: Array, patches: tuple[Array, Array]
) -> Array:
    """1 where a triangle's normal points out of the solid, and -1 where it points in.

    The space above a face is outside if an even number of faces lie above it. A few faces of each
    patch are asked, so that a cavity counts against the shell around it.
    """
    patch, winding = patches
    lying = np.flatnonzero(np.abs(normals[:, 2]) > 1e-6 * np.linalg.norm(normals, axis=1))
    lying = lying[np.argsort(patch[lying], kind="stable")]
    sizes = np.bincount(patch[lying])
    sizes = sizes[sizes > 0, None]
    places = (
        np.cumsum(sizes)[:, None] - sizes + sizes * (2 * np.arange(_PROBES) + 1) // (2 * _PROBES)
    )
    probes = lying[np.unique(places)]
    votes = np.zeros(patch.max() + 1)
    if len(probes):
        faces_up = 1 - 2 * (_faces_above(vertices, triangles, probes) % 2)
        np.add.at(votes, patch[probes], faces_up * np.sign(normals[probes, 2]) * winding[probes])
    return np.asarray(winding * np.where(votes < 0, -1, 1)[patch])
