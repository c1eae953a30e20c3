import tracemalloc
from pathlib import Path

import numpy as np
import processing
import pytest
from pattern_support import lenses, smooth_field, unit_grid
from qgis.core import QgsProcessingModelAlgorithm
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid, read_grid

SIMULATORS = pytest.mark.parametrize("key", ["filtersim", "snesim", "directsampling"])


def rock_study(**more):
    return {
        "TRAINING": grid(
            "image.tif",
            unit_grid((80, 80)),
            lenses() * 5 + 2,
            categories={2: "Host", 7: "<b>Vein</b>"},
        ),
        "GRID": grid("grid.tif", Grid((500, 900), (1, 1), (40, 30))),
        "INPUT": csv("x,y,rock|538.5,928.5,<b>Vein</b>|502.5,901.5,host|520.5,910.5,7|505,905,"),
        "FIELD": "rock",
        "REALIZATIONS": 3,
        "OUTPUT": "out.tif",
        **more,
    }


@SIMULATORS
def test_rock_types_are_honoured_by_name_or_code_and_a_run_can_be_continued(key):
    done = run(key, **rock_study())
    values = bands("out.tif")
    assert (values[:, (28, 1, 10), (38, 2, 20)] == (7, 2, 7)).all()
    assert read_grid("out.tif").variable.categories == {2: "Host", 7: "<b>Vein</b>"}
    assert done.warnings.count("\n") == 0 and "rows skipped for lack of rock: 1" in done.warnings
    run(key, **rock_study(FIRST_REALIZATION=3, REALIZATIONS=1, THREADS=1, OUTPUT="third.tif"))
    assert (bands("third.tif")[0] == values[2]).all()


@SIMULATORS
def test_unfit_inputs_get_their_message_and_leave_no_file(key):
    refused("lacks: Dyke", key, **rock_study(INPUT=csv("x,y,rock|510,910,Dyke", "dyke.csv")))
    solid = grid("solid.tif", Grid((500, 900, 0), (1, 1, 1), (40, 30, 3)))
    refused("image is 2-D", key, **rock_study(GRID=solid, INPUT=None, FIELD=None))
    tiny = grid("tiny.tif", unit_grid((4, 4)), np.eye(4))
    refused(
        "training image, of 4 × 4 cells", key, **rock_study(TRAINING=tiny, INPUT=None, FIELD=None)
    )
    coarse = grid("coarse.tif", Grid((500, 900), (5, 5), (8, 6)))
    assert "the grid's are 5 × 5" in run(key, **rock_study(GRID=coarse)).warnings


def test_memory_does_not_grow_with_the_realizations():
    given, peaks = rock_study(GRID=grid("wide.tif", Grid((500, 900), (1, 1), (130, 120)))), []
    given |= {"TEMPLATE": "3", "MAX_NODES": 4, "THREADS": 1}
    for count in (1, 10, 100):
        tracemalloc.start()
        run("snesim", **given | {"REALIZATIONS": count})
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.3 * peaks[1]


def test_local_proportions_from_samples_steer_snesim_and_the_check_reads_categories():
    rows = "|".join(f"{500.5 + x},915,{7 if x > 20 and x % 4 else 2}" for x in range(40))
    given = rock_study(INPUT=csv(f"x,y,rock|{rows}", "line.csv"))
    run("localmean", **given | {"OUTPUT": "shares.tif"}, CATEGORICAL=True, METHOD=1, WINDOW=9)
    run("snesim", **given | {"INPUT": None, "FIELD": None}, PROPORTION_GRIDS=["shares.tif"])
    veins = bands("out.tif") == 7
    assert veins[..., :12].mean() == 0 and veins[..., 28:].mean() == pytest.approx(0.75, abs=0.1)

    check = {"GRID": "out.tif", "TRAINING": "image.tif", "OUTPUT": "check.csv"}
    run("checkrealizations", **check, REPORT="check.html")
    kinds, values, references = (
        column("check.csv", name) for name in ("check", "value", "reference")
    )
    assert set(kinds) == {
        f"image {name}" for name in ("proportion", "variogram", "connectivity", "patterns")
    }
    assert (float(values[1]), float(references[1])) == pytest.approx((veins.mean(), 0.3))
    page = Path("check.html").read_text("utf-8")
    assert page.count("<img") == 4 and "&lt;b&gt;Vein" in page and "<b>Vein" not in page
    refused("training image alone", "checkrealizations", **check, INPUT="line.csv", FIELD="rock")


def test_blast_holes_make_an_image_in_their_system_and_it_simulates_in_3d():
    values = np.exp(smooth_field((6, 14, 14), 1.5))
    rows = [
        (f"PointZ({350_005 + 10 * x} {6_300_005 + 10 * y} {2_507.5 + 15 * z})", float(value))
        for (z, y, x), value in np.ndenumerate(values)
    ]
    holes = layer("PointZ", "cu_pct:double", rows, "EPSG:32719")
    run("trainingimage", INPUT=holes, FIELD="cu_pct", BLOCK_SIZE="10, 10, 15", OUTPUT="image.tif")
    image = read_grid("image.tif")
    assert image.grid.origin == (350_000, 6_300_000, 2500) and "UTM zone 19S" in image.grid.crs
    assert bands("image.tif") == pytest.approx(values, rel=1e-6)
    given = {"TRAINING": "image.tif", "GRID": "image.tif", "TEMPLATE": "5, 5, 3", "CLASSIFIER": 1}
    run("filtersim", **given, BLEND=False, REALIZATIONS=2, OUTPUT="out.tif", REPORT="out.html")
    assert np.isin(bands("out.tif"), bands("image.tif")).all()
    assert read_grid("out.tif").variable.unit == "%"
    assert "Connectivity" in Path("out.html").read_text("utf-8")


