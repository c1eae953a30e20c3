"""A triangulated solid or surface."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes


@dataclass(frozen=True, eq=False)
class Mesh:
    """`vertices` are rows of x, y and z, and `triangles` rows of three of their numbers."""

    vertices: Array
    triangles: Array
    name: str = ""

    def __post_init__(self) -> None:
        conform_fields(self)
        vertices, triangles = np.asarray(self.vertices, float), np.asarray(self.triangles)
        if any(rows.ndim != 2 or rows.shape[1] != 3 for rows in (vertices, triangles)):
            raise InputError("A mesh needs rows of x, y and z, and rows of three vertex numbers.")
        if not len(triangles):
            raise InputError("The mesh '{name}' has no triangles.", name=self.name)
        if not np.isfinite(vertices).all():
            raise InputError(
                "The mesh '{name}' has a vertex that is NaN or infinite. Export it again.",
                name=self.name,
            )
        is_whole = triangles.dtype.kind in "iu" or (triangles == np.floor(triangles)).all()
        if not is_whole or triangles.min() < 0 or triangles.max() >= len(vertices):
            raise InputError(
                "A triangle of the mesh '{name}' names a vertex that is not among its {count:,}. "
                "Export it again.",
                name=self.name,
                count=len(vertices),
            )
        object.__setattr__(self, "vertices", np.ascontiguousarray(vertices))
        object.__setattr__(self, "triangles", np.ascontiguousarray(triangles, np.int64))


@dataclass(frozen=True, eq=False)
class Meshes(Sequence[Mesh]):
    """The meshes of a file or a layer, which can be used as a list of them."""

    meshes: tuple[Mesh, ...]
    notes: Notes = ()

    def __len__(self) -> int:
        return len(self.meshes)

    def __getitem__(self, index: Any) -> Any:
        return self.meshes[index]
