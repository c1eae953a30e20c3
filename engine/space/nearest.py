"""The kernels of the neighbour search. Distances here are squared, in the search's own space.

The tree is in that space too, unless each target turns its search: then it is in the world's, and
its boxes are brought into the target's space as they are met. A point is a box of no size.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel
from ..runtime.simd import (
    WIDTH,
    append_lanes,
    bits_below,
    if_below,
    largest,
    put,
    spread,
    summed,
    take,
)
from .octree import Octree


class Rules(NamedTuple):
    limits: Array  # the squared radius of each pass
    is_box: bool
    least: int
    most: int
    per_octant: int
    per_hole: int
    holes: Array  # these three follow the tree's order, and are empty when not in use
    reaches: Array
    groups: Array


class Scratch(NamedTuple):
    """Each list is longer than the samples by a pack."""

    found: Array  # candidates, by their place in the tree
    distances: Array
    measures: Array  # (2, list), by place in the tree: the distance and the octant
    pending: Array  # nodes
    chosen: Array
    ranks: Array
    octants: Array  # how many are chosen from each octant, and from each hole
    holes: Array
    corners: Array  # (6, pack): boxes in the target's space


class Targets(NamedTuple):
    places: Array
    farthest: Array  # no sample is beyond this distance
    matrices: Array  # these two are empty when not in use
    groups: Array


@exact_kernel
def _turn(boxes: Array, first: int, matrices: Array, target: int, corners: Array) -> None:
    """The boxes around turned ones. They are summed as points are, so none rounds out of one."""
    for axis in range(3):
        low, high = spread(0.0), spread(0.0)
        for part in range(3):
            one = take(boxes, (part, first)) * matrices[target, axis, part]
            other = take(boxes, (part + 3, first)) * matrices[target, axis, part]
            low += if_below(one, other, one, other)
            high += if_below(one, other, other, one)
        put(corners, (axis, 0), low)
        put(corners, (axis + 3, 0), high)


@exact_kernel
def _gather(
    tree: Octree,
    rules: Rules,
    scratch: Scratch,
    targets: Targets,
    target: int,
    inner: float,
    outer: float,
) -> int:
    """List the usable samples with inner < distance <= outer, in the tree's order."""
    found, distances, measures, pending, _, _, octants, _, corners = scratch
    places, _, matrices, groups = targets
    points, count, waiting = len(tree.rank), 0, 1
    pending[0] = 0
    while waiting:
        waiting -= 1
        start, end = tree.spans[pending[waiting], 0], tree.spans[pending[waiting], 1]
        for first in range(start, end, WIDTH):
            boxes, column = tree.boxes, first
            if len(matrices):
                _turn(boxes, first, matrices, target, corners)
                boxes, column = corners, 0
            distance, side = spread(0.0), spread(0.0)
            below = above = 0  # which boxes reach to each side of the target: a byte an axis
            for axis in range(3):
                low = take(boxes, (axis, column)) - places[target, axis]
                high = take(boxes, (axis + 3, column)) - places[target, axis]
                gap = if_below(0.0, low, low, if_below(0.0, high, 0.0, high))
                square = gap * gap
                if rules.is_box:
                    distance = if_below(square, distance, distance, square)
                else:
                    distance += square
                if rules.per_octant:
                    side += if_below(low, 0.0, 0.0, 1 << axis)
                    below |= bits_below(low, 0.0) << 8 * axis
                    above |= (255 - bits_below(high, 0.0)) << 8 * axis
            kept = ~bits_below(outer, distance) & (1 << min(end - first, WIDTH)) - 1
            if rules.per_octant:
                has_room = 0
                for octant in range(8):
                    reaching = 255 if octants[octant] < rules.per_octant else 0
                    for axis in range(3):
                        reaching &= (above if octant >> axis & 1 else below) >> 8 * axis
                    has_room |= reaching
                kept &= has_room
            if start < points:
                put(measures, (0, first), distance)
                put(measures, (1, first), side)
                count = append_lanes(found, count, first, kept & bits_below(inner, distance))
            else:
                waiting = append_lanes(pending, waiting, first - points, kept)
    group, usable = groups[target] if len(groups) else -1, 0
    for i in range(count):
        sample = found[i]
        found[usable], distances[usable] = sample, measures[0, sample]
        too_far = len(rules.reaches) > 0 and distances[usable] > rules.reaches[sample]
        usable += not (too_far or (len(rules.groups) > 0 and rules.groups[sample] == group))
    return usable


