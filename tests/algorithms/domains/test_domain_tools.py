from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer
from qgis_support import Log, bands, column, csv, grid, layer, refused, run

from orestat import engine
from support import ROOT, shared

PLAN = engine.Grid((0, 0), (10, 10), (10, 6))
BOUNDED = "x,y,lo,hi|0,0,0.5,|10,0,,-0.2|20,0,0.1,0.1|,5,0,1|30,5,-inf,Inf|40,5,-1,1"


def rocks(**more):
    return {
        "INPUT": csv(
            "x,y,rock,cu|15,15,<b>Año</b>,0.1|55,25,Dacite,0.7|85,45,Dyke (late),2|5,5,,1"
        ),
        "FIELD": "rock",
        "GRID": grid("grid.tif", PLAN),
        "MODEL": "1 spherical(50)",
        "REALIZATIONS": 3,
        "OUTPUT": "out.tif",
        **more,
    }


def bounds(text=BOUNDED, **more):
    given = {"LOWER_FIELD": "lo", "UPPER_FIELD": "hi", "MODEL": "1 spherical(50)"}
    return {"INPUT": csv(text), **given, "OUTPUT": "out.gpkg", **more}


@pytest.mark.parametrize("method", range(5))
def test_gibbs_adds_a_column_within_the_bounds_for_each_realization(method):
    report = {"REPORT": "r.html"} if method == 0 else {}
    run("gibbs", **bounds(METHOD=method, SWEEPS=8, REALIZATIONS=2, FIRST_REALIZATION=3), **report)
    for name in ("r3", "r4"):
        above, below, exact, unplaced, free, between = column("out.gpkg", name)
        assert above >= 0.5 and below <= -0.2 and exact == 0.1 and -1 <= between <= 1
        assert unplaced is None and abs(free) < 6
    if report:
        page = Path("r.html").read_text("utf-8")
        assert "ratio over 2 chains" in page and page.count("<img") == 2


def test_the_sampler_is_logged_and_a_lone_gibbs_chain_gets_a_warning():
    usual, dual = (run("gibbs", **bounds(METHOD=method, REALIZATIONS=1)) for method in (0, 2))
    assert "Sampler: Hamiltonian. Sweeps: 12." in usual.log and "One chain" not in usual.warnings
    assert "Sampler: dual. Sweeps: 1,000." in dual.log and "One chain" in dual.warnings


def test_gibbs_fits_a_model_to_bounds_that_are_classes():
    rows = "|".join(f"{x},{y},{'0,' if x < 6 else ',0'}" for x in range(12) for y in range(5))
    assert "Fitted model" in run("gibbs", **bounds(f"x,y,lo,hi|{rows}", MODEL=None)).log
    assert (np.array(column("out.gpkg", "r10")) > 0).tolist() == [True] * 30 + [False] * 30


def test_gibbs_refuses_bounds_that_cannot_be_met_or_read():
    refused(
        r"lower bound is above the upper.*rows 3", "gibbs", **bounds("x,y,lo,hi|0,0,0,1|9,0,2,1")
    )
    refused("no bound, such as '<0.5'", "gibbs", **bounds("x,y,lo,hi|0,0,0,<0.5"))
    refused("Type a model", "gibbs", **bounds(MODEL=None))


@pytest.mark.parametrize(
    ("key", "more"),
    [
        ("simulatedomains", {"RULE": '(dacite | ("<b>Año</b>" | "Dyke (late)"))'}),
        ("sequentialindicator", {}),
    ],
)
def test_categories_honour_the_logs_carry_their_names_and_load_with_a_legend(key, more):
    shares = '"<b>Año</b>": 20%; Dacite: 50%; Dyke (late): 30%'
    results = run(key, **rocks(**more, PROPORTIONS=shares, REPORT="r.html"))
    assert (bands("out.tif")[:, [1, 2, 4], [1, 5, 8]] == [1, 2, 3]).all()
    assert "rows skipped for lack of rock: 1" in results.warnings and "Dacite: 50.0%" in results.log
    loaded = QgsRasterLayer("out.tif")
    classes = loaded.renderer().shader().rasterShaderFunction().colorRampItemList()
    legend = [(own.value, own.label) for own in classes]
    assert legend == [(1, "<b>Año</b>"), (2, "Dacite"), (3, "Dyke (late)")]
    page = Path("r.html").read_text("utf-8")
    assert "&lt;b&gt;Año" in page and "<b>Año" not in page and "Contacts" in page
    assert (">-0.253<" if more else "Order relations") in page  # the normal quantile of 20 / 50


