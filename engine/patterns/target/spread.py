"""The spread that grades should have under a drift."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Notes, note, warning
from ...space.grid import Grid
from ..images.image import Image
from ..images.windows import moving_mean

_CROWDED = 0.85  # the drift's standard deviation, over the image's, that leaves too little room
_FAR = 1.5  # the ratio of two means, each counted from the least grade
_WIDENED = note(
    "The local mean alone varies about as much as the training image, or more. So the target's "
    "variance is raised toward the sum of the local mean's and the image's at shorter distances."
)


def _roughness(values: Array, axes: list[int]) -> float:
    """The mean squared step between adjacent cells, over the variance."""
    total, count = 0.0, 0
    for axis in axes:
        steps = np.diff(values, axis=axis)
        total += float(np.nansum(steps**2, dtype=float))
        count += np.count_nonzero(~np.isnan(steps))
    return total / max(count * float(np.nanvar(values, dtype=float)), 1e-300)


def _variance_within(drift: Array, image: Image) -> float:
    """The image's variance less that of its moving mean, in a window as smooth as the drift."""
    axes = [axis for axis in range(3) if drift.shape[axis] > 1]
    wanted, smooth, reach = _roughness(drift, axes), image.values, 0
    while _roughness(smooth, axes) > wanted and 4 * reach < max(image.values.shape):
        reach += 1 + reach // 3
        smooth = moving_mean(image.values, reach * np.isin(range(3), axes))
        smooth[np.isnan(image.values)] = np.nan
    return max(image.variance - float(np.nanvar(smooth, dtype=float)), 0)


def deviation_under(means: Array, image: Image, grid: Grid) -> tuple[float, Notes]:
    """The image's standard deviation, unless the local `means` would use nearly all of it up.

    Grades still vary about their local mean, and the two variances add (Krige's relation).
    """
    own, of_drift = float(image.filled.std(dtype=float)), float(np.nanstd(means, dtype=float))
    share = min((of_drift / own - _CROWDED) / (1 - _CROWDED), 1)
    if share <= 0:
        return own, ()
    whole = (of_drift**2 + _variance_within(means.reshape(grid.shape), image)) ** 0.5
    return (own + share * (whole - own), (_WIDENED,)) if whole > own else (own, ())


def doubted_spread(mean: float, image: Image) -> Notes:
    """A drift moves the target's mean alone, though the spread of grades tends to follow their mean
    (the proportional effect). By how much, only samples of that ground can tell.
    """
    low, own = float(image.filled.min()), float(image.filled.mean(dtype=float))
    if 1 / _FAR <= (mean - low) / (own - low) <= _FAR:
        return ()
    return (
        warning(
            "The local mean moves the target's mean from {own:.4g} to {mean:.4g}, and its spread "
            "does not follow. Poorer ground usually varies less, and richer ground more, so tonnes "
            "above a high cut-off may be wrong. Use an image of ground like this, or the histogram "
            "of samples from it.",
            own=own,
            mean=mean,
        ),
    )
