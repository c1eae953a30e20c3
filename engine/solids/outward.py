"""Which side of each triangle of a solid is its outside, whichever way the file wound it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import chunks
from ..runtime.tasks import pulse
from ..space.connected import connected
from ..space.spans import runs
from .crossings import extents

_PROBES = 9  # for each patch
# Within a triangle, and on no line that a regular mesh is likely to have an edge along.
_PROBE_WEIGHTS = np.array([0.3183, 0.2718, 0.4099])


def edge_keys(triangles: Array, vertices: int) -> Array:
    """One number for each edge, whichever way it runs. Each triangle has three in a row."""
    ends = np.roll(triangles, -1, axis=1)
    return np.asarray(np.minimum(triangles, ends) * vertices + np.maximum(triangles, ends)).ravel()


class Edges(NamedTuple):
    keys: Array  # each edge's, in order
    faces: Array  # how many each has
    pairs: Array  # (2, edges of two faces): their places among the `edge_keys`


def edges_of(triangles: Array, vertices: int) -> Edges:
    pulse()
    keys = edge_keys(triangles, vertices)
    order = np.argsort(keys).astype(np.int32)
    keys = keys[order]
    starts = np.flatnonzero(np.diff(keys, prepend=-1))
    faces = np.diff(starts, append=len(keys))
    paired = starts[faces == 2]
    return Edges(keys[starts], faces, np.array([order[paired], order[paired + 1]]))


def patches_of(triangles: Array, pairs: Array) -> tuple[Array, Array]:
    """Each triangle's patch, which ends at edges not of two faces, and its winding there as ±1."""
    (one, other), count = pairs, len(triangles)
    # Neighbours that are wound alike run their edge in opposite ways.
    clash = triangles.ravel()[one] == triangles.ravel()[other]
    one, other = one // 3, other // 3
    pulse()
    # Triangles that are wound alike go together first, which in most files leaves nothing to do.
    alike = connected(count, one[~clash], other[~clash])
    one, other, groups = alike[one[clash]], alike[other[clash]], int(alike.max()) + 1
    sides = connected(
        2 * groups, np.concatenate([one, one + groups]), np.concatenate([other + groups, other])
    )
    front, back = sides[:groups], sides[groups:]
    patch = np.unique(np.minimum(front, back), return_inverse=True)[1]
    return patch[alike], np.where(front > back, -1, 1)[alike]


def _faces_above(vertices: Array, triangles: Array, probes: Array) -> Array:
    """How many triangles lie above a point of each probe. Of two in one place, the later does."""
    points = np.einsum("k,nkd->nd", _PROBE_WEIGHTS, vertices[triangles[probes]])
    order, counts = np.argsort(points[:, 0]), np.zeros(len(probes), np.int64)
    eastings, near = points[order, 0], 1e-9 * np.abs(vertices).max()
    for part in chunks(len(triangles), max(4_000_000 // len(probes), 2000)):
        pulse()
        corners = np.take(vertices, triangles[part], axis=0)
        low, high = extents(corners)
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
    vertices: Array, triangles: Array, upward: Array, patches: tuple[Array, Array]
) -> Array:
    """1 where a triangle's normal points out of the solid, and -1 where it points in.

    The space above a face is outside if an even number of faces lie above it. A few faces of each
    patch are asked, so that a cavity counts against the shell around it. `upward` is the sign of
    each normal's z, or 0 for an upright face.
    """
    patch, winding = patches
    lying = np.flatnonzero(upward)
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
        np.add.at(votes, patch[probes], faces_up * upward[probes] * winding[probes])
    return np.asarray(winding * np.where(votes < 0, -1, 1)[patch])
