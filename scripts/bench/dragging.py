"""Run by QGIS's window: the processor time from a move of the mouse to the painted plots."""

import statistics
import time
from pathlib import Path

from inwindow import answer_with
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtTest import QTest


def redraws():
    from window_driver import open_dock, press, release, settle, utils, wait

    window = utils.iface.mainWindow()
    window.setGeometry(0, 0, 1590, 1150)
    dock = open_dock("variogram")
    layer = QgsVectorLayer(str(Path("large.csv").absolute()), "large", "ogr")
    dock.source.layer.setLayer(QgsProject.instance().addMapLayer(layer))
    dock.source.field.setCurrentText("cu")
    dock.source.field.activated.emit(dock.source.field.currentIndex())
    settle(dock)
    curve, plan, figures = dock.curves[1], dock.maps[0], {}
    for name, plot, start in (
        ("A sill and a range", curve, curve.handles()[-1]),
        ("The azimuth", plan, (0, 0.8 * plan.axes.get_ylim()[1])),
    ):
        point, seconds = plot.point_of(plot.axes, *start), []
        press(plot, point)
        for _ in range(40):
            point += QPoint(1, 1)
            began = time.thread_time()
            QTest.mouseMove(window.windowHandle(), plot.mapTo(window, point))
            wait()
            wait()
            seconds.append(time.thread_time() - began)
        release(plot, point)
        settle(dock)
        figures[name] = statistics.median(seconds), max(seconds)
    return figures


answer_with(redraws)
