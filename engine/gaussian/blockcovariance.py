"""Covariances of the discrete Gaussian model, where blocks and samples share one lattice.

Places here are counted in blocks. Each offset's covariance is an average over many lags, so it is
computed when first needed and then kept. Threads that meet at an entry write the same number.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..estimation.system import System, Workspace, dot, new_workspace
from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from ..variogram.shapes import Structures, gamma_between

_MOST_KEPT = 2**24
# Blocks have no nugget. This share of the sill keeps a smooth model's systems solvable.
_STEADYING = 1e-4


class BlockCovariance(NamedTuple):
    """It has no lags when the field is that of points."""

    lags: Array  # (3, lags) between a block's points
    shares: Array
    size: Array
    scale: float  # brings the covariance at offset 0 to the sill
    known: Array  # by offset from its middle; 0 where not yet computed
    flat: Array  # the same memory, in one row


class Spare(NamedTuple):
    lag: Array
    keys: Array


def new_spare(capacity: int) -> Spare:
    return Spare(np.zeros((3, 1)), np.zeros(capacity, np.int64))


NO_BLOCKS = BlockCovariance(
    np.empty((3, 0)), np.empty(0), np.zeros(3), 1.0, np.zeros((1, 1, 1)), np.zeros(1)
)


def empty_table(spans: Array) -> Array:
    """Room for offsets up to `spans` along x, y and z, or for the shorter of them."""
    most = float(spans.max())
    while np.prod(2 * np.minimum(spans, most) + 1.0) > _MOST_KEPT:
        most = math.floor(0.9 * most)
    return np.zeros(tuple(2 * np.minimum(spans, most).astype(int)[::-1] + 1))


def workspace_for(blocks: BlockCovariance, capacity: int) -> Workspace:
    """Its `gamma` holds all the block's lags."""
    return new_workspace(max(capacity, len(blocks.shares) // 8 + 1))


@kernel
def _averaged(
    model: Structures, blocks: BlockCovariance, x: int, y: int, z: int, lag: Array, work: Workspace
) -> float:
    count = len(blocks.shares)
    lag[0, 0], lag[1, 0], lag[2, 0] = x * blocks.size[0], y * blocks.size[1], z * blocks.size[2]
    gamma_between(model, lag, 0, 1, blocks.lags, count, work.spare, work.gamma)
    covariance = model.sill - model.nugget - dot(blocks.shares, work.gamma, count)
    return blocks.scale * covariance if covariance != 0 else 1e-100


@kernel
def block_covariances(
    model: Structures,
    blocks: BlockCovariance,
    at: Array,
    places: Array,
    count: int,
    lag: Array,
    work: Workspace,
    row: Array,
) -> None:
    """Fill `row` with the covariances from the block `at` to `count` columns of `places`."""
    known = blocks.known
    depth, height, width = known.shape
    for i in range(count):
        x, y, z = int(places[0, i] - at[0]), int(places[1, i] - at[1]), int(places[2, i] - at[2])
        a, b, c = z + depth // 2, y + height // 2, x + width // 2
        is_kept = 0 <= a < depth and 0 <= b < height and 0 <= c < width
        covariance = known[a, b, c] if is_kept else 0.0
        if covariance == 0:
            covariance = _averaged(model, blocks, x, y, z, lag, work)
            if is_kept:
                known[a, b, c] = covariance
        row[i] = covariance


@kernel
def load_blocks(
    system: System,
    model: Structures,
    blocks: BlockCovariance,
    places: Array,
    noise: Array,
    rows: Array,
    count: int,
    spare: Spare,
    work: Workspace,
) -> None:
    """As `load`, for blocks that are each known to within a variance of `noise`."""
    system.size[0], system.level[0] = count, model.sill
    points, keys, flat = system.points, spare.keys, blocks.flat
    depth, height, width = blocks.known.shape
    for i in range(count):
        at = places[rows[i]]
        system.rows[i], points[0, i], points[1, i], points[2, i] = rows[i], at[0], at[1], at[2]
        keys[i] = int(at[0]) + width * (int(at[1]) + height * int(at[2]))
    fits = True
    for axis in range(3):
        low = high = points[axis, 0]
        for i in range(count):
            low, high = min(low, points[axis, i]), max(high, points[axis, i])
        fits = fits and high - low <= (width, height, depth)[axis] // 2
    for i in range(count):
        row, missing = system.factor[i], not fits
        if fits:  # then an offset's place in the table is a difference of keys
            start = len(flat) // 2 - keys[i]
            for j in range(i + 1):
                row[j] = flat[np.uint64(start + keys[j])]
                missing |= row[j] == 0
        if missing:
            block_covariances(model, blocks, places[rows[i]], points, i + 1, spare.lag, work, row)
        row[i] += noise[rows[i]] + _STEADYING * model.sill
