"""How time grows from the medium deposit to the large one, and what QGIS and the files add."""

from __future__ import annotations

from collections.abc import Sequence

from chained import Words, filled, is_chosen, register, watched
from running import COUNTS, NEAREST, in_engine, marked, on_deposit, print_heading, print_row, script
from speed import ON_DEPOSIT, TITLES, VARIOGRAM

_GRID, _TABLE = "OUTPUT=out.tif", "OUTPUT=out.csv"
_SAMPLES, _BLOCKS = ("INPUT=grades-{size}.csv", "FIELD=cu"), "GRID={size}.tif"
_FEW = (*NEAREST, "MAX_SAMPLES=12")
_MATRICES = "MODEL=[0.15 | 0.05 0.15] nugget + [0.85 | 0.7 0.85] exponential(70, 70, 140)"
_COKRIGING = (*_SAMPLES, *_FEW, "COVARIABLES=mo", _MATRICES)
_SOLID, _ESTIMATE, _MANY = "SOLIDS=body-{size}.gpkg", "kriged-{size}.tif", "few-{size}.tif"
_SHOWN = (f"GRID={_ESTIMATE}", *_SAMPLES, _SOLID)
_STATED = ("statement", "CUTOFF=0.5", "DENSITY=2.7", "DOMAINS=units-{size}.tif", _TABLE)
PRICED = ("GRADE_UNIT=1", "PRICES=4/lb", "MINING_COST=2", "PROCESSING_COST=45", "DENSITY=2.7")
JOINTLY = ("simulatejointly", _SAMPLES[0], "FIELDS=cu;mo", _BLOCKS, *_FEW, "FOLDER=out")
_PIT = ("pitshell", "MINING_COST=2", "DENSITY=2.7", _GRID)
_FOUR = ("REALIZATIONS=4", "SUPPORT=1", "GRADE_UNIT=1")
# Whole algorithms. The large deposit has ten times the triangles too.
ALGORITHMS: dict[str, Words] = {
    "`importmesh`": ("importmesh", "INPUT=body-{size}.obj", "OUTPUT=body-{size}.gpkg"),
    "`exportmesh`": ("exportmesh", "INPUT=body-{size}.gpkg", "OUTPUT=out.obj"),
    "`flagblocks`, proportions": ("flagblocks", _BLOCKS, _SOLID, _GRID),
    "`flagblocks`, domains": (
        *("flagblocks", _BLOCKS, _SOLID, "METHOD=3", "OUTSIDE=Waste", "OUTPUT=units-{size}.tif"),
    ),
    "`flagsamples`": ("flagsamples", _SAMPLES[0], _SOLID, _TABLE),
    "`subblock`": ("subblock", _BLOCKS, _SOLID, _TABLE),
    "`modeldomains`": (
        *("modeldomains", _SAMPLES[0], "FIELD=unit", _BLOCKS, _GRID, "OUTPUT_SOLIDS=out.gpkg"),
    ),
    "`orientation`": (
        "orientation",
        _BLOCKS,
        "SURFACES=body-{size}.gpkg",
        "OUTPUT=dips-{size}.tif",
    ),
    "`variogram`, cross": ("variogram", *_SAMPLES, "COVARIABLES=mo", "LAG=15", "LAGS=10", _TABLE),
    "`krige`, local orientation": (
        *("krige", *_SAMPLES, _BLOCKS, *_FEW, "ORIENTATION=dips-{size}.tif", "GRADE_UNIT=1"),
        *("DISCRETIZATION=2", f"OUTPUT={_ESTIMATE}"),
    ),
    "`krige`, cokriging": ("krige", *_COKRIGING, _BLOCKS, "DISCRETIZATION=2", _GRID),
    "`krigepoints`, cokriging": ("krigepoints", *_COKRIGING, "TARGETS=targets-{size}.csv", _TABLE),
    "`crossvalidate`, cokriging": ("crossvalidate", *_COKRIGING, _TABLE),
    "`krigingweights`": (
        *("krigingweights", *_SAMPLES, *NEAREST, _BLOCKS, "POINT=350300, 6300500, 2700", _TABLE),
    ),
    "`estimationvariance` of domains": (
        *("estimationvariance", *_SAMPLES, "MODEL=1 spherical(90)", "GRID=units-{size}.tif"),
        *("DOMAIN_FIELD=unit", _TABLE),
    ),
    "`simulatejointly`, turning bands": (*JOINTLY, *_FOUR, "LINES=200"),
    "`simulatejointly`, sequential": (*JOINTLY, *_FOUR, "METHOD=1", "PATH=1", "MAX_NODES=8"),
    "`calculateblocks`": ("calculateblocks", f"GRIDS={_MANY}", "EXPRESSION=min(A, 2)", _GRID),
    "`blockvalue`, an estimate": (
        *("blockvalue", f"GRADES={_ESTIMATE}", *PRICED, "OUTPUT=value-{size}.tif"),
    ),
    "`blockvalue`, realizations": (
        *("blockvalue", f"GRADES={_MANY}", *PRICED, "OUTPUT=values-{size}.tif"),
    ),
    "`pitshell`, an estimate": (*_PIT, "INPUT=value-{size}.tif", "SURFACE=out-surface.tif"),
    "`pitshell`, realizations": (*_PIT, "INPUT=values-{size}.tif", "PROBABILITY=out-chance.tif"),
    "`statement`, an earlier model": (*_STATED, f"GRADES={_ESTIMATE}", "EARLIER=old-{size}.tif"),
    "`statement`, realizations": (*_STATED, f"GRADES={_MANY}", "SPREAD=out-spread.csv"),
    "`reconcile`, realizations": (
        *("reconcile", f"INPUT={_MANY}", f"TRUTH={_ESTIMATE}", "DENSITY=2.7", _TABLE),
    ),
    "`drawsections`": ("drawsections", *_SHOWN, "OUTPUT=out.pdf", "SPACING=500"),
    "`view3d`": ("view3d", *_SHOWN, "OUTPUT=out.html"),
    "`exportgrid`, OMF": ("exportgrid", f"INPUT={_ESTIMATE}", "OUTPUT=out.omf"),
    "`exportmesh`, OMF": ("exportmesh", "INPUT=body-{size}.gpkg", "OUTPUT=out.omf"),
    "`exportpoints`, OMF": ("exportpoints", _SAMPLES[0], "OUTPUT=out.omf"),
}
_INPUTS = (
    ("simulategrades", *_SAMPLES, _BLOCKS, *_FEW, *_FOUR, "LINES=200", f"OUTPUT={_MANY}"),
    (
        "calculateblocks",
        f"GRIDS={_ESTIMATE}",
        "EXPRESSION=0.9 * A",
        "UNIT=%",
        "OUTPUT=old-{size}.tif",
    ),
)
register(filled(words, size=size) for words in (*ALGORITHMS.values(), *_INPUTS) for size in COUNTS)


