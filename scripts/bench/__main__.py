"""Times each workload beside its peer, and prints the table: make bench [ROWS="block memory"]."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
FOLDER = HERE.parents[1] / "build" / "bench"
SHARED = Path(os.environ.get("ORESTAT_SHARED", HERE.parents[2] / "shared"))
ON_GRID = (
    "INPUT=medium.csv",
    "GRID=grid.tif",
    "MODEL=0.15 nugget + 0.85 exponential(70, 70, 140)",
    "SEARCH=all",
    "MAX_SAMPLES=32",
    "OUTPUT=out.tif",
)
KRIGE = ("krige", *ON_GRID, "FIELD=cu", "VARIANCE=variance.tif")
SIMULATE = ("simulategrades", *ON_GRID, "FIELD=gauss", "REALIZATIONS=25")
SEQUENTIAL = (*SIMULATE, "METHOD=1", "SUPPORT=1", "TRANSFORM=false")
VARIOGRAM = ("variogram", "INPUT=large.csv", "FIELD=gauss", "LAG=15", "LAGS=20", "OUTPUT=out.csv")


class Row(NamedTuple):
    title: str
    job: str
    peer: str
    target: float
    check: str
    command: Sequence[str] = ()


ROWS = (
    Row("Block kriging, medium, 4 × 4 × 4", "block", "gstat block", 5, "same_values", KRIGE),
    Row(
        "Point kriging, medium",
        "point",
        "gstat point",
        3,
        "same_values",
        (*KRIGE, "DISCRETIZATION=1"),
    ),
    Row("Neighbour search, large", "search", "scipy kdtree", 1, "same_neighbours"),
    Row("Neighbour search, large", "search", "numpy brute", 11, "same_neighbours"),
    Row("Variogram, large", "variogram", "gstat variogram", 10, "same_variogram", VARIOGRAM),
    Row(
        "Turning bands, medium, 25 realizations",
        "bands",
        "gstat sequential",
        8,
        "same_statistics",
        (*SIMULATE, "SUPPORT=1", "TRANSFORM=false"),
    ),
    Row(
        "The same, 5 × 5 × 1 points averaged",
        "averaged",
        "gstat sequential",
        1,
        "same_means",
        (*SIMULATE, "DISCRETIZATION=5, 5, 1"),
    ),
    Row(
        "Discrete Gaussian model, medium, 25 realizations",
        "discrete",
        "gstat sequential",
        8,
        "same_means",
        (*SIMULATE, "SUPPORT=2", "DISCRETIZATION=5, 5, 1"),
    ),
    Row(
        "Sequential, medium, 25 realizations, a path each",
        "paths",
        "geone sequential",
        3,
        "same_statistics",
        SEQUENTIAL,
    ),
    Row(
        "The same on one shared path",
        "shared",
        "gstat sequential",
        4,
        "same_statistics",
        (*SEQUENTIAL, "PATH=1"),
    ),
)
LARGE = ("INPUT=large.csv", "FIELD=cu", "GRID=large.tif", *ON_GRID[2:])
MEMORY = {
    "Turning bands, discrete Gaussian model": ("simulategrades", *LARGE, "SUPPORT=2"),
    "Sequential on one shared path, points": (
        "simulategrades",
        *LARGE,
        "SUPPORT=1",
        "METHOD=1",
        "PATH=1",
    ),
    "Summarise": ("summarise", "INPUT=out.tif", "OUTPUT=summary.tif"),
}


def measure(*command: object) -> tuple[str, float, float]:
    """A command's output, its seconds, and its peak memory in MB."""
    start = time.perf_counter()
    with subprocess.Popen(
        list(map(str, command)), cwd=FOLDER, stdout=subprocess.PIPE, text=True
    ) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
    if status:
        sys.exit(f"This failed: {' '.join(map(str, command))}\n{output}")
    return output, time.perf_counter() - start, usage.ru_maxrss / 1024


@cache
def timed(program: str, job: str, threads: int = 0) -> tuple[float, float]:
    """The seconds that a job reports for itself, and its process's peak memory."""
    if program == "gstat":
        output, _, memory = measure("Rscript", HERE / "gstat.R", job, FOLDER)
    elif program == "geone":
        python = FOLDER.parent / "peers" / "bin" / "python"
        output, _, memory = measure(python, HERE / "with_geone.py", FOLDER)
    else:
        output, _, memory = measure(sys.executable, HERE / "ours.py", job, FOLDER, threads)
    return float(output.split()[-1]), memory


