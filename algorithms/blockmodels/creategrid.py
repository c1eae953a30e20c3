from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.blockmodels.drilled import within_reach
from ...engine.runtime.messages import InputError, note, warning
from ...engine.samples.extraction import read_coordinates
from ...engine.space.blocks import mask_blocks
from ...engine.space.grid import Grid
from ...engine.study.firstchoices import empty_stretch, usual_block_size
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.crs import chosen_crs, reproject
from ..support.inputs.layers.crs import wkt_of
from ..support.inputs.sampleparameters import coordinate_parameters
from ..support.inputs.samples import chosen_columns
from ..support.inputs.sources import read_located
from ..support.memoryanddisk import need_grid
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class CreateGrid(Algorithm):
    key = "creategrid"
    title = "Create block grid"
    toolbox = GROUP
    keywords = "block model, prototype, mask, rotated, extent, blockmodel, framework, parent cell"
    summary = (
        "Makes an empty block model, from its lower corner and counts or around some samples. It "
        "is a GeoTIFF with a band for each level, where 1 marks the blocks to fill. Start with "
        "it: every estimate and simulation fills such a grid."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.text(
                "BLOCK_SIZE",
                "Block size",
                "x, y for a 2-D grid, or x, y, z. One size serves every axis. With samples, empty "
                "takes a third of their spacing.",
            ),
            p.source(
                "INPUT", "Samples to cover", "In place of an origin and counts.", optional=True
            ),
            p.number(
                "MAX_DISTANCE",
                "Greatest distance from a sample",
                "The grid reaches this far, and farther blocks are NoData. Empty fills the "
                "samples' box.",
                least=0,
            ),
            p.text(
                "ORIGIN",
                "Origin",
                "The lower corner of the first block, not its centre: x, y or x, y, z.",
            ),
            p.text("COUNT", "Block counts", "Along x, y or x, y, z."),
            p.number(
                "AZIMUTH",
                "Azimuth of the y axis",
                "Degrees clockwise from north. The grid turns about its origin.",
                0,
                -360,
                360,
            ),
            p.crs(),
            *coordinate_parameters(),
            p.grid_output("OUTPUT", "Grid", "The empty block model."),
        ]

    def compute(self, run: Run) -> None:
        output = GridOutput(run)
        size, azimuth = run.numbers("BLOCK_SIZE"), run.number("AZIMUTH") or 0.0
        origin, count = (run.numbers(key, lone_comma_parts=True) for key in ("ORIGIN", "COUNT"))
        if bool(origin) != bool(count) or (not origin and run.value("INPUT") is None):
            raise InputError("Give both the origin and the block counts, or else samples to cover.")
        if origin:
            run.require("BLOCK_SIZE")
        grid = Grid.typed(origin, size, count, azimuth) if origin else None
        if grid is not None and run.value("INPUT") is None:
            grid = replace(grid, crs=wkt_of(chosen_crs(run)))
        else:
            grid = _around_samples(run, grid, size, azimuth)
        need_grid(run, grid, "")
        output.expect(grid)
        run.log(
            [
                note(
                    "Grid: {grid}, with {count:,} blocks to fill.",
                    grid=str(grid),
                    count=int(grid.active.sum()),
                )
            ]
        )
        output.write(mask_blocks(grid))


def _per_axis(size: list[float], dimensions: int) -> tuple[float, ...]:
    return tuple(size * dimensions if len(size) == 1 else size)


def _around_samples(run: Run, grid: Grid | None, size: list[float], azimuth: float) -> Grid:
    source, chosen, reach = read_located(run, "INPUT"), chosen_crs(run), run.number("MAX_DISTANCE")
    crs = chosen if chosen.isValid() else source.crs
    points, notes = read_coordinates(source.table, chosen_columns(run))
    placed = ~np.isnan(points).any(axis=1)
    if not placed.any():
        raise InputError(
            "{table} has no row with coordinates. Check its columns.", table=source.table.name
        )
    if not placed.all():
        notes += (
            warning(
                "{table}: rows with no coordinates, skipped: {count:,}.",
                table=source.table.name,
                count=int((~placed).sum()),
            ),
        )
    run.log(notes)
    points = reproject(run, points[placed], source.crs, crs, source.table.name)
    run.log(() if grid else empty_stretch(points))
    sides = grid.size if grid else _per_axis(size, points.shape[1]) or usual_block_size(points)
    if not 2 <= len(sides) <= points.shape[1]:
        raise InputError(
            "The samples are {dimensions}-D, but the block size has {count} lengths. Change it, "
            "or choose the z field.",
            dimensions=points.shape[1],
            count=len(sides),
        )
    if len(sides) < points.shape[1]:
        run.log(
            [
                warning(
                    "The block size has two lengths, so the grid is 2-D and the samples' z is "
                    "ignored."
                )
            ]
        )
    points = points[:, : len(sides)]
    grid = replace(grid or Grid.covering(points, sides, reach or 0.0, azimuth), crs=wkt_of(crs))
    return within_reach(points, grid, reach, run.job) if reach else grid
