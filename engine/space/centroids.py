"""Finding a grid from the centres of its blocks, and sharing sub-blocks among those blocks."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, LimitError
from ..text.numbers import significant
from .grid import Grid

# Exported centres are rounded, so they may be this part of a block from the true ones.
_ROUNDING = 0.02
_MOST_PIECES = 100_000_000


def _irregular() -> InputError:
    return InputError(
        "The centroids are not those of one regular grid. Sub-blocks need columns of their sizes, "
        "named dx, dy and dz; otherwise give or check the block size, the origin and the azimuth."
    )


def _neighbour_steps(points: Array) -> Array:
    """From some centres in plan to the nearest other."""
    from scipy.spatial import cKDTree

    plan = np.unique(points[:, 0] + 1j * points[:, 1])
    plan = np.column_stack([plan.real, plan.imag])
    if len(plan) < 2:
        return np.empty((0, 2))
    probes = plan[:: 1 + len(plan) // 20_000]
    return plan[cKDTree(plan).query(probes, [2])[1][:, 0]] - probes


def find_azimuth(points: Array) -> float:
    """From -45 to 45 degrees, as centres alone can't tell a grid from one a quarter turn on."""
    steps = _neighbour_steps(points)
    if len(steps) < 8:
        return 0.0
    turns = np.exp(4j * np.arctan2(steps[:, 0], steps[:, 1]))
    apart = np.abs(turns - turns[:: 1 + len(turns) // 50, None]) < 0.1
    usual = turns[apart[apart.sum(axis=1).argmax()]]  # leaves out the diagonal steps of lone blocks
    azimuth = math.degrees(np.angle(usual.mean())) / 4
    return 0.0 if abs(azimuth) < 1e-4 else round(azimuth, 6)


def find_azimuth_of_sides(points: Array, sides: Array) -> float | None:
    """The azimuth at which blocks of known sides line up best, or None if none makes them."""
    kinds, kind, counts = np.unique(
        sides[:, 0] + 1j * sides[:, 1], return_inverse=True, return_counts=True
    )
    guesses = [0.0]
    for own in {int(np.abs(kinds).argmax()), int(counts.argmax())}:
        # The nearest block of a kind may lie along either axis, or across a corner.
        found, corner = find_azimuth(points[kind == own]), math.degrees(np.angle(kinds[own]))
        guesses += [found + skew + turn for skew in (0, corner, -corner) for turn in (0, 90, -90)]
    rows = np.append(
        sides[:, :2].prod(axis=1).argmax(), np.arange(0, len(points), 1 + len(points) // 5000)
    )

    def lined_up(azimuth: float) -> float:
        faces = (
            Grid(tuple(points[0, :2]), (1, 1), (1, 1), azimuth).to_local(points[rows])[:, :2]
            - sides[rows, :2] / 2
        )
        steps = (faces - faces[0]) / sides[rows, :2]
        return float((np.abs(steps - np.round(steps)) < 2 * _ROUNDING).all(axis=1).mean())

    best = max(sorted(guesses, key=abs), key=lined_up)
    return round(best, 6) if lined_up(best) >= 0.3 else None


def _spacing(along: Array, noise: float, axis: str) -> float:
    """The step of which every gap between rows of centres is a whole multiple."""
    values = np.unique(along)
    starts = np.append(0, np.flatnonzero(np.diff(values) > noise) + 1)
    rows = np.add.reduceat(values, starts) / np.diff(starts, append=len(values))
    if len(rows) < 2:
        raise InputError(
            "All the centroids have one {axis}, so the blocks' size along it is unknown. Give the "
            "block size.",
            axis=axis,
        )
    gaps = np.diff(rows)
    steps = np.round(gaps / gaps[gaps < 1.2 * gaps.min()].mean()).sum()
    step = (rows[-1] - rows[0]) / steps
    # Prefer the round size, if rounding of the centres explains the difference.
    return next(
        own
        for digits in (3, 5, 12)
        if abs((own := significant(step, digits)) - step) * steps <= _ROUNDING * step / 4
    )


def grid_of_centroids(
    points: Array,
    sides: Array | None,
    size: Sequence[float] = (),
    origin: Sequence[float] = (),
    azimuth: float = 0.0,
) -> Grid:
    """The grid that holds some blocks.

    With no `size`, it is that of the largest, or their spacing.
    """
    dimensions = points.shape[1]
    if len(size) not in (0, 1, dimensions) or len(origin) not in (0, dimensions):
        raise InputError(
            "The centroids are {dimensions}-D, so the block size and the origin must be too.",
            dimensions=dimensions,
        )
    frame = Grid(tuple(origin or points[0]), (1,) * dimensions, (1,) * dimensions, azimuth)
    local = frame.to_local(points)[:, :dimensions]
    if size:
        block = np.array(Grid.typed(frame.origin, size, frame.count).size)
    elif sides is not None:
        block = sides.max(axis=0)
    else:
        steps = np.linalg.norm(_neighbour_steps(points), axis=1)
        noise = 2 * _ROUNDING * float(np.median(steps)) if len(steps) and azimuth else 1e-6
        block = np.array(
            [
                _spacing(local[:, axis], noise if axis < 2 else 1e-6, "xyz"[axis])
                for axis in range(dimensions)
            ]
        )
    halves = np.broadcast_to(block if sides is None else sides, local.shape) / 2
    lows, highs = local - halves, local + halves
    start = np.zeros(dimensions)
    if not origin:
        for axis in range(dimensions):  # whole blocks show where the faces are
            faces = lows[halves[:, axis] >= block[axis] / 2 * (1 - _ROUNDING), axis]
            face = faces.min() if len(faces) else lows[:, axis].min()
            start[axis] = face + block[axis] * math.floor(
                (lows[:, axis].min() - face) / block[axis] + _ROUNDING
            )
    if (lows.min(axis=0) < start - _ROUNDING * block).any():
        raise InputError(
            "Some blocks lie before the origin. Give the model's lower corner, or leave it empty."
        )
    count = np.maximum(np.ceil((highs.max(axis=0) - start) / block - _ROUNDING), 1)
    corner = frame.from_local(np.append(start, 0)[None, :3])[0, :dimensions]
    grid = Grid(tuple(origin or np.round(corner, 6)), tuple(block), tuple(count), azimuth)
    if sides is None:
        _require_regular(grid, points, is_guessed=not size)
    return grid


def are_centres(grid: Grid, points: Array) -> bool:
    position = grid.to_local(points)[:, : grid.dimensions] / grid.size
    return bool(
        (grid.locate(points) >= 0).all() and (np.abs(position % 1 - 0.5) <= _ROUNDING).all()
    )


def _require_regular(grid: Grid, points: Array, is_guessed: bool) -> None:
    if not are_centres(grid, points) or (is_guessed and _are_larger_blocks(grid, points)):
        raise _irregular()


def _gaps(grid: Grid, points: Array) -> list[Array]:
    """Along each axis of several blocks: the steps to each block's two neighbours, or 0."""
    cells, found = np.unravel_index(grid.locate(points), grid.shape), []
    for axis in np.flatnonzero(np.array(grid.shape) > 1):
        line = np.ravel_multi_index([own * (k != axis) for k, own in enumerate(cells)], grid.shape)
        order = np.lexsort((cells[axis], line))
        steps = np.diff(cells[axis][order]) * (np.diff(line[order]) == 0)
        gaps = np.zeros((2, len(points)), np.int32)
        gaps[0, order[1:]] = gaps[1, order[:-1]] = steps
        found.append(gaps)
    return found


def _share_at_one_stride(gaps: Array) -> float:
    """The share of the blocks that have a neighbour at the commonest step beyond the next."""
    wide = gaps[gaps > 1]
    return float((gaps == np.bincount(wide).argmax()).any(axis=0).mean()) if len(wide) else 0.0


def _are_larger_blocks(grid: Grid, points: Array) -> bool:
    """Sub-blocks with no sizes lie on a lattice too, but a finer one. On it, blocks that don't
    touch follow each other at a steady stride. Those of a sparse model lie at any distance.
    """
    each = _gaps(grid, points)
    touching = [(gaps == 1).any(axis=0) for gaps in each]
    lone = ~np.any(touching, axis=0)
    for gaps, touches in zip(each, touching) if len(points) > 8 else ():
        # Halves never touch on the finer lattice. Where some blocks do, the stride must be plainer.
        if touches.mean() < 0.3 and _share_at_one_stride(gaps) >= (0.6 if touches.any() else 0.3):
            return True
        # Parents among sub-blocks of a third or a fifth, which do touch.
        if lone.sum() > 8 and _share_at_one_stride(gaps[:, lone]) > 0.8:
            return True
    return False


def are_apart(grid: Grid, points: Array) -> bool:
    """Whether few of the blocks touch another along some axis."""
    return len(points) > 8 and any(
        (own == 1).any(axis=0).mean() < 0.3 for own in _gaps(grid, points)
    )


def share_among_blocks(
    grid: Grid, points: Array, sides: Array | None
) -> tuple[Array, Array, Array]:
    """Each piece of a row's block: the row, the grid's block that holds it, and
    its part of that.
    """
    if sides is None:
        return np.arange(len(points)), grid.locate(points), np.ones(len(points))
    centres, halves = grid.to_local(points)[:, : grid.dimensions] / grid.size, sides / grid.size / 2
    rows, cells, parts = (
        np.arange(len(points)),
        np.zeros(len(points), np.int64),
        np.ones(len(points)),
    )
    for axis in reversed(range(grid.dimensions)):
        slack = 2 * _ROUNDING * np.minimum(halves[rows, axis], 0.5)
        ends = centres[rows, axis] + np.outer([-1, 1], halves[rows, axis])
        shift = np.where(np.abs(ends - np.round(ends)) < slack, np.round(ends) - ends, np.nan)
        low, high = ends + np.where(np.isnan(shift), np.nan_to_num(shift[::-1]), shift)
        counts = (np.ceil(high - 1e-9) - np.floor(low + 1e-9)).astype(np.int64)
        if counts.sum() > _MOST_PIECES:
            raise LimitError(
                "The blocks would be cut into over {limit:,} pieces. Use a larger block size.",
                limit=_MOST_PIECES,
            )
        source = np.repeat(np.arange(len(rows)), counts)
        cell = (
            np.floor(low + 1e-9)[source]
            + np.arange(len(source))
            - np.repeat(np.cumsum(counts) - counts, counts)
        )
        parts = parts[source] * (np.minimum(high[source], cell + 1) - np.maximum(low[source], cell))
        rows, cells = (
            rows[source],
            cells[source] * grid.count[axis]
            + np.clip(cell, 0, grid.count[axis] - 1).astype(np.int64),
        )
    return rows, cells, parts
