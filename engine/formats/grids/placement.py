"""Where the rows of a block model's file belong on a grid."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arguments import conform_fields
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Notes, listed, note, warning
from ...samples.extraction import (
    USUAL_COLUMNS,
    SampleColumns,
    coordinate_columns,
    read_coordinates,
    read_sides,
)
from ...space.centroids import (
    are_apart,
    are_centres,
    find_azimuth,
    find_azimuth_of_sides,
    grid_of_centroids,
    share_among_blocks,
)
from ...space.grid import Grid, in_space
from ...tables import columns
from ...tables.columnsets import find_plan_axes
from ...tables.table import Table
from ...text.numbers import NUMBER
from ..tables.gslib import Heading
from .blockcolumns import index_columns, named, numbers_of, rows_of
from .tonnage import size_of_cubes


@dataclass(frozen=True)
class Layout:
    """What the user says of the geometry. Whatever is left empty is found from the file."""

    size: Sequence[float] = ()
    origin: Sequence[float] = ()
    count: Sequence[float] = ()
    azimuth: float | None = None
    coordinates: SampleColumns = USUAL_COLUMNS
    sides: Sequence[str] = ()
    metres: float = 1.0  # in one unit of length

    def __post_init__(self) -> None:
        conform_fields(self)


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
    side_columns: tuple[str, ...] = ()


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


def _constants(table: Table, *names: str) -> list[float]:
    """Columns that repeat one figure of the model on every row, as Datamine's do."""
    found = [float(numbers_of(table, name)[0]) for name in named(table, names)]
    return found if len(found) == len(names) and np.isfinite(found).all() else []


def _find_grid(
    table: Table, points: Array, sides: Array | None, layout: Layout
) -> tuple[Grid, Notes]:
    notes: Notes = ()
    origin = layout.origin or _constants(table, *("xmorig", "ymorig", "zmorig")[: points.shape[1]])
    azimuth = layout.azimuth
    if azimuth is None:
        azimuth = find_azimuth(points) if sides is None else find_azimuth_of_sides(points, sides)
    if azimuth is None:
        notes += (
            warning(
                "ASSUMED: the model is not rotated, as its blocks line up at no azimuth. If it "
                "is, give the azimuth."
            ),
        )
    if any(_constants(table, "x0", "y0", "z0", "angle1")):
        notes += (
            warning(
                "The table has X0 and ANGLE1, so its centroids are in the model's own axes, and "
                "the grid is too: it is not in place on the map. Export world coordinates to "
                "place it."
            ),
        )
    try:
        grid = grid_of_centroids(points, sides, layout.size, origin, azimuth or 0.0)
    except InputError:
        # In a sparse model the nearest block is often across a corner, which looks like a turn.
        if layout.azimuth is not None or not azimuth:
            raise
        grid = grid_of_centroids(points, sides, layout.size, origin)
    if sides is None and are_apart(grid, points):
        notes += (
            warning(
                "The model is sparse: few of its blocks touch each other, and they fill "
                "{share:.2%} of its grid. Check that the block size is not too small, and that "
                "they are not sub-blocks.",
                share=len(points) / grid.blocks,
            ),
        )
    return grid, notes


def _are_numbers(points: Array) -> bool:
    """Whether the coordinates count blocks, as MineLib's do: whole, small, and a step apart."""
    if (points != points.round()).any() or points.min() < 0 or points.max() > 10_000:
        return False
    steps = [np.diff(np.unique(axis)) for axis in points.T]
    return any(map(len, steps)) and all(own.min() == 1 for own in steps if len(own))


def _numbered_grid(table: Table, numbers: Array, layout: Layout) -> tuple[Grid, Array, Notes]:
    """The grid of blocks that have numbers for coordinates, and their centres."""
    size, first, dimensions = layout.size, min(numbers.min(), 1), numbers.shape[1]
    notes: Notes = ()
    if not size:
        side, notes = size_of_cubes(table, layout.metres)
        size = [side]
    grid = Grid.typed(
        layout.origin or [0] * dimensions,
        size,
        numbers.max(axis=0) - first + 1,
        layout.azimuth or 0.0,
    )
    said = warning(
        "The coordinates are taken as block numbers, counted from {first:g} at the origin, and "
        "rising to the east, to the north and upward.",
        first=first,
    )
    centres = grid.from_local(in_space((numbers - first + 0.5) * grid.size))
    return grid, centres[:, :dimensions], (*notes, said)


