"""Turning bands: a Gaussian field as a sum of plane waves, known exactly at every point."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.blas import multiply_rows
from ..runtime.kernels import kernel
from ..space.support import Discretization
from ..variogram.model import Model
from .spectrum import frequency_lengths

USUAL_LINES = 1000
_STRIDE = 8
# Its powers step evenly through a square, as the golden ratio does a line.
_PLASTIC = 1.324717957244746


class Waves(NamedTuple):
    """The field is the sum of amplitude * cos(2 pi (frequency . x + phase))."""

    frequencies: Array  # (3, waves)
    phases: Array
    amplitudes: Array


def draw_waves(
    model: Model, axes: Array, lines: int, stream: np.random.Generator, like: Model | None = None
) -> Waves:
    """The waves of the model's structured terms, for coordinates along the rows of `axes`.

    Lengths are stratified and directions spread evenly, each with a random shift, so the
    covariance is exact on average and varies little between realizations. High frequencies
    decide the short lags, so they are drawn more often, with lower amplitudes. The terms share
    the lines as those of `like` would, so that models drawn around it have as many waves.
    """
    shares = np.sqrt([term.sill for term, _ in (like or model).structured])
    frequencies, amplitudes = [np.empty((0, 3))], [np.empty(0)]
    for (term, ranges), share in zip(model.structured, shares):
        count = max(round(lines * share / shares.sum()), lines // 10, 1)
        steps = np.arange(count)
        depth = (steps + stream.random(count)) / count
        height = (steps / _PLASTIC + stream.random()) % 1
        turn = 2 * np.pi * (steps / _PLASTIC**2 + stream.random())
        radius = np.sqrt(1 - height**2)
        directions = np.column_stack([radius * np.cos(turn), radius * np.sin(turn), height])
        lengths = frequency_lengths(term.shape, depth**2) / (2 * np.pi)
        frequencies.append((directions * lengths[:, None]) @ (ranges.matrix() @ axes.T))
        amplitudes.append(np.sqrt(4 * term.sill * depth / count))
    stacked = np.concatenate(amplitudes)
    return Waves(
        np.ascontiguousarray(np.vstack(frequencies).T), stream.random(len(stacked)), stacked
    )


def averaged_waves(waves: Waves, size: Array, points: Discretization, scale: float) -> Waves:
    """The waves of `scale` times the field's mean over a block: one factor each."""
    amplitudes = scale * waves.amplitudes
    for frequencies, side, count in zip(waves.frequencies, size, points):
        offsets = side * ((np.arange(count) + 0.5) / count - 0.5)
        amplitudes *= np.cos(2 * np.pi * offsets[:, None] * frequencies).mean(axis=0)
    return waves._replace(amplitudes=amplitudes)


@kernel
def _cosine(turns: float) -> float:
    """cos(2 pi turns) to 1e-9, in a form that vectorizes: the sine of what is left to a quarter
    turn.
    """
    x = 2 * math.pi * (0.25 - abs(turns - np.floor(turns + 0.5)))
    x2 = x * x
    high = 1 / 362880 + x2 * (-1 / 39916800 + x2 * (1 / 6227020800))
    return x * (1 + x2 * (-1 / 6 + x2 * (1 / 120 + x2 * (-1 / 5040 + x2 * high))))


@kernel
def _field_at(waves: Waves, x: float, y: float, z: float) -> float:
    fx, fy, fz = waves.frequencies[0], waves.frequencies[1], waves.frequencies[2]
    phases, amplitudes, total = waves.phases, waves.amplitudes, 0.0
    for i in range(len(phases)):
        total += amplitudes[i] * _cosine(fx[i] * x + fy[i] * y + fz[i] * z + phases[i])
    return total


@kernel
def field_at_points(waves: Waves, points: Array, field: Array) -> None:
    for point in range(len(points)):
        field[point] = _field_at(waves, points[point, 0], points[point, 1], points[point, 2])


@kernel
def _turn(state: Array, row: Array) -> None:
    """Write each wave's cosine and sine in `row`, and turn them by a step."""
    cosines, sines, step_cosines, step_sines = state[0], state[1], state[2], state[3]
    count = len(cosines)
    first, second = row[:count], row[count:]
    for i in range(count):
        cosine, sine = cosines[i], sines[i]
        first[i], second[i] = cosine, sine
        cosines[i] = cosine * step_cosines[i] - sine * step_sines[i]
        sines[i] = sine * step_cosines[i] + cosine * step_sines[i]


