"""Where a hole is cut into composites."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from .desurvey import Trace
from .logs import Stretches

# Depths closer than this are the same depth, so that rounding leaves no sliver of a composite.
SLIVER = 1e-6


def contacts(categories: Stretches) -> Array:
    """The depths at which the category changes, or the log starts or stops."""
    codes = np.concatenate([[-1], np.nan_to_num(categories.values[:, 0], nan=-1), [-1]])
    return categories.edges[codes[1:] != codes[:-1]]


def with_cuts(top: float, bottom: float, depths: Array) -> Array:
    """`top`, the `depths` that are truly between, and `bottom`."""
    inside = np.unique(depths[(depths > top + SLIVER) & (depths < bottom - SLIVER)])
    return np.concatenate([[top], inside[np.diff(inside, prepend=-np.inf) > SLIVER], [bottom]])


def cut_by_length(runs: Array, length: float, merge_remainder: bool) -> Array:
    """Cut each run from its top. A remainder under half the length may join the one above."""
    spans = np.diff(runs)
    counts = (
        np.floor(spans / length + 0.5 + 1e-9)
        if merge_remainder
        else np.ceil((spans - SLIVER) / length)
    )
    counts = np.maximum(counts, 1).astype(np.int64)
    steps = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    return np.append(np.repeat(runs[:-1], counts) + steps * length, runs[-1])


def cut_by_bench(runs: Array, trace: Trace, height: float, floor: float) -> Array:
    """Cut where the hole crosses a bench's floor. A flat hole is cut every three heights too."""
    top, bottom = runs[0], runs[-1]
    depths = np.linspace(top, bottom, int(8 * (bottom - top) / height) + 2)
    benches = np.floor((trace.at(depths)[:, 2] - floor) / height)
    crossing = np.flatnonzero(np.diff(benches))
    level = floor + height * np.maximum(benches[crossing], benches[crossing + 1])
    above, below = depths[crossing], depths[crossing + 1]
    z_above, z_below = trace.at(above)[:, 2], trace.at(below)[:, 2]
    found = above
    for _ in range(
        4
    ):  # the chord method: between two such near points the hole is all but straight
        slope = (below - above) / (z_below - z_above)
        found = np.clip(found + (level - trace.at(found)[:, 2]) * slope, above, below)
    edges = with_cuts(top, bottom, np.concatenate([runs, found]))
    return cut_by_length(edges, 3 * height, merge_remainder=True)


def are_short(edges: Array, least: float) -> Array:
    return np.diff(edges) < least - SLIVER


def merge_short(edges: Array, runs: Array, least: float) -> Array:
    """Join each short composite to the one above it in its run, or else to the one below."""
    while True:
        run = np.searchsorted(runs, (edges[:-1] + edges[1:]) / 2)
        is_inner = np.concatenate([[False], np.diff(run) == 0, [False]])
        short = np.flatnonzero(are_short(edges, least))
        joints = np.where(is_inner[short], short, short + 1)
        if not is_inner[joints].any():
            return edges
        edges = np.delete(edges, joints[is_inner[joints]])
