"""Ways to group patterns into classes. Each returns a label for every pattern."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...runtime.blas import multiply_rows
from ...runtime.job import chunks
from ...runtime.kernels import kernel
from ...runtime.tasks import patiently, pulse
from .filters import Patterns

MAX_CLASSES = 5000
SHARP = 0.95
_FITTED_PER_CLASS, _ROUNDS = 50, 12
_LANDMARKS, _DIMENSIONS, _FEATURES = 400, 24, 48


def _product(left: Array, right: Array) -> Array:
    """`left @ right.T`"""
    product = np.empty((len(left), len(right)), np.float32)
    left, right = (np.ascontiguousarray(part, np.float32) for part in (left, right))
    multiply_rows(left, right, product)
    return product


@kernel
def _add_rows(rows: Array, labels: Array, sums: Array) -> None:
    for index in range(len(rows)):
        row, total = rows[index], sums[labels[index]]
        for column in range(len(row)):
            total[column] += row[column]


def class_means(rows: Array, labels: Array, count: int) -> Array:
    sums = np.zeros((count, rows.shape[1]))
    _add_rows(rows, labels, sums)
    return sums / np.maximum(np.bincount(labels, minlength=count), 1)[:, None]


def prototypes_of(patterns: Patterns, labels: Array) -> Array:
    """Each class's mean pattern, as (class, channel, node)."""
    counts = np.bincount(labels)
    sums = np.zeros((len(counts), patterns.channels * len(patterns.offsets)))
    for part, batch in patterns.batches():
        _add_rows(batch.reshape(len(batch), -1), labels[part], sums)
    return (sums / counts[:, None]).reshape(len(counts), patterns.channels, -1)


@kernel
def _count_bins(centres: Array, labels: Array, offsets: Array, bins: Array, counts: Array) -> None:
    for row in range(len(centres)):
        for offset in offsets:
            counts[labels[row], bins[centres[row] + offset]] += 1


