"""Grids as inputs. They go by path through the engine, and never through a layer."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....engine.formats.grids.gridfile import read_grid, read_provenance
from ....engine.runtime.messages import InputError
from ....engine.space.blocks import Blocks
from ....engine.space.grid import Grid
from ..memoryanddisk import need_grid
from ..paths import file_of, loaded_layer
from ..run import Run
from .layers.grids import as_layer_has_it, raster_address


def _open(run: Run, key: str, value: Any, beside: Grid | None) -> Blocks:
    address = raster_address(value, run.context, run.label(key), run.describe(value))
    blocks = read_grid(address)
    run.log(blocks.notes)
    need_grid(run, blocks.grid, str(address), beside is None)
    blocks = as_layer_has_it(blocks, loaded_layer(value, run.context), run.label(key), beside)
    run.log(blocks.notes)
    return replace(blocks, notes=())


def read_blocks(run: Run, key: str, beside: Grid | None = None) -> Blocks:
    """`beside` is a grid whose coordinate system this one must share."""
    run.require(key)
    return _open(run, key, run.value(key), beside)


def optional_blocks(run: Run, key: str, beside: Grid | None = None) -> Blocks | None:
    return None if run.value(key) is None else read_blocks(run, key, beside)


def provenance_given(run: Run, key: str) -> dict[str, Any]:
    """What an input grid records of its making, if anything."""
    path = file_of(run.value(key), run.context) if run.wants(key) else None
    return read_provenance(path) if path else {}


def grids_given(run: Run, key: str) -> list[Any]:
    values = run.values(key)
    if len(values) == 1 and isinstance(values[0], str) and not file_of(values[0], run.context):
        return [part.strip() for part in values[0].split(";")]
    return values


def several_blocks(run: Run, key: str, beside: Grid | None = None) -> list[Blocks]:
    return [_open(run, key, value, beside) for value in grids_given(run, key)]


def read_together(run: Run, key: str) -> list[Blocks]:
    """One grid or more, in the coordinate system of the first."""
    if not (values := grids_given(run, key)):
        raise InputError("{what} is needed.", what=run.label(key))
    first = _open(run, key, values[0], None)
    return [first, *(_open(run, key, value, first.grid) for value in values[1:])]
