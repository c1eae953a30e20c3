"""What tests share: the outside data, and plain computations to check the engine against."""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from orestat import engine
from orestat.engine.formats.tables.reader import parse_table

ROOT = Path(__file__).resolve().parents[1]
# Seconds to wait for what must happen. It only ends a test that hangs: no machine is that slow.
PATIENCE = 3600
WALKER_MODEL = (
    "22000 nugget + 40000 spherical(30, 25, azimuth=166) + 45000 spherical(150, 50, azimuth=166)"
)
WALKER_GRID = engine.Grid((0.5, 0.5), (10, 10), (26, 30))
MEDIUM_MODEL = "0.03 nugget + 0.15 spherical(200, 100, 50, azimuth=30, dip=-20)"
MEDIUM_GRID = engine.Grid((350_000, 6_300_000, 2500), (15, 15, 15), (48, 68, 31))
EVERY_SAMPLE = engine.Neighbourhood(engine.parse_search("all"), max_samples=0)
# Alfaro (2007), figure II.18, north first.
ALFARO = (
    np.array(
        [
            [int(digit) for digit in row]
            for row in ["485432", "433226", "565346", "678653", "447642", "332232"]
        ]
    )
    / 10
)


def shared(name):
    path = Path(os.environ.get("ORESTAT_SHARED", ROOT.parent / "shared")) / name
    if not path.exists():
        stop = pytest.fail if os.environ.get("ORESTAT_REQUIRE_SHARED") else pytest.skip
        stop(f"the outside data {path} is absent")
    return path


def columns_of(path):
    """A plain CSV file, read without the engine."""
    return np.genfromtxt(path, delimiter=",", names=True, dtype=None, encoding="utf-8")


def walker_samples():
    return engine.samples_from_table(engine.read_table(shared("data/walker_lake/samples.csv")), "V")


def walker_truth():
    """The 78,000 true values as (row, column), south first."""
    table, truth = columns_of(shared("data/walker_lake/exhaustive.csv")), np.zeros((300, 260))
    truth[table["Y"] - 1, table["X"] - 1] = table["V"]
    return truth


def medium_deposit(folder):
    path = folder / "medium.csv"
    subprocess.run([sys.executable, shared("make_deposit.py"), "medium", path], check=True)
    return path


def untied_kt3d_nodes():
    """GSLIB's estimates and variances, and the nodes whose eighth neighbour has no tie."""
    points = np.loadtxt(shared("data/gslib/cluster.dat"), skiprows=7)[:, :2]
    nodes = np.indices((50, 50)).reshape(2, -1).T[:, ::-1] + 0.5
    squares = np.sort(((nodes[:, None] - points) ** 2).sum(axis=2), axis=1)
    return np.loadtxt(shared("data/gslib/kt3d.out"), skiprows=4).T, squares[:, 7] < squares[:, 8]


def table(text, name="table.csv"):
    """A table from CSV text, with | for a line's end."""
    return parse_table("\n".join(line.strip() for line in text.split("|")), name)


def manual_code(page, language="python"):
    """All the code in one language on a page of the manual, in its order."""
    text = (ROOT / "docs" / page).read_text("utf-8")
    return "\n".join(re.findall(f"```{language}\n(.*?)```", text, re.S))


def said(notes):
    return " ".join(map(str, notes))


def plain_kriging(gamma, points, values, block, drift=None, at_block=None, nugget=0.0):
    """Kriging in variogram form by one dense solve: estimate, variance and weights.

    `gamma` takes lag vectors and has no nugget. `drift` has a column for each function but 1.
    """
    count = len(points)
    functions = np.ones((count, 1)) if drift is None else np.column_stack([np.ones(count), drift])
    matrix = gamma(points[:, None] - points) + nugget * (1 - np.eye(count))
    system = np.block([[matrix, functions], [functions.T, np.zeros((functions.shape[1],) * 2)]])
    to_block = gamma(points[:, None] - block).mean(axis=1) + nugget
    right = np.concatenate([to_block, [1], [] if drift is None else np.ravel(at_block)])
    solution = np.linalg.solve(system, right)
    within = gamma(block[:, None] - block).mean() + nugget * (len(block) > 1)
    return solution[:count] @ values, solution @ right - within, solution[:count]


def spherical(ranges, azimuth=0, dip=0, roll=0):
    """The spherical variogram, with its axes built by scipy's rotations and not by ours."""
    from scipy.spatial.transform import Rotation

    axes = Rotation.from_euler("ZYX", [90 - azimuth, -dip, roll], degrees=True).as_matrix()

    def gamma(lags):
        r = np.minimum(np.linalg.norm(lags @ axes[: lags.shape[-1]] / ranges, axis=-1), 1)
        return 1.5 * r - 0.5 * r**3

    return gamma


def gaussian_values(gamma, points, seed, nugget=0.0):
    """A Gaussian vector of unit variance by Cholesky, which shares nothing with turning bands."""
    covariance = (1 - nugget) * (1 - gamma(points[:, None] - points)) + (nugget + 1e-9) * np.eye(
        len(points)
    )
    return np.linalg.cholesky(covariance) @ np.random.default_rng(seed).standard_normal(len(points))


def run_python(code, **environment):
    """Run code in a new process that imports the checkout as `orestat`, and return its output."""
    path = os.pathsep.join(filter(None, [str(ROOT / "tests"), os.environ.get("PYTHONPATH")]))
    environment = {**os.environ, "PYTHONPATH": path, **environment}
    done = subprocess.run(
        [sys.executable, "-c", f"import conftest\n{code}"],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout
