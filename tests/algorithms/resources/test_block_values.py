import numpy as np
import pytest
from qgis_support import bands, grid, refused, run

from orestat.engine import Grid, read_provenance

BLOCKS = Grid((0, 0, 0), (10, 10, 10), (2, 1, 1))


def test_a_block_at_the_break_even_cut_off_is_worth_nothing():
    costs = {"MINING_COST": 5, "PROCESSING_COST": 6.0}
    cutoff = run("cutoffgrade", **costs, PRICE=2.5, SELLING_COST=0.7, RECOVERY=0.87)["CUTOFF"]
    grades = grid("cu.tif", BLOCKS, [cutoff, 0], name="CU_pct")
    terms = {"PRICES": "2.5/lb", "RECOVERIES": "87%", "SELLING_COSTS": 0.7, "DENSITY": 2}
    outputs = {f"OUTPUT_{key}": f"{key}.tif" for key in ("NSR", "REVENUE", "PROCESSING", "MINING")}
    run("blockvalue", GRADES=[grades], **terms, **costs, **outputs, OUTPUT="value.tif")
    assert bands("value.tif").ravel() == pytest.approx([0, -10_000], abs=0.01)
    first = [bands(path)[0, 0, 0] for path in outputs.values()]
    assert first == pytest.approx([11, 22_000, 12_000, 10_000])
    assert read_provenance("NSR.tif")["prices"]["sales"][0]["recovery"] == 0.87


def test_an_equivalent_of_realizations_needs_no_costs_and_a_value_does():
    many = {"members": ("realization 1", "realization 2"), "kind": "realizations"}
    given = {
        "GRADES": [
            grid("cu.tif", BLOCKS, [[1, 2], [3, 4]], name="CU_pct", **many),
            grid("mo.tif", BLOCKS, [100, np.nan], name="MO_ppm"),
        ],
        "PRICES": "CU_pct: 4/lb; MO_ppm: 20/lb",
    }
    made = run("blockvalue", **given, OUTPUT_EQUIVALENT="eq.tif")
    assert bands("eq.tif").ravel() == pytest.approx([1.05, 2, 3.05, 4])
    assert "no MO_ppm" in made.warnings and "density" not in made.warnings
    refused("MINING_COST. is needed", "blockvalue", **given, OUTPUT="value.tif")
