"""GOCAD's text files, whose TSurf objects are triangles on vertices that carry their own ids."""

from __future__ import annotations

import re
from array import array
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...runtime.messages import Note, note, warning
from ...solids.mesh import Meshes
from ..decoding import CUT_SHORT, damaged
from .parsing import bad_line, lines_of, mesh_of_faces, only_strings, skipped_notes, text_of


@dataclass
class _Object:
    kind: str
    name: str = ""
    is_depth: bool = False
    units: tuple[str, ...] = ()
    is_ended: bool = False
    places: dict[int, int] = field(default_factory=dict)
    vertices: array[float] = field(default_factory=lambda: array("d"))
    corners: array[int] = field(default_factory=lambda: array("q"))

    def read(self, words: list[str], line: str) -> None:
        word = words[0].upper()
        if word == "TRGL":
            one, two, three = (self.places[int(own)] for own in words[1:4])
            self.corners.extend((one, two, three))
        elif word in ("VRTX", "PVRTX"):
            self.places[int(words[1])] = len(self.vertices) // 3
            self.vertices.extend((float(words[2]), float(words[3]), float(words[4])))
        elif word in ("ATOM", "PATOM"):
            self.places[int(words[1])] = self.places[int(words[2])]
        elif word == "ZPOSITIVE":
            self.is_depth = words[1].strip('"').lower() == "depth"
        elif word == "AXIS_UNIT":
            self.units = tuple(own.strip('"') for own in words[1:])
        elif word == "END":
            self.is_ended = True
        elif not self.name and (named := re.match(r"(?:HDR|HEADER\s*\{)?\s*name\s*:([^}]*)", line)):
            self.name = named[1].strip().strip('"')


def _objects(path: Path, text: str) -> list[_Object]:
    objects: list[_Object] = []
    for number, line in enumerate(lines_of(text), 1):
        words = line.split()
        try:
            if words and words[0].upper() == "GOCAD":
                objects.append(_Object(words[1]))
            elif words and objects:
                objects[-1].read(words, line.strip())
        except (ValueError, LookupError):
            raise bad_line(path, number) from None
    if not objects:
        raise damaged(path, note("its header is missing"))
    if any(own.vertices and not own.is_ended for own in objects) or not objects[-1].is_ended:
        raise damaged(path, CUT_SHORT)
    return objects


def read_gocad(path: Path, content: bytes) -> Meshes:
    objects = [own for own in _objects(path, text_of(path, content)) if own.vertices]
    surfaces = [own for own in objects if own.corners]
    if objects and not surfaces and all(own.kind.lower() != "tsolid" for own in objects):
        raise only_strings(path.name)
    meshes, notes = [], list[Note]()
    for own in surfaces:
        vertices = np.array(own.vertices).reshape(-1, 3) * (1, 1, -1 if own.is_depth else 1)
        meshes.append(mesh_of_faces(path, own.name, vertices, np.array(own.corners)))
        if own.is_depth:
            notes.append(
                note("{name}: z is a depth, so its sign is changed.", name=meshes[-1].name)
            )
        if len(set(own.units)) > 1:
            notes.append(
                warning(
                    "{name}: its axes are in different units ({units}), and none is converted. "
                    "Export it with one unit.",
                    name=meshes[-1].name,
                    units=", ".join(own.units),
                )
            )
    others = [own.kind for own in objects if not own.corners]
    return Meshes(tuple(meshes), (*notes, *skipped_notes(path, others)))
