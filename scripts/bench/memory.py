"""How memory grows with the number of realizations."""

from __future__ import annotations

from collections.abc import Sequence

from chained import Words, filled, is_chosen, register, watched
from growth import JOINTLY, PRICED
from running import marked, on_deposit, print_heading, print_row

_GRADES = ("simulategrades", "FIELD=cu", *on_deposit("large"), "OUTPUT=out.tif")
_POINTS, _FEW = ("METHOD=1", "SUPPORT=1"), ("MAX_SAMPLES=4", "MAX_NODES=4")
_ROCKS = ("INPUT=rocks-medium.csv", "FIELD=rock", "GRID=large.tif", "OUTPUT=out.tif")
_JOINTLY = (*filled(JOINTLY, size="large"), "SUPPORT=1", *_FEW)
_SIMULATORS = {
    "Sequential, a path each": (*_GRADES, *_POINTS, *_FEW),
    "Sequential, one shared path": (*_GRADES, *_POINTS, "PATH=1"),
    "Turning bands, discrete Gaussian model": (*_GRADES, "SUPPORT=2", "OUTPUT=many-{count}.tif"),
    "Sequential indicators, one shared path": ("sequentialindicator", *_ROCKS, "PATH=1"),
    "Domains": ("simulatedomains", *_ROCKS, "OUTPUT=domains-{count}.tif"),
    "`simulatejointly`, turning bands": (*_JOINTLY, "LINES=50"),
    "`simulatejointly`, sequential": (*_JOINTLY, "METHOD=1", "PATH=1"),
}
READERS = (
    ("summarise", "INPUT=many-{count}.tif", "OUTPUT=out.tif"),
    ("gradetonnage", "INPUT=many-{count}.tif", "GRADE_UNIT=1", "OUTPUT=out.csv"),
    ("swath", "GRID=many-{count}.tif", "INPUT=large.csv", "FIELD=cu", "OUTPUT=out.csv"),
    ("checkrealizations", "GRID=many-{count}.tif", "INPUT=large.csv", "FIELD=cu", "OUTPUT=out.csv"),
    ("classify", "INPUT=many-{count}.tif", "METHOD=2", "MEASURED_VOLUME=60", "OUTPUT=out.tif"),
    ("classify", "INPUT=many-{count}.tif", "METHOD=3", "CUTOFF=0.6", "OUTPUT=out.tif"),
    ("calculateblocks", "GRIDS=many-{count}.tif", "EXPRESSION=min(A, 2)", "OUTPUT=out.tif"),
    ("blockvalue", "GRADES=many-{count}.tif", *PRICED, "OUTPUT=values-{count}.tif"),
    ("reblock", "INPUT=many-{count}.tif", "FACTORS=5, 5, 5", "OUTPUT=out.tif"),
    ("slicegrid", "INPUT=many-{count}.tif", "LEVEL=5", "OUTPUT=out.tif"),
    ("variogram", "GRID=many-{count}.tif", "OUTPUT=out.csv"),
    ("exportgrid", "INPUT=many-{count}.tif", "OUTPUT=out.vtk"),
    (
        *("mergebydomain", "INPUT=domains-{count}.tif", "GRADES=many-{count}.tif", "NAMES=A"),
        *("CONSTANTS=B: 0; C: 0.1", "OUTPUT=out.tif"),
    ),
    (
        *("pitshell", "INPUT=values-{count}.tif", "MINING_COST=2", "DENSITY=2.7", "BENCHES=3"),
        *("OUTPUT=out.tif", "PROBABILITY=out-chance.tif"),
    ),
    (
        *("statement", "GRADES=many-{count}.tif", "CUTOFF=0.5", "DENSITY=2.7", "GRADE_UNIT=1"),
        *("OUTPUT=out.csv", "SPREAD=out-spread.csv"),
    ),
    (
        "reconcile",
        "INPUT=many-{count}.tif",
        "TRUTH=kriged-large.tif",
        "CUTOFFS=0.5",
        "OUTPUT=out.csv",
    ),
    ("drawsections", "GRID=many-{count}.tif", "SPACING=2000", "OUTPUT=out.pdf"),
    ("view3d", "GRID=many-{count}.tif", "OUTPUT=out.html"),
    ("exportgrid", "INPUT=many-{count}.tif", "OUTPUT=out.omf"),
)
_COUNTS = (10, 100)


def _title(words: Words) -> str:
    methods = [own for own in words if "METHOD" in own]
    return " ".join([f"`{words[0]}`", *methods]) + ", OMF" * ("OUTPUT=out.omf" in words)


_RUNS = {title: (*words, "REALIZATIONS={count}") for title, words in _SIMULATORS.items()}
_RUNS.update({_title(words): words for words in READERS})
register(filled(words, count=count) for words in _RUNS.values() for count in _COUNTS)


def print_memory(only: Sequence[str] = ()) -> None:
    print_heading(
        *("Peak memory on the large deposit", "10 realizations", "100", "Ratio"),
        "Longest wait for a cancel",
    )
    for title, words in _RUNS.items():
        if is_chosen(title, only):
            runs = [watched(filled(words, count=count)) for count in _COUNTS]
            (few, many), deaf = (own["memory"] for own in runs), max(own["deaf"] for own in runs)
            print_row(
                title,
                f"{few:.0f} MB",
                f"{many:.0f} MB",
                marked(f"{many / few:.2f}×", many <= min(2000, 1.3 * few)),
                marked(f"{deaf:.1f} s", deaf <= 2),
            )
