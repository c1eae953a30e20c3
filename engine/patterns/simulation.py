"""Simulation from a training image: prepare once, then draw realizations on request."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, Protocol

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import Notes, note
from ..runtime.seeds import random_stream
from ..samples.points import Samples
from ..space.blocks import Band, Blocks
from ..space.grid import Grid
from ..space.simulated import Simulated
from .preparation import OF_IMAGE, Setting, Target, setting_of

SMALLER_IMAGE = note("Use a smaller training image or template, or fewer multiple grids.")
# A path, the values, their states, their blending, and two realizations that wait to be written.
_TASK_BYTES = 70
_DRIFT_BYTES, _IMAGE_BYTES = 56, 60


class Simulator(Protocol):
    @property
    def notes(self) -> Notes: ...

    def draw(self, stream: np.random.Generator) -> Array:
        """A flat realization in the image's own values."""


class Method(Protocol):
    """A method's settings: `Filtersim`, `Snesim` or `DirectSampling`."""

    needs_categories: ClassVar[bool]

    @property
    def drift_weight(self) -> float: ...

    def prepare(self, setting: Setting, stream: np.random.Generator, job: Job) -> Simulator: ...


@dataclass(frozen=True, eq=False)
class PatternSimulation(Simulated):
    setting: Setting
    simulator: Simulator
    seed: int
    purpose: tuple[str, ...]

    def _bands(self, first: int, count: int, job: Job) -> Iterator[Band]:
        return (
            Band(member, level, plan)
            for member, values in enumerate(job.map(_draw, self, range(first, first + count)))
            for level, plan in enumerate(values)
        )


def _draw(simulation: PatternSimulation, number: int) -> Array:
    values = simulation.simulator.draw(random_stream(simulation.seed, *simulation.purpose, number))
    values[~simulation.grid.active.ravel()] = np.nan
    return simulation.setting.image.coded(values).reshape(simulation.grid.shape)


def simulate_patterns(
    training: Blocks,
    grid: Grid,
    method: Method,
    samples: Samples | None = None,
    *,
    categorical: bool = False,
    local_mean: Blocks | Sequence[Blocks] | None = None,
    target: Target = OF_IMAGE,
    seed: int = 1,
    job: Job = UNWATCHED,
) -> PatternSimulation:
    """Prepare a simulation from the patterns of a training image.

    The categories of samples are their `domains`, or else their values as codes. For categories,
    `local_mean` holds their proportions. `target` is 'image', 'samples', or proportions in a list
    or by name.

    The variable's name enters the seed, so that two variables don't share their draws. It is the
    samples', or with none the image's: the same image under another name gives other realizations.

    Args:
        training: the training image.
        grid: its active blocks are filled.
        method: `Filtersim()`, `Snesim()` or `DirectSampling()`, with its options.
        samples: to be honoured; None gives unconditional realizations.
        categorical: whether the variable is categories, and not grades.
        local_mean: the trend to follow, in the grades' unit.
        target: the histogram to aim at.
        seed: the same seed and inputs give the same result.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `PatternSimulation`, which gives `realizations(count)`.

    Source: Zhang and others (2006), Strebelle (2002), Mariethoz and others (2010); Ávalos (2014).
    """
    drift = [local_mean] if isinstance(local_mean, Blocks) else list(local_mean or ())
    unused = (note("The local mean has a weight of 0, so it is not used."),) * bool(drift)
    drift, notes = (drift, ()) if method.drift_weight else ([], unused)
    channels = sum(own.members for own in drift) + bool(drift)
    each_task = (_TASK_BYTES + _DRIFT_BYTES * bool(drift) + 4 * channels) * grid.blocks
    job.need_memory(_IMAGE_BYTES * training.grid.blocks, SMALLER_IMAGE, user="image")
    job.need_memory(24 * channels * grid.blocks, FEWER_BLOCKS, each_task, "patterns")
    if isinstance(target, (list, tuple)):
        require_some("target", target)
    categorical = categorical or method.needs_categories
    with job.listening(to_progress=False):
        setting = setting_of(training, grid, samples, categorical, drift, target)
        purpose = type(method).__name__, setting.variable.name
        simulator = method.prepare(setting, random_stream(seed, *purpose), job.part(0.1, 1))
    return PatternSimulation(
        setting.grid,
        setting.variable,
        setting.notes + notes + simulator.notes,
        setting,
        simulator,
        seed,
        purpose,
    )
