"""Filtersim's choice of a pattern for what is known around a node.

The distance is (1 - w) times the mean absolute difference, weighted by kind of node, plus w times
the gap between the local mean and the pattern's (Avalos, 2014), plus the pull of the histogram.
Grades are in standard deviations. For categories a difference is the share of indicators that
changed sides.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ..randompath import below
from ..target.histogram import Pull

NEAREST_CLASSES = 3
STRETCH = 1024
# Against a bare drift, a cost that builds up gains its variance by exaggerating the drift.
MEMORY_GAIN, MEMORY_GAIN_WITH_DRIFT = 1.2, 0.3


class Level(NamedTuple):
    """One of the multiple grids. Class c has the patterns at `centres[starts[c]:starts[c + 1]]`.

    The last axis of `prototypes` (node, channel), `means` (channel), `shares` (bin, and last the
    roughness) and `scores` is the class. With no classes, that of `means` is the image's cell.
    """

    half: Array
    patch: Array
    spacing: Array
    centres: Array
    starts: Array
    prototypes: Array
    means: Array
    shares: Array
    filters: Array
    scores: Array


class Rules(NamedTuple):
    """`image` and `means` are standardized. `kinds` weighs samples, frozen nodes and the rest.

    `roughness` is that of the patch at each cell of the image, over the whole image's `usual`.
    `memory_gain` is how fast the histogram's costs build up.
    """

    image: Array
    roughness: Array
    usual: float
    image_shape: Array
    shape: Array
    means: Array
    kinds: Array
    drift_weight: float
    strength: float
    candidates: int
    is_categorical: bool
    by_known_mean: bool
    memory_gain: float


class Event(NamedTuple):
    """What is known around a node: for each entry its template node, its offset in the image, its
    value, its kind and its weight. `costs` are those of each bin, and last of roughness. The rest
    is room to work in.
    """

    nodes: Array
    offsets: Array
    values: Array
    kinds: Array
    weights: Array
    wanted: Array
    costs: Array
    distances: Array
    priors: Array
    gaps: Array
    scores: Array


@kernel
def _add_gaps(sums: Array, row: Array, value: float, weight: float) -> None:
    at, by = np.float32(value), np.float32(weight)
    for index in range(len(sums)):
        sums[index] += by * abs(row[index] - at)


@kernel
def _add_mismatches(sums: Array, row: Array, value: float, weight: float) -> None:
    at, by = np.float32(value), np.float32(weight)
    for index in range(len(sums)):
        sums[index] += by if row[index] != at else np.float32(0)


@kernel
def _add_scaled(sums: Array, row: Array, weight: float) -> None:
    by = np.float32(weight)
    for index in range(len(sums)):
        sums[index] += by * row[index]


@kernel
def _drift_weight(rules: Rules) -> float:
    return rules.drift_weight / (2 if rules.is_categorical else 1)


@kernel
def _set_priors(rules: Rules, level: Level, event: Event, count: int, priors: Array) -> None:
    """What each class costs for its mean and its histogram."""
    priors[:] = 0
    for own in range(len(event.costs) - 1):
        _add_scaled(priors, level.shares[own], event.costs[own])
    for channel in range(len(level.means) if rules.drift_weight > 0 else 0):
        means = level.means[channel]
        if rules.by_known_mean:
            means = event.gaps[: len(priors)]
            means[:] = 0
            for entry in range(count):
                _add_scaled(means, level.prototypes[event.nodes[entry], channel], 1 / count)
        _add_gaps(priors, means, event.wanted[channel], _drift_weight(rules))


@kernel
def _add_score_distances(rules: Rules, level: Level, event: Event, count: int, sums: Array) -> None:
    filters, channels = len(level.filters), len(level.means)
    event.scores[:] = 0
    for entry in range(count):
        value = event.values[entry]
        first = int(value) * filters if rules.is_categorical else 0
        for own in range(filters):
            weight = level.filters[own, event.nodes[entry]]
            event.scores[first + own] += weight if rules.is_categorical else weight * value
    weight = (1 - rules.drift_weight) / (filters * min(channels, 2))
    for own in range(filters * channels):
        _add_gaps(sums, level.scores[own], event.scores[own], weight)


@kernel
def _distance(rules: Rules, event: Event, count: int, centre: int) -> float:
    total = np.float32(event.costs[-1] * rules.roughness[centre])
    if rules.is_categorical:
        for entry in range(count):
            differs = rules.image[np.uint64(centre + event.offsets[entry])] != event.values[entry]
            total += event.weights[entry] * np.float32(differs)
    else:
        for entry in range(count):
            gap = rules.image[np.uint64(centre + event.offsets[entry])] - event.values[entry]
            total += event.weights[entry] * abs(gap)
    return float(total)


@kernel
def _class_of(starts: Array, row: int) -> int:
    low, high = 0, len(starts) - 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if starts[middle] <= row else (low, middle)
    return low


@kernel
def from_classes(
    rules: Rules, level: Level, event: Event, count: int, has_samples: bool, dice: Array
) -> int:
    """The best of some patterns drawn from the nearest classes; of one, from the nearest."""
    classes = len(level.starts) - 1
    sums, priors = event.distances[:classes], event.priors[:classes]
    _set_priors(rules, level, event, count, priors)
    for own in range(classes):
        sums[own] = priors[own] + event.costs[-1] * level.shares[-1, own]
    if len(level.scores) and not has_samples and count == len(level.prototypes):
        _add_score_distances(rules, level, event, count, sums)
    else:
        for entry in range(count):
            node, value, weight = event.nodes[entry], event.values[entry], event.weights[entry]
            if rules.is_categorical:
                _add_scaled(sums, level.prototypes[node, int(value)], -weight)
            else:
                _add_gaps(sums, level.prototypes[node, 0], value, weight)
    draws = rules.candidates * (4 if has_samples and rules.candidates > 1 else 1)
    tried = min(NEAREST_CLASSES, classes, draws)
    best, least = 0, np.inf
    # The prototypes nearest to a sample are the plainest, so patterns of any class get a chance.
    for _ in range(draws if has_samples and draws > 1 else 0):
        row = below(dice, len(level.centres))
        distance = _distance(rules, event, count, level.centres[row])
        distance += priors[_class_of(level.starts, row)]
        if distance < least:
            best, least = level.centres[row], distance
    for rank in range(tried):
        chosen = 0
        for own in range(classes):
            if sums[own] < sums[chosen]:
                chosen = own
        sums[chosen] = np.inf
        first, size = level.starts[chosen], level.starts[chosen + 1] - level.starts[chosen]
        # The nearest class gets half the draws, the next a quarter, and so on.
        for _ in range(max(draws >> min(rank + 1, tried - 1), 1)):
            centre = level.centres[first + below(dice, size)]
            distance = priors[chosen] + _distance(rules, event, count, centre)
            if distance < least:
                best, least = centre, distance
    return best


@kernel
def from_all(rules: Rules, level: Level, pull: Pull, event: Event, count: int, dice: Array) -> int:
    """SIMPAT (Arpat and Caers, 2007): the best of all the patterns, and any of those that tie."""
    centres, done = level.centres, 0
    best, least, ties = 0, np.inf, 0
    while done < len(centres):
        start = centres[done]
        end = min(start + STRETCH, centres[-1] + 1)
        sums = event.distances[: end - start]
        sums[:] = 0
        _add_scaled(sums, rules.roughness[start:end], event.costs[-1])
        for entry in range(count):
            row = rules.image[start + event.offsets[entry] : end + event.offsets[entry]]
            if rules.is_categorical:
                _add_mismatches(sums, row, event.values[entry], event.weights[entry])
            else:
                _add_gaps(sums, row, event.values[entry], event.weights[entry])
        for channel in range(len(level.means) if rules.drift_weight > 0 else 0):
            row = level.means[channel, start:end]
            _add_gaps(sums, row, event.wanted[channel], _drift_weight(rules))
        while done < len(centres) and centres[done] < end:
            centre = centres[done]
            distance = sums[centre - start] + event.costs[pull.bins[centre]]
            if distance < least - 1e-6:
                best, least, ties = centre, distance, 1
            elif distance <= least + 1e-6:
                ties += 1
                best = centre if below(dice, ties) == 0 else best
            done += 1
    return best
