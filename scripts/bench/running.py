"""Running each side of a benchmark in a process of its own, and printing tables."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
FOLDER = HERE.parents[1] / "build" / "bench"
SHARED = Path(os.environ.get("ORESTAT_SHARED", HERE.parents[2] / "shared"))
PEERS_PYTHON = FOLDER.parent / "peers" / "bin" / "python"
NEAREST = ("MODEL=0.15 nugget + 0.85 exponential(70, 70, 140)", "SEARCH=all", "MAX_SAMPLES=32")
COUNTS = {"medium": "48, 68, 31", "large": "85, 350, 35"}

Figures = dict[str, Any]


class Comparison(NamedTuple):
    peer: str
    theirs: Figures
    ours: Figures
    must: float
    goal: float
    agrees: bool
    how: str
    alone: Figures | None = None  # ours on one core, where the peer has only one


class Measured(NamedTuple):
    output: str
    seconds: float
    memory: float  # the peak, in MB

    def figures(self) -> Figures:
        """The JSON on the output's last line, with the peak memory."""
        return {**json.loads(self.output.splitlines()[-1]), "memory": self.memory}


def measure(*command: object, **environment: str) -> Measured:
    """A child's peak memory starts from its parent's, so this process imports nothing large."""
    start = time.perf_counter()
    with subprocess.Popen(
        list(map(str, command)),
        cwd=FOLDER,
        env={**os.environ, **environment},
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
    if status:
        sys.exit(f"This failed: {' '.join(map(str, command))}\n{output}")
    return Measured(output, time.perf_counter() - start, usage.ru_maxrss / 1024)


def script(name: str, *arguments: object, **environment: str) -> Measured:
    return measure(sys.executable, HERE / name, *arguments, **environment)


def through_qgis(algorithm: str, *parameters: str) -> Measured:
    """Of parameters with one key, the last counts."""
    last = {word.partition("=")[0]: word for word in parameters}.values()
    return measure(HERE.parent / "qgis_process.sh", "run", f"orestat:{algorithm}", "--", *last)


@cache
def in_engine(job: str, size: str = "", threads: int = 0, count: int = 25) -> Figures:
    """The figures of one of our workloads, with `count` realizations."""
    return script("ours.py", job, size, threads, count).figures()


def on_deposit(size: str) -> tuple[str, ...]:
    return f"INPUT={size}.csv", f"GRID={size}.tif", *NEAREST


def holes_of(deposit: str) -> tuple[str, ...]:
    tables = {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}
    return tuple(f"{key}={SHARED}/data/{deposit}/{name}.csv" for key, name in tables.items())


def make_grid(name: str, count: str, block: float = 15) -> None:
    corner = "ORIGIN=350000, 6300000, 2500"
    script(
        "watched.py",
        "creategrid",
        f"BLOCK_SIZE={block}",
        corner,
        f"COUNT={count}",
        f"OUTPUT={name}",
    )


def prepare() -> None:
    if not (SHARED / "make_deposit.py").is_file():
        sys.exit(f"{SHARED}/make_deposit.py is absent. Set ORESTAT_SHARED to its folder.")
    (FOLDER / "runtime").mkdir(0o700, parents=True, exist_ok=True)
    os.environ["PYTHONPATH"] = str(FOLDER.parent / "plugins")
    os.environ["ORESTAT_SHARED"] = str(SHARED)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # users' Python keeps it
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ.setdefault("XDG_RUNTIME_DIR", str(FOLDER / "runtime"))
    makers = SHARED / "make_deposit.py", HERE / "inputs.py", HERE / "bodies.py"
    stamp = FOLDER / "prepared"
    if stamp.exists() and stamp.stat().st_mtime > max(own.stat().st_mtime for own in makers):
        return
    for size, count in COUNTS.items():
        measure(sys.executable, SHARED / "make_deposit.py", size, f"{size}.csv")
        make_grid(f"{size}.tif", count)
    script("inputs.py", SHARED)
    stamp.touch()


def print_heading(*titles: str) -> None:
    print()
    print_row(*titles)
    print("|---" * len(titles) + "|")


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def marked(text: str, is_met: bool) -> str:
    return text if is_met else f"{text}, MISSED"
