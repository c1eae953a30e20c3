"""A vector layer as background work can read it, while the user edits or removes the layer."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.support.inputs.layers.tables import own_file
from ...engine.runtime.tasks import pulse


class LayerCopy:
    """Made on the main thread, for one task, which calls `samples_of(copy.open(), field,
    context=copy.context())` or another reader. It has the layer's filter, edits and added fields.
    """

    def __init__(self, layer: Any) -> None:
        self._name, self._fields = layer.name(), layer.fields()
        self._kind, self._crs = layer.wkbType(), layer.crs()
        self._transforms = QgsProject.instance().transformContext()
        is_our_table = own_file(layer, QgsProcessingContext()) is not None
        self._address = layer.source()
        self._features = None if is_our_table else QgsVectorLayerFeatureSource(layer)

    def context(self) -> QgsProcessingContext:
        """With no project, whose layers belong to the main thread."""
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        return context

    def open(self) -> Any:
        """A layer in memory that belongs to this thread, or a file that the engine reads."""
        if self._features is None:
            return self._address
        copy = QgsMemoryProviderUtils.createMemoryLayer(self._name, self._fields, self._kind)
        copy.setCrs(self._crs)  # given at its making, none would become WGS 84
        rows, provider = self._features.getFeatures(QgsFeatureRequest()), copy.dataProvider()
        try:
            for count, feature in enumerate(rows):
                if count % 2000 == 0:
                    pulse()
                provider.addFeature(feature)
        finally:
            rows.close()
        return copy
