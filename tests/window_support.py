"""Runs a file of checks in QGIS's real window, in one launch. `window_driver` is the other side.

    CHECKS = Path(__file__).with_name("my_checks.py")

    @pytest.fixture(scope="module")
    def faults(tmp_path_factory):
        return run_checks(CHECKS, tmp_path_factory.mktemp("window"))

    @pytest.mark.parametrize("check", checks_in(CHECKS))
    def test_in_the_window(faults, check):
        assert not faults[check], faults[check]

ORESTAT_CHECKS=word runs only the checks that have that word in their names, and
ORESTAT_LANGUAGE=es runs them in Spanish.
"""

import json
import os
import re
import subprocess

from support import PATIENCE, ROOT


def checks_in(path):
    """The names of a file's functions `check_*`, which run in that order."""
    names = re.findall(r"(?m)^def (check_\w+)", path.read_text("utf-8"))
    return [name for name in names if os.environ.get("ORESTAT_CHECKS", "") in name]


def run_checks(path, folder):
    """Each check's traceback, or "" if it passed. They run in `folder`, with an empty profile."""
    names, answer, start = checks_in(path), folder / "answer.json", folder / "start.py"
    language = os.environ.get("ORESTAT_LANGUAGE", "en")
    start.write_text(
        f"import sys; sys.path.append({str(ROOT / 'tests')!r})\n"
        f"import window_driver; window_driver.main({str(path)!r}, {names!r}, {str(answer)!r})"
    )
    done = subprocess.run(
        [ROOT / "scripts/qgis_window.sh", language, start],
        env={**os.environ, "ORESTAT_PROFILE": str(folder / "profile")},
        cwd=folder,
        timeout=PATIENCE,
        capture_output=True,
        text=True,
    )
    found = json.loads(answer.read_text()) if answer.exists() else {}
    ended = f"QGIS ended first, with status {done.returncode}:\n{done.stdout}{done.stderr}"
    return {name: found.get(name, ended) for name in names}
