"""A realization of Filtersim: one pass over each of the multiple grids, from coarse to fine."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Notes
from ..images.image import Image
from ..images.template import lattice
from ..images.windows import moving_mean
from ..preparation import Setting
from ..randompath import dice_of, walk
from ..target.histogram import Pull
from .matching import STRETCH, Event, Level, Rules
from .pasting import EMPTY, FROZEN, MASKED, PASTED, SAMPLE, Canvas, visit
from .seams import blended


@dataclass(frozen=True, eq=False)
class PreparedFiltersim:
    setting: Setting
    rules: Rules
    levels: list[Level]
    pull: Pull
    data: Array
    cell_roughness: Array
    blends: bool
    notes: Notes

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

    def _rules_at(self, level: Level, canvas: Canvas) -> Rules:
        """A local mean is that of an area as wide as the coarsest template. Imposed as it is on
        each small pattern, it would erase what varies within that area. So on finer grids it
        gains the departure of the realization so far from its own wide mean.
        """
        coarsest, setting = self.levels[-1], self.setting
        if level is coarsest or not setting.has_drift:
            return self.rules
        values = np.where(canvas.states < EMPTY, canvas.values, np.float32(np.nan))
        so_far = Image(values.reshape(setting.grid.shape), setting.image.categories)
        means = self.rules.means.copy()
        for channel, own in enumerate(means):
            for scale, sign in ((level, 1), (coarsest, -1)):
                wide = moving_mean(so_far.channel(channel), scale.half * scale.spacing)
                own += sign * np.nan_to_num(wide.ravel())
        return self.rules._replace(means=means)

    def draw(self, stream: np.random.Generator) -> Array:
        setting, active, event = self.setting, self.setting.grid.active, self._event()
        states = np.where(active.ravel(), np.uint8(EMPTY), np.uint8(MASKED))
        values, sources = np.zeros(len(states), np.float32), np.zeros(len(states), np.uint32)
        states[setting.cells], values[setting.cells] = SAMPLE, self.data
        tally = np.zeros(len(self.pull.target))
        memory, blocks = np.zeros(len(tally) + 1), int(active.sum())
        canvas = Canvas(
            states, values, sources, tally, np.zeros(2), memory, blocks, dice_of(stream)
        )
        ends = np.cumsum([0, *(1 / level.spacing.max() for level in self.levels[::-1])])
        for level, start, end in zip(self.levels[::-1], ends / ends[-1], ends[1:] / ends[-1]):
            rules = self._rules_at(level, canvas)
            states[states == FROZEN], tally[:] = PASTED, 0
            shared = level, self.pull, canvas, event, len(self.data) > 0
            # Patterns are fitted to the samples first, while the blocks around them are free.
            at_samples = partial(
                visit, rules._replace(roughness=self.cell_roughness), *shared, True
            )
            middle = start + (end - start) * min(20 * len(self.data) / len(states), 0.7)
            canvas.seams[:] = 0
            walk(at_samples, stream.permutation(setting.cells), start, middle)
            canvas.seams[:] = 0
            path = lattice(active, level.spacing)
            stream.shuffle(path)
            walk(partial(visit, rules, *shared, False), path, middle, end)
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
