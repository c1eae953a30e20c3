"""Writing an OMF 1 project, an element at a time."""

from __future__ import annotations

import colorsys
import json
import time
import uuid
import zlib
from collections.abc import Sequence
from typing import Any, BinaryIO

from ...runtime.arrays import Array
from ...runtime.job import chunks
from ...runtime.tasks import pulse
from ...space.grid import Grid
from .reading import HEADER_BYTES, MARK, POINTS, SURFACE, VERSION, VOLUME


def _colour(place: int) -> list[int]:
    """Hues a golden angle apart stay distinct."""
    return [round(255 * own) for own in colorsys.hsv_to_rgb(place * 0.382 % 1, 0.6, 0.9)]


class ProjectWriter:
    def __init__(self, file: BinaryIO) -> None:
        self._file, self._now = file, time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime())
        self._objects: dict[str, dict[str, Any]] = {}
        self._elements: list[str] = []
        file.write(bytes(HEADER_BYTES))

    def _add(self, kind: str, **fields: Any) -> str:
        key, dates = str(uuid.uuid4()), {"date_created": self._now, "date_modified": self._now}
        self._objects[key] = {**dates, **fields, "__class__": kind}
        return key

    def _named(self, kind: str, name: str, **fields: Any) -> str:
        return self._add(kind, name=name, description="", **fields)

    def _array(self, kind: str, values: Array) -> str:
        start, packer = self._file.tell(), zlib.compressobj(1)
        stored, flat = "<f8" if values.dtype.kind == "f" else "<i8", values.ravel()
        for part in chunks(len(flat), 2**19):
            pulse()
            self._file.write(packer.compress(flat[part].astype(stored).tobytes()))
        self._file.write(packer.flush())
        length = self._file.tell() - start
        return self._add(kind, array={"start": start, "dtype": stored, "length": length})

    def numbers(self, name: str, values: Array, location: str) -> str:
        array = self._array("ScalarArray", values)
        return self._named("ScalarData", name, array=array, location=location)

    def categories(self, name: str, places: Array, labels: Sequence[str], location: str) -> str:
        """`places` count the labels from 0, and are -1 where there is none."""
        lists = {"StringArray": list(labels), "ColorArray": list(map(_colour, range(len(labels))))}
        legends = [
            self._named("Legend", name, values=self._add(kind, array=own))
            for kind, own in lists.items()
        ]
        array = self._array("ScalarArray", places)
        return self._named("MappedData", name, array=array, legends=legends, location=location)

    def _add_element(self, kind: str, subtype: str, name: str, geometry: str, data: Any) -> None:
        fields = {"subtype": subtype, "geometry": geometry, "color": _colour(len(self._elements))}
        textures: dict[str, Any] = {} if kind == VOLUME else {"textures": []}
        self._elements.append(self._named(f"{kind}Element", name, data=data, **fields, **textures))

    def add_surface(self, name: str, vertices: Array, triangles: Array) -> None:
        geometry = self._add(
            "SurfaceGeometry",
            origin=[0.0] * 3,
            vertices=self._array("Vector3Array", vertices),
            triangles=self._array("Int3Array", triangles),
        )
        self._add_element(SURFACE, "surface", name, geometry, [])

    def add_points(self, name: str, points: Array, data: list[str]) -> None:
        vertices = self._array("Vector3Array", points)
        geometry = self._add("PointSetGeometry", origin=[0.0] * 3, vertices=vertices)
        self._add_element(POINTS, "point", name, geometry, data)

    def add_volume(self, name: str, grid: Grid, data: list[str]) -> None:
        """The data run fastest along z, then y, then x. A 2-D grid is one unit high."""
        fields = {"origin": grid.corner.tolist()}
        for letter, axis, side, count in zip("uvw", grid.axes, (*grid.size, 1.0), grid.shape[::-1]):
            fields.update({f"axis_{letter}": axis.tolist(), f"tensor_{letter}": [side] * count})
        self._add_element(VOLUME, "volume", name, self._add("VolumeGridGeometry", **fields), data)

    def finish(self, name: str) -> None:
        blanks = dict.fromkeys(("author", "revision", "units"), "")
        root = self._named("Project", name, elements=self._elements, origin=[0.0] * 3, **blanks)
        start = self._file.tell().to_bytes(8, "little")
        self._file.write(json.dumps(self._objects).encode())
        self._file.seek(0)
        self._file.write(MARK + VERSION.ljust(32, b"\0") + uuid.UUID(root).bytes + start)
