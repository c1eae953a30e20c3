"""The engine as pip installs it. `make test-engine` makes the environment that these need."""

import os
import re
import subprocess
import sys
from importlib.util import find_spec

import pytest

from support import ROOT, manual_code

pytestmark = pytest.mark.skipif(
    not os.environ.get("ORESTAT_WHEEL"), reason="`make test-engine` runs these, with no QGIS"
)
CHECK = """
import pkgutil, importlib
assert engine.__file__.startswith({folder!r}), engine.__file__
assert table["tonnes"][0] == grid.active.sum() * 40 * 40 * 20 * 2.65
for module in pkgutil.walk_packages(engine.__path__, "orestat.engine."):
    print(importlib.import_module(module.name).__name__)
"""


def run_manual(work, installed_in, **environment):
    """Runs the manual's script away from the checkout, and lists the modules that it can load."""
    script = work / "script.py"
    script.write_text(manual_code("engine.md") + CHECK.format(folder=str(installed_in)), "utf-8")
    environment = {**os.environ, "PYTHONPATH": "", **environment}
    printed = subprocess.check_output([sys.executable, script], cwd=work, env=environment)
    return set(re.findall(r"(?m)^orestat\.(engine\S+)$", printed.decode()))


def modules():
    paths = [path.relative_to(ROOT) for path in ROOT.glob("engine/*/**/*.py")]
    return {".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in paths}


def test_the_wheel_gives_the_whole_engine_with_no_qgis(tmp_path):
    assert find_spec("qgis") is None
    assert run_manual(tmp_path, sys.prefix) == modules()


def test_a_git_url_gives_the_committed_engine(tmp_path):
    target = tmp_path / "installed"
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", target]
    subprocess.run([*pip, f"git+{ROOT.as_uri()}"], check=True)
    assert "engine.estimation.kriging" in run_manual(tmp_path, target, PYTHONPATH=str(target))
    assert not (target / "orestat/algorithms").exists()
