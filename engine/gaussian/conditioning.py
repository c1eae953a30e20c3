"""The kernel that conditions a field, turns it into grades and averages it over blocks.

A conditional field is the free one plus the kriging of its errors at the samples. Each block's
system is factored once and solved for a batch of realizations, one to a lane.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..estimation.system import (
    System,
    Workspace,
    backward,
    coincident_sample,
    dot,
    factorize,
    forward,
    holds,
    load,
    place_points,
)
from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel, kernel
from ..runtime.simd import WIDTH, put, spread, take
from ..samples.normalscores import ScoreTable
from ..space.finder import Neighbours
from ..variogram.shapes import Structures, gamma_between
from .blockcovariance import BlockCovariance, Spare, block_covariances, load_blocks

# Realization k always takes lane (k - 1) % LANES, so it rounds alike whatever is drawn with it.
LANES = 4 * WIDTH


class Lookup(NamedTuple):
    """A score table with an index by even steps of the score. It is empty for no transform."""

    scores: Array
    values: Array
    slopes: Array
    starts: Array
    per_score: float


def lookup_of(table: ScoreTable | None) -> Lookup:
    if table is None:
        return Lookup(np.empty(0), np.empty(0), np.empty(0), np.empty(0, np.uint32), 0.0)
    scores, steps = table.scores, 8 * len(table.scores)
    per_score = steps / (np.ptp(scores) or 1.0)
    index = np.searchsorted(scores, scores[0] + np.arange(steps + 1) / per_score, "left") - 1
    slopes = np.append(np.diff(table.values) / np.diff(scores), 0)
    return Lookup(
        np.append(scores, np.inf),
        table.values.copy(),
        slopes,
        np.maximum(index, 0).astype(np.uint32),
        float(per_score),
    )


class Evidence(NamedTuple):
    xyz: Array
    grades: Array
    noise: Array  # the variance of each datum's own error
    errors: Array  # (samples, LANES): each sample's score less the free field there
    is_ordinary: bool
    lowest: float  # a conditioned score outside these shows an unstable system
    highest: float


class Tile(NamedTuple):
    centres: Array
    corners: Array  # where each block's first point is in a row of `fields`
    size: Array
    fractions: Array
    axes: Array
    offsets: Array  # from a block's first point to each of its points
    fields: Array  # (realizations, points)
    first_lane: int


class Room(NamedTuple):
    dual: Array  # (capacity, LANES): the inverse covariance matrix times the errors
    mean: Array  # minus that of the errors, in ordinary kriging
    correction: Array
    totals: Array
    vector: Array
    ones: Array  # M'^-1 times them, in ordinary kriging
    block: Array


@exact_kernel
def _grade(lookup: Lookup, score: float) -> float:
    scores = lookup.scores
    if len(scores) == 0:
        return score
    score = min(max(score, scores[0]), scores[len(scores) - 2])
    row = np.int64(lookup.starts[np.uint32((score - scores[0]) * lookup.per_score)])
    while scores[row + 1] < score:
        row += 1
    return lookup.values[row] + lookup.slopes[row] * (score - scores[row])


@exact_kernel
def fill_grades(lookup: Lookup, scores: Array) -> None:
    """Replace each score by its grade."""
    for i in range(len(scores)):
        scores[i] = _grade(lookup, scores[i])


@kernel
def subtract_rows(
    shares: Array, first: int, end: int, rows: Array, start: Array, scale: float, total: Array
) -> None:
    """Set `total` to `scale` times: `start`, less the rows `first` to `end` by their shares."""
    a, b, c, d = take(start, 0), take(start, 8), take(start, 16), take(start, 24)
    for i in range(first, end):
        row, share = rows[i], shares[i]
        a, b = a - share * take(row, 0), b - share * take(row, 8)
        c, d = c - share * take(row, 16), d - share * take(row, 24)
    put(total, 0, scale * a)
    put(total, 8, scale * b)
    put(total, 16, scale * c)
    put(total, 24, scale * d)


@kernel
def _solve_ones(system: System, ones: Array) -> None:
    for i in range(0, system.size[0], WIDTH):
        put(ones, i, spread(1.0))
    forward(system, ones)


@kernel
def _solve_dual(system: System, evidence: Evidence, room: Room) -> None:
    """It serves all of a block's points, but is more work than one point's weights."""
    count, factor, dual, ones = system.size[0], system.factor, room.dual, room.ones
    for i in range(count - 1, -1, -1):
        for k in range(i + 1, count):  # a view of the column would compile `subtract_rows` twice
            room.vector[k] = factor[k, i]
        errors = evidence.errors[system.rows[i]]
        subtract_rows(room.vector, i + 1, count, dual, errors, system.scales[i], dual[i])
    if evidence.is_ordinary:
        scale = 1 / dot(ones, ones, count)
        for lane in range(0, LANES, WIDTH):
            total = spread(0.0)
            for i in range(count):
                total += ones[i] * take(dual, (i, lane))
            put(room.mean, lane, -scale * total)
            for i in range(count):
                put(dual, (i, lane), take(dual, (i, lane)) - scale * ones[i] * total)
    for i in range(count):
        subtract_rows(factor[i], 0, i, dual, dual[i], system.scales[i], dual[i])


@kernel
def _krige_errors(system: System, evidence: Evidence, room: Room) -> None:
    """Find one point's correction by its weights, from its covariances in `room.vector`."""
    count, weights, ones = system.size[0], room.vector, room.ones
    forward(system, weights)
    if evidence.is_ordinary:
        share = (1 - dot(ones, weights, count)) / dot(ones, ones, count)
        for i in range(0, count, WIDTH):
            put(weights, i, take(weights, i) + share * take(ones, i))
    backward(system, weights)
    for lane in range(0, LANES, WIDTH):
        total = spread(0.0)
        for i in range(count):
            total += weights[i] * take(evidence.errors, (system.rows[i], lane))
        put(room.correction, lane, total)


