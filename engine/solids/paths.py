"""Where a path of straight steps, such as a drillhole, meets a mesh."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import pulse
from ..space.spans import runs
from .crossings import PlanIndex

_MOST_PAIRS = 200_000
_SLACK = 1e-7  # so that a path through an edge is not missed by both of its faces


def _meet(starts: Array, steps: Array, corners: Array) -> tuple[Array, Array]:
    """The steps that meet their face, and how far along (Möller and Trumbore, 1997)."""
    one, other = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    offset = starts - corners[:, 0]
    across, turned = np.cross(steps, other), np.cross(offset, one)
    with np.errstate(divide="ignore", invalid="ignore"):
        u, v, along = (
            np.einsum("ij,ij->i", *pair) / np.einsum("ij,ij->i", one, across)
            for pair in ((offset, across), (steps, turned), (other, turned))
        )
        met = np.flatnonzero(np.min([u, v, 1 - u - v, along, 1 - along], axis=0) >= -_SLACK)
    return met, along[met]


def meetings(index: PlanIndex, starts: Array, ends: Array) -> tuple[Array, Array]:
    """The steps that meet a face, and the fraction of each at which it does. Some come twice."""
    low, high = np.minimum(starts, ends), np.maximum(starts, ends)
    near = np.flatnonzero(((high >= index.bounds[0]) & (low <= index.bounds[1])).all(axis=1))
    starts, steps = starts[near], (ends - starts)[near]
    # A piece shorter than a bin lies in the bins of its own box's corners.
    counts = (np.abs(steps[:, :2]).max(axis=1) / index.side).astype(np.int64) + 1
    found = [(np.empty(0, np.int64), np.empty(0))]
    for batch in _batches(counts):
        step, piece = runs(np.zeros_like(batch), counts[batch])
        step = batch[step]
        a, b = (
            starts[step] + steps[step] * ((piece + end) / counts[step])[:, None] for end in (0, 1)
        )
        boxes = [np.column_stack([x[:, 0], y[:, 1]]) for x in (a, b) for y in (a, b)]
        keys = np.unique([index.bins(own) * len(near) + step for own in boxes])
        bins, step = np.divmod(keys, max(len(near), 1))
        sizes = index.starts[bins + 1] - index.starts[bins]
        for part in _batches(sizes):
            owner, entry = runs(index.starts[bins[part]], sizes[part])
            own = step[part[owner]]
            met, along = _meet(starts[own], steps[own], index.corners[index.faces[entry]])
            found.append((near[own[met]], along))
    steps, fractions = map(np.concatenate, zip(*found))
    return steps, fractions


def _batches(sizes: Array) -> Iterator[Array]:
    ends = np.flatnonzero(np.diff(np.cumsum(sizes) // _MOST_PAIRS)) + 1
    for batch in np.split(np.arange(len(sizes)), ends):
        pulse()
        yield batch