def test_the_example_model_follows_the_trend_of_its_samples(example):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(example[0] / "filtersim_with_drift.model3"))
    places = [(x + 0.5, y + 0.5) for x in range(2, 90, 12) for y in (5, 25)]
    rows = "|".join(f"{x},{y},{2 + x / 45}" for x, y in places)
    given = {
        "INPUT": csv(f"x,y,cu|{rows}"),
        "FIELD": "cu",
        "GRID": grid("grid.tif", unit_grid((30, 90))),
        "TRAINING": grid("image.tif", unit_grid((100, 100)), 3 + 0.7 * smooth_field((100, 100), 8)),
        "REALIZATIONS": 4,
    }
    names = {"localmean:Local mean": "mean.tif", "filtersim:Realizations": "out.tif"}
    names |= {"summarise:Summary": "summary.tif", "checkrealizations:Checks": "checks.html"}
    processing.run(model, given | {key: str(Path(name).absolute()) for key, name in names.items()})
    thirds = bands("summary.tif")[0].reshape(30, 3, 30).mean(axis=(0, 2))
    assert thirds == pytest.approx((2 + 1 / 3, 3, 4 - 1 / 3), abs=0.25)
    assert "Pattern frequencies" in Path("checks.html").read_text("utf-8")


def test_the_log_warns_of_a_trend_that_a_faint_weight_loses():
    cells, trend = unit_grid((80, 80)), np.linspace(4.5, 5.5, 80) * np.ones((80, 1))
    image = grid("grades.tif", cells, 5 + smooth_field((80, 80), 3))
    given = {"TRAINING": image, "GRID": image, "LOCAL_MEAN": grid("trend.tif", cells, trend)}
    done = run("filtersim", **given, DRIFT_WEIGHT=0.01, REALIZATIONS=4, OUTPUT="cu.tif")
    slope = np.polyfit(trend.ravel(), bands("cu.tif").mean(axis=0).ravel(), 1)[0]
    assert f"have {slope:.0%} of the local mean's contrast" in done.log
    assert "flatten the trend" in done.warnings


def test_the_log_gives_what_was_reached_and_warns_only_of_a_missed_target():
    wanted = rock_study(INPUT=None, FIELD=None, PROPORTIONS="0.55, 0.45", REPORT="out.html")
    assert not run("snesim", **wanted, PULL=0.9).warnings
    assert f"Host: {(bands('out.tif') == 2).mean():.1%}" in Path("out.html").read_text("utf-8")
    assert "miss the target" in run("snesim", **wanted, PULL=0).warnings

    image = grid("grades.tif", unit_grid((80, 80)), 5 + smooth_field((80, 80), 6))
    flat = grid("flat.tif", unit_grid((80, 80)), np.full((80, 80), 5.0))
    given = {"TRAINING": image, "GRID": image, "REALIZATIONS": 2, "OUTPUT": "cu.tif"}
    assert not run("filtersim", **given).warnings
    done = run("filtersim", **given, LOCAL_MEAN=flat, DRIFT_WEIGHT=1, REPORT="cu.html")
    assert "miss the target" in done.warnings
    deviation = bands("cu.tif").std(dtype=float)
    assert f"deviation of {deviation:.4g}." in Path("cu.html").read_text("utf-8")


def test_the_checks_pictures_match_categories_by_name():
    def picture(codes, names):
        made = grid(
            f"made{codes[0]}.tif", unit_grid((80, 80)), np.where(lenses(), *codes), categories=names
        )
        run("checkrealizations", GRID=made, TRAINING=image, REPORT="check.html")
        return Path("check.html").read_text("utf-8").split("base64,")[1].split('"')[0]

    image = grid("image.tif", unit_grid((80, 80)), lenses(), categories={0: "Host", 1: "Vein"})
    assert picture((1, 0), {0: "Host", 1: "Vein"}) == picture((3, 8), {3: "Vein", 8: "Host"})


@pytest.mark.parametrize(("classifier", "shown"), [(0, (1, 1)), (2, (0, 1)), (3, (0, 0))])
def test_filtersims_report_shows_the_scores_and_prototypes_that_it_used(classifier, shown):
    given = rock_study(CLASSIFIER=classifier, CLASSES=12, TEMPLATE="5", REALIZATIONS=1)
    run("filtersim", **given, FILTER_AXES="y", REPORT="out.html")
    page = Path("out.html").read_text("utf-8")
    assert (page.count("<h2>Score maps"), page.count("<h2>Prototypes")) == shown
    assert "<b>Vein" not in page
    refused("several cells: x, y", "filtersim", **given | {"OUTPUT": "z.tif"}, FILTER_AXES="z")
