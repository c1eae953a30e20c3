from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis_support import Log, bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid, read_grid, read_provenance

SAMPLES = "x,y,z,cu|5,5,5,1|25,15,25,3|15,5,15,2"
BLOCKS = Grid((0, 0, 0), (10, 10, 10), (3, 2, 3))


def kriging(**more):
    return {
        "INPUT": csv(SAMPLES),
        "FIELD": "cu",
        "GRID": grid("grid.tif", BLOCKS),
        "MODEL": "1 spherical(40)",
        "OUTPUT": "out.tif",
        **more,
    }


def load(algorithm, **parameters):
    import processing

    processing.runAndLoadResults(f"orestat:{algorithm}", parameters)
    (loaded,) = QgsProject.instance().mapLayers().values()
    return loaded


def test_a_grid_loads_as_its_middle_level_with_a_ramp_and_opens_so_later():
    for opened in (load("krige", **kriging()), QgsRasterLayer("out.tif")):
        renderer = opened.renderer()
        assert (renderer.type(), renderer.band()) == ("singlebandpseudocolor", 2)
        ends = np.quantile(bands("out.tif"), [0.01, 0.99])
        assert 1 < np.ptp(ends) < 10, "so the legend has two decimals"
        assert [renderer.classificationMin(), renderer.classificationMax()] == pytest.approx(
            ends.round(2)
        )


def test_a_temporary_layer_on_a_local_grid_has_no_coordinate_system():
    points = load("importpoints", INPUT=csv(SAMPLES), OUTPUT="TEMPORARY_OUTPUT")
    assert not points.crs().isValid()
    assert run("krige", **kriging(INPUT=points)).warnings == run("krige", **kriging()).warnings


def test_a_loaded_grid_goes_by_its_layers_name():
    estimate = load("krige", **kriging(OUTPUT="TEMPORARY_OUTPUT"))
    run("swath", GRID=estimate, OUTPUT="swaths.csv")
    assert set(column("swaths.csv", "source")) == {"Estimate, cu"}


def test_a_rotated_grid_loads_as_one_band_and_is_whole_as_the_next_input():
    view = load(
        "creategrid",
        BLOCK_SIZE="10",
        ORIGIN="0, 0, 0",
        COUNT="3, 2, 3",
        AZIMUTH=30,
        OUTPUT="turned.tif",
    )
    assert view.bandCount() == 1
    run("krige", **kriging(GRID=view))
    assert (read_grid("out.tif").grid.count, read_grid("out.tif").grid.azimuth) == ((3, 2, 3), 30)
    refused("also an input", "krige", **kriging(GRID=view, OUTPUT="turned.tif"))


def test_points_load_coloured_by_their_value():
    points = load(
        "decluster", INPUT=csv(SAMPLES), FIELD="cu", CELL_SIZE="20", OUTPUT="TEMPORARY_OUTPUT"
    )
    assert (points.renderer().type(), points.renderer().classAttribute()) == (
        "graduatedSymbol",
        "weight",
    )


def test_a_users_own_style_is_kept():
    Path("out.qml").write_text("mine")
    run("krige", **kriging())
    assert Path("out.qml").read_text() == "mine"


def test_a_grid_records_what_made_it():
    run("krige", **kriging(MAX_SAMPLES=2))
    made = read_provenance("out.tif")
    assert (made["algorithm"], made["model"], made["parameters"]["MAX_SAMPLES"]) == (
        "orestat:krige",
        "1 spherical(40)",
        "2",
    )


def test_an_output_may_not_destroy_an_input_or_another_output():
    refused("also an input", "krige", **kriging(OUTPUT="./grid.tif"))
    refused("Two outputs", "krige", **kriging(VARIANCE="out.tif"))
    refused("also an input", "decluster", INPUT="table.csv", FIELD="cu", OUTPUT="table.csv")


def test_a_geopackage_of_several_layers_is_not_overwritten_but_can_gain_one():
    common = {"INPUT": csv(SAMPLES), "FIELD": "cu", "CELL_SIZE": "20"}
    run("decluster", **common, OUTPUT="project.gpkg")
    run("decluster", **common, OUTPUT="ogr:dbname='project.gpkg' table=\"more\" (geom)")
    assert column("project.gpkg|layername=more", "cu") == [1, 3, 2]
    refused("holds the layers more, project", "decluster", **common, OUTPUT="project.gpkg")
    refused("format of 'out.abc' is not known", "decluster", **common, OUTPUT="out.abc")


def test_a_late_failure_leaves_the_earlier_outputs_as_they_were():
    run("krige", **kriging(VARIANCE="variance.tif"))
    close = csv("x,y,z,cu|5,5,5,1|5.01,5,5,3|15,5,15,2", "close.csv")
    refused(
        "Add a nugget",
        "simulategrades",
        **kriging(INPUT=close, MODEL="1 gaussian(40)", REPORT="new/report.html"),
    )


def test_cancelling_leaves_no_file():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    refused("Cancelled", "simulategrades", feedback=log, **kriging(REALIZATIONS=200))


def test_a_formula_in_a_name_stays_text_in_a_csv_and_reads_back_as_it_was():
    run(
        "composite",
        COLLARS=csv("hole,x,y,z|=1+1,0,0,0", "c.csv"),
        INTERVALS=csv("hole,from,to,cu|=1+1,0,1,2"),
        FIELDS="cu",
        OUTPUT="out.csv",
    )
    assert Path("out.csv").read_text().splitlines()[1] == "0,0,-0.5,'=1+1,0,1,2,1"
    assert column(run("importpoints", INPUT="out.csv", OUTPUT="memory:")["OUTPUT"], "hole") == [
        "=1+1"
    ]


def test_every_row_and_field_of_the_input_is_kept():
    points = layer(
        "Point",
        "fid:integer cu:double weight:string",
        [("Point(1 1)", 7, 2, "a"), ("Point(2 2)", 7, None, "b")],
    )
    run("decluster", INPUT=points, FIELD="cu", CELL_SIZE="5", OUTPUT="out.gpkg")
    assert [column("out.gpkg", name) for name in ("fid_2", "weight_old", "weight")] == [
        [7, 7],
        ["a", "b"],
        [1, None],
    ]
    assert QgsVectorLayer("out.gpkg").fields().field("fid_2").typeName() == "Integer"


def test_a_run_keeps_no_hold_on_its_context():
    import gc
    import weakref

    from qgis.core import QgsApplication, QgsProcessingContext

    context, log = QgsProcessingContext(), Log()
    alive, algorithm = (
        weakref.ref(context),
        QgsApplication.processingRegistry().algorithmById("orestat:krige"),
    )
    gc.disable()
    try:
        assert algorithm.run(kriging(), context, log)[1]
        del context
        assert alive() is None
    finally:
        gc.enable()
