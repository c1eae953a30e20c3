"""PLY, as text or binary: a header that lists elements and their properties, then their rows."""

from __future__ import annotations

import re
import struct
from array import array
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import note
from ...runtime.tasks import pulse
from ...solids.mesh import Meshes
from ..decoding import CUT_SHORT, damaged
from .parsing import (
    NO_SUCH_VERTEX,
    bad_line,
    lines_of,
    mesh_of_faces,
    only_strings,
    require_few,
    rounding_notes,
    text_of,
)

_NAMES = "char uchar short ushort int uint float double"
_SIZED_NAMES = "int8 uint8 int16 uint16 int32 uint32 float32 float64"
_TYPES = dict(zip(f"{_NAMES} {_SIZED_NAMES}".split(), "bBhHiIfd" * 2))
_ORDERS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}


class _Property(NamedTuple):
    """Types are as `struct` names them. Only a list has a `counter`, the type of its length."""

    name: str
    kind: str
    counter: str


class _Element(NamedTuple):
    name: str
    rows: int
    properties: list[_Property]


def _read_header(path: Path, lines: list[str]) -> tuple[str, list[_Element]]:
    """The format and the elements. In text, every number will be made a double."""
    form, elements = "", []
    for number, line in enumerate(lines, 1):
        word, *rest = line.split() or [""]
        try:
            if word == "format" and rest[0] in _ORDERS:
                form = rest[0]
            elif word == "element" and int(rest[1]) >= 0:
                elements.append(_Element(rest[0], int(rest[1]), []))
            elif word == "property":
                kinds = [_TYPES[own] for own in (rest[2:0:-1] if rest[0] == "list" else rest[:1])]
                kind, counter, *_ = ["d" if form == "ascii" else own for own in kinds] + [""]
                elements[-1].properties.append(_Property(rest[-1], kind, counter))
            elif word in ("format", "element"):
                raise ValueError
        except (ValueError, LookupError):
            raise bad_line(path, number) from None
    return form, elements


def _as_doubles(path: Path, text: str, first_line: int) -> bytes:
    numbers = array("d")
    for number, line in enumerate(lines_of(text), first_line):
        try:
            numbers.extend(map(float, line.split()))
        except ValueError:
            raise bad_line(path, number) from None
    return numbers.tobytes()


def _row_by_row(
    body: bytes, start: int, order: str, properties: list[_Property], rows: int
) -> tuple[list[tuple[Array, Array]], int]:
    """Each property's values and how many each row has, and where the rows end."""
    columns = [(array("d"), array("q")) for _ in properties]
    for row in range(rows):
        if row % 50_000 == 0:
            pulse()
        for own, (values, counts) in zip(properties, columns):
            count = (
                int(struct.unpack_from(order + own.counter, body, start)[0]) if own.counter else 1
            )
            start += struct.calcsize(order + own.counter)
            layout = f"{order}{count}{own.kind}"
            values.extend(struct.unpack_from(layout, body, start))
            counts.append(count)
            start += struct.calcsize(layout)
    return [(np.array(values), np.array(counts)) for values, counts in columns], start


def _read_rows(
    body: bytes, start: int, order: str, element: _Element
) -> tuple[list[tuple[Array, Array]], int]:
    """At once, if every row's lists are as long as the first's."""
    properties, rows = element.properties, element.rows
    first, end = _row_by_row(body, start, order, properties, 1)
    sizes = [int(counts[0]) for _, counts in first]
    if start + rows * (end - start) <= len(body):
        fields = []
        for place, (own, size) in enumerate(zip(properties, sizes)):
            fields += [(f"count{place}", order + own.counter, (1,))] if own.counter else []
            fields.append((str(place), order + own.kind, (size,)))
        table = np.frombuffer(body, np.dtype(fields), rows, start)
        lists = [place for place, own in enumerate(properties) if own.counter]
        if all((table[f"count{place}"] == sizes[place]).all() for place in lists):
            columns = [(table[str(n)].ravel(), np.full(rows, size)) for n, size in enumerate(sizes)]
            return columns, start + table.nbytes
    return _row_by_row(body, start, order, properties, rows)


def read_ply(path: Path, content: bytes) -> Meshes:
    end = re.search(rb"end_header[ \t]*(\r\n|\n|\r)", content[: 2**20])
    header = text_of(path, content[: end.start()]).split("\n") if end else []
    form, elements = _read_header(path, header)
    if end is None or not form:
        raise damaged(path, note("its header is missing"))
    require_few(path.name, sum(own.rows for own in elements if own.name == "face"))
    body, start, columns = content, end.end(), {}
    if form == "ascii":
        body, start = _as_doubles(path, text_of(path, content[start:]), len(header) + 1), 0
    try:
        for element in (own for own in elements if own.rows and own.properties):
            read, start = _read_rows(body, start, _ORDERS[form], element)
            columns.update({(element.name, p.name): c for p, c in zip(element.properties, read)})
    except (struct.error, ValueError, OverflowError):
        raise damaged(path, CUT_SHORT) from None
    if body[start:].strip() and (form == "ascii" or body[start:].strip(b"\0")):
        raise damaged(path, note("it holds more triangles than it says"))
    axes = [columns["vertex", axis][0] for axis in "xyz" if ("vertex", axis) in columns]
    faces = columns.get(("face", "vertex_indices")) or columns.get(("face", "vertex_index"))
    if faces is None and axes:
        raise only_strings(path.name)
    if faces is None:
        return Meshes(())
    if len(axes) < 3 or len(set(map(len, axes))) > 1:
        raise damaged(path, NO_SUCH_VERTEX)
    mesh = mesh_of_faces(path, "", np.column_stack(axes), *faces)
    is_single = axes[1].dtype.itemsize == 4 and axes[1].dtype.kind == "f"
    return Meshes((mesh,), rounding_notes(path, mesh.vertices) if is_single else ())
