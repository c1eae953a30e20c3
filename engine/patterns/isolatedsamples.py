"""Samples that end up unlike every block beside them, where the image has no such cell."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..runtime.arrays import Array
from .images.roughness import unlike_neighbours
from .images.template import nearest_first
from .preparation import Setting

_TRIES, _WIDTH = 3, 7
_MOST = 2000  # at a try; more mean that the image does not suit the samples


def _are_lone(values: Array, cells: Array) -> Array:
    """For cells within the edges. `values` is (level, row, column)."""
    axes = np.flatnonzero(np.array(values.shape) > 1)
    places, flat = np.unravel_index(cells, values.shape), values.ravel()
    are_lone = np.full(len(cells), len(axes) > 0)
    for axis in axes:
        stride = int(np.prod(values.shape[axis + 1 :]))
        are_lone &= (places[axis] > 0) & (places[axis] < values.shape[axis] - 1)
        for step in (-stride, stride):
            are_lone &= flat.take(cells + step, mode="clip") != flat[cells]
    return are_lone


def around_lone_samples(setting: Setting, values: Array) -> Iterator[Array]:
    """Paths outward from each lone sample, whose blocks are to be erased and drawn again.

    `values` are flat categories, and are read anew after each path.
    """
    image, shape, active = setting.image, setting.grid.shape, setting.grid.active.ravel()
    sizes = np.where(np.array(shape) > 1, _WIDTH, 1)
    for _ in range(_TRIES if image.categories else 0):
        cells = setting.cells[_are_lone(values.reshape(shape), setting.cells)]
        if len(cells):
            usual = image.values[unlike_neighbours(image.values) >= 2 * (sizes > 1).sum()]
            cells = cells[active[cells] & ~np.isin(values[cells], usual)][:_MOST]
        if len(cells) == 0:
            return
        centres = np.column_stack(np.unravel_index(cells, shape))
        places = (centres[:, None] + nearest_first(sizes, np.ones(3))).reshape(-1, 3)
        places = places[((places >= 0) & (places < shape)).all(axis=1)]
        path = np.ravel_multi_index(tuple(places.T), shape)
        path = path[np.sort(np.unique(path, return_index=True)[1])]
        yield path[active[path] & ~np.isin(path, setting.cells)]
