"""The kernels of sequential simulation. A node's weights depend on the path and not on the values,
so they are found on every core, and serve each realization that shares the path.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..estimation.system import System, Workspace, backward, dot, factorize, forward, load
from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel, kernel
from ..variogram.shapes import Structures
from .blockcovariance import BlockCovariance, Spare, load_blocks

# Samples farther than all of a node's earlier nodes are screened by them, so only this many stay.
KEPT_SAMPLES = 8
# With fewer neighbours a local mean is too unsure, and simple kriging is used, as in GSLIB.
_FEWEST_FOR_ORDINARY = 4


class Known(NamedTuple):
    places: Array
    noise: Array
    rows: Array  # (blocks, width): each block's samples, the nearest first
    counts: Array
    is_ordinary: bool


class Walk(NamedTuple):
    turns: Array  # (z, y, x): each node's place on the path
    first: Array
    step: Array
    metric: Array
    offsets: Array
    distances: Array
    most_nodes: int


class Gathered(NamedTuple):
    places: Array
    noise: Array
    rows: Array  # 0, 1, 2, ...
    vector: Array
    spare: Spare


class Steps(NamedTuple):
    """For each node, its neighbours' rows among the samples and then the path,
    and their weights.
    """

    sources: Array
    weights: Array
    counts: Array
    deviations: Array


@exact_kernel
def _gather(
    known: Known, walk: Walk, cell: Array, block: int, near: Gathered, sources: Array
) -> int:
    """Put a node's neighbours in `near`, from 1 on, and the node first. Returns their count."""
    turns, offsets, places, first, step = (
        walk.turns,
        walk.offsets,
        near.places,
        walk.first,
        walk.step,
    )
    depth, height, width = turns.shape
    turn, count, reach = turns[cell[2], cell[1], cell[0]], 0, math.inf
    for i in range(len(offsets)):
        x, y, z = cell[0] + offsets[i, 0], cell[1] + offsets[i, 1], cell[2] + offsets[i, 2]
        if 0 <= x < width and 0 <= y < height and 0 <= z < depth and turns[z, y, x] < turn:
            places[count + 1, 0] = first[0] + x * step[0]
            places[count + 1, 1] = first[1] + y * step[1]
            places[count + 1, 2] = first[2] + z * step[2]
            sources[count], near.noise[count + 1] = len(known.places) + turns[z, y, x], 0.0
            count += 1
            if count == walk.most_nodes:
                reach = walk.distances[i]
                break
    u, v, w = (
        first[0] + cell[0] * step[0],
        first[1] + cell[1] * step[1],
        first[2] + cell[2] * step[2],
    )
    for i in range(known.counts[block]):
        row = known.rows[block, i]
        at, distance = known.places[row], 0.0
        for axis in range(3):
            m = walk.metric[axis]
            distance += (m[0] * (at[0] - u) + m[1] * (at[1] - v) + m[2] * (at[2] - w)) ** 2
        if i < KEPT_SAMPLES or distance <= reach:
            places[count + 1, 0], places[count + 1, 1], places[count + 1, 2] = at[0], at[1], at[2]
            sources[count], near.noise[count + 1] = row, known.noise[row]
            count += 1
    places[0, 0], places[0, 1], places[0, 2], near.noise[0] = u, v, w, 0.0
    return count


@kernel
def weigh_steps(
    model: Structures,
    blocks: BlockCovariance,
    known: Known,
    walk: Walk,
    cells: Array,
    owners: Array,
    slots: Array,
    near: Gathered,
    system: System,
    work: Workspace,
    steps: Steps,
) -> int:
    """Krige the nodes at `cells`, of the blocks `owners`, into the rows `slots` of `steps`.
    Returns -1, or one that is unstable.

    The node is eliminated last, so its pivot is its variance, and M^-1 of (-pivot^1/2, 0, ...) is
    -1 and then its weights.
    """
    for node in range(len(cells)):
        slot = slots[node]
        count = _gather(known, walk, cells[node], owners[node], near, steps.sources[slot])
        if len(blocks.shares):
            load_blocks(
                system,
                model,
                blocks,
                near.places,
                near.noise,
                near.rows,
                count + 1,
                near.spare,
                work,
            )
        else:
            load(system, model, near.places, near.rows, count + 1, work)
        if not factorize(system, 0, count + 1):
            return node
        vector, deviation = near.vector, 1 / system.scales[0]
        variance, share = deviation**2, 0.0
        for i in range(count + 1):
            vector[i] = 1.0
        if known.is_ordinary and count >= _FEWEST_FOR_ORDINARY:
            forward(system, vector)
            left = vector[0] * deviation  # what the weights lack of summing to 1
            share = left / dot(vector[1:], vector[1:], count)
            variance += left * share
        for i in range(count + 1):
            vector[i] *= share
        vector[0] = -deviation
        backward(system, vector)
        for i in range(count):
            steps.weights[slot, i] = vector[i + 1]
        steps.counts[slot], steps.deviations[slot] = count, math.sqrt(variance)
    return -1


@exact_kernel
def _add_share(share: float, scores: Array, totals: Array) -> None:
    for lane in range(len(totals)):
        totals[lane] += share * scores[lane]


@exact_kernel
def take_steps(steps: Steps, noise: Array, start: int, totals: Array, scores: Array) -> None:
    """Fill the rows of `scores` from `start`, with a column for each realization."""
    for node in range(len(steps.counts)):
        for lane in range(len(totals)):
            totals[lane] = steps.deviations[node] * noise[lane, node]
        for i in range(steps.counts[node]):
            _add_share(steps.weights[node, i], scores[steps.sources[node, i]], totals)
        for lane in range(len(totals)):
            scores[start + node, lane] = totals[lane]
