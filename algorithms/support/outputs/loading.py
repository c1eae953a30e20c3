"""What happens to outputs as they load into the project, on QGIS's main thread."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from ..run import Run, unstaged


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half of a post-processor, so the Python half must be kept here.
    alive: list[_PostProcessor] = []  # noqa: RUF012

    def __init__(self, style: str, then: Callable[[Any, Any], None] | None = None) -> None:
        super().__init__()
        self._style, self._then = style, then
        self.alive.append(self)

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        if self._style:
            document = QDomDocument()
            document.setContent(self._style)
            layer.importNamedStyle(document)
            layer.triggerRepaint()
        if self._then is not None and context.project() is not None:
            self._then(layer, context.project().layerTreeRoot())


def style_on_load(run: Run, address: str, style: str) -> None:
    if run.context.willLoadLayerOnCompletion(address):
        run.context.layerToLoadOnCompletionDetails(address).setPostProcessor(_PostProcessor(style))


class LayerStack:
    """Files of an output folder, to load from the top down. QGIS alone would go by their paths."""

    def __init__(self, run: Run) -> None:
        self._context = run.context
        self._count = 0
        self._loaded: dict[int, str] = {}

    def add(self, staged: Path, name: str, is_shown: bool) -> None:
        project, beside = self._context.project(), staged.with_suffix(".qml")
        if project is None:
            return
        hints = QgsProcessingUtils.LayerHint
        details = QgsProcessingContext.LayerDetails(
            name, project, name, hints.Raster if staged.suffix == ".tif" else hints.Vector
        )
        details.forceName = True
        style = beside.read_text(encoding="utf-8") if beside.is_file() else ""
        details.setPostProcessor(
            _PostProcessor(style, partial(_place, self._loaded, self._count, is_shown))
        )
        self._context.addLayerToLoadOnCompletion(unstaged(str(staged)), details)
        self._count += 1


def _place(loaded: dict[int, str], rank: int, is_shown: bool, layer: Any, root: Any) -> None:
    """Not a method of the stack, whose context must not live as long as a post-processor."""
    node = root.findLayer(layer.id())
    if node is None:
        return
    node.setItemVisibilityChecked(is_shown)
    node.setExpanded(is_shown)
    loaded[rank], group = layer.id(), node.parent()
    nodes = [group.findLayer(loaded[own]) for own in sorted(loaded)]
    nodes = [own for own in nodes if own is not None and own.parent() is group]
    group.insertChildNodes(min(map(group.children().index, nodes)), [own.clone() for own in nodes])
    for own in nodes:
        group.removeChildNode(own)
