"""The lines along which a mesh meets a horizontal or a vertical plane."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array, require_points
from ..runtime.messages import InputError
from .mesh import Mesh


def _meeting(mesh: Mesh, beyond: Array) -> Array:
    """Segments where the vertices' `beyond` passes zero. A vertex on the plane is short of it."""
    past = (beyond > 0).view(np.uint8)
    count = sum(past[corner] for corner in mesh.triangles.T)
    cut = mesh.triangles[(count == 1) | (count == 2)]
    following = np.roll(cut, -1, axis=1)
    crosses = past[cut] != past[following]
    # Each edge from its near end, so that both of its faces get the very same point.
    near = np.where(past[cut], following, cut)[crosses]
    far = np.where(past[cut], cut, following)[crosses]
    part = (beyond[near] / (beyond[near] - beyond[far]))[:, None]
    ends = mesh.vertices[near] + part * (mesh.vertices[far] - mesh.vertices[near])
    segments = ends.reshape(-1, 2, 3)
    return np.asarray(segments[(segments[:, 0] != segments[:, 1]).any(axis=1)])


def mesh_plan(mesh: Mesh, elevation: float) -> Array:
    """The outline of a solid, or the contour of a surface, at an elevation.

    A flat floor at that very elevation is outlined, and a flat roof is not.

    Args:
        mesh: a solid or a surface.
        elevation: of the plane.

    Returns:
        Segments in no order, as an array of (segment, end, x y z).
    """
    if not np.isfinite(elevation):
        raise InputError("The elevation of a plan must be a finite number.")
    return _meeting(mesh, mesh.vertices[:, 2] - elevation)


def mesh_section(mesh: Mesh, line: Array) -> Array:
    """The outline of a solid, or the profile of a surface, under a line on the map.

    Args:
        mesh: a solid or a surface.
        line: two or more rows of x and y. The section ends where the line does.

    Returns:
        Segments in no order, as an array of (segment, end, distance along the line and z).
    """
    line = np.asarray(line, float)
    require_points(line)
    legs = np.diff(line[:, :2], axis=0)
    lengths = np.hypot(*legs.T)
    if not 0 < lengths.sum() < np.inf:
        raise InputError("A section's line needs two different points.")
    parts = []
    for start, leg, length, before in zip(line, legs, lengths, np.cumsum(lengths) - lengths):
        if not length:
            continue
        x, y = mesh.vertices[:, 0] - start[0], mesh.vertices[:, 1] - start[1]
        ends = _meeting(mesh, y * leg[0] - x * leg[1])
        along = ((ends[..., :2] - start[:2]) * leg).sum(axis=2) / length
        seen = (along.max(axis=1) >= 0) & (along.min(axis=1) <= length)
        along, z = along[seen], ends[seen, :, 2]
        run, kept = np.diff(along), np.clip(along, 0, length)
        slope = np.divide(np.diff(z), run, out=np.zeros_like(run), where=run != 0)
        parts.append(np.stack([before + kept, z + (kept - along) * slope], axis=2))
    return np.concatenate(parts)
