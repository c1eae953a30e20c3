from pathlib import Path

import numpy as np
import pytest
from qgis_support import column, csv, grid, run

from orestat import engine


def test_realizations_are_reconciled_with_blast_holes():
    bench = engine.Grid((0, 0, 0), (10, 10, 10), (3, 2, 1))
    many = engine.Blocks.of(bench, np.array([[2, 0, 0, 2, 2, 9], [2, 2, 0, 0, 2, 9.0]]))
    engine.write_grid("many.tif", many)
    holes = csv("x,y,z,cu|5,5,5,2|15,5,5,0|25,5,5,0|5,15,5,0|15,15,5,3")
    given = {"SAMPLES": holes, "FIELD": "cu", "CUTOFFS": "0, 1", "GRADE_UNIT": 1}
    outputs = {"OUTPUT": "tonnes.csv", "OUTPUT_ERRORS": "errors.csv", "REPORT": "r.html"}
    done = run("reconcile", INPUT="many.tif", **given, **outputs)
    assert [float(own) for own in column("errors.csv", "mse")] == [1, 1]
    # The columns' true means are 1, 1.5 and 0. The realizations' are 2, 1, 0 and 1, 2, 0.
    assert done["SWATH_MSE_X"] == pytest.approx((1.25 + 0.25) / 6)
    assert (done["MSE"], done["HIT_RATE"], done["SWATH_MSE_Z"]) == (1, 1, None)
    page = Path("r.html").read_text("utf-8")
    assert page.count("<img") == 5 and "Least probability called ore" in page


def test_a_single_mined_block_has_a_report():
    one = grid("one.tif", engine.Grid((0, 0), (10, 10), (2, 2)), [1, 2, 3, 4], name="cu_pct")
    given = {"SAMPLES": csv("x,y,cu|5,5,3"), "FIELD": "cu", "CUTOFFS": "0"}
    done = run("reconcile", INPUT=one, **given, OUTPUT="memory:", REPORT="r.html")
    assert (done["MSE"], done["HIT_RATE"]) == (4, None)
