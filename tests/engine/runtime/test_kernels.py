import json

import pytest

from support import run_python

STUDY = """
import json, numpy as np
from orestat.engine import *
from orestat.engine.runtime.kernels import watch_compilation
random, heard = np.random.default_rng(0), []
samples = Samples(random.uniform(0, 50, (70, 3)), random.lognormal(size=70))
model = parse_model("0.1 nugget + 0.5 exponential(30) + 0.4 spherical(60, 30, 20, azimuth=20)")
grid = Grid((0, 0, 0), (20, 20, 20), (3, 2, 2))
near, nearest = Neighbourhood(max_samples=9, max_per_octant=2), Neighbourhood(max_samples=8)
with watch_compilation(heard.append):
    results = [
        krige(samples, grid, model, near, discretization=[2]).estimate,
        simulate_grades(samples, grid, model, nearest, discretization=[2], lines=20).realization(2),
        experimental_variogram(samples, [Direction(30, lag=10, lags=3)]).curves[0].gamma,
    ]
values = np.concatenate([part.ravel() for part in results])
print(json.dumps([values.tolist(), list(map(str, heard))]))
"""
SHAPE = """
from orestat.engine import parse_model
from orestat.engine.runtime.kernels import watch_compilation
with watch_compilation(print):
    print(parse_model("1 spherical(100)").variogram([50, 0]))
"""


def test_without_numba_the_same_kernels_give_the_same_results_after_a_warning():
    compiled, _ = json.loads(run_python(STUDY))
    plain, heard = json.loads(run_python("import sys; sys.modules['numba'] = None" + STUDY))
    assert plain == pytest.approx(compiled, rel=1e-5)
    assert len(heard) == 1
    assert "pip install numba" in heard[0]


def test_kernels_compile_once_and_recover_from_a_damaged_cache(tmp_path):
    assert run_python(SHAPE, ORESTAT_CACHE=str(tmp_path)).startswith("Compiling")
    assert run_python(SHAPE, ORESTAT_CACHE=str(tmp_path)).strip() == "0.6875"
    for file in tmp_path.rglob("*.nb?"):
        file.write_bytes(file.read_bytes()[:40])
    assert run_python(SHAPE, ORESTAT_CACHE=str(tmp_path)).strip().endswith("0.6875")
