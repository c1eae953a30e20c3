"""How like their training image realizations are: in histogram, variograms, pattern frequencies
and connectivity.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..patterns.images.image import Image, image_of, suit_grid
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..runtime.tasks import patiently, pulse
from ..space.blocks import Blocks
from .reproduction import SHARES, axis_variogram

MOST_EXAMINED, _LAGS, _COMMONEST = 20, 16, 40


class Curve(NamedTuple):
    """A figure at some distances along an axis, with a row for each realization."""

    name: str
    axis: str
    places: Array
    simulated: Array
    image: Array

    @property
    def mean(self) -> Array:
        """Over the realizations that have pairs at each distance."""
        return np.ma.masked_invalid(self.simulated).mean(axis=0).filled(np.nan)


@dataclass(frozen=True, eq=False)
class Likeness:
    """The first row of `histograms`, `moments` and `frequencies` is the image's.

    `histograms` holds the proportions of the `categories`, or quantiles of grades. `frequencies`
    are those of the image's commonest patterns, and `divergences` take in all of them. Grades are
    in bodies from `cutoff` up.
    """

    image: Image
    categories: tuple[str, ...]
    histograms: Array
    moments: Array
    variograms: tuple[Curve, ...]
    connectivity: tuple[Curve, ...]
    window: tuple[int, ...]
    frequencies: Array
    divergences: Array
    cutoff: float
    notes: Notes


def connectivity(bodies: Array, axis: int, steps: Array) -> list[float]:
    """Of the pairs of cells in bodies at each step along an axis, the share in the same body."""
    along, shares = np.moveaxis(bodies, 2 - axis, 0), []
    for step in steps:
        both = (along[step:] > 0) & (along[:-step] > 0)
        pairs = np.count_nonzero(both)
        same = np.count_nonzero(both & (along[step:] == along[:-step]))
        shares.append(same / pairs if pairs else np.nan)
    return shares


def pattern_shares(classes: Array, count: int, window: tuple[int, ...]) -> tuple[Array, Array]:
    """Each distinct pattern, as a number in base `count`, and its share. Class -1 is NoData."""
    inner = np.subtract(classes.shape, window) + 1
    keys, is_whole = np.zeros(inner, np.int64), np.ones(inner, bool)
    for corner in np.ndindex(*window):
        part = classes[tuple(map(slice, corner, corner + inner))]
        keys, is_whole = keys * count + part, is_whole & (part >= 0)
    keys, counts = patiently(lambda: np.unique(keys[is_whole], return_counts=True))
    return keys, counts / max(counts.sum(), 1)


def _shares_of(keys: Array, among: tuple[Array, Array]) -> Array:
    shares = np.zeros(len(keys))
    _, ours, theirs = np.intersect1d(keys, among[0], True, True)
    shares[ours] = among[1][theirs]
    return shares


def divergence(one: tuple[Array, Array], other: tuple[Array, Array]) -> float:
    """Jensen and Shannon's, in bits: 0 for the same frequencies, and 1 for no pattern in common."""
    if not (len(one[0]) and len(other[0])):
        return np.nan
    halves = (
        own[1] @ np.log2(2 * own[1] / (own[1] + _shares_of(own[0], beside)))
        for own, beside in ((one, other), (other, one))
    )
    return float(sum(halves) / 2)


def _usual_cutoff(values: Array) -> float:
    """The upper quartile; but a barren background that fills more is not itself a body."""
    return float(max(np.quantile(values, 0.75), values[values > values.min()].min()))


