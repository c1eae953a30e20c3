"""What a user waits for, against the first release in the same run."""

from __future__ import annotations

import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable
from statistics import median

from running import (
    FOLDER,
    HERE,
    SHARED,
    Figures,
    holes_of,
    marked,
    print_heading,
    print_row,
    script,
)

RELEASE = "69ae8f9"
_HOLES = holes_of("wolfpass")
_LOGS = (f"CATEGORIES={SHARED}/data/wolfpass/lithology.csv", "CATEGORY_FIELD=grouped_lith")
_TURNS = 3


def _unpack_release() -> None:
    packed = subprocess.run(["git", "archive", RELEASE], cwd=HERE.parents[1], capture_output=True)
    if packed.returncode:
        sys.exit(f"This table needs a clone whose history holds commit {RELEASE}.")
    with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as files:
        files.extractall(FOLDER / "released" / "orestat")


def _run(is_released: bool, *words: str, cache: str = "") -> Figures:
    """Each version has a cache of its own, as the first release cleared what it didn't know."""
    name = "released" if is_released else "present"
    plugins = FOLDER / "released" if is_released else FOLDER.parent / "plugins"
    cache = cache or str(FOLDER / f"{name}-cache")
    return script("watched.py", *words, PYTHONPATH=str(plugins), ORESTAT_CACHE=cache).figures()


def _study(is_released: bool, cache: str = "") -> Figures:
    shutil.rmtree(FOLDER / "waited", ignore_errors=True)
    return _run(is_released, "resourcestudy", *_HOLES, "FIELD=CU_pct", "FOLDER=waited", cache=cache)


def _compiling(is_released: bool) -> float:
    with tempfile.TemporaryDirectory(dir=FOLDER) as cache:
        return float(_study(is_released, cache)["loading"])


def _in_turn(seconds: Callable[[bool], float]) -> tuple[float, float]:
    """The medians for True and for False, which take turns so that they meet the same machine."""
    first, second = zip(*((seconds(True), seconds(False)) for _ in range(_TURNS)))
    return median(first), median(second)


def _print_gain(title: str, seconds: Callable[[bool], float], must: float, goal: float) -> None:
    released, present = _in_turn(seconds)
    ratio = marked(f"{released / present:.2f}×", released / present >= must)
    print_row(title, f"{released:.1f} s", f"{present:.1f} s", ratio, f"{must:g}×, {goal:g}×")


def print_waits() -> None:
    _unpack_release()
    _run(True, "composite", *_HOLES, *_LOGS, "FIELDS=CU_pct", "LENGTH=10", "OUTPUT=wolfpass.csv")
    by_domain = ("INPUT=wolfpass.csv", "FIELD=CU_pct", "DOMAIN_FIELD=grouped_lith")
    _run(True, "variogram", *by_domain, "DIRECTIONS=fan", "OUTPUT=wolfpass-fan.csv")
    for is_released in (True, False):
        _study(is_released)  # compiles
    print_heading("On Wolfpass", "Version 0.1.0", "Now", "Ratio", "Must reach, goal")
    _print_gain("`resourcestudy` of copper", lambda own: _study(own)["seconds"], 1, 3)
    _print_gain("Compiling for a first study", _compiling, 1.5, 3)
    fit = ("fitvariogram", "INPUT=wolfpass-fan.csv")
    _print_gain("`fitvariogram` of five domains", lambda own: _run(own, *fit)["seconds"], 2, 5)
    _print_gain("The same, run again", lambda own: _run(own, "--again", *fit)["seconds"], 2, 5)


def print_drawn() -> None:
    print_heading("Simulating the medium deposit", "Drawn model", "Fixed", "Ratio", "Limit, goal")
    given = ("simulategrades", "INPUT=medium.csv", "FIELD=cu", "GRID=medium.tif", "OUTPUT=out.tif")
    model = "MODEL=0.15 nugget + 0.85 exponential(70, 70, 140)"
    for title, *words in (
        ("Turning bands, 25 realizations", "REALIZATIONS=25"),
        ("Sequential, a path each, 4", "REALIZATIONS=4", "METHOD=1", "SUPPORT=1"),
        ("Sequential, one shared path, 25", "REALIZATIONS=25", "METHOD=1", "SUPPORT=1", "PATH=1"),
    ):

        def seconds(is_drawn: bool, words: list[str] = words) -> float:
            figures = _run(False, *given, model, *words, f"UNCERTAINTY={str(is_drawn).lower()}")
            return float(figures["seconds"] - figures["loading"])

        drawn, fixed = _in_turn(seconds)
        ratio = marked(f"{drawn / fixed:.2f}×", drawn / fixed <= 1.5)
        print_row(title, f"{drawn:.1f} s", f"{fixed:.1f} s", ratio, "1.5×, 1.1×")
