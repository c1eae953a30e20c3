"""A layer as background work can read it, while the user edits or removes the layer."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.support.inputs.layers.grids import in_given_system, raster_address
from ...algorithms.support.inputs.layers.tables import own_file
from ...algorithms.support.paths import system_given
from ...algorithms.support.translation import tr
from ...engine.formats.grids.gridfile import read_grid
from ...engine.runtime.budget import FEWER_BLOCKS
from ...engine.runtime.job import Job
from ...engine.runtime.tasks import pulse
from ...engine.space.blocks import Blocks
from ...engine.space.grid import Grid
from .tasklayers import kept

_BLOCK_BYTES = 12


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
        copy = kept(QgsMemoryProviderUtils.createMemoryLayer(self._name, self._fields, self._kind))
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


class RasterCopy:
    """What background work needs of a raster layer."""

    def __init__(self, layer: Any) -> None:
        self.name, self._crs = layer.name(), system_given(layer)
        self.address = raster_address(layer, QgsProcessingContext(), tr("Grid"), self.name)

    def blocks(self, job: Job, beside: Grid | None = None) -> Blocks:
        blocks = read_grid(self.address)
        job.need_memory(_BLOCK_BYTES * blocks.grid.blocks, FEWER_BLOCKS, user=self.name)
        return in_given_system(replace(blocks, title=self.name), self._crs, self.name, beside)

    def open(self) -> Any:
        """A layer that belongs to this thread, with the name and the system that the user gave."""
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        copy = kept(QgsRasterLayer(str(self.address), self.name, "gdal", options))
        if self._crs is not None:
            copy.setCrs(self._crs)
        return copy
