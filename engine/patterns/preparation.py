"""What every simulator starts from: the image, the grid, the data, the drift and the target."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..samples.influence import declustered, declustered_grades
from ..samples.points import Samples, for_grid
from ..samples.statistics import weighted_quantiles
from ..space.blocks import REALIZATIONS, Blocks, Variable
from ..space.grid import Grid
from .images.image import Image, image_of, suit_grid
from .target.drift import local_means
from .target.histogram import Pull, pull_on_categories, pull_on_grades, strength_of
from .target.overallmeans import allowed_means
from .target.spread import deviation_under, doubted_spread

OF_IMAGE, OF_SAMPLES = TARGETS = ("image", "samples")
Target = Union[str, Sequence[float], Mapping[str, float]]
_OVERRULED = note(
    "The samples rule out the training image's mean or proportions, so the target is moved toward "
    "theirs."
)


@dataclass(frozen=True, eq=False)
class Setting:
    """`cells` are the blocks that hold `data`. `means` is (channel, block), or has no blocks.

    `target` is each channel's mean, and `deviation` the standard deviation of grades.
    """

    image: Image
    grid: Grid
    variable: Variable
    cells: Array
    data: Array
    means: Array
    target: Array
    deviation: float
    notes: Notes

    @property
    def has_drift(self) -> bool:
        return self.means.size > 0

    @cached_property
    def without_drift(self) -> Setting:
        """Of grades: the target is again the image's, as far as the samples allow."""
        image, target = self.image, np.array([self.image.filled.mean(dtype=float)])
        if len(self.data):
            target = allowed_means(image, self.grid, self.cells, self.data, target)
        deviation = float(image.filled.std(dtype=float))
        return replace(self, means=self.means[:, :0], target=target, deviation=deviation)

    def start(self) -> Array:
        """A flat realization that holds only the data."""
        values = np.full(self.grid.blocks, np.nan, np.float32)
        values[self.cells] = self.data
        return values

    def pull(self, pull: float) -> Pull:
        if self.image.categories:
            return pull_on_categories(self.image, self.target, strength_of(pull))
        return pull_on_grades(
            self.image, self.target[0], self.deviation**2, strength_of(pull), self.has_drift
        )


def _in_blocks(samples: Samples, grid: Grid) -> tuple[Array, Array, Notes]:
    """Each block keeps the sample nearest to its centre, whatever the order of the rows."""
    holding = grid.locate(samples.coordinates)
    rows, notes = np.flatnonzero(holding >= 0), []
    if len(rows) < len(samples):
        notes.append(
            warning(
                "Samples outside the grid, which condition nothing: {count:,} of {total:,}.",
                count=len(samples) - len(rows),
                total=len(samples),
            )
        )
    holding, values = holding[rows], samples.values[rows]
    apart = np.linalg.norm(grid.centres(holding) - samples.xyz[rows], axis=1)
    order = np.lexsort((values, *samples.coordinates[rows].T, apart.round(6), holding))
    cells, first = np.unique(holding[order], return_index=True)
    if len(cells) < len(rows):
        notes.append(
            warning(
                "Samples left out because their block has one nearer to its centre: {count:,}. To "
                "use them all, composite to the size of the blocks.",
                count=len(rows) - len(cells),
            )
        )
    taken = int(grid.active.ravel()[cells].sum())
    notes.append(note("Blocks that take a sample's value: {count:,}.", count=taken))
    if taken < len(cells):
        notes.append(
            note(
                "Samples in NoData blocks, which only condition their neighbours: {count:,}.",
                count=len(cells) - taken,
            )
        )
    return cells, values[order[first]].astype(np.float32), tuple(notes)


def _with_histogram_of(samples: Samples, image: Image) -> Image:
    """Each value of the image becomes the samples' value of the same rank."""
    _, places, counts = np.unique(image.filled, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(counts) - counts / 2) / counts.sum()
    values = image.values.copy()
    values[~np.isnan(values)] = weighted_quantiles(samples.values, samples.weights, ranks)[places]
    if np.nanmin(values) == np.nanmax(values):
        raise InputError(
            "The samples have a single value, so they give no histogram. Aim for the image's."
        )
    return Image(values)


