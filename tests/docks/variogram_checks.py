"""Run in QGIS's window by test_variogram_dock.py. They hold in any language."""

import math
import re
import sys
import threading
import time
from pathlib import Path

import numpy as np
import processing
from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QWidget
from window_driver import (
    click,
    drag,
    hover,
    key,
    open_dock,
    press,
    release,
    screenshot,
    scroll,
    settle,
    type_in,
    wait,
    wait_until,
)

from orestat.algorithms.support.translation import tr

WINDOW, PROJECT = utils.iface.mainWindow(), QgsProject.instance()
CONTROL = Qt.KeyboardModifier.ControlModifier
MODEL = "0.2 nugget + 0.8 spherical(120, 80, 40)"
# 16 vertical holes 50 apart, of 12 samples 5 apart. The upper seven of each are oxide.
ROWS = [
    (f"H{i}{j}", 50 * i, 50 * j, -5 * k, "Oxide" if k < 7 else "Fresh")
    for i in range(4)
    for j in range(4)
    for k in range(12)
]
GRADES = np.random.default_rng(0).normal(5, 1, len(ROWS)).round(3)


def add_layer(name="holes", grades=GRADES, is_flat=False):
    path = Path(f"{name}-{time.monotonic_ns()}.csv").absolute()
    rows = [
        ",".join(map(str, (*row, grade) if not is_flat else (row[1] + row[3], row[2], grade)))
        for row, grade in zip(ROWS, grades)
    ]
    path.write_text("\n".join(["x,y,cu" if is_flat else "hole,x,y,z,rock,cu", *rows]))
    return PROJECT.addMapLayer(QgsVectorLayer(str(path), name, "ogr"))


def choose(box, text):
    """From its list, which a click opens."""
    row = box.findText(text, Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchCaseSensitive)
    assert row >= 0, text
    click(box)
    view = box.view()
    wait_until(view.isVisible)
    view.setCurrentIndex(box.model().index(row, 0))
    QTest.keyClick(view, Qt.Key.Key_Return)
    wait_until(lambda: not view.isVisible())
    wait()


def enter_model(dock, text):
    QApplication.clipboard().setText(text)
    for code in (Qt.Key.Key_A, Qt.Key.Key_V):
        key(dock.bar.text, code, CONTROL)
    key(dock.bar.text, Qt.Key.Key_Return)
    settle(dock)


def editor(model=MODEL, domain_field=None, **layer):
    dock, layer = open_dock("variogram"), add_layer(**layer)
    choose(dock.source.layer, layer.name())
    if domain_field:
        choose(dock.source.domain_field, domain_field)
    choose(dock.source.field, "cu")
    if model:
        wait_until(lambda: dock.session.samples is not None)
        enter_model(dock, model)
    settle(dock)
    return dock, layer


def text_of(dock):
    return dock.bar.text.toPlainText()


def listed(name, count):
    return tr("{name} ({count:,} samples)").format(name=name, count=count)


def numbers_of(dock):
    return [float(own) for own in re.findall(r"-?[\d.]+", text_of(dock))]


def move(dock, plot, start, end):
    """From one place of the data to another. Returns the size of a pixel there."""
    drag(plot, plot.point_of(plot.axes, *start), plot.point_of(plot.axes, *end))
    settle(dock)
    return np.abs(plot.axes.viewLim.size / plot.axes.bbox.size)


def pick_file(dock, button, path):
    click(button)
    (dialog,) = [own for own in dock.findChildren(QFileDialog) if own.isVisible()]
    box = dialog.findChild(QLineEdit, "fileNameEdit")
    box.setText(str(path.absolute()))
    QTest.keyPress(box, Qt.Key.Key_Return)  # the dialog is gone before the key is released
    settle(dock)


def check_it_is_imported_when_opened_and_starts_from_krigings_own_model():
    assert not [name for name in sys.modules if name.startswith("orestat.provider.docks")]
    dock, layer = editor(None)
    given = {"SAMPLES": layer, "FIELD": "cu"}
    automatic = processing.run("orestat:fitvariogram", given)["MODEL"]
    assert text_of(dock) == automatic
    enter_model(dock, MODEL)
    given = {"INPUT": layer, "FIELD": "cu", "LEAVE_OUT": 1, "OUTPUT": "memory:"}
    ours, rival = (
        processing.run("orestat:crossvalidate", {**given, "MODEL": own})["RMSE"]
        for own in (MODEL, automatic)
    )
    wanted = tr("{rmse} (automatic fit: {rival})").format(
        rmse=f"{ours:#.4g}", rival=f"{rival:#.4g}"
    )
    assert dock.figures.text().startswith(f"RMSE {wanted}"), (dock.figures.text(), wanted)
    screenshot("variogram-editor")
    # The old figures are greyed only until the new ones come, which may be before the click ends.
    were_enabled = []
    dock.terms.fit.clicked.connect(lambda: were_enabled.append(dock.figures.isEnabled()))
    click(dock.terms.fit)
    assert text_of(dock) == automatic
    assert were_enabled == [False]
    click(dock.terms.undo)
    assert text_of(dock) == MODEL


