"""The patterns of an image under a template, and their scores under filters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.blas import multiply_rows
from ...runtime.job import chunks
from ...runtime.kernels import kernel
from ...runtime.messages import InputError, listed
from ...runtime.tasks import pulse
from ..images.image import Image
from ..images.template import box_offsets, flat_offsets
from ..images.windows import window_sums


def _filtered(sizes: Array, axes: str) -> Array:
    """Whether each of z, y and x has filters. No `axes` stands for all."""
    return (sizes > 1) & np.array([axis in (axes or "xyz") for axis in "zyx"])


def filter_axes_of(text: str, sizes: Array) -> str:
    """The letters of the axes in a text such as 'x, z'."""
    axes = re.sub(r"[\s,;]", "", text.lower())
    usable = [axis for axis, size in zip("xyz", sizes[::-1]) if size > 1]
    if not set(axes) <= set(usable):
        raise InputError(
            "Filters can follow the axes along which the template has several cells: {axes}. "
            "Name some of those, or none for all.",
            axes=listed(usable),
        )
    return axes


def filter_names(sizes: Array, axes: str = "") -> tuple[tuple[str, str], ...]:
    """The kind and the axis of each of the standard filters, with no uniform ones asked for."""
    along = [axis for axis, is_used in zip("zyx", _filtered(sizes, axes)) if is_used]
    names = tuple((kind, axis) for kind in ("mean", "gradient", "curvature") for axis in along)
    return names or (("mean", "x"),)


def standard_filters(sizes: Array, uniform: int = 0, axes: str = "") -> Array:
    """Rows: the mean along each axis, the gradients, the curvatures, and `uniform` plain means.

    For an offset v in -n...n they are 1 - |v|/n, v/n and 2|v|/n - 1 (Zhang and others, 2006).
    """
    offsets, chosen = box_offsets(sizes), _filtered(sizes, axes)
    along = (offsets[:, chosen] / (sizes[chosen] // 2)).T
    plain = np.ones((uniform + (len(along) == 0), len(offsets)))
    return np.vstack([1 - abs(along), along, 2 * abs(along) - 1, plain]).astype(np.float32)


@kernel
def _gather(image: Array, centres: Array, offsets: Array, patterns: Array) -> None:
    channels = patterns.shape[1]
    for row in range(len(centres)):
        first = patterns[row, 0]
        for node in range(len(offsets)):
            first[node] = image[np.uint64(centres[row] + offsets[node])]
        for channel in range(channels - 1 if channels > 1 else -1, -1, -1):
            own = patterns[row, channel]
            for node in range(len(offsets)):
                own[node] = 1.0 if first[node] == channel else 0.0


class Patterns(NamedTuple):
    """A pattern is the image at a centre plus each of the flat `offsets`."""

    image: Array
    channels: int
    centres: Array
    offsets: Array

    @classmethod
    def of(cls, image: Image, sizes: Array, spacing: Array) -> Patterns:
        """Those that lie within the image, with no NoData on their nodes or between them."""
        reach, shape = sizes // 2 * spacing, image.values.shape
        is_whole = np.zeros(shape, bool)
        is_whole[tuple(map(slice, reach, shape - reach))] = True
        if np.isnan(image.values).any():
            is_whole &= window_sums(np.isnan(image.values), reach) == 0
        offsets = flat_offsets(box_offsets(sizes) * spacing, shape)
        return cls(image.values.ravel(), image.channels, np.flatnonzero(is_whole), offsets)

    def take(self, rows: Array | slice) -> Array:
        """As (pattern, channel, node)."""
        centres = np.ascontiguousarray(self.centres[rows])
        patterns = np.empty((len(centres), self.channels, len(self.offsets)), np.float32)
        _gather(self.image, centres, self.offsets, patterns)
        return patterns

    def batches(self) -> Iterator[tuple[slice, Array]]:
        for part in chunks(len(self.centres), 1 + 2**18 // (self.channels * len(self.offsets))):
            pulse()
            yield part, self.take(part)

    def scores(self, filters: Array) -> Array:
        """A filter spans one channel, and is then applied to each; or it spans them all."""
        each = self.channels * len(self.offsets) // filters.shape[1]
        scores = np.empty((len(self.centres), each * len(filters)), np.float32)
        for part, patterns in self.batches():
            rows = patterns.reshape(-1, filters.shape[1])
            multiply_rows(rows, filters, scores[part].reshape(len(rows), -1))
        return scores
