"""DXF: 3DFACE, polyface, polygon mesh and MESH entities, with a mesh for each layer.

GDAL's driver would pass over the last two without a word.
"""

from __future__ import annotations

import math
from array import array
from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, note
from ...runtime.tasks import pulse
from ...solids.faces import triangles_of
from ...solids.mesh import Meshes
from ..decoding import damaged
from .dxfentities import (
    POLYFACE,
    POLYGON_MESH,
    Entity,
    entities_of,
    mesh_corners,
    polyface_corners,
    polygon_mesh_corners,
)
from .parsing import mesh_of_faces, only_strings, require_few, skipped_notes, text_of

_SMOOTH_SOLIDS = {"3DSOLID", "BODY", "REGION", "SURFACE"}
_DEEPEST_BLOCK = 20
_FAULTS = (ValueError, LookupError, OverflowError, ZeroDivisionError)


class _Drawing:
    """The faces of the drawing itself or of one of its blocks, by layer."""

    def __init__(self, base: tuple[float, ...] = (0, 0, 0)) -> None:
        self.base = base
        self.triangles: dict[str, array[float]] = defaultdict(lambda: array("d"))
        self.quadrilaterals: dict[str, array[float]] = defaultdict(lambda: array("d"))
        self.inserts: list[Entity] = []
        self.others: list[str] = []
        self.placed: dict[str, Array] | None = None

    def add(self, entity: Entity, following: Iterator[Entity]) -> None:
        layer, corners = entity.name(8) or "0", None
        if entity.kind == "3DFACE":
            a, b, c = entity.point(10), entity.point(11), entity.point(12)
            d = entity.point(13) if 13 in entity.last else c
            if d in (c, a):
                self.triangles[layer].extend(a + b + c)
            else:
                self.quadrilaterals[layer].extend(a + b + c + d)
        elif entity.kind == "POLYLINE":
            vertices = list(takewhile(lambda own: own.kind == "VERTEX", following))
            if entity.whole(70) & POLYFACE:
                corners = polyface_corners(vertices)
            elif entity.whole(70) & POLYGON_MESH:
                corners = polygon_mesh_corners(entity, vertices)
            else:
                self.others.append(entity.kind)
        elif entity.kind == "MESH":
            corners = mesh_corners(entity)
        elif entity.kind == "INSERT":
            self.inserts.append(entity)
        elif entity.kind not in ("SEQEND", "ATTRIB", "VIEWPORT"):
            self.others.append(entity.kind)
        if corners is not None:
            self.triangles[layer].frombytes(corners.tobytes())

    def own_corners(self) -> dict[str, list[Array]]:
        found = {name: [np.array(own).reshape(-1, 3)] for name, own in self.triangles.items()}
        for name, own in self.quadrilaterals.items():
            points = np.array(own).reshape(-1, 3)
            cut = triangles_of(points, np.arange(len(points)), np.full(len(points) // 4, 4))
            found.setdefault(name, []).append(points[cut.ravel()])
        return found


def _bad_entity(path: Path, entity: Entity) -> FileError:
    return damaged(
        path, note("the {kind} at line {line:,} can't be read", kind=entity.kind, line=entity.line)
    )


def _drawings(path: Path, text: str) -> tuple[_Drawing, dict[str, _Drawing]]:
    main, blocks, filling = _Drawing(), {}, None
    entities = entities_of(path, text)
    for entity in entities:
        try:
            if entity.kind == "SECTION":
                filling = main if entity.name(2).upper() == "ENTITIES" else None
            elif entity.kind == "BLOCK":
                base = tuple(map(entity.number, (10, 20, 30)))
                filling = blocks[entity.name(2).upper()] = _Drawing(base)
            elif entity.kind in ("ENDSEC", "ENDBLK"):
                filling = None
            elif filling is not None:
                filling.add(entity, entities)
        except _FAULTS:
            raise _bad_entity(path, entity) from None
    return main, blocks


def _inserted(insert: Entity, corners: Array) -> Array:
    """Scaled, repeated, turned and moved in the plane that the extrusion's direction sets."""
    normal = np.array([insert.number(210), insert.number(220), insert.number(230, 1)])
    normal = normal * (1 / math.hypot(*normal))
    across = np.cross((0, 1, 0) if np.abs(normal[:2]).max() < 1 / 64 else (0, 0, 1), normal)
    across = across / np.linalg.norm(across)
    angle = math.radians(insert.number(50))
    sine, cosine = math.sin(angle), math.cos(angle)
    cells = np.indices((max(insert.whole(70), 1), max(insert.whole(71), 1), 1)).reshape(3, -1).T
    steps = cells * (insert.number(44), insert.number(45), 0)
    copies = corners * [insert.number(code, 1) for code in (41, 42, 43)] + steps[:, None]
    turned = copies.reshape(-1, 3) @ np.array([[cosine, sine, 0], [-sine, cosine, 0], [0, 0, 1]])
    plane = np.array([across, np.cross(normal, across), normal])
    return np.asarray((turned + insert.point()) @ plane)


def _placed(
    path: Path, drawing: _Drawing, blocks: dict[str, _Drawing], depth: int = 0
) -> dict[str, Array]:
    """Each layer's corners, with those of the blocks. A block's layer 0 is that of its INSERT."""
    if drawing.placed is None:
        found = drawing.own_corners()
        count = sum(len(part) for parts in found.values() for part in parts) // 3
        for insert in drawing.inserts:
            pulse()
            block = blocks.get(insert.name(2).upper())
            if depth > _DEEPEST_BLOCK:
                raise _bad_entity(path, insert)
            layers = {} if block is None else _placed(path, block, blocks, depth + 1)
            drawing.others += [] if layers else sorted({*(block.others if block else ["INSERT"])})
            try:
                for name, corners in layers.items():
                    count += len(corners) // 3 * max(insert.whole(70), 1) * max(insert.whole(71), 1)
                    require_few(path.name, count)
                    with np.errstate(all="ignore"):
                        moved = _inserted(insert, corners)
                    found.setdefault(insert.name(8) if name == "0" else name, []).append(moved)
            except _FAULTS:
                raise _bad_entity(path, insert) from None
        drawing.placed = {
            name: np.vstack(own) - drawing.base for name, own in found.items() if any(map(len, own))
        }
    return drawing.placed


def read_dxf(path: Path, content: bytes) -> Meshes:
    if content.startswith(b"AutoCAD Binary DXF"):
        raise FileError(
            "{file} is a binary DXF, which is not read. Export it as an ASCII DXF.", file=path.name
        )
    main, blocks = _drawings(path, text_of(path, content))
    layers = _placed(path, main, blocks)
    if not layers and _SMOOTH_SOLIDS & set(main.others):
        raise FileError(
            "{file} holds CAD solids, which have no triangles. Convert them to meshes, or export "
            "them as OBJ or STL.",
            file=path.name,
        )
    if not layers and main.others:
        raise only_strings(path.name)
    meshes = (
        mesh_of_faces(path, "" if name == "0" else name, corners, np.arange(len(corners)))
        for name, corners in layers.items()
    )
    return Meshes(tuple(meshes), skipped_notes(path, main.others))
