"""A study that is steered by its plan, and run again."""

import configparser
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, csv, refused, run

from orestat import engine
from orestat.engine.study.plan import Plan
from orestat.engine.study.plantext import Entry, Section
from support import columns_of

QUICK = {"BLOCK_SIZE": "50, 50, 20", "REALIZATIONS": 3, "LENGTH_UNIT": 1}


def plan_of(folder):
    plan = configparser.ConfigParser(interpolation=None)
    plan.read(f"{folder}/plan.ini", encoding="utf-8")
    return plan


def written(text):
    Path("mine.ini").write_text(text.replace("|", "\n"), encoding="utf-8")
    return "mine.ini"


@pytest.fixture
def by_rock(example):
    folder, tables = example
    return {**tables, "CATEGORIES": folder / "lithology.csv", "FIELD": "CU_pct"}


@pytest.mark.slow
def test_the_same_plan_and_tables_give_the_same_grids_and_tables_and_plan(by_rock):
    first = run("resourcestudy", **by_rock, **QUICK, MORE_FIELDS="AU_gpt", SEED=7, FOLDER="one")
    again = run("resourcestudy", **by_rock, PLAN="one/plan.ini", FOLDER="two")
    names = sorted(own.name for own in Path("one").iterdir() if own.suffix in (".tif", ".csv"))
    assert {"realizations.tif", "estimate_AU_gpt.tif", "density.tif", "domains.tif"} <= set(names)
    for name in [*names, "plan.ini"]:
        if name.endswith(".tif"):
            np.testing.assert_array_equal(bands(f"two/{name}"), bands(f"one/{name}"), name)
        else:
            assert Path("two", name).read_text("utf-8") == Path("one", name).read_text("utf-8"), (
                name
            )
    assumed = [set(re.findall("ASSUMED.*", own.warnings)) for own in (first, again)]
    assert assumed[0] == assumed[1] != set(), "the plan doesn't turn an assumption into a fact"
    # The example's rocks have these densities, measured with an error of 0.04.
    density, domains = bands("one/density.tif"), engine.read_grid("one/domains.tif")
    truth = {"Gravel": 2.05, "Andesite": 2.72, "Porphyry": 2.62, "Breccia": 2.66}
    for code, name in domains.variable.categories.items():
        assert density[bands("one/domains.tif") == code] == pytest.approx(truth[name], abs=0.04)
    tonnes = np.nansum(
        density * bands("one/proportion.tif") * np.isfinite(bands("one/estimate.tif"))
    )
    assert columns_of("one/grade_tonnage.csv")["tonnes"][0] == pytest.approx(tonnes * 50_000, 1e-5)


def test_a_short_plan_steers_the_grid_the_caps_the_models_and_the_searches(by_rock):
    plan = written(
        "[blocks]|block_size = 60, 60, 25|azimuth = 30|[domains]|method = nearest|"
        "[study]|realizations = 2|uncertainty = no|[density]|density = 2.5|"
        "[density: gravel]|density = 2|"
        "[cu_pct]|max_samples = 12|passes = 1, 4|model = 0.02 nugget + 0.05 spherical(150)|"
        "search = sphere(90)|min_samples = 6/1|"
        "[CU_pct: Porphyry]|# Two assays in a vein.|cap = 0.9|max_per_hole = 2|"
        "soft_boundaries = Breccia(30)|search = ellipsoid(120, 80, 60, azimuth=30)"
    )
    results = run("resourcestudy", **by_rock, PLAN=plan, LENGTH_UNIT=1, FOLDER="study")
    grid = engine.read_grid("study/estimate.tif").grid
    assert (grid.size, grid.azimuth) == ((60, 60, 25), 30)
    run(
        "krige",
        INPUT="study/steps/samples.csv",
        FIELD="CU_pct",
        DOMAIN_FIELD="lithology",
        GRID="study/domains.tif",
        MODEL="0.02 nugget + 0.05 spherical(150)",
        SEARCH="sphere(90); Porphyry: ellipsoid(120, 80, 60, azimuth=30)",
        LIMITS="min=6/1, max=12, passes=1/4; Porphyry: per_hole=2",
        CAPS="Porphyry: 0.9",
        SOFT_BOUNDARIES="Porphyry: Breccia(30)",
        OUTPUT="by_hand.tif",
    )
    assert bands("study/estimate.tif") == pytest.approx(bands("by_hand.tif"), 1e-6, nan_ok=True)
    assert np.unique(bands("study/density.tif"))[:2].tolist() == [2, 2.5]
    assert "Two assays in a vein." in Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "# Two assays in a vein.\ncap = 0.9" in Path("study/plan.ini").read_text("utf-8")
    assert "taken as known" in results.log
    assert "of the plan" not in results.warnings


