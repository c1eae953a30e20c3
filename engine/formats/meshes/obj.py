"""Wavefront OBJ: numbered vertices, and faces in named objects or groups."""

from __future__ import annotations

import re
from array import array
from pathlib import Path

import numpy as np

from ...solids.mesh import Meshes
from .parsing import bad_line, lines_of, mesh_of_faces, only_strings, text_of


def read_obj(path: Path, content: bytes) -> Meshes:
    """Each object is a mesh. In a file with no objects, each group is."""
    text = text_of(path, content).replace("\\\n", " ")
    namer = "o" if re.search(r"^[ \t]*o[ \t]", text, re.MULTILINE) else "g"
    vertices, name = array("d"), (0, "")
    faces: dict[tuple[int, str], tuple[array[int], array[int]]] = {}
    for number, line in enumerate(lines_of(text), 1):
        words = line.partition("#")[0].split() or [""]
        try:
            if words[0] == "v":
                vertices.extend((float(words[1]), float(words[2]), float(words[3])))
            elif words[0] == "f":
                if name not in faces:
                    faces[name] = array("q"), array("q")
                own = [int(word.partition("/")[0]) for word in words[1:]]
                faces[name][0].extend([n - 1 if n >= 0 else len(vertices) // 3 + n for n in own])
                faces[name][1].append(len(own))
            elif words[0] == namer:
                # A group may be taken up again, but two objects may share a name.
                name = number if namer == "o" else 0, line.strip()[1:].strip()
        except (ValueError, IndexError, OverflowError):
            raise bad_line(path, number) from None
    if vertices and not faces:
        raise only_strings(path.name)
    points = np.array(vertices).reshape(-1, 3)
    return Meshes(
        tuple(
            mesh_of_faces(path, name, points, np.array(corners), np.array(counts))
            for (_, name), (corners, counts) in faces.items()
        )
    )
