"""Kernels that add up pairs of samples by direction and lag. No pair is ever stored."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel, kernel

MEASURES = (
    "variogram",
    "madogram",
    "covariance",
    "correlogram",
    "pairwise relative",
    "indicator",
    "cross variogram",
)
VARIOGRAM, MADOGRAM, COVARIANCE, CORRELOGRAM, RELATIVE, INDICATOR, CROSS = range(7)
# What is summed in each bin. All but the count are weighted.
COUNT, WEIGHT, DISTANCE, TERM, SINE2, TAIL, HEAD, TAIL2, HEAD2 = range(9)
# A pair exactly on the edge of a bin or a cone is inside, however its distance rounds.
EDGE = 1e-9


class Bins(NamedTuple):
    measure: int
    vectors: Array  # (directions, 3); zeros for all directions together
    # (directions, 7): 1 / lag, the count of pieces, the tolerance's squared sine, the squared
    # bandwidth, the lags' half width, where it cuts a step, and 1 if the vector is a plane's normal
    limits: Array


class Strips(NamedTuple):
    """Points sorted into strips that run along x, so that a point's partners are a few runs."""

    points: Array  # (6, n): x, y, z, value, second value, weight
    strip: Array  # of each point
    starts: Array
    bounds: Array  # (strips, 4): lowest y and z, highest y and z
    reach: float


def sort_into_strips(xyz: Array, columns: list[Array], reach: float) -> Strips:
    local = xyz - xyz.min(axis=0)
    side = max(reach / 4, local[:, 1:].max() / 60, 1e-9)
    cell = np.floor(local[:, 1] / side) * 64 + np.floor(local[:, 2] / side)
    order = np.lexsort((local[:, 2], local[:, 1], local[:, 0], cell))
    _, starts, strip = np.unique(cell[order], return_index=True, return_inverse=True)
    across = local[order, 1:]
    bounds = np.hstack([np.minimum.reduceat(across, starts), np.maximum.reduceat(across, starts)])
    points = np.ascontiguousarray(np.vstack([local.T, *columns])[:, order])
    return Strips(points, strip, np.append(starts, len(order)), bounds, float(reach * (1 + 1e-6)))


@kernel
def pair_term(measure: int, tail: float, head: float, tail2: float, head2: float) -> float:
    """What one pair adds to a measure. The second values are those of a cross variogram."""
    if measure == MADOGRAM:
        return abs(head - tail) / 2
    if measure == COVARIANCE or measure == CORRELOGRAM:
        return head * tail
    if measure == RELATIVE:
        return 2 * ((head - tail) / (head + tail)) ** 2 if head + tail > 0 else 0.0
    return (head - tail) * (head2 - tail2) / 2


@exact_kernel
def _first_from(values: Array, start: int, end: int, least: float) -> int:
    while start < end:
        middle = (start + end) // 2
        if values[middle] < least:
            start = middle + 1
        else:
            end = middle
    return start


@kernel
def _add_run(
    points: Array, tail: int, start: int, end: int, bins: Bins, spare: Array, sums: Array
) -> None:
    """Add the pairs between one point and a run of others."""
    xs, ys, zs = points[0][start:end], points[1][start:end], points[2][start:end]
    values, seconds, weights = points[3][start:end], points[4][start:end], points[5][start:end]
    x, y, z = points[0, tail], points[1, tail], points[2, tail]
    value, second, weight = points[3, tail], points[4, tail], points[5, tail]
    distances, terms, places, alongs = spare[0], spare[1], spare[2], spare[3]
    count, measure = len(xs), bins.measure
    for i in range(count):
        distances[i] = math.sqrt((xs[i] - x) ** 2 + (ys[i] - y) ** 2 + (zs[i] - z) ** 2)
    for i in range(count):
        terms[i] = pair_term(measure, value, values[i], second, seconds[i])
    for direction in range(len(bins.vectors)):
        a, b, c = bins.vectors[direction, 0], bins.vectors[direction, 1], bins.vectors[direction, 2]
        limits, table = bins.limits[direction], sums[direction]
        per_lag, pieces, sine2, width2 = limits[0], limits[1], limits[2], limits[3]
        shift, cut, is_plane = limits[4], limits[5], limits[6] > 0
        is_aimed = a != 0 or b != 0 or c != 0
        for i in range(count):
            distance = distances[i]
            along = a * (xs[i] - x) + b * (ys[i] - y) + c * (zs[i] - z)
            aside2 = along * along if is_plane else distance * distance - along * along
            place = distance * per_lag + shift
            if cut > 0:
                place = np.floor(place) + np.floor(place - cut) + 1
            inside = (aside2 <= sine2 * distance * distance) & (aside2 <= width2)
            places[i] = place if inside & (distance > 1e-6) & (place < pieces) else -1.0
            alongs[i] = along
        for i in range(count):
            if places[i] < 0:
                continue
            row, share = table[np.uint32(places[i])], weight * weights[i]
            row[COUNT] += 1
            row[WEIGHT] += share
            row[DISTANCE] += share * distances[i]
            row[TERM] += share * terms[i]
            if is_aimed:
                cosine2 = (alongs[i] / distances[i]) ** 2
                row[SINE2] += share * (cosine2 if is_plane else 1 - cosine2)
            if measure == COVARIANCE or measure == CORRELOGRAM:
                behind, ahead = (value, values[i]) if alongs[i] >= 0 else (values[i], value)
                row[TAIL] += share * behind
                row[HEAD] += share * ahead
                row[TAIL2] += share * behind * behind
                row[HEAD2] += share * ahead * ahead


@kernel
def add_pairs(strips: Strips, first: int, end: int, bins: Bins, spare: Array, sums: Array) -> None:
    """Add each pair whose earlier point is from `first` to `end`."""
    points, xs = strips.points, strips.points[0]
    for tail in range(first, end):
        x, y, z = points[0, tail], points[1, tail], points[2, tail]
        for strip in range(strips.strip[tail], len(strips.bounds)):
            box = strips.bounds[strip]
            dy, dz = max(box[0] - y, y - box[2], 0.0), max(box[1] - z, z - box[3], 0.0)
            room = strips.reach**2 - dy * dy - dz * dz
            if room < 0:
                continue
            half, stop = math.sqrt(room), strips.starts[strip + 1]
            start = _first_from(xs, max(strips.starts[strip], tail + 1), stop, x - half)
            stop = _first_from(xs, start, stop, x + half)
            for piece in range(start, stop, spare.shape[1]):
                _add_run(points, tail, piece, min(piece + spare.shape[1], stop), bins, spare, sums)
