"""The kernels of direct sampling."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import kernel
from ..proportions import Ledger, enter, relative_excess
from ..randompath import below, cell_at, draw_from, flat_cell
from .distances import NO_DATA, RUN, TOP_LEVEL, add_differences, add_mismatches

# A run's cells are alike, so to stop at the first run with a match would favour lone matches.
_ENOUGH_MATCHES = 48
_GAIN, _CALM = 10.0, 50.0
_SAMPLE_WEIGHT = 2.0
_SLACK, _MOST_NUDGE = 0.01, 0.25
_SHIFT_GAIN = 2.0


class Scan(NamedTuple):
    """`levels` holds the image, then its local mean in each channel. `means` are the imposed ones.

    `spiral` has the neighbours' offsets, nearest first, with their `weights`. `codes` are the
    categories' levels. `target` holds the mean and the standard deviation of the grades' levels.
    """

    levels: Array
    image: Array
    image_shape: Array
    filled: Array
    shape: Array
    spiral: Array
    weights: Array
    means: Array
    codes: Array
    target: Array
    strength: float
    most_shift: float
    drift_weight: float
    max_nodes: int
    threshold: int
    fraction: float
    is_categorical: bool


class Desk(NamedTuple):
    """A realization in the making. `window` bounds the cells where the `lags` fit in the image.

    `tally` counts the blocks drawn and sums the first two powers of their grades; categories are
    in the `ledger`.
    """

    values: Array
    levels: Array
    is_sample: Array
    lags: Array
    weights: Array
    window: Array
    sums: Array
    matches: Array
    tally: Array
    ledger: Ledger
    odds: Array
    dice: Array

    @classmethod
    def of(cls, scan: Scan, ledger: Ledger, values: Array, levels: Array, dice: Array) -> Desk:
        lags = scan.max_nodes + 2 * len(scan.means)
        return cls(
            values,
            levels,
            ~np.isnan(values),
            np.zeros((lags, 3), np.int64),
            np.zeros(lags),
            np.zeros((2, 3), np.int64),
            np.zeros(RUN, np.uint16),
            np.zeros(_ENOUGH_MATCHES + RUN + 1, np.int64),
            np.zeros(3),
            ledger,
            np.zeros(len(scan.means)),
            dice,
        )


@kernel
def _gather(scan: Scan, desk: Desk, cell: int) -> tuple[int, int]:
    """Set the lags and the window. Returns how many lags are the drift's, and how many in all."""
    size, spiral, lags, window = scan.image_shape, scan.spiral, desk.lags, desk.window
    drifts = len(scan.means) if scan.means.shape[1] else 0
    z, y, x = cell_at(cell, scan.shape)
    count, total = drifts, 0.0
    window[:] = 0
    for node in range(len(spiral)):
        up, north, east = spiral[node, 0], spiral[node, 1], spiral[node, 2]
        other = flat_cell(z + up, y + north, x + east, scan.shape)
        if other < 0 or desk.levels[np.uint64(other)] == NO_DATA:
            continue
        lags[count, 0], lags[count, 1] = (up * size[1] + north) * size[2] + east, desk.levels[other]
        desk.weights[count] = scan.weights[node] * (_SAMPLE_WEIGHT if desk.is_sample[other] else 1)
        total += desk.weights[count]
        for axis in range(3):
            window[0, axis] = max(window[0, axis], -spiral[node, axis])
            window[1, axis] = max(window[1, axis], spiral[node, axis])
        count += 1
        if count - drifts == scan.max_nodes:
            break
    for axis in range(3):
        window[1, axis] = size[axis] - window[1, axis] - window[0, axis]
    for lag in range(drifts, count):
        lags[lag, 2] = int(65535 * (1 - scan.drift_weight) * desk.weights[lag] / total)
    for lag in range(drifts):
        lags[lag, 0], lags[lag, 1] = (lag + 1) * len(scan.image), scan.means[lag, cell]
        # Proportions that add up to 1 differ by at most 2 in all.
        lags[lag, 2] = int(65535 * scan.drift_weight / min(drifts, 2))
    return drifts, count


@kernel
def _lean(scan: Scan, desk: Desk, drifts: int, count: int) -> None:
    """The pull on grades: search for the neighbours as they would be with the target's mean and
    variance. To favour some matches instead would pick the odd ones, and add noise.
    """
    mean, deviation = scan.target[0], scan.target[1]
    gain = _SHIFT_GAIN * scan.strength / (desk.tally[0] + _CALM)
    shift = max(min(-gain * desk.tally[1], scan.most_shift), -scan.most_shift)
    stretch = max(
        min(gain * (desk.tally[0] - desk.tally[2]) / 2, scan.most_shift), -scan.most_shift
    )
    for lag in range(drifts, count):
        level = desk.lags[lag, 1] + stretch * (desk.lags[lag, 1] - mean) + shift * deviation
        desk.lags[lag, 1] = int(max(min(level + 0.5, TOP_LEVEL), 0))


