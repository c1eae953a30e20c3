"""The surfaces of an OMF 1 file: triangles, or heights on a lattice."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...runtime.messages import FileError, Note, warning
from ...solids.mesh import Mesh, Meshes
from ..omf.reading import SURFACE, VOLUME, Element, Project
from .parsing import mesh_of_faces, only_strings, require_few, skipped_notes


def _lattice(element: Element, path: Path, notes: list[Note]) -> Mesh:
    (u, v), geometry = element.axes("uv"), element.geometry
    along, across = (np.append(0, np.cumsum(element.spacings(axis))) for axis in "uv")
    require_few(path.name, 2 * (len(along) - 1) * (len(across) - 1))
    vertices = (along[:, None] * u + across[:, None, None] * v).reshape(-1, 3) + element.origin
    if geometry.get("offset_w"):
        heights = element.project.numbers(geometry["offset_w"]).reshape(len(vertices), 1)
        vertices = vertices + heights * np.cross(u, v)
        notes.append(
            warning(
                "ASSUMED: the heights of {name} run along its first axis, then its second. OMF 1 "
                "doesn't say which, so look at the surface.",
                name=element.name,
            )
        )
    row = len(along)
    first = np.arange(len(vertices)).reshape(-1, row)[:-1, :-1].reshape(-1, 1)
    corners = first + np.array([0, 1, row + 1, 0, row + 1, row])
    return mesh_of_faces(path, element.name, vertices, corners)


def read_omf_surfaces(path: Path, content: bytes) -> Meshes:
    project, meshes, notes = Project(path, content), [], list[Note]()
    with project.checking():
        for element in (own for own in project.elements if own.kind == SURFACE):
            if "triangles" not in element.geometry:
                meshes.append(_lattice(element, path, notes))
            elif len(corners := project.numbers(element.geometry["triangles"]).reshape(-1, 3)):
                meshes.append(mesh_of_faces(path, element.name, element.vertices(), corners))
    others = [own.kind for own in project.elements if own.kind != SURFACE]
    if not meshes and VOLUME in others:
        raise FileError(
            "{file} holds a block model, and no solid or surface. Use 'Import block model'.",
            file=path.name,
        )
    if not meshes and others:
        raise only_strings(path.name)
    return Meshes(tuple(meshes), (*notes, *skipped_notes(path, others)))
