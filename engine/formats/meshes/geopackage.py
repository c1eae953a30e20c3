"""The geometry in a GeoPackage's rows, as bytes (OGC 12-128, clause 2.1.3).

GDAL and QGIS would each make objects of every face: a kilobyte a triangle, in one long call.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

import numpy as np

from ...runtime.tasks import patiently, pulse
from ...solids.mesh import Mesh
from ..staging import cannot_write
from .wkb import wkb_of

_HEADERS = {0: 8, 1: 40, 2: 56, 3: 56, 4: 72}  # bytes, for each kind of envelope
_EXTENDED = 0x20
_MANY = 500_000  # triangles


class _UnusualError(Exception):
    """Something that is left to GDAL."""


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _place(database: sqlite3.Connection, table: str = "") -> tuple[str, str]:
    """A table and its geometry's column. With no name, the file must have only one."""
    found = database.execute(
        "SELECT table_name, column_name, type FROM gpkg_geometry_columns "
        "LEFT JOIN sqlite_master ON name = table_name WHERE ? IN ('', table_name)",
        [table],
    ).fetchall()
    if len(found) != 1 or found[0][2] != "table":
        raise _UnusualError
    return _quoted(found[0][0]), _quoted(found[0][1])


def _header_size(blob: object) -> int:
    if not isinstance(blob, bytes) or len(blob) < 8 or blob[:2] != b"GP" or blob[3] & _EXTENDED:
        raise _UnusualError
    if (envelope := blob[3] >> 1 & 7) not in _HEADERS:
        raise _UnusualError
    return _HEADERS[envelope]


def stored_wkb(path: Path, table: str, rows: list[int]) -> list[memoryview] | None:
    """The well-known binary of the rows with those ids. None if the file is at all unusual."""
    found = []
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
            name, column = _place(database, table)
            query = f"SELECT {column} FROM {name} WHERE rowid = ?"  # nosec B608: both are quoted
            for row in rows:
                pulse()
                (blob,) = database.execute(query, [row]).fetchone() or [""]
                start = 0 if blob is None else _header_size(blob)
                found.append(memoryview(blob or b"")[start:])
    except (sqlite3.Error, _UnusualError):
        return None
    return found


def placeholder(mesh: Mesh) -> Mesh:
    """One triangle with the mesh's extent, from which GDAL makes the row's header and index."""
    used = np.zeros(len(mesh.vertices), bool)
    used[mesh.triangles] = True
    low, high = mesh.vertices[used].min(axis=0), mesh.vertices[used].max(axis=0)
    return Mesh(np.array([low, high, (high[0], low[1], low[2])]), np.array([[0, 1, 2]]))


def replace_placeholders(path: Path, meshes: Mapping[int, Mesh]) -> None:
    """In a new file of one table. `meshes` are by the place of their row, from 0."""
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.execute("PRAGMA synchronous = OFF")
            if max(len(mesh.triangles) for mesh in meshes.values()) > _MANY:
                # A row is written in one call, which large pages make two or three times as quick.
                database.executescript("PRAGMA page_size = 65536; VACUUM")
            database.execute("BEGIN")
            table, column = _place(database)
            # The index's triggers call functions that only GDAL has, and no extent changes.
            triggers = database.execute(
                "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
            )
            aside = dict(triggers.fetchall())
            for name in aside:
                database.execute(f"DROP TRIGGER {_quoted(name)}")
            query = f"SELECT rowid, {column} FROM {table} ORDER BY 1"  # nosec B608: both are quoted
            change = f"UPDATE {table} SET {column} = ? WHERE rowid = ?"  # nosec B608
            rows = database.execute(query).fetchall()
            for place, mesh in meshes.items():
                row, blob = rows[place]
                whole = patiently(wkb_of, mesh, blob[: _header_size(blob)])
                pulse()
                database.execute(change, [whole, row])
                pulse()
            for statement in aside.values():
                database.execute(statement)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise cannot_write(path, error) from None