@kernel
def _nudge(scan: Scan, desk: Desk, cell: int, count: int) -> tuple[int, int]:
    """The pull on categories where the best place is taken: a place is farther if its centre is
    not of one that is lacking. Returns the lags in all, and what every place pays for them.
    """
    total, most = 0, 0
    # A lack that chance explains is let be, since to mend it would break long bodies.
    slack = _SLACK + 2 / math.sqrt(desk.tally[0] + 1)
    for own in range(len(desk.odds)):
        lack = scan.strength * (-relative_excess(desk.ledger, own, cell) - slack)
        weight = int(65535 * (1 - scan.drift_weight) * min(lack, _MOST_NUDGE))
        weight = min(weight, 60_000 - total)
        if weight > 0:
            desk.lags[count, 0], desk.lags[count, 1], desk.lags[count, 2] = (
                0,
                scan.codes[own],
                weight,
            )
            count, total, most = count + 1, total + weight, max(most, weight)
    return count, (total - most) // 2


@kernel
def _stride(count: int) -> int:
    """A step that visits each of `count` runs once, and spreads its visits evenly."""
    stride = int(0.381966 * count) + 1
    while math.gcd(stride, count) > 1:
        stride += 1
    return stride % count


@kernel
def _search(scan: Scan, desk: Desk, drifts: int, count: int, threshold: int) -> int:
    """Collect cells within the threshold, or else the best one. Returns their number."""
    size, window, sums, lags, levels = (
        scan.image_shape,
        desk.window,
        desk.sums,
        desk.lags,
        scan.levels,
    )
    across, rows, layers = (window[1, 2] + RUN - 1) // RUN, window[1, 1], window[1, 0]
    runs = across * rows * layers
    share = min(scan.fraction * len(scan.image) / (window[1, 2] * rows * layers), 1.0)
    at, stride = below(desk.dice, runs), _stride(runs)
    x, y, z = at % across, at // across % rows, at // across // rows
    east, north, up = stride % across, stride // across % rows, stride // across // rows
    corner = (window[0, 0] * size[1] + window[0, 1]) * size[2] + window[0, 2]
    found, bound, turn = 0, NO_DATA, below(desk.dice, RUN)
    desk.matches[0] = -1
    for _ in range(max(int(share * runs), 1)):
        start, width = corner + (z * size[1] + y) * size[2] + x * RUN, window[1, 2] - x * RUN
        x, y, z = x + east, y + north, z + up
        if x >= across:
            x, y = x - across, y + 1
        if y >= rows:
            y, z = y - rows, z + 1
        if z >= layers:
            z -= layers
        for lane in range(RUN):
            sums[lane] = 0
        least, done = 0, drifts
        if drifts:
            least = add_differences(sums, levels, start, lags, 0, drifts)
        while done < count and least <= bound:
            until = min(done + 12, count)
            if scan.is_categorical:
                least = add_mismatches(sums, levels, start, lags, done, until)
            else:
                least = add_differences(sums, levels, start, lags, done, until)
            done = until
        if least > bound:
            continue
        for step in range(RUN):
            lane = (step + turn) & (RUN - 1)
            distance = int(sums[lane])
            if distance <= bound and lane < width and levels[start + lane] != NO_DATA:
                desk.matches[found] = start + lane
                found += 1 if distance <= threshold else 0
                bound = max(distance - 1, threshold)
        if found >= _ENOUGH_MATCHES:
            break
    return max(found, 1) if desk.matches[0] >= 0 else 0


@kernel
def _choose_category(scan: Scan, desk: Desk, cell: int, found: int) -> int:
    """One of the matches, the likelier the more its category is wanted."""
    odds, total = desk.odds, 0.0
    odds[:] = 0
    for match in range(found):
        odds[int(scan.image[desk.matches[match]])] += 1
    for own in range(len(odds)):
        if 0 < odds[own] < found:
            excess = relative_excess(desk.ledger, own, cell)
            odds[own] *= math.exp(max(min(-_GAIN * scan.strength * excess, 30.0), -30.0))
        total += odds[own]
    chosen = draw_from(odds, total, desk.dice)
    for match in range(found):
        if scan.image[desk.matches[match]] == chosen:
            return desk.matches[match]
    return desk.matches[0]


@kernel
def _count(scan: Scan, desk: Desk, cell: int, times: float) -> None:
    desk.tally[0] += times
    if scan.is_categorical:
        enter(desk.ledger, int(desk.values[cell]), cell, times)
    else:
        score = (desk.levels[cell] - scan.target[0]) / scan.target[1]
        desk.tally[1] += times * score
        desk.tally[2] += times * score * score


@kernel
def visit(scan: Scan, desk: Desk, path: Array) -> None:
    for cell in path:
        if desk.is_sample[cell]:
            continue
        if desk.levels[cell] != NO_DATA:
            _count(scan, desk, cell, -1.0)
        drifts, count = _gather(scan, desk, cell)
        is_informed, paid = count > 0, 0
        if scan.is_categorical:
            count, paid = _nudge(scan, desk, cell, count)
        else:
            _lean(scan, desk, drifts, count)
        found = _search(scan, desk, drifts, count, scan.threshold + paid) if is_informed else 0
        if found == 0:
            source = scan.filled[below(desk.dice, len(scan.filled))]
        elif scan.is_categorical:
            source = _choose_category(scan, desk, cell, found)
        else:
            source = desk.matches[below(desk.dice, found)]
        desk.values[cell], desk.levels[cell] = scan.image[source], scan.levels[source]
        _count(scan, desk, cell, 1.0)
