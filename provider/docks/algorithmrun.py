"""Running one of our algorithms as a dock's background work."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

from ...engine.runtime.job import Job
from .layercopy import LayerCopy, RasterCopy

Result = TypeVar("Result")


class _Feedback(QgsProcessingFeedback):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self._job = job

    def isCanceled(self) -> bool:
        return self._job.is_cancelled is not None and self._job.is_cancelled()

    def setProgress(self, percent: float) -> None:
        self._job.advance(percent / 100)


def algorithm_work(
    key: str,
    parameters: Mapping[str, Any],
    read: Callable[[dict[str, Any], QgsProcessingContext], Result],
) -> Callable[[Job], Result]:
    """Work for `Background.start`. Give a layer as a `LayerCopy` or a `RasterCopy`.

    Parameters that the algorithm lacks are left out. `read` gets the results on the work's thread.
    """
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"orestat:{key}")
    given = {name: own for name, own in parameters.items() if algorithm.parameterDefinition(name)}
    transforms = QgsProject.instance().transformContext()

    def work(job: Job) -> Result:
        context = QgsProcessingContext()
        context.setTransformContext(transforms)
        values = {
            name: own.open() if isinstance(own, (LayerCopy, RasterCopy)) else own
            for name, own in given.items()
        }
        given.clear()  # a copy may hold a file open
        return read(algorithm.processAlgorithm(values, context, _Feedback(job)), context)

    return work
