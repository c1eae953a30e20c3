"""Fewer triangles, for a picture."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.tasks import pulse
from .mesh import Mesh
from .welding import distinct_rows


def simplified(mesh: Mesh, most: int) -> Mesh:
    """Vertices in one cell of a lattice become their mean (Rossignac and Borrel, 1993).

    The cells grow until `most` triangles are left, or until the next step would leave none.
    """
    shown, offsets = mesh, mesh.vertices - mesh.vertices.min(axis=0)
    side = float(offsets.max()) / (2 * math.sqrt(most))
    while len(shown.triangles) > most and side > 0:
        pulse()
        cells = distinct_rows(list((offsets // side).astype(np.int64).T))[1]
        triangles = cells[mesh.triangles]
        triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
        if not len(triangles):
            break
        triangles = triangles[distinct_rows(list(np.sort(triangles, axis=1).T))[0]]
        sums = np.column_stack([np.bincount(cells, axis) for axis in mesh.vertices.T])
        shown = Mesh(sums / np.bincount(cells)[:, None], triangles, mesh.name)
        side *= max(1.1, math.sqrt(len(triangles) / most))
    return shown
