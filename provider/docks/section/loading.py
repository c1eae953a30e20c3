"""Reading the chosen layers in the background. Nothing that is kept holds a file open."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProject

from ....algorithms.support.inputs.layers.crs import crs_of
from ....algorithms.support.inputs.layers.meshes import meshes_of
from ....algorithms.support.inputs.layers.scenes import (
    block_key,
    empty_blocks,
    member_in_memory,
    scene_of,
    shown_samples,
    traces_of,
)
from ....algorithms.support.inputs.layers.tables import located, source_of
from ....algorithms.support.reports.drawings.colourkeys import ColourKey
from ....algorithms.support.reports.drawings.scene import Scene
from ....algorithms.support.reports.drawings.sections import most_drilled_slices, richest_slices
from ....engine.blockmodels.surroundings import ground_over, traces_through
from ....engine.formats.grids.gridfile import grid_file_of, read_provenance
from ....engine.runtime.arrays import Array
from ....engine.runtime.job import Job
from ....engine.runtime.messages import CancelledError, Note, Notes, OrestatError
from ....engine.samples.extraction import coordinate_columns
from ....engine.space.blocks import Variable
from ..layercopy import LayerCopy, RasterCopy

# What must be read again when a part changes. A new model changes them all.
_DEPENDENTS = {"source": ("samples", "joined"), "samples": ("joined",)}


def stamp_of(path: str | Path) -> tuple[int, ...]:
    """It changes when the file is replaced."""
    try:
        status = os.stat(path)
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_size, status.st_ino


@dataclass(frozen=True, eq=False)
class Model:
    """A grid file, but for its values. `key` is its first member's."""

    path: str
    stamp: tuple[int, ...]
    variable: Variable
    provenance: Mapping[str, Any]
    key: ColourKey
    notes: Notes


@dataclass(frozen=True, eq=False)
class Loaded:
    """`parts` are what was read, to be given back to the next `Reading`.

    `z_field` holds the samples' elevations, unless their geometry does.
    """

    scene: Scene
    model: Model | None
    member: int
    z_field: str
    heart: Array
    parts: Mapping[str, Any]


def without(parts: Mapping[str, Any], changed: str) -> dict[str, Any]:
    """Those that a change of one leaves good."""
    if changed == "model" or (changed in ("source", "samples") and "model" not in parts):
        return {"source": parts["source"]} if "source" in parts and changed != "source" else {}
    stale = (changed, *_DEPENDENTS.get(changed, ()))
    return {key: own for key, own in parts.items() if key not in stale}


class Reading:
    """Made on the main thread from the layers, by their parts' names, and called on another."""

    def __init__(
        self, layers: Mapping[str, Any], field: str, member: int, parts: Mapping[str, Any]
    ) -> None:
        self._field, self._member, self._parts = field, member, dict(parts)
        self._transforms = QgsProject.instance().transformContext()
        self._chosen = {key for key, layer in layers.items() if layer is not None}
        self._copies: dict[str, Any] = {
            key: (RasterCopy if key in ("model", "ground") else LayerCopy)(layers[key])
            for key in self._chosen
            if key == "model" or key not in parts
        }
        self._faults: list[Note] = []

    def _extra(self, key: str, read: Callable[[], Any], needs: str = "") -> Any:
        """A part that the picture can do without: its error becomes a warning."""
        if key not in self._parts and (needs or key) in self._chosen:
            try:
                self._parts[key] = read()
            except OrestatError as error:
                is_all = "model" not in self._chosen and key in ("source", "samples")
                if is_all or isinstance(error, CancelledError):
                    raise
                self._parts[key] = replace(error.note, is_warning=True)
        if isinstance(found := self._parts.get(key), Note):
            self._faults.append(found)
            return None
        return found

    def _read_member(self, job: Job) -> None:
        parts, copy = self._parts, self._copies["model"]
        path = grid_file_of(copy.address)
        stamp, whole = stamp_of(path), copy.blocks(job)
        if "model" not in parts:
            about = whole.variable, read_provenance(path), block_key(whole, 0), whole.notes
            parts["model"] = Model(path, stamp, *about)
        member = self._member if self._member < whole.members else 0
        is_like_first = whole.are_realizations or member == 0
        key = parts["model"].key if is_like_first else block_key(whole, member)
        parts["member"] = member, member_in_memory(whole, member), key

    def __call__(self, job: Job) -> Loaded:
        try:
            return self._read(job)
        finally:
            self._copies.clear()

    def _read(self, job: Job) -> Loaded:
        context, copies = QgsProcessingContext(), self._copies
        context.setTransformContext(self._transforms)
        if "model" in self._chosen and "member" not in self._parts:
            self._read_member(job)
        member, blocks, key = self._parts.get("member", (0, None, None))
        source = self._extra("source", lambda: located(source_of(copies["source"].open(), context)))
        samples = source and self._extra(
            "samples", lambda: shown_samples(source, self._field, blocks, context), "source"
        )
        blocks = blocks or empty_blocks(samples, source.crs)
        grid, crs = blocks.grid, crs_of(blocks.grid.crs)
        traces = self._extra("traces", lambda: traces_of(copies["traces"].open(), grid, context))
        if traces is None and samples is not None:
            traces = self._extra("joined", lambda: traces_through(samples), "source")
        solids = self._extra("solids", lambda: meshes_of(copies["solids"].open(), crs, context)[0])
        ground = self._extra(
            "ground", lambda: ground_over(copies["ground"].blocks(job, grid), grid)
        )
        scene = scene_of(blocks, key, samples, traces, solids, ground)
        model = self._parts.get("model")
        read = [own.notes for own in (model, source and source.table) if own is not None]
        scene = replace(scene, notes=(*self._faults, *chain(*read), *scene.notes))
        z_field = samples and coordinate_columns(source.table, field=self._field or None)[0][2]
        if "heart" not in self._parts:
            self._parts["heart"] = _heart(scene)
        return Loaded(scene, model, member, z_field or "", self._parts["heart"], self._parts)


def _heart(scene: Scene) -> Array:
    """Where to start: the richest part, or else the most drilled."""
    grid, values, key = scene.blocks.grid, scene.blocks.member(), scene.block_key
    if key is not None and not key.names and not np.isnan(values).all():
        cell = richest_slices(values)
    elif scene.samples is not None:
        cell = most_drilled_slices(grid, scene.samples)
    else:
        cell = [count // 2 for count in grid.shape[::-1]]
    return np.asarray(grid.from_local((np.array([cell]) + 0.5) * grid.steps)[0])
