"""A run's blocks, samples, solids and topography, as a scene to draw."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....engine.blockmodels.surroundings import ground_over
from ....engine.runtime.messages import InputError
from ....engine.samples.points import Samples
from ....engine.space.grid import bounds_of
from ..reports.drawings.scene import Scene
from ..run import Run
from . import parameters as p
from .grids import optional_blocks
from .layers.crs import crs_of
from .layers.scenes import (
    block_key,
    empty_blocks,
    member_in_memory,
    scene_of,
    shown_samples,
    traces_of,
)
from .meshes import read_located_meshes, read_meshes
from .samples import chosen_columns, value_rules
from .sources import given_for, read_located


def colour_parameter() -> p.Parameter:
    hint = "Grades or categories. Empty takes the one named as the grid's variable, if any."
    return p.field("FIELD", "Field to colour by", hint)


def member_parameter() -> p.Parameter:
    return p.integer("MEMBER", "Realization or statistic", "Its number in the file, from 1.", 1, 1)


def traces_parameter() -> p.Parameter:
    hint = "3-D lines. Empty joins the samples of each hole."
    return p.source("TRACES", "Hole traces", hint, p.LINES, optional=True)


def read_scene(run: Run) -> Scene:
    whole, member = optional_blocks(run, "GRID"), (run.integer("MEMBER") or 1) - 1
    blocks = None if whole is None else member_in_memory(whole, member)
    samples = None
    if blocks is None or run.value("INPUT") is not None or run.text("FIELD"):
        if run.value("INPUT") is None and not run.text("FIELD"):
            raise InputError("Give a block model, samples, or both.")
        run.require("INPUT")
        source, field = read_located(run, "INPUT"), run.text("FIELD")
        if not field and blocks is not None and blocks.variable.name in source.table.columns:
            field = blocks.variable.name
        how = chosen_columns(run), value_rules(run)
        samples = shown_samples(source, field, blocks, run.context, *how)
        blocks = blocks or replace(empty_blocks(samples, source.crs), title=source.table.name)
    grid, surface = blocks.grid, optional_blocks(run, "TOPOGRAPHY", blocks.grid)
    has_traces, has_solids = (run.value(key) is not None for key in ("TRACES", "SOLIDS"))
    return scene_of(
        blocks,
        None if whole is None else block_key(whole, member),
        samples,
        traces_of(given_for(run, "TRACES"), grid, run.context) if has_traces else None,
        read_meshes(run, "SOLIDS", crs_of(grid.crs)) if has_solids else None,
        None if surface is None else ground_over(surface, grid),
    )


def read_solids_scene(run: Run) -> Scene:
    """For solids with no blocks or samples to frame them."""
    solids, crs = read_located_meshes(run, "SOLIDS")
    corners = np.vstack([bounds_of(own.vertices) for own in solids])
    frame = empty_blocks(Samples(corners, np.zeros(len(corners))), crs)
    surface = optional_blocks(run, "TOPOGRAPHY", frame.grid)
    ground = None if surface is None else ground_over(surface, frame.grid)
    return scene_of(frame, None, solids=solids, ground=ground)