def _read_centroids(table: Table, chosen: SampleColumns) -> tuple[Array, list[str], bool, Notes]:
    """The coordinates, their columns, and whether those are named as block numbers."""
    if has_centroids(table, chosen):
        points, notes = read_coordinates(table, chosen)
        names = list(filter(None, coordinate_columns(table, chosen)[0]))
        if chosen == USUAL_COLUMNS and table.coordinates is None and _are_numbers(points):
            # Some tables number their blocks in x, y and z, and place them in other columns.
            others = {name: own for name, own in table.columns.items() if name not in names}
            with suppress(InputError):
                placed, own, _, found = _read_centroids(replace(table, columns=others), chosen)
                if placed.shape == points.shape and not _are_numbers(placed):
                    return placed, [*own, *names], False, found
        # A layer's columns often repeat its geometry, but Y may also be yttrium.
        for role, axis in zip((columns.X, columns.Y, columns.Z), points.T):
            names += [
                own.column
                for own in (table.matches(role) if table.coordinates is not None else ())
                if np.allclose(numbers_of(table, own.column), axis, 0, 1e-3, equal_nan=True)
            ]
        return points, names, False, notes
    names = index_columns(table)
    if not names:
        raise InputError(
            "{table} has no coordinate columns and states no grid. Give the block counts, or "
            "choose the x and y fields among: {columns}. If those are values, add a row of names.",
            table=table.name,
            columns=listed(table.columns),
        )
    said = note("{table}: coordinates from {columns}.", table=table.name, columns=listed(names))
    return np.column_stack([numbers_of(table, name) for name in names]), names, True, (said,)


def place_by_centroid(table: Table, layout: Layout, known: Grid | None) -> tuple[Table, Placement]:
    """The table comes back without its rows that have no place."""
    points, axes, are_numbered, notes = _read_centroids(table, layout.coordinates)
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
        table = rows_of(table, usable)
    points, sides = points[usable], None if sides is None else sides[usable]
    fits = known is not None and known.dimensions == points.shape[1] and are_centres(known, points)
    if not fits and (are_numbered or _are_numbers(points)):
        if sides is not None and not np.ptp(sides, axis=0).any():
            layout = replace(layout, size=layout.size or sides[0].tolist())
        if sides is None or not np.ptp(sides, axis=0).any():
            side, doubts = size_of_cubes(table, layout.metres)
            is_larger = (
                math.prod(layout.size) > 1 if layout.size else side > 1 and points.shape[1] == 3
            )
            # Blocks of one unit may well have whole coordinates, which are then true ones.
            if are_numbered or (is_larger and (sides is None or (sides[0] > 1).all())):
                known, points, said = _numbered_grid(table, points, layout)
                notes, fits, sides = notes + said, True, None
            elif not layout.size and points.shape[1] == 3:
                notes += doubts
    if known is None or not fits or (sides is not None and not np.allclose(sides, known.size)):
        known, said = _find_grid(table, points, sides, layout)
        notes += said
    rows, blocks, parts = share_among_blocks(known, points, sides)
    crowded = np.bincount(blocks, parts)[blocks] > 1.02
    if crowded.any():
        raise InputError(
            "{table}, row {row}: blocks overlap there or are repeated, so their tonnes would "
            "count twice. Mend the table, or check the z column and the azimuth.",
            table=table.name,
            row=int(table.row_numbers[rows[crowded][0]]),
        )
    return table, Placement(known, rows, blocks, parts, 1, (*axes, *side_names), notes, side_names)


def has_centroids(table: Table, chosen: SampleColumns) -> bool:
    if table.coordinates is not None or table.find(columns.X, chosen.x) is not None:
        return True
    return find_plan_axes(table) is not None
