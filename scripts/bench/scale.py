"""How time and memory grow with the deposit and the realizations, and what QGIS adds."""

from __future__ import annotations

import tempfile
from statistics import median

from running import (
    FOLDER,
    HERE,
    NEAREST,
    PEERS_PYTHON,
    SHARED,
    Figures,
    in_engine,
    make_grid,
    marked,
    measure,
    on_deposit,
    print_heading,
    print_row,
    script,
    through_qgis,
)
from speed import KRIGE, ON_DEPOSIT, TITLES, VARIOGRAM

_GRADES = ("simulategrades", "FIELD=cu", *on_deposit("large"), "OUTPUT=many.tif")
_POINTS, _FEW = ("METHOD=1", "SUPPORT=1"), ("MAX_SAMPLES=4", "MAX_NODES=4")
_ROCKS = ("INPUT=rocks-medium.csv", "FIELD=rock", "GRID=large.tif", "OUTPUT=domains.tif")
_SIMULATORS = {
    "Sequential, a path each": (*_GRADES, *_POINTS, *_FEW),
    "Sequential, one shared path": (*_GRADES, *_POINTS, "PATH=1"),
    "Turning bands, discrete Gaussian model": (*_GRADES, "SUPPORT=2"),
    "Sequential indicators, one shared path": ("sequentialindicator", *_ROCKS, "PATH=1"),
    "Domains": ("simulatedomains", *_ROCKS),
}
READERS = (
    ("summarise", "INPUT=many.tif", "OUTPUT=out.tif"),
    ("gradetonnage", "INPUT=many.tif", "GRADE_UNIT=1", "OUTPUT=out.csv"),
    ("swath", "GRID=many.tif", "INPUT=large.csv", "FIELD=cu", "OUTPUT=out.csv"),
    ("checkrealizations", "GRID=many.tif", "INPUT=large.csv", "FIELD=cu", "OUTPUT=out.csv"),
    ("classify", "INPUT=many.tif", "METHOD=2", "MEASURED_VOLUME=60", "OUTPUT=out.tif"),
    ("classify", "INPUT=many.tif", "METHOD=3", "CUTOFF=0.6", "OUTPUT=out.tif"),
    ("calculateblocks", "GRIDS=many.tif", "EXPRESSION=min(A, 2)", "OUTPUT=out.tif"),
    (
        *("blockvalue", "GRADES=many.tif", "GRADE_UNIT=1", "PRICES=4/lb"),
        *("MINING_COST=2", "PROCESSING_COST=9", "OUTPUT=out.tif"),
    ),
    ("reblock", "INPUT=many.tif", "FACTORS=5, 5, 5", "OUTPUT=out.tif"),
    ("slicegrid", "INPUT=many.tif", "LEVEL=5", "OUTPUT=out.tif"),
    ("variogram", "GRID=many.tif", "OUTPUT=out.csv"),
    ("exportgrid", "INPUT=many.tif", "OUTPUT=out.vtk"),
    (
        *("mergebydomain", "INPUT=domains.tif", "GRADES=many.tif", "NAMES=A"),
        *("CONSTANTS=B: 0; C: 0.1", "OUTPUT=out.tif"),
    ),
)


def print_growth() -> None:
    """Times are means: the best of several short runs would beat one long run by luck alone."""
    print_heading("Work", "Medium", "Large", "Ratio", "Memory", "Added by QGIS and the files")
    for job, words in ON_DEPOSIT.items():
        count = 2 if job == "paths" else 25
        medium, large = (in_engine(job, size, 0, count) for size in ("medium", "large"))
        inside = script("watched.py", *words, *on_deposit("large"), f"REALIZATIONS={count}")
        ratio, figures = large["mean"] / medium["mean"], inside.figures()
        added = (figures["seconds"] - figures["loading"]) / large["mean"] - 1
        print_row(
            TITLES[job] + ", 2 realizations" * (count == 2),
            f"{medium['mean']:.2f} s",
            f"{large['mean']:.1f} s",
            marked(f"{ratio:.1f}×", ratio <= 12),
            marked(f"{inside.memory:.0f} MB", inside.memory <= 2000),
            marked(f"{added:+.0%}", added <= 0.5),
        )
    medium, large = (in_engine("variogram", size) for size in ("medium", "large"))
    ratio, pairs = large["mean"] / medium["mean"], large["pairs"] / medium["pairs"]
    inside = script("watched.py", "--again", *VARIOGRAM)
    added = inside.figures()["seconds"] / large["mean"] - 1
    print_row(
        f"Variogram, with {pairs:.1f}× the pairs",
        f"{medium['mean']:.3f} s",
        f"{large['mean']:.2f} s",
        marked(f"{ratio:.1f}×", ratio <= pairs),
        marked(f"{inside.memory:.0f} MB", inside.memory <= 2000),
        marked(f"{added:+.0%}", added <= 0.5),
    )


