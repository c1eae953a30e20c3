"""A study's pit and statement, against plain sums over its grids."""

from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, grid, refused, run

from orestat import engine
from support import columns_of

MODELS = """
[study]
more_fields = AU_gpt
realizations = 2
uncertainty = no
length_unit = metres
[blocks]
block_size = 50, 50, 20
[density]
density = 2.5
[AU_gpt]
model = 0.01 nugget + 0.04 spherical(200)
[CU_pct]
model = 0.02 nugget + 0.08 spherical(200)
score_model = 0.2 nugget + 0.8 spherical(200)
"""
PRICED = MODELS.replace("[AU_gpt]", "[AU_gpt]\nprice = 60/g\nrecovery = 0.5") + (
    "price = 6000/t\nrecovery = 80%\nselling_cost = 10%\n"
    "[economics]\nmining_cost = 3\nprocessing_cost = 16\nfactors = 0.7, 1"
)
BLOCK_TONNES = 50 * 50 * 20 * 2.5


def study(example, plan, folder, **more):
    Path("mine.ini").write_text(plan, encoding="utf-8")
    return run(
        "resourcestudy", **example[1], FIELD="CU_pct", PLAN="mine.ini", FOLDER=folder, **more
    )


def stated(path, column):
    """Measured, indicated and inferred, in the whole."""
    table = columns_of(path)
    rows = list(zip(table["case"], table["domain"], table["class"]))
    return [table[column][rows.index(("base", "all", own))] for own in CLASSES]


CLASSES = ("measured", "indicated", "inferred")


def by_class(folder, amounts):
    classes = bands(f"{folder}/classes.tif")
    return [np.nansum(amounts[classes == code], dtype=float) for code in (1, 2, 3)]


def test_prices_in_the_plan_give_a_statement_in_a_pit_and_a_dearer_rock_is_told_apart(example):
    results = study(example, PRICED, "one")
    cu, au, pit = (bands(f"one/{own}.tif") for own in ("estimate", "estimate_AU_gpt", "pit"))
    nsr = cu / 100 * 6000 * 0.9 * 0.8 + au * 60 * 0.5
    tonnes = BLOCK_TONNES * bands("one/proportion.tif") * (nsr >= 16)
    assert 0 < np.nansum(tonnes * pit) < 0.98 * np.nansum(tonnes)
    for column, each in (("tonnes", 1), ("CU_pct_metal_t", cu / 100), ("AU_gpt_metal_t", au / 1e6)):
        expected = by_class("one", tonnes * pit * each)
        assert stated("one/statement.csv", column) == pytest.approx(expected, 1e-5)
    drawn = engine.read_grid("one/realizations.tif")
    reach = [(drawn.member(own) * 43.2 + au * 30 >= 16) for own in (0, 1)]
    expected = by_class("one", BLOCK_TONNES * bands("one/proportion.tif") * pit * np.mean(reach, 0))
    assert stated("one/statement_realizations.csv", "tonnes") == pytest.approx(expected, 1e-5)
    assert "walls of 45 degrees" in results.warnings and "through the collars" in results.warnings
    assert "grid's side" not in results.warnings and "doesn't cover" not in results.warnings
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert page.index("from the estimate") < page.index("as a check") < page.index("is narrower")
    printed = Path("one/statement.html").read_text(encoding="utf-8")
    assert "walls of 45 degrees" in printed and "through the collars" in printed
    assert printed.count("<table><thead><tr><th") == printed.count("<table>") > 0
    assert "turns uncertainty off" in page and "in their mean and variogram" not in page
    assert "no effect" not in results.warnings
    for name in ("statement.html", "pit.html", "view3d.html"):
        assert f'href="{name}"' in page and Path("one", name).is_file()

    # Tonnes and costs are both in proportion to the density, so the pit stays.
    study(example, PRICED, "one", DENSITY=3, EARLIER="one")
    changes = columns_of("one/changes.csv")
    steps = {
        step: amount
        for name, step, amount in zip(changes["class"], changes["step"], changes["tonnes"])
        if name == "indicated" and abs(amount) > 100
    }
    before = by_class("one", tonnes * pit)[1]
    expected = {"earlier": before, "density changed": 0.2 * before, "now": 1.2 * before}
    assert steps == pytest.approx(expected, 1e-4)


def test_a_given_floor_limits_the_statement_at_the_plans_cutoff(example):
    floor = grid("floor.tif", engine.Grid((0, 0), (10_000, 10_000), (2, 2)), np.full(4, 1005.0))
    plan = MODELS + "[economics]\ncutoff = 0.3"
    results = study(example, plan, "study", PIT_SURFACE=floor, REALIZATIONS=1)
    assert "two resources" not in results.warnings, "one realization has no band"
    cu = engine.read_grid("study/estimate.tif")
    above = np.clip((cu.grid.level_heights() + 10 - 1005) / 20, 0, 1)[:, None, None]
    assert above.min() == 0 and above.max() == 1
    tonnes = BLOCK_TONNES * bands("study/proportion.tif") * above * (cu.member() >= 0.3)
    assert stated("study/statement.csv", "tonnes") == pytest.approx(by_class("study", tonnes), 1e-5)
    blank = np.count_nonzero((above > 0) & np.isnan(cu.member()))
    assert f"no grade, which are waste or air: {blank:,}." in results.log
    given = {**example[1], "FIELD": "CU_pct", "FOLDER": "next"}
    refused("Give the pit's surface", "resourcestudy", **given, PLAN="study/plan.ini")
    refused("has no estimate.tif", "resourcestudy", **given, EARLIER=".")
    refused("is of CU_pct", "resourcestudy", **{**given, "FIELD": "AU_gpt"}, EARLIER="study")
