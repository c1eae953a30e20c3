"""Filtersim's walk: gather what is known around a node, choose a pattern, and paste it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ..randompath import below, cell_at, flat_cell
from ..target.histogram import Pull, limit_costs, set_costs
from .matching import Event, Level, Rules, from_all, from_classes

SAMPLE, FROZEN, PASTED, EMPTY, MASKED = range(5)
_CALM = 4.0  # patches
_STEEPEST_COST = 0.6
_ROUGHNESS_GAIN, _MOST_ROUGHNESS_COST = 0.3, 0.1
_MOST_COST_AT_SAMPLES = 0.03


class Canvas(NamedTuple):
    """A realization in the making. Each block has a state, a standardized value, and its source
    in the image. `tally` counts the frozen blocks by bin, and `seams` holds the sum of squared
    differences between adjacent ones, and their number. `memory` holds each bin's lasting cost,
    and last the count of blocks when it was updated.
    """

    states: Array
    values: Array
    sources: Array
    tally: Array
    seams: Array
    memory: Array
    blocks: int
    dice: Array


@kernel
def _span(at: int, reach: int, count: int) -> tuple[int, int]:
    """The offsets within `reach` that stay in the grid."""
    return max(-reach, -at), min(reach, count - 1 - at) + 1


@kernel
def _gather_samples(rules: Rules, level: Level, canvas: Canvas, event: Event, cell: int) -> int:
    """Samples between the nodes count too: at the nearest node for a prototype, and at their own
    place for a pattern. Nearer ones weigh more, since their neighbours are about to be frozen.
    """
    shape, size, half, step = rules.shape, rules.image_shape, level.half, level.spacing
    z, y, x = cell_at(cell, shape)
    low, high = _span(z, half[0] * step[0], shape[0])
    south, north = _span(y, half[1] * step[1], shape[1])
    west, east = _span(x, half[2] * step[2], shape[2])
    count = 0
    for k in range(low, high):
        for j in range(south, north):
            row = cell + (k * shape[1] + j) * shape[2]
            for i in range(west, east):
                if canvas.states[np.uint64(row + i)] != SAMPLE:
                    continue
                a, b, c = k / step[0], j / step[1], i / step[2]
                node = int(a + half[0] + 0.5) * (2 * half[1] + 1) + int(b + half[1] + 0.5)
                event.nodes[count] = node * (2 * half[2] + 1) + int(c + half[2] + 0.5)
                event.offsets[count] = (k * size[1] + j) * size[2] + i
                event.values[count], event.kinds[count] = canvas.values[row + i], SAMPLE
                event.weights[count] = 1 / (1 + a * a + b * b + c * c)
                count += 1
    return count


@kernel
def _gather_nodes(
    rules: Rules, level: Level, canvas: Canvas, event: Event, cell: int, count: int
) -> int:
    size, half, step = rules.image_shape, level.half, level.spacing
    z, y, x = cell_at(cell, rules.shape)
    node = -1
    for k in range(-half[0] * step[0], half[0] * step[0] + 1, step[0]):
        for j in range(-half[1] * step[1], half[1] * step[1] + 1, step[1]):
            for i in range(-half[2] * step[2], half[2] * step[2] + 1, step[2]):
                node += 1
                other = flat_cell(z + k, y + j, x + i, rules.shape)
                if other >= 0 and SAMPLE < canvas.states[other] < EMPTY:
                    event.nodes[count], event.offsets[count] = node, (k * size[1] + j) * size[2] + i
                    event.values[count] = canvas.values[other]
                    event.kinds[count], event.weights[count] = canvas.states[other], 1.0
                    count += 1
    return count


@kernel
def _weigh(rules: Rules, event: Event, count: int) -> None:
    """Each kind that is present shares its weight among its nodes. They add up to 1 - w."""
    sums, present = event.scores[:3], 0.0
    sums[:] = 0
    for entry in range(count):
        sums[event.kinds[entry]] += event.weights[entry]
    for kind in range(3):
        present += rules.kinds[kind] if sums[kind] > 0 else 0.0
    for kind in range(3):
        if sums[kind] > 0:
            sums[kind] = (1 - rules.drift_weight) * rules.kinds[kind] / (present * sums[kind])
    for entry in range(count):
        event.weights[entry] *= sums[event.kinds[entry]]


@kernel
def _set_wanted(rules: Rules, event: Event, cell: int, count: int) -> None:
    for channel in range(len(event.wanted)):
        event.wanted[channel] = rules.means[channel, cell] if rules.means.shape[1] else 0.0
    for entry in range(count if rules.by_known_mean else 0):
        if rules.is_categorical:
            event.wanted[int(event.values[entry])] += 1 / count
        else:
            event.wanted[0] += event.values[entry] / count


@kernel
def _add_seams(rules: Rules, canvas: Canvas, z: int, y: int, x: int, value: float) -> None:
    for side in range(6):
        axis, step = side >> 1, 2 * (side & 1) - 1
        other = flat_cell(
            z + step * (axis == 0), y + step * (axis == 1), x + step * (axis == 2), rules.shape
        )
        if other >= 0 and canvas.states[other] <= FROZEN:
            square = (canvas.values[other] - value) ** 2
            canvas.seams[0] += min(square, 1.0) if rules.is_categorical else square
            canvas.seams[1] += 1


@kernel
def _set_costs(rules: Rules, level: Level, pull: Pull, canvas: Canvas, costs: Array) -> None:
    """The best of many patterns is smoother than most, and seams roughen. So roughness has a
    cost too, which holds the differences of adjacent blocks to those of the image.
    """
    patch = 1.0
    for axis in range(3):
        patch *= 2 * level.patch[axis] * level.spacing[axis] + 1
    set_costs(pull, canvas.tally, _CALM * patch, costs)
    # A cost that only follows the excess needs some excess to act. One that builds up removes it.
    frozen = 0.0
    for count in canvas.tally:
        frozen += count
    step, canvas.memory[-1] = max(frozen - canvas.memory[-1], 0.0) / canvas.blocks, frozen
    for own in range(len(canvas.tally)):
        canvas.memory[own] += rules.memory_gain * step * costs[own]
        costs[own] += canvas.memory[own]
    limit_costs(pull, _STEEPEST_COST * max(rules.strength, 1.0) ** 0.25, costs)
    excess = (canvas.seams[0] / rules.usual - canvas.seams[1]) / (canvas.seams[1] + 40 * patch)
    cost = _ROUGHNESS_GAIN * rules.strength * excess
    # To roughen categories would only fray their contacts.
    least = 0.0 if rules.is_categorical else -_MOST_ROUGHNESS_COST
    costs[-1] = max(min(cost, _MOST_ROUGHNESS_COST), least)


@kernel
def _set_costs_at_samples(rules: Rules, canvas: Canvas, costs: Array) -> None:
    """Left alone, samples would lie amid their bodies, and too seldom on a contact."""
    costs[:] = 0
    if rules.candidates > 1:
        excess = (canvas.seams[0] / rules.usual - canvas.seams[1]) / (canvas.seams[1] + 40)
        costs[-1] = _MOST_COST_AT_SAMPLES * max(min(3 * excess, 1.0), -1.0)


@kernel
def _paste(
    rules: Rules, level: Level, pull: Pull, canvas: Canvas, cell: int, centre: int, at_sample: bool
) -> None:
    """The cells between the nodes are pasted too: the dual template."""
    shape, size, half, step = rules.shape, rules.image_shape, level.half, level.spacing
    z, y, x = cell_at(cell, shape)
    low, high = _span(z, half[0] * step[0], shape[0])
    south, north = _span(y, half[1] * step[1], shape[1])
    west, east = _span(x, half[2] * step[2], shape[2])
    inner, is_finest = level.patch[2] * step[2], step[0] * step[1] * step[2] == 1
    for k in range(low, high):
        for j in range(south, north):
            row, origin = cell + (k * shape[1] + j) * shape[2], centre + (k * size[1] + j) * size[2]
            in_patch = abs(k) <= level.patch[0] * step[0] and abs(j) <= level.patch[1] * step[1]
            for i in range(west, east):
                block, source = np.uint64(row + i), np.uint64(origin + i)
                if PASTED <= canvas.states[block] <= EMPTY:
                    canvas.values[block], canvas.sources[block] = rules.image[source], source
                    canvas.states[block] = PASTED
                    if in_patch and abs(i) <= inner:
                        canvas.states[block] = FROZEN
                        canvas.tally[pull.bins[source]] += 1
                        if is_finest and not at_sample:
                            _add_seams(rules, canvas, z + k, y + j, x + i, rules.image[source])
    if at_sample:
        canvas.sources[cell] = centre
        _add_seams(rules, canvas, z, y, x, canvas.values[cell])


@kernel
def visit(
    rules: Rules,
    level: Level,
    pull: Pull,
    canvas: Canvas,
    event: Event,
    has_samples: bool,
    at_samples: bool,
    path: Array,
) -> None:
    for cell in path:
        if not (at_samples or PASTED <= canvas.states[cell] <= EMPTY):
            continue
        samples = _gather_samples(rules, level, canvas, event, cell) if has_samples else 0
        count = _gather_nodes(rules, level, canvas, event, cell, samples)
        _weigh(rules, event, count)
        _set_wanted(rules, event, cell, count)
        if at_samples:
            _set_costs_at_samples(rules, canvas, event.costs)
        else:
            _set_costs(rules, level, pull, canvas, event.costs)
        if count == 0 and rules.means.shape[1] == 0:
            centre = level.centres[below(canvas.dice, len(level.centres))]
        elif len(level.starts):
            centre = from_classes(rules, level, event, count, samples > 0, canvas.dice)
        else:
            centre = from_all(rules, level, pull, event, count, canvas.dice)
        _paste(rules, level, pull, canvas, cell, centre, at_samples)
