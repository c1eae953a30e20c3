"""What the docks share, as far as it needs no window."""

import threading
import time

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QObject
from qgis_support import csv, layer

from orestat.algorithms.support.inputs.layers.samples import samples_of
from orestat.engine.runtime.messages import InputError
from orestat.engine.runtime.tasks import pulse
from orestat.provider.docks.background import Background
from orestat.provider.docks.layercopy import LayerCopy
from support import PATIENCE


@pytest.fixture
def background():
    parent = QObject()
    yield Background(parent)
    sip.delete(parent)


def finish(background):
    while background.is_busy:
        QCoreApplication.processEvents()
        time.sleep(0.002)


def test_a_newer_task_stops_the_older_and_only_its_result_arrives(background):
    results, stopped = [], threading.Event()

    def endless(job):
        try:
            while True:
                pulse()
                time.sleep(0.001)
        except Exception:
            stopped.set()
        return "late"

    background.start(endless, results.append)
    background.start(lambda job: stopped.wait(PATIENCE) and "new", results.append)
    finish(background)
    assert results == ["new"]


def test_an_error_arrives_as_text(background):
    def refuse(job):
        raise InputError("{what} is needed.", what="A grid")

    heard = []
    background.failed.connect(heard.append)
    background.start(refuse, heard.append)
    finish(background)
    assert heard == ["A grid is needed."]


@pytest.mark.parametrize("is_table", [False, True])
def test_a_copy_is_read_after_its_layer_is_gone(background, is_table):
    rows = [("PointZ(1 2 3)", 0.5), ("PointZ(4 5 6)", 0.7)]
    table = csv("x,y,z,cu|1,2,3,0.5|4,5,6,0.7")
    points = QgsVectorLayer(table) if is_table else layer("PointZ", "cu:double", rows)
    copy, results = LayerCopy(QgsProject.instance().addMapLayer(points)), []
    QgsProject.instance().clear()
    background.start(
        lambda _: samples_of(copy.open(), "cu", context=copy.context()), results.extend
    )
    finish(background)
    assert results[0].coordinates.tolist() == [[1, 2, 3], [4, 5, 6]]
    assert results[0].values.tolist() == [0.5, 0.7]
