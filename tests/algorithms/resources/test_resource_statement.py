"""The statement's table and page, from files."""

import re
from datetime import date
from pathlib import Path

import numpy as np
import pytest
from qgis_support import column, grid, refused, run

from orestat.engine import Grid

ROW = Grid((0, 0, 0), (10, 10, 10), (2, 1, 1))
CLASSES = {1: "measured", 2: "indicated", 3: "inferred", 4: "unclassified"}
ROCK = {"DENSITY": 2, "LENGTH_UNIT": 1}


def page_rows(path="page.html"):
    rows = re.findall("<tr>(.*?)</tr>", Path(path).read_text(encoding="utf-8"))
    return [re.findall("<t[dh][^>]*>(.*?)</t", row) for row in rows]


def numbers(path, name):
    return np.array([float(own or "nan") for own in column(path, name)])


def test_the_totals_equal_a_plain_sum_over_the_exported_blocks():
    random, blocks = np.random.default_rng(3), Grid((500, 900, 0), (20, 15, 10), (9, 8, 5), 30)
    cu, au = random.lognormal(-1, 0.7, (2, *blocks.shape))
    files = {
        "cu_pct": grid("cu.tif", blocks, cu, name="cu_pct"),
        "au_gpt": grid("au.tif", blocks, au, name="au_gpt"),
        "density": grid("d.tif", blocks, random.uniform(2, 3, blocks.shape), name="density"),
        "pit": grid("pit.tif", blocks, random.choice([0, 0.5, 1], blocks.shape), name="pit"),
        "class": grid(
            "c.tif", blocks, random.integers(1, 5, blocks.shape), name="class", categories=CLASSES
        ),
        "rock": grid(
            "r.tif",
            blocks,
            random.integers(1, 3, blocks.shape),
            name="rock",
            categories={1: "Oxide", 2: "<Dyke>"},
        ),
    }
    run(
        "statement",
        GRADES=["cu.tif", "au.tif"],
        CUTOFF=0.3,
        CLASSES="c.tif",
        DOMAINS="r.tif",
        PIT="pit.tif",
        DENSITY_GRID="d.tif",
        LENGTH_UNIT=1,
        OUTPUT="statement.csv",
        REPORT="page.html",
    )
    exported = {}
    for name, path in files.items():
        run("exportgrid", INPUT=path, OUTPUT=f"{name}.csv")
        exported[name] = np.array(column(f"{name}.csv", name))
    cu, au, density, pit = (exported[name].astype(float) for name in list(files)[:4])
    labels = zip(*(column("statement.csv", key) for key in ("cutoff", "domain", "class")))
    tonnes = np.array(
        [
            (3000 * density * pit * (cu >= float(cutoff)))
            * np.isin(exported["class"], kind.split(" + "))
            * ((exported["rock"] == domain) | (domain == "all"))
            for cutoff, domain, kind in labels
        ]
    )
    assert len(tonnes) == 6 * 3 * 4
    for name, expected in {
        "tonnes": tonnes.sum(axis=1),
        "cu_pct": tonnes @ cu / tonnes.sum(axis=1),
        "cu_pct_metal_t": tonnes @ cu / 100,
        "cu_pct_metal_lb": tonnes @ cu * 10 / 0.45359237,
        "au_gpt_metal_oz": tonnes @ au / 31.1034768,
    }.items():
        assert numbers("statement.csv", name) == pytest.approx(expected, rel=1e-6)
    assert ["&lt;Dyke&gt;", "inferred"] in [row[:2] for row in page_rows()]


def test_the_page_rounds_in_units_that_suit_and_keeps_inferred_apart():
    """12,645 t at 2 g/t are 813 oz, and 25,290 t at 4 g/t are 3,252 oz."""

    big = Grid((0, 0, 0), (10, 10, 50), (3, 1, 1))
    run(
        "statement",
        GRADES=[grid("au.tif", big, [2, 4, 4], name="au_gpt")],
        CLASSES=grid("c.tif", big, [2, 3, 3], name="class", categories=CLASSES),
        CUTOFF=1,
        DENSITY=2.529,
        REMARKS="Gold at <2,000>",
        OUTPUT="memory:",
        REPORT="page.html",
    )
    assert page_rows()[:5] == [
        ["Class", "Tonnage (kt)", "au_gpt (g/t)", "Metal, au_gpt (oz)"],
        ["measured", "\u2013", "\u2013", "\u2013"],
        ["indicated", "12.6", "2.00", "813"],
        ["measured + indicated", "12.6", "2.00", "813"],
        ["inferred", "25.3", "4.00", "3,250"],
    ]
    page = Path("page.html").read_text(encoding="utf-8")
    for text in (date.today().isoformat(), "au.tif", "2.529 t/m", "No pit", "&lt;2,000&gt;"):
        assert text in page


