"""A layer that is open while its file is written again."""

import os
import time
from pathlib import Path

import numpy as np
import processing
import pytest
from ntfs import lock_open_files, needs_proc
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, Qt, QThread
from qgis_support import Log, column, csv, grid, refused, run

from orestat.algorithms.support import threads
from orestat.engine import Grid

OLD = "x,y,cu,au|5,5,80,7|25,15,60,7|15,5,40,7"
NEW = "x,y,zn,pb,cu|105,5,9,9,1|125,15,9,9,3"


def points(text, name):
    return run("importpoints", INPUT=csv(text), OUTPUT=name)["OUTPUT"]


def shown(layer):
    assert QgsProject.instance().addMapLayer(layer).isValid()
    if isinstance(layer, QgsVectorLayer):
        assert column(layer, "cu")  # as drawing does, this leaves a connection in QGIS's pool
    else:
        layer.dataProvider().bandStatistics(1)
    return layer


def layers():
    return list(QgsProject.instance().mapLayers().values())


def mean(source):
    return run("describe", INPUT=source, FIELD="cu")["MEAN"]


def reblock(geometry, value, load=False):
    given = {
        "INPUT": grid("in.tif", geometry, np.full(geometry.shape, value)),
        "FACTORS": "1, 1, 1",
    }
    given["OUTPUT"] = os.path.abspath("out.tif")
    (processing.runAndLoadResults if load else processing.run)("orestat:reblock", given)


@pytest.mark.parametrize("name", ["p.gpkg", "p.shp", "p.csv", "p.geojson"])
def test_open_layers_show_the_new_table_and_the_next_step_reads_it(name):
    path = os.path.abspath(points(OLD, name))
    both = [shown(QgsVectorLayer(source)) for source in (path, f"{path}|layername=p")]
    both[0].selectByIds([1])
    points(NEW, name)
    for layer in both:
        assert "au" not in layer.fields().names() and layer.featureCount() == 2
        assert list(map(float, column(layer, "cu"))) == [1, 3] and not layer.selectedFeatureIds()
        assert name == "p.csv" or layer.extent().xMinimum() == 105
    assert [mean(source) for source in (*both, both[0].id(), path, name)] == [2] * 5


def test_a_layer_keeps_its_filter_and_the_system_that_its_user_gave_it():
    layer = shown(QgsVectorLayer(points(OLD, "p.gpkg")))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32719"))
    layer.setSubsetString("cu > 2")
    points(NEW, "p.gpkg")
    assert column(layer, "cu") == [3] and layer.crs().authid() == "EPSG:32719"


@pytest.mark.parametrize("as_path", [False, True])
def test_a_geopackage_that_another_program_replaced_is_read_afresh(as_path):
    layer = shown(QgsVectorLayer(points(OLD, "p.gpkg") + "|layername=p"))
    for own in Path().glob("p.gpkg*"):
        own.unlink()
    os.replace(points(NEW, "other/p.gpkg"), "p.gpkg")
    assert mean("p.gpkg" if as_path else layer) == 2


def test_delimited_text_that_another_program_replaced_is_read_afresh_with_its_selection():
    address = Path(csv(OLD, "p.csv")).absolute().as_uri() + "?xField=x&yField=y"
    layer = shown(QgsVectorLayer(address, "p", "delimitedtext"))
    layer.selectByExpression("y = 15")
    csv(NEW, "p.csv")
    assert mean(QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)) == 3
    assert mean(layer) == 2


def test_a_table_saved_again_into_a_geopackage_shows_its_new_columns():
    points(OLD, "p.gpkg")
    output = "ogr:dbname='p.gpkg' table=\"more\" (geom)"
    points(OLD, output)
    other, layer = (shown(QgsVectorLayer(f"p.gpkg|layername={name}")) for name in ("p", "more"))
    other.selectByIds([1])
    points(NEW, output)
    assert column(layer, "cu") == [1, 3] and other.selectedFeatureIds() == [1]


def test_a_file_whose_layer_has_unsaved_edits_is_not_replaced():
    layer = shown(QgsVectorLayer(points(OLD, "p.gpkg")))
    layer.startEditing()
    layer.deleteFeature(1)
    refused("unsaved edits", "importpoints", INPUT=csv(NEW), OUTPUT="p.gpkg")
    assert mean(layer) == 50


def test_a_grids_layer_takes_the_new_extent_bands_statistics_and_style():
    reblock(Grid((0, 0, 0), (10, 10, 10), (4, 4, 9)), 80)
    gdal.Open("out.tif").BuildOverviews("NEAREST", [2])
    layer = shown(QgsRasterLayer(os.path.abspath("out.tif")))
    reblock(Grid((500, 0, 0), (10, 10, 10), (6, 2, 3)), 20)
    assert (layer.bandCount(), layer.extent().xMinimum(), layer.renderer().band()) == (3, 500, 2)
    assert layer.renderer().classificationMax() < 40 and not Path("out.tif.ovr").exists()
    for own in (layer, QgsRasterLayer("out.tif")):
        assert own.dataProvider().bandStatistics(1).mean == 20


