"""From a raster layer or a file to blocks. GDAL reads the file, since QGIS warps a rotated one."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext

from .....engine.runtime.messages import InputError
from .....engine.space.blocks import Blocks
from .....engine.space.grid import Grid
from ...paths import file_of, loaded_layer, system_given
from .crs import Crs, crs_of, differ, measurable, name_of, wkt_of


def raster_address(value: Any, context: QgsProcessingContext, what: str, shown: str) -> str | Path:
    """What GDAL opens. In an error, `what` names the input and `shown` its value."""
    layer, path = loaded_layer(value, context), file_of(value, context)
    address = path or (
        layer.source() if layer is not None and layer.providerType() == "gdal" else None
    )
    if address is None:
        raise InputError(
            "{what}: '{value}' is not a raster file. Check its name, or save the layer as a "
            "GeoTIFF.",
            what=what,
            value=shown,
        )
    return address


def as_layer_has_it(
    blocks: Blocks, layer: QgsMapLayer | None, what: str, beside: Grid | None
) -> Blocks:
    """With the name and any system that a user gave its layer, checked against the other grid's."""
    title = blocks.title if layer is None else layer.name()  # temporary files are all OUTPUT.tif
    return in_given_system(replace(blocks, title=title), system_given(layer), what, beside)


def in_given_system(blocks: Blocks, given: Crs | None, what: str, beside: Grid | None) -> Blocks:
    """With none given, in its own."""
    crs, notes = measurable(given or crs_of(blocks.grid.crs), what, blocks.grid.bounds())
    if beside is not None and differ(crs, crs_of(beside.crs)):
        raise InputError(
            "{what} is in {own}, and the other grid in {wanted}. Reproject it to that.",
            what=what,
            own=name_of(crs),
            wanted=name_of(crs_of(beside.crs)),
        )
    grid = replace(blocks.grid, crs=wkt_of(crs))
    return replace(blocks, grid=grid, notes=(*blocks.notes, *notes))
