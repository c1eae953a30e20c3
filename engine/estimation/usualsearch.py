"""The search that goes with a model when the user gives none."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..samples.points import Samples
from ..samples.spacing import hole_distances
from ..samples.widepattern import wide_pattern
from ..space.neighbourhood import Neighbourhood, Search, Usual
from ..text.numbers import significant
from ..variogram.model import Model

# In drillholes the nearest 32 samples lie in one or two holes, which can't fix a local mean.
MOST_IN_HOLES, FEWEST_HOLES = 64, 8
_FEWEST_IN_PATTERN = 5  # samples; fewer show no spacing


def _reaching(search: Search, samples: Samples) -> Search:
    """Widened, in proportion, to span the drilling's gaps even along its shortest axis."""
    distances = hole_distances(samples)
    if search.is_unlimited or len(distances) < _FEWEST_IN_PATTERN:
        return search
    spacing = float(np.median(distances))
    # One stray sample must not set the reach, but a wide pattern around closer drilling does.
    farthest = max(10 * spacing, 1.5 * wide_pattern(samples.coordinates).spacing)
    factor = np.clip(1.5 * distances.max(), 3 * spacing, farthest) / min(search.axes.lengths)
    if factor <= 1:
        return search
    lengths = tuple(significant(factor * length) for length in search.axes.lengths)
    return replace(search, axes=replace(search.axes, lengths=lengths))


def usual_neighbourhood(given: Neighbourhood, model: Model, samples: Samples) -> Neighbourhood:
    """Fill in what `given` leaves open, if it has no search.

    The search is twice the model's ranges, or more if that would leave blanks between the holes.
    Samples along holes are taken from at least eight of them.
    """
    if given.search is not None:
        return given
    chosen = replace(given, search=_reaching(model.search(samples.dimensions), samples))
    holes = 0 if samples.holes is None else len(set(samples.holes.tolist()))
    if not 2 < holes < len(samples) / 2:
        return chosen
    if isinstance(given.max_samples, Usual):
        chosen = replace(chosen, max_samples=max(MOST_IN_HOLES, given.max_samples))
    if isinstance(given.max_per_hole, Usual) and chosen.max_samples:
        shared = max(
            chosen.max_samples / min(holes, FEWEST_HOLES), 2 * given.min_samples / holes, 3
        )
        chosen = replace(chosen, max_per_hole=math.ceil(shared))
    return chosen