def test_a_cut_off_on_a_return_records_its_prices_and_the_pit_its_slopes():
    """At 5,000 a tonne and 80% recovery, 1% returns 40."""
    grades = {"GRADES": [grid("cu.tif", ROW, [0.5, 1], name="cu_pct")], **ROCK}
    terms = {"PRICES": "5000/t", "RECOVERIES": 0.8, "MINING_COST": 1, "PROCESSING_COST": 5}
    run("blockvalue", **grades, **terms, OUTPUT="value.tif", OUTPUT_NSR="nsr.tif")
    run("pitshell", INPUT="value.tif", SLOPE=42, **ROCK, OUTPUT="pit.tif")
    given = {**grades, "CUTOFF": 30, "CUTOFFS": "30", "PIT": "pit.tif", "OUTPUT": "s.csv"}
    made = run("statement", **given, CUTOFF_GRID="nsr.tif", REPORT="page.html")
    assert [numbers("s.csv", key)[0] for key in ("tonnes", "NSR")] == pytest.approx([2000, 40])
    page = Path("page.html").read_text(encoding="utf-8")
    for text in ("a price of 5,000", "recovery of 80%", "degrees of 42", "cut-off: 2,000 t"):
        assert page.count(text) == 1 and text in made.log
    unknown = run("statement", **given, CUTOFF_GRID=grid("eq.tif", ROW, [1, 50], name="eq"))
    assert "records no prices" in unknown.warnings
    assert "For the pit: The processing cost is 5 a tonne" in unknown.log


def test_realizations_give_a_band_and_a_row_each():
    grades = np.column_stack([np.arange(1, 20) / 10, np.ones(19)])
    names = tuple(f"realization {k}" for k in range(1, 20))
    grid("cu.tif", ROW, grades, name="cu_pct", members=names, kind="realizations")
    files = {"OUTPUT": "memory:", "SPREAD": "each.csv", "REPORT": "page.html"}
    classes = grid("c.tif", ROW, [3, 2], name="class", categories=CLASSES)
    run("statement", GRADES=["cu.tif"], CLASSES=classes, CUTOFF=0.5, **ROCK, **files)
    assert numbers("each.csv", "tonnes")[-19:].tolist() == [0] * 4 + [2000] * 15
    band = page_rows()[9]
    assert (band[0], band[1], band[3]) == ("inferred", "0 \u2013 2.00", "0 \u2013 38.0")


@pytest.mark.parametrize("blocks", [ROW, Grid((0, 0), (10, 10), (2, 1))])
def test_an_earlier_model_gives_the_steps_and_their_maps(blocks):
    made = run(
        "statement",
        GRADES=[grid("cu.tif", blocks, [2, 1], name="cu_pct")],
        EARLIER=[grid("old.tif", blocks, [1, np.nan], name="cu_pct")],
        EARLIER_DENSITY=2.5,
        THICKNESS=10 if blocks.dimensions == 2 else None,
        CUTOFF=0.5,
        **ROCK,
        OUTPUT="memory:",
        CHANGES="changes.csv",
        REPORT="page.html",
    )
    assert numbers("changes.csv", "cu_pct_metal_t") == pytest.approx([25, 0, 0, -5, 20, 20, 60])
    assert ["unclassified", "density changed", "-0.500", "-5.00"] in page_rows()
    assert Path("page.html").read_text(encoding="utf-8").count("<img") == 2
    assert "inventory and not a resource" in made.warnings


def test_a_cut_off_that_nothing_reaches_gives_an_empty_statement_and_says_so():
    given = {"GRADES": [grid("cu.tif", ROW, name="cu_pct")], "EARLIER": ["cu.tif"], **ROCK}
    made = run("statement", **given, CUTOFF=30, OUTPUT="s.csv", REPORT="page.html")
    assert "Nothing reaches" in made.warnings and not numbers("s.csv", "tonnes").any()


def test_what_lacks_its_inputs_is_refused():
    given = {"GRADES": [grid("cu.tif", ROW, name="cu_pct")], "CUTOFF": 0, "OUTPUT": "s.csv"}
    refused("EARLIER. is needed", "statement", **given, CHANGES="changes.csv")
    refused("needs realizations", "statement", **given, SPREAD="each.csv")
    old = grid("old.tif", Grid((0, 0, 0), (20, 10, 10), (1, 1, 1)), name="cu_pct")
    density = grid("d.tif", ROW, [2, 3], name="density")
    refused("EARLIER_DENSITY_GRID", "statement", **given, EARLIER=[old], DENSITY_GRID=density)


def test_one_of_the_nested_pits_is_stated_as_the_manual_says():
    given = {"GRADES": [grid("cu.tif", ROW, name="cu_pct")], "CUTOFF": 0, "OUTPUT": "s.csv"}
    shells = grid("shells.tif", ROW, [0.8, np.nan], name="revenue factor")
    refused("holds nested pits", "statement", **given, PIT=shells)
    run("calculateblocks", GRIDS=[shells], EXPRESSION="otherwise(A <= 0.8, 0)", OUTPUT="pit.tif")
    run("statement", **given, **ROCK, PIT="pit.tif")
    assert numbers("s.csv", "tonnes")[0] == 2000
