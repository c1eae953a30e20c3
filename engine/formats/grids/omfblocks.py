"""Block models in OMF 1, whose three axes may point anywhere, and whose blocks may differ."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.messages import FileError, InputError
from ...space.blocks import Blocks
from ...space.grid import Grid
from ...tables.table import Table
from ..decoding import content_of
from ..omf.points import blocks_table
from ..omf.reading import VOLUME, Project
from ..omf.writing import ProjectWriter
from .placement import Layout

_LEVEL = 1e-6  # radians: a centimetre in ten kilometres


def _upright_order(axes: Array) -> tuple[int, ...] | None:
    """Which axes serve as x, y and z, or None if they are tilted or skewed."""
    up = int(np.abs(axes[:, 2]).argmax())
    if np.abs(axes[up, :2]).max() > _LEVEL or np.abs(axes @ axes.T - np.eye(3)).max() > 1e-4:
        return None
    return (*(own for own in range(3) if own != up), up)


def read_omf_blocks(
    path: Path, name: str, layout: Layout, known: Grid | None
) -> tuple[Table, Layout, Grid | None]:
    """The blocks as centroids, what the file adds to the layout, and their grid if they are alike.

    `known` is the grid that Orestat exported, which may be 2-D.
    """
    project = Project(path, content_of(path))
    element, notes = project.choose((VOLUME,), name)
    if element is None:
        raise FileError(
            "{file} holds no block model. Use 'Import points' or 'Import solids and surfaces'.",
            file=path.name,
        )
    with project.checking():
        axes, spacings = element.axes("uvw"), [element.spacings(letter) for letter in "uvw"]
        order = _upright_order(axes)
        if order is None:
            raise InputError(
                "The block model {name} is tilted, and a grid can turn only about the vertical. "
                "Use 'Import points', which gives its blocks' centres.",
                name=element.name,
            )
        table = blocks_table(element, order)
    axes, spacings = axes[list(order)], [spacings[own] for own in order]
    azimuth = round(math.degrees(math.atan2(axes[1, 0], axes[1, 1])), 9) + 0.0
    size, count = tuple(own.max() for own in spacings), tuple(map(len, spacings))
    grid = Grid((0, 0, 0), size, count, azimuth)
    is_reversed = (axes * grid.axes).sum(axis=1) < 0
    origin = element.origin + (is_reversed * [own.sum() for own in spacings]) @ axes
    grid, table = replace(grid, origin=tuple(origin)), replace(table, notes=notes + table.notes)
    if known is not None and known.dimensions == 2 and count[2] == 1:
        flat = {name: own for name, own in table.columns.items() if name != "dz"}
        table = replace(table, columns=flat, coordinates=np.asarray(table.coordinates)[:, :2])
        grid = Grid(grid.origin[:2], size[:2], count[:2], azimuth)
    are_alike = all(np.ptp(own) <= 1e-9 * own.max() for own in spacings)
    if are_alike and not (layout.size or layout.origin) and layout.azimuth is None:
        return table, layout, known if known is not None and known.matches(grid) else grid
    layout = replace(
        layout,
        origin=layout.origin or grid.origin,
        azimuth=azimuth if layout.azimuth is None else layout.azimuth,
    )
    return table, layout, None


def write_omf_blocks(path: Path, models: Sequence[Blocks], names: Sequence[str], job: Job) -> None:
    """One block model, with data for each member of each variable. NoData is NaN."""
    members = [(blocks, member) for blocks in models for member in range(blocks.members)]
    with path.open("wb") as file, job.listening(to_progress=False):
        project, data = ProjectWriter(file), []
        for done, (name, (blocks, member)) in enumerate(zip(names, members)):
            job.advance(done / len(names))
            values = blocks.member(member).T.ravel()
            codes = np.unique(values[~np.isnan(values)]) if blocks.variable.categories else ()
            if len(codes):
                places = np.where(np.isnan(values), -1, np.searchsorted(codes, values))
                labels = [blocks.category_name(float(code)) for code in codes]
                data.append(project.categories(name, places, labels, "cells"))
            else:
                data.append(project.numbers(name, values.astype(float), "cells"))
        project.add_volume(path.stem, models[0].grid, data)
        project.finish(path.stem)
