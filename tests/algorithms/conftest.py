"""The real QGIS, with the plugin loaded as QGIS loads it."""

import gc

import pytest

import orestat


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    loaded = orestat.classFactory(None)
    loaded.initGui()
    yield loaded
    gc.collect()  # layers that tests left in tracebacks must go before QGIS does
    loaded.unload()


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch, qgis_new_project):
    """So tests name their files plainly, in a folder whose name is not plain."""
    folder = tmp_path / "Año 1 (ñ)"
    folder.mkdir()
    monkeypatch.chdir(folder)


@pytest.fixture(scope="session")
def example(tmp_path_factory, plugin):
    """The example deposit's folder, and its tables as parameters."""
    from qgis_support import run

    folder = tmp_path_factory.mktemp("example")
    run("exampledata", FOLDER=folder)
    names = {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}
    return folder, {key: folder / f"{name}.csv" for key, name in names.items()}
