"""Weights that undo preferential drilling: by cells, or by polygons of influence."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, note, warning
from ..space.finder import Finder
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..space.support import block_fractions
from ..text.numbers import format_numbers, round_number
from .points import Samples, coincident_groups, for_grid

SCANNED_SIZES = 25


@dataclass(frozen=True, eq=False)
class Declustering:
    """The weights average 1. `sizes` and `means` are those of a scan of cell sizes.

    `samples` are those that were given, with these weights.
    """

    weights: Array
    mean: float
    cell: tuple[float, ...] = ()
    sizes: tuple[float, ...] = ()
    means: tuple[float, ...] = ()
    notes: Notes = ()
    samples: Samples | None = None


def cell_keys(cells: Array) -> Array:
    """One number for each distinct row of cell indices, which count from 0."""
    key = np.zeros(len(cells), np.int64)
    for column in cells.T:
        if (float(key.max()) + 1) * (column.max() + 1) > 2**52:  # renumber, or it would overflow
            key, column = (np.unique(part, return_inverse=True)[1] for part in (key, column))
        key = key * int(column.max() + 1) + column.astype(np.int64)
    return key


def cell_weights(coordinates: Array, cell: Array, origins: int) -> Array:
    """Each occupied cell shares one unit among its samples, averaged over shifted origins.

    The origins are those of GSLIB's declus, so that the two agree.
    """
    local = coordinates - coordinates.min(axis=0) + np.minimum(0.01, cell / 100)
    shift = np.minimum(cell / origins, np.ptp(coordinates, axis=0) / 2)
    weights = np.zeros(len(local))
    for origin in range(origins):
        key = cell_keys(np.floor((local + origin * shift) / cell))
        _, place, counts = np.unique(key, return_inverse=True, return_counts=True)
        weights += 1 / counts[place] / len(counts)
    return weights / weights.mean()


def declustered_mean(samples: Samples, weights: Array | None) -> tuple[float, Notes]:
    mean = float(np.average(samples.values, weights=weights))
    message = note(
        "The declustered mean is {mean:.5g}, against {naive:.5g} with equal weights.",
        mean=mean,
        naive=samples.values.mean(),
    )
    return mean, (message,)


def decluster_by_cells(
    samples: Samples,
    cell: Sequence[float] | None = None,
    origins: int = 5,
    scan: Sequence[float] | None = None,
    job: Job = UNWATCHED,
) -> Declustering:
    """Weigh samples so that each cell that holds some counts the same.

    Use `cell`, of one size or one for each axis, or else the best of the sizes in `scan`.

    The best gives the least mean where the drilling favours high grades, and otherwise the
    greatest. By default 25 sizes are scanned, up to about half the samples' extent.

    Args:
        samples: the values and their places.
        cell: in the coordinates' unit.
        origins: the number of shifted lattices whose weights are averaged.
        scan: sizes, in the coordinates' unit.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Declustering`: weights that average 1, the mean, and the weighted `samples`.

    Source: GSLIB's declus; see Zúñiga (2009).

    Example:
        >>> samples = Samples([(1, 1), (2, 1), (51, 1)], [4, 4, 1])
        >>> round(decluster_by_cells(samples, cell=20, origins=1).mean, 6)
        2.5
    """
    if origins < 1 or not all(0 < size < math.inf for size in (*(cell or ()), *(scan or ()))):
        raise InputError("Cell sizes and the number of origins must be above zero.")
    if cell and len(cell) not in (1, samples.dimensions):
        raise InputError(
            "Give one cell size, or one for each of the {count} axes.", count=samples.dimensions
        )
    every_axis = np.ones(samples.dimensions)
    sizes: tuple[float, ...] = ()
    means: list[float] = []
    notes: Notes = ()
    if not cell:
        step = round_number(np.ptp(samples.coordinates, axis=0).max() / (2 * SCANNED_SIZES) or 1.0)
        sizes = tuple(scan or (step * np.arange(1, SCANNED_SIZES + 1)).tolist())
        for done, size in enumerate(sizes):
            job.advance(done / len(sizes))
            weights = cell_weights(samples.coordinates, size * every_axis, origins)
            means.append(float(np.average(samples.values, weights=weights)))
        favours_high = np.median(means) <= samples.values.mean()
        cell = [sizes[int(np.argmin(means) if favours_high else np.argmax(means))]]
        notes = (
            note(
                "Of {count} cell sizes from {low:g} to {high:g}, {size:g} gives the {extreme} "
                "mean.",
                count=len(sizes),
                low=min(sizes),
                high=max(sizes),
                size=cell[0],
                extreme=note("least") if favours_high else note("greatest"),
            ),
        )
        if cell[0] >= sorted(sizes)[-min(3, len(sizes))]:
            notes += (
                warning(
                    "That is among the largest sizes, so the mean follows a trend and not the "
                    "clustering. Give a cell size near the wide drill spacing."
                ),
            )
    sides = np.array(cell) * every_axis
    weights = cell_weights(samples.coordinates, sides, origins)
    mean, summary = declustered_mean(samples, weights)
    used = note(
        "Cells of {cell}, from {origins} origins.", cell=format_numbers(sides), origins=origins
    )
    return Declustering(
        weights,
        mean,
        tuple(sides.tolist()),
        sizes,
        tuple(means),
        (*notes, used, *summary),
        replace(samples, weights=weights),
    )


def _bounding_grid(samples: Samples) -> Grid:
    """The samples' box, widened by half their mean spacing so that those on its
    edge count whole.
    """
    low, extent = samples.coordinates.min(axis=0), np.ptp(samples.coordinates, axis=0)
    spread = extent[extent > 0]
    along = max(len(samples) ** (1 / max(len(spread), 1)) - 1, 1)
    spacing = math.prod(spread) ** (1 / len(spread)) / along if len(spread) else 1.0
    count = np.ceil((extent + spacing) / spacing - 1e-9)
    return Grid(tuple(low - spacing / 2), tuple((extent + spacing) / count), tuple(count))


def _count_nearest(shared: tuple[Finder, Grid, Array, Array], part: slice) -> Array:
    finder, grid, blocks, offsets = shared
    points = (grid.centres(blocks[part])[:, None] + offsets).reshape(-1, 3)
    return finder.find(points).rows[:, 0]


def decluster_by_polygons(
    samples: Samples, grid: Grid | None = None, job: Job = UNWATCHED
) -> Declustering:
    """Weigh each sample by the area or volume of `grid` that is nearer to it than to any other.

    That is measured on a lattice of millions of points. Coincident samples share their polygon.

    Args:
        samples: the values and their places.
        grid: its active blocks bound the polygons; None takes the samples' box.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Declustering`: weights that average 1, the mean, and the weighted `samples`.
    """
    notes: Notes = ()
    if grid is None:
        grid = _bounding_grid(samples)
        notes = (
            note("With no grid, polygons are bounded by the samples' box: {grid}.", grid=str(grid)),
        )
    given = samples
    samples, flattened = for_grid(samples, grid)
    groups = coincident_groups(samples.coordinates)
    distinct = samples.coordinates[np.unique(groups, return_index=True)[1]]
    blocks = np.flatnonzero(grid.active)
    if len(blocks) == 0:
        raise InputError(
            "The grid has no block with a value, so it bounds nothing. Choose another."
        )
    wanted = min(max(2e6, 300 * len(distinct)), 5e7)
    spacing = (len(blocks) * math.prod(grid.size) / wanted) ** (1 / grid.dimensions)
    x, y, z = (max(1, round(side / spacing)) for side in grid.steps)
    offsets = (block_fractions((x, y, z)).T * grid.steps) @ grid.axes
    shared = Finder(distinct, Neighbourhood(EVERYWHERE, max_samples=1)), grid, blocks, offsets
    volumes = np.zeros(len(distinct))
    for nearest in job.map(
        _count_nearest, shared, chunks(len(blocks), max(1, 200_000 // len(offsets)))
    ):
        volumes += np.bincount(nearest, minlength=len(distinct))
    weights = (volumes / np.bincount(groups))[groups]
    if (weights == 0).any():
        notes += (
            warning(
                "Samples whose polygon lies outside the grid, or is too small to measure, get a "
                "weight of 0: {count:,}.",
                count=int((weights == 0).sum()),
            ),
        )
    weights /= weights.mean()
    mean, summary = declustered_mean(samples, weights)
    return Declustering(
        weights, mean, notes=(*notes, *flattened, *summary), samples=replace(given, weights=weights)
    )
