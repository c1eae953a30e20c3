"""STL, as text or binary: loose triangles, each with its own three corners."""

from __future__ import annotations

from array import array
from pathlib import Path

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import note
from ...solids.mesh import Mesh, Meshes
from ..decoding import CUT_SHORT, damaged
from .parsing import bad_line, lines_of, mesh_of_faces, require_few, rounding_notes, text_of

FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("colour", "<u2")])
_HEADER = 84


def _mesh(path: Path, name: str, corners: Array) -> Mesh:
    return mesh_of_faces(path, name, corners.reshape(-1, 3), np.arange(corners.size // 3))


def _read_text(path: Path, text: str) -> Meshes:
    meshes, name, corners, in_facet, is_ended = [], "", array("d"), 0, False
    for number, line in enumerate(lines_of(text), 1):
        words = line.split()
        if not words:
            continue
        word = words[0].lower()
        is_ended = word == "endsolid"
        if word == "vertex":
            try:
                x, y, z = map(float, words[1:])
            except ValueError:
                raise bad_line(path, number) from None
            corners.extend((x, y, z))
            in_facet += 1
        elif word == "endloop" and in_facet == 3:
            in_facet = 0
        elif in_facet or word not in ("solid", "facet", "outer", "endfacet", "endsolid", "color"):
            raise bad_line(path, number)
        elif word in ("solid", "endsolid"):
            if corners:
                meshes.append(_mesh(path, name, np.array(corners)))
            name, corners = line.strip()[5:] if word == "solid" else "", array("d")
    if not is_ended:
        raise damaged(path, CUT_SHORT)
    return Meshes(tuple(meshes))


def read_stl(path: Path, content: bytes) -> Meshes:
    """A binary file may start with 'solid' too, so it is known by its size or its zero bytes."""
    count = int.from_bytes(content[80:_HEADER], "little")
    spare = len(content) - _HEADER - count * FACET.itemsize
    if spare != 0 and b"solid" in content[:200].replace(b"\0", b"").lower():
        is_wide = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        if is_wide or b"\0" not in content[:1000].rstrip(b"\0") or b"facet" in content[:1000]:
            return _read_text(path, text_of(path, content))
    if spare < 0:
        raise damaged(path, CUT_SHORT)
    if spare >= FACET.itemsize and content[-spare:].strip(b"\0"):
        raise damaged(path, note("it holds more triangles than it says"))
    if count == 0:
        return Meshes(())
    require_few(path.name, count)
    mesh = _mesh(path, "", np.frombuffer(content, FACET, count, _HEADER)["corners"])
    return Meshes((mesh,), rounding_notes(path, mesh.vertices))
