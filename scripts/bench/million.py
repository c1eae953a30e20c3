"""Writes a million samples, in 10,000 vertical holes: million.py FILE."""

import sys

import numpy as np

random = np.random.default_rng(1)
hole, depth = np.indices((10_000, 100)).reshape(2, -1)
x, y = ((350_000, 6_300_000) + random.uniform(0, (2500, 4000), (10_000, 2))[hole]).T
np.savetxt(
    sys.argv[1],
    np.column_stack([hole, x, y, 3497 - 10 * depth, random.lognormal(-0.5, 0.6, len(hole))]),
    "DH%d,%.2f,%.2f,%.1f,%.4f",
    header="hole,x,y,z,cu",
    comments="",
)
