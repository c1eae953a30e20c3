"""An OMF 1 project, its elements and their data."""

from __future__ import annotations

import json
import uuid
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, InputError, LimitError, Notes, listed, note, warning
from ...runtime.tasks import pulse
from ...tables.table import unused_name
from ..decoding import CUT_SHORT, damaged

MARK, VERSION, HEADER_BYTES = b"\x84\x83\x82\x81", b"OMF-v0.9.0", 60
POINTS, LINES, SURFACE, VOLUME = "PointSet", "LineSet", "Surface", "Volume"
MAX_UNPACKED_BYTES = 2**31
_FAULTS = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError)


def is_omf(path: Path) -> bool:
    return path.suffix.lower() == ".omf"


def _texts(cells: Any) -> Array:
    return np.array(["" if cell is None else str(cell).strip() for cell in cells], object)


class Project:
    """Whatever reads its elements does so within `checking`, since any of them may be damaged."""

    def __init__(self, path: Path, content: bytes) -> None:
        self.path, self._content, self._room = path, content, MAX_UNPACKED_BYTES
        if content.startswith(b"PK") or (content.startswith(MARK) and content[4:10] == b"OMF-v2"):
            raise FileError(
                "{file} is OMF 2, which is not read. Export it as OMF 1, DXF or CSV.",
                file=path.name,
            )
        if not content.startswith(MARK):
            raise damaged(path, note("its header is missing"))
        try:
            self.objects = json.loads(content[int.from_bytes(content[52:HEADER_BYTES], "little") :])
        except _FAULTS:
            raise damaged(path, CUT_SHORT) from None
        with self.checking():
            root = self.objects[str(uuid.UUID(bytes=content[36:52]))]
            self.origin = np.array(root.get("origin", (0, 0, 0)), float).reshape(3)
            self.elements = [Element(self, self.objects[key]) for key in root["elements"]]

    @contextmanager
    def checking(self) -> Iterator[None]:
        try:
            with np.errstate(all="ignore"):
                yield
        except (*_FAULTS, zlib.error):
            raise damaged(self.path, note("its parts don't fit together")) from None

    def numbers(self, key: str) -> Array:
        """An array, flat."""
        pulse()
        index = self.objects[key]["array"]
        if isinstance(index, list):
            return np.array(index, float).ravel()
        kind, unpacker = {"<f8": "<f8", "<i8": "<i8"}[index["dtype"]], zlib.decompressobj()
        packed = memoryview(self._content)[index["start"] : index["start"] + index["length"]]
        unpacked = unpacker.decompress(packed, self._room + 1)
        self._room -= len(unpacked)
        if self._room < 0:
            raise LimitError(
                "{file} unpacks to more than the limit of {limit:,} bytes. Export fewer objects "
                "or fewer columns.",
                file=self.path.name,
                limit=MAX_UNPACKED_BYTES,
            )
        if not unpacker.eof:
            raise ValueError
        return np.frombuffer(unpacked, kind)

    def choose(self, kinds: Sequence[str], name: str) -> tuple[Element | None, Notes]:
        """The element of that name, or else the first of the first kind that the file has."""
        fitting = [own for kind in kinds for own in self.elements if own.kind == kind]
        named = [own for own in fitting if own.name.casefold() == name.strip().casefold()]
        if name and fitting and not named:
            raise InputError(
                "{file} has no element '{name}' of that kind. Choose one of: {names}.",
                file=self.path.name,
                name=name,
                names=listed(own.name for own in fitting),
            )
        fitting = named if name else fitting
        if len(fitting) < 2:
            return next(iter(fitting), None), ()
        return fitting[0], (
            warning(
                "{file}: only '{name}' is read. To read another, give its name as the element: "
                "{others}.",
                file=self.path.name,
                name=fitting[0].name,
                others=listed(own.name for own in fitting[1:]),
            ),
        )


class Element:
    """Points, lines, a surface or a block model. Its origin includes that of the project."""

    def __init__(self, project: Project, stored: dict[str, Any]) -> None:
        self.project, self._data = project, stored.get("data") or []
        self.kind = str(stored["__class__"]).removesuffix("Element")
        self.name = str(stored.get("name") or project.path.stem).strip()
        self.geometry = project.objects[stored["geometry"]]
        own = np.array(self.geometry.get("origin", (0, 0, 0)), float).reshape(3)
        self.origin = project.origin + own

    def vertices(self) -> Array:
        return np.asarray(
            self.project.numbers(self.geometry["vertices"]).reshape(-1, 3) + self.origin
        )

    def axes(self, letters: str) -> Array:
        """Rows of unit length."""
        usual = dict(zip("uvw", np.eye(3)))
        axes = np.array([self.geometry.get(f"axis_{own}", usual[own]) for own in letters], float)
        axes = axes.reshape(len(letters), 3) / np.linalg.norm(axes, axis=1, keepdims=True)
        if not np.isfinite(axes).all() or not np.isfinite(self.origin).all():
            raise ValueError
        return np.asarray(axes)

    def spacings(self, letter: str) -> Array:
        steps = np.array(self.geometry[f"tensor_{letter}"], float).ravel()
        if not len(steps) or not ((steps > 0) & (steps < 1e12)).all():
            raise ValueError
        return steps

    def _values(self, data: dict[str, Any]) -> dict[str, Array]:
        """Columns, by what follows the data's name. Colours give none."""
        project, kind = self.project, data["__class__"]
        if kind in ("StringData", "DateTimeData"):
            return {"": _texts(project.objects[data["array"]]["array"])}
        if kind == "ScalarData":
            return {"": project.numbers(data["array"]).astype(float)}
        if kind in ("Vector2Data", "Vector3Data"):
            parts = project.numbers(data["array"]).reshape(-1, int(kind[6])).astype(float)
            return dict(zip(("_1", "_2", "_3"), parts.T))
        if kind != "MappedData":
            return {}
        places = project.numbers(data["array"])
        places = np.where(places >= 0, places, -1).astype(np.int64)  # -1 is no value
        keys = [project.objects[own]["values"] for own in data.get("legends", ())]
        legends = {project.objects[key]["__class__"]: key for key in reversed(keys)}
        if key := legends.get("StringArray") or legends.get("DateTimeArray"):
            return {"": np.append(_texts(project.objects[key]["array"]), "")[places]}
        if key := legends.get("ScalarArray"):
            return {"": np.append(project.numbers(key), np.nan)[places]}
        return {"": np.where(places >= 0, places, np.nan)}

    def columns(self, location: str, rows: int) -> tuple[dict[str, Array], Notes]:
        """The data on its 'vertices', 'segments' or 'cells'."""
        columns, left = dict[str, Array](), []
        for data in map(self.project.objects.__getitem__, self._data):
            name = str(data.get("name") or "value").strip()
            parts = self._values(data) if data.get("location") == location else {}
            left += [] if parts else [name]
            for ending, values in parts.items():
                columns[unused_name(name + ending, columns)] = values.reshape(rows)
        said = warning(
            "{name}: data that are colours, or lie on other parts of it, left out: {names}.",
            name=self.name,
            names=listed(left),
        )
        return columns, (said,) if left else ()
