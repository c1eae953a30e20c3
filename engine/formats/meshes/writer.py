"""Writing meshes for other programs: DXF, OBJ, STL and OMF 1."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...runtime.arguments import require_some
from ...runtime.arrays import Array
from ...runtime.job import UNWATCHED, Job, chunks
from ...runtime.messages import Notes, note, warning
from ...solids.mesh import Mesh
from ...tables.table import unused_name
from ..omf.writing import ProjectWriter
from ..staging import FilePath, Staging, known_suffix
from .stl import FACET

# About how many bytes each format takes for a triangle.
BYTES_EACH = {".dxf": 280, ".obj": 55, ".stl": 300, ".omf": 25}
_UNSEEN_ROUNDING = 1e-3
_FACET_TEXT = "facet normal {:.6g} {:.6g} {:.6g}\nouter loop\n" + "vertex {} {} {}\n" * 3
_FACE_TEXT = "".join(
    f"{10 * axis + 10 + corner}\n{{{3 * min(corner, 2) + axis}}}\n"
    for corner, axis in np.ndindex(4, 3)
)


def _parts(mesh: Mesh, job: Job) -> Iterator[Array]:
    for part in chunks(len(mesh.triangles), 20_000):
        job.advance(part.start / len(mesh.triangles))
        yield mesh.triangles[part]


def _one_line(name: str) -> str:
    return re.sub(r"[\s\0-\x1f\\]+", " ", name).strip() or "mesh"


def _normals(corners: Array) -> Array:
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    return np.asarray(normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300))


def _layer_names(meshes: Sequence[Mesh]) -> dict[str, str]:
    """DXF forbids some marks in a layer's name, and ignores its case."""
    names: dict[str, str] = {}
    for name in dict.fromkeys(mesh.name for mesh in meshes):
        plain = re.sub('[<>/":;?*|=`,\U00010000-\U0010ffff]', "_", _one_line(name))[:240]
        names[name] = unused_name(plain, ["0", *names.values()])
    return names


def _in_codepage(name: str) -> str:
    return "".join(c if c.encode("cp1252", "ignore") else f"\\U+{ord(c):04X}" for c in name)


def _write_dxf(path: Path, meshes: Sequence[Mesh], job: Job) -> Notes:
    """Release 12, which every mining program reads: a 3DFACE for each triangle."""
    names = _layer_names(meshes)
    with path.open("w", encoding="cp1252", newline="\r\n") as file:
        file.write("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1252\n")
        file.write(f"0\nENDSEC\n0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLAYER\n70\n{len(names)}\n")
        for place, name in enumerate(map(_in_codepage, names.values())):
            file.write(f"0\nLAYER\n2\n{name}\n70\n0\n62\n{1 + place % 6}\n6\nCONTINUOUS\n")
        file.write("0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n")
        for place, mesh in enumerate(meshes):
            head = f"0\n3DFACE\n8\n{_in_codepage(names[mesh.name])}\n"
            for part in _parts(mesh, job.step(place, len(meshes))):
                rows = mesh.vertices[part].reshape(-1, 9).tolist()
                file.writelines(head + _FACE_TEXT.format(*row) for row in rows)
        file.write("0\nENDSEC\n0\nEOF\n")
    return tuple(
        note("{name} is on the DXF layer {layer}.", name=name, layer=layer)
        for name, layer in names.items()
        if name and name != layer
    )


def _write_obj(path: Path, meshes: Sequence[Mesh], job: Job) -> Notes:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        start = 1
        for place, mesh in enumerate(meshes):
            file.write(f"o {_one_line(mesh.name)}\n")
            for rows in chunks(len(mesh.vertices), 20_000):
                job.check()
                file.writelines(f"v {x} {y} {z}\n" for x, y, z in mesh.vertices[rows].tolist())
            for part in _parts(mesh, job.step(place, len(meshes))):
                file.writelines(f"f {a} {b} {c}\n" for a, b, c in (part + start).tolist())
            start += len(mesh.vertices)
    return ()


def _write_binary_stl(path: Path, mesh: Mesh, job: Job) -> None:
    with path.open("wb") as file:
        file.write(b"Orestat".ljust(80) + len(mesh.triangles).to_bytes(4, "little"))
        for part in _parts(mesh, job):
            facets, corners = np.zeros(len(part), FACET), mesh.vertices[part]
            facets["normal"], facets["corners"] = _normals(corners), corners
            file.write(facets.tobytes())


def _write_stl(path: Path, meshes: Sequence[Mesh], job: Job) -> Notes:
    """Binary STL holds one mesh, in single precision. Text is written where that would lose any."""
    error = max(np.abs(own.vertices - own.vertices.astype(np.float32)).max() for own in meshes)
    if len(meshes) == 1 and error <= _UNSEEN_ROUNDING:
        _write_binary_stl(path, meshes[0], job)
        return ()
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for place, mesh in enumerate(meshes):
            file.write(f"solid {_one_line(mesh.name)}\n")
            for part in _parts(mesh, job.step(place, len(meshes))):
                corners = mesh.vertices[part]
                rows = np.hstack([_normals(corners), corners.reshape(-1, 9)]).tolist()
                file.writelines(_FACET_TEXT.format(*row) + "endloop\nendfacet\n" for row in rows)
            file.write(f"endsolid {_one_line(mesh.name)}\n")
    rounded = warning(
        "The STL is written as text, with every digit. Many programs read STL in single "
        "precision, which would move these vertices by up to {error:.2g}. DXF and OMF are safer.",
        error=float(error),
    )
    return (rounded,) if error > _UNSEEN_ROUNDING else ()


def _write_omf(path: Path, meshes: Sequence[Mesh], job: Job) -> Notes:
    with path.open("wb") as file, job.listening(to_progress=False):
        project = ProjectWriter(file)
        for place, mesh in enumerate(meshes):
            job.advance(place / len(meshes))
            project.add_surface(mesh.name, mesh.vertices, mesh.triangles)
        project.finish(path.stem)
    return ()


_WRITERS = {".dxf": _write_dxf, ".obj": _write_obj, ".stl": _write_stl, ".omf": _write_omf}


def require_mesh_format(path: FilePath) -> None:
    known_suffix(path, _WRITERS)


def write_meshes(path: FilePath, meshes: Sequence[Mesh], job: Job = UNWATCHED) -> Notes:
    """Write solids and surfaces as DXF, OBJ, STL or OMF 1.

    Args:
        path: the file, whose extension tells its format.
        meshes: one or several. Each keeps its name, except in a binary STL.
        job: hears the progress, and can cancel.

    Returns:
        Notes on what was written.
    """
    require_some("meshes", meshes)
    require_mesh_format(path)
    with Staging() as staging:
        return _WRITERS[Path(path).suffix.lower()](staging.path(path), meshes, job)
