from pathlib import Path

import numpy as np
import pytest
from qgis_support import Log, bands, column, csv, grid, refused, run
from scipy.stats import spearmanr

from orestat.algorithms.support.outputs.gridfolder import file_stems
from orestat.engine import Grid, read_grid
from support import manual_code

GRID = Grid((0, 0), (10, 10), (8, 8))
A, B, C = np.random.default_rng(0).standard_normal((3, 64))
GRADES = np.exp([A / 2, 0.4 * A + 0.3 * B, C / 2]).round(4)


def study(header="Cu_pct,Au g/t,s", **more):
    """A sample at each block's centre. Every fourth lacks the second grade."""
    rows = [
        f"{x},{y},{cu},{au if row % 4 else ''},{s}"
        for row, ((x, y, _), cu, au, s) in enumerate(zip(GRID.centres(), *GRADES))
    ]
    return {
        "INPUT": csv("|".join([f"x,y,{header}", *rows])),
        "FIELDS": header.split(",")[:2],
        "GRID": grid("grid.tif", GRID),
        "MODEL": "0.3 nugget + 0.7 spherical(30)",
        "REALIZATIONS": 2,
        "LINES": 50,
        "SUPPORT": 1,
        "FOLDER": "out",
        **more,
    }


def grids_in(folder):
    return sorted(path.name for path in Path(folder).glob("*.tif"))


def test_each_grade_gets_a_file_that_honours_its_samples_and_a_report():
    results = run(
        "simulatejointly", **study(REALIZATIONS=19, EQUIVALENTS="1; 0.6", REPORT="r.html")
    )
    assert grids_in("out") == ["Au_g_t.tif", "Cu_pct.tif"] and "skipped" not in results.log
    assert "Au g/t is missing in 16 of 64" in results.log
    gold = bands("out/Au_g_t.tif").reshape(19, -1)
    assert np.allclose(bands("out/Cu_pct.tif").reshape(19, -1), GRADES[0])
    assert np.allclose(gold[:, 1::4], GRADES[1, 1::4]) and gold[:, ::4].std(axis=0).min() > 0
    variable = read_grid(results["GRIDS"][1]).variable
    assert (variable.name, variable.unit, variable.support) == ("Au g/t", "g/t", "point")
    page = Path("r.html").read_text("utf-8")
    assert page.count("<img") == 2 and "0.6 \u00d7 Au g/t" in page
    run("checkrealizations", GRID="out/Cu_pct.tif", INPUT="table.csv", FIELD="Cu_pct")


def test_too_few_realizations_give_no_band_and_the_log_says_so():
    results = run("simulatejointly", **study(REALIZATIONS=18, EQUIVALENTS="1; 1", REPORT="r.html"))
    assert "19 realizations or more" in results.warnings
    assert "Width of the band" not in Path("r.html").read_text("utf-8")


def test_combining_grades_that_were_not_simulated_together_is_warned_of():
    given = study("Cu_pct,Au_gpt,s")
    run("simulatejointly", **given)
    run("simulatejointly", **{**given, "SEED": 2, "FOLDER": "other"})
    alone = {key: given[key] for key in ("INPUT", "GRID", "MODEL", "REALIZATIONS", "LINES")}
    for name in given["FIELDS"]:
        run("simulategrades", **alone, FIELD=name, SUPPORT=2, OUTPUT=f"{name}.tif")
    prices = {"PRICES": "Cu_pct: 4/lb; Au_gpt: 2000/oz", "OUTPUT_NSR": "nsr.tif"}
    for grids, expression, is_apart in [
        (["out/Cu_pct.tif", "out/Au_gpt.tif"], "A + B", False),
        (["out/Cu_pct.tif", "other/Au_gpt.tif"], "A + B", True),
        (["out/Cu_pct.tif", "Au_gpt.tif"], "A + B", True),
        (["Cu_pct.tif", "Au_gpt.tif"], "A + B", True),
        (["Cu_pct.tif", "Au_gpt.tif"], "2 * A", False),
        (["Cu_pct.tif", "out/Cu_pct.tif"], "A - B", False),
    ]:
        runs = [run("calculateblocks", GRIDS=grids, EXPRESSION=expression, OUTPUT="sum.tif")]
        if expression == "A + B":
            runs.append(run("blockvalue", GRADES=grids, **prices))
        assert {"not simulated together" in own.warnings for own in runs} == {is_apart}