@kernel
def condition_tile(
    model: Structures,
    evidence: Evidence,
    lookup: Lookup,
    tile: Tile,
    neighbours: Neighbours,
    system: System,
    room: Room,
    work: Workspace,
    grades: Array,
) -> int:
    """Fill `grades`, of (realization, block). Returns -1, or a block whose system is unstable.

    The tile's fields are left conditioned, except at points that lie on a sample.
    """
    points, drawn = len(tile.offsets), len(grades)
    block, correction, totals = room.block, room.correction, room.totals
    for target in range(len(tile.centres)):
        count, rows = neighbours.counts[target], neighbours.rows[target]
        if count and not holds(system, rows, count):
            load(system, model, evidence.xyz, rows, count, work)
            if not factorize(system, 0, count):
                return target
            if evidence.is_ordinary:
                _solve_ones(system, room.ones)
            if points > 1:
                _solve_dual(system, evidence, room)
        place_points(tile.centres[target], tile.size, tile.fractions, tile.axes, block)
        for k in range(drawn):
            totals[k] = 0.0
        step = (len(work.gamma) - WIDTH) // max(count, 1)
        for point in range(points):
            for lane in range(0, LANES, WIDTH):
                put(correction, lane, take(room.mean, lane) if count else spread(0.0))
            if count:
                if point % step == 0:
                    gamma_between(
                        model,
                        block,
                        point,
                        min(point + step, points),
                        system.points,
                        count,
                        work.spare,
                        work.gamma,
                    )
                sample = coincident_sample(
                    system, block[0, point], block[1, point], block[2, point]
                )
                if sample >= 0:
                    for k in range(drawn):
                        totals[k] += evidence.grades[rows[sample]]
                    continue
                for i in range(0, count, WIDTH):
                    gamma = take(work.gamma, point % step * count + i)
                    put(room.vector, i, model.sill - model.nugget - gamma)
                if points > 1:
                    subtract_rows(room.vector, 0, count, room.dual, correction, -1.0, correction)
                else:
                    _krige_errors(system, evidence, room)
            place = tile.corners[target] + tile.offsets[point]
            for k in range(drawn):
                score = tile.fields[k, place] + correction[tile.first_lane + k]
                if not evidence.lowest <= score <= evidence.highest:
                    return target
                tile.fields[k, place] = score
                totals[k] += _grade(lookup, score)
        for k in range(drawn):
            grades[k, target] = totals[k] / points
    return -1


@kernel
def condition_blocks(
    model: Structures,
    blocks: BlockCovariance,
    spare: Spare,
    evidence: Evidence,
    lookup: Lookup,
    tile: Tile,
    neighbours: Neighbours,
    system: System,
    room: Room,
    work: Workspace,
    grades: Array,
) -> int:
    """As `condition_tile`, in the discrete Gaussian model, where places are counted in blocks."""
    correction, vector, lag = room.correction, room.vector, spare.lag
    for target in range(len(tile.centres)):
        count, rows = neighbours.counts[target], neighbours.rows[target]
        if count and not holds(system, rows, count):
            load_blocks(
                system, model, blocks, evidence.xyz, evidence.noise, rows, count, spare, work
            )
            if not factorize(system, 0, count):
                return target
            if evidence.is_ordinary:
                _solve_ones(system, room.ones)
        if count:
            centre = tile.centres[target]
            block_covariances(model, blocks, centre, system.points, count, lag, work, vector)
            _krige_errors(system, evidence, room)
        for k in range(len(grades)):
            score = tile.fields[k, tile.corners[target]] + (
                correction[tile.first_lane + k] if count else 0.0
            )
            if not evidence.lowest <= score <= evidence.highest:
                return target
            grades[k, target] = _grade(lookup, score)
    return -1
