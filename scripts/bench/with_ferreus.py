"""ferreus_rbf on Albatite, with a linear kernel fitted to 0.01. It runs after implicit.py."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

import numpy as np
from ferreus_rbf import RBFInterpolator
from ferreus_rbf import interpolant_config as config

path = Path(sys.argv[1]) / "data/albatite/signed_distances.csv"
rows, ours = np.loadtxt(path, delimiter=",", skiprows=1), np.load("albatite.npz")
accuracy = config.FittingAccuracy(0.01, config.FittingAccuracyType.Absolute)
settings = config.InterpolantSettings(config.RBFKernelType.Linear, fitting_accuracy=accuracy)
start = time.process_time()
spline = RBFInterpolator(rows[:, :3].copy(), rows[:, 3:].copy(), settings)
spline.build_isosurface(ours["bounds"].ravel(), 10.0, 0.0)
seconds = time.process_time() - start
theirs, own = spline.evaluate(ours["probes"]).ravel() < 0, ours["values"] < 0
print(json.dumps({"seconds": seconds, "overlap": (theirs & own).sum() / (theirs | own).sum()}))
