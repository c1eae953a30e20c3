"""Times the proportions in Babbitt's solid, in CPU seconds: solids.py SHARED [TENFOLDS]."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

import numpy as np

from orestat import engine
from orestat.engine.solids.welding import mesh_of_corners


def tenfold(mesh: engine.Mesh) -> engine.Mesh:
    """The same solid: each triangle is cut in four, and the outer three of those in three."""
    a, b, c = mesh.vertices[mesh.triangles.T]
    ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
    pieces = [ab, bc, ca]
    for p, q, r in ((a, ab, ca), (ab, b, bc), (ca, bc, c)):
        middle = (p + q + r) / 3
        pieces += [p, q, middle, q, r, middle, r, p, middle]
    return mesh_of_corners(np.stack(pieces, axis=1))


def main(shared: Path, tenfolds: int) -> None:
    mesh = engine.read_meshes(shared / "data/meshes/babbitt_Mpz.stl")[0]
    grid = engine.Grid.covering(mesh.vertices, (100, 100, 30))
    engine.block_proportions(grid, solids=[mesh])
    if not tenfolds:
        np.savez("solid.npz", vertices=mesh.vertices, triangles=mesh.triangles, origin=grid.origin)
    for _ in range(tenfolds):
        mesh = tenfold(mesh)
    times = []
    for _ in range(3 if tenfolds else 5):
        unseen = engine.Mesh(mesh.vertices, mesh.triangles)  # so that its check is timed too
        start = time.process_time()
        parts = engine.block_proportions(grid, solids=[unseen]).member()
        times.append(time.process_time() - start)
    if not tenfolds:
        np.save("proportions.npy", parts)
    volume = float(parts.sum(dtype=float) * grid.steps.prod())
    print(json.dumps({"seconds": min(times), "volume": volume, "triangles": len(mesh.triangles)}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