def _print_one(
    title: str, medium: float, large: float, memory: float, added: float, most: float = 12
) -> None:
    """`added` is in seconds."""
    print_row(
        title,
        f"{medium:.3g} s",
        f"{large:.3g} s",
        marked(f"{large / medium:.1f}×", large <= most * medium),
        marked(f"{memory:.0f} MB", memory <= 2000),
        marked(f"{added:+.2f} s, {added / large:+.0%}", added <= max(0.2, large / 2)),
    )


def print_growth(only: Sequence[str] = ()) -> None:
    """Times are means: the best of several short runs would beat one long run by luck alone."""
    print_heading("Work", "Medium", "Large", "Ratio", "Memory", "Added by QGIS and the files")
    for job, words in ON_DEPOSIT.items():
        count = 2 if job == "paths" else 25
        if is_chosen(title := TITLES[job] + ", 2 realizations" * (count == 2), only):
            medium, large = (in_engine(job, size, 0, count)["mean"] for size in COUNTS)
            inside = script("watched.py", *words, *on_deposit("large"), f"REALIZATIONS={count}")
            added = inside.figures()["seconds"] - inside.figures()["loading"] - large
            _print_one(title, medium, large, inside.memory, added)
    if is_chosen("Variogram", only):
        few, many = (in_engine("variogram", size) for size in COUNTS)
        pairs, inside = many["pairs"] / few["pairs"], script("watched.py", "--again", *VARIOGRAM)
        title, added = f"Variogram, with {pairs:.1f}× the pairs", inside.figures()["seconds"]
        _print_one(title, few["mean"], many["mean"], inside.memory, added - many["mean"], pairs)


def print_algorithms(only: Sequence[str] = ()) -> None:
    """One run of each size in QGIS, start-up aside. The files' share is found by sampling it."""
    print_heading("Algorithm", "Medium", "Large", "Ratio", "Memory", "Engine", "Files")
    for title, words in ALGORITHMS.items():
        if is_chosen(title, only):
            few, many = (watched(filled(words, size=size)) for size in COUNTS)
            medium, large = (own["seconds"] - own["starting"] for own in (few, many))
            files = many["files"]
            only_converts = words[0].startswith(("import", "export"))  # so it has no engine's time
            print_row(
                title,
                f"{medium:.2f} s",
                f"{large:.2f} s",
                marked(f"{large / medium:.1f}×", large <= 12 * medium),
                marked(f"{many['memory']:.0f} MB", many["memory"] <= 2000),
                f"{large - files:.2f} s",
                marked(f"{files:.2f} s", only_converts or files <= max(0.2, (large - files) / 2)),
            )