def test_an_edit_that_does_nothing_or_less_than_it_says_is_warned_of(by_rock):
    own = Plan()
    own.put(Section("blocks"), "max_distance", Entry("70", "The study's."))
    own.put(Section("CU_pct", "Breccia", True), "max_samples", Entry("32", "The study's."))
    model = "model = 0.02 nugget + 0.05 spherical(150)"
    plan = written(
        f"{own}|[study]|more_fields = AU_gpt|spacing = 120|uncertainty = no|"
        "[domains]|method = nearest|order = Gravel|[economics]|slope = 40|"
        "[density]|density = 2.5|cap = 3|"
        f"[CU_pct]|{model}|score_model = 1 spherical(99)|max_samples = 12|"
        f"[AU_gpt]|{model}|score_model = 1 spherical(88)"
    )
    said = run("resourcestudy", **by_rock, **QUICK, PLAN=plan, FOLDER="study").warnings
    lines = Path(plan).read_text("utf-8").splitlines()
    expected = {
        "order = Gravel": "has no effect: no domains are modelled",
        "slope = 40": "has no effect: no pit",
        "cap = 3": "has no effect: nothing is kriged for [density]",
        "score_model = 1 spherical(88)": "has no effect: only the main grade",
        "max_samples = 12": "doesn't reach Breccia,",
    }
    for line, words in expected.items():
        assert f"Line {lines.index(line) + 1} of the plan {words}" in said
    assert len(re.findall(r"Line \d+ of the plan", said)) == len(expected)
    assert f"counts to 70 from the core, by line {lines.index('max_distance = 70') + 1}" in said


def test_naming_the_column_of_densities_ends_an_assumed_density(example):
    folder, tables = example
    header, rows = (folder / "assay.csv").read_text("utf-8").split("\n", 1)
    Path("assay.csv").write_text(f"{header.rpartition(',')[0]},lab7\n{rows}", "utf-8")
    given = {**tables, **QUICK, "INTERVALS": "assay.csv", "FIELD": "CU_pct"}
    run("resourcestudy", **given, PLAN=written("[study]|uncertainty = no"), FOLDER="one")
    assert "ASSUMED: a density of 2.7" in Path("one/statement.html").read_text("utf-8")
    plan = Path("one/plan.ini").read_text("utf-8").replace("[density]", "[density]|field = lab7")
    again = run("resourcestudy", **given, PLAN=written(plan), FOLDER="two")
    assert "a density of" not in again.warnings
    # The example's bedrock has densities of 2.62 to 2.72.
    assert 2.6 < np.nanmedian(bands("two/density.tif")) < 2.74


@pytest.mark.slow
def test_with_new_holes_what_the_plan_holds_stays_and_the_grid_grows_by_whole_blocks(example):
    folder, tables = example
    header, *rows = (folder / "collar.csv").read_text().splitlines()
    south = csv("|".join([header, *(row for row in rows if float(row.split(",")[2]) < 8090)]))
    settings = {"FIELD": "CU_pct", "REALIZATIONS": 1, "DENSITY": 2.6, "FOLDER": "study"}
    run("resourcestudy", **{**tables, "COLLARS": south}, BLOCK_SIZE="50, 50, 20", **settings)
    shutil.copytree("study", "before")
    with open("study/plan.ini", "a", encoding="utf-8") as plan:
        plan.write("# Signed off in May.\n")
    results = run("resourcestudy", **tables, PLAN="study/plan.ini", SEED=5, **settings)
    old, new = plan_of("before"), plan_of("study")
    changed = {key for name in old for key in old[name] if old[name][key] != new[name][key]}
    assert changed - {"origin"} == {"count", "seed"}
    assert re.search(r"SEED overrules line \d+ of the plan: seed is 5, and not 1", results.warnings)
    before, after = (engine.read_grid(f"{own}/estimate.tif").grid for own in ("before", "study"))
    assert after.count[1] > before.count[1] and after.size == before.size
    assert not (np.subtract(before.origin, after.origin) % after.size).any()
    assert "Signed off" in Path("study/plan.ini").read_text("utf-8")
    assert not list(Path("study").glob("*.kept.*"))


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        ("[CU_pct]||max_sample = 3", "line 3.*no key 'max_sample'.*max_samples"),
        ("[CU_pct: Porphiry]|cap = 1", "line 1.*no domain 'Porphiry'.*Porphyry"),
        ("[ZN]|cap = 1", "line 1.*'ZN' is no section"),
        ("[CU_pct]|passes = 1, 2|min_samples = 8/4/1", "line 3.*3 values"),
        ("[CU_pct]|min_samples = 40|max_samples = 8", "line [23].*minimum of 40"),
        ("[CU_pct: Breccia]|soft_boundaries = Dyke(5)", "line 2.*'Dyke'"),
        ("[domains]|method = solids", "line 2.*Give the solids"),
        ("[domains]|order = Gravel, Dyke", "line 2.*category Dyke"),
        ("[blocks]|ground = topography", "line 2.*Give the topography"),
        ("[density]|field = AU_gpt", "line 2.*no densities"),
        ("[study]|more_fields = ZN", "line 2.*'ZN'"),
        ("[economics]|mining_cost = 2|processing_cost = 9", r"line 2.*price in \[CU_pct\]"),
        ("[CU_pct]|price = 4/lb|[economics]|mining_cost = 2", "line 4.*processing_cost"),
        ("[CU_pct: Breccia]|price = 4/lb", r"line 2.*price in \[CU_pct\]"),
        ("[CU_pct]|price = 4/lb|selling_cost = 9000/t", "(?s)line 3.*more than the price"),
        ("[economics]|cutoff_on = nsr", "line 2.*prices"),
        ("[economics]|pit = given", "line 2.*Give the pit"),
        ("[classes]|limits = 40, 80, 160|holes = 3, 2", "line 3"),
    ],
)
def test_a_mistake_in_a_plan_is_named_with_its_line_before_any_work(
    by_rock, plan, message, monkeypatch
):
    monkeypatch.setattr("orestat.algorithms.workflows.studysteps.STEPS", (pytest.fail,))
    refused(message, "resourcestudy", **by_rock, PLAN=written(plan), FOLDER="study")
