"""Experimental variograms of grids, where all the pairs of one offset share their lag."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.kernels import kernel
from ..runtime.messages import InputError, LimitError, note
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.gridroles import ANY_NUMBER, WEIGHTS, ZONES, check_role
from . import pairs
from .binning import bins_of, empty_sums, pieces_of
from .directions import USUAL_LAGS, Direction
from .experimental import (
    Variogram,
    curve_of,
    measured_values,
    require_directions,
    with_pairs,
)
from .pairs import MEASURES, pair_term

_MOST_PAIRS = 1e12


@kernel
def _add_offsets(layers: Array, offsets: Array, measure: int, sums: Array) -> None:
    """`layers` holds the value, the second value and the weight, which is 0 in an empty block."""
    _, levels, rows, columns = layers.shape
    for place in range(len(offsets)):
        dx, dy, dz = offsets[place, 0], offsets[place, 1], offsets[place, 2]
        first, end = max(0, -dx), min(columns, columns - dx)
        count = weight = term = behind = ahead = behind2 = ahead2 = 0.0
        for z in range(max(0, -dz), min(levels, levels - dz)):
            for y in range(max(0, -dy), min(rows, rows - dy)):
                a, a2, a_weight = (
                    layers[0, z, y][first:end],
                    layers[1, z, y][first:end],
                    layers[2, z, y][first:end],
                )
                b, b2, b_weight = (
                    layers[0, z + dz, y + dy][first + dx :],
                    layers[1, z + dz, y + dy][first + dx :],
                    layers[2, z + dz, y + dy][first + dx :],
                )
                for i in range(len(a)):
                    share = a_weight[i] * b_weight[i]
                    count += share > 0
                    weight += share
                    term += share * pair_term(measure, a[i], b[i], a2[i], b2[i])
                    behind += share * a[i]
                    ahead += share * b[i]
                    behind2 += share * a[i] * a[i]
                    ahead2 += share * b[i] * b[i]
        row = sums[place]
        row[pairs.COUNT], row[pairs.WEIGHT], row[pairs.TERM] = count, weight, term
        row[pairs.TAIL], row[pairs.HEAD], row[pairs.TAIL2], row[pairs.HEAD2] = (
            behind,
            ahead,
            behind2,
            ahead2,
        )


def _sum_offsets(shared: tuple[Array, int], offsets: Array) -> Array:
    sums = np.zeros((len(offsets), 9))
    _add_offsets(shared[0], offsets, shared[1], sums)
    return sums


def _offsets(grid: Grid, direction: Direction) -> tuple[Array, Array, Array, Array]:
    """The offsets that count in a direction, each with its piece, length and squared sine."""
    counts = np.array(grid.shape[::-1])
    most = np.minimum(
        direction.reach / np.where(grid.steps > 0, grid.steps, np.inf), counts - 1
    ).astype(int)
    if np.prod(2.0 * most + 1) > 5e7:
        raise LimitError(
            "The lags span too many blocks. Use fewer lags or shorter ones, or reblock the grid."
        )
    offsets = np.indices(2 * most + 1).reshape(3, -1).T - most
    offsets = offsets[len(offsets) // 2 + 1 :]  # one of each opposite pair
    lags = (offsets * grid.steps) @ grid.axes
    distances, (places, sines2) = np.linalg.norm(lags, axis=1), pieces_of(direction, lags)
    counted, along = places >= 0, lags @ bins_of([direction], "variogram").vectors[0]
    offsets = np.where(along[:, None] < 0, -offsets, offsets)
    return (
        np.ascontiguousarray(offsets[counted]),
        places[counted],
        distances[counted],
        sines2[counted],
    )


def _with_lag(grid: Grid, direction: Direction, tolerance: float | None) -> Direction:
    """Along a row, a column or a diagonal of blocks, the usual lag is one step
    and the tolerance 0. Horizontal pairs usually keep to their level.
    """
    if direction.downhole:
        raise InputError("A grid has no holes. Leave out the downhole direction.")
    lag, spread = min(grid.size[:2]), 0.01 if direction.horizontal else 22.5
    if direction.azimuth is not None:
        line = replace(
            direction, lag=3 * max(grid.size), lags=1, tolerance=0.01, lag_tolerance=None
        )
        steps = _offsets(
            replace(grid, count=tuple(min(count, 3) for count in grid.count), mask=None),
            line,
        )[2]
        if len(steps):
            lag, spread = float(steps.min()), 0.01
    return replace(
        direction,
        lag=direction.lag or lag,
        lags=direction.lags or USUAL_LAGS,
        tolerance=spread if tolerance is None else tolerance,
    )


def grid_variogram(
    blocks: Blocks,
    directions: Sequence[Direction] = (Direction(),),
    measure: str = "variogram",
    threshold: float | None = None,
    *,
    tolerance: float | None = None,
    member: int = 0,
    secondary: Blocks | None = None,
    domains: Blocks | None = None,
    weights: Blocks | None = None,
    job: Job = UNWATCHED,
) -> Variogram:
    """Measure how much a grid's values differ with distance.

    Args:
        blocks: the values.
        directions: one or several, or a text such as '30; 120; downhole'.
        measure: 'variogram', or another such as 'pairwise relative', 'covariance' or 'madogram'.
        threshold: for the measure 'indicator', in the values' unit.
        tolerance: in degrees, in place of the directions' own.
        member: which realization or statistic, from 0.
        secondary: the second variable of a cross variogram.
        domains: a grid of domains, each of which gets its own curves.
        weights: a grid of weights.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Variogram`, for `fit_model`.

    Source: Alfaro (2007).
    """
    grid = blocks.grid
    require_directions(directions, grid.dimensions)
    blocks.require_member(member)
    doubts = () if measure == "indicator" else check_role(blocks, ANY_NUMBER, blocks.filled(member))
    for what, other, role in (
        (note("The second grid"), secondary, ANY_NUMBER),
        (note("The grid of domains"), domains, ZONES),
        (note("The grid of weights"), weights, WEIGHTS),
    ):
        if other is not None:
            other.require_grid(grid, what)
            doubts += check_role(other, role)
    directions = [_with_lag(grid, direction, tolerance) for direction in directions]
    values = blocks.member(member).astype(float)
    second = (
        None
        if secondary is None
        else secondary.member(min(member, secondary.members - 1)).astype(float)
    )
    shares = np.ones(grid.shape) if weights is None else weights.member().astype(float)
    codes = np.zeros(grid.shape) if domains is None else domains.member()
    known = ~np.isnan(values + codes + (0 if second is None else second)) & (shares > 0)
    present = np.unique(codes[known])
    curves = []
    for done, code in enumerate(present):
        inside = known & (codes == code)
        layers = np.zeros((3, *grid.shape))
        layers[2][inside] = shares[inside]
        layers[0][inside], layers[1][inside], levels = measured_values(
            values[inside],
            None if second is None else second[inside],
            shares[inside],
            measure,
            threshold,
        )
        for place, direction in enumerate(directions):
            step = job.step(done, len(present)).step(place, len(directions))
            sums = _direction_sums(grid, layers, direction, measure, step)
            curve = curve_of(sums, direction, measure, levels, grid.dimensions)
            curves.append(
                replace(curve, domain="" if domains is None else domains.category_name(float(code)))
            )
    notes = tuple(
        note(
            "Direction {name}: {lags} lags of {lag:g}, within {tolerance:.3g}\u00b0.",
            name=str(d),
            lags=d.lags,
            lag=d.lag,
            tolerance=d.tolerance if d.azimuth is not None or d.horizontal else 90,
        )
        for d in directions
    )
    return with_pairs(curves, notes + doubts)


def _direction_sums(
    grid: Grid, layers: Array, direction: Direction, measure: str, job: Job
) -> Array:
    offsets, places, distances, sines2 = _offsets(grid, direction)
    if len(offsets) * grid.blocks > _MOST_PAIRS:
        raise LimitError(
            "That is over a million million pairs. Use fewer lags, a narrower tolerance, or "
            "reblock the grid."
        )
    parts = [offsets[part] for part in chunks(len(offsets), max(1, 30_000_000 // grid.blocks))]
    each = np.vstack(
        [np.empty((0, 9)), *job.map(_sum_offsets, (layers, MEASURES.index(measure)), parts)]
    )
    each[:, pairs.DISTANCE], each[:, pairs.SINE2] = (
        each[:, pairs.WEIGHT] * distances,
        each[:, pairs.WEIGHT] * sines2,
    )
    sums = empty_sums(bins_of([direction], measure))[0]
    np.add.at(sums, places, each)
    return sums
