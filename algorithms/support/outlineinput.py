"""Polygons and lines as inputs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import InputError, warning
from ...engine.samples.table import Table
from ...engine.samples.values import PLAIN_NUMBERS, read_values
from ...engine.space.polygons import Prism
from .run import Run
from .sources import all_features, attribute_columns, open_features
from .systems import Crs, known, projected, reproject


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
