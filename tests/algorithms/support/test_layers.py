"""Loaded layers: their colours on other bands, through QGIS's own Symbology, and their names."""

from pathlib import Path

import numpy as np
import processing
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgsMapCanvas, QgsRendererRasterPropertiesWidget
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox
from qgis_support import Log, column, csv, grid, run

from orestat import engine
from orestat.algorithms.support.outputs.colours import ERROR_RAMP, RAMP
from orestat.algorithms.support.outputs.scales import Scale
from support import ROOT

GRID = engine.Grid((0, 0, 0), (10, 10, 10), (4, 1, 2))
GRADES = np.array([[[0, 0.1, 0.2, 0.3]], [[0, 1, 4, 4]]])
ROCKS = np.array([[[10, 10, 20, 20]], [[10, 20, 70, 70]]])
NAMES = {10: "Dacite", 20: "Andesite", 70: "Vein"}
TWO = {"members": ("realization 1", "realization 2"), "kind": "realizations"}
TEMPORARY = "TEMPORARY_OUTPUT"
KRIGING = {"INPUT": "table.csv", "MODEL": "1 spherical(50)"}


def load(algorithm, **parameters):
    """The names of the layers that it adds."""
    before = set(QgsProject.instance().mapLayers())
    processing.runAndLoadResults(f"orestat:{algorithm}", {"OUTPUT": TEMPORARY, **parameters}, Log())
    layers = QgsProject.instance().mapLayers()
    return sorted(layers[key].name() for key in set(layers) - before)


def shown(values, algorithm="reblock", options=None, **variable):
    given = {"FACTORS": "1"} if options is None else options
    source = grid("in.tif", GRID, values, **variable)
    load(algorithm, INPUT=source, OUTPUT=str(Path("out.tif").absolute()), **given)
    (layer,) = QgsProject.instance().mapLayers().values()
    return layer


def painted(layer):
    block = layer.renderer().block(1, layer.extent(), 4, 1)
    return [QColor(block.color(0, place)).name() for place in range(4)]


def choose(layer, description):
    """Choose a band in Symbology and apply it. Gives the blocks' colours, from west to east."""
    assert layer.renderer().type() != "paletted"  # which would wait for an answer
    canvas = QgsMapCanvas()
    panel = QgsRendererRasterPropertiesWidget(layer, canvas)
    bands = panel.findChildren(QComboBox, "mBandComboBox")[-1]
    (place,) = [own for own in range(bands.count()) if description in bands.itemText(own)]
    bands.setCurrentIndex(place)
    panel.apply()
    assert layer.renderer().usesBands() == [place + 1]
    return painted(layer)


def legend(layer):
    return {name: colour.name() for name, colour in layer.renderer().legendSymbologyItems()}


def test_waste_stays_cold_and_ore_hot_on_every_bench_of_every_realization():
    layer = shown([GRADES, GRADES[..., ::-1]], name="cu", **TWO)
    rich = choose(layer, "realization 1, z 15")
    assert (rich[0], rich[3]) == (RAMP[0], RAMP[-1])
    assert choose(layer, "realization 2, z 15") == rich[::-1]
    poor = map(QColor, choose(layer, "realization 2, z 5"))
    assert all(colour.blue() > colour.red() for colour in poor)  # not stretched on its own bench


def test_a_barren_grid_is_cold():
    assert painted(shown(0 * GRADES, name="cu")) == [RAMP[0]] * 4


def test_each_statistic_of_a_summary_has_its_own_scale_and_quantiles_share_the_means():
    options = {"CUTOFFS": "0.5", "DENSITY": 2, "QUANTILES": "0.5"}
    layer = shown([GRADES, 3 * GRADES], "summarise", options, name="cu", unit="%", **TWO)
    mean = choose(layer, "mean, z 15")
    assert choose(layer, "probability above 0.5, z 5") == [RAMP[0], RAMP[0], RAMP[3], RAMP[3]]
    assert choose(layer, "variance, z 15")[::3] == [ERROR_RAMP[0], ERROR_RAMP[-1]]
    assert choose(layer, "quantile 0.5, z 15") == mean  # of two, the median is the mean


def test_classes_keep_their_colours_and_names_and_a_users_own():
    layer = shown(ROCKS, name="rock", categories=NAMES)
    key = legend(layer)
    assert choose(layer, "z 15") == [key[name] for name in ("Dacite", "Andesite", "Vein", "Vein")]
    assert legend(layer) == key and list(key) == list(NAMES.values())
    renderer = layer.renderer().clone()
    function = renderer.shader().rasterShaderFunction()
    items = function.colorRampItemList()
    items[0].color, items[0].label = QColor("#123456"), "Host"
    function.setColorRampItemList(items)
    layer.setRenderer(renderer)
    assert choose(layer, "z 5") == ["#123456"] * 2 + [key["Andesite"]] * 2
    assert "Host" in legend(layer)


def test_classes_keep_their_colours_where_the_plugin_is_not_watching():
    key = legend(shown(ROCKS, name="rock", categories=NAMES))
    alone = QgsRasterLayer("out.tif")
    assert choose(alone, "z 15") == [key[name] for name in ("Dacite", "Andesite", "Vein", "Vein")]


def test_a_probability_is_not_painted_as_a_class_in_a_reopened_project():
    shown([ROCKS, ROCKS[::-1]], "summarise", {}, name="rock", categories=NAMES, **TWO)
    project, path = QgsProject.instance(), str(Path("mine.qgs").absolute())
    assert project.write(path) and project.read(path)
    (layer,) = project.mapLayers().values()
    assert choose(layer, "of Dacite, z 15") == [RAMP[-1], RAMP[3], RAMP[0], RAMP[0]]
    choose(layer, "most probable, z 15")
    assert list(legend(layer)) == list(NAMES.values())