def test_an_integer_field_keeps_its_codes_and_a_summary_serves_as_proportions():
    rows = [("POINT(15 15)", 7), ("POINT(55 25)", 20), ("POINT(85 45)", 7)]
    given = rocks(INPUT=layer("Point", "rock:integer", rows))
    first = run("simulatedomains", **given)
    assert set(np.unique(bands("out.tif"))) == {7, 20} and first["RULE"] == "(7 | 20)"
    run("summarise", INPUT="out.tif", OUTPUT="summary.tif")
    again = {**given, "PROPORTION_GRIDS": ["summary.tif"], "OUTPUT": "again.tif", "SEED": 2}
    assert "matched to the categories by name" in run("simulatedomains", **again).log
    sure = (bands("out.tif") == 7).all(axis=0)
    assert sure.sum() > 5 and (bands("again.tif")[:, sure] == 7).all()


@pytest.mark.parametrize(
    ("key", "message", "more"),
    [
        (
            "simulatedomains",
            r"category Dyke \(late\) is missing",
            {"RULE": '(Dacite | "<b>Año</b>")'},
        ),
        ("simulatedomains", "no sample has the category Tuff", {"RULE": "(Dacite | Tuff)"}),
        ("simulatedomains", "sum to 0.9, and must sum to 1", {"PROPORTIONS": "0.3, 0.3, 0.3"}),
        ("simulatedomains", "Choose one way", {"PROPORTIONS": "0.3, 0.3, 0.4", "BY_LEVEL": True}),
        ("simulatedomains", "need the rule", {"MODEL": "1 sph(5)\n1 sph(6)"}),
        ("sequentialindicator", "is for categories", {"FIELD": "cu", "PROPORTIONS": "0.5, 0.5"}),
        ("sequentialindicator", "is for grades", {"MAXIMUM": 3}),
        (
            "simulategrades",
            "No sample has the domain 'Tuff'",
            {"FIELD": "cu", "DOMAIN_FIELD": "rock", "DOMAIN": "Tuff"},
        ),
    ],
)
def test_settings_that_cannot_work_are_refused(key, message, more):
    refused(message, key, **rocks(**more))


def test_a_field_of_fractions_is_simulated_as_grades_with_a_model_for_each_threshold():
    models = "0.5: 1 spherical(50)\n1.5: 1 exponential(20)"
    results = run(
        "sequentialindicator",
        **rocks(FIELD="cu", THRESHOLDS="0.5, 1.5", MODEL=models, REPORT="r.html"),
    )
    values = bands("out.tif")
    assert values[:, [1, 2, 4], [1, 5, 8]] == pytest.approx(np.tile([0.1, 0.7, 2], (3, 1)))
    assert len(np.unique(values)) > 50 and results["MODEL"] == models
    log = run("sequentialindicator", **rocks(FIELD="cu")).log
    assert "Thresholds: " in log and "taken as grades" in log


@pytest.mark.parametrize("key", ["simulatedomains", "sequentialindicator"])
def test_a_cancel_leaves_no_file(key):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    refused("Cancelled", key, feedback=log, **rocks(REALIZATIONS=100))


def test_grades_simulated_everywhere_are_merged_by_domain():
    given = rocks()
    run("simulatedomains", **given)
    for name, domain in (("one.tif", "dacite"), ("two.tif", "Dyke (late)")):
        own = {"FIELD": "cu", "DOMAIN_FIELD": "rock", "DOMAIN": domain, "OUTPUT": name}
        run("simulategrades", **{**given, **own, "SUPPORT": 1})
    assert (
        "as if every block were of it"
        in run("gradetonnage", INPUT="one.tif", DENSITY=2, GRADE_UNIT=1, OUTPUT="t.csv").warnings
    )
    merging = {"INPUT": "out.tif", "GRADES": ["two.tif", "one.tif"], "OUTPUT": "merged.tif"}
    refused("have no grades: <b>Año", "mergebydomain", **merging)
    run("mergebydomain", **merging, CONSTANTS="<b>Año</b>: 0,05")
    # Each domain has one sample, and so one grade.
    assert bands("merged.tif") == pytest.approx(
        np.array([0, 0.05, 0.7, 2])[bands("out.tif").astype(int)]
    )


