"""The kernels of the neighbour search. Distances here are squared, in the search's own space.

The tree is in that space too, unless each target turns its search: then it is in the world's, and
its boxes and points are brought into the target's space as they are met.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel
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
    found: Array  # candidates, by their place in the tree
    distances: Array
    spare: Array
    chosen: Array
    octants: Array  # how many are chosen from each octant, and from each hole
    holes: Array


class Turn(NamedTuple):
    """It has no matrices if no search turns. numba 0.50 on Python 3.9 can't test for None."""

    matrices: Array  # one for each target
    matrix: Array  # that of the target in hand
    box: Array


Point = tuple[float, float, float]


@exact_kernel
def _distance(dx: float, dy: float, dz: float, is_box: bool) -> float:
    if is_box:
        return max(dx * dx, dy * dy, dz * dz)
    return dx * dx + dy * dy + dz * dz


@exact_kernel
def _has_room(box: Array, at: Point, filled: Array, per_octant: int) -> bool:
    """Whether a node reaches into an octant that can take another sample."""
    for octant in range(8):
        reaches = filled[octant] < per_octant
        for axis in range(3):
            if octant >> axis & 1:
                reaches = reaches and box[axis + 3] >= at[axis]
            else:
                reaches = reaches and box[axis] < at[axis]
        if reaches:
            return True
    return False


@exact_kernel
def _turned(tree: Octree, matrix: Array, sample: int, axis: int) -> float:
    x, y, z = tree.points[0, sample], tree.points[1, sample], tree.points[2, sample]
    return x * matrix[axis, 0] + y * matrix[axis, 1] + z * matrix[axis, 2]


@exact_kernel
def _turn_box(box: Array, matrix: Array, around: Array) -> None:
    """The box around a turned one. It is summed as a point is, so no point rounds out of it."""
    for axis in range(3):
        low = high = 0.0
        for part in range(3):
            one, other = box[part] * matrix[axis, part], box[part + 3] * matrix[axis, part]
            low, high = low + min(one, other), high + max(one, other)
        around[axis], around[axis + 3] = low, high


@exact_kernel
def _gather_turned(
    tree: Octree, rules: Rules, scratch: Scratch, turn: Turn, at: Point, inner: float, outer: float
) -> int:
    x, y, z = at
    spans, box, matrix = tree.spans, turn.box, turn.matrix
    count = node = 0
    while node < len(spans):
        _turn_box(tree.boxes[node], matrix, box)
        dx = max(box[0] - x, x - box[3], 0.0)
        dy = max(box[1] - y, y - box[4], 0.0)
        dz = max(box[2] - z, z - box[5], 0.0)
        if _distance(dx, dy, dz, rules.is_box) > outer or (
            rules.per_octant and not _has_room(box, at, scratch.octants, rules.per_octant)
        ):
            node = spans[node, 2]
            continue
        if spans[node, 2] == node + 1:
            for i in range(spans[node, 0], spans[node, 1]):
                u, v, w = (
                    _turned(tree, matrix, i, 0),
                    _turned(tree, matrix, i, 1),
                    _turned(tree, matrix, i, 2),
                )
                distance = _distance(u - x, v - y, w - z, rules.is_box)
                scratch.found[count], scratch.distances[count] = i, distance
                count += (distance <= outer) & (distance > inner)
        node += 1
    return count


@exact_kernel
def _gather(
    tree: Octree,
    rules: Rules,
    scratch: Scratch,
    turn: Turn,
    at: Point,
    group: int,
    inner: float,
    outer: float,
) -> int:
    """List the usable samples with inner < distance <= outer, in the tree's order."""
    x, y, z = at
    boxes, spans, found, distances = tree.boxes, tree.spans, scratch.found, scratch.distances
    count = node = 0
    if len(turn.matrices):
        count, node = _gather_turned(tree, rules, scratch, turn, at, inner, outer), len(spans)
    while node < len(spans):
        box = boxes[node]
        dx = max(box[0] - x, x - box[3], 0.0)
        dy = max(box[1] - y, y - box[4], 0.0)
        dz = max(box[2] - z, z - box[5], 0.0)
        after = spans[node, 2]
        if _distance(dx, dy, dz, rules.is_box) > outer or (
            rules.per_octant and not _has_room(box, at, scratch.octants, rules.per_octant)
        ):
            node = after
            continue
        if after == node + 1:
            start, end = spans[node, 0], spans[node, 1]
            xs, ys, zs = (
                tree.points[0][start:end],
                tree.points[1][start:end],
                tree.points[2][start:end],
            )
            for i in range(len(xs)):
                distance = _distance(xs[i] - x, ys[i] - y, zs[i] - z, rules.is_box)
                # Always write and sometimes advance: a branch here is mispredicted half the time.
                found[count], distances[count] = start + i, distance
                count += (distance <= outer) & (distance > inner)
        node += 1
    if len(rules.reaches) == 0 and len(rules.groups) == 0:
        return count
    kept = 0
    for i in range(count):
        too_far = len(rules.reaches) > 0 and distances[i] > rules.reaches[found[i]]
        if not too_far and not (len(rules.groups) > 0 and rules.groups[found[i]] == group):
            found[kept], distances[kept] = found[i], distances[i]
            kept += 1
    return kept


