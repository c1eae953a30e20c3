"""Runs inside QGIS's window: fills in the tutorial's dialogs, presses Run, and takes pictures."""

from __future__ import annotations

import base64
import io
import os
import re
import traceback
from pathlib import Path
from typing import Any, TextIO

import processing
from PIL import Image
from qgis import utils
from qgis.core import QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QBuffer, QEventLoop, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDockWidget,
    QScrollArea,
    QSplitter,
    QTextEdit,
    QToolBar,
    QTreeView,
)

from . import ROOT
from .tutorial import LOADED, Layer, Step, steps


def _wait(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(int(seconds * 1000), loop.quit)
    loop.exec()


def _save(png: bytes, path: Path, colours: int = 128) -> None:
    """With a palette, which takes a third of the room."""
    path.parent.mkdir(exist_ok=True)
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    picture.quantize(colours, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def _grab(widget: Any, path: Path, colours: int = 128) -> None:
    _wait(1)
    buffer = QBuffer()
    widget.grab().save(buffer, "PNG")
    _save(bytes(buffer.data()), path, colours)


def _arrange_window(step: Step) -> None:
    window = utils.iface.mainWindow()
    window.resize(1200, 720)
    for bar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar"))
    docks = {dock.objectName(): dock for dock in window.findChildren(QDockWidget)}
    for name, dock in docks.items():
        dock.setVisible(name in ("Layers", "ProcessingToolbox"))
    shown = [docks["Layers"], docks["ProcessingToolbox"]]
    window.resizeDocks(shown, [260, 330], Qt.Orientation.Horizontal)
    tree = docks["ProcessingToolbox"].findChild(QTreeView)
    model = tree.model()
    for row in range(model.rowCount()):
        provider = model.index(row, 0)
        if provider.data() == "Orestat":
            tree.expand(provider)
            for group in (model.index(own, 0, provider) for own in range(model.rowCount(provider))):
                tree.setExpanded(group, group.data() == step.algorithm.group())
            _wait(0.5)
            tree.scrollTo(provider, tree.ScrollHint.PositionAtTop)
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.layer() == utils.iface.activeLayer())
        node.setExpanded(False)
        node.setExpanded(node.isVisible())
    utils.iface.messageBar().clearWidgets()
    utils.iface.zoomToActiveLayer()


def _show_editor(path: Path) -> None:
    layers = QgsProject.instance().mapLayers().values()
    composites = next(own for own in layers if own.name().startswith(("Composites", "Compósitos")))
    dock = utils.plugins["orestat"].menu.open("variogram")
    dock.setFloating(True)
    _wait(0.5)
    dock.resize(1400, 680)
    dock.source.layer.setLayer(composites)
    dock.source.field.setCurrentText("CU_pct")
    dock.source.field.activated.emit(dock.source.field.currentIndex())
    dock.source.measure.setCurrentIndex(2)
    dock.source.measure.activated.emit(2)
    while dock.is_busy():
        _wait(0.1)
    _grab(dock, path)
    dock.close()


def _show_sections(path: Path) -> None:
    """After the kriging: a line along the core, with the composites on the map."""
    window, canvas = utils.iface.mainWindow(), utils.iface.mapCanvas()
    for own in window.findChildren(QDockWidget):
        own.hide()
    for bar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.setVisible(bar.objectName() == "OrestatToolBar")
    window.resize(1500, 940)
    _wait(0.5)
    dock = utils.plugins["orestat"].menu.open("section")
    (ground,) = QgsProject.instance().mapLayersByName("topography")
    dock.choices.boxes["ground"].setLayer(ground)
    while dock.is_busy():
        _wait(0.1)
    window.resizeDocks([dock], [920], Qt.Orientation.Horizontal)
    canvas.setLayers([dock.choices["source"], dock.choices["model"]])
    x, y = dock.choices["model"].extent().center()
    dock.map.line_drawn.emit([(x - 360, y - 270), (x + 360, y + 270)])
    _wait(0.5)
    dock.picture.fit()
    _wait(0.5)
    dock.picture.hovered.emit(dock.picture.section.places[-1, :2])
    canvas.setExtent(dock.choices["model"].extent().buffered(10))
    canvas.refresh()
    _grab(window, path, 256)
    dock.close()


def _show_in_3d(path: Path) -> None:
    """The layers that the Sections dock was left with."""
    from browser_support import Browser

    chosen = utils.plugins["orestat"].menu.docks["section"].choices
    given = {"GRID": chosen["model"], "INPUT": chosen["source"], "TOPOGRAPHY": chosen["ground"]}
    page = processing.run(
        "orestat:view3d", {**given, "CUTOFFS": "0.6", "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    with Browser(page["OUTPUT"], (1300, 800)) as browser:
        browser.value("document.querySelector('footer').lastChild.remove()")  # the version dates it
        _save(browser.picture(), path, 256)


def _follow(step: Step, images: Path, log: TextIO) -> None:
    dialog = processing.createAlgorithmDialog(step.algorithm.id())
    dialog.show()
    for key, value in step.values.items():
        if isinstance(value, Layer):
            (value,) = QgsProject.instance().mapLayersByName(value.name)
        dialog.mainWidget().wrappers[key].setParameterValue(value, QgsProcessingContext())
    name = step.algorithm.name()
    if f"/{name}.png" in step.text:
        dialog.resize(860, 800)
        dialog.findChild(QSplitter).setSizes([500, 360])
        dialog.mainWidget().findChild(QScrollArea).ensureVisible(0, 0)
        _grab(dialog, images / f"{name}.png")

    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    print(dialog.findChild(QTextEdit, "txtLog").toPlainText(), file=log, flush=True)
    results = dialog.results()
    if not results:
        raise RuntimeError(f"{name} gave no result")
    dialog.close()

    if f"/{name}-report.png" in step.text:
        page = Path(results["REPORT"]).read_text(encoding="utf-8")
        first = re.findall(r'base64,([^"]+)', page)[0]
        _save(base64.b64decode(first), images / f"{name}-report.png")
    if "/variogram-editor.png" in step.text:
        _show_editor(images / "variogram-editor.png")
    if f"/{name}-map.png" in step.text:
        _arrange_window(step)
        _grab(utils.iface.mainWindow(), images / f"{name}-map.png")
    if "/sections.png" in step.text:
        _show_sections(images / "sections.png")
    if "/view3d.png" in step.text:
        _show_in_3d(images / "view3d.png")


def main(language: str, folder: str, log_path: str) -> None:
    data = Path(folder) / "example"
    with open(log_path, "w", encoding="utf-8") as log:
        try:
            utils.loadPlugin("orestat")
            utils.startPlugin("orestat")
            first, *rest = steps(language, str(data))
            _follow(first, ROOT / "docs/images" / language, log)
            for path in (data / name for name in LOADED):
                if path.suffix == ".tif":
                    utils.iface.addRasterLayer(str(path), path.stem)
                else:
                    utils.iface.addVectorLayer(str(path), "", "ogr")
            for step in rest:
                _follow(step, ROOT / "docs/images" / language, log)
        except Exception:
            print(traceback.format_exc(), file=log, flush=True)
            os._exit(1)
    os._exit(0)  # closing the window would ask to save the project
