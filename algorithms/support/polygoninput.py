"""Polygons as an input."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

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
    geometry.convertToMultiType()
    rings = [ring for polygon in geometry.asMultiPolygon() for ring in polygon if len(ring) > 2]
    return [np.array([(point.x(), point.y()) for point in ring]) for ring in rings]


def _limits(run: Run, table: Table, key: str, default: float) -> Array:
    if not run.text(key):
        return np.full(len(table), default)
    values, notes = read_values(table, run.text(key), PLAIN_NUMBERS)
    run.log(notes)
    return np.where(np.isnan(values), default, values)


def read_prisms(run: Run, key: str, crs: Crs, name_key: str = "") -> list[Prism]:
    """The polygons in the system `crs`, with the names, tops and bottoms that their fields give."""
    source, layer = open_features(run, key)
    features = list(all_features(run, source, layer))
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
            own = (
                known(source.sourceCrs())
                if crs.isValid()
                else projected(run, source.sourceCrs(), layer, rings[0])
            )
            if (np.abs(rings[0]) > (360, 90)).any():
                own = projected(run, own, layer, rings[0])
            prisms.append(
                Prism(
                    tuple(reproject(run, ring, own, crs, layer) for ring in rings),
                    str(name),
                    bottom,
                    top,
                )
            )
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