@exact_kernel
def _smallest(values: Array, count: int, place: int) -> float:
    """The value that sorting would put at `place`: quickselect, with no branch in its loop."""
    low, high = 0, count
    while True:
        pivot = values[(low + high) // 2]
        below = low
        for i in range(low, high):
            value = values[i]
            values[i], values[below] = values[below], value
            below += value < pivot
        if place < below:
            high = below
            continue
        low = below
        for i in range(below, high):
            value = values[i]
            values[i], values[low] = values[low], value
            low += value <= pivot
        if place < low:
            return pivot


@exact_kernel
def _keep_nearest(tree: Octree, scratch: Scratch, count: int, most: int) -> float:
    """Choose the `most` nearest candidates, and return the distance of the last."""
    found, distances, spare = scratch.found, scratch.distances, scratch.spare
    for i in range(count):
        spare[i] = distances[i]
    last = _smallest(spare, count, most - 1)
    kept = 0
    for i in range(count):
        scratch.chosen[kept] = found[i]
        kept += distances[i] <= last
    if kept > most:
        tied = 0
        for i in range(count):
            if distances[i] == last:
                spare[tied] = tree.rank[found[i]]
                tied += 1
        last_rank = _smallest(spare, tied, most - (kept - tied) - 1)
        kept = 0
        for i in range(count):
            if distances[i] < last or (distances[i] == last and tree.rank[found[i]] <= last_rank):
                scratch.chosen[kept] = found[i]
                kept += 1
    return last


@exact_kernel
def _sort_by_distance(tree: Octree, scratch: Scratch, count: int) -> None:
    """Shell sort, with ties by rank."""
    found, distances = scratch.found, scratch.distances
    gap = 1
    while gap < count // 9:
        gap = 3 * gap + 1
    while gap:
        for i in range(gap, count):
            sample, distance, j = found[i], distances[i], i
            while j >= gap and (
                distances[j - gap] > distance
                or (
                    distances[j - gap] == distance and tree.rank[found[j - gap]] > tree.rank[sample]
                )
            ):
                found[j], distances[j] = found[j - gap], distances[j - gap]
                j -= gap
            found[j], distances[j] = sample, distance
        gap //= 3


@exact_kernel
def _accept(
    tree: Octree,
    rules: Rules,
    scratch: Scratch,
    turn: Turn,
    at: Point,
    count: int,
    taken: int,
    last: float,
) -> tuple[int, float]:
    """Take candidates from the nearest on, passing over those of a full octant or hole."""
    _sort_by_distance(tree, scratch, count)
    for i in range(count):
        if taken == rules.most:
            break
        sample, octant = scratch.found[i], 0
        for axis in range(3):
            place = tree.points[axis, sample]
            if len(turn.matrices):
                place = _turned(tree, turn.matrix, sample, axis)
            if place >= at[axis]:
                octant += 1 << axis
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
def _choose(
    tree: Octree,
    rules: Rules,
    scratch: Scratch,
    turn: Turn,
    at: Point,
    group: int,
    guess: float,
    limit: float,
) -> tuple[int, float]:
    """Widen the radius from `guess` until enough are found. The guess never changes the answer."""
    root = tree.boxes[0]
    if len(turn.matrices):
        _turn_box(root, turn.matrix, turn.box)
        root = turn.box
    dx = max(at[0] - root[0], root[3] - at[0])
    dy = max(at[1] - root[1], root[4] - at[1])
    dz = max(at[2] - root[2], root[5] - at[2])
    limit = min(limit, _distance(dx, dy, dz, rules.is_box))
    has_quotas = rules.per_octant > 0 or rules.per_hole > 0
    inner, outer, taken, last = -1.0, min(guess, limit), 0, 0.0
    while True:
        count = _gather(tree, rules, scratch, turn, at, group, inner, outer)
        if has_quotas:
            taken, last = _accept(tree, rules, scratch, turn, at, count, taken, last)
            inner = outer
        elif count >= rules.most:
            return rules.most, _keep_nearest(tree, scratch, count, rules.most)
        elif outer >= limit:
            for i in range(count):
                scratch.chosen[i] = scratch.found[i]
            return count, limit
        if taken == rules.most or outer >= limit:
            break
        outer = min(max(1.6 * outer, 1e-7 * limit), limit)
    for i in range(taken):
        if rules.per_hole:
            scratch.holes[rules.holes[scratch.chosen[i]]] = 0
    for octant in range(8):
        scratch.octants[octant] = 0
    return taken, last


@exact_kernel
def find_neighbours(
    tree: Octree,
    rules: Rules,
    scratch: Scratch,
    targets: Array,
    turn: Turn,
    groups: Array,
    rows: Array,
    counts: Array,
    passes: Array,
) -> int:
    """Fill `rows` with each target's samples. Returns 0, or the width that `rows` lacks."""
    last = 0.0
    for target in range(len(targets)):
        at = (targets[target, 0], targets[target, 1], targets[target, 2])
        if len(turn.matrices):
            for axis in range(3):
                for part in range(3):
                    turn.matrix[axis, part] = turn.matrices[target, axis, part]
        guess = 1.3 * last
        if target:
            # The previous target's samples are at most one step farther from this one.
            before = targets[target - 1]
            step = _distance(at[0] - before[0], at[1] - before[1], at[2] - before[2], rules.is_box)
            guess = min(guess, (math.sqrt(last) + math.sqrt(step)) ** 2)
        group = groups[target] if len(groups) else -1
        counts[target] = passes[target] = 0
        for number in range(len(rules.limits)):
            count, last = _choose(
                tree, rules, scratch, turn, at, group, guess, rules.limits[number]
            )
            if count >= rules.least:
                if count > rows.shape[1]:
                    return count
                for i in range(count):
                    rows[target, i] = tree.source[scratch.chosen[i]]
                counts[target], passes[target] = count, number + 1
                break
    return 0
