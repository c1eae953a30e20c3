"""Direct sampling (Mariethoz, Renard and Straubhaar, 2010).

The image is scanned for places like the neighbourhood of a block, and one's centre is copied.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import ClassVar

import numpy as np

from ...runtime.arguments import conform_fields
from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.messages import InputError, Notes, note
from ..images.roughness import local_roughness, unlike_neighbours
from ..images.template import described, lattice, nearest_first, odd_sizes, stretch_of
from ..images.windows import moving_mean
from ..isolatedsamples import around_lone_samples
from ..preparation import Setting
from ..proportions import Ledger
from ..randompath import dice_of, walk
from ..scatter import scatter_between, scatter_reach, scattered
from ..simulation import SMALLER_IMAGE
from ..spreadtrials import with_enough_spread
from ..target.histogram import pulled, strength_of
from ..trials import Trials, calls_for_trials
from .distances import NO_DATA, RUN, TOP_LEVEL, as_levels
from .scanning import Desk, Scan, visit

MAX_NEIGHBOURS = 250
_MOST_OFFSETS, _USUAL_SCAN = 100_000, 60_000


def _neighbourhood(setting: Setting, nodes: int) -> Array:
    """Half the image each way, so that any set of neighbours fits in half of it."""
    image, grid = np.array(setting.image.values.shape), np.array(setting.grid.shape)
    reach = np.minimum(np.maximum(image // 4, image >= 3), grid - 1)
    if ((reach == 0) & (grid > 1)).any() or image.prod() <= nodes:
        raise InputError(
            "The training image, of {image} cells, is too small for neighbourhoods of {nodes} "
            "nodes. Use fewer nodes, or a larger image with at least 3 cells each way.",
            image=described(image, setting.grid),
            nodes=nodes,
        )
    while (2.0 * reach + 1).prod() > _MOST_OFFSETS:
        reach = np.minimum(reach, int(0.9 * reach.max()))
    return 2 * reach + 1


@dataclass(frozen=True)
class DirectSampling:
    """A distance is the share of nodes that differ, or their mean difference over the range.

    Nodes weigh by their distance to the power -`power`. The image's own local mean is taken in a
    `drift_window` of cells. With `by_rows` and a `fraction` of 1 this is texture synthesis.
    `cleanings` are passes that draw stray cells of a category again.
    """

    max_nodes: int = 40
    threshold: float | None = None
    fraction: float | None = None
    power: float = 1.0
    by_rows: bool = False
    drift_weight: float = 0.5
    drift_window: Sequence[float] | None = None
    pull: float = 0.5
    cleanings: int = 2
    needs_categories: ClassVar[bool] = False

    def __post_init__(self) -> None:
        conform_fields(self)

    def prepare(self, setting: Setting, stream: np.random.Generator, job: Job) -> PreparedSampling:
        image, grid = setting.image, setting.grid
        ends = float(image.filled.min()), float(image.filled.max())
        # How much adjacent cells differ: a threshold or a pull beyond that would add noise.
        step = local_roughness(image, np.zeros(3, int), np.array(grid.shape) > 1)[1] ** 0.5
        threshold, fraction = self.threshold, self.fraction
        if threshold is None:
            threshold = 0.02 if image.categories else step / 4 / (ends[1] - ends[0])
        if fraction is None:
            fraction = min(0.25, _USUAL_SCAN / image.values.size)
        shares = (threshold, fraction, self.drift_weight, self.power / 4)
        is_valid = fraction > 0 and all(0 <= share <= 1 for share in shares)
        if not (is_valid and 1 <= self.max_nodes <= MAX_NEIGHBOURS):
            raise InputError(
                "Direct sampling needs 1 to {most} nodes, a power from 0 to 4, a scanned share "
                "above 0, and that share, the threshold and the drift's weight from 0 to 1.",
                most=MAX_NEIGHBOURS,
            )
        job.need_memory(image.values.size * (16 + 4 * image.channels), SMALLER_IMAGE, user="levels")
        sizes = _neighbourhood(setting, self.max_nodes)
        scale = 1 / stretch_of(image, sizes, 4)
        spiral = nearest_first(sizes, scale)
        planes, means = [as_levels(image.values, *ends).ravel()], setting.means.astype(np.uint16)
        notes: Notes = (
            note(
                "Direct sampling with {nodes} nodes and a threshold of {threshold:.2g}, scanning "
                "up to {fraction:.1%} of the image.",
                nodes=self.max_nodes,
                threshold=threshold,
                fraction=fraction,
            ),
        )
        window = np.ones(3, np.int64)
        if setting.has_drift:
            wide = [31] if grid.shape[0] == 1 else [15, 15, 7]
            window = odd_sizes(self.drift_window or wide, grid, note("The drift's window"))
            span = (0.0, 1.0) if image.categories else ends
            for channel in range(image.channels):
                job.advance(0.1 * channel / image.channels)
                own = moving_mean(image.channel(channel), window // 2)
                planes.append(as_levels(np.nan_to_num(own), *span).ravel())
            means = as_levels(setting.means, *span)
            notes += (
                note(
                    "The local mean weighs {weight:g}, against the image's mean in windows of "
                    "{window} cells.",
                    weight=self.drift_weight,
                    window=described(window, grid),
                ),
            )
        weight = float(self.drift_weight * setting.has_drift)
        scan = Scan(
            np.concatenate([*planes, np.full(RUN, NO_DATA, np.uint16)]),
            image.values.ravel(),
            np.array(image.values.shape, np.int64),
            np.flatnonzero(~np.isnan(image.values)),
            np.array(grid.shape, np.int64),
            spiral,
            np.linalg.norm(spiral * scale, axis=1) ** -self.power,
            means,
            as_levels(np.arange(len(image.categories), dtype=np.float32), *ends),
            setting.target if image.categories else _target_levels(setting, ends),
            strength_of(self.pull),
            min(0.2, 0.5 * step / setting.deviation),
            weight,
            int(self.max_nodes),
            int(threshold * (1 - weight) * TOP_LEVEL),
            float(fraction),
            bool(image.categories),
        )
        cleanings = self.cleanings if image.categories else 0
        usual = _shares(unlike_neighbours(image.values)[~np.isnan(image.values)])
        prepared = PreparedSampling(
            setting, scan, ends, self.by_rows, cleanings, usual, notes + pulled(self.pull), window
        )
        if image.categories or not calls_for_trials(setting, self.pull, self.drift_weight):
            return prepared
        return with_enough_spread(prepared, weight, Trials(setting, stream, job.part(0.1, 1)))


def _target_levels(setting: Setting, ends: tuple[float, float]) -> Array:
    return np.array([setting.target[0] - ends[0], setting.deviation]) * TOP_LEVEL / np.ptp(ends)


def _shares(counts: Array) -> Array:
    return np.bincount(counts, minlength=7) / len(counts)


@dataclass(frozen=True, eq=False)
class PreparedSampling:
    """`window` is the drift's. `scatter` is how far a realization's local mean departs from it."""

    setting: Setting
    scan: Scan
    ends: tuple[float, float]
    by_rows: bool
    cleanings: int
    usual: Array
    notes: Notes
    window: Array
    scatter: float = 0.0

    def without_drift(self) -> PreparedSampling:
        none = np.empty((len(self.scan.means), 0), np.uint16)
        target = _target_levels(self.setting.without_drift, self.ends)
        scan = self.mended(0, 0).scan._replace(means=none, target=target)
        return replace(self, scan=scan, scatter=0.0)

    def mended(self, scatter: float, weight: float) -> PreparedSampling:
        threshold = int(self.scan.threshold * (1 - weight) / (1 - self.scan.drift_weight))
        scan = self.scan._replace(drift_weight=float(weight), threshold=threshold)
        return replace(self, scan=scan, scatter=scatter)

    def noting(self, notes: Notes) -> PreparedSampling:
        return replace(self, notes=self.notes + notes)

    def _desk(self, stream: np.random.Generator) -> Desk:
        setting = self.setting
        levels = np.full(setting.grid.blocks, NO_DATA, np.uint16)
        levels[setting.cells] = as_levels(setting.data, *self.ends)
        return Desk.of(self.scan, Ledger.of(setting), setting.start(), levels, dice_of(stream))

    def _sketch(self, reach: Array, stream: np.random.Generator) -> Array:
        grid, desk = self.setting.grid, self._desk(stream)
        path = stream.permutation(lattice(grid.active, np.maximum(reach // 3, 1)))
        walk(partial(visit, self.without_drift().scan, desk), path, 0, 0)
        return desk.values.reshape(grid.shape)

    def _scattered(self, stream: np.random.Generator) -> Scan:
        """The scan of one realization, with its own local mean."""
        if not self.scatter:
            return self.scan
        setting, reach = self.setting, scatter_reach(self.setting.image, self.window // 2)
        one, other = self._sketch(reach, stream), self._sketch(reach, stream)
        field, active = scatter_between(one, other, reach), setting.grid.active.ravel()
        means = scattered(setting.means, field, active, self.ends, self.scatter)
        return self.scan._replace(means=as_levels(means, *self.ends))

    def _strays(self, values: Array, stream: np.random.Generator) -> Array:
        """Blocks unlike most of their neighbours, as far as they are commoner than in the image."""
        shape, cells = self.setting.grid.shape, np.flatnonzero(self.setting.grid.active)
        counts = unlike_neighbours(values.reshape(shape)).ravel()[cells]
        chances = 1 - self.usual / np.maximum(_shares(counts), 1e-12)
        chances[: sum(count > 1 for count in shape) + 1] = 0
        rows = np.flatnonzero((chances > 0)[counts])
        return stream.permutation(cells[rows[stream.random(len(rows)) < chances[counts[rows]]]])

    def draw(self, stream: np.random.Generator) -> Array:
        setting, scan, desk = self.setting, self._scattered(stream), self._desk(stream)
        path = np.flatnonzero(setting.grid.active)
        if not self.by_rows:
            stream.shuffle(path)
        walk(partial(visit, scan, desk), path, 0, 1)
        for _ in range(self.cleanings):
            walk(partial(visit, scan, desk), self._strays(desk.values, stream), 1, 1)
        for path in around_lone_samples(setting, desk.values):
            desk.levels[path] = NO_DATA
            walk(partial(visit, scan, desk), path, 1, 1)
        return desk.values
