"""From a layer or a file to the engine's table."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    NULL,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from .....engine.formats.tables.reader import cells_in, is_own_table, read_table
from .....engine.formats.tables.spreadsheets import WORKBOOK_SUFFIXES
from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import InputError
from .....engine.runtime.passwords import without_passwords
from .....engine.runtime.tasks import pulse
from .....engine.tables.table import Table
from .....engine.tables.values import PLAIN_NUMBERS, read_values
from ...paths import file_of, loaded_layer, plain_value
from ...translation import tr
from .crs import Crs, measurable
from .workbooks import layers_rows, require_no_percentages, sheet_in


@dataclass(frozen=True, eq=False)
class Source:
    """`fields` are a layer's own, and empty for a file that the engine read."""

    table: Table
    crs: Crs = field(default_factory=Crs)
    fields: QgsFields = field(default_factory=QgsFields)


def cell_text(value: Any) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return "" if value is None or value == NULL else str(value)


def _column(values: list[Any], is_numeric: bool) -> Array:
    pulse()
    if is_numeric:
        return np.array(
            [value if isinstance(value, (int, float)) else math.nan for value in values], float
        )
    return np.array([cell_text(value) for value in values], object)


def attribute_columns(fields: QgsFields, rows: list[list[Any]]) -> dict[str, Array]:
    return {
        own.name(): _column([row[index] for row in rows], own.isNumeric())
        for index, own in enumerate(fields)
    }


def all_features(features: Any, name: str, geometry: bool = True) -> Iterator[Any]:
    """Whatever their geometry: an empty or invalid one is for the caller to count."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    flags = [unchecked] if isinstance(features, QgsProcessingFeatureSource) else []
    count, expected = 0, max(features.featureCount(), 1)
    request = QgsFeatureRequest()
    if not geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows = features.getFeatures(request, *flags)
    try:
        for count, feature in enumerate(rows, 1):
            if count % 5000 == 0:
                pulse(min(count / expected, 1))
            yield feature
    finally:
        rows.close()
        if isinstance(features, QgsVectorLayer):
            features.reload()  # or QGIS's pool holds the file open, and Windows can't replace it
    if count == 0:
        raise InputError("{table} has no rows. Check its filter and its selection.", table=name)


def read_features(features: Any, name: str) -> Source:
    """Each point of a multipoint is a row. Other geometries are ignored."""
    rows, points, numbers = [], [], []
    for number, feature in enumerate(all_features(features, name), 1):
        geometry = feature.geometry()
        has_points = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        vertices = [(v.x(), v.y(), v.z()) for v in geometry.vertices()] if has_points else []
        for vertex in vertices or [(math.nan,) * 3]:
            rows.append(feature.attributes())
            points.append(vertex)
            numbers.append(number)
    fields = features.fields()
    columns = attribute_columns(fields, rows)
    pulse()
    xyz = np.array(points)
    table = Table(name, columns, np.array(numbers))
    if np.isnan(xyz[:, 0]).all():
        return Source(table, fields=fields)
    coordinates = xyz[:, :2] if np.isnan(xyz[:, 2]).all() else xyz
    return Source(replace(table, coordinates=coordinates), features.sourceCrs(), fields)


def in_project(context: QgsProcessingContext | None = None) -> QgsProcessingContext:
    """Where layers' names and ids are looked up: by default, in the open project."""
    if context is None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
    return context


def features_of(given: Any, context: QgsProcessingContext, what: str) -> tuple[Any, str]:
    """The features, with their selection and their filter, and their name."""
    value = plain_value(given, context)
    path = file_of(value, context)
    if path is not None and loaded_layer(value, context) is None and not is_restricted(given):
        # A layer of our own closes with the run. One in the context would keep the file open.
        layer = QgsVectorLayer(value, path.name, "ogr")
        if not layer.isValid():
            raise InputError(
                "{path} is not a table or a layer that QGIS can open. Save it as CSV or "
                "GeoPackage.",
                path=str(path),
            )
        layer.reload()  # or it would share an older layer's connection to a replaced file
        return layer, path.name
    features = QgsProcessingUtils.variantToSource(given, context)
    if features is None:
        raise InputError(
            "{what}: there is no file or layer '{value}'. Check its name.",
            what=what,
            value=value,
        )
    return features, without_passwords(features.sourceName())


def is_restricted(given: Any) -> bool:
    if not isinstance(given, QgsProcessingFeatureSourceDefinition):
        return False
    return bool(
        given.selectedFeaturesOnly
        or given.featureLimit >= 0
        or getattr(given, "filterExpression", "")
    )


def own_file(given: Any, context: QgsProcessingContext) -> tuple[Path, str] | None:
    """The file and sheet for the engine's reader, unless QGIS's view of it holds
    a user's choice.
    """
    value = plain_value(given, context)
    path, layer = file_of(value, context), loaded_layer(value, context)
    address = str(value if layer is None else layer.source())
    if path is None or not is_own_table(path) or is_restricted(given) or "|subset=" in address:
        return None
    if isinstance(layer, QgsVectorLayer) and (
        layer.providerType() != "ogr"
        or layer.isSpatial()
        or layer.isModified()
        or layer.fields().count() != layer.dataProvider().fields().count()
    ):
        return None
    return path, sheet_in(address, path)


def _workbook_rows(given: Any, context: QgsProcessingContext, features: Any) -> Source | None:
    """Some rows of a sheet, with any fields that its layer adds. None if QGIS must read them."""
    value = plain_value(given, context)
    path, layer = file_of(value, context), loaded_layer(value, context)
    if path is None or path.suffix.lower() not in WORKBOOK_SUFFIXES:
        return None
    sheet = read_table(path, sheet_in(str(value if layer is None else layer.source()), path))
    if layer is not None and layer.isModified():
        require_no_percentages(sheet)
        return None
    chosen, fields = list(all_features(features, sheet.name)), features.fields()
    stored = fields if layer is None else layer.dataProvider().fields()
    added = {
        own.name(): _column([feature[place] for feature in chosen], own.isNumeric())
        for place, own in enumerate(fields)
        if place >= stored.count()
    }
    return Source(layers_rows(sheet, [feature.id() for feature in chosen], added))


def source_of(
    given: Any,
    context: QgsProcessingContext | None = None,
    what: str = "",
    reading: Callable[[float], AbstractContextManager[None]] = lambda cells: nullcontext(),
) -> Source:
    """The table of a layer, a layer's name or id, its selection, or a path.

    `what` names the input in an error. `reading` is told the number of cells before they are read.
    """
    given, context = str(given) if isinstance(given, Path) else given, in_project(context)
    own = own_file(given, context)
    if own is not None:
        with reading(cells_in(own[0])):
            return Source(read_table(*own))
    features, name = features_of(given, context, what or tr("Table"))
    with reading(features.featureCount() * (features.fields().count() + 3)):
        return _workbook_rows(given, context, features) or read_features(features, name)


def located(source: Source, x_column: str | None = None) -> Source:
    """A source whose points are measured. Chosen columns are in no known system, unless they repeat
    the geometry.
    """
    table, points = source.table, source.table.coordinates
    if x_column:
        x = read_values(table, x_column, PLAIN_NUMBERS)[0]
        if points is None or not np.allclose(x, points[:, 0], rtol=0, atol=1e-3, equal_nan=True):
            return replace(source, crs=Crs())
    crs, notes = measurable(source.crs, table.name, points)
    return replace(source, crs=crs, table=replace(table, notes=table.notes + notes))
