import numpy as np
import pytest
from qgis_support import bands, column, grid, refused, run

from orestat.engine import Grid, read_grid

BLOCKS = Grid((0, 0, 0), (10, 10, 10), (2, 1, 2))


def test_a_density_by_rock_and_an_equivalent_grade_go_on_to_tonnes():
    rock = grid("r.tif", BLOCKS, [1, 1, 2, 2], name="rock", categories={1: "fresh", 2: "oxide"})
    cu = grid("c.tif", BLOCKS, [0.7, 0.2, 0.5, 1], name="CU_pct")
    au = grid("a.tif", BLOCKS, [0, 0, 1, np.nan], name="AU_gpt")
    by_rock = 'if(rock == "oxide", 2, 3)'
    run("calculateblocks", GRIDS=[rock], EXPRESSION=by_rock, NAME="density", OUTPUT="d.tif")
    made = run(
        "calculateblocks", GRIDS=[cu, au], EXPRESSION="CU_pct + B / 2", UNIT="%", OUTPUT="e.tif"
    )
    assert "others don't: 1" in made.warnings
    given = {"INPUT": "e.tif", "DENSITY_GRID": "d.tif", "CUTOFFS": "0.7", "LENGTH_UNIT": 1}
    assert not run("gradetonnage", **given, OUTPUT="t.gpkg").warnings
    assert column("t.gpkg", "metal") == pytest.approx([3000 * 0.007 + 2000 * 0.01])


def test_realizations_of_categories_are_written_and_a_mistake_writes_nothing():
    given = {"GRIDS": [grid("many.tif", BLOCKS, np.arange(12).reshape(3, 4))], "OUTPUT": "o.tif"}
    run("calculateblocks", EXPRESSION='if(A > 4,\n "rich", "poor")', **given)
    assert bands("o.tif").ravel().tolist() == [1] * 5 + [2] * 7
    assert read_grid("o.tif").variable.categories == {1: "poor", 2: "rich"}
    refused("No grid is named cu.*character 5", "calculateblocks", EXPRESSION="2 * cu", **given)
