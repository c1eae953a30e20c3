"""A DXF text as entities, and the triangles of those that have faces."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...solids.faces import triangles_of
from ..decoding import CUT_SHORT, damaged
from .parsing import bad_line, lines_of

POLYGON_MESH, POLYFACE = 16, 64
_CLOSED_IN_M, _CLOSED_IN_N, _SPLINE_FRAME, _FACE_RECORD = 1, 32, 16, 128


class Entity(NamedTuple):
    """`tags` are pairs of a group code and a value, and `last` each code's last value."""

    kind: str
    line: int
    tags: list[tuple[int, str]]
    last: dict[int, str]

    def number(self, code: int, usual: float = 0.0) -> float:
        return float(self.last.get(code, usual))

    def whole(self, code: int, usual: int = 0) -> int:
        return int(self.last.get(code, usual))

    def point(self, code: int = 10) -> tuple[float, float, float]:
        return float(self.last[code]), float(self.last[code + 10]), self.number(code + 20)

    def name(self, code: int) -> str:
        text = self.last.get(code, "").strip()
        return re.sub(r"\\U\+(?!D[89A-F])([0-9A-F]{4})", lambda own: chr(int(own[1], 16)), text)


def entities_of(path: Path, text: str) -> Iterator[Entity]:
    lines = lines_of(text)
    kind, start, tags = "", 0, list[tuple[int, str]]()
    blank = len(re.findall("\n", re.split(r"\S", text[:1000], maxsplit=1)[0]))
    for _ in range(blank):
        next(lines)
    for pair, (word, value) in enumerate(zip(lines, lines)):
        try:
            code = int(word)
        except ValueError:
            raise bad_line(path, blank + 2 * pair + 1) from None
        if code:
            tags.append((code, value))
            continue
        yield Entity(kind, start, tags, dict(tags))
        kind, start, tags = value.strip().upper(), blank + 2 * pair + 2, []
        if kind == "EOF":
            return
    raise damaged(path, CUT_SHORT)


def _corners(points: list[tuple[float, ...]] | Array, faces: list[list[int]]) -> Array:
    vertices, faces = np.array(points, float).reshape(-1, 3), [own for own in faces if len(own) > 2]
    corners = np.array([corner for face in faces for corner in face], np.int64)
    if (corners < 0).any():
        raise IndexError
    return np.asarray(vertices[triangles_of(vertices, corners, np.array(list(map(len, faces))))])


def polyface_corners(vertices: list[Entity]) -> Array:
    """A record is a point or a face. A corner's number is negative where its edge is hidden."""
    points, faces = list[tuple[float, ...]](), []
    for own in vertices:
        if own.whole(70) & (_FACE_RECORD | POLYFACE) == _FACE_RECORD:
            numbers = dict.fromkeys(abs(own.whole(code)) for code in (71, 72, 73, 74))
            faces.append([number - 1 for number in numbers if number])
        else:
            points.append(own.point())
    return _corners(points, faces)


def polygon_mesh_corners(head: Entity, vertices: list[Entity]) -> Array:
    """M rows of N points, which may close on themselves either way."""
    points = np.array([own.point() for own in vertices if not own.whole(70) & _SPLINE_FRAME])
    m, n = map(head.whole, (71, 72) if len(points) == len(vertices) else (73, 74))
    if m * n != len(points) or min(m, n) < 1:
        raise ValueError
    rows = range(m - (not head.whole(70) & _CLOSED_IN_M))
    columns = range(n - (not head.whole(70) & _CLOSED_IN_N))
    around = ((0, 0), (1, 0), (1, 1), (0, 1))
    faces = [[(i + a) % m * n + (j + b) % n for a, b in around] for i in rows for j in columns]
    return _corners(points, faces)


def mesh_corners(entity: Entity) -> Array:
    """A MESH lists its points after code 92, and after 93 each face's size and corners."""
    codes = [code for code, _ in entity.tags]
    first = codes.index(92)
    second = codes.index(93, first)
    points = np.array([float(value) for _, value in entity.tags[first + 1 : second]])
    size = int(entity.tags[second][1])
    numbers = [int(value) for _, value in entity.tags[second + 1 : second + 1 + size]]
    faces, start = [], 0
    while start < size:
        end = start + 1 + numbers[start]
        if not start < end <= len(numbers):
            raise ValueError
        faces.append(numbers[start + 1 : end])
        start = end
    return _corners(points, faces)
