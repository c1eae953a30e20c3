"""The study's tonnes follow the drilling, and never the extent of the map."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsReferencedRectangle
from qgis_support import column, csv, refused, run

from support import columns_of

STUDY = {"FIELD": "CU_pct", "LENGTH_UNIT": 1, "DENSITY": 2, "REALIZATIONS": 2, "FOLDER": "study"}


def property_of(*areas):
    """Squares of vertical holes, 30 apart and 60 deep: name, corner, holes a side, grade."""
    random, collars, assays = np.random.default_rng(0), ["hole,x,y,z"], ["hole,from,to,CU_pct"]
    for name, x, y, side, grade in areas:
        for i, j in np.ndindex(side, side):
            collars.append(f"{name}{i}{j},{x + 30 * i},{y + 30 * j},500")
            grades = grade * random.uniform(0.7, 1.3, 20)
            assays += [f"{name}{i}{j},{3 * k},{3 * k + 3},{cu:.3f}" for k, cu in enumerate(grades)]
    return {"COLLARS": csv("|".join(collars), "c.csv"), "INTERVALS": csv("|".join(assays), "a.csv")}


def tonnes_near(side):
    """A square with a rounded border one spacing wide, to the holes' depth."""
    width = 30 * (side - 1)
    return (width**2 + 4 * width * 30 + np.pi * 30**2) * 60 * 2


WEST, EAST = ("W", 300_000, 7_000_000, 4, 1), ("E", 304_000, 7_000_500, 3, 5)


@pytest.mark.parametrize("more", [{}, {"BLOCK_SIZE": "150, 150, 100"}])
def test_a_study_counts_the_main_area_and_names_the_rest(more):
    tables = property_of(WEST, EAST, ("Typo", 7_000_030, 300_030, 1, 9))
    results = run("resourcestudy", **tables, **STUDY, **more)
    row = columns_of("study/grade_tonnage.csv")[0]
    assert row["tonnes"] == pytest.approx(tonnes_near(4), rel=0.08)
    assert row["grade"] == pytest.approx(1, rel=0.1)
    assert re.search("Hole Typo00 .* look swapped", results.warnings)
    assert "9 holes (E00" in results.warnings
    assert len(set(column("study/composites.gpkg", "hole"))) == 26
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert re.findall("<h2>(.*?)<", page)[:2] == ["Draft statement", "Holes and blocks"]
    assert "16 holes" in re.search("<figcaption>(.*?)<", page)[1]
    assert "16 holes, and the rock that it counts" in page


def test_an_extent_chooses_another_area():
    tables = property_of(WEST, EAST)
    results = run("resourcestudy", **tables, **STUDY, EXTENT="303900,304200,7000400,7000700")
    row = columns_of("study/grade_tonnage.csv")[0]
    assert row["tonnes"] == pytest.approx(tonnes_near(3), rel=0.08)
    assert row["grade"] == pytest.approx(5, rel=0.1)
    assert "outside the extent: 16 of 25" in results.warnings
    refused(
        "No assayed hole is in the extent", "resourcestudy", **tables, **STUDY, EXTENT="0,9,0,9"
    )


@pytest.mark.parametrize(
    ("extent", "crs"),
    [
        ("303900,304200,7000400,7000700 [EPSG:4326]", None),
        (QgsRectangle(303_900, 7_000_400, 304_200, 7_000_700), None),
        (
            QgsReferencedRectangle(
                QgsRectangle(303_900, -2_999_600, 304_200, -2_999_300),
                QgsCoordinateReferenceSystem("EPSG:32619"),
            ),
            "EPSG:32719",
        ),
    ],
)
def test_an_extent_from_the_map_is_taken_in_the_collars_system(extent, crs):
    tables = property_of(WEST, EAST)
    run("composite", **tables, FIELDS="CU_pct", EXTENT=extent, CRS=crs, OUTPUT="out.gpkg")
    assert {hole[0] for hole in column("out.gpkg", "hole")} == {"E"}


def test_compositing_names_a_stray_collar_and_keeps_it():
    tables = property_of(WEST, ("Far", 330_090, 7_040_090, 1, 1))
    results = run("composite", **tables, FIELDS="CU_pct", OUTPUT="out.gpkg")
    assert "Hole Far00 (c.csv, row 18) lies 50,000" in results.warnings
    assert "Far00" in column("out.gpkg", "hole")
