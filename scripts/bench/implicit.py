"""Albatite's signed distances, in some copies side by side: their spline, and its solid."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

import numpy as np

from orestat import engine
from orestat.engine.domains.implicit.interpolant import Interpolant, interpolate
from orestat.engine.solids.isosurface import enclose
from orestat.engine.solids.lattice import Lattice, Regions, label_nodes

JOB = engine.Job()


def model(points: np.ndarray, values: np.ndarray) -> tuple[Interpolant, engine.Grid, engine.Mesh]:
    spline, grid = interpolate(points, values, JOB), engine.Grid.covering(points, (10, 10, 10))
    regions = Regions(lambda own: np.outer(spline.at(own), [-1, 1]), lambda own: np.ones(len(own)))
    nodes = label_nodes(Lattice(grid), regions, points[values < 0], JOB)
    return spline, grid, enclose(Lattice(grid), regions, nodes, ["albatite"], JOB)[0]


def main(shared: Path, copies: int) -> None:
    rows = np.loadtxt(shared / "data/albatite/signed_distances.csv", delimiter=",", skiprows=1)
    places = np.array([(copy % 5, copy // 5, 0) for copy in range(copies)])
    points = (rows[:, :3] + (places * np.ptp(rows[:, :3], axis=0))[:, None]).reshape(-1, 3)
    values = np.tile(rows[:, 3], copies)
    model(rows[::100, :3], rows[::100, 3])  # compiles
    start = time.process_time()
    spline, grid, solid = model(points, values)
    seconds = time.process_time() - start
    if copies == 1:
        probes = grid.centres()[::7]
        np.savez("albatite.npz", bounds=grid.bounds(), probes=probes, values=spline.at(probes))
    misfit = float(np.abs(spline.at(points) - values).max())
    print(json.dumps({"seconds": seconds, "misfit": misfit, "triangles": len(solid.triangles)}))


main(Path(sys.argv[1]), int(sys.argv[2]))