def through_qgis(algorithm: str, *parameters: str) -> tuple[float, float]:
    """The seconds, and the peak memory."""
    return measure(
        HERE.parent / "qgis_process.sh", "run", f"orestat:{algorithm}", "--", *parameters
    )[1:]


def prepare() -> None:
    if not (SHARED / "make_deposit.py").is_file():
        sys.exit(f"{SHARED}/make_deposit.py is absent. Set ORESTAT_SHARED to its folder.")
    FOLDER.mkdir(parents=True, exist_ok=True)
    os.environ["PYTHONPATH"] = str(FOLDER.parent / "plugins")
    for size in ("medium", "large"):
        measure(sys.executable, SHARED / "make_deposit.py", size, f"{size}.csv")
    through_qgis(
        "creategrid",
        "BLOCK_SIZE=15",
        "ORIGIN=350000, 6300000, 2500",
        "COUNT=48, 68, 31",
        "OUTPUT=grid.tif",
    )


def compare(row: Row) -> tuple[bool, str]:
    """In a process of its own, because a child's peak memory starts from its parent's."""
    program, job = row.peer.split()
    peer = f"{job}.{program}" if program in ("gstat", "geone") else f"{job}.npy"
    verdict, _, how = measure(
        sys.executable, HERE / "agreement.py", row.check, f"{row.job}.npy", peer
    )[0].partition(" ")
    return verdict == "True", how.strip()


def print_memory() -> None:
    through_qgis(
        "creategrid",
        "BLOCK_SIZE=15",
        "ORIGIN=350000, 6300000, 2500",
        "COUNT=85, 350, 35",
        "OUTPUT=large.tif",
    )
    print("\n| Large deposit, through qgis_process | 10 realizations | 100 | Target |")
    print("|---" * 4 + "|")
    runs: dict[str, list[tuple[float, float]]] = {title: [] for title in MEMORY}
    for count in (10, 100):
        for title, command in MEMORY.items():
            more = [f"REALIZATIONS={count}"] * (command[0] == "simulategrades")
            runs[title].append(through_qgis(*command, *more))
    for title, (few, many) in runs.items():
        cells = [f"{memory:.0f} MB, {seconds:.0f} s" for seconds, memory in (few, many)]
        missed = ", MISSED" * (many[1] > min(2000, 1.3 * few[1]))
        print("| " + " | ".join([title, *cells, f"2 GB, and 1.3× that of 10{missed}"]) + " |")


def main(jobs: Sequence[str]) -> int:
    prepare()
    print(
        "| Work | Peer | Peer's time | Ours | Ratio | On one core | Target | Memory, ours and the "
        "peer's | qgis_process | Agreement |"
    )
    print("|---" * 10 + "|")
    failures = 0
    for row in (row for row in ROWS if row.job in jobs or not jobs):
        program, job = row.peer.split()
        theirs, their_memory = timed(program, job)
        alone = timed("orestat", row.job, 1)[0] if program == "gstat" else 0.0
        ours, memory = timed("orestat", row.job)
        agrees, how = compare(row)
        failures += not agrees
        if row.command:
            through_qgis(*row.command)  # the first run inside QGIS may compile
        cells = (
            row.title,
            row.peer,
            f"{theirs:.2f} s",
            f"{ours:.2f} s",
            f"{theirs / ours:.1f}×",
            f"{theirs / alone:.1f}×" if program == "gstat" else "",
            f"{row.target:g}×" + (", MISSED" if theirs / ours < row.target else ""),
            f"{memory:.0f} and {their_memory:.0f} MB",
            f"{through_qgis(*row.command)[0]:.1f} s" if row.command else "",
            how if agrees else f"DISAGREE: {how}",
        )
        print("| " + " | ".join(cells) + " |", flush=True)
    if "composite" in jobs or not jobs:
        print(
            measure(sys.executable, HERE / "compositing.py", SHARED / "data/babbitt", FOLDER)[0],
            end="",
        )
    if "memory" in jobs or not jobs:
        print_memory()
    return int(failures > 0)


sys.exit(main(sys.argv[1:]))
