"""A training image from dense samples, such as blast holes (Avalos, 2014)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...estimation.blockmodel import estimate_grid
from ...estimation.inversedistance import InverseDistance
from ...runtime.arrays import Array
from ...runtime.budget import FEWER_BLOCKS
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, Notes, note, warning
from ...samples.points import Samples, for_grid, in_dimensions
from ...samples.spacing import sample_spacing
from ...space.anisotropy import Axes
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from ...space.neighbourhood import Neighbourhood, Search
from ...text.numbers import round_number
from .image import categories_of

_NEIGHBOURS = 8


def cells_around(samples: Samples, size: Sequence[float] = (), azimuth: float = 0.0) -> Grid:
    """A grid over the samples, shifted so that a regular pattern falls on the cells' centres.

    By default the cells are as wide as the samples are apart.
    """
    if not size:
        spacing = sample_spacing(samples)
        if not spacing:
            raise InputError("The samples lie at one point, so they make no image.")
        size = [round_number(spacing)]
    sides = tuple(size) * (samples.dimensions if len(size) == 1 else 1)
    unit = Grid((0,) * len(sides), sides, (1,) * len(sides), azimuth)
    points = in_dimensions(samples, unit.dimensions)[0].coordinates
    position = unit.to_local(points)[:, : unit.dimensions] / unit.size
    resultant = np.exp(2j * np.pi * position).mean(axis=0)
    phase = np.angle(resultant).round(6) / (2 * np.pi)
    # Holes that stray from their pattern place it only roughly, so the origin may as well be round.
    phase = np.where(abs(resultant) < 0.999, np.round(20 * phase) / 20, phase)
    low, high = (np.floor(end(position - phase, axis=0) + 0.5) for end in (np.min, np.max))
    corner = (low + phase - 0.5) * unit.size @ unit.axes[: len(sides), : len(sides)]
    return Grid(tuple(corner.round(4)), sides, tuple(high - low + 1), azimuth)


def _gaps(known: Samples, gaps: Grid, reach: float, power: float, job: Job) -> Array:
    search = Neighbourhood(Search(Axes((reach,))), max_samples=_NEIGHBOURS)
    result = estimate_grid(known, gaps, InverseDistance(power), search, discretization=[1], job=job)
    return result.estimate[gaps.active]


def _described(grid: Grid, samples: int, sampled: int, filled: int, reach: float) -> Notes:
    notes = [
        note(
            "The image is {grid}. {samples:,} samples lie in {sampled:,} cells; {filled:,} more "
            "cells are filled by inverse distance within {reach:g}, and {empty:,} are NoData.",
            grid=str(grid),
            samples=samples,
            sampled=sampled,
            filled=filled,
            reach=reach,
            empty=grid.blocks - sampled - filled,
        )
    ]
    if filled > sampled:
        notes.append(
            warning(
                "Most of the image is interpolated, so its patterns are smoother than the "
                "deposit's. Use larger cells, or denser samples."
            )
        )
    return tuple(notes)


def training_image(
    samples: Samples,
    grid: Grid | None = None,
    *,
    categorical: bool = False,
    reach: float | None = None,
    power: float = 2.0,
    job: Job = UNWATCHED,
) -> Blocks:
    """Make a training image from dense samples, such as blast holes.

    A cell takes the mean of its samples, or their commonest category.

    An empty one takes the inverse distance estimate from the cells within `reach`, by default 1.5
    times a cell's longest side. For categories that is the one with the most weight.

    Args:
        samples: the values and their places.
        grid: the image's cells; None chooses them from the samples.
        categorical: whether the variable is categories, and not grades.
        reach: in the coordinates' unit.
        power: of the inverse distance.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks`, for `simulate_patterns`.

    Source: Ávalos (2014).
    """
    grid = grid or cells_around(samples)
    samples, notes = for_grid(samples, grid)
    reach = 1.5 * max(grid.size) if reach is None else reach
    if not 0 <= reach < math.inf:
        raise InputError("The distance to fill must be 0 or more.")
    job.need_memory(100 * grid.blocks, FEWER_BLOCKS, user="image")
    holding = grid.locate(samples.coordinates)
    is_inside = (holding >= 0) & grid.active.ravel()[holding]
    if not is_inside.any():
        raise InputError("No sample lies in a cell of the grid. Choose another grid, or none.")
    if not is_inside.all():
        count = int((~is_inside).sum())
        notes += (warning("Samples outside the grid's cells, left out: {count:,}.", count=count),)
    samples = samples.subset(is_inside)
    cells, rows = np.unique(holding[is_inside], return_inverse=True)
    names, places = categories_of(samples) if categorical else ({}, samples.values)
    is_gap = grid.active.ravel() & (reach > 0)
    is_gap[cells] = False
    centres, values = grid.centres(cells)[:, : grid.dimensions], np.full(grid.blocks, np.nan)
    heaviest = np.zeros(grid.blocks)
    for done, code in enumerate(names or [0]):
        column, own = places == done if names else places, np.full(grid.blocks, np.nan)
        own[cells] = np.bincount(rows, column) / np.bincount(rows)
        if is_gap.any():
            known, step = Samples(centres, own[cells]), job.step(done, len(names) or 1)
            own[is_gap] = _gaps(known, grid.masked(is_gap), reach, power, step)
        if names:
            values[own > heaviest], heaviest = code, np.fmax(own, heaviest)
        else:
            values = own
    filled = int((~np.isnan(values)).sum()) - len(cells)
    unit = "" if names else samples.unit
    variable = Variable(samples.name, (samples.name,), unit=unit, support="point", categories=names)
    image = Blocks.of(grid.masked(~np.isnan(values)), values.astype(np.float32), variable)
    return replace(image, notes=notes + _described(grid, len(samples), len(cells), filled, reach))
