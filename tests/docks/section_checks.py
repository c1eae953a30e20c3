"""Run in QGIS's window by test_section_dock.py. They hold in any language."""

import base64
import json
import os
import re
import sys
import threading
from pathlib import Path
from unittest import SkipTest

import numpy as np
from osgeo import gdal
from qgis import gui, utils
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDoubleRange,
    QgsMapRendererSequentialJob,
    QgsPointXY,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsSymbolLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPoint, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu, QToolBar, QWidget
from qgis_support import bands, csv, grid, layer, run
from window_driver import (
    click,
    drag,
    hover,
    key,
    open_dock,
    screenshot,
    scroll,
    settle,
    start_plugin,
    type_in,
    wait,
    wait_until,
)

from orestat.engine import Grid

IFACE, PROJECT, KEY = utils.iface, QgsProject.instance(), Qt.Key
WINDOW, MAP = IFACE.mainWindow(), IFACE.mapCanvas()
GRID = Grid((1000, 2000, 100), (10, 10, 10), (6, 5, 4))
VALUES = np.random.default_rng(2).uniform(0.1, 2, (3, *GRID.shape))
# One sample of A on each bench, and two of B: on the second bench's floor, and just under it.
HOLES = "hole,x,y,z,cu|A,1015,2025,105,0.25|A,1015,2025,115,0.5|A,1015,2025,125,0.75|" + (
    "A,1015,2025,135,1.5|B,1045,2015,110,1.25|B,1045,2035,109.9,2"
)
ENABLED = QgsSymbolLayer.Property.PropertyLayerEnabled


def opened(path, with_samples=True):
    """The dock on the lowest bench of a grid file, and the grid's and the samples' layers."""
    for dock in start_plugin().menu.docks.values():
        dock.hide()
    blocks, points = IFACE.addRasterLayer(path, "blocks"), None
    if with_samples:
        if not Path("holes.gpkg").exists():
            run("importpoints", INPUT=csv(HOLES), OUTPUT="holes.gpkg")
        points = IFACE.addVectorLayer("holes.gpkg", "", "ogr")
    IFACE.setActiveLayer(blocks)
    IFACE.messageBar().clearWidgets()
    dock = open_dock("section")
    dock.controls.view.setCurrentIndex(0)
    dock.controls.place.setValue(0)
    dock.picture.look_at_all()
    MAP.setExtent(QgsRectangle(960, 1950, 1100, 2100))
    settle(dock)
    return dock, blocks, points


def realizations(name="many.tif", geometry=GRID, values=VALUES):
    members = ("realization 1", "realization 2", "realization 3")
    return grid(name, geometry, values, name="cu", members=members, kind="realizations")


def at(dock, *point):
    """Where a point of the deposit is in the picture."""
    place = dock.picture.section.plane.project(np.array([point], float))[0]
    return dock.picture.point_of(dock.picture.axes, *place[:2])


def read_at(dock, *point):
    """What the block's line and the sample's say after their `=`."""
    settle(dock)
    hover(dock.picture, at(dock, *point))
    return re.findall(r"= (\S+)", dock.panel.readout.text())


def held(path, band, row, column):
    return f"{bands(path)[band, row, column]:.6g}"


def on_map(x, y):
    point = MAP.getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(point.x()), round(point.y()))


def painted(layers, *places):
    settings = MAP.mapSettings()
    settings.setLayers(layers)
    settings.setDevicePixelRatio(1)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return [job.renderedImage().pixelColor(on_map(*place)).name() for place in places]


def drawn_samples(points):
    """Of B's two."""
    return [own != "#ffffff" for own in painted([points], (1045, 2015), (1045, 2035))]


def open_files():
    return {os.path.realpath(f"/proc/self/fd/{own}") for own in os.listdir("/proc/self/fd")}


def check_the_plugin_starts_without_its_docks_or_their_libraries():
    assert WINDOW.findChild(QMenu, "OrestatMenu").menuAction() in WINDOW.menuBar().actions()
    assert WINDOW.findChild(QToolBar, "OrestatToolBar").isVisible()
    heavy = ("orestat.provider.docks", "numba")
    assert not [name for name in sys.modules if name.startswith(heavy)]


