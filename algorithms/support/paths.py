"""The files behind parameter values, found without making layers of them."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QUrl


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without its wrappers, or None if it is empty."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, str):
        return value if value.strip() else None
    return None if value is None or (isinstance(value, type(NULL)) and value == NULL) else value


def loaded_layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    """The layer that a plain value names, if it is already open."""
    if isinstance(value, str):
        return QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value if isinstance(value, QgsMapLayer) else None


def file_of(value: Any, context: QgsProcessingContext) -> Path | None:
    """The existing file that a plain value is, or that its layer reads."""
    layer = loaded_layer(value, context)
    if layer is not None:
        provider = layer.dataProvider()
        value = layer.source()
        if provider is not None and provider.name() == "delimitedtext":
            value = QUrl(value).toLocalFile()
    path = value.partition("|")[0] if isinstance(value, str) else ""
    return Path(path) if os.path.isfile(path) else None
