"""The workloads whose two sides can't give the same answer, only the same statistics."""

from __future__ import annotations

import os
from collections.abc import Callable

from running import HERE, PEERS_PYTHON, SHARED, Comparison, Figures, measure, script

CORES = len(os.sched_getaffinity(0))
_CHANNELS = ("TRAINING=channels.tif", "GRID=channels.tif", "OUTPUT=out.tif")
COMMANDS = {
    "bounded": (
        *("gibbs", "INPUT=bounds.csv", "LOWER_FIELD=lower", "UPPER_FIELD=upper"),
        *("MODEL=1 spherical(200)", "REALIZATIONS=100", "OUTPUT=out.csv"),
    ),
    "snesim": ("snesim", *_CHANNELS, "TEMPLATE=9, 9", "MULTIGRIDS=4", "REALIZATIONS=1"),
    "sampling": (
        *("directsampling", *_CHANNELS, "CATEGORICAL=true", "MAX_NODES=24", "THRESHOLD=0.05"),
        *("SCAN_FRACTION=0.25", "POWER=0", "REALIZATIONS=4"),
    ),
    "filtersim": (
        *("filtersim", "TRAINING=walker.tif", "GRID=drift.tif", "LOCAL_MEAN=drift.tif"),
        *("INPUT=walker.csv", "FIELD=v", "TEMPLATE=9, 9", "MULTIGRIDS=2", "REALIZATIONS=100"),
        "OUTPUT=out.tif",
    ),
}


def _peer(name: str, *arguments: object) -> Figures:
    return measure(PEERS_PYTHON, HERE / name, *arguments).figures()


def _alike(ours: Figures, theirs: Figures, **tolerances: float) -> tuple[bool, str]:
    """Whether each named statistic is within its share of the peer's."""
    agrees = all(abs(ours[name] / theirs[name] - 1) <= most for name, most in tolerances.items())
    return agrees, "; ".join(f"{name} {ours[name]:.3g}, {theirs[name]:.3g}" for name in tolerances)


def _bounded() -> Comparison:
    """One chain says little about a law, so ours answer to the theory, and both to the bounds."""
    theirs, ours = _peer("with_gstlearn.py"), script("bounded.py").figures()
    how = (
        f"both within the bounds; our variance {ours['variance']:.2f}, lag 1 {ours['lag 1']:.2f}, "
        f"{ours['rejections']} rejections"
    )
    agrees = ours["passes"] and theirs["outside"] == 0
    return Comparison("gstlearn, one chain", theirs, ours, 5, 15, agrees, how)


def _snesim() -> Comparison:
    theirs, ours = _peer("with_mpslib.py", SHARED), script("patterns.py", "snesim", SHARED, 1)
    verdict = _alike(ours.figures(), theirs, mean=0.25, roughness=0.35)
    return Comparison("MPSlib", theirs, ours.figures(), 10, 40, *verdict)


def _sampling() -> Comparison:
    theirs = _peer("with_deesse.py", "channels", SHARED, CORES)
    ours = script("patterns.py", "sampling", SHARED, CORES).figures()
    return Comparison(
        "DeeSse", theirs, ours, 1.5, 4, *_alike(ours, theirs, mean=0.25, roughness=0.35)
    )


def _filtersim() -> Comparison:
    """The peer has no drift, so only the texture can agree."""
    theirs = _peer("with_deesse.py", "grades", SHARED, CORES)
    ours = script("patterns.py", "filtersim", SHARED, CORES).figures()
    verdict = _alike(ours, theirs, deviation=0.25, roughness=0.4)
    return Comparison("DeeSse's direct sampling", theirs, ours, 10, 30, *verdict)


COMPARISONS: dict[str, Callable[[], Comparison]] = {
    "bounded": _bounded,
    "snesim": _snesim,
    "sampling": _sampling,
    "filtersim": _filtersim,
}