def check_the_menu_opens_a_step_whose_lithology_is_picked_from_its_table():
    logs = layer("None", "hole:string from:double to:double unit:string", [])
    QgsProject.instance().addMapLayer(logs)
    first = WINDOW.findChild(QMenu, "OrestatMenu").findChild(QMenu).actions()[0]
    first.trigger()
    (dialog,) = WINDOW.findChildren(gui.QgsProcessingAlgorithmDialogBase)
    assert dialog.algorithm().name() == "composite"
    dialog.setParameters({"CATEGORIES": logs.id()})
    picker = dialog.mainWidget().wrappers["CATEGORY_FIELD"].wrappedWidget()
    assert [picker.itemText(row) for row in range(picker.count())] == ["", *logs.fields().names()]
    assert not picker.currentText()
    picker.setCurrentText("unit")
    assert dialog.mainWidget().createProcessingParameters()["CATEGORY_FIELD"] == "unit"
    dialog.close()
    sip.delete(dialog)


def check_keys_step_through_benches_and_realizations_and_a_hover_reads_the_file():
    dock, _, _ = opened(realizations())
    assert read_at(dock, 1035, 2045, 105) == [held("many.tif", 0, 4, 3)]
    scale = dock.picture.scene.keys
    for code in (KEY.Key_Up, KEY.Key_Up, KEY.Key_Right, KEY.Key_Right):
        key(dock.picture, code)
    assert read_at(dock, 1015, 2025, 125) == [held("many.tif", 2 * 4 + 2, 2, 1), "0.75"]
    assert dock.picture.scene.keys == scale and len(scale) == 1
    key(dock.controls.place, KEY.Key_End)
    assert read_at(dock, 1015, 2025, 135) == [held("many.tif", 2 * 4 + 3, 2, 1), "1.5"]


def check_a_cut_off_hides_a_block_and_zooming_keeps_the_hover_true():
    dock, _, _ = opened(realizations(), False)

    def colour():
        image = dock.picture.grab().toImage()
        return image.pixelColor(at(dock, 1023, 2013, 105) * image.devicePixelRatio()).name()

    before, value = colour(), VALUES[0, 0, 1, 2]
    for cutoff, expected in ((value + 0.01, "#ffffff"), (value - 0.01, before)):
        type_in(dock.controls.cutoffs, f"{cutoff:.3f}")
        settle(dock)
        assert colour() == expected and before != "#ffffff"
    start, width = at(dock, 1025, 2015, 105), np.ptp(dock.picture.axes.get_xlim())
    scroll(dock.picture, start, 2)
    settle(dock)
    drag(dock.picture, start, start + QPoint(40, -30))
    assert read_at(dock, 1025, 2015, 105) == [held("many.tif", 0, 1, 2)]
    assert (at(dock, 1025, 2015, 105) - start - QPoint(40, -30)).manhattanLength() <= 3
    assert np.ptp(dock.picture.axes.get_xlim()) < 0.7 * width


def check_a_line_dragged_on_the_map_cuts_a_rotated_grid_and_the_map_shows_it():
    turned = Grid((1000, 2000, 100), (10, 10, 10), (6, 5, 4), 30)
    run("reblock", INPUT=realizations("source.tif", turned), FACTORS="1, 1, 1", OUTPUT="turned.tif")
    dock, view, _ = opened("turned.view.vrt", False)
    start, middle, end = turned.centres(np.array([0, 7, 28]))
    tool, colours = MAP.mapTool(), []
    for level in (0, 1):
        dock.controls.place.setValue(level)
        assert read_at(dock, *middle) == [held("turned.tif", level, 1, 1)]
        shader = view.renderer().shader()
        expected = "#{:02x}{:02x}{:02x}".format(
            *shader.shade(bands("turned.tif")[level, 1, 1])[1:4]
        )
        colours.append(painted(MAP.layers(), middle[:2])[0])
        assert (
            np.ptp([list(bytes.fromhex(own[1:])) for own in (colours[-1], expected)], 0).max() < 4
        )
    assert colours[0] != colours[1]
    click(dock.controls.draw_line)
    drag(MAP.viewport(), on_map(*start[:2]), on_map(*end[:2]))
    assert read_at(dock, *middle[:2], 125) == [held("turned.tif", 2, 1, 1)]
    assert np.abs(dock.map.mark.points[:2] - [start[:2], end[:2]]).max() < 1
    assert MAP.mapTool() is tool and not dock.controls.draw_line.isChecked()
    before = dock.map.mark.points[0]
    key(dock.picture, KEY.Key_Up)
    assert abs(np.hypot(*(dock.map.mark.points[0] - before)) - 10) < 1e-6
    screenshot("rotated")
    dock.close()
    assert MAP.layers() == [view] and not len(dock.map.mark.points)