def test_the_example_model_goes_from_logs_to_grade_and_tonnage(example):
    import processing

    model, (folder, tables) = QgsProcessingModelAlgorithm(), example
    assert (
        model.fromFile(str(ROOT / "models/domains_to_grade_tonnage.model3")) and model.validate()[0]
    )
    inputs = {
        "collars": tables["COLLARS"],
        "surveys": tables["SURVEYS"],
        "assays": tables["INTERVALS"],
        "logs": folder / "lithology.csv",
        "topography": folder / "topography.tif",
    }
    files = {"Domains": "domains.tif", "Grades": "cu.tif", "Table": "table.csv", "Report": "r.html"}
    outputs = {
        own.name(): files[own.description()] for own in model.destinationParameterDefinitions()
    }
    given = {key: str(Path(path).absolute()) for key, path in {**inputs, **outputs}.items()}
    processing.run(model, {**given, "block_size": "50, 50, 25", "realizations": 4})
    domains, grades = bands("domains.tif"), bands("cu.tif")
    andesite, breccia, gravel, porphyry = (grades[domains == code].mean() for code in (1, 2, 3, 4))
    assert gravel == 0 < andesite < porphyry < breccia
    assert (np.isnan(domains) == np.isnan(grades)).all()
    table = engine.read_table("table.csv")
    tonnes, low, high = (
        engine.read_values(table, f"tonnes{end}")[0] for end in ("", "_p05", "_p95")
    )
    whole = 2.65 * 50 * 50 * 25 * (~np.isnan(grades)).sum() / 4
    assert 0.85 * whole < tonnes[0] < whole and low[3] < tonnes[3] < high[3]


def test_wolfpass_simulates_with_every_default():
    data = shared("data/wolfpass")
    tables = {"COLLARS": "collar", "SURVEYS": "survey", "CATEGORIES": "lithology"}
    given = {key: data / f"{name}.csv" for key, name in tables.items()}
    run("composite", **given, CATEGORY_FIELD="grouped_lith", LENGTH=10, OUTPUT="all.csv")
    run("creategrid", INPUT="all.csv", BLOCK_SIZE="30, 30, 30", MAX_DISTANCE=90, OUTPUT="grid.tif")
    table = engine.read_table("all.csv")
    samples = engine.samples_from_table(
        table, "x", engine.SampleColumns(x="x", domain="grouped_lith")
    )
    is_left_out = samples.hole_codes % 4 == 0
    lines = Path("all.csv").read_text("utf-8").splitlines()
    csv("|".join([lines[0], *np.array(lines[1:])[~is_left_out]]), "kept.csv")
    run(
        "simulatedomains", INPUT="kept.csv", FIELD="grouped_lith", GRID="grid.tif", OUTPUT="out.tif"
    )

    result = engine.read_grid("out.tif")
    drawn = np.array([result.member(k).ravel() for k in range(result.members)])
    codes = {name: code for code, name in result.variable.categories.items()}
    truth, blocks = (
        np.array([codes[name] for name in samples.domains]),
        result.grid.locate(samples.coordinates),
    )
    for block in np.unique(blocks[~is_left_out]):
        assert np.isin(drawn[:, block], truth[~is_left_out & (blocks == block)]).all()
    weights = engine.decluster_by_cells(samples, [150]).weights
    filled = drawn[~np.isnan(drawn)].astype(int)
    declustered = (
        np.bincount(truth[~is_left_out], weights[~is_left_out]) / weights[~is_left_out].sum()
    )
    assert np.bincount(filled) / len(filled) == pytest.approx(declustered, abs=0.07)
    votes = [(drawn[:, blocks[is_left_out]] == code).sum(axis=0) for code in range(1, 6)]
    right = (np.argmax(votes, axis=0) + 1 == truth[is_left_out]).mean()
    assert right > np.bincount(truth[is_left_out]).max() / is_left_out.sum() + 0.1
