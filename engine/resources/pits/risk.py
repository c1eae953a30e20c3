"""A pit for each realization, beside the value that one fixed pit has in it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job
from ...tables.table import Table
from .precedence import Precedence
from .pseudoflow import best_closure
from .site import Site
from .terrain import Window


class _Setting(NamedTuple):
    values: Array  # of the whole grid, for the rock around the window
    window: Window
    precedence: Precedence
    fixed: Array


def _own_pit(setting: _Setting, given: Array) -> tuple[Array, float, float]:
    values = setting.values.copy()
    values[setting.window] = given
    pit = best_closure(values, setting.precedence)
    return np.packbits(pit), float(values[setting.fixed].sum()), float(values[pit].sum())


def pits_of_realizations(
    site: Site, realizations: Sequence[Array], precedence: Precedence, fixed: Array, job: Job
) -> tuple[Array, Table]:
    """The share of the pits that hold each block, and the two values of each realization."""
    counts, values = np.zeros(site.grid.blocks, np.int32), []
    setting = _Setting(site.values, site.window, precedence, fixed)
    for packed, *both in job.map(_own_pit, setting, realizations):
        counts += np.unpackbits(packed, count=len(counts))
        values.append(both)
    fixed_values, own_values = np.transpose(values)
    columns = {
        "realization": np.arange(1, len(values) + 1),
        "fixed_pit": fixed_values,
        "own_pit": own_values,
    }
    return counts.reshape(site.grid.shape) / len(values), Table("pit values", columns)