def check_a_line_on_a_map_in_another_system_is_reprojected():
    utm = QgsCoordinateReferenceSystem("EPSG:32719")
    south = Grid((500_000, 7_000_000, 100), (10, 10, 10), (6, 5, 4), crs=utm.toWkt())
    dock, _, _ = opened(realizations("utm.tif", south), False)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:32619"))  # northings are 10,000 km less
    MAP.setExtent(QgsRectangle(499_950, -3_000_050, 500_100, -2_999_900))
    wait()
    click(dock.controls.draw_line)
    for x in (500_002, 500_058):
        click(MAP.viewport(), on_map(x, -2_999_975))
    assert read_at(dock, 500_035, 7_000_025, 115) == [held("utm.tif", 1, 2, 3)]


def check_an_oblique_section_at_the_grids_corner_stays_as_the_realization_changes():
    dock, _, _ = opened(realizations(), False)
    type_in(dock.controls.azimuth, "40")
    key(dock.controls.place, KEY.Key_Home)
    plane = dock.picture.section.plane
    key(dock.picture, KEY.Key_Right)
    settle(dock)
    assert plane.azimuth == 40 and dock.picture.section.plane == plane and dock.loaded.member == 1


def check_traces_solids_and_the_topography_are_drawn_and_an_edit_is_followed():
    dock, _, _ = opened(realizations(), False)
    face = "MultiPolygonZ(((1000 2000 100, 1060 2000 130, 1000 2060 100, 1000 2000 100)))"
    traces = layer(
        "LineStringZ", "hole:string", [("LineStringZ(1015 2005 140, 1025 2005 90)", "A")]
    )
    solids = layer("MultiPolygonZ", "name:string", [(face, "fault")])
    ground = grid("ground.tif", Grid((900, 1900), (100, 100), (3, 3)), [137] * 9, name="topography")
    dock.choices.boxes["traces"].setLayer(PROJECT.addMapLayer(traces))
    dock.choices.boxes["solids"].setLayer(PROJECT.addMapLayer(solids))
    dock.choices.boxes["ground"].setLayer(IFACE.addRasterLayer(ground, "ground"))
    dock.controls.view.setCurrentIndex(1)
    dock.controls.place.setValue(0)
    settle(dock)
    section = dock.picture.section
    assert section.traces.tolist() == [[[1015, 140], [1025, 90]]] and list(section.holes) == ["A"]
    assert sorted(section.outlines[0][0].tolist()) == [[1000, 100], [1055, 127.5]]
    assert section.ground.size and np.allclose(section.ground[..., 1], 137)
    traces.startEditing()
    traces.translateFeature(next(traces.getFeatures()).id(), 20, 0)
    settle(dock)
    assert dock.picture.section.traces[0, 0].tolist() == [1035, 140]
    traces.rollBack()
    PROJECT.removeMapLayer(traces)
    settle(dock)
    assert not dock.picture.section.holes and dock.picture.section.ground.size


def check_points_with_their_elevation_in_a_field_follow_the_bench():
    dock, _, _ = opened(realizations(), False)
    rows = [("Point(1045 2015)", 110, 1), ("Point(1045 2035)", 109.9, 2)]
    points = PROJECT.addMapLayer(layer("Point", "cota:double cu:double", rows))
    dock.choices.boxes["source"].setLayer(points)
    assert read_at(dock, 1045, 2035, 109.9)[1:] == ["2"] and drawn_samples(points) == [False, True]