def check_drags_change_the_text_and_are_undone():
    dock, _ = editor()
    downhole, major, semi_major, _ = dock.curves
    across, _ = move(dock, semi_major, (80, 1), (45, 1))
    assert np.allclose(numbers_of(dock), [0.2, 0.8, 120, 45, 40], 0, [0, 0, 0, 1.5 * across, 0])
    _, up = move(dock, downhole, (0, 0.2), (0, 0.45))
    nugget, sill = numbers_of(dock)[:2]
    assert abs(nugget - 0.45) <= up + 0.005 and math.isclose(nugget + sill, 1), text_of(dock)
    before = text_of(dock)
    edge = major.axes.get_xlim()[1]
    assert edge < 120
    across, up = move(dock, major, (edge, 1), (70, 0.8))
    wanted = [nugget, 0.8 - nugget, 70]
    assert np.allclose(numbers_of(dock)[:3], wanted, 0, [0, up + 0.005, 1.5 * across]), text_of(
        dock
    )
    after = text_of(dock)
    key(major, Qt.Key.Key_Z, CONTROL)
    assert text_of(dock) == before
    click(dock.terms.redo)
    assert text_of(dock) == after
    settle(dock)
    start = major.point_of(major.axes, *major.handles()[1])
    press(major, start)
    picture = dock.curves[3].grab().toImage()
    hover(major, start + QPoint(20, 20))
    assert text_of(dock) != after and dock.curves[3].grab().toImage() != picture
    key(major, Qt.Key.Key_Escape)
    release(major, start + QPoint(20, 20))
    assert text_of(dock) == after
    top = major.axes.get_ylim()[1]
    scroll(major, start, -1)
    assert math.isclose(major.axes.get_ylim()[1], top / 0.8)


def check_drags_on_the_maps_turn_the_axes_and_the_panels():
    dock, _ = editor()
    for plot, degrees in zip(dock.maps, (60, 25, -40)):
        radius = plot.axes.get_ylim()[1]
        move(dock, plot, (0, 0.86 * radius), (math.radians(degrees), radius))
    assert np.allclose(numbers_of(dock)[-3:], [60, -25, -40], atol=1), text_of(dock)
    azimuth, dip = numbers_of(dock)[-3:-1]
    assert dock.curves[1].title.get_text() == f"{tr('Major')}: {azimuth:g}° / {dip:g}°"


def check_lags_change_in_place_and_a_hover_reads_the_datas_variogram():
    dock, _ = editor()
    boxes, plot = dock.lags[3], dock.curves[3]
    for box, text in ((boxes.lag, "5"), (boxes.count, "6"), (boxes.tolerance, "1,5")):
        type_in(box, text)
    settle(dock)
    holes = GRADES.reshape(16, 12)
    gamma = ((holes[:, 4:] - holes[:, :-4]) ** 2).mean() / 2
    hover(plot, plot.point_of(plot.axes, 20, gamma))
    assert re.findall(r"\d[\d.]*", plot.toolTip()) == [f"{gamma:#.4g}", "20", "128"], plot.toolTip()
    assert plot.axes.get_xlim() == (0, 32.5)
    type_in(boxes.lag, "0")
    assert (
        boxes.lag.text() == "5" and tr("The lag must be above zero.") in dock.status.message.text()
    )
    type_in(boxes.lag, "0.01")
    settle(dock)
    assert tr("No pairs. Try a longer lag\nor a wider tolerance.") == plot.axes.texts[0].get_text()


def check_typed_numbers_and_structures_and_faulty_text():
    dock, _ = editor()
    click(dock.terms.add)
    first, second = dock.terms.rows[:2]
    type_in(second.ranges[0], "inf")
    type_in(dock.terms.nugget, "0,1")
    type_in(dock.terms.angles[0], "35")
    choose(second.shape, "cubic")
    click(first.remove)
    wanted = "0.1 nugget + 0.8 cubic(inf, 160, 80, azimuth=35)"
    assert text_of(dock) == wanted, text_of(dock)
    type_in(first.sill, "-1")
    assert (
        first.sill.text() == "0.8"
        and tr("A sill must be a number from 0.") in dock.status.message.text()
    )
    enter_model(dock, "1 <b>sphere</b>")
    click(dock.bar.copy)
    assert QApplication.clipboard().text() == text_of(dock) == "1 <b>sphere</b>"
    assert "<b>" in dock.status.message.text() and str(dock.session.draft.model) == wanted
    type_in(dock.bar.text, "")
    click(dock.bar.copy)
    assert QApplication.clipboard().text() == wanted


