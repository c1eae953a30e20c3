"""The largest jobs, starting, and the workloads that have a peer of their own."""

from __future__ import annotations

import tempfile
from statistics import median

from chained import watched
from running import (
    FOLDER,
    HERE,
    NEAREST,
    PEERS_PYTHON,
    SHARED,
    Figures,
    make_grid,
    marked,
    measure,
    print_heading,
    print_row,
    script,
    through_qgis,
)
from speed import KRIGE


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


def print_mesh() -> None:
    script("bodies.py", "huge.omf", 5_000_000)
    flagging = ("flagblocks", "GRID=large.tif", "OUTPUT=out.tif")
    runs = {
        "`flagblocks`, from the file": (*flagging, "SOLIDS=huge.omf"),
        "`importmesh`": ("importmesh", "INPUT=huge.omf", "OUTPUT=huge.gpkg"),
        "`flagblocks`, from that layer": (*flagging, "SOLIDS=huge.gpkg"),
    }
    print_heading("Five million triangles", "Time", "Memory", "Longest wait for a cancel")
    for title, words in runs.items():
        figures = watched(words)
        print_row(
            title,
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
        run = through_qgis("simulatedomains", "FIELD=rock", "OUTPUT=out.tif", *given)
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
        ("Importing the algorithms, at first use", median(own["importing"] for own in later), 2),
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