def print_memory() -> None:
    print_heading("Peak memory on the large deposit", "10 realizations", "100", "Ratio")
    peaks: dict[str, list[float]] = {}
    for count in (10, 100):
        for title, words in _SIMULATORS.items():
            peaks.setdefault(title, []).append(through_qgis(*words, f"REALIZATIONS={count}").memory)
        for words in READERS:
            title = " ".join([f"`{words[0]}`", *(own for own in words if "METHOD" in own)])
            peaks.setdefault(title, []).append(through_qgis(*words).memory)
    for title, (few, many) in peaks.items():
        is_met = many <= min(2000, 1.3 * few)
        print_row(title, f"{few:.0f} MB", f"{many:.0f} MB", marked(f"{many / few:.2f}×", is_met))


def print_million() -> None:
    script("million.py", "million.csv")
    make_grid("million.tif", "250, 400, 100", 10)
    given = (*KRIGE, "INPUT=million.csv", "GRID=million.tif", *NEAREST)
    figures = script("watched.py", *given).figures()
    print_heading("A million samples", "Time", "Memory", "Longest wait for a cancel")
    print_row(
        "Block kriging of ten million blocks",
        f"{figures['seconds']:.0f} s",
        marked(f"{figures['memory']:.0f} MB", figures["memory"] <= 4000),
        marked(f"{figures['deaf']:.1f} s", figures["deaf"] <= 2),
    )


def print_domains() -> None:
    make_grid("thesis.tif", "219, 108, 55", 10)
    rule = "RULE=(A | (B | C | (D | (E | F | (G | (H | I | J))))))"
    print_heading("Rock types, with their models fitted", "Time", "Memory")
    for title, size, words in (
        ("4,465 samples, 6 fields, 20 realizations", "thesis", (rule, "REALIZATIONS=20")),
        (
            "34,765 samples, 1 field, 2 realizations",
            "large",
            ("RULE=(A | B | C)", "REALIZATIONS=2"),
        ),
    ):
        given = (f"INPUT=rocks-{size}.csv", f"GRID={size}.tif", "REPORT=out.html", *words)
        run = through_qgis("simulatedomains", *_ROCKS, *given)
        print_row(title, f"{run.seconds:.0f} s", marked(f"{run.memory:.0f} MB", run.memory <= 2000))


def print_start() -> None:
    make_grid("small.tif", "4, 4, 4")
    given = (*KRIGE, "INPUT=medium.csv", "GRID=small.tif", *NEAREST)
    with tempfile.TemporaryDirectory(dir=FOLDER) as cache:
        first, *later = (
            script("watched.py", *given, ORESTAT_CACHE=cache).figures() for _ in range(6)
        )
    print_heading("Starting", "Time", "Limit")
    for title, seconds, limit in (
        ("Loading the plugin", median(own["plugin"] for own in later), 0.2),
        ("A small first kriging, which compiles", first["seconds"], 30),
        ("The same in a later process", median(own["seconds"] for own in later), 2),
    ):
        print_row(title, marked(f"{seconds:.2f} s", seconds < limit), f"{limit:g} s")


