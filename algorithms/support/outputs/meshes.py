"""From meshes to a layer of MultiPolygonZ, with a feature for each."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputLayerDefinition, QgsProcessingUtils

from ....engine.formats.meshes.geopackage import placeholder, replace_placeholders
from ....engine.formats.meshes.wkb import wkb_of
from ....engine.runtime.messages import InputError, LimitError
from ....engine.solids.health import mesh_health
from ....engine.solids.mesh import Mesh
from ....engine.tables.table import Table
from ..inputs import parameters as p
from ..inputs.layers.crs import Crs
from ..memoryanddisk import need_file, need_triangles
from ..run import Run
from .loading import style_on_load
from .sinks import TableOutput
from .styles import mesh_style

MAX_IN_FEATURE = 9_000_000  # triangles of 109 bytes, and SQLite holds 1e9 in a cell
_FEW = 1000  # triangles, which QGIS writes as quickly
_MOST_IN_MEMORY = 250_000  # triangles, of which a layer in memory takes 500 bytes each
_FLAT_FORMATS = (".csv", ".xlsx", ".ods", ".tab", ".mif", ".shp", ".dxf")


def mesh_sink(
    key: str, label: str, hint: str, *, optional: bool = False, usual: bool = False
) -> p.Parameter:
    return p.sink(key, label, hint, p.POLYGONS, optional=optional, usual=usual)


def _geometry(mesh: Mesh) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb_of(mesh))
    return geometry


class MeshOutput:
    """A destination, checked when made so that a bad one is refused before the work."""

    def __init__(self, run: Run, key: str = "OUTPUT") -> None:
        self._run, self._key, self._table = run, key, TableOutput(run, key)
        self.is_wanted = self._table.is_wanted
        if str(run.results.get(key, "")).lower().endswith(_FLAT_FORMATS):
            raise InputError(
                "{what}: that format can't hold a layer of solids. Write a GeoPackage; 'Export "
                "solids and surfaces' turns it into other formats.",
                what=run.label(key),
            )

    def _use_a_temporary_file(self) -> None:
        run, path = self._run, QgsProcessingUtils.generateTempFilename(f"{self._key}.gpkg")
        before, given = run.parameters.get(self._key), QgsProcessingOutputLayerDefinition(path)
        if isinstance(before, QgsProcessingOutputLayerDefinition):
            given.destinationProject = before.destinationProject
            given.destinationName = before.destinationName
        run.parameters = {**run.parameters, self._key: given}
        self._table = TableOutput(run, self._key)

    def write(self, meshes: Sequence[Mesh], crs: Crs | None = None) -> None:
        if not self.is_wanted:
            return
        run, counts = self._run, [len(mesh.triangles) for mesh in meshes]
        if max(counts, default=0) > MAX_IN_FEATURE:
            raise LimitError(
                "A mesh of {count:,} triangles is too large for a layer, whose limit is "
                "{limit:,}. Simplify it, or use its file in place of a layer.",
                count=max(counts),
                limit=MAX_IN_FEATURE,
            )
        if sum(counts) > _MOST_IN_MEMORY and run.text(self._key) == "TEMPORARY_OUTPUT":
            self._use_a_temporary_file()
        path = self._table.geopackage
        need_triangles(run, (0.5 if path else 1.5) * sum(counts), self._key)
        if self._key in run.results:
            need_file(run, run.results[self._key], 110 * sum(counts))
        health = [mesh_health(mesh) for mesh in meshes]
        columns = {
            "name": np.array([mesh.name for mesh in meshes], object),
            "closed": np.array([own.is_closed for own in health], int),
            "triangles": np.array(counts, int),
            "area": np.array([own.area for own in health], float),
            "volume": np.array([own.volume for own in health], float),
        }
        table = Table(self._key, columns)
        later = {row: own for row, own in enumerate(meshes) if path and counts[row] > _FEW}
        self._table.write(
            table,
            crs,
            faces=lambda row: _geometry(placeholder(later[row]) if row in later else meshes[row]),
        )
        if path and later:
            replace_placeholders(path, later)
        style_on_load(run, run.results[self._key], mesh_style([mesh.name for mesh in meshes]))
