"""Polygons and lines as inputs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import InputError, warning
from ....engine.solids.faces import triangles_of
from ....engine.solids.health import mesh_health
from ....engine.solids.mesh import Mesh
from ....engine.space.outlines import is_upright
from ....engine.space.polygons import Prism
from ....engine.tables.table import Table
from ....engine.tables.values import PLAIN_NUMBERS, read_values
from ..run import Run
from .crs import projected, reproject
from .layers.crs import Crs, known
from .layers.tables import all_features, attribute_columns
from .sources import open_features


def _rings(geometry: Any) -> list[Array]:
    if geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return []
    geometry.convertToStraightSegment()
    if geometry.constGet().partCount() > 1:  # parts that overlap would cancel each other
        joined = QgsGeometry.unaryUnion(geometry.asGeometryCollection())
        geometry = geometry if joined.isEmpty() else joined
    geometry.convertToMultiType()
    rings = [ring for polygon in geometry.asMultiPolygon() for ring in polygon if len(ring) > 2]
    return [np.array([(point.x(), point.y()) for point in ring]) for ring in rings]


def _faces(geometry: Any) -> list[Array]:
    """A polygon's rings with their elevations, or none if it has none."""
    shape = geometry.constGet()
    if geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry or not shape.is3D():
        return []
    rings = (ring for part in shape.coordinateSequence() for ring in part if ring)
    return [np.nan_to_num([(point.x(), point.y(), point.z()) for point in ring]) for ring in rings]


def _has_two_layers(geometry: Any, faces: list[Array]) -> bool:
    """Seen from above, a solid's faces cover the ground twice."""
    if len(faces) < 2 or np.ptp(np.vstack(faces)[:, 2]) == 0:
        return False
    parts = [part for part in geometry.asGeometryCollection() if part.area() > 0]
    return bool(0 < 1.5 * QgsGeometry.unaryUnion(parts).area() < sum(own.area() for own in parts))


def _is_closed(rings: list[Array]) -> bool:
    """Whether the triangles and quadrilaterals among the rings make a solid."""
    faces = [ring[:-1] for ring in rings if len(ring) in (4, 5)]
    if not faces:
        return False
    vertices, counts = np.vstack(faces), np.array([len(face) for face in faces])
    triangles = triangles_of(vertices, np.arange(len(vertices)), counts)
    return mesh_health(Mesh(vertices, triangles)).is_closed


def _require_outlines(run: Run, geometries: list[Any], layer: str) -> None:
    """A solid would be taken for its shadow, from the top of the grid to its bottom."""
    each = [_faces(geometry) for geometry in geometries]
    rings = [ring for faces in each for ring in faces]
    if rings and (
        any(map(is_upright, each))
        or _is_closed(rings)
        or any(map(_has_two_layers, geometries, each))
    ):
        heights = np.vstack(rings)[:, 2]
        raise InputError(
            "{table} holds the faces of a solid, from z {low:.10g} to {high:.10g}, and polygons "
            "are read only as outlines in plan. Give it as the solids (SOLIDS) instead.",
            table=layer,
            low=heights.min(),
            high=heights.max(),
        )
    raised = [geometry for geometry, faces in zip(geometries, each) if faces]
    if raised and _has_two_layers(QgsGeometry.collectGeometry(raised), rings):
        stacked = warning(
            "{table}: polygons lie one above another, but their z is not used, so each counts "
            "from the top of the grid to its bottom. If they are benches or lids, give fields for "
            "their top and their bottom. If they are a solid's faces, give them as the solids.",
            table=layer,
        )
        run.log([stacked])


def _in_system(run: Run, vertices: Array, own: Crs, wanted: Crs, layer: str) -> Array:
    """Outlines may be in degrees, if there is a system to reproject them to."""
    if not wanted.isValid() or (np.abs(vertices) > (360, 90)).any():
        own = projected(run, own, layer, vertices)
    return reproject(run, vertices, known(own), wanted, layer)


def _limits(run: Run, table: Table, key: str, default: float) -> Array:
    if not run.text(key):
        return np.full(len(table), default)
    values, notes = read_values(table, run.text(key), PLAIN_NUMBERS)
    run.log(notes)
    return np.where(np.isnan(values), default, values)


def read_prisms(run: Run, key: str, crs: Crs, name_key: str = "") -> list[Prism]:
    """The polygons in the system `crs`, with the names, tops and bottoms that their fields give."""
    source, layer = open_features(run, key)
    features = list(all_features(source, layer))
    if not (run.text("TOP_FIELD") and run.text("BOTTOM_FIELD")):
        _require_outlines(run, [feature.geometry() for feature in features], layer)
    table = Table(
        layer,
        attribute_columns(source.fields(), [feature.attributes() for feature in features]),
        coordinates=np.zeros((len(features), 2)),
    )
    names = table.texts(run.text(name_key)) if run.text(name_key) else table.row_numbers.astype(str)
    limits = zip(
        _limits(run, table, "BOTTOM_FIELD", -math.inf), _limits(run, table, "TOP_FIELD", math.inf)
    )
    prisms = []
    for feature, name, (bottom, top) in zip(features, names, limits):
        rings = _rings(feature.geometry())
        if rings and name:
            moved = tuple(_in_system(run, ring, source.sourceCrs(), crs, layer) for ring in rings)
            prisms.append(Prism(moved, str(name), bottom, top))
    if not prisms:
        raise InputError(
            "{table} has no polygon to use. Choose a polygon layer, and a field that names each.",
            table=layer,
        )
    if len(prisms) < len(features):
        run.log(
            [
                warning(
                    "{table}: rows with no polygon or no name, skipped: {count:,}.",
                    table=layer,
                    count=len(features) - len(prisms),
                )
            ]
        )
    return prisms


def read_line(run: Run, key: str, crs: Crs) -> Array:
    """The vertices of the one line that a parameter holds, in the system `crs`."""
    source, layer = open_features(run, key)
    geometries = [feature.geometry() for feature in all_features(source, layer)]
    if (
        len(geometries) != 1
        or geometries[0].type() != QgsWkbTypes.GeometryType.LineGeometry
        or geometries[0].constGet().partCount() != 1
    ):
        raise InputError(
            "{table} must hold one line. Select it, and tick 'Selected features only'.", table=layer
        )
    geometries[0].convertToStraightSegment()
    line = np.array([(vertex.x(), vertex.y()) for vertex in geometries[0].vertices()])
    return _in_system(run, line, source.sourceCrs(), crs, layer)


def read_lines(run: Run, key: str, crs: Crs) -> list[Array]:
    """The vertices of every line that a parameter holds, in the system `crs`."""
    source, layer = open_features(run, key)
    lines = []
    for number, feature in enumerate(all_features(source, layer), 1):
        geometry = feature.geometry()
        if geometry.type() != QgsWkbTypes.GeometryType.LineGeometry or not geometry.length():
            raise InputError(
                "{table}: row {row} is not a line. Delete it, or select the others.",
                table=layer,
                row=number,
            )
        geometry.convertToStraightSegment()
        lines += [[(own.x(), own.y()) for own in part.vertices()] for part in geometry.constParts()]
    return [_in_system(run, np.array(own), source.sourceCrs(), crs, layer) for own in lines if own]
