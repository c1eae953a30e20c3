"""Solids and surfaces as inputs."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource

from ....engine.formats.meshes.reader import MESH_SUFFIXES
from ....engine.solids.mesh import Meshes
from ..memoryanddisk import need_triangles
from ..run import Run
from ..translation import tr
from . import parameters as p
from .layers.crs import Crs
from .layers.meshes import meshes_of
from .sources import given_for


def mesh_filter() -> str:
    return f"{tr('Mesh files')} ({' '.join('*' + suffix for suffix in MESH_SUFFIXES)})"


class _MeshSource(QgsProcessingParameterFeatureSource):
    """The stock type, but a file passes unopened: QGIS knows few of the formats of meshes."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_file = isinstance(value, str) and os.path.isfile(value)
        return is_file or super().checkValueIsAcceptable(value, context)

    def createFileFilter(self) -> str:
        return f"{super().createFileFilter()};;{mesh_filter()}"


def mesh_source(key: str, label: str, hint: str, *, optional: bool = False) -> p.Parameter:
    """A layer of polygons with z, or a mesh file's path."""
    return p.declare(_MeshSource, key, label, hint, types=[p.POLYGONS], optional=optional)


def read_located_meshes(
    run: Run, key: str, crs: Crs | None = None, name_key: str = ""
) -> tuple[Meshes, Crs]:
    """As `read_meshes`, with the system that they are in."""
    meshes, crs = meshes_of(
        given_for(run, key),
        crs,
        run.context,
        run.text(name_key),
        run.label(key),
        lambda triangles: need_triangles(run, triangles, key),
    )
    run.log(meshes.notes)
    return Meshes(meshes.meshes), crs


def read_meshes(run: Run, key: str, crs: Crs | None = None, name_key: str = "") -> Meshes:
    """A parameter's meshes, moved to any `crs`. `name_key` chooses the field that names them."""
    return read_located_meshes(run, key, crs, name_key)[0]
