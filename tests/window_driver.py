"""Inside QGIS's window: a user's mouse and keys, for the checks that `window_support` runs.

Events go to the window, as the system's do, so Qt finds the widget under the mouse, the focus and
any shortcut. A widget that is hidden or covered gets nothing.
"""

import faulthandler
import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path
from unittest import SkipTest

from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QToolBar, QWidget

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
PATIENCE = 120


def wait(seconds=0.0):
    loop = QEventLoop()
    QTimer.singleShot(int(seconds * 1000), loop.quit)
    loop.exec()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(is_so):
    end = time.monotonic() + PATIENCE
    while not is_so():
        assert time.monotonic() < end, "it never happened"
        wait(0.01)


def settle(dock):
    """Until its background work is done, and its canvases are drawn."""
    canvases = [own for own in dock.findChildren(QWidget) if hasattr(own, "is_drawn")]
    for _ in range(2):
        wait()
        wait_until(lambda: not dock.is_busy() and all(own.is_drawn for own in canvases))


def start_plugin():
    if "orestat" not in utils.active_plugins:
        assert utils.loadPlugin("orestat") and utils.startPlugin("orestat")
    return utils.plugins["orestat"]


def open_dock(key):
    """By its button on the toolbar."""
    menu, window = start_plugin().menu, utils.iface.mainWindow()
    wait()
    action = window.findChild(QAction, f"orestat_{key}")
    click(window.findChild(QToolBar, "OrestatToolBar").widgetForAction(action))
    settle(menu.docks[key])
    return menu.docks[key]


def _place(widget, point):
    assert widget.isVisible(), f"{widget} is hidden"
    top = widget.window()
    return top.windowHandle(), widget.mapTo(top, widget.rect().center() if point is None else point)


def hover(widget, point=None):
    """`point` is a QPoint in the widget, such as a canvas's `point_of`; by default its middle."""
    window, place = _place(widget, point)
    QTest.mouseMove(window, place + QPoint(1, 0))
    QTest.mouseMove(window, place)
    wait()


def press(widget, point=None, button=LEFT, keys=PLAIN):
    hover(widget, point)
    window, place = _place(widget, point)
    QTest.mousePress(window, button, keys, place)
    wait()


def release(widget, point=None, button=LEFT, keys=PLAIN):
    window, place = _place(widget, point)
    QTest.mouseRelease(window, button, keys, place)
    wait()


def click(widget, point=None, button=LEFT, keys=PLAIN):
    press(widget, point, button, keys)
    release(widget, point, button, keys)


def drag(widget, start, end, button=LEFT, keys=PLAIN, steps=3):
    press(widget, start, button, keys)
    for step in range(1, steps + 1):
        QTest.mouseMove(*_place(widget, start + (end - start) * (step / steps)))
        wait()
    release(widget, end, button, keys)


def scroll(widget, point, notches):
    """QTest has no wheel, so this event alone goes straight to the widget."""
    places = QPointF(point), QPointF(widget.mapToGlobal(point)), QPoint(), QPoint(0, 120 * notches)
    state = Qt.MouseButton.NoButton, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
    QApplication.sendEvent(widget, QWheelEvent(*places, *state))
    wait()


def key(widget, code, keys=PLAIN):
    """A Qt.Key or a character, with the focus on `widget`."""
    widget.activateWindow()
    widget.setFocus()
    wait_until(widget.isActiveWindow)
    QTest.keyClick(widget.window().windowHandle(), code, keys)
    wait()


def type_in(widget, text):
    """Replace a box's text, and press Enter."""
    key(widget, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    for code in (Qt.Key.Key_Delete, *text, Qt.Key.Key_Return):
        key(widget, code)


def screenshot(name, widget=None):
    """Written only where ORESTAT_SCREENSHOTS names a folder."""
    if folder := os.environ.get("ORESTAT_SCREENSHOTS"):
        wait(0.3)
        (widget or utils.iface.mainWindow()).grab().save(str(Path(folder) / f"{name}.png"))


def _arrange():
    window = utils.iface.mainWindow()
    window.setGeometry(0, 0, 1590, 1150)
    for bar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.setVisible(bar.objectName() == "OrestatToolBar")
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    wait(0.1)


def _run(path, names, answer):
    found, raised = {}, []

    def logged(text, tag, level):
        if tag == "Orestat" and level == Qgis.MessageLevel.Critical:
            raised.append(text)

    sys.excepthook = lambda *error: raised.append("".join(traceback.format_exception(*error)))
    QgsApplication.messageLog().messageReceived.connect(logged)
    start_plugin()
    _arrange()
    checks = runpy.run_path(path)
    for name in names:
        # Such as behind a modal dialog, where nothing else would end it.
        faulthandler.dump_traceback_later(2 * PATIENCE, exit=True, file=sys.__stderr__)
        try:
            start_plugin()
            checks[name]()
            QgsProject.instance().clear()
            wait()
        except SkipTest as reason:
            raised.append(f"SKIPPED: {reason}")
        except (Exception, SystemExit):
            raised.append(traceback.format_exc())
            QgsProject.instance().clear()
        found[name] = "\n".join(raised)
        raised.clear()
        Path(answer).write_text(json.dumps(found))


def main(path, names, answer):
    """Each check starts with the plugin loaded and an empty project. An exception in a slot or in
    background work fails it too.
    """

    def run():
        try:
            faulthandler.enable(sys.__stderr__)
            _run(path, names, answer)
        except BaseException:
            traceback.print_exc(file=sys.__stderr__)
            sys.__stderr__.flush()
        os._exit(0)  # closing the window would ask to save the project

    QTimer.singleShot(0, run)
