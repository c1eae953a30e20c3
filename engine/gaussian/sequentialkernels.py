"""The kernels of sequential simulation. A node's weights depend on the path and not on the values,
so they are found on every core, and serve each realization that shares the path.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..estimation.system import System, Workspace
from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel, kernel
from ..runtime.simd import WIDTH, append_lanes, bits_below, if_below, put, spread, summed, take
from ..variogram.shapes import Structures
from .blockcovariance import BlockCovariance, Spare, load_blocks
from .nodesystems import Systems, factorize_all, load_points, solve_all

# Samples farther than all of a node's earlier nodes are screened by them, so only this many stay.
KEPT_SAMPLES = 8
# With fewer neighbours a local mean is too unsure, and simple kriging is used, as in GSLIB.
_FEWEST_FOR_ORDINARY = 4
AT_ONCE = 4 * WIDTH  # realizations


class Known(NamedTuple):
    places: Array
    noise: Array
    rows: Array  # (blocks, width): each block's samples, the nearest first
    counts: Array
    is_ordinary: bool


class Walk(NamedTuple):
    turns: Array  # each cell's place on the path, flat
    sides: Array  # the cells along x, y and z
    metric: Array
    offsets: Array  # these three are a stage's
    shifts: Array
    distances: Array
    most_nodes: int


class Visits(NamedTuple):
    """The nodes of a stretch, in the order of their blocks."""

    cells: Array
    places: Array
    blocks: Array
    slots: Array  # their rows in the steps
    leads: Array  # the offset to each neighbour that is a node


class Single(NamedTuple):
    """Room for `load_blocks`."""

    noise: Array
    rows: Array  # 0, 1, 2, ...
    spare: Spare
    system: System
    work: Workspace


class Steps(NamedTuple):
    """For each node, its neighbours' rows among the samples and then the path,
    and their weights.
    """

    sources: Array
    weights: Array
    counts: Array
    deviations: Array


@exact_kernel
def sort_by_distance(
    samples: Array, centres: Array, found: Array, counts: Array, distances: Array, rows: Array
) -> None:
    """Put each centre's samples in `rows`, the nearest first, and equals in the order `found`.

    `distances` is longer than a row by a pack. Counting the nearer ones needs no branch.
    """
    for block in range(len(centres)):
        count = counts[block]
        for i in range(count):
            row = found[block, i]
            x, y = samples[row, 0] - centres[block, 0], samples[row, 1] - centres[block, 1]
            z = samples[row, 2] - centres[block, 2]
            distances[i], rows[block, i] = x * x + z * z + y * y, -1
        put(distances, count, spread(math.inf))
        for i in range(count):
            nearer = spread(0.0)
            for j in range(0, count, WIDTH):
                nearer += if_below(take(distances, j), distances[i], 1.0, 0.0)
            place = int(summed(nearer))
            while rows[block, place] >= 0:
                place += 1
            rows[block, place] = found[block, i]


@exact_kernel
def find_sources(known: Known, walk: Walk, visits: Visits, found: Array, steps: Steps) -> None:
    """Give each node its nearest earlier nodes, and then its samples."""
    turns, sides, metric, offsets, shifts, distances, most_nodes = walk
    for node in range(len(visits.cells)):
        here, slot, count = visits.cells[node], visits.slots[node], 0
        cell = here % sides[0], here // sides[0] % sides[1], here // (sides[0] * sides[1])
        for first in range(0, len(distances), WIDTH):
            inside, earlier = 255, 0
            for axis in range(3):
                reached = take(offsets, (axis, first)) + cell[axis]
                inside &= bits_below(-1, reached) & bits_below(reached, sides[axis])
            for lane in range(WIDTH):
                other = here + shifts[first + lane] * (inside >> lane & 1)
                earlier |= (turns[other] < turns[here]) << lane
            count = append_lanes(found, count, first, earlier)
            if count >= most_nodes:
                break
        reach = distances[found[most_nodes - 1]] if count >= most_nodes else math.inf
        count = min(count, most_nodes)
        for i in range(count):
            visits.leads[node, i] = found[i]
            steps.sources[slot, i] = len(known.places) + turns[here + shifts[found[i]]]
        block = visits.blocks[node]
        u, v, w = visits.places[node, 0], visits.places[node, 1], visits.places[node, 2]
        for i in range(known.counts[block]):
            row, distance = known.rows[block, i], 0.0
            x, y, z = known.places[row, 0] - u, known.places[row, 1] - v, known.places[row, 2] - w
            for axis in range(3):
                distance += (metric[axis, 0] * x + metric[axis, 1] * y + metric[axis, 2] * z) ** 2
            steps.sources[slot, count] = row
            count += (i < KEPT_SAMPLES) | (distance <= reach)
        steps.counts[slot] = count


@kernel
def _load_lane(
    systems: Systems, lane: int, count: int, model: Structures, blocks: BlockCovariance, own: Single
) -> None:
    """The discrete model's covariances are looked up, for one node at a time."""
    noise, rows, spare, system, work = own
    load_blocks(system, model, blocks, systems.points[:, :, lane], noise, rows, count, spare, work)
    for i in range(count):
        for j in range(i + 1):
            systems.factor[j, i, lane] = system.factor[i, j]


