"""Samples in small patches, so that a covariance skips those beyond each term's range."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ...variogram.shapes import SHAPES, Structures, add_shape

# The lag, in ranges, past which a shape's covariance is under 1e-13.
_REACHES = {"spherical": 1, "cubic": 1, "quadratic": 1, "gaussian": 3.2, "exponential": 10}


class Patches(NamedTuple):
    """Runs of points, in units of each term's range. The last is filled out by its last point."""

    model: Structures
    places: Array  # (patches, terms, 3, size)
    boxes: Array  # (patches, terms, 3, 2): the lowest and the highest
    reaches: Array  # squared


class Spare(NamedTuple):
    at: Array  # (terms, 3): the point whose covariances are wanted
    squares: Array
    gamma: Array


def compact_order(points: Array, size: int) -> Array:
    """An order in which each run of `size` points lies close together."""
    order, spans = np.arange(len(points)), [(0, len(points))]
    while spans:
        start, end = spans.pop()
        if end - start > size:
            own = order[start:end]
            along = points[own, np.ptp(points[own], axis=0).argmax()]
            order[start:end] = own[np.argsort(along, kind="stable")]
            middle = start + size * math.ceil((end - start) / size / 2)
            spans += [(start, middle), (middle, end)]
    return order


def patches_of(model: Structures, points: Array, size: int) -> Patches:
    filled = np.pad(points, ((0, -len(points) % size), (0, 0)), "edge").reshape(-1, size, 3)
    places = np.ascontiguousarray(np.einsum("tij,pkj->ptik", model.matrices, filled))
    reaches = np.array([_REACHES.get(SHAPES[shape], math.inf) for shape in model.shapes], float)
    return Patches(model, places, np.stack([places.min(3), places.max(3)], axis=3), reaches**2)


def spare_for(patches: Patches) -> Spare:
    _, terms, _, size = patches.places.shape
    return Spare(np.zeros((terms, 3)), np.zeros(size), np.zeros(size))


@kernel
def aim(model: Structures, point: Array, spare: Spare) -> None:
    for term in range(len(model.shapes)):
        for axis in range(3):
            row = model.matrices[term, axis]
            spare.at[term, axis] = row[0] * point[0] + row[1] * point[1] + row[2] * point[2]


@kernel
def patch_gamma(patches: Patches, patch: int, spare: Spare) -> float:
    """The sill of the terms that reach a patch from the point aimed at, or 0 if none does.

    The covariances, without the nugget, are that less `spare.gamma`.
    """
    model, squares, gamma, level = patches.model, spare.squares, spare.gamma, 0.0
    for term in range(len(model.shapes)):
        box, at, apart = patches.boxes[patch, term], spare.at[term], 0.0
        for axis in range(3):
            apart += max(max(box[axis, 0] - at[axis], at[axis] - box[axis, 1]), 0.0) ** 2
        if apart < patches.reaches[term]:
            if level == 0:
                for i in range(len(gamma)):
                    gamma[i] = 0.0
            places, u, v, w = patches.places[patch, term], at[0], at[1], at[2]
            us, vs, ws = places[0], places[1], places[2]
            for i in range(len(squares)):
                squares[i] = (us[i] - u) ** 2 + (vs[i] - v) ** 2 + (ws[i] - w) ** 2
            add_shape(model.shapes[term], model.sills[term], 0.0, squares, gamma)
            level += model.sills[term]
    return level


@kernel
def fill_row(patches: Patches, point: Array, spare: Spare, row: Array) -> None:
    """The covariance, without the nugget, from a point to every sample."""
    aim(patches.model, point, spare)
    gamma = spare.gamma
    for patch in range(len(patches.places)):
        part = row[patch * len(gamma) : (patch + 1) * len(gamma)]
        level = patch_gamma(patches, patch, spare)
        if level == 0:
            for i in range(len(part)):
                part[i] = 0.0
        else:
            for i in range(len(part)):
                part[i] = level - gamma[i]


@kernel
def _fill_rows(patches: Patches, points: Array, spare: Spare, rows: Array) -> None:
    for place in range(len(rows)):
        fill_row(patches, points[place], spare, rows[place])


def covariances(model: Structures, one: Array, other: Array) -> Array:
    """Between two sets of points, without the nugget."""
    rows = np.empty((len(one), len(other)))
    if rows.size:
        patches = patches_of(model, other, 128)
        _fill_rows(patches, np.ascontiguousarray(one), spare_for(patches), rows)
    return rows
