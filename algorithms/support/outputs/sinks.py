"""From the engine's tables to layers and files."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ....engine.formats.gdal import using_gdal
from ....engine.formats.staging import cannot_write
from ....engine.formats.tables.delimited import write_table
from ....engine.runtime.arrays import Array
from ....engine.runtime.job import chunks
from ....engine.runtime.messages import InputError, listed, note
from ....engine.tables.table import Table, unused_name
from ..history import discreet_result
from ..inputs.layers.crs import Crs
from ..memoryanddisk import need_file, need_table
from ..paths import loaded_layer
from ..run import Run
from ..translation import tr
from .loading import style_on_load
from .styles import keep_style, point_style

_MOST_INDEXED = 100_000
if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES, _TEXT = QMetaType.Type, QMetaType.Type.QString
else:
    _TYPES, _TEXT = QVariant.Type, QVariant.Type.String  # noqa: QGS402
_WHOLE = (_TYPES.Int, _TYPES.LongLong)


def _fields(table: Table, like: QgsFields | None) -> QgsFields:
    fields = QgsFields()
    for name, column in table.columns.items():
        kind = {"O": _TEXT, "f": _TYPES.Double}.get(column.dtype.kind, _TYPES.LongLong)
        if like is not None and like.indexFromName(name) >= 0:
            own = like.field(name)
            if own.isNumeric() == (column.dtype != object) and (
                own.type() not in _WHOLE or not (column > np.floor(column)).any()
            ):
                kind = own.type()
        # A GeoPackage takes 'fid' for its key, which must be unique, and 'geom' for its geometry.
        is_key = (
            name.casefold() == "fid" and kind in _WHOLE and len(np.unique(column)) == len(column)
        )
        reserved = ["geom"] if is_key else ["geom", "fid"]
        fields.append(QgsField(unused_name(name, [*fields.names(), *reserved]), kind))
    return fields


def _attributes(column: Array, kind: Any) -> list[Any]:
    if column.dtype == object:
        return [cell or None for cell in column]
    convert = int if kind in _WHOLE else float
    return [None if math.isnan(cell) else convert(cell) for cell in column.tolist()]


def _points(coordinates: Array) -> Iterator[QgsGeometry | None]:
    for point in coordinates.tolist():
        yield None if math.isnan(sum(point)) else QgsGeometry(QgsPoint(*point))


def _add_features(
    run: Run,
    sink: Any,
    table: Table,
    fields: QgsFields,
    lines: Sequence[Array] | None,
    address: str,
    faces: Callable[[int], QgsGeometry] | None,
) -> None:
    for part in chunks(len(table), 5000 if faces is None else 1):
        run.writing.advance(part.start / len(table))
        shapes: Iterable[QgsGeometry | None] = [None] * (part.stop - part.start)
        if lines is not None:
            shapes = (QgsGeometry(QgsLineString(*line.T.tolist())) for line in lines[part])
        elif faces is not None:
            shapes = [faces(part.start)]
        elif table.coordinates is not None:
            shapes = _points(table.coordinates[part])
        columns = [
            _attributes(column[part], own.type())
            for column, own in zip(table.columns.values(), fields)
        ]
        features = []
        for shape, *attributes in zip(shapes, *columns):
            features.append(QgsFeature(fields))
            features[-1].setAttributes(attributes)
            if shape is not None:
                features[-1].setGeometry(shape)
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(address, sink.lastError())
    if not sink.flushBuffer():
        raise cannot_write(address, sink.lastError())


def _readable_rows(layer: Any) -> int:
    """The count may be only what a header claims, so the last row is read too."""
    has_columns = layer.GetLayerDefn().GetFieldCount() > 0  # a cut shapefile opens with none
    count = int(layer.GetFeatureCount()) if has_columns else 0
    if count > 0:
        layer.SetNextByIndex(count - 1)
    return max(count - (layer.GetNextFeature() is None), 0)


def _require_whole(path: Path, rows: int) -> None:
    """Some of GDAL's writers say nothing of a full disk, so the file is read back."""
    with using_gdal(partial(cannot_write, path)) as gdal:
        driver = gdal.GetDriverByName(QgsVectorFileWriter.driverForExtension(path.suffix))
        if driver is None or not driver.GetMetadataItem(gdal.DCAP_OPEN) or rows == 0:
            return
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layers = range(0 if file is None else file.GetLayerCount())
        found = sum(_readable_rows(file.GetLayer(index)) for index in layers)
        file = None
    if found < rows:
        cause = note("it holds {found:,} of the {rows:,} rows", found=found, rows=rows)
        raise cannot_write(path, cause)


