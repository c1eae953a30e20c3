"""Run by QGIS's real window: opens every dialog and the model designer, then lists what opened."""

import json
import os
import traceback
from pathlib import Path

import processing
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis import utils
from qgis.core import QgsApplication

found = {}
try:
    utils.loadPlugin("orestat")
    utils.startPlugin("orestat")
    designer = ModelerDialog.create()
    for algorithm in QgsApplication.processingRegistry().providerById("orestat").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        QgsApplication.processEvents()
        found[algorithm.name()] = len(dialog.mainWidget().wrappers) == len(
            algorithm.parameterDefinitions()
        )
        dialog.close()
        ModelerParametersDialog(algorithm.create(), designer.model()).close()
except Exception:
    found = traceback.format_exc()
Path(os.environ["ORESTAT_ANSWER"]).write_text(json.dumps(found))
os._exit(0)
