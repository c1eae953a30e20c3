"""Each workload beside its peer."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import figures
from running import (
    FOLDER,
    HERE,
    PEERS_PYTHON,
    Comparison,
    Figures,
    in_engine,
    marked,
    measure,
    on_deposit,
    print_heading,
    print_row,
    script,
    through_qgis,
)

KRIGE = ("krige", "FIELD=cu", "OUTPUT=out.tif", "VARIANCE=variance.tif")
SIMULATE = ("simulategrades", "FIELD=gauss", "REALIZATIONS=25", "OUTPUT=out.tif")
SEQUENTIAL = (*SIMULATE, "METHOD=1", "SUPPORT=1", "TRANSFORM=false")
# The algorithms that do the engine's workloads, less the deposit.
ON_DEPOSIT = {
    "block": KRIGE,
    "point": (*KRIGE, "DISCRETIZATION=1"),
    "bands": (*SIMULATE, "SUPPORT=1", "TRANSFORM=false"),
    "averaged": (*SIMULATE, "DISCRETIZATION=5, 5, 1"),
    "discrete": (*SIMULATE, "SUPPORT=2", "DISCRETIZATION=5, 5, 1"),
    "paths": SEQUENTIAL,
    "shared": (*SEQUENTIAL, "PATH=1"),
}
VARIOGRAM = ("variogram", "INPUT=large.csv", "FIELD=gauss", "LAG=15", "LAGS=20", "OUTPUT=out.csv")
COMMANDS = {job: (*words, *on_deposit("medium")) for job, words in ON_DEPOSIT.items()}
COMMANDS.update(figures.COMMANDS, variogram=VARIOGRAM)
TITLES = {
    "block": "Block kriging, 4 × 4 × 4",
    "point": "Point kriging",
    "search": "Neighbour search",
    "variogram": "Variogram",
    "bands": "Turning bands, block centres",
    "averaged": "Turning bands, 5 × 5 × 1 points averaged",
    "discrete": "Discrete Gaussian model",
    "paths": "Sequential, a path each",
    "shared": "Sequential, one shared path",
    "bounded": "Bounded Gaussians, 100 chains",
    "snesim": "SNESIM, a realization on one core",
    "sampling": "Direct sampling, a realization",
    "filtersim": "Filtersim, a realization",
}


class Row(NamedTuple):
    job: str
    size: str
    peer: str
    must: float
    goal: float
    check: str
    realizations: int = 25


ROWS = (
    Row("block", "medium", "gstat block", 5, 15, "same_values"),
    Row("point", "medium", "gstat point", 3, 8, "same_values"),
    Row("point", "medium", "boitata point", 5, 8, "same_values"),
    Row("search", "large", "scipy kdtree", 1, 2, "same_neighbours"),
    Row("search", "large", "numpy brute", 11, 30, "same_neighbours"),
    Row("variogram", "large", "gstat variogram", 10, 25, "same_variogram"),
    Row("bands", "medium", "gstat sequential", 8, 20, "same_statistics"),
    Row("bands", "medium", "boitata bands", 9, 15, "same_statistics"),
    Row("averaged", "medium", "gstat sequential", 1, 3, "same_means"),
    Row("discrete", "medium", "gstat sequential", 8, 20, "same_means"),
    Row("shared", "medium", "gstat sequential", 4, 10, "same_statistics"),
    Row("shared", "medium", "boitata shared", 4, 8, "same_statistics"),
    Row("paths", "medium", "geone sequential", 3, 6, "same_statistics"),
    Row("paths", "medium", "boitata paths", 4, 6, "same_statistics", realizations=2),
)


@cache
def _peer(program: str, job: str, realizations: int) -> Figures:
    """Its seconds, its peak memory, and the file that holds its answer."""
    if program == "gstat":
        found = measure("Rscript", HERE / "gstat.R", job, FOLDER).figures()
    elif program == "geone":
        found = measure(PEERS_PYTHON, HERE / "with_geone.py", FOLDER).figures()
    elif program == "boitata":
        found = measure(PEERS_PYTHON, HERE / "with_boitata.py", job, realizations).figures()
    else:
        return {**in_engine(job, "large"), "answer": f"{job}-large.npy"}
    return {**found, "answer": f"{job}.{program}"}


def _compare(row: Row) -> Comparison:
    program, job = row.peer.split()
    theirs = _peer(program, job, row.realizations)
    ours = in_engine(row.job, row.size, 0, row.realizations)
    answers = f"{row.job}-{row.size}.npy", theirs["answer"]
    verdict, _, how = script("agreement.py", row.check, *answers).output.strip().partition(" ")
    alone = in_engine(row.job, row.size, 1) if program == "gstat" else None
    return Comparison(row.peer, theirs, ours, row.must, row.goal, verdict == "True", how, alone)


def _print(title: str, found: Comparison, command: Sequence[str]) -> bool:
    theirs, ours, alone = found.theirs, found.ours, found.alone
    ratio = theirs["seconds"] / ours["seconds"]
    print_row(
        title,
        found.peer,
        f"{theirs['seconds']:.3g} s",
        f"{ours['seconds']:.3g} s",
        marked(f"{ratio:.1f}×", ratio >= found.must),
        f"{theirs['seconds'] / alone['seconds']:.1f}×" if alone else "",
        f"{found.must:g}×, {found.goal:g}×",
        f"{ours['memory']:.0f}, {theirs['memory']:.0f} MB",
        f"{through_qgis(*command).seconds:.1f} s" if command else "",
        found.how if found.agrees else f"DISAGREE: {found.how}",
    )
    return found.agrees


def _print_row(row: Row) -> bool:
    title, command = f"{TITLES[row.job]}, {row.size}", COMMANDS.get(row.job, ())
    if "REALIZATIONS=25" in command:
        title += f", {row.realizations} realizations"
        command = (*command, f"REALIZATIONS={row.realizations}")
    return _print(title, _compare(row), command)


def print_speed(jobs: Sequence[str]) -> bool:
    """Whether every answer agrees with the peer's."""
    print_heading(
        *("Work", "Peer", "Peer's time", "Ours", "Ratio", "On one core", "Must reach, goal"),
        *("Memory: ours, peer's", "qgis_process", "Agreement"),
    )
    agreements = [_print_row(row) for row in ROWS if row.job in jobs]
    agreements += [
        _print(TITLES[job], compare(), COMMANDS.get(job, ()))
        for job, compare in figures.COMPARISONS.items()
        if job in jobs
    ]
    return all(agreements)