def test_grades_merged_by_domain_are_still_known_to_be_simulated_together_or_apart():
    for seed in (1, 2):
        run("simulatejointly", **study("Cu,Au,s", SEED=seed, FOLDER=f"run{seed}"))
    rock = grid("rock.tif", GRID, 1.0 + np.arange(64).reshape(GRID.shape) % 2)
    for seeds_of_gold, is_apart in [((1, 2), False), ((2, 1), True), ((1, 1), True)]:
        for name, seeds in (("Cu", (1, 2)), ("Au", seeds_of_gold)):
            grades = [f"run{seed}/{name}.tif" for seed in seeds]
            run("mergebydomain", INPUT=rock, GRADES=grades, NAMES="1; 2", OUTPUT=f"{name}.tif")
        results = run(
            "calculateblocks", GRIDS=["Cu.tif", "Au.tif"], EXPRESSION="A + B", OUTPUT="sum.tif"
        )
        assert ("not simulated together" in results.warnings) == is_apart


def test_the_manuals_python_gives_a_band():
    Path("samples.csv").write_bytes(Path(study("CU_pct,AU_gpt,s")["INPUT"]).read_bytes())
    names = {}
    exec(manual_code("joint-simulation.md"), names)
    assert (names["bands"]["metal_p05"] < names["bands"]["metal_p95"]).all()


def test_the_fitted_models_given_back_continue_the_run():
    given = study(MODEL=None, SUPPORT=0, DISCRETIZATION="2, 2")
    model = run("simulatejointly", **given)["MODEL"]
    again = {"MODEL": model, "UNCERTAINTY": True, "FIRST_REALIZATION": 2, "FOLDER": "more"}
    run("simulatejointly", **{**given, **again})
    assert np.array_equal(bands("more/Cu_pct.tif")[0], bands("out/Cu_pct.tif")[1])


def test_a_rerun_removes_a_grade_that_no_longer_goes_with_the_others():
    run("simulatejointly", **study())
    Path("out/s.tif").write_text("mine")
    run("simulatejointly", **study(FIELDS="Cu_pct;s"))
    assert grids_in("out") == ["Cu_pct.tif", "s.kept.tif", "s.tif"]
    assert Path("out/s.kept.tif").read_text() == "mine"


def test_any_name_makes_a_safe_file_of_its_own():
    names = ["../up", "a/b", "a_b", "Cu", "CU", "nul", "Aux.1", "..", "Cu (%)", "x" * 300]
    stems = ["up", "a_b_2", "a_b", "Cu", "CU_2", "nul_", "Aux_1", "variable", "Cu_3", "x" * 50]
    assert file_stems(names) == stems


def test_a_refused_or_cancelled_run_writes_nothing():
    class Cancelling(Log):
        def setProgress(self, percent):
            if percent > 20:
                self.cancel()

    refused("two grades or more", "simulatejointly", **study(FIELDS="s"))
    refused("one equivalence factor for each", "simulatejointly", **study(EQUIVALENTS="1"))
    refused("more than the total", "simulatejointly", **study(TOTAL=1))
    refused("Cancelled", "simulatejointly", **study(REALIZATIONS=99, feedback=Cancelling()))


def test_describe_correlates_each_pair_over_the_rows_that_have_both():
    table = study()["INPUT"]
    outputs = {"OUTPUT_CORRELATIONS": "c.gpkg", "REPORT": "r.html"}
    run("describe", INPUT=table, FIELD="Au g/t", MORE_FIELDS="Cu_pct;s", **outputs)
    both = GRADES[:, np.arange(64) % 4 > 0]
    pairs = [both[[1, 0]], both[[1, 2]], GRADES[[0, 2]]]
    assert column("c.gpkg", "pairs") == [48, 48, 64]
    assert column("c.gpkg", "correlation") == pytest.approx([np.corrcoef(p)[0, 1] for p in pairs])
    assert column("c.gpkg", "rank_correlation") == pytest.approx([spearmanr(*p)[0] for p in pairs])
    assert "Each field against each other" in Path("r.html").read_text("utf-8")


def test_a_weight_counts_as_so_many_rows_and_a_constant_has_no_correlation():
    table = csv("a,b,c,d,w|1,2,5,,2|2,1,5,,1|2,7,5,,3|9,4,5,,1")
    given = {"INPUT": table, "FIELD": "a", "MORE_FIELDS": "b;c;d", "WEIGHT_FIELD": "w"}
    run("describe", **given, OUTPUT_CORRELATIONS="c.gpkg", REPORT="r.html")
    expected = spearmanr([1, 1, 2, 2, 2, 2, 9], [2, 2, 1, 7, 7, 7, 4])[0]
    assert column("c.gpkg", "rank_correlation") == [pytest.approx(expected), *[None] * 5]
