"""The dock's choices, as the parameters of the algorithms that print it and show it in 3-D."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import QgsProcessingUtils, QgsRasterLayer, QgsVectorLayer

from ....engine.blockmodels.planes import Plane
from ....engine.runtime.job import Job
from ..algorithmrun import algorithm_work
from ..layercopy import LayerCopy, RasterCopy
from .controls import ALONG_X, ALONG_Y, AT_AZIMUTH, UNDER_LINE, Controls
from .layerchoices import LayerChoices

_KEYS = {
    "model": "GRID",
    "source": "INPUT",
    "traces": "TRACES",
    "solids": "SOLIDS",
    "ground": "TOPOGRAPHY",
}


def shown_parameters(choices: LayerChoices, controls: Controls) -> dict[str, Any]:
    return {
        **{key: choices[part] for part, key in _KEYS.items()},
        "FIELD": choices.field.currentField() or None,
        "CUTOFFS": controls.cutoffs.value() or None,
        "MEMBER": controls.member.value() + 1,
    }


def plane_parameters(controls: Controls, plane: Plane) -> dict[str, Any]:
    view = None if plane.is_bench else controls.view.currentIndex()
    return {
        "DIRECTION": {ALONG_X: 0, ALONG_Y: 1, None: 2}.get(view, 0),
        "AZIMUTH": plane.azimuth if view == AT_AZIMUTH else None,
        "ENDS": "; ".join(map(repr, plane.line.ravel().tolist())) if view == UNDER_LINE else None,
        "SPACING": controls.spacing.value() or None,
        "SLAB": controls.slab.value() or None,
    }


def page_work(parameters: Mapping[str, Any]) -> Callable[[Job], str]:
    """Writes the 3-D page among Processing's temporary files, and gives its path."""
    given: dict[str, Any] = {"OUTPUT": QgsProcessingUtils.generateTempFilename("view3d.html")}
    for key, own in parameters.items():
        if isinstance(own, QgsVectorLayer):
            given[key] = LayerCopy(own)
        else:
            given[key] = RasterCopy(own) if isinstance(own, QgsRasterLayer) else own
    return algorithm_work("view3d", given, lambda results, _: str(results["OUTPUT"]))
