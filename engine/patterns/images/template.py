"""Rectangular templates, and their spacing on multiple grids. All sizes here are (z, y, x)."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, LimitError, Note, Notes, note
from ...space.grid import Grid
from .image import Image, times

MAX_NODES, MAX_MULTIGRIDS = 4000, 8


def described(sizes: Array, grid: Grid) -> str:
    return times(sizes[::-1][: grid.dimensions])


def odd_sizes(given: Sequence[float], grid: Grid, what: Note) -> Array:
    """From a user's x, y and z, or one size for all. An axis of one block has one node."""
    sizes = list(given) * (3 if len(given) == 1 else 1)
    sizes += [1] * (len(sizes) == 2 and grid.shape[0] == 1)
    if len(sizes) != 3 or not all(1 <= size <= MAX_NODES and size % 2 == 1 for size in sizes):
        raise InputError(
            "{what} needs one odd number of cells, or one for each of the grid's {axes} axes, "
            "such as 9, 9 or 7, 7, 5.",
            what=what,
            axes=grid.dimensions,
        )
    return np.where(np.array(grid.shape) > 1, sizes[::-1], 1).astype(np.int64)


def template_of(
    given: Sequence[float] | None, flat: int, solid: Sequence[int], image: Image, grid: Grid
) -> Array:
    """By default it is `flat` cells wide in 2-D, and `solid` in 3-D, or as high as a thin image."""
    levels = image.values.shape[0]
    usual = [flat] if grid.shape[0] == 1 else [*solid[:2], min(solid[2], (levels - 1) | 1)]
    sizes = odd_sizes(given or usual, grid, note("The template"))
    if (sizes > image.values.shape).any():
        raise InputError(
            "The training image, of {image} cells, is smaller than the template, of {template}. "
            "Use a smaller template, or a larger image.",
            image=described(np.array(image.values.shape), grid),
            template=described(sizes, grid),
        )
    if math.prod(sizes.tolist()) > MAX_NODES:
        raise LimitError(
            "The template has {count:,} nodes, and the limit is {limit:,}. Use a smaller one, and "
            "more multiple grids.",
            count=math.prod(sizes.tolist()),
            limit=MAX_NODES,
        )
    return sizes


def box_offsets(sizes: Array) -> Array:
    """Each node's place from the centre, with x running fastest."""
    return np.ascontiguousarray(np.indices(tuple(sizes)).reshape(3, -1).T - sizes // 2)


def correlated_cells(image: Image, axis: int, share: float = 0.5) -> float:
    """The lag at which the variogram along an axis reaches a share of the image's variance."""
    lines = np.moveaxis(image.values, axis, -1).reshape(-1, image.values.shape[axis])
    lines = lines[~np.isnan(lines).all(axis=1)]
    lines = lines[:: 1 + lines.size // 200_000].astype(float)
    level = share * image.variance
    lag, before, lower = 1, 0, 0.0
    while lag < lines.shape[1]:
        squares = (lines[:, lag:] - lines[:, :-lag]) ** 2
        squares = squares[~np.isnan(squares)]
        if len(squares) == 0:
            break
        gamma = float((squares > 0).mean() if image.categories else squares.mean()) / 2
        if gamma >= level:
            return before + (lag - before) * (level - lower) / (gamma - lower)
        lag, before, lower = lag + 1 + lag // 4, lag, gamma
    return float(lag)


def stretch_of(image: Image, sizes: Array, most: float) -> Array:
    """How much farther the image's correlation reaches along each axis than along the shortest.

    In 3-D a few dozen nodes reach only two cells, so they are better spent along the bodies. In
    2-D they reach far enough, and stretching them breaks channels.
    """
    if (sizes == 1).any():
        return np.ones(3)
    lengths = np.array([correlated_cells(image, axis) for axis in range(3)])
    return np.clip(lengths / lengths.min(), 1, most)


def nearest_first(sizes: Array, scale: Array) -> Array:
    """The nodes around the centre, by their distance with each axis multiplied by `scale`."""
    offsets = box_offsets(sizes)
    return offsets[np.argsort(((offsets * scale) ** 2).sum(axis=1), kind="stable")[1:]]


def flat_offsets(offsets: Array, shape: Sequence[int]) -> Array:
    return (offsets[..., 0] * shape[1] + offsets[..., 1]) * shape[2] + offsets[..., 2]


def spacings_of(
    sizes: Array,
    multigrids: int | None,
    usual: int,
    image: Image,
    share: float,
    within_range: bool = False,
) -> list[Array]:
    """The finest first. An axis stops doubling when the template would span a `share` of the image.

    In 3-D the axes along which bodies are long double first, on grids of their own by default.
    Otherwise thin bodies would start apart at many places, and never meet.
    `within_range` also stops an axis when the template would reach past the image's correlation.
    """
    stretch = stretch_of(image, sizes, 8)
    if multigrids is None:
        multigrids = usual + max(round(math.log2(stretch.max())) - 1, 0)
    if not 1 <= multigrids <= MAX_MULTIGRIDS:
        raise InputError("Multiple grids number from 1 to {most}.", most=MAX_MULTIGRIDS)
    spacings, room = [np.ones(3, np.int64)], share * np.array(image.values.shape)
    if within_range:
        room = np.minimum(room, [2 * correlated_cells(image, axis, 0.9) for axis in range(3)])
    while len(spacings) < multigrids:
        grows = (sizes > 1) & (2 * spacings[-1] * (sizes - 1) < room)
        if not grows.any():
            break
        relative = spacings[-1] / stretch
        spacings.append(spacings[-1] * (1 + (grows & (relative < 1.5 * relative[grows].min()))))
    return spacings


def fewer_grids(used: int, asked: int | None) -> Notes:
    if asked is None or used == asked:
        return ()
    return (
        note(
            "The training image has room for {used} of the {asked} multiple grids.",
            used=used,
            asked=asked,
        ),
    )


def lattice(active: Array, spacing: Array) -> Array:
    """The flat indices of the active blocks on one of the multiple grids."""
    chosen, every = np.zeros(active.shape, bool), tuple(slice(0, None, step) for step in spacing)
    chosen[every] = active[every]
    return np.flatnonzero(chosen)
