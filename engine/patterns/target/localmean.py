"""The local mean of samples, or their local proportions: the drift that steers a simulation."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ...runtime.arrays import Array
from ...runtime.budget import FEWER_BLOCKS
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, Notes, note, warning
from ...samples.influence import declustered
from ...samples.points import Samples, for_grid
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from ..images.image import categories_of, times
from ..images.windows import window_sums
from .drift import PROPORTION_OF

_SAMPLES_IN_WINDOW = 8


def _tapered_sums(values: Array, reach: Array) -> Array:
    """Two boxes make a triangle: the weight falls from 1 at the centre to 0 just past `reach`."""
    for axis in np.flatnonzero(reach):
        along = np.eye(3, dtype=int)[axis] * ((reach[axis] + 1) // 2)
        padded = np.pad(values, np.column_stack([along, along]))
        sums = window_sums(window_sums(padded, along), along) / (2 * along[axis] + 1)
        values = sums[tuple(map(slice, along, along + values.shape))]
    return values


def _means(
    tally: Array, weights: Array, sums: Array, reach: Array, taper: bool, least: int
) -> Array:
    """A window with too few samples makes up the number with the mean of one twice as wide."""
    add, whole = _tapered_sums if taper else window_sums, np.array(weights.shape) - 1
    within = np.minimum(reach, 4 * whole)
    counts, own = add(tally, within), add(sums, within)
    if tally is not weights:
        mass = add(weights, within)
        own = np.divide(own * counts, mass, out=np.zeros(mass.shape), where=mass > 1e-12)
    lacking = np.maximum(least - counts, 0)
    if (reach >= whole).all() or lacking.max() < 1e-6:
        wider = sums.sum() / weights.sum()
    else:
        doubled = np.maximum(reach, np.minimum(2 * reach + 1, whole))
        wider = _means(tally, weights, sums, doubled, taper, least)
    return (own + lacking * wider) / (counts + lacking)


def _reach(size: Sequence[float] | None, grid: Grid, axes: list[int], samples: int) -> Array:
    """In cells each way, as (x, y, z).

    A window that is wide for its samples blurs what they show, and then steers worse than none.
    """
    extent = np.multiply(grid.size, grid.count)[axes]
    if size and (len(size) not in (1, len(axes)) or not all(0 < side < math.inf for side in size)):
        raise InputError(
            "The window needs one size above zero, or one for each of the grid's axes. Bands need "
            "one width."
        )
    share = np.clip((_SAMPLES_IN_WINDOW / max(samples, 1)) ** (1 / len(axes)), 1 / 8, 1 / 3)
    reach, sides = np.zeros(3, np.int64), np.array(size) if size else extent * share
    reach[axes] = np.floor(np.minimum(sides, 8 * extent) / grid.steps[axes] / 2 + 1e-9)
    return reach


def local_mean(
    samples: Samples,
    grid: Grid,
    size: Sequence[float] | None = None,
    *,
    axis: int | None = None,
    taper: bool = True,
    min_samples: int = 2,
    categorical: bool = False,
    job: Job = UNWATCHED,
) -> Blocks:
    """The weighted mean in a window of `size` around each block.

    Samples with no weights are declustered. By default it holds 8 samples on average, but spans
    from an eighth to a third of the grid. With an `axis`, from 0 for x, the windows are bands, and
    the mean varies along it alone. Each sample counts at the centre of its cell. Categories give a
    proportion each.

    Args:
        samples: the values and their places.
        grid: its active blocks are filled.
        size: the window's sides, in the grid's unit.
        axis: 0, 1 or 2.
        taper: whether samples weigh less toward the window's edge.
        min_samples: the fewest in a window.
        categorical: whether the variable is categories, and not grades.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks`, for `simulate_patterns`.

    Source: Ávalos (2014).
    """
    samples, notes = for_grid(samples, grid)
    if axis is not None and not 0 <= axis < grid.dimensions:
        raise InputError("The grid is 2-D, so bands follow x or y. Choose one of those.")
    if min_samples < 1:
        raise InputError("A window needs at least 1 sample.")
    axes = list(range(grid.dimensions)) if axis is None else [axis]
    reach = _reach(size, grid, axes, int((grid.locate(samples.coordinates) >= 0).sum()))
    cells = np.zeros((len(samples), 3), np.int64)
    counts, position = np.ones(3, np.int64), grid.to_local(samples.coordinates)[:, axes]
    counts[axes] = np.array(grid.count)[axes]
    position = np.round(position / grid.steps[axes], 9)
    cells[:, axes] = np.where(position == counts[axes], position - 1, np.floor(position))
    with job.listening(to_progress=False):
        samples, weighed = declustered(samples)
    weights, notes = cast(Array, samples.weights), notes + weighed
    is_near = ((cells >= -reach) & (cells < counts + reach)).all(axis=1)
    if not weights[is_near].any():
        raise InputError("No sample lies within a window of the grid. Widen the window.")
    if not is_near.all():
        notes += (
            warning(
                "Samples farther from the grid than half a window, left out: {count:,}.",
                count=int((~is_near).sum()),
            ),
        )
    cells, weights = cells[is_near], weights[is_near] / weights[is_near].mean()
    low, high = np.minimum(cells.min(axis=0), 0), np.maximum(cells.max(axis=0) + 1, counts)
    shape, inner = tuple((high - low)[::-1]), tuple(map(slice, -low, counts - low))[::-1]
    names, places = categories_of(samples) if categorical else ({}, samples.values)
    columns = [places == place for place in range(len(names))] or [samples.values]
    job.need_memory(
        math.prod(shape) * 250 + 4 * len(columns) * grid.blocks, FEWER_BLOCKS, 0, "mean"
    )
    flat = np.ravel_multi_index(tuple((cells - low).T[::-1]), shape)
    mass = np.bincount(flat, weights, math.prod(shape)).reshape(shape)
    # A user's weights say how much each sample counts. Ours only balance a window's samples.
    tally = np.bincount(flat, None, mass.size).reshape(shape) * 1.0 if weighed else mass
    means = np.empty((len(columns), *grid.shape), np.float32)
    for done, column in enumerate(columns):
        job.advance(done / len(columns))
        sums = np.bincount(flat, weights * column[is_near], mass.size).reshape(shape)
        with job.listening(to_progress=False):
            own = _means(tally, mass, sums, reach[::-1], taper, min_samples)[inner]
        means[done] = np.where(grid.active, np.clip(own, column.min(), column.max()), np.nan)
    variable = Variable(samples.name, ("local mean",), unit=samples.unit)
    if names:
        members = tuple(PROPORTION_OF + name for name in names.values())
        variable = Variable(samples.name, members, unit="probability")
    notes += _described(((2 * reach + 1) * grid.steps)[axes], axis, min_samples)
    return replace(Blocks.of(grid, means, variable), notes=notes)


def _described(sides: Array, axis: int | None, least: int) -> Notes:
    return (
        note("The moving window is {sides}.", sides=times(sides))
        if axis is None
        else note("The bands are {width:g} wide along {axis}.", width=sides[0], axis="xyz"[axis]),
        note(
            "Where there are fewer than {count} samples, a wider mean makes them up.", count=least
        ),
    )
