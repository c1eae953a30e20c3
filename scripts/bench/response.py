"""Every algorithm on the large deposit: how soon it hears a cancel, and what memory it foresees."""

from __future__ import annotations

from collections.abc import Sequence

from chained import Words, filled, is_chosen, register, watched
from growth import ALGORITHMS
from memory import READERS
from running import NEAREST, SHARED, holes_of, marked, on_deposit, print_heading, print_row

_SAMPLES = ("INPUT=large.csv", "FIELD=cu")
_ON_GRID = (*on_deposit("large"), "FIELD=cu")
_HOLES = holes_of("babbitt")
_SOLID = f"SOLIDS={SHARED}/data/meshes/babbitt_Mpz.stl"
_TABLE, _GRID = "OUTPUT=out.csv", "OUTPUT=out.tif"
_ROCKS = ("INPUT=rocks-large.csv", "FIELD=rock", "GRID=large.tif")
_BOUNDS = ("LOWER_FIELD=lower", "UPPER_FIELD=upper")
_FILLED = ("GRID=large.tif", "REALIZATIONS=2", _GRID)
RUNS: tuple[Words, ...] = (
    ("simulategrades", *_ON_GRID, "REALIZATIONS=10", "SUPPORT=2", _GRID),
    ("simulategrades", *_ON_GRID, "REALIZATIONS=2", "DISCRETIZATION=2", _GRID),
    ("simulategrades", *_ON_GRID, "REALIZATIONS=2", "METHOD=1", "SUPPORT=1", _GRID),
    ("simulategrades", *_ON_GRID, "REALIZATIONS=10", "METHOD=1", "SUPPORT=1", "PATH=1", _GRID),
    ("krige", *_SAMPLES, "GRID=large.tif", "OUTPUT=one.tif", "DIAGNOSTICS=out.tif"),
    ("inversedistance", *_ON_GRID, _GRID),
    ("nearestneighbour", *_ON_GRID, _GRID),
    ("crossvalidate", *_SAMPLES, *NEAREST, "OUTPUT=out.gpkg"),
    ("neighbourhoodanalysis", *_ON_GRID, _TABLE),
    ("composite", *_HOLES, "FIELDS=CU", "OUTPUT=out.gpkg"),
    ("composite", *_HOLES, "FIELDS=CU", _SOLID, "OUTPUT=in-solid.csv"),
    ("creategrid", "INPUT=in-solid.csv", "BLOCK_SIZE=100, 100, 30", "OUTPUT=babbitt.tif"),
    ("flagblocks", "GRID=babbitt.tif", _SOLID, _GRID),
    ("flagsamples", "INPUT=in-solid.csv", _SOLID, _TABLE),
    ("subblock", "GRID=babbitt.tif", _SOLID, _TABLE),
    ("resourcestudy", *_HOLES, "FIELD=CU", "GRADE_UNIT=1", "REALIZATIONS=5", "FOLDER=study"),
    ("describe", *_SAMPLES, _TABLE),
    ("topcut", *_SAMPLES, _TABLE),
    ("decluster", *_SAMPLES, _TABLE),
    ("decluster", *_SAMPLES, "METHOD=1", _TABLE),
    ("normalscores", "GRID=one.tif", "OUTPUT_GRID=scores.tif", "TABLE=scores.csv"),
    ("backtransform", "GRID=scores.tif", "TABLE=scores.csv", "OUTPUT_GRID=out.tif"),
    ("variogram", *_SAMPLES, "DIRECTIONS=0; 90; 0/-90", "OUTPUT=variogram.csv"),
    ("fitvariogram", "INPUT=variogram.csv"),
    ("variogrammap", *_SAMPLES, _TABLE),
    ("checkbigaussian", *_SAMPLES, _TABLE),
    ("changeofsupport", *_SAMPLES, "BLOCK_SIZE=15", _TABLE),
    ("creategrid", "INPUT=large.csv", "BLOCK_SIZE=15", "MAX_DISTANCE=60", _GRID),
    ("flagblocks", "GRID=large.tif", "METHOD=2", "INPUT=rocks-large.csv", "FIELD=rock", _GRID),
    ("classify", "INPUT=one.tif", "METHOD=1", "SAMPLES=large.csv", "LIMITS=30, 60, 90", _GRID),
    ("gibbs", "INPUT=rocks-large.csv", *_BOUNDS, NEAREST[0], "REALIZATIONS=2", _TABLE),
    ("simulatedomains", *_ROCKS, "REALIZATIONS=10", _GRID),
    ("sequentialindicator", *_ROCKS, "REALIZATIONS=2", _GRID),
    ("trainingimage", *_SAMPLES, "BLOCK_SIZE=15", _GRID),
    ("localmean", *_SAMPLES, "GRID=large.tif", "OUTPUT=mean.tif"),
    ("filtersim", "TRAINING=lens-grades.tif", *_SAMPLES, *_FILLED, "LOCAL_MEAN=mean.tif"),
    ("snesim", "TRAINING=lenses.tif", *_FILLED),
    ("directsampling", "TRAINING=lenses.tif", "CATEGORICAL=true", *_FILLED),
    *(filled(words, count=10) for words in READERS),
    ("reconcile", "INPUT=one.tif", "TRUTH=scores.tif", "GRADE_UNIT=1", _TABLE),
    ("exportgrid", "INPUT=one.tif", "OUTPUT=blocks.csv"),
    ("exportgrid", "INPUT=one.tif", "OUTPUT=blocks.gpkg"),
    ("importgrid", "INPUT=blocks.csv", _GRID),
    ("importgrid", "INPUT=blocks.gpkg", _GRID),
    ("krigepoints", *_SAMPLES, *NEAREST, "TARGETS=blocks.csv", _TABLE),
)
register(RUNS)


def _title(words: Words) -> str:
    choices = [word for word in words if word.split("=")[0] in ("METHOD", "SUPPORT", "PATH")]
    return " ".join([f"`{words[0]}`", *choices])


def print_response(only: Sequence[str] = ()) -> None:
    print_heading(
        *("Algorithm", "Time", "Longest wait for a cancel", "Longest pause of the progress"),
        *("Memory foreseen", "Memory taken"),
    )
    rows = [(_title(words), words) for words in RUNS]
    rows += [(title, filled(words, size="large")) for title, words in ALGORITHMS.items()]
    for title, words in (row for row in rows if is_chosen(row[0], only)):
        figures = watched(words)
        late = f"{figures['deaf']:.1f} s" + f" in {figures['where']}" * (figures["deaf"] > 2)
        print_row(
            title,
            f"{figures['seconds']:.1f} s",
            marked(late, figures["deaf"] <= 2),
            f"{figures['stall']:.1f} s",
            f"{figures['estimate']:.0f} MB",
            f"{figures['memory'] - figures['before']:.0f} MB",
        )