@exact_kernel
def _smallest(values: Array, count: int, wanted: int, high: float) -> float:
    """The greatest of the `wanted` smallest values, which are all from 0 to `high`.

    It narrows the range by counting, a pack at a time and with no branch to mispredict.
    """
    put(values, count, spread(math.inf))
    low, under_low, to_high = 0.0, 0, count
    while True:
        share = min(max((wanted - under_low + 0.5) / (to_high - under_low + 1), 0.1), 0.9)
        trial = low + share * (high - low)
        if not trial > low:
            trial = high
        ones, before, after = spread(0.0), spread(0.0), spread(math.inf)
        for i in range(0, count, WIDTH):
            pack = take(values, i)
            ones += if_below(pack, trial, 1.0, 0.0)
            before = if_below(pack, trial, if_below(pack, before, before, pack), before)
            after = if_below(pack, trial, after, if_below(pack, after, pack, after))
        under = int(summed(ones))
        if under >= wanted:
            high, to_high = largest(before), under
        else:
            low, under_low = -largest(0.0 - after), under
        if under == wanted or low >= high:
            return high if under >= wanted else low


@exact_kernel
def _keep_nearest(rank: Array, scratch: Scratch, count: int, most: int, outer: float) -> float:
    """Choose the `most` nearest candidates, and return the distance of the last."""
    found, distances, chosen, ranks = (
        scratch.found,
        scratch.distances,
        scratch.chosen,
        scratch.ranks,
    )
    last, kept = _smallest(distances, count, most, outer), 0
    for i in range(count):
        chosen[kept] = found[i]
        kept += distances[i] <= last
    if kept > most:
        tied = 0
        for i in range(count):
            ranks[tied] = rank[found[i]]
            tied += distances[i] == last
        last_rank, kept = _smallest(ranks, tied, most - (kept - tied), float(len(rank))), 0
        for i in range(count):
            chosen[kept] = found[i]
            kept += (distances[i] < last) | (distances[i] == last) & (rank[found[i]] <= last_rank)
    return last


@exact_kernel
def _sort_by_distance(rank: Array, found: Array, distances: Array, count: int) -> None:
    """Shell sort, with ties by rank."""
    gap = 1
    while gap < count // 9:
        gap = 3 * gap + 1
    while gap:
        for i in range(gap, count):
            sample, distance, j = found[i], distances[i], i
            while j >= gap and (
                distances[j - gap] > distance
                or (distances[j - gap] == distance and rank[found[j - gap]] > rank[sample])
            ):
                found[j], distances[j] = found[j - gap], distances[j - gap]
                j -= gap
            found[j], distances[j] = sample, distance
        gap //= 3


@exact_kernel
def _accept(
    rules: Rules, scratch: Scratch, count: int, taken: int, last: float
) -> tuple[int, float]:
    """Take sorted candidates, passing over those of a full octant or hole."""
    for i in range(count):
        if taken == rules.most:
            break
        sample = scratch.found[i]
        octant = int(scratch.measures[1, sample])
        if rules.per_octant and scratch.octants[octant] == rules.per_octant:
            continue
        if rules.per_hole:
            if scratch.holes[rules.holes[sample]] == rules.per_hole:
                continue
            scratch.holes[rules.holes[sample]] += 1
        scratch.octants[octant] += 1
        scratch.chosen[taken], last = sample, scratch.distances[i]
        taken += 1
    return taken, last


@exact_kernel
def find_neighbours(
    tree: Octree,
    rules: Rules,
    scratch: Scratch,
    targets: Targets,
    rows: Array,
    counts: Array,
    passes: Array,
) -> int:
    """Fill `rows` with each target's samples. Returns 0, or the width that `rows` lacks.

    The radius widens from a guess until enough are found. The guess never changes the answer.
    """
    places, has_quotas, last = targets.places, rules.per_octant + rules.per_hole > 0, 0.0
    for target in range(len(places)):
        # The previous target's samples are at most one step farther from this one.
        step = 0.0
        for axis in range(3):
            apart = places[target, axis] - places[max(target - 1, 0), axis]
            step += apart * apart
        guess = min(1.3 * last, last + step + 2 * math.sqrt(last * step))
        counts[target] = passes[target] = 0
        for number in range(len(rules.limits)):
            limit = min(rules.limits[number], targets.farthest[target])
            inner, outer, taken, chosen = -1.0, min(guess, limit), 0, scratch.chosen
            while True:
                count = _gather(tree, rules, scratch, targets, target, inner, outer)
                if has_quotas:
                    _sort_by_distance(tree.rank, scratch.found, scratch.distances, count)
                    taken, last = _accept(rules, scratch, count, taken, last)
                    inner = outer
                elif count >= rules.most:
                    last = _keep_nearest(tree.rank, scratch, count, rules.most, outer)
                    taken = rules.most
                elif not outer < limit:
                    taken, last, chosen = count, limit, scratch.found
                if taken == rules.most or not outer < limit:
                    break
                outer = min(max(1.6 * outer, 1e-7 * limit), limit)
            for i in range(taken if rules.per_hole else 0):
                scratch.holes[rules.holes[chosen[i]]] = 0
            for octant in range(8):
                scratch.octants[octant] = 0
            if taken >= rules.least:
                if taken > rows.shape[1]:
                    return taken
                for i in range(taken):
                    rows[target, i] = tree.source[chosen[i]]
                counts[target], passes[target] = taken, number + 1
                break
    return 0
