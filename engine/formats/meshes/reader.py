"""The one reader of mesh files, which goes by their extension."""

from __future__ import annotations

from pathlib import Path

from ...runtime.messages import FileError, LimitError, listed
from ...runtime.tasks import patiently
from ...solids.mesh import Meshes
from ..decoding import MAX_FILE_BYTES, cannot_read, require_readable
from ..staging import FilePath
from .obj import read_obj
from .parsing import require_few
from .stl import read_stl

_READERS = {".obj": read_obj, ".stl": read_stl}
MESH_SUFFIXES = tuple(_READERS)
_CLOSED_FORMATS = {".dm": "Datamine", ".dmx": "Datamine", ".00t": "Vulcan", ".msh": "Leapfrog"}


def is_mesh_file(path: Path) -> bool:
    """Whether this reader is the one to read it, or to say why it can't be."""
    return path.suffix.lower() in (*_READERS, *_CLOSED_FORMATS)


def content_of(path: Path) -> bytes:
    if path.is_file() and path.stat().st_size > MAX_FILE_BYTES:
        raise LimitError(
            "{file} has {size:,} bytes, and the limit is {limit:,}. Export fewer objects to each "
            "file.",
            file=path.name,
            size=path.stat().st_size,
            limit=MAX_FILE_BYTES,
        )
    require_readable(path)
    try:
        content = path.read_bytes()
    except OSError as error:
        raise cannot_read(path, error) from error
    if not content or content.isspace():
        raise FileError("{table} is empty. Check that it is the right file.", table=path.name)
    return content


def read_meshes(path: FilePath) -> Meshes:
    """Read the solids and surfaces of a mesh file, in the format that its extension names.

    Faces are cut into triangles, and vertices in one place are joined. Nothing else is mended.

    Args:
        path: the file.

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