def check_each_domain_keeps_its_model_into_a_file_and_into_krige():
    dock, layer = editor(domain_field="rock")
    assert dock.source.domain.currentText() == listed("Oxide", 112)
    assert text_of(dock) == f"Oxide: {MODEL}"
    click(dock.bar.krige)
    settle(dock)
    (dialog,) = [own for own in WINDOW.findChildren(QWidget) if isinstance(own, AlgorithmDialog)]
    given = {name: own.parameterValue() for name, own in dialog.mainWidget().wrappers.items()}
    dialog.close()
    assert (given["FIELD"], given["DOMAIN_FIELD"]) == ("cu", "rock")
    assert given["INPUT"] in (layer.id(), layer.source()), given["INPUT"]
    fresh, oxide = given["MODEL"].splitlines()
    assert oxide == f"Oxide: {MODEL}"
    said = tr("Domains that you haven't opened take the automatic fit: {names}.")
    assert said.format(names="Fresh") in dock.status.message.text()
    choose(dock.source.domain, "Fresh")
    settle(dock)
    assert text_of(dock) == fresh
    path = Path("models.txt")
    path.write_text("# Reviewed\nOxide: 1 sph(9)  # old\nFresh: 2 nug  # to do\n")
    enter_model(dock, "3 cubic(50)")
    pick_file(dock, dock.bar.save, path)
    assert path.read_text() == "# Reviewed\nOxide: 1 sph(9)  # old\nFresh: 3 cubic(50)  # to do\n"
    assert (
        tr("Edited and not yet saved: {names}.").format(names="Oxide") in dock.status.message.text()
    )
    choose(dock.source.domain, "Oxide")
    assert text_of(dock) == f"Oxide: {MODEL}"
    pick_file(dock, dock.bar.open, path)
    assert text_of(dock) == "Oxide: 1 spherical(9)"


def check_flat_samples_have_two_axes_and_one_map():
    dock, _ = editor("1 spherical(60)", is_flat=True)
    assert [own.isVisible() for own in (*dock.curves, *dock.maps)] == [1, 1, 1, 0, 1, 0, 0]
    across, _ = move(dock, dock.curves[2], (60, 1), (30, 1))
    assert np.allclose(numbers_of(dock), [1, 60, 30], 0, [0, 0, 1.5 * across])


def check_equal_values_are_explained_and_take_a_typed_model():
    dock, _ = editor(None, grades=np.ones(len(ROWS)))
    said = tr("All the values are equal, so there is no variogram to fit. Check the field.")
    assert said in dock.status.message.text()
    enter_model(dock, MODEL)
    assert dock.figures.text().startswith("RMSE") and text_of(dock) == MODEL


def check_a_model_outlives_its_layers_filter_new_file_and_removal():
    dock, layer = editor()
    other = add_layer("other", 2 * GRADES)
    panels = dock.session.panels
    layer.reload()
    settle(dock)
    assert dock.session.panels is panels
    layer.setSubsetString("rock = 'Fresh'")
    settle(dock)
    assert dock.source.domain.currentText() == listed(tr("all"), 80) and text_of(dock) == MODEL
    layer.setSubsetString("")
    layer.setDataSource(other.source(), layer.name(), "ogr", layer.dataProvider().ProviderOptions())
    settle(dock)
    assert math.isclose(dock.session.panels[0].curve.variance, 4 * GRADES.var())
    plot = dock.curves[2]
    press(plot, plot.point_of(plot.axes, 80, 1))
    PROJECT.removeMapLayer(layer)
    hover(plot)
    release(plot)
    settle(dock)
    assert dock.source.layer.currentLayer() is None and plot.axes is None
    assert text_of(dock) == MODEL and dock.bar.save.isEnabled() and not dock.bar.krige.isEnabled()
    choose(dock.source.layer, add_layer().name())
    settle(dock)
    assert text_of(dock) == MODEL and plot.axes is not None
    PROJECT.clear()
    settle(dock)
    assert text_of(dock) == "" and plot.axes is None


def check_work_under_way_ends_with_stop_its_layer_its_project_or_the_plugin():
    from orestat.provider.docks.variogram import work

    running, real = threading.Event(), work.automatic_fits

    def endless(samples, names, job):
        running.set()
        try:
            while True:
                job.check()
                time.sleep(0.01)
        finally:
            running.clear()

    work.automatic_fits = endless
    try:
        for end in (
            lambda dock, _: click(dock.status.stop),
            lambda _, layer: PROJECT.removeMapLayer(layer),
            lambda *_: PROJECT.clear(),
            lambda *_: utils.unloadPlugin("orestat"),
        ):
            PROJECT.clear()
            dock, layer = open_dock("variogram"), add_layer()
            choose(dock.source.layer, "holes")
            choose(dock.source.field, "cu")
            wait_until(running.is_set)
            assert dock.status.progress.text() == tr("Fitting")
            end(dock, layer)
            wait_until(lambda: not running.is_set())
    finally:
        work.automatic_fits = real
    layer.setSubsetString("rock = 'Fresh'")
    PROJECT.removeMapLayer(layer)
    wait(0.4)
    assert WINDOW.findChild(QWidget, "OrestatVariogramDock") is None
    dock, _ = editor()
    assert text_of(dock) == MODEL