@kernel
def weigh_steps(
    model: Structures,
    blocks: BlockCovariance,
    known: Known,
    lags: Array,
    visits: Visits,
    order: Array,
    systems: Systems,
    single: Single,
    steps: Steps,
) -> int:
    """Krige the nodes, eight at a time in `order`, which has those with fewer neighbours first.

    `lags` are the offsets' own, in the units of the places. Returns -1, or an unstable node.
    """
    points, is_discrete = systems.points, len(blocks.shares) > 0
    for first in range(0, len(order), WIDTH):
        lanes, size = min(WIDTH, len(order) - first), 0
        for lane in range(lanes):
            node = order[first + lane]
            slot = visits.slots[node]
            systems.counts[lane] = count = steps.counts[slot]
            size = count + 1
            for i in range(count):  # the node stays at the origin
                source = steps.sources[slot, i]
                is_sample = source < len(known.places)
                single.noise[i + 1] = known.noise[source] if is_sample else 0.0
                for axis in range(3):
                    if is_sample:
                        lag = known.places[source, axis] - visits.places[node, axis]
                    else:
                        lag = lags[axis, visits.leads[node, i]]
                    points[i + 1, axis, lane] = lag
            if is_discrete:
                _load_lane(systems, lane, size, model, blocks, single)
        if not is_discrete:
            load_points(systems, model, size)
        factorize_all(systems, size, model.sill)
        solve_all(systems, size, _FEWEST_FOR_ORDINARY if known.is_ordinary else size)
        for lane in range(lanes):
            slot = visits.slots[order[first + lane]]
            steps.deviations[slot], least = systems.weights[0, lane], systems.scales[0, lane]
            for i in range(steps.counts[slot]):
                steps.weights[slot, i] = systems.weights[i + 1, lane]
                least = min(least, systems.scales[i + 1, lane])
            if least == 0:
                return order[first + lane]
    return -1


@exact_kernel
def take_steps(steps: Steps, noise: Array, start: int, totals: Array, scores: Array) -> None:
    """Draw the points from `start` on. `scores` is flat, with an entry for each realization at
    each point, and then `AT_ONCE` spare ones. `totals` has that many.
    """
    sources, weights, counts, deviations = steps
    lanes = len(noise)
    for node in range(len(counts)):
        for first in range(0, lanes, AT_ONCE):
            a, b, c, d = spread(0.0), spread(0.0), spread(0.0), spread(0.0)
            for i in range(counts[node]):
                weight, place = weights[node, i], sources[node, i] * lanes + first
                a += weight * take(scores, place)
                if lanes > first + 8:
                    b += weight * take(scores, place + 8)
                    c += weight * take(scores, place + 16)
                    d += weight * take(scores, place + 24)
            put(totals, 0, a)
            put(totals, 8, b)
            put(totals, 16, c)
            put(totals, 24, d)
            for lane in range(first, min(first + AT_ONCE, lanes)):
                drawn = totals[lane - first] + deviations[node] * noise[lane, node]
                scores[(start + node) * lanes + lane] = drawn