def check_categories_are_named_and_a_2d_grid_has_its_plan():
    flat = Grid((1000, 2000), (30, 25), (2, 2))
    path = grid("rock.tif", flat, [1, 1, 7, np.nan], name="rock", categories={1: "ox", 7: "<b>"})
    dock, _, _ = opened(path, False)
    assert read_at(dock, 1045, 2010, 0) == ["ox"] and read_at(dock, 1010, 2040, 0) == ["<b>"]
    assert not dock.controls.view.isEnabled() and not dock.controls.member.isVisible()


def check_the_map_follows_the_bench_and_is_put_back():
    run("reblock", INPUT=realizations(), FACTORS="1, 1, 1", OUTPUT="styled.tif")
    dock, blocks, points = opened("styled.tif")
    click(dock.panel.follow, QPoint(8, dock.panel.follow.height() // 2))
    band, theirs = blocks.renderer().band(), QgsProperty.fromExpression("cu < 9 -- mine")
    symbol = points.renderer().defaultRenderer(points.geometryType())
    symbol.symbol().symbolLayer(0).setDataDefinedProperty(ENABLED, theirs)
    points.setRenderer(symbol)
    click(dock.panel.follow, QPoint(8, dock.panel.follow.height() // 2))
    settle(dock)
    assert blocks.renderer().band() == 1 != band and drawn_samples(points) == [False, True]
    for code in (KEY.Key_Up, KEY.Key_Right):
        key(dock.picture, code)
    settle(dock)
    assert blocks.renderer().band() == 4 + 2 and drawn_samples(points) == [True, False]
    assert points.subsetString() == "" and points.featureCount() == 6
    assert PROJECT.write("saved.qgs")
    saved = Path("saved.qgs").read_text("utf-8")
    assert "-- mine" in saved and "bench" not in saved
    dock.close()
    assert blocks.renderer().band() == band and drawn_samples(points) == [True, True]
    assert symbol.symbol().symbolLayer(0).dataDefinedProperties().property(ENABLED) == theirs


def check_a_grid_with_no_style_is_lent_one():
    dock, blocks, _ = opened(realizations(), False)
    key(dock.picture, KEY.Key_Up)
    settle(dock)
    assert blocks.renderer().usesBands() == [2]
    dock.close()
    assert blocks.renderer().usesBands() == [1, 2, 3]


def check_the_elevation_controller_and_the_dock_move_each_other():
    if Qgis.QGIS_VERSION_INT < 33800:
        raise SkipTest("QGIS has an elevation controller from 3.38")
    dock, blocks, points = opened(realizations())
    PROJECT.elevationProperties().setElevationRange(QgsDoubleRange(100, 140))
    action = WINDOW.findChild(type(IFACE.actionPan()), "mActionElevationController")
    action.trigger()
    wait()
    (controller,) = MAP.findChildren(gui.QgsElevationControllerWidget)
    controller.setRange(QgsDoubleRange(110, 120))
    wait_until(lambda: MAP.zRange() == controller.range())
    assert read_at(dock, 1035, 2045, 115) == [held("many.tif", 1, 4, 3)]
    assert drawn_samples(points) == [True, False]
    for code in (KEY.Key_Up, KEY.Key_Right):
        key(dock.picture, code)
    settle(dock)
    assert controller.range() == MAP.zRange() == QgsDoubleRange(120, 130)
    assert blocks.elevationProperties().bandForElevationRange(blocks, MAP.zRange()) == 4 + 3
    action.trigger()
    dock.close()
    assert not blocks.elevationProperties().isEnabled()


def check_a_click_gives_a_kriged_blocks_weights_and_says_when_they_are_out_of_date():
    """With a pure nugget, each of the nearest three weighs a third."""
    given = {"FIELD": "cu", "MODEL": "1 nugget", "SEARCH": "sphere(90)", "MAX_SAMPLES": 3}
    given.update(INPUT=csv(HOLES, "used.csv"), GRID=grid("blank.tif", GRID))
    run("krige", **given, OUTPUT="kriged.tif")
    dock, _, _ = opened("kriged.tif")

    def clicked():
        click(dock.picture, at(dock, 1005, 2025, 105))
        settle(dock)
        return dock.panel.details.toPlainText()

    text = clicked()
    assert re.findall(r"\S+%", text) == ["33.33%"] * 3, text
    assert sorted(re.findall(r"z (1\d5)\n", text)) == ["105", "115", "125"]
    screenshot("weights")
    csv(HOLES.replace("0.25", "0.55"), "used.csv")
    assert re.search(r"0\.6\D+0\.5\.", clicked()) and not re.search(r"0\.6\b", text)
    click(dock.panel.made_by)
    assert re.search(
        r"orestat:krige.*1 nugget.*sphere\(90\)", dock.panel.details.toPlainText(), re.S
    )


def check_the_pdf_button_fills_in_the_algorithm():
    dock, _, _ = opened(realizations())
    dock.controls.azimuth.setValue(45)
    click(dock.panel.pdf)
    (dialog,) = WINDOW.findChildren(gui.QgsProcessingAlgorithmDialogBase)
    found = dialog.createProcessingParameters()
    dialog.close()
    assert (found["FIELD"], found["AZIMUTH"]) == ("cu", 45), found
    assert run("drawsections", **{**found, "SPACING": 100, "OUTPUT": "dock.pdf"})["PAGES"] == 1


class Browser(QObject):
    """Takes the pages that would go to the user's."""

    def __init__(self):
        super().__init__()
        self.pages = []
        QDesktopServices.setUrlHandler("file", self.open)

    @pyqtSlot(QUrl)
    def open(self, address):
        self.pages.append(Path(address.toLocalFile()).read_text("utf-8"))


def check_the_3d_button_shows_what_the_dock_does_under_the_layers_name_and_system():
    south = Grid((500_000, 7_000_000, 100), (10, 10, 10), (6, 5, 4))
    dock, blocks, _ = opened(realizations("OUTPUT.tif", south), False)
    blocks.setCrs(QgsCoordinateReferenceSystem("EPSG:32719"))
    rows = [("PointZ(500015 -2999975 105)", 0.5)]  # northings are 10,000 km less
    points = PROJECT.addMapLayer(layer("PointZ", "cu:double", rows, "EPSG:32619"))
    dock.choices.boxes["source"].setLayer(points)
    assert read_at(dock, 500_015, 7_000_025, 105)[1:] == ["0.5"]
    key(dock.picture, KEY.Key_Right)
    type_in(dock.controls.cutoffs, "0.77")
    settle(dock)
    browser = Browser()
    try:
        click(dock.panel.in_3d)
        settle(dock)
    finally:
        QDesktopServices.unsetUrlHandler("file")
    assert len(browser.pages) == 1, dock.panel.details.toPlainText()
    scene = json.loads(re.search("application/json>(.*)</script>", browser.pages[0])[1])
    values, sample = (
        np.frombuffer(base64.b64decode(own), "<f4")
        for own in (scene["blocks"]["values"], scene["samples"]["points"])
    )
    assert np.allclose(sample + scene["origin"], (500_015, 7_000_025, 105), rtol=0, atol=1e-3)
    assert np.allclose(values, VALUES[1].ravel())
    assert scene["blocks"]["cutoffs"][scene["blocks"]["start"]] == 0.77
    assert re.fullmatch(r"blocks, \w+ 2", re.search("<title>(.*?)</title>", browser.pages[0])[1])
    PROJECT.removeMapLayer(blocks)
    settle(dock)
    assert not [own for own in open_files() if "OUTPUT.tif" in own]


def check_a_replaced_file_is_read_again_and_none_is_held_open():
    def write(values):
        run("reblock", INPUT=realizations(values=values), FACTORS="1, 1, 1", OUTPUT="again.tif")

    write(VALUES)
    dock, blocks, _ = opened("again.tif")
    key(dock.picture, KEY.Key_Up)
    write(VALUES + 5)
    assert read_at(dock, 1035, 2045, 115) == [f"{np.float32(VALUES[0, 1, 4, 3] + 5):.6g}"]
    assert blocks.renderer().band() == 2
    scene = dock.picture.scene
    realizations("again.tif", Grid((1000, 2000, 100), (30, 25, 40), (2, 2, 1)), np.full(12, 9))
    wait_until(lambda: dock.picture.scene is not scene)  # by another program, and to another grid
    assert read_at(dock, 1035, 2045, 115) == ["9"]
    PROJECT.removeMapLayer(blocks)
    settle(dock)
    assert dock.picture.scene.block_key is None and len(dock.picture.scene.samples) == 6
    assert not [own for own in open_files() if "again.tif" in own]


def check_a_file_that_is_no_grid_or_samples_far_away_get_a_message():
    dock, _, _ = opened(realizations(), False)
    far = IFACE.addVectorLayer(csv("x,y,z,cu|900000,900000,1,1", "far.csv"), "", "ogr")
    dock.choices.boxes["source"].setLayer(far)
    assert read_at(dock, 1035, 2045, 105) == [held("many.tif", 0, 4, 3)]
    assert "900000" in dock.panel.details.toPlainText()
    gdal.Translate("cut.tif", "many.tif", bandList=[1, 2])
    dock.choices.boxes["model"].setLayer(IFACE.addRasterLayer("cut.tif", "cut"))
    settle(dock)
    assert dock.picture.section is None and "cut.tif" in dock.panel.details.toPlainText()


def check_a_readings_layers_are_deleted_by_the_main_thread():
    """Or PyQt would hear late, and take a newer layer at the same address for deleted."""
    from orestat.provider.docks.background import Background
    from orestat.provider.docks.layercopy import LayerCopy

    points = layer("PointZ", "cu:double", [("PointZ(1 2 3)", 1)])
    copies, threads, found = [LayerCopy(points) for _ in range(9)], [], []
    made, heard = threading.Event(), threading.Event()

    def work(_):
        for copy in copies[1:]:
            copy.open().destroyed.connect(
                lambda: threads.append(threading.current_thread()),
                Qt.ConnectionType.DirectConnection,
            )
        last = copies[0].open()
        made.set()
        heard.wait()
        return last.dataProvider().featureCount()

    task = Background(None)
    task.start(work, found.append)
    made.wait(60)
    wait()
    heard.set()
    wait_until(lambda: not task.is_busy and len(threads) == 8)
    assert found == [1] and set(threads) == {threading.main_thread()}, (found, threads)


def while_reading(dock, interrupt):
    """Interrupts a realization's reading midway, and lets it go on afterwards."""
    from orestat.provider.docks.section import loading

    read, begun, freed = loading.member_in_memory, threading.Event(), threading.Event()
    loading.member_in_memory = lambda *given: begun.set() or (freed.wait() and read(*given))
    try:
        key(dock.picture, KEY.Key_Right)
        wait_until(begun.is_set)
        interrupt()
    finally:
        loading.member_in_memory = read
        freed.set()
    wait_until(lambda: "orestat-background" not in [own.name for own in threading.enumerate()])
    wait(0.1)


def check_a_new_project_during_a_reading_empties_the_dock():
    dock, _, _ = opened(realizations())
    dock.controls.view.setCurrentIndex(1)
    while_reading(dock, lambda: IFACE.newProject(False))
    settle(dock)
    key(dock.picture, KEY.Key_Up)
    click(dock.picture)
    assert dock.picture.section is None and not len(dock.map.mark.points)
    assert not [own for own in open_files() if "many.tif" in own]


def check_unloading_during_a_reading_removes_everything_and_puts_the_map_back():
    path = realizations()
    utils.unloadPlugin("orestat")
    assert not [name for name in sys.modules if name.startswith("orestat.provider.docks")]
    items = len(MAP.scene().items())
    left = [module for name, module in sys.modules.items() if name.startswith("orestat.")]
    dock, blocks, points = opened(path)
    assert not [module for module in left if sys.modules.get(module.__name__) is module]
    assert drawn_samples(points) == [False, True]
    click(dock.controls.draw_line)
    while_reading(dock, lambda: utils.unloadPlugin("orestat"))
    assert not [own for own in WINDOW.findChildren(QWidget) if "Orestat" in own.objectName()]
    assert "Orestat" not in [action.text() for action in WINDOW.menuBar().actions()]
    assert drawn_samples(points) == [True, True] and len(MAP.scene().items()) == items
    click(MAP.viewport())
    blocks.dataChanged.emit()
    assert PROJECT.write("after.qgs")