def _typed_proportions(given: Sequence[float] | Mapping[str, float], image: Image) -> Array:
    if isinstance(given, Mapping):
        named = {image.place_of(name): share for name, share in given.items()}
        given = [named.get(place, -1) for place in range(max(len(given), image.channels))]
    shares = np.array(given, float)
    is_whole = np.isclose(shares.sum(), (1, 100), rtol=0.02).any()
    if len(shares) != len(image.categories) or shares.min() < 0 or not is_whole:
        raise InputError(
            "Give a target proportion for each category, by name or in this order: {categories}. "
            "They must "
            "add up to 1, or to 100.",
            categories=listed(image.categories.values()),
        )
    return shares / shares.sum()


def _doubts(image: Image, data: Array) -> Notes:
    low, high = image.filled.min(), image.filled.max()
    outside = int(((data < low) | (data > high)).sum())
    gap = abs(data.mean() - image.filled.mean()) if len(data) >= 10 else 0
    if outside <= 0.05 * len(data) and gap <= image.filled.std():
        return ()
    return (
        warning(
            "The samples, from {least:.4g} to {most:.4g}, are unlike the training image, from "
            "{low:.4g} to {high:.4g}, so they may stand out from the blocks around them. Check the "
            "units, or aim for the samples' histogram.",
            least=data.min(),
            most=data.max(),
            low=low,
            high=high,
        ),
    )


def _described(image: Image, target: Array, deviation: float) -> Notes:
    if not image.categories:
        return (
            note(
                "The target has a mean of {mean:.4g} and a standard deviation of {deviation:.4g}.",
                mean=target[0],
                deviation=deviation,
            ),
        )
    return (note("The target proportions are {shares}.", shares=image.shares_text(target)),)


def setting_of(
    training: Blocks,
    grid: Grid,
    samples: Samples | None,
    categorical: bool,
    drift: Sequence[Blocks],
    target: Target,
) -> Setting:
    """`target` is one of TARGETS, or the categories' proportions. A drift sets its own mean."""
    grid.require_active()
    if isinstance(target, str) and target not in TARGETS:
        raise InputError("Expected one of: {names}.", names=listed(TARGETS))
    notes = suit_grid(training.grid, grid)
    image, said = image_of(training, categorical)
    notes += said
    cells, data = np.empty(0, np.int64), np.empty(0, np.float32)
    if samples is not None:
        samples, flattened = for_grid(samples, grid)
        if image.categories:
            samples = replace(samples, values=image.places_of(samples))
        cells, data, said = _in_blocks(samples, grid)
        notes += flattened + said
    shares = None if isinstance(target, str) else _typed_proportions(target, image)
    if isinstance(target, str) and target == OF_SAMPLES:
        if samples is None:
            raise InputError("To aim for the samples' histogram, give samples.")
        samples, said = (declustered if image.categories else declustered_grades)(samples)
        notes += said
        if image.categories:
            shares = np.bincount(samples.values.astype(int), samples.weights, image.channels)
            shares = shares / shares.sum()
        else:
            image = _with_histogram_of(samples, image)
    elif len(data) and not image.categories:
        notes += _doubts(image, data)
    means, deviation = np.empty((image.channels, 0), np.float32), image.filled.std(dtype=float)
    if drift:
        means, said = local_means(drift, image, grid)
        notes += said
        if shares is not None:
            notes += (warning("The local proportions take the place of the target proportions."),)
        active = grid.active.ravel()
        shares = np.array([own[active].mean(dtype=float) for own in means])
        if not image.categories:
            deviation, said = deviation_under(np.where(active, means[0], np.nan), image, grid)
            notes += said + doubted_spread(float(shares[0]), image)
    if shares is None:
        shares = np.array([np.nanmean(image.channel(n), dtype=float) for n in range(len(means))])
        if len(data) and target == OF_IMAGE:
            before, shares = shares, allowed_means(image, grid, cells, data, shares)
            if not np.allclose(before, shares, 0, 0.01 * image.variance**0.5):
                notes += (_OVERRULED,)
    source = samples or training.variable
    unit = "" if image.categories else source.unit or training.variable.unit
    variable = Variable(source.name, (), REALIZATIONS, unit, "point", image.categories)
    notes += _described(image, shares, deviation)
    return Setting(image, grid, variable, cells, data, means, shares, float(deviation), notes)
