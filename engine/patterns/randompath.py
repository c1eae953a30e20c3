"""What the simulators' walks share: random numbers within a kernel, and pauses for progress."""

from __future__ import annotations

import time
from collections.abc import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from ..runtime.tasks import pulse

# With a = this, a * 2^32 - 1 is a safe prime, so the period is about 2^62; and nothing overflows.
_MULTIPLIER = 2147483085
_PAUSE_SECONDS = 0.05


def dice_of(stream: np.random.Generator) -> Array:
    return stream.integers(1, 2**62, 1, np.int64)


@kernel
def uniform(dice: Array) -> float:
    """From 0 up to 1, by Marsaglia's multiply-with-carry. `dice` holds its state."""
    dice[0] = _MULTIPLIER * (dice[0] & 0xFFFFFFFF) + (dice[0] >> 32)
    return (dice[0] & 0xFFFFFFFF) / 4294967296.0


@kernel
def below(dice: Array, count: int) -> int:
    return int(uniform(dice) * count)


@kernel
def draw_from(odds: Array, total: float, dice: Array) -> int:
    """A place whose odds are above zero, however the sum was rounded."""
    left, chosen = uniform(dice) * total, 0
    for own in range(len(odds)):
        if left >= 0 and odds[own] > 0:
            left, chosen = left - odds[own], own
    return chosen


@kernel
def cell_at(cell: int, shape: Array) -> tuple[int, int, int]:
    row = cell // shape[2]
    return row // shape[1], row % shape[1], cell % shape[2]


@kernel
def flat_cell(z: int, y: int, x: int, shape: Array) -> int:
    """-1 outside the grid."""
    if (z < 0) | (z >= shape[0]) | (y < 0) | (y >= shape[1]) | (x < 0) | (x >= shape[2]):
        return -1
    return (z * shape[1] + y) * shape[2] + x


def walk(visit: Callable[[Array], object], path: Array, start: float, end: float) -> None:
    """Visit a path in stretches that are short in time. The result can't depend on their length."""
    done, length = 0, 16
    while done < len(path):
        began = time.perf_counter()
        visit(path[done : done + length])
        done += length
        pulse(start + (end - start) * min(done / len(path), 1))
        is_quick = time.perf_counter() - began < _PAUSE_SECONDS
        length = min(2 * length, 16_384) if is_quick else length // 2 + 1
