"""What the readers of meshes share: their limits, their lines and their errors."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, LimitError, Notes, listed, note, warning
from ...runtime.tasks import pulse
from ...solids.faces import triangles_of
from ...solids.mesh import Mesh
from ...solids.welding import welded
from ..decoding import damaged, decode

MAX_TRIANGLES = 10_000_000
MAX_COORDINATE = 1e12
_FINE_ENOUGH = 0.01
NO_SUCH_VERTEX = note("a face names a vertex that is not in the file")


def bad_line(path: Path, number: int) -> FileError:
    return damaged(path, note("line {line:,} can't be read", line=number))


def only_strings(name: str) -> FileError:
    return FileError(
        "{file} holds only strings or points, and no faces. Triangulate them in the program that "
        "made them, and export the wireframe.",
        file=name,
    )


def skipped_notes(path: Path, kinds: Iterable[str]) -> Notes:
    counts = [f"{kind} ({count})" for kind, count in Counter(kinds).items()]
    said = warning(
        "{file}: objects that are not meshes, skipped: {kinds}.",
        file=path.name,
        kinds=listed(counts),
    )
    return (said,) if counts else ()


def require_few(name: str, triangles: int) -> None:
    if triangles > MAX_TRIANGLES:
        raise LimitError(
            "{file} has {count:,} triangles, and the limit is {limit:,}. Simplify it, or split it.",
            file=name,
            count=triangles,
            limit=MAX_TRIANGLES,
        )


def rounding_notes(path: Path, vertices: Array) -> Notes:
    """For coordinates that a file held in single precision."""
    error = float(np.spacing(np.float32(np.abs(vertices).max()))) / 2
    if error <= _FINE_ENOUGH:
        return ()
    return (
        warning(
            "{file} holds its coordinates in single precision, which has moved them by up to "
            "{error:.2g}. If that matters, export it as DXF or OBJ.",
            file=path.name,
            error=error,
        ),
    )


def text_of(path: Path, content: bytes) -> str:
    try:
        return decode(content, path.name)[0]
    except FileError:
        raise damaged(path, note("it is not text")) from None


def lines_of(text: str) -> Iterator[str]:
    """A few at a time, since a list of them all takes several times the file's size."""
    start = 0
    while start < len(text):
        pulse(start / len(text))
        end = text.find("\n", start + 2**20)
        end = len(text) if end < 0 else end
        yield from text[start:end].split("\n")
        start = end + 1


def mesh_of_faces(
    path: Path, name: str, vertices: Array, corners: Array, counts: Array | None = None
) -> Mesh:
    """Each face takes its count of the `corners`, which number the vertices from 0. None is 3."""
    if counts is not None and counts.min() < 3:
        raise damaged(path, note("a face has fewer than three corners"))
    with np.errstate(invalid="ignore"):
        is_whole = corners.dtype.kind in "iu" or not (corners % 1).any()
        if not (is_whole and corners.min() >= 0 and corners.max() < len(vertices)):
            raise damaged(path, NO_SUCH_VERTEX)
    corners = corners.astype(np.int64, copy=False).ravel()
    if len(corners) != len(vertices):  # the file's other vertices may be many, or no numbers
        used, corners = np.unique(corners, return_inverse=True)
        vertices = vertices[used]
    with np.errstate(invalid="ignore"):
        if not (np.abs(vertices) < MAX_COORDINATE).all():
            raise damaged(path, note("a coordinate is not a number, or is absurdly large"))
    vertices = vertices.astype(float, copy=False)
    require_few(path.name, len(corners) // 3 if counts is None else int((counts - 2).sum()))
    rows = corners.reshape(-1, 3) if counts is None else triangles_of(vertices, corners, counts)
    return welded(Mesh(vertices, rows, name.strip() or path.stem))