def _require_plain_file(address: str, what: str) -> None:
    path = Path(address)
    if "|" in address or not QgsVectorFileWriter.driverForExtension(path.suffix):
        raise InputError(
            "{what}: the format of '{name}' is not known. End the name in .gpkg or .csv.",
            what=what,
            name=path.name,
        )
    if path.suffix.lower() == ".gpkg" and path.is_file():
        parts = QgsProviderRegistry.instance().querySublayers(address)
        names = sorted({part.name() for part in parts} - {"layer_styles"})
        if len(names) > 1:
            raise InputError(
                "{name} holds the layers {layers}, which writing the file would destroy. Choose "
                "another name, or 'Save to GeoPackage' to add a layer.",
                name=path.name,
                layers=listed(names),
            )


class TableOutput:
    """A destination, checked when made so that a bad one is refused before the work."""

    def __init__(self, run: Run, key: str = "OUTPUT") -> None:
        self._run, self._key = run, key
        self.is_wanted = run.wants(key)
        self._staged: Path | None = None
        address = run.text(key)
        if self.is_wanted and address != "TEMPORARY_OUTPUT" and not re.match(r"\w{2,}:", address):
            run.results[key] = run.algorithm.parameterAsOutputLayer(
                run.parameters, key, run.context
            )
            _require_plain_file(run.results[key], run.label(key))
            self._staged = run.reserve(run.results[key])

    @property
    def geopackage(self) -> Path | None:
        """The staged file, if it is a GeoPackage."""
        return self._staged if self._staged and self._staged.suffix.lower() == ".gpkg" else None

    def _options(self, table: Table) -> list[str]:
        """GDAL builds a spatial index as it closes the file: slowly, and deaf to a cancel."""
        if not self.geopackage or table.coordinates is None or len(table) <= _MOST_INDEXED:
            return []
        message = note(
            "With over {limit:,} points, the GeoPackage gets no spatial index. If it draws slowly, "
            "run QGIS's 'Create spatial index' on it.",
            limit=_MOST_INDEXED,
        )
        self._run.log([message])
        return ["SPATIAL_INDEX=NO"]

    def write(
        self,
        table: Table,
        crs: Crs | None = None,
        *,
        colour_by: str | None = None,
        like: QgsFields | None = None,
        lines: Sequence[Array] | None = None,
        faces: Callable[[int], QgsGeometry] | None = None,
    ) -> None:
        """The rows are points if the table has coordinates, or else `lines` or `faces` in 3-D."""
        if not self.is_wanted:
            return
        run, key = self._run, self._key
        cells = len(table) * (len(table.columns) + 3)
        if self._staged is None:
            need_table(run, cells / 3, key)
        else:
            need_file(run, run.results[key], 14 * cells)
        if self._staged is not None and self._staged.suffix.lower() == ".csv":
            if lines is not None:
                raise InputError(
                    "A CSV file can't hold lines. Write {what} as a GeoPackage.",
                    what=run.label(key),
                )
            with run.writing.listening():
                write_table(self._staged, table)
            return
        kind = QgsWkbTypes.Type.NoGeometry if lines is None else QgsWkbTypes.Type.LineStringZ
        kind = kind if faces is None else QgsWkbTypes.Type.MultiPolygonZ
        if table.coordinates is not None:
            kind = (
                QgsWkbTypes.Type.PointZ
                if table.coordinates.shape[1] == 3
                else QgsWkbTypes.Type.Point
            )
        fields = _fields(table, like)
        where = run.parameters if self._staged is None else {key: str(self._staged)}
        sink, address = run.algorithm.parameterAsSink(
            where, key, run.context, fields, kind, crs or Crs(), layerOptions=self._options(table)
        )
        address = run.results.setdefault(key, address)
        if sink is None:
            raise cannot_write(address, tr("the format is unknown"))
        made = loaded_layer(address, run.context)
        if made is not None and made.providerType() == "memory":
            made.setCrs(crs or Crs())  # QGIS 3.22 puts one that has no system in WGS 84
        with using_gdal(partial(cannot_write, address)):  # QGIS overlooks most failed writes
            try:
                _add_features(run, sink, table, fields, lines, address, faces)
            finally:
                del sink  # closes the file
        if self._staged is not None:
            _require_whole(self._staged, len(table))
        else:
            run.results[key] = discreet_result(address, run.context)
        if colour_by is not None and table.coordinates is not None:
            style = point_style(colour_by, table[colour_by])
            style_on_load(run, address, style)
            if self.geopackage:
                keep_style(run, Path(address), style)
