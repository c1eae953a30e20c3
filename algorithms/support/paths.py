"""The files behind parameter values, found without making layers of them."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    NULL,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)
from qgis.PyQt.QtCore import QUrl

from ...engine.formats.gdal import using_gdal
from ...engine.runtime.messages import FileError

_FILE_PROVIDERS = ("ogr", "gdal", "delimitedtext")


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without its wrappers, or None if it is empty."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, str):
        return value if value.strip() else None
    return None if value is None or (isinstance(value, type(NULL)) and value == NULL) else value


def loaded_layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    """The layer that a plain value names, if it is already open."""
    if isinstance(value, str):
        return QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value if isinstance(value, QgsMapLayer) else None


def file_of(value: Any, context: QgsProcessingContext, or_gone: bool = False) -> Path | None:
    """The existing file that a plain value is, or that its layer reads."""
    layer = loaded_layer(value, context)
    if layer is not None:
        provider = layer.dataProvider()
        value = layer.source()
        if provider is not None and provider.name() == "delimitedtext":
            value = QUrl(value).toLocalFile()
    path = value.partition("|")[0] if isinstance(value, str) else ""
    is_gone = or_gone and layer is not None and layer.providerType() in _FILE_PROVIDERS
    return (
        Path(path)
        if os.path.isfile(path) or (is_gone and os.path.isdir(Path(path).parent))
        else None
    )


def system_given(layer: QgsMapLayer | None) -> Any:
    """The one that a user gave a layer, or None. Its file may have another since it was opened."""
    if layer is None or not layer.crs().isValid():
        return None
    provider = layer.dataProvider()
    return None if provider is not None and provider.crs() == layer.crs() else layer.crs()


class Place(NamedTuple):
    """Where data is kept: a file or a database's server, and a table in it if one is named."""

    store: Path | tuple[str, ...]
    table: str = ""


def _in_database(address: str) -> Place:
    uri = QgsDataSourceUri(address)
    if os.path.isfile(uri.database()):
        return Place(Path(uri.database()), uri.table())
    server = uri.service(), uri.host(), uri.port() or "5432", uri.database()
    return Place((*server, uri.schema() or "public"), uri.table())


def _drawn_on(path: Path) -> list[Path]:
    """The files of a virtual raster or layer."""
    if path.suffix.lower() != ".vrt":
        return []
    # One that can't be read is refused, with the cause, when its turn comes.
    with suppress(FileError), using_gdal(FileError) as gdal:
        file = gdal.OpenEx(str(path))
        names = [] if file is None else file.GetFileList() or []
        return [Path(name) for name in names if os.path.isfile(name)]
    return []


def places_read(value: Any, context: QgsProcessingContext, or_gone: bool = False) -> list[Place]:
    """All that an input's plain value reads."""
    layer, path = loaded_layer(value, context), file_of(value, context, or_gone)
    address = str(value if layer is None else layer.source())
    if path is not None:
        table = re.search(r"\|layername=([^|]*)", address)
        return [Place(path, table[1] if table else ""), *map(Place, _drawn_on(path))]
    if re.search(r"\btable=", address):
        return [_in_database(re.sub(r"^\w+://", "", address))]
    if layer is None and ";" in address:
        return [own for part in address.split(";") for own in places_read(part.strip(), context)]
    provider = "gdal" if layer is None else layer.providerType()
    inner = QgsProviderRegistry.instance().decodeUri(provider, address).get("path") or ""
    return [Place(Path(inner))] if os.path.isfile(inner) else []


def place_written(address: str) -> Place | None:
    """For an output such as ogr:dbname='a.gpkg' table="b". None for a plain path."""
    prefixed = re.fullmatch(r"\w{2,}:(?://)?(.*)", address)
    if prefixed is None or address.startswith("memory:"):
        return None
    return (
        _in_database(prefixed[1])
        if "dbname=" in address or "table=" in address
        else Place(Path(prefixed[1]))
    )


def destroys(written: Place, read: Place) -> bool:
    if not isinstance(written.store, Path) or not isinstance(read.store, Path):
        return written == read
    files = [written.store]
    if written.store.suffix.lower() == ".shp":
        files.append(written.store.with_suffix(".dbf"))
    if not any(file.exists() and file.samefile(read.store) for file in files):
        return False
    if not written.table:
        return True
    tables = [read.table]
    if not read.table:  # QGIS reads the first
        parts = QgsProviderRegistry.instance().querySublayers(str(read.store))
        tables = [part.name() for part in parts if part.providerKey() == "ogr"][:1]
    return written.table.casefold() in map(str.casefold, tables)
