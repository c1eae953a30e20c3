"""Writes a solid in the large deposit, with about so many triangles: bodies.py FILE TRIANGLES."""

from __future__ import annotations

import sys

import numpy as np
import numpy.typing as npt
from ours import LARGE

from orestat import engine

Points = npt.NDArray[np.float64]


def _centre_and_radii(grid: engine.Grid) -> tuple[Points, Points]:
    extent = grid.steps * grid.shape[::-1]
    return np.array(grid.origin) + extent / 2, 0.45 * extent


def is_in_body(grid: engine.Grid, points: Points) -> npt.NDArray[np.bool_]:
    centre, radii = _centre_and_radii(grid)
    return np.asarray(np.linalg.norm((points - centre) / radii, axis=1) < 1)


def body(grid: engine.Grid, triangles: int) -> engine.Mesh:
    """An ellipsoid that nearly spans the grid, made of rings around its y axis."""
    count = round((triangles / 2) ** 0.5)
    ring, step = np.indices((count, count))
    along, around = np.pi * (ring + 1) / (count + 1), 2 * np.pi * step / count
    unit = np.stack([np.sin(along) * np.cos(around), np.cos(along), np.sin(along) * np.sin(around)])
    here, ahead = ring * count + step, ring * count + (step + 1) % count
    faces = [
        (here[:-1], ahead[:-1], ahead[1:]),
        (here[:-1], ahead[1:], here[1:]),
        (ahead[0], here[0], np.full(count, count**2)),
        (here[-1], ahead[-1], np.full(count, count**2 + 1)),
    ]
    centre, radii = _centre_and_radii(grid)
    vertices = centre + radii * np.vstack([unit.reshape(3, -1).T, (0, 1, 0), (0, -1, 0)])
    return engine.Mesh(vertices, np.vstack([np.reshape(own, (3, -1)).T for own in faces]), "Ore")


if __name__ == "__main__":
    engine.write_meshes(sys.argv[1], [body(LARGE, int(sys.argv[2]))])
