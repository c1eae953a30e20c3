"""Blending the seams between pasted patterns of grades."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tasks import pulse

_ROUNDS, _DAMPING = 16, 0.9
_STIFFNESS = 0.05  # holds a correction within about four cells of its seam
_VISIBLE = 1.5  # the least mean square of a seam's jumps that is blended, over the image's own


def _sides(axis: int) -> tuple[tuple[slice, ...], tuple[slice, ...]]:
    before = (slice(None),) * axis
    return (*before, slice(None, -1)), (*before, slice(1, None))


def _steps(image: Array, axis: int, sources: Array) -> Array:
    """Between adjacent blocks, the mean of the image's steps onward from each one's source."""
    stride, (low, high) = image.strides[axis] // image.itemsize, _sides(axis)
    flat, first, second = image.ravel(), sources[low], sources[high]
    steps = flat.take(first + stride, mode="clip") - flat[first]
    steps += flat[second] - flat.take(second - stride, mode="clip")
    return np.nan_to_num(steps / 2)


def blended(values: Array, sources: Array, image: Array, is_free: Array, usual: float) -> Array:
    """Spread the excess of each jump over the free blocks on either side of it.

    This is a screened Poisson equation, solved by a few of Jacobi's rounds. `sources` are the
    blocks' flat cells in the image, and `usual` the mean squared difference of its adjacent cells.
    """
    axes = [axis for axis in range(3) if values.shape[axis] > 1]
    forces = np.zeros(values.shape, np.float32)
    holds, squares, seams = np.full(values.shape, _STIFFNESS, np.float32), 0.0, 0
    for axis in axes:
        pulse()
        jumps, (low, high) = np.diff(values, axis=axis), _sides(axis)
        links = ~np.isnan(jumps)
        excess = np.nan_to_num(jumps - _steps(image, axis, sources))
        squares += float((jumps[excess != 0] ** 2).sum(dtype=float))
        seams += np.count_nonzero(excess)
        forces[low] += excess
        forces[high] -= excess
        holds[low] += links
        holds[high] += links
    if squares <= _VISIBLE * usual * seams:
        return values
    forces *= 1 - usual * seams / squares
    shares, corrections = is_free / holds, np.zeros(values.shape, np.float32)
    for _ in range(_ROUNDS):
        pulse()
        sums = forces.copy()
        for low, high in map(_sides, axes):
            sums[low] += corrections[high]
            sums[high] += corrections[low]
        corrections += _DAMPING * (sums * shares - corrections)
    within = np.clip(values + corrections, np.nanmin(image), np.nanmax(image))
    return np.where(is_free, within, values)
