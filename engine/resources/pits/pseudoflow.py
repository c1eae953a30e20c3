"""The smallest closure of greatest value, by Hochbaum's pseudoflow algorithm, on whole numbers.

Blocks form trees. A root holds its tree's surplus or debt, and any other block holds the flow
between it and its parent, which runs from the lower of the two to the higher. No other arc has
flow. A tree with a surplus hangs itself from a block that it needs, and pays toward that root.
A label is at most the number of arcs from a block to a debt. The surpluses that can reach no debt
mark the pit.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import exact_kernel, is_compiled
from ...runtime.tasks import pulse
from .precedence import Precedence

NONE = -1
CUT_OFF = 2**31 - 1  # the label of a block that can reach no debt
_STEPS, _UNCOMPILED_STEPS = 10_000_000, 100_000  # between two checks for a cancel


class Forest(NamedTuple):
    """By block, but for `waiting` and `counts`, which are by label."""

    amount: Array
    label: Array
    parent: Array
    child: Array  # the first
    after: Array  # the next sibling, or the next root that waits with the same label
    before: Array
    scan: Array  # the next child to search
    tried: Array  # how many of its offsets are of no use at this label
    waiting: Array  # the first root with a surplus
    counts: Array


@exact_kernel
def _label_blocks(
    forest: Forest, patterns: Array, starts: Array, offsets: Array, low: int, high: int
) -> None:
    """From the top down, each block's exact distance to a debt."""
    amount, label = forest.amount, forest.label
    for block in range(high - 1, low - 1, -1):
        if label[block] == CUT_OFF:
            continue
        own = 0
        if amount[block] >= 0:
            own = CUT_OFF
            for arc in range(starts[patterns[block]], starts[patterns[block] + 1]):
                above = block + offsets[arc]
                if above >= len(label) or own == 1:
                    break
                if label[above] < own:
                    own = label[above] + 1
            label[block] = own
        if own != CUT_OFF:
            forest.counts[own] += 1
            if amount[block] > 0:
                forest.after[block] = forest.waiting[own]
                forest.waiting[own] = block


@exact_kernel
def _detach(forest: Forest, block: int) -> None:
    before, after = forest.before[block], forest.after[block]
    if before == NONE:
        forest.child[forest.parent[block]] = after
    else:
        forest.after[before] = after
    if after != NONE:
        forest.before[after] = before
    forest.parent[block] = NONE


@exact_kernel
def _merge(forest: Forest, root: int, block: int, above: int) -> int:
    """Hang a root's tree from `above` by `block`, and pay its surplus along. Returns the steps."""
    amount, parent, label = forest.amount, forest.parent, forest.label
    surplus, flow, steps = amount[root], 0, 0
    while block != NONE:
        former = parent[block]
        if former != NONE:
            _detach(forest, block)
        first = forest.child[above]
        parent[block], forest.before[block], forest.after[block] = above, NONE, first
        if first != NONE:
            forest.before[first] = block
        forest.child[above] = block
        amount[block], flow = flow, amount[block]
        block, above = former, block
    block = root
    while surplus > 0 and parent[block] != NONE:
        steps += 1
        onward = parent[block]
        if onward > block:
            amount[block] += surplus
        elif amount[block] >= surplus:
            amount[block] -= surplus
        else:  # only what was paid can be handed back down, and the rest stays as a new root
            amount[block], surplus = surplus - amount[block], amount[block]
            _detach(forest, block)
            forest.after[block] = forest.waiting[label[block]]
            forest.waiting[label[block]] = block
        block = onward
    if surplus > 0:
        if amount[block] <= 0 < amount[block] + surplus:
            forest.after[block] = forest.waiting[label[block]]
            forest.waiting[label[block]] = block
        amount[block] += surplus
    return steps


@exact_kernel
def _search(forest: Forest, patterns: Array, starts: Array, offsets: Array, root: int) -> int:
    """Merge a tree by a block of its root's label, or else raise all those. Returns the steps."""
    label, scan = forest.label, forest.scan
    own, block, steps = label[root], root, 0
    while block != NONE:
        first, last = starts[patterns[block]], starts[patterns[block] + 1]
        for arc in range(first + forest.tried[block], last if own else first):
            above = block + offsets[arc]
            if above >= len(label):
                break
            if label[above] == own - 1:
                forest.tried[block] = arc - first
                return steps + arc - first + _merge(forest, root, block, above)
        forest.tried[block] = last - first
        steps += last - first
        scan[block] = forest.child[block]
        while block != NONE:
            child = scan[block]
            while child != NONE and label[child] != own:
                child = forest.after[child]
            if child != NONE:
                scan[block] = forest.after[child]
                block = child
                break
            label[block] = own + 1
            forest.tried[block] = 0
            forest.counts[own] -= 1
            forest.counts[own + 1] += 1
            block = forest.parent[block]
    forest.after[root] = forest.waiting[own + 1]
    forest.waiting[own + 1] = root
    return steps


