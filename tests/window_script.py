"""Run by QGIS's real window: installs the ZIP, opens every dialog and model, and lists them."""

import json
import os
import sys
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import QgsApplication

found = {"dialogs": {}, "models": []}
try:
    pyplugin_installer.instance().installFromZipFile(os.environ["ORESTAT_ZIP"])
    found["plugin"] = sys.modules["orestat"].__file__
    found["starts_with_engine"] = "orestat.engine" in sys.modules
    designer = ModelerDialog.create()
    for algorithm in QgsApplication.processingRegistry().providerById("orestat").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        QgsApplication.processEvents()
        assert len(dialog.mainWidget().wrappers) == len(algorithm.parameterDefinitions())
        found["dialogs"][algorithm.id()] = dialog.windowTitle()
        dialog.close()
        ModelerParametersDialog(algorithm.create(), designer.model()).close()
    for path in sorted(Path(found["plugin"]).parent.glob("models/*.model3")):
        designer.loadModel(str(path))
        assert designer.model().childAlgorithms() and designer.model().validate()[0], path
        found["models"].append(path.name)
except Exception:
    found["error"] = traceback.format_exc()
Path(os.environ["ORESTAT_ANSWER"]).write_text(json.dumps(found))
os._exit(0)
