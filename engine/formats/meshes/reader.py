"""The one reader of mesh files, which goes by their extension."""

from __future__ import annotations

from pathlib import Path

from ...runtime.messages import FileError, listed
from ...runtime.tasks import patiently
from ...solids.mesh import Meshes
from ..decoding import MAX_FILE_BYTES, content_of
from ..staging import FilePath
from .dxf import read_dxf
from .gocad import read_gocad
from .obj import read_obj
from .omfsurfaces import read_omf_surfaces
from .parsing import require_few
from .ply import read_ply
from .stl import read_stl
from .surpac import read_surpac

_READERS = {
    ".dxf": read_dxf,
    ".obj": read_obj,
    ".stl": read_stl,
    ".ply": read_ply,
    ".ts": read_gocad,
    ".tsurf": read_gocad,
    ".mx": read_gocad,
    ".dtm": read_surpac,
    ".str": read_surpac,
    ".omf": read_omf_surfaces,
}
_BYTES_EACH = {".dxf": 100, ".ply": 25, ".omf": 20}
MESH_SUFFIXES = tuple(_READERS)
_CLOSED_FORMATS = {
    ".dm": "Datamine",
    ".dmx": "Datamine",
    ".00t": "Vulcan",
    ".msh": "Leapfrog",
    ".dwg": "AutoCAD",
}


def is_mesh_file(path: Path) -> bool:
    """Whether this reader is the one to read it, or to say why it can't be."""
    return path.suffix.lower() in (*_READERS, *_CLOSED_FORMATS)


def triangles_in(path: Path) -> float:
    """About how many triangles a file holds, judged by its size."""
    size = path.stat().st_size if path.is_file() else 0
    return 0 if size > MAX_FILE_BYTES else size / _BYTES_EACH.get(path.suffix.lower(), 50)


def read_meshes(path: FilePath) -> Meshes:
    """Read the solids and surfaces of a DXF, OBJ, STL, PLY, GOCAD, Surpac or OMF 1 file.

    Faces are cut into triangles, and vertices in one place are joined. Nothing else is mended.

    Args:
        path: the file, whose extension tells its format.

    Returns:
        `Meshes`: a sequence of `Mesh`, with `notes`.
    """
    path = Path(path)
    suffix = path.suffix.lower()
    if suffix in _CLOSED_FORMATS:
        raise FileError(
            "{file} is in {program}'s own format, which is not read. Export it as DXF or OBJ.",
            file=path.name,
            program=_CLOSED_FORMATS[suffix],
        )
    if suffix not in _READERS:
        raise FileError(
            "{file} is not a mesh file of a known kind. Export it as one of {kinds}.",
            file=path.name,
            kinds=listed(MESH_SUFFIXES),
        )
    meshes = patiently(_READERS[suffix], path, content_of(path))
    if not meshes:
        raise FileError("{file} holds no faces. Check that it is the right file.", file=path.name)
    require_few(path.name, sum(len(mesh.triangles) for mesh in meshes))
    return meshes