def print_solids() -> None:
    ours = [script("solids.py", SHARED, tenfolds).figures() for tenfolds in range(3)]
    theirs = measure(PEERS_PYTHON, HERE / "with_vtk.py").figures()
    print_heading(
        "Proportions in Babbitt's solid", "CPU time", "Ratio", "Target", "Memory", "Volume"
    )

    def print_one(title: str, own: Figures, ratio: str = "", target: str = "") -> None:
        agrees = abs(own["volume"] / 6.2625e10 - 1) < 1e-3
        volume = marked(f"{own['volume']:.5g}", agrees)
        print_row(
            title, f"{own['seconds']:.3g} s", ratio, target, f"{own['memory']:.0f} MB", volume
        )

    print_one(f"VTK, {theirs['apart']:.3f} from ours in the mean cut block", theirs)
    ratio = theirs["seconds"] / ours[0]["seconds"]
    print_one("Ours", ours[0], marked(f"{ratio:.1f}× as fast", ratio >= 2), "2×, goal 5×")
    for fewer, own in zip(ours, ours[1:]):
        ratio = own["seconds"] / fewer["seconds"]
        growth = marked(f"{ratio:.1f}× the row above", ratio <= 12 and own["memory"] <= 4000)
        print_one(f"With {own['triangles']:,} triangles", own, growth, "12×, in 4 GB")


def print_implicit() -> None:
    one, ten = (script("implicit.py", SHARED, copies).figures() for copies in (1, 10))
    theirs = measure(PEERS_PYTHON, HERE / "with_ferreus.py", SHARED).figures()
    print_heading(
        "Albatite: the fit, and a surface at 10 m", "CPU time", "Ratio", "Target", "Memory", "Check"
    )

    def print_one(title: str, own: Figures, ratio: str, target: str, check: str) -> None:
        print_row(title, f"{own['seconds']:.3g} s", ratio, target, f"{own['memory']:.0f} MB", check)

    shared = marked(f"{theirs['overlap']:.1%} the same inside", theirs["overlap"] > 0.97)
    print_one("ferreus_rbf", theirs, "", "", shared)
    ratio, growth = theirs["seconds"] / one["seconds"], ten["seconds"] / one["seconds"]
    is_met = growth <= 12 and ten["memory"] <= 2000
    for title, own, found, target in (
        ("Ours", one, marked(f"{ratio:.1f}× as fast", ratio >= 1), "1×, goal 3×"),
        ("Ten copies, side by side", ten, marked(f"{growth:.1f}× as long", is_met), "12×, in 2 GB"),
    ):
        check = marked(f"samples met to {own['misfit']:.0e}", own["misfit"] < 0.01)
        print_one(title, own, found, target, check)


def print_cokriging() -> None:
    ours = script("cokriging.py", "orestat").figures()
    print_heading("Point cokriging, medium", "CPU time", "Ratio", "Target", "Memory", "Agreement")
    print_row("Ours", f"{ours['seconds']:.3g} s", "", "", f"{ours['memory']:.0f} MB", "")
    for peer in ("krigekit", "boitata"):
        theirs = measure(PEERS_PYTHON, HERE / "cokriging.py", peer).figures()
        answers = "cokriging-orestat.npy", f"cokriging-{peer}.npy"
        verdict, _, how = script("agreement.py", "same_values", *answers).output.partition(" ")
        ratio = theirs["seconds"] / ours["seconds"]
        print_row(
            peer,
            f"{theirs['seconds']:.3g} s",
            marked(f"{ratio:.1f}×", ratio >= 4),
            "4×, goal 10×",
            f"{theirs['memory']:.0f} MB",
            how.strip() if verdict == "True" else f"DISAGREE: {how.strip()}",
        )


def print_pit() -> None:
    ours = script("pit.py", "orestat", SHARED).figures()
    theirs = measure(PEERS_PYTHON, HERE / "pit.py", "pymineflow", SHARED).figures()
    ratio, is_same = theirs["seconds"] / ours["seconds"], ours["digest"] == theirs["digest"]
    print_heading("The pit of bauxitemed", "CPU time", "Ratio", "Target", "Memory", "Agreement")
    for title, own, found, target in (
        ("Ours", ours, "", ""),
        ("pymineflow", theirs, marked(f"{ratio:.2f}×", ratio >= 0.5), "0.5×, goal 1.5×"),
    ):
        pit = f"{own['count']:,} blocks worth {own['value']:,}"
        how = f"the same {pit}" if is_same else f"DISAGREE: {pit}"
        print_row(title, f"{own['seconds']:.3g} s", found, target, f"{own['memory']:.0f} MB", how)


def print_compositing() -> None:
    print(script("compositing.py", SHARED / "data/babbitt", FOLDER).output, end="")
