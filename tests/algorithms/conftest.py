"""The real QGIS, with the plugin loaded as QGIS loads it."""

import gc

import pytest
from qgis.core import QgsApplication, QgsMapLayer, QgsProcessingContext, QgsProject
from qgis.PyQt import sip

import orestat


def _free_layers():
    """A raster layer that Python frees after QGIS has closed crashes the process."""
    QgsProject.instance().clear()
    gc.collect()
    for kind in (QgsProcessingContext, QgsMapLayer):
        for leftover in [own for own in gc.get_objects() if issubclass(type(own), kind)]:
            if not sip.isdeleted(leftover) and sip.ispyowned(leftover):
                sip.delete(leftover)


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    from processing.gui import Postprocessing

    Postprocessing.iface = None  # QGIS 3.44 can't load results through pytest-qgis's stand-in
    loaded = orestat.classFactory(None)
    loaded.initGui()
    yield loaded
    _free_layers()
    loaded.unload()


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch, qgis_new_project):
    """So tests name their files plainly, in a folder whose name is not plain."""
    folder = tmp_path / "Año 1 (ñ)"
    folder.mkdir()
    monkeypatch.chdir(folder)
    yield
    QgsProject.instance().clear()  # a raster writes its statistics as it closes, by its plain name


@pytest.fixture(scope="session")
def example(tmp_path_factory, plugin):
    """The example deposit's folder, and its tables as parameters."""
    from qgis_support import run

    folder = tmp_path_factory.mktemp("example")
    run("exampledata", FOLDER=folder)
    names = {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}
    return folder, {key: folder / f"{name}.csv" for key, name in names.items()}


@pytest.fixture
def spanish(plugin):
    """The plugin, loaded again in a QGIS that speaks Chilean Spanish."""

    def reload(language):
        plugin.unload()
        QgsApplication.instance().setTranslation(language)
        plugin.initGui()

    before = QgsApplication.instance().translation()
    reload("es_CL")
    yield
    reload(before)
