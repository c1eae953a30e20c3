"""Cutting faces of any number of corners into triangles."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import LimitError
from ..runtime.tasks import pulse
from ..space.spans import runs

MAX_CORNERS = 2000  # of a face that is not convex


def _turn(a: Array, b: Array, c: Array) -> Array:
    ab, ac = b - a, c - a
    return np.asarray(ab[..., 0] * ac[..., 1] - ab[..., 1] * ac[..., 0])


def _clip_ears(points: Array, normal: Array) -> list[tuple[int, int, int]]:
    """Meisters (1975): a polygon always has a corner that can be cut off with no other inside."""
    if len(points) > MAX_CORNERS:
        raise LimitError(
            "A face has {count:,} corners, and the limit is {limit:,}. Export the mesh as "
            "triangles.",
            count=len(points),
            limit=MAX_CORNERS,
        )
    axis = int(np.abs(normal).argmax())
    flat = (points - points[0])[:, [(axis + 1) % 3, (axis + 2) % 3]] * (np.sign(normal[axis]), 1)
    left, triangles, place, misses = list(range(len(points))), [], 0, 0
    while len(left) > 2:
        pulse()
        ear = left[place - 2], left[place - 1], left[place]
        (a, b, c), rest = flat[list(ear)], flat[[own for own in left if own not in ear]]
        is_inside = (_turn(a, b, rest) > 0) & (_turn(b, c, rest) > 0) & (_turn(c, a, rest) >= 0)
        # A face that crosses itself may have no ear.
        if (_turn(a, b, c) > 0 and not is_inside.any()) or misses > len(left):
            triangles.append(ear)
            left.remove(ear[1])
            misses = 0 if misses <= len(left) else misses
        else:
            place, misses = place + 1, misses + 1
        place %= len(left)
    return triangles


def triangles_of(vertices: Array, corners: Array, counts: Array) -> Array:
    """Triangles, in the faces' order. Each face takes its count, 3 or more, of the `corners`."""
    if (counts == 3).all():
        return corners.reshape(-1, 3)
    starts, firsts = np.cumsum(counts) - counts, np.cumsum(counts - 2) - (counts - 2)
    face, second = runs(starts + 1, counts - 2)
    fans = np.column_stack([corners[starts[face]], corners[second], corners[second + 1]])
    a, b, c = (vertices[column] for column in fans.T)
    with np.errstate(all="ignore"):  # a vertex that is not finite is refused by the mesh
        normals = np.cross(b - a, c - a)
        whole = np.add.reduceat(normals, firsts)
        is_folded = (normals * whole[face]).sum(axis=1) < -1e-9 * (whole**2).sum(axis=1)[face]
        for own in np.unique(face[is_folded]):
            ring = corners[starts[own] : starts[own] + counts[own]]
            ears = np.array(_clip_ears(vertices[ring], whole[own]))
            fans[firsts[own] : firsts[own] + len(ears)] = ring[ears]
    return fans
