"""From a layer or a mesh file to meshes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from .....engine.formats.meshes.geopackage import stored_wkb
from .....engine.formats.meshes.parsing import require_few
from .....engine.formats.meshes.reader import is_mesh_file, read_meshes, triangles_in
from .....engine.formats.meshes.wkb import corners_of
from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import InputError, listed, warning
from .....engine.runtime.tasks import patiently
from .....engine.solids.health import mesh_health
from .....engine.solids.mesh import Mesh, Meshes
from .....engine.solids.welding import joined, mesh_of_corners
from ...paths import file_of, loaded_layer, plain_value
from ...translation import tr
from .crs import Crs, differ, measurable, reprojected
from .tables import all_features, cell_text, features_of, in_project, is_restricted

_NAME_FIELDS = ("name", "domain", "layer")  # QGIS opens a DXF file with the last


def _name_field(fields: Any, chosen: str, layer: str) -> int:
    """Its place, or -1."""
    places = [fields.lookupField(name) for name in ([chosen] if chosen else _NAME_FIELDS)]
    if chosen and places[0] < 0:
        raise InputError(
            "{table} has no field '{field}'. Choose one of {fields}.",
            table=layer,
            field=chosen,
            fields=listed(fields.names()),
        )
    return int(next((place for place in places if place >= 0), -1))


def _assembled(name: str, rows: list[Array]) -> list[Mesh]:
    """Each row is a mesh, but single faces of one name are joined, and so are a solid's pieces."""
    meshes = [mesh_of_corners(row, name) for row in rows if len(row) > 2]
    if faces := [row for row in rows if len(row) <= 2]:
        meshes.append(mesh_of_corners(np.concatenate(faces), name))
    pieces = [mesh for mesh in meshes if len(meshes) > 1 and not mesh_health(mesh).is_closed]
    if len(pieces) > 1:
        whole = joined(pieces, name)
        if mesh_health(whole).is_closed or faces:
            return [*(mesh for mesh in meshes if mesh_health(mesh).is_closed), whole]
    return meshes


def _own_geopackage(given: Any, context: QgsProcessingContext) -> tuple[Path, str] | None:
    """The file and any table's name, if the layer's rows and their geometry are the file's."""
    value = plain_value(given, context)
    path, layer = file_of(value, context), loaded_layer(value, context)
    options = re.fullmatch(
        r"[^|]*(?:\|layername=([^|]*))?", str(value if layer is None else layer.source())
    )
    if path is None or path.suffix.lower() != ".gpkg" or options is None:
        return None
    if layer is not None and (layer.providerType() != "ogr" or layer.isModified()):
        return None
    return path, options[1] or ""


def _rows(
    features: Any, layer: str, field: str, stored: tuple[Path, str] | None
) -> Iterator[tuple[str, bytes | memoryview]]:
    """Each row's name, and its geometry as well-known binary."""
    place = _name_field(features.fields(), field, layer)

    def name_of(feature: Any) -> str:
        return cell_text(feature[place]) if place >= 0 else ""

    if stored is not None:
        names = {own.id(): name_of(own) for own in all_features(features, layer, geometry=False)}
        if (shapes := patiently(stored_wkb, *stored, list(names))) is not None:
            yield from zip(names.values(), shapes)
            return
    for feature in all_features(features, layer):
        yield name_of(feature), bytes(feature.geometry().asWkb())


def _read_layer(
    features: Any,
    layer: str,
    field: str,
    stored: tuple[Path, str] | None,
    need: Callable[[float], None],
) -> Meshes:
    skipped, count = 0, 0
    named: dict[str, list[Array]] = {}
    for name, wkb in _rows(features, layer, field, stored):
        corners = corners_of(wkb, layer)
        count += len(corners)
        require_few(layer, count)
        if len(corners):
            named.setdefault(name or Path(layer).stem, []).append(corners)
        else:
            skipped += 1
    if not named:
        raise InputError(
            "{table} has no polygons with z, so it holds no solid or surface. Give a mesh file, "
            "or a layer from 'Import solids and surfaces'.",
            table=layer,
        )
    need(count if stored else 2 * count)  # or QGIS holds them too
    meshes = [mesh for name, own in named.items() for mesh in patiently(_assembled, name, own)]
    lost = warning(
        "{table}: rows that are not polygons with z, skipped: {count:,}.",
        table=layer,
        count=skipped,
    )
    return Meshes(tuple(meshes), (lost,) if skipped else ())


def _read_drawing(
    given: Any,
    context: QgsProcessingContext,
    field: str,
    rows: Callable[[], Meshes],
    need: Callable[[float], None],
) -> Meshes | None:
    """QGIS leaves some kinds of mesh out of a DXF's layer, so the file is read in its place,
    unless the layer holds a user's choice. None if it is no DXF.
    """
    value = plain_value(given, context)
    path, layer = file_of(value, context), loaded_layer(value, context)
    if path is None or path.suffix.lower() != ".dxf":
        return None
    address = str(value if layer is None else layer.source())
    if not (is_restricted(given) or "|subset=" in address or field.lower() not in ("", "layer")):
        need(triangles_in(path))
        return read_meshes(path)
    read = rows()
    doubt = warning(
        "{file}: only the rows that QGIS shows are used, and it hides some kinds of DXF mesh. To "
        "be sure of them all, use 'Import solids and surfaces' first.",
        file=path.name,
    )
    return Meshes(read.meshes, (*read.notes, doubt))


def meshes_of(
    given: Any,
    crs: Crs | None = None,
    context: QgsProcessingContext | None = None,
    name_field: str = "",
    what: str = "",
    need: Callable[[float], None] = lambda triangles: None,
) -> tuple[Meshes, Crs]:
    """The meshes of a layer or a mesh file, moved to any `crs`, and the system they are in.

    `what` names the input in an error. `need` is told about how many triangles there are.
    """
    given, context = str(given) if isinstance(given, Path) else given, in_project(context)
    value, wanted = plain_value(given, context), Crs() if crs is None else crs
    path = Path(value) if isinstance(value, str) else None
    if path is not None and is_mesh_file(path) and path.is_file() and not is_restricted(given):
        need(triangles_in(path))
        return read_meshes(path), wanted
    features, layer = features_of(given, context, what or tr("Solids"))
    rows = partial(_read_layer, features, layer, name_field, _own_geopackage(given, context), need)
    read = _read_drawing(given, context, name_field, rows, need) or rows()
    own, notes = measurable(features.sourceCrs(), layer, np.vstack([m.vertices for m in read]))
    meshes = list(read)
    for place, mesh in enumerate(read if differ(own, wanted) else ()):
        moved, moving = reprojected(mesh.vertices, own, wanted, layer, context.transformContext())
        meshes[place] = replace(mesh, vertices=moved)
        notes += moving if place == 0 else ()
    return Meshes(tuple(meshes), read.notes + notes), wanted if wanted.isValid() else own
