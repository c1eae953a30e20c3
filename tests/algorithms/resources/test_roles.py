"""Grids and polygons in the wrong role, as a user gives them."""

import numpy as np
import pytest
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid

GRID = Grid((0, 0, 2600), (10, 10, 100), (2, 2, 3))
SQUARE = [(0, 0), (20, 0), (20, 10), (0, 10)]


def ring(points):
    return "(" + ", ".join(" ".join(map(str, point)) for point in (*points, points[0])) + ")"


def level(z):
    return ring([(*point, z) for point in SQUARE])


def multiple(rings):
    return "MultiPolygonZ(" + ", ".join(f"({own})" for own in rings) + ")"


EDGES = list(zip(SQUARE, SQUARE[1:] + SQUARE[:1]))
BOX = [
    *(level(2700), level(2800)),
    *(ring([(*a, 2700), (*b, 2700), (*b, 2800), (*a, 2800)]) for a, b in EDGES),
]
OCTAHEDRON = [
    ring([(*a, 2750), (*b, 2750), (9, z % 3 + 4, z)]) for a, b in EDGES for z in (2700, 2800)
]


def flag(shapes, method=0):
    polygons = layer(shapes[0].partition("(")[0], "n:int", [(shape, 1) for shape in shapes])
    return {
        "GRID": grid("grid.tif", GRID),
        "POLYGONS": polygons,
        "METHOD": method,
        "OUTPUT": "f.tif",
    }


@pytest.mark.parametrize(
    "shapes",
    [
        [multiple(BOX)],
        [multiple(BOX[:2])],
        ["PolygonZ(" + ", ".join(BOX) + ")"],
        [f"PolygonZ({face})" for face in BOX],
        [multiple(OCTAHEDRON[1:])],
        [f"PolygonZ({face})" for face in OCTAHEDRON],
    ],
    ids=["box", "lids", "rings", "faces", "leaky", "triangles"],
)
@pytest.mark.parametrize("method", [0, 1])
def test_a_solid_is_not_taken_for_an_endless_prism(shapes, method):
    refused("a solid, from z 2700 to 2800", "flagblocks", **flag(shapes, method))


@pytest.mark.parametrize(
    "shapes",
    [
        [f"PolygonZ({level(2750)})"],
        [f"PolygonZ({level(z)})" for z in (2750, 2765)],
        ["PolygonZ((0 0 1, 20 0 5, 20 0 9, 20 10 7, 0 10 2, 0 0 1))"],
        [multiple(OCTAHEDRON[1::2])],
    ],
    ids=["flat", "benches", "draped", "surface"],
)
def test_an_outline_with_elevations_is_still_an_outline(shapes):
    warnings = run("flagblocks", **flag(shapes)).warnings
    assert bands("f.tif").tolist() == [[[1, 1], [0, 0]]] * 3
    assert ("one above another" in warnings) == (len(shapes) > 1)


def test_copper_is_refused_as_a_density_and_doubted_if_it_has_no_unit():
    given = {"INPUT": grid("au.tif", GRID, name="au_gpt"), "OUTPUT": "table.csv"}
    like = np.full(GRID.shape, 2.6)
    copper = grid("a.tif", GRID, like, name="CU", unit="%")
    refused("holds grades, not densities", "gradetonnage", DENSITY_GRID=copper, **given)
    copper = grid("b.tif", GRID, like, name="CU")
    assert "used as densities" in run("gradetonnage", DENSITY_GRID=copper, **given).warnings


def test_rock_with_no_grade_is_a_warning_in_an_outline_and_a_remark_below_the_topography():
    grades = grid("cu.tif", GRID, [1, np.nan, np.nan, np.nan] * 3, name="cu_pct")
    given = {"INPUT": grades, "PROPORTION": "f.tif", "DENSITY": 2, "OUTPUT": "table.csv"}
    run("flagblocks", **flag([f"PolygonZ({level(0)})"]))
    assert "no grade, left out: 3. They hold 60,000 t" in run("gradetonnage", **given).warnings
    top = grid("top.tif", Grid((0, 0), (20, 20), (1, 1)), [2850])
    run("flagblocks", GRID="grid.tif", TOP=top, OUTPUT="f.tif")
    below = run("gradetonnage", **given)
    assert "150,000 t" in below.log
    assert "150,000 t" not in below.warnings


def test_a_tonnage_column_reaches_the_statement_through_its_grid():
    rows = (f"{i},{j},{k},{4000 + 1000 * k},1" for i, j, k in np.ndindex(2, 2, 2))
    model = csv("x,y,z,tonnage,cu_pct|" + "|".join(rows))
    grades, density = run("importgrid", INPUT=model, BLOCK_SIZE="10, 10, 20", OUTPUT="m.tif")[
        "GRIDS"
    ]
    run("gradetonnage", INPUT=grades, DENSITY_GRID=density, CUTOFFS="0", OUTPUT="t.gpkg")
    assert column("t.gpkg", "tonnes") == pytest.approx([36_000])


def test_an_ordinary_study_doubts_none_of_its_own_grids(example):
    folder, tables = example
    study = run(
        "resourcestudy",
        **tables,
        FIELD="CU_pct",
        TOPOGRAPHY=folder / "topography.tif",
        BLOCK_SIZE="50, 50, 20",
        REALIZATIONS=2,
        FOLDER="study",
    )
    for words in ("right grid", "looks like a code", "but no", "with no grade", "are negative"):
        assert words not in study.warnings


def test_percents_are_refused_as_the_part_below_the_topography():
    given = {
        "GRID": grid("g.tif", Grid((0, 0, 0), (5000, 5000, 5000), (2, 2, 1))),
        "OUTPUT": "o.tif",
    }
    below = grid("p.tif", Grid((0, 0, 0), (5000, 5000, 5000), (2, 2, 1)), [100, 50, 0, 0])
    holes = {
        "COLLARS": csv("hole,x,y,z|A,500,500,900|B,600,500,900", "collar.csv"),
        "INTERVALS": csv("hole,from,to,cu|A,0,50,1|B,0,50,2", "assay.csv"),
    }
    refused("not a percent", "drilledblocks", **holes, FIELD="cu", PROPORTION=below, **given)
