"""Grids as inputs. They go by path through the engine, and never through a layer."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....engine.formats.grids.gridfile import read_grid
from ....engine.runtime.messages import InputError
from ....engine.space.blocks import Blocks
from ....engine.space.grid import Grid
from ..memoryanddisk import need_grid
from ..paths import file_of, loaded_layer, system_given
from ..run import Run
from .systems import crs_of, differ, name_of, projected, wkt_of


def _open(run: Run, key: str, value: Any, beside: Grid | None) -> Blocks:
    layer, path = loaded_layer(value, run.context), file_of(value, run.context)
    address = path or (
        layer.source() if layer is not None and layer.providerType() == "gdal" else None
    )
    if address is None:
        raise InputError(
            "{what}: '{value}' is not a raster file. Check its name, or save the layer as a "
            "GeoTIFF.",
            what=run.label(key),
            value=run.describe(value),
        )
    blocks = read_grid(address)
    run.log(blocks.notes)
    need_grid(run, blocks.grid, str(address), beside is None)
    own = system_given(layer) or crs_of(blocks.grid.crs)
    crs = projected(run, own, run.label(key), blocks.grid.bounds())
    if beside is not None and differ(crs, crs_of(beside.crs)):
        raise InputError(
            "{what} is in {own}, and the other grid in {wanted}. Reproject it to that.",
            what=run.label(key),
            own=name_of(crs),
            wanted=name_of(crs_of(beside.crs)),
        )
    title = blocks.title if layer is None else layer.name()  # temporary files are all OUTPUT.tif
    return replace(blocks, grid=replace(blocks.grid, crs=wkt_of(crs)), notes=(), title=title)


def read_blocks(run: Run, key: str, beside: Grid | None = None) -> Blocks:
    """`beside` is a grid whose coordinate system this one must share."""
    run.require(key)
    return _open(run, key, run.value(key), beside)


def optional_blocks(run: Run, key: str, beside: Grid | None = None) -> Blocks | None:
    return None if run.value(key) is None else read_blocks(run, key, beside)


def grids_given(run: Run, key: str) -> list[Any]:
    values = run.values(key)
    if len(values) == 1 and isinstance(values[0], str) and not file_of(values[0], run.context):
        return [part.strip() for part in values[0].split(";")]
    return values


def several_blocks(run: Run, key: str, beside: Grid | None = None) -> list[Blocks]:
    return [_open(run, key, value, beside) for value in grids_given(run, key)]
