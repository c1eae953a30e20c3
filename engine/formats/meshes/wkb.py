"""Well-known binary (ISO 19125), in which a GIS layer holds a mesh as polygons with z."""

from __future__ import annotations

import struct

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError
from ...solids.faces import triangles_of
from ...solids.mesh import Mesh

_POLYGONS, _COLLECTIONS = (3, 17), (6, 7, 15, 16)
_POLYGON_Z, _MULTIPOLYGON_Z = 1003, 1006
_TRIANGLE = np.dtype(
    [("order", "u1"), ("kind", "<u4"), ("rings", "<u4"), ("count", "<u4"), ("ring", "<f8", (4, 3))]
)


def wkb_of(mesh: Mesh, header: bytes = b"") -> bytes:
    """A MultiPolygonZ, after any `header`."""
    parts = np.empty(len(mesh.triangles), _TRIANGLE)
    parts["order"], parts["kind"], parts["rings"], parts["count"] = 1, _POLYGON_Z, 1, 4
    for place in range(4):
        parts["ring"][:, place] = mesh.vertices[mesh.triangles[:, place % 3]]
    return header + struct.pack("<BII", 1, _MULTIPOLYGON_Z, len(parts)) + parts.data


def _add_rings(wkb: bytes | memoryview, start: int, rings: list[Array], layer: str) -> int | None:
    """Returns where the geometry ends, or None if it is not of polygons with z."""
    order = "<" if wkb[start] else ">"
    kind, count = struct.unpack_from(order + "II", wkb, start + 1)
    extras, shape = divmod(kind & 0xFFFF, 1000)
    if shape not in _POLYGONS + _COLLECTIONS or not (extras % 2 or kind >> 31):
        return None
    end: int | None = start + 9
    if shape in _COLLECTIONS:
        for _ in range(count):
            end = end and _add_rings(wkb, end, rings, layer)
        return end
    if count > 1:
        raise InputError(
            "{table} has a polygon with a hole, which can't be a face of a mesh. Triangulate it.",
            table=layer,
        )
    if count == 0:
        return end
    size, width = struct.unpack_from(order + "I", wkb, start + 9)[0], 4 if extras == 3 else 3
    ring = np.frombuffer(wkb, order + "f8", size * width, start + 13).reshape(-1, width)[:, :3]
    if size > 2:
        rings.append(ring[:-1] if size > 3 and ring[0].tolist() == ring[-1].tolist() else ring)
    return int(start + 13 + 8 * size * width)


def corners_of(wkb: bytes | memoryview, layer: str) -> Array:
    """The triangles of polygons with z, as (triangles, 3, 3). Other geometries have none."""
    if len(wkb) > 9 and (len(wkb) - 9) % _TRIANGLE.itemsize == 0:
        parts = np.frombuffer(wkb, _TRIANGLE, offset=9)
        if (
            np.isin(parts["kind"], (_POLYGON_Z, 1017, 0x80000003))
            & (parts["rings"] == 1)
            & (parts["count"] == 4)
        ).all():
            return np.asarray(parts["ring"][:, :3])
    rings: list[Array] = []
    if len(wkb) < 9 or _add_rings(wkb, 0, rings, layer) is None or not rings:
        return np.empty((0, 3, 3))
    vertices, counts = np.concatenate(rings), np.array([len(ring) for ring in rings])
    return np.asarray(vertices[triangles_of(vertices, np.arange(len(vertices)), counts)], float)