def bin_shares(patterns: Patterns, labels: Array, offsets: Array, bins: Array, count: int) -> Array:
    """Each class's histogram over some of its nodes, as (class, bin)."""
    counts = np.zeros((labels.max() + 1, count))
    for part in chunks(len(labels), 1 + 2**23 // len(offsets)):
        pulse()
        _count_bins(patterns.centres[part], labels[part], offsets, bins, counts)
    return counts / counts.sum(axis=1, keepdims=True)


def _renumbered(labels: Array) -> Array:
    return np.unique(labels, return_inverse=True)[1].astype(np.int64)


def _nearest(points: Array, centres: Array) -> Array:
    """The nearest centre c has the greatest p.c - c.c / 2."""
    labels, halves = np.empty(len(points), np.int64), (centres**2).sum(axis=1) / 2
    for part in chunks(len(points), 1 + 2**17 // len(centres)):
        pulse()
        closeness = _product(points[part], centres)
        closeness -= halves
        labels[part] = closeness.argmax(axis=1)
    return labels


def _some(count: int, most: int, stream: np.random.Generator) -> Array:
    return np.sort(stream.choice(count, min(count, most), replace=False))


def k_means(scores: Array, classes: int, stream: np.random.Generator) -> Array:
    """Lloyd's rounds from the start of k-means++, on a sample. Then every pattern is assigned."""
    scores = scores - scores.mean(axis=0, dtype=float).astype(np.float32)
    fitted = scores[_some(len(scores), min(_FITTED_PER_CLASS * classes, 50_000), stream)]
    columns, chosen = np.ascontiguousarray(fitted.T), [int(stream.integers(len(fitted)))]
    squares = np.full(len(fitted), np.inf)
    while len(chosen) < classes:
        pulse()
        squares = np.minimum(squares, ((columns - columns[:, chosen[-1:]]) ** 2).sum(axis=0))
        running = np.cumsum(squares)
        if running[-1] <= 0:
            break
        chosen.append(int(np.searchsorted(running, stream.random() * running[-1])))
    centres = fitted[chosen]
    for _ in range(_ROUNDS):
        labels = _renumbered(_nearest(fitted, centres))
        centres = class_means(fitted, labels, labels.max() + 1).astype(np.float32)
    return _renumbered(_nearest(scores, centres))


def _leading(gram: Array, most: int) -> Array:
    """Rows that take products with the landmarks to coordinates on the leading axes."""
    strengths, axes = patiently(np.linalg.eigh, gram.astype(float))
    kept = np.flatnonzero(strengths > 1e-5 * max(strengths[-1], 1e-30))[-most:]
    return (axes[:, kept] / np.sqrt(strengths[kept])).T


def _squares(points: Array, others: Array) -> Array:
    lengths = (points**2).sum(axis=1)[:, None] + (others**2).sum(axis=1)
    return np.maximum(lengths - 2 * _product(points, others), 0)


def kernel_k_means(patterns: Patterns, classes: int, stream: np.random.Generator) -> Array:
    """DisPat (Honarkhah and Caers, 2010): multidimensional scaling, then a Gaussian kernel.

    Both are worked out on landmark patterns and extended to the rest, so the time is linear.
    """
    rows = _some(len(patterns.centres), _LANDMARKS, stream)
    landmarks = patterns.take(rows).reshape(len(rows), -1)
    landmarks -= landmarks.mean(axis=0)
    axes = _leading(_product(landmarks, landmarks), _DIMENSIONS)
    if len(axes) == 0:
        return np.zeros(len(patterns.centres), np.int64)
    points = patterns.scores(_product(axes, landmarks.T))
    points -= points[rows].mean(axis=0)
    anchors = points[rows]
    squares = _squares(anchors, anchors)
    width = 2 * squares.mean()
    axes = _leading(np.exp(-squares / width), _FEATURES)
    features = np.empty((len(points), len(axes)), np.float32)
    for part in chunks(len(points), 1024):
        pulse()
        features[part] = _product(np.exp(-_squares(points[part], anchors) / width), axes)
    return k_means(features, classes, stream)


def _crossed(scores: Array, bins: int, most: int) -> tuple[Array, int]:
    """Cross equal-frequency bins of one score after another, while there are `most` classes."""
    labels = np.zeros(len(scores), np.int64)
    for used, score in enumerate(scores.T):
        pulse()
        edges = np.quantile(score, np.arange(1, bins) / bins)
        finer = _renumbered(labels * bins + np.searchsorted(edges, score))
        if finer.max() >= most:
            return labels, used
        labels = finer
    return labels, scores.shape[1]


def cross_partition(patterns: Patterns, scores: Array, bins: int, classes: int) -> Array:
    """A class with over 1 / `classes` of the patterns is split again if it is not sharp.

    Its sharpness is 1 - its nodes' mean variance / that of all the patterns.
    """
    # Order the scores by filter, and drop the one indicator that the others imply.
    by_filter = scores.reshape(len(scores), patterns.channels, -1).transpose(0, 2, 1)
    scores = by_filter[:, :, min(patterns.channels - 1, 1) :].reshape(len(scores), -1).round(3)
    labels = _crossed(scores, bins, MAX_CLASSES // 2)[0]
    counts, prototypes = np.bincount(labels), prototypes_of(patterns, labels)
    squares = np.concatenate([(own**2).sum(axis=(1, 2)) for _, own in patterns.batches()])
    within = np.bincount(labels, squares) / counts - (prototypes**2).sum(axis=(1, 2))
    overall = squares.mean(dtype=float) - (np.average(prototypes, 0, counts) ** 2).sum()
    split = np.flatnonzero((counts * classes > len(labels)) & (within > (1 - SHARP) * overall))
    room, finer = MAX_CLASSES - len(counts), labels * MAX_CLASSES
    for label in split:
        rows = np.flatnonzero(labels == label)
        # No more parts than would leave ten patterns in each.
        most = min(room * len(rows) // counts[split].sum(), len(rows) // 10)
        finer[rows] += _crossed(scores[rows], 2, most)[0]
    return _renumbered(finer)
