"""Run by QGIS's window: the processor time from a key to the painted section."""

import statistics
import time
from pathlib import Path

from inwindow import answer_with
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest


def redraws():
    from window_driver import key, open_dock, settle, utils, wait

    window = utils.iface.mainWindow()
    window.setGeometry(0, 0, 1590, 1150)
    samples = utils.iface.addVectorLayer(str(Path("large.csv").absolute()), "", "ogr")
    utils.iface.addRasterLayer(str(Path("kriged.tif").absolute()), "kriged")
    dock, figures = open_dock("section"), {}
    dock.choices.boxes["source"].setLayer(samples)
    dock.controls.azimuth.setValue(30)
    for view, name in enumerate(("Benches", "Across", "Along", "At 30°")):
        dock.controls.view.setCurrentIndex(view)
        settle(dock)
        dock.controls.place.setValue(dock.controls.place.maximum() // 2 - 15)
        key(dock.picture, Qt.Key.Key_Up)
        seconds = []
        for _ in range(30):
            settle(dock)
            began = time.thread_time()
            QTest.keyClick(window.windowHandle(), Qt.Key.Key_Up)
            wait()
            wait()
            seconds.append(time.thread_time() - began)
            if not (dock.picture.is_drawn and len(dock.picture.section.rows)):
                raise RuntimeError("the step drew no samples")
        figures[name] = statistics.median(seconds), max(seconds)
    return figures


answer_with(redraws)