class _Examiner:
    """Takes the same figures of the image and of each realization."""

    def __init__(self, image: Image, shape: tuple[int, ...], cutoff: float | None) -> None:
        common = np.minimum(shape, image.values.shape)
        self.image, self.axes = image, [axis for axis in range(3) if common[2 - axis] > 1]
        self.steps = [
            np.unique(
                np.rint(np.linspace(1, (common[2 - axis] // 2) ** 0.5, _LAGS) ** 2).astype(int)
            )
            for axis in self.axes
        ]
        self.window = tuple(np.minimum(common, 2 if len(self.axes) == 3 else 3).tolist())
        self.edges = np.quantile(image.filled, (1 / 3, 2 / 3))
        self.cutoff = _usual_cutoff(image.filled) if cutoff is None else cutoff
        self.is_flat = shape[0] == 1

    def histogram(self, values: Array) -> Array:
        filled = values[~np.isnan(values)].astype(float)
        if not self.image.categories:
            return np.array([filled.mean(), filled.var(), *np.quantile(filled, SHARES)])
        counts = np.bincount(filled.astype(int), minlength=self.image.channels)
        return np.array([np.nan, np.nan, *counts / len(filled)])

    def patterns(self, values: Array) -> tuple[Array, Array]:
        classes = values if self.image.categories else np.searchsorted(self.edges, values)
        classes = np.where(np.isnan(values), -1, classes).astype(np.int8)
        return pattern_shares(classes, max(self.image.channels, 3), self.window)

    def curves(self, values: Array) -> list[list[list[float]]]:
        """The variograms and the connectivity, each for every channel and axis."""
        from scipy import ndimage

        faces, own = ndimage.generate_binary_structure(3, 1), Image(values, self.image.categories)
        faces[[0, 2]] &= not self.is_flat
        gammas, connected = [], []
        for channel in map(own.channel, range(own.channels)):
            inside = channel >= (1 if own.categories else np.float32(self.cutoff))
            bodies = patiently(ndimage.label, inside, faces)[0]
            for axis, steps in zip(self.axes, self.steps):
                pulse()
                gammas.append(axis_variogram(channel, axis, steps))
                connected.append(connectivity(bodies, axis, steps))
        return [gammas, connected]


def in_places(values: Array, blocks: Blocks, image: Image) -> Array:
    """A realization's categories as the image's, which they match by name or else by code."""
    if np.isnan(values).all():
        raise InputError("A realization is all NoData. Check another set.")
    if not image.categories:
        return values
    is_filled, result = ~np.isnan(values), np.full(values.shape, np.nan, np.float32)
    codes = np.unique(values[is_filled])
    names = [blocks.category_name(code) for code in codes[:100].tolist()]
    places = [image.place_of(name) for name in names]
    if None in places:
        raise InputError(
            "The realizations have categories that the training image lacks: {lacking}. Choose "
            "the image that they were made from.",
            lacking=listed(name for name, place in zip(names, places) if place is None),
        )
    result[is_filled] = np.array(places)[np.searchsorted(codes, values[is_filled])]
    return result


def check_likeness(
    blocks: Blocks, training: Blocks, cutoff: float | None = None, job: Job = UNWATCHED
) -> Likeness:
    """Compare realizations with their training image.

    Histograms take every realization, and the rest the first 20. Distances are the grid's.

    Patterns are 3 by 3 cells, or 2 by 2 by 2, with grades cut at the image's terciles. Bodies join
    across faces; for grades they lie from `cutoff` up, by default the image's upper quartile.

    Args:
        blocks: the realizations, or a simulation.
        training: the training image.
        cutoff: in the grades' unit.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Likeness`: histograms, variograms, connectivity and the patterns' divergence.
    """
    job.need_memory(60 * max(blocks.grid.blocks, training.grid.blocks), FEWER_BLOCKS, 0, "likeness")
    notes = suit_grid(training.grid, blocks.grid)
    image, said = image_of(training, bool(blocks.variable.categories))
    examiner, count = _Examiner(image, blocks.grid.shape, cutoff), blocks.members
    with job.listening(to_progress=False):
        histograms, curves = [examiner.histogram(image.values)], [examiner.curves(image.values)]
        usual = examiner.patterns(image.values)
        commonest = usual[0][np.argsort(-usual[1], kind="stable")[:_COMMONEST]]
        frequencies, divergences = [_shares_of(commonest, usual)], []
        for member in range(count):
            work = member + 9 * min(member, MOST_EXAMINED)
            job.advance(work / (count + 9 * min(count, MOST_EXAMINED)))
            values = in_places(blocks.member(member), blocks, image)
            histograms.append(examiner.histogram(values))
            if member < MOST_EXAMINED:
                curves.append(examiner.curves(values))
                own = examiner.patterns(values)
                frequencies.append(_shares_of(commonest, own))
                divergences.append(divergence(own, usual))
    names, figures = tuple(image.categories.values()), np.array(histograms)
    heads = [
        (name, "xyz"[axis], steps * blocks.grid.size[axis])
        for name in names or ("",)
        for axis, steps in zip(examiner.axes, examiner.steps)
    ]
    variograms, connected = (
        tuple(
            Curve(*head, np.array([own[kind][row] for own in curves[1:]]), np.array(first))
            for row, (head, first) in enumerate(zip(heads, curves[0][kind]))
        )
        for kind in (0, 1)
    )
    summary = note(
        "The patterns' divergence from the training image is {divergence:.2g}, on a scale from 0 "
        "for the same frequencies to 1 for no pattern in common.",
        divergence=np.mean(divergences),
    )
    return Likeness(
        image,
        names,
        figures[:, 2:],
        figures[:, :2],
        variograms,
        connected,
        examiner.window[::-1][: blocks.grid.dimensions],
        np.array(frequencies),
        np.array(divergences),
        np.nan if names else examiner.cutoff,
        notes + said + (summary,) + _departures(figures, bool(names)),
    )


def _departures(figures: Array, is_categorical: bool) -> Notes:
    image, simulated = figures[0], figures[1:].mean(axis=0)
    if is_categorical:
        is_far = abs(simulated[2:] - image[2:]).max() > 0.05
    else:
        deviation = image[1] ** 0.5
        is_far = abs(simulated[0] - image[0]) > 0.2 * deviation
        is_far |= abs(simulated[1] ** 0.5 - deviation) > 0.2 * deviation
    said = warning(
        "The realizations' histogram is far from the training image's. That is expected only if a "
        "local mean, the samples or another target steered them."
    )
    return (said,) if is_far else ()
