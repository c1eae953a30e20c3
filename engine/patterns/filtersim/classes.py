"""What Filtersim learnt from its image: the maps of filter scores, and the classes' prototypes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError
from ..images.image import Image
from ..simulation import SMALLER_IMAGE, PatternSimulation
from .filters import Patterns, filter_names, standard_filters
from .multigrid import PreparedFiltersim


@dataclass(frozen=True, eq=False)
class PatternClasses:
    """Grades have one channel, and categories one each: its indicator.

    `filters` names each as (kind, axis). `scores` is (filter, channel, level, row, column) over the
    image's `levels`, with NaN where the template doesn't fit. `prototypes` is (class, channel,
    level, row, column) over the template, from the class with most patterns, whose numbers are
    `counts`.
    """

    image: Image
    filters: tuple[tuple[str, str], ...]
    levels: tuple[int, ...]
    scores: Array
    prototypes: Array
    counts: Array


def pattern_classes(
    simulation: PatternSimulation, one_level: bool = False, job: Job = UNWATCHED
) -> PatternClasses:
    """Give Filtersim's score maps and prototypes, on the finest of its multiple grids.

    A score is the sum of a filter's weights times the values under the template. A prototype is
    the mean of a class's patterns. Both are in the image's unit.

    Args:
        simulation: from `simulate_patterns`, by `Filtersim` with a classifier.
        one_level: whether to score only the level in the middle of the patterns.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `PatternClasses`: a map for each filter, and a prototype for each class.

    Source: Ávalos (2014), equation 2.23 and figure 2.16.
    """
    simulator, setting = simulation.simulator, simulation.setting
    if not isinstance(simulator, PreparedFiltersim) or not len(simulator.levels[0].starts):
        raise InputError("Only Filtersim with a classifier has classes of patterns. Choose one.")
    image, finest = setting.image, simulator.levels[0]
    sizes, (count, *plan) = 2 * finest.half + 1, image.values.shape
    patterns = Patterns.of(image, sizes, finest.spacing)
    levels, cells = range(count), plan[0] * plan[1]
    if one_level:
        middle = int(patterns.centres[len(patterns.centres) // 2] // cells)
        levels = range(middle, middle + 1)
        patterns = patterns._replace(centres=patterns.centres[patterns.centres // cells == middle])
    names = filter_names(sizes, simulator.filter_axes)
    shape = (len(names), image.channels, len(levels) * cells)
    job.need_memory(8 * math.prod(shape), SMALLER_IMAGE, user="scores")
    scores = np.full(shape, np.nan, np.float32)
    with job.listening(to_progress=False):
        found = patterns.scores(standard_filters(sizes, 0, simulator.filter_axes))
    found = found.reshape(len(found), image.channels, -1)
    scores[..., patterns.centres - levels[0] * cells] = found.T
    counts = np.diff(finest.starts)
    order = np.argsort(-counts, kind="stable")
    prototypes = finest.prototypes.T[order].reshape(len(order), image.channels, *sizes)
    if not image.categories:
        prototypes = prototypes * setting.deviation + setting.target[0]
    scores = scores.reshape(*shape[:2], -1, *plan)
    return PatternClasses(image, names, tuple(levels), scores, prototypes, counts[order])
