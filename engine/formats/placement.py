"""Where the rows of a block model's file belong on a grid."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, warning
from ..samples import columns
from ..samples.extraction import USUAL_COLUMNS, SampleColumns, read_coordinates, read_sides
from ..samples.table import Table
from ..space.centroids import are_centres, find_azimuth, grid_of_centroids, share_among_blocks
from ..space.grid import Grid
from ..text.numbers import NUMBER
from .gslib import Heading


@dataclass(frozen=True)
class Layout:
    """What the user says of the geometry. Whatever is left empty is found from the file."""

    size: Sequence[float] = ()
    origin: Sequence[float] = ()
    count: Sequence[float] = ()
    azimuth: float | None = None
    coordinates: SampleColumns = USUAL_COLUMNS
    sides: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Placement:
    """Pieces of rows: each has its row, its block, and its part of that block.

    A block's number goes on past the grid's last into the next of `members`.
    """

    grid: Grid
    rows: Array
    blocks: Array
    parts: Array
    members: int = 1
    geometry_columns: tuple[str, ...] = ()
    notes: Notes = ()


def stated_grid(heading: Heading) -> tuple[list[float], list[float], list[float]]:
    """The count, the lower corner and the block size that a GSLIB or SGeMS
    heading states, if any.
    """
    if len(heading.geometry) >= 3 and all(re.fullmatch(NUMBER, word) for word in heading.geometry):
        numbers = [float(word) for word in heading.geometry]
        size = numbers[6:9] if len(numbers) >= 9 else []
        return numbers[:3], [centre - side / 2 for centre, side in zip(numbers[3:6], size)], size
    named = re.search(r"\(([0-9]+)x([0-9]+)x([0-9]+)\)", heading.title)
    words = list(named.groups()) if named else heading.title.split()
    if len(words) not in (3, 6, 9) or not all(re.fullmatch(NUMBER, word) for word in words):
        return [], [], []
    numbers = [float(word) for word in words]
    return numbers[:3], numbers[6:9], numbers[3:6]


def place_in_order(
    table: Table, layout: Layout, heading: Heading | None, known: Grid | None
) -> Placement | None:
    """Rows with no coordinates, where x runs fastest, then y, then z. None if no count is known."""
    count, origin, size = stated_grid(heading) if heading else ([], [], [])
    count = list(layout.count or count)
    if not count:
        return None
    notes: Notes = ()
    if known is None or list(known.shape[::-1]) != [*count, 1][:3]:
        is_flat = count[2:] in ([], [1]) and 3 not in (
            len(layout.size),
            len(layout.origin),
            len(layout.count),
        )
        dimensions = 2 if is_flat else 3
        if not (layout.size or size) or not (layout.origin or origin):
            notes = (
                warning(
                    "The file doesn't state its block size or origin. What you don't give is "
                    "taken as cells of 1 from (0, 0)."
                ),
            )
        corner = layout.origin or origin[:dimensions] or [0] * dimensions
        known = Grid.typed(
            corner,
            layout.size or size[:dimensions] or [1],
            [*count, 1][:dimensions],
            layout.azimuth or 0.0,
        )
    if len(table) % known.blocks:
        raise InputError(
            "{table} has {rows:,} rows, which is no multiple of the grid's {blocks:,} blocks. "
            "Check the counts; the file may be cut short.",
            table=table.name,
            rows=len(table),
            blocks=known.blocks,
        )
    rows = np.arange(len(table))
    return Placement(
        known, rows, rows, np.ones(len(table)), len(table) // known.blocks, notes=notes
    )


def place_by_centroid(table: Table, layout: Layout, known: Grid | None) -> Placement:
    chosen = layout.coordinates
    if table.coordinates is None and table.find(columns.X, chosen.x) is None:
        raise InputError(
            "{table} has no coordinate columns and states no grid. Give the block counts, or "
            "choose the x and y fields.",
            table=table.name,
        )
    points, notes = read_coordinates(table, chosen)
    if (
        points.shape[1] == 3
        and len(layout.size) == 2
        and np.nanmin(points[:, 2]) == np.nanmax(points[:, 2])
    ):
        points = points[:, :2]
    sides, side_names = read_sides(table, points.shape[1], layout.sides)
    usable = ~np.isnan(points).any(axis=1) & (True if sides is None else (sides > 0).all(axis=1))
    if not usable.any():
        raise InputError(
            "{table} has no row with coordinates. Check its columns.", table=table.name
        )
    if not usable.all():
        notes += (
            warning(
                "{table}: rows with no coordinates or no size, skipped: {count:,}.",
                table=table.name,
                count=int((~usable).sum()),
            ),
        )
    points, sides = points[usable], None if sides is None else sides[usable]
    fits = known is not None and known.dimensions == points.shape[1] and are_centres(known, points)
    if known is None or not fits or (sides is not None and not np.allclose(sides, known.size)):
        azimuth = (
            find_azimuth(
                points
                if sides is None
                else points[(sides[:, :2] == np.median(sides[:, :2], axis=0)).all(axis=1)]
            )
            if layout.azimuth is None
            else layout.azimuth
        )
        known = grid_of_centroids(points, sides, layout.size, layout.origin, azimuth)
    rows, blocks, parts = share_among_blocks(known, points, sides)
    rows = np.flatnonzero(usable)[rows]
    crowded = np.bincount(blocks, parts)[blocks] > 1.02
    if crowded.any():
        raise InputError(
            "{table}, row {row}: blocks overlap there or are repeated, so their tonnes would "
            "count twice. Mend the table, or check the azimuth.",
            table=table.name,
            row=int(table.row_numbers[rows[crowded][0]]),
        )
    axes = (
        table.find(role, name)
        for role, name in zip((columns.X, columns.Y, columns.Z), (chosen.x, chosen.y, chosen.z))
    )
    return Placement(known, rows, blocks, parts, 1, (*filter(None, axes), *side_names), notes)
