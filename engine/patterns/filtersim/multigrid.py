"""A realization of Filtersim: one pass over each of the multiple grids, from coarse to fine."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Notes
from ..images.image import Image
from ..images.template import lattice
from ..images.windows import moving_mean
from ..preparation import Setting
from ..randompath import dice_of, walk
from ..scatter import scatter_between, scatter_reach, scattered
from ..target.histogram import Pull
from .matching import MEMORY_GAIN, STRETCH, Event, Level, Rules
from .pasting import EMPTY, FROZEN, MASKED, PASTED, SAMPLE, Canvas, visit
from .seams import blended


@dataclass(frozen=True, eq=False)
class PreparedFiltersim:
    """`scatter` is how far each realization's own local mean departs from the drift.

    `free_pull` is the pull that there would be with no drift.
    """

    setting: Setting
    rules: Rules
    levels: list[Level]
    pull: Pull
    free_pull: Pull
    data: Array
    cell_roughness: Array
    blends: bool
    notes: Notes
    filter_axes: str
    scatter: float = 0.0

    def _event(self) -> Event:
        coarsest = self.levels[-1]
        nodes = int((2 * coarsest.half + 1).prod())
        cells = int((2 * coarsest.half * coarsest.spacing + 1).prod())
        entries = nodes + min(cells, len(self.data))
        classes = max(STRETCH, *(len(level.starts) for level in self.levels))
        channels = self.setting.image.channels
        return Event(
            np.zeros(entries, np.uint32),
            np.zeros(entries, np.int64),
            np.zeros(entries, np.float32),
            np.zeros(entries, np.uint8),
            np.zeros(entries, np.float32),
            np.zeros(channels),
            np.zeros(len(self.pull.target) + 1),
            np.zeros(classes, np.float32),
            np.zeros(classes, np.float32),
            np.zeros(classes, np.float32),
            np.zeros(3 + channels * len(coarsest.filters)),
        )

    def without_drift(self) -> PreparedFiltersim:
        none = np.empty((len(self.rules.means), 0), np.float32)
        rules = self.rules._replace(means=none, drift_weight=0.0, memory_gain=MEMORY_GAIN)
        return replace(self, rules=rules, pull=self.free_pull, scatter=0.0)

    def mended(self, scatter: float, weight: float) -> PreparedFiltersim:
        rules = self.rules._replace(drift_weight=float(weight), memory_gain=MEMORY_GAIN)
        return replace(self, rules=rules, scatter=scatter)

    def noting(self, notes: Notes) -> PreparedFiltersim:
        return replace(self, notes=self.notes + notes)

    def _so_far(self, canvas: Canvas) -> Image:
        values = np.where(canvas.states < EMPTY, canvas.values, np.float32(np.nan))
        return Image(values.reshape(self.setting.grid.shape), self.setting.image.categories)

    def _means_at(self, level: Level, wanted: Array, canvas: Canvas) -> Array:
        """A local mean is that of an area as wide as the coarsest template. Imposed as it is on
        each small pattern, it would erase what varies within that area. So on finer grids it
        gains the departure of the realization so far from its own wide mean.
        """
        coarsest = self.levels[-1]
        if level is coarsest or wanted.size == 0:
            return wanted
        so_far, means = self._so_far(canvas), wanted.copy()
        for channel, own in enumerate(means):
            for scale, sign in ((level, 1), (coarsest, -1)):
                wide = moving_mean(so_far.channel(channel), scale.half * scale.spacing)
                own += sign * np.nan_to_num(wide.ravel())
        return means

    def _canvas(self, stream: np.random.Generator) -> Canvas:
        active = self.setting.grid.active
        states = np.where(active.ravel(), np.uint8(EMPTY), np.uint8(MASKED))
        values, sources = np.zeros(len(states), np.float32), np.zeros(len(states), np.uint32)
        states[self.setting.cells], values[self.setting.cells] = SAMPLE, self.data
        tally = np.zeros(len(self.pull.target))
        memory, blocks = np.zeros(len(tally) + 1), int(active.sum())
        return Canvas(states, values, sources, tally, np.zeros(2), memory, blocks, dice_of(stream))

    def _pass(
        self,
        rules: Rules,
        level: Level,
        canvas: Canvas,
        stream: np.random.Generator,
        progress: Array,
    ) -> None:
        """Over one of the multiple grids. `progress` is the realization's, before and after."""
        (start, end), states = progress, canvas.states
        states[states == FROZEN], canvas.tally[:] = PASTED, 0
        shared = level, self.pull, canvas, self._event(), len(self.data) > 0
        # Patterns are fitted to the samples first, while the blocks around them are free.
        at_samples = partial(visit, rules._replace(roughness=self.cell_roughness), *shared, True)
        middle = start + (end - start) * min(20 * len(self.data) / len(states), 0.7)
        canvas.seams[:] = 0
        walk(at_samples, stream.permutation(self.setting.cells), start, middle)
        canvas.seams[:] = 0
        path = lattice(self.setting.grid.active, level.spacing)
        stream.shuffle(path)
        walk(partial(visit, rules, *shared, False), path, middle, end)

    def _sketch(self, stream: np.random.Generator, progress: Array) -> Array:
        canvas, free = self._canvas(stream), self.without_drift()
        free._pass(free.rules, self.levels[-1], canvas, stream, progress)
        return self._so_far(canvas).values

    def _wanted(self, stream: np.random.Generator, progress: Array) -> Array:
        """The means that this realization's coarsest patterns are asked for."""
        if not self.scatter:
            return self.rules.means
        one, other = self._sketch(stream, progress[:2]), self._sketch(stream, progress[1:])
        reach = scatter_reach(self.setting.image, self.levels[-1].half * self.levels[-1].spacing)
        ends = float(np.nanmin(self.rules.image)), float(np.nanmax(self.rules.image))
        field, active = scatter_between(one, other, reach), self.setting.grid.active.ravel()
        return scattered(self.rules.means, field, active, ends, self.scatter)

    def draw(self, stream: np.random.Generator) -> Array:
        setting = self.setting
        work = [1 / level.spacing.max() for level in self.levels[::-1]]
        ends = np.cumsum([0, *[work[0] * bool(self.scatter)] * 2, *work])
        ends /= ends[-1]
        wanted, canvas = self._wanted(stream, ends[:3]), self._canvas(stream)
        for done, level in enumerate(self.levels[::-1], 2):
            rules = self.rules._replace(means=self._means_at(level, wanted, canvas))
            self._pass(rules, level, canvas, stream, ends[done : done + 2])
        states, sources = canvas.states, canvas.sources
        values = setting.image.values.ravel()[sources]
        values[states == MASKED], values[setting.cells] = np.nan, setting.data
        if not self.blends:
            return values
        shape, usual = setting.grid.shape, self.rules.usual * setting.deviation**2
        origins, is_free = (
            sources.astype(np.int32).reshape(shape),
            (states == FROZEN).reshape(shape),
        )
        return blended(values.reshape(shape), origins, setting.image.values, is_free, usual).ravel()
