"""Filtersim (Zhang, Switzer and Journel, 2006), with a drift in the local mean (Avalos, 2014).

Patterns are grouped into classes by their filter scores. Each node of a random path takes a
pattern from the class nearest to what is known around it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...runtime.arguments import conform_fields
from ...runtime.arrays import Array
from ...runtime.blas import single_threaded_blas
from ...runtime.job import Job
from ...runtime.messages import InputError, Notes, listed, note, warning
from ..images.image import Image
from ..images.roughness import local_roughness
from ..images.template import (
    box_offsets,
    described,
    fewer_grids,
    odd_sizes,
    spacings_of,
    template_of,
)
from ..preparation import Setting
from ..simulation import SMALLER_IMAGE
from ..spreadtrials import with_enough_spread
from ..target.histogram import Pull, pulled, strength_of
from ..trials import Trials, calls_for_trials
from .classifiers import (
    MAX_CLASSES,
    bin_shares,
    class_means,
    cross_partition,
    k_means,
    kernel_k_means,
    prototypes_of,
)
from .filters import Patterns, filter_axes_of, standard_filters
from .matching import MEMORY_GAIN, MEMORY_GAIN_WITH_DRIFT, Level, Rules
from .multigrid import PreparedFiltersim
from .softening import with_softening

K_MEANS, CROSS_PARTITION, KERNEL_K_MEANS, NO_CLASSES = CLASSIFIERS = (
    "k-means",
    "cross partition",
    "kernel k-means",
    "none",
)
MAX_CANDIDATES = 1024
_FEW_PATTERNS, _ROUGHEST_CELL = 100, 6


@dataclass(frozen=True)
class Filtersim:
    """`weights` are those of samples, of frozen nodes and of the other pasted nodes.

    The best of `candidates` drawn patterns is pasted; 1 is the method as published. `bins` serve
    the cross partition. `by_scores` compares filter scores where every node is known.
    `by_known_mean` puts the known nodes' mean in the place of a local mean, and `uniform_filters`
    add a pattern's plain mean to its scores. `blend` smooths the seams of grades where they show.
    `filter_axes`, such as "x" or "x, z", keeps only the filters along those axes of the grid.
    """

    template: Sequence[float] | None = None
    patch: Sequence[float] | None = None
    multigrids: int | None = None
    classes: int = 200
    classifier: str = K_MEANS
    drift_weight: float = 0.5
    pull: float = 0.5
    candidates: int = 32
    bins: int = 3
    weights: Sequence[float] = (0.6, 0.25, 0.15)
    by_scores: bool = False
    by_known_mean: bool = False
    uniform_filters: int = 0
    blend: bool = True
    filter_axes: str = ""
    needs_categories: ClassVar[bool] = False

    def __post_init__(self) -> None:
        conform_fields(self)

    def _check(self, setting: Setting) -> None:
        if self.classifier not in CLASSIFIERS:
            raise InputError("Expected one of: {names}.", names=listed(CLASSIFIERS))
        for what, value, least, most in (
            (note("The number of classes"), self.classes, 1, MAX_CLASSES),
            (note("The drift's weight"), self.drift_weight, 0, 1),
            (note("The number of candidates"), self.candidates, 1, MAX_CANDIDATES),
            (note("The number of bins"), self.bins, 2, 10),
            (note("The number of uniform filters"), self.uniform_filters, 0, 10),
        ):
            if not least <= value <= most:
                raise InputError(
                    "{what} must be from {least:g} to {most:g}.", what=what, least=least, most=most
                )
        if len(self.weights) != 3 or not all(0 < weight < np.inf for weight in self.weights):
            raise InputError(
                "Give three weights above zero: of samples, of frozen nodes and of the rest."
            )
        if self.by_known_mean and setting.has_drift:
            raise InputError(
                "The drift comes from the local mean's grid or from the known nodes, not from "
                "both. Leave the local mean empty, or choose it as the drift."
            )
        if self.classifier == NO_CLASSES and (self.by_scores or self.by_known_mean):
            raise InputError(
                "The distance between filter scores, and the drift from the known nodes, compare "
                "prototypes. Choose a classifier, or leave these two at their defaults."
            )

    def _labels(self, patterns: Patterns, scores: Array, stream: np.random.Generator) -> Array:
        if self.classifier == KERNEL_K_MEANS:
            return kernel_k_means(patterns, self.classes, stream)
        if self.classifier == CROSS_PARTITION:
            return cross_partition(patterns, scores, self.bins, self.classes)
        return k_means(scores, self.classes, stream)

    def _level(
        self,
        patterns: Patterns,
        sizes: Array,
        patch: Array,
        rules: Rules,
        pull: Pull,
        stream: np.random.Generator,
        job: Job,
    ) -> tuple[Array, ...]:
        """The fields of a level from its centres on."""
        axes, none = filter_axes_of(self.filter_axes, sizes), np.empty((0, 0), np.float32)
        filters = standard_filters(sizes, self.uniform_filters, axes)
        if self.classifier == NO_CLASSES:
            means = np.zeros((patterns.channels, len(patterns.image)), np.float32)
            plain = np.full((1, len(patterns.offsets)), 1 / len(patterns.offsets), np.float32)
            means[:, patterns.centres] = patterns.scores(plain).T
            return patterns.centres, np.empty(0, np.int64), none[None], means, none, none, none
        filters /= abs(filters).sum(axis=1).max()
        scores = patterns.scores(filters)
        job.advance(0.25)
        labels = self._labels(patterns, scores, stream)
        job.advance(0.65)
        prototypes, counts = prototypes_of(patterns, labels), np.bincount(labels)
        job.advance(0.9)
        inner = patterns.offsets[(abs(box_offsets(sizes)) <= patch // 2).all(axis=1)]
        shares = bin_shares(patterns, labels, inner, pull.bins, len(pull.target))
        roughness = np.bincount(labels, rules.roughness[patterns.centres]) / counts
        tables = (
            prototypes.T,
            prototypes.mean(axis=2).T,
            np.vstack([shares.T, roughness]),
            filters,
            class_means(scores, labels, len(counts)).T if self.by_scores else none,
        )
        return (
            patterns.centres[np.argsort(labels, kind="stable")],
            np.cumsum([0, *counts], dtype=np.int64),
            *(np.array(table, np.float32, order="C") for table in tables),
        )

    def _need_memory(self, image: Image, nodes: int, grids: int, job: Job) -> None:
        classes = MAX_CLASSES if self.classifier == CROSS_PARTITION else self.classes
        scores = 36 * (9 + self.uniform_filters) // 3 * image.channels
        passing = 80 + scores + 500 * (self.classifier == KERNEL_K_MEANS)
        kept = grids * (8 + 4 * image.channels * (self.classifier == NO_CLASSES))
        tables = classes * nodes * image.channels * (4 * grids + 24)
        job.need_memory(
            image.values.size * (passing + kept) + tables, SMALLER_IMAGE, user="classes"
        )

    def prepare(self, setting: Setting, stream: np.random.Generator, job: Job) -> PreparedFiltersim:
        self._check(setting)
        image, grid, pull = setting.image, setting.grid, setting.pull(self.pull)
        sizes = template_of(self.template, 9, (9, 9, 5), image, grid)
        patch = odd_sizes(self.patch, grid, note("The patch")) if self.patch else sizes // 2 | 1
        if (patch > sizes).any():
            raise InputError(
                "The patch, of {patch}, must fit in the template, of {template}.",
                patch=described(patch, grid),
                template=described(sizes, grid),
            )
        axes = filter_axes_of(self.filter_axes, sizes)
        has_trials = calls_for_trials(setting, self.pull, self.drift_weight)
        learning = job.part(0, 0.3 if has_trials else 1)
        # A 3-D template that spans several bodies matches only their blur, and so inflates them.
        # Grades keep their coarse grids, without which they lose variance.
        within_range = self.multigrids is None and bool(image.categories and (sizes > 1).all())
        spacings = spacings_of(
            sizes, self.multigrids, 4 if image.categories else 3, image, 0.7, within_range
        )
        self._need_memory(image, int(sizes.prod()), len(spacings), job)
        centre, unit = (0, 1) if image.categories else (setting.target[0], setting.deviation)

        def standard(values: Array) -> Array:
            return ((values.astype(float) - centre) / unit).astype(np.float32)

        scaled = Image(standard(image.values), image.categories)
        levels: list[Level] = []
        roughness, usual = local_roughness(scaled, patch // 2, sizes > 1)
        rules = Rules(
            scaled.values.ravel(),
            (roughness / (usual or 1)).astype(np.float32).ravel(),
            usual or 1.0,
            np.array(image.values.shape, np.int64),
            np.array(grid.shape, np.int64),
            standard(setting.means),
            np.array(self.weights, float),
            float(self.drift_weight if setting.has_drift or self.by_known_mean else 0),
            strength_of(self.pull),
            int(self.candidates),
            bool(image.categories),
            bool(self.by_known_mean),
            MEMORY_GAIN_WITH_DRIFT if setting.has_drift else MEMORY_GAIN,
        )
        for done, spacing in enumerate(spacings):
            step = learning.step(done, len(spacings))
            step.advance(0)
            patterns = Patterns.of(scaled, sizes, spacing)
            least = max(_FEW_PATTERNS, len(levels[0].centres) // 20) if levels else 1
            if len(patterns.centres) < least:
                break
            with single_threaded_blas():
                fields = self._level(patterns, sizes, patch, rules, pull, stream, step)
            levels.append(Level(sizes // 2, patch // 2, spacing, *fields))
        if not levels:
            raise InputError(
                "No template of {template} cells fits in the training image clear of its NoData. "
                "Use a smaller template, or fill the image's gaps.",
                template=described(sizes, grid),
            )
        notes = fewer_grids(len(levels), self.multigrids) + _described(setting, rules, levels)
        notes += pulled(self.pull)
        if axes and self.classifier in (KERNEL_K_MEANS, NO_CLASSES) and not self.by_scores:
            notes += (warning("This classifier uses no filters, so their axes change nothing."),)
        own = local_roughness(scaled, 0 * patch, sizes > 1)[0].ravel() / rules.usual
        own = np.minimum(own, _ROUGHEST_CELL).astype(np.float32)
        blends, data = self.blend and not image.categories, standard(setting.data)
        may_scatter = has_trials and not image.categories
        free = setting.without_drift.pull(self.pull) if may_scatter else pull
        prepared = PreparedFiltersim(
            setting, rules, levels, pull, free, data, own, blends, notes, axes
        )
        if not has_trials:
            return prepared
        trials = Trials(setting, stream, job.part(0.3, 1))
        if image.categories:
            return with_softening(prepared, trials)
        return with_enough_spread(prepared, self.drift_weight, trials)


def _described(setting: Setting, rules: Rules, levels: list[Level]) -> Notes:
    finest = levels[0]
    notes = [
        note(
            "Filtersim with a template of {template}, a patch of {patch} and {grids} multiple "
            "grids. The finest has {patterns:,} patterns in {classes:,} classes.",
            template=described(2 * finest.half + 1, setting.grid),
            patch=described(2 * finest.patch + 1, setting.grid),
            grids=len(levels),
            patterns=len(finest.centres),
            classes=len(finest.starts[1:]) or len(finest.centres),
        )
    ]
    if rules.drift_weight:
        notes.append(note("The drift weighs {weight:g}.", weight=rules.drift_weight))
    if len(finest.centres) < _FEW_PATTERNS:
        notes.append(
            warning(
                "The training image has so few patterns that realizations will repeat them. Use a "
                "smaller template, or a larger image."
            )
        )
    return tuple(notes)
