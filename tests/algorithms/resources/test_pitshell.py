"""From grades to a pit, and to the tonnes inside it."""

from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, grid, refused, run

from orestat.engine import Grid, read_grid

GRID = Grid((0, 0, 0), (10, 10, 10), (3, 3, 1))
ROCK = {"DENSITY": 2, "LENGTH_UNIT": 1}


@pytest.fixture
def valued():
    """One block of 2,000 t at 2%, 15 m under the ground, returns 100 a tonne."""
    grades = np.full(9, np.nan)
    grades[4] = 2
    grid("cu.tif", GRID, grades, name="cu", unit="%")
    grid("topo.tif", Grid((-200, -200), (400, 400), (1, 1)), [25], name="topography")
    given = {**ROCK, "MINING_COST": 3, "TOPOGRAPHY": "topo.tif"}
    files = {"OUTPUT": "value.tif", "OUTPUT_REVENUE": "r.tif", "OUTPUT_PROCESSING": "p.tif"}
    run("blockvalue", GRADES=["cu.tif"], PRICES="5000/t", PROCESSING_COST=10, **given, **files)
    return {**given, "INPUT": "value.tif", "REVENUE": "r.tif", "PROCESSING": "p.tif"}


def test_a_widened_pit_counts_all_its_waste_and_still_fits_the_grades(valued):
    files = {"OUTPUT": "pit.tif", "SURFACE": "surface.tif", "SHELLS": "shells.tif"}
    found = run(
        "pitshell",
        **valued,
        **files,
        SLOPE=45,
        WIDEN=True,
        FACTORS="0.4, 0.5, 1",
        NESTED="nested.csv",
        REPORT="pit.html",
    )
    assert (found["PLANT_TONNES"], found["WASTE_TONNES"]) == (2000, 5 * 2000 + 13 * 1000)
    assert (found["VALUE"], found["STRIP_RATIO"]) == (2000 * 90 - 25_000 * 3, 11.5)
    assert not found.warnings
    assert bands("pit.tif").ravel().tolist() == [0, 0, 0, 0, 1, 0, 0, 0, 0]
    assert bands("shells.tif")[0, 1, 1] == 0.5  # it breaks even at (75,000 + 20,000) / 200,000
    assert list(map(float, column("nested.csv", "value_at_factor"))) == [0, 5000, 105_000]
    surface = read_grid("surface.tif")
    assert (25 - surface.member()).sum() * 100 * 2 == 25_000
    assert surface.at(np.array([[15, 15], [-5, 15]])).tolist() == [0, 20]
    page = Path("pit.html").read_text(encoding="utf-8")
    assert page.count("<img") == 3
    assert "105,000" in page
    inside = run(
        "gradetonnage", INPUT="cu.tif", PROPORTION="pit.tif", CUTOFFS="0", **ROCK, OUTPUT="memory:"
    )
    assert (column(inside["OUTPUT"], "tonnes"), inside.warnings) == ([2000], "")


def test_a_pit_that_the_grid_holds_back_gets_a_warning(valued):
    assert "above the grid's top" in run("pitshell", **valued, OUTPUT="pit.tif").warnings


def test_realizations_give_a_probability_and_a_band():
    """The k-th of 19 values is the quantile k / 20."""
    values = np.column_stack([np.arange(19) + 1.5, np.full(19, -5)])
    grid("values.tif", Grid((0, 0, 0), (10, 10, 10), (1, 1, 2), 30), values)
    files = {"OUTPUT": "pit.tif", "PROBABILITY": "p.tif", "SPREAD": "memory:", "REPORT": "r.html"}
    found = run("pitshell", INPUT="values.tif", **ROCK, **files)
    assert [found[key] for key in ("VALUE_P05", "VALUE", "VALUE_P95")] == pytest.approx(
        [-3.5, 5.5, 14.5]
    )
    assert found["UPPER_BOUND"] == pytest.approx(7.5 * 15 / 19)
    assert bands("p.tif").ravel() == pytest.approx(15 / 19)
    assert column(found["SPREAD"], "own_pit")[:5] == [0, 0, 0, 0, 0.5]


def test_when_nothing_pays_the_pit_is_empty_and_says_so():
    found = run("pitshell", INPUT=grid("v.tif", GRID, [-1] * 9), OUTPUT="pit.tif", REPORT="r.html")
    assert (found["VALUE"], found["STRIP_RATIO"], bands("pit.tif").sum()) == (0, None, 0)
    assert "there is no pit" in found.warnings


def test_what_cannot_give_a_pit_is_refused(valued):
    given = {**valued, "OUTPUT": "pit.tif"}
    refused("FACTORS", "pitshell", **given, SHELLS="shells.tif")
    refused("needs realizations", "pitshell", **given, PROBABILITY="p2.tif")
    refused("holds grades", "pitshell", **{**given, "INPUT": "cu.tif"})
    grid("nsr.tif", GRID, name="NSR", unit="per tonne")
    refused("is for a tonne", "pitshell", **{**given, "INPUT": "nsr.tif"})
