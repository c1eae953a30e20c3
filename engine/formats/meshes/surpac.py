"""Surpac's pair, as text or binary: points in a .str file, and triangles on them in a .dtm file.

A point is its string's number, its northing, its easting and its elevation. String 0 ends a
segment, and such records count in the points' numbers. A .dtm file may start with points of its
own, which are usually only its outline.
"""

from __future__ import annotations

import struct
from array import array
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, note
from ...runtime.tasks import pulse
from ...solids.mesh import Meshes
from ...solids.outward import edge_keys
from ..decoding import CUT_SHORT, content_of, damaged
from .parsing import bad_line, lines_of, mesh_of_faces, only_strings, text_of

_BINARY_MARK = b"\n\0\0\0\0\0"
_POINT, _PART, _TRIANGLE = struct.Struct(">i3d"), struct.Struct(">2i"), struct.Struct(">8i")
_OBJECT_KIND, _TRISOLATION_KIND, _TRIANGLE_KIND, _END_KIND = 1, 2, 3, -1
_GAP = (np.nan,) * 3


class _Records:
    """A file's points, with NaN at each segment's end, and the corners of each object."""

    def __init__(self, path: Path, content: bytes) -> None:
        self._path, self._points = path, array("d")
        self.objects: dict[int, array[int]] = {}
        self._is_dtm = path.suffix.lower() == ".dtm"
        mark = content.find(_BINARY_MARK, 0, 4096)
        text = text_of(path, content if mark < 0 else content[:mark])
        self.title = text.lstrip().partition("\n")[0].partition(",")[0].strip()
        if mark < 0:
            self._read_text(lines_of(text))
        else:
            try:
                self._read_binary(content, mark + len(_BINARY_MARK))
            except (struct.error, ValueError):
                raise damaged(path, CUT_SHORT) from None
        self.points = np.array(self._points).reshape(-1, 3)

    def _read_text(self, lines: Iterator[str]) -> None:
        corners, headers, last = None, 1 if self._is_dtm else 2, ""
        for number, line in enumerate(lines, 1):
            cells = line.split(",")
            word = cells[0].strip().upper()
            try:
                if not line.strip():
                    continue
                last = line
                if headers:  # the title, and a string file's axis
                    headers -= 1
                elif word == "OBJECT":
                    corners = self.objects.setdefault(int(cells[1]), array("q"))
                elif word in ("TRISOLATION", "END"):
                    continue
                elif corners is not None:
                    corners.extend((int(cells[1]), int(cells[2]), int(cells[3])))
                elif int(word):
                    self._points.extend((float(cells[2]), float(cells[1]), float(cells[3])))
                else:
                    self._points.extend(_GAP)
            except (ValueError, IndexError, OverflowError):
                raise bad_line(self._path, number) from None
        if not last.strip(" \t,").upper().endswith("END"):
            raise damaged(self._path, CUT_SHORT)

    def _read_binary(self, content: bytes, start: int) -> None:
        """Big-endian numbers. Each record ends with a text, and that with a zero byte."""
        is_ended, corners = False, array("q")
        while not is_ended:
            string, north, east, up = _POINT.unpack_from(content, start)
            self._points.extend((east, north, up) if string else _GAP)
            is_ended = not string and content.startswith(b"END", start + _POINT.size)
            start = content.index(b"\0", start + _POINT.size) + 1
            pulse()
        while self._is_dtm and (part := _PART.unpack_from(content, start))[0] != _END_KIND:
            if part[0] == _OBJECT_KIND:
                corners = self.objects.setdefault(part[1], array("q"))
            elif part[0] == _TRIANGLE_KIND and self.objects:
                corners.extend(_TRIANGLE.unpack_from(content, start)[2:5])
            elif part[0] != _TRISOLATION_KIND:
                raise damaged(self._path, note("a record is of an unknown kind"))
            size = _TRIANGLE.size if part[0] == _TRIANGLE_KIND else _PART.size
            start = content.index(b"\0", start + size) + 1
            pulse()


def _beside(path: Path, *names: str) -> Path | None:
    """The first that exists, in any case: the files were named on Windows."""
    try:
        files = {own.name.casefold(): own for own in path.parent.iterdir()}
    except OSError:
        files = {}
    return next((files[name.casefold()] for name in names if name.casefold() in files), None)


def _places(points: Array) -> set[tuple[float, ...]]:
    return set(map(tuple, np.round(points[(np.abs(points) < 1e15).all(axis=1), :2], 1).tolist()))


def _holds(points: Array, corners: Array) -> bool:
    return bool(
        corners.min() >= 0 and corners.max() < len(points) and not np.isnan(points[corners]).any()
    )


def _is_outline(points: Array, corners: Array) -> bool:
    """Whether the strings have a step for each open edge."""
    is_point = ~np.isnan(points[:, 0])
    faces = np.unique(edge_keys(corners.reshape(-1, 3), len(points)), return_counts=True)[1]
    return bool(0 < (is_point[1:] & is_point[:-1]).sum() == (faces == 1).sum())


def _points_for(path: Path, dtm: _Records, corners: Array) -> Array:
    named = PureWindowsPath(dtm.title).name
    strings = _beside(
        path, path.stem + ".str", *([named] if named.lower().endswith(".str") else [])
    )
    if strings is not None:
        points, own = _Records(strings, content_of(strings)).points, _places(dtm.points)
        if _holds(points, corners) and (not own or 2 * len(own & _places(points)) > len(own)):
            return points
    if _holds(dtm.points, corners) and not _is_outline(dtm.points, corners):
        return dtm.points
    if strings is None:
        raise FileError(
            "{file} needs its string file, which holds the points. Put {strings} beside it.",
            file=path.name,
            strings=path.stem + ".str",
        )
    raise FileError(
        "The triangles of {file} don't fit the points of {strings}. Save the pair again in Surpac.",
        file=path.name,
        strings=strings.name,
    )


def read_surpac(path: Path, content: bytes) -> Meshes:
    """Either file of the pair will do. Each object is a mesh."""
    if path.suffix.lower() == ".str":
        triangles = _beside(path, path.stem + ".dtm")
        if triangles is None:
            _Records(path, content)
            raise only_strings(path.name)
        path, content = triangles, content_of(triangles)
    dtm = _Records(path, content)
    objects = {number: np.array(own) - 1 for number, own in dtm.objects.items() if own}
    if not objects:
        return Meshes(())
    points = _points_for(path, dtm, np.concatenate(list(objects.values())))
    return Meshes(
        tuple(
            mesh_of_faces(path, f"{path.stem} {number}" if len(objects) > 1 else "", points, own)
            for number, own in objects.items()
        )
    )