def test_a_rerun_replaces_the_names_that_come_back_on_another_band():
    layer = shown(ROCKS, name="rock", categories=NAMES)
    others = {10: "Oxide", 20: "Mixed", 70: "Fresh"}
    source = grid("new.tif", GRID, ROCKS, name="zone", categories=others)
    run("reblock", INPUT=source, FACTORS="1", OUTPUT=Path("out.tif").absolute())
    choose(layer, "z 15")
    assert list(legend(layer)) == list(others.values())


def test_a_ramp_that_the_user_set_is_left_alone():
    layer = shown([GRADES, 3 * GRADES], "summarise", {}, name="cu", **TWO)
    renderer = layer.renderer().clone()
    Scale([0, 600], ["#000000", "#ffffff"], []).apply(renderer)
    layer.setRenderer(renderer)
    choose(layer, "variance, z 15")
    assert layer.renderer().classificationMax() == 600


@pytest.fixture
def metals():
    csv("x,y,z,Cu,Au|5,5,5,1,0.1|35,5,15,2,0.7|20,5,5,4,0.3")
    return grid("grid.tif", GRID, name="grid")


def test_layers_are_named_for_their_variable(metals):
    for metal in ("Cu", "Au"):
        given = {**KRIGING, "FIELD": metal}
        assert load("krige", **given, GRID=metals, VARIANCE=TEMPORARY) == [
            f"Estimate, {metal}",
            f"Kriging variance, {metal}",
        ]
        assert load("krigepoints", **given, TARGETS="table.csv") == [f"Estimates, {metal}"]
    (gold,) = QgsProject.instance().mapLayersByName("Estimate, Au")
    (variance,) = QgsProject.instance().mapLayersByName("Kriging variance, Au")
    assert load("gradetonnage", INPUT=gold, GRADE_UNIT=2) == ["Grade-tonnage table, Au"]
    assert load("slicegrid", INPUT=variance, ELEVATION=5) == ["Slice, Au"]
    assert load("krige", **KRIGING, FIELD="Cu", GRID=gold) == ["Estimate, Cu"]
    assert load("importtable", INPUT="table.csv") == ["Table, table"]


def test_a_name_that_the_user_chose_is_kept(metals, monkeypatch):
    given = {**KRIGING, "FIELD": "Cu", "GRID": metals}
    with monkeypatch.context() as patch:  # QGIS ignores the name of a file under this folder
        patch.setenv("TMPDIR", str(Path("temporary").absolute()))
        Path("temporary").mkdir()
        assert load("krige", **given, OUTPUT=str(Path("north.tif").absolute())) == ["north"]
    chosen = QgsProcessingOutputLayerDefinition(TEMPORARY)
    chosen.destinationName = "Estimate"
    assert load("krige", **given, OUTPUT=chosen) == ["Estimate"]


def test_a_fitted_models_report_names_the_variable_of_its_variogram():
    rows = "|".join(f"{x},0,{np.sin(x / 4) + 1}" for x in range(40))
    (name,) = load("variogram", INPUT=csv("x,y,Au|" + rows), FIELD="Au")
    run("fitvariogram", INPUT=QgsProject.instance().mapLayersByName(name)[0], REPORT="fit.html")
    assert "<h1>Variogram model, Au</h1>" in Path("fit.html").read_text("utf-8")


def test_exported_columns_are_named_for_their_variable_and_programs_find_the_plain_ones(metals):
    for metal, sill in (("Cu", 1), ("Au", 3)):
        files = {"OUTPUT": f"{metal}.tif", "VARIANCE": f"{metal}_v.tif", "GRID": metals}
        run("krige", INPUT="table.csv", FIELD=metal, MODEL=f"{sill} nugget", **files)

    def exported(grids, **options):
        run("exportgrid", INPUT="Cu.tif", GRIDS=grids, OUTPUT="out.csv", **options)
        table = engine.read_table("out.csv")
        return {name: float(table[name][0]) for name in list(table.columns)[6:]}

    every = ["Cu_v.tif", "Au.tif", "Au_v.tif"]
    assert list(exported(every[:1])) == ["Cu", "kriging variance"]
    plain = ["Cu", "kriging variance", "Au", "kriging variance_2"]
    assert list(exported(every, NAME_COLUMNS=False)) == plain
    assert list(exported(every)) == [*plain, "Cu kriging variance", "Au kriging variance"]
    named = exported(every, NAME_COLUMNS=True)
    assert list(named) == ["Cu", "Cu kriging variance", "Au", "Au kriging variance"]
    assert named["Au kriging variance"] == pytest.approx(3 * named["Cu kriging variance"])
    run("importgrid", INPUT="out.csv", FIELDS="Au kriging variance", OUTPUT="back.tif")
    assert engine.read_grid("back.tif").variable.name == "kriging variance"  # still no grade


def test_kriged_points_get_named_columns_from_the_dialog_and_plain_ones_from_a_program(metals):
    given = {**KRIGING, "FIELD": "Au", "TARGETS": "table.csv", "OUTPUT": TEMPORARY}
    for name, options in (("estimate", {}), ("Au_estimate", {"NAME_COLUMNS": True})):
        points = run("krigepoints", **given, **options)["OUTPUT"]
        assert column(points, name) == pytest.approx([0.1, 0.7, 0.3])


def test_qgis_4_and_qt_6_are_answered():
    provider = QgsApplication.processingRegistry().providerById("orestat")
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert formats == [("GTiff", "tif"), ("GTiff", "tiff")]
    assert "\nsupportsQt6=True\n" in (ROOT / "metadata.txt").read_text("utf-8")