@kernel
def _march(starts: Array, steps: Array, amplitudes: Array, state: Array, table: Array) -> None:
    """Row n of `table` gets each wave's cosine, then each sine, at start + n * step."""
    cosines, sines, step_cosines, step_sines = state[0], state[1], state[2], state[3]
    for i in range(len(starts)):
        cosines[i] = amplitudes[i] * _cosine(starts[i])
        sines[i] = amplitudes[i] * _cosine(starts[i] - 0.25)
    for i in range(len(starts)):
        step_cosines[i], step_sines[i] = _cosine(steps[i]), _cosine(steps[i] - 0.25)
    for n in range(len(table)):
        _turn(state, table[n])


@kernel
def _add_products(a: Array, b: Array, sign: float, c: Array, d: Array, total: Array) -> None:
    """One output to a loop: with two, LLVM gives up checking for overlap, and won't vectorize."""
    for i in range(len(total)):
        total[i] = a[i] * b[i] + np.float32(sign) * c[i] * d[i]


@kernel
def _interleave(strides: Array, steps: Array, cosines: Array, sines: Array) -> None:
    """Add the angles of each step to those of each stride. Both are as `_march` writes them."""
    count = cosines.shape[1]
    for n in range(len(cosines)):
        first, second = strides[n // len(steps)], steps[n % len(steps)]
        _add_products(first, second, -1.0, first[count:], second[count:], cosines[n])
        _add_products(first[count:], second, 1.0, first, second[count:], sines[n])


class Lattice:
    """Evenly spaced points, on which a sum of waves separates by axis into matrix products.

    With a a wave's angle in the middle of a row, and b what it gains from there to a column, the
    field is the sum of cos a cos b - sin a sin b. The two sums also give the column's mirror image,
    so only half the columns are multiplied.
    """

    def __init__(self, first: Array, step: Array, shape: tuple[int, int, int], waves: int) -> None:
        self.first, self.step = first, step
        half = (shape[2] + 1) // 2
        self._rows = np.empty((2, shape[0], shape[1], waves), np.float32)
        self._columns = np.empty((2, half, waves), np.float32)
        self._sums = np.empty((2, shape[0] * shape[1], half), np.float32)
        self._strides = np.empty((-(-max(shape[1], half) // _STRIDE), 2 * waves), np.float32)
        self._steps = np.empty((_STRIDE, 2 * waves), np.float32)
        self._state, self._ones = np.empty((4, waves)), np.ones(waves)

    def _tabulate(self, starts: Array, step: Array, amplitudes: Array, tables: Array) -> None:
        """Cosines and sines as (line, n, wave). Marching takes doubles, so it goes by strides."""
        strides = self._strides[: -(-tables.shape[2] // _STRIDE)]
        _march(np.zeros(len(step)), step, self._ones, self._state, self._steps)
        for line, start in enumerate(starts):
            _march(start, _STRIDE * step, amplitudes, self._state, strides)
            _interleave(strides, self._steps, tables[0, line], tables[1, line])

    def fill(self, waves: Waves, field: Array) -> None:
        """Write the field into a Float32 array of (z, y, x)."""
        (fx, fy, fz), (x, y, z), (dx, dy, dz) = waves.frequencies, self.first, self.step
        levels, _, width = field.shape
        half, middle = self._columns.shape[1], (width - 1) / 2
        starts = waves.phases + fx * (x + middle * dx) + fy * y
        starts = starts + fz * (z + dz * np.arange(levels))[:, None]
        self._tabulate(starts, fy * dy, waves.amplitudes, self._rows)
        self._tabulate(fx[None] * (middle % 1 * dx), fx * dx, self._ones, self._columns[:, None])
        for rows, columns, sums in zip(self._rows, self._columns, self._sums):
            multiply_rows(rows.reshape(len(sums), -1), columns, sums)
        even, odd = self._sums.reshape(2, levels, -1, half)
        np.add(even, odd, field[..., half - 1 :: -1])
        np.subtract(even, odd, field[..., width - half :])
