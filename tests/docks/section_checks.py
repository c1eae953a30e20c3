"""Run in QGIS's window by test_section_dock.py."""

import sys

from qgis import utils
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu, QToolBar, QWidget
from window_driver import drag, key, settle, start_plugin, wait

WINDOW = utils.iface.mainWindow()


def check_the_plugin_starts_without_its_docks_or_their_libraries():
    assert WINDOW.findChild(QMenu, "OrestatMenu").menuAction() in WINDOW.menuBar().actions()
    assert WINDOW.findChild(QToolBar, "OrestatToolBar").isVisible()
    assert not [
        name for name in sys.modules if name.startswith(("orestat.provider.docks", "numba"))
    ]


def check_a_canvas_hears_a_drag_and_a_key():
    from orestat.provider.docks.base import Dock
    from orestat.provider.docks.canvas import Canvas

    dock, canvas, heard = Dock(utils.iface), Canvas(), []
    dock.setWidget(canvas)
    utils.iface.addDockWidget(dock.area, dock)
    start_plugin().menu.docks["test"] = dock
    with canvas.afresh() as figure:
        axes = figure.add_subplot(xlim=(0, 10), ylim=(0, 10))
    for name in ("button_press", "motion_notify", "button_release", "key_press"):
        canvas.mpl_connect(f"{name}_event", heard.append)
    settle(dock)
    drag(canvas, canvas.point_of(axes, 2, 3), canvas.point_of(axes, 8, 6))
    key(canvas, Qt.Key.Key_Up)
    pressed = [(round(own.xdata), round(own.ydata)) for own in heard[:-1] if own.button == 1]
    assert pressed == [(2, 3), (4, 4), (6, 5), (8, 6), (8, 6)] and heard[-1].key == "up", pressed
    canvas.draw_idle()


def check_unloading_removes_everything():
    assert utils.unloadPlugin("orestat")
    wait(0.05)
    assert not [own for own in WINDOW.findChildren(QWidget) if "Orestat" in own.objectName()]
    assert "Orestat" not in [action.text() for action in WINDOW.menuBar().actions()]