def test_a_users_style_for_a_band_that_is_gone_stays_on_disk_and_the_layer_still_draws():
    reblock(Grid((0, 0, 0), (10, 10, 10), (4, 4, 9)), 80)
    layer = shown(QgsRasterLayer(os.path.abspath("out.tif")))
    assert layer.renderer().band() == 5 and layer.saveNamedStyle("out.qml")[1]
    mine = Path("out.qml").read_bytes()
    reblock(Grid((0, 0, 0), (10, 10, 10), (4, 4, 2)), 20)
    assert layer.renderer().usesBands() == [1] and Path("out.qml").read_bytes() == mine


def test_a_grid_that_another_program_replaced_is_in_its_new_system():
    def write(name, code):
        crs = QgsCoordinateReferenceSystem(f"EPSG:{code}").toWkt()
        return grid(name, Grid((500_000, 7_000_000), (10, 10), (4, 4), crs=crs))

    layer = shown(QgsRasterLayer(write("a.tif", 32718)))
    os.replace(write("b.tif", 32719), "a.tif")
    run("reblock", INPUT=layer, FACTORS="2, 2", OUTPUT="out.tif")
    assert QgsRasterLayer("out.tif").crs().authid() == "EPSG:32719"


def test_a_filter_on_a_column_that_is_gone_shows_no_old_rows():
    layer = shown(QgsVectorLayer(points(OLD, "p.gpkg")))
    layer.setSubsetString("au = 7")
    points(NEW, "p.gpkg")
    assert not [row for row in layer.getFeatures() if row["cu"] > 3]


def test_a_grid_loaded_again_is_one_layer_whether_it_is_rotated_or_not():
    for value, azimuth in enumerate([0, 30, 30, 0, 0], 1):
        reblock(Grid((0, 0, 0), (10, 10, 10), (4, 4, 3), azimuth), value, load=True)
        (layer,) = layers()
        assert layer.bandCount() == (1 if azimuth else 3)
        assert layer.dataProvider().bandStatistics(1).maximumValue == value
        assert Path("out.view.vrt").exists() == Path("out.view.qml").exists() == bool(azimuth)


def test_a_style_of_ours_for_a_column_that_is_gone_goes_too():
    run("decluster", INPUT=csv(OLD), FIELD="cu", CELL_SIZE="20", OUTPUT="p.gpkg")
    layer = shown(QgsVectorLayer("p.gpkg"))
    assert layer.renderer().classAttribute() == "weight"
    run("importtable", INPUT=csv(NEW), OUTPUT="p.gpkg")
    assert not Path("p.qml").exists() and column(layer, "cu") == ["1", "3"]


def test_in_a_model_on_another_thread_the_next_step_reads_the_new_file(monkeypatch):
    monkeypatch.setattr(threads, "PATIENCE_SECONDS", 600)
    path = os.path.abspath(points(OLD, "p.gpkg"))
    layer, touched = shown(QgsVectorLayer(path)), []
    layer.dataSourceChanged.connect(
        lambda: touched.append(QThread.currentThread()), Qt.ConnectionType.DirectConnection
    )
    model, source = QgsProcessingModelAlgorithm("m"), QgsProcessingModelChildParameterSource
    steps = {
        "importpoints": {"INPUT": csv(NEW), "OUTPUT": path},
        "normalscores": {"INPUT": layer.id(), "FIELD": "cu", "OUTPUT": os.path.abspath("s.csv")},
    }
    for name, given in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"orestat:{name}")
        child.setChildId(name)
        for key, value in given.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "normalscores":
            child.addParameterSources("INPUT", [source.fromChildOutput("importpoints", "OUTPUT")])
        model.addChildAlgorithm(child)
    context, log, ended = QgsProcessingContext(), Log(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(model, {}, context, log)
    task.executed.connect(lambda is_done, _: ended.append(is_done))
    QgsApplication.taskManager().addTask(task)
    while not ended:
        QgsApplication.processEvents()
        time.sleep(0.01)
    assert ended == [True] and column("s.csv", "cu") == ["1", "3"]
    assert set(touched) == {QgsApplication.instance().thread()}


@needs_proc
def test_on_windows_an_open_output_is_refused_until_its_layer_is_removed(monkeypatch):
    layer = shown(QgsVectorLayer(points(OLD, "p.gpkg")))
    lock_open_files(monkeypatch)
    refused("Remove its layer", "importpoints", INPUT=csv(NEW), OUTPUT="p.gpkg")
    QgsProject.instance().removeMapLayer(layer.id())
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # as the window would
    assert mean(points(NEW, "p.gpkg")) == 2
    assert mean(points(OLD, "p.gpkg")) == 60, "reading it left it closed"