@exact_kernel
def _cut_off(forest: Forest, root: int) -> int:
    block, steps = root, 0
    while block != NONE:
        if forest.label[block] != CUT_OFF:
            forest.counts[forest.label[block]] -= 1
            forest.label[block] = CUT_OFF
            forest.scan[block] = forest.child[block]
            steps += 1
        child = forest.scan[block]
        if child == NONE:
            block = forest.parent[block]
        else:
            forest.scan[block] = forest.after[child]
            block = child
    return steps


@exact_kernel
def _settle(
    forest: Forest, patterns: Array, starts: Array, offsets: Array, highest: int, steps: int
) -> int:
    """Work for some steps on the roots of highest label. Returns the label to go on from."""
    while highest >= 0 and steps > 0:
        root = forest.waiting[highest]
        if root == NONE:
            highest -= 1
            continue
        forest.waiting[highest] = forest.after[root]
        if highest > 0 and forest.counts[highest - 1] == 0:
            steps -= _cut_off(forest, root)
        else:
            steps -= 10 + _search(forest, patterns, starts, offsets, root)
            highest += 1
    return highest


@exact_kernel
def _spread(
    forest: Forest,
    patterns: Array,
    starts: Array,
    offsets: Array,
    outside: Array,
    count: int,
    steps: int,
) -> int:
    """Take into the pit all that the `count` blocks in `scan` need, or have been paid by."""
    stack = forest.scan
    while count > 0 and steps > 0:
        count -= 1
        block = stack[count]
        first, last = starts[patterns[block]], starts[patterns[block] + 1]
        steps -= 10 + last - first
        for arc in range(first, last):
            other = block + offsets[arc]
            if other >= len(outside):
                break
            if outside[other]:
                outside[other], stack[count] = False, other
                count += 1
        other = forest.parent[block]
        if other != NONE and outside[other] and forest.amount[block] > 0:
            outside[other], stack[count] = False, other
            count += 1
        other = forest.child[block]
        while other != NONE:
            if outside[other] and forest.amount[other] > 0:
                outside[other], stack[count] = False, other
                count += 1
            other = forest.after[other]
    return count


def whole_numbers(values: Array) -> Array:
    """Scaled by the power of two that takes the sum of the gains near 2^60, so sums are exact."""
    gains = float(np.maximum(values, 0).sum())
    scale = 2.0 ** min(60 - math.frexp(gains)[1], 900)
    scaled = np.maximum(values, -(2.0**61) / scale, dtype=float)  # no gain could pay for more
    scaled *= scale
    rounded: Array = np.rint(scaled, out=scaled)
    return rounded


def best_closure(values: Array, precedence: Precedence) -> Array:
    """Whether each block is in the pit."""
    size, arcs = len(precedence.patterns), precedence[2:]
    forest = Forest(
        np.zeros(size, np.int64),
        np.full(size, CUT_OFF, np.int32),
        np.full(size, NONE, np.int32),
        np.full(size, NONE, np.int32),
        np.zeros(size, np.int32),
        np.zeros(size, np.int32),
        np.zeros(size, np.int32),
        np.zeros(size, np.int32),
        np.full(size + 3, NONE, np.int32),
        np.zeros(size + 3, np.int32),
    )
    precedence.inner(forest.amount)[:] = whole_numbers(values)
    precedence.inner(forest.label)[:] = 0
    steps = _STEPS if is_compiled() else _UNCOMPILED_STEPS
    run = max(steps // (1 + int(np.diff(precedence.starts).max())), 1)
    for high in range(size, 0, -run):
        pulse()
        _label_blocks(forest, *arcs, max(high - run, 0), high)
    highest = min(values.shape[0], size)
    while highest >= 0:
        pulse()
        highest = int(_settle(forest, *arcs, highest, steps))
    seeds = np.flatnonzero((forest.parent == NONE) & (forest.amount > 0))
    outside, count = np.zeros(size, bool), len(seeds)
    precedence.inner(outside)[:] = True
    outside[seeds], forest.scan[:count] = False, seeds
    while count:
        pulse()
        count = int(_spread(forest, *arcs, outside, count, steps))
    return ~precedence.inner(outside)
